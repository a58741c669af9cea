//! Types.

use std::fmt;
use std::hash::{Hash, Hasher};

use jsc_jsdoc::Notation;
use jsc_lower::{Dialect, symbol_id};
use jsc_types::{
    BuiltInClass, ClassFlags, DeclId, Graph, Literal, ObjectFlags, PropertyFlags, Rules, Type,
    TypeKind,
};

use super::engine::Engine;
use super::{Signature, Symbol, Value};
use crate::Context;

/// A type, under the rules of the file being checked. Typedefs are seen through. `Display` spells
/// it as that file's dialect does.
#[derive(Clone, Copy)]
pub struct Ty<'c> {
    engine: &'c dyn Engine,
    pub(super) id: Type,
}

/// What sort of values a [`Ty`] has. A literal type is of the kind of its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum TyKind {
    /// `?` or `any`, a class whose parent is unknown, and whatever is not resolved or not modelled.
    Unknown,
    /// Every value: Closure's `*`, TypeScript's `unknown`, Flow's `mixed`.
    Anything,
    /// No value.
    Never,
    /// `null`
    Null,
    /// `undefined` or `void`
    Undefined,
    /// `boolean`
    Boolean,
    /// `number`
    Number,
    /// `bigint`
    BigInt,
    /// `string`
    String,
    /// `symbol`
    Symbol,
    /// A function, or a class itself.
    Function,
    /// An instance of a class or interface. Arrays and tuples are among them.
    Instance,
    /// A record, an object literal, a namespace, or the object that holds an enum.
    Record,
    /// An element of one of Closure's enums. See [`Ty::constraint`].
    Enum,
    /// A type parameter, a type such as `T[K]` that waits for one, or a pattern of text. See [`Ty::constraint`].
    Parameter,
    /// See [`Ty::union_parts`].
    Union,
    /// See [`Ty::intersection_parts`].
    Intersection,
}

impl Context<'_> {
    /// The type that `text` means at the top level of the file being checked, such as
    /// `Array<string>`. `None` if it does not parse, or means the unknown type there.
    pub fn written_type(&self, text: &str) -> Option<Ty<'_>> {
        Ty::parse(self, text)
    }

    /// The dialect of the file being checked.
    pub fn dialect(&self) -> Dialect {
        self.lowering.dialect(self.file.id)
    }

    /// Whether `null` and `undefined` belong only to types that name them. In the TypeScript
    /// dialect they belong to all, unless `strictNullChecks` is on.
    pub fn has_strict_nulls(&self) -> bool {
        self.graph().rules.has(Rules::STRICT_NULL)
    }
}

impl<'c> Ty<'c> {
    pub(super) fn new(engine: &'c dyn Engine, id: Type) -> Self {
        Self { engine, id: engine.graph().expand(id) }
    }

    fn parse(engine: &'c dyn Engine, text: &str) -> Option<Self> {
        let (written, errors) = jsc_jsdoc::parse_type(text, Notation::JsDoc);
        let lower = || engine.lower(engine.top_site(), &written);
        errors.is_empty().then(|| Self::new(engine, lower())).filter(|it| !it.is_unknown())
    }

    fn graph(self) -> Graph<'c> {
        self.engine.graph()
    }

    fn form(self) -> &'c TypeKind {
        self.graph().kind(self.id)
    }

    fn with(self, id: Type) -> Self {
        Self::new(self.engine, id)
    }

    /// What sort of values it has.
    pub fn kind(self) -> TyKind {
        match self.form() {
            _ if self.graph().is_unknown(self.id) => TyKind::Unknown,
            TypeKind::All => TyKind::Anything,
            TypeKind::Never => TyKind::Never,
            TypeKind::Null => TyKind::Null,
            TypeKind::Undefined | TypeKind::Void => TyKind::Undefined,
            TypeKind::Boolean => TyKind::Boolean,
            TypeKind::Number => TyKind::Number,
            TypeKind::BigInt => TyKind::BigInt,
            TypeKind::String => TyKind::String,
            TypeKind::Symbol => TyKind::Symbol,
            TypeKind::Literal { value, .. } => self.with(value.primitive()).kind(),
            TypeKind::Function(_) | TypeKind::Constructor(_) => TyKind::Function,
            TypeKind::Instance(..) | TypeKind::Tuple(_) | TypeKind::ReadonlyTuple(_) => {
                TyKind::Instance
            }
            TypeKind::Object(_) | TypeKind::EnumObject(_) => TyKind::Record,
            TypeKind::Enum(_) => TyKind::Enum,
            TypeKind::Parameter(_) | TypeKind::Operator(..) | TypeKind::Computed(..) => {
                TyKind::Parameter
            }
            TypeKind::Union(_) => TyKind::Union,
            TypeKind::Intersection(_) => TyKind::Intersection,
            _ => TyKind::Unknown,
        }
    }

    /// Whether nothing is known of it, or of one of its union parts.
    pub fn is_unknown(self) -> bool {
        self.union_parts().any(|it| it.kind() == TyKind::Unknown)
    }

    /// Whether `null` or `undefined` is one of its union parts.
    pub fn is_nullable(self) -> bool {
        self.union_parts().any(|it| it.id.is_nullish())
    }

    /// Whether its values are truthy, if all are or none is.
    pub fn truthiness(self) -> Option<bool> {
        self.common(|part| match (part.kind(), part.value()) {
            (_, Some(Value::Boolean(value))) => Some(value),
            (_, Some(Value::Number(value))) => Some(value != 0.0),
            (_, Some(Value::String(text))) => Some(!text.is_empty()),
            (TyKind::Null | TyKind::Undefined, _) => Some(false),
            // `{}` takes in the primitives too.
            (TyKind::Record, _) if part.is_vague() => None,
            (TyKind::Symbol, _) => Some(true),
            _ => self.graph().is_object(part.id).then_some(true),
        })
    }

    /// Whether its values are `null` or `undefined`, if all are or none is.
    pub fn nullishness(self) -> Option<bool> {
        self.common(|part| Some(part.id.is_nullish()))
    }

    /// The answer that all its union parts give, if they are known well enough to be asked.
    fn common(self, answer: impl Fn(Ty<'c>) -> Option<bool>) -> Option<bool> {
        let is_open = |it: &Ty<'_>| {
            matches!(it.kind(), TyKind::Unknown | TyKind::Anything | TyKind::Parameter)
        };
        let mut answers = self.constraint().union_parts().map(|part| {
            part.intersection_parts().iter().all(|it| !is_open(it)).then(|| answer(part))?
        });
        let first = answers.next()??;
        answers.all(|it| it == Some(first)).then_some(first)
    }

    /// The same type without `null` and `undefined`.
    pub fn without_nullish(self) -> Self {
        self.with(self.graph().non_nullish(self.id))
    }

    /// The alternatives of a union. Any other type is its own only part, and `never` has none.
    pub fn union_parts(self) -> impl Iterator<Item = Ty<'c>> + Clone {
        self.graph().alternatives(self.id).map(move |id| self.with(id))
    }

    /// The parts of an intersection. Any other type is its own only part.
    pub fn intersection_parts(self) -> Vec<Ty<'c>> {
        match self.form() {
            TypeKind::Intersection(parts) => parts.iter().map(|&id| self.with(id)).collect(),
            _ => vec![self],
        }
    }

    /// The same type with each enum replaced by the type of its elements, each type parameter by
    /// its bound if it has one, and each branded primitive by the primitive.
    pub fn constraint(self) -> Self {
        let graph = self.graph();
        self.with(graph.map_union(self.id, |id| match graph.kind(id) {
            TypeKind::Enum(it) => {
                super::with_stack(|| self.with(graph.enum_element(*it)).constraint().id)
            }
            TypeKind::Parameter(_) => {
                graph.bound(id).map_or(id, |it| self.with(it).constraint().id)
            }
            TypeKind::Intersection(_) | TypeKind::Operator(..) | TypeKind::Computed(..) => {
                graph.base(id)
            }
            _ => id,
        }))
    }

    /// Its only value, if it is a literal type, `null` or `undefined`.
    pub fn value(self) -> Option<Value<'c>> {
        Some(match *self.form() {
            TypeKind::Null => Value::Null,
            TypeKind::Undefined | TypeKind::Void => Value::Undefined,
            TypeKind::Literal { value: Literal::Boolean(it), .. } => Value::Boolean(it),
            TypeKind::Literal { value: Literal::Number(it), .. } => {
                Value::Number(f64::from_bits(it))
            }
            TypeKind::Literal { value: Literal::String(it), .. } => Value::String(it.as_str()),
            _ => return None,
        })
    }

    /// The class, interface or enum that it is an instance or an element of.
    pub fn symbol(self) -> Option<Symbol<'c>> {
        match self.graph().kind(self.instance()) {
            TypeKind::Instance(id, _) | TypeKind::Enum(id) => {
                Some(Symbol::new(self.engine, symbol_id(*id)))
            }
            _ => None,
        }
    }

    /// The type arguments of an instance.
    pub fn type_arguments(self) -> Vec<Ty<'c>> {
        match self.graph().kind(self.instance()) {
            TypeKind::Instance(_, arguments) => arguments.iter().map(|&id| self.with(id)).collect(),
            _ => Vec::new(),
        }
    }

    /// Whether each of its values, but for `null` and `undefined`, is an instance of the class or
    /// interface with the dotted `name`, or of one that inherits from that.
    pub fn is_instance_of(self, name: &str) -> bool {
        let graph = self.graph();
        let last = name.rsplit('.').next();
        let is_named = |it: Symbol<'_>| it.name() == last && it.to_string() == name;
        self.is_all(|part| {
            let parts: Vec<_> = part.intersection_parts().iter().map(|it| it.instance()).collect();
            graph.ancestry(&parts).any(|id| self.with(id).symbol().is_some_and(is_named))
        })
    }

    /// Whether each of its values, but for `null` and `undefined`, is a promise or another object
    /// with a `then` method that takes a callback.
    pub fn is_promise(self) -> bool {
        let takes_callback = |it: &Signature<'_>| {
            it.parameter(0).is_some_and(|it| it.ty().union_parts().any(Ty::is_callable))
        };
        self.is_all(|part| {
            self.graph().element_as(part.id, BuiltInClass::IThenable).is_some()
                || (part.member("then"))
                    .is_some_and(|then| then.ty().call_signatures().iter().any(takes_callback))
        })
    }

    /// Whether each of its values, but for `null` and `undefined`, is an array or a tuple.
    pub fn is_array(self) -> bool {
        self.is_all(|part| part.array_element().is_some())
    }

    /// Whether each of its values, but for `null` and `undefined`, can be called or constructed.
    pub fn is_callable(self) -> bool {
        self.is_all(|part| self.graph().is_callable(part.id))
    }

    /// The type of the elements of an array or a tuple.
    pub fn array_element(self) -> Option<Ty<'c>> {
        let of = |class| self.graph().element_as(self.instance(), class);
        of(BuiltInClass::ReadonlyArray).or_else(|| of(BuiltInClass::Array)).map(|id| self.with(id))
    }

    /// The type at each position of a tuple.
    pub fn tuple_elements(self) -> Option<Vec<Ty<'c>>> {
        let (TypeKind::Tuple(elements) | TypeKind::ReadonlyTuple(elements)) = self.form() else {
            return None;
        };
        Some(elements.iter().map(|it| self.with(it.ty)).collect())
    }

    /// What `for…of` gets from it, if it can be iterated over.
    pub fn iterated(self) -> Option<Ty<'c>> {
        self.graph().iterated(self.id, false).map(|id| self.with(id))
    }

    /// What `await` makes of it.
    pub fn awaited(self) -> Ty<'c> {
        self.with(self.graph().awaited(self.id))
    }

    /// Its property `name`, inherited or not, leaving out what all objects have. A union has those
    /// that all its parts have. `[Symbol.iterator]` is `@@iterator`.
    pub fn member(self, name: &str) -> Option<Member<'c>> {
        let name = jsc_diagnostics::intern(name);
        let inner = self.graph().specific_member(self.id, name)?;
        Some(Member { engine: self.engine, name: name.as_str(), inner })
    }

    /// Its properties by name, leaving out what all objects have.
    pub fn members(self) -> impl Iterator<Item = Member<'c>> {
        let members = self.graph().members(self.id);
        members.map(move |(name, inner)| Member { engine: self.engine, name: name.as_str(), inner })
    }

    /// The key and value types of its index signatures.
    pub fn index_signatures(self) -> Vec<(Ty<'c>, Ty<'c>)> {
        let indexers = self.graph().indexers(self.id).into_iter();
        indexers.map(|(key, value)| (self.with(key), self.with(value))).collect()
    }

    /// Whether it says nothing of the properties of its values, or has some that the checker cannot
    /// see: `Object`, `{}`, or a literal that spreads something unknown.
    pub fn is_vague(self) -> bool {
        match self.form() {
            TypeKind::Object(object) => {
                object.flags.contains(ObjectFlags::INCOMPLETE) || *object == Default::default()
            }
            _ => self.graph().as_built_in(self.id, BuiltInClass::Object).is_some(),
        }
    }

    /// Whether it has a `toString` or a `Symbol.toPrimitive` other than those of `Object`,
    /// `Function` and `Array`, by declaration or from a call such as `Object.assign`.
    pub fn has_string_form(self) -> bool {
        let graph = self.graph();
        let defines = |id| self.engine.defines_string_form(symbol_id(id));
        match graph.kind(self.instance()) {
            TypeKind::Instance(..) if self.array_element().is_some() => {
                let is_standard = |&id: &DeclId| {
                    [BuiltInClass::Array, BuiltInClass::ReadonlyArray]
                        .iter()
                        .any(|&it| graph.is_built_in(id, it))
                };
                let classes =
                    graph.ancestry(&[self.instance()]).filter_map(|it| graph.class_of(it));
                classes.filter(|it| !is_standard(it)).any(defines)
            }
            // TypeScript's library leaves out the `toString` of errors and regular expressions.
            TypeKind::Instance(class, _) => {
                graph.class(*class).is(ClassFlags::STRING_FORM)
                    || [BuiltInClass::Error, BuiltInClass::RegExp]
                        .iter()
                        .any(|&it| graph.arguments_as(self.id, it).is_some())
            }
            TypeKind::Object(object) if object.origin.is_some_and(defines) => true,
            _ => self.member("toString").or_else(|| self.member("@@toPrimitive")).is_some(),
        }
    }

    /// The ways to call it, or any of its union parts.
    pub fn call_signatures(self) -> Vec<Signature<'c>> {
        self.signatures().filter(|it| it.inner.constructs.is_none()).collect()
    }

    /// The ways to use it, or any of its union parts, with `new`.
    pub fn construct_signatures(self) -> Vec<Signature<'c>> {
        self.signatures().filter(|it| it.inner.constructs.is_some()).collect()
    }

    /// Whether its values may stand where `target` is expected. The unknown type fits both ways.
    pub fn is_assignable_to(self, target: Ty<'_>) -> bool {
        self.graph().is_assignable(self.id, target.id)
    }

    /// Whether it is known, and assignable to what [`Context::written_type`] makes of `text`.
    pub fn fits(self, text: &str) -> bool {
        !self.is_unknown()
            && Ty::parse(self.engine, text).is_some_and(|it| self.is_assignable_to(it))
    }

    fn signatures(self) -> impl Iterator<Item = Signature<'c>> {
        let signatures = self.union_parts().flat_map(|it| it.graph().signatures(it.id));
        signatures.map(move |inner| Signature { engine: self.engine, inner })
    }

    /// A tuple as the array that it is.
    fn instance(self) -> Type {
        match self.form() {
            TypeKind::Tuple(_) | TypeKind::ReadonlyTuple(_) => self.graph().boxed(self.id),
            _ => self.id,
        }
    }

    fn is_all(self, holds: impl Fn(Ty<'c>) -> bool) -> bool {
        let present = self.constraint().without_nullish();
        present.id != Type::NEVER && present.union_parts().all(holds)
    }
}

impl PartialEq for Ty<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.graph().regular(self.id) == self.graph().regular(other.id)
    }
}

impl Eq for Ty<'_> {}

impl Hash for Ty<'_> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.graph().regular(self.id).hash(state);
    }
}

impl fmt::Display for Ty<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.graph().display(self.id))
    }
}

impl fmt::Debug for Ty<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A property of a [`Ty`].
#[derive(Clone, Copy)]
pub struct Member<'c> {
    engine: &'c dyn Engine,
    name: &'c str,
    inner: jsc_types::Member,
}

impl<'c> Member<'c> {
    /// Its name.
    pub fn name(self) -> &'c str {
        self.name
    }

    /// The type that reading it gives.
    pub fn ty(self) -> Ty<'c> {
        Ty::new(self.engine, self.engine.graph().read_type(self.inner))
    }

    /// Whether it may be absent.
    pub fn is_optional(self) -> bool {
        self.inner.is(PropertyFlags::OPTIONAL)
    }

    /// Its declaration, unless it is only a part of a written or inferred record.
    pub fn symbol(self) -> Option<Symbol<'c>> {
        self.inner.declaration.map(|id| Symbol::new(self.engine, symbol_id(id)))
    }
}
