//! Comparing the parts of a literal with the type that is required of the whole.

use jsc_diagnostics::{Name, TextRange, with_stack};
use jsc_hir::{ExprId, ExprKind, FunctionBody};
use jsc_types::{BuiltInClass, Literal, ObjectFlags, Rules, Type, TypeKind};

use crate::checker::BodyChecker;
use crate::codes;
use crate::mismatches::Expectation;

impl BodyChecker<'_, '_> {
    /// Each part of the literal `value`: its expression, its place, and the type that `required`
    /// has for it.
    fn parts(&self, value: ExprId, required: Type) -> Vec<(ExprId, TextRange, Option<Name>, Type)> {
        let (file, graph) = (self.file, self.graph);
        let mut parts = Vec::new();
        match &file[value].kind {
            ExprKind::Object(entries) => {
                for entry in entries.iter().map(|&it| &file[it]).filter(|it| {
                    !matches!(
                        it.kind,
                        jsc_hir::PropertyKind::Getter | jsc_hir::PropertyKind::Setter
                    )
                }) {
                    if let (Some(key), Some(part)) = (file.key_name(entry.key), entry.value)
                        && let Some(wanted) =
                            self.expected_part(required, graph.literal(Literal::String(key.name)))
                    {
                        parts.push((part, key.range, Some(key.name), wanted));
                    }
                }
            }
            ExprKind::Array(elements) => {
                for (position, &element) in elements
                    .iter()
                    .enumerate()
                    .filter(|(_, it)| !matches!(file[**it].kind, ExprKind::Missing))
                {
                    let wanted = self
                        .expected_part(required, graph.literal(Literal::number(position as f64)));
                    parts.extend(wanted.map(|wanted| (element, file[element].range, None, wanted)));
                }
            }
            _ => {}
        }
        parts
    }

    /// Reports the parts of a literal that cause its mismatch. Returns whether there were any.
    pub(crate) fn blame_parts(&mut self, value: ExprId, required: Type) -> bool {
        let graph = self.graph;
        if let ExprKind::Function(function) = self.file[value].kind
            && let FunctionBody::Expr(result) = self.file[function].body
            && let (Some(found), Some(wanted)) =
                (graph.signature(self.type_at(value)), graph.signature(graph.non_nullish(required)))
            && graph.expand(wanted.returns) != Type::UNDEFINED
        {
            return !self.expect_type(
                graph.expand(found.returns),
                wanted.returns,
                self.file[result].range,
                Expectation::Stated("the result has the wrong type"),
            );
        }
        let mut is_blamed = false;
        for (part, range, name, wanted) in self.parts(value, required) {
            if !graph.is_assignable(self.type_at(part), wanted) {
                is_blamed = true;
                self.expect_at(
                    part,
                    wanted,
                    range,
                    name.map_or(
                        Expectation::Stated("this element has the wrong type"),
                        Expectation::Property,
                    ),
                );
            }
        }
        is_blamed
    }

    /// The checks on a literal that its type as a whole does not make. Returns whether they pass.
    pub(crate) fn check_inside_literal(&mut self, value: ExprId, required: Type) -> bool {
        let has_work = self.has(Rules::EXCESS_PROPERTY_CHECKS) || self.checks_literal_values;
        if !has_work
            || !matches!(self.file[value].kind, ExprKind::Object(_) | ExprKind::Array(_))
            || self.output.is_partial()
        {
            return true;
        }
        let mut passes = self.check_excess(value, required);
        for (part, range, name, wanted) in self.parts(value, required) {
            let found = self.type_at(part);
            if self.graph.is_assignable(found, wanted) {
                passes &= with_stack(|| self.check_inside_literal(part, wanted));
            } else if !self.has(Rules::TYPED_ARRAY_LITERALS) {
                let expectation = name.map_or(
                    Expectation::Stated("this element has the wrong type"),
                    Expectation::Property,
                );
                self.report_difference(
                    codes::LITERAL_VALUE_MISMATCH,
                    found,
                    wanted,
                    range,
                    expectation,
                );
            }
        }
        passes
    }

    /// Reports the first property of an object literal that `required` lacks. Returns whether there
    /// is none.
    pub(crate) fn check_excess(&mut self, value: ExprId, required: Type) -> bool {
        let (file, graph) = (self.file, self.graph);
        let ExprKind::Object(entries) = &file[value].kind else { return true };
        let objects = graph.filter_union(required, |it| {
            graph.is_object(it) || graph.is_unknown(it) || graph.is_generic(it) || it == Type::ALL
        });
        let takes_anything = |it: Type| {
            !matches!(
                graph.kind(it),
                TypeKind::Object(_) | TypeKind::Instance(..) | TypeKind::Intersection(_)
            ) || graph.is_unknown(it)
                || graph.as_built_in(it, BuiltInClass::Object).is_some()
                || graph.has_object_flag(
                    it,
                    ObjectFlags::OPEN | ObjectFlags::INCOMPLETE | ObjectFlags::LITERAL,
                )
                || !graph.indexers(it).is_empty()
                || graph.mentioned_names(it).is_empty()
        };
        if !self.has(Rules::EXCESS_PROPERTY_CHECKS)
            || objects == Type::NEVER
            || graph.alternatives(objects).any(takes_anything)
        {
            return true;
        }
        let mut keys = entries.iter().filter_map(|&entry| file.key_name(file[entry].key));
        let Some(extra) = keys
            .find(|key| graph.alternatives(objects).all(|it| graph.member(it, key.name).is_none()))
        else {
            return true;
        };
        self.report(
            codes::EXCESS_PROPERTY,
            extra.range,
            format!("`{}` has no property `{}`", graph.display(objects), extra.name),
        );
        false
    }
}
