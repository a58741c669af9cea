//! Written types to types: names, with their arguments, and `typeof`.

use jsc_hir::{Declaration, DeclarationKind, Meaning, SymbolId};
use jsc_jsdoc::{Path, TypeExpr, TypeExprKind};
use jsc_types::{
    BuiltInClass, Declarations, Deferred, Member, ObjectType, PropertyFlags, Rules, Substitution,
    Type, TypeKind,
};

use crate::annotation::Annotation;
use crate::{Definition, Resolution, codes, decl_id};

impl Annotation<'_, '_> {
    /// One argument for each parameter of `symbol`: those `given`, then defaults or unknown.
    pub(crate) fn complete(&self, symbol: SymbolId, given: &[Type]) -> Vec<Type> {
        let parameters = self.lowering.type_parameters(symbol);
        let mut arguments: Vec<Type> = given.iter().copied().take(parameters.len()).collect();
        for &parameter in &parameters[arguments.len()..] {
            let default = self.lowering.default_argument(parameter).unwrap_or(Type::UNKNOWN);
            arguments
                .push(self.graph.substitute(default, &Substitution::new(&parameters, &arguments)));
        }
        arguments
    }

    pub(crate) fn name(&mut self, path: &Path, arguments: &[TypeExpr], is_nullable: bool) -> Type {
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

    pub(crate) fn resolved(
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
            Resolution::Value(_) | Resolution::Missing
                if let Some(ty) = self.named_by_value(path, &lowered, is_nullable) =>
            {
                return ty;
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
        if let Some(ty) = self.library_intrinsic(symbol, &lowered) {
            return ty;
        }
        let id = decl_id(symbol);
        self.check_bounds(symbol, arguments, &lowered);
        let is_later = |it: &Declaration| {
            it.file == self.site.file
                && it.range.start() > path.range.start()
                && self.has(Rules::FORWARD_REFERENCES_ARE_LENIENT)
        };
        let definition = self.lowering.definition(symbol);
        let is_class = matches!(definition, Some(Definition::Class(it)) if !is_later(it));
        let is_counted = || {
            !self.has(Rules::CLASS_ARGUMENTS_ARE_LOOSE)
                || self.has(Rules::NO_IMPLICIT_ANY)
                || self.lowering.type_parameters(symbol).is_empty()
        };
        if let Some(extra) = self
            .problems
            .as_ref()
            .filter(|_| is_class && is_counted())
            .and_then(|_| arguments.get(self.lowering.type_parameters(symbol).len()))
        {
            self.report(codes::TOO_MANY_TEMPLATE_PARAMS, extra.range, || {
                (
                    format!("`{path}` has more type arguments than parameters"),
                    "remove this argument, or add a @template",
                )
            });
        }
        if !arguments.is_empty()
            && self.has(Rules::NEEDLESS_ARGUMENTS_GIVE_UNKNOWN)
            && self.lowering.type_parameters(symbol).is_empty()
        {
            return Type::UNKNOWN;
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
                    false => self.aliased(symbol, &arguments),
                }
            }
            None => Type::UNKNOWN,
        }
    }

    fn aliased(&mut self, typedef: SymbolId, arguments: &[Type]) -> Type {
        let ty = self.lowering.force(Deferred::Alias(decl_id(typedef)), arguments);
        if self.in_alias && self.graph.is_vast(ty) {
            let below = self.lowering.database.vast_layers.get(&typedef).map_or(0, |it| *it);
            self.vast_layers = self.vast_layers.max(below + 1);
        }
        ty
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
        if self.has(Rules::PRECISE_BUILT_INS)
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

    /// The type that `path` names by being declared as a class or enum itself, as after `typeof`.
    fn named_by_value(&self, path: &Path, arguments: &[Type], is_nullable: bool) -> Option<Type> {
        let graph = self.graph;
        let value = self
            .has(Rules::TYPED_VALUES_NAME_TYPES)
            .then(|| self.lowering.value_of_path(self.site, &path.segments))??;
        match *graph.kind(value.ty) {
            _ if value.is(PropertyFlags::INFERRED) => None,
            TypeKind::EnumObject(id) => Some(graph.make(TypeKind::Enum(id))),
            TypeKind::Constructor(class) => {
                let instance = self.instance(crate::symbol_id(class), arguments);
                Some(if is_nullable { graph.either(instance, Type::NULL) } else { instance })
            }
            _ => graph.as_built_in(value.ty, BuiltInClass::Function).map(|_| Type::UNKNOWN),
        }
    }

    /// What a value makes that is annotated as some constructor.
    fn constructed_by(&self, symbol: SymbolId) -> Option<Type> {
        let declarations = &self.lowering.program.symbol(symbol).declarations;
        let is_annotated = |it: &Declaration| {
            it.doc.is_some() || matches!(it.kind, DeclarationKind::Parameter(..))
        };
        let first = declarations.first().filter(|it| is_annotated(it))?;
        if let DeclarationKind::Function(_) = first.kind {
            // Such a function mostly names itself in its own `@type`.
            let written = &self.lowering.program.doc_of(first)?.declared_type()?.kind;
            return matches!(written, TypeExprKind::Function(it) if it.constructs.is_some())
                .then_some(Type::UNKNOWN);
        }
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

    pub(crate) fn type_of(&mut self, operand: &TypeExpr) -> Type {
        let (graph, value) = (self.graph, self.type_of_value(operand));
        let TypeExprKind::Name(_, written) = &operand.kind else { return value };
        let arguments = self.each(written, Self::nested);
        // `typeof f<A>` has those signatures of `f` that take so many type arguments.
        let signatures =
            if arguments.is_empty() { return value } else { graph.signatures(graph.expand(value)) };
        let fitting =
            signatures.into_iter().filter(|it| it.type_parameters.len() >= arguments.len());
        let instantiated = fitting.map(|it| {
            graph.function(
                graph.substitute_signature(it, &Substitution::new(&it.type_parameters, &arguments)),
            )
        });
        instantiated.reduce(|a, b| graph.intersection([a, b])).unwrap_or(Type::UNKNOWN)
    }

    fn type_of_value(&mut self, operand: &TypeExpr) -> Type {
        let (lowering, site) = (self.lowering, self.site);
        let path = match &operand.kind {
            TypeExprKind::Name(path, _)
                if path.segments[..] == ["undefined"]
                    && !self.has(Rules::TYPEOF_NEEDS_DECLARED_TYPE) =>
            {
                return Type::UNDEFINED;
            }
            TypeExprKind::Name(path, _) => path,
            TypeExprKind::Import(specifier, path, _) => {
                let module = lowering.program.module(site.file, specifier.name);
                let symbol = module.and_then(|it| {
                    lowering.program.resolve_path(it, &path.segments, Meaning::Value)
                });
                return symbol.map_or(Type::UNKNOWN, |it| lowering.value(it, site.rules).ty);
            }
            _ => return Type::UNKNOWN,
        };
        let is_fixed = |value: Member| {
            let symbol = value.declaration.map(|it| lowering.program.symbol(crate::symbol_id(it)));
            !value.is(PropertyFlags::INFERRED)
                || symbol.is_some_and(|it| it.parent.is_none() && it.declarations.len() == 1)
        };
        match lowering.value_of_path(site, &path.segments) {
            Some(value) if is_fixed(value) && value.ty != Type::UNKNOWN => {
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
