//! Types that are worked out from others: conditional, mapped and template types, `keyof` and
//! indexed access.
//!
//! Substitution only replaces their operands. Expansion evaluates them, or leaves them as they are
//! while an operand is *open*: a type parameter, or something that waits for one.

mod conditional;
mod constraints;
mod keys;
mod mapped;
mod template;

use std::sync::Arc;

pub use conditional::Conditional;
pub use mapped::Mapped;
pub use template::Casing;

use crate::{Graph, Type, TypeKind};

/// What a [`TypeKind::Computed`] does with its operands.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Computation {
    /// The operands stand for the type parameters that it mentions.
    Conditional(Arc<Form<Conditional>>),
    /// The operands stand for the type parameters that it mentions.
    Mapped(Arc<Form<Mapped>>),
    /// The texts of the operands, one after the other.
    Template,
    /// The text of the operand, with the case of its letters changed.
    Cased(Casing),
    /// The operand, from which nothing is inferred.
    NoInfer,
    /// The elements of the operand, in a tuple or a list of parameters.
    Spread,
    /// One of Flow's utility types.
    Utility(crate::Utility),
}

/// A type as it is written, which is instantiated only when it is evaluated.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Form<T> {
    pub(crate) parameters: Vec<Type>,
    pub(crate) written: T,
}

impl Computation {
    /// Calls `visit` with each type that its written form holds.
    pub fn for_each_part(&self, visit: impl FnMut(Type)) {
        match self {
            Self::Conditional(form) => form.written.parts().into_iter().for_each(visit),
            Self::Mapped(form) => form.written.parts().into_iter().for_each(visit),
            _ => {}
        }
    }
}

impl Graph<'_> {
    /// `written`, which declares the parameters `own`, over the other parameters in `parts`.
    fn close<T>(
        self,
        written: T,
        mut parts: Vec<Type>,
        own: &[Type],
        kind: fn(Arc<Form<T>>) -> Computation,
    ) -> Type {
        parts.extend(own.iter().filter_map(|&it| self.unexpanded_bound(it)));
        let mut parameters = self.free_parameters(&parts);
        parameters.retain(|it| !own.contains(it));
        let operands = parameters.as_slice().into();
        self.intern(TypeKind::Computed(kind(Arc::new(Form { parameters, written })), operands))
    }

    pub(crate) fn compute(self, computation: &Computation, operands: &[Type]) -> Type {
        match computation {
            Computation::Conditional(form) => self.choose_branch(form, operands),
            Computation::Mapped(form) => self.map_keys(form, operands),
            Computation::Template => self.template(operands),
            Computation::Cased(casing) => self.cased(*casing, self.expand(operands[0])),
            Computation::NoInfer => match self.expand(operands[0]) {
                inner if inner.is_generic() => self.waiting(computation, [inner]),
                inner => inner,
            },
            Computation::Utility(it) => {
                self.apply_utility(*it, operands).map_or(Type::UNKNOWN, |it| self.expand(it))
            }
            Computation::Spread => {
                self.access(self.expand(operands[0]), Type::NUMBER).unwrap_or(Type::UNKNOWN)
            }
        }
    }

    fn waiting(self, computation: &Computation, operands: impl IntoIterator<Item = Type>) -> Type {
        self.intern(TypeKind::Computed(computation.clone(), operands.into_iter().collect()))
    }

    /// Whether `ty`, which is expanded, stands for a type that a type argument decides.
    pub fn is_variable(self, ty: Type) -> bool {
        ty.is_generic()
            && match self.kind(ty) {
                TypeKind::Parameter(_) => !self.is_unknown(ty),
                TypeKind::Computed(Computation::Mapped(_), _) => false,
                TypeKind::Operator(..) | TypeKind::Computed(..) => true,
                _ => false,
            }
    }

    /// Whether the keys of `ty`, which is expanded, or the values that it has as a key, depend on a
    /// type argument.
    pub fn is_open(self, ty: Type) -> bool {
        ty.is_generic()
            && match self.kind(ty) {
                TypeKind::Parameter(_) => ty != Type::PENDING,
                TypeKind::Operator(..) | TypeKind::Computed(..) => true,
                TypeKind::Union(parts) | TypeKind::Intersection(parts) => {
                    parts.iter().any(|&it| self.is_open(it))
                }
                TypeKind::Tuple(elements) | TypeKind::ReadonlyTuple(elements) => {
                    elements.iter().any(|&it| self.spread_operand(it).is_some())
                }
                _ => false,
            }
    }

    /// The alternatives of `ty`, with `true` and `false` in place of `boolean`.
    pub fn cases(self, ty: Type) -> impl Iterator<Item = Type> {
        self.alternatives(ty)
            .flat_map(|it| match it {
                Type::BOOLEAN => [Some(Type::TRUE), Some(Type::FALSE)],
                _ => [Some(it), None],
            })
            .flatten()
    }
}
