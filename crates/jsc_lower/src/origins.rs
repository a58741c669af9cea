//! Finding the part of an annotation that makes a type unknown.

use jsc_diagnostics::{Name, TextRange, with_stack};
use jsc_hir::SymbolId;
use jsc_jsdoc::declarations::ItemKind;
use jsc_jsdoc::{Doc, FunctionType, MemberKey, ObjectType, Param, Path, TypeExpr, TypeExprKind};
use jsc_types::Type;
use rustc_hash::FxHashSet;

use crate::annotation::Annotation;
use crate::query::Query;
use crate::{Cause, Definition, Lowering, Origin, Resolution, Route, Site, Step};

impl<'p> Lowering<'p> {
    /// Why the part of `written` at the end of `route` is unknown, if it is.
    pub fn origin_in_type(&self, site: Site, written: &TypeExpr, route: &Route) -> Option<Origin> {
        self.search(site).ty(written, route)
    }

    /// [`Lowering::origin_in_type`] for the type of a `@param` tag.
    pub fn origin_in_param(&self, site: Site, tag: &Param, route: &Route) -> Option<Origin> {
        self.search(site).param(tag, route)
    }

    /// [`Lowering::origin_in_type`] for the function that the tags of `doc` describe.
    pub fn origin_in_tags(&self, site: Site, doc: &Doc, route: &Route) -> Option<Origin> {
        self.search(site).tags(doc, route)
    }

    /// [`Lowering::origin_in_type`] for an item of a file that only declares, or a member of one.
    pub fn origin_in_declared(
        &self,
        declaration: &jsc_hir::Declaration,
        route: &Route,
    ) -> Option<Origin> {
        let site = self.site_of(declaration)?;
        let Some(member) = self.program.declared_member(declaration) else {
            let is_variable = self.program.item_of(declaration)?.kind == ItemKind::Variable;
            let written = self.program.doc_of(declaration)?.declared_type();
            return (is_variable || written.is_some())
                .then(|| self.search(site).optional(written, declaration.range, route))?;
        };
        let mut overloads = self.program.body_of(declaration)?.members_named(member.name.name);
        overloads.find_map(|(_, it)| {
            self.search(site).optional(it.doc.declared_type(), it.name.range, route)
        })
    }

    /// Whether the type of the value of `symbol` was given up on because it depends on itself.
    pub fn is_value_cyclic(&self, symbol: SymbolId, reader: jsc_types::Rules) -> bool {
        self.is_cyclic(Query::Value(symbol, self.view(reader)))
    }

    /// The same for the inferred result of `function`.
    pub fn is_result_cyclic(
        &self,
        file: jsc_diagnostics::FileId,
        function: jsc_hir::FunctionId,
    ) -> bool {
        self.is_cyclic(Query::Result(file, function))
    }

    fn is_cyclic(&self, query: Query) -> bool {
        self.database.answers.get(self.program, query).is_some_and(|it| it.is_cyclic())
    }

    fn search(&self, site: Site) -> Search<'_, 'p> {
        Search { annotation: self.annotation(site), entered: FxHashSet::default() }
    }
}

struct Search<'a, 'p> {
    annotation: Annotation<'a, 'p>,
    /// The typedefs that have been looked into, each for some route.
    entered: FxHashSet<(SymbolId, Route)>,
}

impl Search<'_, '_> {
    fn at(&self, cause: Cause, range: TextRange) -> Option<Origin> {
        let Annotation { lowering, site, .. } = self.annotation;
        Some(cause.at(lowering.program.file(site.file).span(range)))
    }

    fn ty(&mut self, written: &TypeExpr, route: &Route) -> Option<Origin> {
        let graph = self.annotation.graph;
        let ty = graph.expand(self.annotation.lower(written));
        if ty != Type::UNKNOWN {
            return self.part(written, &route.focused_on(graph, ty)?, false);
        }
        self.part(written, &Route::default(), true).or(self.at(Cause::Unmodelled, written.range))
    }

    /// A type that is left out at `range` is unknown too.
    fn optional(&mut self, ty: Option<&TypeExpr>, range: TextRange, to: &Route) -> Option<Origin> {
        match ty {
            Some(written) => self.ty(written, to),
            None => self.at(Cause::Unannotated, range),
        }
    }

    fn any_of(&mut self, types: &[TypeExpr], route: &Route) -> Option<Origin> {
        types.iter().find_map(|it| self.ty(it, route))
    }

    fn part(&mut self, written: &TypeExpr, route: &Route, is_whole: bool) -> Option<Origin> {
        use TypeExprKind::*;
        let (lowering, site, range) =
            (self.annotation.lowering, self.annotation.site, written.range);
        with_stack(|| match &written.kind {
            Error | Star | Question => self.at(Cause::Written, range),
            Name(path, arguments) => {
                let resolution = lowering.resolve(site, &path.segments);
                self.name(resolution, path, arguments, route, is_whole)
            }
            Import(specifier, path, arguments) => {
                match lowering.program.module(site.file, specifier.name) {
                    Some(module) => {
                        let resolution = lowering.resolve_from(module, &path.segments);
                        self.name(resolution, path, arguments, route, is_whole)
                    }
                    None => self.at(Cause::Unresolved, specifier.range),
                }
            }
            Typeof(operand) => {
                let value = match &operand.kind {
                    Name(path, _) => lowering.resolve_value(site, &path.segments),
                    _ => None,
                };
                let is_found = value.is_some_and(|it| !self.is_missing_import(it));
                self.at(if is_found { Cause::Unmodelled } else { Cause::Unresolved }, range)
            }
            Nullable(inner) | NonNull(inner) | Optional(inner) | Rest(inner) | Readonly(inner)
            | Like(inner) | Wrap(inner) | Keyof(inner) => self.ty(inner, route),
            // The rules may make `Array<?>` of `Array<A>|Array<B>`.
            Union(members) if !is_whole => {
                self.any_of(members, route).or(self.at(Cause::Written, range))
            }
            Union(members) | Intersection(members) => self.any_of(members, route),
            Array(element) => self.ty(element, &route.after(Step::Inside)),
            Tuple(elements) => elements.iter().find_map(|it| self.ty(&it.ty, &Route::inside())),
            Object(object) => self.object(object, route),
            Function(function) => self.function(function, range, route),
            Indexed(object, key) => {
                self.ty(key, &Route::default()).or_else(|| self.ty(object, &Route::inside()))
            }
            Literal(_) | Predicate { .. } | Unmodelled(_) => None,
        })
    }

    fn is_within(&self, declaration: &jsc_hir::Declaration) -> bool {
        let Site { file, doc, rules, .. } = self.annotation.site;
        (declaration.file, declaration.doc) == (file, doc)
            && rules.has(jsc_types::Rules::SELF_REFERENCE_IS_UNKNOWN)
    }

    fn is_missing_import(&self, symbol: SymbolId) -> bool {
        let program = self.annotation.lowering.program;
        program.is_imported(symbol) && program.target(symbol, jsc_hir::Meaning::Value).is_none()
    }

    fn name(
        &mut self,
        resolution: Resolution,
        path: &Path,
        arguments: &[TypeExpr],
        route: &Route,
        is_whole: bool,
    ) -> Option<Origin> {
        let in_arguments = |this: &mut Self| {
            // The route to `map.get(key).size` ends in one that goes on inside a type argument.
            let mut routes = route.tails().chain([route.after(Step::Inside)]);
            routes.find_map(|it| this.any_of(arguments, &it))
        };
        match resolution {
            Resolution::Definition(symbol) => match self.annotation.lowering.definition(symbol)? {
                Definition::Alias(it, _) if is_whole && self.is_within(it) => {
                    self.at(Cause::Cycle, path.range)
                }
                Definition::Alias(..) => self.typedef(symbol, route).or_else(|| in_arguments(self)),
                _ if is_whole => self.at(Cause::Written, path.range),
                Definition::Class(it) if it.item_scope().is_some() => {
                    in_arguments(self).or(self.at(Cause::Written, path.range))
                }
                _ if arguments.is_empty() => self.at(Cause::Unannotated, path.range),
                _ => in_arguments(self).or(self.at(Cause::Unannotated, path.range)),
            },
            Resolution::Parameter(_) => None,
            _ => match path.segments[..] {
                [name] if let Some(cause) = self.annotation.unknown_intrinsic(&name) => {
                    self.at(cause, path.range)
                }
                [name] if self.annotation.intrinsic(&name, arguments).is_some() => {
                    in_arguments(self)
                }
                _ => self.at(Cause::Unresolved, path.range),
            },
        }
    }

    fn typedef(&mut self, symbol: SymbolId, route: &Route) -> Option<Origin> {
        let lowering = self.annotation.lowering;
        let Definition::Alias(declaration, alias) = lowering.definition(symbol)? else {
            return None;
        };
        if lowering.is_cyclic(Query::Alias(symbol)) {
            return Some(Cause::Cycle.at(declaration.span()));
        }
        if lowering.is_too_vast(symbol) {
            return Some(Cause::Limit.at(declaration.span()));
        }
        if !self.entered.insert((symbol, route.clone())) {
            return None;
        }
        let inner = lowering.annotation(lowering.site_of(declaration)?);
        let outer = std::mem::replace(&mut self.annotation, inner);
        let origin = match &alias.signature {
            Some(tags) => self.tags(tags, route),
            None if !alias.properties.is_empty() => self.properties(&alias.properties, route),
            None => self.optional(alias.ty.as_ref(), declaration.range, route),
        };
        self.annotation = outer;
        origin
    }

    fn param(&mut self, tag: &Param, route: &Route) -> Option<Origin> {
        match tag.properties.is_empty() {
            true => self.optional(tag.ty.as_ref(), tag.range, route),
            false => with_stack(|| self.properties(&tag.properties, route)),
        }
    }

    fn properties(&mut self, tags: &[Param], route: &Route) -> Option<Origin> {
        tags.iter().find_map(|it| self.param(it, &route.behind(Step::Property(it.name?.name))?))
    }

    fn tags(&mut self, doc: &Doc, route: &Route) -> Option<Origin> {
        let mut params = (0..).zip(doc.params());
        params
            .find_map(|(position, it)| self.param(it, &route.behind(Step::Parameter(position))?))
            .or_else(|| self.optional(doc.return_type(), doc.range, &route.behind(Step::Result)?))
    }

    fn object(&mut self, object: &ObjectType, route: &Route) -> Option<Origin> {
        object.members.iter().find_map(|member| {
            let rest = match member.key {
                MemberKey::Name(name) => route.behind(Step::Property(name.name))?,
                MemberKey::Index(_) => route.split()?.1,
                MemberKey::Call | MemberKey::Construct | MemberKey::Spread => route.clone(),
            };
            self.optional(member.ty.as_ref(), member.range, &rest)
        })
    }

    fn function(&mut self, written: &FunctionType, at: TextRange, route: &Route) -> Option<Origin> {
        let Annotation { lowering, site, .. } = self.annotation;
        let own = written.type_parameters.iter();
        let own: Vec<(Name, Type)> =
            own.map(|it| (it.name.name, lowering.parameter(site, it))).collect();
        let outer = self.annotation.parameters.len();
        self.annotation.parameters.extend(own);
        let asked = route.split().map(|it| it.0);
        let origin = (0..).zip(&written.params).find_map(|(position, param)| {
            let step = match asked {
                Some(Step::Parameter(later)) if param.rest && later > position => asked?,
                _ => Step::Parameter(position),
            };
            let rest = route.behind(step)?;
            self.optional(param.ty.as_ref(), at, &if param.rest { Route::inside() } else { rest })
        });
        let origin = origin
            .or_else(|| self.optional(written.returns.as_ref(), at, &route.behind(Step::Result)?));
        self.annotation.parameters.truncate(outer);
        origin
    }
}
