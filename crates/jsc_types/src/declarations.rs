//! What the graph asks about the declarations that its types refer to.

use jsc_diagnostics::Name;

use crate::{DeclId, Deferred, Member, Rules, Shortcuts, Type, TypeParameter};

/// The source of all that is nominal. Answers are worked out on demand.
pub trait Declarations {
    /// The class or interface `id`.
    fn class(&self, id: DeclId) -> &Class;

    /// One of the classes that the language itself uses.
    fn built_in(&self, class: BuiltInClass) -> Option<DeclId>;

    /// The member `name` that `owner` itself declares on `side`, as a reader with `rules` sees it.
    fn own_member(&self, owner: DeclId, side: Side, name: Name, rules: Rules) -> Option<Member>;

    /// The names that [`Declarations::own_member`] may have an answer for.
    fn own_member_names(&self, owner: DeclId, side: Side) -> Vec<Name>;

    /// All classes of the program itself that declare a member `name` on any side.
    fn declarers(&self, name: Name) -> &[DeclId];

    /// The function type, or the overloads, of the constructor of `class`.
    fn constructor(&self, class: DeclId, rules: Rules) -> Type;

    /// The type of the elements of the enum `id`.
    fn enum_element(&self, id: DeclId) -> Type;

    /// What `deferred` stands for, given `arguments`.
    fn force(&self, deferred: Deferred, arguments: &[Type]) -> Type;

    /// The bound of a type parameter.
    fn bound(&self, parameter: TypeParameter) -> Option<Type>;

    /// The enum that `member` is one value of, where each member is a type. The
    /// [element](Declarations::enum_element) of such an enum is the union of its members.
    fn enum_of(&self, _member: DeclId) -> Option<DeclId> {
        None
    }

    /// The default of a type parameter.
    fn default_of(&self, _parameter: TypeParameter) -> Option<Type> {
        None
    }

    /// Whether what is inferred for a type parameter is as narrow as a constant.
    fn is_const(&self, _parameter: TypeParameter) -> bool {
        false
    }

    /// The name of `id` in messages.
    fn name(&self, id: DeclId) -> String;

    /// Whether no answer in use is part of a cycle that is still being worked out. Until then,
    /// nothing derived from answers may be remembered.
    fn is_settled(&self) -> bool;
}

/// Where on a class or namespace a member is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    /// `Class.x`
    Static,
    /// `Class.prototype.x`
    Prototype,
    /// `this.x`
    Instance,
}

/// A class or an interface.
#[derive(Clone, Debug, Default)]
pub struct Class {
    /// Its type parameters.
    pub parameters: Vec<Type>,
    /// For each parameter, how its argument may differ; `None` leaves that to the rules.
    pub variances: Vec<Option<Variance>>,
    /// The instance type that it extends, in terms of `parameters`. `None` means `Object`.
    pub base: Option<Type>,
    /// The interfaces that it implements or, as an interface, extends.
    pub interfaces: Vec<Type>,
    /// The length of the longest chain of its supertypes.
    pub depth: u32,
    /// Present if it is very deep.
    pub shortcuts: Option<Box<Shortcuts>>,
    /// What is true of it.
    pub flags: ClassFlags,
}

impl Class {
    /// Whether any of `flags` is set.
    pub fn is(&self, flags: ClassFlags) -> bool {
        self.flags.intersects(flags)
    }

    /// What it directly extends and implements.
    pub fn supertypes(&self) -> impl Iterator<Item = Type> {
        self.base.into_iter().chain(self.interfaces.iter().copied())
    }
}

bitflags::bitflags! {
    /// Facts about a [`Class`].
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct ClassFlags: u16 {
        /// `@interface` or `@record`
        const INTERFACE = 1;
        /// `@record`: whatever has its members is one.
        const STRUCTURAL = 1 << 1;
        /// `@abstract`
        const ABSTRACT = 1 << 2;
        /// Its instances get no properties after construction and are not indexed.
        const STRUCT = 1 << 3;
        /// Its instances are only indexed.
        const DICT = 1 << 4;
        /// It is written with `class`, so it inherits static members and needs `new`.
        const CLASS_SYNTAX = 1 << 5;
        /// Something that it extends is unknown, so it may have any member and any supertype.
        const UNKNOWN_BASE = 1 << 6;
        /// It inherits from itself.
        const CYCLIC = 1 << 7;
        /// It comes with the checker.
        const BUILT_IN = 1 << 8;
        /// It, or an ancestor other than `Object` and `Function`, has `toString` or
        /// `Symbol.toPrimitive`.
        const STRING_FORM = 1 << 9;
        /// Its prototype is an open object literal, so its instances may have any property.
        const OPEN = 1 << 10;
        /// Only its annotation describes it, as for the result of a mixin, so it is taken to have
        /// the members of its interfaces.
        const WITHOUT_CODE = 1 << 11;
        /// Its instances may have call, construct or index signatures.
        const SIGNATURES = 1 << 12;
    }
}

/// How a type argument may differ in a compatible type.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variance {
    /// It may be a subtype.
    Covariant,
    /// It may be a supertype.
    Contravariant,
    /// It may be either.
    Bivariant,
    /// It must be both.
    Invariant,
}

macro_rules! built_in_classes {
    ($($name:ident),* $(,)?) => {
        /// The classes that the language itself uses, by their global names.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[expect(missing_docs, reason = "each is the global of that name")]
        pub enum BuiltInClass { $($name),* }

        impl BuiltInClass {
            /// How many there are.
            pub const COUNT: usize = [$(Self::$name),*].len();

            /// The global name.
            pub fn name(self) -> &'static str {
                match self { $(Self::$name => stringify!($name)),* }
            }
        }
    };
}

built_in_classes! {
    Object, Function, Array, ReadonlyArray, String, Number, Boolean, BigInt, Symbol, RegExp, Date,
    Error, Arguments, IObject, IArrayLike, ITemplateArray, Iterable, Iterator, IteratorLike,
    AsyncIterable, AsyncIterator, Generator, AsyncGenerator, IThenable, Promise, Map, ReadonlyMap,
    Window,
}
