//! The types of declared functions, from their annotations, their parameters and what they
//! override.

use jsc_diagnostics::{FileId, Name};
use jsc_hir::{
    Declaration, DocId, FileRole, Function, FunctionBody, FunctionFlags, FunctionId, FunctionKind,
    ScopeKind, Slot, StmtKind, SymbolId,
};
use jsc_jsdoc::{Doc, DocFlags, TagKind, TypeExpr};
use jsc_types::{
    BuiltInClass, Deferred, Member, Predicate, PropertyFlags, Rules, Signature, SignatureFlags,
    Type, TypeKind,
};

use crate::database::place_id;
use crate::query::Query;
use crate::{Lowering, Site, decl_id};

/// Where the type of a parameter is written.
#[derive(Clone, Copy, Debug)]
pub enum ParamAnnotation<'p> {
    /// On the parameter itself.
    Inline(DocId, &'p TypeExpr),
    /// In a `@param` tag of the function's comment.
    Tag(DocId, &'p jsc_jsdoc::Param),
}

impl<'p> Lowering<'p> {
    /// The type of `function`, as its own declaration gives it.
    pub fn function_type(&self, file: FileId, function: FunctionId) -> Type {
        self.function_type_for(file, function, self.rules(file))
    }

    pub(crate) fn function_type_for(
        &self,
        file: FileId,
        function: FunctionId,
        reader: Rules,
    ) -> Type {
        let rules = self.rules_for(file, reader);
        self.type_query(Query::Signature(file, function, self.view(rules)), || {
            self.graph_with(rules).function(self.lower_signature(file, function, rules))
        })
    }

    /// The member that `symbol` overrides or implements.
    pub fn overridden(&self, symbol: SymbolId, reader: Rules) -> Option<Member> {
        let graph = self.graph_with(reader);
        let name = self.program.symbol(symbol).slot.name()?;
        let Some(class) = self.owner_class(symbol) else {
            let owner = self.program.symbol(symbol).parent?;
            let is_class = matches!(
                self.definition(owner)?.declaration().kind,
                jsc_hir::DeclarationKind::Class(_)
            );
            let parent = graph.class_of(is_class.then(|| self.class_of(owner).base).flatten()?)?;
            return graph.specific_member(graph.make(TypeKind::Constructor(parent)), name);
        };
        if graph.is_built_in(decl_id(class), BuiltInClass::Object) {
            return None;
        }
        graph.inherited_member(decl_id(class), name).or_else(|| {
            let base = graph.base_to_search(decl_id(class), name);
            let supertypes: Vec<Type> =
                base.into_iter().chain(self.class_of(class).interfaces.iter().copied()).collect();
            graph
                .interface_member(decl_id(class), &supertypes, name)
                .or_else(|| graph.member(graph.built_in(BuiltInClass::Object, &[]), name))
        })
    }

    fn inherited_signature(&self, symbol: SymbolId, rules: Rules) -> Option<&Signature> {
        let graph = self.graph_with(rules);
        let overridden = rules
            .has(Rules::OVERRIDES_INHERIT_SIGNATURES)
            .then(|| self.overridden(symbol, rules))??;
        graph.signature(graph.non_nullish(graph.expand(overridden.ty)))
    }

    /// The type that the getter or setter with `doc` takes from the property of a prototype that
    /// it overrides.
    fn inherited_by_accessor(
        &self,
        symbol: SymbolId,
        doc: Option<&Doc>,
        rules: Rules,
    ) -> Option<Type> {
        let inherits = rules.has(Rules::OVERRIDES_INHERIT_SIGNATURES)
            && doc.is_none_or(|it| it.params().next().is_none());
        let member = inherits.then(|| self.overridden(symbol, rules))??;
        let holder = self.program.symbol(crate::symbol_id(member.declaration?)).parent?;
        (self.program.symbol(holder).slot != Slot::Instance && !member.is(PropertyFlags::INFERRED))
            .then_some(member.ty)
    }

    fn lower_signature(&self, id: FileId, function_id: FunctionId, rules: Rules) -> Signature {
        let file = self.program.file(id);
        let function = &file[function_id];
        let graph = self.graph_with(rules);
        let symbol = self.program.function_symbol(id, function_id);
        let doc = file.doc(function.doc);
        let site = |doc: DocId| self.site_for(id, doc, rules);
        let is_accessor = matches!(function.kind, FunctionKind::Getter | FunctionKind::Setter);
        let written = function
            .doc
            .zip(doc.and_then(Doc::declared_type))
            .filter(|_| !is_accessor || rules.has(Rules::ACCESSORS_TAKE_TYPE_TAGS))
            .map(|(doc, it)| graph.expand(self.lower(site(doc), it)))
            .or_else(|| self.inherited_by_accessor(symbol.filter(|_| is_accessor)?, doc, rules));
        if let Some(whole) =
            written.filter(|_| !is_accessor).and_then(|ty| whole_signature(graph, ty))
        {
            let this = whole.this.or_else(|| {
                self.receiver(id, function_id, rules).filter(|_| whole.constructs.is_none())
            });
            let own = function
                .doc
                .zip(doc)
                .map_or_else(Vec::new, |(id, doc)| self.parameters_of(site(id), doc));
            let type_parameters =
                own.into_iter().chain(whole.type_parameters.iter().copied()).collect();
            return Signature {
                this,
                type_parameters,
                origin: symbol.map(decl_id),
                ..whole.clone()
            };
        }
        let may_override = !is_accessor
            && function.kind != FunctionKind::Constructor
            && !doc.is_some_and(|it| it.has(DocFlags::CONSTRUCTOR | DocFlags::INTERFACE));
        let inherited = symbol
            .filter(|_| may_override && !self.program.is_built_in(id))
            .and_then(|it| self.inherited_signature(it, rules));
        let satisfied = function.doc.zip(doc).and_then(|(id, doc)| {
            doc.tags.iter().find_map(|tag| match &tag.kind {
                TagKind::Satisfies(written) => {
                    whole_signature(graph, graph.expand(self.lower(site(id), written)))
                }
                _ => None,
            })
        });
        let mut signature = Signature::new(
            self.lower_params(id, function_id, inherited.or(satisfied), rules),
            Type::UNKNOWN,
        );
        if satisfied.is_some() && !signature.is_variadic() {
            signature.params.truncate(function.params.len());
        }
        signature.origin = symbol.map(decl_id);
        signature.this = self.receiver(id, function_id, rules);
        for doc in [function.doc, function.return_doc].into_iter().flatten() {
            signature.type_parameters.extend(self.parameters_of(site(doc), &file[doc].doc));
        }
        if let Some(inherited) = inherited {
            signature.type_parameters.extend(&inherited.type_parameters);
            signature.this = inherited
                .this
                .filter(|it| inherited.type_parameters.contains(it))
                .or(signature.this);
        }
        if let Some((doc, written)) = function.doc.zip(doc.and_then(Doc::this_type)) {
            // Built-ins use `@this` to infer type parameters, which every reader needs.
            let is_kept = !self.program.is_built_in(id)
                || rules.has(Rules::METHODS_BIND_THIS)
                || file[doc].doc.has(DocFlags::TEMPLATE);
            signature.this = is_kept.then(|| self.annotation(site(doc)).non_null(written));
        }
        let inline =
            function.return_doc.zip(file.doc(function.return_doc).and_then(Doc::declared_type));
        match (inline.or(function.doc.zip(doc.and_then(Doc::return_type))), written, inherited) {
            (Some((doc, written)), _, _) => {
                signature.returns = self.lower(site(doc), written);
                let names: Vec<Option<Name>> = function
                    .params
                    .iter()
                    .map(|&it| Some(file[file.plain_binding(it)?].name))
                    .collect();
                signature.predicate = self.annotation(site(doc)).predicate(written, &names);
            }
            (_, Some(ty), _) if function.kind == FunctionKind::Getter => signature.returns = ty,
            (_, _, Some(inherited))
                if !inherited.flags.contains(SignatureFlags::INFERRED_RESULT) =>
            {
                signature.returns = inherited.returns
            }
            (_, _, Some(inherited)) => {
                signature.returns = inherited.returns;
                signature.flags |= SignatureFlags::INFERRED_RESULT;
            }
            _ => {
                signature.returns = self.default_result(id, function_id, rules);
                signature.flags |= SignatureFlags::INFERRED_RESULT;
            }
        }
        if let (Some(ty), FunctionKind::Setter, [param]) =
            (written, function.kind, &mut signature.params[..])
        {
            param.ty = ty;
        }
        let is_annotated = doc.is_some_and(|doc| {
            doc.has(DocFlags::SIGNATURE | DocFlags::CONSTRUCTOR | DocFlags::INTERFACE)
        }) || function.return_doc.is_some()
            || function.params.iter().any(|&param| file[param].doc.is_some());
        signature.flags.set(SignatureFlags::UNANNOTATED, !is_annotated && inherited.is_none());
        signature.flags.set(
            SignatureFlags::METHOD,
            function.kind == FunctionKind::Method || self.program.is_built_in(id),
        );
        doc.into_iter().for_each(|doc| apply_markers(&mut signature, doc));
        signature
    }

    /// What `this` is in `function` by where it is declared.
    pub fn implicit_this(&self, id: FileId, function: FunctionId) -> Option<Type> {
        let file = self.program.file(id);
        let symbol = self.program.function_symbol(id, function)?;
        let is_class =
            |symbol| matches!(self.definition(symbol), Some(crate::Definition::Class(_)));
        let as_static = |class| self.graph(id).make(TypeKind::Constructor(decl_id(class)));
        match file[function].kind {
            FunctionKind::Arrow => None,
            FunctionKind::StaticBlock => Some(as_static(symbol)),
            _ if is_class(symbol) => Some(self.instance_type(symbol)),
            _ => match self.owner_class(symbol) {
                Some(class) => Some(self.instance_type(class)),
                None => {
                    let in_class = matches!(
                        file[file[file[function].scope].parent?].kind,
                        ScopeKind::Class(_)
                    );
                    self.program
                        .symbol(symbol)
                        .parent
                        .filter(|&it| in_class && is_class(it))
                        .map(as_static)
                }
            },
        }
    }

    /// The receiver that calls of `function` must have.
    fn receiver(&self, file: FileId, function: FunctionId, rules: Rules) -> Option<Type> {
        rules.has(Rules::METHODS_BIND_THIS).then(|| self.implicit_this(file, function))?
    }

    /// The result of a function that no annotation gives one.
    fn default_result(&self, id: FileId, function_id: FunctionId, rules: Rules) -> Type {
        let file = self.program.file(id);
        let function = &file[function_id];
        let graph = self.graph_with(rules);
        if file.source.role != FileRole::Code || function.flags.contains(FunctionFlags::AMBIENT) {
            return Type::UNKNOWN;
        }
        let (is_async, returns_value) = (
            function.flags.contains(FunctionFlags::ASYNC),
            function.flags.contains(FunctionFlags::RETURNS_VALUE),
        );
        let is_generator = function.flags.contains(FunctionFlags::GENERATOR);
        if is_generator && !rules.has(Rules::STRUCTURAL_PROTOCOLS) {
            return graph.built_in(
                if is_async { BuiltInClass::AsyncGenerator } else { BuiltInClass::Generator },
                &[],
            );
        }
        let may_never_return = rules.has(Rules::VOID_IS_A_TYPE)
            && (function.flags.contains(FunctionFlags::THROWS) || ends_in_call(file, function))
            && matches!(function.kind, FunctionKind::Arrow | FunctionKind::Expression);
        if rules.has(Rules::INFERRED_RESULTS) && (returns_value || is_generator || may_never_return)
        {
            let deferred = Deferred::Result(place_id(id, function_id.into_raw().into_u32()));
            return graph.make(TypeKind::Deferred(
                deferred,
                self.parameters_in_scope(id, function_id).into(),
            ));
        }

        let result =
            if returns_value || only_throws(file, function) { Type::UNKNOWN } else { graph.void() };
        if is_async { graph.built_in(BuiltInClass::Promise, &[result]) } else { result }
    }

    /// The function that the tags of `declaration` describe, where the code shows none.
    pub(crate) fn tagged_function(
        &self,
        symbol: SymbolId,
        declaration: &Declaration,
        reader: Rules,
    ) -> Type {
        let Some((id, doc)) = declaration.doc.zip(self.program.doc_of(declaration)) else {
            return Type::UNKNOWN;
        };
        let site = self.site_for(declaration.file, id, reader);
        let mut signature = self.annotation(site).signature_of_tags(doc);
        let inherited = self.inherited_signature(symbol, site.rules);
        if let Some(inherited) = inherited.filter(|_| signature.params.is_empty()) {
            signature.params.clone_from(&inherited.params);
        }
        if doc.return_type().is_none() {
            signature.returns = inherited.map_or(Type::UNKNOWN, |it| it.returns);
            signature.flags |= SignatureFlags::INFERRED_RESULT;
        }
        let is_method = self
            .program
            .symbol(symbol)
            .parent
            .is_some_and(|it| self.program.symbol(it).slot == Slot::Prototype);
        let owner = self
            .owner_class(symbol)
            .filter(|_| is_method && site.rules.has(Rules::METHODS_BIND_THIS));
        signature.this = signature.this.or_else(|| owner.map(|class| self.instance_type(class)));
        signature.origin = Some(decl_id(symbol));
        apply_markers(&mut signature, doc);
        self.graph_with(site.rules).function(signature)
    }

    /// The `@overload` signatures of `function`.
    pub(crate) fn overloads(
        &self,
        id: FileId,
        function: FunctionId,
        reader: Rules,
    ) -> Option<Type> {
        let file = self.program.file(id);
        let doc = file[function].doc?;
        let site = self.site_for(id, doc, reader);
        let graph = self.graph_with(site.rules);
        let overload = |tag: &jsc_jsdoc::Tag| {
            let TagKind::Overload(tags) = &tag.kind else { return None };
            let mut annotation = self.annotation(site);
            let own = tags.type_parameters().map(|it| (it.name.name, self.parameter(site, it)));
            annotation.parameters.extend(own);
            let mut signature = annotation.signature_of_tags(tags);
            signature.type_parameters.extend(self.parameters_of(site, &file[doc].doc));
            Some(graph.function(signature))
        };
        let signatures: Vec<Type> = file[doc].doc.tags.iter().filter_map(overload).collect();
        (!signatures.is_empty()).then(|| graph.intersection(signatures))
    }

    /// The function type that TypeScript has in place of the built-in interface `class`.
    pub(crate) fn typescript_interface(&self, class: SymbolId) -> Option<Type> {
        let declaration = self.definition(class)?.declaration();
        let is_interface = self.program.is_built_in(declaration.file)
            && self.program.doc_of(declaration)?.has(DocFlags::INTERFACE);
        let lower =
            || self.typescript_type(declaration, Rules::TYPESCRIPT).unwrap_or(Type::UNKNOWN);
        let whole = is_interface.then(|| self.type_query(Query::Alias(class), lower))?;
        self.graph(declaration.file)
            .signature(whole)
            .is_some_and(|it| it.constructs.is_none())
            .then_some(whole)
    }

    /// The `@tstype` of a built-in, if `reader` asks for those.
    pub(crate) fn typescript_type(&self, declaration: &Declaration, reader: Rules) -> Option<Type> {
        let doc =
            self.program.doc_of(declaration).filter(|_| reader.has(Rules::PRECISE_BUILT_INS))?;
        let site = Site {
            rules: (Rules::TYPESCRIPT | Rules::STRICT_NULL) - Rules::BARE_OBJECT_IS_UNKNOWN,
            ..self.site_of(declaration)?
        };
        let overloads = doc.tags.iter().filter_map(|tag| match &tag.kind {
            TagKind::TypeScriptType(written) => Some(self.lower(site, written)),
            _ => None,
        });
        let overloads: Vec<Type> = overloads.collect();
        (!overloads.is_empty()).then(|| self.graph_with(reader).intersection(overloads))
    }
}

/// The signature that a function gets from being annotated as a `ty`.
fn whole_signature<'a>(graph: jsc_types::Graph<'a>, ty: Type) -> Option<&'a Signature> {
    let ty = graph.non_nullish(ty);
    graph
        .signature(ty)
        .or_else(|| graph.sole_signature(ty).filter(|_| graph.rules.has(Rules::CONTEXTUAL_TYPING)))
}

fn ends_in_call(file: &jsc_hir::File, function: &Function) -> bool {
    let FunctionBody::Block(body) = &function.body else { return false };
    body.last().is_some_and(|&last| matches!(file[last].kind, StmtKind::Expr(it) if matches!(file[it].kind, jsc_hir::ExprKind::Call { .. })))
}

fn only_throws(file: &jsc_hir::File, function: &Function) -> bool {
    let FunctionBody::Block(body) = &function.body else { return false };
    matches!(body[..], [only] if matches!(file[only].kind, StmtKind::Throw(_)))
}

/// Applies `@abstract` and `@closurePrimitive`.
fn apply_markers(signature: &mut Signature, doc: &Doc) {
    signature.flags.set(SignatureFlags::ABSTRACT, doc.has(DocFlags::ABSTRACT));
    for tag in &doc.tags {
        let TagKind::ClosurePrimitive(primitive) = &tag.kind else { continue };
        let (subject, ty) = match primitive.as_str() {
            "asserts.truthy" => (Some(0), None),
            "asserts.matchesReturn" => (Some(0), Some(signature.returns)),
            "asserts.fail" => (None, Some(Type::NEVER)),
            _ => continue,
        };
        signature.predicate = Some(Predicate { subject, ty, asserts: true });
    }
}
