//! Written types to types: names, operators and modifiers.

use jsc_diagnostics::{Code, Diagnostic, FileId, Name, TextRange, with_stack};
use jsc_hir::{Declaration, DeclarationKind, DocId, Meaning, ScopeId, SymbolId};
use jsc_jsdoc::{Path, TypeAlias, TypeExpr, TypeKind as Written};
use jsc_types::{
    BuiltInClass, Declarations, Deferred, Graph, Literal, ObjectType, Operator, PropertyFlags,
    Rules, Substitution, Type, TypeKind,
};

use crate::{Definition, Lowering, Resolution, codes, decl_id};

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
    in_alias: bool,
    /// Whether the current place is inside a record, a function type or type arguments.
    pub(crate) is_nested: bool,
    problems: Option<&'a mut Vec<Diagnostic>>,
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
        Some(self.site(declaration.file, declaration.doc?))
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
        Annotation { problems: Some(problems), ..self.annotation(site) }.lower(written)
    }

    /// The `@type` of the annotation `doc`, ready to be looked at.
    pub fn declared_type(&self, file: FileId, doc: Option<DocId>) -> Option<Type> {
        let written = self.program.file(file).doc(doc)?.declared_type()?;
        Some(self.graph(file).expand(self.lower(self.site(file, doc?), written)))
    }

    pub(crate) fn lower_alias(&self, site: Site, alias: &TypeAlias) -> Type {
        Annotation { in_alias: true, ..self.annotation(site) }.alias(alias)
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

    fn report(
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
            Written::Name(path, arguments) => {
                self.name(path, arguments, self.has(Rules::NULLABLE_BY_DEFAULT))
            }
            Written::Star if !self.has(Rules::STAR_IS_UNKNOWN) => Type::ALL,
            Written::Error | Written::Star | Written::Question => Type::UNKNOWN,
            Written::NonNull(inner) => self.non_null(inner),
            Written::Nullable(inner) if self.has(Rules::MAYBE_INCLUDES_UNDEFINED) => {
                graph.union([self.lower(inner), Type::NULL, Type::UNDEFINED])
            }
            Written::Nullable(inner) => graph.either(self.lower(inner), Type::NULL),
            Written::Optional(inner) => graph.or_undefined(self.lower(inner)),
            Written::Rest(inner) | Written::Readonly(inner) => self.lower(inner),
            Written::Union(members) => {
                match self
                    .has(Rules::RESULTS_TAKE_WHOLE_UNIONS)
                    .then(|| written.with_typescript_precedence())
                    .flatten()
                {
                    Some(regrouped) => self.lower(&regrouped),
                    None => graph.union(self.each(members, Self::lower)),
                }
            }
            Written::Intersection(parts) => graph.intersection(self.each(parts, Self::lower)),
            Written::Array(element) => {
                let element = self.nested(element);
                self.built_in(BuiltInClass::Array, &[element])
            }
            Written::Tuple(elements) => self.tuple(elements),
            Written::Object(object) => with_stack(|| self.object(object)),
            Written::Function(function) => graph.function(with_stack(|| self.function(function))),
            Written::Literal(literal) => self.literal(*literal),
            Written::Import(specifier, path, arguments) => {
                let module = self.lowering.program.module(self.site.file, specifier.name);
                let resolution = module.map_or(Resolution::Opaque, |it| {
                    self.lowering.resolve_from(it, &path.segments)
                });
                self.resolved(resolution, path, arguments, false)
            }
            Written::Typeof(operand) => self.type_of(operand),
            Written::Keyof(operand) => {
                graph.make(TypeKind::Operator(Operator::Keyof, [self.nested(operand)].into()))
            }
            Written::Indexed(object, key) => graph.make(TypeKind::Operator(
                Operator::Indexed,
                [self.nested(object), self.nested(key)].into(),
            )),
            Written::Predicate { asserts: true, .. } => Type::UNDEFINED,
            Written::Predicate { .. } => Type::BOOLEAN,
            Written::Like(inner) => graph.make(TypeKind::Like(self.nested(inner))),
            Written::Wrap(inner) => graph.make(TypeKind::Wrap(self.nested(inner))),
            Written::Unmodelled(_) => Type::UNKNOWN,
        }
    }

    fn each(&mut self, written: &[TypeExpr], lower: fn(&mut Self, &TypeExpr) -> Type) -> Vec<Type> {
        with_stack(|| written.iter().map(|it| lower(self, it)).collect())
    }

    pub(crate) fn non_null(&mut self, written: &TypeExpr) -> Type {
        let ty = match &written.kind {
            Written::Name(path, arguments) => self.name(path, arguments, false),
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

    /// One argument for each parameter of `symbol`: those `given`, then defaults or unknown.
    fn complete(&self, symbol: SymbolId, given: &[Type]) -> Vec<Type> {
        let parameters = self.lowering.type_parameters(symbol);
        let mut arguments: Vec<Type> = given.iter().copied().take(parameters.len()).collect();
        for &parameter in &parameters[arguments.len()..] {
            let default = self.lowering.default_argument(parameter).unwrap_or(Type::UNKNOWN);
            arguments
                .push(self.graph.substitute(default, &Substitution::new(&parameters, &arguments)));
        }
        arguments
    }

    fn name(&mut self, path: &Path, arguments: &[TypeExpr], is_nullable: bool) -> Type {
        let simple = match path.segments[..] {
            [name] => Some(name),
            _ => None,
        };
        if let Some(ty) = simple.and_then(|name| self.keyword(name)) {
            return ty;
        }
        let resolution = self.lowering.resolve(self.site, &path.segments);
        if let (Resolution::Missing | Resolution::Value(_), Some(name)) = (resolution, simple)
            && let Some(ty) = self.intrinsic(&name, arguments)
        {
            return ty;
        }
        self.resolved(resolution, path, arguments, is_nullable)
    }

    /// The names that no declaration can take.
    fn keyword(&self, name: Name) -> Option<Type> {
        primitive_named(&name).or_else(|| match name.as_str() {
            "String" | "Number" | "Boolean" if self.has(Rules::WRAPPER_NAMES_ARE_PRIMITIVES) => {
                primitive_named(&name.to_lowercase())
            }
            "Function" if self.has(Rules::BARE_FUNCTION_IS_UNKNOWN) => Some(Type::UNKNOWN),
            _ => self.parameters.iter().rev().find(|(it, _)| *it == name).map(|&(_, ty)| ty),
        })
    }

    /// The names that some dialect builds in. They hold in all, unless the program declares them.
    fn intrinsic(&mut self, name: &str, arguments: &[TypeExpr]) -> Option<Type> {
        let operator = match name {
            // `this` may be any subclass, which the graph has no form for.
            "any" | "this" | "const" => return Some(Type::UNKNOWN),
            "unknown" | "mixed" => return Some(Type::ALL),
            "never" | "empty" => return Some(Type::NEVER),
            "Null" => return Some(Type::NULL),
            "Undefined" | "Void" => return Some(Type::UNDEFINED),
            "object" if self.has(Rules::BARE_OBJECT_IS_UNKNOWN) => return Some(Type::UNKNOWN),
            "object" => return Some(self.built_in(BuiltInClass::Object, &[])),
            "Global" => return Some(self.built_in(BuiltInClass::Window, &[])),
            "function" => return Some(self.built_in(BuiltInClass::Function, &[])),
            "array" | "promise"
                if self
                    .has(Rules::WRAPPER_NAMES_ARE_PRIMITIVES | Rules::BARE_OBJECT_IS_UNKNOWN) =>
            {
                let class =
                    if name == "array" { BuiltInClass::Array } else { BuiltInClass::Promise };
                return Some(self.built_in(class, &[]));
            }
            // Node's own, which only a package of declarations would describe.
            "Buffer" if self.has(Rules::TYPESCRIPT_BUILT_INS) => return Some(Type::UNKNOWN),
            "ConstructorParameters"
            | "ThisType"
            | "ThisParameterType"
            | "OmitThisParameter"
            | "NoInfer"
            | "Uppercase"
            | "Lowercase"
            | "Capitalize"
            | "Uncapitalize" => return Some(Type::UNKNOWN),
            "$ReadOnlyArray" => {
                let element = self.each(arguments, Self::nested);
                return Some(self.built_in(BuiltInClass::ReadonlyArray, &element));
            }
            "$Exact" => Operator::Exact,
            "$Keys" => Operator::Keyof,
            "$PropertyType" | "$ElementType" if arguments.len() == 2 => Operator::Indexed,
            "$Call" => Operator::Call,
            "$ObjMap" => Operator::ObjMap,
            "Record" => Operator::Record,
            "Partial" | "$Shape" => Operator::Partial,
            "Required" => Operator::Required,
            "Readonly" | "$ReadOnly" => Operator::Readonly,
            "Pick" => Operator::Pick,
            "Omit" => Operator::Omit,
            "NonNullable" | "$NonMaybeType" => Operator::NonNullable,
            "ReturnType" => Operator::ReturnType,
            "Parameters" => Operator::Parameters,
            "InstanceType" => Operator::InstanceType,
            "Awaited" => Operator::Awaited,
            "Exclude" => Operator::Exclude,
            "Extract" => Operator::Extract,
            // Flow's other utility types, which are not modelled.
            _ if self.lowering.program.file(self.site.file).is_flow
                && (name.starts_with('$') || name == "Class") =>
            {
                return Some(Type::UNKNOWN);
            }
            _ => return None,
        };
        let operands = self.each(arguments, Self::nested);
        (!operands.is_empty())
            .then(|| self.graph.make(TypeKind::Operator(operator, operands.into())))
    }

    fn resolved(
        &mut self,
        resolution: Resolution,
        path: &Path,
        arguments: &[TypeExpr],
        is_nullable: bool,
    ) -> Type {
        let lowered = self.each(arguments, Self::nested);
        let symbol = match resolution {
            Resolution::Parameter(parameter) => return parameter,
            Resolution::Definition(symbol) => symbol,
            Resolution::Opaque => return Type::UNKNOWN,
            Resolution::Value(symbol) if self.has(Rules::VALUES_ARE_TYPES) => {
                return self.value_as_type(symbol);
            }
            Resolution::Value(symbol) if let Some(instance) = self.constructed_by(symbol) => {
                return if is_nullable {
                    self.graph.either(instance, Type::NULL)
                } else {
                    instance
                };
            }
            Resolution::Value(_) | Resolution::Missing => {
                if self.problems.is_some()
                    && !self.lowering.is_promised(self.site.file, &path.to_string())
                {
                    self.report(codes::UNRECOGNIZED_TYPE_ERROR, path.range, || match resolution {
                        Resolution::Missing => (
                            format!("unknown type `{path}`"),
                            "declare or import it, or check its spelling",
                        ),
                        _ => (
                            format!("`{path}` is a value, not a type"),
                            "write `typeof` before it, or make it a class, enum or typedef",
                        ),
                    });
                }
                return Type::UNKNOWN;
            }
        };
        let id = decl_id(symbol);
        self.check_bounds(symbol, arguments, &lowered);
        let is_class = matches!(self.lowering.definition(symbol), Some(Definition::Class(_)));
        if let Some(extra) = self
            .problems
            .as_ref()
            .filter(|_| is_class)
            .and_then(|_| arguments.get(self.lowering.type_parameters(symbol).len()))
        {
            self.report(codes::TOO_MANY_TEMPLATE_PARAMS, extra.range, || {
                (
                    format!("`{path}` has more type arguments than parameters"),
                    "remove this argument, or add a @template",
                )
            });
        }
        match self.lowering.definition(symbol) {
            Some(Definition::Class(_)) => {
                let instance = self.instance(symbol, &lowered);
                if is_nullable { self.graph.either(instance, Type::NULL) } else { instance }
            }
            Some(Definition::Enum(it))
                if self.lowering.rules(it.file).has(Rules::NOMINAL_ENUMS) =>
            {
                self.graph.make(TypeKind::Enum(id))
            }
            Some(Definition::Enum(_)) => self.lowering.element_of(symbol),
            Some(Definition::Alias(declaration, alias)) => {
                let is_itself = declaration.file == self.site.file
                    && declaration.doc == self.site.doc
                    && alias.name.is_none();
                if is_itself && self.has(Rules::SELF_REFERENCE_IS_UNKNOWN) {
                    return Type::UNKNOWN;
                }
                let arguments = self.complete(symbol, &lowered);
                match self.in_alias && self.is_nested {
                    true => {
                        self.graph.make(TypeKind::Deferred(Deferred::Alias(id), arguments.into()))
                    }
                    false => self.lowering.force(Deferred::Alias(id), &arguments),
                }
            }
            None => Type::UNKNOWN,
        }
    }

    fn check_bounds(&mut self, symbol: SymbolId, written: &[TypeExpr], arguments: &[Type]) {
        if self.problems.is_none() || arguments.is_empty() {
            return;
        }
        let graph = self.graph;
        let parameters = self.lowering.type_parameters(symbol);
        let substitution = Substitution::new(&parameters, arguments);
        for ((written, &argument), &parameter) in written.iter().zip(arguments).zip(&parameters) {
            let bound = graph.bound(parameter).map(|it| graph.substitute(it, &substitution));
            if let Some(bound) = bound
                .filter(|&it| !graph.is_generic(argument) && !graph.is_assignable(argument, it))
            {
                self.report(codes::BOUNDED_GENERIC_TYPE_ERROR, written.range, || {
                    (
                        format!(
                            "`{}` is not within the bound `{}`",
                            graph.display(argument),
                            graph.display(bound)
                        ),
                        "use a subtype of the bound, or widen the @template",
                    )
                });
            }
        }
    }

    fn instance(&self, class: SymbolId, arguments: &[Type]) -> Type {
        let (graph, id) = (self.graph, decl_id(class));
        if self.has(Rules::TYPESCRIPT_BUILT_INS)
            && let Some(whole) = self.lowering.typescript_interface(class)
        {
            return whole;
        }
        if !graph.is_built_in(id, BuiltInClass::Object) {
            return graph.make(TypeKind::Instance(id, self.complete(class, arguments).into()));
        }
        let (key, value) = match *arguments {
            [] if self.has(Rules::BARE_OBJECT_IS_UNKNOWN) => return Type::UNKNOWN,
            [] if self.has(Rules::OBJECT_ARGUMENTS_ARE_INDEXER) => {
                return graph.object(ObjectType::default());
            }
            [] => return self.built_in(BuiltInClass::Object, &[]),
            [value] => (Type::UNKNOWN, value),
            [key, value, ..] => (key, value),
        };
        match self.has(Rules::OBJECT_ARGUMENTS_ARE_INDEXER) {
            true if key == Type::STRING || key == Type::NUMBER => {
                graph.object(ObjectType { indexers: vec![(key, value)], ..ObjectType::default() })
            }
            true => Type::UNKNOWN,
            false => self.built_in(BuiltInClass::Object, &[key, value]),
        }
    }

    /// What a value makes that is annotated as some constructor.
    fn constructed_by(&self, symbol: SymbolId) -> Option<Type> {
        let declarations = &self.lowering.program.symbol(symbol).declarations;
        let is_annotated = |it: &Declaration| {
            it.doc.is_some() || matches!(it.kind, DeclarationKind::Parameter(..))
        };
        declarations
            .first()
            .filter(|it| is_annotated(it) && !matches!(it.kind, DeclarationKind::Function(_)))?;
        let ty = self.graph.non_nullish(self.lowering.value(symbol, self.site.rules).ty);
        match self.graph.kind(ty) {
            TypeKind::Constructor(class) => Some(self.instance(crate::symbol_id(*class), &[])),
            TypeKind::Function(signature) => signature.constructs,
            _ => self.graph.as_built_in(ty, BuiltInClass::Function).map(|_| Type::UNKNOWN),
        }
    }

    fn value_as_type(&self, symbol: SymbolId) -> Type {
        let ty = self.lowering.value(symbol, self.site.rules).ty;
        match self.graph.kind(ty) {
            TypeKind::Constructor(class) => self.instance(crate::symbol_id(*class), &[]),
            _ => self.graph.regular(ty),
        }
    }

    fn type_of(&mut self, operand: &TypeExpr) -> Type {
        let (lowering, site) = (self.lowering, self.site);
        let path = match &operand.kind {
            Written::Name(path, _) => path,
            Written::Import(specifier, path, _) => {
                let module = lowering.program.module(site.file, specifier.name);
                let symbol = module.and_then(|it| {
                    lowering.program.resolve_path(it, &path.segments, Meaning::Value)
                });
                return symbol.map_or(Type::UNKNOWN, |it| lowering.value(it, site.rules).ty);
            }
            _ => return Type::UNKNOWN,
        };
        match lowering.value_of_path(site, &path.segments) {
            Some(value) if !value.is(PropertyFlags::INFERRED) && value.ty != Type::UNKNOWN => {
                self.graph.regular(value.ty)
            }
            Some(value) if !self.has(Rules::TYPEOF_NEEDS_DECLARED_TYPE) => {
                self.graph.regular(value.ty)
            }
            None if !self.has(Rules::TYPEOF_NEEDS_DECLARED_TYPE) && path.segments.len() > 1 => {
                Type::UNKNOWN
            }
            _ => {
                self.report(codes::UNRECOGNIZED_TYPEOF_ERROR, operand.range, || {
                    (
                        format!("`{path}` is not a value with a declared type"),
                        "declare it, and give it a type or make it constant",
                    )
                });
                Type::UNKNOWN
            }
        }
    }
}

impl Lowering<'_> {
    /// The default of the type parameter `parameter`.
    pub fn default_argument(&self, parameter: Type) -> Option<Type> {
        let TypeKind::Parameter(parameter) = self.graph_with(Rules::CLOSURE).kind(parameter) else {
            return None;
        };
        let (site, written) = self.written_parameter(*parameter)?;
        let default = written.default.as_ref()?;
        let lower = || {
            Annotation { in_alias: true, is_nested: true, ..self.annotation(site) }.lower(default)
        };
        Some(self.type_query(crate::query::Query::Default(parameter.declaration), lower))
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

/// Whether `written` lists `undefined` beside a type that absorbs it, as in `?|undefined`.
pub(crate) fn hides_undefined(written: &TypeExpr, lowered: Type) -> bool {
    let is_undefined = |it: &TypeExpr| matches!(&it.kind, Written::Name(path, _) if path.segments[..] == ["undefined"]);
    [Type::UNKNOWN, Type::ALL].contains(&lowered)
        && matches!(&written.kind, Written::Union(members) if members.iter().any(is_undefined))
}
