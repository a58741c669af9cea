//! Where the arguments of a call do not fit an overload, and reporting that.

use std::borrow::Cow;

use jsc_diagnostics::TextRange;
use jsc_hir::ExprKind;
use jsc_types::{Signature, Type};

use super::Call;
use super::resolution::Trial;
use crate::checker::BodyChecker;
use crate::codes;
use crate::mismatches::Expectation;
use crate::readings::Pass;

/// Where an overload does not fit.
#[derive(Clone, Copy)]
pub(super) enum Misfit {
    Receiver(Type, Type),
    /// The argument at this position, and the type that it should have.
    Argument(usize, Type),
    /// The arguments from this position on, their type as a list, and the type that it should have.
    Rest(usize, Type, Type),
}

impl<'a> BodyChecker<'a, '_> {
    /// The first place where the arguments do not fit `signature`, which is not generic.
    pub(super) fn misfit(
        &mut self,
        trial: &mut Trial,
        signature: &Signature,
        pass: Pass,
    ) -> Option<Misfit> {
        let graph = self.graph;
        let receiver = trial.call.receiver.unwrap_or(Type::VOID);
        let this = signature
            .this
            .map(|it| graph.expand(it))
            .filter(|&it| it != Type::VOID && !trial.call.constructs);
        if let Some(this) = this.filter(|&it| !graph.is_assignable(receiver, it)) {
            return Some(Misfit::Receiver(receiver, this));
        }
        let rest = graph.complex_rest(&signature.params).map(|it| it.min(trial.arguments.len()));
        for (position, &argument) in
            trial.arguments[..rest.unwrap_or(trial.arguments.len())].iter().enumerate()
        {
            let Some(required) = graph.element_at(&signature.params, position) else { continue };
            let found = self.value_of_argument(argument, Some(required), pass);
            let is_plain = argument.element.is_none();
            if !graph.is_assignable(found, required)
                || is_plain && self.excess_in(argument.expr, required).is_some()
            {
                return Some(Misfit::Argument(position, required));
            }
        }
        let (rest, required) = rest.map(|it| (it, graph.rest_from(&signature.params, it)))?;
        let found = self.list_of_arguments(&mut trial.arguments[rest..], required, pass);
        (!graph.is_assignable(found, required)).then_some(Misfit::Rest(rest, found, required))
    }

    /// Reports where the last overload fails, or the call as a whole if others fail elsewhere.
    pub(super) fn report_misfits(
        &mut self,
        trial: &mut Trial,
        last: Misfit,
        signature: &Signature,
        earlier: &[(Misfit, Cow<Signature>)],
    ) {
        let start = self.output.diagnostics.len();
        for (misfit, signature) in earlier {
            self.report_misfit(trial, *misfit, signature);
        }
        let own = self.output.diagnostics.len();
        self.report_misfit(trial, last, signature);
        let reported = &mut self.output.diagnostics;
        if earlier.is_empty()
            || reported[start..].windows(2).all(|pair| pair[0].span == pair[1].span)
        {
            reported.drain(start..own);
        } else {
            reported.truncate(start);
            let message = format!(
                "no overload of {} takes these arguments",
                self.describe(trial.call.callee)
            );
            self.report(codes::TYPE_MISMATCH, self.callee_place(trial.call), message);
        }
    }

    fn callee_place(&self, call: Call) -> TextRange {
        match self.file[call.callee].kind {
            ExprKind::Member { name, .. } => name.range,
            _ => self.file[call.callee].range,
        }
    }

    fn report_misfit(&mut self, trial: &Trial, misfit: Misfit, signature: &Signature) {
        let (call, declared) = (trial.call, self.declaration_of(signature));
        match misfit {
            Misfit::Receiver(found, required) => self.report_mismatch(
                found,
                required,
                self.file[call.callee].range,
                Expectation::Stated("the receiver has the wrong type"),
            ),
            Misfit::Argument(position, required) => {
                let (argument, expectation) = (
                    trial.arguments[position],
                    Expectation::Argument(position, call.callee, declared),
                );
                let (found, range) = (
                    self.value_of_argument(argument, Some(required), Pass::Last),
                    self.file[argument.expr].range,
                );
                match argument.element.is_none() && found == self.type_at(argument.expr) {
                    true => self.expect_at(argument.expr, required, range, expectation),
                    false => self.expect_type(found, required, range, expectation),
                };
            }
            Misfit::Rest(position, found, required) => {
                let range =
                    self.file[trial.arguments.get(position).map_or(call.id, |it| it.expr)].range;
                self.report_mismatch(
                    found,
                    required,
                    range,
                    Expectation::Argument(position, call.callee, declared),
                );
            }
        }
    }

    pub(super) fn fail_on_count(
        &mut self,
        trial: &mut Trial,
        signatures: &[&'a Signature],
    ) -> Option<Cow<'a, Signature>> {
        let given = trial.arguments.len();
        let nearest =
            signatures.iter().copied().min_by_key(|it| it.params.len().abs_diff(given))?;
        let open = self.infer_from_values(trial, nearest);
        let mut open = self.infer_from_functions(trial, nearest, open, &mut Vec::new());
        match trial.arguments.iter().find(|it| it.is_spread()) {
            Some(spread) => self.report(
                codes::WRONG_ARGUMENT_COUNT,
                self.file[spread.expr].range,
                "only a tuple can be spread over parameters that are not a rest",
            ),
            None => self.report_count(trial.call, nearest),
        }
        (signatures.len() == 1).then(|| self.instantiated(nearest, &mut open))
    }
}
