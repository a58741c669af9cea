//! A number that stands for a type, and that can be compared with one from another database.

use std::hash::{BuildHasher, Hash, Hasher};

use jsc_diagnostics::{FileId, with_stack};
use jsc_hir::SymbolId;
use jsc_types::{DeclId, Deferred, Graph, Literal, Type, TypeKind};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHasher};

use crate::{Lowering, symbol_id};

/// A type with more parts than this has no digest.
const PART_LIMIT: usize = 2000;

impl Lowering<'_> {
    /// A hash of the structure of `ty` and of the results that are inferred for it, under the rules
    /// of `file`. `key` gives what stands for each declaration in it. If one has none, neither has
    /// the type.
    pub fn digest(
        &self,
        file: FileId,
        ty: Type,
        key: &dyn Fn(SymbolId) -> Option<u64>,
    ) -> Option<u64> {
        Digester { graph: self.graph(file), key, known: FxHashMap::default() }.of(ty)
    }

    /// A hash of what is found by a search of all files' code, and may bear on any file.
    pub fn digest_of_searches(&self) -> u64 {
        let given = self.database.given_string_forms.get_or_init(|| self.given_string_forms());
        // An object that stays in its function concerns no other file.
        let shared =
            given.iter().filter(|&&it| !self.program.is_local(it) || self.definition(it).is_some());
        shared.map(|&it| self.hash_of_name(it)).fold(0, u64::wrapping_add)
    }

    fn hash_of_name(&self, symbol: SymbolId) -> u64 {
        FxBuildHasher.hash_one((symbol.file(), self.program.qualified_name(symbol)))
    }

    /// A key for [`Lowering::digest`] that edits do not change: the file and the dotted name. What is
    /// local to a function has none.
    pub fn key_by_name(&self, symbol: SymbolId) -> Option<u64> {
        match self.program.is_local(symbol) {
            // A function without members is no more than its signature.
            true => is_plain_function(self.program.symbol(symbol)).then_some(0),
            false => Some(self.hash_of_name(symbol)),
        }
    }
}

/// Whether `symbol` is a function that has no name, no annotation and no members.
pub fn is_plain_function(symbol: &jsc_hir::Symbol) -> bool {
    use jsc_hir::{DeclarationKind, Slot};
    symbol.slot == Slot::Anonymous
        && symbol.member(Slot::Instance).is_none()
        && matches!(&symbol.declarations[..], [it] if matches!(it.kind, DeclarationKind::Function(_)) && it.doc.is_none())
}

struct Digester<'a> {
    graph: Graph<'a>,
    key: &'a dyn Fn(SymbolId) -> Option<u64>,
    /// Zero while a type is being worked on, which ends a type that holds itself.
    known: FxHashMap<Type, u64>,
}

impl Digester<'_> {
    fn of(&mut self, ty: Type) -> Option<u64> {
        if let Some(&known) = self.known.get(&ty) {
            return Some(known);
        }
        if self.known.len() == PART_LIMIT {
            return None;
        }
        self.known.insert(ty, 0);
        let digest = with_stack(|| self.work_out(ty))?;
        self.known.insert(ty, digest);
        Some(digest)
    }

    fn work_out(&mut self, ty: Type) -> Option<u64> {
        let (graph, mut hasher) = (self.graph, FxHasher::default());
        let kind = graph.kind(ty);
        let mut parts = Vec::new();
        kind.for_each_child(|part| parts.push(part));
        let declaration: Option<DeclId> = match kind {
            TypeKind::Deferred(Deferred::Result(_), _) => return self.of(graph.expand(ty)),
            // It is known by its place, which an edit moves.
            TypeKind::Literal { value: Literal::Symbol(_), .. } => return None,
            TypeKind::Parameter(parameter) => {
                parameter.name.as_str().hash(&mut hasher);
                parts.extend(graph.bound(ty));
                None
            }
            TypeKind::Instance(id, _)
            | TypeKind::Prototype(id)
            | TypeKind::Constructor(id)
            | TypeKind::Enum(id)
            | TypeKind::EnumObject(id)
            | TypeKind::Deferred(Deferred::Alias(id), _) => Some(*id),
            TypeKind::Computed(computation, _) => {
                std::mem::discriminant(computation).hash(&mut hasher);
                computation.for_each_part(|part| parts.push(part));
                None
            }
            TypeKind::Object(object) => object.origin,
            TypeKind::Function(signature) => signature.origin,
            _ => None,
        };
        kind.hash_shape(&mut hasher);
        if let Some(id) = declaration {
            hasher.write_u64((self.key)(symbol_id(id))?);
        }
        let mut parts: Vec<u64> = parts.into_iter().map(|it| self.of(it)).collect::<Option<_>>()?;
        // The order of a union follows the ids of its declarations.
        if matches!(kind, TypeKind::Union(_)) {
            parts.sort_unstable();
        }
        parts.hash(&mut hasher);
        Some(hasher.finish())
    }
}
