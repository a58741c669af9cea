//! Indexers that stand for all properties, as Flow's do, and its `$Shape`.

use jsc_diagnostics::Name;

use super::{Position, Reason, Relation, Verdict};
use crate::{Literal, Member, ObjectFlags, ObjectType, PropertyFlags, Type, TypeKind, Variance};

impl Relation<'_> {
    /// The property `name` that an indexer of `source` stands for.
    pub(super) fn covered_property(
        &self,
        source: Type,
        name: Name,
        wanted: Member,
    ) -> Option<Member> {
        let graph = self.graph;
        let key = graph.literal(Literal::String(name));
        let (_, value) =
            graph.indexers(source).into_iter().find(|it| graph.is_assignable(key, it.0))?;
        let flags = graph.indexer_flags(value) | wanted.flags & PropertyFlags::OPTIONAL;
        Some(Member { ty: value, flags, declaration: None })
    }

    pub(super) fn dictionary_failure(
        &mut self,
        source: Type,
        wanted: &ObjectType,
    ) -> Option<Reason> {
        let graph = self.graph;
        let &(key, value) = wanted.indexers.first()?;
        let flags = graph.indexer_flags(value);
        let variance = self.property_variance(source, flags);
        let is_restricted = |own: PropertyFlags| {
            own.contains(PropertyFlags::READ_ONLY) && variance != Variance::Covariant
                || own.contains(PropertyFlags::WRITE_ONLY) && variance != Variance::Contravariant
        };
        if let Some(&(own_key, own_value)) = graph.indexers(source).first()
            && (is_restricted(graph.indexer_flags(own_value))
                || !self.relate_with(own_key, key, variance, Position::Key)
                || !self.relate_with(own_value, value, variance, Position::Value))
        {
            return Some(Reason::Structure);
        }
        // What a function or an instance has comes mostly from its prototype.
        let is_record = matches!(graph.kind(source), TypeKind::Object(_));
        let mut others =
            graph.members(source).filter(|it| is_record && wanted.property(it.0).is_none());
        others.find_map(|(name, it)| {
            if is_restricted(it.flags) {
                return Some(Reason::RestrictedProperty(name));
            }
            let fits = self.relate(graph.literal(Literal::String(name)), key, Position::Key)
                && self.relate_with(it.ty, value, variance, Position::Property(name));
            (!fits).then_some(Reason::Structure)
        })
    }

    /// Whether just one of two written object types has an indexer. Each may then fit the other, but
    /// they are not the same.
    pub(super) fn differ_in_indexer(&self, source: Type, target: Type) -> bool {
        let has_indexer = |ty| match self.graph.kind(self.graph.expand(ty)) {
            TypeKind::Object(it) if !it.flags.contains(ObjectFlags::LITERAL) => {
                Some(!it.indexers.is_empty())
            }
            _ => None,
        };
        has_indexer(source).zip(has_indexer(target)).is_some_and(|(a, b)| a != b)
    }

    /// Whether `source` has only properties that `whole` has too.
    pub(super) fn decide_shape(&mut self, source: Type, whole: Type) -> Verdict {
        let graph = self.graph;
        for (name, found) in graph.members(source) {
            let wanted = graph
                .specific_member(whole, name)
                .or_else(|| self.covered_property(whole, name, found));
            let Some(wanted) = wanted else { return (Reason::ExtraProperty(name), false) };
            if !self.relate(found.ty, graph.read_type(wanted), Position::Property(name)) {
                return (Reason::Structure, false);
            }
        }
        (Reason::Structure, true)
    }
}
