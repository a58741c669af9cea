//! The files that can see anything of a module.

use jsc_diagnostics::FileId;
use jsc_jsdoc::TypeExprKind;
use rustc_hash::{FxHashMap, FxHashSet};

use super::is_bare;
use crate::{Dependency, DependencyKind, File, ModuleKind, ModuleTarget, Program, SymbolId};

impl Program {
    /// `file` and all that import it at any distance. `None` if one of those declares something that
    /// can be named without an import, so that any file may depend on it.
    pub fn dependants(&self, file: FileId) -> Option<FxHashSet<FileId>> {
        self.extended_modules(file)?;
        let mut importers = FxHashMap::<FileId, Vec<FileId>>::default();
        for importer in self.files() {
            for imported in self.imported_files(importer) {
                importers.entry(imported).or_default().push(importer.id);
            }
        }
        let (mut reached, mut pending) = (FxHashSet::default(), vec![file]);
        while let Some(next) = pending.pop() {
            if reached.insert(next) {
                pending.extend(self.extended_modules(next)?);
                pending.extend(importers.get(&next).into_iter().flatten());
            }
        }
        Some(reached)
    }

    /// The files that the code or the annotations of `file` import.
    pub(super) fn imported_files(&self, file: &File) -> Vec<FileId> {
        let mut imported = self.dependencies(file.id);
        let looked_up = self.options.node_files.get(&file.id).into_iter().flatten();
        imported.extend(looked_up.filter_map(|(_, target)| match target {
            ModuleTarget::File(id) => Some(*id),
            ModuleTarget::Opaque => None,
        }));
        for attached in file.docs.values() {
            attached.doc.walk_types(|written| {
                if let TypeExprKind::Import(specifier, ..) = written.kind {
                    imported.extend(self.module_file(file.id, specifier.name));
                }
            });
        }
        imported
    }

    /// The modules to which `file` adds members. `None` if it declares anything global.
    fn extended_modules(&self, file: FileId) -> Option<Vec<FileId>> {
        let summary = self.summary(file);
        let is_module = matches!(summary.kind, ModuleKind::Es | ModuleKind::CommonJs);
        if self.is_built_in(file)
            || !is_module
            || !summary.provides.is_empty()
            || !summary.loaded.is_empty()
            || !summary.modules.is_empty()
        {
            return None;
        }
        let declares_ahead = |it: &Dependency| it.kind == DependencyKind::GoogForwardDeclare;
        if !summary.loaded.is_empty() || summary.dependencies.iter().any(declares_ahead) {
            return None;
        }
        let mut extended = Vec::new();
        for (id, original) in self.original_symbols(file).filter(|it| !is_bare(it.1)) {
            if summary.globals.get(&original.slot) == Some(&id) {
                return None;
            }
            let linked = self.symbol(id);
            let homes = linked.merged_into.into_iter().chain(linked.parent).map(SymbolId::file);
            extended.extend(homes.filter(|&it| it != file));
        }
        Some(extended)
    }
}
