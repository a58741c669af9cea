//! Type parameters: their bounds and defaults, and the copies that instantiation makes.
//!
//! In `Array<number>`, the `S` of `filter<S extends T>` is bounded by `number`. So substituting into
//! a generic signature gives it copies of its own parameters, which remember the substitution.

use std::hash::Hasher;

use rustc_hash::{FxHashSet, FxHasher};

use crate::{DeclId, Graph, Substitution, Type, TypeKind, TypeParameter};

/// The ids of copies have this bit, and not the one below it, which keeps them apart from the ids
/// of declarations and of markers.
const COPY: u64 = 1 << 63;

/// What a copy of a type parameter is made from.
#[derive(Clone, Debug)]
pub(crate) struct Copy {
    original: Type,
    /// What stands for the parameters around it.
    outer: Substitution,
    /// The parameters that were copied together with it.
    siblings: Box<[Type]>,
}

impl Graph<'_> {
    /// The bound of `ty`, if it is a type parameter with one.
    pub fn bound(self, ty: Type) -> Option<Type> {
        if ty == Type::LESSER {
            return Some(Type::GREATER);
        }
        self.written_part(ty, &|it| self.declarations.bound(it)).map(|bound| self.expand(bound))
    }

    /// The default of `ty`, if it is a type parameter with one.
    pub fn default_of(self, ty: Type) -> Option<Type> {
        self.written_part(ty, &|it| self.declarations.default_of(it))
    }

    /// Whether `ty` is a type parameter that is marked `const`.
    pub fn is_const_parameter(self, ty: Type) -> bool {
        self.written_part(ty, &|it| self.declarations.is_const(it).then_some(Type::ALL)).is_some()
    }

    /// The bound of the type parameter `ty` as it is written, for a substitution to complete.
    pub fn unexpanded_bound(self, ty: Type) -> Option<Type> {
        self.written_part(ty, &|it| self.declarations.bound(it))
    }

    fn written_part(self, ty: Type, part: &dyn Fn(TypeParameter) -> Option<Type>) -> Option<Type> {
        let TypeKind::Parameter(parameter) = self.kind(ty) else { return None };
        if parameter.declaration.0 & COPY == 0 {
            return part(*parameter);
        }
        let copy = self.store.copies.get(&parameter.declaration)?.clone();
        let written = jsc_diagnostics::with_stack(|| self.written_part(copy.original, part))?;
        Some(self.substitute(written, &self.with_copies(&copy.siblings, &copy.outer)))
    }

    /// Whether the `own` parameters of a signature must be copied to apply `substitution` to it:
    /// because it changes their bounds or defaults, or may bring in these very parameters.
    pub(crate) fn needs_copies(self, own: &[Type], substitution: &Substitution) -> bool {
        let mentions_outer = |ty: Type| {
            self.any_parameter(ty, &mut |it| substitution.get(it).is_some_and(|new| new != it))
        };
        substitution
            .pairs()
            .any(|(old, new)| old != new && self.any_parameter(new, &mut |it| own.contains(&it)))
            || own.iter().any(|&it| {
                self.unexpanded_bound(it).into_iter().chain(self.default_of(it)).any(mentions_outer)
            })
    }

    /// `outer`, and a copy for each of `own`.
    pub(crate) fn with_copies(self, own: &[Type], outer: &Substitution) -> Substitution {
        let mut whole = outer.clone();
        own.iter().for_each(|&it| whole.set(it, self.copy_of(it, own, outer)));
        whole
    }

    fn copy_of(self, original: Type, siblings: &[Type], outer: &Substitution) -> Type {
        let TypeKind::Parameter(parameter) = self.kind(original) else { return original };
        // The id follows from the structure alone, since unions are sorted by it.
        let mut hasher = FxHasher::default();
        for ty in outer.pairs().flat_map(|(old, new)| [old, new]).chain([original]) {
            hasher.write_u64(self.store.entry(ty).fingerprint);
        }
        let mut id = hasher.finish() >> 3 | COPY;
        loop {
            let make = || Copy { original, outer: outer.clone(), siblings: siblings.into() };
            let known = self.store.copies.entry(DeclId(id)).or_insert_with(make);
            if known.original == original && known.outer.pairs().eq(outer.pairs()) {
                break;
            }
            id += 1;
        }
        self.intern(TypeKind::Parameter(TypeParameter { declaration: DeclId(id), ..*parameter }))
    }

    /// Whether `test` holds for a type parameter that occurs in `ty`, even as one of a function.
    pub(crate) fn any_parameter(self, ty: Type, test: &mut dyn FnMut(Type) -> bool) -> bool {
        if !ty.is_generic() {
            return false;
        }
        if let TypeKind::Parameter(_) = self.kind(ty) {
            return test(ty);
        }
        let (mut pending, mut seen) = (vec![ty], FxHashSet::default());
        while let Some(ty) = pending.pop() {
            match self.kind(ty) {
                TypeKind::Parameter(_) if test(ty) => return true,
                kind => kind.for_each_child(|it| {
                    if it.is_generic() && seen.insert(it) {
                        pending.push(it);
                    }
                }),
            }
        }
        false
    }

    /// Whether `parameter` occurs in `ty`.
    pub fn mentions(self, ty: Type, parameter: Type) -> bool {
        self.any_parameter(ty, &mut |it| it == parameter)
    }

    /// The type parameters that occur in `types` and are not those of a function in them, in an
    /// order that depends only on the types.
    pub(crate) fn free_parameters(self, types: &[Type]) -> Vec<Type> {
        let (mut pending, mut seen) = (types.to_vec(), FxHashSet::default());
        let (mut found, mut bound) = (Vec::new(), Vec::new());
        while let Some(ty) = pending.pop() {
            if !ty.is_generic() || !seen.insert(ty) {
                continue;
            }
            match self.kind(ty) {
                TypeKind::Parameter(_) => found.push(ty),
                TypeKind::Function(signature) => {
                    for &own in &signature.type_parameters {
                        bound.push(own);
                        pending.extend(
                            self.unexpanded_bound(own).into_iter().chain(self.default_of(own)),
                        );
                    }
                }
                _ => {}
            }
            self.kind(ty).for_each_child(|it| pending.push(it));
        }
        found.retain(|it| !bound.contains(it));
        found
    }
}
