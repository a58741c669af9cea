//! The modules that `declare module` makes, or adds to.

use jsc_diagnostics::{FileId, Name};
use rustc_hash::FxHashMap;

use crate::{Meaning, Program, Slot, SymbolId};

/// The exports of each module that has no file.
#[derive(Debug, Default)]
pub(crate) struct DeclaredModules {
    by_name: FxHashMap<Name, SymbolId>,
    /// With the text before and after the `*`.
    patterns: Vec<(&'static str, &'static str, SymbolId)>,
}

impl DeclaredModules {
    pub(crate) fn named(&self, specifier: Name) -> Option<SymbolId> {
        self.by_name.get(&specifier).copied()
    }

    /// Of the patterns that fit, the first with the longest start.
    pub(crate) fn matching(&self, specifier: &str) -> Option<SymbolId> {
        let fitting = self.patterns.iter().filter(|(before, after, _)| {
            specifier.strip_prefix(before).is_some_and(|rest| rest.ends_with(after))
        });
        fitting.min_by_key(|it| std::cmp::Reverse(it.0.len())).map(|it| it.2)
    }
}

impl Program {
    pub(super) fn merge_declared_modules(&mut self) {
        let all = self.inputs.iter().flat_map(|unit| &unit.summary.modules);
        let (augmentations, own): (Vec<_>, Vec<_>) =
            all.map(|it| (it.specifier, it.exports, it.is_augmentation)).partition(|it| it.2);
        for (specifier, exports, _) in own {
            self.declare_module(specifier, exports);
        }
        self.gather_reexports();
        for &(specifier, added, _) in &augmentations {
            match self.module(added.file, specifier).filter(|_| !specifier.contains('*')) {
                Some(module) => self.augment(module, added),
                None => self.declare_module(specifier, added),
            }
        }
        if !augmentations.is_empty() {
            self.gather_reexports();
        }
    }

    fn declare_module(&mut self, specifier: Name, exports: SymbolId) {
        let first = *self.declared_modules.by_name.entry(specifier).or_insert(exports);
        if first != exports {
            self.merge(vec![(exports, first)]);
        } else if let Some((before, after)) = specifier.as_str().split_once('*') {
            self.declared_modules.patterns.push((before, after, exports));
        }
    }

    /// Each name that `module` has already merges with the declaration that it leads to.
    fn augment(&mut self, module: SymbolId, added: SymbolId) {
        let present = |(name, member): (Name, SymbolId)| {
            let exported = self.resolve_path(module, &[name], Meaning::Type)?;
            Some((member, self.target(exported, Meaning::Type)?))
        };
        let pairs: Vec<_> = self.symbol(added).properties().filter_map(present).collect();
        let Some(whole) = self.target(module, Meaning::Type) else { return };
        let merged: Vec<SymbolId> = pairs.iter().map(|it| it.0).collect();
        self.merge(pairs);
        let members = self.symbol_mut(added).members.take();
        for (slot, member) in members.iter().flat_map(|it| it.iter()) {
            if merged.contains(&member) {
                // The block goes on seeing the name, even if the module only passes it on.
                let (scope, target) =
                    (self.symbol(added).declarations[0].item_scope(), self.canonical(member));
                let position = self.position(added.file);
                let names = &mut self.inputs[position].summary.type_names;
                names.extend(scope.zip(slot.name()).map(|key| (key, target)));
            } else {
                self.symbol_mut(added).members.get_or_insert_default().get_or_insert(slot, member);
            }
        }
        if self.symbol(whole).slot != Slot::Exports {
            self.symbol_mut(added).declarations.clear();
        }
        self.merge(vec![(added, whole)]);
    }

    fn gather_reexports(&mut self) {
        let mut all = FxHashMap::<SymbolId, Vec<(FileId, Name)>>::default();
        for &(exports, specifier) in self.inputs.iter().flat_map(|unit| &unit.summary.reexported) {
            all.entry(self.canonical(exports)).or_default().push((exports.file, specifier));
        }
        self.reexports = all;
    }
}
