//! Finding candidates in objects, lists and functions.

use super::Inference;
use crate::{
    BuiltInClass, Literal, Param, ParamKind, PropertyFlags, Rules, Signature, SignatureFlags,
    Substitution, Type, TypeKind, Variance,
};

impl Inference<'_> {
    pub(super) fn visit_object(&mut self, source: Type, target: Type) {
        let graph = self.graph;
        if let Some(targets) = graph.tuple_elements(target).filter(|_| graph.is_list(source)) {
            return self.visit_tuple(source, targets);
        }
        let source = if graph.is_object(source) && !graph.is_list(target) {
            source
        } else {
            graph.boxed(source)
        };
        if let TypeKind::Instance(class, wanted) = graph.kind(target) {
            let boxed = graph.boxed(source);
            let element = || {
                graph.array_element(boxed).or_else(|| graph.element_as(boxed, BuiltInClass::Array))
            };
            if let Some(wanted) = graph.array_element(target)
                && let Some(own) = element()
            {
                return self.visit(own, wanted);
            }
            if let Some(TypeKind::Instance(_, own)) =
                graph.as_ancestor(boxed, *class).map(|it| graph.kind(it))
            {
                for (position, (&own, &wanted)) in own.iter().zip(wanted).enumerate() {
                    match graph.variance(*class, position) {
                        Some(Variance::Contravariant) => self.visit_reversed(own, wanted),
                        // It must be this very type, from whichever side it is met.
                        Some(Variance::Invariant) => {
                            let outer = std::mem::take(&mut self.walk.is_contravariant);
                            self.visit(own, wanted);
                            self.walk.is_contravariant = outer;
                        }
                        _ => self.visit(own, wanted),
                    }
                }
                return;
            }
            if graph.is_built_in(*class, BuiltInClass::Iterable) {
                return graph
                    .iterated(source, false)
                    .into_iter()
                    .for_each(|it| self.visit(it, wanted[0]));
            }
            // Every kind of promise is matched by its value, and not through its generic `then`.
            let is_promise = graph.class(*class).is(crate::ClassFlags::BUILT_IN)
                && graph.promised(target) == wanted.first().copied();
            if is_promise {
                return graph.promised(source).into_iter().for_each(|it| self.visit(it, wanted[0]));
            }
        }
        if !graph.is_object(source) || self.are_unrelated(source, target) {
            return;
        }
        for name in graph.member_names(target) {
            if let Some(wanted) =
                graph.specific_member(target, name).filter(|it| it.ty.is_generic())
                && let Some(own) = graph.specific_member(source, name)
            {
                match wanted.is(PropertyFlags::OPTIONAL) {
                    true => self.visit(graph.read_type(own), graph.or_undefined(wanted.ty)),
                    false if own.is(PropertyFlags::OPTIONAL) => {
                        self.visit(graph.read_type(own), wanted.ty)
                    }
                    false => self.visit(own.ty, wanted.ty),
                }
            }
        }
        [false, true]
            .into_iter()
            .for_each(|constructs| self.visit_signatures(source, target, constructs));
        for (key, value) in graph.indexers(target) {
            let key = graph.expand(key);
            let implied = || {
                let is_record = matches!(
                    graph.kind(source),
                    TypeKind::Object(_) | TypeKind::EnumObject(_) | TypeKind::Intersection(_)
                );
                let applies = |name| {
                    key == Type::STRING
                        || graph.key_applies(graph.literal(Literal::of_key(name)), key)
                };
                let values = is_record.then(|| {
                    graph.members(source).filter(|it| applies(it.0)).map(|it| graph.expand(it.1.ty))
                });
                let others = graph.indexers(source).into_iter().map(|it| graph.expand(it.1));
                Some(graph.union(values?.chain(others))).filter(|&it| it != Type::NEVER)
            };
            graph
                .index_value(source, key)
                .or_else(implied)
                .into_iter()
                .for_each(|own| self.visit(own, value));
        }
    }

    /// Whether each of the two lacks a property that the other requires, or they have other tags.
    fn are_unrelated(&self, source: Type, target: Type) -> bool {
        let graph = self.graph;
        let lacks = |source: Type, target: Type, by_tags: bool| {
            graph.mentioned_names(target).into_iter().any(|name| {
                let Some(wanted) = graph
                    .specific_member(target, name)
                    .filter(|it| !it.is(PropertyFlags::OPTIONAL))
                else {
                    return false;
                };
                graph.member(source, name).is_none_or(|own| {
                    by_tags
                        && graph.is_unit(wanted.ty)
                        && own.ty != Type::UNKNOWN
                        && graph.regular(graph.expand(own.ty)) != graph.regular(wanted.ty)
                })
            })
        };
        lacks(source, target, true) && lacks(target, source, false)
    }

    fn visit_tuple(&mut self, source: Type, targets: &[Param]) {
        let graph = self.graph;
        let as_rest = graph.array_element(source).map(Param::rest);
        let sources = graph.tuple_elements(source).unwrap_or(as_rest.as_slice());
        let is_fixed = |it: &&Param| it.kind != ParamKind::Rest;
        let whole = |it: Param| graph.spread_operand(it).unwrap_or(it.ty);
        let is_alike = |(own, wanted): (&Param, &Param)| {
            is_fixed(&own) == is_fixed(&wanted)
                && graph.spread_operand(*own).is_some() == graph.spread_operand(*wanted).is_some()
        };
        if sources.len() == targets.len() && sources.iter().zip(targets).all(is_alike) {
            return sources
                .iter()
                .zip(targets)
                .for_each(|(&own, &wanted)| self.visit(whole(own), whole(wanted)));
        }
        let start = sources
            .iter()
            .take_while(is_fixed)
            .count()
            .min(targets.iter().take_while(is_fixed).count());
        let trailing = |list: &[Param]| list[start..].iter().rev().take_while(is_fixed).count();
        let end = if targets.iter().all(|it| is_fixed(&it)) {
            0
        } else {
            trailing(sources).min(trailing(targets))
        };
        let ends = sources
            .iter()
            .zip(targets)
            .take(start)
            .chain(sources.iter().rev().zip(targets.iter().rev()).take(end));
        ends.for_each(|(own, wanted)| self.visit(own.ty, wanted.ty));
        let (sources, targets) =
            (&sources[start..sources.len() - end], &targets[start..targets.len() - end]);
        let list = |elements: &[Param]| graph.rest_from(elements, 0);
        match (sources, targets) {
            (&[rest], _)
                if rest.kind == ParamKind::Rest && graph.spread_operand(rest).is_none() =>
            {
                for &wanted in targets {
                    self.visit(
                        if graph.spread_operand(wanted).is_some() {
                            list(sources)
                        } else {
                            rest.ty
                        },
                        whole(wanted),
                    );
                }
            }
            (_, &[only]) if graph.spread_operand(only).is_some() => {
                self.visit(list(sources), whole(only))
            }
            (_, &[only]) if only.kind == ParamKind::Rest && !sources.is_empty() => {
                self.visit(graph.element_union(sources), only.ty)
            }
            (_, &[first, second])
                if let Some(position) = self.position(whole(first))
                    && let Some(arity) = self.slots[position].arity =>
            {
                let (before, after) = sources.split_at(arity.min(sources.len()));
                self.visit(list(before), whole(first));
                self.visit(list(after), whole(second));
            }
            _ => {}
        }
    }

    fn visit_signatures(&mut self, source: Type, target: Type, constructs: bool) {
        let graph = self.graph;
        let of =
            |ty| graph.signatures(ty).into_iter().filter(move |it| it.serves(constructs)).rev();
        let Some(first) = of(source).next_back() else { return };
        // Overloads are matched from the last, which is the most general.
        for (wanted, own) in of(target).zip(of(source).chain(std::iter::repeat(first))) {
            let bounds: Vec<Type> =
                own.type_parameters.iter().map(|&it| graph.base_constraint(it)).collect();
            let mut own =
                graph.substitute_signature(own, &Substitution::new(&own.type_parameters, &bounds));
            own.type_parameters.clear();
            self.visit_signature(&own, &graph.erase(wanted), constructs);
        }
    }

    fn visit_signature(&mut self, source: &Signature, target: &Signature, constructs: bool) {
        let graph = self.graph;
        let outer = self.walk.is_bivariant;
        let is_strict = matches!(self.owner, super::Owner::Pattern)
            || !graph.rules.has(Rules::BIVARIANT_PARAMETERS);
        self.walk.is_bivariant |= target.flags.contains(SignatureFlags::METHOD);
        for (own, wanted) in self.parameter_pairs(source, target) {
            if is_strict { self.visit_reversed(own, wanted) } else { self.visit(own, wanted) }
        }
        self.walk.is_bivariant = outer;
        let guarded = |it: &Signature| it.predicate.and_then(|it| it.ty);
        match guarded(source).zip(guarded(target)) {
            Some((own, wanted)) => self.visit(own, wanted),
            None if self.is_mentioned(target.result(constructs)) => {
                self.visit(source.result(constructs), target.result(constructs))
            }
            None => {}
        }
    }

    /// The types that the two have for `this`, for each position, and for the rest of `target`.
    pub(super) fn parameter_pairs(
        &self,
        source: &Signature,
        target: &Signature,
    ) -> Vec<(Type, Type)> {
        let graph = self.graph;
        let rest = target.params.iter().position(|it| it.kind == ParamKind::Rest);
        let fixed = rest.unwrap_or(target.params.len());
        let at = |position| {
            graph
                .element_at(&source.params, position)
                .zip(graph.element_at(&target.params, position))
        };
        let is_pending = source
            .params
            .first()
            .is_some_and(|it| it.kind == ParamKind::Rest && it.ty == Type::PENDING);
        let rests = rest
            .filter(|_| !is_pending)
            .map(|it| (graph.rest_from(&source.params, it), graph.rest_from(&target.params, it)));
        source
            .this
            .zip(target.this)
            .into_iter()
            .chain((0..fixed).filter_map(at))
            .chain(rests)
            .collect()
    }
}
