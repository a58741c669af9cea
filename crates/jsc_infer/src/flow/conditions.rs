//! Expressions that branch: `!`, `&&`, `||`, `??` and `?:`.

use jsc_diagnostics::with_stack;
use jsc_hir::{BinaryOp, ExprId, ExprKind, UnaryOp};
use jsc_types::{Rules, Type};

use super::Flow;
use crate::checker::BodyChecker;
use crate::expressions::Usage;

/// The type of a condition, and what is known after it comes out each way.
pub(crate) struct Branches {
    pub(crate) ty: Type,
    pub(crate) when_true: Flow,
    pub(crate) when_false: Flow,
}

impl BodyChecker<'_, '_> {
    /// Evaluates `id` for its truth. The caller picks the flow to go on with.
    pub(crate) fn condition(&mut self, id: ExprId) -> Branches {
        self.branches(id, None, Usage::Tested)
    }

    fn branches(&mut self, id: ExprId, expected: Option<Type>, usage: Usage) -> Branches {
        let branches = match self.file[id].kind {
            ExprKind::Unary { op: UnaryOp::Not, operand } => {
                let is_read = self.has(Rules::LOOSE_PROPERTY_CHECKS) && usage != Usage::Guard;
                let usage = if is_read { Usage::Read } else { Usage::Tested };
                let Branches { when_true, when_false, .. } =
                    with_stack(|| self.branches(operand, None, usage));
                Branches { ty: Type::BOOLEAN, when_true: when_false, when_false: when_true }
            }
            ExprKind::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, right } => {
                with_stack(|| self.short_circuit(op == BinaryOp::And, left, right, expected, usage))
            }
            _ => {
                let ty = self.evaluate(id, expected, usage);
                self.split(ty, |this, holds| this.narrow_by(id, holds))
            }
        };
        self.output.record(id, self.settled(branches.ty));
        branches
    }

    /// The two flows that `narrow` makes of the current one.
    pub(super) fn split(&mut self, ty: Type, narrow: impl Fn(&mut Self, bool)) -> Branches {
        let before = self.flow.clone();
        narrow(self, true);
        let when_true = std::mem::replace(&mut self.flow, before);
        narrow(self, false);
        Branches { ty, when_true, when_false: self.flow.clone() }
    }

    fn short_circuit(
        &mut self,
        is_and: bool,
        left: ExprId,
        right: ExprId,
        expected: Option<Type>,
        usage: Usage,
    ) -> Branches {
        let graph = self.graph;
        let is_guard =
            !is_and && matches!(self.file[left].kind, ExprKind::Unary { op: UnaryOp::Not, .. });
        let test = if is_guard { Usage::Guard } else { Usage::Tested };
        let first = self.branches(left, expected.filter(|_| !is_and), test);
        let (goes_on, stops) = if is_and {
            (first.when_true, first.when_false)
        } else {
            (first.when_false, first.when_true)
        };
        self.flow = goes_on;
        let hint =
            expected.or(Some(first.ty).filter(|_| !is_and && self.has(Rules::CONTEXTUAL_TYPING)));
        let second = self.branches(right, hint, self.usage_of_last_operand(usage));
        let kept = match is_and && self.has(Rules::FALSY_PARTS_ARE_LITERALS) {
            true => graph.falsy_values(first.ty),
            false => graph.with_truthiness(first.ty, !is_and),
        };
        // In `a && null && b`, the part before `b` is never truthy, whatever its type allows.
        let last = match self.file[left].kind {
            ExprKind::Binary { op: BinaryOp::And, right, .. } if is_and => {
                Some(self.type_at(right))
            }
            _ => None,
        };
        let ty = match graph
            .with_truthiness(last.filter(|it| it.is_nullish()).unwrap_or(first.ty), is_and)
        {
            _ if is_and && !self.has(Rules::STRICT_NULL) => second.ty,
            Type::NEVER if first.ty != Type::NEVER && self.has(Rules::STRICT_NULL) => kept,
            _ if is_and && self.has(Rules::TESTS_INTERSECT) => graph.either(kept, second.ty),
            _ if self.has(Rules::TESTS_INTERSECT | Rules::STRICT_NULL)
                && graph.with_truthiness(first.ty, false) == Type::NEVER
                && first.ty != Type::NEVER =>
            {
                first.ty
            }
            _ => self.either_value(kept, second.ty),
        };
        match is_and {
            true => Branches {
                ty,
                when_true: second.when_true,
                when_false: self.join(stops, second.when_false),
            },
            false => Branches {
                ty,
                when_true: self.join(stops, second.when_true),
                when_false: second.when_false,
            },
        }
    }

    /// The usage of an operand of `===`, or of the subject of a `switch`.
    pub(crate) fn usage_of_tag(&self) -> Usage {
        if self.has(Rules::TESTS_MAY_PROBE_PROPERTIES) { Usage::Tested } else { Usage::Read }
    }

    /// The usage of `b` in `a && b`, `a || b` and `a ?? b`.
    pub(crate) fn usage_of_last_operand(&self, whole: Usage) -> Usage {
        if self.has(Rules::LOOSE_PROPERTY_CHECKS) { Usage::Tested } else { whole.of_part() }
    }

    /// The type of an expression that gives `preferred` or else `fallback`.
    fn either_value(&self, preferred: Type, fallback: Type) -> Type {
        let graph = self.graph;
        let is_empty_literal = graph.has_object_flag(fallback, jsc_types::ObjectFlags::LITERAL)
            && graph.mentioned_names(fallback).is_empty();
        match self.has(Rules::EMPTY_FALLBACKS_VANISH)
            && is_empty_literal
            && graph.alternatives(preferred).any(|it| graph.is_object(it))
        {
            true => preferred,
            false if self.has(Rules::UNIONS_DROP_SUBTYPES) => {
                graph.best_union([preferred, fallback])
            }
            false => graph.join(preferred, fallback),
        }
    }

    /// Evaluates `!`, `&&` or `||` for its value.
    pub(crate) fn logical(&mut self, id: ExprId, expected: Option<Type>, usage: Usage) -> Type {
        let branches = self.branches(id, expected, usage);
        self.flow = self.join(branches.when_true, branches.when_false);
        self.settled(branches.ty)
    }

    /// `ty` without the `true` or `false` that a test picked out, unless the rules have such types.
    pub(super) fn settled(&self, ty: Type) -> Type {
        if self.has(Rules::LITERAL_TYPES) { ty } else { self.graph.widen(ty) }
    }

    /// Evaluates `left`, and `right` only where the logical operator `op` needs it.
    pub(crate) fn lazily(
        &mut self,
        op: BinaryOp,
        left: ExprId,
        expected: Option<Type>,
        right: impl FnOnce(&mut Self, Type) -> Type,
    ) -> Type {
        let graph = self.graph;
        let (ty, kept, goes_on, stops) = if op == BinaryOp::Coalesce {
            let ty = self.evaluate(left, expected, Usage::Tested);
            let branches = self.split(ty, |this, holds| {
                this.refine(left, &|it| graph.with_nullishness(it, holds))
            });
            (ty, graph.with_nullishness(ty, false), branches.when_true, branches.when_false)
        } else {
            let Branches { ty, when_true, when_false } =
                self.branches(left, expected, Usage::Tested);
            let kept = graph.with_truthiness(ty, op == BinaryOp::Or);
            if op == BinaryOp::And {
                (ty, kept, when_true, when_false)
            } else {
                (ty, kept, when_false, when_true)
            }
        };
        self.flow = goes_on;
        let fallback = right(self, ty);
        self.join_with(stops);
        let is_never_needed = op == BinaryOp::Coalesce
            && kept == ty
            && ty != Type::ALL
            && self.has(Rules::COALESCING_SKIPS_DEAD_FALLBACK);
        self.settled(if is_never_needed { kept } else { self.either_value(kept, fallback) })
    }

    pub(crate) fn conditional(
        &mut self,
        test: ExprId,
        then: ExprId,
        otherwise: ExprId,
        expected: Option<Type>,
    ) -> Type {
        let branches = self.condition(test);
        self.flow = branches.when_true;
        let first = self.expr_expecting(then, expected);
        let after_first = std::mem::replace(&mut self.flow, branches.when_false);
        let second = self.expr_expecting(otherwise, expected);
        self.join_with(after_first);
        self.either_value(first, second)
    }

    /// Evaluates the `test` of a `case`, and splits the flow by whether `subject` matches it.
    pub(super) fn case_condition(&mut self, subject: ExprId, test: ExprId) -> Branches {
        if let ExprKind::Boolean(true) = self.file[subject].kind {
            return self.condition(test);
        }
        let ty = self.expr(test);
        self.check_case(subject, test);
        self.split(ty, |this, holds| this.narrow_equality(subject, test, true, holds))
    }
}
