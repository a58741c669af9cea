//! From dotted names to symbols, and to what an alias stands for.

use jsc_diagnostics::Name;
use jsc_jsdoc::Path;
use smallvec::SmallVec;

use super::Collector;
use crate::symbol::{Reference, Root};
use crate::{BindingId, ExprId, ExprKind, ScopeId, Slot, SymbolId};

impl Collector<'_> {
    /// The symbol that an assignment to `expr` declares, made on first mention.
    pub(super) fn place(&mut self, mut expr: ExprId) -> Option<SymbolId> {
        let file = self.file;
        let mut names = SmallVec::<[Name; 4]>::new();
        let root = loop {
            if let Some(exports) = self.as_exports(expr) {
                break exports;
            }
            let (object, name) = match &file[expr].kind {
                ExprKind::Name { name, binding } => break self.root(*name, *binding),
                ExprKind::This if !names.is_empty() => break self.this_symbol()?,
                ExprKind::Member { object, name, .. } => (object, *name),
                ExprKind::Index { object, index, .. } => (object, file.constant_key(*index)?),
                _ => return None,
            };
            names.push(name.name);
            expr = *object;
        };
        Some(self.descend(root, names.into_iter().rev()))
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
