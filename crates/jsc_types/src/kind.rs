//! The forms of a type.

use jsc_diagnostics::Name;

use crate::Computation;

/// An interned type. Equal types have equal ids; the number differs from run to run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Type(pub(crate) u32);

/// A declaration that a type refers to. Only the crate that lowers declarations reads the number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct DeclId(pub u64);

/// The form of a [`Type`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum TypeKind {
    /// `?` or `any`, and whatever is not resolved or not modelled. Compatible with everything.
    Unknown,
    /// Every value: Closure's `*`, TypeScript's `unknown`, Flow's `mixed`.
    All,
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
    /// `string`
    String,
    /// `bigint`
    BigInt,
    /// `symbol`
    Symbol,
    /// One value. A fresh one comes from an expression, and widens when a variable takes it.
    Literal {
        /// The value.
        value: Literal,
        /// Whether it widens.
        is_fresh: bool,
    },
    /// At least two members, none of them a union, in an order that depends only on what they are.
    Union(Box<[Type]>),
    /// At least two members, in written order. Overloads are an intersection of functions.
    Intersection(Box<[Type]>),
    /// An instance of a class or interface, with one argument for each of its parameters.
    Instance(DeclId, Box<[Type]>),
    /// `Class.prototype`
    Prototype(DeclId),
    /// The class itself: `typeof Class`.
    Constructor(DeclId),
    /// An element of an enum.
    Enum(DeclId),
    /// The object that holds the elements of an enum.
    EnumObject(DeclId),
    /// A record, an object literal or a namespace.
    Object(ObjectType),
    /// A function.
    Function(Signature),
    /// An array with a type for each position.
    Tuple(Box<[Param]>),
    /// A type parameter.
    Parameter(TypeParameter),
    /// A type that is worked out when it is looked at, which lets it be recursive. The arguments
    /// stand for the type parameters in scope at its declaration.
    Deferred(Deferred, Box<[Type]>),
    /// A type computed from others, once they are known.
    Operator(Operator, Box<[Type]>),
    /// ES4's `like T`: any value that has the shape of `T` at the moment.
    Like(Type),
    /// ES4's `wrap T`: any value that can be wrapped to behave as a `T`.
    Wrap(Type),
    /// `void`, where the rules tell it from `undefined`.
    Void,
    /// A tuple whose elements may not be written.
    ReadonlyTuple(Box<[Param]>),
    /// A conditional, mapped or template type, or one of their kin, with its operands. Like an
    /// operator, it expands to itself while it waits for a type argument.
    Computed(Computation, Box<[Type]>),
}

/// The value of a literal type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    /// `true` or `false`
    Boolean(bool),
    /// The bits of the `f64`.
    Number(u64),
    /// The text.
    String(Name),
    /// The symbol that the call of `Symbol` with this id makes.
    Symbol(DeclId),
}

/// The symbols that are properties of `Symbol`. Their ids count down from the largest.
const WELL_KNOWN_SYMBOLS: [&str; 16] = [
    "iterator",
    "asyncIterator",
    "hasInstance",
    "isConcatSpreadable",
    "match",
    "matchAll",
    "replace",
    "search",
    "species",
    "split",
    "toPrimitive",
    "toStringTag",
    "unscopables",
    "dispose",
    "asyncDispose",
    "metadata",
];

impl Literal {
    /// `Symbol.name`, if the language has that.
    pub fn well_known_symbol(name: &str) -> Option<Self> {
        let position = WELL_KNOWN_SYMBOLS.iter().position(|it| *it == name)?;
        Some(Self::Symbol(DeclId(!(position as u64))))
    }

    /// The key that names the property `name`: the inverse of [`Literal::as_key`].
    pub fn of_key(name: Name) -> Self {
        let symbol = || {
            let rest = name.strip_prefix("@@")?;
            let numbered = || Some(Self::Symbol(DeclId(u64::from_str_radix(rest, 16).ok()?)));
            Self::well_known_symbol(rest).or_else(numbered)
        };
        let number = || name.parse::<f64>().ok().filter(|it| it.is_finite()).map(Self::number);
        symbol().or_else(|| number().filter(|it| it.as_key() == name)).unwrap_or(Self::String(name))
    }

    /// The literal of `value`. Both zeros are one type.
    pub fn number(value: f64) -> Self {
        Self::Number((value + 0.0).to_bits())
    }

    /// The primitive type that it belongs to.
    pub fn primitive(self) -> Type {
        match self {
            Self::Boolean(_) => Type::BOOLEAN,
            Self::Number(_) => Type::NUMBER,
            Self::String(_) => Type::STRING,
            Self::Symbol(_) => Type::SYMBOL,
        }
    }

    /// The property that it names as a key.
    pub fn as_key(self) -> Name {
        match self {
            Self::Boolean(value) => Name::from(&value.to_string()),
            Self::Number(bits) => Name::from(&f64::from_bits(bits).to_string()),
            Self::String(text) => text,
            Self::Symbol(id) => Name::from(&match WELL_KNOWN_SYMBOLS.get(!id.0 as usize) {
                Some(name) => format!("@@{name}"),
                None => format!("@@{:x}", id.0),
            }),
        }
    }

    /// Whether a condition takes it as true.
    pub fn is_truthy(self) -> bool {
        match self {
            Self::Boolean(value) => value,
            Self::Number(bits) => bits != 0,
            Self::String(text) => !text.is_empty(),
            Self::Symbol(_) => true,
        }
    }
}

/// The identity of a type parameter.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct TypeParameter {
    /// Where it is declared.
    pub declaration: DeclId,
    /// Its name.
    pub name: Name,
}

/// What a [`TypeKind::Deferred`] stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Deferred {
    /// The type that a typedef names.
    Alias(DeclId),
    /// The inferred result of a function.
    Result(DeclId),
}

/// The type operators and everyday utility types of TypeScript and Flow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[expect(missing_docs, reason = "named as the dialects name them")]
pub enum Operator {
    Keyof,
    Indexed,
    Record,
    Partial,
    Required,
    Readonly,
    Pick,
    Omit,
    NonNullable,
    ReturnType,
    Parameters,
    InstanceType,
    Awaited,
    Exclude,
    Extract,
    Exact,
    Call,
    ObjMap,
}

/// The structure of a [`TypeKind::Object`].
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct ObjectType {
    /// Sorted by name once interned; of two with one name, the later one stays.
    pub properties: Vec<Property>,
    /// The key and value types of its index signatures.
    pub indexers: Vec<(Type, Type)>,
    /// The declaration whose members it has as well: those of a namespace, and those that are
    /// assigned to an object literal later on.
    pub origin: Option<DeclId>,
    /// What is true of it.
    pub flags: ObjectFlags,
}

impl ObjectType {
    /// The entry of [`ObjectType::properties`] called `name`.
    pub fn property(&self, name: Name) -> Option<&Property> {
        // Comparing interned names for equality is much cheaper than ordering their text.
        if self.properties.len() <= 32 {
            return self.properties.iter().find(|property| property.name == name);
        }
        let position = self.properties.binary_search_by(|it| it.name.cmp(&name)).ok()?;
        Some(&self.properties[position])
    }
}

bitflags::bitflags! {
    /// Facts about an [`ObjectType`].
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct ObjectFlags: u8 {
        /// It has no other properties.
        const EXACT = 1;
        /// It is the type of an object literal or namespace, not a written one.
        const LITERAL = 1 << 1;
        /// Any other property may be read or written.
        const OPEN = 1 << 2;
        /// `@struct`
        const STRUCT = 1 << 3;
        /// `@dict`
        const DICT = 1 << 4;
        /// It has further properties that the checker cannot see.
        const INCOMPLETE = 1 << 5;
        /// A mapped type made it, and still says what it has under a generic key.
        const MAPPED = 1 << 6;
        /// It is written as one of Flow's interfaces.
        const INTERFACE = 1 << 7;
        /// Flow's `$Shape`: whatever has only properties of it fits it. No interface is a
        /// literal, so it is both, and is tested with `contains`.
        const SHAPE = Self::INTERFACE.bits() | Self::LITERAL.bits();
    }
}

/// A named part of an object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Property {
    /// Its name. `[Symbol.iterator]` is `@@iterator`.
    pub name: Name,
    /// Its type, without the `undefined` that being optional adds.
    pub ty: Type,
    /// What is true of it.
    pub flags: PropertyFlags,
}

bitflags::bitflags! {
    /// Facts about a [`Property`].
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct PropertyFlags: u8 {
        /// It may be absent.
        const OPTIONAL = 1;
        /// It may not be written.
        const READ_ONLY = 1 << 1;
        /// It may not be read.
        const WRITE_ONLY = 1 << 2;
        /// It is declared as a method.
        const METHOD = 1 << 3;
        /// Its type comes from what is assigned to it, not from an annotation.
        const INFERRED = 1 << 4;
        /// It comes from an index signature or an open object, not from a declaration.
        const IMPLIED = 1 << 5;
        /// Only its own class may use it.
        const PRIVATE = 1 << 6;
        /// Only its class and the heirs of that may use it.
        const PROTECTED = 1 << 7;
    }
}

/// The structure of a [`TypeKind::Function`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Signature {
    /// The parameters that each call infers.
    pub type_parameters: Vec<Type>,
    /// What `this` must be.
    pub this: Option<Type>,
    /// Its parameters.
    pub params: Vec<Param>,
    /// The result of a call.
    pub returns: Type,
    /// The result of `new`, if it is a constructor.
    pub constructs: Option<Type>,
    /// What a call says about an argument.
    pub predicate: Option<Predicate>,
    /// The declaration whose value it is, and whose members it has.
    pub origin: Option<DeclId>,
    /// What is true of it.
    pub flags: SignatureFlags,
}

impl Signature {
    /// A plain function from `params` to `returns`.
    pub fn new(params: Vec<Param>, returns: Type) -> Self {
        Self {
            type_parameters: Vec::new(),
            this: None,
            params,
            returns,
            constructs: None,
            predicate: None,
            origin: None,
            flags: SignatureFlags::empty(),
        }
    }

    /// A function of which nothing is known.
    pub fn unknown() -> Self {
        Self::new(vec![Param::rest(Type::UNKNOWN)], Type::UNKNOWN)
    }

    /// The parameter that takes the argument at `position`.
    pub fn param(&self, position: usize) -> Option<Param> {
        Param::at(&self.params, position)
    }

    /// The fewest arguments that a call may have.
    pub fn required_count(&self) -> usize {
        self.params.iter().rposition(|it| it.kind == ParamKind::Required).map_or(0, |last| last + 1)
    }

    /// Whether a call may have any number of arguments.
    pub fn is_variadic(&self) -> bool {
        self.params.iter().any(|param| param.kind == ParamKind::Rest)
    }
}

bitflags::bitflags! {
    /// Facts about a [`Signature`].
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct SignatureFlags: u8 {
        /// No annotation gives its result.
        const INFERRED_RESULT = 1;
        /// It is `@abstract`.
        const ABSTRACT = 1 << 1;
        /// It is a constructor that cannot be called without `new`.
        const NEEDS_NEW = 1 << 2;
        /// It is declared as a method.
        const METHOD = 1 << 3;
        /// No annotation describes it at all.
        const UNANNOTATED = 1 << 4;
        /// A later declaration adds it to earlier overloads, and a call tries it before those.
        const PREFERRED = 1 << 5;
    }
}

/// A parameter of a function, or a position of a tuple.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Param {
    /// The type of one argument, without the `undefined` that being optional adds.
    pub ty: Type,
    /// How many arguments it takes.
    pub kind: ParamKind,
}

impl Param {
    /// A parameter that takes exactly one `ty`.
    pub fn required(ty: Type) -> Self {
        Self { ty, kind: ParamKind::Required }
    }

    /// A parameter that may be left out.
    pub fn optional(ty: Type) -> Self {
        Self { ty, kind: ParamKind::Optional }
    }

    /// A parameter that takes any number of `ty`.
    pub fn rest(ty: Type) -> Self {
        Self { ty, kind: ParamKind::Rest }
    }

    /// The one of `params` that takes the value at `position`.
    pub fn at(params: &[Param], position: usize) -> Option<Param> {
        params.get(position).or(params.last().filter(|last| last.kind == ParamKind::Rest)).copied()
    }
}

/// How many arguments a [`Param`] takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ParamKind {
    /// One.
    Required,
    /// One or none.
    Optional,
    /// Any number.
    Rest,
}

/// What a call says about one of its arguments.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Predicate {
    /// The position of the argument; `None` for the receiver.
    pub subject: Option<u32>,
    /// What it is known to be; `None` for "truthy".
    pub ty: Option<Type>,
    /// Whether that holds whenever the call returns, and not only when it returns true.
    pub asserts: bool,
}

impl TypeKind {
    /// Calls `visit` with each type that this one is directly made of.
    pub fn for_each_child(&self, mut visit: impl FnMut(Type)) {
        match self {
            Self::Union(types)
            | Self::Intersection(types)
            | Self::Instance(_, types)
            | Self::Deferred(_, types)
            | Self::Computed(_, types)
            | Self::Operator(_, types) => types.iter().copied().for_each(visit),
            Self::Object(object) => {
                object.properties.iter().for_each(|property| visit(property.ty));
                object.indexers.iter().flat_map(|&(key, value)| [key, value]).for_each(visit);
            }
            Self::Function(signature) => {
                let params = signature.params.iter().map(|param| param.ty);
                let guarded = signature.predicate.and_then(|predicate| predicate.ty);
                let others = [signature.this, signature.constructs, guarded].into_iter().flatten();
                params.chain([signature.returns]).chain(others).for_each(visit);
            }
            Self::Tuple(elements) | Self::ReadonlyTuple(elements) => {
                elements.iter().for_each(|element| visit(element.ty))
            }
            Self::Like(inner) | Self::Wrap(inner) => visit(*inner),
            _ => {}
        }
    }

    /// The same form, with each type that it is directly made of passed through `map`.
    pub(crate) fn map_children(&self, mut map: impl FnMut(Type) -> Type) -> Self {
        let mut mapped = self.clone();
        let mut replace = |ty: &mut Type| *ty = map(*ty);
        match &mut mapped {
            Self::Union(types)
            | Self::Intersection(types)
            | Self::Instance(_, types)
            | Self::Deferred(_, types)
            | Self::Computed(_, types)
            | Self::Operator(_, types) => types.iter_mut().for_each(replace),
            Self::Object(object) => {
                object.properties.iter_mut().for_each(|property| replace(&mut property.ty));
                object.indexers.iter_mut().flat_map(|(key, value)| [key, value]).for_each(replace);
            }
            Self::Function(it) => {
                let params = it.params.iter_mut().map(|param| &mut param.ty);
                let guarded = it.predicate.as_mut().and_then(|predicate| predicate.ty.as_mut());
                let others =
                    [it.this.as_mut(), it.constructs.as_mut(), guarded].into_iter().flatten();
                params.chain([&mut it.returns]).chain(others).for_each(replace);
            }
            Self::Tuple(elements) | Self::ReadonlyTuple(elements) => {
                elements.iter_mut().for_each(|element| replace(&mut element.ty))
            }
            Self::Like(inner) | Self::Wrap(inner) => replace(inner),
            _ => {}
        }
        mapped
    }
}
