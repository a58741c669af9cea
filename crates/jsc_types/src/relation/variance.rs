//! How the type arguments of a structural class may differ, worked out once for each class.

use super::{Position, Relation};
use crate::{BuiltInClass, ClassFlags, DeclId, Rules, Type, Variance};

/// What comparing the members of a class shows about one of its type parameters.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Measure {
    /// `None` if no member depends on it.
    variance: Option<Variance>,
    /// Whether it occurs in a computed type, where arguments that differ may give one result.
    is_computed: bool,
}

impl crate::Graph<'_> {
    /// How the argument at `position` of the structural `class` may differ, if it matters.
    pub(crate) fn variance(self, class: DeclId, position: usize) -> Option<Variance> {
        Relation::new(self, None).measures(class)?.get(position)?.variance
    }
}

impl Relation<'_> {
    /// Whether instances of `class` with the arguments `own` fit those with `wanted`, if the
    /// arguments alone decide that.
    pub(super) fn relate_by_variance(
        &mut self,
        class: DeclId,
        own: &[Type],
        wanted: &[Type],
    ) -> Option<bool> {
        if own == wanted {
            return Some(true);
        }
        let mut is_certain = true;
        let holds = self.measures(class)?.iter().zip(own.iter().zip(wanted)).enumerate().all(
            |(position, (measure, (&own, &wanted)))| {
                is_certain &= !measure.is_computed && self.graph.expand(wanted) != Type::VOID;
                self.measuring = self.measuring.map(|it| it || measure.is_computed);
                measure.variance.is_none_or(|it| {
                    self.relate_with(own, wanted, it, Position::Argument(position))
                })
            },
        );
        (holds || is_certain).then_some(holds)
    }

    fn measures(&mut self, class: DeclId) -> Option<Box<[Measure]>> {
        let graph = self.graph;
        let declared = graph.class(class);
        let plain = |variance| Measure { variance: Some(variance), is_computed: false };
        if [BuiltInClass::Array, BuiltInClass::ReadonlyArray, BuiltInClass::Promise]
            .iter()
            .any(|&it| graph.is_built_in(class, it))
        {
            return Some([plain(Variance::Covariant)].into());
        }
        // The library's classes only give out their arguments, or take them in methods.
        if declared.is(ClassFlags::BUILT_IN) {
            let of = |position| declared.variances.get(position).copied().flatten();
            return Some(
                (0..declared.parameters.len())
                    .map(|it| plain(of(it).unwrap_or(self.built_in_variance(class, it))))
                    .collect(),
            );
        }
        let rules = (graph.rules - Rules::OVERLAP_SUFFICES - Rules::SUBTYPES_ONLY)
            | Rules::WEAK_TYPE_DETECTION;
        let questions = &graph.memo.questions;
        // What rests on an assumption is right for the class that was asked about, but would make the
        // measures of others depend on which was asked for first.
        let known = graph.store.variances.get(&(class, rules)).map(|it| it.clone());
        if let Some((known, _)) = known.filter(|it| it.1 || !questions.is_measuring()) {
            return Some(known);
        }
        let measure = |position: usize| {
            if let Some(written) = declared.variances.get(position).copied().flatten() {
                return plain(written);
            }
            let with = |marker| {
                let mut arguments = declared.parameters.clone();
                arguments[position] = marker;
                graph.instance(class, &arguments)
            };
            let mut is_computed = false;
            let mut fits = |source, target| {
                let mut relation = Relation {
                    measuring: Some(false),
                    ..Relation::new(crate::Graph { rules, ..graph }, None)
                };
                let holds = relation.decide_structure(with(source), with(target)).1;
                is_computed |= relation.measuring == Some(true);
                holds
            };
            let variance =
                match (fits(Type::LESSER, Type::GREATER), fits(Type::GREATER, Type::LESSER)) {
                    (true, true) => {
                        (!fits(Type::NUMBER, Type::GREATER)).then_some(Variance::Bivariant)
                    }
                    (true, false) => Some(Variance::Covariant),
                    (false, true) => Some(Variance::Contravariant),
                    (false, false) => Some(Variance::Invariant),
                };
            Measure { variance, is_computed }
        };
        let Some((measures, is_sure)) =
            questions.measure(class, || (0..declared.parameters.len()).map(measure).collect())
        else {
            return Some(
                declared
                    .parameters
                    .iter()
                    .map(|_| Measure { variance: None, is_computed: false })
                    .collect(),
            );
        };
        if graph.may_remember() && (is_sure || !questions.is_measuring()) {
            graph.store.variances.insert((class, rules), (measures.clone(), is_sure));
        }
        Some(measures)
    }

    /// The third argument of an iterator is what `next` takes.
    fn built_in_variance(&self, class: DeclId, position: usize) -> Variance {
        let takes = position == 2 && self.graph.class(class).parameters.len() == 3;
        if takes { Variance::Bivariant } else { Variance::Covariant }
    }
}
