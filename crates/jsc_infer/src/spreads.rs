//! Array and object literals, for rules under which spreads keep what is known of their sources.

use jsc_hir::{ExprId, ExprKind, PropertyId, PropertyKind, SymbolId};
use jsc_types::{
    BuiltInClass, Literal, ObjectFlags, ObjectType, Param, Property, PropertyFlags, Rules, Type,
    TypeKind,
};

use crate::checker::BodyChecker;
use crate::mismatches::Expectation;

/// The most alternatives that spreading unions may give a literal.
const ALTERNATIVE_LIMIT: usize = 256;

impl BodyChecker<'_, '_> {
    /// The elements that `id`, which spreads `source`, stands for.
    pub(crate) fn spread_elements(
        &mut self,
        id: ExprId,
        source: ExprId,
        expected: Option<Type>,
    ) -> Vec<Param> {
        let graph = self.graph;
        let ty = self.expr_expecting(source, expected);
        let element = self.iterate(ty, self.place(source), false);
        self.output.record(id, element);
        let is_list = graph.alternatives(graph.base_constraint(ty)).all(|it| graph.is_list(it));
        let is_kept = is_list
            && (!graph.is_union(ty)
                || graph.alternatives(ty).any(|it| graph.tuple_elements(it).is_some()));
        if is_kept { graph.spread(ty) } else { vec![Param::rest(element)] }
    }

    pub(crate) fn list_literal(&mut self, elements: &[ExprId], expected: Option<Type>) -> Type {
        let graph = self.graph;
        let apparent = expected.map_or(Type::NEVER, |it| self.apparent(it));
        let is_tuple = self.reading.is_constant
            || graph.alternatives(apparent).any(|it| {
                graph.tuple_elements(it).is_some()
                    || graph
                        .as_mapped(it)
                        .is_some_and(|it| it.source.is_some() && it.renamed.is_none())
                    || graph.is_object(it)
                        && !graph.is_list(it)
                        && graph.specific_member(it, "0".into()).is_some()
            });
        let mut parts = Vec::with_capacity(elements.len());
        for (position, &element) in elements.iter().enumerate() {
            match self.file[element].kind {
                ExprKind::Spread(source) => {
                    parts.extend(self.spread_elements(element, source, expected))
                }
                ExprKind::Missing => parts.push(Param::required(Type::UNDEFINED)),
                _ => {
                    let wanted = expected.and_then(|it| {
                        self.expected_element(
                            it,
                            parts.len(),
                            parts.len() + elements.len() - position,
                        )
                    });
                    let ty = self.expr_expecting(element, wanted);
                    parts.push(Param::required(if ty.is_nullish() && !is_tuple {
                        ty
                    } else {
                        self.kept_part(element, ty, wanted)
                    }));
                }
            }
        }
        if is_tuple {
            let is_writable = graph
                .alternatives(apparent)
                .any(|it| graph.is_list(it) && !graph.is_readonly_list(it));
            return graph.normal_tuple(&parts, self.reading.is_constant && !is_writable);
        }
        match graph.best_union(parts.iter().map(|&it| graph.element_type(it))) {
            element
                if graph.non_nullish(element) == Type::NEVER
                    && element != Type::VOID
                    && !self.has(Rules::STRICT_NULL) =>
            {
                graph.array(Type::UNKNOWN)
            }
            element => graph.array(element),
        }
    }

    pub(crate) fn expected_element(
        &mut self,
        expected: Type,
        position: usize,
        count: usize,
    ) -> Option<Type> {
        let graph = self.graph;
        // What follows a rest is counted from the end.
        let from_end = graph.tuple_elements(graph.expand(expected)).and_then(|elements| {
            let after = &elements[graph.complex_rest(elements)? + 1..];
            after.len().checked_sub(count - position).map(|it| graph.element_type(after[it]))
        });
        from_end.or_else(|| self.expected_under(expected, Literal::number(position as f64)))
    }

    pub(crate) fn record_literal(
        &mut self,
        blank: ObjectType,
        entries: &[PropertyId],
        symbol: Option<SymbolId>,
        expected: Option<Type>,
    ) -> Type {
        let graph = self.graph;
        let expected = expected.map(|it| self.discriminate(it, entries));
        let (mut object, mut before, pending) = (blank.clone(), None, self.pending.len());
        for &entry in entries {
            let (PropertyKind::Spread, Some(value)) =
                (self.file[entry].kind, self.file[entry].value)
            else {
                self.add_entry(&mut object, entry, symbol, expected);
                continue;
            };
            let source = self.expr_expecting(value, expected);
            let source = self.spreadable(value, source);
            let own = graph.object(ObjectType {
                origin: None,
                ..std::mem::replace(&mut object, blank.clone())
            });
            let all = before.map_or(own, |it| self.overlay(it, own));
            before = Some(self.overlay(all, source));
        }
        // The methods of a literal are called on what it is written for.
        let receiver = expected.filter(|&it| {
            self.open_calls.is_empty() && !graph.is_generic(it) && !self.names_receiver(it)
        });
        if let Some(receiver) = receiver
            .map(|it| graph.non_nullish(it))
            .filter(|&it| graph.is_object(it) && !graph.mentioned_names(it).is_empty())
        {
            let file = self.file;
            let is_method = |function| {
                entries.iter().any(|&it| {
                    file[it].value.is_some_and(
                        |it| matches!(file[it].kind, ExprKind::Function(own) if own == function),
                    )
                })
            };
            let methods = self.pending[pending..].iter_mut().filter(|it| {
                it.this == Type::UNKNOWN
                    && file[it.function].kind != jsc_hir::FunctionKind::Arrow
                    && is_method(it.function)
            });
            methods.for_each(|it| it.this = receiver);
        }
        before.map_or_else(
            || graph.object(object.clone()),
            |it| self.overlay(it, graph.object(ObjectType { origin: None, ..object.clone() })),
        )
    }

    /// Whether `expected` says what `this` is in its methods, with the library's `ThisType`.
    fn names_receiver(&self, expected: Type) -> bool {
        let graph = self.graph;
        let is_marker =
            |it: &Type| graph.class_of(*it).is_some_and(|it| graph.name(it) == "ThisType");
        graph.alternatives(expected).any(|it| matches!(graph.kind(it), TypeKind::Intersection(parts) if parts.iter().any(is_marker)))
    }

    /// Adds an entry whose key is only known to be a `key`.
    pub(crate) fn add_computed_entry(
        &mut self,
        object: &mut ObjectType,
        key: Type,
        value: ExprId,
        expected: Option<Type>,
    ) {
        let graph = self.graph;
        let key = [Type::NUMBER, Type::SYMBOL]
            .into_iter()
            .find(|&it| graph.base(key) == it)
            .unwrap_or(Type::STRING);
        let apparent = expected.map_or(Type::NEVER, |it| self.apparent(it));
        let wanted = graph
            .alternatives(apparent)
            .filter_map(|it| graph.index_value(it, key))
            .reduce(|a, b| graph.either(a, b));
        let found = self.expr_expecting(value, wanted);
        let found = self.kept_type(found, wanted);
        match object.indexers.iter_mut().find(|it| it.0 == key) {
            Some(earlier) => earlier.1 = graph.best_union([earlier.1, found]),
            None => object.indexers.push((key, found)),
        }
    }

    /// `ty`, the type of `value`, as a spread sees it: what may be absent is one object with
    /// optional properties.
    fn spreadable(&mut self, value: ExprId, ty: Type) -> Type {
        let graph = self.graph;
        let present = graph.filter_union(ty, |it| {
            graph.falsy_values(it) != it || graph.is_unknown(it) || it == Type::ALL
        });
        let is_object = |it: Type| {
            graph.is_object(it) || graph.is_unknown(it) || it == Type::ALL && graph.is_open(present)
        };
        let bound = graph.with_truthiness(graph.base_constraint(present), true);
        if ty != Type::NEVER
            && (present == Type::NEVER && self.has(Rules::STRICT_NULL)
                || !graph.is_open(present) && !graph.alternatives(bound).all(is_object))
            || ty == Type::ALL
        {
            let required = graph.built_in(BuiltInClass::Object, &[]);
            self.report_mismatch(
                ty,
                required,
                self.place(value),
                Expectation::Stated("only an object can be spread"),
            );
            return Type::UNKNOWN;
        }
        let filled = graph.filter_union(present, |it| {
            !matches!(graph.kind(it), TypeKind::Object(_))
                || !graph.mentioned_names(it).is_empty()
                || !graph.indexers(it).is_empty()
        });
        match filled {
            _ if filled == ty || graph.is_open(filled) => filled,
            Type::NEVER => graph.object(ObjectType::default()),
            _ if graph.is_union(filled) => {
                graph.either(filled, graph.object(ObjectType::default()))
            }
            _ => {
                let mut object = self.own_part(filled, &|_| true);
                object.properties.iter_mut().for_each(|it| it.flags |= PropertyFlags::OPTIONAL);
                graph.object(object)
            }
        }
    }

    /// What copying the own properties of a `ty` gives, of those that `keep` names.
    pub(crate) fn own_part(
        &self,
        ty: Type,
        keep: &dyn Fn(jsc_diagnostics::Name) -> bool,
    ) -> ObjectType {
        let graph = self.graph;
        let is_class = graph
            .class_of(ty)
            .is_some_and(|it| !graph.class(it).is(jsc_types::ClassFlags::INTERFACE));
        let mut left_behind = PropertyFlags::PRIVATE | PropertyFlags::PROTECTED;
        left_behind.set(PropertyFlags::METHOD, is_class);
        let copied = graph
            .members(ty)
            .filter(|(name, it)| keep(*name) && !it.is(left_behind) && !name.starts_with('#'));
        let mut flags = ObjectFlags::LITERAL;
        flags.set(ObjectFlags::INCOMPLETE, graph.has_object_flag(ty, ObjectFlags::INCOMPLETE));
        flags.set(ObjectFlags::OPEN, graph.has_object_flag(ty, ObjectFlags::OPEN));
        ObjectType {
            properties: copied
                .map(|(name, it)| Property {
                    name,
                    ty: it.ty,
                    flags: it.flags & PropertyFlags::OPTIONAL,
                })
                .collect(),
            indexers: graph.indexers(ty).into_vec(),
            origin: None,
            flags,
        }
    }

    /// `{...below, ...above}`
    fn overlay(&self, below: Type, above: Type) -> Type {
        let graph = self.graph;
        if below == Type::UNKNOWN
            || above == Type::UNKNOWN
            || graph.alternatives(below).count() * graph.alternatives(above).count()
                > ALTERNATIVE_LIMIT
        {
            return Type::UNKNOWN;
        }
        graph.map_union(below, |below| {
            graph.map_union(above, |above| self.overlay_one(below, above))
        })
    }

    fn overlay_one(&self, below: Type, above: Type) -> Type {
        let graph = self.graph;
        let is_blank = |it: Type| matches!(graph.kind(it), TypeKind::Object(it) if it.properties.is_empty() && it.indexers.is_empty() && it.origin.is_none());
        if graph.is_open(below) || graph.is_open(above) {
            return graph.intersection([below, above].into_iter().filter(|&it| !is_blank(it)));
        }
        let [mut all, added] = [below, above].map(|it| self.own_part(it, &|_| true));
        if is_blank(below) {
            all.indexers = added.indexers;
        } else if !is_blank(above) {
            all.indexers.retain_mut(|own| {
                added
                    .indexers
                    .iter()
                    .find(|it| it.0 == own.0)
                    .map(|it| own.1 = graph.either(own.1, it.1))
                    .is_some()
            });
        }
        all.flags |= added.flags & ObjectFlags::INCOMPLETE;
        for mut property in added.properties {
            let earlier = property
                .flags
                .contains(PropertyFlags::OPTIONAL)
                .then(|| graph.specific_member(below, property.name))
                .flatten();
            if let Some(earlier) = earlier {
                let present =
                    graph.filter_union(graph.expand(property.ty), |it| it != Type::UNDEFINED);
                property.ty =
                    graph.without_subtypes(graph.either(graph.expand(earlier.ty), present));
                property.flags = earlier.flags & PropertyFlags::OPTIONAL;
            }
            all.properties.push(property);
        }
        all.properties
            .iter_mut()
            .for_each(|it| it.flags.set(PropertyFlags::READ_ONLY, self.reading.is_constant));
        graph.object(all)
    }
}
