//! What is known at each point of a body, and how branches, loops and jumps carry it.

mod checks;
mod conditions;
mod control;
mod narrowing;
mod references;
mod siblings;
mod state;

pub(crate) use control::Jump;
pub(crate) use references::{Captured, Reference, References};
pub(crate) use siblings::Siblings;
pub(crate) use state::Flow;
