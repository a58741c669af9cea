//! The kinds of tokens and nodes.

mod generated;

pub use generated::SyntaxKind;

impl SyntaxKind {
    /// Whether this is whitespace or a comment.
    #[inline]
    pub fn is_trivia(self) -> bool {
        self < Self::Eof
    }

    /// Whether this is a comment of any kind.
    #[inline]
    pub fn is_comment(self) -> bool {
        self.is_trivia() && self != Self::Whitespace
    }

    /// Whether this can name a property.
    #[inline]
    pub(crate) fn is_word(self) -> bool {
        self == Self::Ident || self.is_keyword()
    }

    /// Whether this can name a variable, at least in sloppy code.
    #[inline]
    pub(crate) fn is_identifier(self) -> bool {
        self == Self::Ident || self.is_keyword() && !self.is_reserved()
    }

    /// Whether this is a keyword that can never name a variable.
    #[rustfmt::skip]
    pub(crate) fn is_reserved(self) -> bool {
        use SyntaxKind::*;
        matches!(
            self,
            BreakKw | CaseKw | CatchKw | ClassKw | ConstKw | ContinueKw | DebuggerKw | DefaultKw
                | DeleteKw | DoKw | ElseKw | EnumKw | ExportKw | ExtendsKw | FalseKw | FinallyKw
                | ForKw | FunctionKw | IfKw | ImportKw | InKw | InstanceofKw | NewKw | NullKw
                | ReturnKw | SuperKw | SwitchKw | ThisKw | ThrowKw | TrueKw | TryKw | TypeofKw
                | VarKw | VoidKw | WhileKw | WithKw
        )
    }

    #[inline]
    pub(crate) fn from_raw(raw: rowan::SyntaxKind) -> Self {
        Self::ALL[usize::from(raw.0)]
    }

    #[inline]
    pub(crate) fn to_raw(self) -> rowan::SyntaxKind {
        rowan::SyntaxKind(self as u16)
    }
}
