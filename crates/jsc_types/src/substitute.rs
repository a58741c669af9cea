//! Replacing type parameters by their arguments.

use jsc_diagnostics::with_stack;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::{DeclId, Graph, Rules, Signature, Type, TypeKind};

/// Below this depth a type is walked as a tree. Deeper parts are remembered, since a type that
/// doubles at each level is small only as a graph.
const UNSHARED_DEPTH: usize = 4;

/// Type parameters and what stands for each.
#[derive(Clone, Debug, Default)]
pub struct Substitution(SmallVec<[(Type, Type); 4]>);

impl Substitution {
    /// Pairs `parameters` with `arguments`; those left over become unknown.
    pub fn new(parameters: &[Type], arguments: &[Type]) -> Self {
        let arguments = arguments.iter().copied().chain(std::iter::repeat(Type::UNKNOWN));
        Self(parameters.iter().copied().zip(arguments).collect())
    }

    /// What stands for `parameter`.
    pub fn get(&self, parameter: Type) -> Option<Type> {
        self.0.iter().rev().find(|(it, _)| *it == parameter).map(|(_, argument)| *argument)
    }

    /// Lets `argument` stand for `parameter`, in place of anything that did.
    pub fn set(&mut self, parameter: Type, argument: Type) {
        self.0.push((parameter, argument));
    }

    /// A copy in which `argument` stands for `parameter`.
    #[must_use]
    pub(crate) fn with(&self, parameter: Type, argument: Type) -> Self {
        let mut copy = self.clone();
        copy.set(parameter, argument);
        copy
    }

    pub(crate) fn pairs(&self) -> impl Iterator<Item = (Type, Type)> {
        self.0.iter().copied()
    }
}

impl Graph<'_> {
    /// `ty` with `substitution` applied throughout.
    pub fn substitute(self, ty: Type, substitution: &Substitution) -> Type {
        if !ty.is_generic() || substitution.pairs().all(|(old, new)| old == new) {
            return ty;
        }
        self.substitute_at(ty, substitution, 0, &mut FxHashMap::default())
    }

    fn substitute_at(
        self,
        ty: Type,
        substitution: &Substitution,
        depth: usize,
        done: &mut FxHashMap<Type, Type>,
    ) -> Type {
        if !self.is_generic(ty) {
            return ty;
        }
        let kind = self.kind(ty);
        if let TypeKind::Parameter(_) = kind {
            return substitution.get(ty).unwrap_or(ty);
        }
        if let Some(&known) = done.get(&ty) {
            return known;
        }
        if let TypeKind::Function(signature) = kind
            && let Some(copied) = self.with_own_parameters_copied(signature, substitution)
        {
            done.insert(ty, copied);
            return copied;
        }
        let mut mapped = with_stack(|| {
            kind.map_children(|it| self.substitute_at(it, substitution, depth + 1, done))
        });
        if let TypeKind::Function(signature) = &mut mapped {
            let is_free =
                |parameter: &Type| substitution.get(*parameter).is_none_or(|it| it == *parameter);
            signature.type_parameters.retain(is_free);
        }
        let result = if mapped == *kind { ty } else { self.make(mapped) };
        if depth >= UNSHARED_DEPTH {
            done.insert(ty, result);
        }
        result
    }

    fn with_own_parameters_copied(
        self,
        signature: &Signature,
        substitution: &Substitution,
    ) -> Option<Type> {
        let own = &signature.type_parameters;
        if own.is_empty()
            || !self.rules.has(Rules::BOUNDS_FOLLOW_ARGUMENTS)
            || own.iter().any(|&it| substitution.get(it).is_some())
            || !self.needs_copies(own, substitution)
        {
            return None;
        }
        let whole = self.with_copies(own, substitution);
        let type_parameters = own.iter().filter_map(|&it| whole.get(it)).collect();
        let copied = Signature { type_parameters, ..signature.clone() };
        let kind = TypeKind::Function(copied);
        Some(self.make(with_stack(|| kind.map_children(|it| self.substitute(it, &whole)))))
    }

    /// `ty`, which is written in terms of the parameters of `class`, for an instance with
    /// `arguments`.
    pub fn instantiate(self, ty: Type, class: DeclId, arguments: &[Type]) -> Type {
        if !self.is_generic(ty) {
            return ty;
        }
        self.substitute(ty, &Substitution::new(&self.class(class).parameters, arguments))
    }

    /// `signature` with its own type parameters made unknown.
    pub fn erase(self, signature: &Signature) -> Signature {
        if signature.type_parameters.is_empty() {
            return signature.clone();
        }
        self.substitute_signature(signature, &Substitution::new(&signature.type_parameters, &[]))
    }

    /// `signature` with `substitution` applied, and with no type parameters of its own left.
    pub fn substitute_signature(
        self,
        signature: &Signature,
        substitution: &Substitution,
    ) -> Signature {
        let plain = Signature { type_parameters: Vec::new(), ..signature.clone() };
        match TypeKind::Function(plain).map_children(|it| self.substitute(it, substitution)) {
            TypeKind::Function(it)
                if it.params.iter().any(|&it| self.spread_operand(it).is_some()) =>
            {
                Signature { params: self.flatten(&it.params), ..it }
            }
            TypeKind::Function(substituted) => substituted,
            _ => unreachable!("mapping keeps the form"),
        }
    }
}
