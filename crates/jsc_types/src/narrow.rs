//! What is left of a type once a test on its value has come out one way.

use crate::{BuiltInClass, ClassFlags, Graph, Literal, Rules, Type, TypeKind};

/// A result of the `typeof` operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Typeof {
    /// That of one primitive type, or `undefined`.
    Primitive(Type),
    /// `'object'`
    Object,
    /// `'function'`
    Function,
}

impl Typeof {
    /// The result spelled `text`.
    pub fn parse(text: &str) -> Option<Self> {
        Some(Self::Primitive(match text {
            "undefined" => Type::UNDEFINED,
            "boolean" => Type::BOOLEAN,
            "number" => Type::NUMBER,
            "string" => Type::STRING,
            "bigint" => Type::BIGINT,
            "symbol" => Type::SYMBOL,
            "object" => return Some(Self::Object),
            "function" => return Some(Self::Function),
            _ => return None,
        }))
    }
}

impl Graph<'_> {
    /// Whether `ty` says nothing about which kind of value it has.
    fn is_any_value(self, ty: Type) -> bool {
        matches!(self.kind(ty), TypeKind::Unknown | TypeKind::All)
            || self.is_mixed(ty)
            || matches!(self.kind(ty), TypeKind::Parameter(_)) && self.bound(ty).is_none()
    }

    /// `narrow` of `ty`, where a type parameter stays itself and gains what is learnt of its bound.
    pub fn narrow_generic(self, ty: Type, narrow: &dyn Fn(Type) -> Type) -> Type {
        let is_parameter = |it: Type| matches!(self.kind(it), TypeKind::Parameter(_));
        if self.rules.has(Rules::PARAMETERS_ARE_UNKNOWN)
            || self.rules.has(Rules::TESTS_INTERSECT)
            || !self.alternatives(ty).any(is_parameter)
        {
            return narrow(ty);
        }
        let parameters = self.map_union(self.filter_union(ty, is_parameter), |parameter| {
            let bound = self.bound(parameter).unwrap_or(Type::ALL);
            match narrow(bound) {
                narrowed if narrowed == bound => parameter,
                narrowed => self.intersection([parameter, narrowed]),
            }
        });
        self.either(parameters, narrow(self.filter_union(ty, |it| !is_parameter(it))))
    }

    /// The part of `ty` whose values are truthy, or falsy.
    pub fn with_truthiness(self, ty: Type, is_truthy: bool) -> Type {
        // Where `null` belongs to every type, being falsy rules nothing out.
        if !is_truthy && !self.rules.has(Rules::STRICT_NULL) {
            return ty;
        }
        if self.rules.has(Rules::TESTS_INTERSECT) {
            return self.guard_truthiness(ty, is_truthy);
        }
        let ty = if is_truthy { self.split_mixed(ty) } else { ty };
        self.map_union(ty, |member| {
            let certain = match self.kind(member) {
                TypeKind::Null | TypeKind::Undefined => Some(false),
                TypeKind::Literal { value, .. } => Some(value.is_truthy()),
                TypeKind::Boolean => {
                    return self.make(TypeKind::Literal {
                        value: Literal::Boolean(is_truthy),
                        is_fresh: true,
                    });
                }
                TypeKind::Symbol => Some(true),
                _ if self.is_mixed(member) => None,
                _ => (self.is_object(member) && !self.is_unknown(member)).then_some(true),
            };
            if certain == Some(!is_truthy) { Type::NEVER } else { member }
        })
    }

    /// The part of `ty` for which `typeof` gives `result`, or with `holds` false, anything else.
    pub fn with_typeof(self, ty: Type, result: Typeof, holds: bool) -> Type {
        if self.rules.has(Rules::TESTS_INTERSECT) {
            return self.guard_typeof(ty, result, holds);
        }
        let function = || self.built_in(BuiltInClass::Function, &[]);
        self.map_union(ty, |member| {
            if self.is_mixed(member) {
                return match result {
                    _ if holds => self.mixed_with_typeof(member, result),
                    Typeof::Primitive(Type::UNDEFINED) => {
                        self.filter_union(self.split_mixed(member), |it| it != Type::UNDEFINED)
                    }
                    _ => member,
                };
            }
            if self.is_any_value(member) {
                let sees_objects =
                    member == Type::ALL || self.rules.has(Rules::UNKNOWN_NARROWS_TO_OBJECTS);
                return match result {
                    Typeof::Primitive(primitive) if holds => primitive,
                    Typeof::Function if holds && sees_objects => function(),
                    Typeof::Object if holds && sees_objects => {
                        self.either(self.built_in(BuiltInClass::Object, &[]), Type::NULL)
                    }
                    _ => member,
                };
            }
            let base = self.base(member);
            if self.is_union(base) {
                let part = self.with_typeof(base, result, holds);
                return if part == base { member } else { part };
            }
            let actual = match base {
                Type::NULL => Typeof::Object,
                _ if self.is_callable(base) => Typeof::Function,
                _ if self.is_object(base) => Typeof::Object,
                _ => Typeof::Primitive(base),
            };
            match result {
                _ if (actual == result) == holds => member,
                Typeof::Function
                    if holds
                        && !self.alternatives(ty).any(|it| self.is_callable(it))
                        && self.is_object(base)
                        && self.is_assignable(function(), base) =>
                {
                    function()
                }
                Typeof::Primitive(it)
                    if holds && !it.is_nullish() && self.is_assignable(it, base) =>
                {
                    it
                }
                _ => Type::NEVER,
            }
        })
    }

    /// The part of `ty` that is an instance of `class`, or with `holds` false, is not.
    pub fn with_instance(self, ty: Type, class: Type, holds: bool) -> Type {
        if self.rules.has(Rules::TESTS_INTERSECT) {
            return self.guard_candidate(ty, class, holds, false);
        }
        if self.class_of(class).is_none() && self.is_unknown(class) {
            return if holds { class } else { ty };
        }
        let is_inside = |member: Type| match (self.class_of(class), self.class_of(member)) {
            (Some(wanted), Some(_))
                if self.as_ancestor(member, wanted).is_some()
                    && self.instance(wanted, &[]) == class =>
            {
                true
            }
            // Having the same members does not make an instance of one class an instance of
            // another.
            (Some(wanted), Some(own))
                if !self.class(wanted).is(ClassFlags::INTERFACE)
                    && !self.is_built_in(wanted, BuiltInClass::Object)
                    && own != wanted
                    && self.as_ancestor(member, wanted).is_none() =>
            {
                false
            }
            _ => {
                !member.is_nullish()
                    && !self.is_unknown(member)
                    && !self.is_unknown(class)
                    && self.is_assignable(member, class)
            }
        };
        if !holds {
            return self.filter_union(ty, |member| !is_inside(member));
        }
        let narrowed = self.map_union(ty, |member| {
            if is_inside(member) {
                let is_same =
                    self.class_of(member) == self.class_of(class) && self.class_of(class).is_some();
                if is_same && self.rules.has(Rules::TESTS_FORGET_ARGUMENTS) {
                    class
                } else {
                    member
                }
            } else if self.is_any_value(member) || self.is_unknown(member) {
                class
            } else {
                self.filter_union(class, |it| {
                    match self.class_of(member).filter(|&id| {
                        !self.class(id).is(ClassFlags::INTERFACE)
                            && !self.is_built_in(id, BuiltInClass::Object)
                            && self.class_of(it).is_some()
                    }) {
                        Some(ancestor) => {
                            self.as_ancestor(it, ancestor).is_some() || self.is_unknown(it)
                        }
                        None => self.is_assignable(it, self.base(member)),
                    }
                })
            }
        });
        // A subclass may implement any interface, so what is left of one is the other.
        let is_open = |it: Type| {
            self.class_of(it)
                .map_or(self.is_object(it), |id| self.class(id).is(ClassFlags::INTERFACE))
                || self.rules.has(Rules::STRUCTURAL_CLASSES) && self.is_object(it)
        };
        match narrowed {
            Type::NEVER if self.rules.has(Rules::STRUCTURAL_CLASSES) => {
                self.intersection([self.filter_union(ty, is_open), class])
            }
            Type::NEVER if is_open(class) || self.alternatives(ty).any(is_open) => class,
            _ => self.reduce(narrowed),
        }
    }

    /// The part of `ty` that is strictly equal to a value of `other`, or with `holds` false, is
    /// not.
    pub fn with_identity(self, ty: Type, other: Type, holds: bool) -> Type {
        if self.rules.has(Rules::TESTS_INTERSECT) {
            return self.guard_identity(ty, other, holds);
        }
        let unit = |ty: Type| match self.kind(ty) {
            TypeKind::Literal { is_fresh: false, .. } => Some(ty),
            TypeKind::Literal { value, .. } => Some(self.literal(*value)),
            _ => ty.is_nullish().then_some(ty),
        };
        if other.is_nullish() && !self.rules.has(Rules::STRICT_NULL) || self.is_any_value(other) {
            return ty;
        }
        let other_unit = unit(other);
        let ty = if other.is_nullish() { self.split_mixed(ty) } else { ty };
        self.map_union(ty, |member| match (holds, other_unit) {
            (true, Some(only)) if self.is_mixed(member) && !only.is_nullish() => only,
            (false, None) => member,
            (false, Some(Type::TRUE)) if member == Type::BOOLEAN => Type::FALSE,
            (false, Some(Type::FALSE)) if member == Type::BOOLEAN => Type::TRUE,
            (false, excluded) if unit(member) == excluded => Type::NEVER,
            (false, _) => member,
            (true, Some(_)) if self.is_mixed(member) => Type::NEVER,
            (true, _) if self.is_any_value(member) => member,
            (true, Some(only)) if self.is_assignable(only, member) && !self.is_object(member) => {
                only
            }
            (true, _)
                if matches!(self.kind(other), TypeKind::Enum(_)) && self.base(other) == member =>
            {
                other
            }
            (true, _) if self.may_be_identical(member, other) => member,
            (true, _) => Type::NEVER,
        })
    }

    /// Whether a value of `left` can be strictly equal to one of `right`.
    pub fn may_be_identical(self, left: Type, right: Type) -> bool {
        self.is_vast(left)
            || self.is_vast(right)
            || self.alternatives(left).any(|left| {
                self.has_alternative(right, left)
                    || self.alternatives(right).any(|right| {
                        let are_literals = [left, right]
                            .iter()
                            .all(|&it| matches!(self.kind(it), TypeKind::Literal { .. }));
                        let (left, right) = if are_literals {
                            (self.regular(left), self.regular(right))
                        } else {
                            (self.base(left), self.base(right))
                        };
                        self.is_object(left) && self.is_object(right)
                            || self.is_assignable(left, right)
                            || self.is_assignable(right, left)
                            || self.is_any_value(left)
                            || self.is_any_value(right)
                    })
            })
    }

    /// The part of `ty` that is `null` or `undefined`, or with `holds` false, is neither.
    pub fn with_nullishness(self, ty: Type, holds: bool) -> Type {
        let ty = self.split_mixed(ty);
        match holds {
            _ if self.rules.has(Rules::TESTS_INTERSECT | Rules::STRICT_NULL) => {
                self.guard_nullishness(ty, holds)
            }
            false => self.non_nullish(ty),
            true if !self.rules.has(Rules::STRICT_NULL) => ty,
            true => self.filter_union(ty, |member| {
                member.is_nullish() || self.is_any_value(member) && !self.is_mixed(member)
            }),
        }
    }
}
