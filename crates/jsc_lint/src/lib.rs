//! The lint framework of jsc-lite. It holds no pass.
//!
//! A [`Pass`] owns some diagnostic codes and belongs to [`Group`]s; the [`Registry`] holds them
//! all. [`Levels`] turns a user's [`Settings`] into a [`Level`] for each code, and a [`Run`]
//! computes what the enabled passes need, runs them, and returns the [`Finding`]s that are not
//! suppressed.

pub mod api;
mod chunks;
mod closure_codes;
pub mod codes;
mod compat;
mod context;
mod finding;
mod given;
mod groups;
mod hooks;
mod internal_error;
mod levels;
mod node_kind;
mod option;
mod pass;
mod per_file;
mod policy;
mod registry;
mod runner;
mod suppression;
mod typescript_numbers;
mod walk;

pub use chunks::Chunks;
pub use codes::{INTERNAL_ERROR, INVALID_ENCODING, READ_ERROR};
#[expect(deprecated)]
pub use compat::Rule;
pub use context::{Context, ProgramContext};
pub use finding::{Finding, Omission};
pub use groups::Group;
pub use internal_error::catch_panic;
pub use levels::{Level, Levels, Settings, UnknownName};
pub use node_kind::NodeKind;
pub use option::{BadOption, DeclaredOption, PassOption};
pub use pass::{Need, Pass};
pub use policy::Policy;
pub use registry::Registry;
pub use runner::{Coverage, Memory, Outcome, Rubric, Run};
pub use suppression::directives::Directive;
pub use typescript_numbers::TypeScriptNumber;
pub use walk::walk;
