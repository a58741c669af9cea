//! Expressions: the dispatch by form, and the forms that are too small for a file of their own.

use jsc_diagnostics::{TextRange, with_stack};
use jsc_hir::{BinaryOp, ExprId, ExprKind, UnaryOp};
use jsc_types::{
    BuiltInClass, Literal, ObjectType, Property, PropertyFlags, Rules, Type, TypeKind,
};

use crate::calls::Call;
use crate::checker::BodyChecker;
use crate::mismatches::Expectation;
use crate::readings::Reading;

/// What is done with the value of an expression.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Usage {
    Read,
    /// Only its presence matters, as in a condition.
    Tested,
    /// It is the `!a` of `!a || b`, the one negation that asks whether `a` is present.
    Guard,
    /// It follows `typeof`, which is no use of a property even under the strict checks.
    Probed,
    /// It is a whole statement.
    Discarded,
    /// It is the result of its function.
    Returned,
}

impl Usage {
    /// The usage of an operand whose value becomes that of the whole.
    pub(crate) fn of_part(self) -> Self {
        match self {
            Self::Probed => Self::Tested,
            Self::Returned => Self::Read,
            _ => self,
        }
    }
}

impl BodyChecker<'_, '_> {
    pub(crate) fn expr(&mut self, id: ExprId) -> Type {
        self.evaluate(id, None, Usage::Read)
    }

    pub(crate) fn exprs(&mut self, ids: &[ExprId]) {
        for &id in ids {
            self.expr(id);
        }
    }

    /// Evaluates `id` where `expected` is wanted, which guides literals and functions.
    pub(crate) fn expr_expecting(&mut self, id: ExprId, expected: Option<Type>) -> Type {
        self.evaluate(id, expected, Usage::Read)
    }

    pub(crate) fn evaluate(&mut self, id: ExprId, expected: Option<Type>, usage: Usage) -> Type {
        if self.reading != Reading::default() {
            return self.evaluate_as_read(id, expected, usage);
        }
        let ty = match self.file[id].kind {
            ExprKind::Name { name, binding } => self.name(id, name, binding),
            ExprKind::This => self.this(id),
            ExprKind::Null => Type::NULL,
            ExprKind::Boolean(value) => self.literal(Literal::Boolean(value)),
            ExprKind::Number(value) => self.literal(Literal::number(value)),
            ExprKind::String(text) => self.literal(Literal::String(text)),
            _ => with_stack(|| self.compound(id, expected, usage)),
        };
        let ty = match self.inferring {
            // A function that calls itself gets no result from there that it has not otherwise.
            Some(_) if self.is_own_result(ty) => {
                if usage == Usage::Returned {
                    Type::NEVER
                } else {
                    Type::UNKNOWN
                }
            }
            Some(_) if usage == Usage::Discarded => Type::UNKNOWN,
            _ => self.graph.expand(ty),
        };
        // A type that was written under stricter rules may name what these take for granted.
        let is_plain = self.has(Rules::STRICT_NULL) || !self.graph.is_union(ty);
        self.output.record(id, if is_plain { ty } else { self.graph.reduce_nullish(ty) })
    }

    fn this(&mut self, id: ExprId) -> Type {
        let function = self.file.without_arrows(self.body.function).map(|it| &self.file[it]);
        let is_bare = |it: &jsc_hir::Function| {
            it.kind == jsc_hir::FunctionKind::Declaration
                && self
                    .file
                    .doc(it.doc)
                    .is_none_or(|it| it.this_type().is_none() && it.declared_type().is_none())
        };
        if self.body.this == Type::UNKNOWN
            && self.has(Rules::NO_IMPLICIT_THIS)
            && function.is_some_and(is_bare)
        {
            let diagnostic = self.diagnostic(
                crate::codes::IMPLICIT_ANY,
                self.file[id].range,
                "`this` has no type here",
            );
            self.emit(
                diagnostic.with_help("give the function a @this").with_typescript_number(2683),
            );
        }
        self.narrowed(id).unwrap_or(self.body.this)
    }

    /// The type that `path` names at the top level of this file, if declarations have it.
    pub(crate) fn library_type(&self, path: &[&str]) -> Option<Type> {
        let site = self
            .has(Rules::SYMBOLIC_OPERATORS)
            .then(|| self.lowering.top_site(self.file.id, self.graph.rules))?;
        self.defined_type(
            self.lowering.resolve(site, &Vec::from_iter(path.iter().map(|&it| it.into()))),
        )
    }

    pub(crate) fn defined_type(&self, resolution: jsc_lower::Resolution) -> Option<Type> {
        let jsc_lower::Resolution::Definition(symbol) = resolution else { return None };
        match self.lowering.definition(symbol)? {
            jsc_lower::Definition::Class(_) => {
                Some(self.graph.instance(jsc_lower::decl_id(symbol), &[]))
            }
            _ => Some(self.graph.expand(self.lowering.aliased_type(symbol))),
        }
    }

    pub(crate) fn literal(&self, value: Literal) -> Type {
        match self.has(Rules::LITERAL_TYPES) {
            true => self.graph.make(TypeKind::Literal { value, is_fresh: true }),
            false => value.primitive(),
        }
    }

    fn compound(&mut self, id: ExprId, expected: Option<Type>, usage: Usage) -> Type {
        let graph = self.graph;
        match self.file[id].kind {
            ExprKind::BigInt => Type::BIGINT,
            ExprKind::RegExp => graph.built_in(BuiltInClass::RegExp, &[]),
            ExprKind::Template(ref substitutions) => self.template(id, substitutions, expected),
            ExprKind::TaggedTemplate { tag, ref substitutions } => {
                self.tagged_template(id, tag, substitutions)
            }
            ExprKind::Super => self.super_object(),
            ExprKind::NewTarget => self.new_target(),
            ExprKind::ImportMeta if self.has(Rules::GLOBAL_OBJECTS_ARE_DECLARED) => {
                self.import_meta()
            }
            ExprKind::Array(ref elements) => self.array_literal(elements, expected),
            ExprKind::Object(ref entries) => self.object_literal(id, entries, expected),
            ExprKind::Function(function) => self.function_expression(
                function,
                expected.filter(|_| self.has(Rules::CONTEXTUAL_TYPING)),
            ),
            ExprKind::Class(class) => self.class(class),
            ExprKind::Member { object, name, optional } => {
                self.member(id, object, name, optional, usage)
            }
            ExprKind::Index { object, index, optional } => self.index(id, object, index, optional),
            ExprKind::Call { callee, ref arguments, optional } => {
                self.call(Call::new(id, callee, arguments, expected), optional)
            }
            ExprKind::New { callee, ref arguments } => {
                self.construct(Call::new(id, callee, arguments, expected))
            }
            ExprKind::OptionalChain(chain) => self.optional_chain(chain, usage),
            ExprKind::Import(ref arguments) => self.dynamic_import(arguments),
            ExprKind::Spread(source) => {
                let ty = self.expr(source);
                self.iterate(ty, self.place(source), false)
            }
            ExprKind::Unary { op: UnaryOp::Not, .. }
            | ExprKind::Binary { op: BinaryOp::And | BinaryOp::Or, .. } => {
                self.logical(id, expected, usage)
            }
            ExprKind::Binary { op: BinaryOp::Coalesce, left, right } => {
                self.lazily(BinaryOp::Coalesce, left, expected, |this, first| {
                    this.evaluate(
                        right,
                        expected.or(Some(first)),
                        this.usage_of_last_operand(Usage::Read),
                    )
                })
            }
            ExprKind::Unary { op, operand } => self.unary(id, op, operand),
            ExprKind::Update { operand, .. } => self.update(operand),
            ExprKind::Binary { op, left, right } => self.binary(id, op, left, right),
            ExprKind::Assign { op, target, value, doc } => {
                self.assignment(id, op, target, value, doc)
            }
            ExprKind::Destructure { target, value } => {
                let ty = self.expr_expecting(value, self.shape_of(target));
                self.bind(target, ty, Some(value));
                ty
            }
            ExprKind::Conditional { test, then, otherwise } => {
                self.conditional(test, then, otherwise, expected)
            }
            ExprKind::Sequence(ref parts) => {
                parts.iter().fold(Type::UNKNOWN, |_, &part| self.expr_expecting(part, expected))
            }
            ExprKind::Await(value) => {
                let promised = expected
                    .map(|it| graph.either(it, graph.built_in(BuiltInClass::Promise, &[it])));
                graph.awaited(self.expr_expecting(value, promised))
            }
            ExprKind::Yield { value, delegates } => self.yield_value(id, value, delegates),
            ExprKind::Cast { doc, value } => self.cast(id, doc, value, expected, usage),
            ExprKind::Lends { object, .. } => self.expr(object),
            ExprKind::Jsx(ref parts) => self.element_tree(id, parts),
            ExprKind::ImportMeta => self.library_type(&["ImportMeta"]).unwrap_or(Type::UNKNOWN),
            _ => Type::UNKNOWN,
        }
    }

    pub(crate) fn template(
        &mut self,
        id: ExprId,
        substitutions: &[ExprId],
        expected: Option<Type>,
    ) -> Type {
        self.exprs(substitutions);
        if self.has(Rules::SYMBOLIC_OPERATORS) {
            return self.template_type(id, substitutions, expected);
        }
        // Which literal a template makes is not worked out, so it may be the expected one.
        if expected.is_some_and(|it| self.wants_literals(it)) {
            Type::UNKNOWN
        } else {
            Type::STRING
        }
    }

    fn optional_chain(&mut self, chain: ExprId, usage: Usage) -> Type {
        let graph = self.graph;
        let before = self.flow.clone();
        let ty = self.evaluate(chain, None, usage);
        self.join_with(before);
        let mut link = chain;
        let mut may_stop = false;
        while let ExprKind::Member { object, optional, .. }
        | ExprKind::Index { object, optional, .. }
        | ExprKind::Call { callee: object, optional, .. } = self.file[link].kind
        {
            may_stop |= optional && graph.alternatives(self.type_at(object)).any(Type::is_nullish);
            link = object;
        }
        if may_stop { graph.or_undefined(ty) } else { ty }
    }

    fn dynamic_import(&mut self, arguments: &[ExprId]) -> Type {
        self.exprs(arguments);
        let module = arguments.first().and_then(|&first| match self.file[first].kind {
            ExprKind::String(specifier) => self.program.module(self.file.id, specifier),
            _ => None,
        });
        let is_typed = |file: &jsc_hir::File| file.is_es_module || file.outline().is_some();
        let exports = module.filter(|&it| is_typed(self.program.file(it.file())));
        let namespace = exports.map(|exports| {
            let (graph, ty) = (self.graph, self.value_of(exports));
            if !self.program.is_own_default(self.file.id, exports) {
                return ty;
            }
            let default = Property { name: "default".into(), ty, flags: PropertyFlags::empty() };
            let holder =
                graph.object(ObjectType { properties: vec![default], ..ObjectType::default() });
            graph.intersection([holder, ty])
        });
        self.graph.built_in(BuiltInClass::Promise, &[namespace.unwrap_or(Type::UNKNOWN)])
    }

    /// What iterating over a value of `ty`, which is written at `range`, yields.
    pub(crate) fn iterate(&mut self, ty: Type, range: TextRange, is_async: bool) -> Type {
        let graph = self.graph;
        let ty = if self.has(Rules::SYMBOLIC_OPERATORS) && !graph.is_list(ty) {
            graph.base_constraint(ty)
        } else {
            ty
        };
        let present = graph.non_nullish(ty);
        let element = graph.iterated(present, is_async);
        if element.is_none() || present != ty && self.has(Rules::STRICT_NULL) {
            let required = graph.built_in(
                if is_async { BuiltInClass::AsyncIterable } else { BuiltInClass::Iterable },
                &[],
            );
            self.report_mismatch(
                ty,
                required,
                range,
                Expectation::Stated("this value cannot be iterated over"),
            );
        }
        element
            .filter(|&it| {
                it != Type::NEVER || present != Type::NEVER && self.has(Rules::UNIONS_DROP_SUBTYPES)
            })
            .unwrap_or(Type::UNKNOWN)
    }
}
