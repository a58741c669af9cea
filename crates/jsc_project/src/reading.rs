//! From inputs to files: reading, decoding and parsing, each file on its own.

use std::cmp::Reverse;
use std::path::Path;
use std::sync::atomic::Ordering;

use jsc_diagnostics::{Diagnostic, FileId, Span, TextRange};
use jsc_hir::{BuildOptions, File, FileRole, FileTraits, Source};
use jsc_lint::codes::SKIPPED_FILE;
use jsc_lint::{INVALID_ENCODING, READ_ERROR, catch_panic};
use rayon::prelude::*;

use crate::detection::{self, Evidence, Survey};
use crate::input::Origin;
use crate::node::runs_on_node;
use crate::{Dialect, Input, Options, Progress, components};

/// How one file is read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Reading {
    /// Its dialect, unless a pragma names another.
    pub(crate) dialect: Dialect,
    pub(crate) traits: FileTraits,
}

impl Reading {
    /// The reading of a file for which nothing is detected.
    pub(crate) fn by_default(options: &Options) -> Self {
        Self { dialect: options.types.dialect, traits: FileTraits::empty() }
    }

    /// The reading that `file` had.
    fn of(file: &File, options: &Options) -> Self {
        let is_detected = file.traits.contains(FileTraits::NODE_STYLE);
        let dialect =
            if is_detected { options.types.dialect_of(file) } else { options.types.dialect };
        Self { dialect, traits: file.traits }
    }

    fn build_options(self, source: &Source, options: &Options) -> BuildOptions {
        let mut types = options.types;
        types.dialect = self.dialect;
        let dialect = types.dialect_of_source(source);
        let is_node = runs_on_node(dialect) || self.traits.contains(FileTraits::NODE_STYLE);
        let mut build = BuildOptions::default();
        build.strict_mode_input = if is_node { options.always_strict } else { options.strict_mode };
        build.allow_top_level_return = options.common_js || is_node;
        build.extra_annotations = options.extra_annotations.clone();
        build.flow = self.dialect == Dialect::Flow && dialect != Dialect::TypeScript;
        build.typescript = dialect == Dialect::TypeScript;
        build
    }

    /// Parses `source`, or the scripts in it if it is a component or a page.
    pub(crate) fn parse(self, id: FileId, source: Source, options: &Options) -> File {
        let build = |source: Source| {
            let build_options = self.build_options(&source, options);
            File::build(id, source, &build_options)
        };
        let mut file = if components::has_scripts(Path::new(&source.path)) {
            components::build(source, build)
        } else {
            build(source)
        };
        file.traits |= self.traits;
        file
    }
}

/// What `file` would be if its text were `text`.
pub fn parse_as(file: &File, text: String, options: &Options) -> File {
    let source =
        Source { path: file.source.path.clone(), text: text.into(), role: file.source.role };
    Reading::of(file, options).parse(file.id, source, options)
}

/// Makes files of inputs.
pub(crate) struct Reader<'a> {
    pub(crate) options: &'a Options,
    progress: &'a Progress,
    /// What is known of the projects that the inputs lie in, if that is to be detected.
    pub(crate) survey: Option<Survey>,
}

/// A file as it was first read, before the other files of its project have had their say.
struct Draft {
    file: File,
    role: FileRole,
    reading: Reading,
    evidence: Evidence,
    /// What was not valid in its encoding.
    guesses: Vec<TextRange>,
    has_text: bool,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(options: &'a Options, progress: &'a Progress) -> Self {
        Self { options, progress, survey: options.detects.then(Survey::default) }
    }

    /// The files of `inputs`, with ids from `first` on.
    pub(crate) fn read_all(&mut self, first: usize, inputs: &[&Input]) -> Vec<File> {
        let Progress { total, parsed, checked } = self.progress;
        for (counter, value) in [(total, first + inputs.len()), (parsed, first), (checked, 0)] {
            counter.store(value, Ordering::Relaxed);
        }
        if let Some(survey) = &mut self.survey {
            inputs.iter().for_each(|input| survey.locate(input));
        }
        // A tree takes many times the room of its text. With the largest first, the others reuse
        // that room, and no thread is left with a large file while the rest have finished.
        let mut queue: Vec<_> = inputs.iter().enumerate().collect();
        queue.par_sort_by_cached_key(|(_, input)| Reverse(input.size()));
        let draft = |(position, input): (usize, &&Input)| {
            let draft = self.draft(FileId::new(first + position), input);
            parsed.fetch_add(1, Ordering::Relaxed);
            draft
        };
        let mut drafts: Vec<Draft> = queue.into_iter().par_bridge().map(draft).collect();
        drafts.sort_by_cached_key(|draft| draft.file.id);

        let readings = match &mut self.survey {
            Some(survey) => {
                let evidence = inputs.iter().zip(&drafts).map(|(&input, it)| (input, &it.evidence));
                survey.decide(&evidence.collect::<Vec<_>>(), Reading::by_default(self.options))
            }
            None => drafts.iter().map(|draft| draft.reading).collect(),
        };
        drafts.into_par_iter().zip(readings).map(|(it, reading)| self.settle(it, reading)).collect()
    }

    /// A file that cannot be read or built is taken as empty, with one finding that says why.
    fn draft(&self, id: FileId, input: &Input) -> Draft {
        let role = if input.is_externs { FileRole::Externs } else { FileRole::Code };
        let source = |text: String| Source { path: input.path.clone(), text: text.into(), role };
        let about_file = |code, message: String| {
            Box::new(Diagnostic::new(code, Span::new(id, TextRange::default()), message))
        };
        let usual = Reading::by_default(self.options);
        let may_skip = self.survey.is_some() && input.origin == Origin::Folder;
        let drafted = match input.load(self.options.charset) {
            Err(cause) => {
                Err(about_file(READ_ERROR, format!("cannot read {}: {cause}", input.path)))
            }
            Ok(decoded) if may_skip && detection::is_minified(&input.path, &decoded.text) => Err(
                about_file(SKIPPED_FILE, format!("{} is minified, and was not read", input.path)),
            ),
            Ok(decoded) => catch_panic(id, &input.path, || {
                let likely = self.survey.as_ref().and_then(|it| it.guess(input, &decoded.text));
                let reading = likely.unwrap_or(usual);
                let file = reading.parse(id, source(decoded.text), self.options);
                let evidence =
                    self.survey.as_ref().map(|_| Evidence::of(&file)).unwrap_or_default();
                Draft { file, role, reading, evidence, guesses: decoded.guesses, has_text: true }
            }),
        };
        drafted.unwrap_or_else(|reason| {
            let (evidence, guesses) = Default::default();
            let file = self.empty(id, source(String::new()), *reason);
            Draft { file, role, reading: usual, evidence, guesses, has_text: false }
        })
    }

    fn empty(&self, id: FileId, source: Source, reason: Diagnostic) -> File {
        let mut file = Reading::by_default(self.options).parse(id, source, self.options);
        file.traits.set(FileTraits::SKIPPED, reason.code == SKIPPED_FILE);
        file.diagnostics.push(reason);
        file
    }

    /// The file of `draft` under `reading`. It is parsed again only if that reads it differently.
    fn settle(&self, draft: Draft, reading: Reading) -> File {
        let Draft { mut file, role, guesses, has_text, .. } = draft;
        if !has_text {
            file.traits |= reading.traits & FileTraits::SUPPORTING;
            return file;
        }
        let (id, path) = (file.id, file.source.path.clone());
        let source = |text: &str| Source { path: path.clone(), text: text.to_owned().into(), role };
        let reparse = |reading: Reading, text: &str| {
            catch_panic(id, &path, || reading.parse(id, source(text), self.options))
                .unwrap_or_else(|reason| self.empty(id, source(""), *reason))
        };
        let way = |reading: Reading| reading.build_options(&file.source, self.options);
        if reading != draft.reading && way(reading) != way(draft.reading) {
            file = reparse(reading, file.whole_text());
        }
        file.traits = reading.traits | (file.traits & FileTraits::EMBEDDED);
        if self.is_left_out(&file) {
            return reparse(reading, "");
        }
        report_guesses(&mut file, &guesses);
        file
    }

    /// Whether `file` has Closure's `@nocompile`.
    fn is_left_out(&self, file: &File) -> bool {
        let mut tags = file.docs.values().flat_map(|attached| &attached.doc.tags);
        tags.any(|tag| tag.name.name == "nocompile") && !loads_as_node(file, self.options)
    }
}

/// Whether `file` uses CommonJS and finds its modules on disk, whatever the options for modules.
pub(crate) fn loads_as_node(file: &File, options: &Options) -> bool {
    file.traits.contains(FileTraits::NODE_STYLE) || runs_on_node(options.types.dialect_of(file))
}

/// In a comment or in markup a wrong guess at the encoding is harmless; elsewhere it changes the
/// program.
fn report_guesses(file: &mut File, guesses: &[TextRange]) {
    let is_code = |range: &&TextRange| {
        file.syntax.comment_at(range.start()).is_none() && !file.text(**range).starts_with(' ')
    };
    if let Some(&range) = guesses.iter().find(is_code) {
        let diagnostic =
            Diagnostic::new(INVALID_ENCODING, file.span(range), "this file is not valid UTF-8")
                .with_label("read as Latin-1")
                .with_help("save the file as UTF-8, or name its encoding with --charset");
        file.diagnostics.push(diagnostic);
    }
}
