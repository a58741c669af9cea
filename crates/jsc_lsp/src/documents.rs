//! The files that are open in the editor, and how the client names places in any file.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use jsc_diagnostics::{FileId, Span};
use jsc_hir::{File, Program};
use rustc_hash::FxHashMap;
use serde::Deserialize;
use serde_json::{Value, json};

use crate::lines::{Encoding, Lines, Range};
use crate::uris::Root;

pub(crate) struct Document {
    /// As the client spells it.
    pub(crate) uri: String,
    pub(crate) version: i64,
    /// With its own line ends.
    pub(crate) text: String,
}

#[derive(Deserialize)]
pub(crate) struct ContentChange {
    range: Option<Range>,
    text: String,
}

#[derive(Default)]
pub(crate) struct Documents {
    pub(crate) root: Root,
    pub(crate) encoding: Encoding,
    /// By absolute path.
    pub(crate) open: BTreeMap<PathBuf, Document>,
}

impl Document {
    pub(crate) fn change(&mut self, change: ContentChange, encoding: Encoding) {
        match change.range.map(|it| Lines::new(&self.text, encoding).text_range(it)) {
            Some(range) => {
                self.text.replace_range(std::ops::Range::<usize>::from(range), &change.text)
            }
            None => self.text = change.text,
        }
    }
}

impl Documents {
    pub(crate) fn uri(&self, path: &Path) -> String {
        self.open.get(path).map_or_else(|| self.root.uri(path), |it| it.uri.clone())
    }

    pub(crate) fn path_of(&self, file: &File) -> PathBuf {
        self.root.absolute(&file.source.path)
    }

    pub(crate) fn lines<'a>(&self, file: &'a File) -> Lines<'a> {
        let lines = Lines::new(file.whole_text(), self.encoding);
        let has_mark =
            self.open.get(&self.path_of(file)).is_some_and(|it| it.text.starts_with('\u{FEFF}'));
        if has_mark { lines.after_mark() } else { lines }
    }

    /// The line end that is to be typed into `file`.
    pub(crate) fn line_end(&self, file: &File) -> &'static str {
        let text = self.open.get(&self.path_of(file)).map_or("", |it| &it.text);
        if text.find('\n').is_some_and(|at| text[..at].ends_with('\r')) { "\r\n" } else { "\n" }
    }

    pub(crate) fn locator<'a>(&'a self, program: &'a Program) -> Locator<'a> {
        Locator { documents: self, program, files: FxHashMap::default() }
    }
}

/// Turns many spans of one program into the protocol's terms.
pub(crate) struct Locator<'a> {
    pub(crate) documents: &'a Documents,
    pub(crate) program: &'a Program,
    files: FxHashMap<FileId, Lines<'a>>,
}

impl Locator<'_> {
    pub(crate) fn range(&mut self, span: Span) -> Range {
        let lines = || self.documents.lines(self.program.file(span.file));
        self.files.entry(span.file).or_insert_with(lines).range(span.range)
    }

    pub(crate) fn uri(&self, file: FileId) -> String {
        self.documents.uri(&self.documents.path_of(self.program.file(file)))
    }

    /// A built-in has no file that an editor could open.
    pub(crate) fn location(&mut self, span: Span) -> Option<Value> {
        (!self.program.is_built_in(span.file))
            .then(|| json!({"uri": self.uri(span.file), "range": self.range(span)}))
    }
}
