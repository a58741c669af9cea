//! Intersections, in their normal form.

use crate::union::Types;
use crate::{Graph, ObjectFlags, PropertyFlags, Type, TypeKind};

/// The most members that distributing an intersection over unions may produce.
const DISTRIBUTION_LIMIT: usize = 20_000;

/// An intersection of more objects than this is not searched for tags that clash.
const TAGGED_PART_LIMIT: usize = 8;

impl<'a> Graph<'a> {
    /// The type of a value that has all of `types`.
    pub fn intersection(self, types: impl IntoIterator<Item = Type>) -> Type {
        let mut members = Types::new();
        for ty in types {
            let parts = match self.kind(ty) {
                TypeKind::Unknown | TypeKind::Never => return ty,
                TypeKind::All => &[][..],
                TypeKind::Intersection(parts) => parts,
                _ => std::slice::from_ref(&ty),
            };
            for part in parts {
                if !members.contains(part) {
                    members.push(*part);
                }
            }
        }
        if let [left, right, ref rest @ ..] = members[..]
            && let Some(common) = self.common_primitives(left, right)
        {
            return jsc_diagnostics::with_stack(|| {
                self.intersection([common].into_iter().chain(rest.iter().copied()))
            });
        }
        if let Some(position) = members.iter().position(|&member| self.is_union(member)) {
            return self.distribute(members, position);
        }
        self.intersect_primitives(&mut members);
        // `{}` adds nothing to a type that has neither `null` nor `undefined`.
        let is_present =
            |it: Type| !self.is_empty_object(it) && (self.is_object(it) || self.is_primitive(it));
        if members.iter().any(|&it| is_present(it)) {
            members.retain(|it| !self.is_empty_object(*it));
        }
        match members[..] {
            [] => Type::ALL,
            [only] => only,
            _ => self.intern(TypeKind::Intersection(members.into_vec().into())),
        }
    }

    /// `A & (B | C)` as `A & B | A & C`, given the `position` of the union.
    fn distribute(self, members: Types, position: usize) -> Type {
        let sizes = members.iter().map(|&member| self.alternatives(member).count());
        if sizes.fold(1, usize::saturating_mul) > DISTRIBUTION_LIMIT {
            return self.give_up();
        }
        self.map_union(members[position], |alternative| {
            let mut members = members.clone();
            members[position] = alternative;
            self.intersection(members)
        })
    }

    /// Keeps only the narrowest primitive, or leaves just never if two exclude each other.
    fn intersect_primitives(self, members: &mut Types) {
        let primitive = |ty: Type| match self.kind(ty) {
            TypeKind::Literal { value, .. } => Some(value.primitive()),
            TypeKind::Void => Some(Type::UNDEFINED),
            _ => (Type::NULL.0..=Type::SYMBOL.0).contains(&ty.0).then_some(ty),
        };
        let primitives: Types =
            members.iter().copied().filter(|&it| primitive(it).is_some()).collect();
        match primitives[..] {
            [only] if only.is_nullish() && members.iter().any(|&it| self.is_object(it)) => {}
            [only] if members.iter().any(|&it| self.excludes(it, only)) => {}
            [only] if only != Type::STRING => {
                return members.retain(|it| !self.is_text_pattern(*it) || it.is_generic());
            }
            [only] if members.iter().any(|&it| self.is_text_pattern(it)) => {
                return members.retain(|it| *it != only);
            }
            [] | [_] if self.has_clashing_enums(members) => {}
            [] | [_] => return,
            [a, b] if primitive(a) == Some(b) => return members.retain(|it| *it != b),
            [a, b] if primitive(b) == Some(a) => return members.retain(|it| *it != a),
            [a, b] if self.regular(a) == self.regular(b) => return members.retain(|it| *it != b),
            _ => {}
        }
        *members = Types::from_slice(&[Type::NEVER]);
    }

    fn has_clashing_enums(self, members: &[Type]) -> bool {
        let is_enum =
            |it: &&Type| matches!(self.kind(**it), TypeKind::Enum(_)) && self.is_unit(**it);
        members.iter().filter(is_enum).count() > 1
    }

    /// Whether no value of the primitive type `primitive` is an `other`.
    fn excludes(self, other: Type, primitive: Type) -> bool {
        self.as_built_in(other, crate::BuiltInClass::Object).is_some()
            || self.is_text_pattern(other)
                && !other.is_generic()
                && primitive != Type::STRING
                && !self.fits_pattern(primitive, other)
    }

    /// `left & right` without trying each pair, if both are unions of plain primitives.
    fn common_primitives(self, left: Type, right: Type) -> Option<Type> {
        let is_plain = |ty: Type| {
            self.is_union(ty)
                && self
                    .alternatives(ty)
                    .all(|it| !it.is_deferred() && it != Type::VOID && self.is_primitive(it))
        };
        let within = |ty: Type, other: Type| {
            let (ty, other) = (self.regular(ty), self.regular(other));
            self.filter_union(ty, |it| {
                self.has_alternative(other, it) || self.has_alternative(other, self.base(it))
            })
        };
        (is_plain(left) && is_plain(right))
            .then(|| self.either(within(left, right), within(right, left)))
    }

    /// Whether `ty` is the written type `{}`, which has every value but `null` and `undefined`.
    pub fn is_empty_object(self, ty: Type) -> bool {
        matches!(self.kind(ty), TypeKind::Object(it)
            if it.properties.is_empty() && it.indexers.is_empty() && it.origin.is_none()
                && (it.flags - ObjectFlags::LITERAL).is_empty())
    }

    /// Whether `ty`, which is not a union, has only primitive values.
    pub fn is_primitive(self, ty: Type) -> bool {
        match self.kind(ty) {
            TypeKind::Literal { .. } | TypeKind::Void => true,
            TypeKind::Enum(_) => !self.is_object(self.base(ty)),
            _ => {
                (Type::NULL.0..=Type::SYMBOL.0).contains(&ty.0)
                    || self.is_text_pattern(ty) && !ty.is_generic()
            }
        }
    }

    /// Whether `ty` has one value.
    pub fn is_unit(self, ty: Type) -> bool {
        match self.kind(ty) {
            TypeKind::Enum(id) => {
                matches!(self.kind(self.enum_element(*id)), TypeKind::Literal { .. })
            }
            kind => ty.is_nullish() || matches!(kind, TypeKind::Literal { .. }),
        }
    }

    /// Whether `ty` is an intersection whose parts have different literals for one property.
    pub(crate) fn has_clashing_tags(self, ty: Type) -> bool {
        let TypeKind::Intersection(parts) = self.kind(ty) else { return false };
        let mut objects: Types = parts
            .iter()
            .copied()
            .filter(|&it| self.is_object(it) && !self.is_open(it) && self.signature(it).is_none())
            .collect();
        // A shared name is one of any part but the largest, and a record is likely to be small.
        objects.sort_by_key(|&it| self.class_of(it).is_some());
        let Some((_, smaller)) =
            objects.split_last().filter(|_| objects.len() <= TAGGED_PART_LIMIT)
        else {
            return false;
        };
        smaller.iter().flat_map(|&it| self.mentioned_names(it)).any(|name| {
            let found: Vec<_> =
                objects.iter().filter_map(|&it| self.specific_member(it, name)).collect();
            // An alias of an object may well lead back here, and is no tag.
            let may_be_tag = |ty: Type| self.alternatives(ty).any(|it| self.is_unit(it));
            found.len() > 1
                && found.iter().any(|it| may_be_tag(it.ty))
                && found.iter().any(|it| !it.is(PropertyFlags::OPTIONAL))
                && found.iter().all(|it| it.ty != Type::NEVER)
                && self.intersection(found.iter().map(|&it| self.read_type(it))) == Type::NEVER
        })
    }
}
