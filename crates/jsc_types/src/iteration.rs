//! What iterating and awaiting give, going by the members of a type.

use jsc_diagnostics::Name;

use crate::{BuiltInClass, Graph, Type, TypeKind};

/// How many promises may be nested before the value is taken as unknown.
const PROMISE_LIMIT: usize = 10;

/// The built-ins whose type arguments say all that their members would.
const SYNC_PROTOCOLS: [BuiltInClass; 3] =
    [BuiltInClass::Generator, BuiltInClass::Iterator, BuiltInClass::Iterable];
const ASYNC_PROTOCOLS: [BuiltInClass; 3] =
    [BuiltInClass::AsyncGenerator, BuiltInClass::AsyncIterator, BuiltInClass::AsyncIterable];

/// The types that pass through an iterator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Iteration {
    /// What it gives at each step.
    pub yields: Type,
    /// What it gives when it is done.
    pub returns: Type,
    /// What `next` takes.
    pub takes: Type,
}

impl Iteration {
    fn of_elements(yields: Type) -> Self {
        Self { yields, returns: Type::UNKNOWN, takes: Type::ALL }
    }
}

impl Graph<'_> {
    /// How the iterable `ty`, which is not a union, is iterated over.
    pub fn iteration(self, ty: Type, is_async: bool) -> Option<Iteration> {
        if let Some(element) = self.array_element(self.boxed(ty)) {
            let element = self.expand(element);
            return Some(Iteration::of_elements(if is_async {
                self.awaited(element)
            } else {
                element
            }));
        }
        let by = |name: &str, is_async: bool| {
            let iterator = self.method_result(ty, name)?;
            self.iterator(iterator, is_async)
        };
        let plain = || {
            by("@@iterator", false).map(|it| match is_async {
                true => Iteration { yields: self.awaited(it.yields), ..it },
                false => it,
            })
        };
        is_async.then(|| by("@@asyncIterator", true)).flatten().or_else(plain)
    }

    /// What passes through the iterator `ty`.
    pub fn iterator(self, ty: Type, is_async: bool) -> Option<Iteration> {
        if self.is_unknown(ty) {
            return Some(Iteration { takes: ty, ..Iteration::of_elements(Type::UNKNOWN) });
        }
        let protocols = if is_async { ASYNC_PROTOCOLS } else { SYNC_PROTOCOLS };
        if let Some(arguments) = protocols[..2].iter().find_map(|&it| self.arguments_as(ty, it)) {
            let at = |position: usize| {
                arguments.get(position).map_or(Type::UNKNOWN, |&it| self.expand(it))
            };
            return Some(Iteration { yields: at(0), returns: at(1), takes: at(2) });
        }
        let step = self.method_result(ty, "next")?;
        let step = if is_async { self.awaited(step) } else { step };
        if self.is_unknown(step) {
            return Some(Iteration::of_elements(Type::UNKNOWN));
        }
        let read =
            |step, name: &str| self.member(step, Name::from(name)).map(|it| self.read_type(it));
        let values = |is_done: Type| {
            let steps = self.filter_union(step, |it| {
                self.is_assignable(is_done, read(it, "done").unwrap_or(Type::FALSE))
            });
            if steps == Type::NEVER { Some(steps) } else { read(steps, "value") }
        };
        Some(Iteration {
            yields: values(Type::FALSE)?,
            returns: values(Type::TRUE).unwrap_or(Type::VOID),
            takes: Type::UNKNOWN,
        })
    }

    /// What calling the method `name` of `ty` without arguments gives.
    fn method_result(self, ty: Type, name: &str) -> Option<Type> {
        let member =
            self.specific_member(ty, Name::from(name)).filter(|&it| !self.is_optional(it))?;
        let method = self.expand(member.ty);
        if self.is_unknown(method) {
            return Some(Type::UNKNOWN);
        }
        let of = |method| {
            let signatures = self.signatures(method);
            signatures
                .iter()
                .find(|it| it.required_count() == 0)
                .map(|it| self.expand(self.erase(it).returns))
        };
        Some(self.union(self.alternatives(method).map(of).collect::<Option<Vec<_>>>()?))
    }

    /// What the thenable `ty`, which is not a union, passes to its callback.
    pub fn promised(self, ty: Type) -> Option<Type> {
        let nominal = |class| self.element_as(ty, class);
        if let Some(value) =
            nominal(BuiltInClass::Promise).or_else(|| nominal(BuiltInClass::IThenable))
        {
            return Some(value);
        }
        let then = self.is_object(ty).then(|| self.specific_member(ty, Name::from("then")))??;
        let callbacks = self
            .signatures(self.expand(then.ty))
            .into_iter()
            .filter_map(|it| self.element_at(&it.params, 0));
        let callbacks: Vec<Type> = callbacks.flat_map(|it| self.alternatives(it)).collect();
        if callbacks.contains(&Type::UNKNOWN) {
            return Some(Type::UNKNOWN);
        }
        let signatures = callbacks.into_iter().flat_map(|it| self.signatures(it));
        signatures
            .map(|it| self.element_at(&it.params, 0).unwrap_or(Type::NEVER))
            .reduce(|a, b| self.either(a, b))
    }

    /// What `await` makes of `ty`, which is not a union.
    pub(crate) fn settled_value(self, ty: Type, depth: usize) -> Type {
        let subject =
            if let TypeKind::Parameter(_) = self.kind(ty) { self.base_constraint(ty) } else { ty };
        match self.promised(subject) {
            Some(_) if depth == PROMISE_LIMIT => Type::UNKNOWN,
            Some(value) => self.map_union(value, |it| self.settled_value(it, depth + 1)),
            None => ty,
        }
    }
}
