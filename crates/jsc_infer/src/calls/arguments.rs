//! Matching arguments with parameters: overloads, type arguments, counts and types.

use std::borrow::Cow;

use jsc_hir::{ExprId, ExprKind};
use jsc_lower::{Cause, symbol_id};
use jsc_types::{BuiltInClass, Param, ParamKind, Rules, Signature, Substitution, Type, Unifier};

use smallvec::SmallVec;

use crate::checker::BodyChecker;
use crate::codes;
use crate::mismatches::Expectation;

/// Overloads are not tried inside this many trials of others, since each multiplies the work.
const SPECULATION_LIMIT: usize = 3;

#[derive(Clone, Copy)]
pub(crate) struct Call<'c> {
    pub(super) id: ExprId,
    pub(super) callee: ExprId,
    pub(super) arguments: &'c [ExprId],
    pub(super) receiver: Option<Type>,
    /// How many arguments come before the written ones.
    pub(super) skipped: usize,
    /// What is wanted of the result.
    pub(super) expected: Option<Type>,
    /// Whether it is written with `new`, or calls `super`.
    pub(super) constructs: bool,
}

impl<'c> Call<'c> {
    pub(crate) fn new(
        id: ExprId,
        callee: ExprId,
        arguments: &'c [ExprId],
        expected: Option<Type>,
    ) -> Self {
        Self { id, callee, arguments, receiver: None, skipped: 0, expected, constructs: false }
    }
}

impl<'a> BodyChecker<'a, '_> {
    /// Evaluates and checks the arguments. Returns the signature that is called, instantiated.
    pub(super) fn apply(
        &mut self,
        call: Call,
        signatures: &[&'a Signature],
    ) -> Option<Cow<'a, Signature>> {
        let signature = match signatures {
            [] => {
                self.exprs(call.arguments);
                return None;
            }
            _ if self.has(Rules::CANDIDATES_FIX_LATE) => return self.resolve(call, signatures),
            [only] => self.instantiate(call, only, false),
            _ => return self.apply_overloads(call, signatures),
        };
        self.check_arguments(call, &signature);
        Some(signature)
    }

    fn apply_overloads(
        &mut self,
        call: Call,
        signatures: &[&'a Signature],
    ) -> Option<Cow<'a, Signature>> {
        let possible: Vec<&Signature> =
            signatures.iter().copied().filter(|it| self.count_fits(call, it)).collect();
        match possible[..] {
            [] => return self.apply(call, &signatures[signatures.len() - 1..]),
            [only] => return self.apply(call, &[only]),
            _ if self.speculation >= SPECULATION_LIMIT => {
                self.give_up(call.id, Cause::Limit);
                return self.apply(call, &[]);
            }
            _ => {}
        }
        for &argument in call.arguments {
            if !self.takes_context(argument) {
                self.expr(argument);
            }
        }
        let (checkpoint, flow) = (self.checkpoint(), self.flow.clone());
        for (position, candidate) in possible.iter().enumerate() {
            self.speculation += 1;
            let signature = self.instantiate(call, candidate, true);
            self.speculation -= 1;
            let fits = self.positions(call, &signature).all(|(_, argument, param)| {
                self.graph.is_assignable(self.type_at(argument), self.accepted(param))
            });
            let is_last = position + 1 == possible.len();
            if !fits
                && is_last
                && let Some(returns) = self.result_by_cases(call, &possible)
            {
                return Some(Cow::Owned(Signature { returns, ..Signature::unknown() }));
            }
            if fits || is_last {
                self.check_arguments(call, &signature);
                // An unknown argument fits the first overload, though it may have been meant for
                // any.
                let is_guess = !is_last
                    && call.arguments.iter().any(|&it| self.type_at(it) == Type::UNKNOWN)
                    && possible.iter().any(|it| it.returns != candidate.returns);
                return (fits && !is_guess).then_some(signature);
            }
            self.roll_back(checkpoint);
            self.flow = flow.clone();
        }
        None
    }

    /// The result of a call whose arguments fit some overload for each member of a union among them.
    fn result_by_cases(&self, call: Call, overloads: &[&Signature]) -> Option<Type> {
        let graph = self.graph;
        let mut arguments =
            call.arguments.iter().filter(|_| self.has(Rules::OVERLOADS_SPLIT_UNIONS));
        let &split = arguments.find(|&&it| graph.is_union(self.type_at(it)))?;
        let erased: Vec<Signature> = overloads.iter().map(|it| graph.erase(it)).collect();
        let result = |case: Type| {
            let type_of = |argument| if argument == split { case } else { self.type_at(argument) };
            let fits = |it: &&Signature| {
                self.positions(call, it).all(|(_, argument, param)| {
                    graph.is_assignable(type_of(argument), self.accepted(param))
                })
            };
            erased.iter().find(fits).map(|it| graph.expand(it.returns))
        };
        let results: Option<Vec<Type>> =
            graph.alternatives(self.type_at(split)).map(result).collect();
        Some(graph.union(results?))
    }

    /// Whether the type of `argument` depends on what is expected of it.
    fn takes_context(&self, argument: ExprId) -> bool {
        matches!(
            self.file[argument].kind,
            ExprKind::Function(_) | ExprKind::Object(_) | ExprKind::Array(_)
        )
    }

    /// Each argument before any spread, with its position and its parameter.
    fn positions<'s>(
        &self,
        call: Call<'s>,
        signature: &'s Signature,
    ) -> impl Iterator<Item = (usize, ExprId, Param)> + use<'s> {
        let plain = call
            .arguments
            .iter()
            .position(|&it| matches!(self.file[it].kind, ExprKind::Spread(_)))
            .unwrap_or(call.arguments.len());
        (call.skipped..).zip(&call.arguments[..plain]).filter_map(|(position, &argument)| {
            Some((position, argument, signature.param(position)?))
        })
    }

    fn accepted(&self, param: Param) -> Type {
        let ty = self.graph.expand(param.ty);
        if param.kind == ParamKind::Optional { self.graph.or_undefined(ty) } else { ty }
    }

    /// Evaluates the arguments, and infers the type arguments of `signature` from them.
    fn instantiate(
        &mut self,
        call: Call,
        signature: &'a Signature,
        are_plain_evaluated: bool,
    ) -> Cow<'a, Signature> {
        let graph = self.graph;
        let parameters = &signature.type_parameters[..];
        let mut unifier = Unifier::new(graph, parameters);
        if let Some((formal, actual)) =
            signature.this.zip(call.receiver).filter(|_| !parameters.is_empty())
        {
            unifier.unify(formal, actual);
        }
        if let Some(strings) = signature.param(0).filter(|_| call.skipped > 0) {
            unifier.unify(strings.ty, graph.built_in(BuiltInClass::ITemplateArray, &[]));
        }
        let result = signature.constructs.unwrap_or(signature.returns);
        let expected =
            call.expected.filter(|_| !parameters.is_empty() && self.has(Rules::CONTEXTUAL_TYPING));
        let mut wanted = Unifier::new(graph, parameters);
        expected.into_iter().for_each(|expected| wanted.unify_result(result, expected));
        let hints = self.hints(signature, &wanted);
        let formal_at =
            |position: usize| signature.param(position + call.skipped).map(|param| param.ty);
        let mut functions = Vec::new();
        for (position, &argument) in call.arguments.iter().enumerate() {
            let formal = formal_at(position);
            let ty = match self.file[argument].kind {
                ExprKind::Function(function) => {
                    functions.push((argument, function, formal));
                    let is_complete = !self.has(Rules::CONTEXTUAL_TYPING)
                        || self.file[function].params.iter().enumerate().any(|(it, _)| {
                            self.lowering.param_annotation(self.file.id, function, it).is_some()
                        });
                    if is_complete && !self.has(Rules::INFERRED_RESULTS) {
                        self.declared_function_type(function)
                    } else {
                        continue;
                    }
                }
                _ if are_plain_evaluated && !self.takes_context(argument) => self.type_at(argument),
                _ => self.expr_expecting(
                    argument,
                    formal.map(|it| graph.expand(graph.substitute(it, &hints))),
                ),
            };
            let is_skipped = matches!(self.file[argument].kind, ExprKind::Spread(_))
                && self.has(Rules::PLAIN_UNIFICATION);
            formal
                .filter(|_| !parameters.is_empty() && !is_skipped)
                .into_iter()
                .for_each(|formal| unifier.unify(formal, ty));
        }
        for (argument, function, formal) in functions {
            let known = if self.has(Rules::INFERRED_RESULTS) {
                self.merged(signature, &unifier, &wanted)
            } else {
                self.solve(signature, &unifier)
            };
            let ty =
                self.function_expression(function, formal.map(|it| graph.substitute(it, &known)));
            self.output.record(argument, ty);
            if let Some(formal) =
                formal.filter(|_| self.has(Rules::INFERRED_RESULTS) && !parameters.is_empty())
            {
                unifier.unify(formal, ty);
            }
        }
        if parameters.is_empty() {
            return Cow::Borrowed(signature);
        }
        let mut solved = self.solve(signature, &unifier);
        if expected.is_some_and(|it| !graph.is_assignable(graph.substitute(result, &solved), it)) {
            // The arguments allow wider type arguments than they suggest, and the context needs
            // them.
            for (position, &parameter) in parameters.iter().enumerate() {
                let allows = |hint: &Type| {
                    unifier.allows(position, *hint)
                        && graph
                            .bound(parameter)
                            .is_none_or(|it| graph.is_generic(it) || graph.is_assignable(*hint, it))
                };
                wanted
                    .solution(position)
                    .filter(allows)
                    .into_iter()
                    .for_each(|hint| solved.set(parameter, hint));
            }
        }
        Cow::Owned(graph.substitute_signature(signature, &solved))
    }

    /// What guides the arguments before anything is inferred from them: the context, or else the
    /// bounds.
    fn hints(&self, signature: &Signature, wanted: &Unifier) -> Substitution {
        let graph = self.graph;
        let hint = |(position, &parameter): (usize, &Type)| {
            let bound = || {
                graph
                    .bound(parameter)
                    .filter(|&it| !graph.is_generic(it) && self.has(Rules::CONTEXTUAL_TYPING))
            };
            wanted.solution(position).or_else(bound).unwrap_or(Type::UNKNOWN)
        };
        let hints: SmallVec<[Type; 4]> =
            signature.type_parameters.iter().enumerate().map(hint).collect();
        Substitution::new(&signature.type_parameters, &hints)
    }

    /// What guides a callback: what the other arguments say, or else the hints.
    fn merged(&self, signature: &Signature, inferred: &Unifier, wanted: &Unifier) -> Substitution {
        let mut merged = self.hints(signature, wanted);
        for (position, &parameter) in signature.type_parameters.iter().enumerate() {
            inferred.solution(position).into_iter().for_each(|ty| merged.set(parameter, ty));
        }
        merged
    }

    /// The type arguments: those inferred, kept within their bounds, then defaults and
    /// transformations.
    fn solve(&self, signature: &Signature, unifier: &Unifier) -> Substitution {
        let graph = self.graph;
        let mut solved = unifier.substitution();
        for (position, &parameter) in signature.type_parameters.iter().enumerate() {
            let replacement = match unifier.solution(position) {
                Some(ty) => graph
                    .unexpanded_bound(parameter)
                    .map(|it| graph.expand(graph.substitute(it, &solved)))
                    .filter(|&bound| !graph.is_generic(bound) && !graph.is_assignable(ty, bound)),
                None => self
                    .lowering
                    .default_argument(parameter)
                    .map(|it| graph.substitute(it, &solved))
                    .filter(|&it| !graph.is_generic(it)),
            };
            replacement.into_iter().for_each(|ty| solved.set(parameter, ty));
        }
        self.lowering.transform(&signature.type_parameters, &mut solved);
        solved
    }

    fn count_fits(&self, call: Call, signature: &Signature) -> bool {
        let spread =
            call.arguments.iter().position(|&it| matches!(self.file[it].kind, ExprKind::Spread(_)));
        let is_plain = |it: &&ExprId| !matches!(self.file[**it].kind, ExprKind::Spread(_));
        let count = call.skipped + call.arguments.iter().filter(is_plain).count();
        let may_be_left_out = |param: &Param| match self.graph.expand(param.ty) {
            Type::UNDEFINED => self.has(Rules::VOID_ARGUMENTS_ARE_OPTIONAL),
            ty => {
                self.has(Rules::MAYBE_ARGUMENTS_ARE_OPTIONAL)
                    && self.graph.is_assignable(Type::UNDEFINED, ty)
            }
        };
        (spread.is_some()
            || signature.params[..signature.required_count()]
                .iter()
                .skip(count)
                .all(may_be_left_out))
            && (count <= signature.params.len()
                || signature.is_variadic()
                || self.has(Rules::EXTRA_ARGUMENTS_ARE_IGNORED))
    }

    /// Reports a wrong number of arguments. Returns whether the number is right.
    pub(super) fn check_count(&mut self, call: Call, signature: &Signature) -> bool {
        if self.count_fits(call, signature) {
            return true;
        }
        self.report_count(call, signature);
        false
    }

    pub(super) fn report_count(&mut self, call: Call, signature: &Signature) {
        let (least, most) = (signature.required_count(), signature.params.len());
        let wanted = match signature.is_variadic() {
            true => format!("at least {least}"),
            false if least == most => least.to_string(),
            false => format!("{least} to {most}"),
        };
        let plural = if wanted.ends_with(" 1") || wanted == "1" { "" } else { "s" };
        let message = format!(
            "{} takes {wanted} argument{plural}, but is given {}",
            self.describe(call.callee),
            call.skipped + call.arguments.len()
        );
        let extra = call.arguments.get(most.saturating_sub(call.skipped));
        let range = match (
            self.has(Rules::MISMATCHES_POINT_AT_TARGETS),
            extra,
            &self.file[call.callee].kind,
        ) {
            (true, Some(&extra), _) => self.file[extra].range,
            (true, None, ExprKind::Member { name, .. }) => name.range,
            _ => self.file[call.id].range,
        };
        let mut diagnostic = self.diagnostic(codes::WRONG_ARGUMENT_COUNT, range, message);
        if let Some(span) =
            self.declaration_of(signature).filter(|it| !self.program.is_built_in(it.file))
        {
            diagnostic = diagnostic.with_related(span, "declared here");
        }
        self.emit(diagnostic);
    }

    pub(super) fn declaration_of(&self, signature: &Signature) -> Option<jsc_diagnostics::Span> {
        Some(self.program.symbol(symbol_id(signature.origin?)).declarations.first()?.span())
    }

    fn check_arguments(&mut self, call: Call, signature: &Signature) {
        let stops_early = self.has(Rules::ONE_FAULT_PER_CALL);
        if !self.check_count(call, signature) && stops_early {
            return;
        }
        for (position, argument, param) in self.positions(call, signature) {
            self.grow_to_fit(argument, self.accepted(param));
            let expectation =
                Expectation::Argument(position, call.callee, self.declaration_of(signature));
            if !self.expect_at(argument, self.accepted(param), self.place(argument), expectation)
                && stops_early
            {
                return;
            }
        }
    }
}
