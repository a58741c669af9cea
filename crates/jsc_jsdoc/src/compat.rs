//! Released names of what has since been renamed.

/// The former name of [`TypeExprKind`](crate::TypeExprKind).
pub use crate::TypeExprKind as TypeKind;
