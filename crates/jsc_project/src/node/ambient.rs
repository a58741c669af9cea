//! Finding the TypeScript files in reach, and what they declare for all others.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use jsc_hir::{AmbientDeclaration, File};
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::declarations::{self, DeclarationFile, Declared, Reference};
use super::is_typescript;
use super::resolver::Resolver;
use crate::store::Store;
use crate::{Input, paths};

/// They are declared even without `@types/node`, as Node's modules are.
const NODE_GLOBALS: [&str; 7] =
    ["Buffer", "BufferEncoding", "NodeJS", "clearImmediate", "global", "process", "setImmediate"];

/// What the TypeScript files in reach declare for all others.
#[derive(Default)]
pub(crate) struct Surroundings {
    pub(crate) globals: jsc_hir::Ambient,
    modules: FxHashSet<String>,
    /// The text before and after the `*` of a pattern.
    module_patterns: BTreeSet<(String, String)>,
}

impl Surroundings {
    /// Reads `inputs`, the `imported` files, the packages of types, and what these and `code` refer
    /// to.
    pub(super) fn gather<'a>(
        inputs: &[Input],
        imported: Vec<PathBuf>,
        code: impl Iterator<Item = &'a File>,
        resolver: &Resolver,
        store: &mut Store,
    ) -> Self {
        let mut ambient = Self::default();
        for name in NODE_GLOBALS {
            ambient.globals.declare(AmbientDeclaration::Name(name.into()));
        }
        let roots = type_roots(resolver);
        let referenced = |path: &str, references: &[Reference]| -> Vec<PathBuf> {
            let folder = resolver.absolute(Path::new(path).join(".."));
            let locate = |reference: &Reference| match reference {
                Reference::Path(path) => Some(paths::normalise(folder.join(path.as_str()))),
                Reference::Types(package) => resolver.types(package, &folder, &roots),
            };
            references.iter().filter_map(locate).collect()
        };

        let mut pending = imported;
        let project = resolver.absolute(&resolver.lookup.project);
        let packages = resolver.lookup.types.clone().unwrap_or_else(|| packages_in(&roots));
        pending.extend(packages.iter().filter_map(|it| resolver.types(it, &project, &roots)));
        pending.extend(code.flat_map(|file| {
            referenced(&file.source.path, &declarations::references(&file.source.text))
        }));

        let mut seen = FxHashSet::default();
        let mut batch = inputs.to_vec();
        while !(batch.is_empty() && pending.is_empty()) {
            let is_new = |path: &PathBuf| {
                is_typescript(path)
                    && path.is_file()
                    && path.canonicalize().is_ok_and(|real| seen.insert(real))
            };
            batch.extend(pending.drain(..).filter(is_new).map(Input::file));
            let unread = batch.par_iter().map(|input| (store.key(&input.path), input));
            let unread = unread.filter(|(key, _)| !store.declarations.contains_key(key));
            let read: Vec<_> = unread.map(|(key, it)| (key, DeclarationFile::read(it))).collect();
            // An input comes before the file on disk that has its path.
            for (key, file) in read {
                store.declarations.entry(key).or_insert(file);
            }
            for input in batch.drain(..) {
                let file = &store.declarations[&store.key(&input.path)];
                file.declared.iter().for_each(|&declared| ambient.add(declared));
                pending.extend(referenced(&input.path, &file.references));
            }
        }
        ambient
    }

    fn add(&mut self, declared: Declared) {
        match declared {
            Declared::Global(declaration) => self.globals.declare(declaration),
            Declared::Module(pattern) => match pattern.split_once('*') {
                Some((before, after)) => {
                    _ = self.module_patterns.insert((before.into(), after.into()))
                }
                None => _ = self.modules.insert(pattern.to_string()),
            },
        }
    }

    pub(super) fn declares_module(&self, specifier: &str) -> bool {
        let fits = |(before, after): &(String, String)| {
            specifier.starts_with(before) && specifier.ends_with(after)
        };
        self.modules.contains(specifier) || self.module_patterns.iter().any(fits)
    }
}

fn type_roots(resolver: &Resolver) -> Vec<PathBuf> {
    match &resolver.lookup.type_roots {
        Some(roots) => roots.iter().map(|root| resolver.absolute(root)).collect(),
        None => {
            let project = resolver.absolute(&resolver.lookup.project);
            project.ancestors().map(|folder| folder.join("node_modules/@types")).collect()
        }
    }
}

fn packages_in(roots: &[PathBuf]) -> Vec<String> {
    let entries = roots.iter().filter_map(|root| root.read_dir().ok()).flatten().flatten();
    entries
        .filter_map(|it| it.file_name().into_string().ok())
        .filter(|it| !it.starts_with('.'))
        .collect()
}
