//! The interned type graph: what types are, how they relate, and how they print.
//!
//! This crate knows no syntax. A [`Type`] is a `u32`, a nominal type refers to its declaration by
//! an opaque [`DeclId`], and whatever a declaration says comes lazily through [`Declarations`].
//! Where dialects differ, the code asks a [`Rules`] value.

mod ancestors;
mod cache;
mod computed;
mod declarations;
mod enums;
pub mod es4;
mod expansion;
mod graph;
mod guards;
mod inference;
mod intersection;
mod iteration;
mod kind;
mod members;
mod mixed;
mod narrow;
mod operators;
mod parameters;
mod print;
mod protocols;
mod relation;
mod rules;
mod shortcuts;
mod store;
mod substitute;
mod subtypes;
mod tuples;
mod unify;
mod union;
mod utilities;

pub use computed::{Casing, Computation, Conditional, Form, Mapped};
pub use declarations::{BuiltInClass, Class, ClassFlags, Declarations, Side, Variance};
pub use graph::{Graph, Memo};
pub use inference::Inference;
pub use iteration::Iteration;
pub use kind::*;
pub use members::Member;
pub use narrow::Typeof;
pub use print::Spelling;
pub use relation::{Derivation, Position, Reason};
pub use rules::Rules;
pub use shortcuts::Shortcuts;
pub use store::TypeStore;
pub use substitute::Substitution;
pub use unify::Unifier;
pub use utilities::Utility;
