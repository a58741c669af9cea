//! Reading the files that only declare: TypeScript's, JSON, and Flow's library definitions.

use std::path::Path;
use std::sync::Arc;

use jsc_diagnostics::{Diagnostic, FileId, Span, TextRange};
use jsc_hir::codes::BROKEN_DECLARATION;
use jsc_hir::{BuildOptions, File, FileRole, FileTraits, Source};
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
    /// Whether `input` is such a file.
    pub(super) fn suits(input: &Input) -> bool {
        Language::of_path(&input.path).is_some()
            || input.is_externs && input.origin == Origin::Supporting
    }

    /// One that cannot be read declares nothing, and has one finding that says why.
    pub(super) fn read(id: FileId, input: &Input) -> Self {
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
            catch_panic(id, &input.path, || match Language::of_path(&input.path) {
                Some(language) => skim(id, source(decoded.text), language, input.origin),
                None => flow_library(id, source(decoded.text)),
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

fn skim(id: FileId, source: Source, language: Language, origin: Origin) -> File {
    let is_installed = Path::new(&source.path).iter().any(|it| it == "node_modules");
    let mut file = File::of_declarations(id, source, language);
    // A project can mend its own files, so it is told of all their faults.
    if !is_installed || origin == Origin::Named {
        file.parse_declarations();
    }
    file
}

fn flow_library(id: FileId, source: Source) -> File {
    let mut options = BuildOptions::default();
    options.flow = true;
    let mut file = File::build(id, source, &options);
    file.traits = FileTraits::SUPPORTING | FileTraits::SHARES_GLOBALS;
    // Nobody asked to have it checked, so a form that is not understood must not fail the run.
    file.diagnostics.retain(|it| it.code == jsc_syntax::PARSE_ERROR);
    file.diagnostics.iter_mut().for_each(|it| it.code = BROKEN_DECLARATION);
    file
}
