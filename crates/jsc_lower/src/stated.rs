//! The types that annotations state for variables, parameters and members.

use jsc_diagnostics::FileId;
use jsc_hir::{
    Declaration, DeclarationFlags, DeclarationKind, FunctionFlags, FunctionId, FunctionKind,
    Helper, Meaning, Slot, SymbolId,
};
use jsc_jsdoc::DocFlags;
use jsc_types::{ParamKind, PropertyFlags, Rules, Signature, SignatureFlags, Type, TypeKind};

use crate::annotation::hides_undefined;
use crate::values::{INFERRED_UNKNOWN, Value, declared};
use crate::{Definition, Lowering, decl_id};

impl Lowering<'_> {
    /// The type that the declarations of `symbol` state, with nothing inferred from values.
    pub fn stated_type(&self, symbol: SymbolId, reader: Rules) -> Option<Type> {
        let is_type_alias =
            self.program.symbol(symbol).is_alias() && self.definition(symbol).is_some();
        let value = is_type_alias.then(|| self.aliased_value(symbol, reader)).flatten();
        value.or_else(|| self.stated_value(symbol, reader)).map(|(ty, _)| ty)
    }

    pub(crate) fn stated_value(&self, id: SymbolId, reader: Rules) -> Option<Value> {
        let symbol = self.program.symbol(id);
        let graph = self.graph_with(reader);
        if let Some(value) = self.declared_value(id, reader) {
            return Some(value);
        }
        match self.definition(id).filter(|it| it.declaration().item_scope().is_none()) {
            Some(Definition::Class(_)) => {
                return Some(declared(graph.make(TypeKind::Constructor(decl_id(id)))));
            }
            // Whatever makes the object, such as `Object.freeze`, also gives it its type.
            Some(Definition::Enum(it))
                if matches!(it.kind, DeclarationKind::Value(_))
                    && !self.rules(it.file).has(Rules::NOMINAL_ENUMS) =>
            {
                return None;
            }
            Some(Definition::Enum(_)) => {
                return Some(declared(graph.make(TypeKind::EnumObject(decl_id(id)))));
            }
            Some(Definition::Alias(..)) if symbol.properties().next().is_some() => {
                return Some(declared(self.namespace_type(id)));
            }
            Some(Definition::Alias(it, _)) if it.kind == DeclarationKind::Stub => {
                return Some(declared(Type::UNKNOWN));
            }
            _ => {}
        }
        if symbol.slot == Slot::Prototype {
            let class = symbol
                .parent
                .filter(|&it| matches!(self.definition(it), Some(Definition::Class(_))));
            return Some(class.map_or(INFERRED_UNKNOWN, |class| {
                declared(graph.make(TypeKind::Prototype(decl_id(class))))
            }));
        }
        self.enum_member(id)
            .map(|ty| (ty, PropertyFlags::READ_ONLY))
            .or_else(|| self.annotated_value(id, reader))
    }

    pub(crate) fn enum_member(&self, id: SymbolId) -> Option<Type> {
        let symbol = self.program.symbol(id);
        let owner = symbol.parent.filter(|_| {
            symbol
                .declarations
                .first()
                .is_some_and(|it| it.flags.contains(DeclarationFlags::IN_LITERAL))
        })?;
        let Definition::Enum(declaration) = self.definition(owner)? else { return None };
        let graph = self.graph(declaration.file);
        let is_function = matches!(symbol.declarations[0].kind, DeclarationKind::Function(_));
        match graph.rules.has(Rules::NOMINAL_ENUMS) {
            true => Some(graph.make(TypeKind::Enum(decl_id(owner)))),
            // Elsewhere an element has the type of its value, which for a function takes a context.
            false => Some(self.element_of(owner)).filter(|&it| is_function || graph.base(it) != it),
        }
    }

    /// The type from the first declaration whose annotation gives one.
    fn annotated_value(&self, id: SymbolId, reader: Rules) -> Option<Value> {
        let declarations = &self.program.symbol(id).declarations;
        let is_setter = |it: &&Declaration| matches!(it.kind, DeclarationKind::Setter(_));
        if declarations.len() > 1 && self.is_declared_by_function(id, &declarations[0]) {
            return None;
        }
        // The comment on a function that is assigned to a variable says nothing about the variable.
        let is_assigned = |it: &Declaration| it.flags.contains(DeclarationFlags::ASSIGNMENT);
        let is_ignored = |it: &Declaration| {
            let (rules, is_pattern) = (
                self.rules(it.file),
                matches!(declarations[0].node, Some(jsc_hir::Node::Pattern(_))),
            );
            rules.has(Rules::INITIALIZERS_DECLARE)
                || rules.has(Rules::ASSIGNMENTS_STATE_NO_VARIABLE) && is_pattern
        };
        let is_variable = self.program.symbol(id).parent.is_none();
        let is_own = |it: &&Declaration| {
            !(is_variable && is_assigned(it) && is_ignored(it)) || is_assigned(&declarations[0])
        };
        let ordered = declarations
            .iter()
            .filter(|it| !is_setter(it) && is_own(it))
            .chain(declarations.iter().filter(is_setter));
        let (declaration, ty) =
            ordered.into_iter().find_map(|it| Some((it, self.annotated_type(id, it, reader)?)))?;
        let ty = self.ambient_overloads(id, reader).unwrap_or(ty);
        let mut flags = PropertyFlags::empty();
        let is_read_only = matches!(declaration.kind, DeclarationKind::Getter(_))
            && !declarations.iter().any(|it| is_setter(&it));
        flags.set(PropertyFlags::READ_ONLY, is_read_only);
        flags.set(PropertyFlags::METHOD, matches!(declaration.kind, DeclarationKind::Function(_)));
        let written = self.program.doc_of(declaration).and_then(|doc| doc.declared_type());
        let is_implied = reader.has(Rules::PRECISE_BUILT_INS)
            && self.graph_with(reader).has_alternative(ty, Type::UNDEFINED);
        let is_optional =
            self.rules_for(declaration.file, reader).has(Rules::UNDEFINED_MAKES_OPTIONAL)
                && (is_implied
                    || written.is_some_and(|it| hides_undefined(self.graph_with(reader), it, ty))
                    || self.is_loose_option(id, declaration, ty));
        // `@tstype {any}` marks a member that only Closure's declarations have.
        let is_extra = ty == Type::UNKNOWN && self.typescript_type(declaration, reader).is_some();
        flags.set(PropertyFlags::OPTIONAL, is_optional || is_extra);
        Some((ty, flags))
    }

    /// The signatures of `id`, if Flow's `declare` gives it any. They hide that of its code.
    fn ambient_overloads(&self, id: SymbolId, reader: Rules) -> Option<Type> {
        let declarations = &self.program.symbol(id).declarations;
        declarations.get(1).filter(|_| self.program.file(declarations[0].file).is_flow)?;
        let signature = |it: &Declaration| {
            let DeclarationKind::Function(function) = it.kind else { return None };
            let is_ambient =
                self.program.file(it.file)[function].flags.contains(FunctionFlags::AMBIENT);
            is_ambient.then(|| self.function_type_for(it.file, function, reader))
        };
        let signatures: Vec<Type> = declarations.iter().filter_map(signature).collect();
        (!signatures.is_empty()).then(|| self.graph_with(reader).intersection(signatures))
    }

    /// Whether `first`, the first declaration of the property `id`, is a function without tags that
    /// fixes its type all the same.
    pub fn is_declared_by_function(&self, id: SymbolId, first: &Declaration) -> bool {
        matches!(first.kind, DeclarationKind::Function(_))
            && first.doc.is_none()
            && first.function.is_none()
            && first.flags.contains(DeclarationFlags::ASSIGNMENT)
            && !first.flags.contains(DeclarationFlags::CONDITIONAL)
            && self.program.symbol(id).parent.is_some()
            && self.rules(first.file).has(Rules::FIRST_FUNCTIONS_DECLARE)
    }

    /// Whether `member` belongs to a built-in record and takes any value, so that it may be absent.
    fn is_loose_option(&self, member: SymbolId, declaration: &Declaration, ty: Type) -> bool {
        let is_record = |class| {
            self.definition(class)
                .and_then(|it| self.program.doc_of(it.declaration()))
                .is_some_and(|it| it.has(DocFlags::RECORD))
        };
        [Type::UNKNOWN, Type::ALL].contains(&ty)
            && self.program.is_built_in(declaration.file)
            && self.owner_class(member).is_some_and(is_record)
    }

    /// The type that `declaration` states for `symbol`, if it states one.
    pub fn annotated_type(
        &self,
        symbol: SymbolId,
        declaration: &Declaration,
        reader: Rules,
    ) -> Option<Type> {
        if declaration.item_scope().is_some() {
            return None;
        }
        let (file, doc) = (declaration.file, self.program.doc_of(declaration));
        let graph = self.graph_with(self.rules_for(file, reader));
        if let Some(ty) = self
            .typescript_type(declaration, reader)
            .or_else(|| self.generated_type(declaration, reader))
        {
            return Some(ty);
        }
        let function_type = |function| self.function_type_for(file, function, reader);
        let signature = |function| graph.signature(function_type(function));
        let inherited = || {
            self.overridden(symbol, graph.rules)
                .filter(|it| !it.is(PropertyFlags::INFERRED))
                .map(|it| it.ty)
                .filter(|_| graph.rules.has(Rules::OVERRIDES_INHERIT_SIGNATURES))
        };
        match declaration.kind {
            DeclarationKind::Parameter(function, position) => {
                return self.param_type(file, function, position as usize);
            }
            DeclarationKind::Getter(function) => {
                let signature = signature(function)?;
                let is_stated = !signature.flags.contains(SignatureFlags::INFERRED_RESULT)
                    || graph.rules.has(Rules::INFERRED_RESULTS);
                return Some(if is_stated { signature.returns } else { Type::UNKNOWN });
            }
            DeclarationKind::Setter(function) => {
                return Some(signature(function)?.params.first()?.ty);
            }
            DeclarationKind::Helper(helper) => {
                return Some(self.helper_type(symbol, declaration, helper));
            }
            _ => {}
        }
        if let Some((id, written)) = declaration.doc.zip(doc.and_then(|doc| doc.declared_type())) {
            let ty = self.lower(self.site_for(file, id, reader), written);
            return Some(match (declaration.kind, graph.signature(ty)) {
                (DeclarationKind::Function(function), Some(_)) => function_type(function),
                _ => ty,
            });
        }
        let has = |flags| doc.is_some_and(|doc| doc.has(flags));
        match declaration.kind {
            DeclarationKind::Function(function) => {
                self.overloads(file, function, reader).or_else(|| {
                    let code = &self.program.file(file)[function];
                    let is_stated =
                        matches!(code.kind, FunctionKind::Declaration | FunctionKind::Method)
                            && !declaration.flags.contains(DeclarationFlags::IN_LITERAL)
                            || has(DocFlags::SIGNATURE | DocFlags::OVERRIDE | DocFlags::ABSTRACT)
                            || self.owner_class(symbol).is_some()
                                && graph.rules.has(Rules::LOCAL_FUNCTIONS_DECLARE_PATHS)
                                && code
                                    .params
                                    .iter()
                                    .any(|&it| self.program.file(file)[it].doc.is_some())
                            || doc.is_some()
                                && self.is_instance_member(symbol)
                                && graph.rules.has(Rules::LOCAL_FUNCTIONS_DECLARE_PATHS);
                    is_stated.then(|| function_type(function))
                })
            }
            DeclarationKind::Value(_) if self.ignores_signature_tags(symbol, declaration) => None,
            DeclarationKind::Stub | DeclarationKind::Value(_) if has(DocFlags::SIGNATURE) => {
                let describes_function = declaration.kind == DeclarationKind::Stub
                    || !graph.rules.has(Rules::INITIALIZERS_DECLARE);
                describes_function.then(|| self.tagged_function(symbol, declaration, reader))
            }
            DeclarationKind::Stub | DeclarationKind::Value(_) if has(DocFlags::ABSTRACT) => {
                Some(self.tagged_function(symbol, declaration, reader))
            }
            DeclarationKind::Stub if has(DocFlags::OVERRIDE) => inherited(),
            _ if has(DocFlags::OVERRIDE) => {
                let of_base = || {
                    graph.inherited_member(
                        decl_id(self.owner_class(symbol)?),
                        self.program.symbol(symbol).slot.name()?,
                    )
                };
                inherited().filter(|&ty| graph.signature(ty).is_some() || of_base().is_some())
            }
            _ => None,
        }
    }

    /// Whether `declaration` makes `symbol` another name for a function, so that its `@param` and
    /// `@return` tags are only prose.
    pub fn ignores_signature_tags(&self, symbol: SymbolId, declaration: &Declaration) -> bool {
        let is_function = |it: SymbolId| {
            self.program
                .symbol(it)
                .declarations
                .iter()
                .any(|it| matches!(it.kind, DeclarationKind::Function(_)))
        };
        self.rules(declaration.file).has(Rules::CONSTANT_ALIASES_IGNORE_TAGS)
            && self.program.symbol(symbol).is_alias()
            && self.is_constant(declaration)
            && self.program.target(symbol, jsc_hir::Meaning::Value).is_some_and(is_function)
    }

    /// The type that the variable of an annotated parameter has inside its function.
    pub(crate) fn param_type(
        &self,
        file: FileId,
        function: FunctionId,
        position: usize,
    ) -> Option<Type> {
        let graph = self.graph(file);
        let signature = graph.signature(self.function_type(file, function))?;
        let param = signature.param(position)?;
        let is_known =
            param.ty != Type::UNKNOWN || self.param_annotation(file, function, position).is_some();
        is_known.then(|| self.variable_of_param(file, function, position, &signature.params))
    }

    /// The type of the variable at `position` of `function`, if it is called like `params`.
    pub fn variable_of_param(
        &self,
        file: FileId,
        function: FunctionId,
        position: usize,
        params: &[jsc_types::Param],
    ) -> Type {
        let (graph, file) = (self.graph(file), self.program.file(file));
        let pattern = &file[file[function].params[position]];
        if graph.rules.has(Rules::SYMBOLIC_OPERATORS) {
            return match pattern.rest {
                true => graph.rest_from(params, position),
                false => graph.element_at(params, position).unwrap_or(Type::UNKNOWN),
            };
        }
        let Some(param) = jsc_types::Param::at(params, position) else {
            return if pattern.rest { graph.array(Type::UNKNOWN) } else { Type::UNKNOWN };
        };
        let ty = graph.expand(param.ty);
        match param.kind {
            ParamKind::Rest if pattern.rest => graph.array(ty),
            _ if pattern.rest && graph.rules.has(Rules::TYPED_ARRAY_LITERALS) => {
                graph.make(TypeKind::Tuple(params[position..].into()))
            }
            _ if pattern.rest => graph.array(Type::UNKNOWN),
            ParamKind::Optional => graph.or_undefined(ty),
            ParamKind::Required | ParamKind::Rest => ty,
        }
    }

    fn helper_type(&self, symbol: SymbolId, declaration: &Declaration, helper: Helper) -> Type {
        let graph = self.graph(declaration.file);
        let is_class = |it: &SymbolId| matches!(self.definition(*it), Some(Definition::Class(_)));
        let instance = || {
            self.program
                .symbol(symbol)
                .parent
                .filter(is_class)
                .map_or(Type::UNKNOWN, |it| graph.instance(decl_id(it), &[]))
        };
        match helper {
            Helper::SuperClass(parent) => {
                let parent = self
                    .program
                    .resolve_expr(declaration.file, parent)
                    .and_then(|it| self.program.target(it, Meaning::Value));
                parent
                    .filter(is_class)
                    .map_or(Type::UNKNOWN, |it| graph.make(TypeKind::Prototype(decl_id(it))))
            }
            Helper::Base => graph.function(Signature::unknown()),
            Helper::GetInstance => graph.function(Signature::new(Vec::new(), instance())),
            Helper::Instance => graph.or_undefined(instance()),
        }
    }
}
