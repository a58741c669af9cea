//! Closure Compiler's text format: `file:line:column: WARNING - [CODE] message`.

use jsc_lint::{Finding, Level};

use super::excerpt::Excerpt;
use super::text::{printable, printable_lines};
use super::{Stream, full_text, has_place, summary};
use crate::{Error, Report};

pub(super) fn print(report: &Report) -> Result<(), Error> {
    Stream::Errors.print_each(&report.findings, |finding| render(finding, report))?;
    let mut end: String =
        report.notes.iter().map(|it| format!("NOTE - {}\n", printable(it))).collect();
    if !report.findings.is_empty() || !report.omissions.is_empty() {
        end += &format!("{}\n", summary(report));
    }
    Stream::Errors.print(&end)
}

fn render(finding @ Finding { level, diagnostic, .. }: &Finding, report: &Report) -> String {
    let location = report.locate(diagnostic.span);
    let (path, line, column) =
        (printable(location.path), location.start.line, location.start.column);
    let level = if *level == Level::Error { "ERROR" } else { "WARNING" };
    let text =
        format!("{level} - [{}] {}", diagnostic.code, printable_lines(&full_text(finding, report)));
    if !has_place(diagnostic) {
        return format!("{path}: {text}\n\n");
    }
    let excerpt = Excerpt::of(diagnostic.span, report);
    let gutter = format!("  {line}| ");
    let indent = " ".repeat(gutter.len());
    format!(
        "{path}:{line}:{column}: {text}\n{gutter}{}\n{indent}{}\n\n",
        excerpt.text,
        excerpt.underline()
    )
}
