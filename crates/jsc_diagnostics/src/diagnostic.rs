use std::fmt;

use crate::{Span, TextRange};

/// The stable identifier of one kind of finding, such as `JSC_TYPE_MISMATCH`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Code(&'static str);

impl Code {
    /// The code spelled `name`.
    pub const fn new(name: &'static str) -> Self {
        Self(name)
    }

    /// The spelling that users see.
    pub const fn as_str(self) -> &'static str {
        self.0
    }
}

impl fmt::Display for Code {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0)
    }
}

/// Declares [`Code`] constants: `codes! { /** Docs. */ TYPE_MISMATCH }` is `JSC_TYPE_MISMATCH`.
#[macro_export]
macro_rules! codes {
    ($($(#[$docs:meta])* $name:ident),* $(,)?) => {
        $(
            $(#[$docs])*
            pub const $name: $crate::Code = $crate::Code::new(concat!("JSC_", stringify!($name)));
        )*
    };
}

/// One finding: what is wrong, where, why, and what to do.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The kind of finding.
    pub code: Code,
    /// What is wrong. Further lines give detail, such as the found and required types.
    pub message: String,
    /// Where it is reported.
    pub span: Span,
    /// A few words to show under `span`.
    pub label: Option<String>,
    /// Other places that explain it, perhaps in other files.
    pub related: Vec<Label>,
    /// What to do about it.
    pub help: Option<String>,
    /// A mechanical repair that keeps the program's meaning.
    pub fix: Option<Fix>,
    /// TypeScript's number for it, if that is not the usual one for its code.
    pub typescript_number: Option<u32>,
}

impl Diagnostic {
    /// A finding with only its essentials.
    pub fn new(code: Code, span: Span, message: impl Into<String>) -> Self {
        let message = message.into();
        let (label, related, help, fix, typescript_number) = Default::default();
        Self { code, message, span, label, related, help, fix, typescript_number }
    }

    /// Says under which number TypeScript reports the same, such as 2345.
    #[must_use]
    pub fn with_typescript_number(self, number: u32) -> Self {
        Self { typescript_number: Some(number), ..self }
    }

    /// Sets the words shown under the reported place.
    #[must_use]
    pub fn with_label(mut self, text: impl Into<String>) -> Self {
        self.label = Some(text.into());
        self
    }

    /// Points at another place that explains the finding.
    #[must_use]
    pub fn with_related(mut self, span: Span, text: impl Into<String>) -> Self {
        self.related.push(Label { span, text: text.into() });
        self
    }

    /// Says what to do.
    #[must_use]
    pub fn with_help(mut self, text: impl Into<String>) -> Self {
        self.help = Some(text.into());
        self
    }

    /// Offers a repair.
    #[must_use]
    pub fn with_fix(mut self, fix: Fix) -> Self {
        self.fix = Some(fix);
        self
    }
}

/// A remark on a place other than the reported one.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Label {
    /// The place.
    pub span: Span,
    /// The remark.
    pub text: String,
}

/// Edits to the reported file that are applied all together or not at all.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Fix {
    /// The edits, which do not overlap.
    pub edits: Vec<Edit>,
}

impl Fix {
    /// Replaces `range` with `text`. An empty range inserts, and an empty text deletes.
    pub fn replace(range: TextRange, text: impl Into<String>) -> Self {
        Self { edits: Vec::new() }.and_replace(range, text)
    }

    /// Adds another edit.
    #[must_use]
    pub fn and_replace(mut self, range: TextRange, text: impl Into<String>) -> Self {
        self.edits.push(Edit { range, text: text.into() });
        self
    }
}

/// One replacement of text.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Edit {
    /// The bytes to remove.
    pub range: TextRange,
    /// What takes their place.
    pub text: String,
}
