//! The relation between object types: by inheritance, and by structure.

use jsc_diagnostics::Name;

use super::{Position, Reason, Relation, Verdict};
use crate::{
    BuiltInClass, ClassFlags, DeclId, Graph, Member, ObjectFlags, Param, ParamKind, PropertyFlags,
    Rules, Type, TypeKind, Variance,
};

impl Graph<'_> {
    /// Whether having the members of `class` is enough to be one.
    pub fn is_structural(self, class: DeclId) -> bool {
        self.rules.has(Rules::STRUCTURAL_CLASSES) || self.class(class).is(ClassFlags::STRUCTURAL)
    }

    /// Whether an object may lack `member`.
    pub fn is_optional(self, member: Member) -> bool {
        member.is(PropertyFlags::OPTIONAL)
            || self.rules.has(Rules::UNDEFINED_MAKES_OPTIONAL)
                && self.has_alternative(self.expand(member.ty), Type::UNDEFINED)
    }
}

impl Relation<'_> {
    pub(super) fn decide_object(&mut self, source: Type, target: Type) -> Verdict {
        let graph = self.graph;
        let is_primitive = !graph.is_object(source);
        if is_primitive
            && (graph.boxed(source) == source
                && !matches!(graph.kind(source), TypeKind::Intersection(_))
                || !self.has(Rules::PRIMITIVES_HAVE_STRUCTURE))
        {
            return (Reason::Unrelated, false);
        }
        match graph.kind(target) {
            TypeKind::Instance(class, arguments)
                if graph.is_built_in(*class, BuiltInClass::Object) =>
            {
                (Reason::AnyObject, !is_primitive && self.relate_map_values(source, arguments))
            }
            TypeKind::Instance(class, arguments) => {
                self.decide_instance(source, target, *class, arguments)
            }
            TypeKind::Tuple(elements) => self.decide_tuple(source, elements),
            TypeKind::Constructor(class)
                if self.has(Rules::SUBCLASSES_FIT_TYPEOF)
                    && let TypeKind::Constructor(heir) = graph.kind(source)
                    && graph.proper_ancestor(*heir, *class).is_some() =>
            {
                (Reason::Inheritance, true)
            }
            TypeKind::Constructor(_) => match graph.signatures(target).first() {
                Some(signature) => self.decide_function(source, signature),
                None => (Reason::AnyFunction, graph.is_callable(source)),
            },
            TypeKind::Prototype(class) => {
                let holds = graph.as_ancestor(source, *class).is_some();
                (if holds { Reason::Inheritance } else { Reason::Unrelated }, holds)
            }
            _ => self.decide_structure(source, target),
        }
    }

    /// Compares the values of a map or an array with those of `Object<K, V>`.
    fn relate_map_values(&mut self, source: Type, arguments: &[Type]) -> bool {
        let graph = self.graph;
        let as_map =
            graph.arguments_as(source, BuiltInClass::Object).and_then(|it| it.last().copied());
        let values =
            as_map.or_else(|| graph.arguments_as(source, BuiltInClass::IObject)?.last().copied());
        values.zip(arguments.last()).is_none_or(|(source, &target)| {
            self.relate_with(source, target, self.element_variance(), Position::Value)
        })
    }

    fn element_variance(&self) -> Variance {
        if self.has(Rules::BIVARIANT_ARRAYS) {
            Variance::Bivariant
        } else {
            self.argument_variance()
        }
    }

    fn argument_variance(&self) -> Variance {
        if self.has(Rules::COVARIANT_ARGUMENTS) { Variance::Covariant } else { Variance::Invariant }
    }

    fn decide_instance(
        &mut self,
        source: Type,
        target: Type,
        class: DeclId,
        arguments: &[Type],
    ) -> Verdict {
        let graph = self.graph;
        let declared = graph.class(class);
        if self.has(Rules::ITERABLE_IS_STRUCTURAL)
            && graph.is_built_in(class, BuiltInClass::Iterable)
        {
            let element = graph.iterated(source, false);
            return (
                if element.is_some() { Reason::Elements } else { Reason::Unrelated },
                element.is_some_and(|it| self.relate(it, arguments[0], Position::Argument(0))),
            );
        }
        let Some(TypeKind::Instance(_, actuals)) =
            graph.as_ancestor(graph.boxed(source), class).map(|it| graph.kind(it))
        else {
            return match graph.is_structural(class) {
                true => self.decide_structure(source, target),
                false => (Reason::Unrelated, false),
            };
        };
        let is_array = [BuiltInClass::Array, BuiltInClass::IArrayLike]
            .iter()
            .any(|&it| graph.is_built_in(class, it));
        let default = if is_array { self.element_variance() } else { self.argument_variance() };
        let holds =
            actuals.iter().zip(arguments).enumerate().all(|(position, (&actual, &formal))| {
                let variance =
                    declared.variances.get(position).copied().flatten().unwrap_or(default);
                self.relate_with(actual, formal, variance, Position::Argument(position))
            });
        let holds =
            holds || declared.is(ClassFlags::INTERFACE) && self.implements_again(source, target);
        // How a structural class uses a parameter shows only in its members, and so does an
        // override that makes a subclass unfit to stand in for it. A very deep class has too many
        // members to compare at each use, and its overrides are checked where they are declared.
        let may_override = self.has(Rules::STRUCTURAL_CLASSES)
            && graph.class_of(source) != Some(class)
            && declared.shortcuts.is_none();
        if (!holds || may_override)
            && graph.is_structural(class)
            && !declared.is(ClassFlags::BUILT_IN)
        {
            return self.decide_structure(source, target);
        }
        (Reason::Inheritance, holds)
    }

    /// Whether `source` names the interface `target` itself, although its base class implements
    /// that with other arguments.
    fn implements_again(&mut self, source: Type, target: Type) -> bool {
        let graph = self.graph;
        let TypeKind::Instance(class, arguments) = graph.kind(source) else { return false };
        let heir = graph.class(*class);
        let named = heir.interfaces.iter().map(|&it| graph.instantiate(it, *class, arguments));
        heir.supertypes().nth(1).is_some()
            && named.into_iter().any(|it| self.relate(it, target, Position::Whole))
    }

    fn decide_tuple(&mut self, source: Type, targets: &[Param]) -> Verdict {
        let graph = self.graph;
        let as_rest;
        let sources =
            match (graph.kind(source), graph.element_as(source, BuiltInClass::ReadonlyArray)) {
                (TypeKind::Tuple(sources), _) => &sources[..],
                (_, Some(element)) => {
                    as_rest = [Param::rest(element)];
                    &as_rest[..]
                }
                _ => return (Reason::Unrelated, false),
            };
        for position in 0..sources.len().max(targets.len()) {
            let (source, target) =
                match (Param::at(sources, position), Param::at(targets, position)) {
                    (None, Some(target)) if target.kind != ParamKind::Required => continue,
                    (Some(source), Some(target))
                        if source.kind == ParamKind::Required
                            || target.kind != ParamKind::Required =>
                    {
                        (source, target)
                    }
                    _ => return (Reason::Length, false),
                };
            if !self.relate_with(
                source.ty,
                target.ty,
                self.element_variance(),
                Position::Element(position),
            ) {
                return (Reason::Elements, false);
            }
        }
        (Reason::Elements, true)
    }

    fn decide_structure(&mut self, source: Type, target: Type) -> Verdict {
        let graph = self.graph;
        if let (TypeKind::Object(a), TypeKind::Object(b)) = (graph.kind(source), graph.kind(target))
            && a.origin.is_some()
            && a.origin == b.origin
        {
            return (Reason::Identical, true);
        }
        if let TypeKind::Object(namespace) = graph.kind(target)
            && namespace.origin.is_some()
            && namespace.properties.is_empty()
            && !self.has(Rules::STRUCTURAL_CLASSES)
        {
            return (Reason::Unrelated, false);
        }
        let is_incomplete = graph.has_object_flag(source, ObjectFlags::INCOMPLETE);
        let is_literal = self.has(Rules::UNDEFINED_MAKES_OPTIONAL)
            && graph.has_object_flag(source, ObjectFlags::LITERAL);
        let mut names = graph.mentioned_names(target);
        // Only a record shows which of several faults is found first.
        if self.premises.is_some() {
            names.sort_unstable();
            names.dedup();
        }
        let mut pairs = Vec::with_capacity(names.len());
        let mut is_weak = true;
        // Absence is cheap to see and the clearest thing to report, so it is looked for first.
        for name in names {
            let Some(wanted) = graph.specific_member(target, name) else { continue };
            is_weak &= wanted.is(PropertyFlags::OPTIONAL);
            let indexed = || {
                let indexers = graph
                    .indexers(source)
                    .into_iter()
                    .filter(|_| self.has(Rules::INDEXERS_COVER_PROPERTIES));
                indexers
                    .filter(|it| graph.is_assignable(Type::STRING, it.0))
                    .map(|it| Member { ty: it.1, ..wanted })
                    .next()
            };
            match graph.member(source, name).or_else(indexed) {
                Some(found) if found == wanted => is_weak = false,
                Some(found) => pairs.push((name, found, wanted)),
                None if is_incomplete
                    || graph.is_optional(wanted) && self.may_lack(source, wanted) => {}
                // A literal can be taken to have `undefined` for what it leaves out.
                None if is_literal && graph.is_assignable(Type::UNDEFINED, wanted.ty) => {}
                None => return (Reason::MissingProperty(name), false),
            }
        }
        if is_weak && pairs.is_empty() && self.has_nothing_in_common(source, target) {
            return (Reason::NothingInCommon, false);
        }
        let failure = pairs
            .into_iter()
            .find_map(|(name, found, wanted)| self.property_failure(source, name, found, wanted));
        match failure
            .or_else(|| self.indexer_failure(source, target))
            .or_else(|| self.exactness_failure(source, target))
        {
            Some(reason) => (reason, false),
            None => (Reason::Structure, true),
        }
    }

    /// Whether it is safe to take `source` as having no value for the optional `wanted`.
    fn may_lack(&self, source: Type, wanted: Member) -> bool {
        !self.has(Rules::ABSENT_IS_NOT_OPTIONAL)
            || self.graph.has_object_flag(source, ObjectFlags::LITERAL)
            || self.graph.has_object_flag(source, ObjectFlags::EXACT)
                && wanted.is(PropertyFlags::READ_ONLY)
    }

    fn has_nothing_in_common(&self, source: Type, target: Type) -> bool {
        let graph = self.graph;
        self.has(Rules::WEAK_TYPE_DETECTION)
            && !self.has(Rules::OVERLAP_SUFFICES)
            && !graph.has_object_flag(source, ObjectFlags::INCOMPLETE)
            && !graph.has_object_flag(target, ObjectFlags::INCOMPLETE | ObjectFlags::OPEN)
            && graph.indexers(target).is_empty()
            && !graph.mentioned_names(target).is_empty()
            && !graph.mentioned_names(source).is_empty()
    }

    /// How the parts of `source` may differ. Nothing else refers to a literal yet, so writing a
    /// wider value into it later harms no one.
    fn property_variance(&self, source: Type, wanted: PropertyFlags) -> Variance {
        if wanted.contains(PropertyFlags::WRITE_ONLY) {
            Variance::Contravariant
        } else if self.has(Rules::COVARIANT_PROPERTIES)
            || wanted.intersects(PropertyFlags::READ_ONLY | PropertyFlags::METHOD)
            || self.graph.has_object_flag(source, ObjectFlags::LITERAL)
        {
            Variance::Covariant
        } else {
            Variance::Invariant
        }
    }

    fn property_failure(
        &mut self,
        source: Type,
        name: Name,
        found: Member,
        wanted: Member,
    ) -> Option<Reason> {
        let graph = self.graph;
        if found.is(PropertyFlags::OPTIONAL)
            && !graph.is_optional(wanted)
            && !found.is(PropertyFlags::INFERRED)
            && !self.has(Rules::OVERLAP_SUFFICES)
        {
            return Some(Reason::OptionalProperty(name));
        }
        let variance = self.property_variance(source, wanted.flags);
        let is_restricted = found.is(PropertyFlags::READ_ONLY) && variance != Variance::Covariant
            || found.is(PropertyFlags::WRITE_ONLY) && variance != Variance::Contravariant;
        if is_restricted && !self.has(Rules::COVARIANT_PROPERTIES) {
            return Some(Reason::RestrictedProperty(name));
        }
        let (found, wanted) = match found.flags == wanted.flags {
            true => (found.ty, wanted.ty),
            false => (graph.read_type(found), graph.read_type(wanted)),
        };
        (!self.relate_with(found, wanted, variance, Position::Property(name)))
            .then_some(Reason::Structure)
    }

    fn indexer_failure(&mut self, source: Type, target: Type) -> Option<Reason> {
        let graph = self.graph;
        let TypeKind::Object(wanted) = graph.kind(target) else { return None };
        let variance = self.property_variance(source, PropertyFlags::empty());
        for &(key, value) in &wanted.indexers {
            if graph.expand(value) == Type::UNKNOWN && graph.is_object(source) {
                continue;
            }
            let is_numeric = graph.base(graph.expand(key)) == Type::NUMBER;
            let own = graph.indexers(source);
            let own =
                own.iter().find(|it| is_numeric || graph.base(graph.expand(it.0)) != Type::NUMBER);
            if let Some(&(own_key, own_value)) = own {
                let keys_agree = variance == Variance::Covariant
                    || self.relate_with(own_key, key, variance, Position::Key);
                if !keys_agree || !self.relate_with(own_value, value, variance, Position::Value) {
                    return Some(Reason::Structure);
                }
            } else if !matches!(
                graph.kind(source),
                TypeKind::Object(_) | TypeKind::EnumObject(_) | TypeKind::Intersection(_)
            ) {
                return Some(Reason::NoIndexer);
            }
            if matches!(graph.kind(source), TypeKind::Object(_)) {
                let mut others =
                    graph.members(source).filter(|(name, _)| wanted.property(*name).is_none());
                let is_covered = |name: Name| !is_numeric || name.parse::<f64>().is_ok();
                let must_cover = self.has(Rules::INDEXERS_COVER_PROPERTIES);
                if others.any(|(name, it)| {
                    must_cover && !is_covered(name)
                        || is_covered(name)
                            && !self.relate_with(it.ty, value, variance, Position::Property(name))
                }) {
                    return Some(Reason::Structure);
                }
            }
        }
        None
    }

    fn exactness_failure(&self, source: Type, target: Type) -> Option<Reason> {
        let graph = self.graph;
        if !graph.has_object_flag(target, ObjectFlags::EXACT) {
            return None;
        }
        if !graph.has_object_flag(source, ObjectFlags::EXACT | ObjectFlags::LITERAL) {
            return Some(Reason::Inexact);
        }
        let extra = graph
            .member_names(source)
            .into_iter()
            .find(|&name| graph.specific_member(target, name).is_none());
        extra.filter(|_| graph.indexers(target).is_empty()).map(Reason::ExtraProperty)
    }
}
