//! What the client asks of the server.

use std::path::PathBuf;

use jsc_diagnostics::TextSize;
use jsc_infer::Inference;
use jsc_lower::Database;
use lsp_server::{ErrorCode, Request};
use serde::Deserialize;
use serde_json::{Value, json};

use super::{Client, Event, Phase, Server};
use crate::actions;
use crate::ide::Analysis;
use crate::lines::{Encoding, Position, Range};
use crate::navigation::Question;
use crate::uris::{self, Root};

type Answer<T = Value> = Result<T, (ErrorCode, String)>;

impl Server<'_> {
    pub(super) fn answer(&mut self, Request { method, params, .. }: Request) -> Answer {
        let refuse = |code, cause: &str| Err((code, cause.to_owned()));
        match (self.phase, method.as_str()) {
            (Phase::Starting, "initialize") => return Ok(self.initialize(&params)),
            (Phase::Starting, _) => {
                return refuse(ErrorCode::ServerNotInitialized, "`initialize` must come first");
            }
            (Phase::ShutDown, _) => {
                return refuse(ErrorCode::InvalidRequest, "the server has shut down");
            }
            (Phase::Running, "initialize") => {
                return refuse(ErrorCode::InvalidRequest, "the server is running");
            }
            (Phase::Running, _) => self.heed_disk(),
        }
        let position = || field::<Position>(&params, "position").map(Some);
        let Client { takes_markdown, takes_tree, .. } = self.client;
        match method.as_str() {
            "shutdown" => {
                self.phase = Phase::ShutDown;
                self.awaited.clear();
                Ok(Value::Null)
            }
            "jsc-lite/flush" => {
                self.show_awaited();
                self.catch_up(false);
                Ok(json!({"filesChecked": self.project.files_checked()}))
            }
            "textDocument/diagnostic" => self.pull(&params),
            "textDocument/codeAction" => self.code_actions(&params),
            "textDocument/hover" => self.ask(&params, position()?, |it| it.hover(takes_markdown)),
            "textDocument/definition" => self.ask(&params, position()?, |it| it.definition()),
            "textDocument/references" => {
                let with_declaration = params["context"]["includeDeclaration"] != false;
                self.ask(&params, position()?, |it| it.references(with_declaration))
            }
            "textDocument/completion" => self.ask(&params, position()?, |it| it.completion()),
            "textDocument/documentSymbol" => self.ask(&params, None, |it| it.symbols(takes_tree)),
            _ => refuse(ErrorCode::MethodNotFound, &format!("the server has no method `{method}`")),
        }
    }

    fn initialize(&mut self, params: &Value) -> Value {
        let named = [&params["rootUri"], &params["workspaceFolders"][0]["uri"]];
        let root = (named.into_iter().find_map(|it| uris::to_path(it.as_str()?)))
            .or_else(|| params["rootPath"].as_str().map(PathBuf::from))
            .filter(|it| std::env::set_current_dir(it).is_ok());
        let has_root = root.is_some();
        self.documents.root = Root::new(root);

        let offers = &params["capabilities"];
        let encodings = offers["general"]["positionEncodings"].as_array().into_iter().flatten();
        let name = encodings.filter_map(Value::as_str).find(|it| matches!(*it, "utf-8" | "utf-16"));
        self.documents.encoding =
            if name == Some("utf-8") { Encoding::Utf8 } else { Encoding::Utf16 };
        let formats = offers["textDocument"]["hover"]["contentFormat"].as_array();
        self.client = Client {
            refreshes: offers["workspace"]["diagnostics"]["refreshSupport"] == true,
            takes_markdown: formats.is_some_and(|it| it.contains(&"markdown".into())),
            takes_tree: offers["textDocument"]["documentSymbol"]["hierarchicalDocumentSymbolSupport"]
                == true,
        };
        self.shown.is_pulled = offers["textDocument"]["diagnostic"].is_object();

        let sender = self.inbox.sender.clone();
        (self.phase, self.is_behind) = (Phase::Running, true);
        self.project.start(has_root, &self.documents, move |it| _ = sender.send(Event::Disk(it)));

        let mut capabilities = json!({
            "positionEncoding": name.unwrap_or("utf-16"),
            "textDocumentSync": {"openClose": true, "change": 2, "save": true},
            "hoverProvider": true,
            "definitionProvider": true,
            "referencesProvider": true,
            "documentSymbolProvider": true,
            "completionProvider": {"triggerCharacters": ["."]},
            "codeActionProvider": {"codeActionKinds": [actions::QUICK_FIX, actions::FIX_ALL]},
        });
        if self.shown.is_pulled {
            capabilities["diagnosticProvider"] = json!({"identifier": "jsc-lite", "interFileDependencies": true, "workspaceDiagnostics": false});
        }
        json!({"capabilities": capabilities, "serverInfo": {"name": "jsc-lite", "version": env!("CARGO_PKG_VERSION")}})
    }

    /// The path that a request is about, unless its document is no file.
    fn subject(&self, params: &Value) -> Answer<Option<PathBuf>> {
        field::<String>(&params["textDocument"], "uri").map(|uri| self.documents.root.path(&uri))
    }

    fn pull(&mut self, params: &Value) -> Answer {
        let paths = Vec::from_iter(self.subject(params)?);
        let items = self.diagnostics(&paths).pop().unwrap_or_default();
        if let Some(path) = paths.first().filter(|it| self.documents.open.contains_key(*it)) {
            self.shown.note_pull(path, Some(items.clone()));
        }
        Ok(json!({"kind": "full", "items": items}))
    }

    fn code_actions(&mut self, params: &Value) -> Answer {
        let (path, range) = (self.subject(params)?, field::<Range>(params, "range")?);
        let only = field::<Option<Vec<String>>>(&params["context"], "only")?;
        let Some((program, _)) = self.project.program() else { return Ok(json!([])) };
        let Some(id) = path.and_then(|it| self.project.file_at(&it)) else { return Ok(json!([])) };
        let (file, findings) = (program.file(id), self.project.findings(&program, &[id]).concat());
        let range = self.documents.lines(file).text_range(range);
        let mut locator = self.documents.locator(&program);
        Ok(actions::actions(file, &findings, range, only.as_deref(), &mut locator).into())
    }

    /// A file that is not part of the program has no answers.
    fn ask(
        &mut self,
        params: &Value,
        position: Option<Position>,
        answer: impl FnOnce(Question) -> Value,
    ) -> Answer {
        let path = self.subject(params)?;
        let Some((program, types)) = self.project.program() else { return Ok(Value::Null) };
        let Some(file) = path.and_then(|it| self.project.file_at(&it)) else {
            return Ok(Value::Null);
        };
        let offset = position
            .map_or(TextSize::new(0), |it| self.documents.lines(program.file(file)).offset(it));
        let database = Database::new(&program, types, Some(&Inference));
        let (analysis, locator) = (Analysis::new(&database), self.documents.locator(&program));
        Ok(answer(Question { analysis, locator, file, offset }))
    }
}

fn field<'a, T: Deserialize<'a>>(object: &'a Value, name: &str) -> Answer<T> {
    T::deserialize(&object[name])
        .map_err(|it| (ErrorCode::InvalidParams, format!("`{name}`: {it}")))
}
