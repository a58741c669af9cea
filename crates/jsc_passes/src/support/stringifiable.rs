//! Which types have a useful string form, and so make good keys of a plain object.

use jsc_diagnostics::{Diagnostic, with_stack};
use jsc_lower::{Lowering, symbol_id};
use jsc_types::{BuiltInClass, ClassFlags, DeclId, Graph, ObjectFlags, Type, TypeKind};
use rustc_hash::FxHashSet;

/// What is asked of a type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Question {
    /// Does a declared key type let in values without a string form? A record is given the
    /// benefit of the doubt, since the annotation may just leave out its `toString`.
    MayCollide,
    /// Is it sure that a value has no string form? `*` and `Object` may hold anything, so not they.
    MustCollide,
}

/// The part of a type that has no useful string form.
#[derive(Clone, Copy)]
pub(crate) struct Obstacle {
    pub(crate) culprit: Type,
    kind: Kind,
}

#[derive(Clone, Copy)]
enum Kind {
    Anything,
    PlainObject,
    Function,
    Class(DeclId),
}

/// What keeps `ty` from being a good key, if anything does.
pub(crate) fn obstacle(graph: Graph<'_>, ty: Type, question: Question) -> Option<Obstacle> {
    Search { graph, question, seen: FxHashSet::default() }.visit(ty)
}

struct Search<'a> {
    graph: Graph<'a>,
    question: Question,
    /// A recursive type is as good as the rest of it.
    seen: FxHashSet<Type>,
}

impl Search<'_> {
    fn visit(&mut self, ty: Type) -> Option<Obstacle> {
        let ty = self.graph.expand(ty);
        if self.graph.is_unknown(ty) || !self.seen.insert(ty) {
            return None;
        }
        with_stack(|| self.visit_kind(ty))
    }

    fn visit_kind(&mut self, ty: Type) -> Option<Obstacle> {
        let graph = self.graph;
        let is_declared = self.question == Question::MayCollide;
        let kind = match graph.kind(ty) {
            TypeKind::All if is_declared => Kind::Anything,
            TypeKind::Union(members) if is_declared => {
                return members.iter().find_map(|&it| self.visit(it));
            }
            TypeKind::Union(members) => {
                return self.visit_all(members.iter().copied().filter(|it| !it.is_nullish()));
            }
            TypeKind::Intersection(parts) => return self.visit_all(parts.iter().copied()),
            TypeKind::Tuple(elements) => return elements.iter().find_map(|it| self.visit(it.ty)),
            TypeKind::Enum(id) => return self.visit(graph.enum_element(*id)),
            TypeKind::Function(_) | TypeKind::Constructor(_) => Kind::Function,
            TypeKind::Instance(class, _) => match graph.element_as(ty, BuiltInClass::ReadonlyArray)
            {
                Some(element) if graph.class(*class).is(ClassFlags::BUILT_IN) => {
                    return self.visit(element);
                }
                _ if graph.class(*class).is(ClassFlags::STRING_FORM | ClassFlags::INTERFACE) => {
                    return None;
                }
                _ if graph.is_built_in(*class, BuiltInClass::Function) => Kind::Function,
                _ if graph.is_built_in(*class, BuiltInClass::Object) => {
                    is_declared.then_some(Kind::PlainObject)?
                }
                _ => Kind::Class(*class),
            },
            TypeKind::Object(object) => {
                let has_form = ["toString", "@@toPrimitive"]
                    .iter()
                    .any(|&name| graph.specific_member(ty, name.into()).is_some());
                let is_map = !object.indexers.is_empty() && object.properties.is_empty();
                let is_vague =
                    object.flags.contains(ObjectFlags::INCOMPLETE) || *object == Default::default();
                (!has_form && !is_vague && (is_map || !is_declared)).then_some(Kind::PlainObject)?
            }
            TypeKind::EnumObject(_) => Kind::PlainObject,
            _ => return None,
        };
        Some(Obstacle { culprit: ty, kind })
    }

    /// The first obstacle, if each of `types` has one.
    fn visit_all(&mut self, types: impl Iterator<Item = Type>) -> Option<Obstacle> {
        let obstacles: Option<Vec<Obstacle>> = types.map(|ty| self.visit(ty)).collect();
        obstacles?.first().copied()
    }
}

impl Obstacle {
    /// The culprit as a message names it.
    pub(crate) fn name(&self, graph: Graph<'_>) -> String {
        match self.kind {
            Kind::Class(class) => graph.name(class),
            _ => graph.display(self.culprit),
        }
    }

    /// Adds to `diagnostic` why the culprit is a bad key, and what to do. `map` is the `Map` type
    /// that would serve in place of the object.
    pub(crate) fn explain(
        &self,
        lowering: &Lowering<'_>,
        graph: Graph<'_>,
        map: &str,
        mut diagnostic: Diagnostic,
    ) -> Diagnostic {
        let name = self.name(graph);
        let reason = match self.kind {
            Kind::Anything => {
                "it includes objects, which all become \"[object Object]\"".to_owned()
            }
            Kind::PlainObject => "every plain object becomes \"[object Object]\"".to_owned(),
            Kind::Function => {
                "a function becomes its source text, which many functions share".to_owned()
            }
            Kind::Class(class) => {
                let definition =
                    lowering.definition(symbol_id(class)).map(|it| it.declaration().span());
                if let Some(span) = definition.filter(|it| !lowering.program.is_built_in(it.file)) {
                    diagnostic.message += &format!(": `{name}` has no toString()");
                    return diagnostic
                        .with_related(
                            span,
                            format!(
                                "has no toString(), so every {name} becomes \"[object Object]\""
                            ),
                        )
                        .with_help(format!("use {map}, or give {name} a toString() method"));
                }
                format!(
                    "`{name}` has no toString(), so all of one class become the same \"[object …]\""
                )
            }
        };
        diagnostic.message += &format!(": {reason}");
        diagnostic.with_help(format!(
            "use {map}, or use a string or number that identifies the value as the key"
        ))
    }
}
