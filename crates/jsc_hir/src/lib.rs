//! The program in the form that analyses work on.
//!
//! Each syntax tree is walked once into the arenas of a [`File`], which depends on that file
//! alone. So does its [`Summary`] of declarations. [`Program::link`] then joins the summaries.

mod ambient;
mod body;
mod build;
pub mod codes;
mod declared;
mod file;
mod link;
mod members;
mod names;
mod polymer;
mod program;
mod resolve;
mod revision;
mod summary;
mod symbol;

pub use body::*;
pub use build::BuildOptions;
pub use declared::item_scope;
pub use file::{File, FileRole, FileTraits, Source, Syntax};
pub use link::{LinkOptions, ModuleResolution, ModuleTarget};
pub use program::{BuiltIn, Program};
pub use resolve::Meaning;
pub use revision::{Confinement, Exposure, Readers};
pub use summary::{Dependency, DependencyKind, Extension, ModuleKind, Summary};
pub use symbol::{Declaration, DeclarationFlags, DeclarationKind, Helper, Slot, Symbol, SymbolId};
