//! How to read and link the inputs.

use jsc_hir::ModuleResolution;

use crate::{Charset, ModuleLookup, TypeOptions};

/// All that decides which program some inputs make.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// The typing rules, which also say how a file is written.
    pub types: TypeOptions,
    /// Whether types will be checked. If so, declarations come before the code that they describe.
    pub checks_types: bool,
    /// Whether to work out from each file and its project how it is loaded and annotated.
    pub detects: bool,
    /// Whether the web platform is declared besides ECMAScript.
    pub has_browser: bool,
    /// The encoding of files without a byte-order mark.
    pub charset: Charset,
    /// Whether scripts of Closure's dialect are in strict mode without saying so.
    pub strict_mode: bool,
    /// The same for scripts of TypeScript's and Flow's.
    pub always_strict: bool,
    /// Tags that are not to be reported as unknown.
    pub extra_annotations: Vec<String>,
    /// Which inputs are kept, if not all.
    pub pruning: Option<Pruning>,
    /// How an import names a file.
    pub module_resolution: ModuleResolution,
    /// Where files of TypeScript's and Flow's dialects find modules and declarations.
    pub module_lookup: ModuleLookup,
    /// Folders that are left out of a file's module path.
    pub module_roots: Vec<String>,
    /// Prefixes of imported paths, each with what replaces it. The longest that fits is taken.
    pub import_prefixes: Vec<(String, String)>,
    /// Whether Polymer's calls, classes and behaviors declare elements and their properties.
    pub polymer: bool,
    /// Whether Chromium's `cr.define` and its kin declare names.
    pub chrome: bool,
    /// Whether `require` and `module.exports` make modules.
    pub common_js: bool,
    /// The fields of a `package.json` that may name its main file, best first.
    pub package_entry_names: Vec<String>,
}

/// Keeps only externs, the entry points, and what they depend on.
#[derive(Clone, Debug, Default)]
pub struct Pruning {
    /// Each is a file's path, or `goog:` and a namespace.
    pub entry_points: Vec<String>,
    /// Whether every script that provides no namespace is an entry point too.
    pub keeps_scripts: bool,
}
