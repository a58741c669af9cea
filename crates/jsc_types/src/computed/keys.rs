//! `keyof T` and `T[K]`.

use crate::{Graph, Literal, ObjectFlags, Operator, ParamKind, PropertyFlags, Type, TypeKind};

impl Graph<'_> {
    /// `string | number | symbol`
    pub fn any_key(self) -> Type {
        self.union([Type::STRING, Type::NUMBER, Type::SYMBOL])
    }

    /// `keyof ty`, for a `ty` that is expanded.
    pub fn keys_of(self, ty: Type) -> Type {
        self.memo.keys.get_or((ty, self.rules), || self.find_keys(ty), || self.may_remember())
    }

    fn find_keys(self, ty: Type) -> Type {
        match self.kind(ty) {
            TypeKind::Unknown | TypeKind::Never => self.any_key(),
            TypeKind::All => Type::NEVER,
            _ if ty == Type::PENDING => ty,
            TypeKind::Union(members) => {
                // Once only named keys are left, a member need not list its own to rule some out.
                let common = |keys: Type, &member: &Type| match self
                    .alternatives(keys)
                    .all(|it| self.is_unit(it))
                    && !self.is_open(member)
                {
                    true => self.filter_union(keys, |it| self.has_key(member, it)),
                    false => self.expand(self.intersection([keys, self.keys_of(member)])),
                };
                members[1..].iter().fold(self.keys_of(members[0]), common)
            }
            TypeKind::Intersection(parts) => self.union(parts.iter().map(|&it| self.keys_of(it))),
            _ if let Some(mapped) = self.as_mapped(ty).filter(|it| it.renamed.is_none()) => {
                self.expand(mapped.keys)
            }
            _ if self.is_open(ty) => self.intern(TypeKind::Operator(Operator::Keyof, [ty].into())),
            _ if self.has_object_flag(ty, ObjectFlags::INCOMPLETE) => Type::UNKNOWN,
            _ => {
                let keys = self.each_key(ty);
                let numbers = keys.contains(&Type::STRING).then_some(Type::NUMBER);
                self.union(keys.into_iter().chain(numbers))
            }
        }
    }

    fn has_key(self, ty: Type, key: Type) -> bool {
        let is_named = matches!(self.kind(key), TypeKind::Literal { value, .. } if self.specific_member(ty, value.as_key()).is_some());
        is_named
            || self.index_value(ty, key).is_some()
            || self.has_object_flag(ty, ObjectFlags::INCOMPLETE)
    }

    /// The key of each public property of `ty`, and of each of its index signatures.
    pub(crate) fn each_key(self, ty: Type) -> Vec<Type> {
        if ty == Type::UNKNOWN {
            return vec![Type::STRING];
        }
        let is_tuple = self.tuple_elements(ty).is_some();
        let hidden = PropertyFlags::PRIVATE | PropertyFlags::PROTECTED;
        let public = self.members(ty).filter(|(name, it)| !it.is(hidden) && !name.starts_with('#'));
        let named = public.map(|(name, _)| match Literal::of_key(name) {
            Literal::Number(_) if is_tuple => self.literal(Literal::String(name)),
            key => self.literal(key),
        });
        let indexed =
            self.indexers(ty).into_iter().flat_map(|it| self.alternatives(self.expand(it.0)));
        named.chain(indexed).collect()
    }

    /// `object[key]` for types that are expanded, or `None` if some key names nothing.
    pub fn access(self, object: Type, key: Type) -> Option<Type> {
        self.access_with(object, key, &|values| self.union(values))
    }

    /// What may be written to `object[key]`, whichever key it is.
    pub fn access_for_writing(self, object: Type, key: Type) -> Option<Type> {
        self.access_with(object, key, &|values| self.expand(self.intersection(values)))
    }

    fn access_with(
        self,
        object: Type,
        key: Type,
        combine: &dyn Fn(Vec<Type>) -> Type,
    ) -> Option<Type> {
        if object == Type::PENDING || key == Type::PENDING {
            return Some(Type::PENDING);
        }
        if object == Type::UNKNOWN || object == Type::NEVER {
            return Some(object);
        }
        let is_plain_map = || {
            matches!(self.kind(object), TypeKind::Object(it)
                if it.properties.is_empty() && it.origin.is_none() && matches!(it.indexers[..], [(Type::STRING, _)]))
        };
        let key =
            if self.is_open(key) && is_plain_map() { Type::STRING } else { self.regular(key) };
        if self.is_open(key) || self.is_open(object) && !self.is_fixed_position(object, key) {
            return Some(self.intern(TypeKind::Operator(Operator::Indexed, [object, key].into())));
        }
        let of_each = |key| {
            let values = self.alternatives(object).map(|it| self.property_under(it, key));
            let values: Vec<Option<Type>> = values.collect();
            // Past the end of one of several tuples there is `undefined`.
            let is_short = |(value, it): (&Option<Type>, Type)| {
                value.is_some() || self.tuple_elements(it).is_some()
            };
            (values.iter().any(Option::is_some)
                && values.iter().zip(self.alternatives(object)).all(is_short))
            .then(|| self.union(values.iter().map(|it| it.unwrap_or(Type::UNDEFINED))))
        };
        let values: Vec<Type> = self.alternatives(key).map(of_each).collect::<Option<_>>()?;
        Some(if values.is_empty() {
            self.property_under(object, Type::STRING).unwrap_or(Type::NEVER)
        } else {
            combine(values)
        })
    }

    fn is_fixed_position(self, tuple: Type, key: Type) -> bool {
        let (Some(elements), TypeKind::Literal { value, .. }) =
            (self.tuple_elements(tuple), self.kind(key))
        else {
            return false;
        };
        let fixed = elements.iter().take_while(|it| it.kind != ParamKind::Rest).count();
        value.as_key().parse::<usize>().is_ok_and(|it| it < fixed)
    }

    fn property_under(self, object: Type, key: Type) -> Option<Type> {
        let key =
            if let TypeKind::Enum(id) = self.kind(key) { self.enum_element(*id) } else { key };
        if let TypeKind::Literal { value, .. } = self.kind(key) {
            let name = value.as_key();
            if let (Some(elements), Ok(position)) = (self.tuple_elements(object), name.parse()) {
                return self.element_at(elements, position);
            }
            if let Some(member) = self.member(object, name) {
                return Some(self.read_type(member));
            }
        }
        let is_vague =
            self.is_unknown(object) || self.has_object_flag(object, ObjectFlags::INCOMPLETE);
        self.index_value(object, key).or(is_vague.then_some(Type::UNKNOWN))
    }

    /// What the index signatures of `object`, which is not a union, have for `key`.
    pub fn index_value(self, object: Type, key: Type) -> Option<Type> {
        let indexers = self.indexers(object);
        let applying = |of_strings: bool| {
            let found = indexers.iter().filter(|it| {
                let accepted = self.expand(it.0);
                (accepted == Type::STRING) == of_strings && self.key_applies(key, accepted)
            });
            let values: Vec<Type> = found.map(|it| self.expand(it.1)).collect();
            (!values.is_empty()).then(|| self.expand(self.intersection(values)))
        };
        // A signature for strings counts only where no other does.
        applying(false).or_else(|| applying(true))
    }

    /// Whether an index signature for `accepted` says what lies under `key`.
    pub fn key_applies(self, key: Type, accepted: Type) -> bool {
        let is_numeric = || match self.kind(key) {
            TypeKind::Literal { value, .. } => {
                matches!(Literal::of_key(value.as_key()), Literal::Number(_))
            }
            _ => key == self.template(&[Type::NUMBER]),
        };
        self.is_assignable(key, accepted)
            || self.has_alternative(accepted, Type::STRING) && self.base(key) == Type::NUMBER
            || self.has_alternative(accepted, Type::NUMBER) && is_numeric()
    }
}
