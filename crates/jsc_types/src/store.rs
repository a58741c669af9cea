//! Interning: one id for each distinct type, shared by all threads.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use dashmap::DashMap;
use rustc_hash::{FxBuildHasher, FxHasher};

use crate::relation::Pair;
use crate::{Literal, Type, TypeKind};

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
    pub const TRUE: Self = Self(10);
    pub const FALSE: Self = Self(11);

    /// Whether it is `null` or `undefined`.
    pub fn is_nullish(self) -> bool {
        self == Self::NULL || self == Self::UNDEFINED
    }
}

#[derive(Debug)]
pub(crate) struct Entry {
    pub(crate) kind: Arc<TypeKind>,
    /// A hash of the structure. Unlike the id, it is the same in every run.
    pub(crate) fingerprint: u64,
    /// Whether a type parameter occurs anywhere in it.
    pub(crate) is_generic: bool,
    /// Whether it, or a member of it, has yet to be worked out.
    pub(crate) is_deferred: bool,
}

/// All types of one run.
#[derive(Debug)]
pub struct TypeStore {
    entries: boxcar::Vec<Entry>,
    ids: DashMap<Arc<TypeKind>, Type, FxBuildHasher>,
    /// The verdicts of the relation. Large classes are compared once, not once in each file.
    pub(crate) relations: DashMap<Pair, bool, FxBuildHasher>,
}

impl Default for TypeStore {
    fn default() -> Self {
        let store = Self {
            entries: boxcar::Vec::new(),
            ids: DashMap::default(),
            relations: DashMap::default(),
        };
        for kind in FIXED {
            store.intern(kind);
        }
        store
    }
}

impl TypeStore {
    #[inline]
    pub(crate) fn entry(&self, ty: Type) -> &Entry {
        &self.entries[ty.0 as usize]
    }

    pub(crate) fn intern(&self, kind: TypeKind) -> Type {
        if let Some(known) = self.ids.get(&kind) {
            return *known;
        }
        let entry = self.describe(kind);
        *self.ids.entry(entry.kind.clone()).or_insert_with(|| Type(self.entries.push(entry) as u32))
    }

    fn describe(&self, kind: TypeKind) -> Entry {
        let mut is_generic = matches!(kind, TypeKind::Parameter(_));
        let mut is_deferred = matches!(kind, TypeKind::Deferred(..) | TypeKind::Operator(..));
        let is_flat = matches!(kind, TypeKind::Union(_) | TypeKind::Intersection(_));
        let mut hasher = FxHasher::default();
        kind.for_each_child(|child| {
            let child = self.entry(child);
            is_generic |= child.is_generic;
            is_deferred |= is_flat && child.is_deferred;
            hasher.write_u64(child.fingerprint);
        });
        hash_own_data(&kind, &mut hasher);
        Entry { kind: Arc::new(kind), fingerprint: hasher.finish(), is_generic, is_deferred }
    }
}

/// Hashes what `kind` holds besides other types, with names by their text.
fn hash_own_data(kind: &TypeKind, hasher: &mut FxHasher) {
    std::mem::discriminant(kind).hash(hasher);
    match kind {
        TypeKind::Literal { value: Literal::String(text), is_fresh } => {
            (text.as_str(), is_fresh).hash(hasher)
        }
        TypeKind::Literal { value, is_fresh } => (value, is_fresh).hash(hasher),
        TypeKind::Instance(id, _)
        | TypeKind::Prototype(id)
        | TypeKind::Constructor(id)
        | TypeKind::Enum(id)
        | TypeKind::EnumObject(id) => id.hash(hasher),
        TypeKind::Object(object) => {
            (object.origin, object.flags).hash(hasher);
            object.properties.iter().for_each(|it| (it.name.as_str(), it.flags).hash(hasher));
        }
        TypeKind::Function(it) => {
            (it.origin, it.flags, it.this.is_some(), it.constructs.is_some()).hash(hasher);
            (it.type_parameters.len(), it.predicate.map(|it| (it.subject, it.asserts)))
                .hash(hasher);
            it.params.iter().for_each(|param| param.kind.hash(hasher));
        }
        TypeKind::Tuple(elements) => elements.iter().for_each(|element| element.kind.hash(hasher)),
        TypeKind::Parameter(parameter) => parameter.declaration.hash(hasher),
        TypeKind::Deferred(deferred, _) => deferred.hash(hasher),
        TypeKind::Operator(operator, _) => operator.hash(hasher),
        _ => {}
    }
}
