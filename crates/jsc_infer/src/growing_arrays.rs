//! Arrays that start empty, and take their type from what is put into them.

use jsc_hir::{BindingId, ExprId, ExprKind};
use jsc_types::{Rules, Type};

use crate::checker::BodyChecker;

impl BodyChecker<'_, '_> {
    /// Whether `value` is an empty array whose variable may grow.
    pub(crate) fn starts_growing(&self, value: ExprId) -> bool {
        self.has(Rules::NO_IMPLICIT_ANY)
            && matches!(&self.file[value].kind, ExprKind::Array(elements) if elements.is_empty())
    }

    /// What reading the variable `binding` gives where the flow has `ty` for it.
    pub(crate) fn grown(&self, binding: BindingId, ty: Type) -> Type {
        let graph = self.graph;
        if !self.growing_arrays.contains(&binding) {
            return ty;
        }
        let elements = graph.alternatives(ty).filter_map(|it| graph.array_element(it));
        let array = match elements.clone().next().map(|_| graph.best_union(elements)) {
            Some(Type::NEVER) => graph.array(Type::UNKNOWN),
            element => element.map_or(Type::NEVER, |it| graph.array(it)),
        };
        graph.either(array, graph.filter_union(ty, |it| graph.array_element(it).is_none()))
    }

    /// Whether `array` is a variable that is growing here.
    pub(crate) fn is_growing(&mut self, array: ExprId) -> bool {
        let graph = self.graph;
        self.file.named_binding(array).is_some_and(|it| self.growing_arrays.contains(&it))
            && self.narrowed(array).is_some_and(|it| {
                graph.alternatives(it).all(|it| graph.array_element(it).is_some())
            })
    }

    /// Notes that a value of type `ty` is put into `array`, which is growing.
    pub(crate) fn add_element(&mut self, array: ExprId, ty: Type) {
        let graph = self.graph;
        let Some((reference, current)) = self.reference(array).zip(self.narrowed(array)) else {
            return;
        };
        let elements = graph.alternatives(current).filter_map(|it| graph.array_element(it));
        let added = graph.map_union(ty, |it| if graph.is_unit(it) { graph.base(it) } else { it });
        self.assign_reference(reference, graph.array(graph.union(elements.chain([added]))));
    }

    /// Evaluates the arguments of `array.push(…)` or `array.unshift(…)` on an array that is growing.
    pub(crate) fn grow_array(&mut self, callee: ExprId, arguments: &[ExprId]) -> Option<Type> {
        let ExprKind::Member { object, name, .. } = self.file[callee].kind else { return None };
        if self.growing_arrays.is_empty()
            || !["push", "unshift"].contains(&name.name.as_str())
            || !self.is_growing(object)
        {
            return None;
        }
        for &argument in arguments {
            let ty = self.expr(argument);
            self.add_element(object, ty);
        }
        Some(Type::NUMBER)
    }
}
