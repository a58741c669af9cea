//! SARIF 2.1.0, on standard output.

use std::path::Path;

use jsc_diagnostics::{Code, Span};
use jsc_lint::{Finding, Registry};
use jsc_project::paths;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use rayon::prelude::*;
use serde_json::{Value, json};

use super::json::encode;
use super::{Stream, full_text, given_up, has_place, is_failure, not_read};
use crate::{Error, Location, Report};

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const ESCAPED_IN_PATHS: &AsciiSet =
    &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'~');

pub(super) fn print(report: &Report, registry: &Registry) -> Result<(), Error> {
    let mut codes: Vec<Code> = report.findings.iter().map(|it| it.diagnostic.code).collect();
    codes.sort_unstable();
    codes.dedup();
    let rules: Vec<Value> = codes.iter().map(|&code| rule(code, registry)).collect();
    let tool = json!({"driver": {"name": "jsc-lite", "version": env!("CARGO_PKG_VERSION"), "rules": rules}});

    let notes = report.notes.iter().cloned().chain(given_up(report)).chain(not_read(report));
    let notes = notes.map(|note| json!({"level": "note", "message": message(&note)}));
    let invocation = json!({
        "executionSuccessful": !report.findings.iter().any(|it| is_failure(&it.diagnostic)),
        "toolExecutionNotifications": notes.collect::<Vec<_>>(),
    });

    // Each result is encoded at once, since a tree of all of them would be many times larger.
    let current_folder = paths::current_folder();
    let results: Vec<String> =
        report.findings.par_iter().map(|it| encode(&result(it, report, &current_folder))).collect();
    Stream::Output.print(&format!(
        "{{\"$schema\":\"{SCHEMA}\",\"version\":\"2.1.0\",\"runs\":[{{\n\"tool\":{},\n\"invocations\":[{}],\n\
         \"columnKind\":\"utf16CodeUnits\",\n\"results\":[\n{}\n]}}]}}\n",
        encode(&tool),
        encode(&invocation),
        results.join(",\n"),
    ))
}

fn rule(code: Code, registry: &Registry) -> Value {
    let Some((pass, _)) = registry.owner(code.as_str()) else {
        return json!({"id": code.as_str()});
    };
    json!({
        "id": code.as_str(),
        "shortDescription": {"text": pass.summary()},
        "help": {"text": pass.documentation(), "markdown": pass.documentation()},
        "properties": {"pass": pass.name()},
    })
}

fn result(
    finding @ Finding { level, diagnostic, .. }: &Finding,
    report: &Report,
    current_folder: &Path,
) -> Value {
    let place = |span: Span| {
        let Location { path, start, end } = report.locate(span);
        let mut place =
            json!({"artifactLocation": {"uri": uri(&paths::portable(path, current_folder))}});
        if has_place(diagnostic) {
            place["region"] = json!({
                "startLine": start.line, "startColumn": start.column + 1,
                "endLine": end.line, "endColumn": end.column + 1,
            });
        }
        place
    };
    let in_inputs =
        diagnostic.related.iter().filter(|it| !report.program.is_built_in(it.span.file));
    let related = in_inputs.enumerate().map(|(id, label)| {
        json!({"id": id, "physicalLocation": place(label.span), "message": message(&label.text)})
    });
    json!({
        "ruleId": diagnostic.code.as_str(),
        "level": level.to_string(),
        "message": message(&full_text(finding, report)),
        "locations": [{"physicalLocation": place(diagnostic.span)}],
        "relatedLocations": related.collect::<Vec<_>>(),
    })
}

/// `[text](target)` would make a link, and braces a placeholder. Other brackets are plain text.
fn message(text: &str) -> Value {
    let text = text.replace("](", "\\](");
    json!({"text": text.replace('{', "{{").replace('}', "}}")})
}

fn uri(path: &str) -> String {
    let escaped = utf8_percent_encode(path, ESCAPED_IN_PATHS).to_string();
    if Path::new(path).is_absolute() {
        format!("file:///{}", escaped.trim_start_matches('/'))
    } else {
        escaped
    }
}
