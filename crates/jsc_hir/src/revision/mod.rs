//! Putting an edited file into a linked program, and telling how far the edit can be seen.

mod confinement;
mod dependants;
mod readers;

use std::sync::Arc;

use jsc_diagnostics::{FileId, TextRange};
use rustc_hash::FxHashMap;

pub use self::confinement::{Confinement, Exposure};
pub use self::readers::Readers;
use crate::link::summarise;
use crate::{Declaration, File, Program, Slot, Summary, Symbol, SymbolId};

/// What linking has changed. Putting it back undoes a link.
#[derive(Debug, Default)]
pub(crate) struct Originals {
    pub(crate) symbols: FxHashMap<SymbolId, Symbol>,
    /// Each move to another parent, with the one before. That is all that happens to most symbols.
    pub(crate) parents: Vec<(SymbolId, Option<SymbolId>)>,
}

impl Program {
    /// Puts `file` in the place of the input with its id and path, and links again. Only that file
    /// is summarised, and built-ins stay parsed. `moved` has the old and the new place of each
    /// specifier that was looked up for it.
    ///
    /// # Panics
    ///
    /// Unless it was linked with [`LinkOptions::is_revisable`](crate::LinkOptions).
    pub fn replace(&mut self, file: Arc<File>, moved: &[(TextRange, TextRange)]) {
        let (id, position) = (file.id, self.position(file.id));
        let mut originals = self.originals.take().expect("the program is revisable");
        for (symbol, original) in originals.symbols.drain() {
            *self.symbol_mut(symbol) = original;
        }
        for (symbol, parent) in originals.parents.drain(..).rev() {
            self.symbol_mut(symbol).parent = parent;
        }
        self.originals = Some(originals);

        let old = std::mem::replace(&mut self.inputs[position], summarise(file, &self.options));
        // A member that was made on demand knows the symbol that its class was merged into.
        for made in self.inputs.iter_mut().flat_map(|unit| &mut unit.summary.members) {
            let may_move = |it: &Symbol| it.parent.is_none_or(|parent| parent.file == id);
            if made.get().is_some_and(|members| members.iter().any(may_move)) {
                made.take();
            }
        }
        self.merge_all();

        let about_file = self.options.lookup_diagnostics.iter_mut().filter(|it| it.span.file == id);
        for range in about_file.map(|it| &mut it.span.range) {
            *range = moved.iter().find(|it| it.0 == *range).map_or(*range, |it| it.1);
        }
        if provides_alike(&old.summary, self.summary(id)) {
            self.diagnostics.retain(|it| it.span.file != id);
            let missing = self.missing_dependencies(&self.inputs[position]);
            let looked_up = self.options.lookup_diagnostics.iter().filter(|it| it.span.file == id);
            self.diagnostics.extend(missing.into_iter().chain(looked_up.cloned()));
        } else {
            self.diagnostics = self.all_missing_dependencies();
        }
    }

    /// Whether `file` provides and requires what the input with its id does.
    pub fn depends_alike(&self, file: &Arc<File>) -> bool {
        depends_alike(self.summary(file.id), &summarise(file.clone(), &self.options).summary)
    }

    /// The other inputs whose symbols `file` declares once more. A clash is reported by them.
    pub fn homes_of_declarations(&self, file: FileId) -> Vec<FileId> {
        let merged = self.summary(file).symbols.iter().filter_map(|it| it.merged_into);
        let homes = merged.map(|it| self.canonical(it)).filter(|&it| {
            let mut declarations = self.symbol(it).declarations.iter();
            it.file != file && !self.is_built_in(it.file) && declarations.any(|it| it.file == file)
        });
        homes.map(|it| it.file).collect()
    }

    /// The globals whose symbols are in the table of `file`, though it may only mention them. The
    /// first file to mention a name has its symbol.
    pub fn hosted_globals(&self, file: FileId) -> Vec<Slot> {
        let is_hosted = |id: SymbolId| !is_bare(self.symbol(id));
        self.summary(file).globals.iter().filter(|it| is_hosted(*it.1)).map(|it| *it.0).collect()
    }

    /// The symbol that stands for one of those in an [`Exposure`] since linking.
    pub fn linked(&self, id: SymbolId) -> SymbolId {
        self.canonical(id)
    }

    /// The declarations that are written in `file`, each with the symbol that it now belongs to. It
    /// takes a revisable program to find those that linking has moved.
    pub fn declarations_in(&self, file: FileId) -> impl Iterator<Item = (SymbolId, &Declaration)> {
        self.original_symbols(file).flat_map(move |(id, symbol)| {
            symbol.declarations.iter().map(move |it| (self.canonical(id), it))
        })
    }

    /// The symbols of `file` before they were linked, but perhaps with their new parents.
    fn original_symbols(&self, file: FileId) -> impl Iterator<Item = (SymbolId, &Symbol)> {
        (0..).zip(&self.summary(file).symbols).map(move |(index, linked)| {
            let id = SymbolId { file, index };
            (id, self.originals.as_ref().and_then(|it| it.symbols.get(&id)).unwrap_or(linked))
        })
    }
}

/// Whether `symbol` is a mere mention of a name.
fn is_bare(symbol: &Symbol) -> bool {
    symbol.declarations.is_empty() && symbol.members.is_none() && symbol.alias.is_none()
}

fn provides_alike(old: &Summary, new: &Summary) -> bool {
    old.kind == new.kind
        && old.loaded.keys().eq(new.loaded.keys())
        && old.exports.is_some() == new.exports.is_some()
        && old.loaded == new.loaded
        && old.provides.iter().map(|it| it.name).eq(new.provides.iter().map(|it| it.name))
}

fn depends_alike(old: &Summary, new: &Summary) -> bool {
    let key = |it: &crate::Dependency| (it.kind, it.specifier.name);
    provides_alike(old, new)
        && old.dependencies.iter().map(key).eq(new.dependencies.iter().map(key))
}
