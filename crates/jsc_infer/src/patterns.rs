//! Destructuring.

use jsc_diagnostics::TextRange;
use jsc_diagnostics::with_stack;
use jsc_hir::{BindingKind, ExprId, Key, PatternId, PatternKind};
use jsc_types::{BuiltInClass, Param, ParamKind, Rules, Type, TypeKind};

use crate::checker::BodyChecker;
use crate::members::Access;
use crate::mismatches::Expectation;
use crate::variables::Variable;

/// The place of what a pattern is a part of.
#[derive(Clone, Copy)]
pub(crate) enum Whole {
    Pattern(TextRange),
    /// A loop, or the pattern itself.
    Other(TextRange),
}

impl BodyChecker<'_, '_> {
    /// The type that makes an array literal keep a type for each position of the pattern `id`.
    pub(crate) fn shape_of(&self, id: PatternId) -> Option<Type> {
        if self.has(Rules::CANDIDATES_FIX_LATE) {
            return Some(self.shape(id)).filter(|&it| it != Type::PENDING);
        }
        let is_positional = matches!(self.file[id].kind, PatternKind::Array(_))
            && self.has(Rules::TYPED_ARRAY_LITERALS);
        is_positional.then(|| self.graph.make(TypeKind::Tuple([Param::rest(Type::UNKNOWN)].into())))
    }

    /// The arrays and objects that the pattern `id` takes apart, with nothing said of the rest.
    fn shape(&self, id: PatternId) -> Type {
        let (file, graph) = (self.file, self.graph);
        let shape = |it| with_stack(|| self.shape(it));
        match &file[id].kind {
            PatternKind::Array(items) => {
                let fixed = items
                    .iter()
                    .filter(|&&it| !file[it].rest)
                    .map(|&it| Param::optional(shape(it)));
                graph.tuple(Vec::from_iter(fixed.chain([Param::rest(Type::PENDING)])), false)
            }
            PatternKind::Object(entries) => {
                let property = |it: &(Key, PatternId)| {
                    let ty = Some(shape(it.1)).filter(|&it| it != Type::PENDING)?;
                    Some(jsc_types::Property {
                        name: file.key_name(it.0)?.name,
                        ty,
                        flags: jsc_types::PropertyFlags::OPTIONAL,
                    })
                };
                let properties: Vec<_> = entries.iter().filter_map(property).collect();
                if properties.is_empty() {
                    Type::PENDING
                } else {
                    graph.object(jsc_types::ObjectType { properties, ..Default::default() })
                }
            }
            _ => Type::PENDING,
        }
    }

    /// Puts a value of type `ty` into the pattern `id`. `source` is that value, if it is written
    /// out.
    pub(crate) fn bind(&mut self, id: PatternId, ty: Type, source: Option<ExprId>) {
        self.bind_within(Whole::Other(self.file[id].range), id, ty, source);
    }

    /// Like [`Self::bind`], for a pattern that is a part of `whole`.
    pub(crate) fn bind_within(
        &mut self,
        whole: Whole,
        id: PatternId,
        ty: Type,
        source: Option<ExprId>,
    ) {
        let is_part = matches!(whole, Whole::Pattern(_));
        let (Whole::Pattern(whole) | Whole::Other(whole)) = whole;
        let range =
            if self.has(Rules::PATTERNS_TAKE_THE_BLAME) { whole } else { self.file[id].range };
        let pattern = &self.file[id];
        if let PatternKind::Binding(binding) = pattern.kind
            && self.keeps_parameter_type(binding, ty)
        {
            self.variables.insert(binding, Variable::Stated(ty));
        }
        let ty = self.with_default(id, ty);
        match &pattern.kind {
            PatternKind::Binding(binding) => self.initialize(*binding, ty, None, range),
            PatternKind::Target(target) => {
                let place = self.target(*target, None);
                if let jsc_hir::ExprKind::Member { object, name, .. } = self.file[*target].kind
                    && self
                        .graph
                        .has_object_flag(self.type_at(object), jsc_types::ObjectFlags::STRUCT)
                    && is_part
                    && self.has(Rules::LOOSE_PROPERTY_CHECKS)
                {
                    // Closure takes such a target for a read as well.
                    self.read_property(self.type_at(object), name, Some(object), Access::Read);
                }
                self.store(*target, place, ty, None, range);
            }
            PatternKind::Array(items) => with_stack(|| self.bind_array(id, items, ty)),
            PatternKind::Object(entries) => {
                with_stack(|| self.bind_object(id, entries, ty, source))
            }
            PatternKind::Missing => {}
        }
        self.note_siblings(id, ty);
    }

    /// Whether `binding` is a part of an annotated parameter, and so is declared to be a `ty`.
    fn keeps_parameter_type(&mut self, binding: jsc_hir::BindingId, ty: Type) -> bool {
        self.has(Rules::PATTERNS_KEEP_PARAMETER_TYPES)
            && ty != Type::UNKNOWN
            && self.file[binding].kind == BindingKind::Parameter
            && self.body.function.is_some_and(|it| {
                self.file[it].doc.is_some()
                    || self.file[it].params.iter().any(|&it| self.file[it].doc.is_some())
            })
            && matches!(self.variable(binding), Variable::Evolving(_))
    }

    /// The type of what goes into `id`, when its default takes the place of `undefined`.
    pub(crate) fn with_default(&mut self, id: PatternId, ty: Type) -> Type {
        let (graph, pattern) = (self.graph, &self.file[id]);
        let Some(default) = pattern.default else { return ty };
        let variable = match pattern.kind {
            PatternKind::Binding(binding) => Some(binding),
            PatternKind::Target(target) => self.file.named_binding(target),
            _ => None,
        };
        let stated = variable.and_then(|it| match self.variable(it) {
            Variable::Stated(stated) => Some(stated),
            _ => None,
        });
        if stated.is_some_and(|it| it != Type::UNKNOWN) || ty != Type::UNKNOWN || self.is_local(id)
        {
            self.note_guided(default);
        }
        let skipped = self.flow.clone();
        let fallback = self.expr_expecting(default, stated.or(Some(ty)));
        self.join_with(skipped);
        if let PatternKind::Object(_) = pattern.kind {
            self.expect_object(default, "this default value cannot be destructured");
        }
        if matches!(pattern.kind, PatternKind::Array(_))
            && ty == Type::UNKNOWN
            && self.has(Rules::ITERATION_IS_NOMINAL)
        {
            self.iterate(fallback, self.place(default), false);
        }
        let present = match self.has(Rules::TESTS_INTERSECT) && graph.is_open(ty) {
            true => graph.with_identity(ty, Type::UNDEFINED, false),
            false => graph.filter_union(ty, |it| !it.is_undefined()),
        };
        let fits = stated.is_none_or(|stated| {
            let expectation = Expectation::Stated("this default value has the wrong type");
            match self.has(Rules::PATTERNS_TAKE_THE_BLAME) {
                true => self.expect_at(default, stated, pattern.range, expectation),
                false => self.expect(default, stated, pattern.range, expectation),
            }
        });
        let adds_nothing = !fits
            || (stated.is_some() || !matches!(pattern.kind, PatternKind::Binding(_)))
                && graph.is_assignable(fallback, present);
        if adds_nothing && present != Type::NEVER {
            present
        } else if self.has(Rules::UNIONS_DROP_SUBTYPES) {
            graph.best_union([present, fallback])
        } else {
            graph.join(present, fallback)
        }
    }

    /// Whether `id` is a variable that is not a parameter.
    fn is_local(&self, id: PatternId) -> bool {
        self.file.plain_binding(id).is_some_and(|it| self.file[it].kind != BindingKind::Parameter)
    }

    fn bind_array(&mut self, id: PatternId, items: &[PatternId], ty: Type) {
        let graph = self.graph;
        let element = self.iterate(ty, self.file[id].range, false);
        for (position, &item) in items.iter().enumerate() {
            if self.has(Rules::SYMBOLIC_OPERATORS) {
                let part = self.destructured_element(ty, element, position, item);
                self.bind(item, part, None);
                continue;
            }
            let at_position =
                graph.map_union(graph.non_nullish(ty), |member| match graph.kind(member) {
                    TypeKind::Tuple(elements) => {
                        Param::at(elements, position).map_or(Type::UNKNOWN, |it| match it.kind {
                            ParamKind::Optional => graph.or_undefined(graph.expand(it.ty)),
                            _ => graph.expand(it.ty),
                        })
                    }
                    _ => element,
                });
            let at_position = if at_position == Type::NEVER { Type::UNKNOWN } else { at_position };
            self.bind_within(
                Whole::Pattern(self.file[id].range),
                item,
                if self.file[item].rest { graph.array(element) } else { at_position },
                None,
            );
        }
    }

    /// Reports a property of the literal `source` that the pattern with `entries` drops unseen.
    fn check_unwanted(&mut self, entries: &[(Key, PatternId)], source: ExprId) {
        let file = self.file;
        let jsc_hir::ExprKind::Object(given) = &file[source].kind else { return };
        let names: Option<Vec<_>> =
            entries.iter().map(|it| Some(file.key_name(it.0)?.name)).collect();
        let Some(names) =
            names.filter(|it| !it.is_empty() && self.has(Rules::PATTERNS_IMPLY_TYPES))
        else {
            return;
        };
        if let Some(extra) = given
            .iter()
            .filter_map(|&it| file.key_name(file[it].key))
            .find(|it| !names.contains(&it.name))
        {
            self.report(
                crate::codes::EXCESS_PROPERTY,
                extra.range,
                format!("the pattern has no property `{}`", extra.name),
            );
        }
    }

    fn bind_object(
        &mut self,
        id: PatternId,
        entries: &[(Key, PatternId)],
        ty: Type,
        source: Option<ExprId>,
    ) {
        let graph = self.graph;
        let range = self.file[id].range;
        let is_present = graph.non_nullish(ty) != Type::NEVER
            || ty == Type::NEVER
            || !self.has(Rules::STRICT_NULL);
        if !is_present {
            let object = graph.built_in(BuiltInClass::Object, &[]);
            self.report_mismatch(
                ty,
                object,
                range,
                Expectation::Stated("this value cannot be destructured"),
            );
        }
        let ty = if is_present { ty } else { Type::NEVER };
        if self.has(Rules::CHECKED_DEREFERENCE | Rules::STRICT_NULL | Rules::SYMBOLIC_OPERATORS)
            && graph.non_nullish(ty) != ty
            && entries.iter().any(|it| !matches!(it.0, Key::None))
        {
            let place = entries
                .first()
                .map_or(range, |it| self.file.key_name(it.0).map_or(range, |it| it.range));
            let absent = graph.display(graph.filter_union(ty, Type::is_nullish));
            self.report(
                crate::codes::POSSIBLY_NULLISH,
                place,
                format!("the destructured value may be {absent}"),
            );
        }
        source
            .filter(|&it| self.type_at(it) == ty)
            .into_iter()
            .for_each(|it| self.check_unwanted(entries, it));
        for &(key, entry) in entries {
            let part = match key {
                Key::Name(name) if !self.check_dotted_access(ty, name.range) => Type::UNKNOWN,
                Key::Name(name) | Key::Quoted(name)
                    if self.file[entry].default.is_some()
                        && self.has(Rules::SYMBOLIC_OPERATORS)
                        && graph.alternatives(ty).any(|it| {
                            graph.has_object_flag(it, jsc_types::ObjectFlags::LITERAL)
                                && graph.member(it, name.name).is_none()
                        }) =>
                {
                    graph.map_union(ty, |it| {
                        self.lookup_in(it, name.name)
                            .map_or(Type::UNDEFINED, |it| graph.read_type(it))
                    })
                }
                Key::Computed(key) if self.has(Rules::SYMBOLIC_OPERATORS) => {
                    let key_type = self.expr(key);
                    self.select(
                        graph.non_nullish(ty),
                        key_type,
                        self.file[key].range,
                        self.file[key].range,
                    )
                }
                Key::None if self.has(Rules::SYMBOLIC_OPERATORS) => self.remainder(ty, entries),
                Key::Name(name) => {
                    let narrowed =
                        source.and_then(|source| self.narrowed_property(source, name.name));

                    narrowed.unwrap_or_else(|| self.read_property(ty, name, source, Access::Read))
                }
                Key::Quoted(name) => {
                    self.check_quoted_access(ty, name.range);
                    let member = graph
                        .member(graph.non_nullish(ty), name.name)
                        .filter(|_| self.has(Rules::KEYS_SELECT_PROPERTIES));
                    member.map_or_else(
                        || self.element_type(ty, Type::STRING),
                        |it| graph.read_type(it),
                    )
                }
                Key::Computed(key) => {
                    let key_type = self.expr(key);
                    self.check_key(ty, key, range);
                    self.element_type(ty, key_type)
                }
                Key::None if self.has(Rules::SPREAD_GIVES_OBJECT) => {
                    graph.built_in(BuiltInClass::Object, &[])
                }
                Key::None => Type::UNKNOWN,
            };
            self.bind_within(Whole::Pattern(range), entry, part, None);
        }
    }
}
