//! Functions: their types as values, and checking their bodies.

use jsc_hir::{FileRole, FunctionFlags, FunctionId, FunctionKind};
use jsc_lower::{Definition, decl_id};
use jsc_types::{BuiltInClass, Param, ParamKind, Rules, Signature, SignatureFlags, Type, TypeKind};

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

    fn this_in(&self, function: FunctionId, contextual: Option<Type>) -> Type {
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
                self.callback_result(function, &signature, hint)
            };
        }
        Some(graph.function(signature))
    }

    fn callback_result(&mut self, function: FunctionId, signature: &Signature, hint: Type) -> Type {
        let key =
            (function, signature.params.iter().copied().chain([Param::required(hint)]).collect());
        if let Some(&known) = self.callback_results.get(&key) {
            return known;
        }
        let contextual = self.graph.function(Signature { returns: hint, ..signature.clone() });
        let checkpoint = self.checkpoint();
        let result = self.infer_result(function, Some(contextual));
        self.roll_back(checkpoint);
        let result = if self.wants_literals(hint) { result } else { self.widen_result(result) };
        *self.callback_results.entry(key).or_insert(result)
    }

    /// One literal result stands for its primitive, but several are a choice worth keeping.
    pub(crate) fn widen_result(&self, result: Type) -> Type {
        if self.graph.is_union(result) { result } else { self.graph.widen(result) }
    }

    /// The result of calling `function`, from what its body returns.
    pub(crate) fn infer_result(&mut self, function: FunctionId, contextual: Option<Type>) -> Type {
        let graph = self.graph;
        let (this, captured) =
            (self.this_in(function, contextual), self.body.captured.with(&self.flow));
        let returned =
            self.check_function(PendingFunction { function, contextual, this, captured });
        let is_async = self.file[function].flags.contains(FunctionFlags::ASYNC);
        let result =
            graph.reduce(graph.union(
                returned.into_iter().map(|it| if is_async { graph.awaited(it) } else { it }),
            ));
        let result = if graph.non_nullish(result) == Type::NEVER
            && (result == Type::NEVER || !self.has(Rules::STRICT_NULL))
        {
            Type::UNKNOWN
        } else {
            result
        };
        if is_async {
            graph.built_in(BuiltInClass::Promise, &[self.widen_result(result)])
        } else {
            result
        }
    }
}
