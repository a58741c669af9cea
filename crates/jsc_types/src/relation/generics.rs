//! The relation between types that wait for a type argument, and between texts and templates.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::{Position, Reason, Relation, Verdict};
use crate::{
    Computation, Graph, Inference, Mapped, Operator, Rules, Substitution, Type, TypeKind, Variance,
};

/// Two types are taken to agree once each has come back this often, larger every time.
const GROWTH_LIMIT: usize = 3;

impl Graph<'_> {
    /// What the instantiations of one generic type have in common.
    fn lineage(self, ty: Type) -> Option<u64> {
        Some(match self.kind(ty) {
            TypeKind::Instance(class, arguments) if !arguments.is_empty() => class.0,
            TypeKind::Object(object) => {
                object.properties.iter().fold(1, |hash, it| FxBuildHasher.hash_one((hash, it.name)))
            }
            TypeKind::Computed(computation, _) => FxBuildHasher.hash_one(computation),
            TypeKind::Operator(Operator::Indexed, _) => 2,
            TypeKind::Function(_) => 3,
            TypeKind::Intersection(parts) => return self.lineage(parts[0]),
            _ => return None,
        })
    }

    /// Whether `ty` comes after `earlier` instantiations of itself that grow and grow.
    pub(crate) fn is_growing(self, ty: Type, earlier: impl Iterator<Item = Type>) -> bool {
        let Some(lineage) = self.lineage(ty) else { return false };
        let mut height = 0;
        let kin = earlier.chain([ty]).filter(|&it| self.lineage(it) == Some(lineage));
        let heights = kin.map(|it| self.store.entry(it).height);
        heights.filter(|&it| std::mem::replace(&mut height, it) < it).count() >= GROWTH_LIMIT
    }
}

impl Relation<'_> {
    pub(super) fn keeps_growing(&self, source: Type, target: Type) -> bool {
        self.open.len() > GROWTH_LIMIT
            && self.has(Rules::MEASURED_VARIANCE)
            && self.graph.is_growing(source, self.open.iter().map(|it| it.0))
            && self.graph.is_growing(target, self.open.iter().map(|it| it.1))
    }

    /// The verdict, if one of the types is computed, or is a type parameter.
    pub(super) fn decide_generic(&mut self, source: Type, target: Type) -> Option<Verdict> {
        let graph = self.graph;
        let is_computed =
            |it: Type| matches!(graph.kind(it), TypeKind::Operator(..) | TypeKind::Computed(..));
        let waits = |it: Type| is_computed(it) || graph.is_variable(it);
        let is_mixed =
            matches!(graph.kind(source), TypeKind::Intersection(_)) && graph.is_open(source);
        if !self.has(Rules::SYMBOLIC_OPERATORS)
            || graph.is_union(source)
            || !(waits(source) || waits(target) || is_mixed)
        {
            return None;
        }
        if is_computed(source) || is_computed(target) {
            self.measuring = self.measuring.map(|_| true);
        }
        let whole = Position::Whole;
        match (graph.kind(source), graph.kind(target)) {
            (_, TypeKind::Intersection(_)) => return None,
            (_, TypeKind::Union(members))
                if members.iter().any(|&it| self.relate(source, it, Position::Alternative)) =>
            {
                return Some((Reason::SomeAlternative, true));
            }
            (TypeKind::Intersection(parts), _)
                if parts.iter().any(|&it| self.relate(it, target, Position::Alternative)) =>
            {
                return Some((Reason::SomePart, true));
            }
            _ => {}
        }
        let of_target = self.decide_computed_target(source, target);
        if of_target.is_some_and(|it| it.1) {
            return of_target;
        }
        if self.has(Rules::OVERLAP_SUFFICES)
            && (graph.as_mapped(source).is_some() || graph.as_mapped(target).is_some())
        {
            return Some((Reason::Overlap, true));
        }
        if self.has(Rules::OVERLAP_SUFFICES) && waits(target) && !graph.is_text_pattern(target) {
            let is_parameter = |it| matches!(graph.kind(it), TypeKind::Parameter(_));
            let are_apart =
                is_parameter(source) && is_parameter(target) && graph.bound(source).is_none();
            return Some((
                Reason::Overlap,
                !are_apart
                    && self.relate(source, graph.constraint(target).unwrap_or(Type::ALL), whole),
            ));
        }
        let holds = match graph.kind(source) {
            TypeKind::Intersection(_) => {
                let constraint = graph.base_constraint(source);
                if constraint != source && self.relate(constraint, target, whole) {
                    true
                } else if waits(target) {
                    false
                } else {
                    return None;
                }
            }
            TypeKind::Computed(Computation::Conditional(_), _) => {
                let constraints =
                    [graph.either_branch(source), graph.distributed_constraint(source, 0)];
                constraints.into_iter().flatten().any(|it| self.relate(it, target, whole))
            }
            _ if let Some(mapped) = graph.as_mapped(source) => {
                self.relate_mapped_source(source, &mapped, target)
            }
            _ if waits(source) => {
                let top = if self.has(Rules::STRICT_NULL) {
                    Type::ALL
                } else {
                    graph.object(Default::default())
                };
                self.relate(graph.constraint(source).unwrap_or(top), target, whole)
            }
            _ => return of_target.or(Some((Reason::Unrelated, false))),
        };
        Some(if holds {
            (Reason::Bound, true)
        } else {
            of_target.unwrap_or((Reason::Bound, false))
        })
    }

    fn decide_computed_target(&mut self, source: Type, target: Type) -> Option<Verdict> {
        let (graph, whole) = (self.graph, Position::Whole);
        Some(match graph.kind(target) {
            TypeKind::Operator(Operator::Keyof, operands) => {
                let object = graph.simplify(operands[0]);
                let holds = graph
                    .keyof_operand(source)
                    .is_some_and(|own| self.relate(object, own, whole))
                    || graph.as_mapped(object).is_some_and(|it| {
                        // Which names a generic key gives is not known, so any of that form may be one.
                        self.relate(
                            source,
                            it.renamed
                                .map_or(it.keys, |it| graph.base_constraint(graph.expand(it))),
                            whole,
                        )
                    })
                    || graph.tuple_elements(object).is_some() && graph.base(source) == Type::NUMBER
                    || Some(object)
                        .filter(|&it| it != operands[0])
                        .or(graph.constraint(object))
                        .is_some_and(|it| self.relate(source, graph.keys_of(it), whole));
                (Reason::Keys, holds)
            }
            TypeKind::Operator(Operator::Indexed, wanted) => {
                let is_alike = matches!(graph.kind(source), TypeKind::Operator(Operator::Indexed, own)
                    if own.iter().zip(wanted).all(|(&own, &wanted)| self.relate(own, wanted, whole)));
                (
                    Reason::Access,
                    is_alike
                        || self
                            .writable(wanted[0], wanted[1])
                            .is_some_and(|it| self.relate(source, it, whole)),
                )
            }
            _ if graph.is_text_pattern(target) => {
                let may_match = self.has(Rules::OVERLAP_SUFFICES)
                    && (source == Type::STRING || graph.is_text_pattern(source));
                (Reason::Pattern, may_match || graph.fits_pattern(source, target))
            }
            TypeKind::Computed(Computation::Conditional(_), _) => {
                (Reason::Branches, self.relate_to_conditional(source, target))
            }
            _ => (Reason::Mapping, self.relate_to_mapped(source, &graph.as_mapped(target)?)),
        })
    }

    /// What may be written to `object[key]` whatever the type arguments are.
    fn writable(&self, object: Type, key: Type) -> Option<Type> {
        let graph = self.graph;
        let [base, keys] = [object, key].map(|it| graph.base_constraint(it));
        // A subtype may have narrower properties under the keys of an index signature.
        let is_named = graph.alternatives(keys).all(|it| graph.is_unit(it));
        (!graph.is_open(base) && !graph.is_open(keys) && (is_named || base == object))
            .then(|| graph.access_for_writing(base, keys))?
    }

    fn relate_to_conditional(&mut self, source: Type, target: Type) -> bool {
        let (graph, whole) = (self.graph, Position::Whole);
        let Some(wanted) = graph.as_conditional(target) else { return false };
        if let Some(own) = graph.as_conditional(source) {
            let mut inference =
                Inference::for_pattern(graph, &own.inferred, Substitution::default());
            inference.infer(wanted.extends, own.extends);
            let found = inference.substitution();
            let [a, b] =
                [graph.substitute(own.extends, &found), wanted.extends].map(|it| graph.expand(it));
            // Fitting each other is not enough: this is how libraries ask whether two types are one.
            let is_plain = |it: Type| {
                graph.is_object(it) && !matches!(graph.kind(it), TypeKind::Intersection(_))
            };
            if (a == b
                || is_plain(a) && is_plain(b) && graph.is_subtype(a, b) && graph.is_subtype(b, a))
                && self.relate_with(own.check, wanted.check, Variance::Bivariant, whole)
                && self.relate(graph.substitute(own.then, &found), wanted.then, whole)
                && self.relate(own.otherwise, wanted.otherwise, whole)
            {
                return true;
            }
        }
        let TypeKind::Computed(Computation::Conditional(form), _) = graph.kind(target) else {
            return false;
        };
        let written = &form.written;
        let depends_on_distribution = form.distributed().is_some()
            && [written.then, written.otherwise]
                .iter()
                .any(|&it| graph.mentions(it, written.check));
        // `Extract<T, U>` has what is both.
        if written.then == written.check
            && graph.expand(wanted.otherwise) == Type::NEVER
            && wanted.inferred.is_empty()
            && matches!(graph.kind(source), TypeKind::Intersection(_))
        {
            return self.relate(source, wanted.check, whole)
                && self.relate(source, wanted.extends, whole);
        }
        let always_holds =
            || form.distributed().is_none() && graph.is_assignable(wanted.check, wanted.extends);
        wanted.inferred.is_empty()
            && !depends_on_distribution
            && self.relate(source, wanted.then, whole)
            && (always_holds() || self.relate(source, wanted.otherwise, whole))
    }

    fn relate_to_mapped(&mut self, source: Type, wanted: &Mapped) -> bool {
        let graph = self.graph;
        let is_optional = wanted.optional == Some(true);
        let value = graph.expand(wanted.value);
        let value = if is_optional { graph.or_undefined(value) } else { value };
        if let Some(own) = graph.as_mapped(source)
            && self.optionality(&own) <= self.optionality(wanted)
            && self.relate(wanted.keys, own.keys, Position::Key)
        {
            let alike = Substitution::new(&[own.key], &[wanted.key]);
            let name = |it: Option<Type>| it.map(|it| graph.expand(graph.substitute(it, &alike)));
            if name(own.renamed) == name(wanted.renamed)
                && self.relate(graph.substitute(own.value, &alike), value, Position::Value)
            {
                return true;
            }
        }
        if wanted.optional == Some(false)
            || graph.as_mapped(source).is_some()
            || !graph.is_open(source) && !graph.is_object(source)
        {
            return false;
        }
        let (names, keys) =
            (graph.expand(wanted.renamed.unwrap_or(wanted.keys)), graph.keys_of(source));
        let key = wanted.renamed.map_or(wanted.key, |_| names);
        match is_optional {
            true if keys == Type::NEVER => true,
            true => {
                let shared = graph.filter_union(keys, |it| {
                    graph.is_assignable(it, names) || graph.is_assignable(names, it)
                });
                shared != Type::NEVER
                    && graph
                        .access(source, key)
                        .is_some_and(|it| self.relate(it, value, Position::Value))
            }
            false => {
                self.relate(names, keys, Position::Key)
                    && graph
                        .access(source, key)
                        .is_some_and(|it| self.relate(it, value, Position::Value))
            }
        }
    }

    /// Whether `mapped` makes properties optional (1), required (-1) or leaves them (0).
    fn optionality(&self, mapped: &Mapped) -> i8 {
        let inherited = || {
            self.graph.as_mapped(self.graph.expand(mapped.source?)).map(|it| self.optionality(&it))
        };
        mapped.optional.map(|adds| if adds { 1 } else { -1 }).or_else(inherited).unwrap_or(0)
    }

    fn relate_mapped_source(&mut self, source: Type, own: &Mapped, target: Type) -> bool {
        let graph = self.graph;
        if graph.is_variable(target) {
            // `{[K in keyof T]: T[K]}` has all that a `T` has.
            return own.renamed.is_none()
                && own.optional != Some(true)
                && self.relate(graph.keys_of(target), own.keys, Position::Key)
                && graph
                    .access(target, own.key)
                    .is_some_and(|it| self.relate(own.value, it, Position::Value));
        }
        if let TypeKind::Object(wanted) = graph.kind(target)
            && wanted.properties.is_empty()
            && !wanted.indexers.is_empty()
        {
            return wanted.indexers.iter().all(|it| self.relate(own.value, it.1, Position::Value));
        }
        let known = graph.constraint(source).unwrap_or_else(|| graph.object(Default::default()));
        graph.as_mapped(target).is_none() && self.relate(known, target, Position::Whole)
    }
}
