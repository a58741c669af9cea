//! Reading one file again, without looking at any other.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use jsc_diagnostics::TextRange;
use jsc_hir::File;
use jsc_lower::Pragmas;

use super::Workspace;
use crate::node::specifiers;
use crate::{Content, Input, Options};

/// A new version of a file, which leads to the same files as the old one.
pub(crate) struct Revised {
    pub(crate) file: Arc<File>,
    /// The old and the new place of each specifier.
    pub(crate) moved: Vec<(TextRange, TextRange)>,
}

impl Workspace {
    pub(crate) fn options(&self) -> &Options {
        &self.options
    }

    pub(crate) fn key(&self, path: &Path) -> PathBuf {
        self.store.key(path)
    }

    pub(crate) fn set_inputs(&mut self, inputs: Vec<Input>) {
        self.inputs = inputs;
    }

    /// Gives the content of `input` to the one input that is otherwise the same, if there is one.
    pub(crate) fn set_content(&mut self, input: Input) -> Result<(), Input> {
        let mut alike = self.inputs.iter_mut().filter(|it| it.path == input.path);
        match (alike.next(), alike.next()) {
            (Some(known), None)
                if (known.is_externs, known.origin) == (input.is_externs, input.origin) =>
            {
                known.content = input.content;
                Ok(())
            }
            _ => Err(input),
        }
    }

    pub(crate) fn overlay(&mut self, key: PathBuf, text: Option<Arc<str>>) {
        match text {
            Some(text) => self.store.overlays.insert(key, text),
            None => self.store.overlays.remove(&key),
        };
    }

    /// Whether the file with `key` may have had a say in the program without being part of it.
    pub(crate) fn has_read(&self, key: &Path) -> bool {
        self.store.knows(key) || self.inputs.iter().any(|it| self.key(it.path.as_ref()) == key)
    }

    /// Whether imports find the file with `key` as they did when it was read.
    pub(crate) fn is_still_on_disk(&self, key: &Path) -> bool {
        self.store.files.get(key).is_some_and(|it| it.was_on_disk()) && key.is_file()
    }

    /// What has become of `old`, which has `key`: nothing if its text is the same. There is no answer
    /// if the change may alter which files there are, or how they are read.
    pub(crate) fn revise(&mut self, key: &Path, old: &File) -> Option<Option<Revised>> {
        let path = &old.source.path;
        let mut inputs = self.inputs.iter().filter(|it| it.path == *path);
        let content = match (inputs.next(), inputs.next()) {
            (Some(input), None) => input.content.clone(),
            (None, _) => Content::OnDisk(path.into()),
            _ => return None,
        };
        let content = self.store.overlays.get(key).cloned().map_or(content, Content::Text);
        let Some(entry) = self.store.files.get_mut(key) else {
            // It only declares. To open it in an editor is not yet to change it.
            let decoded = Input { content, ..Input::file(path) }.load(Default::default()).ok()?;
            return (decoded.text == old.source.text).then_some(None);
        };
        let Some(file) = entry.revise(content, &self.options)? else { return Some(None) };

        let (before, after) = (specifiers(old), specifiers(&file));
        let is_alike = Pragmas::of(&old.source.text) == Pragmas::of(&file.source.text)
            && (old.traits, old.source.role, old.is_flow, old.is_es_module)
                == (file.traits, file.source.role, file.is_flow, file.is_es_module)
            && directives(old).eq(directives(&file))
            && before.len() == after.len()
            && before.iter().zip(&after).all(|(a, b)| a.0 == b.0 && a.1.is_asked_like(b.1));
        let moved = before.values().zip(after.values()).map(|(a, b)| (a.range, b.range)).collect();
        is_alike.then_some(Some(Revised { file, moved }))
    }
}

/// The comments that may be TypeScript's `/// <reference …/>`, with their places.
fn directives(file: &File) -> impl Iterator<Item = (TextRange, &str)> {
    let comments = file.syntax.comments().iter().map(|it| (it.range, file.text(it.range)));
    comments.filter(|(_, text)| text.starts_with("///") && text.contains("<reference"))
}
