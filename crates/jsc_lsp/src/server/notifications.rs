//! What the client tells the server.

use std::path::PathBuf;

use jsc_project::Change;
use lsp_server::Notification;
use serde::Deserialize;
use serde_json::Value;

use super::{Phase, Server};
use crate::documents::{ContentChange, Document};
use crate::project::Tone;

/// The protocol's `FileChangeType` for a file that was only written.
const CHANGED: u64 = 2;

impl Server<'_> {
    pub(super) fn heed(&mut self, Notification { method, mut params }: Notification) {
        let heeded = match method.as_str() {
            _ if self.phase != Phase::Running => return,
            "textDocument/didOpen" => self.open(&mut params),
            "textDocument/didChange" => self.change(&params),
            "textDocument/didClose" => self.close(&params),
            "textDocument/didSave" => self.note_disk(&params["textDocument"], false),
            "workspace/didChangeWatchedFiles" => params["changes"].as_array().map(|changes| {
                changes.iter().for_each(|it| _ = self.note_disk(it, it["type"] != CHANGED));
            }),
            _ => return,
        };
        if heeded.is_none() {
            let about = params["textDocument"]["uri"].as_str().unwrap_or("no document");
            self.project.say(Tone::Note, format!("{method} was ignored for {about}"));
        }
    }

    pub(super) fn path_in(&self, document: &Value) -> Option<PathBuf> {
        self.documents.root.path(document["uri"].as_str()?)
    }

    fn open(&mut self, params: &mut Value) -> Option<()> {
        let item = params.get_mut("textDocument")?;
        let (path, uri) = (self.path_in(item)?, item["uri"].as_str()?.to_owned());
        let Value::String(text) = item.get_mut("text")?.take() else { return None };
        let version = item["version"].as_i64().unwrap_or_default();
        self.documents.open.insert(path.clone(), Document { uri, version, text });
        self.note_document(path, false);
        Some(())
    }

    fn change(&mut self, params: &Value) -> Option<()> {
        let path = self.path_in(&params["textDocument"])?;
        let changes = Vec::<ContentChange>::deserialize(&params["contentChanges"]).ok()?;
        let document = self.documents.open.get_mut(&path)?;
        changes.into_iter().for_each(|it| document.change(it, self.documents.encoding));
        document.version = params["textDocument"]["version"].as_i64().unwrap_or(document.version);
        self.note_document(path, true);
        Some(())
    }

    fn close(&mut self, params: &Value) -> Option<()> {
        let path = self.path_in(&params["textDocument"])?;
        self.documents.open.remove(&path)?;
        self.shown.note_pull(&path, None);
        self.note_document(path, false);
        Some(())
    }

    fn note_document(&mut self, path: PathBuf, has_changed: bool) {
        self.project.note_document(&path, &self.documents, has_changed);
        self.is_behind = true;
        if !self.shown.is_pulled || !self.documents.open.contains_key(&path) {
            self.awaited.insert(path);
        }
    }

    fn note_disk(&mut self, file: &Value, has_moved: bool) -> Option<()> {
        let path = self.path_in(file)?;
        self.disk.insert(if has_moved { Change::Moved(path) } else { Change::Written(path) });
        Some(())
    }
}
