//! Findings as the protocol's diagnostics, and what the client has been told of them.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use jsc_diagnostics::Label;
use jsc_lint::{Finding, Level};
use serde_json::{Value, json};

use crate::documents::{Documents, Locator};
use crate::transport;

pub(crate) fn diagnostic(finding: &Finding, locator: &mut Locator) -> Value {
    let found = &finding.diagnostic;
    let mut message = found.message.clone();
    let mut related = Vec::new();
    for Label { span, text, .. } in &found.related {
        match locator.location(*span) {
            Some(location) => related.push(json!({"location": location, "message": text})),
            None => message += &format!("\nnote: {text}"),
        }
    }
    message.extend(finding.typescript.map(|number| format!("\nTypeScript: {number}")));
    message.extend(found.help.iter().map(|help| format!("\nhelp: {help}")));
    json!({
        "range": locator.range(found.span),
        "severity": if finding.level == Level::Error { 1 } else { 2 },
        "code": found.code.as_str(),
        "source": "jsc-lite",
        "message": message,
        "relatedInformation": related,
    })
}

/// What the client shows.
#[derive(Default)]
pub(crate) struct Shown {
    /// Whether the client asks for the diagnostics of open files. Those of the others are pushed.
    pub(crate) is_pulled: bool,
    /// Only files that have any, each with the URI that they were sent under.
    pushed: BTreeMap<PathBuf, (String, Vec<Value>)>,
    /// The last answer for each open file.
    pulled: BTreeMap<PathBuf, Vec<Value>>,
    /// Whether any of those has since become wrong.
    is_outdated: bool,
}

impl Shown {
    /// Tells the client of `diagnostics` if they are news, or if it `is_waiting` for them.
    pub(crate) fn show(
        &mut self,
        path: &Path,
        diagnostics: Vec<Value>,
        documents: &Documents,
        is_waiting: bool,
    ) {
        let document = documents.open.get(path);
        if self.is_pulled && document.is_some() {
            self.is_outdated |= self.pulled.get(path).is_some_and(|it| *it != diagnostics);
            return self.withdraw(path);
        }
        let known = self.pushed.get(path).map_or(&[][..], |it| &it.1);
        if is_waiting || known != diagnostics {
            let uri = documents.uri(path);
            if self.pushed.get(path).is_some_and(|it| it.0 != uri) {
                self.withdraw(path);
            }
            let mut params = json!({"uri": uri, "diagnostics": diagnostics});
            document.into_iter().for_each(|it| params["version"] = it.version.into());
            transport::notify("textDocument/publishDiagnostics", params);
            match diagnostics.is_empty() {
                true => self.pushed.remove(path),
                false => self.pushed.insert(path.to_owned(), (uri, diagnostics)),
            };
        }
    }

    pub(crate) fn withdraw(&mut self, path: &Path) {
        if let Some((uri, _)) = self.pushed.remove(path) {
            transport::notify(
                "textDocument/publishDiagnostics",
                json!({"uri": uri, "diagnostics": []}),
            );
        }
    }

    /// Notes the answer to a pull, or with `None` that the file was closed.
    pub(crate) fn note_pull(&mut self, path: &Path, diagnostics: Option<Vec<Value>>) {
        match diagnostics {
            Some(diagnostics) => self.pulled.insert(path.to_owned(), diagnostics),
            None => self.pulled.remove(path),
        };
    }

    /// The files for which the client may show anything.
    pub(crate) fn paths(&self) -> Vec<PathBuf> {
        self.pushed.keys().chain(self.pulled.keys()).cloned().collect()
    }

    /// Whether the client should pull again.
    pub(crate) fn take_outdated(&mut self) -> bool {
        std::mem::take(&mut self.is_outdated)
    }
}
