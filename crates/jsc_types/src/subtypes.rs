//! Choosing among types by which says more: unions without subtypes, and common supertypes.

use crate::{Graph, ObjectFlags, ObjectType, Property, PropertyFlags, Rules, Type, TypeKind};

/// A union with more object types than this keeps them all, since reducing compares every pair.
const OBJECT_LIMIT: usize = 32;

impl Graph<'_> {
    /// Whether `lesser` fits `greater` without the help of an unknown type or an absent property.
    pub fn is_subtype(self, lesser: Type, greater: Type) -> bool {
        Graph { rules: self.rules | Rules::SUBTYPES_ONLY, ..self }.is_assignable(lesser, greater)
    }

    /// Whether `left` and `right` may have a value in common.
    pub fn are_comparable(self, left: Type, right: Type) -> bool {
        let loose = Graph { rules: self.rules | Rules::OVERLAP_SUFFICES, ..self };
        loose.is_assignable(left, right) || loose.is_assignable(right, left)
    }

    /// The type of a value that comes from an expression of one of `types`.
    pub fn best_union(self, types: impl IntoIterator<Item = Type>) -> Type {
        let union = self.union(types);
        match self.rules.has(Rules::UNIONS_DROP_SUBTYPES) {
            true => self.align_literals(self.without_subtypes(union)),
            false => self.reduce(union),
        }
    }

    /// `ty` without the alternatives that are subtypes of others.
    pub fn without_subtypes(self, ty: Type) -> Type {
        let is_structured = |it: &Type| !self.is_primitive(*it) || self.is_text_pattern(*it);
        let count = self.alternatives(ty).filter(is_structured).count();
        if !self.is_union(ty) || count == 0 || count > OBJECT_LIMIT {
            return ty;
        }
        let mut kept: Vec<Type> = self.alternatives(ty).collect();
        for member in self.alternatives(ty).filter(|it| !it.is_nullish()) {
            let covers = |&other: &Type| {
                other != member
                    && (is_structured(&other) || is_structured(&member))
                    && !self.is_unknown(other)
                    && !self.is_unknown(member)
                    && self.may_cover(other, member)
                    && self.is_subtype(member, other)
            };
            if kept.iter().any(covers) {
                kept.retain(|&it| it != member);
            }
        }
        self.union(kept)
    }

    /// Whether `lesser` may be dropped in favour of `greater`, should it be a subtype.
    fn may_cover(self, greater: Type, lesser: Type) -> bool {
        let is_class =
            |ty| self.class_of(ty).filter(|&it| !self.class(it).is(crate::ClassFlags::INTERFACE));
        if let (Some(ancestor), Some(_)) = (is_class(greater), is_class(lesser)) {
            return self.as_ancestor(lesser, ancestor).is_some();
        }
        // A literal would lose the properties that the other type lacks.
        let is_literal = |it| self.has_object_flag(it, ObjectFlags::LITERAL);
        if is_literal(greater)
            && self.mentioned_names(greater).is_empty()
            && self.indexers(greater).is_empty()
        {
            return false;
        }
        !is_literal(lesser)
            || !self.indexers(greater).is_empty()
            || self.mentioned_names(lesser).into_iter().all(|it| self.member(greater, it).is_some())
    }

    /// `ty`, where each object literal has the properties of the others as absent ones, so that
    /// any of them can be read.
    fn align_literals(self, ty: Type) -> Type {
        let literal = |it: Type| match self.kind(it) {
            TypeKind::Object(object)
                if object.flags.contains(ObjectFlags::LITERAL) && object.origin.is_none() =>
            {
                Some(object)
            }
            _ => None,
        };
        if !(2..=OBJECT_LIMIT).contains(&self.alternatives(ty).filter_map(literal).count()) {
            return ty;
        }
        let absent = |it: &Property| Property {
            name: it.name,
            ty: Type::UNDEFINED,
            flags: PropertyFlags::OPTIONAL,
        };
        let all: Vec<Property> = self
            .alternatives(ty)
            .filter_map(literal)
            .flat_map(|it| it.properties.iter().map(absent))
            .collect();
        self.map_union(ty, |member| match literal(member) {
            Some(object) => self.object(ObjectType {
                properties: [&all[..], &object.properties].concat(),
                ..object.clone()
            }),
            None => member,
        })
    }

    /// The first of `types` that none after it is a supertype of, with the `null` and `undefined`
    /// of all. Literals of one primitive type make a union.
    pub(crate) fn common_supertype(self, types: &[Type]) -> Type {
        let present =
            || types.iter().map(|&it| self.non_nullish(it)).filter(|&it| it != Type::NEVER);
        let first = present().next().map(|it| self.base(it));
        let are_literals = present()
            .all(|it| !self.is_open(it) && self.base(it) != it && Some(self.base(it)) == first);
        let best = match are_literals {
            true => Some(self.union(present())),
            false => {
                present().reduce(|best, next| if self.yields_to(best, next) { next } else { best })
            }
        };
        let absent =
            types.iter().flat_map(|&it| self.alternatives(it)).filter(|it| it.is_nullish());
        self.union(best.into_iter().chain(absent))
    }

    fn yields_to(self, best: Type, next: Type) -> bool {
        self.is_subtype(best, next)
            || best != Type::UNKNOWN
                && self.is_assignable(best, next)
                && !self.is_assignable(next, best)
    }
}
