//! Flow's utility types that no operator of TypeScript's stands for.

use crate::{
    Computation, Graph, Literal, ObjectFlags, ObjectType, Param, Property, PropertyFlags, Type,
    TypeKind, Variance,
};

/// What a [`Computation::Utility`] does with its operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Utility {
    /// The types of the properties of an object.
    Values,
    /// Any part of an object.
    Shape,
    /// An object without the properties of another, which may still be there.
    Diff,
    /// What is left of an object after a pattern has taken the properties of another.
    Rest,
    /// Each property of an object as a function's result for its name and its type.
    ObjMapi,
    /// Each element of a tuple or an array as a function's result for it.
    TupleMap,
    /// The properties of the operands in turn, as exact as the first one is.
    Spread,
    /// The value of an indexer that is only read.
    Read,
    /// The value of an indexer that is only written.
    Written,
}

impl Utility {
    /// The one that is written `name`.
    pub fn named(name: &str) -> Option<Self> {
        use Utility::*;
        let name = name.strip_prefix('$')?;
        [Values, Shape, Diff, Rest, ObjMapi, TupleMap]
            .into_iter()
            .find(|it| format!("{it:?}") == name)
    }
}

impl Graph<'_> {
    /// `utility` of `operands`, which is worked out when it is looked at.
    pub fn utility(self, utility: Utility, operands: impl IntoIterator<Item = Type>) -> Type {
        self.intern(TypeKind::Computed(
            Computation::Utility(utility),
            operands.into_iter().collect(),
        ))
    }

    /// How the `value` of an indexer, as it is written, may differ, if it has a mark.
    pub fn indexer_variance(self, value: Type) -> Option<Variance> {
        match self.kind(value) {
            TypeKind::Computed(Computation::Utility(Utility::Read), _) => Some(Variance::Covariant),
            TypeKind::Computed(Computation::Utility(Utility::Written), _) => {
                Some(Variance::Contravariant)
            }
            _ => None,
        }
    }

    /// The flags of a property that the indexer with `value` stands for.
    pub fn indexer_flags(self, value: Type) -> PropertyFlags {
        match self.indexer_variance(value) {
            Some(Variance::Covariant) => PropertyFlags::READ_ONLY,
            Some(_) => PropertyFlags::WRITE_ONLY,
            None => PropertyFlags::empty(),
        }
    }

    pub(crate) fn apply_utility(self, utility: Utility, operands: &[Type]) -> Option<Type> {
        let operand = |position: usize| operands.get(position).map(|&it| self.expand(it));
        let first = operand(0)?;
        let of_each = |map: &dyn Fn(ObjectType) -> Option<Type>| {
            let results = self.alternatives(first).map(|it| map(self.as_record(it)?));
            Some(self.union(results.collect::<Option<Vec<Type>>>()?))
        };
        match utility {
            Utility::Read | Utility::Written => Some(first),
            Utility::Values => of_each(&|record| {
                let named = record.properties.iter().map(|it| self.read_type(it.into()));
                Some(self.union(named.chain(record.indexers.iter().map(|it| self.expand(it.1)))))
            }),
            Utility::Shape => of_each(&|record| {
                Some(self.object(ObjectType { flags: ObjectFlags::SHAPE, ..record }))
            }),
            Utility::Diff | Utility::Rest => {
                let taken = self.as_record(operand(1)?)?;
                of_each(&|record| Some(self.without(record, &taken, utility == Utility::Diff)))
            }
            Utility::ObjMapi => of_each(&|mut record| {
                for property in &mut record.properties {
                    let name = self.literal(Literal::String(property.name));
                    property.ty = self.call_result(operand(1)?, &[name, property.ty])?;
                }
                for (key, value) in &mut record.indexers {
                    *value = self.call_result(operand(1)?, &[*key, *value])?;
                }
                Some(self.object(record))
            }),
            Utility::TupleMap => {
                let map = |ty| self.call_result(operand(1)?, &[ty]);
                let Some(elements) = self.tuple_elements(first) else {
                    return Some(self.array(map(self.array_element(first)?)?));
                };
                let mapped = elements.iter().map(|it| Some(Param { ty: map(it.ty)?, ..*it }));
                Some(self.make(TypeKind::Tuple(mapped.collect::<Option<_>>()?)))
            }
            Utility::Spread => operands[1..]
                .iter()
                .try_fold(first, |all, &next| self.spread_over(all, self.expand(next))),
        }
    }

    /// All that `ty`, which is not a union, is known to have, unless it may have anything.
    pub(crate) fn as_record(self, ty: Type) -> Option<ObjectType> {
        if !self.is_object(ty)
            || self.has_object_flag(ty, ObjectFlags::INCOMPLETE | ObjectFlags::OPEN)
        {
            return None;
        }
        let kept = PropertyFlags::OPTIONAL
            | PropertyFlags::READ_ONLY
            | PropertyFlags::WRITE_ONLY
            | PropertyFlags::METHOD;
        let properties =
            self.members(ty).map(|(name, it)| Property { name, ty: it.ty, flags: it.flags & kept });
        let mut flags = ObjectFlags::empty();
        flags.set(
            ObjectFlags::EXACT,
            self.has_object_flag(ty, ObjectFlags::EXACT | ObjectFlags::LITERAL),
        );
        let indexers = self.indexers(ty).into_vec();
        Some(ObjectType { properties: properties.collect(), indexers, origin: None, flags })
    }

    fn without(self, mut record: ObjectType, taken: &ObjectType, is_certain: bool) -> Type {
        // An inexact type does not say that its properties are an object's own.
        let is_certain = is_certain || taken.flags.contains(ObjectFlags::EXACT);
        record.properties.retain_mut(|property| {
            let Some(other) = taken.property(property.name) else { return true };
            property.flags |= PropertyFlags::OPTIONAL;
            !is_certain || other.flags.contains(PropertyFlags::OPTIONAL)
        });
        self.object(record)
    }

    /// `{...all, ...next}`. An inexact `next` may have any of its properties from its prototype.
    fn spread_over(self, all: Type, next: Type) -> Option<Type> {
        /// The most alternatives that spreads of unions may multiply to.
        const LIMIT: usize = 256;
        let mut results = Vec::new();
        for (before, added) in
            self.alternatives(all).flat_map(|a| self.alternatives(next).map(move |b| (a, b)))
        {
            let TypeKind::Object(before) = self.kind(before) else { return None };
            let mut record = before.clone();
            let added =
                if added.is_nullish() { ObjectType::default() } else { self.as_record(added)? };
            for property in added.properties {
                let is_absent_maybe = property.flags.contains(PropertyFlags::OPTIONAL)
                    || !added.flags.contains(ObjectFlags::EXACT);
                let earlier = before.property(property.name).filter(|_| is_absent_maybe);
                let mut flags = property.flags & PropertyFlags::METHOD;
                let is_optional = is_absent_maybe
                    && earlier.is_none_or(|it| it.flags.contains(PropertyFlags::OPTIONAL));
                flags.set(PropertyFlags::OPTIONAL, is_optional);
                let ty = earlier.map_or(property.ty, |it| self.either(it.ty, property.ty));
                record.properties.push(Property { ty, flags, ..property });
            }
            record
                .indexers
                .extend(added.indexers.into_iter().filter(|_| before.indexers.is_empty()));
            results.push(self.object(record));
            if results.len() > LIMIT {
                return None;
            }
        }
        Some(self.union(results))
    }
}
