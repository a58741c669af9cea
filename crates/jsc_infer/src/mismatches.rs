//! Comparing a value with the type that its place requires, and saying how they differ.

use jsc_diagnostics::{Code, Name, Span, TextRange, with_stack};
use jsc_hir::ExprId;
use jsc_lower::symbol_id;
use jsc_types::{ObjectFlags, Position, Reason, Rules, Type};

use crate::checker::BodyChecker;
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

impl BodyChecker<'_, '_> {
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
        let fits = self.compare_value(value, required, range, expectation);
        self.output.note_requirement(value, [self.type_at(value), required], fits);
        fits
    }

    fn compare_value(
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
        let (found, required, range, expectation) = self
            .later_write(found, required, range)
            .unwrap_or((found, required, range, expectation));
        self.report_difference(codes::TYPE_MISMATCH, found, required, range, expectation);
    }

    /// The assignment after `range` that makes the unsealed `found` unfit for `required`. The use
    /// was right when it was made, and has promised what the property will be.
    fn later_write(
        &self,
        found: Type,
        required: Type,
        range: TextRange,
    ) -> Option<(Type, Type, TextRange, Expectation)> {
        let graph = self.graph;
        if !self.has(Rules::OPEN_EMPTY_LITERALS) || !graph.has_object_flag(found, ObjectFlags::OPEN)
        {
            return None;
        }
        graph.members(found).find_map(|(name, member)| {
            let wanted = graph.read_type(graph.specific_member(required, name)?);
            let write = self.program.symbol(symbol_id(member.declaration?)).declarations.first()?;
            let is_later = write.file == self.file.id && write.range.start() > range.end();
            (is_later && !graph.is_assignable(member.ty, wanted)).then_some((
                member.ty,
                wanted,
                write.range,
                Expectation::Property(name),
            ))
        })
    }

    pub(crate) fn report_difference(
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
        if let Expectation::Argument(..) = expectation {
            diagnostic.typescript_number = Some(2345);
        }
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
}
