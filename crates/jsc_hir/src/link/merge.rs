//! Making one symbol of those that several files, or several aliases, declare members on.

use jsc_diagnostics::Name;
use jsc_jsdoc::DocFlags;
use rustc_hash::FxHashSet;

use crate::summary::variable_symbol;
use crate::{
    DeclarationFlags, DeclarationKind, File, FileRole, Meaning, Program, Slot, Symbol, SymbolId,
};

impl Program {
    /// Linking changes symbols only through this, so that it can be undone.
    pub(crate) fn symbol_mut(&mut self, id: SymbolId) -> &mut Symbol {
        let position = self.position(id.file);
        let unit = match position.checked_sub(self.inputs.len()) {
            None => &mut self.inputs[position],
            Some(position) => {
                let unit = self.built_ins[position].1.get_mut();
                unit.expect("a built-in is parsed before its symbols are named")
            }
        };
        let symbol = &mut unit.summary.symbols[id.index as usize];
        if let Some(originals) = &mut self.originals {
            originals.symbols.entry(id).or_insert_with(|| symbol.clone());
        }
        symbol
    }

    fn set_parent(&mut self, id: SymbolId, parent: SymbolId) {
        let mut originals = self.originals.take();
        let old = self.symbol_mut(id).parent.replace(parent);
        originals.iter_mut().for_each(|it| it.parents.push((id, old)));
        self.originals = originals;
    }

    /// The global names that the wanted files declare or mention.
    fn roots(&self, is_wanted: impl Fn(&File) -> bool) -> Vec<SymbolId> {
        let mut roots = Vec::new();
        for unit in self.inputs.iter().filter(|unit| is_wanted(&unit.file)) {
            let file = &unit.file;
            if self.is_script(file.id) {
                let variables = file.bindings.iter().filter(|(_, it)| it.scope == file.top_scope());
                roots.extend(variables.map(|(binding, _)| variable_symbol(file.id, binding)));
            }
            roots.extend(unit.summary.globals.values());
        }
        roots
    }

    /// Merges globals in order of authority: the user's externs, built-ins, TypeScript's
    /// declarations, then code.
    pub(super) fn merge_globals(&mut self) {
        let externs =
            self.roots(|it| it.source.role == FileRole::Externs && it.outline().is_none());
        for &root in &externs {
            self.add_global(root);
        }
        let code = self.roots(|it| it.source.role == FileRole::Code && it.outline().is_none());
        let declared = self.roots(|it| it.outline().is_some());
        let replaced: FxHashSet<Slot> = code
            .iter()
            .filter(|&&root| self.replaces_built_in(root))
            .map(|&root| self.symbol(root).slot)
            .collect();
        let mut considered = FxHashSet::<Name>::default();
        // What is only known to exist gives way to a declaration.
        let is_unread = |name: &Name| self.is_unread_global(name);
        considered.extend(
            declared.iter().filter_map(|&it| self.symbol(it).slot.name()).filter(is_unread),
        );
        for &root in externs.iter().chain(&declared).chain(&code) {
            let slot = self.symbol(root).slot;
            if let Some(name) = slot.name()
                && considered.insert(name)
                && (self.globals.contains_key(&slot) || !replaced.contains(&slot))
                && let Some(built_in) = self.built_in(name)
            {
                self.add_global(built_in);
            }
        }
        for root in declared.into_iter().chain(code) {
            self.add_global(root);
        }
    }

    /// Whether code declares `root` as a thing of its own, so that it does not extend a built-in.
    fn replaces_built_in(&self, root: SymbolId) -> bool {
        self.symbol(root).declarations.iter().any(|declaration| {
            let naming = DocFlags::ENUM | DocFlags::TYPEDEF;
            let is_definition = match declaration.kind {
                DeclarationKind::Class(_) | DeclarationKind::Function(_) => true,
                _ => {
                    declaration.flags.contains(DeclarationFlags::CONSTANT)
                        || self.doc_of(declaration).is_some_and(|doc| doc.has(naming))
                }
            };
            is_definition && !declaration.flags.contains(DeclarationFlags::ASSIGNMENT)
        })
    }

    fn add_global(&mut self, root: SymbolId) {
        let shared = *self.globals.entry(self.symbol(root).slot).or_insert(root);
        if shared != root {
            self.merge(vec![(root, shared)]);
        }
    }

    /// Moves what is declared through an alias, as in `const P = ns.Point; P.ORIGIN = …`, to the
    /// symbol that it stands for.
    pub(super) fn merge_aliases(&mut self) {
        let has_work = |symbol: &Symbol| {
            // An item that shares its name with an import keeps its members.
            let is_item = || symbol.declarations.iter().any(|it| it.item_scope().is_some());
            symbol.alias.is_some() && symbol.members.is_some() && !is_item()
        };
        let symbols = self.files().flat_map(|file| self.symbols(file.id));
        let mut pending: Vec<SymbolId> =
            symbols.filter(|(_, it)| has_work(it)).map(|(id, _)| id).collect();
        // One move can supply the target of an alias that came earlier in the input.
        loop {
            let mut waiting = Vec::new();
            let mut has_moved = false;
            for alias in pending {
                let alias = self.canonical(alias);
                if !has_work(self.symbol(alias)) {
                    continue;
                }
                match self.target(alias, Meaning::Value) {
                    Some(target) if self.is_container(target) && !self.is_inside(target, alias) => {
                        let clashes = self.move_members(alias, target);
                        waiting.extend(self.merge(clashes));
                        has_moved = true;
                    }
                    _ => waiting.push(alias),
                }
            }
            if !has_moved {
                return;
            }
            pending = waiting;
        }
    }

    fn is_inside(&self, inner: SymbolId, outer: SymbolId) -> bool {
        std::iter::successors(Some(inner), |&id| self.symbol(id).parent).any(|id| id == outer)
    }

    /// Merges the first of each pair into the second. Returns the aliases that this touched.
    pub(super) fn merge(&mut self, mut pairs: Vec<(SymbolId, SymbolId)>) -> Vec<SymbolId> {
        let mut aliases = Vec::new();
        while let Some((from, into)) = pairs.pop() {
            let (from, into) = (self.canonical(from), self.canonical(into));
            if from == into {
                continue;
            }
            let source = self.symbol_mut(from);
            source.merged_into = Some(into);
            let (declarations, alias) =
                (std::mem::take(&mut source.declarations), source.alias.take());
            let shared = self.symbol_mut(into);
            let is_provide = |it: &crate::Declaration| it.kind == DeclarationKind::Provide;
            if shared.alias.is_none()
                && alias.is_some()
                && shared.declarations.iter().all(is_provide)
            {
                shared.alias = alias;
            }
            // Every file under a namespace provides it, and one such declaration says as much.
            let is_declared = !shared.declarations.is_empty();
            shared
                .declarations
                .extend(declarations.into_iter().filter(|it| !(is_declared && is_provide(it))));
            // What one file declares through an alias keeps its place among that file's declarations.
            if let [first, .., last] = &shared.declarations[..]
                && first.file == last.file
                && last.range.start() < first.range.start()
                && last.item_scope().is_none()
                && shared.declarations.iter().all(|it| it.file == first.file)
            {
                shared.declarations.sort_by_key(|it| it.range.start());
            }
            if shared.alias.is_some() {
                aliases.push(into);
            }
            pairs.extend(self.move_members(from, into));
        }
        aliases
    }

    /// Moves the members of `from` to `into`, and returns the pairs that want the same slot.
    fn move_members(&mut self, from: SymbolId, into: SymbolId) -> Vec<(SymbolId, SymbolId)> {
        let mut clashes = Vec::new();
        for (slot, member) in self.symbol_mut(from).members.take().iter().flat_map(|it| it.iter()) {
            let members = self.symbol_mut(into).members.get_or_insert_default();
            let present = members.get_or_insert(slot, member);
            if present == member {
                self.set_parent(member, into);
            } else {
                clashes.push((member, present));
            }
        }
        clashes
    }
}
