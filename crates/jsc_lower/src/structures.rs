//! Written types to types: records, tuples and function types.

use jsc_diagnostics::Name;
use jsc_jsdoc::{
    Doc, FunctionStyle, FunctionType, MemberKey, Param as WrittenParam, TupleElement, TypeAlias,
    TypeExpr, TypeExprKind, Variance,
};
use jsc_types::{
    BuiltInClass, ObjectFlags, ObjectType, Param, ParamKind, Predicate, Property, PropertyFlags,
    Rules, Signature, SignatureFlags, Type, TypeKind, Utility,
};

use crate::annotation::{Annotation, hides_undefined};

impl Annotation<'_, '_> {
    fn nested_or_unknown(&mut self, written: Option<&TypeExpr>) -> Type {
        written.map_or(Type::UNKNOWN, |written| self.nested(written))
    }

    pub(crate) fn alias(&mut self, alias: &TypeAlias) -> Type {
        match (&alias.signature, &alias.ty) {
            (Some(tags), _) => {
                let signature = self.signature_of_tags(tags);
                self.graph.function(signature)
            }
            (None, written) if !alias.properties.is_empty() => {
                self.with_properties(written.as_ref(), &alias.properties)
            }
            (None, Some(written)) => self.lower(written),
            (None, None) => Type::UNKNOWN,
        }
    }

    /// The record that `@property` or nested `@param` tags describe. `outer` says whether it is
    /// one record or an array of them.
    fn with_properties(&mut self, outer: Option<&TypeExpr>, tags: &[WrittenParam]) -> Type {
        let mut object = ObjectType::default();
        for tag in tags {
            let Some(name) = tag.name else { continue };
            let param = self.param_of_tag(tag);
            let flags = if param.kind == ParamKind::Optional {
                PropertyFlags::OPTIONAL
            } else {
                PropertyFlags::empty()
            };
            object.properties.push(Property { name: name.name, ty: param.ty, flags });
        }
        let record = self.graph.object(object);
        let mut outer = outer;
        while let Some(
            TypeExprKind::NonNull(inner)
            | TypeExprKind::Nullable(inner)
            | TypeExprKind::Optional(inner),
        ) = outer.map(|it| &it.kind)
        {
            outer = Some(inner);
        }
        match outer.map(|it| &it.kind) {
            Some(TypeExprKind::Array(_)) => self.built_in(BuiltInClass::Array, &[record]),
            Some(TypeExprKind::Name(path, _)) if path.segments[..] == ["Array"] => {
                self.built_in(BuiltInClass::Array, &[record])
            }
            _ => record,
        }
    }

    /// The parameter that a `@param` tag describes.
    pub(crate) fn param_of_tag(&mut self, tag: &WrittenParam) -> Param {
        let mut param = tag
            .ty
            .as_ref()
            .map_or(Param::required(Type::UNKNOWN), |written| self.param_of_type(written));
        if !tag.properties.is_empty() {
            param.ty = jsc_diagnostics::with_stack(|| {
                self.with_properties(tag.ty.as_ref(), &tag.properties)
            });
        }
        if tag.bracketed && param.kind == ParamKind::Required {
            param.kind = ParamKind::Optional;
        }
        param
    }

    /// The parameter of type `T`, `T=` or `...T`.
    pub(crate) fn param_of_type(&mut self, written: &TypeExpr) -> Param {
        match &written.kind {
            TypeExprKind::Optional(inner) => Param::optional(self.nested(inner)),
            TypeExprKind::Rest(inner) => Param::rest(self.nested(inner)),
            _ => Param::required(self.nested(written)),
        }
    }

    /// The signature that the tags of `doc` describe by themselves, with no code to go by.
    pub(crate) fn signature_of_tags(&mut self, doc: &Doc) -> Signature {
        let params = doc.params().map(|tag| self.param_of_tag(tag)).collect();
        let mut signature = Signature::new(params, self.nested_or_unknown(doc.return_type()));
        signature.type_parameters = self.lowering.parameters_of(self.site, doc);
        signature.this = doc.this_type().map(|written| self.non_null(written));
        let names: Vec<Option<Name>> = doc.params().map(|tag| tag.name.map(|it| it.name)).collect();
        signature.predicate = doc.return_type().and_then(|written| self.predicate(written, &names));
        signature
    }

    /// What the result type `written` says about the parameters called `names`.
    pub(crate) fn predicate(
        &mut self,
        written: &TypeExpr,
        names: &[Option<Name>],
    ) -> Option<Predicate> {
        let TypeExprKind::Predicate { subject, ty, asserts } = &written.kind else { return None };
        let subject = match subject.name.as_str() {
            "this" => None,
            _ => Some(names.iter().position(|&name| name == Some(subject.name))? as u32),
        };
        Some(Predicate { subject, ty: ty.as_ref().map(|ty| self.nested(ty)), asserts: *asserts })
    }

    /// The parameters that a rest parameter of the array or tuple type `list` stands for.
    pub(crate) fn spread_params(&self, list: Type) -> Vec<Param> {
        let graph = self.graph;
        if self.has(Rules::SYMBOLIC_OPERATORS) {
            return graph.spread(list);
        }
        if let TypeKind::Tuple(elements) = graph.kind(list) {
            return elements.to_vec();
        }
        let arguments = [BuiltInClass::Array, BuiltInClass::ReadonlyArray]
            .into_iter()
            .find_map(|it| graph.as_built_in(graph.non_nullish(list), it));
        vec![Param::rest(arguments.and_then(|it| it.first().copied()).unwrap_or(Type::UNKNOWN))]
    }

    pub(crate) fn function(&mut self, written: &FunctionType) -> Signature {
        let outer = self.parameters.len();
        let own = self.declare(&written.type_parameters);
        let mut params = Vec::new();
        for param in &written.params {
            let ty = self.nested_or_unknown(param.ty.as_ref());
            match (param.rest, written.style) {
                (true, FunctionStyle::Arrow) => params.extend(self.spread_params(ty)),
                (true, FunctionStyle::Closure) => params.push(Param::rest(ty)),
                _ if param.optional => params.push(Param::optional(ty)),
                _ => params.push(Param::required(ty)),
            }
        }
        let mut signature =
            Signature::new(params, self.nested_or_unknown(written.returns.as_ref()));
        // A built-in ignores what its callback returns, even under rules that take `void`
        // literally.
        if self.is_nested
            && signature.returns.is_undefined()
            && self.has(Rules::PRECISE_BUILT_INS)
            && self.lowering.program.is_built_in(self.site.file)
            && self.lowering.program.file(self.site.file).outline().is_none()
        {
            signature.returns = Type::ALL;
        }
        signature.type_parameters = own;
        signature.this = written.this.as_ref().map(|it| self.receiver(it));
        signature.constructs = written.constructs.as_ref().map(|it| self.receiver(it));
        if let Some((ty, written)) = signature
            .constructs
            .zip(written.constructs.as_ref())
            .filter(|_| self.has(Rules::STRICT_CONSTRUCTION))
            && (ty == Type::ALL
                || [Type::NUMBER, Type::STRING, Type::BOOLEAN, Type::SYMBOL, Type::BIGINT]
                    .contains(&ty))
        {
            self.report(jsc_jsdoc::codes::TYPE_PARSE_ERROR, written.range, || {
                ("`new` cannot make this".to_owned(), "name an object type")
            });
            signature.constructs = Some(Type::UNKNOWN);
        }
        signature.flags.set(
            SignatureFlags::NEEDS_NEW,
            written.constructs.is_some() && written.style == FunctionStyle::Arrow,
        );
        signature.flags.set(SignatureFlags::ABSTRACT, written.is_abstract());
        let names: Vec<Option<Name>> =
            written.params.iter().map(|it| it.name.map(|name| name.name)).collect();
        signature.predicate = written.returns.as_ref().and_then(|it| self.predicate(it, &names));
        self.parameters.truncate(outer);
        signature
    }

    /// The type after `this:` or `new:`, where a class name is not nullable.
    fn receiver(&mut self, written: &TypeExpr) -> Type {
        let ty = self.nested(written);
        if matches!(written.kind, TypeExprKind::Name(..))
            && self.graph.is_union(ty)
            && !self.has(Rules::SYMBOLIC_OPERATORS)
        {
            self.graph.non_nullish(ty)
        } else {
            ty
        }
    }

    pub(crate) fn tuple(&mut self, written: &[TupleElement]) -> Type {
        let mut elements = Vec::new();
        for element in written {
            let ty = self.nested(&element.ty);
            match (element.rest, element.optional) {
                (true, _) => elements.extend(self.spread_params(ty)),
                (_, true) => elements.push(Param::optional(ty)),
                _ => elements.push(Param::required(ty)),
            }
        }
        let has_inner_rest = elements.iter().rev().skip(1).any(|it| it.kind == ParamKind::Rest);
        match self.has(Rules::TYPED_ARRAY_LITERALS) {
            true if self.has(Rules::SYMBOLIC_OPERATORS) => match elements[..] {
                [only]
                    if only.kind == ParamKind::Rest
                        && self.graph.spread_operand(only).is_none() =>
                {
                    self.built_in(BuiltInClass::Array, &[only.ty])
                }
                _ => self.graph.tuple(elements, false),
            },
            true if has_inner_rest => Type::UNKNOWN,
            true => self.graph.make(TypeKind::Tuple(elements.into())),
            false => self.built_in(
                BuiltInClass::Array,
                &[self.graph.union(elements.iter().map(|it| it.ty))],
            ),
        }
    }

    pub(crate) fn object(&mut self, written: &jsc_jsdoc::ObjectType) -> Type {
        let graph = self.graph;
        let mut object = ObjectType::default();
        object.flags.set(ObjectFlags::EXACT, written.exact);
        object.flags.set(ObjectFlags::INTERFACE, written.explicitly_inexact);
        // What comes before each spread, and then the spread.
        let (mut signatures, mut spreads) = (Vec::new(), Vec::new());
        for member in &written.members {
            let mut ty = self.nested_or_unknown(member.ty.as_ref());
            match &member.key {
                MemberKey::Name(name)
                    if name.name == "__proto__" && self.has(Rules::PROTO_FIELDS_INHERIT) =>
                {
                    let inherited = graph.members(graph.non_nullish(graph.expand(ty)));
                    let property = |(name, it): (Name, jsc_types::Member)| Property {
                        name,
                        ty: it.ty,
                        flags: it.flags | PropertyFlags::IMPLIED,
                    };
                    object.properties.splice(0..0, inherited.map(property));
                }
                MemberKey::Name(name) => {
                    let mut flags = PropertyFlags::empty();
                    let is_hidden = self.has(Rules::UNDEFINED_MAKES_OPTIONAL)
                        && member.ty.as_ref().is_some_and(|it| hides_undefined(graph, it, ty));
                    // A reader who does not infer absence from `undefined` must be told of it.
                    let is_implied = self
                        .has(Rules::UNDEFINED_MAKES_OPTIONAL | Rules::PRECISE_BUILT_INS)
                        && graph.has_alternative(ty, Type::UNDEFINED);
                    flags.set(PropertyFlags::OPTIONAL, member.optional || is_implied || is_hidden);
                    flags.set(PropertyFlags::METHOD, member.method);
                    flags.set(PropertyFlags::READ_ONLY, member.variance == Variance::Covariant);
                    flags
                        .set(PropertyFlags::WRITE_ONLY, member.variance == Variance::Contravariant);
                    if let Some(method) = graph.signature(ty).filter(|_| member.method) {
                        ty = graph.function(Signature {
                            flags: method.flags | SignatureFlags::METHOD,
                            ..method.clone()
                        });
                    }
                    if let Some(overload) =
                        object.properties.last().filter(|it| member.method && it.name == name.name)
                    {
                        ty = graph.intersection([overload.ty, ty]);
                    }
                    let name = self.lowering.written_key(self.site, name.name);
                    object.properties.push(Property { name, ty, flags });
                }
                MemberKey::Index(key) => {
                    let value = match member.variance {
                        _ if !self.has(Rules::INDEXERS_COVER_PROPERTIES) => ty,
                        Variance::Unmarked => ty,
                        Variance::Covariant => graph.utility(Utility::Read, [ty]),
                        Variance::Contravariant => graph.utility(Utility::Written, [ty]),
                    };
                    object.indexers.push((self.nested(key), value));
                }
                MemberKey::Call | MemberKey::Construct => signatures.push(ty),
                MemberKey::Spread => {
                    let next = ObjectType { flags: ObjectFlags::EXACT, ..ObjectType::default() };
                    spreads.extend([graph.object(std::mem::replace(&mut object, next)), ty]);
                }
            }
        }
        if !spreads.is_empty() {
            spreads.push(graph.object(object));
            return graph.intersection(
                [graph.utility(Utility::Spread, spreads)].into_iter().chain(signatures),
            );
        }
        let is_only_callable = !signatures.is_empty()
            && object
                == ObjectType {
                    flags: object.flags & ObjectFlags::INTERFACE,
                    ..ObjectType::default()
                };
        graph.intersection(
            (!is_only_callable).then(|| graph.object(object)).into_iter().chain(signatures),
        )
    }
}
