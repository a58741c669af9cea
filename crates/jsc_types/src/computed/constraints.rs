//! What is known of a type that waits for a type argument.

use jsc_diagnostics::with_stack;

use super::Computation;
use crate::{Graph, Operator, Substitution, Type, TypeKind};

/// How many constraints may lead one to the next. One that is defined by itself says nothing.
const CHAIN_LIMIT: usize = 10;

impl Graph<'_> {
    /// Another spelling of `ty`, which is expanded, that shows more of what it is.
    pub fn simplify(self, ty: Type) -> Type {
        if !ty.is_deferred() {
            return ty;
        }
        match self.kind(ty) {
            TypeKind::Computed(Computation::NoInfer, operands)
            | TypeKind::Operator(Operator::Awaited, operands) => self.simplify(operands[0]),
            TypeKind::Operator(Operator::Indexed, operands) => {
                self.simplify_access(operands[0], operands[1]).unwrap_or(ty)
            }
            _ if let Some(it) = self.as_conditional(ty) => {
                let [then, otherwise] = [it.then, it.otherwise].map(|it| match self.kind(it) {
                    TypeKind::Deferred(..) | TypeKind::Computed(..) => it,
                    _ => self.expand(it),
                });
                let extends = self.expand(it.extends);
                let always =
                    || it.check == extends || extends == Type::ALL || extends == Type::UNKNOWN;
                match () {
                    _ if (then, otherwise) == (it.check, Type::NEVER) && always() => then,
                    _ if (then, otherwise) == (Type::NEVER, it.check) && always() => Type::NEVER,
                    _ if (then, otherwise) == (Type::NEVER, it.check) && extends == Type::NEVER => {
                        otherwise
                    }
                    _ => ty,
                }
            }
            _ => ty,
        }
    }

    fn simplify_access(self, object: Type, key: Type) -> Option<Type> {
        let access =
            |object, key| self.access(object, key).map(|it| with_stack(|| self.simplify(it)));
        let object = self.simplify(object);
        match self.kind(object) {
            _ if self.is_union(key) => Some(self.union(
                self.alternatives(key).map(|it| access(object, it)).collect::<Option<Vec<_>>>()?,
            )),
            TypeKind::Union(members) if !self.is_open(key) => Some(
                self.union(members.iter().map(|&it| access(it, key)).collect::<Option<Vec<_>>>()?),
            ),
            TypeKind::Intersection(parts)
                if !self.is_open(key) || parts.iter().all(|&it| self.as_mapped(it).is_some()) =>
            {
                let found: Vec<Type> = parts.iter().filter_map(|&it| access(it, key)).collect();
                (!found.is_empty()).then(|| self.intersection(found))
            }
            // `T & {}` has the properties of `T`.
            TypeKind::Intersection(parts)
                if let [only, empty] = parts[..]
                    && self.is_empty_object(empty) =>
            {
                access(only, key)
            }
            TypeKind::Tuple(elements) | TypeKind::ReadonlyTuple(elements)
                if self.base(key) == Type::NUMBER =>
            {
                Some(self.element_union(elements))
            }
            _ => {
                let origin = || self.store.mapped_origins.get(&object).map(|it| *it);
                let object = self
                    .has_object_flag(object, crate::ObjectFlags::MAPPED)
                    .then(origin)
                    .flatten()
                    .unwrap_or(object);
                let mapped = self.as_mapped(object).filter(|it| it.renamed.is_none())?;
                let value = self.mapped_value(&mapped, key);
                Some(if mapped.optional == Some(true) { self.or_undefined(value) } else { value })
            }
        }
    }

    /// A type that is one step nearer to being known and has all values of `ty`, if `ty` waits for
    /// a type argument and there is one.
    pub fn constraint(self, ty: Type) -> Option<Type> {
        self.constraint_within(ty, 0)
    }

    fn constraint_within(self, ty: Type, depth: usize) -> Option<Type> {
        let simpler = self.simplify(ty);
        if simpler != ty {
            return Some(simpler);
        }
        let base = |it| self.base_constraint_within(it, depth + 1);
        match self.kind(ty) {
            TypeKind::Parameter(_) => self.bound(ty),
            TypeKind::Operator(Operator::Keyof, _) => Some(self.any_key()),
            TypeKind::Operator(Operator::Indexed, operands) if depth < CHAIN_LIMIT => {
                let step = |it| {
                    self.map_union(it, |it| self.constraint_within(it, depth + 1).unwrap_or(it))
                };
                let (object, key) = (operands[0], operands[1]);
                let by_key = || {
                    Some(step(key)).filter(|&it| it != key).and_then(|it| self.access(object, it))
                };
                let by_object = || {
                    Some(step(object))
                        .filter(|&it| it != object)
                        .and_then(|it| self.access(it, key))
                };
                // Any key of an unknown object says less than any key of its bound.
                let found = if self.keyof_operand(key).is_some() {
                    by_object()
                } else {
                    by_key().or_else(by_object)
                };
                found.or_else(|| {
                    let object = base(object);
                    let keys = if self.keyof_operand(key).is_some() {
                        self.keys_of(object)
                    } else {
                        base(key)
                    };
                    self.access(object, keys).filter(|&it| it != ty && keys != Type::NEVER)
                })
            }
            TypeKind::Computed(Computation::Conditional(_), _) => {
                self.distributed_constraint(ty, depth).or_else(|| self.either_branch(ty))
            }
            TypeKind::Computed(Computation::Mapped(form), operands) => {
                let bases = operands.iter().zip(&form.parameters).map(|(&it, &parameter)| {
                    let decides_keys = self.mentions(form.written.keys, parameter);
                    match self.keyof_operand(it) {
                        _ if !decides_keys => it,
                        Some(object) => self.keys_of(base(object)),
                        None => base(it),
                    }
                });
                Some(self.expand(self.waiting(&Computation::Mapped(form.clone()), bases)))
                    .filter(|&it| it != ty)
            }
            TypeKind::Computed(
                computation @ (Computation::Template | Computation::Cased(_)),
                operands,
            ) => {
                let bases = operands
                    .iter()
                    .map(|&it| if base(it) == Type::ALL { Type::STRING } else { base(it) });
                Some(self.expand(self.waiting(computation, bases)))
                    .filter(|&it| it != ty)
                    .or(Some(Type::STRING))
            }
            _ => None,
        }
    }

    /// What a distributed conditional type gives for the constraint of the type that it tests.
    pub(crate) fn distributed_constraint(self, ty: Type, depth: usize) -> Option<Type> {
        let TypeKind::Computed(computation @ Computation::Conditional(form), operands) =
            self.kind(ty)
        else {
            return None;
        };
        let position = form.distributed().filter(|_| depth < CHAIN_LIMIT)?;
        let mut operands = operands.to_vec();
        let bound = self.constraint_within(operands[position], depth + 1)?;
        operands[position] = bound;
        let result = self.expand(self.waiting(computation, operands));
        // An argument that is narrower than the bound may take the other branch.
        let conditional = self.as_conditional(ty)?;
        let extends = self.expand(conditional.extends);
        let may_differ = conditional.inferred.is_empty()
            && self.alternatives(bound).any(|it| {
                !self.is_assignable(it, extends)
                    && self.alternatives(extends).any(|wanted| self.is_assignable(wanted, it))
            });
        (result != Type::NEVER && !may_differ).then_some(result)
    }

    /// The union of the branches of the conditional type `ty`.
    pub(crate) fn either_branch(self, ty: Type) -> Option<Type> {
        let it = self.as_conditional(ty)?;
        let bounds: Vec<Type> =
            it.inferred.iter().map(|&it| self.bound(it).unwrap_or(Type::UNKNOWN)).collect();
        let settle =
            |ty| self.expand(self.substitute(ty, &Substitution::new(&it.inferred, &bounds)));
        let (mut then, otherwise) = (settle(it.then), settle(it.otherwise));
        if then == it.check && settle(it.extends) != Type::UNKNOWN {
            then = self.intersection([then, settle(it.extends)]);
        }
        Some(if otherwise == Type::UNKNOWN { then } else { self.either(then, otherwise) })
    }

    /// The type of the values that `ty` may have, whatever the type arguments are.
    pub fn base_constraint(self, ty: Type) -> Type {
        if ty.is_generic() { self.base_constraint_within(self.expand(ty), 0) } else { ty }
    }

    fn base_constraint_within(self, ty: Type, depth: usize) -> Type {
        if !self.is_open(ty) {
            return ty;
        }
        let base = |it| with_stack(|| self.base_constraint_within(it, depth + 1));
        match self.kind(ty) {
            _ if depth >= CHAIN_LIMIT || self.is_unknown(ty) => Type::UNKNOWN,
            TypeKind::Union(_) => self.map_union(ty, base),
            TypeKind::Intersection(parts) => {
                // What a test has picked out of a bound takes the place of that bound.
                let is_implied = |bound: Type| {
                    self.is_union(bound)
                        && parts
                            .iter()
                            .any(|&it| !self.is_open(it) && self.is_assignable(it, bound))
                };
                let bases = parts
                    .iter()
                    .map(|&it| (it, base(it)))
                    .filter(|it| it.0 == it.1 || !is_implied(it.1));
                self.expand(self.intersection(bases.map(|it| it.1)))
            }
            TypeKind::Tuple(_) | TypeKind::ReadonlyTuple(_) => ty,
            _ => self.constraint_within(ty, depth).map_or(Type::ALL, base),
        }
    }
}
