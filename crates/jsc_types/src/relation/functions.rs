//! The relation between function types.

use super::{Position, Reason, Relation, Verdict};
use crate::{ClassFlags, Param, ParamKind, Rules, Signature, SignatureFlags, Type, Variance};

impl Relation<'_> {
    pub(super) fn decide_function(&mut self, source: Type, target: &Signature) -> Verdict {
        let graph = self.graph;
        let signatures = graph.signatures(source);
        let mut verdict = match graph.is_callable(source) {
            true if signatures.is_empty() => {
                (Reason::AnyFunction, !self.has(Rules::FUNCTION_IS_OPAQUE))
            }
            _ => (Reason::Unrelated, false),
        };
        let generic = target;
        let target = graph.erase(target);
        for signature in signatures {
            verdict = match self.relate_bounds(signature, generic) {
                true => self.decide_signature(&graph.erase(signature), &target),
                false => (Reason::Bound, false),
            };
            if verdict.1 {
                break;
            }
        }
        verdict
    }

    /// Whether each type argument that callers of `target` may choose suits `source` too.
    fn relate_bounds(&mut self, source: &Signature, target: &Signature) -> bool {
        let graph = self.graph;
        let closed_bound = |it: Type| graph.bound(it).filter(|&it| !graph.is_generic(it));
        let mut pairs = source.type_parameters.iter().zip(&target.type_parameters).enumerate();
        source.type_parameters.len() != target.type_parameters.len()
            || pairs.all(|(position, (&source, &target))| {
                closed_bound(source).zip(closed_bound(target)).is_none_or(|(source, target)| {
                    self.relate(target, source, Position::Argument(position))
                })
            })
    }

    fn decide_signature(&mut self, source: &Signature, target: &Signature) -> Verdict {
        let needs_new = |it: &Signature| it.flags.contains(SignatureFlags::NEEDS_NEW);
        let mixes_kinds = target.constructs.is_some() && source.constructs.is_none()
            || needs_new(source) && target.constructs.is_none();
        if mixes_kinds && !self.has(Rules::CONSTRUCTORS_ARE_FUNCTIONS) {
            return (Reason::NotConstructor, false);
        }
        if !self.has_enough_arguments(source, target) {
            return (Reason::Arity, false);
        }
        let holds = self.relate_receivers(source, target)
            && self.relate_params(source, target)
            && self.relate_results(source, target);
        (Reason::Signature, holds)
    }

    fn has_enough_arguments(&self, source: &Signature, target: &Signature) -> bool {
        (0..source.required_count()).all(|position| match target.param(position) {
            None => false,
            Some(Param { kind: ParamKind::Required, .. }) => true,
            // `function(...?)` is how Closure writes "any function".
            Some(Param { kind: ParamKind::Rest, ty })
                if self.graph.is_unknown(ty) || ty == Type::NEVER =>
            {
                true
            }
            Some(_) => !self.has(Rules::OPTIONALITY_MUST_MATCH),
        })
    }

    fn relate_receivers(&mut self, source: &Signature, target: &Signature) -> bool {
        if !self.has(Rules::CONSTRUCTORS_ARE_FUNCTIONS) {
            return match (source.constructs.zip(target.constructs), source.this.zip(target.this)) {
                (Some((source, target)), _) => self.relate(source, target, Position::Result),
                (_, Some((source, target))) => {
                    self.relate_with(source, target, Variance::Bivariant, Position::This)
                }
                _ => true,
            };
        }
        let receiver = |it: &Signature| it.constructs.or(it.this);
        let Some((source, target)) = receiver(source).zip(receiver(target)) else { return true };
        let graph = self.graph;
        // Any class may come to implement an interface, so its methods take any receiver.
        graph.class_of(target).is_some_and(|class| graph.class(class).is(ClassFlags::INTERFACE))
            || self.relate_with(source, target, Variance::Bivariant, Position::This)
    }

    fn relate_params(&mut self, source: &Signature, target: &Signature) -> bool {
        let graph = self.graph;
        let is_method = (source.flags | target.flags).contains(SignatureFlags::METHOD)
            && self.has(Rules::BIVARIANT_METHODS);
        let variance = match self.has(Rules::BIVARIANT_PARAMETERS) || is_method {
            true => Variance::Bivariant,
            false => Variance::Contravariant,
        };
        let accepted = |param: Param| match param.kind {
            ParamKind::Optional => graph.or_undefined(graph.expand(param.ty)),
            _ => param.ty,
        };
        (0..source.params.len().max(target.params.len())).all(|position| {
            source.param(position).zip(target.param(position)).is_none_or(|(source, target)| {
                self.relate_with(
                    accepted(source),
                    accepted(target),
                    variance,
                    Position::Parameter(position),
                )
            })
        })
    }

    fn relate_results(&mut self, source: &Signature, target: &Signature) -> bool {
        target.constructs.is_some() && !self.has(Rules::CONSTRUCTORS_ARE_FUNCTIONS)
            || self.has(Rules::VOID_RESULT_TAKES_ANYTHING)
                && self.graph.expand(target.returns) == Type::UNDEFINED
            || self.relate(source.returns, target.returns, Position::Result)
    }
}
