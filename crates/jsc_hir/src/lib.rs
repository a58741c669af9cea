//! The program in the form that analyses work on.
//!
//! Each syntax tree is walked once into the arenas of a [`File`], which depends on that file
//! alone.

mod body;
mod build;
mod file;

pub use body::*;
pub use build::BuildOptions;
pub use file::{File, FileRole, Source};
