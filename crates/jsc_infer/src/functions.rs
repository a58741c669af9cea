//! Functions: their types as values, and checking their bodies.

use jsc_hir::{FileRole, FunctionId, FunctionKind};
use jsc_lower::{Definition, decl_id};
use jsc_types::{ParamKind, Rules, Signature, SignatureFlags, Type, TypeKind};

use crate::checker::BodyChecker;
use crate::flow::Captured;

/// A function whose body has yet to be checked.
pub(crate) struct PendingFunction {
    pub(crate) function: FunctionId,
    /// Its type where that depends on where it is passed.
    pub(crate) contextual: Option<Type>,
    pub(crate) this: Type,
    pub(crate) captured: Captured,
}

impl<'a> BodyChecker<'a, '_> {
    pub(crate) fn own_signature(&self, function: FunctionId) -> Option<&'a Signature> {
        self.graph.signature(self.lowering.function_type(self.file.id, function))
    }

    /// What `this` is in `function`, going by declarations alone.
    pub(crate) fn declared_this(&self, function: Option<FunctionId>) -> Type {
        let file = self.file;
        let Some(function) = file.without_arrows(function) else { return Type::UNKNOWN };
        let written = self
            .own_signature(function)
            .and_then(|it| it.this.or(it.constructs))
            .map(|it| self.graph.expand(it));
        let implicit = || self.lowering.implicit_this(file.id, function);
        // `@this {T}` only lets a method return its receiver's own type.
        written
            .filter(|&it| !self.graph.is_unknown(it))
            .or_else(|| written.is_none().then(implicit).flatten())
            .or(written)
            .unwrap_or(Type::UNKNOWN)
    }

    pub(crate) fn function_declaration(&mut self, function: FunctionId) {
        self.defer(function, None, Captured::default());
    }

    fn defer(&mut self, function: FunctionId, contextual: Option<Type>, captured: Captured) {
        if !self.output.is_partial() && self.file.source.role == FileRole::Code {
            let this = self.this_in(function, contextual);
            self.pending.push(PendingFunction { function, contextual, this, captured });
        }
    }

    pub(crate) fn this_in(&self, function: FunctionId, contextual: Option<Type>) -> Type {
        if self.file[function].kind == FunctionKind::Arrow {
            return self.body.this;
        }
        let given = contextual.and_then(|it| self.graph.signature(it)?.this);
        given.map_or_else(|| self.declared_this(Some(function)), |it| self.graph.expand(it))
    }

    /// The type of a function expression that stands where `expected` is wanted.
    pub(crate) fn function_expression(
        &mut self,
        function: FunctionId,
        expected: Option<Type>,
    ) -> Type {
        let contextual = expected.and_then(|it| self.contextual_type(function, it));
        self.defer(function, contextual, self.body.captured.with(&self.flow));
        contextual.unwrap_or_else(|| self.declared_function_type(function))
    }

    pub(crate) fn declared_function_type(&self, function: FunctionId) -> Type {
        let symbol = self.program.function_symbol(self.file.id, function);
        match symbol
            .filter(|&it| matches!(self.lowering.definition(it), Some(Definition::Class(_))))
        {
            Some(class) => self.graph.make(TypeKind::Constructor(decl_id(class))),
            None => self.lowering.function_type(self.file.id, function),
        }
    }

    /// The one signature among the alternatives of `expected`.
    pub(crate) fn expected_signature(&self, expected: Type) -> Option<&'a Signature> {
        let graph = self.graph;
        let mut signatures =
            graph.alternatives(graph.expand(expected)).flat_map(|it| graph.signatures(it));
        signatures.next().filter(|_| signatures.next().is_none())
    }

    /// The type of `function` with what its annotations leave out taken from `expected`.
    fn contextual_type(&mut self, function: FunctionId, expected: Type) -> Option<Type> {
        let graph = self.graph;
        let own = graph.signature(self.declared_function_type(function))?;
        if self.has(Rules::CANDIDATES_FIX_LATE) {
            return self.type_in_context(function, own, expected);
        }
        let wanted = self.expected_signature(expected)?;
        let this = own.this.filter(|&it| it != Type::UNKNOWN).or(wanted.this);
        if !self.has(Rules::CONTEXTUAL_TYPING) {
            let has_room = wanted.is_variadic()
                || !own.is_variadic() && own.params.len() <= wanted.params.len();
            let takes_all = own.flags.contains(SignatureFlags::UNANNOTATED) && has_room;
            return Some(graph.function(Signature {
                this,
                origin: own.origin,
                ..if takes_all { wanted } else { own }.clone()
            }));
        }
        if self.lowering.declared_type(self.file.id, self.file[function].doc).is_some() {
            return None;
        }
        let mut signature = Signature { this, ..own.clone() };
        for (position, param) in signature.params.iter_mut().enumerate() {
            if self.lowering.param_annotation(self.file.id, function, position).is_none()
                && let Some(given) = wanted.param(position)
            {
                let has_default = self.file[function]
                    .params
                    .get(position)
                    .is_some_and(|&it| self.file[it].default.is_some() || self.file[it].optional);
                if param.kind == ParamKind::Optional
                    && given.kind == ParamKind::Required
                    && !has_default
                {
                    param.kind = ParamKind::Required;
                }
                let is_spread = param.kind == ParamKind::Rest && given.kind != ParamKind::Rest;
                param.ty = if is_spread {
                    Type::UNKNOWN
                } else if given.kind == ParamKind::Optional {
                    graph.or_undefined(graph.expand(given.ty))
                } else {
                    given.ty
                };
            }
        }
        if matches!(graph.kind(own.returns), TypeKind::Deferred(jsc_types::Deferred::Result(_), _))
        {
            let hint = graph.expand(wanted.returns);
            signature.returns = if hint == Type::ALL
                || hint == Type::UNDEFINED && self.has(Rules::VOID_RESULT_TAKES_ANYTHING)
            {
                Type::UNKNOWN
            } else {
                self.callback_result(function, &signature, hint).0
            };
        }
        Some(graph.function(signature))
    }

    fn type_in_context(
        &mut self,
        function: FunctionId,
        own: &Signature,
        expected: Type,
    ) -> Option<Type> {
        let graph = self.graph;
        if self.lowering.declared_type(self.file.id, self.file[function].doc).is_some() {
            return None;
        }
        let wanted = self.contextual_signature(function, expected)?;
        let hint = graph.expand(wanted.returns);
        let wants_guard = wanted.predicate.is_some();
        let mut signature = self.with_context(function, own, wanted);
        if matches!(graph.kind(own.returns), TypeKind::Deferred(jsc_types::Deferred::Result(_), _))
        {
            // Nobody looks at the result, so the body need not be gone through twice.
            let is_ignored = [Type::VOID, Type::ALL, Type::UNKNOWN].contains(&hint) && !wants_guard;
            (signature.returns, signature.predicate) = if is_ignored {
                (Type::UNKNOWN, None)
            } else {
                self.callback_result(function, &signature, hint)
            };
        } else if own.flags.contains(SignatureFlags::INFERRED_RESULT)
            && graph.has_alternative(hint, Type::UNDEFINED)
            && own.returns == Type::VOID
        {
            signature.returns = Type::UNDEFINED;
        }
        Some(graph.function(signature))
    }
}
