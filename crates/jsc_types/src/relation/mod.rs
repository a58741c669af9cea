//! Whether a value of one type may stand where another is expected.
//!
//! One procedure serves all dialects and can record its own derivation, so an explanation never
//! differs from the verdict.

mod derivation;
mod dictionaries;
mod functions;
mod generics;
mod lists;
mod objects;
mod questions;
mod signatures;
mod tags;
mod variance;

use jsc_diagnostics::with_stack;
use rustc_hash::FxHashMap;

pub use derivation::{Derivation, Position, Reason};
pub(crate) use questions::Questions;
pub(crate) use tags::Tag;
pub(crate) use variance::Measure;

use crate::{Graph, Rules, Type, TypeKind, Variance};

/// Types that still agree at this depth are taken to agree. A generic that expands without end
/// never repeats a pair, so only a limit stops it.
const DEPTH_LIMIT: usize = 100;
/// The most pairs that one question may visit before the rest are taken to agree.
const STEP_LIMIT: usize = 100_000;

/// The rule that decided a pair, and how.
type Verdict = (Reason, bool);

/// A source, a target, and the rules that they are related by.
pub(crate) type Pair = (Type, Type, Rules);

struct Relation<'a> {
    graph: Graph<'a>,
    /// The pairs met so far. One that is still being decided is assumed to hold.
    met: FxHashMap<Pair, bool>,
    /// The pairs that hold, in order. Those found under an assumption that fails are forgotten.
    held: Vec<Pair>,
    /// The pairs that are being decided, outermost first.
    open: Vec<(Type, Type)>,
    steps: usize,
    /// Whether this measures a variance, and whether a type was met that has no plain one.
    measuring: Option<bool>,
    /// Whether a limit has decided some pair.
    is_cut_short: bool,
    /// Whether the record may leave out the steps under a pair that holds.
    shows_only_failures: bool,
    /// When recording: the finished premises of the pair being decided.
    premises: Option<Vec<Derivation>>,
}

impl Graph<'_> {
    /// Whether a value of `source` may stand where `target` is expected.
    pub fn is_assignable(self, source: Type, target: Type) -> bool {
        if source == Type::UNKNOWN && !self.rules.has(Rules::SUBTYPES_ONLY)
            || target == Type::UNKNOWN
            || self.has_alternative(target, source)
        {
            return true;
        }
        if self.differ_by_tag(source, target) {
            return false;
        }
        self.memo.verdicts.get_or(
            (source, target, self.rules),
            || match self.rules.has(Rules::GENERIC_SIGNATURES_UNIFY) {
                true => self
                    .memo
                    .questions
                    .ask((source, target, self.rules), || self.decide(source, target)),
                false => self.decide(source, target),
            },
            || self.may_remember_verdict(),
        )
    }

    fn may_remember_verdict(self) -> bool {
        let questions = &self.memo.questions;
        self.may_remember() && questions.is_settled() && !questions.is_measuring()
    }

    fn decide(self, source: Type, target: Type) -> bool {
        let mut relation = Relation::new(self, None);
        let holds = relation.relate(source, target, Position::Whole);
        // What is left of the assumptions has now been proved, unless a limit stood in for a proof.
        if self.may_remember_verdict() && !relation.is_cut_short {
            relation
                .met
                .into_iter()
                .for_each(|(pair, holds)| _ = self.store.relations.insert(pair, holds));
        }
        holds
    }

    /// The steps by which [`Graph::is_assignable`] comes to its answer.
    pub fn derive(self, source: Type, target: Type) -> Derivation {
        Relation::new(self, Some(Vec::new())).record(source, target)
    }

    /// Like [`Graph::derive`], but sure to have only the steps that fail, which is much cheaper.
    pub fn derive_failure(self, source: Type, target: Type) -> Derivation {
        Relation { shows_only_failures: true, ..Relation::new(self, Some(Vec::new())) }
            .record(source, target)
    }
}

impl<'a> Relation<'a> {
    fn new(graph: Graph<'a>, premises: Option<Vec<Derivation>>) -> Self {
        Self {
            graph,
            met: FxHashMap::default(),
            held: Vec::new(),
            open: Vec::new(),
            measuring: None,
            steps: 0,
            is_cut_short: false,
            shows_only_failures: false,
            premises,
        }
    }

    fn record(mut self, source: Type, target: Type) -> Derivation {
        self.relate(source, target, Position::Whole);
        self.premises.and_then(|mut roots| roots.pop()).expect("relating records one root")
    }

    fn has(&self, rule: Rules) -> bool {
        self.graph.rules.has(rule)
    }

    fn relate(&mut self, source: Type, target: Type, position: Position) -> bool {
        let siblings = self.premises.as_mut().map(std::mem::take);
        let (source, target) = match source == target {
            true => (source, target),
            false => (self.normalize(source), self.normalize(target)),
        };
        let (reason, holds) =
            self.decide_simply(source, target).unwrap_or_else(|| self.decide_once(source, target));
        if let Some(mut siblings) = siblings {
            let premises = self.premises.take().unwrap_or_default();
            siblings.push(Derivation { source, target, position, reason, holds, premises });
            self.premises = Some(siblings);
        }
        holds
    }

    fn normalize(&self, ty: Type) -> Type {
        match self.graph.simplify(self.graph.expand(ty)) {
            ty if self.has(Rules::SYMBOLIC_OPERATORS) && !self.graph.is_union(ty) => {
                self.graph.regular(ty)
            }
            ty => ty,
        }
    }

    /// Relates the parts of two types that may differ only as `variance` allows.
    fn relate_with(
        &mut self,
        source: Type,
        target: Type,
        variance: Variance,
        position: Position,
    ) -> bool {
        match variance {
            Variance::Covariant => self.relate(source, target, position),
            Variance::Contravariant => self.relate(target, source, position),
            Variance::Bivariant => {
                self.relate(source, target, position) || self.relate(target, source, position)
            }
            Variance::Invariant
                if self.has(Rules::INDEXERS_COVER_PROPERTIES)
                    && self.differ_in_indexer(source, target) =>
            {
                false
            }
            Variance::Invariant => {
                let back = match self.has(Rules::INVARIANCE_THROUGH_LIKE) {
                    true => self.graph.make(TypeKind::Like(source)),
                    false => source,
                };
                self.relate(source, target, position) && self.relate(target, back, position)
            }
        }
    }

    /// The rules that need no premises.
    fn decide_simply(&self, source: Type, target: Type) -> Option<Verdict> {
        let graph = self.graph;
        let reason = if source == target {
            Reason::Identical
        } else if source == Type::UNKNOWN && self.has(Rules::SUBTYPES_ONLY) {
            return Some((Reason::Unrelated, false));
        } else if graph.is_unknown(source) || graph.is_unknown(target) {
            Reason::Unknown
        } else if target == Type::ALL {
            Reason::Top
        } else if source == Type::NEVER {
            Reason::Bottom
        } else if source == Type::UNDEFINED && graph.has_alternative(target, Type::VOID)
            || source == Type::VOID
                && !self.has(Rules::VOID_IS_A_TYPE)
                && graph.has_alternative(target, Type::UNDEFINED)
        {
            Reason::Void
        } else if source.is_nullish() && source != Type::VOID && !self.has(Rules::STRICT_NULL) {
            Reason::NullIsEverywhere
        } else if graph.has_alternative(target, source) {
            Reason::SomeAlternative
        } else if let TypeKind::Literal { value, .. } = graph.kind(source)
            && [value.primitive(), graph.literal(*value)]
                .iter()
                .any(|&it| graph.has_alternative(target, it))
        {
            Reason::Literal
        } else {
            let differ = self.premises.is_none() && graph.differ_by_tag(source, target);
            return differ.then_some((Reason::Structure, false));
        };
        Some((reason, true))
    }

    fn decide_once(&mut self, source: Type, target: Type) -> Verdict {
        let pair = (source, target, self.graph.rules);

        let is_shown =
            |holds: &bool| self.premises.is_some() && (!holds || !self.shows_only_failures);
        let remembered =
            || self.graph.store.relations.get(&pair).map(|it| *it).filter(|it| !is_shown(it));
        if let Some(holds) = self.met.get(&pair).copied().or_else(remembered) {
            return (Reason::SeenBefore, holds);
        }
        self.steps += 1;
        if self.open.len() >= DEPTH_LIMIT
            || self.steps >= STEP_LIMIT
            || self.keeps_growing(source, target)
        {
            self.is_cut_short = true;
            return (Reason::TooDeep, true);
        }
        let start = self.held.len();
        self.met.insert(pair, true);
        self.open.push((source, target));
        let (reason, holds) = with_stack(|| self.decide(source, target));
        self.open.pop();
        if holds {
            self.held.push(pair);
        } else {
            for pair in self.held.drain(start..) {
                self.met.remove(&pair);
            }
            self.met.insert(pair, false);
        }
        (reason, holds)
    }

    fn decide(&mut self, source: Type, target: Type) -> Verdict {
        use TypeKind::*;
        let graph = self.graph;
        let part = Position::Alternative;
        if let Some(verdict) = self.decide_generic(source, target) {
            return verdict;
        }
        match (graph.kind(source), graph.kind(target)) {
            (_, Literal { value, is_fresh: true })
                if self.has(Rules::LITERALS_STAY_AND_TAKE_ANY) =>
            {
                (Reason::Literal, self.relate(source, value.primitive(), Position::Whole))
            }
            (Intersection(_), Object(it))
                if self.has(Rules::EXACTNESS_IS_STRICT)
                    && it.flags.contains(crate::ObjectFlags::EXACT)
                    && graph.is_callable(source) =>
            {
                (Reason::Inexact, false)
            }
            (Union(members), _) if self.has(Rules::OVERLAP_SUFFICES) => {
                let is_shared = self.premises.is_none()
                    && members.iter().any(|&it| graph.has_alternative(target, it));
                (
                    Reason::Overlap,
                    is_shared || members.iter().any(|&it| self.relate(it, target, part)),
                )
            }
            (Parameter(_), _) | (_, Parameter(_)) if self.has(Rules::OVERLAP_SUFFICES) => {
                let [source, target] = [source, target].map(|it| {
                    if let Parameter(_) = graph.kind(it) {
                        graph.bound(it).unwrap_or(Type::UNKNOWN)
                    } else {
                        it
                    }
                });
                (Reason::Overlap, self.relate(source, target, Position::Whole))
            }
            (_, Literal { value, .. })
                if self.has(Rules::OVERLAP_SUFFICES) && value.primitive() == source =>
            {
                (Reason::Overlap, true)
            }
            (All, _) if self.has(Rules::OVERLAP_SUFFICES) => (Reason::Overlap, true),
            (All, Union(_)) if self.has(Rules::TESTS_INTERSECT) => {
                let parts =
                    [Type::NULL, Type::UNDEFINED, graph.object(crate::ObjectType::default())];
                (
                    Reason::EveryAlternative,
                    parts.into_iter().all(|it| self.relate(it, target, part)),
                )
            }
            (All, Object(_)) if !self.has(Rules::STRICT_NULL) => {
                (Reason::Top, graph.is_empty_object(target))
            }
            (Union(members), _) => {
                (Reason::EveryAlternative, members.iter().all(|&it| self.relate(it, target, part)))
            }
            (_, Intersection(parts))
                if self.has(Rules::GENERIC_SIGNATURES_UNIFY)
                    && parts.iter().all(|&it| graph.signature(it).is_some()) =>
            {
                self.decide_signatures(source, target)
            }
            // One function may implement all overloads in ways that its own type does not show.
            (Function(_), Intersection(parts))
                if parts.iter().all(|&it| graph.signature(it).is_some()) =>
            {
                let outer = self.graph.rules;
                self.graph.rules |= Rules::OVERLAP_SUFFICES;
                let holds = parts.iter().any(|&it| self.relate(source, it, part));
                self.graph.rules = outer;
                (Reason::SomePart, holds)
            }
            (All, Like(_) | Wrap(_)) => (Reason::CheckedAtRunTime, true),
            (Like(source) | Wrap(source), Like(target) | Wrap(target)) => {
                (Reason::Like, self.relate_loosely(*source, *target))
            }
            (_, Like(target) | Wrap(target)) => {
                (Reason::Like, self.relate_loosely(source, *target))
            }
            (Wrap(source), _) => (Reason::Wrap, self.relate(*source, target, Position::Whole)),
            (_, Intersection(parts)) => {
                // An object need have nothing in common with one part, so long as it has with the
                // whole.
                if self.is_weak_mismatch(source, target) {
                    return (Reason::NothingInCommon, false);
                }
                let outer = self.graph.rules;
                self.graph.rules -= Rules::WEAK_TYPE_DETECTION;
                if graph.is_callable(target) {
                    self.graph.rules -= Rules::EXACTNESS_IS_STRICT;
                }
                let holds = parts.iter().all(|&it| self.relate(source, it, part));
                self.graph.rules = outer;
                (Reason::EveryPart, holds)
            }
            (_, Union(members)) => {
                let holds = members
                    .iter()
                    .any(|&it| !self.has_other_tag(source, it) && self.relate(source, it, part))
                    || source == Type::BOOLEAN
                        && graph.cases(source).all(|it| self.relate(it, target, part));
                (
                    Reason::SomeAlternative,
                    holds
                        || graph.whole_enum(source).is_none() && self.relate_values(source, target)
                        || self.relate_by_cases(source, target),
                )
            }
            (Number | Literal { .. }, Enum(id)) if self.has(Rules::NUMBERS_FIT_ENUMS) => {
                let is_open =
                    graph.base(source) == Type::NUMBER || self.has(Rules::OVERLAP_SUFFICES);
                let values = graph.enum_element(*id);
                (
                    Reason::Bound,
                    is_open
                        && (source == graph.base(values)
                            || self.relate(source, values, Position::Whole)),
                )
            }
            (Parameter(_) | Enum(_), _) => (Reason::Bound, self.relate_values(source, target)),
            // One part may lack an optional property that another has with the wrong type.
            (Intersection(parts), Object(_))
                if self.has(Rules::GENERIC_SIGNATURES_UNIFY)
                    && parts.iter().all(|&it| graph.is_object(it)) =>
            {
                self.decide_object(source, target)
            }
            (Intersection(parts), _) if parts.iter().any(|&it| self.relate(it, target, part)) => {
                (Reason::SomePart, true)
            }
            (Constructor(class), _)
                if self.has(Rules::INTERFACES_ARE_NOT_FUNCTIONS)
                    && graph.class(*class).flags
                        & (crate::ClassFlags::INTERFACE | crate::ClassFlags::BUILT_IN)
                        == crate::ClassFlags::INTERFACE
                    && (graph.signature(target).is_some()
                        || graph.as_built_in(target, crate::BuiltInClass::Function).is_some()) =>
            {
                (Reason::Unrelated, false)
            }
            (_, Function(_) | Constructor(_)) if self.has(Rules::GENERIC_SIGNATURES_UNIFY) => {
                self.decide_signatures(source, target)
            }
            (_, Function(signature)) => self.decide_function(source, signature),
            (
                _,
                Instance(..) | Object(_) | Tuple(_) | ReadonlyTuple(_) | Constructor(_)
                | Prototype(_),
            ) => self.decide_object(source, target),
            _ => (Reason::Unrelated, false),
        }
    }

    /// Whether a literal in the record `source` rules out `target` at a glance. Most members of a
    /// large union are ruled out so.
    fn has_other_tag(&self, source: Type, target: Type) -> bool {
        let graph = self.graph;
        if self.premises.is_none() && graph.differ_by_tag(source, target) {
            return true;
        }
        let TypeKind::Object(object) = graph.kind(source) else { return false };
        let literal = |ty: Type| match graph.kind(ty) {
            TypeKind::Literal { value, .. } => Some(*value),
            _ => None,
        };
        self.premises.is_none()
            && object.properties.iter().any(|it| {
                let is_fixed = |ty: &Type| {
                    graph.regular(*ty) == *ty || !self.has(Rules::LITERALS_STAY_AND_TAKE_ANY)
                };
                let wanted =
                    || literal(Some(graph.specific_member(target, it.name)?.ty).filter(is_fixed)?);
                literal(it.ty).is_some_and(|own| wanted().is_some_and(|wanted| wanted != own))
            })
    }

    /// Relates an object to a union one value of a discriminating property at a time, so that
    /// `{done: boolean}` fits `{done: true}|{done: false}`.
    fn relate_by_cases(&mut self, source: Type, target: Type) -> bool {
        let graph = self.graph;
        let flat;
        let object = match graph.kind(source) {
            TypeKind::Object(object)
                if object.origin.is_none() || !object.properties.is_empty() =>
            {
                object
            }
            TypeKind::Object(_) | TypeKind::Instance(..) | TypeKind::Intersection(_)
                if self.has(Rules::STRUCTURAL_CLASSES)
                    && graph
                        .alternatives(graph.non_nullish(target))
                        .filter(|&it| graph.is_object(it))
                        .count()
                        > 1
                    && !graph.is_list(source) =>
            {
                let properties = graph.members(source).map(|(name, it)| crate::Property {
                    name,
                    ty: it.ty,
                    flags: it.flags,
                });
                flat = crate::ObjectType { properties: properties.collect(), ..Default::default() };
                &flat
            }
            TypeKind::Tuple(elements) => return self.relate_tuple_by_cases(elements, target),
            _ => return false,
        };
        let cases = |ty: Type| -> Vec<Type> {
            let split = graph.alternatives(graph.expand(ty)).flat_map(|it| {
                if it == Type::BOOLEAN { vec![Type::TRUE, Type::FALSE] } else { vec![it] }
            });
            Some(split.collect::<Vec<_>>())
                .filter(|it| {
                    it.iter().all(|&it| graph.is_unit(it))
                        || it.len() == 2 && it.contains(&Type::UNDEFINED)
                })
                .unwrap_or_default()
        };
        let discriminates = |name| {
            let mut types = graph
                .alternatives(target)
                .filter_map(|it| graph.specific_member(it, name))
                .map(|it| it.ty);
            types.next().is_some_and(|first| types.any(|it| it != first))
        };
        let mut properties =
            object.properties.iter().enumerate().filter(|_| self.has(Rules::DISCRIMINATED_UNIONS));
        let Some((position, property)) = properties.find(|(_, it)| {
            cases(graph.read_type((*it).into())).len() > 1 && discriminates(it.name)
        }) else {
            return false;
        };
        cases(graph.read_type(property.into())).into_iter().all(|case| {
            let mut object = object.clone();
            object.properties[position].ty = case;
            if case != Type::UNDEFINED {
                object.properties[position].flags -= crate::PropertyFlags::OPTIONAL;
            }
            self.relate(graph.object(object), target, Position::Alternative)
        })
    }

    /// Relates the type of the values of an enum or a type parameter.
    fn relate_values(&mut self, source: Type, target: Type) -> bool {
        let values = match self.graph.kind(source) {
            TypeKind::Enum(id) => self.graph.enum_element(*id),
            TypeKind::Parameter(_) => match self.graph.bound(source) {
                Some(bound) => bound,
                None if self.has(Rules::STRICT_NULL) => return false,
                None => self.graph.object(crate::ObjectType::default()),
            },
            _ => return false,
        };
        self.relate(values, target, Position::Whole)
    }

    /// Relates to `like target`, which only reads, so that nothing need agree both ways.
    fn relate_loosely(&mut self, source: Type, target: Type) -> bool {
        let outer = self.graph.rules;
        self.graph.rules |= Rules::COVARIANT_ARGUMENTS | Rules::COVARIANT_PROPERTIES;
        let like = |ty| self.graph.make(TypeKind::Like(ty));
        let target = match self.graph.kind(self.graph.expand(target)) {
            kind @ (TypeKind::Instance(..)
            | TypeKind::Object(_)
            | TypeKind::Tuple(_)
            | TypeKind::Union(_)) => self.graph.make(kind.map_children(like)),
            _ => target,
        };
        let holds = self.relate(source, target, Position::Whole);
        self.graph.rules = outer;
        holds
    }
}
