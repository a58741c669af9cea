//! The type of the value that a symbol names.

use jsc_diagnostics::{FileId, Name};
use jsc_hir::{
    Declaration, DeclarationFlags, DeclarationKind, ExprKind, FileRole, FunctionId, FunctionKind,
    Helper, Meaning, Slot, SymbolId,
};
use jsc_jsdoc::DocFlags;
use jsc_types::{
    Member, ObjectFlags, ObjectType, ParamKind, PropertyFlags, Rules, Side, Signature,
    SignatureFlags, Type, TypeKind,
};

use crate::annotation::hides_undefined;
use crate::query::Query;
use crate::{Definition, Lowering, Site, decl_id};

/// A property that is assigned in more places than this is not inferred from them.
const ASSIGNMENT_LIMIT: usize = 64;

type Value = (Type, PropertyFlags);

const INFERRED_UNKNOWN: Value = (Type::UNKNOWN, PropertyFlags::INFERRED);

fn declared(ty: Type) -> Value {
    (ty, PropertyFlags::empty())
}

impl<'p> Lowering<'p> {
    /// The type of `symbol` wherever nothing narrows it, as a reader with `reader` sees it.
    pub fn value(&self, symbol: SymbolId, reader: Rules) -> Member {
        let (ty, flags) = self.flagged_query(Query::Value(symbol, self.view(reader)), || {
            self.lower_value(symbol, reader)
        });
        Member { ty, flags, declaration: Some(decl_id(symbol)) }
    }

    /// The value of the dotted name `path` at `site`.
    pub(crate) fn value_of_path(&self, site: Site, path: &[Name]) -> Option<Member> {
        let graph = self.graph_with(site.rules);
        let (symbol, used) = (1..=path.len()).rev().find_map(|length| {
            let symbol = self.resolve_value(site, &path[..length])?;
            (!self.program.symbol(symbol).declarations.is_empty()
                || self.program.is_container(symbol))
            .then_some((symbol, length))
        })?;
        path[used..].iter().try_fold(self.value(symbol, site.rules), |owner, &name| {
            graph.member(graph.non_nullish(graph.expand(owner.ty)), name)
        })
    }

    fn lower_value(&self, id: SymbolId, reader: Rules) -> Value {
        let (ty, mut flags) = self.lower_type(id, reader);
        if self.program.symbol(id).declarations.first().is_some_and(|it| self.is_read_only(it)) {
            flags |= PropertyFlags::READ_ONLY;
        }
        (ty, flags)
    }

    /// Whether `declaration` is `@readonly`, or a descriptor that allows no writing.
    fn is_read_only(&self, declaration: &Declaration) -> bool {
        let file = self.program.file(declaration.file);
        let DeclarationKind::Descriptor(descriptor) = declaration.kind else {
            return file.doc(declaration.doc).is_some_and(|doc| doc.has(DocFlags::READONLY));
        };
        let ExprKind::Object(entries) = &file[descriptor].kind else { return false };
        !entries.iter().map(|&it| &file[it]).any(|entry| {
            let is_false =
                entry.value.is_some_and(|it| matches!(file[it].kind, ExprKind::Boolean(false)));
            file.key_name(entry.key)
                .is_none_or(|key| key.name == "set" || key.name == "writable" && !is_false)
        })
    }

    fn lower_type(&self, id: SymbolId, reader: Rules) -> Value {
        if let Some(value) =
            self.aliased_value(id, reader).or_else(|| self.stated_value(id, reader))
        {
            return value;
        }
        let mut values = self.program.symbol(id).declarations.iter().filter(|it| gives_value(it));
        match (values.next(), values.next()) {
            (None, _) if self.program.is_container(id) => declared(self.namespace_type(id)),
            (None, _) => self.overridden_value(id, reader).unwrap_or(INFERRED_UNKNOWN),
            (Some(first), second) => {
                let fixed = self.fixed_value(id, first, second.is_none(), reader);
                fixed
                    .or_else(|| self.overridden_value(id, reader))
                    .unwrap_or_else(|| self.inferred_value(id, first, second.is_none(), reader))
            }
        }
    }

    /// The type that the declarations of `symbol` state, with nothing inferred from values.
    pub fn stated_type(&self, symbol: SymbolId, reader: Rules) -> Option<Type> {
        let is_type_alias =
            self.program.symbol(symbol).is_alias() && self.definition(symbol).is_some();
        let value = is_type_alias.then(|| self.aliased_value(symbol, reader)).flatten();
        value.or_else(|| self.stated_value(symbol, reader)).map(|(ty, _)| ty)
    }

    fn stated_value(&self, id: SymbolId, reader: Rules) -> Option<Value> {
        let symbol = self.program.symbol(id);
        let graph = self.graph_with(reader);
        match self.definition(id) {
            Some(Definition::Class(_)) => {
                return Some(declared(graph.make(TypeKind::Constructor(decl_id(id)))));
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

    fn aliased_value(&self, id: SymbolId, reader: Rules) -> Option<Value> {
        let symbol = self.program.symbol(id);
        let mut values = symbol.declarations.iter().filter(|it| gives_value(it));
        let (first, second) = (values.next(), values.next());
        if !symbol.is_alias() || second.is_some() && !first.is_some_and(|it| self.is_constant(it)) {
            return None;
        }
        let is_assigned = first.is_some_and(|it| matches!(it.kind, DeclarationKind::Value(_)));
        if is_assigned && self.enum_member(id).is_some() {
            return None;
        }
        let Some(target) = self.program.target(id, Meaning::Value) else {
            return first
                .is_none_or(|it| it.kind == DeclarationKind::Import)
                .then_some(declared(Type::UNKNOWN));
        };
        let named = self.program.symbol(target);
        // A property of some object has the type that the object gives it, whatever is assigned to it.
        let is_standalone = named.parent.is_none_or(|parent| self.program.is_container(parent));
        let is_container = self.program.is_container(target);
        let is_local = first.is_some_and(|it| it.function.is_some()) && !is_container;
        if !is_standalone || is_local || named.declarations.is_empty() && !is_container {
            return None;
        }
        let value = self.value(target, reader);
        let is_fixed = first.is_none_or(|it| {
            self.is_constant(it) || self.rules(it.file).has(Rules::INITIALIZERS_DECLARE)
        }) || self.definition(target).is_some();
        let is_import = first.is_none_or(|it| it.kind == DeclarationKind::Import);
        let ty = if is_import
            || first.is_some_and(|it| self.is_constant(it))
            || self.graph_with(reader).base(value.ty) == Type::SYMBOL
        {
            value.ty
        } else {
            self.graph_with(reader).widen(value.ty)
        };
        Some((
            ty,
            if is_fixed { value.flags & PropertyFlags::INFERRED } else { PropertyFlags::INFERRED },
        ))
    }

    /// Whether `declaration` promises that its symbol keeps this value.
    pub fn is_constant(&self, declaration: &Declaration) -> bool {
        declaration.flags.contains(DeclarationFlags::CONSTANT)
            || self
                .program
                .doc_of(declaration)
                .is_some_and(|doc| doc.has(DocFlags::CONST | DocFlags::FINAL))
    }

    /// The type of a namespace, or of an object literal that defines `symbol`.
    pub fn namespace_type(&self, symbol: SymbolId) -> Type {
        let mut flags = ObjectFlags::LITERAL;
        let declarations = &self.program.symbol(symbol).declarations;
        let literal = declarations.iter().find_map(|it| match it.kind {
            DeclarationKind::Object(literal) => Some((it, literal)),
            _ => None,
        });
        if let Some((declaration, literal)) = literal {
            flags |= self.literal_flags(declaration.file, literal, declaration.doc);
        }
        flags.set(
            ObjectFlags::INCOMPLETE,
            flags.contains(ObjectFlags::INCOMPLETE) || !self.program.reexported_modules(symbol).1,
        );
        self.graph(symbol.file()).object(ObjectType {
            origin: Some(decl_id(symbol)),
            flags,
            ..ObjectType::default()
        })
    }

    /// What its form and its annotation `doc` say about the object literal `literal`.
    pub fn literal_flags(
        &self,
        file: FileId,
        literal: jsc_hir::ExprId,
        doc: Option<jsc_hir::DocId>,
    ) -> ObjectFlags {
        let (rules, file) = (self.rules(file), self.program.file(file));
        let mut flags = ObjectFlags::LITERAL;
        if let ExprKind::Object(entries) = &file[literal].kind {
            flags.set(
                ObjectFlags::OPEN,
                rules.has(Rules::OPEN_LITERALS)
                    || entries.is_empty() && rules.has(Rules::OPEN_EMPTY_LITERALS),
            );
            flags.set(
                ObjectFlags::INCOMPLETE,
                entries.iter().any(|&it| file.key_name(file[it].key).is_none()),
            );
        }
        flags.set(ObjectFlags::STRUCT, file.doc(doc).is_some_and(|doc| doc.has(DocFlags::STRUCT)));
        flags.set(ObjectFlags::DICT, file.doc(doc).is_some_and(|doc| doc.has(DocFlags::DICT)));
        flags
    }

    fn enum_member(&self, id: SymbolId) -> Option<Type> {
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
        let ordered = declarations
            .iter()
            .filter(|it| !is_setter(it))
            .chain(declarations.iter().filter(is_setter));
        let (declaration, ty) =
            ordered.into_iter().find_map(|it| Some((it, self.annotated_type(id, it, reader)?)))?;
        let mut flags = PropertyFlags::empty();
        let is_read_only = matches!(declaration.kind, DeclarationKind::Getter(_))
            && !declarations.iter().any(|it| is_setter(&it));
        flags.set(PropertyFlags::READ_ONLY, is_read_only);
        flags.set(PropertyFlags::METHOD, matches!(declaration.kind, DeclarationKind::Function(_)));
        let written = self.program.doc_of(declaration).and_then(|doc| doc.declared_type());
        let is_implied = reader.has(Rules::TYPESCRIPT_BUILT_INS)
            && self.graph_with(reader).has_alternative(ty, Type::UNDEFINED);
        let is_optional =
            self.rules_for(declaration.file, reader).has(Rules::UNDEFINED_MAKES_OPTIONAL)
                && (is_implied || written.is_some_and(|it| hides_undefined(it, ty)));
        // `@tstype {any}` marks a member that only Closure's declarations have.
        let is_extra = ty == Type::UNKNOWN && self.typescript_type(declaration, reader).is_some();
        flags.set(PropertyFlags::OPTIONAL, is_optional || is_extra);
        Some((ty, flags))
    }

    /// The type that `declaration` states for `symbol`, if it states one.
    pub fn annotated_type(
        &self,
        symbol: SymbolId,
        declaration: &Declaration,
        reader: Rules,
    ) -> Option<Type> {
        let (file, doc) = (declaration.file, self.program.doc_of(declaration));
        let graph = self.graph_with(self.rules_for(file, reader));
        if let Some(ty) = self.typescript_type(declaration, reader) {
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
                let is_inferred = signature.flags.contains(SignatureFlags::INFERRED_RESULT);
                let fallback = if graph.rules.has(Rules::INFERRED_RESULTS) {
                    signature.returns
                } else {
                    Type::UNKNOWN
                };
                return Some(if is_inferred {
                    inherited().unwrap_or(fallback)
                } else {
                    signature.returns
                });
            }
            DeclarationKind::Setter(function) => {
                let own = signature(function)?.params.first()?.ty;
                return Some(if own == Type::UNKNOWN { inherited().unwrap_or(own) } else { own });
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
                            || has(DocFlags::SIGNATURE | DocFlags::OVERRIDE | DocFlags::ABSTRACT);
                    is_stated.then(|| function_type(function))
                })
            }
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

    /// The type that the variable of an annotated parameter has inside its function.
    pub fn param_type(&self, file: FileId, function: FunctionId, position: usize) -> Option<Type> {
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

    /// The type of a function or object literal that is what `id` is, not just one of its values.
    fn fixed_value(
        &self,
        id: SymbolId,
        first: &Declaration,
        is_only: bool,
        reader: Rules,
    ) -> Option<Value> {
        let rules = self.rules_for(first.file, reader);
        let is_unconditional = first.function.is_none()
            && !first
                .flags
                .intersects(DeclarationFlags::CONDITIONAL | DeclarationFlags::IN_LITERAL);
        let is_fixed = self.is_constant(first)
            || rules.has(Rules::INITIALIZERS_DECLARE) && !self.is_instance_member(id);
        match first.kind {
            DeclarationKind::Function(function) if is_fixed || is_unconditional => {
                Some((self.function_type_for(first.file, function, reader), PropertyFlags::METHOD))
            }
            DeclarationKind::Object(_) if is_fixed && (is_only || self.is_constant(first)) => {
                Some(declared(self.object_value(id, first)))
            }
            _ => None,
        }
    }

    /// The type of the object literal that `declaration` gives `id`.
    fn object_value(&self, id: SymbolId, declaration: &Declaration) -> Type {
        let namespace = self.namespace_type(id);
        // What a spread adds is known only to inference.
        match self.graph(declaration.file).has_object_flag(namespace, ObjectFlags::INCOMPLETE) {
            true if self.database.inferrer.is_some() => {
                self.infer(|inferrer| inferrer.declaration(self, declaration))
            }
            _ => namespace,
        }
    }

    fn is_instance_member(&self, id: SymbolId) -> bool {
        self.program
            .symbol(id)
            .parent
            .is_some_and(|it| self.program.symbol(it).slot == Slot::Instance)
    }

    /// The declared type that a member without an annotation takes from the one it overrides.
    fn overridden_value(&self, id: SymbolId, reader: Rules) -> Option<Value> {
        let class = self.owner_class(id)?;
        let symbol = self.program.symbol(id);
        let is_instance = self.is_instance_member(id);
        let on_prototype = is_instance
            .then(|| self.member_of(class, Side::Prototype, symbol.slot.name()?, reader))
            .flatten();
        let declares_anew = |it: &Declaration| {
            it.flags.contains(DeclarationFlags::IN_CONSTRUCTOR)
                && gives_value(it)
                && self.rules(it.file).has(Rules::INITIALIZERS_DECLARE)
        };
        let overridden = on_prototype.or_else(|| {
            self.overridden(id, reader).filter(|_| !symbol.declarations.iter().any(declares_anew))
        })?;
        let is_taken = !overridden.is(PropertyFlags::INFERRED)
            && (is_instance || !symbol.declarations.iter().any(gives_value));
        is_taken.then_some((overridden.ty, overridden.flags))
    }

    /// The type that a variable gets from an initial value of type `ty`.
    pub fn initial_type(&self, file: FileId, ty: Type) -> Type {
        let graph = self.graph(file);
        if graph.non_nullish(ty) == Type::NEVER { Type::UNKNOWN } else { graph.widen(ty) }
    }

    fn inferred_value(
        &self,
        id: SymbolId,
        first: &Declaration,
        is_only: bool,
        reader: Rules,
    ) -> Value {
        let symbol = self.program.symbol(id);
        let graph = self.graph(first.file);
        let type_of = |declaration: &Declaration| match declaration.kind {
            DeclarationKind::Function(function) => {
                self.function_type_for(declaration.file, function, reader)
            }
            DeclarationKind::Object(_) => self.object_value(id, declaration),
            DeclarationKind::Parameter(..) => Type::UNKNOWN,
            _ => self.infer(|inferrer| inferrer.declaration(self, declaration)),
        };
        if self.is_constant(first) {
            let ty = type_of(first);
            let keeps_literal =
                symbol.parent.is_none_or(|it| self.program.symbol(it).slot == Slot::Exports);
            let ty = if keeps_literal && (graph.rules.has(Rules::STRICT_NULL) || !ty.is_nullish()) {
                ty
            } else {
                self.initial_type(first.file, ty)
            };
            return if ty == Type::UNKNOWN { INFERRED_UNKNOWN } else { declared(ty) };
        }
        let is_variable = symbol.parent.is_none() && symbol.slot != Slot::Exports;
        let is_declaring = graph.rules.has(Rules::INITIALIZERS_DECLARE);
        if is_variable && is_declaring && !first.flags.contains(DeclarationFlags::ASSIGNMENT) {
            return declared(self.initial_type(first.file, type_of(first)));
        }
        let has_later_value = !is_only
            || symbol.declarations.iter().any(|it| it.kind == DeclarationKind::Stub)
                && is_declaring;
        if is_variable && (has_later_value || self.has_unseen_writes(first))
            || symbol.declarations.len() > ASSIGNMENT_LIMIT
        {
            return INFERRED_UNKNOWN;
        }
        // A descriptor has the last word, and which of several exported values is left is not known.
        let is_defined = |it: &Declaration| matches!(it.kind, DeclarationKind::Descriptor(_));
        let is_export =
            symbol.parent.is_some_and(|it| self.program.symbol(it).slot == Slot::Exports);
        if !is_only && (is_export && is_declaring || symbol.declarations.iter().any(is_defined)) {
            return INFERRED_UNKNOWN;
        }
        let values = || symbol.declarations.iter().filter(|it| gives_value(it));
        let join = |declarations: &mut dyn Iterator<Item = &Declaration>| {
            graph.reduce(graph.union(declarations.map(|it| graph.widen(type_of(it)))))
        };
        let is_initial = |it: &&Declaration| {
            it.flags.intersects(DeclarationFlags::IN_CONSTRUCTOR | DeclarationFlags::IN_LITERAL)
        };
        if !is_declaring {
            // Code that clears a property says little about what its readers will find.
            let later = graph.non_nullish(join(&mut values().skip(1)));
            let joined = graph.join(join(&mut values().take(1)), later);
            let keeps_nullish = graph.rules.has(Rules::NULL_IS_AN_INFERRED_TYPE);
            return (
                if keeps_nullish { joined } else { self.initial_type(first.file, joined) },
                PropertyFlags::INFERRED,
            );
        }
        match join(&mut values().filter(is_initial)) {
            Type::NEVER if self.is_instance_member(id) => {
                declared(graph.or_undefined(self.initial_type(first.file, join(&mut values()))))
            }
            initial if graph.non_nullish(initial) != Type::NEVER => declared(initial),
            _ if first.flags.contains(DeclarationFlags::IN_LITERAL) => declared(Type::UNKNOWN),
            _ => declared(self.initial_type(first.file, join(&mut values()))),
        }
    }

    /// Whether the variable of `declaration` is also written by `+=`, `++` or destructuring.
    fn has_unseen_writes(&self, declaration: &Declaration) -> bool {
        let file = self.program.file(declaration.file);
        let binding = match declaration.node {
            Some(jsc_hir::Node::Pattern(pattern)) => match file[pattern].kind {
                jsc_hir::PatternKind::Binding(binding) => binding,
                _ => return false,
            },
            _ => return file.source.role == FileRole::Code && declaration.function.is_some(),
        };
        file[binding].writes > 1
    }
}

fn gives_value(declaration: &Declaration) -> bool {
    !matches!(
        declaration.kind,
        DeclarationKind::Stub | DeclarationKind::Provide | DeclarationKind::TypeAlias(_)
    )
}
