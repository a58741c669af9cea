//! Reading the files that only declare: TypeScript's, and JSON.

use std::path::Path;
use std::sync::Arc;

use jsc_diagnostics::{Diagnostic, FileId, Span, TextRange};
use jsc_hir::{File, FileRole, Source};
use jsc_jsdoc::declarations::Language;
use jsc_lint::{READ_ERROR, catch_panic};

use crate::{Charset, Input, Origin};

/// One such file as it was read.
#[derive(Debug)]
pub(crate) struct DeclarationFile {
    input: Input,
    pub(super) file: Arc<File>,
}

impl DeclarationFile {
    /// One that cannot be read declares nothing, and has one finding that says why.
    pub(super) fn read(id: FileId, input: &Input, language: Language) -> Self {
        let source = |text: String| Source {
            path: input.path.clone(),
            text: text.into(),
            role: FileRole::Externs,
        };
        let unreadable = |cause| {
            let message = format!("cannot read {}: {cause}", input.path);
            Box::new(Diagnostic::new(READ_ERROR, Span::new(id, TextRange::default()), message))
        };
        let read = input.load(Charset::default()).map_err(unreadable).and_then(|decoded| {
            catch_panic(id, &input.path, || {
                let mut file = File::of_declarations(id, source(decoded.text), language);
                // A project can mend its own files, so it is told of all their faults.
                let is_installed = Path::new(&input.path).iter().any(|it| it == "node_modules");
                if !is_installed || input.origin == Origin::Named {
                    file.parse_declarations();
                }
                file
            })
        });
        let file = read.unwrap_or_else(|reason| {
            let mut file = File::of_declarations(id, source(String::new()), Language::Declarations);
            file.diagnostics.push(*reason);
            file
        });
        Self { input: input.clone(), file: Arc::new(file) }
    }

    /// Whether [`DeclarationFile::read`] would give the same, if the disk has not changed.
    pub(super) fn holds_for(&self, id: FileId, input: &Input) -> bool {
        (self.file.id, &self.input.path, &self.input.content) == (id, &input.path, &input.content)
    }
}
