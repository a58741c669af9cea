//! From annotations and declarations to types: lazily, one declaration at a time, and safely in
//! the face of cycles.
//!
//! A [`Database`] holds what all threads share, and each thread works through a [`Lowering`].
//! Where a declaration has no annotation, lowering asks an [`Inferrer`]. Without one the type is
//! unknown, so a pass that reads only annotations never pays for inference.

mod annotation;
mod answers;
mod classes;
pub mod codes;
mod computed;
mod computed_members;
mod constructors;
mod database;
mod declared;
mod definition;
mod dialect;
mod digest;
mod inferred;
mod intrinsics;
mod members;
mod memos;
mod named;
mod names;
mod origins;
mod params;
mod polymer;
mod pragmas;
mod query;
mod signatures;
mod stated;
mod string_form;
mod structures;
mod tags;
mod transformation;
mod type_parameters;
mod unknown;
mod values;

pub use annotation::Site;
pub use database::{Database, Inferrer, Lowering, decl_id, place_id, symbol_id};
pub use definition::Definition;
pub use dialect::{Dialect, TypeOptions};
pub use digest::is_plain_function;
pub use names::Resolution;
pub use pragmas::Pragmas;
pub use signatures::ParamAnnotation;
pub use unknown::{Cause, Origin, Route, Step};
