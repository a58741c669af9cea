//! Which file on disk a specifier names.

use std::path::{Path, PathBuf};

use oxc_resolver::{ResolveError, ResolveOptions, ResolverGeneric};

use super::file_system::Disk;
use super::is_typescript;
use crate::paths;

/// Where TypeScript's and Flow's files look for modules and declarations, besides where Node does.
/// Relative paths start at the working folder.
#[derive(Clone, Debug, Default)]
pub struct ModuleLookup {
    /// TypeScript's `baseUrl`: a folder in which any specifier that is not a path may lie.
    pub base_url: Option<PathBuf>,
    /// TypeScript's `paths`: a pattern with at most one `*`, and the places that it stands for.
    pub paths: Vec<(String, Vec<PathBuf>)>,
    /// TypeScript's `types`: the packages that declare global names. By default, all in the roots.
    pub types: Option<Vec<String>>,
    /// TypeScript's `typeRoots`. By default, each `node_modules/@types` from `project` upwards.
    pub type_roots: Option<Vec<PathBuf>>,
    /// The folder of the project's configuration.
    pub project: PathBuf,
}

/// How a module is asked for, which selects among the `exports` of a package.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Request {
    Import,
    Require,
}

/// A module that a file asks for.
#[derive(Clone, Copy)]
pub(super) struct Wanted<'a> {
    pub(super) specifier: &'a str,
    pub(super) request: Request,
    /// Whether the JavaScript that would run comes before the declarations that describe it.
    pub(super) prefers_code: bool,
}

pub(super) enum Resolved {
    File(PathBuf),
    /// One of Node's own modules.
    BuiltIn,
}

pub(super) struct Resolver<'a> {
    pub(super) lookup: &'a ModuleLookup,
    pub(super) current_folder: PathBuf,
    /// Each has one for each [`Request`].
    for_types: [ResolverGeneric<Disk>; 2],
    for_code: [ResolverGeneric<Disk>; 2],
}

impl<'a> Resolver<'a> {
    pub(super) fn new(lookup: &'a ModuleLookup) -> Self {
        let cache = ResolverGeneric::new_with_file_system(Disk, options_for_types("import"));
        let pair = |options: fn(&str) -> ResolveOptions| {
            ["import", "require"].map(|condition| cache.clone_with_options(options(condition)))
        };
        let (for_types, for_code) = (pair(options_for_types), pair(options_for_code));
        Self { lookup, current_folder: paths::current_folder(), for_types, for_code }
    }

    pub(super) fn absolute(&self, path: impl AsRef<Path>) -> PathBuf {
        paths::normalise(self.current_folder.join(path))
    }

    /// What a file in the absolute `folder` of a project with `lookup` gets for `wanted`.
    pub(super) fn resolve(
        &self,
        folder: &Path,
        wanted: Wanted<'_>,
        lookup: &ModuleLookup,
    ) -> Option<Resolved> {
        let with = |resolvers: &[_; 2]| {
            self.search(&resolvers[wanted.request as usize], folder, wanted.specifier, lookup)
        };
        let code = wanted.prefers_code.then(|| with(&self.for_code)).flatten();
        let is_code = |found: &Resolved| !matches!(found, Resolved::File(it) if is_typescript(it));
        code.filter(is_code).or_else(|| with(&self.for_types))
    }

    fn search(
        &self,
        resolver: &ResolverGeneric<Disk>,
        folder: &Path,
        specifier: &str,
        lookup: &ModuleLookup,
    ) -> Option<Resolved> {
        let find = |specifier: &str| match resolver.resolve(folder, specifier) {
            Ok(found) => Some(Resolved::File(found.into_path_buf())),
            Err(ResolveError::Builtin { .. }) => Some(Resolved::BuiltIn),
            Err(_) => None,
        };
        if matches!(specifier.split('/').next(), Some("" | "." | "..")) {
            return find(specifier);
        }
        let in_base = lookup.base_url.iter().map(|base| base.join(specifier));
        let mut places = lookup.mapped(specifier).into_iter().chain(in_base);
        places
            .find_map(|place| find(self.absolute(place).to_str()?))
            .or_else(|| find(specifier))
            .or_else(|| find(&format!("@types/{}", types_package(specifier))))
            // Node gains modules, such as `node:sqlite`, faster than any list of them.
            .or_else(|| specifier.starts_with("node:").then_some(Resolved::BuiltIn))
    }
}

impl ModuleLookup {
    /// The places that `paths` gives: those of an exact pattern, or else of the longest prefix.
    fn mapped(&self, specifier: &str) -> Vec<PathBuf> {
        let matches = self.paths.iter().filter_map(|(pattern, places)| {
            let Some((prefix, suffix)) = pattern.split_once('*') else {
                return (pattern == specifier).then_some((usize::MAX, "", places));
            };
            Some((prefix.len(), specifier.strip_prefix(prefix)?.strip_suffix(suffix)?, places))
        });
        let Some((_, star, places)) = matches.rev().max_by_key(|it| it.0) else {
            return Vec::new();
        };
        places.iter().map(|place| place.to_string_lossy().replacen('*', star, 1).into()).collect()
    }
}

/// The name in `@types` of `package`: `@a/b` is `a__b`.
pub(super) fn types_package(package: &str) -> String {
    package.strip_prefix('@').map_or(package.to_owned(), |scoped| scoped.replacen('/', "__", 1))
}

fn list(words: &[&str]) -> Vec<String> {
    words.iter().map(|&word| word.to_owned()).collect()
}

/// As a bundler finds modules, with a package's source before what is built from it.
fn options_for_code(condition: &str) -> ResolveOptions {
    ResolveOptions {
        condition_names: list(&["node", "svelte", condition]),
        main_fields: list(&["source", "module", "main"]),
        extensions: list(&[".js", ".jsx", ".mjs", ".cjs", ".json", ".vue", ".svelte"]),
        extension_alias: Vec::new(),
        ..options_for_types(condition)
    }
}

/// TypeScript's files and declarations come before the JavaScript that they describe.
fn options_for_types(condition: &str) -> ResolveOptions {
    let alias = |written: &str, found: &[&str]| (written.to_owned(), list(found));
    ResolveOptions {
        condition_names: list(&["types", "node", condition]),
        main_fields: list(&["types", "typings", "main", "module"]),
        extensions: list(&[
            ".ts", ".tsx", ".d.ts", ".js", ".jsx", ".mjs", ".cjs", ".json", ".node",
        ]),
        extension_alias: vec![
            alias(".js", &[".ts", ".tsx", ".d.ts", ".js", ".jsx"]),
            alias(".mjs", &[".mts", ".d.mts", ".mjs"]),
            alias(".cjs", &[".cts", ".d.cts", ".cjs"]),
        ],
        builtin_modules: true,
        symlinks: false,
        node_path: false,
        ..ResolveOptions::default()
    }
}
