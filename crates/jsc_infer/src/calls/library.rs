//! Calls that the checker knows by name: module loaders, and Closure Library's tests and
//! assertions.

use jsc_hir::{DeclarationKind, ExprId, ExprKind, Helper, Meaning};
use jsc_types::{BuiltInClass, Rules, Signature, Type, TypeKind};

use super::Call;

use crate::checker::BodyChecker;

impl BodyChecker<'_, '_> {
    /// The module that `require('a')`, `goog.require('a')` or one of their kin gives.
    pub(super) fn module_call(&mut self, id: ExprId, callee: ExprId) -> Option<Type> {
        let file = self.file;
        let (_, specifier) = file.call_with_string(id)?;
        let module = match &file[callee].kind {
            ExprKind::Name { name, binding: None }
                if *name == "require" && !self.program.is_script(file.id) =>
            {
                self.program.module(file.id, specifier.name)
            }
            _ if file.fetches_namespace(callee) => {
                self.expr(callee);
                self.program.namespace(specifier.name)
            }

            _ => return None,
        };
        Some(module.map_or(Type::UNKNOWN, |it| self.value_of(it)))
    }

    /// `Child.base(this, 'method', …)`, which calls the parent's method or constructor.
    pub(super) fn base_call(
        &mut self,
        id: ExprId,
        callee: ExprId,
        arguments: &[ExprId],
    ) -> Option<Type> {
        let (file, graph) = (self.file, self.graph);
        let ExprKind::Member { object, name, .. } = file[callee].kind else { return None };
        let [receiver, method, rest @ ..] = arguments else { return None };
        let (ExprKind::String(method), true) = (&file[*method].kind, name.name == "base") else {
            return None;
        };
        let helper = self
            .program
            .symbol(self.program.resolve_expr(file.id, callee)?)
            .declarations
            .first()?;
        let class =
            self.program.target(self.program.resolve_expr(file.id, object)?, Meaning::Value)?;
        let parent = self
            .lowering
            .class_of(class)
            .base
            .filter(|_| helper.kind == DeclarationKind::Helper(Helper::Base))?;
        let target = match method.as_str() {
            "constructor" => graph.make(TypeKind::Constructor(graph.class_of(parent)?)),
            _ => graph.read_type(graph.member(parent, *method)?),
        };
        let call =
            Call { receiver: Some(self.expr(*receiver)), ..Call::new(id, callee, rest, None) };
        Some(
            self.apply(call, &graph.signatures(target))
                .map_or(Type::UNKNOWN, |signature| signature.returns),
        )
    }

    /// Narrows `argument` if `callee` is a type test that is known by name. Returns whether it is.
    pub(crate) fn narrow_by_library_test(
        &mut self,
        callee: ExprId,
        argument: ExprId,
        holds: bool,
    ) -> bool {
        let graph = self.graph;
        let ExprKind::Member { object, name, .. } = self.file[callee].kind else { return false };
        let ExprKind::Name { name: library, .. } = self.file[object].kind else { return false };
        match (library.as_str(), name.name.as_str()) {
            ("Array" | "goog", "isArray") => self.narrow_goog_typeof(argument, "array", holds),
            ("goog", "isDef") => self.narrow_typeof(argument, "undefined", !holds),
            ("goog", "isNull") => self.narrow_goog_typeof(argument, "null", holds),
            ("goog", "isDefAndNotNull") => {
                self.refine(argument, &|ty| graph.with_nullishness(ty, !holds))
            }
            ("goog", "isString") => self.narrow_typeof(argument, "string", holds),
            ("goog", "isNumber") => self.narrow_typeof(argument, "number", holds),
            ("goog", "isBoolean") => self.narrow_typeof(argument, "boolean", holds),
            ("goog", "isFunction") => self.narrow_typeof(argument, "function", holds),
            ("goog", "isObject") => {
                self.narrow_to(argument, graph.built_in(BuiltInClass::Object, &[]), holds)
            }
            _ => return false,
        }
        true
    }

    /// Narrows by a result of `goog.typeOf`, which tells arrays and `null` from other objects.
    pub(crate) fn narrow_goog_typeof(&mut self, operand: ExprId, text: &str, holds: bool) {
        let graph = self.graph;
        let is_vague =
            |ty| graph.is_mixed(ty) || graph.indexers(ty).iter().any(|it| graph.is_mixed(it.1));
        match text {
            "array" => self.refine(operand, &|ty| match graph.filter_union(ty, |it| {
                graph.arguments_as(it, BuiltInClass::ReadonlyArray).is_some() == holds
            }) {
                Type::NEVER if holds && graph.alternatives(ty).any(is_vague) => {
                    graph.array(Type::ALL)
                }
                Type::NEVER if holds => graph.with_instance(ty, graph.array(Type::UNKNOWN), true),
                _ if holds && graph.rules.has(Rules::TESTS_FORGET_ARGUMENTS) => {
                    graph.array(Type::UNKNOWN)
                }
                part => part,
            }),
            "null" => self.refine(operand, &|ty| graph.with_identity(ty, Type::NULL, holds)),
            "object" if holds => {
                self.narrow_to(operand, graph.built_in(BuiltInClass::Object, &[]), true)
            }
            "object" => {}
            _ => self.narrow_typeof(operand, text, holds),
        }
    }

    /// A call of `invariant`, which returns only if its first argument is truthy.
    pub(super) fn invariant(&mut self, arguments: &[ExprId]) -> Type {
        let Some((&test, message)) = arguments.split_first() else {
            self.flow.is_dead = true;
            return self.graph.void();
        };
        let branches = self.condition(test);
        self.flow = branches.when_false;
        self.exprs(message);
        self.flow = branches.when_true;
        self.graph.void()
    }

    /// Applies `goog.asserts` where no `@closurePrimitive` describes it. Returns the result.
    pub(super) fn library_result(
        &mut self,
        callee: ExprId,
        arguments: &[ExprId],
        signature: Option<&Signature>,
    ) -> Option<Type> {
        let graph = self.graph;
        if self.has(Rules::OBJECT_FUNCTIONS_ARE_PRECISE) {
            return self
                .taken_element(callee)
                .or_else(|| self.object_function_result(callee, *arguments.first()?));
        }
        let ExprKind::Member { object, name, .. } = self.file[callee].kind else { return None };
        if !name.name.starts_with("assert")
            || signature.is_some_and(|it| it.predicate.is_some())
            || !self.file.is_spelled(object, "goog.asserts")
        {
            return None;
        }
        let ty = match name.name.as_str() {
            "assert" => None,
            "assertNumber" => Some(Type::NUMBER),
            "assertString" => Some(Type::STRING),
            "assertBoolean" => Some(Type::BOOLEAN),
            "assertArray" => Some(graph.array(Type::UNKNOWN)),
            "assertObject" => Some(graph.built_in(BuiltInClass::Object, &[])),
            "assertFunction" => Some(graph.built_in(BuiltInClass::Function, &[])),
            "assertInstanceof" => Some(self.constructed_by(self.type_at(*arguments.get(1)?))),
            "assertElement" => Some(graph.expand(signature?.returns)),
            _ => return None,
        };
        Some(self.assume(*arguments.first()?, ty))
    }
}
