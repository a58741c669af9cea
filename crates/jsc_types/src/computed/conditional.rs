//! `check extends extends ? then : otherwise`

use std::sync::Arc;

use jsc_diagnostics::with_stack;

use super::{Computation, Form};
use crate::{Graph, Inference, Substitution, Type, TypeKind};

/// How many conditional types may each be the branch that the one before takes.
const TAIL_LIMIT: usize = 1000;

/// The parts of a conditional type.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Conditional {
    /// The type that is tested.
    pub check: Type,
    /// What it must fit.
    pub extends: Type,
    /// The type parameters that `infer` declares in `extends`.
    pub inferred: Vec<Type>,
    /// The result if it fits.
    pub then: Type,
    /// The result if it does not.
    pub otherwise: Type,
}

impl Conditional {
    pub(crate) fn parts(&self) -> Vec<Type> {
        vec![self.check, self.extends, self.then, self.otherwise]
    }
}

impl Form<Conditional> {
    /// The position of the operand over whose alternatives it is distributed.
    pub(crate) fn distributed(&self) -> Option<usize> {
        self.parameters.iter().position(|&it| it == self.written.check)
    }
}

impl Graph<'_> {
    /// The type `written`, not yet evaluated.
    pub fn conditional(self, written: Conditional) -> Type {
        let (parts, own) = (written.parts(), written.inferred.clone());
        self.close(written, parts, &own, Computation::Conditional)
    }

    /// The parts of `ty`, if it is a conditional type that waits for a type argument.
    pub(crate) fn as_conditional(self, ty: Type) -> Option<Conditional> {
        let TypeKind::Computed(Computation::Conditional(form), operands) = self.kind(ty) else {
            return None;
        };
        let (written, outer) = (&form.written, Substitution::new(&form.parameters, operands));
        let part = |it| self.substitute(it, &outer);
        Some(Conditional {
            check: self.expand(part(written.check)),
            extends: part(written.extends),
            inferred: written.inferred.clone(),
            then: part(written.then),
            otherwise: part(written.otherwise),
        })
    }

    pub(super) fn choose_branch(self, form: &Arc<Form<Conditional>>, operands: &[Type]) -> Type {
        let (mut form, mut operands) = (form, operands);
        for _ in 0..TAIL_LIMIT {
            if let Some(position) = form.distributed() {
                let checked = self.expand(operands[position]);
                if self.cases(checked).count() != 1 {
                    let mut operands = operands.to_vec();
                    return self.union(self.cases(checked).map(|case| {
                        operands[position] = case;
                        if self.take_step() {
                            with_stack(|| self.choose_branch(form, &operands))
                        } else {
                            self.give_up()
                        }
                    }));
                }
            }
            let Some(mut branch) = self.branch(form, operands) else {
                return self.waiting(
                    &Computation::Conditional(form.clone()),
                    operands.iter().map(|&it| self.expand(it)),
                );
            };
            if let TypeKind::Deferred(alias @ crate::Deferred::Alias(_), arguments) =
                self.kind(branch)
            {
                // Each round works out its own arguments, lest they pile up until the last.
                let settle = |&it: &Type| if self.is_alias(it) { it } else { self.expand(it) };
                let arguments: Vec<Type> = arguments.iter().map(settle).collect();
                branch = self.declarations.force(*alias, &arguments);
            }
            match self.kind(branch) {
                TypeKind::Computed(Computation::Conditional(next), its) if self.take_step() => {
                    (form, operands) = (next, its)
                }
                _ => return self.expand(branch),
            }
        }
        self.give_up()
    }

    fn is_alias(self, ty: Type) -> bool {
        matches!(self.kind(ty), TypeKind::Deferred(..))
    }

    /// The branch that is taken, unless a type argument has yet to decide that.
    fn branch(self, form: &Form<Conditional>, operands: &[Type]) -> Option<Type> {
        let written = &form.written;
        let mut known = Substitution::new(&form.parameters, operands);
        let check = self.expand(self.substitute(written.check, &known));
        // `[T] extends [U]` is how one writes a test that is not distributed.
        let is_wrapped = self
            .tuple_elements(written.check)
            .zip(self.tuple_elements(written.extends))
            .is_some_and(|(a, b)| a.len() == b.len());
        let waits = |ty: Type| {
            let elements = self.tuple_elements(ty).filter(|_| is_wrapped).unwrap_or_default();
            self.is_open(ty) || elements.iter().any(|it| self.is_open(self.expand(it.ty)))
        };
        if check == Type::PENDING {
            return Some(check);
        }
        if waits(check) {
            return None;
        }
        if !written.inferred.is_empty() {
            let mut inference = Inference::for_pattern(self, &written.inferred, known.clone());
            inference.infer(check, self.substitute(written.extends, &known));
            known = inference.substitution();
        }
        let extends = self.expand(self.substitute(written.extends, &known));
        let [then, otherwise] =
            [written.then, written.otherwise].map(|it| move |known| self.substitute(it, known));
        if waits(extends) {
            None
        } else if extends == Type::UNKNOWN || extends == Type::ALL {
            Some(then(&known))
        } else if check == Type::UNKNOWN {
            Some(self.union([then(&known), otherwise(&known)]))
        } else if self.is_assignable(check, extends) {
            Some(then(&known))
        } else {
            let loose = Substitution::new(&self.free_parameters(&[check, extends]), &[]);
            let may_fit = loose.pairs().next().is_some()
                && self.is_assignable(
                    self.substitute(check, &loose),
                    self.substitute(extends, &loose),
                );
            (!may_fit).then(|| otherwise(&known))
        }
    }
}
