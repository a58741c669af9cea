//! What tests leave of a type, for rules under which a test adds what it shows.

use jsc_diagnostics::Name;

use crate::{
    BuiltInClass, Graph, Literal, ObjectType, Property, PropertyFlags, Rules, Type, TypeKind,
    Typeof,
};

impl Graph<'_> {
    fn empty_object(self) -> Type {
        self.object(ObjectType::default())
    }

    /// `ty`, with the type of all values taken apart so that a test can pick from it.
    fn spelled_out(self, ty: Type) -> Type {
        match ty == Type::ALL && self.rules.has(Rules::STRICT_NULL) {
            true => self.union([self.empty_object(), Type::NULL, Type::UNDEFINED]),
            false => ty,
        }
    }

    /// The inverse of [`Graph::spelled_out`].
    pub fn recombined(self, ty: Type) -> Type {
        if self.rules.has(Rules::TESTS_REFINE_MIXED) {
            return self.rejoin_mixed(ty);
        }
        let is_all = self.rules.has(Rules::TESTS_INTERSECT)
            && self.is_union(ty)
            && [Type::NULL, Type::UNDEFINED].iter().all(|&it| self.has_alternative(ty, it))
            && self.has_alternative(ty, self.empty_object());
        if is_all { Type::ALL } else { ty }
    }

    /// The alternatives of `ty` of which some value passes `test`. A type parameter gains what
    /// that shows about its bound.
    fn keep(self, ty: Type, test: &dyn Fn(Type) -> Type) -> Type {
        self.recombined(self.map_union(self.spelled_out(ty), |member| {
            if !self.is_open(member)
                || self.is_unknown(member)
                || self.is_object(member) && !matches!(self.kind(member), TypeKind::Intersection(_))
            {
                return test(member);
            }
            let bound = self.spelled_out(self.base_constraint(member));
            self.within_bound(member, self.recombined(self.map_union(bound, test)))
        }))
    }

    /// The generic `ty`, once its bound is known to be `narrowed`.
    fn within_bound(self, ty: Type, narrowed: Type) -> Type {
        let bound = self.base_constraint(ty);
        match narrowed {
            _ if narrowed == bound => ty,
            _ if narrowed == self.non_nullish(self.spelled_out(bound)) => {
                self.intersection([ty, self.empty_object()])
            }
            _ => self.intersection([ty, narrowed]),
        }
    }

    /// Whether `ty`, which is not a union, is an object type that primitives fit too.
    fn takes_primitives(self, ty: Type) -> bool {
        matches!(self.kind(ty), TypeKind::Object(_)) && self.is_empty_object(ty)
    }

    /// Whether each value of `ty`, which is not a union, is truthy, or each falsy.
    fn truthiness(self, ty: Type) -> Option<bool> {
        match self.kind(ty) {
            _ if ty.is_nullish() => Some(false),
            TypeKind::Literal { value, .. } => Some(value.is_truthy()),
            TypeKind::Symbol => Some(true),
            TypeKind::Enum(id) => self.truthiness(self.enum_element(*id)),
            TypeKind::Intersection(parts)
                if let Some(&part) = parts.iter().find(|&&it| self.is_primitive(it)) =>
            {
                self.truthiness(part)
            }
            _ => (self.is_object(ty) && !self.is_unknown(ty) && !self.takes_primitives(ty))
                .then_some(true),
        }
    }

    pub(crate) fn guard_truthiness(self, ty: Type, is_truthy: bool) -> Type {
        self.keep(ty, &|it| match self.truthiness(it) {
            _ if it == Type::BOOLEAN => self
                .intern(TypeKind::Literal { value: Literal::Boolean(is_truthy), is_fresh: true }),
            Some(certain) if certain != is_truthy => Type::NEVER,
            _ => it,
        })
    }

    /// The falsy values of `ty`: what `a && b` may give of `a`.
    pub fn falsy_values(self, ty: Type) -> Type {
        self.map_union(ty, |it| match it {
            Type::STRING => self.text(""),
            Type::NUMBER => self.literal(Literal::number(0.0)),
            Type::BOOLEAN => Type::FALSE,
            Type::UNKNOWN | Type::ALL | Type::BIGINT => it,
            _ if self.truthiness(it) == Some(false) => it,
            _ => Type::NEVER,
        })
    }

    pub(crate) fn guard_nullishness(self, ty: Type, holds: bool) -> Type {
        self.keep(ty, &|it| {
            if it.is_nullish() == holds || self.is_unknown(it) || it == Type::ALL {
                it
            } else {
                Type::NEVER
            }
        })
    }

    pub(crate) fn guard_typeof(self, ty: Type, result: Typeof, holds: bool) -> Type {
        let implied = match result {
            Typeof::Primitive(primitive) => primitive,
            Typeof::Object => self.either(self.built_in(BuiltInClass::Object, &[]), Type::NULL),
            Typeof::Function => self.built_in(BuiltInClass::Function, &[]),
        };
        match ty {
            Type::UNKNOWN => {
                return if holds && matches!(result, Typeof::Primitive(_)) { implied } else { ty };
            }
            Type::ALL if holds => return implied,
            _ => {}
        }
        self.keep(ty, &|member| {
            let base = self.base(member);
            let actual = match base {
                _ if self.is_unknown(member) || member == Type::ALL => return member,
                _ if self.is_union(base) => {
                    let part = self.guard_typeof(base, result, holds);
                    return if part == base { member } else { part };
                }
                Type::NULL => Typeof::Object,
                Type::VOID => Typeof::Primitive(Type::UNDEFINED),
                _ if self.is_callable(base) => Typeof::Function,
                _ if self.is_object(base) => Typeof::Object,
                _ => Typeof::Primitive(base),
            };
            let is_vague = self.takes_primitives(member);
            match holds {
                false if actual == result && !is_vague => Type::NEVER,
                false => member,
                true if is_vague => self.non_nullish(implied),
                true if actual == result => member,
                true if actual == Typeof::Object
                    && member != Type::NULL
                    && !implied.is_nullish()
                    && self.is_subtype(implied, member) =>
                {
                    implied
                }
                true => Type::NEVER,
            }
        })
    }

    /// What is left of `ty` once its value is known to be a `candidate`, or with `holds` false, not
    /// to be one. With `by_descent`, only a class's heirs are its instances.
    pub fn guard_candidate(self, ty: Type, candidate: Type, holds: bool, by_descent: bool) -> Type {
        if self.is_unknown(candidate) && self.class_of(candidate).is_none() {
            return if holds && ty == Type::ALL { candidate } else { ty };
        }
        let has_choices = |it: Type| self.is_open(it) && self.is_union(self.base_constraint(it));
        if self.alternatives(ty).any(has_choices) && !self.is_open(candidate) {
            return self.map_union(ty, |member| match has_choices(member) {
                true => self.within_bound(
                    member,
                    self.guard_candidate(
                        self.base_constraint(member),
                        candidate,
                        holds,
                        by_descent,
                    ),
                ),
                false => self.guard_candidate(member, candidate, holds, by_descent),
            });
        }
        if !holds {
            let inside = self.guard_candidate(ty, candidate, true, false);
            let is_inside = |it: Type| match by_descent {
                true => self.alternatives(candidate).any(|class| self.descends_from(it, class)),
                false => {
                    self.has_alternative(inside, it)
                        || self.is_primitive(it) && self.has_alternative(inside, self.base(it))
                }
            };
            let rest = self
                .cases(self.spelled_out(ty))
                .filter(|&it| self.is_unknown(it) || !is_inside(it));
            return self.recombined(self.union(rest));
        }
        if ty == Type::UNKNOWN || ty == Type::ALL || ty == candidate {
            return candidate;
        }
        let is_within = |a: Type, b: Type| {
            if by_descent { self.descends_from(a, b) } else { self.is_subtype(a, b) }
        };
        let narrowed = self.map_union(candidate, |wanted| {
            let direct = self.map_union(ty, |member| match () {
                _ if self.is_unknown(member) && self.class_of(member).is_none() => wanted,
                _ if is_within(member, wanted) && (wanted.is_nullish() || !member.is_nullish()) => {
                    member
                }
                _ if is_within(wanted, member) => wanted,
                _ => Type::NEVER,
            });
            let refines = |member: Type| {
                let bound = self.base_constraint(member);
                self.is_open(member)
                    && (bound == Type::ALL
                        || self.alternatives(bound).any(|it| is_within(wanted, it)))
            };
            if direct != Type::NEVER {
                direct
            } else {
                self.expand(self.intersection([self.filter_union(ty, refines), wanted]))
            }
        });
        match narrowed {
            Type::NEVER if self.is_subtype(candidate, ty) => candidate,
            Type::NEVER if self.is_assignable(ty, candidate) => ty,
            Type::NEVER if self.is_assignable(candidate, ty) => candidate,
            Type::NEVER => self.expand(self.intersection([ty, candidate])),
            _ => narrowed,
        }
    }

    fn is_enum(self, ty: Type) -> bool {
        matches!(self.kind(ty), TypeKind::Enum(_))
    }

    fn descends_from(self, ty: Type, class: Type) -> bool {
        let ty = self.base_constraint(ty);
        self.alternatives(ty).all(|it| match self.class_of(class) {
            Some(id) if self.is_built_in(id, BuiltInClass::Object) => self.is_object(it),
            Some(id) if self.is_built_in(id, BuiltInClass::Function) => self.is_callable(it),
            Some(id) => {
                self.as_ancestor(it, id).is_some() || self.is_list(it) && self.is_list(class)
            }
            None if self.is_empty_object(class) => self.is_object(it),
            None => it == class,
        })
    }

    pub(crate) fn guard_identity(self, ty: Type, other: Type, holds: bool) -> Type {
        if self.is_unknown(ty)
            || self.is_unknown(other)
            || other.is_nullish() && !self.rules.has(Rules::STRICT_NULL)
        {
            return ty;
        }
        if other.is_nullish() {
            let is_same = |it: Type| it.is_nullish() && it.is_undefined() == other.is_undefined();
            return self.keep(ty, &|it| if is_same(it) == holds { it } else { Type::NEVER });
        }
        let other = self.regular(other);
        if self.is_variable(ty) && self.is_unit(other) && self.is_union(self.base_constraint(ty)) {
            return self
                .within_bound(ty, self.guard_identity(self.base_constraint(ty), other, holds));
        }
        if !holds {
            let is_same = |it: Type| {
                self.regular(it) == other
                    || self.is_enum(it) != self.is_enum(other)
                        && self.is_unit(it)
                        && !it.is_nullish()
                        && self.are_comparable(it, other)
            };
            let rest = self.cases(ty).filter(|&it| !is_same(it));
            return if self.is_unit(other) { self.union(rest) } else { ty };
        }
        if ty == Type::ALL || self.takes_primitives(self.non_nullish(ty)) {
            let is_plain = self.alternatives(other).all(|it| self.is_primitive(it));
            let object = || self.built_in(BuiltInClass::Object, &[]);
            return if is_plain {
                other
            } else if self.is_object(other) {
                object()
            } else {
                ty
            };
        }
        self.map_union(ty, |member| match self.is_primitive(member) && !self.is_unit(member) {
            _ if self.has_alternative(other, member) => member,
            _ if self.is_unit(member)
                && self.is_unit(other)
                && self.is_enum(member) == self.is_enum(other) =>
            {
                if self.regular(member) == other {
                    member
                } else {
                    Type::NEVER
                }
            }
            true if self.alternatives(other).all(|it| self.is_primitive(it)) => {
                self.union(self.alternatives(other).filter_map(|it| match () {
                    _ if self.is_assignable(it, member) && !it.is_nullish() => Some(it),
                    _ => self.is_assignable(member, it).then_some(member),
                }))
            }
            _ if self.are_comparable(member, other) => member,
            _ => Type::NEVER,
        })
    }

    /// The alternatives of `ty` whose property `name` survives `narrow`, if that tells them apart.
    pub fn guard_tag(self, ty: Type, name: Name, narrow: &dyn Fn(Type) -> Type) -> Type {
        let tag = |it: Type| self.member(it, name).map(|it| self.read_type(it));
        let tags = || self.alternatives(self.base_constraint(ty)).filter_map(tag);
        let is_literal = |it: Type| {
            self.is_unit(it)
                || self.is_text_pattern(it)
                || matches!(self.kind(it), TypeKind::Enum(_))
        };
        if !tags().any(|it| self.cases(it).any(is_literal)) {
            return ty;
        }
        self.keep(ty, &|it| {
            if tag(it).is_some_and(|tag| narrow(tag) == Type::NEVER) { Type::NEVER } else { it }
        })
    }

    /// What is left of `ty` once it is known to have the property `name`, or to lack it.
    pub fn guard_property(self, ty: Type, name: Name, holds: bool) -> Type {
        let may = |it: Type, has: bool| match self.member(it, name) {
            Some(member) => has || self.is_optional(member),
            None => {
                !has || self.is_unknown(it)
                    || self.index_value(it, self.literal(Literal::of_key(name))).is_some()
            }
        };
        if self.alternatives(ty).any(|it| may(it, true)) {
            return self.filter_union(ty, |it| may(it, holds));
        }
        let property = Property { name, ty: Type::ALL, flags: PropertyFlags::empty() };
        let record =
            || self.object(ObjectType { properties: vec![property], ..ObjectType::default() });
        if holds { self.intersection([ty, record()]) } else { ty }
    }
}
