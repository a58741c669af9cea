//! From dotted names to symbols, and to what an alias stands for.

use jsc_diagnostics::Name;
use jsc_jsdoc::{Ident, Path};
use smallvec::SmallVec;

use super::Collector;
use crate::symbol::{Reference, Root};
use crate::{BindingId, BindingKind, DeclarationKind, ExprId, ExprKind, ScopeId, Slot, SymbolId};

impl Collector<'_> {
    /// The symbol that an assignment to `expr` declares, made on first mention.
    pub(super) fn place(&mut self, mut expr: ExprId) -> Option<SymbolId> {
        let file = self.file;
        let mut names = SmallVec::<[Name; 4]>::new();
        let root = loop {
            if let Some(exports) = self.as_exports(expr) {
                break exports;
            }
            if !names.is_empty() && self.is_global_object(expr, names.len()) {
                break self.global(Slot::Named(names.pop()?));
            }
            let (object, name) = match &file[expr].kind {
                ExprKind::Name { binding: Some(binding), .. }
                    if names.len() == 1 && self.holds_this(*binding) =>
                {
                    break self.this_symbol()?;
                }
                ExprKind::Name { name, binding } => break self.root(*name, *binding),
                ExprKind::This if !names.is_empty() => break self.this_symbol()?,
                ExprKind::Member { object, name, .. } => (object, *name),
                ExprKind::Index { object, index, .. } => {
                    (object, file.constant_key(*index).or_else(|| self.late_key(*object, *index))?)
                }
                _ => return None,
            };
            names.push(name.name);
            expr = *object;
        };
        Some(self.descend(root, names.into_iter().rev()))
    }

    /// Whether `expr` is the global object, in a place where the `depth` names after it declare
    /// something.
    fn is_global_object(&self, expr: ExprId, depth: usize) -> bool {
        let file = self.file;
        let is_global = match file[expr].kind {
            ExprKind::This => {
                depth == 1
                    && self.context.this.is_none()
                    && !file.is_es_module
                    && self.summary.exports.is_none()
            }
            ExprKind::Name { name, binding: None } => name == "globalThis",
            _ => false,
        };
        is_global && file.is_for_typescript && self.context.function.is_none()
    }

    /// The value that `binding` is declared with, if the walk has passed that.
    fn first_value(&mut self, binding: BindingId) -> Option<&ExprKind> {
        let symbol = self.variable(binding);
        match self.symbol(symbol).declarations.first()?.kind {
            DeclarationKind::Value(value) => Some(&self.file[value].kind),
            _ => None,
        }
    }

    /// Whether `binding` is the `self` of a `var self = this` in the function at hand.
    fn holds_this(&mut self, binding: BindingId) -> bool {
        let file = self.file;
        file.is_for_typescript
            && self
                .context
                .function
                .is_some_and(|it| file[file[binding].scope].function == Some(it))
            && matches!(self.first_value(binding), Some(ExprKind::This))
    }

    /// The member that `this[key]` declares, where `key` is a constant that holds a string.
    fn late_key(&mut self, object: ExprId, key: ExprId) -> Option<Ident> {
        let file = self.file;
        let declares = file.is_for_typescript && matches!(file[object].kind, ExprKind::This);
        let binding = file
            .named_binding(key)
            .filter(|&it| declares && file[it].kind == BindingKind::Const)?;
        let &ExprKind::String(name) = self.first_value(binding)? else { return None };
        Some(Ident { name, range: file[key].range })
    }

    /// Notes that `target` is a member of a prototype under a name that is not known.
    pub(super) fn note_computed_member(&mut self, target: ExprId) {
        if let ExprKind::Index { object, .. } = self.file[target].kind
            && self.file.is_for_typescript
            && self.file.is_prototype(object)
            && let Some(prototype) = self.place(object)
        {
            self.member(prototype, Slot::Anonymous);
        }
    }

    /// The symbol of a dotted name in an annotation.
    pub(super) fn place_of_path(&mut self, path: &Path, scope: ScopeId) -> Option<SymbolId> {
        let (&first, rest) = path.segments.split_first()?;
        let root = self.root(first, self.file.visible_binding(scope, first));
        Some(self.descend(root, rest.iter().copied()))
    }

    pub(super) fn descend(
        &mut self,
        root: SymbolId,
        names: impl Iterator<Item = Name>,
    ) -> SymbolId {
        names.fold(root, |parent, name| self.member(parent, Slot::property(name)))
    }

    fn root(&mut self, name: Name, binding: Option<BindingId>) -> SymbolId {
        match binding {
            Some(binding) => self.variable(binding),
            None => self.global(Slot::Named(name)),
        }
    }

    pub(super) fn this_symbol(&mut self) -> Option<SymbolId> {
        let (owner, slot) = self.context.this?;
        Some(slot.map_or(owner, |slot| self.member(owner, slot)))
    }

    /// What `expr` refers to, if it is a dotted name or a `require` with properties after it.
    pub(super) fn reference(&mut self, expr: ExprId) -> Option<Reference> {
        let (root, path) = self.file.split_dotted(expr);
        let mut path = &path[..];
        let root = match &self.file[root].kind {
            ExprKind::Name { name, binding: None } if *name == "undefined" => return None,
            ExprKind::Name { name, binding } => {
                let exports = if self.is_module_object(root) && path.first()?.as_str() == "exports"
                {
                    path = &path[1..];
                    Some(self.exports())
                } else {
                    self.as_exports(root)
                };
                Root::Symbol(exports.unwrap_or_else(|| self.root(*name, *binding)))
            }
            ExprKind::Call { .. } => self.required(root)?,
            _ => return None,
        };
        Some(Reference { root, path: path.into() })
    }
}
