//! Inferring the result of a function from its body, and whether that is a type guard.

use jsc_diagnostics::FileId;
use jsc_hir::{
    BindingFlags, ExprId, FunctionBody, FunctionFlags, FunctionId, FunctionKind, StmtKind,
};
use jsc_types::{BuiltInClass, Deferred, Param, Predicate, Rules, Signature, Type, TypeKind};

use crate::checker::BodyChecker;
use crate::functions::PendingFunction;

impl BodyChecker<'_, '_> {
    /// The result of `function` when it has the parameters of `signature` and `hint` is wanted.
    pub(crate) fn callback_result(
        &mut self,
        function: FunctionId,
        signature: &Signature,
        hint: Type,
    ) -> (Type, Option<Predicate>) {
        let so_far = self.open_calls.last_mut().map_or(hint, |it| it.inference.so_far(hint));
        let key = (
            function,
            signature.params.iter().copied().chain([hint, so_far].map(Param::required)).collect(),
        );
        if let Some(&known) = self.callback_results.get(&key) {
            return known;
        }
        let contextual = self.graph.function(Signature { returns: hint, ..signature.clone() });
        let checkpoint = self.checkpoint();
        let inferred = self.infer_result(function, Some(contextual));
        self.roll_back(checkpoint);
        *self.callback_results.entry(key).or_insert(inferred)
    }

    /// `result` as a function gives it. One literal stands for its primitive, unless `hint` tells
    /// literals apart, but several are a choice worth keeping.
    fn widen_result(&mut self, result: Type, hint: Option<Type>) -> Type {
        let graph = self.graph;
        let is_kept = hint.is_some_and(|it| match self.has(Rules::CANDIDATES_FIX_LATE) {
            true => self.keeps_literal(result, it),
            false => self.wants_literals(it),
        });
        match result {
            _ if is_kept || graph.is_union(result) => result,
            Type::NULL | Type::UNDEFINED if !self.has(Rules::STRICT_NULL) => Type::UNKNOWN,
            _ => graph.widen(result),
        }
    }

    /// The result of calling `function`, from what its body returns, and what that shows.
    pub(crate) fn infer_result(
        &mut self,
        function: FunctionId,
        contextual: Option<Type>,
    ) -> (Type, Option<Predicate>) {
        let (graph, code) = (self.graph, &self.file[function]);
        let (this, captured) =
            (self.this_in(function, contextual), self.body.captured.with(&self.flow));
        let body = self.check_function(PendingFunction { function, contextual, this, captured });
        let is_async = code.flags.contains(FunctionFlags::ASYNC);
        let settle = |types: &[Type]| {
            graph.best_union(types.iter().map(|&it| if is_async { graph.awaited(it) } else { it }))
        };
        let is_exact = self.has(Rules::VOID_IS_A_TYPE);
        let result = match settle(&body.returned) {
            Type::NEVER
                if is_exact
                    && matches!(code.kind, FunctionKind::Arrow | FunctionKind::Expression) =>
            {
                Type::NEVER
            }
            Type::NEVER => Type::UNKNOWN,
            Type::UNDEFINED if is_exact && !code.flags.contains(FunctionFlags::RETURNS_VALUE) => {
                Type::VOID
            }
            result => self.widen_result(result, body.result_hint),
        };
        let result = if code.flags.contains(FunctionFlags::GENERATOR) {
            let class =
                if is_async { BuiltInClass::AsyncGenerator } else { BuiltInClass::Generator };
            let yields = self.widen_result(settle(&body.yielded), body.yields);
            graph.built_in(class, &[yields, result, body.resumed_with.unwrap_or(Type::UNKNOWN)])
        } else if is_async {
            graph.built_in(BuiltInClass::Promise, &[result])
        } else {
            result
        };
        (result, body.guard.flatten().filter(|_| result == Type::BOOLEAN))
    }

    /// Whether `result` is that of the function whose result is being inferred.
    pub(crate) fn is_own_result(&self, result: Type) -> bool {
        let own = self.inferring.map(|it| {
            Deferred::Result(jsc_lower::place_id(self.file.id, it.into_raw().into_u32()))
        });
        own.is_some()
            && matches!(self.graph.kind(result), TypeKind::Deferred(it, _) if Some(*it) == own)
    }

    /// What the result `test`, which has been evaluated, says of a parameter whichever way it
    /// comes out.
    pub(crate) fn guard_in(&mut self, test: ExprId) -> Option<Predicate> {
        let (file, before) = (self.file, self.flow.clone());
        (0..).zip(&file[self.body.function?].params).find_map(|(position, &param)| {
            let binding = file
                .plain_binding(param)
                .filter(|&it| !file[it].flags.contains(BindingFlags::REASSIGNED))?;
            let (reference, declared) =
                (self.references.variable(binding), self.variable_type(binding));
            let mut after = |start: Type, holds: bool| {
                self.flow.set(reference, Some(start));
                self.narrow_by(test, holds);
                let narrowed = if self.flow.is_dead {
                    Type::NEVER
                } else {
                    self.flow.get(reference).unwrap_or(start)
                };
                self.flow = before.clone();
                narrowed
            };
            let passing = after(declared, true);
            let is_guard = declared != Type::BOOLEAN
                && passing != declared
                && after(passing, false) == Type::NEVER;
            is_guard.then_some(Predicate {
                subject: Some(position),
                ty: Some(passing),
                asserts: false,
            })
        })
    }

    /// `ty`, with the predicate that the body of its function implies, if it has no annotation.
    pub(crate) fn with_inferred_guard(&self, ty: Type) -> Type {
        let graph = self.graph;
        let guarded = || {
            let signature = graph
                .signature(ty)
                .filter(|it| it.predicate.is_none() && self.has(Rules::TESTS_INTERSECT))?;
            let TypeKind::Deferred(Deferred::Result(id), arguments) = graph.kind(signature.returns)
            else {
                return None;
            };
            let is_own = arguments[..] == signature.type_parameters[..];
            (is_own && !self.is_seeking_guard && !self.is_own_result(signature.returns))
                .then_some(())?;

            let (file, function) =
                (FileId::new((id.0 >> 32) as usize), FunctionId::from_raw((id.0 as u32).into()));
            (may_guard(self.program.file(file), function)
                && graph.expand(signature.returns) == Type::BOOLEAN)
                .then_some(())?;
            self.lowering.note_entry(file);
            let mut checker = BodyChecker::detached(self.lowering, file, Some(function));
            checker.is_seeking_guard = true;
            let predicate = checker.infer_result(function, None).1?;
            Some(graph.function(Signature { predicate: Some(predicate), ..signature.clone() }))
        };
        guarded().unwrap_or(ty)
    }
}

/// Whether `function` has the form of a type guard that needs no annotation.
pub(crate) fn may_guard(file: &jsc_hir::File, function: FunctionId) -> bool {
    let code = &file[function];
    let is_plain =
        |it: &jsc_hir::StmtId| matches!(file[*it].kind, StmtKind::Var { .. } | StmtKind::Expr(_));
    !code.params.is_empty()
        && !code.flags.intersects(FunctionFlags::ASYNC | FunctionFlags::GENERATOR)
        && match &code.body {
            FunctionBody::Expr(_) => true,
            FunctionBody::Block(body) => body.split_last().is_some_and(|(&last, before)| {
                matches!(file[last].kind, StmtKind::Return(Some(_))) && before.iter().all(is_plain)
            }),
        }
}
