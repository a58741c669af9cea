//! Comparing the parts of a literal with the type that is required of the whole.

use jsc_diagnostics::{Name, TextRange, with_stack};
use jsc_hir::{ExprId, ExprKind, FunctionBody};
use jsc_jsdoc::Ident;
use jsc_types::{BuiltInClass, Literal, ObjectFlags, Rules, Type, TypeKind};

use crate::checker::BodyChecker;
use crate::codes;
use crate::mismatches::Expectation;

impl BodyChecker<'_, '_> {
    /// Each part of the literal `value`: its expression, its place, and the type that `required`
    /// has for it.
    fn parts(
        &mut self,
        value: ExprId,
        required: Type,
    ) -> Vec<(ExprId, TextRange, Option<Name>, Type)> {
        let file = self.file;
        let required = self.discriminated(value, required);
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
                            self.required_part(required, Literal::String(key.name))
                    {
                        parts.push((part, key.range, Some(key.name), wanted));
                    }
                }
            }
            ExprKind::Array(elements) => {
                for (position, &element) in elements
                    .iter()
                    .enumerate()
                    .take_while(|(_, it)| {
                        !self.graph.rules.has(Rules::CANDIDATES_FIX_LATE)
                            || !matches!(file[**it].kind, ExprKind::Spread(_))
                    })
                    .collect::<Vec<_>>()
                    .into_iter()
                    .filter(|(_, it)| !matches!(file[**it].kind, ExprKind::Missing))
                {
                    let wanted = self.required_part(required, Literal::number(position as f64));
                    parts.extend(wanted.map(|wanted| (element, file[element].range, None, wanted)));
                }
            }
            _ => {}
        }
        parts
    }

    fn required_part(&mut self, required: Type, key: Literal) -> Option<Type> {
        match self.has(Rules::CANDIDATES_FIX_LATE) {
            true if self.graph.is_open(self.graph.expand(required)) => None,
            true => self.expected_under(required, key),
            false => self.expected_part(required, self.graph.literal(key)),
        }
    }

    /// The alternatives of `required` that the tags of the literal `value` leave.
    fn discriminated(&mut self, value: ExprId, required: Type) -> Type {
        match &self.file[value].kind {
            ExprKind::Object(entries) if self.has(Rules::CANDIDATES_FIX_LATE) => {
                self.discriminate(required, entries)
            }
            _ => self.graph.expand(required),
        }
    }

    /// A property, at any depth of the literal `value`, that `required` lacks.
    pub(crate) fn excess_in(&mut self, value: ExprId, required: Type) -> Option<Ident> {
        if !matches!(self.file[value].kind, ExprKind::Object(_) | ExprKind::Array(_)) {
            return None;
        }
        self.excess_key(value, required).map(|it| it.0).or_else(|| {
            self.parts(value, required)
                .into_iter()
                .find_map(|(part, _, _, wanted)| with_stack(|| self.excess_in(part, wanted)))
        })
    }

    /// Reports the parts of a literal that cause its mismatch. Returns whether there were any.
    pub(crate) fn blame_parts(&mut self, value: ExprId, required: Type) -> bool {
        let graph = self.graph;
        if let ExprKind::Function(function) = self.file[value].kind
            && let FunctionBody::Expr(result) = self.file[function].body
            && let (Some(found), Some(wanted)) =
                (graph.signature(self.type_at(value)), graph.signature(graph.non_nullish(required)))
            && !graph.expand(wanted.returns).is_undefined()
            && (0..self.file[function].params.len()).all(|it| {
                self.lowering.param_annotation(self.file.id, function, it).is_none()
                    || !self.has(Rules::CANDIDATES_FIX_LATE)
            })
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
        let Some((extra, objects)) = self.excess_key(value, required) else { return true };
        let message = format!("`{}` has no property `{}`", self.graph.display(objects), extra.name);
        self.report(codes::EXCESS_PROPERTY, extra.range, message);
        false
    }

    /// The first key of the object literal `value` that `required` lacks, and the part of that which
    /// should have it.
    fn excess_key(&mut self, value: ExprId, required: Type) -> Option<(Ident, Type)> {
        let (file, graph) = (self.file, self.graph);
        let ExprKind::Object(entries) = &file[value].kind else { return None };
        let has_spread = entries.iter().any(|&it| file[it].kind == jsc_hir::PropertyKind::Spread);
        if !self.has(Rules::EXCESS_PROPERTY_CHECKS)
            || has_spread && !graph.is_object(self.type_at(value))
        {
            return None;
        }
        let required = self.discriminated(value, required);
        let objects = graph.filter_union(required, |it| {
            graph.is_object(it) || graph.is_unknown(it) || graph.is_generic(it) || it == Type::ALL
        });
        let takes_anything = |it: Type| {
            !matches!(
                graph.kind(it),
                TypeKind::Object(_) | TypeKind::Instance(..) | TypeKind::Intersection(_)
            ) || graph.is_unknown(it)
                || graph.as_built_in(it, BuiltInClass::Object).is_some()
                || graph.has_object_flag(it, ObjectFlags::OPEN | ObjectFlags::INCOMPLETE)
                || graph.is_open(it)
                || graph.indexers(it).is_empty() && graph.mentioned_names(it).is_empty()
        };
        if objects == Type::NEVER || graph.alternatives(objects).any(takes_anything) {
            return None;
        }
        let lacks = |it: Type, name: Name| {
            graph.member(it, name).is_none()
                && graph.index_value(it, graph.literal(Literal::String(name))).is_none()
                && graph.index_value(it, graph.literal(Literal::of_key(name))).is_none()
        };
        let mut keys = entries.iter().filter_map(|&entry| file.key_name(file[entry].key));
        Some((keys.find(|key| graph.alternatives(objects).all(|it| lacks(it, key.name)))?, objects))
    }
}
