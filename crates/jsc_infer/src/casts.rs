//! Casts, and `@satisfies`.

use jsc_diagnostics::TextRange;
use jsc_hir::{DocId, ExprId, ExprKind};
use jsc_jsdoc::{TagKind, TypeExprKind};
use jsc_types::{BuiltInClass, ClassFlags, ObjectFlags, Rules, Type, TypeKind};

use crate::checker::BodyChecker;
use crate::codes;
use crate::expressions::Usage;
use crate::mismatches::Expectation;

impl BodyChecker<'_, '_> {
    pub(crate) fn cast(
        &mut self,
        id: ExprId,
        doc: DocId,
        value: ExprId,
        expected: Option<Type>,
        usage: Usage,
    ) -> Type {
        let usage = usage.of_part();
        let (graph, written) = (self.graph, &self.file[doc].doc);
        if let Some(TypeExprKind::Name(path, _)) = written.declared_type().map(|it| &it.kind)
            && path.segments[..] == ["const"]
        {
            return self.constant(value, expected);
        }
        let Some(target) = self.lowering.declared_type(self.file.id, Some(doc)) else {
            let required = self.satisfied(Some(doc));
            let ty = self.evaluate(value, required.map(|it| it.0), usage);
            self.check_satisfies(value, required);
            return ty;
        };
        // Casting a property is a way of saying that it is there.
        let usage = if self.has(Rules::LOOSE_PROPERTY_CHECKS) { Usage::Tested } else { usage };
        let ty = self.evaluate(value, Some(target), usage);
        let is_trusted = matches!(self.file[value].kind, ExprKind::Object(_))
            && self.has(Rules::CAST_LITERALS_ARE_TRUSTED);
        if self.has(Rules::CASTS_ONLY_WIDEN) {
            self.expect(
                value,
                target,
                self.place(value),
                Expectation::Stated("a cast may only widen a type"),
            );
        } else if !is_trusted && !self.can_cast(ty, target, 0) {
            let message = format!(
                "no value of one of these types has the other\nfrom: {}\nto  : {}",
                graph.display(ty),
                graph.display(target)
            );
            let range = if self.has(Rules::MISMATCHES_POINT_AT_TARGETS) {
                self.file[doc].doc.range
            } else {
                self.file[id].range
            };
            let diagnostic = self.diagnostic(codes::INVALID_CAST, range, message);
            self.emit(diagnostic.with_help("if it is meant, cast to the unknown type first"));
        }
        target
    }

    /// The type of the `@satisfies` in `doc`, and the place of that tag.
    pub(crate) fn satisfied(&self, doc: Option<DocId>) -> Option<(Type, TextRange)> {
        self.file.doc(doc)?.tags.iter().find_map(|tag| {
            let TagKind::Satisfies(written) = &tag.kind else { return None };
            Some((
                self.graph
                    .expand(self.lowering.lower(self.lowering.site(self.file.id, doc?), written)),
                tag.range,
            ))
        })
    }

    pub(crate) fn check_satisfies(&mut self, value: ExprId, required: Option<(Type, TextRange)>) {
        if let Some((required, tag)) = required {
            self.expect(
                value,
                required,
                tag,
                Expectation::Stated("this value does not satisfy the type"),
            );
        }
    }

    /// Whether some value may be both a `source` and a `target`.
    fn can_cast(&self, source: Type, target: Type, depth: usize) -> bool {
        let graph = self.graph;
        let [source, target] = [source, target].map(|it| graph.expand(it));
        if self.has(Rules::CASTS_NEED_OVERLAP) {
            let loose = self.lowering.graph_with(graph.rules | Rules::OVERLAP_SUFFICES);
            return loose.is_assignable(
                target,
                graph.map_union(source, |it| if graph.is_unit(it) { graph.base(it) } else { it }),
            ) || loose.is_assignable(source, target);
        }
        source == Type::NEVER
            || target == Type::NEVER
            || depth > 8
            // Were `null` enough in common, any nullable type could be cast to any other.
            || graph.alternatives(graph.reduce_nullish(source)).any(|source| {
                graph.alternatives(target).any(|target| self.can_cast_one(source, target, depth))
            })
    }

    fn can_cast_one(&self, source: Type, target: Type, depth: usize) -> bool {
        let graph = self.graph;
        if graph.is_assignable(source, target) || graph.is_assignable(target, source) {
            return true;
        }
        if graph.base(source) != source || graph.base(target) != target {
            return self.can_cast(graph.base(source), graph.base(target), depth + 1);
        }
        let may_be_anything = |it: Type| match graph.kind(it) {
            TypeKind::Instance(class, _) => graph.class(*class).is(ClassFlags::INTERFACE),
            TypeKind::Object(object) => !object.flags.contains(ObjectFlags::LITERAL),
            kind => matches!(kind, TypeKind::Parameter(_)),
        };
        if may_be_anything(source) || may_be_anything(target) {
            return true;
        }
        if !graph.is_object(source) || !graph.is_object(target) {
            return false;
        }
        let is_open = |it: Type| graph.as_built_in(it, BuiltInClass::Object).is_some();
        match (graph.kind(source), graph.kind(target)) {
            _ if graph.is_callable(source) && graph.is_callable(target) => true,
            (TypeKind::Instance(a, _), TypeKind::Instance(b, _))
                if graph.as_ancestor(source, *b).is_some()
                    || graph.as_ancestor(target, *a).is_some() =>
            {
                true
            }
            (TypeKind::Object(_), _) | (_, TypeKind::Object(_)) => true,
            _ => is_open(source) || is_open(target),
        }
    }
}
