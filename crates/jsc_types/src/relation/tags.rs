//! Telling the members of large unions apart at a glance.
//!
//! Syntax trees and messages are unions of hundreds of records with a literal `type` or `kind`.
//! Two with different literals there are unrelated, whatever else they have. This only saves work:
//! the relation would come to the same verdict.

use jsc_diagnostics::Name;

use crate::{Graph, Literal, PropertyFlags, Rules, Type, TypeKind};

/// The properties that are looked at. Finding any other would lower every member.
const CONVENTIONAL_NAMES: [&str; 2] = ["type", "kind"];

/// The position of a name among those, and the one value that a type has under it.
pub(crate) type Tag = (usize, Tagged);

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tagged {
    Literal(Literal),
    Enum(Type),
}

impl Graph<'_> {
    /// Whether no value of one of these types, which are expanded, is one of the other.
    #[inline]
    pub(crate) fn differ_by_tag(self, left: Type, right: Type) -> bool {
        self.rules.has(Rules::GENERIC_SIGNATURES_UNIFY)
            && !left.is_union()
            && !right.is_union()
            && self.tag(left).is_some_and(|own| {
                self.tag(right).is_some_and(|other| {
                    own.0 == other.0
                        && own.1 != other.1
                        && std::mem::discriminant(&own.1) == std::mem::discriminant(&other.1)
                })
            })
    }

    fn tag(self, ty: Type) -> Option<Tag> {
        let find = || {
            if !matches!(
                self.kind(ty),
                TypeKind::Instance(..) | TypeKind::Object(_) | TypeKind::Intersection(_)
            ) || self.is_unknown(ty)
            {
                return None;
            }
            CONVENTIONAL_NAMES.iter().enumerate().find_map(|(position, &name)| {
                let member = self
                    .specific_member(ty, Name::from(name))
                    .filter(|it| !it.is(PropertyFlags::OPTIONAL))?;
                match self.kind(member.ty) {
                    TypeKind::Literal { value, .. } => Some((position, Tagged::Literal(*value))),
                    TypeKind::Enum(_) if self.is_unit(member.ty) => {
                        Some((position, Tagged::Enum(member.ty)))
                    }
                    _ => None,
                }
            })
        };
        self.memo.tags.get_or(ty, find, || self.may_remember())
    }
}
