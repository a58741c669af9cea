//! Resolving what files import, and adding the JavaScript that is found to the program.

use std::path::{Path, PathBuf};

use indexmap::IndexMap;
use jsc_diagnostics::{FileId, Name};
use jsc_hir::{Export, ExprKind, File, FileRole, ModuleTarget, Source, StmtKind};
use jsc_jsdoc::{TagKind, TypeKind};
use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::resolver::{Request, Resolved, Resolver};
use super::{Ambient, is_javascript, is_typescript, runs_on_node};
use crate::{Dialect, Input, Options, paths};

/// What the linker needs to know of the files of TypeScript's and Flow's dialects.
#[derive(Default)]
pub(crate) struct Imports {
    /// For each such file, the specifiers that name something on disk.
    pub(crate) targets: FxHashMap<FileId, FxHashMap<Name, ModuleTarget>>,
    pub(crate) ambient: Ambient,
}

/// Appends to `files` what they import, at any depth. `build` makes files of further inputs, given
/// the position of the first. `declarations` are the TypeScript files among the inputs.
pub(crate) fn follow_imports(
    files: &mut Vec<File>,
    declarations: &[Input],
    options: &Options,
    build: impl Fn(usize, Vec<&Input>) -> Vec<File>,
) -> Imports {
    let is_node_file = |file: &&File| runs_on_node(options.types.dialect_of(file));
    if !files.iter().any(|file| is_node_file(&file)) {
        return Imports::default();
    }
    let resolver = Resolver::new(&options.module_lookup);
    let known =
        files.iter().map(|it| (resolver.absolute(&it.source.path), ModuleTarget::File(it.id)));
    let mut loader = Loader {
        options,
        resolver: &resolver,
        known: known.collect(),
        by_real_path: None,
        file_count: files.len(),
        waiting: Vec::new(),
        declarations: Vec::new(),
    };
    let mut targets: FxHashMap<_, FxHashMap<_, _>> = FxHashMap::default();
    let mut missing = Vec::new();
    let mut done = 0;
    while done < files.len() {
        let list = |file: &File| {
            let folder = resolver.absolute(Path::new(&file.source.path).join(".."));
            (folder, (file.id, specifiers(file)))
        };
        let listed: Vec<_> = files[done..].par_iter().filter(is_node_file).map(list).collect();
        // Neighbours import much the same, so each specifier is looked up once for a folder.
        let mut folders: IndexMap<PathBuf, Vec<_>, FxBuildHasher> = IndexMap::default();
        for (folder, importer) in listed {
            targets.entry(importer.0).or_default();
            folders.entry(folder).or_default().push(importer);
        }
        let mut lookups: IndexMap<_, Vec<FileId>, FxBuildHasher> = IndexMap::default();
        for (position, importers) in folders.values().enumerate() {
            for (file, wanted) in importers {
                for (&name, &request) in wanted {
                    lookups.entry((position, name, request)).or_default().push(*file);
                }
            }
        }
        let folders: Vec<&PathBuf> = folders.keys().collect();
        let resolve = |((folder, name, request), importers): ((usize, Name, _), _)| {
            (folder, name, resolver.resolve(folders[folder], &name, request), importers)
        };
        let found: Vec<_> = Vec::from_iter(lookups).into_par_iter().map(resolve).collect();
        for (folder, name, resolved, importers) in found {
            let target = resolved.map(|resolved| match resolved {
                Resolved::File(path) => loader.target(path, folders[folder], files),
                Resolved::BuiltIn => ModuleTarget::Opaque,
            });
            for file in importers {
                match target {
                    Some(target) => _ = targets.entry(file).or_default().insert(name, target),
                    None => missing.push((file, name)),
                }
            }
        }
        done = files.len();
        if !loader.waiting.is_empty() {
            files.extend(build(done, std::mem::take(&mut loader.waiting).iter().collect()));
        }
    }

    let ambient = Ambient::gather(
        declarations,
        loader.declarations,
        files.iter().filter(is_node_file),
        &resolver,
    );
    for (file, name) in missing.into_iter().filter(|(_, name)| ambient.declares_module(name)) {
        targets.entry(file).or_default().insert(name, ModuleTarget::Opaque);
    }
    Imports { targets, ambient }
}

struct Loader<'a> {
    options: &'a Options,
    resolver: &'a Resolver<'a>,
    /// By absolute path.
    known: FxHashMap<PathBuf, ModuleTarget>,
    /// Keeps symbolic links from adding a file twice. Most runs add none, and never fill it.
    by_real_path: Option<FxHashMap<PathBuf, FileId>>,
    file_count: usize,
    waiting: Vec<Input>,
    /// The TypeScript files that imports led to.
    declarations: Vec<PathBuf>,
}

impl Loader<'_> {
    fn target(&mut self, path: PathBuf, folder: &Path, files: &[File]) -> ModuleTarget {
        if let Some(&target) = self.known.get(&path) {
            return target;
        }
        let is_own = is_javascript(&path) && package_depth(&path) <= package_depth(folder);
        let target = if is_own && self.is_read_alike(&path) {
            ModuleTarget::File(self.add(&path, files))
        } else {
            ModuleTarget::Opaque
        };
        if is_typescript(&path) {
            self.declarations.push(path.clone());
        }
        self.known.insert(path, target);
        target
    }

    /// A file that nobody asked to have checked by Closure's rules is better unknown than misread.
    fn is_read_alike(&self, path: &Path) -> bool {
        let types = self.options.types;
        if types.dialect == Dialect::Flow && path.with_added_extension("flow").is_file() {
            return false;
        }
        runs_on_node(types.dialect)
            || Input::file(path).load(self.options.charset).is_ok_and(|decoded| {
                let source =
                    Source { path: String::new(), text: decoded.text.into(), role: FileRole::Code };
                runs_on_node(types.dialect_of_source(&source))
            })
    }

    fn add(&mut self, path: &Path, files: &[File]) -> FileId {
        let by_real_path = self.by_real_path.get_or_insert_with(|| {
            let real =
                |file: &File| Some((Path::new(&file.source.path).canonicalize().ok()?, file.id));
            files.iter().filter_map(real).collect()
        });
        let real = path.canonicalize().unwrap_or_else(|_| path.to_owned());
        *by_real_path.entry(real).or_insert_with(|| {
            self.waiting.push(Input::file(paths::portable(path, &self.resolver.current_folder)));
            self.file_count += 1;
            FileId::new(self.file_count - 1)
        })
    }
}

/// How many installed packages `path` is inside of.
fn package_depth(path: &Path) -> usize {
    path.iter().filter(|part| *part == "node_modules").count()
}

/// The modules that the code and the annotations of `file` name.
fn specifiers(file: &File) -> IndexMap<Name, Request, FxBuildHasher> {
    let mut found = IndexMap::default();
    for stmt in file.stmts.values() {
        let specifier = match &stmt.kind {
            StmtKind::Import(import) => import.specifier,
            StmtKind::Export(export) => match **export {
                Export::From(specifier, _) | Export::All(specifier) => specifier,
                _ => continue,
            },
            _ => continue,
        };
        found.insert(specifier.name, Request::Import);
    }
    for (id, expr) in file.exprs.iter() {
        if let ExprKind::Import(arguments) = &expr.kind
            && let Some(ExprKind::String(name)) = arguments.first().map(|&it| &file[it].kind)
        {
            found.insert(*name, Request::Import);
        } else if let Some((callee, specifier)) = file.call_with_string(id)
            && matches!(file[callee].kind, ExprKind::Name { name, binding: None } if name == "require")
        {
            found.insert(specifier.name, Request::Require);
        }
    }
    let request = if file.is_es_module { Request::Import } else { Request::Require };

    for attached in file.docs.values() {
        for tag in &attached.doc.tags {
            if let TagKind::Import(import) = &tag.kind {
                found.entry(import.specifier.name).or_insert(request);
            }
        }
        attached.doc.walk_types(|ty| {
            if let TypeKind::Import(specifier, ..) = ty.kind {
                found.entry(specifier.name).or_insert(request);
            }
        });
    }
    found
}
