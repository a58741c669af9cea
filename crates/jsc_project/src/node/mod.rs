//! What TypeScript and Flow find on disk besides their inputs: the modules that these import, and
//! declarations of global names.

mod ambient;
mod file_system;
mod finder;
mod flow;
mod imports;
mod loader;
mod lookup;
mod manifests;
mod resolver;
mod specifiers;
mod versions;

use std::path::Path;

pub(crate) use self::ambient::references;
pub(crate) use self::imports::follow_imports;
pub(crate) use self::lookup::{Build, Resolution};
pub use self::lookup::{ModuleLookup, Search};
pub(crate) use self::specifiers::specifiers;
use crate::Dialect;

/// Whether the tool of `dialect` takes CommonJS and Node's resolution for granted.
pub(crate) fn runs_on_node(dialect: Dialect) -> bool {
    matches!(dialect, Dialect::TypeScript | Dialect::Flow)
}

pub(crate) fn has_extension(path: &Path, extensions: &[&str]) -> bool {
    path.extension().is_some_and(|it| extensions.iter().any(|known| it.eq_ignore_ascii_case(known)))
}

/// Whether `path` names JavaScript.
pub fn is_javascript(path: &Path) -> bool {
    has_extension(path, &["js", "mjs", "cjs", "jsx"])
}

/// Whether `path` names TypeScript source or declarations.
pub fn is_typescript(path: &Path) -> bool {
    has_extension(path, &["ts", "mts", "cts", "tsx"])
}
