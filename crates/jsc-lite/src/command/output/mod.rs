//! Printing a report, or the reason that there is none, in each format.

mod excerpt;
mod github;
mod json;
mod pretty;
mod sarif;
mod standard;
pub(super) mod text;

use std::io::{self, ErrorKind, Write};

use jsc_diagnostics::Diagnostic;
use jsc_lint::codes::SKIPPED_FILE;
use jsc_lint::{Finding, INTERNAL_ERROR, Level, Omission, READ_ERROR, Registry};
use jsc_project::cause;
use rayon::prelude::*;

use self::text::{counted, printable};
use crate::{Error, Report};

/// How many findings are rendered, in parallel, between two writes.
const BATCH_SIZE: usize = 1024;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
#[value(rename_all = "UPPER")]
pub(super) enum Format {
    #[default]
    Pretty,
    Standard,
    Json,
    Sarif,
    Github,
}

#[derive(Clone, Copy)]
pub(super) enum Stream {
    Output,
    Errors,
}

impl Stream {
    /// A reader that has gone away, as `head` does, is no failure.
    pub(super) fn print(self, text: &str) -> Result<(), Error> {
        self.print_while_read(text).map(drop)
    }

    /// For text that must stay in its own encoding.
    pub(super) fn print_bytes(self, bytes: &[u8]) -> Result<(), Error> {
        self.print_while_read(bytes).map(drop)
    }

    /// Whether anyone still reads.
    fn print_while_read(self, text: &(impl AsRef<[u8]> + ?Sized)) -> Result<bool, Error> {
        let write =
            |stream: &mut dyn Write| stream.write_all(text.as_ref()).and_then(|()| stream.flush());
        let written = match self {
            Stream::Output => write(&mut io::stdout()),
            Stream::Errors => write(&mut io::stderr()),
        };
        match written {
            Ok(()) => Ok(true),
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(false),
            Err(error) => Err(Error::new(format!("cannot write the output: {}", cause(&error)))),
        }
    }

    fn print_each(
        self,
        findings: &[Finding],
        render: impl Fn(&Finding) -> String + Send + Sync,
    ) -> Result<(), Error> {
        for batch in findings.chunks(BATCH_SIZE) {
            if !self.print_while_read(&batch.par_iter().map(&render).collect::<String>())? {
                break;
            }
        }
        Ok(())
    }
}

/// `most` limits the findings in the format for people, unless it is zero.
pub(super) fn print_report(
    report: &Report,
    registry: &Registry,
    format: Format,
    most: usize,
) -> Result<(), Error> {
    match format {
        Format::Pretty => pretty::print(report, most),
        Format::Standard => standard::print(report),
        Format::Json => json::print(report),
        Format::Sarif => sarif::print(report, registry),
        Format::Github => github::print(report),
    }
}

pub(super) fn print_error(error: &Error, format: Format) {
    let message = error.to_string();
    // If this fails too, there is nowhere left to say so.
    _ = Stream::Errors.print(&match format {
        Format::Json => json::failure(&message),
        Format::Standard => format!("ERROR - {}\n", printable(&message)),
        Format::Github => github::failure(&message),
        Format::Pretty | Format::Sarif => format!("error: {}\n", printable(&message)),
    });
}

/// Closure Compiler's summary, which scripts look for.
fn summary(report: &Report) -> String {
    let (errors, warnings) = (report.count(Level::Error), report.count(Level::Warning));
    format!("{errors} error(s), {warnings} warning(s){}{}", typed_share(report), omissions(report))
}

/// The end of a summary, which counts what was not read.
fn omissions(report: &Report) -> String {
    not_read(report).map(|text| format!("; {text}")).unwrap_or_default()
}

fn not_read(report: &Report) -> Option<String> {
    let counts: Vec<String> =
        report.omissions.iter().map(|it| counted(it.count, it.noun)).collect();
    let (counts, group) = (counts.join(", "), Omission::GROUP);
    (!counts.is_empty())
        .then(|| format!("not read: {counts} (--jscomp_warning={group} lists them)"))
}

fn typed_share(report: &Report) -> String {
    let coverage = report.coverage.filter(|coverage| coverage.total > 0);
    let percent = coverage.map(|it| it.typed as f64 * 100.0 / it.total as f64);
    let share = percent.map(|percent| format!(", {percent:.1}% typed")).unwrap_or_default();
    share + &given_up(report).map(|text| format!("; {text}")).unwrap_or_default()
}

fn given_up(report: &Report) -> Option<String> {
    let count = counted(report.given_up, "expression");
    (report.given_up > 0).then(|| format!("gave up on {count} (`stats` shows where)"))
}

/// Whether `diagnostic` points at some text, and not at a file as a whole.
fn has_place(diagnostic: &Diagnostic) -> bool {
    !is_failure(diagnostic) && diagnostic.code != SKIPPED_FILE
}

/// Whether `diagnostic` says that a file could not be checked.
fn is_failure(diagnostic: &Diagnostic) -> bool {
    [READ_ERROR, INTERNAL_ERROR].contains(&diagnostic.code)
}

/// All that a finding says, for formats that have a single field for it.
fn full_text(Finding { diagnostic, typescript, .. }: &Finding, report: &Report) -> String {
    let mut text = diagnostic.message.clone();
    if let Some(number) = typescript {
        text.insert_str(text.find('\n').unwrap_or(text.len()), &format!(" ({number})"));
    }
    for related in &diagnostic.related {
        let location = report.locate(related.span);
        text += &format!(
            "\nnote: {} ({}:{})",
            related.text,
            printable(location.path),
            location.start.line
        );
    }
    text.extend(diagnostic.help.iter().map(|help| format!("\nhelp: {help}")));
    text
}
