//! From an expression to what gave it its type.

use jsc_diagnostics::Name;
use jsc_hir::{DocId, ExprId, ExprKind, Meaning, PropertyId, PropertyKind};
use jsc_lower::{Cause, Origin, Route, Step, symbol_id};
use jsc_types::{ObjectFlags, Rules, Type};

use super::{Subject, Tracer, first_reason};

impl Tracer<'_, '_, '_> {
    /// Why the part of the type of `id` at the end of `route` is unknown, if it is.
    pub(super) fn expr(self, id: ExprId, route: &Route) -> Option<Origin> {
        let (ty, span) = (self.type_of(id), self.file.span(self.file[id].range));
        self.trace(Subject::Expr(self.file.id, id), (ty, span), route, |route| {
            let noted = self.types.given_up.get(&id).filter(|_| route.is_empty()).copied();
            noted.or_else(|| self.declared_member(ty, route)).or_else(|| self.operands(id, route))
        })
    }

    pub(super) fn whole(self, id: ExprId) -> Option<Origin> {
        self.expr(id, &Route::default())
    }

    pub(super) fn any_of(self, ids: &[ExprId], route: &Route) -> Option<Origin> {
        first_reason(ids.iter().map(|&it| self.expr(it, route)))
    }

    /// Follows a route that begins with a property to the declaration of that property in `owner`.
    fn declared_member(self, owner: Type, route: &Route) -> Option<Origin> {
        let (Step::Property(name), rest) = route.split()? else { return None };
        first_reason(
            self.graph
                .alternatives(owner)
                .map(|it| self.symbol(symbol_id(self.graph.member(it, name)?.declaration?), &rest)),
        )
    }

    fn operands(self, id: ExprId, route: &Route) -> Option<Origin> {
        use ExprKind::*;
        let (program, range) = (self.lowering.program, self.file[id].range);
        let unannotated = self.at(Cause::Unannotated, range);
        match self.file[id].kind {
            Name { binding: Some(binding), .. } => {
                self.variable(program.variable(self.file.id, binding), route)
            }
            Name { name, binding: None } => {
                let global = program.free_name(self.file.id, name, Meaning::Value);
                match global.filter(|&it| !program.symbol(it).declarations.is_empty()) {
                    Some(global) => self.variable(global, route),
                    None if name == "arguments" => unannotated,
                    None => self.at(Cause::Unresolved, range),
                }
            }
            This | NewTarget | Missing => unannotated,
            Super => self.at(Cause::Unresolved, range),
            Array(ref elements) if elements.is_empty() => unannotated,
            Array(_) if !self.graph.rules.has(Rules::TYPED_ARRAY_LITERALS) => unannotated,
            Array(ref elements) => self.any_of(elements, &Route::inside()),
            Object(ref entries) => self.entries(entries, route),
            Function(function) => self.function(function, route),
            Member { object, name, .. } => self.member(id, object, name.name, route),
            Index { object, index, .. } => {
                let found = match self.file.constant_key(index) {
                    Some(key) => self.member(id, object, key.name, route),
                    None => self.expr(object, &Route::inside()).or_else(|| self.whole(index)),
                };
                // `node = node[key]` is unknown from the first time round.
                found.filter(|it| it.cause != Cause::Cycle).or(unannotated)
            }
            Call { callee, ref arguments, .. }
            | TaggedTemplate { tag: callee, substitutions: ref arguments } => {
                self.call(id, callee, arguments, route)
            }
            New { callee, ref arguments } => (self.whole(callee))
                .or_else(|| self.any_of(arguments, &Route::inside()))
                .or(unannotated),
            Import(_) => self.at(Cause::Unresolved, range),
            OptionalChain(inner) | Lends { object: inner, .. } => self.expr(inner, route),
            Spread(inner) => self.expr(inner, &Route::inside()),
            Await(inner) => self.expr(inner, route).or_else(|| self.expr(inner, &Route::inside())),
            Unary { operand, .. } | Update { operand, .. } => self.whole(operand),
            Binary { left, right, .. }
            | Conditional { then: left, otherwise: right, .. }
            | Assign { op: Some(_), target: left, value: right, .. } => {
                self.any_of(&[left, right], route)
            }
            Assign { value, .. } | Destructure { value, .. } => self.expr(value, route),
            Sequence(ref parts) => self.expr(*parts.last()?, route),
            Cast { doc, value } => {
                self.annotation(Some(doc), route).or_else(|| self.expr(value, route))
            }
            _ => None,
        }
    }

    /// Looks into the `@type` of `doc`.
    pub(super) fn annotation(self, doc: Option<DocId>, route: &Route) -> Option<Origin> {
        let written = self.file.doc(doc)?.declared_type()?;
        self.lowering.origin_in_type(self.lowering.site(self.file.id, doc?), written, route)
    }

    fn entries(self, entries: &[PropertyId], route: &Route) -> Option<Origin> {
        first_reason(entries.iter().map(|&entry| {
            let entry = &self.file[entry];
            let rest = match self.file.key_name(entry.key) {
                Some(key) => route.behind(Step::Property(key.name))?,
                None => route.clone(),
            };
            let value = entry.value?;
            match entry.kind {
                PropertyKind::Getter => self.expr(value, &rest.after(Step::Result)),
                _ if self.type_of(value).is_nullish() => self.at(Cause::Unannotated, entry.range),
                _ => self.annotation(entry.doc, &rest).or_else(|| self.expr(value, &rest)),
            }
        }))
    }

    fn member(self, id: ExprId, object: ExprId, name: Name, route: &Route) -> Option<Origin> {
        let by_path = || self.symbol(self.lowering.program.resolve_expr(self.file.id, id)?, route);
        (self.expr(object, &route.after(Step::Property(name))))
            .or_else(|| {
                (!route.is_empty()).then(|| self.expr(object, &route.after(Step::Inside)))?
            })
            .or_else(by_path)
            .or_else(|| self.absent(self.type_of(object), name, self.file[id].range))
    }

    /// Blames the mention at `range` of the property `name`, if `owner` does not declare one.
    pub(super) fn absent(
        self,
        owner: Type,
        name: Name,
        range: jsc_diagnostics::TextRange,
    ) -> Option<Origin> {
        let graph = self.graph;
        let mut owners = graph.alternatives(graph.non_nullish(owner));
        let lacking = owners.find(|&it| graph.specific_member(it, name).is_none())?;
        let is_partly_read = graph.has_object_flag(lacking, ObjectFlags::INCOMPLETE);
        self.at(if is_partly_read { Cause::Unresolved } else { Cause::Unannotated }, range)
    }

    fn call(
        self,
        id: ExprId,
        callee: ExprId,
        arguments: &[ExprId],
        route: &Route,
    ) -> Option<Origin> {
        let (file, graph) = (self.file, self.graph);
        if let Some((_, specifier)) = file.call_with_string(id)
            && (file.is_spelled(callee, "require") || file.fetches_namespace(callee))
        {
            return self.at(Cause::Unresolved, specifier.range);
        }
        if let ExprKind::Member { object, name, .. } = file[callee].kind
            && matches!(name.name.as_str(), "call" | "apply" | "bind")
            && graph.is_callable(graph.non_nullish(self.type_of(object)))
        {
            let is_called = name.name != "bind";
            let route = if is_called { route.after(Step::Result) } else { route.clone() };
            return self.expr(object, &route).or_else(|| self.untyped_function(object));
        }
        // A type argument that nothing suggests is unknown, unless the context may yet suggest it.
        let is_all_said = arguments.is_empty() || !graph.rules.has(Rules::CONTEXTUAL_TYPING);
        (self.expr(callee, &route.after(Step::Result)))
            .or_else(|| self.untyped_function(callee))
            .or_else(|| self.type_arguments(callee, arguments))
            .or(self.at(Cause::Unannotated, file[id].range).filter(|_| is_all_said))
    }

    /// Blames `callee` if it is some `Function`, of which no signature is known.
    fn untyped_function(self, callee: ExprId) -> Option<Origin> {
        let graph = self.graph;
        let mut types = graph.alternatives(self.type_of(callee));
        let is_bare = types.any(|it| graph.is_callable(it) && graph.signatures(it).is_empty());
        self.at(Cause::Unannotated, self.file[callee].range).filter(|_| is_bare)
    }

    /// Looks into what the type arguments of a call of `callee` are inferred from.
    pub(super) fn type_arguments(self, callee: ExprId, arguments: &[ExprId]) -> Option<Origin> {
        let receiver = match self.file[callee].kind {
            ExprKind::Member { object, .. } => Some(object),
            _ => None,
        };
        let inputs = receiver.into_iter().chain(arguments.iter().copied());
        first_reason(inputs.map(|it| self.expr(it, &Route::inside())))
    }
}
