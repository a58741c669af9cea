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

    #[inline]
    pub(crate) fn from_raw(raw: rowan::SyntaxKind) -> Self {
        Self::ALL[usize::from(raw.0)]
    }

    #[inline]
    pub(crate) fn to_raw(self) -> rowan::SyntaxKind {
        rowan::SyntaxKind(self as u16)
    }
}
