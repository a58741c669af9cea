//! Checking the body of a function: its parameters, and what it returns and yields.

use jsc_diagnostics::{TextRange, with_stack};
use jsc_hir::{ExprId, FunctionBody, FunctionFlags, FunctionId, FunctionKind, PatternKind};
use jsc_types::{BuiltInClass, Rules, Signature, SignatureFlags, Type};

use crate::checker::{Body, BodyChecker};
use crate::functions::PendingFunction;
use crate::mismatches::Expectation;
use crate::variables::Variable;
use crate::{Origins, codes};

impl BodyChecker<'_, '_> {
    /// Checks a body, and returns what was learnt of it.
    pub(crate) fn check_function(&mut self, pending: PendingFunction) -> Body {
        let PendingFunction { function: id, contextual, this, captured } = pending;
        let function = &self.file[id];
        let outer_body =
            std::mem::replace(&mut self.body, Body { captured, ..Body::new(Some(id), this) });
        let outer_flow = std::mem::take(&mut self.flow);
        let unknown = Signature::unknown();
        let signature = contextual
            .and_then(|it| self.graph.signature(it))
            .or_else(|| self.own_signature(id))
            .unwrap_or(&unknown);
        let outer_reading = std::mem::take(&mut self.reading);
        let is_inferred = signature.flags.contains(SignatureFlags::INFERRED_RESULT);
        self.body.guard = (is_inferred
            && (contextual.is_some() || self.is_seeking_guard)
            && self.has(Rules::TESTS_INTERSECT)
            && crate::results::may_guard(self.file, id))
        .then_some(None);
        self.set_result(id, signature, contextual.is_some());
        self.check_arity(id, signature);
        self.bind_params(id, signature, contextual.is_some());
        with_stack(|| match &function.body {
            FunctionBody::Block(body) => self.statements(body),
            FunctionBody::Expr(result) => {
                self.return_value(Some(*result), self.file[*result].range)
            }
        });
        if self.flow.is_dead
            || self.flow.has_thrown && self.has(Rules::CATCH_PATHS_MAY_FALL_THROUGH)
        {
            self.output.open_ended.remove(&id);
        } else {
            self.output.open_ended.insert(id);
            self.body.returned.push(Type::UNDEFINED);
        }
        self.flow = outer_flow;
        self.reading = outer_reading;
        std::mem::replace(&mut self.body, outer_body)
    }

    /// Reports a function expression that needs more arguments than its `@type` gives it.
    fn check_arity(&mut self, id: FunctionId, signature: &Signature) {
        let function = &self.file[id];
        let is_typed = self.file.doc(function.doc).is_some_and(|doc| doc.declared_type().is_some());
        let extra = function.params.get(signature.params.len()).map(|&it| &self.file[it]);
        if let Some(extra) =
            extra.filter(|it| it.default.is_none() && !it.rest && !signature.is_variadic())
            && is_typed
            && function.kind != FunctionKind::Declaration
            && self.has(Rules::CONTEXTUAL_TYPING)
        {
            self.report(
                codes::TYPE_MISMATCH,
                extra.range,
                "the declared type of this function has no such parameter",
            );
        }
    }

    fn set_result(&mut self, id: FunctionId, signature: &Signature, is_contextual: bool) {
        let (graph, function) = (self.graph, &self.file[id]);
        let is_inferred = signature.flags.contains(SignatureFlags::INFERRED_RESULT);
        if is_inferred && !is_contextual && self.has(Rules::INFERRED_RESULTS) {
            return;
        }
        let declared = self.with_own_this(graph.expand(signature.returns));
        let is_async = function.flags.contains(FunctionFlags::ASYNC);
        let result = if function.flags.contains(FunctionFlags::GENERATOR)
            && self.has(Rules::STRUCTURAL_PROTOCOLS)
        {
            let of = |it| graph.iteration(it, is_async).or_else(|| graph.iterator(it, is_async));
            let Some(iteration) = graph
                .alternatives(self.apparent(declared))
                .filter(|&it| graph.is_object(it))
                .find_map(of)
            else {
                return;
            };
            self.body.yields = Some(iteration.yields);
            self.body.resumed_with = Some(iteration.takes);
            self.body.result_hint = Some(iteration.returns);
            self.body.result = Some(iteration.returns).filter(|_| !is_inferred);
            return;
        } else if function.flags.contains(FunctionFlags::GENERATOR) {
            return self.set_yields(id, declared, is_async);
        } else if is_async
            && self.has(Rules::STRUCTURAL_PROTOCOLS)
            && (is_inferred || graph.alternatives(declared).any(|it| graph.promised(it).is_some()))
        {
            graph.awaited(declared)
        } else if is_async {
            let promise = graph.built_in(BuiltInClass::Promise, &[]);
            if !graph.is_assignable(promise, declared) && !is_contextual {
                let message = format!(
                    "an async function returns a promise, which is not a `{}`",
                    graph.display(declared)
                );
                let doc = self
                    .file
                    .doc(function.doc)
                    .filter(|_| self.has(Rules::MISMATCHES_POINT_AT_TARGETS));
                let written = doc.and_then(|it| it.return_type().or(it.declared_type()));
                let range = written.map_or(function.range, |it| it.range);
                self.report(codes::INVALID_ASYNC_RETURN_TYPE, range, message);
            }
            let promised = graph
                .alternatives(declared)
                .filter_map(|it| graph.element_as(it, BuiltInClass::IThenable));
            promised.reduce(|a, b| graph.either(a, b)).unwrap_or(Type::UNKNOWN)
        } else {
            declared
        };
        self.body.result_hint = Some(result);
        if !is_inferred || !self.has(Rules::INFERRED_RESULTS) {
            self.body.result = Some(result);
        }
        if !is_inferred {
            self.output.results.insert(id, result);
        }
    }

    /// `ty`, with the class of the current method in the place of the type `this`.
    fn with_own_this(&self, ty: Type) -> Type {
        let graph = self.graph;
        match graph.mentions(ty, Type::THIS) {
            true => {
                graph.expand(graph.substitute(
                    ty,
                    &jsc_types::Substitution::new(&[Type::THIS], &[self.body.this]),
                ))
            }
            false => ty,
        }
    }

    fn set_yields(&mut self, id: FunctionId, declared: Type, is_async: bool) {
        let graph = self.graph;
        let generator = graph.built_in(
            if is_async { BuiltInClass::AsyncGenerator } else { BuiltInClass::Generator },
            &[],
        );
        self.expect_type(
            generator,
            declared,
            self.file[id].range,
            Expectation::Stated("the declared result of a generator must allow a generator"),
        );
        let protocols = match is_async {
            true => [
                BuiltInClass::AsyncIterable,
                BuiltInClass::AsyncIterator,
                BuiltInClass::AsyncGenerator,
            ],
            false => [BuiltInClass::Iterable, BuiltInClass::Iterator, BuiltInClass::IteratorLike],
        };
        let by_next =
            |it: Type| {
                let next =
                    graph.signature(graph.expand(graph.specific_member(it, "next".into())?.ty))?;
                Some(graph.read_type(graph.specific_member(
                    graph.non_nullish(graph.expand(next.returns)),
                    "value".into(),
                )?))
            };
        let yielded = |it: Type| {
            protocols
                .iter()
                .find_map(|&protocol| graph.element_as(it, protocol))
                .or_else(|| by_next(it).filter(|_| self.has(Rules::ITERATION_IS_NOMINAL)))
        };
        let is_plain =
            graph.alternatives(graph.non_nullish(declared)).all(|it| yielded(it).is_some());
        let yields =
            graph.alternatives(declared).filter_map(yielded).reduce(|a, b| graph.either(a, b));
        self.body.yields = yields.filter(|_| is_plain || !self.has(Rules::COARSE_JOINS));
        self.body.result = self.generator_result(declared);
    }

    /// What a generator of type `ty` returns when it is done.
    fn generator_result(&self, ty: Type) -> Option<Type> {
        use BuiltInClass::{
            AsyncGenerator, AsyncIterable, AsyncIterator, Generator, Iterable, Iterator,
            IteratorLike,
        };
        let mut protocols = [
            Generator,
            AsyncGenerator,
            Iterator,
            IteratorLike,
            AsyncIterator,
            Iterable,
            AsyncIterable,
        ]
        .into_iter();
        let arguments =
            protocols.find_map(|it| self.graph.arguments_as(self.graph.non_nullish(ty), it))?;
        arguments.get(1).map(|&it| self.graph.expand(it))
    }

    fn bind_params(&mut self, id: FunctionId, signature: &Signature, is_contextual: bool) {
        let (file, graph) = (self.file, self.graph);
        for (position, &param) in file[id].params.iter().enumerate() {
            let ty = self.lowering.variable_of_param(file.id, id, position, &signature.params);
            let ty = self.with_own_this(ty);
            let is_annotated = self.lowering.param_annotation(file.id, id, position).is_some();
            let PatternKind::Binding(binding) = file[param].kind else {
                // An empty literal leaves it to the defaults inside the pattern.
                if let Some(default) =
                    file[param].default.filter(|&it| is_annotated && !file.is_empty_object(it))
                {
                    let checkpoint = self.checkpoint();
                    self.expr_expecting(default, Some(ty));
                    self.roll_back(checkpoint);
                    self.expect(
                        default,
                        ty,
                        file[param].range,
                        Expectation::Stated("this default value has the wrong type"),
                    );
                }
                if !is_annotated
                    && !is_contextual
                    && file[param].default.is_none()
                    && self.has(Rules::NO_IMPLICIT_ANY)
                    && file.doc(file[id].doc).is_none_or(|it| it.declared_type().is_none())
                    && signature.flags.contains(SignatureFlags::INFERRED_RESULT)
                {
                    self.note_untyped_parts(id, param);
                }
                // Callers may leave out an untyped parameter, but the pattern itself is not to blame.
                let is_implied =
                    !is_annotated && !is_contextual && self.has(Rules::PATTERNS_IMPLY_TYPES);
                self.bind(param, if is_implied { graph.reduce_nullish(ty) } else { ty }, None);
                continue;
            };
            let is_typed = is_annotated
                || ty != Type::UNKNOWN
                    && !(file[param].rest
                        && ty == graph.array(Type::UNKNOWN)
                        && self.has(Rules::ASSIGNMENTS_REPLACE_TYPES))
                    && (!is_contextual || self.has(Rules::CONTEXTUAL_TYPING));
            if !is_annotated
                && !is_contextual
                && ty == Type::UNKNOWN
                && file[id].kind != FunctionKind::Setter
                && file[param].default.is_none_or(|it| {
                    matches!(file[it].kind, jsc_hir::ExprKind::Null)
                        && !self.has(Rules::STRICT_NULL)
                })
                && self.has(Rules::NO_IMPLICIT_ANY)
                && signature.flags.contains(SignatureFlags::INFERRED_RESULT)
            {
                self.untyped_params.push((id, param));
            }
            let is_fixed = is_typed || self.has(Rules::INITIALIZERS_DECLARE);
            self.variables.insert(
                binding,
                if is_fixed { Variable::Stated(ty) } else { Variable::Evolving(Some(ty)) },
            );
            let current = self.with_default(param, ty);
            // Where nothing assigns to it again, even a closure sees that the default has applied.
            if is_fixed
                && current != ty
                && self.has(Rules::TESTS_INTERSECT)
                && !file[binding].flags.contains(jsc_hir::BindingFlags::REASSIGNED)
            {
                self.variables.insert(binding, Variable::Stated(self.assigned_type(ty, current)));
            }
            if current != ty || !is_fixed {
                let reference = self.references.variable(binding);
                self.flow.set(
                    reference,
                    Some(if is_fixed && !self.has(Rules::ASSIGNMENTS_REPLACE_TYPES) {
                        self.assigned_type(ty, current)
                    } else {
                        graph.widen(current)
                    }),
                );
            }
        }
    }

    /// Notes each variable in `pattern`, a parameter of `function`, that not even a default types.
    fn note_untyped_parts(&mut self, function: FunctionId, pattern: jsc_hir::PatternId) {
        let file = self.file;
        let mut pending = vec![pattern];
        while let Some(id) = pending.pop() {
            match &file[id].kind {
                _ if file[id].default.is_some() => {}
                PatternKind::Binding(_) => self.untyped_params.push((function, id)),
                PatternKind::Array(items) => {
                    pending.extend(items.iter().filter(|&&it| !file[it].rest))
                }
                PatternKind::Object(entries) => {
                    pending.extend(entries.iter().map(|it| it.1).filter(|&it| !file[it].rest))
                }
                _ => {}
            }
        }
    }

    /// Notes that a type is declared for `expr`, where that may excuse a parameter without one.
    pub(crate) fn note_guided(&mut self, expr: ExprId) {
        if self.has(Rules::NO_IMPLICIT_ANY) {
            self.output.guided.insert(expr);
        }
    }

    /// Reports the parameters that have no type for want of an annotation. A function of which
    /// something unknown is expected may well get its types from there.
    pub(crate) fn report_implicit_anys(&mut self) {
        let (file, output) = (self.file, &self.output);
        let inferred = |id| (id == file.id).then_some(output);
        let origins = Origins::new(self.lowering, &inferred);
        let blamed = self.untyped_params.iter().filter_map(|&(function, param)| {
            let name = file[file.plain_binding(param)?].name;
            let message = format!("parameter `{name}` has no type");
            (!origins.has_hidden_context(file.id, function))
                .then(|| self.diagnostic(codes::IMPLICIT_ANY, file[param].range, message))
        });
        let blamed: Vec<_> = blamed.collect();
        drop(origins);
        self.output.diagnostics.extend(blamed);
    }

    pub(crate) fn return_value(&mut self, value: Option<ExprId>, statement: TextRange) {
        let graph = self.graph;
        let is_async =
            self.body.function.is_some_and(|it| self.file[it].flags.contains(FunctionFlags::ASYNC));
        let hint = self.body.result_hint.map(|it| {
            match is_async && self.has(Rules::STRUCTURAL_PROTOCOLS) {
                true => graph.either(it, graph.built_in(BuiltInClass::Promise, &[it])),
                false => it,
            }
        });
        let ty = value.map_or(Type::UNDEFINED, |value| {
            self.evaluate(value, hint, crate::expressions::Usage::Returned)
        });
        if let Some(test) = value.filter(|_| self.body.guard.is_some() && ty == Type::BOOLEAN) {
            self.body.guard = Some(self.guard_in(test));
        }
        self.body.returned.push(ty);
        let expectation = Expectation::Stated("the result has the wrong type");
        match (self.body.result, value) {
            (_, Some(value)) if self.constructs_instance() => {
                self.expect(value, self.body.this, statement, expectation);
            }
            (None, _) => {}
            (Some(required), Some(value)) if is_async && graph.awaited(ty) != ty => {
                let range = if self.has(Rules::MISMATCHES_POINT_AT_TARGETS) {
                    statement
                } else {
                    self.place(value)
                };
                let fits = self.expect_type(graph.awaited(ty), required, range, expectation);
                self.output.note_requirement(value, [graph.awaited(ty), required], fits);
            }
            (Some(required), Some(value)) => self.expect_result(value, required, statement),
            (Some(required), None) => _ = self.expect_type(ty, required, statement, expectation),
        }
        self.flow.is_dead = true;
    }

    /// Whether the current function is the constructor of a class, and is held to that.
    fn constructs_instance(&self) -> bool {
        self.has(Rules::CONSTRUCTOR_RESULTS_ARE_INSTANCES)
            && self.body.function.is_some_and(|it| self.file[it].kind == FunctionKind::Constructor)
    }

    fn expect_result(&mut self, value: ExprId, required: Type, target: TextRange) {
        if self.has(Rules::MISMATCHES_POINT_INTO_LITERALS)
            && let jsc_hir::ExprKind::Conditional { then, otherwise, .. } = self.file[value].kind
        {
            return [then, otherwise].into_iter().for_each(|it| {
                with_stack(|| self.expect_result(it, required, self.file[it].range))
            });
        }
        self.grow_to_fit(value, required);
        self.expect(value, required, target, Expectation::Stated("the result has the wrong type"));
    }

    pub(crate) fn yield_value(
        &mut self,
        id: ExprId,
        value: Option<ExprId>,
        delegates: bool,
    ) -> Type {
        let is_async =
            self.body.function.is_some_and(|it| self.file[it].flags.contains(FunctionFlags::ASYNC));
        let mut ty = value.map_or(Type::UNDEFINED, |value| {
            self.expr_expecting(value, self.body.yields.filter(|_| !delegates))
        });
        let result = match delegates {
            true if self.has(Rules::STRUCTURAL_PROTOCOLS) => {
                self.graph.iteration(ty, is_async).map(|it| it.returns)
            }
            true => self.generator_result(ty),
            false => self.body.resumed_with,
        };
        if delegates {
            ty = self.iterate(ty, self.file[id].range, is_async);
        }
        self.body.yielded.push(ty);
        if let Some(required) = self
            .body
            .yields
            .filter(|_| self.body.result.is_some() || !self.has(Rules::STRUCTURAL_PROTOCOLS))
        {
            let ty = if is_async { self.graph.awaited(ty) } else { ty };
            let range = value.map_or(self.file[id].range, |value| self.place(value));
            self.expect_type(
                ty,
                required,
                range,
                Expectation::Stated("the yielded value has the wrong type"),
            );
        }
        result.unwrap_or(Type::UNKNOWN)
    }
}
