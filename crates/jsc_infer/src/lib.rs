//! Expression types, narrowing and generics, and the mismatches that they show.
//!
//! A body is interpreted once from top to bottom, carrying what is known of each variable and
//! dotted name. Other bodies are never looked into from there: what they declare comes through
//! `jsc_lower`, which calls back into [`Inference`] for the values that have no annotation.

mod assignments;
mod bodies;
mod calls;
mod casts;
mod checker;
mod classes;
pub mod codes;
mod comparisons;
mod contexts;
mod conversions;
mod detached;
mod doubts;
mod elements;
mod enums;
mod expressions;
mod flow;
mod functions;
mod growing_arrays;
mod indexing;
mod jsx;
mod literal_parts;
mod literals;
mod lookup;
mod members;
mod mismatches;
mod missing_properties;
mod operators;
mod origins;
mod output;
mod patterns;
mod readings;
mod results;
mod spreads;
mod statements;
mod variables;

pub use checker::{check_file, relate_file};
pub use detached::Inference;
pub use missing_properties::{BuiltInsWith, Properties, finish};
pub use origins::{Link, Origins, Subject};
pub use output::{FileTypes, Requirement};
