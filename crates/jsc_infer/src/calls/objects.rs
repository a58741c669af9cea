//! The functions of `Object` and of arrays whose results differ from those of their signatures.

use jsc_hir::{ExprId, ExprKind};
use jsc_types::{
    Literal, Member, ObjectFlags, ObjectType, Property, PropertyFlags, Type, TypeKind,
};

use crate::checker::BodyChecker;

impl BodyChecker<'_, '_> {
    /// The element that `callee` takes out of an array, if it is its `pop` or `shift`.
    pub(super) fn taken_element(&self, callee: ExprId) -> Option<Type> {
        let ExprKind::Member { object, name, .. } = self.file[callee].kind else { return None };
        let is_taking = matches!(name.name.as_str(), "pop" | "shift");
        is_taking
            .then(|| self.graph.array_element(self.type_at(object)))?
            .map(|it| self.graph.expand(it))
    }

    /// The result of calling `callee` with `argument` first, if it is one of them.
    pub(super) fn object_function_result(
        &mut self,
        callee: ExprId,
        argument: ExprId,
    ) -> Option<Type> {
        let graph = self.graph;
        let (root, path) = self.file.split_dotted(callee);
        if !matches!(self.file[root].kind, ExprKind::Name { name, binding: None } if name == "Object")
        {
            return None;
        }
        let ty = self.type_at(argument);
        let open = |properties| {
            graph.object(ObjectType {
                properties,
                flags: ObjectFlags::OPEN,
                ..ObjectType::default()
            })
        };
        let is_plain = matches!(graph.kind(ty), TypeKind::Object(_))
            && !graph.has_object_flag(ty, ObjectFlags::OPEN | ObjectFlags::INCOMPLETE);
        Some(match path.first().map(|it| it.as_str()) {
            None if ty == Type::ALL || ty == graph.present_value() => open(Vec::new()),
            None => graph.map_union(ty, |it| {
                if it.is_nullish() { open(Vec::new()) } else { graph.boxed(it) }
            }),
            Some("keys") if is_plain && graph.indexers(ty).is_empty() => {
                let key = |name| {
                    graph.make(TypeKind::Literal { value: Literal::String(name), is_fresh: true })
                };
                let keys = graph.union(graph.members(ty).map(|it| key(it.0)));
                graph.array(if keys == Type::NEVER { Type::STRING } else { keys })
            }
            Some("freeze") if is_plain => {
                let TypeKind::Object(object) = graph.kind(ty) else { return None };
                let frozen = |(name, it): (_, Member)| Property {
                    name,
                    ty: graph.regular(it.ty),
                    flags: (it.flags - PropertyFlags::INFERRED) | PropertyFlags::READ_ONLY,
                };
                let properties = graph.members(ty).map(frozen).collect();
                graph.object(ObjectType { properties, origin: None, ..object.clone() })
            }
            _ => return None,
        })
    }
}
