//! From inputs to files: reading, decoding and parsing, each file on its own.

use std::cmp::Reverse;
use std::sync::atomic::Ordering;

use jsc_diagnostics::{Diagnostic, FileId, Span, TextRange};
use jsc_hir::{BuildOptions, File, FileRole, Source};
use jsc_lint::{INVALID_ENCODING, READ_ERROR, catch_panic};
use rayon::prelude::*;

use crate::Checker;
use crate::checker::Progress;
use crate::node::runs_on_node;
use crate::report::comment_at;
use crate::{Dialect, Input};

impl Checker {
    pub(crate) fn build_all(&self, first: usize, inputs: Vec<&Input>) -> Vec<File> {
        let Progress { total, parsed, checked } = &*self.progress;
        for (counter, value) in [(total, first + inputs.len()), (parsed, first), (checked, 0)] {
            counter.store(value, Ordering::Relaxed);
        }
        // A tree takes many times the room of its text. With the largest first, the others reuse
        // that room, and no thread is left with a large file while the rest have finished.
        let mut queue: Vec<_> = inputs.into_iter().enumerate().collect();
        queue.par_sort_by_cached_key(|(_, input)| Reverse(input.size()));
        let build = |(position, input)| {
            let file = self.build(FileId::new(first + position), input);
            parsed.fetch_add(1, Ordering::Relaxed);
            file
        };
        let mut files: Vec<File> = queue.into_iter().par_bridge().map(build).collect();
        files.sort_by_cached_key(|file| file.id);
        files
    }

    /// A file that cannot be read or built is taken as empty, with one error that says why.
    fn build(&self, id: FileId, input: &Input) -> File {
        let role = if input.is_externs { FileRole::Externs } else { FileRole::Code };
        let build = |text: String| {
            self.parse(id, Source { path: input.path.clone(), text: text.into(), role })
        };
        let built = match input.load(self.options.charset) {
            Ok(decoded) => catch_panic(id, &input.path, || {
                let mut file = build(decoded.text);
                if self.is_left_out(&file) {
                    return build(String::new());
                }
                report_guesses(&mut file, &decoded.guesses);
                file
            }),
            Err(cause) => {
                let message = format!("cannot read {}: {cause}", input.path);
                Err(Box::new(Diagnostic::new(
                    READ_ERROR,
                    Span::new(id, TextRange::default()),
                    message,
                )))
            }
        };
        built.unwrap_or_else(|error| {
            let mut file = build(String::new());
            file.diagnostics.push(*error);
            file
        })
    }

    /// Reads `source` as its dialect does.
    pub(crate) fn parse(&self, id: FileId, source: Source) -> File {
        let dialect = self.options.types.dialect_of_source(&source);
        let is_node = runs_on_node(dialect);
        let mut options = BuildOptions::default();
        options.strict_mode_input =
            if is_node { self.options.always_strict } else { self.options.strict_mode };
        options.allow_top_level_return = self.options.common_js || is_node;
        options.extra_annotations = self.options.extra_annotations.clone();
        options.flow =
            self.options.types.dialect == Dialect::Flow && dialect != Dialect::TypeScript;
        options.typescript = dialect == Dialect::TypeScript;
        File::build(id, source, &options)
    }

    /// Whether `file` has Closure's `@nocompile`.
    fn is_left_out(&self, file: &File) -> bool {
        let mut tags = file.docs.values().flat_map(|attached| &attached.doc.tags);
        tags.any(|tag| tag.name.name == "nocompile")
            && !runs_on_node(self.options.types.dialect_of(file))
    }
}

/// In a comment a wrong guess at the encoding is harmless; elsewhere it changes the program.
fn report_guesses(file: &mut File, guesses: &[TextRange]) {
    if let Some(&range) = guesses.iter().find(|range| comment_at(file, range.start()).is_none()) {
        let diagnostic =
            Diagnostic::new(INVALID_ENCODING, file.span(range), "this file is not valid UTF-8")
                .with_label("read as Latin-1")
                .with_help("save the file as UTF-8, or name its encoding with --charset");
        file.diagnostics.push(diagnostic);
    }
}
