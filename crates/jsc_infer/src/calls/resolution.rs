//! Choosing an overload and its type arguments, for rules under which candidates are fixed late.
//!
//! Each overload that takes so many arguments is tried in turn. Its type arguments come from the
//! wanted result, then from the plain arguments, and then from the callbacks, left to right.

use std::borrow::Cow;

use jsc_hir::{ExprId, ExprKind};
use jsc_types::{
    Inference, Param, ParamKind, Signature, SignatureFlags, Substitution, Type, TypeKind,
};

use super::Call;
use super::misfits::Misfit;
use crate::checker::BodyChecker;
use crate::contexts::OpenCall;
use crate::readings::{Pass, Reading};

/// With more overloads than this, a failure is reported for the last alone.
const EXPLAINED_LIMIT: usize = 3;

/// One value that a call passes, or with a spread of an array, any number of them.
#[derive(Clone, Copy)]
pub(super) struct Argument {
    pub(super) expr: ExprId,
    /// What it stands for, if it is not simply the value of `expr`.
    pub(super) element: Option<Param>,
    /// Whether it is, or holds, a function that waits for its context.
    waits: bool,
}

impl Argument {
    pub(super) fn is_spread(self) -> bool {
        self.element.is_some_and(|it| it.kind == ParamKind::Rest)
    }
}

/// One attempt to call one of several signatures.
pub(super) struct Trial<'c> {
    pub(super) call: Call<'c>,
    pub(super) arguments: Vec<Argument>,
    /// How the arguments are read next.
    pass: Pass,
}

impl<'a> BodyChecker<'a, '_> {
    /// Evaluates and checks the arguments. Returns the signature that is called, instantiated.
    pub(super) fn resolve(
        &mut self,
        call: Call,
        signatures: &[&'a Signature],
    ) -> Option<Cow<'a, Signature>> {
        let delayed = std::mem::take(&mut self.delayed);
        let mut trial = Trial { call, arguments: self.spread_arguments(call), pass: Pass::First };
        let chosen = self.choose(&mut trial, signatures);
        self.delayed = delayed;
        chosen
    }

    fn choose(
        &mut self,
        trial: &mut Trial,
        signatures: &[&'a Signature],
    ) -> Option<Cow<'a, Signature>> {
        let mut possible: Vec<&Signature> =
            signatures.iter().copied().filter(|it| self.takes(it, &trial.arguments)).collect();
        if possible.is_empty() {
            return self.fail_on_count(trial, signatures);
        }
        // What a later declaration adds comes first, and before that what asks for a literal.
        let is_special = |it: &Signature| {
            it.params.iter().any(|it| matches!(self.graph.kind(it.ty), TypeKind::Literal { .. }))
        };
        possible.sort_by_key(|it| (!is_special(it), !it.flags.contains(SignatureFlags::PREFERRED)));
        let mut places = Vec::new();
        let mut position = 0;
        loop {
            let (candidate, is_last) = (possible[position], position + 1 == possible.len());
            let is_first = trial.pass == Pass::First;
            let mut open = self.infer_from_values(trial, candidate);
            if is_first && self.prefer_for_unknowns(trial, &mut possible) {
                continue;
            }
            let checkpoint = self.checkpoint();
            let mut carried = Vec::new();
            let mut misfit = None;
            if !is_last && trial.arguments.iter().any(|it| it.waits) {
                let signature = self.instantiated(candidate, &mut open);
                misfit = self.misfit(trial, &signature, Pass::Again);
            }
            if misfit.is_none() {
                open = self.infer_from_functions(trial, candidate, open, &mut carried);
            }
            let signature = self.instantiated(candidate, &mut open);
            let misfit = misfit.or_else(|| self.misfit(trial, &signature, Pass::Last));
            // A rest parameter may have become a tuple of another length.
            if misfit.is_none() && !self.takes(&signature, &trial.arguments) {
                if is_last {
                    self.report_count(trial.call, &signature);
                    return Some(signature);
                }
                self.roll_back(checkpoint);
                position += 1;
                continue;
            }
            let Some(misfit) = misfit else {
                self.note_arguments(trial, &signature, None);
                return Some(self.carrying(signature, carried));
            };
            if !is_last {
                if possible.len() <= EXPLAINED_LIMIT && !self.output.is_partial() {
                    places.push((misfit, signature));
                }
                self.roll_back(checkpoint);
                position += 1;
                continue;
            }
            self.report_misfits(trial, misfit, &signature, &places);
            self.note_arguments(trial, &signature, Some(misfit));
            return (signatures.len() == 1).then_some(signature);
        }
    }

    /// Notes what `signature` requires of each argument, also past its first `misfit`.
    fn note_arguments(&mut self, trial: &Trial, signature: &Signature, misfit: Option<Misfit>) {
        if self.output.requirements.is_none() {
            return;
        }
        let plain = trial.arguments.iter().enumerate().filter(|it| it.1.element.is_none());
        for (position, &Argument { expr, .. }) in plain {
            let Some(required) = self.graph.element_at(&signature.params, position) else {
                continue;
            };
            let found = self.type_at(expr);
            let fits = match misfit {
                None => true,
                Some(Misfit::Argument(first, _)) if position <= first => position < first,
                _ => {
                    self.graph.is_assignable(found, required)
                        && self.excess_in(expr, required).is_none()
                }
            };
            self.output.note_requirement(expr, [found, required], fits);
        }
    }

    /// The arguments of `call`, with each spread evaluated and each tuple taken apart.
    fn spread_arguments(&mut self, call: Call) -> Vec<Argument> {
        let graph = self.graph;
        let strings = Argument {
            expr: call.id,
            element: Some(Param::required(
                graph.built_in(jsc_types::BuiltInClass::ITemplateArray, &[]),
            )),
            waits: false,
        };
        let mut arguments = vec![strings; call.skipped];
        for &expr in call.arguments {
            let ExprKind::Spread(source) = self.file[expr].kind else {
                arguments.push(Argument { expr, element: None, waits: false });
                continue;
            };
            let shape = graph.tuple([Param::rest(Type::PENDING)], false);
            let elements = self.spread_elements(expr, source, Some(shape));
            arguments.extend(elements.into_iter().map(|it| Argument {
                expr,
                element: Some(it),
                waits: false,
            }));
        }
        arguments
    }

    /// Whether `signature` takes as many values as `arguments` may be.
    fn takes(&self, signature: &Signature, arguments: &[Argument]) -> bool {
        let least = self.graph.least_arguments(signature);
        let has_room = |count: usize| signature.is_variadic() || count <= signature.params.len();
        match arguments.iter().position(|it| it.is_spread()) {
            Some(spread) => {
                spread >= least && has_room(spread + 1)
                    || self.graph.complex_rest(&signature.params).is_some_and(|it| it <= spread)
            }
            None => {
                has_room(arguments.len())
                    && (arguments.len() >= least || self.may_leave_out(signature, arguments.len()))
            }
        }
    }

    /// Where `undefined` belongs to every type, an argument of which nothing is asked may be left out.
    fn may_leave_out(&self, signature: &Signature, given: usize) -> bool {
        let is_vague = |it: &Param| {
            [Type::UNKNOWN, Type::ALL, Type::UNDEFINED, Type::VOID]
                .contains(&self.graph.expand(it.ty))
        };
        !self.has(jsc_types::Rules::STRICT_NULL)
            && signature.params[given..signature.required_count()].iter().all(is_vague)
    }

    /// Moves to the front an overload that takes any value wherever an argument is unknown. Returns
    /// whether that is another than the first.
    fn prefer_for_unknowns(&self, trial: &Trial, possible: &mut [&Signature]) -> bool {
        let graph = self.graph;
        let unknown = trial
            .arguments
            .iter()
            .enumerate()
            .filter(|(_, it)| it.element.is_none() && self.type_at(it.expr) == Type::UNKNOWN);
        let takes_anything = |signature: &&Signature| {
            unknown.clone().all(|(position, _)| {
                graph.element_at(&signature.params, position).is_some_and(|it| {
                    graph.alternatives(it).any(|it| {
                        [Type::UNKNOWN, Type::ALL].contains(&it)
                            || signature.type_parameters.contains(&it)
                    })
                })
            })
        };
        let found = possible.iter().position(takes_anything).unwrap_or(0);
        possible[..=found].rotate_right(1);
        found > 0
    }

    pub(super) fn value_of_argument(
        &mut self,
        argument: Argument,
        expected: Option<Type>,
        pass: Pass,
    ) -> Type {
        if let Some(element) = argument.element {
            return self.graph.element_type(element);
        }
        let is_constant = expected.is_some_and(|it| self.wants_constant(it));
        let ty = self.read(argument.expr, expected, Reading { pass, is_constant });
        let wants_guard = || {
            expected
                .and_then(|it| self.graph.signature(it))
                .is_some_and(|it| it.predicate.is_some())
        };
        if wants_guard() { self.with_inferred_guard(ty) } else { ty }
    }

    /// Reads the arguments for `signature`, and learns from all but the functions that wait.
    pub(super) fn infer_from_values(
        &mut self,
        trial: &mut Trial,
        signature: &Signature,
    ) -> Option<OpenCall<'a>> {
        let pass = std::mem::replace(&mut trial.pass, Pass::Again);
        let is_generic = !signature.type_parameters.is_empty();
        if is_generic {
            let open = self.open_call(trial.call, signature);
            self.open_calls.push(open);
        } else if pass == Pass::Again {
            return None;
        }
        self.infer_from_arguments(trial, signature, pass, &mut Vec::new());
        is_generic.then(|| self.open_calls.pop()).flatten()
    }

    pub(super) fn infer_from_functions(
        &mut self,
        trial: &mut Trial,
        signature: &Signature,
        open: Option<OpenCall<'a>>,
        carried: &mut Vec<Type>,
    ) -> Option<OpenCall<'a>> {
        if !trial.arguments.iter().any(|it| it.waits) {
            return open;
        }
        let is_generic = open.is_some();
        self.open_calls.extend(open);
        self.infer_from_arguments(trial, signature, Pass::Functions, carried);
        is_generic.then(|| self.open_calls.pop()).flatten()
    }

    fn open_call(&mut self, call: Call, signature: &Signature) -> OpenCall<'a> {
        let graph = self.graph;
        let mut inference = Inference::for_call(graph, signature);
        let result = signature.result(call.constructs);
        // A generic function type that is wanted lends its own type parameters.
        let opened = |ty: Type| match graph.signature(graph.expand(ty)) {
            Some(it) if !it.type_parameters.is_empty() => {
                graph.function(Signature { type_parameters: Vec::new(), ..it.clone() })
            }
            _ => ty,
        };
        let wanted = call.expected.filter(|&it| it != Type::UNKNOWN && it != Type::PENDING).map(
            |expected| {
                let (mut so_far, mut guess) = (expected, expected);
                if let Some(outer) = self.open_calls.last_mut() {
                    so_far = outer.inference.so_far(expected);
                    guess = outer.inference.current(
                        outer.wanted.as_mut().map_or(expected, |it| it.where_known(expected)),
                    );
                }
                let mut wanted = inference.clone();
                wanted.infer(
                    graph.substitute(guess, &Substitution::new(&[Type::PENDING], &[])),
                    result,
                );
                inference.infer_from_result(opened(so_far), result);
                wanted
            },
        );
        if let Some(this) = signature.this {
            inference.infer(call.receiver.unwrap_or(Type::VOID), this);
        }
        OpenCall { inference, wanted }
    }

    fn infer_from_arguments(
        &mut self,
        trial: &mut Trial,
        signature: &Signature,
        pass: Pass,
        carried: &mut Vec<Type>,
    ) {
        let graph = self.graph;
        let is_generic = !signature.type_parameters.is_empty();
        let rest = graph.complex_rest(&signature.params).map(|it| it.min(trial.arguments.len()));
        let fixed = rest.unwrap_or(trial.arguments.len());
        let list = rest.map(|it| graph.rest_from(&signature.params, it));
        if let Some((call, list)) = self
            .open_calls
            .last_mut()
            .zip(list)
            .filter(|_| is_generic && !trial.arguments.iter().any(|it| it.is_spread()))
        {
            call.inference.imply_arity(list, trial.arguments.len() - fixed);
        }
        for (position, argument) in trial.arguments[..fixed]
            .iter_mut()
            .enumerate()
            .filter(|it| it.1.waits || pass != Pass::Functions)
        {
            let expected = graph.element_at(&signature.params, position);
            let delayed = self.delayed.len();
            let mut ty = self.value_of_argument(*argument, expected, pass);
            argument.waits |= self.delayed.len() > delayed;
            let Some(expected) = expected.filter(|_| is_generic) else { continue };
            if let Some((own, context)) = self.generic_callback(ty, expected) {
                argument.waits = true;
                ty = if pass == Pass::Functions {
                    self.instantiate_callback(own, context, signature, carried)
                } else {
                    Type::PENDING
                };
            }
            self.open_calls.last_mut().into_iter().for_each(|it| it.inference.infer(ty, expected));
        }
        if let Some(list) = list {
            let ty = self.list_of_arguments(&mut trial.arguments[fixed..], list, pass);
            self.open_calls
                .last_mut()
                .filter(|_| is_generic)
                .into_iter()
                .for_each(|it| it.inference.infer(ty, list));
        }
    }

    /// The signatures of a generic function and of the plain function type that it is passed as.
    fn generic_callback(
        &self,
        found: Type,
        expected: Type,
    ) -> Option<(&'a Signature, &'a Signature)> {
        let graph = self.graph;
        let own = graph.sole_signature(found).filter(|it| !it.type_parameters.is_empty())?;
        Some((
            own,
            graph
                .sole_signature(graph.non_nullish(expected))
                .filter(|it| it.type_parameters.is_empty())?,
        ))
    }

    fn instantiate_callback(
        &mut self,
        own: &Signature,
        context: &Signature,
        callee: &Signature,
        carried: &mut Vec<Type>,
    ) -> Type {
        let graph = self.graph;
        let Some(OpenCall { inference, .. }) = self.open_calls.last_mut() else {
            return Type::UNKNOWN;
        };
        // A function that makes a function passes on the type parameters that nothing decides.
        let gives_function = graph
            .sole_signature(graph.expand(callee.returns))
            .is_some_and(|it| it.type_parameters.is_empty());
        if gives_function
            && !context.params.is_empty()
            && context.params.iter().all(|it| inference.is_undecided(it.ty))
        {
            carried.extend(&own.type_parameters);
            return graph.function(Signature { type_parameters: Vec::new(), ..own.clone() });
        }
        let params = context.params.iter().take(if own.is_variadic() {
            usize::MAX
        } else {
            own.params.len()
        });
        let taken = graph.function(Signature::new(params.copied().collect(), Type::ALL));
        let context = graph.signature(graph.expand(inference.fix(taken)));
        context.map_or(Type::UNKNOWN, |it| graph.function(graph.instantiate_like(own, it, false)))
    }

    /// `signature`, with `carried` as the type parameters of the function that it gives.
    fn carrying(&self, signature: Cow<'a, Signature>, carried: Vec<Type>) -> Cow<'a, Signature> {
        let graph = self.graph;
        let Some(result) = (!carried.is_empty())
            .then(|| graph.sole_signature(graph.expand(signature.returns)))
            .flatten()
        else {
            return signature;
        };
        let returns = graph.function(Signature { type_parameters: carried, ..result.clone() });
        Cow::Owned(Signature { returns, ..signature.into_owned() })
    }

    /// The type of `arguments` as one list, of which `list` is expected.
    pub(super) fn list_of_arguments(
        &mut self,
        arguments: &mut [Argument],
        list: Type,
        pass: Pass,
    ) -> Type {
        let graph = self.graph;
        let is_constant = self.wants_constant(list);
        let (mut elements, count) = (Vec::new(), arguments.len());
        for (position, argument) in arguments.iter_mut().enumerate() {
            elements.push(argument.element.unwrap_or_else(|| {
                let outer = std::mem::replace(&mut self.reading, Reading { pass, is_constant });
                let expected = self.expected_element(list, position, count);
                self.reading = outer;
                let delayed = self.delayed.len();
                let ty = self.read(argument.expr, expected, Reading { pass, is_constant });
                argument.waits |= self.delayed.len() > delayed;
                let is_primitive = |it: Type| {
                    graph.alternatives(graph.base_constraint(it)).any(|it| graph.is_primitive(it))
                };
                Param::required(if is_constant || expected.is_some_and(is_primitive) {
                    graph.regular(ty)
                } else {
                    graph.widen(ty)
                })
            }));
        }
        match elements[..] {
            [only] if let Some(whole) = graph.spread_operand(only) => whole,
            _ => graph.normal_tuple(&elements, false),
        }
    }

    pub(super) fn instantiated(
        &self,
        signature: &'a Signature,
        open: &mut Option<OpenCall>,
    ) -> Cow<'a, Signature> {
        match open {
            Some(open) => Cow::Owned(
                self.graph.substitute_signature(signature, &open.inference.substitution()),
            ),
            None => Cow::Borrowed(signature),
        }
    }
}
