//! Intersections, in their normal form.

use crate::union::Types;
use crate::{Graph, Type, TypeKind};

/// The most members that distributing an intersection over unions may produce.
const DISTRIBUTION_LIMIT: usize = 256;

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
        if let Some(position) = members.iter().position(|&member| self.is_union(member)) {
            return self.distribute(members, position);
        }
        self.intersect_primitives(&mut members);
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
            return Type::UNKNOWN;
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
            _ => (Type::NULL.0..=Type::SYMBOL.0).contains(&ty.0).then_some(ty),
        };
        let primitives: Types =
            members.iter().copied().filter(|&it| primitive(it).is_some()).collect();
        match primitives[..] {
            [only] if only.is_nullish() && members.iter().any(|&it| self.is_object(it)) => {}
            [] | [_] => return,
            [a, b] if primitive(a) == Some(b) => return members.retain(|it| *it != b),
            [a, b] if primitive(b) == Some(a) => return members.retain(|it| *it != a),
            _ => {}
        }
        *members = Types::from_slice(&[Type::NEVER]);
    }
}
