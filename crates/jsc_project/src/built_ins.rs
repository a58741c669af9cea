//! Which built-in declarations a program has.
//!
//! A program has one `Array`, so that its files can pass arrays to each other whatever their
//! dialects. It is the one of the declaration files if TypeScript's rules are the only ones that
//! anything is checked by, or are the run's own.

use std::sync::Arc;

use jsc_externs::{Libraries, Library};
use jsc_hir::{BuiltIn, File, FileRole};
use jsc_lower::Pragmas;

use crate::node::references;
use crate::{Dialect, Options};

/// The built-ins that are written as externs, and those that are written as declaration files.
pub(crate) struct BuiltIns {
    pub(crate) externs: Vec<BuiltIn>,
    pub(crate) declared: Vec<BuiltIn>,
}

impl BuiltIns {
    /// `has_node_files` says whether any of `files` finds its modules on disk.
    pub(crate) fn of(files: &[Arc<File>], has_node_files: bool, options: &Options) -> Self {
        let code =
            || files.iter().filter(|it| it.outline().is_none() && it.source.role == FileRole::Code);
        let is_typescript = |file: &File| options.types.dialect_of(file) == Dialect::TypeScript;
        let is_own_dialect = options.types.dialect == Dialect::TypeScript;
        let asks = |file: &File| {
            is_own_dialect
                || options.checks_types
                || Pragmas::of(&file.source.text).typescript == Some(true)
        };
        let checks_typescript = code().any(|it| is_typescript(it) && asks(it));
        let checks_others =
            || code().any(|it| !is_typescript(it) && (options.checks_types || it.is_flow));
        let prefers_declared = match options.types.built_ins {
            Some(dialect) => dialect == Dialect::TypeScript,
            None => checks_typescript && (is_own_dialect || !checks_others()),
        };

        let has_externs = !prefers_declared
            || files.iter().any(|it| it.outline().is_none() && !is_typescript(it));
        let externs = jsc_externs::CHUNKS.iter().filter(|chunk| match chunk.library {
            Library::EcmaScript => has_externs,
            Library::Browser => has_externs && options.has_browser,
            Library::TypeScript => has_node_files && !prefers_declared,
        });
        let externs = externs.map(|chunk| BuiltIn { name: chunk.name, source: chunk.source });

        // Dependencies' declarations need the names that the externs lack in any case.
        let is_needed =
            prefers_declared || checks_typescript && files.iter().any(|it| it.outline().is_some());
        let chunks = if is_needed { libraries(files, options).chunks() } else { &[] };
        let declared =
            chunks.iter().filter(|it| prefers_declared || jsc_externs::chunk(it.0).is_none());
        let declared = declared.map(|&(name, source)| BuiltIn { name, source });
        Self { externs: externs.collect(), declared: declared.collect() }
    }
}

/// Those that the configuration names, and any `/// <reference lib>`.
fn libraries(files: &[Arc<File>], options: &Options) -> Libraries {
    let configured = match &options.module_lookup.search.libraries {
        Some(names) => names.iter().map(String::as_str).collect(),
        None => vec!["esnext", "dom"],
    };
    let referenced = files.iter().flat_map(|file| references(&file.source.text));
    let referenced = referenced.filter_map(|(key, name)| (key == "lib").then_some(name));
    // Nothing can be checked without the oldest edition.
    let names = configured.into_iter().filter(|it| options.has_browser || *it != "dom");
    let names = names.chain(referenced).chain(["es5"]);
    names.fold(Libraries::default(), |all, name| all.with(name).unwrap_or(all))
}
