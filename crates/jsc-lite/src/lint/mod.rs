//! What a pass of your own is made of, and the program that it looks at.
//!
//! The modules hold the engine's own data structures. What they list keeps working, but they do not
//! grow with the engine.

mod engine;
mod registry;

pub use engine::{hir, infer, jsdoc, lower, syntax, types};
pub use jsc_diagnostics::{Code, Diagnostic, Fix, Span, TextRange, TextSize, codes, with_stack};
#[expect(deprecated)]
pub use jsc_lint::Rule;
pub use jsc_lint::{
    Context, Directive, Group, Need, NodeKind, Pass, Policy, ProgramContext, Settings, walk,
};
pub use jsc_lower::{Cause, Origin};
pub use registry::Registry;
