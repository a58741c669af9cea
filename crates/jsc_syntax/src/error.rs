//! Syntax errors and their codes.

use jsc_diagnostics::{Code, Diagnostic, FileId, Span, TextRange};

jsc_diagnostics::codes! {
    /// The text is not valid JavaScript.
    PARSE_ERROR,
}

/// A place where the text breaks the grammar or one of the language's early-error rules.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SyntaxError {
    /// The kind of error.
    pub code: Code,
    /// Where it is. The range is empty at the end of the file.
    pub range: TextRange,
    /// What is wrong.
    pub message: String,
    /// Another place that explains it, such as an earlier declaration.
    pub related: Option<(TextRange, &'static str)>,
    /// What to do about it.
    pub help: Option<&'static str>,
}

impl SyntaxError {
    /// The error as a finding in `file`.
    pub fn to_diagnostic(&self, file: FileId) -> Diagnostic {
        let mut diagnostic = Diagnostic::new(self.code, Span::new(file, self.range), &self.message);
        if let Some((range, text)) = self.related {
            diagnostic = diagnostic.with_related(Span::new(file, range), text);
        }
        diagnostic.help = self.help.map(str::to_owned);
        diagnostic
    }
}
