//! Which input a module specifier names.

use jsc_diagnostics::{Diagnostic, FileId, Name};
use jsc_jsdoc::Ident;
use jsc_jsdoc::declarations::Language;
use rustc_hash::FxHashMap;

use crate::{Dependency, File, FileTraits, LinkOptions, Program, codes};

/// How a specifier names a file.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ModuleResolution {
    /// A relative or absolute path, with its extension.
    #[default]
    Browser,
    /// As in Node: also without an extension, a folder's index, and packages in `node_modules`.
    Node,
}

/// What a specifier was found to name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ModuleTarget {
    /// One of the files of the program.
    File(FileId),
    /// A module that exists but is not read, so that all of it is unknown.
    Opaque,
}

const NODE_SUFFIXES: [&str; 8] =
    ["", ".js", ".mjs", ".cjs", ".jsx", "/index.js", "/index.mjs", "/index.cjs"];

/// The inputs by their module path.
#[derive(Debug)]
pub(crate) struct ModuleMap {
    files: FxHashMap<String, FileId>,
    /// The module path of each input.
    paths: FxHashMap<FileId, String>,
    /// The main file of each package folder.
    mains: FxHashMap<String, String>,
}

impl ModuleMap {
    pub(crate) fn new<'a>(files: impl Iterator<Item = &'a File>, options: &LinkOptions) -> Self {
        let roots: Vec<String> =
            options.module_roots.iter().map(|root| normalise(root) + "/").collect();
        let module_path = |path: &str| {
            let path = normalise(path);
            let below_root = roots.iter().filter_map(|root| path.strip_prefix(root.as_str()));
            below_root.min_by_key(|rest| rest.len()).unwrap_or(&path).to_owned()
        };
        let paths: Vec<_> = files
            .filter(|it| !is_typescript(it))
            .map(|file| (file.id, module_path(&file.source.path)))
            .collect();
        let files = paths.iter().map(|(id, path)| (path.clone(), *id)).collect();
        let mains = options.packages.iter();
        let mains = mains
            .map(|(folder, main)| (module_path(folder), module_path(&format!("{folder}/{main}"))));
        Self { files, paths: paths.into_iter().collect(), mains: mains.collect() }
    }

    fn resolve(
        &self,
        from: FileId,
        specifier: &str,
        resolution: ModuleResolution,
    ) -> Option<FileId> {
        let mut folder = parent(self.paths.get(&from)?);
        let find = |path: &str| self.find(&normalise(path), resolution);
        if specifier.starts_with('/') {
            return find(specifier);
        }
        if matches!(specifier.split('/').next(), Some("." | "..")) {
            return find(&format!("{folder}/{specifier}"));
        }
        if resolution == ModuleResolution::Browser {
            return None;
        }
        loop {
            let found = find(&format!("{folder}/node_modules/{specifier}"));
            if found.is_some() {
                return found;
            }
            if folder.is_empty() {
                return find(specifier);
            }
            folder = parent(folder);
        }
    }

    fn find(&self, path: &str, resolution: ModuleResolution) -> Option<FileId> {
        let exact = self.files.get(path).copied();
        if exact.is_some() || resolution == ModuleResolution::Browser {
            return exact;
        }
        let with_suffix = |path: &str| {
            let candidates = NODE_SUFFIXES.iter().map(|suffix| format!("{path}{suffix}"));
            candidates.filter_map(|it| self.files.get(it.trim_start_matches('/')).copied()).next()
        };
        self.mains.get(path).and_then(|main| with_suffix(main)).or_else(|| with_suffix(path))
    }
}

/// Only a look-up on disk leads to such a file.
fn is_typescript(file: &File) -> bool {
    file.outline().is_some_and(|it| it.language != Language::Json)
}

/// Whether `specifier` is a relative path, and not that of a style, an image or the like.
fn is_path_of_code(specifier: &str) -> bool {
    let name = specifier.rsplit('/').next().unwrap_or(specifier);
    let extension = name.trim_start_matches('.').rsplit_once('.').map(|(_, it)| it);
    matches!(specifier.split('/').next(), Some("." | ".."))
        && !specifier.contains(['?', '!'])
        && extension.is_none_or(|it| matches!(it, "js" | "mjs" | "cjs" | "jsx"))
}

fn parent(path: &str) -> &str {
    path.rsplit_once('/').map_or("", |(folder, _)| folder)
}

/// `path` with forward slashes, no leading slash, and `.` and `..` worked out.
fn normalise(path: &str) -> String {
    let mut parts: Vec<&str> = Vec::new();
    for part in path.split(['/', '\\']) {
        match part {
            "" | "." => {}
            ".." if parts.last().is_some_and(|last| *last != "..") => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    parts.join("/")
}

impl Program {
    /// The input that `from` calls `specifier`.
    pub fn module_file(&self, from: FileId, specifier: Name) -> Option<FileId> {
        if let Some(namespace) = specifier.strip_prefix("goog:") {
            return self.provider_of(namespace);
        }
        match self.options.node_files.get(&from).map(|targets| targets.get(&specifier)) {
            Some(Some(&ModuleTarget::File(file))) => Some(file),
            Some(Some(ModuleTarget::Opaque)) => None,
            // An input may be in memory alone.
            Some(None) if self.options.needs_full_paths => {
                self.modules.resolve(from, &specifier, ModuleResolution::Browser)
            }
            Some(None) => self.modules.resolve(from, &specifier, ModuleResolution::Node),
            None => match self.with_prefix_replaced(&specifier) {
                Some(path) => [format!("/{path}"), format!("/{path}.js"), path]
                    .iter()
                    .find_map(|it| self.modules.resolve(from, it, self.options.module_resolution)),
                None => self.modules.resolve(from, &specifier, self.options.module_resolution),
            },
        }
    }

    fn with_prefix_replaced(&self, specifier: &str) -> Option<String> {
        let prefixes = self.options.import_prefixes.iter();
        let fitting = prefixes.filter_map(|(old, new)| Some((new, specifier.strip_prefix(old)?)));
        fitting.min_by_key(|(_, rest)| rest.len()).map(|(new, rest)| format!("{new}{rest}"))
    }

    /// Whether what `from` calls `specifier` exists but is not part of the program.
    pub fn is_opaque_module(&self, from: FileId, specifier: Name) -> bool {
        let target = self.options.node_files.get(&from).and_then(|it| it.get(&specifier));
        target == Some(&ModuleTarget::Opaque)
    }

    /// The finding for a `specifier` in `from` that names nothing.
    pub fn missing_module(&self, from: FileId, specifier: Ident) -> Diagnostic {
        let (name, span) = (specifier.name, self.file(from).span(specifier.range));
        if !self.options.node_files.contains_key(&from) {
            let message = format!("no input is the module `{name}`");
            let is_path = ["/", "./", "../"].iter().any(|it| name.starts_with(it));
            let needs_path = self.options.module_resolution == ModuleResolution::Browser
                && self.options.import_prefixes.is_empty();
            let code = match needs_path && !is_path {
                true => codes::INVALID_MODULE_PATH,
                false => codes::JS_MODULE_LOAD_WARNING,
            };
            return Diagnostic::new(code, span, message)
                .with_help("add its file to the inputs, or check --module_resolution");
        }
        let traits = self.file(from).traits;
        let is_dispensable = traits.contains(FileTraits::SHARES_GLOBALS)
            || (traits.contains(FileTraits::NODE_STYLE) && !is_path_of_code(&name));
        let code = if is_dispensable {
            codes::UNRESOLVED_DEPENDENCY
        } else {
            codes::JS_MODULE_LOAD_WARNING
        };
        Diagnostic::new(code, span, format!("cannot find the module `{name}`"))
            .with_help("correct the path, or install the package")
    }

    /// The input that a dependency of `from` names.
    pub fn dependency_target(&self, from: FileId, dependency: &Dependency) -> Option<FileId> {
        if dependency.kind.names_namespace() {
            self.namespaces.get(&dependency.specifier.name).copied()
        } else {
            self.module_file(from, dependency.specifier.name)
        }
    }
}
