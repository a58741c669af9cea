//! Array and object literals.

use jsc_diagnostics::Name;
use jsc_hir::{DeclarationKind, ExprId, ExprKind, Key, PropertyId, PropertyKind, SymbolId};
use jsc_lower::{Definition, decl_id};
use jsc_types::{
    BuiltInClass, Literal, ObjectFlags, ObjectType, Param, Property, PropertyFlags, Rules, Type,
    TypeKind,
};
use rustc_hash::FxHashMap;

use crate::checker::BodyChecker;
use crate::codes;
use crate::mismatches::Expectation;
use crate::readings::Reading;

/// The first `count` properties of an object literal, which a spread may replace.
#[derive(Default)]
struct Earlier {
    by_name: FxHashMap<Name, Property>,
    count: usize,
}

impl BodyChecker<'_, '_> {
    /// Whether a value that is expected to be a `ty` must keep its literal type.
    pub(crate) fn wants_literals(&self, ty: Type) -> bool {
        let graph = self.graph;
        self.has(Rules::LITERAL_TYPES)
            && graph
                .alternatives(graph.expand(ty))
                .any(|it| matches!(graph.kind(it), TypeKind::Literal { .. }))
    }

    /// The type that `expected` has under the literal type `key`.
    pub(crate) fn expected_part(&self, expected: Type, key: Type) -> Option<Type> {
        let graph = self.graph;
        let TypeKind::Literal { value, .. } = graph.kind(key) else { return None };
        let part = |owner: Type| match (value, graph.kind(owner)) {
            _ if !graph.is_object(owner) => None,
            (Literal::Number(_), TypeKind::Tuple(_) | TypeKind::Object(_)) => {
                graph.indexed(owner, key)
            }
            (Literal::Number(_), _) => graph
                .iterated(owner, false)
                .or_else(|| graph.element_as(owner, BuiltInClass::IArrayLike)),
            _ if graph.arguments_as(owner, BuiltInClass::ReadonlyArray).is_some() => None,
            _ => {
                let member =
                    graph.specific_member(owner, value.as_key()).map(|it| graph.read_type(it));
                member.or_else(|| graph.indexers(owner).first().map(|it| graph.expand(it.1)))
            }
        };
        graph
            .alternatives(graph.expand(expected))
            .filter_map(part)
            .reduce(|a, b| graph.either(a, b))
    }

    /// The type that a part of a literal keeps: widened, unless `expected` tells literals apart.
    pub(crate) fn kept_type(&mut self, ty: Type, expected: Option<Type>) -> Type {
        if self.has(Rules::CANDIDATES_FIX_LATE) {
            return match self.reading.is_constant
                || expected.is_some_and(|it| self.keeps_literal(ty, it))
            {
                true => self.graph.regular(ty),
                false if ty.is_nullish() && ty != Type::VOID && !self.has(Rules::STRICT_NULL) => {
                    Type::UNKNOWN
                }
                false => self.graph.widen(ty),
            };
        }
        let wants =
            |it: Type| self.wants_literals(it) || self.graph.has_alternative(it, Type::BOOLEAN);
        match expected.is_some_and(wants) {
            true => self.graph.regular(ty),
            false if ty.is_nullish() && !self.has(Rules::STRICT_NULL) => Type::UNKNOWN,
            false => self.graph.widen(ty),
        }
    }

    /// Like [`Self::kept_type`], for the value of `part`.
    pub(crate) fn kept_part(&mut self, part: ExprId, ty: Type, expected: Option<Type>) -> Type {
        match self.whole_enum(part) {
            Some(whole)
                if !self.reading.is_constant
                    && !expected.is_some_and(|it| self.keeps_literal(ty, it)) =>
            {
                whole
            }
            _ => self.kept_type(ty, expected),
        }
    }

    pub(crate) fn array_literal(&mut self, elements: &[ExprId], expected: Option<Type>) -> Type {
        let graph = self.graph;
        if self.has(Rules::CANDIDATES_FIX_LATE) {
            return self.list_literal(elements, expected);
        }
        if !self.has(Rules::TYPED_ARRAY_LITERALS) {
            self.exprs(elements);
            return graph.array(Type::UNKNOWN);
        }
        let mut parts = Vec::with_capacity(elements.len());
        for (position, &element) in elements.iter().enumerate() {
            let wanted = expected.and_then(|it| {
                self.expected_part(it, graph.literal(Literal::number(position as f64)))
            });
            let ty = self.expr_expecting(element, wanted);
            let ty = if ty.is_nullish() { ty } else { self.kept_type(ty, wanted) };
            // Nothing else refers to a new array, so its elements may have the types that are wanted.
            let may_adopt = |it: &Type| {
                !self.has(Rules::COVARIANT_ARGUMENTS)
                    && !graph.is_unknown(*it)
                    && graph.is_assignable(ty, *it)
            };
            let is_one_tuple = expected.is_some_and(|it| {
                graph.tuple_elements(graph.non_nullish(graph.expand(it))).is_some()
            });
            let ty = wanted.filter(|it| is_one_tuple && may_adopt(it)).unwrap_or(ty);
            parts.push(if matches!(self.file[element].kind, ExprKind::Spread(_)) {
                Param::rest(ty)
            } else {
                Param::required(ty)
            });
        }
        let wants_tuple = expected.is_some_and(|it| {
            graph.alternatives(graph.expand(it)).any(|it| {
                matches!(graph.kind(it), TypeKind::Tuple(_))
                    || graph.specific_member(it, "0".into()).is_some()
            })
        });
        let has_spread = parts.iter().any(|it| it.kind == jsc_types::ParamKind::Rest);
        if wants_tuple {
            return if has_spread {
                Type::UNKNOWN
            } else {
                graph.make(TypeKind::Tuple(parts.into()))
            };
        }
        let element = graph.reduce(graph.union(parts.iter().map(|part| part.ty)));
        // Nothing else refers to a new array, so it may have the wider element type that is wanted.
        let wanted = expected
            .filter(|_| !self.has(Rules::COVARIANT_ARGUMENTS))
            .and_then(|it| graph.element_as(graph.non_nullish(it), BuiltInClass::Array));
        match wanted
            .filter(|&wanted| graph.is_assignable(element, wanted) && wanted != Type::UNKNOWN)
        {
            Some(wanted) => graph.array(wanted),
            None => graph.array(if graph.non_nullish(element) == Type::NEVER {
                Type::UNKNOWN
            } else {
                element
            }),
        }
    }

    /// Evaluates `/** @type {const} */ (id)`, in which nothing widens.
    pub(crate) fn constant(&mut self, id: ExprId, expected: Option<Type>) -> Type {
        let (file, graph) = (self.file, self.graph);
        if self.has(Rules::CANDIDATES_FIX_LATE) {
            return graph.regular(self.read(
                id,
                expected,
                Reading { is_constant: true, ..Reading::default() },
            ));
        }
        let ty = self.expr(id);
        self.as_constant(id).unwrap_or(match &file[id].kind {
            ExprKind::Array(_) | ExprKind::Object(_) => Type::UNKNOWN,
            _ => graph.regular(ty),
        })
    }

    fn as_constant(&self, id: ExprId) -> Option<Type> {
        let (file, graph) = (self.file, self.graph);
        let part = |id| jsc_diagnostics::with_stack(|| self.as_constant(id));
        match &file[id].kind {
            ExprKind::Spread(_) => None,
            ExprKind::Array(elements) => {
                let elements: Option<Box<[Param]>> =
                    elements.iter().map(|&it| part(it).map(Param::required)).collect();
                Some(graph.make(TypeKind::Tuple(elements?)))
            }
            ExprKind::Object(entries) => {
                let property = |&entry: &PropertyId| {
                    Some(Property {
                        name: file.key_name(file[entry].key)?.name,
                        ty: part(file[entry].value?)?,
                        flags: PropertyFlags::READ_ONLY,
                    })
                };
                Some(graph.object(ObjectType {
                    properties: entries.iter().map(property).collect::<Option<_>>()?,
                    ..ObjectType::default()
                }))
            }
            _ => Some(graph.regular(self.type_at(id))),
        }
    }

    pub(crate) fn object_literal(
        &mut self,
        id: ExprId,
        entries: &[PropertyId],
        expected: Option<Type>,
    ) -> Type {
        let graph = self.graph;
        self.output.literals.push(id);
        // Where another declaration states the type, a literal is just one of the values.
        let is_typed_elsewhere = |it: &SymbolId| {
            self.has(Rules::LITERAL_PROPERTIES_EVOLVE)
                && self
                    .program
                    .symbol(*it)
                    .declarations
                    .first()
                    .and_then(|it| self.program.doc_of(it))
                    .is_some_and(|it| it.declared_type().is_some())
        };
        let symbol =
            self.program.expr_symbol(self.file.id, id).filter(|it| !is_typed_elsewhere(it));
        let declarations = symbol.map_or(&[][..], |it| &self.program.symbol(it).declarations);
        let declaration = declarations
            .iter()
            .take(8)
            .find(|it| it.file == self.file.id && it.kind == DeclarationKind::Object(id));
        if let Some(symbol) =
            symbol.filter(|&it| matches!(self.lowering.definition(it), Some(Definition::Enum(_))))
        {
            return self.enum_literal(symbol, entries);
        }
        let flags = self.lowering.literal_flags(
            self.file.id,
            id,
            declaration.and_then(|it| it.doc).or_else(|| self.marked_literals.get(&id).copied()),
        );
        let mut object = ObjectType {
            origin: symbol.map(decl_id),
            flags: flags - ObjectFlags::INCOMPLETE,
            ..ObjectType::default()
        };
        // A literal that is written for a type is as closed as that type.
        if expected.is_some_and(|it| it != Type::UNKNOWN) && !self.has(Rules::OPEN_EMPTY_LITERALS) {
            object.flags.remove(ObjectFlags::OPEN);
        }
        if self.has(Rules::CANDIDATES_FIX_LATE) {
            return self.record_literal(object, entries, symbol, expected);
        }
        let mut before_spread: Option<Earlier> = None;
        for &entry in entries {
            match (self.file[entry].kind, self.file[entry].value) {
                (PropertyKind::Spread, Some(value)) => {
                    let ty = self.expr(value);
                    self.spread_into(&mut object, before_spread.get_or_insert_default(), ty);
                }
                _ => self.add_entry(&mut object, entry, symbol, expected),
            }
            self.check_literal_key(entry, flags);
        }
        match before_spread.is_some() {
            true if self.has(Rules::SPREAD_GIVES_OBJECT) => {
                graph.built_in(BuiltInClass::Object, &[])
            }
            true if object.flags.contains(ObjectFlags::INCOMPLETE) => Type::UNKNOWN,
            _ => graph.object(object),
        }
    }

    /// Gives the object literal that `value` holds the properties that the record `required` has
    /// besides, where the rules allow that.
    pub(crate) fn grow_to_fit(&mut self, value: ExprId, required: Type) {
        let (graph, found) = (self.graph, self.type_at(value));
        let is_literal = |it: Type| graph.has_object_flag(it, ObjectFlags::LITERAL);
        if !self.has(Rules::LITERALS_GROW_TO_FIT) || !graph.alternatives(found).any(is_literal) {
            return;
        }
        let records = || {
            graph.alternatives(graph.expand(required)).filter_map(|it| match graph.kind(it) {
                TypeKind::Object(record) => Some(record),
                _ => None,
            })
        };
        let grown = graph.map_union(found, |ty| {
            let (TypeKind::Object(literal), true) = (graph.kind(ty), is_literal(ty)) else {
                return ty;
            };
            let lacking = records().flat_map(|it| &it.properties).filter(|it| {
                graph.member(ty, it.name).is_none() && graph.is_assignable(Type::UNDEFINED, it.ty)
            });
            let added: Vec<_> =
                lacking.map(|it| Property { flags: PropertyFlags::INFERRED, ..*it }).collect();
            match added.is_empty() {
                true => ty,
                false => graph.object(ObjectType {
                    properties: [&literal.properties[..], &added].concat(),
                    ..literal.clone()
                }),
            }
        });
        // A mismatch shows the literal as it is written.
        if grown != found && graph.is_assignable(grown, required) {
            self.output.record(value, grown);
            if self.narrowed(value).is_some()
                && let Some(reference) = self.reference(value)
            {
                self.flow.set(reference, Some(grown));
            }
        }
    }

    pub(crate) fn add_entry(
        &mut self,
        object: &mut ObjectType,
        id: PropertyId,
        owner: Option<SymbolId>,
        expected: Option<Type>,
    ) {
        let (graph, entry) = (self.graph, &self.file[id]);
        let Some(value) = entry.value else { return };
        if let Key::Computed(key) = entry.key {
            self.expr(key);
            self.expect_key_form(key);
        }
        if self.has(Rules::COMPUTED_KEYS_DECLARE_NOTHING) && self.file.has_computed_name(id) {
            self.expr(value);
            return;
        }
        let computed = || match entry.key {
            Key::Computed(key) => match graph.kind(self.type_at(key)) {
                TypeKind::Literal { value, .. } => Some(value.as_key()),
                _ => None,
            },
            _ => None,
        };
        let Some(name) = self.file.key_name(entry.key).map(|it| it.name).or_else(computed) else {
            if let Key::Computed(key) = entry.key
                && self.has(Rules::CANDIDATES_FIX_LATE)
            {
                return self.add_computed_entry(object, self.type_at(key), value, expected);
            }
            self.expr(value);
            return object
                .flags
                .set(ObjectFlags::INCOMPLETE, !self.has(Rules::LOOSE_PROPERTY_CHECKS));
        };
        let is_accessor = matches!(entry.kind, PropertyKind::Getter | PropertyKind::Setter);
        let stated = (self.lowering.declared_type(self.file.id, entry.doc))
            .filter(|_| !is_accessor || self.has(Rules::ACCESSORS_TAKE_TYPE_TAGS))
            .filter(|_| !self.program.summary(self.file.id).is_element_property(id));
        let wanted = stated.or_else(|| {
            if self.has(Rules::CANDIDATES_FIX_LATE) {
                return self.expected_under(expected?, Literal::String(name));
            }
            self.expected_part(
                expected.filter(|_| self.has(Rules::CONTEXTUAL_TYPING))?,
                graph.literal(Literal::String(name)),
            )
        });
        let found = self.expr_expecting(value, wanted.filter(|_| !is_accessor));
        if let Some(stated) = stated.filter(|_| !is_accessor) {
            self.expect_at(value, stated, entry.range, Expectation::Property(name));
        }
        // A member that is annotated or assigned elsewhere has the type of all its declarations.
        let member =
            owner.and_then(|it| self.program.symbol(it).member(jsc_hir::Slot::Named(name)));
        if member.is_some_and(|it| {
            entry.doc.is_some()
                || self.program.symbol(it).declarations.len() > 1
                    && !self.has(Rules::INITIALIZERS_DECLARE)
        }) {
            return;
        }
        let ty = stated.unwrap_or_else(|| match (entry.kind, graph.signature(found)) {
            (PropertyKind::Getter, Some(getter)) => getter.returns,
            (PropertyKind::Setter, Some(setter)) => {
                setter.params.first().map_or(Type::UNKNOWN, |it| it.ty)
            }
            _ => self.kept_part(value, found, wanted),
        });
        if entry.kind != PropertyKind::Setter
            || object.properties.last().is_none_or(|it| it.name != name)
        {
            let is_declared = stated.is_some()
                || entry.doc.is_some() && graph.signature(found).is_some()
                || !self.has(Rules::LITERAL_PROPERTIES_EVOLVE);
            let mut flags =
                if is_declared { PropertyFlags::empty() } else { PropertyFlags::INFERRED };
            flags.set(PropertyFlags::READ_ONLY, self.reading.is_constant);
            object.properties.push(Property { name, ty, flags });
        }
    }

    fn spread_into(&self, object: &mut ObjectType, earlier: &mut Earlier, ty: Type) {
        let graph = self.graph;
        let source =
            graph.filter_union(ty, |it| !it.is_nullish() && graph.base(it) != Type::BOOLEAN);
        if !graph.is_object(source)
            || graph.is_unknown(source)
            || graph.has_object_flag(source, ObjectFlags::INCOMPLETE)
            || !graph.indexers(source).is_empty()
        {
            return object.flags.insert(ObjectFlags::INCOMPLETE);
        }
        // What was added since the last spread. Later entries replace earlier ones.
        earlier.by_name.extend(object.properties[earlier.count..].iter().map(|it| (it.name, *it)));
        earlier.count = object.properties.len();
        for (name, member) in graph.members(source) {
            let mut property =
                Property { name, ty: member.ty, flags: member.flags & PropertyFlags::OPTIONAL };
            property.flags.set(
                PropertyFlags::OPTIONAL,
                member.is(PropertyFlags::OPTIONAL) || source != ty && self.has(Rules::STRICT_NULL),
            );
            if let Some(earlier) = earlier
                .by_name
                .get(&name)
                .filter(|_| property.flags.contains(PropertyFlags::OPTIONAL))
            {
                property = Property {
                    name,
                    ty: graph.join(graph.expand(earlier.ty), graph.expand(member.ty)),
                    flags: earlier.flags,
                };
            }
            object.properties.push(property);
        }
    }

    fn check_literal_key(&mut self, id: PropertyId, flags: ObjectFlags) {
        let entry = &self.file[id];
        let message = match entry.key {
            Key::Computed(key) if self.is_symbol_key(key) => return,
            Key::Computed(_) if flags.contains(ObjectFlags::STRUCT) => {
                return self.report(
                    codes::ILLEGAL_PROPERTY_ACCESS,
                    entry.range,
                    "a struct literal may not have a computed key",
                );
            }
            Key::Quoted(_) if flags.contains(ObjectFlags::STRUCT) => {
                "a struct literal may not have a quoted key"
            }
            Key::Name(_) if flags.contains(ObjectFlags::DICT) => {
                "the keys of a dict literal must be in quotes"
            }
            _ => return,
        };
        self.report(codes::ILLEGAL_OBJLIT_KEY, entry.range, message);
    }
}
