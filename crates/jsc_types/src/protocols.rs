//! What can be done with a type besides reading properties: indexing, calling, iterating, awaiting.

use jsc_diagnostics::Name;
use smallvec::{SmallVec, smallvec};

use crate::{BuiltInClass, ClassFlags, Graph, Param, ParamKind, Rules, Signature, Type, TypeKind};

// The signatures of an interface are inherited and instantiated as members with these names.
const SIGNATURES: &str = "@@()";
const INDEXERS: &str = "@@[]";

impl<'a> Graph<'a> {
    fn nameless_member(self, instance: Type, key: &str) -> Option<Type> {
        let has_any = self.class(self.class_of(instance)?).is(ClassFlags::SIGNATURES);
        Some(has_any.then(|| self.specific_member(instance, key.into()))??.ty)
    }

    /// The key and value types that `ty`, which is not a union, can be indexed with.
    pub fn indexers(self, ty: Type) -> SmallVec<[(Type, Type); 1]> {
        let boxed = self.boxed(ty);
        match self.kind(boxed) {
            TypeKind::Object(object) => object.indexers.iter().copied().collect(),
            TypeKind::Intersection(parts) => {
                parts.iter().flat_map(|&it| self.indexers(self.expand(it))).collect()
            }
            TypeKind::Instance(..) if let Some(own) = self.nameless_member(boxed, INDEXERS) => {
                self.indexers(own)
            }
            TypeKind::Instance(..) => {
                let as_map = || self.arguments_as(boxed, BuiltInClass::Object);
                match self.arguments_as(boxed, BuiltInClass::IObject).or_else(as_map) {
                    Some(&[Type::UNKNOWN, Type::UNKNOWN]) => SmallVec::new(),
                    Some(&[key, value]) => smallvec![(key, value)],
                    _ => SmallVec::new(),
                }
            }
            _ => SmallVec::new(),
        }
    }

    /// The ways to call or construct `ty`, which is not a union.
    pub fn signatures(self, ty: Type) -> SmallVec<[&'a Signature; 1]> {
        match self.kind(ty) {
            TypeKind::Function(signature) => smallvec![signature],
            TypeKind::Instance(..) if let Some(own) = self.nameless_member(ty, SIGNATURES) => {
                self.signatures(own)
            }
            TypeKind::Constructor(class) => {
                self.signatures(self.declarations.constructor(*class, self.rules))
            }
            TypeKind::Intersection(parts) => {
                parts.iter().flat_map(|&it| self.signatures(self.expand(it))).collect()
            }
            TypeKind::Enum(_)
            | TypeKind::Parameter(_)
            | TypeKind::Operator(..)
            | TypeKind::Computed(..)
                if self.base(ty) != ty =>
            {
                self.signatures(self.non_nullish(self.base(ty)))
            }
            _ => SmallVec::new(),
        }
    }

    /// Whether `ty`, which is not a union, is some function.
    pub fn is_callable(self, ty: Type) -> bool {
        match self.kind(ty) {
            TypeKind::Function(_) | TypeKind::Constructor(_) => true,
            TypeKind::Instance(..) => {
                self.arguments_as(ty, BuiltInClass::Function).is_some()
                    || !self.signatures(ty).is_empty()
            }
            TypeKind::Intersection(parts) => {
                parts.iter().any(|&part| self.is_callable(self.expand(part)))
            }
            TypeKind::Enum(_)
            | TypeKind::Parameter(_)
            | TypeKind::Operator(..)
            | TypeKind::Computed(..) => !self.signatures(ty).is_empty(),
            _ => false,
        }
    }

    /// What iterating over `ty` yields, or `None` if some value of it cannot be iterated.
    pub fn iterated(self, ty: Type, is_async: bool) -> Option<Type> {
        let find = || self.find_iterated(ty, is_async);
        self.memo.iterated.get_or((ty, is_async, self.rules), find, || self.may_remember())
    }

    fn find_iterated(self, ty: Type, is_async: bool) -> Option<Type> {
        let element = |member: Type| {
            if self.rules.has(Rules::STRUCTURAL_PROTOCOLS)
                && let Some(iteration) = self.iteration(member, is_async)
            {
                return Some(iteration.yields);
            }
            let member = self.boxed(member);
            if self.is_unknown(member) {
                return Some(Type::UNKNOWN);
            }
            let has =
                |name: &str| self.specific_member(member, Name::from(name)).map(|_| Type::UNKNOWN);
            let own =
                is_async.then(|| self.element_as(member, BuiltInClass::AsyncIterable)).flatten();
            let plain = || {
                self.map_entry(member).or_else(|| self.element_as(member, BuiltInClass::Iterable))
            };
            let structural =
                || has("@@iterator").or_else(|| has("@@asyncIterator").filter(|_| is_async));
            own.or_else(|| plain().map(|it| if is_async { self.awaited(it) } else { it }))
                .or_else(|| structural().filter(|_| !self.rules.has(Rules::ITERATION_IS_NOMINAL)))
        };
        let elements: Option<SmallVec<[Type; 2]>> = self.alternatives(ty).map(element).collect();
        Some(self.union(elements?))
    }

    /// The `[key, value]` of a map, for rules that have tuples.
    fn map_entry(self, ty: Type) -> Option<Type> {
        let entry = self
            .rules
            .has(Rules::MAP_ENTRIES_ARE_TUPLES)
            .then(|| self.arguments_as(ty, BuiltInClass::ReadonlyMap))??;
        let elements = entry.iter().map(|&ty| Param { ty, kind: ParamKind::Required });
        Some(self.make(TypeKind::Tuple(elements.collect())))
    }

    /// What `await` makes of `ty`.
    pub fn awaited(self, ty: Type) -> Type {
        self.map_union(ty, |member| match self.element_as(member, BuiltInClass::IThenable) {
            _ if self.rules.has(Rules::STRUCTURAL_PROTOCOLS) => self.settled_value(member, 0),
            Some(value) if self.element_as(value, BuiltInClass::IThenable).is_none() => value,
            Some(value) => self.element_as(value, BuiltInClass::IThenable).unwrap_or(Type::UNKNOWN),
            None if self.is_object(member)
                && self.specific_member(member, "then".into()).is_some() =>
            {
                Type::UNKNOWN
            }
            None => member,
        })
    }
}
