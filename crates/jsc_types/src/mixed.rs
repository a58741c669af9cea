//! What tests leave of the type of all values, for rules under which that is Flow's `mixed`.

use crate::{Graph, ObjectFlags, ObjectType, Rules, Signature, Type, Typeof};

impl Graph<'_> {
    /// The values that are neither `null` nor `undefined`: an interface that asks for nothing.
    pub fn present_value(self) -> Type {
        self.object(ObjectType { flags: ObjectFlags::INTERFACE, ..ObjectType::default() })
    }

    /// `ty`, with `mixed` taken apart so that a test for absence can pick from it.
    pub(crate) fn split_mixed(self, ty: Type) -> Type {
        match ty == Type::ALL && self.rules.has(Rules::TESTS_REFINE_MIXED) {
            true => self.union([self.present_value(), Type::NULL, Type::UNDEFINED]),
            false => ty,
        }
    }

    /// The inverse of [`Graph::split_mixed`], which takes in what tests have picked out.
    pub(crate) fn rejoin_mixed(self, ty: Type) -> Type {
        if !self.is_union(ty) || !self.has_alternative(ty, self.present_value()) {
            return ty;
        }
        let rest = self.filter_union(ty, Type::is_nullish);
        if self.is_union(rest) { Type::ALL } else { self.either(self.present_value(), rest) }
    }

    /// Whether `ty`, which is not a union, is `mixed` or the part of it that is present.
    pub fn is_mixed(self, ty: Type) -> bool {
        self.rules.has(Rules::TESTS_REFINE_MIXED) && (ty == Type::ALL || ty == self.present_value())
    }

    /// The part of `mixed` for which `typeof` gives `result`.
    pub(crate) fn mixed_with_typeof(self, mixed: Type, result: Typeof) -> Type {
        let part = match result {
            Typeof::Primitive(primitive) => primitive,
            // Nothing is known of what it takes or gives.
            Typeof::Function => return self.function(Signature::unknown()),
            Typeof::Object => {
                let indexers = vec![(Type::STRING, Type::ALL)];
                self.either(
                    self.object(ObjectType { indexers, ..ObjectType::default() }),
                    Type::NULL,
                )
            }
        };
        if mixed == Type::ALL { part } else { self.non_nullish(part) }
    }
}
