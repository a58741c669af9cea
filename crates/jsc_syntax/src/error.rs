//! Syntax errors and their codes.

use jsc_diagnostics::{Code, Diagnostic, FileId, Span, TextRange};

jsc_diagnostics::codes! {
    /// The text is not valid JavaScript.
    PARSE_ERROR,
    /// Two parameters of a function have one name.
    DUPLICATE_PARAM,
    /// A `let`, `const`, class or import shares its name with another declaration in its scope.
    REDECLARED_VARIABLE_ERROR,
    /// `010` or `'\1'` in a script that is only assumed to be strict. Closure makes it a warning.
    INVALID_OCTAL_LITERAL,
    /// `with` in a script that is only assumed to be strict.
    USE_OF_WITH,
    /// `delete a` in a script that is only assumed to be strict.
    DELETE_VARIABLE,
    /// A declaration of `eval` in a script that is only assumed to be strict.
    EVAL_DECLARATION,
    /// An assignment to `eval` in a script that is only assumed to be strict.
    EVAL_ASSIGNMENT,
    /// A declaration of `arguments` in a script that is only assumed to be strict.
    ARGUMENTS_DECLARATION,
    /// An assignment to `arguments` in a script that is only assumed to be strict.
    ARGUMENTS_ASSIGNMENT,
    /// `super()` is outside the constructor of a subclass.
    INVALID_SUPER_CALL,
    /// The same in a method, where `super.method()` may be meant.
    INVALID_SUPER_CALL_WITH_SUGGESTION,
    /// `super.name` is outside any method.
    INVALID_SUPER_ACCESS,
    /// A `let`, `const`, class or function is the whole body of a branch or loop.
    DECLARATION_NOT_DIRECTLY_IN_BLOCK,
    /// An ES module exports one name twice.
    DUPLICATE_EXPORT,
    /// A class or function shares its name with another declaration, or a global `let` or `const`
    /// with one in another script.
    BLOCK_SCOPED_DECL_MULTIPLY_DECLARED_ERROR,
    /// A regular expression is malformed.
    MALFORMED_REGEXP,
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
    /// Whether the code is valid as it stands, and wrong only because
    /// [`ParseOptions::strict`](crate::ParseOptions::strict) holds it to strict mode.
    pub is_from_assumed_strictness: bool,
    /// Whether it is the second export of one name, which TypeScript also reports at the first.
    pub is_repeated_export: bool,
    /// The code that Closure Compiler has for it, where that is not `code`.
    pub closure_code: Option<Code>,
    /// The number under which TypeScript reports it, where one is known.
    pub typescript_number: Option<u32>,
}

impl SyntaxError {
    pub(crate) fn new(range: TextRange, message: impl Into<String>) -> Self {
        Self {
            code: PARSE_ERROR,
            range,
            message: message.into(),
            related: None,
            help: None,
            is_from_assumed_strictness: false,
            is_repeated_export: false,
            closure_code: None,
            typescript_number: None,
        }
    }

    pub(crate) fn numbered(self, number: u32) -> Self {
        Self { typescript_number: Some(number), ..self }
    }

    pub(crate) fn with_code(self, code: Code) -> Self {
        Self { code, ..self }
    }

    pub(crate) fn in_closure(self, code: Code) -> Self {
        Self { closure_code: Some(code), ..self }
    }

    pub(crate) fn with_related(self, range: TextRange, text: &'static str) -> Self {
        Self { related: Some((range, text)), ..self }
    }

    pub(crate) fn with_help(self, help: &'static str) -> Self {
        Self { help: Some(help), ..self }
    }

    /// The error as a finding in `file`.
    pub fn to_diagnostic(&self, file: FileId) -> Diagnostic {
        let mut diagnostic = Diagnostic::new(self.code, Span::new(file, self.range), &self.message);
        if let Some((range, text)) = self.related {
            diagnostic = diagnostic.with_related(Span::new(file, range), text);
        }
        diagnostic.typescript_number = self.typescript_number;
        diagnostic.help = self.help.map(str::to_owned);
        diagnostic
    }
}
