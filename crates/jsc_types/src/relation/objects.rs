//! The relation between object types: by inheritance, and by structure.

use jsc_diagnostics::Name;

use super::{Position, Reason, Relation, Verdict};
use crate::{
    BuiltInClass, ClassFlags, DeclId, Graph, Literal, Member, ObjectFlags, PropertyFlags, Rules,
    Type, TypeKind, Variance,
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
        if let TypeKind::Object(wanted) = graph.kind(target)
            && self.has(Rules::INTERFACES_TAKE_ANY_VALUE)
        {
            if wanted.flags.contains(ObjectFlags::SHAPE) {
                return if is_primitive {
                    (Reason::Unrelated, false)
                } else {
                    self.decide_shape(source, target)
                };
            } else if wanted.flags.contains(ObjectFlags::INTERFACE) && graph.boxed(source) != source
            {
                return self.decide_structure(graph.boxed(source), target);
            } else if !wanted.flags.intersects(ObjectFlags::INTERFACE | ObjectFlags::OPEN)
                && graph.is_list(source)
            {
                return (Reason::Unrelated, false);
            }
        }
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
            TypeKind::Tuple(elements) | TypeKind::ReadonlyTuple(elements) => {
                self.decide_tuple(source, target, elements)
            }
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

    pub(super) fn element_variance(&self) -> Variance {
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
        if self.has(Rules::MEASURED_VARIANCE)
            && let Some(verdict) = self.decide_by_arguments(source, target, class, arguments)
        {
            return verdict;
        }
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
        let is_itself =
            !self.has(Rules::STRUCTURAL_CLASSES) && graph.class_of(source) == Some(class);
        if (!holds && !is_itself || may_override)
            && graph.is_structural(class)
            && !declared.is(ClassFlags::BUILT_IN)
        {
            return self.decide_structure(source, target);
        }
        (Reason::Inheritance, holds)
    }

    /// The verdict on a structural class, unless it is an iterable or has to be found in the members.
    fn decide_by_arguments(
        &mut self,
        source: Type,
        target: Type,
        class: DeclId,
        wanted: &[Type],
    ) -> Option<Verdict> {
        let graph = self.graph;
        if let Some(element) = graph.array_element(target).filter(|_| graph.is_list(source)) {
            if graph.is_readonly_list(source) && !graph.is_readonly_list(target) {
                return Some((Reason::ReadOnly, false));
            }
            return Some((
                Reason::Elements,
                self.relate(
                    graph.array_element(graph.boxed(source))?,
                    element,
                    Position::Argument(0),
                ),
            ));
        }
        if graph.is_built_in(class, BuiltInClass::ReadonlyArray)
            && let Some(element) = graph.element_as(source, BuiltInClass::Array)
        {
            return Some((
                Reason::Elements,
                self.relate(element, wanted[0], Position::Argument(0)),
            ));
        }
        if graph.is_built_in(class, BuiltInClass::Function) && graph.is_callable(source) {
            return Some((Reason::AnyFunction, true));
        }
        let seen_as = graph.as_ancestor(graph.boxed(source), class).map(|it| graph.kind(it));
        let Some(TypeKind::Instance(_, own)) = seen_as else { return None };
        let is_same = graph.class_of(graph.boxed(source)) == Some(class);
        // A declared class is trusted to fit its ancestors, but code may have an unfit override.
        let trusted = ClassFlags::STRUCTURAL | ClassFlags::INTERFACE | ClassFlags::BUILT_IN;
        let is_trusted = graph.class(class).is(ClassFlags::BUILT_IN)
            || graph.class(class).shortcuts.is_some()
            || graph.class_of(graph.boxed(source)).is_none_or(|it| graph.class(it).is(trusted));
        Some(match self.relate_by_variance(class, own, wanted) {
            Some(holds) if holds && is_trusted || is_same => (Reason::Inheritance, holds),
            _ => self.decide_structure(source, target),
        })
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

    pub(super) fn decide_structure(&mut self, source: Type, target: Type) -> Verdict {
        let verdict = self.decide_members(source, target);
        let is_callable = verdict.1
            && self.has(Rules::GENERIC_SIGNATURES_UNIFY)
            && !self.graph.signatures(target).is_empty();
        if is_callable { self.decide_signatures(source, target) } else { verdict }
    }

    pub(super) fn decide_members(&mut self, source: Type, target: Type) -> Verdict {
        let graph = self.graph;
        if let (TypeKind::Object(a), TypeKind::Object(b)) = (graph.kind(source), graph.kind(target))
            && a.origin.is_some()
            && a.origin == b.origin
            && (!self.has(Rules::SYMBOLIC_OPERATORS)
                || a.properties.is_empty()
                || b.properties.is_empty())
        {
            return (Reason::Identical, true);
        }
        if let TypeKind::Object(namespace) = graph.kind(target)
            && namespace.origin.is_some()
            && namespace.properties.is_empty()
            && !self.has(Rules::STRUCTURAL_CLASSES)
            && !self.has(Rules::LITERAL_ENTRIES_DECLARE)
        {
            return (Reason::Unrelated, false);
        }
        if let Some(extra) = self.lost_property(source, target) {
            return (Reason::ExtraProperty(extra), false);
        }
        let is_incomplete = graph.has_object_flag(source, ObjectFlags::INCOMPLETE);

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
                self.has(Rules::INDEXERS_COVER_PROPERTIES)
                    .then(|| self.covered_property(source, name, wanted))?
            };
            match graph.member(source, name).or_else(indexed) {
                Some(found) if found == wanted => is_weak = false,
                Some(found) => pairs.push((name, found, wanted)),
                None if self.has(Rules::SUBTYPES_ONLY)
                    && !graph.has_object_flag(source, ObjectFlags::LITERAL) =>
                {
                    return (Reason::MissingProperty(name), false);
                }
                None if is_incomplete
                    || graph.is_optional(wanted) && self.may_lack(source, target, wanted) => {}
                None => return (Reason::MissingProperty(name), false),
            }
        }
        if is_weak && pairs.is_empty() && self.has_nothing_in_common(source, target) {
            return (Reason::NothingInCommon, false);
        }
        // A literal is the likeliest to differ, and the cheapest to compare.
        if self.premises.is_none() {
            pairs.sort_by_key(|it| !graph.is_unit(it.2.ty));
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

    /// A property of the literal `source` that would be lost if `target` took its place in a union.
    fn lost_property(&self, source: Type, target: Type) -> Option<Name> {
        let graph = self.graph;
        let is_literal = |it| graph.has_object_flag(it, ObjectFlags::LITERAL);
        let applies = self.has(Rules::SUBTYPES_ONLY)
            && is_literal(source)
            && is_literal(target)
            && graph.indexers(target).is_empty();
        applies.then(|| {
            graph.mentioned_names(source).into_iter().find(|&it| graph.member(target, it).is_none())
        })?
    }

    /// Whether it is safe to take `source` as having no value for the optional `wanted`.
    fn may_lack(&self, source: Type, target: Type, wanted: Member) -> bool {
        !self.has(Rules::ABSENT_IS_NOT_OPTIONAL)
            || self.graph.has_object_flag(source, ObjectFlags::LITERAL)
            || self.has(Rules::INTERFACES_TAKE_ANY_VALUE)
                && (self.graph.class_of(source).is_some()
                    || self.graph.has_object_flag(target, ObjectFlags::INTERFACE))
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
            && graph.signatures(target).is_empty()
            && (graph.signature(source).is_some() || !graph.mentioned_names(source).is_empty())
    }

    /// Whether the intersection `target` has only optional properties, and `source` none of them.
    pub(super) fn is_weak_mismatch(&self, source: Type, target: Type) -> bool {
        let graph = self.graph;
        let TypeKind::Intersection(parts) = graph.kind(target) else { return false };
        self.has(Rules::WEAK_TYPE_DETECTION)
            && !graph.is_open(source)
            && parts.iter().all(|&it| graph.is_object(it) && !graph.is_open(it))
            && graph.mentioned_names(target).into_iter().all(|name| {
                graph.specific_member(target, name).is_none_or(|it| it.is(PropertyFlags::OPTIONAL))
                    && graph.member(source, name).is_none()
            })
            && self.has_nothing_in_common(source, target)
    }

    /// How the parts of `source` may differ. Nothing else refers to a literal yet, so writing a
    /// wider value into it later harms no one.
    pub(super) fn property_variance(&self, source: Type, wanted: PropertyFlags) -> Variance {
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
        let is_hidden = (found.flags | wanted.flags).contains(PropertyFlags::PRIVATE)
            || found.is(PropertyFlags::PROTECTED) && !wanted.is(PropertyFlags::PROTECTED)
            || name.starts_with('#');
        if is_hidden
            && found.declaration != wanted.declaration
            && self.has(Rules::PRIVATE_MEMBERS_ARE_NOMINAL)
        {
            return Some(Reason::Hidden(name));
        }
        let takes_absence = || {
            self.has(Rules::ABSENT_IS_NOT_OPTIONAL)
                && graph.is_assignable(Type::UNDEFINED, wanted.ty)
        };
        if found.is(PropertyFlags::OPTIONAL)
            && !graph.is_optional(wanted)
            && !takes_absence()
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
        let (found, wanted) = match wanted.is(PropertyFlags::OPTIONAL) {
            true if self.has(Rules::EXACT_OPTIONAL_PROPERTIES) => (found.ty, wanted.ty),
            false if found.flags == wanted.flags => (found.ty, wanted.ty),
            true if found.flags == wanted.flags && variance != Variance::Covariant => {
                (found.ty, wanted.ty)
            }
            _ => (graph.read_type(found), graph.read_type(wanted)),
        };
        (!self.relate_with(found, wanted, variance, Position::Property(name)))
            .then_some(Reason::Structure)
    }

    /// Whether all properties of `ty` are known, so that they can stand in for an index signature.
    fn is_record(&self, ty: Type) -> bool {
        match self.graph.kind(ty) {
            TypeKind::Object(_) | TypeKind::EnumObject(_) => true,
            TypeKind::Intersection(parts) => parts.iter().all(|&it| self.is_record(it)),
            _ => false,
        }
    }

    fn implicit_indexer_failure(&mut self, source: Type, target: Type) -> Option<Reason> {
        let graph = self.graph;
        let indexers = graph.indexers(target);
        let takes_strings = indexers.iter().any(|it| graph.has_alternative(it.0, Type::STRING))
            && graph.is_object(source);
        for (key, value) in indexers {
            let (key, value) = (graph.expand(key), graph.expand(value));
            if value == Type::UNKNOWN && takes_strings && !self.has(Rules::SUBTYPES_ONLY) {
                continue;
            }
            let holds = match graph.index_value(source, key) {
                Some(own) => self.relate(own, value, Position::Value),
                None if !self.is_record(source)
                    || self.has(Rules::SUBTYPES_ONLY)
                        && !graph.has_object_flag(source, ObjectFlags::LITERAL) =>
                {
                    return Some(Reason::NoIndexer);
                }
                None => {
                    let applies = |name| match Literal::of_key(name) {
                        Literal::Number(_) if key != Type::NUMBER => {
                            graph.key_applies(graph.literal(Literal::String(name)), key)
                        }
                        own => graph.key_applies(graph.literal(own), key),
                    };
                    graph.members(source).all(|(name, it)| {
                        !applies(name) || self.relate(it.ty, value, Position::Property(name))
                    }) && graph.indexers(source).into_iter().all(|it| {
                        !graph.key_applies(graph.expand(it.0), key)
                            || self.relate(it.1, value, Position::Value)
                    })
                }
            };
            if !holds {
                return Some(Reason::Structure);
            }
        }
        None
    }

    fn indexer_failure(&mut self, source: Type, target: Type) -> Option<Reason> {
        let graph = self.graph;
        if self.has(Rules::RECORDS_HAVE_IMPLICIT_INDEXERS) {
            return self.implicit_indexer_failure(source, target);
        }
        let TypeKind::Object(wanted) = graph.kind(target) else { return None };
        if self.has(Rules::INDEXERS_COVER_PROPERTIES) {
            return self.dictionary_failure(source, wanted);
        }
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
                if others.any(|(name, it)| {
                    is_covered(name)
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
        let may_grow = self.has(Rules::EXACTNESS_IS_STRICT)
            && matches!(graph.kind(source), TypeKind::Object(it) if it.flags.contains(ObjectFlags::OPEN) && it.origin.is_some());
        if may_grow || !graph.has_object_flag(source, ObjectFlags::EXACT | ObjectFlags::LITERAL) {
            return Some(Reason::Inexact);
        }
        let extra = graph
            .member_names(source)
            .into_iter()
            .filter(|&name| {
                graph.specific_member(source, name).is_some_and(|it| !it.is(PropertyFlags::IMPLIED))
            })
            .find(|&name| graph.specific_member(target, name).is_none());
        extra.filter(|_| graph.indexers(target).is_empty()).map(Reason::ExtraProperty)
    }
}
