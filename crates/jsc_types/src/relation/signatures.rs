//! The relation between overloads and generic signatures, for rules that unify them.

use std::borrow::Cow;

use super::{Position, Reason, Relation, Verdict};
use crate::{
    BuiltInClass, Graph, Inference, Param, ParamKind, Rules, Signature, SignatureFlags, Type,
    TypeKind, Variance,
};

/// Why two signatures are compared.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Whole,
    /// They are the types of a parameter, so their own parameters are compared one way only.
    Callback {
        is_strict: bool,
    },
}

impl Signature {
    /// Whether `new` uses it, if `constructs`, or else whether a call does.
    pub fn serves(&self, constructs: bool) -> bool {
        if constructs {
            self.constructs.is_some()
        } else {
            !self.flags.contains(SignatureFlags::NEEDS_NEW)
        }
    }

    /// What `new` gives, if `constructs`, or else what a call does.
    pub fn result(&self, constructs: bool) -> Type {
        self.constructs.filter(|_| constructs).unwrap_or(self.returns)
    }
}

impl<'a> Graph<'a> {
    /// The fewest arguments that `signature` needs, given that `void` may be left out.
    pub fn least_arguments(self, signature: &Signature) -> usize {
        let required = signature.params[..signature.required_count()].iter();
        let omissible = required
            .clone()
            .rev()
            .take_while(|it| self.has_alternative(self.expand(it.ty), Type::VOID));
        required.filter(|it| it.kind != ParamKind::Rest).count()
            - omissible.filter(|it| it.kind != ParamKind::Rest).count()
    }

    /// The generic `signature`, with the type arguments that make it most like `context`.
    pub fn instantiate_like(
        self,
        signature: &Signature,
        context: &Signature,
        with_result: bool,
    ) -> Signature {
        let mut inference = Inference::for_signature(self, signature);
        inference.infer_from_params(context, signature);
        if with_result {
            let constructs = context.constructs.is_some();
            inference.infer_from_result(context.result(constructs), signature.result(constructs));
        }
        self.substitute_signature(signature, &inference.substitution())
    }

    /// The signature of `ty`, if it can only be called, and only in one way.
    pub fn sole_signature(self, ty: Type) -> Option<&'a Signature> {
        match self.signatures(ty)[..] {
            [only] if only.serves(false) && !self.is_open(ty) => Some(only),
            _ => None,
        }
    }
}

impl Relation<'_> {
    /// Whether each way to call or construct `target` is one of `source`.
    pub(super) fn decide_signatures(&mut self, source: Type, target: Type) -> Verdict {
        let graph = self.graph;
        let (own, wanted) = (graph.signatures(source), graph.signatures(target));
        if own.is_empty() || wanted.is_empty() {
            let is_vague = graph.as_built_in(source, BuiltInClass::Function).is_some();
            let holds = wanted.is_empty() && graph.is_callable(source)
                || is_vague && !self.has(Rules::FUNCTION_IS_OPAQUE);
            return (if is_vague { Reason::AnyFunction } else { Reason::Unrelated }, holds);
        }
        let is_abstract = |ty: Type, it: &Signature| match graph.kind(ty) {
            TypeKind::Constructor(class) => graph.class(*class).is(crate::ClassFlags::ABSTRACT),
            _ => it.flags.contains(SignatureFlags::ABSTRACT),
        };
        for &signature in &wanted {
            let constructs = signature.constructs.is_some();
            let mut candidates = own.iter().filter(|it| it.serves(constructs));
            let is_single = candidates.clone().count() == 1
                && wanted.iter().filter(|it| it.constructs.is_some() == constructs).count() == 1;
            let mut verdict = (Reason::NotConstructor, false);
            candidates.any(|own| {
                verdict =
                    if constructs && is_abstract(source, own) && !is_abstract(target, signature) {
                        (Reason::NotConstructor, false)
                    } else if is_single && !self.has(Rules::OVERLAP_SUFFICES) {
                        self.compare(own, signature, Role::Whole)
                    } else {
                        self.compare(&graph.erase(own), &graph.erase(signature), Role::Whole)
                    };
                verdict.1
            });
            if !verdict.1 {
                return verdict;
            }
        }
        match graph.kind(target) {
            TypeKind::Constructor(_) => self.decide_members(source, target),
            _ => (Reason::Signature, true),
        }
    }

    fn compare(&mut self, source: &Signature, target: &Signature, role: Role) -> Verdict {
        let graph = self.graph;
        let constructs = target.constructs.is_some();
        let result = graph.expand(target.result(constructs));
        let takes_any = matches!(target.params[..], [only] if only.kind == ParamKind::Rest
            && [Type::UNKNOWN, Type::NEVER].contains(&graph.expand(only.ty)));
        if takes_any
            && [Type::UNKNOWN, Type::ALL, Type::PENDING].contains(&result)
            && target.predicate.is_none()
        {
            return (Reason::AnyFunction, true);
        }
        let is_strict_arity = self.has(Rules::SUBTYPES_ONLY);
        let needed =
            if is_strict_arity { source.params.len() } else { graph.least_arguments(source) };
        if !target.is_variadic() && needed > target.params.len() {
            return (Reason::Arity, false);
        }
        let source = match source.type_parameters.is_empty()
            || source.type_parameters == target.type_parameters
        {
            true => Cow::Borrowed(source),
            false => Cow::Owned(graph.instantiate_like(source, target, true)),
        };
        let is_method = (target.flags.contains(SignatureFlags::METHOD)
            || constructs && target.origin.is_some())
            && self.has(Rules::BIVARIANT_METHODS);
        let is_strict = role == Role::Whole && !self.has(Rules::BIVARIANT_PARAMETERS) && !is_method;
        let variance = if is_strict || role != Role::Whole {
            Variance::Contravariant
        } else {
            Variance::Bivariant
        };
        let receivers = source.this.filter(|&it| it != Type::VOID).zip(target.this);
        let of_receivers = if is_strict { variance } else { Variance::Bivariant };
        if !receivers
            .is_none_or(|(own, wanted)| self.relate_with(own, wanted, of_receivers, Position::This))
            || !takes_any
                && !self.compare_params(
                    &source.params,
                    &target.params,
                    variance,
                    (role == Role::Whole).then_some(is_strict),
                )
        {
            return (Reason::Signature, false);
        }
        if let Some(wanted) = target.predicate.filter(|it| !it.asserts) {
            let own = source.predicate.filter(|it| !it.asserts && it.subject == wanted.subject);
            let types = own.and_then(|it| it.ty.zip(wanted.ty));
            let holds =
                types.is_some_and(|(own, wanted)| self.relate(own, wanted, Position::Result));
            return (Reason::Predicate, holds || source.returns == Type::PENDING);
        }
        let is_ignored = result == Type::UNKNOWN
            || self.has(Rules::VOID_RESULT_TAKES_ANYTHING)
                && (result == Type::VOID
                    || result == Type::UNDEFINED && !self.has(Rules::VOID_IS_A_TYPE));
        let variance = if role == (Role::Callback { is_strict: false }) {
            Variance::Bivariant
        } else {
            Variance::Covariant
        };
        (
            Reason::Signature,
            is_ignored
                || self.relate_with(source.result(constructs), result, variance, Position::Result),
        )
    }

    /// `callbacks` says whether parameters that are functions are compared strictly, if at all.
    fn compare_params(
        &mut self,
        source: &[Param],
        target: &[Param],
        variance: Variance,
        callbacks: Option<bool>,
    ) -> bool {
        let graph = self.graph;
        let rest = [source, target].into_iter().filter_map(|it| graph.complex_rest(it)).min();
        let count = rest.map_or(source.len().max(target.len()), |it| it + 1);
        (0..count).all(|position| {
            let at = |params| match rest == Some(position) {
                true => Some(graph.rest_from(params, position)),
                false => graph.element_at(params, position),
            };
            let Some((own, wanted)) = at(source).zip(at(target)) else { return true };
            let takes_nothing = rest == Some(position)
                && source.len() <= position
                && !source.iter().any(|it| it.kind == ParamKind::Rest);
            let callback = |ty: Type| {
                graph.sole_signature(graph.non_nullish(ty)).filter(|it| it.predicate.is_none())
            };
            let is_nullable = |ty: Type| graph.non_nullish(ty) != ty;
            match (callbacks, callback(own), callback(wanted)) {
                _ if own == wanted || takes_nothing => true,
                (Some(is_strict), Some(a), Some(b)) if is_nullable(own) == is_nullable(wanted) => {
                    self.compare(b, a, Role::Callback { is_strict }).1
                }
                _ => self.relate_with(own, wanted, variance, Position::Parameter(position)),
            }
        })
    }
}
