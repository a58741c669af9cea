//! Interning: one id for each distinct type, shared by all threads.

use std::cell::Cell;
use std::hash::{BuildHasher, Hash, Hasher};

use dashmap::DashMap;
use rustc_hash::{FxBuildHasher, FxHasher};

use crate::parameters::Copy as ParameterCopy;
use crate::relation::Measure;
use crate::relation::Pair;
use crate::{Computation, DeclId, Deferred, Literal, Param, Rules, Type, TypeKind, TypeParameter};

/// The types that exist before any other, in the order of their ids.
const FIXED: [TypeKind; 12] = [
    TypeKind::Unknown,
    TypeKind::All,
    TypeKind::Never,
    TypeKind::Null,
    TypeKind::Undefined,
    TypeKind::Boolean,
    TypeKind::Number,
    TypeKind::String,
    TypeKind::BigInt,
    TypeKind::Symbol,
    TypeKind::Literal { value: Literal::Boolean(true), is_fresh: false },
    TypeKind::Literal { value: Literal::Boolean(false), is_fresh: false },
];

#[expect(missing_docs, reason = "each is the type of the `TypeKind` or the value of that name")]
impl Type {
    pub const UNKNOWN: Self = Self(0);
    pub const ALL: Self = Self(1);
    pub const NEVER: Self = Self(2);
    pub const NULL: Self = Self(3);
    pub const UNDEFINED: Self = Self(4);
    pub const BOOLEAN: Self = Self(5);
    pub const NUMBER: Self = Self(6);
    pub const STRING: Self = Self(7);
    pub const BIGINT: Self = Self(8);
    pub const SYMBOL: Self = Self(9);
    pub(crate) const TRUE: Self = Self(10);
    pub(crate) const FALSE: Self = Self(11);

    /// The type `this` in a member of a class or interface. Reading the member puts the type of its
    /// object in its place.
    pub const THIS: Self = Self(12 | Self::GENERIC);
    /// What inference has yet to find. It fits everywhere, and nothing is inferred from it.
    pub const PENDING: Self = Self(13 | Self::GENERIC);
    /// Two type parameters, the first bounded by the second, with which variance is measured.
    pub(crate) const LESSER: Self = Self(14 | Self::GENERIC);
    pub(crate) const GREATER: Self = Self(15 | Self::GENERIC);

    pub const VOID: Self = Self(16);

    /// Whether it is `undefined` or `void`.
    pub fn is_undefined(self) -> bool {
        self == Self::UNDEFINED || self == Self::VOID
    }

    /// Whether it is `null`, `undefined` or `void`.
    pub fn is_nullish(self) -> bool {
        self == Self::NULL || self.is_undefined()
    }
}

/// What is asked most often is kept in the top bits of the id, where asking touches no memory.
impl Type {
    const UNION: u32 = 1 << 31;
    /// A type parameter occurs anywhere in it.
    const GENERIC: u32 = 1 << 30;
    /// It, or a member of it, has yet to be worked out.
    const DEFERRED: u32 = 1 << 29;

    pub(crate) fn is_union(self) -> bool {
        self.0 & Self::UNION != 0
    }

    pub(crate) fn is_generic(self) -> bool {
        self.0 & Self::GENERIC != 0
    }

    pub(crate) fn is_deferred(self) -> bool {
        self.0 & Self::DEFERRED != 0
    }

    /// The id as a number, for compact storage within one run.
    pub fn to_bits(self) -> u32 {
        self.0
    }

    /// The inverse of [`Type::to_bits`].
    pub fn from_bits(bits: u32) -> Self {
        Self(bits)
    }
}

#[derive(Debug)]
pub(crate) struct Entry {
    pub(crate) kind: TypeKind,
    /// A hash of the structure. Unlike the id, it is the same in every run.
    pub(crate) fingerprint: u64,
    /// The same hash without the number that each declaration has in its file, and the sum of those
    /// numbers. An edit shifts them, which changes a hash but not which of two is the larger.
    pub(crate) rank: (u64, u32),
    /// How deeply other types are nested in it.
    pub(crate) height: u32,
}

/// The measures of a class, and whether they rest on no assumption about another.
type Measured = (Box<[Measure]>, bool);

/// All types of one run.
#[derive(Debug)]
pub struct TypeStore {
    entries: boxcar::Vec<Entry>,
    /// By the hash of their form. Where two forms have one hash, the later takes the next number.
    ids: DashMap<u64, Type, FxBuildHasher>,
    /// The verdicts of the relation. Large classes are compared once, not once in each file.
    pub(crate) relations: DashMap<Pair, bool, FxBuildHasher>,
    pub(crate) variances: DashMap<(DeclId, Rules), Measured, FxBuildHasher>,
    /// The mapped type that each [`crate::ObjectFlags::MAPPED`] object comes from.
    pub(crate) mapped_origins: DashMap<Type, Type, FxBuildHasher>,
    pub(crate) copies: DashMap<DeclId, ParameterCopy, FxBuildHasher>,
    file_order: Box<[u32]>,
}

impl Default for TypeStore {
    fn default() -> Self {
        Self::with_file_order(Box::default())
    }
}

impl TypeStore {
    /// A store for declarations whose ids have the number of a file in their upper half, where
    /// `file_order` has the position of each such file. Unions are sorted by that position, since
    /// the number depends on the edits that led to the program.
    pub fn with_file_order(file_order: Box<[u32]>) -> Self {
        let store = Self {
            entries: boxcar::Vec::new(),
            ids: DashMap::default(),
            relations: DashMap::default(),
            variances: DashMap::default(),
            mapped_origins: DashMap::default(),
            copies: DashMap::default(),
            file_order,
        };
        let markers = ["this", "…", "lesser", "greater"].map(|name| {
            TypeKind::Parameter(TypeParameter { declaration: DeclId(u64::MAX), name: name.into() })
        });
        for kind in FIXED.into_iter().chain(markers).chain([TypeKind::Void]) {
            let hash = kind.hash_of_form();
            store.intern(kind, hash);
        }
        store
    }

    /// The id that `id` has when files are numbered in order.
    fn in_order(&self, id: DeclId) -> DeclId {
        let position = self.file_order.get((id.0 >> 32) as usize);
        position.map_or(id, |&it| DeclId(u64::from(it) << 32 | u64::from(id.0 as u32)))
    }

    #[inline]
    pub(crate) fn entry(&self, ty: Type) -> &Entry {
        &self.entries[(ty.0 & (Type::DEFERRED - 1)) as usize]
    }

    /// The type of the form `kind`, whose hash is `hash`.
    pub(crate) fn intern(&self, kind: TypeKind, mut hash: u64) -> Type {
        loop {
            let known = self.ids.get(&hash).map(|known| *known);
            let known = match known.ok_or_else(|| self.ids.entry(hash)) {
                Ok(known) => known,
                Err(dashmap::Entry::Occupied(entry)) => *entry.get(),
                Err(dashmap::Entry::Vacant(entry)) => return *entry.insert(self.add(kind)),
            };
            if self.entry(known).kind == kind {
                return known;
            }
            hash = hash.wrapping_add(1);
        }
    }

    fn add(&self, kind: TypeKind) -> Type {
        let has_spread = |params: &[Param]| {
            let mut deferred = params.iter().filter(|it| it.ty.is_deferred());
            deferred.any(|it| {
                matches!(self.entry(it.ty).kind, TypeKind::Computed(Computation::Spread, _))
            })
        };
        let is_function = |it: &Type| matches!(self.entry(*it).kind, TypeKind::Function(_));
        let (mut flags, inherited) = match &kind {
            TypeKind::Parameter(_) => (Type::GENERIC, 0),
            TypeKind::Deferred(..) | TypeKind::Operator(..) | TypeKind::Computed(..) => {
                (Type::DEFERRED, Type::GENERIC)
            }
            TypeKind::Tuple(it) | TypeKind::ReadonlyTuple(it) if has_spread(it) => {
                (Type::DEFERRED, Type::GENERIC)
            }
            TypeKind::Function(it) if has_spread(&it.params) => (Type::DEFERRED, Type::GENERIC),
            // Its parts may turn out to exclude each other.
            TypeKind::Intersection(parts) if !parts.iter().all(is_function) => {
                (Type::DEFERRED, Type::GENERIC)
            }
            TypeKind::Union(_) => (Type::UNION, Type::GENERIC | Type::DEFERRED),
            TypeKind::Intersection(_) => (0, Type::GENERIC | Type::DEFERRED),
            _ => (0, Type::GENERIC),
        };
        let (mut hasher, mut height) = (FxHasher::default(), 0);
        kind.for_each_child(|child| {
            height = height.max(self.entry(child).height + 1);
            flags |= child.0 & inherited;
            hasher.write_u64(self.entry(child).fingerprint);
        });
        if let TypeKind::Computed(computation, _) = &kind {
            std::mem::discriminant(computation).hash(&mut hasher);
            computation.for_each_part(|part| hasher.write_u64(self.entry(part).fingerprint));
        }
        hash_own_data(&kind, |id| self.in_order(id), &mut hasher);
        let (fingerprint, rank) = (hasher.finish(), self.rank(&kind));
        Type(flags | self.entries.push(Entry { kind, fingerprint, rank, height }) as u32)
    }

    fn rank(&self, kind: &TypeKind) -> (u64, u32) {
        let (mut hasher, sum) = (FxHasher::default(), Cell::new(0u32));
        let add = |number| sum.set(sum.get().wrapping_add(number));
        kind.for_each_child(|child| {
            let (hash, numbers) = self.entry(child).rank;
            hasher.write_u64(hash);
            add(numbers);
        });
        let only_file = |id: DeclId| match self.file_order.get((id.0 >> 32) as usize) {
            Some(&position) => {
                add(id.0 as u32);
                DeclId(u64::from(position) << 32)
            }
            None => DeclId(u64::MAX),
        };
        hash_own_data(kind, only_file, &mut hasher);
        (hasher.finish(), sum.get())
    }
}

/// Hashes what `kind` holds besides other types, with names by their text.
fn hash_own_data(kind: &TypeKind, in_order: impl Fn(DeclId) -> DeclId, hasher: &mut FxHasher) {
    std::mem::discriminant(kind).hash(hasher);
    match kind {
        TypeKind::Literal { value: Literal::String(text), is_fresh } => {
            (text.as_str(), is_fresh).hash(hasher)
        }
        TypeKind::Literal { value: Literal::Symbol(id), is_fresh } => {
            (Literal::Symbol(in_order(*id)), is_fresh).hash(hasher)
        }
        TypeKind::Literal { value, is_fresh } => (value, is_fresh).hash(hasher),
        TypeKind::Instance(id, _)
        | TypeKind::Prototype(id)
        | TypeKind::Constructor(id)
        | TypeKind::Enum(id)
        | TypeKind::EnumObject(id) => in_order(*id).hash(hasher),
        TypeKind::Object(object) => {
            (object.origin.map(in_order), object.flags).hash(hasher);
            object.properties.iter().for_each(|it| (it.name.as_str(), it.flags).hash(hasher));
        }
        TypeKind::Function(it) => {
            (it.origin.map(in_order), it.flags, it.this.is_some(), it.constructs.is_some())
                .hash(hasher);
            (it.type_parameters.len(), it.predicate.map(|it| (it.subject, it.asserts)))
                .hash(hasher);
            it.params.iter().for_each(|param| param.kind.hash(hasher));
        }
        TypeKind::Computed(Computation::Utility(utility), _) => utility.hash(hasher),
        TypeKind::Computed(Computation::Cased(casing), _) => casing.hash(hasher),
        TypeKind::Tuple(elements) | TypeKind::ReadonlyTuple(elements) => {
            elements.iter().for_each(|element| element.kind.hash(hasher))
        }
        TypeKind::Parameter(parameter) => in_order(parameter.declaration).hash(hasher),
        TypeKind::Deferred(Deferred::Alias(id), _) => Deferred::Alias(in_order(*id)).hash(hasher),
        TypeKind::Deferred(Deferred::Result(id), _) => Deferred::Result(in_order(*id)).hash(hasher),
        TypeKind::Operator(operator, _) => operator.hash(hasher),
        _ => {}
    }
}

impl TypeKind {
    /// Hashes all that it holds besides other types and declarations.
    pub fn hash_shape(&self, hasher: &mut FxHasher) {
        hash_own_data(self, |_| DeclId(0), hasher);
    }

    /// What the store files it under.
    pub(crate) fn hash_of_form(&self) -> u64 {
        FxBuildHasher.hash_one(self)
    }
}
