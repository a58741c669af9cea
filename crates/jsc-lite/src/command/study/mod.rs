//! The subcommands for studying types. Each takes the input flags of a check, and its own.

mod compare;
mod export;
mod json;
mod relate;
mod report;
mod rules;
mod stats;
mod syntax;
mod tables;
mod types;
mod why;

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{ArgMatches, Args, Command, CommandFactory, FromArgMatches, ValueEnum};

use super::arguments::Arguments;
use super::flags::Flags;
use super::output::text::printable;
use super::output::{Format, Stream};
use super::{Status, arguments, discovery};
use crate::lint::Registry;
use crate::study::{DIALECTS, Study};
use crate::{Dialect, Error, Input, Options};

/// The flags of a check that ask for something no tool does.
const REFUSED_FLAGS: [&str; 3] = ["fix", "watch", "write_warnings_allowlist"];

#[derive(Clone, Copy)]
pub(super) struct Tool {
    name: &'static str,
    operands: &'static str,
    add_flags: fn(Command) -> Command,
    run: fn(Call) -> Result<Status, Error>,
}

const TOOLS: [Tool; 10] = [
    Tool {
        name: "relate",
        operands: "SOURCE TARGET",
        add_flags: relate::RelateFlags::augment_args,
        run: relate::relate,
    },
    Tool {
        name: "value",
        operands: "LITERAL [TYPE]",
        add_flags: relate::ValueFlags::augment_args,
        run: relate::value,
    },
    Tool {
        name: "types",
        operands: "[FILE | FOLDER | GLOB]...",
        add_flags: types::TypesFlags::augment_args,
        run: types::run,
    },
    Tool {
        name: "stats",
        operands: "[FILE | FOLDER | GLOB]...",
        add_flags: stats::StatsFlags::augment_args,
        run: stats::run,
    },
    Tool {
        name: "why",
        operands: "[FILE:LINE:COL] [FILE | FOLDER | GLOB]...",
        add_flags: why::WhyFlags::augment_args,
        run: why::run,
    },
    Tool {
        name: "compare",
        operands: "[FILE | FOLDER | GLOB]...",
        add_flags: compare::CompareFlags::augment_args,
        run: compare::run,
    },
    Tool {
        name: "rules",
        operands: "[WORD]...",
        add_flags: rules::RulesFlags::augment_args,
        run: rules::run,
    },
    Tool {
        name: "export",
        operands: "[PROJECT]...",
        add_flags: export::ExportFlags::augment_args,
        run: export::run,
    },
    Tool {
        name: "report",
        operands: "[FILE | FOLDER | GLOB]...",
        add_flags: report::ReportFlags::augment_args,
        run: report::run,
    },
    Tool {
        name: "syntax",
        operands: "FILE",
        add_flags: syntax::SyntaxFlags::augment_args,
        run: syntax::run,
    },
];

/// The formats that every tool has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
enum TextOrJson {
    Text,
    Json,
}

#[derive(Clone, Copy, ValueEnum)]
enum RuleSetName {
    Closure,
    Typescript,
    Flow,
    Es4,
    All,
}

impl RuleSetName {
    fn dialects(self) -> &'static [Dialect] {
        match self {
            Self::Closure => &[Dialect::Closure],
            Self::Typescript => &[Dialect::TypeScript],
            Self::Flow => &[Dialect::Flow],
            Self::Es4 => &[Dialect::Es4],
            Self::All => &DIALECTS,
        }
    }
}

/// The tools with only their own flags, for help and completions.
pub(super) fn commands() -> impl Iterator<Item = Command> {
    TOOLS.iter().map(|tool| (tool.add_flags)(Command::new(tool.name)))
}

impl Tool {
    /// The tool that the word after the program's name asks for.
    pub(super) fn asked_for(words: &[OsString]) -> Option<&'static Self> {
        TOOLS.iter().find(|tool| words.get(1).is_some_and(|word| word == tool.name))
    }

    pub(super) fn run(
        &self,
        mut words: Vec<OsString>,
        registry: Registry,
        format: &mut Format,
    ) -> Result<Status, Error> {
        words.remove(1);
        let flag_file = flag_file_in(&words);
        let arguments = arguments::normalise(words, &self.command(), format)?;
        let Some(call) = self.call(arguments, registry)? else { return Ok(Status::Passed) };
        let call = Call { flag_file, ..call };
        super::thread_pool(&call.flags)?.install(|| (self.run)(call))
    }

    /// Gives nothing if the help or the version is asked for.
    fn call(self, arguments: Arguments, registry: Registry) -> Result<Option<Call>, Error> {
        let Arguments { for_clap: words, notes } = arguments;
        if words.iter().any(|word| word == "--js=") {
            return Err(Error::new(format!("an argument of `{}` is empty", self.name)));
        }
        let Some(matches) = super::parse(self.command(), &words)? else { return Ok(None) };
        let is_given =
            |id: &&str| matches.value_source(id) == Some(clap::parser::ValueSource::CommandLine);
        if let Some(flag) = REFUSED_FLAGS.into_iter().find(is_given) {
            return Err(Error::new(format!("`{}` does not take --{flag}", self.name)));
        }
        let flags: Flags = flags_of(&matches)?;
        let options = flags.options(&matches)?;
        Ok(Some(Call {
            tool: self,
            words,
            flag_file: None,
            registry,
            flags,
            options,
            matches,
            notes,
        }))
    }

    /// Flags that only shape findings are accepted, so that one flag file serves all commands.
    fn command(&self) -> Command {
        let check = Flags::command();
        let shared = check.get_arguments().map(|flag| {
            let is_idle = matches!(flag.get_help_heading(), Some("Checks" | "Output"));
            flag.clone().hide(flag.is_hide_set() || is_idle || flag.get_id() == "js")
        });
        (self.add_flags)(Command::new("jsc-lite"))
            .version(env!("CARGO_PKG_VERSION"))
            .override_usage(format!("jsc-lite {} [OPTIONS] {}", self.name, self.operands))
            .args_override_self(true)
            .args(shared)
    }
}

fn flag_file_in(words: &[OsString]) -> Option<PathBuf> {
    words.iter().enumerate().find_map(|(position, word)| {
        match word.to_str()?.strip_prefix("--flagfile")? {
            "" => words.get(position + 1).map(PathBuf::from),
            joined => joined.strip_prefix('=').map(PathBuf::from),
        }
    })
}

fn flags_of<T: FromArgMatches>(matches: &ArgMatches) -> Result<T, Error> {
    T::from_arg_matches(matches).map_err(|error| arguments::explain(&error))
}

/// One call of a tool. Its operands are in `flags.js`, where a check has its paths.
struct Call {
    tool: Tool,
    /// The arguments, each value joined to its flag.
    words: Vec<OsString>,
    /// The first that they were read from.
    flag_file: Option<PathBuf>,
    registry: Registry,
    flags: Flags,
    options: Options,
    matches: ArgMatches,
    notes: Vec<String>,
}

impl Call {
    fn own_flags<T: FromArgMatches>(&self) -> Result<T, Error> {
        flags_of(&self.matches)
    }

    fn operands(&self) -> Vec<String> {
        self.flags.js.iter().map(|word| word.to_string_lossy().into_owned()).collect()
    }

    /// Without other inputs, a question about a place reads only the file at `path`.
    fn read_at_least(&mut self, path: &str) {
        let has_project = self.matches.contains_id("project");
        if self.flags.js.is_empty() && self.flags.json_streams.is_none() && !has_project {
            self.flags.js.push(path.into());
        }
    }

    fn inputs(&mut self) -> Result<Vec<Input>, Error> {
        let inputs = discovery::inputs(&self.flags, &mut self.notes)?;
        for note in self.notes.drain(..) {
            Stream::Errors.print(&format!("note: {}\n", printable(&note)))?;
        }
        Ok(inputs)
    }

    /// Syntax errors go to standard error, and do not stop the tool.
    fn study(&mut self) -> Result<Study, Error> {
        let inputs = self.inputs()?;
        with_remarks(Study::load(&self.options, &inputs)?)
    }
}

/// `study`, once its syntax errors and notes have gone to standard error.
fn with_remarks(study: Study) -> Result<Study, Error> {
    let faults = study.faults().into_iter().map(|fault| format!("warning: {fault}"));
    let notes = study.notes().iter().map(|note| format!("note: {note}"));
    Stream::Errors.print(&lines(faults.chain(notes)))?;
    Ok(study)
}

/// Reads `FILE:LINE:COL`.
fn place(text: &str) -> Result<(String, usize, usize), &'static str> {
    let split = || {
        let (rest, column) = text.rsplit_once(':')?;
        let (path, line) = rest.rsplit_once(':')?;
        Some((path.to_owned(), line.parse().ok()?, column.parse().ok()?))
    };
    split().ok_or("write it like main.js:12:5")
}

/// Each of `lines` with its line end. Nothing in one can act on a terminal or start another line.
fn lines(lines: impl IntoIterator<Item = String>) -> String {
    lines.into_iter().fold(String::new(), |text, line| text + &printable(&line) + "\n")
}

fn print(answer: &str) -> Result<Status, Error> {
    Stream::Output.print(answer).map(|()| Status::Passed)
}
