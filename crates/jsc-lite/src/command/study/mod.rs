//! The subcommands for studying types. Each takes the input flags of a check, and its own.

mod json;
mod relate;
mod stats;
mod syntax;
mod types;

use std::ffi::OsString;

use clap::{ArgMatches, Args, Command, CommandFactory, FromArgMatches, ValueEnum};

use super::flags::Flags;
use super::output::text::printable;
use super::output::{Format, Stream};
use super::{Status, arguments, discovery};
use crate::study::Study;
use crate::{Error, Input, Options};

/// The flags of a check that ask for something no tool does.
const REFUSED_FLAGS: [&str; 2] = ["fix", "write_warnings_allowlist"];

pub(super) struct Tool {
    name: &'static str,
    operands: &'static str,
    add_flags: fn(Command) -> Command,
    run: fn(Call) -> Result<Status, Error>,
}

const TOOLS: [Tool; 5] = [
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
        format: &mut Format,
    ) -> Result<Status, Error> {
        words.remove(1);
        let command = self.command();
        let arguments = arguments::normalise(words, &command, format)?;
        if arguments.for_clap.iter().any(|word| word == "--js=") {
            return Err(Error::new(format!("an argument of `{}` is empty", self.name)));
        }
        let Some(matches) = super::parse(command, &arguments.for_clap)? else {
            return Ok(Status::Passed);
        };
        let is_given =
            |id: &&str| matches.value_source(id) == Some(clap::parser::ValueSource::CommandLine);
        if let Some(flag) = REFUSED_FLAGS.into_iter().find(is_given) {
            return Err(Error::new(format!("`{}` does not take --{flag}", self.name)));
        }
        let flags: Flags = flags_of(&matches)?;
        let (options, threads) = (flags.options(&matches)?, super::thread_pool(&flags)?);
        threads.install(|| (self.run)(Call { flags, options, matches, notes: arguments.notes }))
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

fn flags_of<T: FromArgMatches>(matches: &ArgMatches) -> Result<T, Error> {
    T::from_arg_matches(matches).map_err(|error| arguments::explain(&error))
}

/// One call of a tool. Its operands are in `flags.js`, where a check has its paths.
struct Call {
    flags: Flags,
    options: Options,
    matches: ArgMatches,
    notes: Vec<String>,
}

impl Call {
    fn own_flags<T: FromArgMatches>(&self) -> Result<T, Error> {
        flags_of(&self.matches)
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
        let study = Study::load(&self.options, &inputs)?;
        let faults = study.faults().into_iter().map(|fault| format!("warning: {fault}"));
        let notes = study.notes().iter().map(|note| format!("note: {note}"));
        Stream::Errors.print(&lines(faults.chain(notes)))?;
        Ok(study)
    }
}

/// Each of `lines` with its line end. Nothing in one can act on a terminal or start another line.
fn lines(lines: impl IntoIterator<Item = String>) -> String {
    lines.into_iter().fold(String::new(), |text, line| text + &printable(&line) + "\n")
}

fn print(answer: &str) -> Result<Status, Error> {
    Stream::Output.print(answer).map(|()| Status::Passed)
}
