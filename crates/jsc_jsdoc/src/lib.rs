//! JSDoc tags and type expressions: one grammar for Closure's dialect and TypeScript's.
//!
//! Every node keeps its range in the file. Readers of other notations build these same nodes
//! through an [`Annotation`], so later phases know one model of a declaration.

mod annotation;
mod compat;
mod computed;
pub mod declarations;
mod doc;
mod error;
mod lexer;
mod print;
mod tags;
mod transformation;
mod type_expr;
mod types;
mod visit;

pub use annotation::Annotation;
pub use compat::TypeKind;
pub use computed::Computed;
pub use doc::{Doc, DocFlags, DocStyle, Import, ImportedName, Param, Tag, TagKind, TypeAlias};
pub use error::{DocError, DocErrorKind, codes};
pub use tags::{parse_doc, parse_inline_doc};
pub use transformation::Transformation;
pub use type_expr::{
    FunctionParam, FunctionStyle, FunctionType, Ident, Literal, Member, MemberKey, ObjectType,
    Path, TupleElement, TypeExpr, TypeExprKind, TypeParameter, Variance, literal_name,
};
pub use types::{MAX_TYPE_DEPTH, Notation, parse_type};
