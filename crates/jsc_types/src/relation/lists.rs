//! The relation between tuples and arrays.

use super::{Position, Reason, Relation, Verdict};
use crate::{BuiltInClass, Param, ParamKind, Rules, Type};

impl Relation<'_> {
    pub(super) fn decide_tuple(
        &mut self,
        source: Type,
        target: Type,
        targets: &[Param],
    ) -> Verdict {
        let graph = self.graph;
        let element = || {
            graph
                .array_element(source)
                .or_else(|| graph.element_as(source, BuiltInClass::ReadonlyArray))
        };
        let as_rest;
        let sources = match graph.tuple_elements(source) {
            Some(sources) => sources,
            None if let Some(element) = element() => {
                as_rest = [Param::rest(element)];
                &as_rest[..]
            }
            None if self.has(Rules::STRUCTURAL_CLASSES)
                && graph.specific_member(source, "0".into()).is_some() =>
            {
                return self.decide_structure(source, target);
            }
            None => return (Reason::Unrelated, false),
        };
        if graph.is_readonly_list(source)
            && !graph.is_readonly_list(target)
            && self.has(Rules::STRUCTURAL_CLASSES)
        {
            return (Reason::ReadOnly, false);
        }
        let is_rest = |it: &Param| it.kind == ParamKind::Rest;
        let least =
            |list: &[Param]| list.iter().filter(|it| it.kind == ParamKind::Required).count();
        let rest = targets.iter().position(is_rest);
        let is_open = sources.iter().any(is_rest);
        let may_overlap = self.has(Rules::OVERLAP_SUFFICES);
        if least(sources) < least(targets) && !(may_overlap && sources.len() >= least(targets))
            || rest.is_none() && (is_open || sources.len() > targets.len())
            || !is_open && targets.iter().any(|&it| graph.spread_operand(it).is_some())
        {
            return (Reason::Length, false);
        }
        let trailing = targets.iter().rev().take_while(|it| !is_rest(it)).count();
        for (position, &own) in sources.iter().enumerate() {
            let wanted = match rest {
                Some(rest) if position >= rest && sources.len() == targets.len() => {
                    targets[position]
                }
                Some(rest) if position >= rest => {
                    targets[targets.len() - 1 - trailing.min(sources.len() - 1 - position)]
                }
                _ => targets[position],
            };
            let (own, wanted) = match (graph.spread_operand(own), graph.spread_operand(wanted)) {
                (Some(own), Some(wanted)) => (own, wanted),
                (None, Some(_)) => return (Reason::Length, false),
                _ if wanted.kind == ParamKind::Required
                    && own.kind != ParamKind::Required
                    && !may_overlap =>
                {
                    return (Reason::Length, false);
                }
                _ if wanted.kind == ParamKind::Optional => (own.ty, graph.element_type(wanted)),
                _ => (own.ty, wanted.ty),
            };
            if !self.relate_with(own, wanted, self.element_variance(), Position::Element(position))
            {
                return (Reason::Elements, false);
            }
        }
        (Reason::Elements, true)
    }

    /// Relates a tuple to a union one value of an element at a time.
    pub(super) fn relate_tuple_by_cases(&mut self, elements: &[Param], target: Type) -> bool {
        let graph = self.graph;
        let is_choice = |it: &Param| {
            let ty = graph.expand(it.ty);
            it.kind == ParamKind::Required
                && graph.cases(ty).count() > 1
                && graph.cases(ty).all(|it| graph.is_unit(it))
        };
        let position =
            elements.iter().position(is_choice).filter(|_| self.has(Rules::DISCRIMINATED_UNIONS));
        position.is_some_and(|position| {
            graph.cases(graph.expand(elements[position].ty)).all(|case| {
                let mut elements = elements.to_vec();
                elements[position].ty = case;
                self.relate(graph.tuple(elements, false), target, Position::Alternative)
            })
        })
    }
}
