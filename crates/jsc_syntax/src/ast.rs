//! Typed views of the tree, generated from `js.ungram`.
//!
//! Every accessor of a single child returns an `Option`, since the source may be broken.

mod extensions;
mod generated;

use jsc_diagnostics::TextRange;

pub use extensions::PatternParts;
pub use generated::*;

use crate::Node;

/// A typed view of a [`Node`].
pub trait AstNode<'a>: Copy {
    /// Views `node` as this type, if its kind fits.
    fn cast(node: Node<'a>) -> Option<Self>;

    /// The untyped node.
    fn syntax(self) -> Node<'a>;

    /// Where the node is in the file, without the comments around it.
    #[inline]
    fn range(self) -> TextRange {
        self.syntax().range()
    }
}
