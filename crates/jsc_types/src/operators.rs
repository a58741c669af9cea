//! The type operators and utility types of TypeScript and Flow.

use jsc_diagnostics::Name;

use crate::{
    Graph, Literal, ObjectFlags, ObjectType, Operator, Param, Property, PropertyFlags, Rules, Type,
    TypeKind, Unifier,
};

impl Graph<'_> {
    /// The result of `operator`. It is unknown while an operand is a bare type parameter.
    pub(crate) fn evaluate(self, operator: Operator, operands: &[Type]) -> Type {
        let operand =
            |position: usize| operands.get(position).map_or(Type::UNKNOWN, |&it| self.expand(it));
        let is_open = |ty: Type| {
            self.alternatives(ty)
                .any(|it| self.is_unknown(it) || matches!(self.kind(it), TypeKind::Parameter(_)))
        };
        let first = operand(0);
        if operator == Operator::Record {
            // The value type stays unexpanded, since a record is often part of a recursive type.
            let value = operands.get(1).copied().unwrap_or(Type::UNKNOWN);
            return if is_open(first) && first != Type::UNKNOWN {
                Type::UNKNOWN
            } else {
                self.record(first, value)
            };
        }
        if is_open(first) || operands.len() > 1 && is_open(operand(1)) {
            return Type::UNKNOWN;
        }
        let signature = || self.signatures(first).last().map(|it| self.erase(it));
        let result = match operator {
            Operator::Keyof => self.keys(first),
            Operator::Indexed => self.indexed(self.non_nullish(first), operand(1)),
            Operator::Partial => self.map_properties(first, |it| {
                Some(Property { flags: it.flags | PropertyFlags::OPTIONAL, ..it })
            }),
            Operator::Required => self.map_properties(first, |it| {
                Some(Property { flags: it.flags - PropertyFlags::OPTIONAL, ..it })
            }),
            Operator::Readonly => self.map_properties(first, |it| {
                Some(Property { flags: it.flags | PropertyFlags::READ_ONLY, ..it })
            }),
            Operator::Pick | Operator::Omit => {
                let keys = operand(1);
                let is_named =
                    |name: Name| self.is_assignable(self.literal(Literal::String(name)), keys);
                self.map_properties(first, |it| {
                    (is_named(it.name) == (operator == Operator::Pick)).then_some(it)
                })
            }
            Operator::NonNullable => Some(self.non_nullish(first)),
            Operator::ReturnType => signature().map(|it| it.returns),
            Operator::InstanceType => signature().and_then(|it| it.constructs),
            Operator::Parameters => {
                signature().map(|it| self.make(TypeKind::Tuple(it.params.into())))
            }
            Operator::Awaited => Some(self.awaited(first)),
            Operator::Exclude | Operator::Extract => {
                let (test, strict) =
                    (operand(1), Graph { rules: self.rules | Rules::STRICT_NULL, ..self });
                Some(self.filter_union(first, |it| {
                    strict.is_assignable(it, test) == (operator == Operator::Extract)
                }))
            }
            Operator::Exact => Some(self.map_union(first, |it| match self.kind(it) {
                TypeKind::Object(object) => self.object(ObjectType {
                    flags: object.flags | ObjectFlags::EXACT,
                    ..object.clone()
                }),
                _ => it,
            })),
            Operator::Call => self.call_result(first, &operands[1..]),
            Operator::ObjMap => match &self.as_record(first) {
                Some(object) => {
                    let map = |it: &Property| {
                        Some(Property { ty: self.call_result(operand(1), &[it.ty])?, ..*it })
                    };
                    let properties: Option<Vec<Property>> =
                        object.properties.iter().map(map).collect();
                    properties
                        .map(|properties| self.object(ObjectType { properties, ..object.clone() }))
                }
                _ => None,
            },
            Operator::Record => None,
        };
        result.unwrap_or(Type::UNKNOWN)
    }

    /// What `function` returns for `arguments`.
    pub(crate) fn call_result(self, function: Type, arguments: &[Type]) -> Option<Type> {
        let signature = self.signature(function)?;
        let mut unifier = Unifier::new(self, &signature.type_parameters);
        signature
            .params
            .iter()
            .zip(arguments)
            .for_each(|(param, &argument)| unifier.unify(param.ty, argument));
        Some(self.substitute(signature.returns, &unifier.substitution()))
    }

    fn record(self, keys: Type, value: Type) -> Type {
        let mut object = ObjectType::default();
        for key in self.alternatives(keys) {
            match self.kind(key) {
                TypeKind::Literal { value: key, .. } => {
                    object.properties.push(Property {
                        name: key.as_key(),
                        ty: value,
                        flags: PropertyFlags::empty(),
                    });
                }
                _ => object.indexers.push((key, value)),
            }
        }
        self.object(object)
    }

    fn is_fully_known(self, ty: Type) -> bool {
        !self.alternatives(ty).any(|it| self.has_object_flag(it, ObjectFlags::INCOMPLETE))
    }

    fn keys(self, ty: Type) -> Option<Type> {
        let named = self.members(ty).map(|(name, _)| match name.parse::<f64>() {
            Ok(number) => self
                .either(self.literal(Literal::number(number)), self.literal(Literal::String(name))),
            Err(_) => self.literal(Literal::String(name)),
        });
        let indexed = self.indexers(ty).into_iter().map(|(key, _)| match self.expand(key) {
            Type::STRING if self.rules.has(Rules::NUMBERS_NAME_NO_PROPERTY) => Type::STRING,
            Type::STRING => self.either(Type::STRING, Type::NUMBER),
            key => key,
        });
        self.is_fully_known(ty).then(|| self.union(named.chain(indexed)))
    }

    /// The type of `object[key]`, or `None` if some key names nothing.
    pub fn indexed(self, object: Type, key: Type) -> Option<Type> {
        let pairs = self
            .alternatives(object)
            .flat_map(|object| self.alternatives(key).map(move |key| (object, key)));
        let values: Option<Vec<Type>> =
            pairs.map(|(object, key)| self.indexed_one(object, key)).collect();
        Some(self.union(values?))
    }

    fn indexed_one(self, object: Type, key: Type) -> Option<Type> {
        if let TypeKind::Literal { value, .. } = self.kind(key) {
            if let (TypeKind::Tuple(elements), Literal::Number(bits)) = (self.kind(object), value) {
                return Param::at(elements, f64::from_bits(*bits) as usize)
                    .map(|it| self.expand(it.ty));
            }
            let is_name = !matches!(value, Literal::Number(_))
                || !self.rules.has(Rules::NUMBERS_NAME_NO_PROPERTY);
            if let Some(member) = self.member(object, value.as_key()).filter(|_| is_name) {
                return Some(self.read_type(member));
            }
        }
        if self.base(object) == Type::STRING && self.base(key) == Type::NUMBER {
            return Some(Type::STRING);
        }
        let indexers = self.indexers(object);
        let by =
            |key: Type| indexers.iter().find(|(accepted, _)| self.is_assignable(key, *accepted));
        let as_string = || by(Type::STRING).filter(|_| self.base(key) == Type::NUMBER);
        by(key).or_else(as_string).map(|&(_, value)| self.expand(value))
    }

    /// `ty` with each property passed through `map`. Primitives and arrays stay as they are.
    fn map_properties(self, ty: Type, map: impl Fn(Property) -> Option<Property>) -> Option<Type> {
        let mapped = self.map_union(ty, |member| {
            if !self.is_object(member)
                || self.arguments_as(member, crate::BuiltInClass::ReadonlyArray).is_some()
            {
                let element = self
                    .element_as(member, crate::BuiltInClass::Array)
                    .filter(|_| self.class_of(member).is_some());
                let probe =
                    Property { name: "0".into(), ty: Type::UNKNOWN, flags: PropertyFlags::empty() };
                let is_frozen =
                    map(probe).is_some_and(|it| it.flags.contains(PropertyFlags::READ_ONLY));
                return element
                    .filter(|_| is_frozen)
                    .map_or(member, |it| self.built_in(crate::BuiltInClass::ReadonlyArray, &[it]));
            }
            let properties = self.members(member).map(|(name, it)| Property {
                name,
                ty: it.ty,
                flags: it.flags,
            });
            let properties = properties.filter_map(&map).collect();
            self.object(ObjectType {
                properties,
                indexers: self.indexers(member).into_vec(),
                flags: self
                    .as_record(member)
                    .filter(|_| self.rules.has(Rules::EXACTNESS_IS_STRICT))
                    .map_or_else(Default::default, |it| it.flags),
                ..ObjectType::default()
            })
        });
        self.is_fully_known(ty).then_some(mapped)
    }
}
