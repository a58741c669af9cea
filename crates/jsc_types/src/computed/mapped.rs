//! `{[key in keys as renamed]: value}`

use std::sync::Arc;

use indexmap::IndexMap;

use super::{Computation, Form};
use crate::{
    Graph, Literal, ObjectFlags, ObjectType, Operator, Param, ParamKind, Property, PropertyFlags,
    Substitution, Type, TypeKind,
};

/// The parts of a mapped type.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Mapped {
    /// The type parameter that stands for each key.
    pub key: Type,
    /// The keys.
    pub keys: Type,
    /// The name of each key's property.
    pub renamed: Option<Type>,
    /// The type of each key's property.
    pub value: Type,
    /// `Some(true)` adds `readonly`, and `Some(false)` removes it.
    pub readonly: Option<bool>,
    /// `Some(true)` adds `?`, and `Some(false)` removes it.
    pub optional: Option<bool>,
    /// The type whose keys these are, and whose modifiers the properties keep.
    pub source: Option<Type>,
}

impl Mapped {
    pub(crate) fn parts(&self) -> Vec<Type> {
        [self.keys, self.value].into_iter().chain(self.renamed).chain(self.source).collect()
    }
}

impl Graph<'_> {
    /// The type `written`, not yet evaluated. Its `source` is filled in.
    pub fn mapped(self, mut written: Mapped) -> Type {
        let bounded = || self.keyof_operand(self.unexpanded_bound(written.keys)?);
        written.source = self.keyof_operand(written.keys).or_else(bounded);
        let (parts, key) = (written.parts(), written.key);
        self.close(written, parts, &[key], Computation::Mapped)
    }

    pub(crate) fn keyof_operand(self, ty: Type) -> Option<Type> {
        match self.kind(ty) {
            TypeKind::Operator(Operator::Keyof, operands) => operands.first().copied(),
            _ => None,
        }
    }

    /// The parts of `ty`, if it is a mapped type that is not evaluated.
    pub fn as_mapped(self, ty: Type) -> Option<Mapped> {
        let TypeKind::Computed(Computation::Mapped(form), operands) = self.kind(ty) else {
            return None;
        };
        let (written, outer) = (&form.written, Substitution::new(&form.parameters, operands));
        let whole = self.with_copies(&[written.key], &outer);
        let part = |it| self.substitute(it, &whole);
        Some(Mapped {
            key: part(written.key),
            keys: part(written.keys),
            renamed: written.renamed.map(part),
            value: part(written.value),
            source: written.source.map(part),
            ..*written
        })
    }

    /// The type of the property of `mapped` for `key`, without the `undefined` of being optional.
    pub fn mapped_value(self, mapped: &Mapped, key: Type) -> Type {
        self.expand(self.substitute(mapped.value, &Substitution::new(&[mapped.key], &[key])))
    }

    pub(super) fn map_keys(self, form: &Arc<Form<Mapped>>, operands: &[Type]) -> Type {
        let (written, outer) = (&form.written, Substitution::new(&form.parameters, operands));
        let subject = self.keyof_operand(written.keys).filter(|it| form.parameters.contains(it));
        let Some(subject) = subject else { return self.map_object(form, &outer) };
        // Over the keys of a type parameter, it keeps the shape of the argument.
        self.map_union(self.expand(self.substitute(subject, &outer)), |it| {
            let known = outer.with(subject, it);
            let is_readonly = written.readonly.unwrap_or(self.is_readonly_list(it));
            let is_listlike = || {
                self.bound(subject)
                    .is_some_and(|it| self.alternatives(it).all(|it| self.is_list(it)))
            };
            match self.tuple_elements(it) {
                _ if it == Type::PENDING || self.is_primitive(it) => it,
                _ if written.renamed.is_some() => self.map_object(form, &known),
                Some(elements) => self
                    .normal_tuple(&self.map_elements(form, &known, subject, elements), is_readonly),
                None if self.is_list(it) || it == Type::UNKNOWN && is_listlike() => {
                    let value =
                        self.substitute(written.value, &known.with(written.key, Type::NUMBER));
                    let is_optional = written.optional == Some(true);
                    self.list(
                        if is_optional { self.or_undefined(value) } else { value },
                        is_readonly,
                    )
                }
                None => self.map_object(form, &known),
            }
        })
    }

    fn map_elements(
        self,
        form: &Arc<Form<Mapped>>,
        known: &Substitution,
        subject: Type,
        elements: &[Param],
    ) -> Vec<Param> {
        let written = &form.written;
        let fixed = elements.iter().take_while(|it| it.kind != ParamKind::Rest).count();
        let map = |(position, &element): (usize, &Param)| {
            if let Some(list) = self.spread_operand(element) {
                let known = known.with(subject, list);
                let operands = form.parameters.iter().map(|&it| self.substitute(it, &known));
                return self.spread(self.waiting(&Computation::Mapped(form.clone()), operands));
            }
            let known = match position < fixed {
                true => known.with(written.key, self.text(&position.to_string())),
                false => {
                    known.with(subject, self.array(element.ty)).with(written.key, Type::NUMBER)
                }
            };
            let ty = self.substitute(written.value, &known);
            vec![match (element.kind, written.optional) {
                (ParamKind::Required, Some(true)) => Param::optional(ty),
                (ParamKind::Optional, Some(false)) => Param::required(self.defined(ty)),
                (kind, _) => Param { ty, kind },
            }]
        };
        elements.iter().enumerate().flat_map(map).collect()
    }

    /// `ty` without `undefined`, once it is worked out.
    fn defined(self, ty: Type) -> Type {
        self.filter_union(self.expand(ty), |it| it != Type::UNDEFINED)
    }

    fn map_object(self, form: &Arc<Form<Mapped>>, known: &Substitution) -> Type {
        let written = &form.written;
        let part = |it| self.expand(self.substitute(it, known));
        let waiting = || {
            self.waiting(
                &Computation::Mapped(form.clone()),
                form.parameters.iter().map(|&it| part(it)),
            )
        };
        let source = written.source.map(part);
        let keys: Vec<Type> = match source.filter(|_| self.keyof_operand(written.keys).is_some()) {
            Some(source) if self.is_open(source) => return waiting(),
            Some(source) => self.each_key(source),
            None => match part(written.keys) {
                keys if self.is_open(keys) => return waiting(),
                Type::PENDING => return Type::PENDING,
                Type::UNKNOWN => vec![Type::STRING],
                keys => self.alternatives(keys).collect(),
            },
        };
        let mut object = ObjectType::default();
        let mut named = IndexMap::<_, Vec<Type>>::new();
        for key in keys {
            let names = written
                .renamed
                .map_or(key, |it| self.expand(self.substitute(it, &known.with(written.key, key))));
            if self.is_open(names) {
                return waiting();
            }
            for name in self.alternatives(names) {
                let name = if let TypeKind::Enum(id) = self.kind(name) {
                    self.enum_element(*id)
                } else {
                    name
                };
                match self.kind(name) {
                    TypeKind::Literal { value, .. } => {
                        named.entry(value.as_key()).or_default().push(key)
                    }
                    _ => {
                        let value = self.substitute(written.value, &known.with(written.key, key));
                        let value = if written.optional == Some(true) {
                            self.or_undefined(value)
                        } else {
                            value
                        };
                        object
                            .indexers
                            .push((if name == Type::UNKNOWN { Type::STRING } else { name }, value));
                    }
                }
            }
        }
        for (name, keys) in named {
            let original = source.and_then(|source| match self.kind(keys[0]) {
                TypeKind::Literal { value, .. } => {
                    self.specific_member(source, Literal::as_key(*value))
                }
                _ => None,
            });
            let has = |flag| original.is_some_and(|it| it.is(flag));
            let mut flags = PropertyFlags::empty();
            flags.set(
                PropertyFlags::OPTIONAL,
                written.optional.unwrap_or(has(PropertyFlags::OPTIONAL)),
            );
            flags.set(
                PropertyFlags::READ_ONLY,
                written.readonly.unwrap_or(has(PropertyFlags::READ_ONLY)),
            );
            let mut ty = self.substitute(written.value, &known.with(written.key, self.union(keys)));
            if has(PropertyFlags::OPTIONAL) && written.optional == Some(false) {
                ty = self.defined(ty);
            }
            object.properties.push(Property { name, ty, flags });
        }
        let is_incomplete =
            source.is_some_and(|it| self.has_object_flag(it, ObjectFlags::INCOMPLETE));
        object.flags.set(ObjectFlags::INCOMPLETE, is_incomplete);
        let is_correlated = !object.properties.is_empty()
            && written.renamed.is_none()
            && !matches!(self.kind(written.value), TypeKind::Operator(..))
            && self.mentions(written.value, written.key);
        object.flags.set(ObjectFlags::MAPPED, is_correlated);
        let ty = self.object(object);
        if is_correlated {
            self.store.mapped_origins.entry(ty).or_insert(self.waiting(
                &Computation::Mapped(form.clone()),
                form.parameters.iter().map(|&it| self.substitute(it, known)),
            ));
        }
        ty
    }
}
