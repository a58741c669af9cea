//! What a class extends and implements.

use jsc_diagnostics::with_stack;
use rustc_hash::FxHashSet;

use crate::{BuiltInClass, DeclId, Graph, Type, TypeKind};

impl<'a> Graph<'a> {
    /// `instances` and all that they extend and implement, depth first, each class once.
    pub fn ancestry(self, instances: &[Type]) -> impl Iterator<Item = Type> + use<'a> {
        let mut pending: Vec<Type> = instances.iter().rev().copied().collect();
        let mut seen = FxHashSet::default();
        std::iter::from_fn(move || {
            loop {
                let instance = pending.pop()?;
                let TypeKind::Instance(class, arguments) = self.kind(instance) else { continue };
                if seen.insert(*class) {
                    let (start, supertypes) = (pending.len(), self.class(*class).supertypes());
                    pending.extend(supertypes.map(|it| self.instantiate(it, *class, arguments)));
                    pending[start..].reverse();
                    return Some(instance);
                }
            }
        })
    }

    /// `ty` as an instance of `ancestor`, if it extends or implements that.
    pub fn as_ancestor(self, ty: Type, ancestor: DeclId) -> Option<Type> {
        match self.kind(ty) {
            TypeKind::Instance(class, _) if *class == ancestor => Some(ty),
            TypeKind::Instance(class, arguments) => {
                Some(self.instantiate(self.proper_ancestor(*class, ancestor)?, *class, arguments))
            }
            TypeKind::Prototype(class) => self.proper_ancestor(*class, ancestor),
            TypeKind::Tuple(_) | TypeKind::ReadonlyTuple(_) => {
                self.as_ancestor(self.boxed(ty), ancestor)
            }
            TypeKind::Intersection(parts) => {
                parts.iter().find_map(|&it| self.as_ancestor(it, ancestor))
            }
            TypeKind::Function(_) | TypeKind::Constructor(_)
                if self.is_built_in(ancestor, BuiltInClass::Function) =>
            {
                Some(self.instance(ancestor, &[]))
            }
            _ => None,
        }
    }

    pub(crate) fn proper_ancestor(self, class: DeclId, ancestor: DeclId) -> Option<Type> {
        if let Some(&known) = self.memo.ancestors.borrow().get(&(class, ancestor)) {
            return known;
        }
        let heir = self.class(class);
        let mut routes = heir.supertypes();
        let mut leap = None;
        if let Some(shortcuts) = &heir.shortcuts {
            let wanted = self.class(ancestor).depth;
            if heir.depth <= wanted {
                return None;
            }
            leap = Some(shortcuts.leap).filter(|&it| self.depth_of(it) >= Some(wanted));
            if shortcuts.is_single_file {
                return self.as_ancestor(leap.or(routes.next())?, ancestor);
            }
        }
        let mut routes = leap.into_iter().chain(routes);
        let found = with_stack(|| routes.find_map(|it| self.as_ancestor(it, ancestor)));
        if self.may_remember() {
            self.memo.ancestors.borrow_mut().insert((class, ancestor), found);
        }
        found
    }

    /// The arguments of `ty` as an instance of the built-in `ancestor`.
    pub fn arguments_as(self, ty: Type, ancestor: BuiltInClass) -> Option<&'a [Type]> {
        let instance = self.as_ancestor(ty, self.declarations.built_in(ancestor)?)?;
        self.as_built_in(instance, ancestor)
    }

    /// The first of [`Graph::arguments_as`].
    pub fn element_as(self, ty: Type, ancestor: BuiltInClass) -> Option<Type> {
        self.arguments_as(ty, ancestor)
            .map(|it| it.first().map_or(Type::UNKNOWN, |&it| self.expand(it)))
    }
}
