//! Released names and shapes that the rest has outgrown.

use jsc_diagnostics::{Name, TextRange};

use crate::{Ident, Tag, TagKind};

/// The former name of [`TypeExprKind`](crate::TypeExprKind).
pub use crate::TypeExprKind as TypeKind;

/// A clause that no tag spells, as the released [`Tag`] holds it. That must have a name, so it gets
/// the usual one of its kind, with an empty range.
pub(crate) fn unspelled(range: TextRange, kind: TagKind) -> Tag {
    let name = match kind {
        TagKind::Template(_) => "template",
        TagKind::This(_) => "this",
        TagKind::Extends(_) => "extends",
        TagKind::Implements(_) => "implements",
        TagKind::Alias(_) => "typedef",
        _ => "type",
    };
    Tag {
        name: Ident { name: Name::from(name), range: TextRange::empty(range.start()) },
        range,
        kind,
    }
}
