//! Calls, `new` and tagged templates.

mod arguments;
mod function_methods;
mod library;
mod misfits;
mod objects;
mod resolution;
mod unions;

use jsc_hir::{ExprId, ExprKind};
use jsc_lower::place_id;
use jsc_types::{
    BuiltInClass, ClassFlags, DeclId, Literal, Rules, Signature, SignatureFlags, Type, TypeKind,
};
use smallvec::SmallVec;

pub(crate) use self::arguments::Call;
use crate::checker::BodyChecker;
use crate::codes;
use crate::expressions::Usage;

type Signatures<'a> = SmallVec<[&'a Signature; 1]>;

impl<'a> BodyChecker<'a, '_> {
    pub(crate) fn call(&mut self, call: Call, is_optional: bool) -> Type {
        let Call { id, callee, arguments, .. } = call;
        let graph = self.graph;
        if let Some(result) = self
            .module_call(id, callee)
            .or_else(|| self.immediate_call(id, callee, arguments))
            .or_else(|| self.base_call(id, callee, arguments))
        {
            return result;
        }

        if let ExprKind::Super = self.file[callee].kind {
            let signatures = graph.signatures(self.super_constructor());
            self.apply(Call { constructs: true, ..call }, &signatures);
            return self.body.this;
        }
        if self.has(Rules::INVARIANT_ASSERTS) && self.file.is_spelled(callee, "invariant") {
            self.expr(callee);
            return self.invariant(arguments);
        }
        let ty = match self.bound_literal(callee, arguments) {
            Some(ty) => ty,
            None => {
                self.evaluate(callee, None, if is_optional { Usage::Tested } else { Usage::Read })
            }
        };
        let ty = match self.has(Rules::CHECKED_DEREFERENCE) || is_optional {
            true => self.dereference(callee, ty, is_optional).unwrap_or(Type::UNKNOWN),
            false => graph.reduce(graph.non_nullish(ty)),
        };
        let receiver = match self.file[callee].kind {
            ExprKind::Member { object, .. } | ExprKind::Index { object, .. } => {
                Some(match self.file[object].kind {
                    ExprKind::Super => self.body.this,
                    _ => graph.non_nullish(self.type_at(object)),
                })
            }
            _ => None,
        };
        let call = Call { receiver, ..call };
        if let Some(result) = self.grow_array(callee, arguments) {
            return result;
        }
        let ty = if self.has(Rules::CANDIDATES_FIX_LATE) {
            self.as_one_callee(callee, ty, false)
        } else {
            ty
        };
        let signatures = self.call_signatures(call, ty);
        let Some(signature) = self.apply(call, &signatures) else {
            let results = graph.alternatives(ty).map(|it| {
                graph
                    .signatures(it)
                    .first()
                    .map_or(Type::UNKNOWN, |it| graph.expand(graph.erase(it).returns))
            });
            let result = if graph.is_union(ty) { graph.union(results) } else { Type::UNKNOWN };
            return self.library_result(callee, arguments, None).unwrap_or(result);
        };

        self.predicates.extend(signature.predicate.filter(|it| !it.asserts).map(|it| (callee, it)));
        if graph.base(signature.returns) == Type::SYMBOL
            && (self.file.is_spelled(callee, "Symbol")
                || self.file.is_spelled(callee, "Symbol.for"))
        {
            return self.literal(Literal::Symbol(place_id(self.file.id, id.into_raw().into_u32())));
        }
        let result = self
            .bind_result(callee, arguments)
            .or_else(|| self.library_result(callee, arguments, Some(&signature)));
        result.or_else(|| self.assert(callee, arguments, &signature)).unwrap_or(signature.returns)
    }

    /// The ways to call `ty`, reporting it if it cannot be called like this.
    fn call_signatures(&mut self, call: Call, ty: Type) -> Signatures<'a> {
        let graph = self.graph;
        let is_callable = |it: Type| {
            graph.is_unknown(it)
                || graph.is_callable(it)
                || graph.base(it) != it && self.may_be(it, |it| graph.is_callable(it))
        };
        if !graph.alternatives(ty).all(is_callable) {
            let message = format!(
                "{} is not a function, but a `{}`",
                self.describe(call.callee),
                graph.display(ty)
            );
            self.report(codes::NOT_FUNCTION_TYPE, self.file[call.id].range, message);
            return Signatures::new();
        }
        let mut signatures = graph.signatures(ty);
        if let TypeKind::Enum(_) = graph.kind(ty) {
            return Signatures::new();
        }
        let needs_new = |it: &Signature| {
            let gives_nothing = || [Type::UNKNOWN, Type::UNDEFINED].contains(&it.returns);
            it.flags.contains(SignatureFlags::NEEDS_NEW)
                || it.constructs.is_some()
                    && self.has(Rules::STRICT_CONSTRUCTION)
                    && gives_nothing()
        };
        if signatures.iter().any(|it| !needs_new(it)) {
            signatures.retain(|it| !needs_new(it));
        } else if !signatures.is_empty()
            && !self.is_built_in_class(ty)
            && !self.is_plain_interface(ty)
        {
            let diagnostic = self.diagnostic(
                codes::CONSTRUCTOR_NOT_CALLABLE,
                self.file[call.id].range,
                format!("{} is a constructor", self.describe(call.callee)),
            );
            self.emit(diagnostic.with_help("call it with `new`"));
        }
        let required = signatures.first().and_then(|it| it.this).map(|it| graph.expand(it));
        let is_demanding = |this: Type| {
            !graph.is_assignable(Type::UNDEFINED, this)
                && !graph.class_of(this).is_some_and(|it| self.is_native(it))
                && !matches!(self.file[call.callee].kind, ExprKind::Sequence(_))
        };
        if let Some(this) = required.filter(|&it| {
            call.receiver.is_none() && self.has(Rules::METHODS_BIND_THIS) && is_demanding(it)
        }) {
            let message = format!(
                "{} needs a `{}` as `this`, but is called without one",
                self.describe(call.callee),
                graph.display(this)
            );
            let diagnostic =
                self.diagnostic(codes::EXPECTED_THIS_TYPE, self.file[call.id].range, message);
            self.emit(diagnostic.with_help("call it as a method, or use `call` or `bind`"));
        }
        signatures
    }

    /// Whether `ty` is a class that a declaration file has, where `abstract` is more than a remark.
    fn is_declared_class(&self, ty: Type) -> bool {
        let TypeKind::Constructor(class) = self.graph.kind(ty) else { return false };
        let definition = self.lowering.definition(jsc_lower::symbol_id(*class));
        definition.is_some_and(|it| self.program.item_of(it.declaration()).is_some())
    }

    /// Whether `ty` is an interface that is written as a function, and so may be called.
    fn is_plain_interface(&self, ty: Type) -> bool {
        let TypeKind::Constructor(class) = self.graph.kind(ty) else { return false };
        self.graph.class(*class).flags & (ClassFlags::INTERFACE | ClassFlags::CLASS_SYNTAX)
            == ClassFlags::INTERFACE
    }

    fn is_built_in_class(&self, ty: Type) -> bool {
        matches!(self.graph.kind(ty), TypeKind::Constructor(class) if self.is_native(*class))
    }

    /// Whether `class` is one of those that the first edition of the language had.
    fn is_native(&self, class: DeclId) -> bool {
        use BuiltInClass::{Array, Boolean, Date, Function, Number, Object, RegExp, String};
        [Object, Function, Array, String, Number, Boolean, RegExp, Date]
            .iter()
            .any(|&it| self.graph.is_built_in(class, it))
    }

    /// Calls a function expression on the spot, whose parameters then have the arguments' types.
    fn immediate_call(&mut self, id: ExprId, callee: ExprId, arguments: &[ExprId]) -> Option<Type> {
        let graph = self.graph;
        let ExprKind::Function(function) = self.file[callee].kind else { return None };
        let own = graph
            .signature(self.declared_function_type(function))
            .filter(|it| it.flags.contains(SignatureFlags::UNANNOTATED))?;
        if arguments.is_empty()
            || arguments.iter().any(|&it| matches!(self.file[it].kind, ExprKind::Spread(_)))
            || own.is_variadic()
        {
            return None;
        }
        let mut expected = own.clone();
        for (position, &argument) in arguments.iter().enumerate() {
            let ty = graph.widen(self.expr(argument));
            expected.params.get_mut(position).into_iter().for_each(|param| param.ty = ty);
        }
        self.check_count(Call::new(id, callee, arguments, None), own);
        expected.returns =
            if self.has(Rules::INFERRED_RESULTS) { Type::UNKNOWN } else { own.returns };
        let ty = self.function_expression(function, Some(graph.function(expected)));
        Some(graph.signature(self.output.record(callee, ty))?.returns)
    }

    /// Applies what an assertion says about its argument. Returns the result, if that follows.
    fn assert(
        &mut self,
        callee: ExprId,
        arguments: &[ExprId],
        signature: &Signature,
    ) -> Option<Type> {
        let graph = self.graph;
        self.flow.is_dead |=
            signature.returns == Type::NEVER && self.has(Rules::NEVER_ENDS_CONTROL);
        let predicate = signature.predicate.filter(|it| it.asserts)?;
        if predicate.ty == Some(Type::NEVER) {
            self.flow.is_dead = true;
            return None;
        }
        let subject = self.predicate_subject(predicate, callee, arguments)?;
        let narrowed = self.assume(subject, predicate.ty.map(|it| graph.expand(it)));
        (!signature.returns.is_undefined()).then_some(narrowed)
    }

    /// Goes on knowing that `subject` is a `ty`, or with none, is truthy. Returns its type.
    fn assume(&mut self, subject: ExprId, ty: Option<Type>) -> Type {
        let (graph, current) = (self.graph, self.type_at(subject));
        let Some(ty) = ty else {
            let was_dead = self.flow.is_dead;
            self.narrow_by(subject, true);
            self.flow.is_dead =
                was_dead || self.flow.is_dead && self.has(Rules::NEVER_ENDS_CONTROL);
            return graph.non_nullish(current);
        };
        self.narrow_to(subject, ty, true);
        graph.with_instance(current, ty, true)
    }

    pub(crate) fn construct(&mut self, call: Call) -> Type {
        let Call { id, callee, .. } = call;
        let graph = self.graph;
        let ty = graph.reduce(graph.non_nullish(self.expr(callee)));
        let ty = if self.has(Rules::CANDIDATES_FIX_LATE) {
            self.as_one_callee(callee, ty, true)
        } else {
            ty
        };
        let call = Call { constructs: true, ..call };
        let mut signatures = graph.signatures(ty);
        let is_plain_function = signatures.iter().all(|it| it.constructs.is_none());
        if !(is_plain_function && self.has(Rules::ANY_FUNCTION_CONSTRUCTS)) {
            signatures.retain(|it| it.constructs.is_some());
            self.check_constructible(id, callee, ty, !signatures.is_empty());
        }
        let is_typed = |it: &&Signature| {
            !it.flags.contains(SignatureFlags::UNANNOTATED)
                && graph.expand(it.returns) != Type::UNKNOWN
        };
        if is_plain_function
            && self.has(Rules::NO_IMPLICIT_ANY)
            && signatures.first().is_some_and(is_typed)
        {
            let message = format!(
                "{} is not a constructor, so what `new` gives has no type",
                self.describe(callee)
            );
            self.emit(
                self.diagnostic(codes::IMPLICIT_ANY, self.file[id].range, message)
                    .with_typescript_number(7009),
            );
        }
        let made = self.apply(call, &signatures).and_then(|it| it.constructs);
        made.map_or(Type::UNKNOWN, |it| graph.reduce_nullish(graph.expand(it)))
    }

    fn check_constructible(&mut self, id: ExprId, callee: ExprId, ty: Type, has_constructor: bool) {
        let graph = self.graph;
        let flags = match graph.kind(ty) {
            TypeKind::Constructor(class)
                if [BuiltInClass::Symbol, BuiltInClass::BigInt]
                    .iter()
                    .any(|&it| graph.is_built_in(*class, it)) =>
            {
                ClassFlags::INTERFACE
            }
            TypeKind::Constructor(class) => graph.class(*class).flags,
            _ => ClassFlags::empty(),
        };
        let may_construct = |it: Type| {
            graph.is_callable(it) && (graph.is_union(ty) || graph.signatures(it).is_empty())
        };
        if flags.contains(ClassFlags::INTERFACE) && self.has(Rules::STRICT_CONSTRUCTION)
            || !has_constructor
                && (!self.may_be(ty, may_construct)
                    || self.has(Rules::STRICT_CONSTRUCTION)
                        && !graph.alternatives(ty).all(|it| self.may_be(it, may_construct)))
        {
            self.report(
                codes::NOT_A_CONSTRUCTOR,
                self.file[id].range,
                format!("{} is not a constructor", self.describe(callee)),
            );
        } else if flags.contains(ClassFlags::ABSTRACT)
            && self.has(Rules::ABSTRACT_CLASSES_ARE_NOT_MADE)
            && (self.has(Rules::STRICT_CONSTRUCTION) || self.is_declared_class(ty))
        {
            let diagnostic = self.diagnostic(
                codes::INSTANTIATE_ABSTRACT_CLASS,
                self.file[id].range,
                format!("{} is abstract", self.describe(callee)),
            );
            self.emit(
                diagnostic.with_help("construct a subclass that implements its abstract methods"),
            );
        }
    }

    pub(crate) fn tagged_template(
        &mut self,
        id: ExprId,
        tag: ExprId,
        substitutions: &[ExprId],
    ) -> Type {
        let graph = self.graph;
        let ty = graph.non_nullish(self.expr(tag));
        let receiver =
            matches!(self.file[tag].kind, ExprKind::Member { .. }).then_some(Type::UNKNOWN);
        let call = Call { receiver, skipped: 1, ..Call::new(id, tag, substitutions, None) };
        let signatures = self.call_signatures(call, ty);
        if let Some(first) = signatures
            .first()
            .and_then(|it| it.param(0))
            .filter(|_| !self.has(Rules::CANDIDATES_FIX_LATE))
        {
            let expectation = crate::mismatches::Expectation::Stated(
                "the first parameter of a tag must take the strings of the template",
            );
            self.expect_type(
                graph.built_in(BuiltInClass::ITemplateArray, &[]),
                first.ty,
                self.file[id].range,
                expectation,
            );
        }
        self.apply(call, &signatures).map_or(Type::UNKNOWN, |signature| signature.returns)
    }
}
