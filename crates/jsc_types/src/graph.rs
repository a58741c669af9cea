//! The handle through which types are made and taken apart.

use std::cell::RefCell;

use jsc_diagnostics::{Name, with_stack};
use rustc_hash::FxHashMap;

use crate::cache::Cache;
use crate::expansion::Expansions;
use crate::{
    BuiltInClass, Class, ClassFlags, DeclId, Declarations, Literal, Member, ObjectType, Rules,
    Signature, Type, TypeKind, TypeStore,
};

/// What one thread remembers of its answers.
#[derive(Default)]
pub struct Memo {
    pub(crate) members: Cache<(Type, Name, Rules), Option<Member>>,
    /// The type of a member that may mention `this`, for the type of an object.
    pub(crate) bound_members: Cache<(Type, Type, Rules), Type>,
    pub(crate) tags: Cache<Type, Option<crate::relation::Tag>>,
    /// The names of the members of the instances of each class.
    pub(crate) names: RefCell<FxHashMap<DeclId, Vec<Name>>>,
    pub(crate) keys: Cache<(Type, Rules), Type>,
    pub(crate) pairs: Cache<(Type, Type, Rules), Type>,
    pub(crate) verdicts: Cache<(Type, Type, Rules), bool>,
    pub(crate) iterated: Cache<(Type, bool, Rules), Option<Type>>,
    /// By the hash of their form, in front of the store, whose locks all threads contend for.
    recent: Cache<u64, Type>,
    bare_instances: Cache<DeclId, Type>,
    pub(crate) ancestors: RefCell<FxHashMap<(DeclId, DeclId), Option<Type>>>,
    pub(crate) landings: RefCell<FxHashMap<(DeclId, Name, Rules), Option<Member>>>,
    pub(crate) expansions: Expansions,
    pub(crate) questions: crate::relation::Questions,
}

impl Memo {
    /// Runs `work` as if no expansion were under way, so that its answer does not depend on who
    /// asked for it.
    pub fn isolated<R>(&self, work: impl FnOnce() -> R) -> R {
        let outer = self.questions.0.take();
        let result = self.expansions.isolated(work);
        self.questions.0.replace(outer);
        result
    }
}

/// The type graph as one thread sees it under one set of rules.
#[derive(Clone, Copy)]
pub struct Graph<'a> {
    pub(crate) store: &'a TypeStore,
    pub(crate) declarations: &'a dyn Declarations,
    pub(crate) memo: &'a Memo,
    /// The rules of the file that is asking.
    pub rules: Rules,
}

impl<'a> Graph<'a> {
    /// A view of `store`.
    pub fn new(
        store: &'a TypeStore,
        declarations: &'a dyn Declarations,
        memo: &'a Memo,
        rules: Rules,
    ) -> Self {
        Self { store, declarations, memo, rules }
    }

    /// The form of `ty`. Pass a type that came out of another through [`Graph::expand`] first.
    #[inline]
    pub fn kind(self, ty: Type) -> &'a TypeKind {
        &self.store.entry(ty).kind
    }

    /// The type of the form `kind`.
    pub fn make(self, kind: TypeKind) -> Type {
        match kind {
            TypeKind::Union(members) => self.union(members),
            TypeKind::Intersection(members) => self.intersection(members),
            TypeKind::Object(object) => self.object(object),
            _ => self.intern(kind),
        }
    }

    /// The type of `kind`, which is in its normal form.
    pub(crate) fn intern(self, kind: TypeKind) -> Type {
        let hash = kind.hash_of_form();
        if let Some(known) = self.memo.recent.get(hash).filter(|&it| *self.kind(it) == kind) {
            return known;
        }
        let ty = self.store.intern(kind, hash);
        self.memo.recent.set(hash, ty);
        ty
    }

    /// The type of objects like `object`.
    pub fn object(self, mut object: ObjectType) -> Type {
        object.properties.reverse();
        object.properties.sort_by_key(|property| property.name);
        object.properties.dedup_by_key(|property| property.name);
        self.intern(TypeKind::Object(object))
    }

    /// The type of functions like `signature`.
    pub fn function(self, signature: Signature) -> Type {
        self.intern(TypeKind::Function(signature))
    }

    /// The written type of exactly `value`.
    pub fn literal(self, value: Literal) -> Type {
        self.make(TypeKind::Literal { value, is_fresh: false })
    }

    /// An instance of `class`. Arguments that are missing are unknown, and extra ones are dropped.
    pub fn instance(self, class: DeclId, arguments: &[Type]) -> Type {
        let make = || {
            let padded = arguments.iter().copied().chain(std::iter::repeat(Type::UNKNOWN));
            self.intern(TypeKind::Instance(
                class,
                padded.take(self.class(class).parameters.len()).collect(),
            ))
        };
        match arguments {
            [] | [Type::UNKNOWN] => {
                self.memo.bare_instances.get_or(class, make, || self.may_remember())
            }
            _ => make(),
        }
    }

    /// Whether what is worked out now is final: no cycle is open around it.
    #[inline]
    pub(crate) fn may_remember(self) -> bool {
        self.memo.expansions.is_settled() && self.declarations.is_settled()
    }

    /// An instance of one of the language's own classes.
    pub fn built_in(self, class: BuiltInClass, arguments: &[Type]) -> Type {
        self.declarations.built_in(class).map_or(Type::UNKNOWN, |id| self.instance(id, arguments))
    }

    /// The result of a function that gives none.
    pub fn void(self) -> Type {
        if self.rules.has(Rules::VOID_IS_A_TYPE) { Type::VOID } else { Type::UNDEFINED }
    }

    /// `Array<element>`
    pub fn array(self, element: Type) -> Type {
        self.built_in(BuiltInClass::Array, &[element])
    }

    /// Whether `id` is the built-in `class`.
    pub fn is_built_in(self, id: DeclId, class: BuiltInClass) -> bool {
        self.declarations.built_in(class) == Some(id)
    }

    /// The arguments of `ty` if it is an instance of exactly the built-in `class`.
    pub fn as_built_in(self, ty: Type, class: BuiltInClass) -> Option<&'a [Type]> {
        match self.kind(ty) {
            TypeKind::Instance(id, arguments) if self.is_built_in(*id, class) => Some(arguments),
            _ => None,
        }
    }

    /// The class or interface `id`.
    pub fn class(self, id: DeclId) -> &'a Class {
        self.declarations.class(id)
    }

    /// The class that `ty` is an instance of.
    pub fn class_of(self, ty: Type) -> Option<DeclId> {
        match self.kind(ty) {
            TypeKind::Instance(class, _) => Some(*class),
            _ => None,
        }
    }

    /// The name of a class, enum or typedef.
    pub fn name(self, id: DeclId) -> String {
        self.declarations.name(id)
    }

    /// The type of the elements of the enum `id`.
    pub fn enum_element(self, id: DeclId) -> Type {
        self.expand(self.declarations.enum_element(id))
    }

    /// The signature of `ty`, if it is one function.
    pub fn signature(self, ty: Type) -> Option<&'a Signature> {
        match self.kind(ty) {
            TypeKind::Function(signature) => Some(signature),
            _ => None,
        }
    }

    /// Whether a type parameter occurs in `ty`.
    #[inline]
    pub fn is_generic(self, ty: Type) -> bool {
        ty.is_generic()
    }

    /// Whether nothing can be said about a value of type `ty`.
    pub fn is_unknown(self, ty: Type) -> bool {
        match self.kind(ty) {
            TypeKind::Unknown => true,
            TypeKind::Parameter(_) => {
                ty == Type::PENDING
                    || ty == Type::THIS
                    || self.rules.has(Rules::PARAMETERS_ARE_UNKNOWN) && self.bound(ty).is_none()
            }
            TypeKind::Instance(class, _) | TypeKind::Prototype(class) => {
                self.class(*class).is(ClassFlags::UNKNOWN_BASE)
            }
            _ => false,
        }
    }

    /// Whether every value of `ty`, which is not a union, is an object or a function.
    pub fn is_object(self, ty: Type) -> bool {
        use TypeKind::*;
        match self.kind(ty) {
            Instance(..) | Prototype(_) | Constructor(_) | EnumObject(_) => true,
            Object(_) | Function(_) | Tuple(_) | ReadonlyTuple(_) => true,
            Computed(crate::Computation::Mapped(_), _) => true,
            Intersection(parts) => {
                parts.iter().any(|&it| self.is_object(it))
                    && parts.iter().all(|&it| {
                        self.is_object(it) || self.is_generic(it) || self.expand(it) != it
                    })
            }
            _ => false,
        }
    }

    /// `ty` with literals, enums and type parameters replaced by the types of their values.
    pub fn base(self, ty: Type) -> Type {
        self.map_union(ty, |member| match self.kind(member) {
            TypeKind::Literal { value, .. } => value.primitive(),
            TypeKind::Enum(id) => with_stack(|| self.base(self.enum_element(*id))),
            TypeKind::Parameter(_) => self.bound(member).map_or(member, |bound| self.base(bound)),
            TypeKind::Computed(..) if self.is_text_pattern(member) => Type::STRING,
            TypeKind::Operator(..) | TypeKind::Computed(..)
                if self.rules.has(Rules::SYMBOLIC_OPERATORS) =>
            {
                match self.base_constraint(member) {
                    Type::ALL => member,
                    constraint if constraint == member => member,
                    constraint => self.base(constraint),
                }
            }
            TypeKind::Intersection(parts) => {
                let mut bases =
                    parts.iter().filter(|&&it| !self.is_variable(it)).map(|&part| self.base(part));
                bases.find(|&it| !self.is_object(it) && !self.is_generic(it)).unwrap_or(member)
            }
            _ => member,
        })
    }

    /// `ty` as a variable takes it: with fresh literals replaced by their primitives.
    pub fn widen(self, ty: Type) -> Type {
        if self.rules.has(Rules::LITERALS_STAY_AND_TAKE_ANY) {
            return ty;
        }
        self.map_union(ty, |member| match self.kind(member) {
            TypeKind::Literal { value, is_fresh: true } => value.primitive(),
            _ => member,
        })
    }

    /// `ty` with its literals fixed, so that they never widen.
    pub fn regular(self, ty: Type) -> Type {
        self.map_union(ty, |member| match self.kind(member) {
            TypeKind::Literal { value, is_fresh: true } => self.literal(*value),
            _ => member,
        })
    }
}
