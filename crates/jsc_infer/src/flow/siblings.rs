//! Constants that are destructured from one union: a test of one says which the others come from.

use std::rc::Rc;

use jsc_diagnostics::Name;
use jsc_hir::{BindingFlags, BindingId, PatternId, PatternKind};
use jsc_types::{Literal, Rules, Type};

use super::Reference;
use crate::checker::BodyChecker;

/// The variables of one pattern.
pub(crate) struct Siblings {
    /// Stands for the value that they come from.
    whole: Reference,
    ty: Type,
    parts: Vec<(BindingId, Name)>,
}

impl BodyChecker<'_, '_> {
    /// Notes that the variables of the pattern `id` come from one value of type `ty`.
    pub(crate) fn note_siblings(&mut self, id: PatternId, ty: Type) {
        let (file, graph) = (self.file, self.graph);
        let ty = graph.base_constraint(ty);
        if !self.has(Rules::CONDITIONS_IN_CONSTANTS_NARROW) || !graph.is_union(ty) {
            return;
        }
        let keyed: Vec<(PatternId, Name)> = match &file[id].kind {
            PatternKind::Array(items) => items
                .iter()
                .zip(0..)
                .map(|(&it, position)| (it, Literal::number(position.into()).as_key()))
                .collect(),
            PatternKind::Object(entries) => {
                entries.iter().filter_map(|it| Some((it.1, file.key_name(it.0)?.name))).collect()
            }
            _ => return,
        };
        let plain = keyed.into_iter().filter(|it| file[it.0].default.is_none() && !file[it.0].rest);
        let parts: Vec<_> =
            plain.filter_map(|it| Some((file.plain_binding(it.0)?, it.1))).collect();
        if parts.len() > 1
            && parts.iter().all(|it| !file[it.0].flags.contains(BindingFlags::REASSIGNED))
        {
            let siblings = Rc::new(Siblings { whole: self.references.pattern(id), ty, parts });
            self.flow.set(siblings.whole, None);
            self.siblings.extend(siblings.parts.iter().map(|it| (it.0, siblings.clone())));
        }
    }

    /// Narrows the siblings of `binding`, whose own type `narrow` narrows.
    pub(super) fn narrow_siblings(
        &mut self,
        binding: BindingId,
        narrow: &dyn Fn(Type) -> Type,
    ) -> Option<()> {
        let (graph, siblings) = (self.graph, self.siblings.get(&binding)?.clone());
        let before = self.flow.get(siblings.whole).unwrap_or(siblings.ty);
        let whole =
            graph.guard_tag(before, siblings.parts.iter().find(|it| it.0 == binding)?.1, narrow);
        (whole != before).then(|| self.flow.set(siblings.whole, Some(whole)))?;
        for &(other, name) in siblings.parts.iter().filter(|it| it.0 != binding) {
            let reference = self.references.variable(other);
            if let Some(part) = graph.access(whole, graph.literal(Literal::of_key(name))) {
                let known = self.flow.get(reference).map_or(part, |it| self.within(it, part));
                self.flow.set(reference, Some(known));
            }
        }
        Some(())
    }

    /// What is left of `narrowed`, which earlier tests gave, now that the value is a `declared`.
    pub(crate) fn within(&self, narrowed: Type, declared: Type) -> Type {
        let graph = self.graph;
        if graph.is_assignable(narrowed, declared) {
            return narrowed;
        }
        let kept = graph.filter_union(narrowed, |it| graph.is_assignable(it, declared));
        graph.either(kept, graph.filter_union(declared, |it| graph.is_assignable(it, narrowed)))
    }
}
