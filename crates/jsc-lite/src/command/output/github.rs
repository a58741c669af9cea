//! GitHub Actions' workflow commands, which become annotations on a pull request.

use jsc_lint::Finding;
use jsc_project::paths;

use super::text::{printable, printable_lines};
use super::{Stream, full_text, has_place, summary};
use crate::{Error, Location, Report};

pub(super) fn print(report: &Report) -> Result<(), Error> {
    let current_folder = paths::current_folder();
    Stream::Output.print_each(
        &report.findings,
        |finding @ Finding { level, diagnostic, .. }| {
            let Location { path, start, end } = report.locate(diagnostic.span);
            let mut place = format!("file={}", property(&paths::portable(path, &current_folder)));
            if has_place(diagnostic) {
                place += &format!(",line={},endLine={}", start.line, end.line);
                // GitHub takes columns only within one line.
                if start.line == end.line {
                    place += &format!(",col={},endColumn={}", start.column + 1, end.column + 1);
                }
            }
            let title = property(diagnostic.code.as_str());
            format!("::{level} {place},title={title}::{}\n", message(&full_text(finding, report)))
        },
    )?;
    let notes: String =
        report.notes.iter().map(|it| format!("::notice::{}\n", message(it))).collect();
    Stream::Output.print(&format!("{notes}{}\n", summary(report)))
}

pub(super) fn failure(description: &str) -> String {
    format!("::error::{}\n", message(description))
}

fn message(text: &str) -> String {
    printable_lines(text).replace('%', "%25").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    message(&printable(text)).replace(':', "%3A").replace(',', "%2C")
}
