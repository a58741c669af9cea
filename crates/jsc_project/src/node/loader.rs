//! Which of the files that imports lead to become part of the program.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use jsc_diagnostics::FileId;
use jsc_hir::{File, FileRole, FileTraits, ModuleTarget, Source};
use jsc_lower::Pragmas;
use rustc_hash::{FxHashMap, FxHashSet};

use super::imports::Importer;
use super::resolver::Resolver;
use super::{flow, has_extension, is_javascript, is_typescript, runs_on_node};
use crate::reading::Reader;
use crate::{Input, Origin, components, paths};

pub(super) struct Loader<'a> {
    resolver: &'a Resolver<'a>,
    /// By absolute path.
    known: FxHashMap<PathBuf, ModuleTarget>,
    /// Keeps symbolic links from adding a file twice. Most runs add none, and never fill it.
    by_real_path: Option<FxHashMap<PathBuf, ModuleTarget>>,
    real_folders: FxHashMap<PathBuf, PathBuf>,
    libraries: FxHashSet<PathBuf>,
    /// The files that were added, and are yet to be read.
    pub(super) waiting: Vec<(FileId, Input)>,
}

impl<'a> Loader<'a> {
    pub(super) fn new(files: &[Arc<File>], resolver: &'a Resolver<'a>) -> Self {
        let known = files.iter().map(|it| (resolver.absolute(&it.source.path), as_target(it)));
        Self {
            resolver,
            known: known.collect(),
            by_real_path: None,
            real_folders: FxHashMap::default(),
            libraries: FxHashSet::default(),
            waiting: Vec::new(),
        }
    }

    pub(super) fn target(
        &mut self,
        path: PathBuf,
        importer: &Importer,
        files: &[Arc<File>],
        reader: &mut Reader<'_>,
    ) -> ModuleTarget {
        let stand_in = if importer.is_flow { flow::stand_in(&path) } else { None };
        if importer.is_flow && is_typescript(&path) {
            return ModuleTarget::Opaque;
        }
        let path = stand_in.unwrap_or(path);
        if let Some(&target) = self.known.get(&path) {
            return target;
        }
        let is_installed_flow =
            importer.is_flow && package_depth(&path) > 0 && has_flow_pragma(&path, reader);
        if is_installed_flow || is_typescript(&path) || has_extension(&path, &["json", "flow"]) {
            return self.declarations(path, reader);
        }
        if importer.is_installed {
            return ModuleTarget::Opaque;
        }
        let is_own = |path: &Path| package_depth(path) <= package_depth(&importer.folder);
        let target = if importer.is_detected {
            // The packages of a monorepo are installed as links to their folders.
            let own = if is_own(&path) { Some(path.clone()) } else { path.canonicalize().ok() };
            let own =
                own.filter(|it| is_own(it) && (is_javascript(it) || components::is_component(it)));
            own.map(|own| self.add(&own, Origin::Supporting, files, reader))
        } else {
            let is_read = is_javascript(&path) && is_own(&path) && is_read_alike(&path, reader);
            let is_foreign = self.resolver.lookup.is_in_referenced_project(&path);
            let origin = if is_foreign { Origin::Supporting } else { Origin::Named };
            is_read.then(|| self.add(&path, origin, files, reader))
        };
        // What is unknown to a checked file may still be read for one that was detected.
        if target.is_some() || !reader.options.detects {
            self.known.insert(path, target.unwrap_or(ModuleTarget::Opaque));
        }
        target.unwrap_or(ModuleTarget::Opaque)
    }

    /// Adds the file at `path` for what it declares.
    pub(super) fn declarations(&mut self, path: PathBuf, reader: &mut Reader<'_>) -> ModuleTarget {
        if let Some(&target) = self.known.get(&path) {
            return target;
        }
        // Packages have many such files in few folders, so links are followed once for each folder.
        let (folder, name) = (path.parent().unwrap_or(&path), path.file_name().unwrap_or_default());
        let real_folder = (self.real_folders.entry(folder.to_owned()))
            .or_insert_with(|| folder.canonicalize().unwrap_or_else(|_| folder.to_owned()));
        let real = real_folder.join(name);
        let known = self.known.get(&real).copied();
        let target = known.unwrap_or_else(|| {
            let input = Input::file(paths::portable(&path, &self.resolver.current_folder));
            let id = reader.admit(&input);
            self.waiting.push((id, Input { origin: Origin::Supporting, ..input }));
            ModuleTarget::File(id)
        });
        self.known.extend([(path, target), (real, target)]);
        target
    }

    /// Adds an `input` that only declares. It stands for the file on disk that has its path.
    pub(super) fn named_declarations(&mut self, input: &Input, reader: &mut Reader<'_>) {
        let (path, position) = (self.resolver.absolute(&input.path), self.waiting.len());
        self.declarations(path, reader);
        if let Some((_, added)) = self.waiting.get_mut(position) {
            added.clone_from(input);
        }
    }

    /// Adds one of Flow's library definitions, whose names are global even if it is an input too.
    pub(super) fn flow_library(&mut self, path: PathBuf, reader: &mut Reader<'_>) {
        let input = Input::file(paths::portable(&path, &self.resolver.current_folder));
        if self.libraries.insert(path) {
            let id = reader.admit(&input);
            self.waiting
                .push((id, Input { origin: Origin::Supporting, is_externs: true, ..input }));
        }
    }

    fn add(
        &mut self,
        path: &Path,
        origin: Origin,
        files: &[Arc<File>],
        reader: &mut Reader<'_>,
    ) -> ModuleTarget {
        let by_real_path = self.by_real_path.get_or_insert_with(|| {
            let real = |it: &Arc<File>| {
                Some((Path::new(&it.source.path).canonicalize().ok()?, as_target(it)))
            };
            files.iter().filter_map(real).collect()
        });
        let real = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        *by_real_path.entry(real).or_insert_with(|| {
            let input = Input::file(paths::portable(path, &self.resolver.current_folder));
            let id = reader.admit(&input);
            self.waiting.push((id, Input { origin, ..input }));
            ModuleTarget::File(id)
        })
    }
}

/// A file that nobody asked to have checked by Closure's rules is better unknown than misread.
fn is_read_alike(path: &Path, reader: &mut Reader<'_>) -> bool {
    let (types, charset) = (reader.options.types, reader.options.charset);
    let has_pragma = || {
        Input::file(path).load(charset).is_ok_and(|decoded| {
            let source =
                Source { path: String::new(), text: decoded.text.into(), role: FileRole::Code };
            runs_on_node(types.dialect_of_source(&source))
        })
    };
    runs_on_node(types.dialect)
        || *reader.store.node_pragmas.entry(reader.store.key(path)).or_insert_with(has_pragma)
}

fn has_flow_pragma(path: &Path, reader: &Reader<'_>) -> bool {
    let text =
        is_javascript(path).then(|| Input::file(path).load(reader.options.charset).ok()).flatten();
    text.is_some_and(|it| Pragmas::of(&it.text).flow == Some(true))
}

fn as_target(file: &File) -> ModuleTarget {
    let is_skipped = file.traits.contains(FileTraits::SKIPPED);
    if is_skipped { ModuleTarget::Opaque } else { ModuleTarget::File(file.id) }
}

/// How many installed packages `path` is inside of.
pub(super) fn package_depth(path: &Path) -> usize {
    path.iter().filter(|part| *part == "node_modules").count()
}
