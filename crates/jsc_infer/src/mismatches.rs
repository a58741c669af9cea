//! Comparing a value with the type that its place requires, and saying how they differ.

use jsc_diagnostics::{Code, Name, Span, TextRange, with_stack};
use jsc_hir::{ExprId, ExprKind, FunctionBody};
use jsc_types::{BuiltInClass, Literal, ObjectFlags, Position, Reason, Rules, Type, TypeKind};

use crate::checker::Checker;
use crate::codes;

/// Why a type is required.
#[derive(Clone, Copy)]
pub(crate) enum Expectation {
    /// The message says it all.
    Stated(&'static str),
    /// The initial value of the variable that is declared there.
    Variable(Name, Span),
    /// A value for this left side, which may be declared there.
    Assignment(ExprId, Option<Span>),
    /// The argument at this position of a call of this callee, which may be declared there.
    Argument(usize, ExprId, Option<Span>),
    /// The value of this property of a literal.
    Property(Name),
}

impl Checker<'_, '_> {
    /// Checks `value`, which has been evaluated. `target` is what it is given to, which some rules
    /// report in its place. Returns whether it fits.
    pub(crate) fn expect(
        &mut self,
        value: ExprId,
        required: Type,
        target: TextRange,
        expectation: Expectation,
    ) -> bool {
        let range =
            if self.has(Rules::MISMATCHES_POINT_AT_TARGETS) { target } else { self.place(value) };
        self.expect_at(value, required, range, expectation)
    }

    /// Checks `value`, which has been evaluated, and reports a mismatch as a whole at `range`.
    pub(crate) fn expect_at(
        &mut self,
        value: ExprId,
        required: Type,
        range: TextRange,
        expectation: Expectation,
    ) -> bool {
        let found = self.type_at(value);
        if self.graph.is_assignable(found, required) {
            return self.check_inside_literal(value, required);
        }
        if !(self.has(Rules::MISMATCHES_POINT_INTO_LITERALS)
            && with_stack(|| self.blame_parts(value, required))
            || !self.check_excess(value, required))
        {
            self.report_mismatch(found, required, range, expectation);
        }
        false
    }

    pub(crate) fn expect_type(
        &mut self,
        found: Type,
        required: Type,
        range: TextRange,
        expectation: Expectation,
    ) -> bool {
        let fits = self.graph.is_assignable(found, required);
        if !fits {
            self.report_mismatch(found, required, range, expectation);
        }
        fits
    }

    pub(crate) fn report_mismatch(
        &mut self,
        found: Type,
        required: Type,
        range: TextRange,
        expectation: Expectation,
    ) {
        self.report_difference(codes::TYPE_MISMATCH, found, required, range, expectation);
    }

    fn report_difference(
        &mut self,
        code: Code,
        found: Type,
        required: Type,
        range: TextRange,
        expectation: Expectation,
    ) {
        // Nobody reads the findings of a detached expression.
        if self.output.is_partial() {
            return;
        }
        let graph = self.graph;
        let (headline, declaration) = match expectation {
            Expectation::Stated(message) => (message.to_owned(), None),
            Expectation::Variable(name, declared) => {
                (format!("the initial value of `{name}` has the wrong type"), Some(declared))
            }
            Expectation::Assignment(target, declared) => (
                format!("the value assigned to {} has the wrong type", self.describe(target)),
                declared,
            ),
            Expectation::Argument(position, callee, declared) => (
                format!(
                    "argument {} of {} has the wrong type",
                    position + 1,
                    self.describe(callee)
                ),
                declared,
            ),
            Expectation::Property(name) => {
                (format!("the value of `{name}` has the wrong type"), None)
            }
        };
        let (shown, wanted) = (graph.display(found), graph.display(required));
        let message = format!(
            "{headline}\nfound   : {shown}\nrequired: {wanted}{}",
            self.where_they_part(found, required)
        );
        let mut diagnostic = self.diagnostic(code, range, message);
        if let Some(span) = declaration.filter(|it| {
            !self.program.is_built_in(it.file)
                && (it.file != self.file.id || !range.contains_range(it.range))
        }) {
            diagnostic = diagnostic.with_related(span, "declared here");
        }
        let present = graph.non_nullish(found);
        if present != found && present != Type::NEVER && graph.is_assignable(present, required) {
            diagnostic = diagnostic.with_help(format!(
                "rule out {} first, or allow it in the type",
                graph.display(graph.filter_union(found, Type::is_nullish))
            ));
        }
        self.emit(diagnostic);
    }

    /// A further line for a mismatch that lies inside the two types.
    fn where_they_part(&self, found: Type, required: Type) -> String {
        let derivation = self.graph.derive_failure(found, required);
        let path: Vec<_> = derivation.failing_path().collect();
        let positions = path
            .iter()
            .map(|step| step.position)
            .filter(|it| !matches!(it, Position::Whole | Position::Alternative));
        let positions: Vec<String> = positions.map(|position| position.to_string()).collect();
        let Some(last) = path.last().filter(|last| !last.holds) else { return String::new() };
        let detail = match last.reason {
            Reason::Unrelated | Reason::SomeAlternative | Reason::Bound | Reason::SeenBefore
                if positions.is_empty() =>
            {
                return String::new();
            }
            Reason::Unrelated | Reason::SomeAlternative | Reason::Bound | Reason::SeenBefore => {
                format!(
                    "{} is not {}",
                    self.graph.display(last.source),
                    self.graph.display(last.target)
                )
            }
            reason => reason.to_string(),
        };
        if positions.is_empty() {
            format!("\nbecause : {detail}")
        } else {
            format!("\nbecause : in {}, {detail}", positions.join(" > "))
        }
    }

    /// Each part of the literal `value`: its expression, its place, and the type that `required` has for it.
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
    fn blame_parts(&mut self, value: ExprId, required: Type) -> bool {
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
    fn check_inside_literal(&mut self, value: ExprId, required: Type) -> bool {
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

    /// Reports the first property of an object literal that `required` lacks. Returns whether there is none.
    fn check_excess(&mut self, value: ExprId, required: Type) -> bool {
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
