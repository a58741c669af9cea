//! The default format, drawn by miette.

use std::borrow::Cow;
use std::fmt;
use std::io::{IsTerminal, stderr};
use std::ops::Range;

use jsc_diagnostics::Span;
use jsc_lint::{Finding, Level};
use miette::{
    GraphicalReportHandler, GraphicalTheme, LabeledSpan, MietteError, MietteSpanContents, Severity,
    SourceCode, SourceSpan, SpanContents,
};

use super::excerpt::Excerpt;
use super::text::{counted, printable, printable_lines};
use super::{Stream, has_place, omissions, typed_share};
use crate::{Error, Report};

/// The first `most` of `findings`, but errors before warnings, so that a failure is always explained.
fn shown(findings: &[Finding], most: usize) -> Cow<'_, [Finding]> {
    if most == 0 || findings.len() <= most {
        return findings.into();
    }
    let errors = findings.iter().filter(|it| it.level == Level::Error).count().min(most);
    let mut room = [most - errors, errors];
    let fits = |it: &&Finding| {
        let left = &mut room[usize::from(it.level == Level::Error)];
        left.checked_sub(1).map(|less| *left = less).is_some()
    };
    findings.iter().filter(fits).cloned().collect()
}

pub(super) fn print(report: &Report, most: usize) -> Result<(), Error> {
    let shown = shown(&report.findings, most);
    let theme =
        if wants_color() { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
    let handler = GraphicalReportHandler::new_themed(theme)
        .with_context_lines(0)
        .with_wrap_lines(false)
        .with_links(false);
    Stream::Errors.print_each(&shown, |finding| {
        let mut text = String::new();
        let picture = Picture::new(finding, report);
        if handler.render_report(&mut text, &picture).is_err() {
            text = format!("{picture}\n");
        }
        text + "\n"
    })?;

    let mut end: String =
        report.notes.iter().map(|it| format!("note: {}\n", printable(it))).collect();
    if shown.len() < report.findings.len() {
        let rest = counted(report.findings.len() - shown.len(), "finding");
        end += &format!("note: not shown: {rest}; --max_findings=0 shows all\n");
    }
    let fixable = report.findings.iter().filter(|it| it.diagnostic.fix.is_some()).count();
    end += &format!(
        "Checked {}: {}, {}{}{}{}\n",
        counted(report.file_count(), "file"),
        counted(report.count(Level::Error), "error"),
        counted(report.count(Level::Warning), "warning"),
        if fixable > 0 { format!(", {fixable} fixable with --fix") } else { String::new() },
        typed_share(report),
        omissions(report),
    );
    Stream::Errors.print(&end)
}

fn wants_color() -> bool {
    let variable = |name| std::env::var_os(name).filter(|value| !value.is_empty());
    let is_forced = variable("FORCE_COLOR").is_some_and(|value| value != "0");
    let is_capable = stderr().is_terminal() && variable("TERM").is_none_or(|name| name != "dumb");
    variable("NO_COLOR").is_none() && (is_forced || is_capable)
}

/// One finding with only the lines that it points at, so that miette never scans a whole file.
#[derive(Debug)]
struct Picture {
    level: Level,
    title: String,
    help: Option<String>,
    labels: Vec<LabeledSpan>,
    /// The shown lines, each ended by `\n`.
    source: String,
    lines: Vec<ShownLine>,
}

#[derive(Debug)]
struct ShownLine {
    path: String,
    /// From 0, as miette counts.
    number: usize,
    /// Of its first label.
    column: usize,
    /// Its place in [`Picture::source`].
    range: Range<usize>,
}

impl Picture {
    fn new(
        Finding { level, check, diagnostic, typescript, .. }: &Finding,
        report: &Report,
    ) -> Self {
        let mut title = printable_lines(&diagnostic.message);
        let check = check.map(|name| format!(", {name}")).unwrap_or_default();
        let number = typescript.map(|number| format!(", {number}")).unwrap_or_default();
        title.insert_str(
            title.find('\n').unwrap_or(title.len()),
            &format!(" [{}{number}{check}]", diagnostic.code),
        );
        let help = diagnostic.help.as_deref().map(printable_lines);
        let mut picture = Self {
            level: *level,
            title,
            help,
            labels: Vec::new(),
            source: String::new(),
            lines: Vec::new(),
        };
        if has_place(diagnostic) {
            picture.add_label(diagnostic.span, diagnostic.label.as_deref(), report);
        }
        for related in &diagnostic.related {
            picture.add_label(related.span, Some(&related.text), report);
        }
        picture
    }

    fn add_label(&mut self, span: Span, text: Option<&str>, report: &Report) {
        let (location, excerpt) = (report.locate(span), Excerpt::of(span, report));
        let (path, number) = (printable(location.path), location.start.line - 1);
        let shown = format!("{}\n", excerpt.text);
        let is_same = |line: &&ShownLine| {
            line.path == path && line.number == number && self.source[line.range.clone()] == shown
        };
        let start =
            self.lines.iter().find(is_same).map_or(self.source.len(), |line| line.range.start);
        if start == self.source.len() {
            self.source += &shown;
            let range = start..self.source.len();
            self.lines.push(ShownLine {
                path: path.into_owned(),
                number,
                column: location.start.column,
                range,
            });
        }
        let text = text.map(|text| printable(text).into_owned());
        self.labels.push(LabeledSpan::new(
            text,
            start + excerpt.marked.start,
            excerpt.marked.len(),
        ));
    }
}

impl SourceCode for Picture {
    /// Refusing a span that crosses lines keeps miette from drawing them as neighbours.
    fn read_span<'a>(
        &'a self,
        span: &SourceSpan,
        _: usize,
        _: usize,
    ) -> Result<Box<dyn SpanContents<'a> + 'a>, MietteError> {
        let holds = |line: &&ShownLine| {
            line.range.contains(&span.offset()) && span.offset() + span.len() < line.range.end
        };
        let line = self.lines.iter().find(holds).ok_or(MietteError::OutOfBounds)?;
        let (data, range) = (self.source[line.range.clone()].as_bytes(), line.range.clone().into());
        Ok(Box::new(MietteSpanContents::new_named(
            line.path.clone(),
            data,
            range,
            line.number,
            line.column,
            1,
        )))
    }
}

impl fmt::Display for Picture {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.title)
    }
}

impl std::error::Error for Picture {}

impl miette::Diagnostic for Picture {
    fn severity(&self) -> Option<Severity> {
        Some(if self.level == Level::Error { Severity::Error } else { Severity::Warning })
    }

    fn help(&self) -> Option<Box<dyn fmt::Display + '_>> {
        self.help.as_ref().map(|help| Box::new(help) as _)
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        Some(self)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        Some(Box::new(self.labels.iter().cloned()))
    }
}
