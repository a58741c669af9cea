//! Opens scopes and declares variables.

use jsc_diagnostics::{Name, TextRange, TextSize};
use jsc_jsdoc::Ident;
use jsc_syntax::{Parse, SyntaxKind};
use la_arena::{Arena, ArenaMap};
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::Builder;
use crate::{
    Binding, BindingFlags, BindingId, BindingKind, ExprId, FunctionId, Scope, ScopeId, ScopeKind,
};

pub(super) struct Scopes {
    /// In the order in which they open.
    pub(super) all: Arena<Scope>,
    pub(super) bindings: Arena<Binding>,
    pub(super) names: FxHashMap<(ScopeId, Name), BindingId>,
    pub(super) current: ScopeId,
    /// Where a `var` goes.
    hoisting: ScopeId,
    /// In source order.
    pub(super) references: Vec<Reference>,
    /// Functions declared in blocks of sloppy code, each with the scope it may also be seen in.
    pub(super) block_functions: Vec<(BindingId, ScopeId)>,
    pub(super) body_starts: ArenaMap<FunctionId, TextSize>,
}

/// A mention of a variable.
pub(super) struct Reference {
    pub(super) expr: ExprId,
    pub(super) scope: ScopeId,
    pub(super) access: Access,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Access {
    Read,
    Write,
    ReadAndWrite,
}

impl Scopes {
    pub(super) fn new(syntax: &Parse) -> Self {
        let mut all = Arena::new();
        let top = all.alloc(Scope { kind: ScopeKind::File, parent: None, function: None });
        let declared = syntax.node_count(SyntaxKind::Name);
        Self {
            all,
            bindings: Arena::with_capacity(declared),
            names: FxHashMap::with_capacity_and_hasher(declared, FxBuildHasher),
            current: top,
            hoisting: top,
            references: Vec::with_capacity(syntax.node_count(SyntaxKind::NameRef)),
            block_functions: Vec::new(),
            body_starts: ArenaMap::new(),
        }
    }

    pub(super) fn declare(&mut self, name: Ident, kind: BindingKind, has_value: bool) -> BindingId {
        let scope = if kind == BindingKind::Var { self.hoisting } else { self.current };
        let id = *self
            .names
            .entry((scope, name.name))
            .and_modify(|&mut earlier| self.bindings[earlier].flags |= BindingFlags::REDECLARED)
            .or_insert_with(|| self.bindings.alloc(binding(name, kind, scope)));
        self.bindings[id].writes += u32::from(has_value);
        id
    }

    /// Keeps each `var` in the current scope, until that closes.
    pub(super) fn hoist_here(&mut self) {
        self.hoisting = self.current;
    }

    pub(super) fn declare_function(&mut self, name: Ident, is_sloppy: bool) -> BindingId {
        let id = self.declare(name, BindingKind::Function, true);
        if is_sloppy && self.current != self.hoisting {
            self.block_functions.push((id, self.hoisting));
        }
        id
    }

    /// Call it last in the scope: any other declaration there hides an expression's own name.
    pub(super) fn declare_own_name(&mut self, name: Ident) -> BindingId {
        let own = Binding { writes: 1, ..binding(name, BindingKind::OwnName, self.current) };
        let id = self.bindings.alloc(own);
        self.names.entry((self.current, name.name)).or_insert(id);
        id
    }
}

fn binding(name: Ident, kind: BindingKind, scope: ScopeId) -> Binding {
    let Ident { name, range } = name;
    Binding { name, kind, scope, range, writes: 0, flags: BindingFlags::empty() }
}

impl Builder<'_> {
    /// Runs `build` in a new scope that covers `range`.
    pub(super) fn in_scope<T>(
        &mut self,
        kind: ScopeKind,
        range: TextRange,
        build: impl FnOnce(&mut Self) -> T,
    ) -> T {
        self.pass_comments(range.start());
        let Scopes { current: outer, hoisting, .. } = self.scopes;
        let own_function = if let ScopeKind::Function(id) = kind { Some(id) } else { None };
        let function = own_function.or(self.scopes.all[outer].function);
        self.scopes.current = self.scopes.all.alloc(Scope { kind, parent: Some(outer), function });
        if own_function.is_some() {
            self.scopes.hoisting = self.scopes.current;
        }
        let built = build(self);
        self.pass_comments(range.end());
        (self.scopes.current, self.scopes.hoisting) = (outer, hoisting);
        built
    }
}
