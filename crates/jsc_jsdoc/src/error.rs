//! Faults in the syntax of annotations.

use jsc_diagnostics::{Code, Diagnostic, FileId, Name, Span, TextRange};

/// The codes of faults in annotations.
pub mod codes {
    jsc_diagnostics::codes! {
        /// A type or a tag is malformed, repeated, or at odds with another tag.
        TYPE_PARSE_ERROR,
        /// A tag is not known.
        BAD_JSDOC_ANNOTATION,
        /// A comment gives more than one visibility.
        DUPLICATE_VISIBILITY,
    }
}

/// One fault in a comment or a type.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DocError {
    /// What sort of fault it is.
    pub kind: DocErrorKind,
    /// Where it is.
    pub range: TextRange,
    /// What is wrong.
    pub message: String,
    /// The earlier tag or name that it clashes with.
    pub earlier: Option<TextRange>,
}

/// The sorts of [`DocError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum DocErrorKind {
    /// A type fits neither dialect.
    MalformedType,
    /// A type is nested deeper than [`crate::MAX_TYPE_DEPTH`].
    TooDeep,
    /// A tag lacks a part, or has one of the wrong form.
    MalformedTag,
    /// A tag, or a name that it declares, is given twice.
    Repeated,
    /// Two tags cannot describe the same thing.
    Conflict,
    /// A second `@private`, `@protected`, `@package` or `@public`.
    SecondVisibility,
    /// A tag that neither dialect knows, with its name.
    UnknownTag(Name),
}

impl DocErrorKind {
    /// The code that it is reported under.
    pub fn code(self) -> Code {
        match self {
            Self::UnknownTag(_) => codes::BAD_JSDOC_ANNOTATION,
            Self::SecondVisibility => codes::DUPLICATE_VISIBILITY,
            _ => codes::TYPE_PARSE_ERROR,
        }
    }

    /// Whether TypeScript lets it pass.
    pub fn is_closure_only(self) -> bool {
        !matches!(self, Self::MalformedType | Self::TooDeep | Self::MalformedTag)
    }
}

impl DocError {
    pub(crate) fn new(kind: DocErrorKind, range: TextRange, message: impl Into<String>) -> Self {
        Self { kind, range, message: message.into(), earlier: None }
    }

    pub(crate) fn after(mut self, earlier: TextRange) -> Self {
        self.earlier = Some(earlier);
        self
    }

    /// This fault as a finding in `file`.
    pub fn into_diagnostic(self, file: FileId) -> Diagnostic {
        let mut finding =
            Diagnostic::new(self.kind.code(), Span::new(file, self.range), self.message);
        if let Some(earlier) = self.earlier {
            finding = finding.with_related(Span::new(file, earlier), "the other one is here");
        }
        match self.kind {
            DocErrorKind::MalformedType | DocErrorKind::MalformedTag => finding,
            DocErrorKind::TooDeep => finding.with_help("name an inner part with @typedef"),
            DocErrorKind::Repeated | DocErrorKind::Conflict | DocErrorKind::SecondVisibility => {
                finding.with_help("keep only one of the two")
            }
            DocErrorKind::UnknownTag(name) => finding.with_help(format!(
                "correct the spelling, or allow it with --extra_annotation_name={name}"
            )),
        }
    }
}
