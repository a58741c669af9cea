//! From Closure Compiler's way of writing arguments to clap's.
//!
//! Flag files are merged in, bare paths and archives become `--js`, every value is joined to its
//! flag, and the flags that jsc-lite does not act on are taken out.

use std::cmp::Reverse;
use std::ffi::{OsStr, OsString};
use std::iter::Peekable;
use std::path::Path;
use std::vec;

use clap::{Command, ValueEnum};

use super::closure_flags::{self, Arity, Treatment};
use super::flag_file;
use super::output::Format;
use crate::Error;

type Words = Peekable<vec::IntoIter<OsString>>;

pub(super) struct Arguments {
    pub(super) for_clap: Vec<OsString>,
    pub(super) notes: Vec<String>,
}

/// The files that `words` may take further words from, whether or not those can be read.
pub(super) fn files_of_words(words: &[OsString]) -> Vec<std::path::PathBuf> {
    let words: Vec<_> =
        words.iter().flat_map(|it| [it.clone()].into_iter().chain(spliced(it.clone()))).collect();
    let named = |(position, word): (usize, &OsString)| match word.to_str()? {
        "--flagfile" => {
            words[position..].iter().find(|it| *it != word)?.to_str().map(|it| unquote(it).into())
        }
        word => {
            word.strip_prefix("--flagfile=").or(word.strip_prefix('@')).map(|it| unquote(it).into())
        }
    };
    words.iter().enumerate().filter_map(named).collect()
}

/// `words` starts with the program's name. `format` is set even if there is an error.
pub(super) fn normalise(
    mut words: Vec<OsString>,
    command: &Command,
    format: &mut Format,
) -> Result<Arguments, Error> {
    if words.get(1).is_some_and(|word| command.find_subcommand(word).is_some()) {
        return Ok(Arguments { for_clap: words, notes: Vec::new() });
    }
    let mut for_clap: Vec<OsString> = words.drain(..words.len().min(1)).collect();
    let (ranked, notes) = Default::default();
    let mut reader = Reader { command, format, ranked, notes, flag_files: 0, first_error: None };
    reader.read(words.into_iter().flat_map(spliced).collect(), None);
    reader.ranked.sort_by_key(|&(rank, _)| rank);
    for_clap.extend(reader.ranked.into_iter().map(|(_, word)| word));
    reader.first_error.map_or(Ok(Arguments { for_clap, notes: reader.notes }), Err)
}

/// `@FILE` stands for the lines of that file, unless it is itself a path, as `@scope/a.js` may be.
fn spliced(word: OsString) -> Vec<OsString> {
    let file = word.to_str().and_then(|it| it.strip_prefix('@')).map(Path::new);
    let file = file.filter(|_| !Path::new(&word).exists());
    match file.and_then(|path| jsc_project::read_text(path, "argument file").ok()) {
        Some(text) => text.lines().filter(|it| !it.is_empty()).map(OsString::from).collect(),
        None => vec![word],
    }
}

/// Where a word goes among the others: Closure Compiler does not take them as they are written.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// A level or an input in a flag file. Each file goes before those that were read earlier.
    Ahead(Reverse<usize>),
    AsWritten,
    /// Any other of Closure's flags in a flag file, so that it overrides the command line.
    Behind,
    /// A path without a flag, by the flag file that has it.
    Bare(usize),
}

impl Rank {
    /// `flag_file` counts from one, and is zero for the command line.
    fn of(flag: &str, flag_file: usize) -> Self {
        match flag {
            _ if flag_file == 0 => Rank::AsWritten,
            "js" | "jscomp_error" | "jscomp_off" | "jscomp_warning" => {
                Rank::Ahead(Reverse(flag_file))
            }
            _ if closure_flags::SETTINGS.contains(&flag) => Rank::Behind,
            _ => Rank::AsWritten,
        }
    }
}

/// clap's message as one paragraph, without its usage lines.
pub(super) fn explain(error: &clap::Error) -> Error {
    let rendered = error.render().to_string();
    let lines = rendered.lines().map(str::trim).filter(|line| !line.is_empty());
    let lines =
        lines.take_while(|line| !line.starts_with("Usage:") && !line.starts_with("For more"));
    Error::new(lines.collect::<Vec<_>>().join(" ").trim_start_matches("error: "))
}

struct Reader<'a> {
    command: &'a Command,
    format: &'a mut Format,
    ranked: Vec<(Rank, OsString)>,
    notes: Vec<String>,
    /// How many flag files have been opened.
    flag_files: usize,
    first_error: Option<Error>,
}

impl Reader<'_> {
    /// Goes on past an error, since a later flag may say in which format to report it.
    fn read(&mut self, words: Vec<OsString>, flag_file: Option<&Path>) {
        let mut words = words.into_iter().peekable();
        let bare = Rank::Bare(self.number_of(flag_file));
        while let Some(word) = words.next() {
            if word == "--" {
                words.by_ref().for_each(|path| self.push(bare, "js", &path));
            } else if word == "-" || !word.as_encoded_bytes().starts_with(b"-") {
                self.push(bare, "js", &word);
            } else if let Err(error) = self.flag(&word.to_string_lossy(), &mut words, flag_file) {
                self.first_error.get_or_insert(match flag_file {
                    Some(path) => Error::new(format!("{}: {error}", path.display())),
                    None => error,
                });
            }
        }
    }

    fn flag(
        &mut self,
        word: &str,
        rest: &mut Words,
        flag_file: Option<&Path>,
    ) -> Result<(), Error> {
        let (spelling, joined) =
            word.split_once('=').map_or((word, None), |(a, b)| (a, Some(unquote(b))));
        let name = match spelling {
            "-h" | "--help" | "-V" | "--version" => {
                self.ranked.push((Rank::AsWritten, spelling.into()));
                return Ok(());
            }
            "--help_markdown" => return self.flag("--help", rest, flag_file),
            "-O" => "compilation_level",
            "-W" => "warning_level",
            "-p" => "project",
            "-D" => "define",
            _ => spelling.strip_prefix("--").unwrap_or(spelling),
        };

        if let Some((_, arity, treatment)) = closure_flags::all().find(|flag| flag.0 == name) {
            let given = match arity {
                Arity::Switch => switch_value(spelling, joined, rest)?.to_string().into(),
                Arity::Value => value(spelling, joined, rest)?,
            };
            if let Treatment::Note { unless, effect } = treatment
                && !given.eq_ignore_ascii_case(unless)
            {
                let note = format!("{spelling} is not supported: {effect}");
                if !self.notes.contains(&note) {
                    self.notes.push(note);
                }
            }
            return Ok(());
        }

        let is_named = |flag: &&clap::Arg| {
            flag.get_long() == Some(name)
                || flag.get_all_aliases().is_some_and(|it| it.contains(&name))
        };
        let flag =
            self.command.get_arguments().find(is_named).ok_or_else(|| self.unknown(spelling))?;
        let rank = Rank::of(name, self.number_of(flag_file));
        if !flag.get_action().takes_values() {
            let long = OsString::from(format!("--{}", flag.get_long().unwrap_or(name)));
            self.ranked.retain(|(_, earlier)| *earlier != long);
            self.ranked.extend(switch_value(spelling, joined, rest)?.then_some((rank, long)));
        } else if flag.get_num_args().is_some_and(|count| count.min_values() == 0) {
            self.push(rank, name, switch_value(spelling, joined, rest)?.to_string().as_ref());
        } else if name == "flagfile" {
            let path = value(spelling, joined, rest)?;
            if flag_file.is_some() {
                return Err(Error::new("a flag file cannot use --flagfile"));
            }
            self.flag_files += 1;
            self.read(flag_file::read(path.as_ref())?, Some(path.as_ref()));
        } else if name == "jszip" {
            let mut path = value(spelling, joined, rest)?;
            if !path.as_encoded_bytes().starts_with(b"!") {
                path.push(jsc_project::ARCHIVE_SEPARATOR);
            }
            self.push(Rank::of("js", self.number_of(flag_file)), "js", &path);
        } else {
            let value = value(spelling, joined, rest)?;
            if name == "error_format" {
                *self.format =
                    Format::from_str(&value.to_string_lossy(), true).unwrap_or(*self.format);
            }
            self.push(rank, name, &value);
        }
        Ok(())
    }

    /// The number of the flag file that is being read, or zero on the command line.
    fn number_of(&self, flag_file: Option<&Path>) -> usize {
        flag_file.map_or(0, |_| self.flag_files)
    }

    fn push(&mut self, rank: Rank, name: &str, value: &OsStr) {
        let mut joined = OsString::from(format!("--{name}="));
        joined.push(value);
        self.ranked.push((rank, joined));
    }

    fn unknown(&self, spelling: &str) -> Error {
        let name = spelling.trim_start_matches('-');
        let ours = self.command.get_arguments().filter_map(clap::Arg::get_long);
        let known =
            ours.chain(closure_flags::all().map(|flag| flag.0 as &str)).chain(["help", "version"]);
        let closest = known.map(|known| (strsim::osa_distance(name, known), known)).min();
        Error::new(match closest.filter(|&(distance, _)| distance <= name.len() / 3) {
            Some((_, similar)) => format!("unknown flag `{spelling}`; did you mean `--{similar}`?"),
            None => format!("unknown flag `{spelling}`; --help lists the flags"),
        })
    }
}

fn value(flag: &str, joined: Option<&str>, rest: &mut Words) -> Result<OsString, Error> {
    let mut next = || rest.next_if(|word| !word.as_encoded_bytes().starts_with(b"--"));
    let unquoted = |word: OsString| word.to_str().map_or(word.clone(), |it| unquote(it).into());
    joined
        .map(OsString::from)
        .or_else(|| next().map(unquoted))
        .ok_or_else(|| Error::new(format!("{flag} needs a value")))
}

/// A switch takes the next word only if that is a truth value.
fn switch_value(flag: &str, joined: Option<&str>, rest: &mut Words) -> Result<bool, Error> {
    let truth = |word: &str| match word.to_ascii_lowercase().as_str() {
        "true" | "on" | "yes" | "1" => Some(true),
        "false" | "off" | "no" | "0" => Some(false),
        _ => None,
    };
    if let Some(word) = joined {
        return truth(word)
            .ok_or_else(|| Error::new(format!("{flag} takes true or false, not `{word}`")));
    }
    let next = rest.peek().and_then(|word| truth(word.to_str()?));
    Ok(next.inspect(|_| _ = rest.next()).unwrap_or(true))
}

/// Build tools and `cmd.exe` pass on the quotes of `--js='**.js'`.
fn unquote(value: &str) -> &str {
    let inside = |quote| value.strip_prefix(quote)?.strip_suffix(quote);
    inside('\'').or_else(|| inside('"')).unwrap_or(value)
}

#[cfg(test)]
mod tests {
    use clap::CommandFactory;

    use super::*;
    use crate::command::flags::Flags;

    #[track_caller]
    fn check(line: &str, expected: &str) {
        let words = format!("jsc-lite {line}").split(' ').map(OsString::from).collect();
        let actual = match normalise(words, &Flags::command(), &mut Format::default()) {
            Ok(arguments) => arguments.for_clap[1..].join(" ".as_ref()).into_string().unwrap(),
            Err(error) => error.to_string(),
        };
        assert_eq!(actual, expected);
    }

    #[test]
    fn values_are_joined_to_their_flags() {
        check("a.js --js b.js -W verbose", "--js=b.js --warning_level=verbose --js=a.js");
        check("--js='**.js' -- --odd.js", "--js=**.js --js=--odd.js");
        check("--js 'a.js' --jszip lib.zip", "--js=a.js --js=lib.zip!/");
        check("--externs --env=CUSTOM", "--externs needs a value");
    }

    #[test]
    fn a_switch_takes_only_a_truth_value() {
        check("--strict_mode_input no a.js", "--strict_mode_input=false --js=a.js");
        check("--strict_mode_input a.js", "--strict_mode_input=true --js=a.js");
        check("--process_common_js_modules --process_common_js_modules=false", "");
        check("--debug=maybe", "--debug takes true or false, not `maybe`");
    }

    #[test]
    fn flags_for_output_are_dropped_with_their_values() {
        check("--renaming --debug false --js_output_file out.js a.js", "--js=a.js");
    }

    #[test]
    fn an_unknown_flag_gets_a_suggestion() {
        check(
            "--jscomp_warnings=x",
            "unknown flag `--jscomp_warnings`; did you mean `--jscomp_warning`?",
        );
        check(
            "--language-out=ES5",
            "unknown flag `--language-out`; did you mean `--language_out`?",
        );
        check("-x", "unknown flag `-x`; --help lists the flags");
    }
}
