//! The parameters of declared functions.

use jsc_diagnostics::FileId;
use jsc_hir::{ExprId, FunctionFlags, FunctionId, Key, Node, PatternId, PatternKind, ScopeId};
use jsc_jsdoc::Doc;
use jsc_types::{
    Graph, ObjectFlags, ObjectType, Param, ParamKind, Property, PropertyFlags, Rules, Signature,
    Type,
};

use crate::{Lowering, ParamAnnotation};

impl<'p> Lowering<'p> {
    /// The annotation of the parameter at `position`.
    pub fn param_annotation(
        &self,
        file: FileId,
        function: FunctionId,
        position: usize,
    ) -> Option<ParamAnnotation<'p>> {
        let file = self.program.file(file);
        let pattern = &file[*file[function].params.get(position)?];
        if let Some(written) = file.doc(pattern.doc).and_then(Doc::declared_type) {
            return Some(ParamAnnotation::Inline(pattern.doc?, written));
        }
        let doc = file[function].doc?;
        let tag = match pattern.kind {
            PatternKind::Binding(binding) => self.param_tag(file.id, doc, file[binding].name),
            _ => file[doc].doc.params().nth(position),
        };
        Some(ParamAnnotation::Tag(doc, tag?))
    }

    pub(crate) fn lower_params(
        &self,
        id: FileId,
        function_id: FunctionId,
        inherited: Option<&Signature>,
        rules: Rules,
    ) -> Vec<Param> {
        let file = self.program.file(id);
        let function = &file[function_id];
        let tags = || file.doc(function.doc).into_iter().flat_map(Doc::params);
        let is_untyped = rules.has(Rules::UNTYPED_PARAMETERS_ARE_OPTIONAL)
            && (0..function.params.len())
                .all(|position| self.param_annotation(id, function_id, position).is_none());
        let mut params = Vec::with_capacity(function.params.len());
        for (position, &pattern_id) in function.params.iter().enumerate() {
            let pattern = &file[pattern_id];
            let annotation = self.param_annotation(id, function_id, position);
            let written = annotation.map(|it| match it {
                ParamAnnotation::Inline(doc, written) => {
                    self.annotation(self.site_for(id, doc, rules)).param_of_type(written)
                }
                ParamAnnotation::Tag(doc, tag) => {
                    self.annotation(self.site_for(id, doc, rules)).param_of_tag(tag)
                }
            });
            let has_type =
                !matches!(annotation, Some(ParamAnnotation::Tag(_, tag)) if tag.ty.is_none());
            let is_last = position + 1 == function.params.len();
            let from_above = inherited.and_then(|it| it.param(position)).map(|it| match it.kind {
                ParamKind::Rest if !is_last => Param::optional(it.ty),
                _ => it,
            });
            let mut param =
                written.filter(|_| has_type).or(from_above).or(written).unwrap_or_else(|| {
                    let default = pattern.default.filter(|&it| {
                        rules.has(Rules::INITIALIZERS_DECLARE)
                            && !mentions_scope(file, it, function.scope)
                    });
                    let ty = default.map_or(Type::UNKNOWN, |it| {
                        self.infer(|inferrer| inferrer.expr(self, id, Some(function_id), it))
                    });
                    let is_implied = rules.has(Rules::PATTERNS_IMPLY_TYPES)
                        && pattern.default.is_none()
                        && !pattern.rest;
                    Param {
                        ty: if is_implied {
                            implied_type(self.graph_with(rules), file, pattern_id)
                        } else {
                            self.initial_type(id, ty)
                        },
                        kind: if is_untyped { ParamKind::Optional } else { ParamKind::Required },
                    }
                });

            if pattern.rest
                && param.kind != ParamKind::Rest
                && written.is_some()
                && !rules.has(Rules::REST_ANNOTATIONS_GIVE_ELEMENTS)
            {
                params.extend(
                    self.annotation(self.top_site(id, rules))
                        .spread_params(self.graph_with(rules).expand(param.ty)),
                );
                continue;
            }
            if pattern.rest {
                param.kind = ParamKind::Rest;
            } else if param.kind == ParamKind::Required
                && (pattern.default.is_some() || pattern.optional)
                && !(matches!(annotation, Some(ParamAnnotation::Inline(..)))
                    && rules.has(Rules::ANNOTATED_PARAMETERS_STAY_REQUIRED))
            {
                param.kind = ParamKind::Optional;
            }
            params.push(param);
        }
        if params.last().is_none_or(|last| last.kind != ParamKind::Rest) {
            if let Some(inherited) = inherited {
                let remaining = inherited.params.iter().skip(params.len());
                params.extend(remaining.map(|it| match it.kind {
                    ParamKind::Rest => *it,
                    _ => Param::optional(it.ty),
                }));
            } else if rules.has(Rules::ARGUMENTS_MAKES_VARIADIC)
                && function.flags.contains(FunctionFlags::USES_ARGUMENTS)
            {
                let extra = function.doc.zip(tags().nth(params.len()));
                let extra =
                    extra.map(|(doc, tag)| self.annotation(self.site(id, doc)).param_of_tag(tag));
                params.push(
                    extra
                        .filter(|it| it.kind == ParamKind::Rest)
                        .unwrap_or(Param::rest(Type::UNKNOWN)),
                );
            }
        }
        params
    }
}

/// Whether `expr` uses a variable of `scope`. A default that does depends on its own signature.
fn mentions_scope(file: &jsc_hir::File, expr: ExprId, scope: ScopeId) -> bool {
    let mut pending = vec![Node::Expr(expr)];
    while let Some(node) = pending.pop() {
        if let Node::Expr(it) = node
            && file.named_binding(it).is_some_and(|it| file[it].scope == scope)
        {
            return true;
        }
        file.for_each_child(node, |child| pending.push(child));
    }
    false
}

/// The type of the values that `pattern` can take apart, with nothing said of their parts.
fn implied_type(graph: Graph, file: &jsc_hir::File, pattern: PatternId) -> Type {
    let part = |it: PatternId| match file[it].default {
        Some(_) => Type::UNKNOWN,
        None => jsc_diagnostics::with_stack(|| implied_type(graph, file, it)),
    };
    match &file[pattern].kind {
        PatternKind::Array(items) if items.iter().any(|&it| !file[it].rest) => {
            let is_needed = |&it: &PatternId| {
                file[it].default.is_none()
                    && !file[it].rest
                    && !matches!(file[it].kind, PatternKind::Missing)
            };
            let needed = items.iter().rposition(is_needed).map_or(0, |it| it + 1);
            let element = |(position, &it): (usize, &PatternId)| match file[it].rest {
                true => Param::rest(Type::UNKNOWN),
                false if position < needed => Param::required(part(it)),
                false => Param::optional(part(it)),
            };
            graph.tuple(items.iter().enumerate().map(element).collect::<Vec<_>>(), false)
        }
        PatternKind::Object(entries) if entries.iter().any(|it| file.key_name(it.0).is_some()) => {
            let property = |&(key, it): &(Key, PatternId)| {
                let flags = if file[it].default.is_some() {
                    PropertyFlags::OPTIONAL
                } else {
                    PropertyFlags::empty()
                };
                Some(Property { name: file.key_name(key)?.name, ty: part(it), flags })
            };
            let properties = entries.iter().filter_map(property).collect();
            graph.object(ObjectType {
                properties,
                flags: ObjectFlags::OPEN,
                ..ObjectType::default()
            })
        }
        _ => Type::UNKNOWN,
    }
}
