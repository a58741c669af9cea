//! The result of a check.

use std::ops::Range;
use std::panic::UnwindSafe;
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use jsc_diagnostics::{FileId, Span, TextSize};
use jsc_hir::Program;
use jsc_lint::{Coverage, Finding, Level, Omission};

use crate::lines::{LineIndex, Position};

/// What a check found, with the files that it refers to.
#[derive(Debug)]
pub struct Report {
    pub(crate) program: Arc<Program>,
    pub(crate) findings: Vec<Finding>,
    pub(crate) omissions: Vec<Omission>,
    pub(crate) notes: Vec<String>,
    pub(crate) coverage: Option<Coverage>,
    pub(crate) given_up: usize,
    pub(crate) timings: Vec<(&'static str, Duration)>,
    /// One for each input and built-in, made when a place in it is first asked for.
    pub(crate) lines: Vec<OnceLock<LineIndex>>,
}

// A report only reads the program that it shares. What that fills in on demand is whole or absent.
impl UnwindSafe for Report {}

/// A [`Span`] as people and editors name it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location<'a> {
    /// The file's path as it was given.
    pub path: &'a str,
    /// The first character.
    pub start: Position,
    /// Just past the last character.
    pub end: Position,
}

impl Report {
    /// A report that says nothing but `findings`.
    pub(crate) fn of(program: Arc<Program>, findings: Vec<Finding>) -> Self {
        let lines = std::iter::repeat_with(OnceLock::new).take(program.file_count()).collect();
        let (omissions, notes, coverage, given_up, timings) = Default::default();
        Self { program, findings, omissions, notes, coverage, given_up, timings, lines }
    }

    /// The warnings and errors, in the order of the inputs and then by place.
    pub fn findings(&self) -> &[Finding] {
        &self.findings
    }

    /// How many findings are of `level`.
    pub fn count(&self, level: Level) -> usize {
        self.findings.iter().filter(|finding| finding.level == level).count()
    }

    /// Remarks on the run itself, such as checks that were asked for and did not run.
    pub fn notes(&self) -> &[String] {
        &self.notes
    }

    /// How much of each kind was not read. The group [`Omission::GROUP`] makes findings of it.
    pub fn omissions(&self) -> &[Omission] {
        &self.omissions
    }

    /// How many expressions have a known type, if inference ran.
    pub fn coverage(&self) -> Option<Coverage> {
        self.coverage
    }

    /// How many expressions have no known type by the checker's own doing: because of a form that
    /// it does not model, a cycle or a limit. A fault in their use is missed.
    pub fn given_up(&self) -> usize {
        self.given_up
    }

    /// How many files were checked.
    pub fn file_count(&self) -> usize {
        self.program.files().filter(|file| file.is_checked()).count()
    }

    /// The file, lines and columns of a span in one of this report's findings.
    pub fn locate(&self, span: Span) -> Location<'_> {
        let lines = self.lines(span.file);
        Location {
            path: &self.program.file(span.file).source.path,
            start: lines.position(span.range.start().into()),
            end: lines.position(span.range.end().into()),
        }
    }

    /// The line on which `span` starts, and the part of that line which it covers.
    pub(crate) fn first_line(&self, span: Span) -> (&str, Range<usize>) {
        let line = self.lines(span.file).line_around(span.range.start().into());
        let text = &self.program.file(span.file).whole_text()[line.clone()];
        let within = |offset: TextSize| text.floor_char_boundary(usize::from(offset) - line.start);
        (text, within(span.range.start())..within(span.range.end()))
    }

    fn lines(&self, file: FileId) -> &LineIndex {
        self.lines[file.index()]
            .get_or_init(|| LineIndex::new(self.program.file(file).whole_text()))
    }
}
