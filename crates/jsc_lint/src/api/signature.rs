//! The ways to call a function.

use std::fmt;

use jsc_lower::symbol_id;
use jsc_types::{Param, ParamKind};

use super::engine::Engine;
use super::{Exprs, Form, Symbol, Ty};

/// One way to call or construct a value.
#[derive(Clone, Copy)]
pub struct Signature<'c> {
    pub(super) engine: &'c dyn Engine,
    pub(super) inner: &'c jsc_types::Signature,
}

impl<'c> Signature<'c> {
    /// Its parameters.
    pub fn parameters(self) -> impl Iterator<Item = Parameter<'c>> {
        self.inner.params.iter().map(move |&inner| Parameter { engine: self.engine, inner })
    }

    /// The parameter that takes the argument at `position`, which may be a rest parameter.
    pub fn parameter(self, position: usize) -> Option<Parameter<'c>> {
        self.inner.param(position).map(|inner| Parameter { engine: self.engine, inner })
    }

    /// The type of a call, or for a constructor, of `new`.
    pub fn result(self) -> Ty<'c> {
        Ty::new(self.engine, self.inner.constructs.unwrap_or(self.inner.returns))
    }

    /// The function or method whose signature it is, unless it is only a written type.
    pub fn symbol(self) -> Option<Symbol<'c>> {
        self.inner.origin.map(|id| Symbol::new(self.engine, symbol_id(id)))
    }

    /// Whether it takes `arguments`, whatever its type parameters stand for.
    pub(super) fn takes(self, arguments: Exprs<'_>) -> bool {
        let graph = self.engine.graph();
        let erased = graph.erase(self.inner);
        let plain = arguments.clone().take_while(|it| !matches!(it.form(), Form::Spread(_)));
        let is_open = plain.clone().count() < arguments.len();
        (is_open || arguments.len() >= erased.required_count())
            && plain.enumerate().all(|(position, argument)| {
                erased.param(position).is_some_and(|param| {
                    let (ty, is_optional) =
                        (graph.expand(param.ty), param.kind == ParamKind::Optional);
                    let taken = if is_optional { graph.or_undefined(ty) } else { ty };
                    graph.is_assignable(argument.ty().id, taken)
                })
            })
    }
}

impl fmt::Display for Signature<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Ty::new(self.engine, self.engine.graph().function(self.inner.clone())).fmt(f)
    }
}

/// A parameter of a [`Signature`].
#[derive(Clone, Copy)]
pub struct Parameter<'c> {
    engine: &'c dyn Engine,
    inner: Param,
}

impl<'c> Parameter<'c> {
    /// The type of one argument, without the `undefined` that being optional adds.
    pub fn ty(self) -> Ty<'c> {
        Ty::new(self.engine, self.inner.ty)
    }

    /// Whether it may be left out.
    pub fn is_optional(self) -> bool {
        self.inner.kind != ParamKind::Required
    }

    /// Whether it takes any number of arguments.
    pub fn is_rest(self) -> bool {
        self.inner.kind == ParamKind::Rest
    }
}
