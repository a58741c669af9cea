//! From a variable, a member or a function to the annotation or the value that gave it its type.

use jsc_hir::{
    Declaration, DeclarationKind, DocId, ExprId, ExprKind, FunctionBody, FunctionId, Meaning, Node,
    PatternId, PatternKind, StmtKind, SymbolId,
};
use jsc_jsdoc::{DocFlags, TypeExpr};
use jsc_lower::{Cause, Origin, ParamAnnotation, Route, Step, symbol_id};
use jsc_types::Rules;

use super::{Subject, Tracer, first_reason};

/// Generated code assigns to one name without end. Only so many of its values are looked at.
const EXAMINED: usize = 16;

impl<'a> Tracer<'_, 'a, '_> {
    /// Why a part of the type that the member `id` is declared with is unknown, if it is.
    pub(super) fn symbol(self, id: SymbolId, route: &Route) -> Option<Origin> {
        let ty = self.graph.expand(self.lowering.value(id, self.graph.rules).ty);
        let span = self.lowering.program.symbol(id).declarations.first()?.span();
        self.trace(Subject::Symbol(id), (ty, span), route, |route| self.variable(id, route))
    }

    /// The same for a variable, whose type at some point is that of any value that it is given.
    pub(super) fn variable(self, id: SymbolId, route: &Route) -> Option<Origin> {
        self.values(id, route).or_else(|| self.without_value(id))
    }

    fn values(self, id: SymbolId, route: &Route) -> Option<Origin> {
        let program = self.lowering.program;
        let symbol = program.symbol(id);
        let is_export =
            symbol.declarations.first().is_some_and(|it| it.kind == DeclarationKind::Import);
        if symbol.is_alias() && (is_export || program.is_imported(id)) {
            return match program.target(id, Meaning::Value) {
                Some(target) if !program.symbol(target).declarations.is_empty() => {
                    self.symbol(target, route)
                }
                None if let Some((owner, path)) = program.nearest_target(id)
                    && self.lowering.imported_property(id, self.graph.rules).is_some() =>
                {
                    let route = path
                        .iter()
                        .rfold(route.clone(), |it, &name| it.after(Step::Property(name)));
                    self.symbol(owner, &route)
                }
                _ => Some(Cause::Unresolved.at(symbol.declarations.first()?.span())),
            };
        }
        let declarations = symbol.declarations.iter().take(EXAMINED);
        first_reason(declarations.map(|it| match program.is_built_in(it.file) {
            true => Some(Cause::Written.at(it.span())),
            false => self.origins.in_file(it.file, |this| this.declaration(it, route)),
        }))
    }

    /// Why `id` is unknown although none of its values is.
    fn without_value(self, id: SymbolId) -> Option<Origin> {
        let lowering = self.lowering;
        let declarations = &lowering.program.symbol(id).declarations;
        let first = declarations.first()?;
        let is_empty = |it: &Declaration| match it.kind {
            DeclarationKind::Value(value) => {
                self.origins.in_file(it.file, |this| this.type_of(value).is_nullish())
            }
            kind => kind == DeclarationKind::Stub,
        };
        let cause = if lowering.is_value_cyclic(id, self.graph.rules) {
            Cause::Cycle
        } else if declarations.len() > EXAMINED {
            Cause::Limit
        } else if is_empty(first) && lowering.stated_type(id, self.graph.rules).is_none() {
            Cause::Unannotated
        } else {
            return None;
        };
        Some(cause.at(first.span()))
    }

    fn declaration(self, declaration: &Declaration, route: &Route) -> Option<Origin> {
        let doc = self.file.doc(declaration.doc);
        match declaration.kind {
            DeclarationKind::Item(_) | DeclarationKind::ItemMember(..) => {
                self.lowering.origin_in_declared(declaration, route)
            }
            DeclarationKind::Parameter(function, position) => {
                self.parameter(function, position, route)
            }
            DeclarationKind::Function(function) => self.function(function, route),
            _ if doc.is_some_and(|it| it.declared_type().is_some()) => {
                self.annotation(declaration.doc, route)
            }
            DeclarationKind::Getter(function) => self.result(function, route),
            DeclarationKind::Setter(function) => self.parameter(function, 0, route),
            _ if doc.is_some_and(|it| it.has(DocFlags::SIGNATURE | DocFlags::ABSTRACT)) => {
                self.lowering.origin_in_tags(self.lowering.site_of(declaration)?, doc?, route)
            }
            DeclarationKind::Value(value) | DeclarationKind::Object(value) => {
                self.expr(value, route)
            }
            DeclarationKind::Descriptor(descriptor) => self.expr(descriptor, &Route::inside()),
            DeclarationKind::Pattern(pattern) => self.pattern(pattern, route),
            _ => None,
        }
    }

    /// Follows what goes into `id` to the value that is destructured, iterated over or passed.
    fn pattern(self, mut id: PatternId, route: &Route) -> Option<Origin> {
        let (file, start) = (self.file, id);
        let mut route = route.clone();
        let mut name = None;
        let holder = loop {
            match self.parent(Node::Pattern(id))? {
                Node::Pattern(outer) => {
                    name = match &file[outer].kind {
                        PatternKind::Object(entries) => {
                            entries.iter().find(|it| it.1 == id).and_then(|it| file.key_name(it.0))
                        }
                        _ => None,
                    };
                    route = route.after(name.map_or(Step::Inside, |it| Step::Property(it.name)));
                    id = outer;
                }
                holder => break holder,
            }
        };
        let from_value = |value: ExprId| {
            let absent = || self.absent(self.type_of(value), name?.name, file[start].range);
            self.expr(value, &route).or_else(absent)
        };
        let from_call = |function: FunctionId| {
            let position = file[function].params.iter().position(|&it| it == id)?;
            self.parameter(function, position as u32, &route)
        };
        let found = match holder {
            Node::Stmt(stmt) => match &file[stmt].kind {
                StmtKind::Var { declarators, .. } => {
                    let declarator = declarators.iter().find(|it| it.target == id)?;
                    self.annotation(declarator.doc, &route)
                        .or_else(|| from_value(declarator.value?))
                }
                StmtKind::ForEach { source, .. } => self.expr(*source, &Route::inside()),
                StmtKind::Function(function) => from_call(*function),
                _ => self.at(Cause::Unannotated, file[id].range),
            },
            Node::Expr(expr) => match file[expr].kind {
                ExprKind::Destructure { value, .. } => from_value(value),
                ExprKind::Function(function) => from_call(function),
                _ => None,
            },
            _ => None,
        };
        found.or_else(|| self.whole(file[start].default?))
    }

    pub(super) fn function(self, id: FunctionId, route: &Route) -> Option<Origin> {
        match route.split()? {
            (Step::Result, rest) => self.result(id, &rest),
            (Step::Parameter(position), rest) => self.parameter(id, position, &rest),
            (Step::Property(_), _) => None,
            // What a callback takes comes from its context, and so says nothing about that.
            (Step::Inside, rest) => self.result(id, &rest),
        }
    }

    /// Follows `route` in the type that the whole of the function `id` is given, or inherits.
    fn stated_signature(self, id: FunctionId, route: &Route) -> Option<Origin> {
        self.annotation(self.file[id].doc, route).or_else(|| {
            let symbol = self.lowering.program.function_symbol(self.file.id, id)?;
            let rules =
                Some(self.graph.rules).filter(|it| it.has(Rules::OVERRIDES_INHERIT_SIGNATURES))?;
            self.symbol(symbol_id(self.lowering.overridden(symbol, rules)?.declaration?), route)
        })
    }

    fn parameter(self, id: FunctionId, position: u32, route: &Route) -> Option<Origin> {
        let (lowering, file) = (self.lowering, self.file);
        let site = |doc| lowering.site(file.id, doc);
        let pattern = &file[*file[id].params.get(position as usize)?];
        let route = &if pattern.rest { Route::inside() } else { route.clone() };
        match lowering.param_annotation(file.id, id, position as usize) {
            Some(ParamAnnotation::Inline(doc, ty)) => lowering.origin_in_type(site(doc), ty, route),
            Some(ParamAnnotation::Tag(doc, tag)) => lowering.origin_in_param(site(doc), tag, route),
            None => {
                let route = route.after(Step::Parameter(position));
                (self.stated_signature(id, &route))
                    .or_else(|| self.context(id, &route))
                    .or_else(|| self.whole(pattern.default?))
                    .or(self.at(Cause::Unannotated, pattern.range))
            }
        }
    }

    fn result(self, id: FunctionId, route: &Route) -> Option<Origin> {
        let (lowering, file) = (self.lowering, self.file);
        let function = &file[id];
        if let Some((doc, written)) = self.result_annotation(id) {
            return lowering.origin_in_type(lowering.site(file.id, doc), written, route);
        }
        let head = function.name.map_or(function.range, |it| it.range);
        self.stated_signature(id, &route.after(Step::Result)).or_else(|| {
            if !self.graph.rules.has(Rules::INFERRED_RESULTS) {
                return self.at(Cause::Unannotated, head);
            }
            let cyclic =
                self.at(Cause::Cycle, head).filter(|_| lowering.is_result_cyclic(file.id, id));
            cyclic.or_else(|| self.any_of(&self.returned(id), route))
        })
    }

    pub(super) fn result_annotation(self, id: FunctionId) -> Option<(DocId, &'a TypeExpr)> {
        let (file, function) = (self.file, &self.file[id]);
        let inline = || function.return_doc.zip(file.doc(function.return_doc)?.declared_type());
        inline().or_else(|| function.doc.zip(file.doc(function.doc)?.return_type()))
    }

    /// The values that the function `id` returns.
    fn returned(self, id: FunctionId) -> Vec<ExprId> {
        let mut pending = match &self.file[id].body {
            FunctionBody::Expr(result) => return vec![*result],
            FunctionBody::Block(body) => body.to_vec(),
        };
        let mut returned = Vec::new();
        while let Some(stmt) = pending.pop() {
            match self.file[stmt].kind {
                StmtKind::Return(value) => returned.extend(value),
                StmtKind::Function(_) => {}
                _ => self.file.for_each_child(Node::Stmt(stmt), |child| {
                    if let Node::Stmt(inner) = child {
                        pending.push(inner);
                    }
                }),
            }
        }
        returned.reverse();
        returned
    }
}
