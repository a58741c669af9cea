//! Finds the variable behind each name, with one lookup however deep its scope is.

use std::collections::hash_map::Entry;

use jsc_diagnostics::{Name, TextSize};
use la_arena::Arena;
use rustc_hash::FxHashMap;

use super::scopes::{Access, Reference, Scopes};
use crate::{BindingFlags, BindingId, Expr, ExprKind, ScopeId, ScopeKind};

/// The variables of the scopes that are open at some point of the file.
#[derive(Default)]
struct Visible {
    /// Each open scope, with the length of `declared` before it.
    open: Vec<(ScopeId, usize)>,
    /// Each variable, with the position here of the one that it hides.
    declared: Vec<(Name, BindingId, Option<usize>)>,
    innermost: FxHashMap<Name, usize>,
}

impl Visible {
    fn declare(&mut self, name: Name, binding: BindingId) {
        let hidden = self.innermost.insert(name, self.declared.len());
        self.declared.push((name, binding, hidden));
    }

    fn is_open(&self, scope: ScopeId) -> bool {
        self.open.binary_search_by_key(&scope, |&(open, _)| open).is_ok()
    }

    fn close_scopes_inside(&mut self, scope: Option<ScopeId>) {
        while let Some((_, before)) = self.open.pop_if(|(open, _)| Some(*open) != scope) {
            for (name, _, hidden) in self.declared.drain(before..) {
                match hidden {
                    Some(hidden) => self.innermost.insert(name, hidden),
                    None => self.innermost.remove(&name),
                };
            }
        }
    }

    /// The variables called `name`, from the inside out.
    fn named(&self, name: Name) -> impl Iterator<Item = BindingId> {
        let positions =
            std::iter::successors(self.innermost.get(&name).copied(), |&at| self.declared[at].2);
        positions.map(|at| self.declared[at].1)
    }
}

impl Scopes {
    pub(super) fn resolve(&mut self, exprs: &mut Arena<Expr>) {
        self.hoist_block_functions();
        let mut declarations: Vec<_> = self.names.iter().map(|(&key, &id)| (key, id)).collect();
        declarations.sort_unstable_by_key(|&((scope, _), _)| scope);
        let mut declarations = declarations.into_iter().peekable();
        let mut unopened =
            (0..self.all.len() as u32).map(|it| ScopeId::from_raw(it.into())).peekable();
        let mut visible = Visible::default();

        for reference in std::mem::take(&mut self.references) {
            while let Some(scope) = unopened.next_if(|&scope| scope <= reference.scope) {
                // A scope without references is only met here, perhaps after its parent has closed.
                let parent = self.all[scope].parent;
                let is_live = parent.is_none_or(|parent| visible.is_open(parent));
                if is_live {
                    visible.close_scopes_inside(parent);
                    visible.open.push((scope, visible.declared.len()));
                }
                while let Some(((_, name), id)) = declarations.next_if(|it| it.0.0 == scope) {
                    if is_live {
                        visible.declare(name, id);
                    }
                }
            }
            visible.close_scopes_inside(Some(reference.scope));
            let Expr { kind: ExprKind::Name { name, binding }, range } = &mut exprs[reference.expr]
            else {
                continue;
            };
            *binding = visible.named(*name).find(|&id| self.is_in_sight(id, range.start()));
            if let Some(id) = *binding {
                self.record_use(id, &reference);
            }
        }
    }

    /// Parameters share a scope with the body, but their defaults cannot see its variables.
    fn is_in_sight(&self, binding: BindingId, from: TextSize) -> bool {
        let binding = &self.bindings[binding];
        let ScopeKind::Function(function) = self.all[binding.scope].kind else { return true };
        self.body_starts
            .get(function)
            .is_none_or(|&body| from >= body || binding.range.start() < body)
    }

    fn record_use(&mut self, binding: BindingId, reference: &Reference) {
        let binding = &mut self.bindings[binding];
        let is_in_closure = self.all[reference.scope].function != self.all[binding.scope].function;
        if is_in_closure {
            binding.flags |= BindingFlags::CAPTURED;
        }
        if reference.access != Access::Write {
            binding.flags |= BindingFlags::READ;
        }
        if reference.access != Access::Read {
            binding.writes += 1;
            binding.flags |= BindingFlags::REASSIGNED;
            if is_in_closure {
                binding.flags |= BindingFlags::WRITTEN_BY_CLOSURE;
            }
        }
    }

    /// Sloppy code sees a block's function outside the block, where the name is otherwise free.
    fn hoist_block_functions(&mut self) {
        for (id, outer) in std::mem::take(&mut self.block_functions) {
            if let Entry::Vacant(free) = self.names.entry((outer, self.bindings[id].name)) {
                free.insert(id);
                self.bindings[id].scope = outer;
            }
        }
    }
}
