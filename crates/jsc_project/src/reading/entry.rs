//! One file as it was read, with enough to parse it in another way without reading it again.

use std::sync::Arc;

use jsc_diagnostics::{Diagnostic, FileId, Span, TextRange};
use jsc_hir::{File, FileRole, FileTraits, Source};
use jsc_lint::codes::SKIPPED_FILE;
use jsc_lint::{INVALID_ENCODING, READ_ERROR, catch_panic};

use super::{Reading, loads_as_node};
use crate::detection::{self, Evidence, Survey};
use crate::{Content, Input, Options, Origin};

/// A file is first parsed by a guess, and settled once the others of its project have had their say.
#[derive(Debug)]
pub(crate) struct Entry {
    input: Input,
    setting: Setting,
    pub(super) evidence: Evidence,
    /// What was not valid in its encoding.
    guesses: Vec<TextRange>,
    text: Text,
    file: Arc<File>,
    /// The one that `file` was made by.
    reading: Reading,
    /// Whether `file` has been handed out.
    is_settled: bool,
    /// Whether its path named a file when it was first read, whatever its content is.
    was_on_disk: bool,
}

/// What the first parse of a file depends on, besides its input and the options.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Setting {
    may_skip: bool,
    is_in_package: bool,
}

impl Setting {
    fn of(input: &Input, survey: Option<&Survey>) -> Self {
        survey.map_or_else(Self::default, |survey| Self {
            may_skip: input.origin == Origin::Folder,
            is_in_package: survey.is_in_package(input),
        })
    }
}

/// Where the text of an [`Entry`] is.
#[derive(Debug)]
enum Text {
    InFile,
    /// Under its present reading, the file is taken as empty.
    SetAside(String),
    /// It could not be read or built, for this reason.
    Lacking(Box<Diagnostic>),
}

impl Entry {
    /// A file that cannot be read or built is taken as empty, with one finding that says why.
    pub(super) fn read(
        id: FileId,
        input: &Input,
        survey: Option<&Survey>,
        options: &Options,
    ) -> Self {
        let mut entry = Self::read_in(Setting::of(input, survey), id, input, options);
        entry.was_on_disk = match input.content {
            Content::OnDisk(_) => !matches!(entry.text, Text::Lacking(_)),
            _ => std::path::Path::new(&input.path).is_file(),
        };
        entry
    }

    fn read_in(setting: Setting, id: FileId, input: &Input, options: &Options) -> Self {
        let about_file = |code, message: String| {
            Box::new(Diagnostic::new(code, Span::new(id, TextRange::default()), message))
        };
        let (usual, detection) = (Reading::by_default(options), options.detects.then_some(()));
        let entry = |file: File, reading, text| Self {
            input: input.clone(),
            setting,
            evidence: Evidence::default(),
            guesses: Vec::new(),
            text,
            file: Arc::new(file),
            reading,
            is_settled: false,
            was_on_disk: false,
        };
        let drafted = match input.load(options.charset) {
            Err(cause) => {
                Err(about_file(READ_ERROR, format!("cannot read {}: {cause}", input.path)))
            }
            Ok(decoded)
                if setting.may_skip && detection::is_minified(&input.path, &decoded.text) =>
            {
                Err(about_file(
                    SKIPPED_FILE,
                    format!("{} is minified, and was not read", input.path),
                ))
            }
            Ok(decoded) => catch_panic(id, &input.path, || {
                let likely =
                    detection.and_then(|()| detection::guess(&decoded.text, setting.is_in_package));
                let reading = likely.unwrap_or(usual);
                let file = reading.parse(id, source(input, decoded.text), options);
                let evidence = detection.map(|()| Evidence::of(&file)).unwrap_or_default();
                Self { evidence, guesses: decoded.guesses, ..entry(file, reading, Text::InFile) }
            }),
        };
        drafted.unwrap_or_else(|reason| {
            entry(empty(id, input, &reason, options), usual, Text::Lacking(reason))
        })
    }

    pub(crate) fn was_on_disk(&self) -> bool {
        self.was_on_disk
    }

    /// Takes `content`, and gives the file that it makes unless that is the present one. There is no
    /// answer if the change may alter what is detected, or if either text cannot be had.
    pub(crate) fn revise(
        &mut self,
        content: Content,
        options: &Options,
    ) -> Option<Option<Arc<File>>> {
        let input = Input { content, ..self.input.clone() };
        let decoded =
            input.load(options.charset).ok().filter(|_| matches!(self.text, Text::InFile))?;
        if decoded.text == self.file.whole_text() && decoded.guesses == self.guesses {
            self.input = input;
            return Some(None);
        }
        let mut new = Self::read_in(self.setting, self.file.id, &input, options);
        let file = new.settle(self.file.id, self.reading, options);
        let is_alike =
            matches!(new.text, Text::InFile) && new.evidence.decides_like(&self.evidence);
        *self = Self { was_on_disk: self.was_on_disk, ..new };
        is_alike.then_some(Some(file))
    }

    /// Whether [`Entry::read`] would give the same for `input`, if the disk has not changed.
    pub(super) fn holds_for(&self, input: &Input, survey: Option<&Survey>) -> bool {
        let Input { path, content, is_externs, origin: _ } = &self.input;
        (path, content, *is_externs) == (&input.path, &input.content, input.is_externs)
            && self.setting == Setting::of(input, survey)
    }

    /// The file with `id` under `reading`. It is parsed again only if that reads it differently.
    pub(super) fn settle(&mut self, id: FileId, reading: Reading, options: &Options) -> Arc<File> {
        if self.file.id != id
            && let Some(file) = Arc::get_mut(&mut self.file)
        {
            file.renumber(id);
        }
        if !self.is_settled || self.file.id != id || self.reading != reading {
            let way = |reading: Reading| reading.build_options(&self.file.source, options);
            if self.is_settled || (self.reading != reading && way(self.reading) != way(reading)) {
                self.replace_file(self.parse(id, reading, options));
            }
            (self.reading, self.is_settled) = (reading, true);
            self.complete(options);
        }
        Arc::clone(&self.file)
    }

    fn parse(&self, id: FileId, reading: Reading, options: &Options) -> File {
        let text = match &self.text {
            Text::InFile => self.file.whole_text(),
            Text::SetAside(text) => text,
            Text::Lacking(reason) => return empty(id, &self.input, reason, options),
        };
        let parse = || reading.parse(id, source(&self.input, text.to_owned()), options);
        catch_panic(id, &self.input.path, parse)
            .unwrap_or_else(|reason| empty(id, &self.input, &reason, options))
    }

    fn replace_file(&mut self, file: File) {
        if matches!(self.text, Text::InFile) && file.whole_text().is_empty() {
            self.text = Text::SetAside(self.file.whole_text().to_owned());
        }
        self.file = Arc::new(file);
    }

    /// Adds to a newly parsed file what follows from its reading.
    fn complete(&mut self, options: &Options) {
        let file = Arc::get_mut(&mut self.file).expect("a new file has not been handed out");
        if let Text::Lacking(_) = self.text {
            file.traits |= self.reading.traits & FileTraits::SUPPORTING;
            return;
        }
        file.traits = self.reading.traits | (file.traits & FileTraits::EMBEDDED);
        if is_left_out(file, options) {
            let blank = self.reading.parse(file.id, source(&self.input, String::new()), options);
            return self.replace_file(blank);
        }
        report_guesses(file, &self.guesses);
    }
}

fn source(input: &Input, text: String) -> Source {
    let role = if input.is_externs { FileRole::Externs } else { FileRole::Code };
    Source { path: input.path.clone(), text: text.into(), role }
}

fn empty(id: FileId, input: &Input, reason: &Diagnostic, options: &Options) -> File {
    let mut file = Reading::by_default(options).parse(id, source(input, String::new()), options);
    file.traits.set(FileTraits::SKIPPED, reason.code == SKIPPED_FILE);
    let mut reason = reason.clone();
    reason.span.file = id;
    file.diagnostics.push(reason);
    file
}

/// Whether `file` has Closure's `@nocompile`.
fn is_left_out(file: &File, options: &Options) -> bool {
    let mut tags = file.docs.values().flat_map(|attached| &attached.doc.tags);
    tags.any(|tag| tag.name.name == "nocompile") && !loads_as_node(file, options)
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
