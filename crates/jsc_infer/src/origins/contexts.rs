//! From a function expression to what gives its parameters their types.

use jsc_hir::{
    BinaryOp, DocId, ExprId, ExprKind, FunctionId, Node, PatternKind, ScopeKind, StmtKind,
};
use jsc_jsdoc::TagKind;
use jsc_lower::{Cause, Origin, Route, Step};
use jsc_types::{Rules, Type};

use super::{Origins, Tracer};

/// What says which type is expected of a value.
#[derive(Clone, Copy)]
enum Context<'a> {
    /// The callee of a call with these arguments.
    Callee(ExprId, &'a [ExprId]),
    /// The type of another expression, such as the left side of an assignment.
    Like(ExprId),
    /// An annotation.
    Written(DocId, &'a jsc_jsdoc::TypeExpr),
    /// A form whose expectations are not modelled, such as a JSX attribute.
    Unmodelled(ExprId),
}

impl Origins<'_, '_> {
    /// Whether a type that the checker does not know, or cannot take apart, is expected of
    /// `function`. Its parameters may then have types although no annotation gives them any.
    pub(crate) fn has_hidden_context(
        &self,
        file: jsc_diagnostics::FileId,
        function: FunctionId,
    ) -> bool {
        self.in_file(file, |this| {
            let stated = this.lowering.declared_type(file, this.file[function].doc);
            stated.is_some_and(|it| this.hides_signature(it, &Route::default()))
                || this.context_of(function, Route::default()).is_some_and(|(context, route)| {
                    this.hides_signature(this.type_of_context(context), &route)
                })
        })
    }
}

impl<'a> Tracer<'_, 'a, '_> {
    /// Follows `route` in the type that is expected of the function `id`.
    pub(super) fn context(self, id: FunctionId, route: &Route) -> Option<Origin> {
        match self.context_of(id, route.clone())? {
            (Context::Callee(callee, arguments), route) => {
                self.expr(callee, &route).or_else(|| {
                    let is_typed = !self.graph.signatures(self.type_of(callee)).is_empty();
                    is_typed.then(|| self.type_arguments(callee, arguments))?
                })
            }
            _ if !self.graph.rules.has(Rules::CONTEXTUAL_TYPING) => None,
            (Context::Like(other), route) => self.expr(other, &route),
            (Context::Written(doc, written), route) => {
                self.lowering.origin_in_type(self.lowering.site(self.file.id, doc), written, &route)
            }
            (Context::Unmodelled(form), _) => self.at(Cause::Unmodelled, self.file[form].range),
        }
    }

    fn type_of_context(self, context: Context<'_>) -> Type {
        match context {
            Context::Callee(expr, _) => self.type_of(expr),
            Context::Like(target) => match self.file[target].kind {
                ExprKind::Member { object, .. } | ExprKind::Index { object, .. }
                    if self.graph.is_unknown(self.type_of(object)) =>
                {
                    Type::UNKNOWN
                }
                _ if self.types.guided.contains(&target) => self.type_of(target),
                ExprKind::Member { .. } | ExprKind::Name { .. } => Type::NEVER,
                _ => self.type_of(target),
            },
            Context::Written(doc, ty) => {
                self.lowering.lower(self.lowering.site(self.file.id, doc), ty)
            }
            Context::Unmodelled(_) => Type::UNKNOWN,
        }
    }

    /// Whether the part of `ty` at the end of `route` may be a function with typed parameters.
    fn hides_signature(self, ty: Type, route: &Route) -> bool {
        let graph = self.graph;
        let ty = graph.expand(ty);
        graph.alternatives(graph.bound(ty).unwrap_or(ty)).any(|it| {
            let signatures = graph.signatures(it);
            let Some((step, rest)) = route.split().filter(|_| !graph.is_unknown(it)) else {
                return graph.is_unknown(it) || !signatures.is_empty();
            };
            let hides = |part: Type| self.hides_signature(part, &rest);
            match step {
                Step::Property(name) => match graph.specific_member(it, name) {
                    Some(member) => hides(member.ty),
                    None => graph.indexers(it).iter().any(|it| hides(it.1)),
                },
                Step::Result => signatures.iter().any(|it| hides(it.returns)),
                Step::Parameter(position) => signatures
                    .iter()
                    .any(|it| it.param(position as usize).is_some_and(|it| hides(it.ty))),
                Step::Inside => graph.is_object(it),
            }
        })
    }

    /// What is expected of the function `id`, and `route` as it goes from there.
    fn context_of(self, mut id: FunctionId, mut route: Route) -> Option<(Context<'a>, Route)> {
        let file = self.file;
        loop {
            let mut node = Node::Expr(self.parents().expression_of(id)?);
            id = loop {
                let parent = self.parent(node)?;
                if let Some(context) = self.context_in(parent, node, &mut route) {
                    return Some((context, route));
                }
                let returns = match parent {
                    Node::Stmt(stmt) => matches!(file[stmt].kind, StmtKind::Return(_)),
                    Node::Expr(outer) => matches!(file[outer].kind, ExprKind::Function(_)),
                    _ => false,
                };
                if returns {
                    break self.enclosing_function(id)?;
                }
                route = self.route_through(parent, node, route)?;
                node = parent;
            };
            if let Some(doc) = file[id].doc.or(file[id].return_doc)
                && let Some(context) = self.result_context(id, doc, &mut route)
            {
                return Some((context, route));
            }
            route = route.after(Step::Result);
        }
    }

    fn result_context(self, id: FunctionId, doc: DocId, route: &mut Route) -> Option<Context<'a>> {
        if let Some((doc, written)) = self.result_annotation(id) {
            return Some(Context::Written(doc, written));
        }
        let whole = self.written_context(Some(doc))?;
        *route = route.after(Step::Result);
        Some(whole)
    }

    fn enclosing_function(self, id: FunctionId) -> Option<FunctionId> {
        let outer = self.file[self.file[id].scope].parent?;
        self.file.scope_chain(outer).find_map(|it| match self.file[it].kind {
            ScopeKind::Function(function) => Some(function),
            _ => None,
        })
    }

    /// The `@type` or `@satisfies` of `doc`.
    fn written_context(self, doc: Option<DocId>) -> Option<Context<'a>> {
        self.file.doc(doc)?.tags.iter().find_map(|tag| match &tag.kind {
            TagKind::Type(ty) | TagKind::Satisfies(ty) => Some(Context::Written(doc?, ty)),
            _ => None,
        })
    }

    /// What `parent` itself expects of `child`.
    fn context_in(self, parent: Node, child: Node, route: &mut Route) -> Option<Context<'a>> {
        let file = self.file;
        let is_child = |it: ExprId| Node::Expr(it) == child;
        match parent {
            Node::Property(entry) => self.written_context(file[entry].doc),
            Node::Stmt(stmt) => match &file[stmt].kind {
                StmtKind::Var { declarators, .. } => self.written_context(
                    declarators.iter().find(|it| it.value.is_some_and(is_child))?.doc,
                ),
                _ => self.written_context(file[stmt].doc),
            },
            Node::Pattern(pattern) => match (child, &file[pattern].kind) {
                (Node::Expr(default), PatternKind::Binding(_)) => {
                    self.written_context(file[pattern].doc).or(self
                        .types
                        .guided
                        .contains(&default)
                        .then_some(Context::Unmodelled(default)))
                }
                _ => None,
            },
            Node::Expr(outer) => match &file[outer].kind {
                ExprKind::Call { callee, .. } if is_child(*callee) => {
                    Some(Context::Unmodelled(outer))
                }
                ExprKind::Call { callee, arguments, .. } | ExprKind::New { callee, arguments } => {
                    let position = arguments.iter().position(|&it| is_child(it))?;
                    *route = route.after(Step::Parameter(position as u32));
                    Some(Context::Callee(*callee, arguments))
                }
                ExprKind::Assign { target, doc, .. } => {
                    self.written_context(*doc).or(Some(Context::Like(*target)))
                }
                ExprKind::Cast { doc, .. } => self.written_context(Some(*doc)),
                ExprKind::Jsx(_) | ExprKind::TaggedTemplate { .. } | ExprKind::Yield { .. } => {
                    Some(Context::Unmodelled(outer))
                }
                _ => None,
            },
        }
    }

    /// `route` as it goes from `parent`, if that hands what is expected of it on to `child`.
    fn route_through(self, parent: Node, child: Node, route: Route) -> Option<Route> {
        use BinaryOp::{And, Coalesce, Or};
        match parent {
            Node::Property(entry) => {
                let key = self.file.key_name(self.file[entry].key);
                Some(route.after(key.map_or(Step::Inside, |it| Step::Property(it.name))))
            }
            Node::Expr(outer) => match self.file[outer].kind {
                ExprKind::Array(_) => Some(Route::inside()),
                ExprKind::Conditional { test, .. } if Node::Expr(test) == child => None,
                ExprKind::Object(_)
                | ExprKind::Conditional { .. }
                | ExprKind::Binary { op: And | Or | Coalesce, .. }
                | ExprKind::Sequence(_)
                | ExprKind::Await(_)
                | ExprKind::Cast { .. } => Some(route),
                _ => None,
            },
            _ => None,
        }
    }
}
