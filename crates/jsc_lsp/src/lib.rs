//! The language server. It is the only crate that knows the protocol.
//!
//! Findings come from a [`jsc_project::Session`], and all other answers from the module `ide`, which
//! speaks of files and offsets. The rest only translates.

mod actions;
mod documents;
mod findings;
mod ide;
mod lines;
mod navigation;
mod project;
mod server;
mod transport;
mod uris;

pub use project::{Allowlist, Configure, Setup, Surroundings};
pub use server::serve;
