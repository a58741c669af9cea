//! The enums whose members are types of their own, as TypeScript's are.

use crate::{Graph, Literal, Type, TypeKind};

impl Graph<'_> {
    /// The one value of `ty`, if it is a literal or such a member.
    pub fn constant(self, ty: Type) -> Option<Literal> {
        match *self.kind(ty) {
            TypeKind::Literal { value, .. } => Some(value),
            TypeKind::Enum(id) if self.declarations.enum_of(id).is_some() => {
                self.constant(self.enum_element(id))
            }
            _ => None,
        }
    }

    /// The union of all members of the enum that `ty` is a member of.
    pub(crate) fn whole_enum(self, ty: Type) -> Option<Type> {
        let TypeKind::Enum(member) = *self.kind(ty) else { return None };
        Some(self.enum_element(self.declarations.enum_of(member)?))
    }

    /// The names of the enums that the union `ty` has all members of, and its other alternatives.
    pub(crate) fn gather_enums(self, ty: Type) -> (Vec<String>, Vec<Type>) {
        let (mut wholes, mut names, mut others) = (Vec::new(), Vec::new(), Vec::new());
        for member in self.alternatives(ty) {
            let is_present = |whole: &Type| {
                wholes.contains(whole)
                    || self.alternatives(*whole).all(|it| self.has_alternative(ty, it))
            };
            match (self.whole_enum(member).filter(is_present), self.kind(member)) {
                (Some(whole), _) if wholes.contains(&whole) => {}
                (Some(whole), &TypeKind::Enum(id)) => {
                    wholes.push(whole);
                    names.extend(self.declarations.enum_of(id).map(|it| self.name(it)));
                }
                _ => others.push(member),
            }
        }
        (names, others)
    }
}
