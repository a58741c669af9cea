//! Closure Compiler's JSON format: one array on standard error, and nothing else.

use jsc_lint::Finding;
use serde::Serialize;

use super::excerpt::Excerpt;
use super::text::is_obeyed;
use super::{Stream, has_place, summary};
use crate::{Error, Location, Report};

#[derive(Default, Serialize)]
struct Entry<'a> {
    level: String,
    description: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    key: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    source: Option<&'a str>,
    #[serde(flatten)]
    place: Option<Place>,
    #[serde(skip_serializing_if = "Option::is_none")]
    context: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    check: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    typescript: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    help: Option<&'a str>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    related: Vec<Related<'a>>,
}

#[derive(Serialize)]
struct Place {
    line: usize,
    column: usize,
    length: usize,
}

impl From<Location<'_>> for Place {
    fn from(Location { start, end, .. }: Location<'_>) -> Self {
        Self { line: start.line, column: start.column, length: end.offset - start.offset }
    }
}

#[derive(Serialize)]
struct Related<'a> {
    description: &'a str,
    source: &'a str,
    #[serde(flatten)]
    place: Place,
}

pub(super) fn print(report: &Report) -> Result<(), Error> {
    Stream::Errors.print("[")?;
    Stream::Errors
        .print_each(&report.findings, |finding| encode(&entry(finding, report)) + ",\n")?;
    let summary = summary(report);
    let remarks = report.notes.iter().chain([&summary]);
    let remarks = remarks.map(|description| {
        encode(&Entry { level: "info".into(), description, ..Entry::default() })
    });
    Stream::Errors.print(&(remarks.collect::<Vec<_>>().join(",\n") + "]\n"))
}

/// The whole output of a run that could not start.
pub(super) fn failure(description: &str) -> String {
    let key = Some("JSC_CANNOT_RUN");
    encode(&[Entry { level: "error".into(), description, key, ..Entry::default() }]) + "\n"
}

fn entry<'a>(
    Finding { level, check, diagnostic, typescript, .. }: &'a Finding,
    report: &'a Report,
) -> Entry<'a> {
    let location = report.locate(diagnostic.span);
    let excerpt = has_place(diagnostic).then(|| Excerpt::of(diagnostic.span, report));
    let related = diagnostic.related.iter().map(|label| {
        let location = report.locate(label.span);
        Related { description: &label.text, source: location.path, place: location.into() }
    });
    Entry {
        level: level.to_string(),
        description: &diagnostic.message,
        key: Some(diagnostic.code.as_str()),
        source: Some(location.path),
        place: has_place(diagnostic).then(|| location.into()),
        context: excerpt.map(|excerpt| format!("{}\n{}", excerpt.text, excerpt.underline())),
        check: *check,
        typescript: typescript.map(|it| it.to_string()),
        help: diagnostic.help.as_deref(),
        related: related.collect(),
    }
}

/// `value` as JSON on one line that is safe to show on a terminal.
pub(super) fn encode(value: &impl Serialize) -> String {
    let json = serde_json::to_string(value).expect("strings and numbers always serialise");
    if !json.chars().any(is_obeyed) {
        return json;
    }
    let escape =
        |it: char| if is_obeyed(it) { format!("\\u{:04x}", u32::from(it)) } else { it.into() };
    json.chars().map(escape).collect()
}
