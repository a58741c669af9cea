//! JSDoc tags and type expressions: one grammar for Closure's dialect and TypeScript's.
//!
//! Every node keeps its range in the file. Flow's annotations are translated into these same
//! nodes, so later phases know a single notation.

mod doc;
mod transformation;
mod type_expr;
mod visit;

pub use doc::{Doc, DocFlags, DocStyle, Import, ImportedName, Param, Tag, TagKind, TypeAlias};
pub use transformation::Transformation;
pub use type_expr::{
    FunctionParam, FunctionStyle, FunctionType, Ident, Literal, Member, MemberKey, ObjectType,
    Path, TupleElement, TypeExpr, TypeKind, TypeParameter, Variance,
};
