//! Which file on disk a specifier names.

use std::path::{Path, PathBuf};

use oxc_resolver::{ResolveOptions, ResolverGeneric};

use super::file_system::Disk;
use super::finder::Finder;
use super::manifests::Manifests;
use super::{ModuleLookup, Resolution, has_extension, is_typescript};
use crate::paths;

/// How a module is asked for, which selects among the `exports` of a package.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Request {
    /// By a declaration, which may be compiled to a `require`.
    Import,
    Require,
    /// By `import()`, which stays as it is.
    Dynamic,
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
    manifests: Manifests,
    /// For `import` and for `require`.
    for_code: [ResolverGeneric<Disk>; 2],
}

impl<'a> Resolver<'a> {
    pub(super) fn new(lookup: &'a ModuleLookup) -> Self {
        let importing = ResolverGeneric::new_with_file_system(Disk, options_for_code("import"));
        let requiring = importing.clone_with_options(options_for_code("require"));
        Self {
            lookup,
            current_folder: paths::current_folder(),
            manifests: Manifests::default(),
            for_code: [importing, requiring],
        }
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
        let Wanted { specifier, request, prefers_code } = wanted;
        let code = prefers_code.then(|| self.code(folder, wanted, lookup)).flatten();
        if let Some(code) = code.filter(|it| !is_typescript(it)) {
            return Some(Resolved::File(code));
        }
        let finder = self.finder(request, lookup);
        if is_built_in(specifier) {
            return Some(finder.mapped_module(specifier).map_or(Resolved::BuiltIn, Resolved::File));
        }
        finder.module(specifier, folder).map(Resolved::File)
    }

    /// The declarations that `types`, or `/// <reference types>` in `folder`, means by `name`.
    pub(super) fn types(&self, name: &str, folder: &Path, roots: &[PathBuf]) -> Option<PathBuf> {
        let find = |request| self.finder(request, self.lookup).types(name, folder, roots);
        find(Request::Require).or_else(|| find(Request::Import))
    }

    /// Whether the file at the absolute `path` is an ES module, where Node's own rules are followed.
    pub(super) fn has_es_format(&self, path: &Path) -> Option<bool> {
        let is_by_format = self.lookup.search.resolution == Resolution::Node16;
        is_by_format.then(|| self.request_in(path, Request::Import) == Request::Import)
    }

    /// What `request` comes to in the file at the absolute `path`: where Node's own rules are
    /// followed, a file that is no ES module has its imports compiled to `require`.
    pub(super) fn request_in(&self, path: &Path, request: Request) -> Request {
        if request != Request::Import || self.lookup.search.resolution != Resolution::Node16 {
            return request;
        }
        let is_es_module = has_extension(path, &["mjs", "mts"])
            || !has_extension(path, &["cjs", "cts"])
                && self.manifests.around(path).is_some_and(|it| it.fields["type"] == "module");
        if is_es_module { Request::Import } else { Request::Require }
    }

    fn finder<'b>(&'b self, request: Request, lookup: &'b ModuleLookup) -> Finder<'b> {
        Finder::new(lookup, &self.manifests, &self.current_folder, request != Request::Require)
    }

    fn code(&self, folder: &Path, wanted: Wanted<'_>, lookup: &ModuleLookup) -> Option<PathBuf> {
        let resolver = &self.for_code[usize::from(wanted.request == Request::Require)];
        let find =
            |specifier: &str| Some(resolver.resolve(folder, specifier).ok()?.into_path_buf());
        let mut places = lookup.places(wanted.specifier).into_iter();
        places
            .find_map(|place| find(self.absolute(place).to_str()?))
            .or_else(|| find(wanted.specifier))
    }
}

/// As a bundler finds modules, with a package's source before what is built from it.
fn options_for_code(condition: &str) -> ResolveOptions {
    let list = |words: &[&str]| words.iter().map(|&word| word.to_owned()).collect();
    ResolveOptions {
        condition_names: list(&["node", "svelte", condition]),
        main_fields: list(&["source", "module", "main"]),
        extensions: list(&[".js", ".jsx", ".mjs", ".cjs", ".json", ".vue", ".svelte"]),
        builtin_modules: true,
        symlinks: false,
        node_path: false,
        ..ResolveOptions::default()
    }
}

fn is_built_in(specifier: &str) -> bool {
    // Node gains modules, such as `node:sqlite`, faster than any list of them.
    specifier.starts_with("node:") || nodejs_built_in_modules::BUILTINS.contains(&specifier)
}
