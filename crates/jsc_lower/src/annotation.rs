//! Written types to types: names, operators and modifiers.

use jsc_diagnostics::{Code, Diagnostic, FileId, Name, TextRange, with_stack};
use jsc_hir::{Declaration, DocId, ScopeId, SymbolId};
use jsc_jsdoc::{TypeExpr, TypeExprKind};
use jsc_types::{BuiltInClass, Declarations, Graph, Literal, Operator, Rules, Type, TypeKind};

use crate::{Lowering, Resolution, decl_id};

/// Where a type is written, which decides what its names mean.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Site {
    /// The file.
    pub file: FileId,
    /// The innermost scope.
    pub scope: ScopeId,
    /// The annotation that it is part of.
    pub doc: Option<DocId>,
    /// How it is read.
    pub rules: Rules,
}

impl Site {
    /// The same site, where `Object` names the class even if the rules take it as unknown.
    #[must_use]
    pub fn with_exact_objects(self) -> Self {
        Self {
            rules: self.rules
                - Rules::BARE_FUNCTION_IS_UNKNOWN
                - Rules::BARE_OBJECT_IS_UNKNOWN
                - Rules::OBJECT_ARGUMENTS_ARE_INDEXER,
            ..self
        }
    }
}

/// The state of lowering one annotation.
pub(crate) struct Annotation<'a, 'p> {
    pub(crate) lowering: &'a Lowering<'p>,
    pub(crate) graph: Graph<'a>,
    pub(crate) site: Site,
    /// The parameters of the generic function types around the current place.
    pub(crate) parameters: Vec<(Name, Type)>,
    /// Whether this is the body of a typedef, which may mention itself.
    pub(crate) in_alias: bool,
    /// Whether the current place is inside a record, a function type or type arguments.
    pub(crate) is_nested: bool,
    /// Through how many typedefs it takes in a vast union.
    pub(crate) vast_layers: u32,
    pub(crate) problems: Option<&'a mut Vec<Diagnostic>>,
}

impl<'p> Lowering<'p> {
    /// The site of the annotation `doc`.
    pub fn site(&self, file: FileId, doc: DocId) -> Site {
        self.site_for(file, doc, self.rules(file))
    }

    /// The top level of `file`, for a type that is written elsewhere and read with `rules`.
    pub fn top_site(&self, file: FileId, rules: Rules) -> Site {
        Site { file, scope: self.program.file(file).top_scope(), doc: None, rules }
    }

    pub(crate) fn site_for(&self, file: FileId, doc: DocId, reader: Rules) -> Site {
        let scope = self.program.file(file)[doc].scope;
        Site { file, scope, doc: Some(doc), rules: self.rules_for(file, reader) }
    }

    /// The site of the annotation of `declaration`.
    pub fn site_of(&self, declaration: &Declaration) -> Option<Site> {
        self.declared_site(declaration)
            .or_else(|| Some(self.site(declaration.file, declaration.doc?)))
    }

    /// The type that `written` means at `site`.
    pub fn lower(&self, site: Site, written: &TypeExpr) -> Type {
        self.annotation(site).lower(written)
    }

    /// Like [`Lowering::lower`], and adds what is wrong with `written` to `problems`.
    pub fn lower_checked(
        &self,
        site: Site,
        written: &TypeExpr,
        problems: &mut Vec<Diagnostic>,
    ) -> Type {
        let mut annotation = Annotation { problems: Some(problems), ..self.annotation(site) };
        let (graph, limits_met) = (annotation.graph, annotation.graph.limits_met());
        let ty = annotation.lower(written);
        if site.rules.has(Rules::SYMBOLIC_OPERATORS)
            && graph.expand(ty) == Type::UNKNOWN
            && graph.limits_met() != limits_met
        {
            annotation.report(crate::codes::TYPE_TOO_COMPLEX, written.range, || {
                ("this type recurses or multiplies without an end in sight".to_owned(), "it is taken as unknown; give the recursion a base case, or the union fewer members")
            });
        }
        ty
    }

    /// The `@type` of the annotation `doc`, ready to be looked at.
    pub fn declared_type(&self, file: FileId, doc: Option<DocId>) -> Option<Type> {
        let written = self.program.file(file).doc(doc)?.declared_type()?;
        Some(self.graph(file).expand(self.lower(self.site(file, doc?), written)))
    }

    pub(crate) fn annotation(&self, site: Site) -> Annotation<'_, 'p> {
        let graph = self.graph_with(site.rules);
        Annotation {
            lowering: self,
            graph,
            site,
            parameters: Vec::new(),
            in_alias: false,
            is_nested: false,
            vast_layers: 0,
            problems: None,
        }
    }

    /// The type of `this` in the members of `class`: an instance with its own parameters.
    pub fn instance_type(&self, class: SymbolId) -> Type {
        let kind = TypeKind::Instance(decl_id(class), self.type_parameters(class).into());
        self.graph_with(Rules::CLOSURE).make(kind)
    }
}

impl Annotation<'_, '_> {
    pub(crate) fn has(&self, rule: Rules) -> bool {
        self.site.rules.has(rule)
    }

    pub(crate) fn report(
        &mut self,
        code: Code,
        range: TextRange,
        describe: impl FnOnce() -> (String, &'static str),
    ) {
        if let Some(problems) = &mut self.problems {
            let (message, help) = describe();
            let span = self.lowering.program.file(self.site.file).span(range);
            problems.push(Diagnostic::new(code, span, message).with_help(help));
        }
    }

    /// Lowers a part of a record, a function type or a list of arguments.
    pub(crate) fn nested(&mut self, written: &TypeExpr) -> Type {
        let outer = std::mem::replace(&mut self.is_nested, true);
        let ty = self.lower(written);
        self.is_nested = outer;
        ty
    }

    pub(crate) fn lower(&mut self, written: &TypeExpr) -> Type {
        let graph = self.graph;
        match &written.kind {
            TypeExprKind::Name(path, arguments) => {
                self.name(path, arguments, self.has(Rules::NULLABLE_BY_DEFAULT))
            }
            TypeExprKind::Star if !self.has(Rules::STAR_IS_UNKNOWN) => Type::ALL,
            TypeExprKind::Error | TypeExprKind::Star | TypeExprKind::Question => Type::UNKNOWN,
            TypeExprKind::NonNull(inner) => self.non_null(inner),
            TypeExprKind::Nullable(inner) if self.has(Rules::MAYBE_INCLUDES_UNDEFINED) => {
                graph.union([self.lower(inner), Type::NULL, Type::UNDEFINED])
            }
            TypeExprKind::Nullable(inner) => graph.either(self.lower(inner), Type::NULL),
            TypeExprKind::Optional(inner) => graph.or_undefined(self.lower(inner)),
            TypeExprKind::Readonly(inner) if self.has(Rules::SYMBOLIC_OPERATORS) => {
                graph.readonly_list(self.lower(inner))
            }
            TypeExprKind::Rest(inner) | TypeExprKind::Readonly(inner) => self.lower(inner),
            TypeExprKind::Union(members) => {
                match self
                    .has(Rules::RESULTS_TAKE_WHOLE_UNIONS)
                    .then(|| written.with_typescript_precedence())
                    .flatten()
                {
                    Some(regrouped) => self.lower(&regrouped),
                    None => graph.coarsen(graph.union(self.each(members, Self::lower))),
                }
            }
            TypeExprKind::Intersection(parts) => graph.intersection(self.each(parts, Self::lower)),
            TypeExprKind::Array(element) => {
                let element = self.nested(element);
                self.built_in(BuiltInClass::Array, &[element])
            }
            TypeExprKind::Tuple(elements) => self.tuple(elements),
            TypeExprKind::Object(object) => with_stack(|| self.object(object)),
            TypeExprKind::Function(function) => {
                graph.function(with_stack(|| self.function(function)))
            }
            TypeExprKind::Literal(literal) => self.literal(*literal),
            TypeExprKind::Import(specifier, path, arguments) => {
                let module = self.lowering.program.module(self.site.file, specifier.name);
                let resolution = module.map_or(Resolution::Opaque, |it| {
                    self.lowering.resolve_from(it, &path.segments)
                });
                self.resolved(resolution, path, arguments, false)
            }
            TypeExprKind::Typeof(operand) => self.type_of(operand),
            TypeExprKind::Keyof(operand) => {
                graph.make(TypeKind::Operator(Operator::Keyof, [self.nested(operand)].into()))
            }
            TypeExprKind::Indexed(object, key) => {
                let operands = [self.nested(object), self.nested(key)];
                self.check_key(operands, key.range);
                graph.make(TypeKind::Operator(Operator::Indexed, operands.into()))
            }
            TypeExprKind::Predicate { asserts: true, .. } => self.graph.void(),
            TypeExprKind::Predicate { .. } => Type::BOOLEAN,
            TypeExprKind::Like(inner) => graph.make(TypeKind::Like(self.nested(inner))),
            TypeExprKind::Wrap(inner) => graph.make(TypeKind::Wrap(self.nested(inner))),
            TypeExprKind::Unmodelled(_) => self.computed(written),
        }
    }

    pub(crate) fn each(
        &mut self,
        written: &[TypeExpr],
        lower: fn(&mut Self, &TypeExpr) -> Type,
    ) -> Vec<Type> {
        with_stack(|| written.iter().map(|it| lower(self, it)).collect())
    }

    pub(crate) fn non_null(&mut self, written: &TypeExpr) -> Type {
        let ty = match &written.kind {
            TypeExprKind::Name(path, arguments) => self.name(path, arguments, false),
            _ => self.lower(written),
        };
        match self.graph.kind(ty) {
            _ if !self.has(Rules::NULLABLE_BY_DEFAULT) => ty,
            TypeKind::Deferred(..) => {
                self.graph.make(TypeKind::Operator(Operator::NonNullable, [ty].into()))
            }
            TypeKind::Union(_) => self.graph.non_nullish(ty),
            _ => ty,
        }
    }

    fn literal(&self, literal: jsc_jsdoc::Literal) -> Type {
        let value = match literal {
            jsc_jsdoc::Literal::String(text) => Literal::String(text),
            jsc_jsdoc::Literal::Number(value) => Literal::number(value),
            jsc_jsdoc::Literal::Boolean(value) => Literal::Boolean(value),
            jsc_jsdoc::Literal::BigInt(_) => return Type::BIGINT,
        };
        if self.has(Rules::LITERAL_TYPES) { self.graph.literal(value) } else { value.primitive() }
    }

    pub(crate) fn built_in(&self, class: BuiltInClass, arguments: &[Type]) -> Type {
        let Some(id) = self.lowering.built_in(class) else { return Type::UNKNOWN };
        self.graph
            .make(TypeKind::Instance(id, self.complete(crate::symbol_id(id), arguments).into()))
    }
}

pub(crate) fn primitive_named(name: &str) -> Option<Type> {
    Some(match name {
        "string" => Type::STRING,
        "number" => Type::NUMBER,
        "boolean" => Type::BOOLEAN,
        "null" => Type::NULL,
        "undefined" | "void" => Type::UNDEFINED,
        "symbol" => Type::SYMBOL,
        "bigint" => Type::BIGINT,
        _ => return None,
    })
}

/// Whether `written` lists `undefined` beside a type that may absorb it, as in `?|undefined`.
pub(crate) fn hides_undefined(graph: Graph, written: &TypeExpr, lowered: Type) -> bool {
    let is_undefined = |it: &TypeExpr| match &it.kind {
        TypeExprKind::Name(path, _) => path.segments[..] == ["undefined"],
        _ => false,
    };
    ([Type::UNKNOWN, Type::ALL].contains(&lowered) || graph.is_generic(lowered))
        && matches!(&written.kind, TypeExprKind::Union(members) if members.iter().any(is_undefined))
}
