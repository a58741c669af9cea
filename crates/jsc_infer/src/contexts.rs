//! What an expected type says about the parts of an expression, while type arguments are inferred.

use jsc_hir::{ExprId, ExprKind, FunctionId, PropertyId};
use jsc_types::{Inference, Literal, Param, ParamKind, Signature, Type, TypeKind};

use crate::checker::BodyChecker;
use crate::readings::Pass;

/// A generic call whose arguments are being evaluated. What is expected of them mentions its type
/// parameters.
pub(crate) struct OpenCall<'a> {
    pub(crate) inference: Inference<'a>,
    /// What the wanted result alone says.
    pub(crate) wanted: Option<Inference<'a>>,
}

impl BodyChecker<'_, '_> {
    /// `expected`, with what the wanted result of the open call says in the place of its parameters.
    fn guide(&mut self, expected: Type) -> Type {
        let (graph, expected) = (self.graph, self.graph.expand(expected));
        if self.reading.pass == Pass::Functions {
            return self.tentatively(expected);
        }
        let Some(wanted) = self.open_calls.last_mut().and_then(|it| it.wanted.as_mut()) else {
            return expected;
        };
        graph.map_union(expected, |it| match graph.is_variable(it) {
            true => Some(graph.expand(wanted.where_known(it)))
                .filter(|&it| !graph.is_unknown(it) && it != Type::ALL)
                .unwrap_or(it),
            false => it,
        })
    }

    /// `expected`, with the type arguments so far wherever they decide what it is.
    fn tentatively(&mut self, expected: Type) -> Type {
        let graph = self.graph;
        let Some(call) = self.open_calls.last_mut() else { return expected };
        let mut settle =
            |it| if graph.is_variable(it) { call.inference.tentatively(it) } else { it };
        graph.expand(graph.map_union(expected, |it| match graph.kind(it) {
            TypeKind::Intersection(parts) => graph.intersection(parts.iter().map(|&it| settle(it))),
            _ => settle(it),
        }))
    }

    /// The alternatives of `expected`, with constraints in the place of what is not known yet.
    pub(crate) fn apparent(&mut self, expected: Type) -> Type {
        let (graph, expected) = (self.graph, self.guide(expected));
        let apparent = |it| match graph.is_variable(it) {
            true => {
                Some(graph.base_constraint(it)).filter(|&it| it != Type::ALL).unwrap_or(Type::NEVER)
            }
            false => it,
        };
        graph.map_union(expected, apparent)
    }

    /// Whether `expected` tells apart literals such as those of `found`.
    pub(crate) fn keeps_literal(&mut self, found: Type, expected: Type) -> bool {
        let graph = self.graph;
        let has = |primitive: Type| {
            graph.alternatives(found).any(|it| it != primitive && graph.base(it) == primitive)
        };
        let expected = if graph.base(found) == found { return false } else { self.guide(expected) };
        let mut parts: Vec<Type> = graph.alternatives(expected).collect();
        while let Some(part) = parts.pop() {
            let is_literal = match graph.kind(part) {
                TypeKind::Intersection(inner) => {
                    parts.extend(inner);
                    false
                }
                _ if graph.is_variable(part) => {
                    graph.is_const_parameter(part)
                        || graph.alternatives(graph.base(graph.base_constraint(part))).any(has)
                }
                _ => (graph.base(part) != part || part == Type::BOOLEAN) && has(graph.base(part)),
            };
            if is_literal {
                return true;
            }
        }
        false
    }

    /// Whether a value that is expected to be `expected` is read as a constant.
    pub(crate) fn wants_constant(&self, expected: Type) -> bool {
        let graph = self.graph;
        !self.open_calls.is_empty()
            && graph.alternatives(graph.expand(expected)).any(|it| match graph.tuple_elements(it) {
                Some(elements) => elements
                    .iter()
                    .filter_map(|&it| graph.spread_operand(it))
                    .any(|it| graph.is_const_parameter(it)),
                None => graph.is_const_parameter(it),
            })
    }

    /// What `expected` has under the literal `key`.
    pub(crate) fn expected_under(&mut self, expected: Type, key: Literal) -> Option<Type> {
        let (graph, expected) = (self.graph, self.apparent(expected));
        let parts: Vec<Type> =
            graph.alternatives(expected).filter_map(|it| self.part_of(it, key)).collect();
        let known = parts.iter().copied().filter(|&it| it != Type::UNKNOWN && it != Type::ALL);
        known.reduce(|a, b| graph.either(a, b)).or(parts.first().copied())
    }

    fn part_of(&self, owner: Type, key: Literal) -> Option<Type> {
        let graph = self.graph;
        let position = key.as_key().parse::<usize>().ok();
        if let Some(mapped) = graph.as_mapped(owner) {
            let key = if position.is_some() {
                Literal::String(key.as_key())
            } else {
                Literal::of_key(key.as_key())
            };
            return Some(graph.mapped_value(&mapped, graph.literal(key)));
        }
        if let Some((elements, position)) = graph.tuple_elements(owner).zip(position) {
            return graph.element_at(elements, position);
        }
        if let TypeKind::Intersection(parts) = graph.kind(owner) {
            let found = parts.iter().filter_map(|&it| {
                self.part_of(
                    if graph.is_variable(it) { graph.base_constraint(it) } else { it },
                    key,
                )
            });
            return found
                .filter(|&it| it != Type::UNKNOWN)
                .reduce(|a, b| graph.intersection([a, b]))
                .map(|it| graph.expand(it));
        }
        if !graph.is_object(owner) || position.is_none() && graph.is_list(owner) {
            return None;
        }
        let member = graph.specific_member(owner, key.as_key()).map(|it| graph.read_type(it));
        let iterated =
            || graph.iterated(owner, false).filter(|_| matches!(key, Literal::Number(_)));
        member.or_else(|| graph.index_value(owner, graph.literal(key))).or_else(iterated)
    }

    /// The alternatives of `expected` that the literal values among `entries` leave.
    pub(crate) fn discriminate(&mut self, expected: Type, entries: &[PropertyId]) -> Type {
        let (file, graph) = (self.file, self.graph);
        let mut left = graph.expand(expected);
        for entry in entries.iter().map(|&it| &file[it]) {
            if !graph.is_union(graph.non_nullish(left)) {
                break;
            }
            let Some((key, tag)) =
                file.key_name(entry.key).zip(entry.value.and_then(|it| self.plain_tag(it)))
            else {
                continue;
            };
            let member = |it| graph.specific_member(it, key.name).map(|it| graph.read_type(it));
            let is_tag = graph
                .alternatives(left)
                .filter_map(member)
                .any(|it| graph.cases(it).any(|it| graph.is_unit(it)));
            let fits = |it| {
                member(it).map(|it| graph.alternatives(tag).any(|tag| graph.is_assignable(tag, it)))
            };
            if is_tag && graph.alternatives(left).any(|it| fits(it) == Some(true)) {
                left = graph.filter_union(left, |it| fits(it) != Some(false));
            }
        }
        left
    }

    /// The type of `id`, if that needs no context and its evaluation has no effect.
    fn plain_tag(&mut self, id: ExprId) -> Option<Type> {
        use ExprKind::{Boolean, Null, Number, String};
        if !matches!(self.file[id].kind, Boolean(_) | Null | Number(_) | String(_))
            && self.file.dotted_name(id).is_none()
        {
            return None;
        }
        if self.output.is_evaluated(id) {
            return Some(self.type_at(id));
        }
        let checkpoint = self.checkpoint();
        let ty = self.read(id, None, Default::default());
        self.roll_back(checkpoint);
        Some(ty)
    }

    /// The signature that `expected` gives the function expression `function`.
    pub(crate) fn contextual_signature(
        &mut self,
        function: FunctionId,
        expected: Type,
    ) -> Option<Signature> {
        let (file, graph) = (self.file, self.graph);
        let expected = self.tentatively(graph.expand(expected));
        let needed = file[function]
            .params
            .iter()
            .take_while(|&&it| file[it].default.is_none() && !file[it].rest)
            .count();
        let of = |ty: Type| {
            let signatures = graph.signatures(ty).into_iter().filter(|it| it.serves(false));
            let roomy =
                signatures.filter(|it| it.is_variadic() || it.params.len() >= needed).cloned();
            roomy.reduce(|a, b| Signature {
                params: graph.merge_params(&a.params, &b.params, &|a, b| graph.either(a, b)),
                ..a
            })
        };
        let signatures: Vec<Signature> =
            graph.alternatives(self.apparent(expected)).filter_map(of).collect();
        let agree = |a: &Signature, b: &Signature| {
            (0..needed).all(|it| {
                graph.element_at(&a.params, it).zip(graph.element_at(&b.params, it)).is_none_or(
                    |(a, b)| a == b || graph.is_assignable(a, b) && graph.is_assignable(b, a),
                )
            })
        };
        let (first, others) = signatures.split_first()?;
        let returns = graph.union(signatures.iter().map(|it| it.returns));
        others.iter().all(|it| agree(first, it)).then(|| Signature { returns, ..first.clone() })
    }

    /// `own`, the signature of `function`, with the types of `wanted` for what has no annotation.
    pub(crate) fn with_context(
        &mut self,
        function: FunctionId,
        own: &Signature,
        mut wanted: Signature,
    ) -> Signature {
        let (file, graph) = (self.file, self.graph);
        let is_annotated =
            |position| self.lowering.param_annotation(file.id, function, position).is_some();
        if let Some(call) = self.open_calls.last_mut() {
            let positions = 0..file[function].params.len();
            let has_bare = !positions.clone().all(is_annotated);
            for position in positions.filter(|&it| has_bare && is_annotated(it)) {
                let types = graph
                    .element_at(&own.params, position)
                    .zip(graph.element_at(&wanted.params, position));
                types.into_iter().for_each(|(own, wanted)| call.inference.infer(own, wanted));
            }
            if let Some(rest) =
                graph.complex_rest(&wanted.params).filter(|&it| it < file[function].params.len())
            {
                let list =
                    graph.expand(call.inference.where_known(graph.rest_from(&wanted.params, rest)));
                let list =
                    if call.inference.seeks(list) { graph.base_constraint(list) } else { list };
                wanted.params.splice(rest.., graph.spread(list));
            }
        }
        let mut fix = |ty: Type| {
            graph.expand(self.open_calls.last_mut().map_or(ty, |it| it.inference.fix(ty)))
        };
        let mut signature = own.clone();
        if own.type_parameters.is_empty() && !(0..file[function].params.len()).all(is_annotated) {
            signature.type_parameters.clone_from(&wanted.type_parameters);
        }
        let uses_this = file[function].kind != jsc_hir::FunctionKind::Arrow
            && file[function].flags.contains(jsc_hir::FunctionFlags::USES_THIS);
        signature.this = own.this.or_else(|| wanted.this.filter(|_| uses_this).map(&mut fix));
        for (position, &pattern) in
            file[function].params.iter().enumerate().filter(|it| !is_annotated(it.0))
        {
            if file[pattern].rest {
                signature.params.splice(
                    position..,
                    graph.spread(fix(graph.rest_from(&wanted.params, position))),
                );
            } else if let Some(ty) = graph.element_at(&wanted.params, position).map(&mut fix) {
                let kind = if file[pattern].default.is_some() {
                    ParamKind::Optional
                } else {
                    ParamKind::Required
                };
                signature.params[position] = Param { ty, kind };
            }
        }
        signature
    }

    /// The type of a template with `substitutions`, which have been evaluated.
    pub(crate) fn template_type(
        &mut self,
        id: ExprId,
        substitutions: &[ExprId],
        expected: Option<Type>,
    ) -> Type {
        let graph = self.graph;
        let is_fixed = substitutions.iter().all(|&it| matches!(graph.kind(self.type_at(it)), TypeKind::Literal { is_fresh: true, value } if !matches!(value, Literal::Boolean(_))));
        let is_wanted = self.reading.is_constant
            || expected.is_some_and(|it| {
                self.keeps_literal(graph.literal(Literal::String("".into())), it)
            });
        let Some(pieces) =
            (is_fixed || is_wanted).then(|| self.template_pieces(id, substitutions)).flatten()
        else {
            return if is_wanted {
                self.give_up(id, jsc_lower::Cause::Unmodelled)
            } else {
                Type::STRING
            };
        };
        let holes = substitutions.iter().map(|&it| Some(self.type_at(it))).chain([None]);
        let parts = pieces
            .into_iter()
            .zip(holes)
            .flat_map(|(piece, hole)| [Some(graph.literal(Literal::String(piece.into()))), hole]);
        let ty = graph.template(&parts.flatten().collect::<Vec<_>>());
        match graph.kind(ty) {
            TypeKind::Literal { value, .. } if is_fixed => self.literal(*value),
            _ => ty,
        }
    }

    /// The texts around `substitutions`, unless one has an escape or a substitution a comment.
    fn template_pieces(&self, id: ExprId, substitutions: &[ExprId]) -> Option<Vec<&str>> {
        let (file, whole) = (self.file, self.file[id].range);
        let text: &str = &file.source.text;
        let starts =
            [whole.start()].into_iter().chain(substitutions.iter().map(|&it| file[it].range.end()));
        let ends = substitutions.iter().map(|&it| file[it].range.start()).chain([whole.end()]);
        let piece = |(start, end)| {
            let raw = text.get(usize::from(start)..usize::from(end))?;
            let inner = raw
                .trim_start_matches([' ', ')'])
                .strip_prefix(['`', '}'])?
                .trim_end_matches([' ', '(']);
            inner.strip_suffix("${").or(inner.strip_suffix('`')).filter(|it| !it.contains('\\'))
        };
        starts.zip(ends).map(piece).collect()
    }
}
