//! What a configuration says of where modules and declarations are.

use std::path::{Path, PathBuf};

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
    /// What else the configuration says.
    pub search: Search,
}

/// The part of a [`ModuleLookup`] that only a configuration can set. Its paths are absolute.
#[derive(Clone, Debug, Default)]
pub struct Search {
    pub(crate) resolution: Resolution,
    /// Folders whose contents are laid over each other.
    pub(crate) root_dirs: Vec<PathBuf>,
    /// `customConditions`
    pub(crate) conditions: Vec<String>,
    /// `moduleSuffixes`
    pub(crate) suffixes: Vec<String>,
    pub(crate) ignores_json: bool,
    pub(crate) ignores_exports: bool,
    pub(crate) ignores_imports: bool,
    pub(crate) preserves_links: bool,
    /// Whether `tsc` would take types from the JavaScript of packages, and so miss none.
    pub(crate) infers_from_packages: bool,
    pub(crate) builds: Vec<Build>,
    /// The folders of the projects in `references`.
    pub(crate) referenced: Vec<PathBuf>,
    /// What `lib` or `target` asks for of the built-ins, if either is written.
    pub(crate) libraries: Option<Vec<String>>,
}

/// TypeScript's `moduleResolution`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Resolution {
    /// None is named, so whatever Node or a bundler would find is found.
    #[default]
    Lenient,
    Classic,
    Node10,
    Node16,
    Bundler,
}

/// A folder of built files, each of which stands for its source.
#[derive(Clone, Debug)]
pub(crate) struct Build {
    pub(crate) output: PathBuf,
    /// The folders that it may mirror.
    pub(crate) roots: Vec<PathBuf>,
}

impl ModuleLookup {
    /// Where `paths` and `baseUrl` say that `specifier` may be, best first.
    pub(super) fn places(&self, specifier: &str) -> Vec<PathBuf> {
        if is_path(specifier) {
            return Vec::new();
        }
        let patterns = self.paths.iter().map(|(pattern, places)| (pattern.as_str(), places));
        let mapped = best_match(patterns, specifier).into_iter().flat_map(|(star, places)| {
            places.iter().map(move |place| place.to_string_lossy().replacen('*', star, 1).into())
        });
        mapped.chain(self.base_url.iter().map(|base| base.join(specifier))).collect()
    }

    /// Whether the file at the absolute `path` is for another project to check.
    pub(super) fn is_in_referenced_project(&self, path: &Path) -> bool {
        let is_nearer = |folder: &PathBuf| {
            !path.starts_with(&self.project) || folder.starts_with(&self.project)
        };
        self.search.referenced.iter().any(|folder| path.starts_with(folder) && is_nearer(folder))
    }
}

/// Whether `specifier` is a relative or absolute path, as opposed to a name.
pub(super) fn is_path(specifier: &str) -> bool {
    matches!(specifier.split(['/', '\\']).next(), Some("" | "." | ".."))
        || Path::new(specifier).is_absolute()
}

/// The value of the pattern that is `text`, or else of the one that fits with the longest prefix,
/// after what its `*` stands for.
pub(super) fn best_match<'a, 'b, T>(
    patterns: impl Iterator<Item = (&'a str, T)>,
    text: &'b str,
) -> Option<(&'b str, T)> {
    let matches = patterns.filter_map(|(pattern, value)| {
        let Some((prefix, suffix)) = pattern.split_once('*') else {
            return (pattern == text).then_some(((usize::MAX, 0), "", value));
        };
        let star = text.strip_prefix(prefix)?.strip_suffix(suffix)?;
        Some(((prefix.len(), suffix.len()), star, value))
    });
    matches.min_by_key(|it| std::cmp::Reverse(it.0)).map(|(_, star, value)| (star, value))
}
