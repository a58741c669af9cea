//! TypeScript's search for the file that gives a module its types.

use std::path::{Path, PathBuf};

use serde_json::Value;

use super::lookup::{best_match, is_path};
use super::manifests::{Manifest, Manifests};
use super::{ModuleLookup, Resolution, is_typescript, versions};
use crate::paths::normalise;

/// For each extension that a specifier may end in, those of the typed and of the plain files that
/// it stands for. The last is for a specifier that has none.
const EXTENSIONS: [(&[&str], &[&str], &[&str]); 5] = [
    (&[".d.mts", ".mts", ".mjs"], &[".mts", ".d.mts"], &[".mjs"]),
    (&[".d.cts", ".cts", ".cjs"], &[".cts", ".d.cts"], &[".cjs"]),
    (&[".tsx", ".jsx"], &[".tsx", ".ts", ".d.ts"], &[".jsx", ".js"]),
    (&[".json"], &[".d.json.ts"], &[".json"]),
    (&[".d.ts", ".ts", ".js"], &[".ts", ".tsx", ".d.ts"], &[".js", ".jsx"]),
];

/// What Node and bundlers add to a path besides.
const FURTHER_EXTENSIONS: [&str; 5] = ["", ".mjs", ".cjs", ".json", ".node"];

/// One search, or one pass of it.
#[derive(Clone, Copy)]
pub(super) struct Finder<'a> {
    lookup: &'a ModuleLookup,
    manifests: &'a Manifests,
    current_folder: &'a Path,
    is_import: bool,
    /// Whether a path must name its file in full, as in Node's ES modules.
    is_exact: bool,
    takes_typed: bool,
    takes_plain: bool,
    /// Whether a target may name another package, as in `imports` but not in `exports`.
    may_leave_package: bool,
}

impl<'a> Finder<'a> {
    pub(super) fn new(
        lookup: &'a ModuleLookup,
        manifests: &'a Manifests,
        current_folder: &'a Path,
        is_import: bool,
    ) -> Self {
        let is_exact = is_import && lookup.search.resolution == Resolution::Node16;
        Self {
            lookup,
            manifests,
            current_folder,
            is_import,
            is_exact,
            takes_typed: true,
            takes_plain: true,
            may_leave_package: false,
        }
    }

    /// The file that `specifier` names for a file in the absolute `folder`.
    pub(super) fn module(self, specifier: &str, folder: &Path) -> Option<PathBuf> {
        let specifier = &specifier.replace('\\', "/");
        match self.resolution() {
            Resolution::Classic | Resolution::Node10 => {
                self.typed_first(|pass| pass.search(specifier, folder))
            }
            _ => self.search(specifier, folder),
        }
    }

    /// The file that `paths` or `baseUrl` gives for `specifier`.
    pub(super) fn mapped_module(self, specifier: &str) -> Option<PathBuf> {
        let mut places = self.lookup.places(specifier).into_iter();
        places.find_map(|place| self.path(&normalise(self.current_folder.join(place))))
    }

    /// The declarations of the package `name`, in one of `roots` or as seen from `folder`.
    pub(super) fn types(self, name: &str, folder: &Path, roots: &[PathBuf]) -> Option<PathBuf> {
        let finder = Self { takes_plain: false, is_exact: false, ..self };
        if is_path(name) {
            return finder.path(&normalise(folder.join(name)));
        }
        let in_root = |root: &PathBuf| {
            let name = if root.ends_with("@types") { types_package(name) } else { name.to_owned() };
            finder.path(&root.join(name)).map(|found| self.real(found))
        };
        roots.iter().find_map(in_root).or_else(|| finder.installed(name, folder))
    }

    fn resolution(self) -> Resolution {
        self.lookup.search.resolution
    }

    fn reads_maps(self) -> bool {
        !matches!(self.resolution(), Resolution::Classic | Resolution::Node10)
    }

    /// Types anywhere come before plain JavaScript that is nearer.
    fn typed_first(self, search: impl Fn(Self) -> Option<PathBuf>) -> Option<PathBuf> {
        let typed = self.takes_typed.then(|| search(Self { takes_plain: false, ..self })).flatten();
        typed.or_else(|| self.takes_plain.then(|| search(Self { takes_typed: false, ..self }))?)
    }

    fn search(self, specifier: &str, folder: &Path) -> Option<PathBuf> {
        if is_path(specifier) {
            let path = normalise(folder.join(specifier));
            let names_folder = matches!(specifier.rsplit('/').next(), Some("" | "." | ".."));
            let find = |path: &Path| if names_folder { self.folder(path) } else { self.path(path) };
            return find(&path).or_else(|| self.overlays(&path).iter().find_map(|it| find(it)));
        }
        self.mapped_module(specifier).or_else(|| self.in_own_package(specifier, folder)).or_else(
            || {
                if self.resolution() != Resolution::Classic {
                    return self.typed_first(|pass| pass.installed(specifier, folder));
                }
                let above =
                    folder.ancestors().find_map(|folder| self.file(&folder.join(specifier)));
                above.or_else(|| self.installed(specifier, folder))
            },
        )
    }

    /// The places in the other `rootDirs` that match `path`.
    fn overlays(self, path: &Path) -> Vec<PathBuf> {
        let roots = &self.lookup.search.root_dirs;
        let rests = roots.iter().filter_map(|root| path.strip_prefix(root).ok());
        let rest = rests.min_by_key(|rest| rest.as_os_str().len());
        rest.map(|rest| roots.iter().map(|root| root.join(rest)).collect()).unwrap_or_default()
    }

    /// By the `imports` of the package around `folder`, or by its own name.
    fn in_own_package(self, specifier: &str, folder: &Path) -> Option<PathBuf> {
        let manifest = self.manifests.nearest(folder).filter(|_| self.reads_maps())?;
        if specifier.starts_with('#') && !self.lookup.search.ignores_imports {
            let finder = Self { may_leave_package: true, ..self };
            return finder.in_map(&manifest, &manifest.fields["imports"], specifier);
        }
        let rest = specifier.strip_prefix(manifest.fields["name"].as_str()?)?;
        (rest.is_empty() || rest.starts_with('/')).then(|| self.exported(&manifest, rest))?
    }

    /// In the nearest `node_modules` that has it.
    fn installed(self, specifier: &str, folder: &Path) -> Option<PathBuf> {
        let homes = folder.ancestors().filter(|it| !it.ends_with("node_modules"));
        let mut homes = homes.map(|it| it.join("node_modules")).filter(|it| it.is_dir());
        let found = homes.find_map(|home| {
            let is_classic = self.resolution() == Resolution::Classic;
            let own = (!is_classic).then(|| self.in_package(&home, specifier)).flatten();
            own.or_else(|| {
                let name = self.takes_typed.then(|| types_package(specifier))?;
                Self { takes_plain: false, ..self }.in_package(&home.join("@types"), &name)
            })
        });
        found.map(|found| self.real(found))
    }

    /// A package that is installed as a link is known by the folder that it really is in.
    fn real(self, path: PathBuf) -> PathBuf {
        let is_link = |it: &Path| it.symlink_metadata().is_ok_and(|it| it.is_symlink());
        let mut own = path.ancestors().take_while(|it| !self.current_folder.starts_with(it));
        if self.lookup.search.preserves_links || !own.any(is_link) {
            return path;
        }
        path.canonicalize().unwrap_or(path)
    }

    fn in_package(self, home: &Path, specifier: &str) -> Option<PathBuf> {
        let mut slashes = specifier.match_indices('/').map(|it| it.0);
        let end = slashes.nth(usize::from(specifier.starts_with('@')));
        let (name, rest) = specifier.split_at(end.unwrap_or(specifier.len()));
        let (folder, path) = (home.join(name), normalise(home.join(specifier)));
        let manifest = self.manifests.of(&folder);
        if let Some(manifest) = &manifest {
            let is_closed = self.reads_maps() && !self.lookup.search.ignores_exports;
            if is_closed && !manifest.fields["exports"].is_null() {
                return self.exported(manifest, rest);
            }
            let inside = rest.strip_prefix('/');
            if let Some(found) = inside.and_then(|inside| self.versioned(manifest, inside)) {
                return Some(found);
            }
        }
        // Even an ES module may name a package by its folder.
        if rest.is_empty() {
            Self { is_exact: false, ..self }.path(&path)
        } else {
            self.path(&path)
        }
    }

    /// What the `exports` of a package give for the `rest` of a specifier after its name.
    fn exported(self, manifest: &Manifest, rest: &str) -> Option<PathBuf> {
        let exports = &manifest.fields["exports"];
        if exports.as_object().is_some_and(|it| it.keys().any(|key| key.starts_with('.'))) {
            return self.in_map(manifest, exports, &format!(".{rest}"));
        }
        rest.is_empty().then(|| self.target(manifest, exports, ""))?
    }

    fn in_map(self, manifest: &Manifest, map: &Value, key: &str) -> Option<PathBuf> {
        let entries = || map.as_object().into_iter().flatten().map(|(key, it)| (key.as_str(), it));
        if let Some((star, target)) = best_match(entries(), key) {
            return self.target(manifest, target, star);
        }
        // The older way to map a whole folder.
        let folders = entries().filter(|(it, _)| it.ends_with('/') && key.starts_with(it));
        let (prefix, target) = folders.max_by_key(|(it, _)| it.len())?;
        self.target(manifest, target, &key[prefix.len()..])
    }

    /// Unlike Node, TypeScript goes on to the next condition if one leads to no file.
    fn target(self, manifest: &Manifest, target: &Value, star: &str) -> Option<PathBuf> {
        match target {
            Value::String(place) => {
                let place = match place.ends_with('/') {
                    true => format!("{place}{star}"),
                    false => place.replace('*', star),
                };
                if !is_path(&place) {
                    let next = |pass: Self| {
                        Self { may_leave_package: false, ..pass }
                            .installed(&place, &manifest.folder)
                    };
                    return self.may_leave_package.then(|| self.typed_first(next))?;
                }
                let path = normalise(manifest.folder.join(&place));
                let finder = Self { is_exact: true, ..self };
                path.starts_with(&manifest.folder).then(|| finder.entry(&path))?
            }
            Value::Array(targets) => targets.iter().find_map(|it| self.target(manifest, it, star)),
            Value::Object(branches) => {
                let open = branches.iter().filter(|(condition, _)| self.holds(condition));
                let mut open = open.take_while(|(_, target)| !target.is_null());
                open.find_map(|(_, target)| self.target(manifest, target, star))
            }
            _ => None,
        }
    }

    fn holds(self, condition: &str) -> bool {
        match condition {
            "default" | "types" => true,
            "import" => self.is_import,
            "require" => !self.is_import,
            "node" if self.resolution() != Resolution::Bundler => true,
            _ => {
                condition.strip_prefix("types@").is_some_and(versions::includes_ours)
                    || self.lookup.search.conditions.iter().any(|it| it == condition)
            }
        }
    }

    /// What `typesVersions` puts in the place of the path `inside` a package.
    fn versioned(self, manifest: &Manifest, inside: &str) -> Option<PathBuf> {
        let mut ranges = manifest.fields["typesVersions"].as_object()?.iter();
        let (_, patterns) = ranges.find(|(range, _)| versions::includes_ours(range))?;
        let patterns = patterns.as_object()?.iter().map(|(pattern, it)| (pattern.as_str(), it));
        let (star, places) = best_match(patterns, inside)?;
        let finder = Self { is_exact: false, ..self };
        places.as_array()?.iter().filter_map(Value::as_str).find_map(|place| {
            let path = normalise(manifest.folder.join(place.replacen('*', star, 1)));
            finder.entry(&path).or_else(|| finder.file(&path.join("index")))
        })
    }

    fn path(self, path: &Path) -> Option<PathBuf> {
        self.file(path).or_else(|| self.folder(path))
    }

    /// The main file of `folder`.
    fn folder(self, folder: &Path) -> Option<PathBuf> {
        if self.is_exact || !folder.is_dir() {
            return None;
        }
        let named = self.manifests.of(folder).and_then(|manifest| {
            let is_lenient = self.resolution() == Resolution::Lenient;
            let fields = ["typings", "types", "main", "module"];
            let fields = &fields[if self.takes_typed { 0 } else { 2 }..3 + usize::from(is_lenient)];
            let mut names = fields.iter().filter_map(|it| manifest.fields[it].as_str()).peekable();
            let first = normalise(names.peek().unwrap_or(&"index"));
            self.versioned(&manifest, &first.to_string_lossy().replace('\\', "/")).or_else(|| {
                let mut paths = names.map(|name| normalise(folder.join(name)));
                paths.find_map(|path| self.entry(&path).or_else(|| self.file(&path.join("index"))))
            })
        });
        named.or_else(|| self.file(&folder.join("index")))
    }

    /// A file that a `package.json` names. Declarations stand for no source beside them.
    fn entry(self, path: &Path) -> Option<PathBuf> {
        let is_meant = self.takes_typed && is_typescript(path) && path.is_file();
        self.source_of(path)
            .or_else(|| if is_meant { Some(path.to_owned()) } else { self.file(path) })
    }

    fn file(self, path: &Path) -> Option<PathBuf> {
        self.with_extensions(path).or_else(|| self.source_of(path))
    }

    /// The source that `path` is built from, whether it has been built or not.
    fn source_of(self, path: &Path) -> Option<PathBuf> {
        self.lookup.search.builds.iter().find_map(|build| {
            let rest = path.strip_prefix(&build.output).ok()?;
            let finder = Self { takes_typed: true, takes_plain: true, ..self };
            let mut roots = build.roots.iter().filter(|root| **root != build.output);
            roots.find_map(|root| finder.with_extensions(&root.join(rest)))
        })
    }

    fn with_extensions(self, path: &Path) -> Option<PathBuf> {
        let path = path.to_str()?;
        let among = |stem: &str, typed: &[&str], plain: &[&str]| {
            let typed = typed.iter().filter(|_| self.takes_typed);
            let is_wanted = |it: &&&str| **it != ".json" || !self.lookup.search.ignores_json;
            let plain = plain.iter().filter(|_| self.takes_plain).filter(is_wanted);
            typed.chain(plain).find_map(|extension| self.existing(stem, extension))
        };
        let replaced = EXTENSIONS.iter().find_map(|(written, typed, plain)| {
            Some((written.iter().find_map(|it| path.strip_suffix(it))?, typed, plain))
        });
        let found = match replaced {
            Some((stem, typed, plain)) => among(stem, typed, plain),
            // `theme.d.css.ts` describes `theme.css`.
            None => Path::new(path).extension().and_then(|extension| {
                let stem = &path[..path.len() - extension.len() - 1];
                among(stem, &[&format!(".d.{}.ts", extension.display())], &[])
            }),
        };
        let (_, typed, plain) = EXTENSIONS[EXTENSIONS.len() - 1];
        let found = found.or_else(|| (!self.is_exact).then(|| among(path, typed, plain))?);
        let is_lenient = self.resolution() == Resolution::Lenient;
        found.or_else(|| is_lenient.then(|| among(path, &[], &FURTHER_EXTENSIONS))?)
    }

    fn existing(self, stem: &str, extension: &str) -> Option<PathBuf> {
        let suffixes = &self.lookup.search.suffixes;
        let suffixes = suffixes.iter().map(String::as_str).chain(suffixes.is_empty().then_some(""));
        suffixes.map(|it| PathBuf::from(format!("{stem}{it}{extension}"))).find(|it| it.is_file())
    }
}

/// The name in `@types` of `package`: `@a/b` is `a__b`.
fn types_package(package: &str) -> String {
    package.strip_prefix('@').map_or(package.to_owned(), |scoped| scoped.replacen('/', "__", 1))
}
