//! Inferring type arguments by matching parameter types against argument types.

use jsc_diagnostics::with_stack;
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use crate::{
    BuiltInClass, Graph, ObjectFlags, ObjectType, Operator, Param, ParamKind, Rules, Signature,
    Substitution, Type, TypeKind,
};

/// How deep into two types candidates are looked for.
const DEPTH_LIMIT: usize = 12;

#[derive(Clone, Default)]
struct Candidates {
    /// Types that flow into the parameter.
    lower: SmallVec<[Type; 2]>,
    /// Types that the parameter flows into, such as those that a callback accepts.
    upper: SmallVec<[Type; 1]>,
}

/// Collects the candidates for the type parameters of one call.
pub struct Unifier<'a> {
    graph: Graph<'a>,
    parameters: &'a [Type],
    candidates: Vec<Candidates>,
    seen: FxHashSet<(Type, Type)>,
    depth: usize,
    is_contravariant: bool,
}

impl<'a> Unifier<'a> {
    /// Starts with nothing known about `parameters`.
    pub fn new(graph: Graph<'a>, parameters: &'a [Type]) -> Self {
        let candidates = vec![Candidates::default(); parameters.len()];
        Self {
            graph,
            parameters,
            candidates,
            seen: FxHashSet::default(),
            depth: 0,
            is_contravariant: false,
        }
    }

    /// Learns from a value of type `actual` standing where `formal` is expected.
    pub fn unify(&mut self, formal: Type, actual: Type) {
        let graph = self.graph;
        if !graph.is_generic(formal) || self.depth >= DEPTH_LIMIT {
            return;
        }
        let actual = graph.expand(actual);
        if let Some(position) = self.position(formal) {
            let candidates = &mut self.candidates[position];
            return if self.is_contravariant {
                candidates.upper.push(actual)
            } else {
                candidates.lower.push(actual)
            };
        }
        if self.depth > 2 && !self.seen.insert((formal, actual)) {
            return;
        }
        self.depth += 1;
        with_stack(|| self.unify_structure(formal, actual));
        self.depth -= 1;
    }

    /// Learns from a result of type `formal` being wanted as an `expected`.
    pub fn unify_result(&mut self, formal: Type, expected: Type) {
        let graph = self.graph;
        let (Some(own), false) = (graph.class_of(formal), expected == Type::UNKNOWN) else {
            return if expected != Type::UNKNOWN {
                self.unify(formal, expected)
            };
        };
        for wanted in graph.alternatives(graph.expand(expected)) {
            // The result may be wanted as one of its supertypes, as an array is as an `Iterable`.
            let seen_as = graph
                .class_of(wanted)
                .filter(|&it| it != own)
                .and_then(|it| graph.as_ancestor(formal, it));
            self.unify(seen_as.unwrap_or(formal), wanted);
        }
    }

    /// Whether every value that flows into the parameter at `position` is a `ty`.
    pub fn allows(&self, position: usize, ty: Type) -> bool {
        self.candidates[position].lower.iter().all(|&it| self.graph.is_assignable(it, ty))
    }

    fn position(&self, ty: Type) -> Option<usize> {
        self.parameters.iter().position(|&parameter| parameter == ty)
    }

    fn unify_structure(&mut self, formal: Type, actual: Type) {
        let graph = self.graph;
        match graph.kind(formal) {
            TypeKind::Operator(Operator::Record, operands) if operands.len() == 2 => {
                return self.unify_values(operands[1], actual);
            }
            TypeKind::Operator(..) => return self.give_up(formal),
            TypeKind::Deferred(..) => return self.unify(graph.expand(formal), actual),
            _ if actual == Type::UNKNOWN => return self.give_up(formal),
            TypeKind::Union(members) => return self.unify_union(members, actual),
            TypeKind::Intersection(parts) => {
                return parts.iter().for_each(|&it| self.unify(it, actual));
            }
            _ => {}
        }
        for actual in graph.alternatives(graph.non_nullish(actual)) {
            match graph.kind(formal) {
                TypeKind::Instance(..) => self.unify_instance(formal, actual),
                TypeKind::Object(object) => self.unify_object(object, actual),
                TypeKind::Function(signature) => self.unify_signature(signature, actual),
                TypeKind::Tuple(elements) => self.unify_tuple(elements, actual),
                _ => {}
            }
        }
    }

    /// Notes that what flows into the parameters in `formal` is not known.
    fn give_up(&mut self, formal: Type) {
        let graph = self.graph;
        if !graph.rules.has(Rules::PLAIN_UNIFICATION) {
            graph.kind(formal).for_each_child(|child| self.unify(child, Type::UNKNOWN));
        }
    }

    fn unify_union(&mut self, members: &[Type], actual: Type) {
        let graph = self.graph;
        let (bare, shaped): (Vec<Type>, Vec<Type>) =
            members.iter().partition(|&&it| self.position(it).is_some());
        shaped.iter().for_each(|&member| self.unify(member, actual));
        let erased = Substitution::new(self.parameters, &[]);
        let strict = Graph { rules: graph.rules | Rules::STRICT_NULL, ..graph };
        let is_matched = |it: Type| {
            shaped.iter().any(|&member| strict.is_assignable(it, graph.substitute(member, &erased)))
        };
        let rest = match graph.rules.has(Rules::PLAIN_UNIFICATION) {
            true => actual,
            false => graph.filter_union(actual, |it| !is_matched(it)),
        };
        if rest != Type::NEVER {
            bare.into_iter().for_each(|member| self.unify(member, rest));
        }
    }

    fn unify_instance(&mut self, formal: Type, actual: Type) {
        let graph = self.graph;
        let TypeKind::Instance(class, formals) = graph.kind(formal) else { return };
        let boxed = graph.boxed(actual);
        if graph.is_built_in(*class, BuiltInClass::Iterable)
            && let Some(element) = graph.iterated(boxed, false)
        {
            return self.unify(formals[0], element);
        }
        if let Some(TypeKind::Instance(_, actuals)) =
            graph.as_ancestor(boxed, *class).map(|it| graph.kind(it))
        {
            return formals
                .iter()
                .zip(actuals)
                .for_each(|(&formal, &actual)| self.unify(formal, actual));
        }
        if graph.is_built_in(*class, BuiltInClass::Object) {
            if let (Some(element), [_, value]) =
                (graph.element_as(boxed, BuiltInClass::ReadonlyArray), &formals[..])
            {
                self.unify(*value, element);
            }
        } else if graph.is_structural(*class)
            && !graph.class(*class).is(crate::ClassFlags::BUILT_IN)
            && !graph.rules.has(Rules::PLAIN_UNIFICATION)
        {
            graph
                .members(formal)
                .for_each(|(name, member)| self.unify_member(member.ty, actual, name));
        }
    }

    fn unify_member(&mut self, formal: Type, actual: Type, name: jsc_diagnostics::Name) {
        if let Some(member) = self.graph.member(actual, name) {
            self.unify(formal, member.ty);
        }
    }

    fn unify_object(&mut self, formal: &ObjectType, actual: Type) {
        formal.properties.iter().for_each(|it| self.unify_member(it.ty, actual, it.name));
        formal.indexers.iter().for_each(|&(_, value)| self.unify_values(value, actual));
    }

    fn unify_values(&mut self, formal: Type, actual: Type) {
        let graph = self.graph;
        let is_object = matches!(graph.kind(actual), TypeKind::Object(_));
        let indexers = graph
            .indexers(actual)
            .into_iter()
            .filter(|&(key, _)| key != Type::NUMBER || !is_object);
        let mut values: Vec<Type> = indexers.map(|(_, value)| value).collect();
        if is_object && !graph.has_object_flag(actual, ObjectFlags::INCOMPLETE) {
            values.extend(graph.members(actual).map(|(_, member)| member.ty));
        }
        self.unify(formal, if values.is_empty() { Type::UNKNOWN } else { graph.union(values) });
    }

    fn unify_signature(&mut self, formal: &Signature, actual: Type) {
        let graph = self.graph;
        let Some(actual) = graph.signatures(actual).last().map(|it| graph.erase(it)) else {
            return;
        };
        if let (Some(formal), Some(actual)) =
            (formal.constructs.or(formal.this), actual.constructs.or(actual.this))
        {
            self.unify(formal, actual);
        }
        if let Some((formal, actual)) =
            formal.predicate.zip(actual.predicate).and_then(|(a, b)| a.ty.zip(b.ty))
        {
            self.unify(formal, actual);
        }
        self.unify(formal.returns, actual.returns);
        let outer = self.is_contravariant;
        self.is_contravariant = !outer && !graph.rules.has(Rules::PLAIN_UNIFICATION);
        formal
            .params
            .iter()
            .zip(&actual.params)
            .for_each(|(formal, actual)| self.unify(formal.ty, actual.ty));
        self.is_contravariant = outer;
    }

    fn unify_tuple(&mut self, formals: &[Param], actual: Type) {
        let graph = self.graph;
        for (position, formal) in formals.iter().enumerate() {
            let element = match graph.kind(actual) {
                TypeKind::Tuple(actuals) if formal.kind != ParamKind::Rest => {
                    Param::at(actuals, position).map(|it| it.ty)
                }
                _ => graph.element_as(actual, BuiltInClass::ReadonlyArray),
            };
            element.into_iter().for_each(|element| self.unify(formal.ty, element));
        }
    }

    /// The argument for the parameter at `position`, if anything is known about it.
    pub fn solution(&self, position: usize) -> Option<Type> {
        let graph = self.graph;
        let Candidates { lower, upper } = &self.candidates[position];
        let known =
            |it: &Type| !(*it == Type::UNKNOWN && graph.rules.has(Rules::PLAIN_UNIFICATION));
        let keeps_literals = graph.bound(self.parameters[position]).is_some();
        let lower = lower
            .iter()
            .copied()
            .filter(known)
            .map(|it| if keeps_literals { it } else { graph.widen(it) });
        let best = lower.reduce(|best, next| match graph.rules.has(Rules::CANDIDATES_JOIN) {
            false
                if graph.base(graph.non_nullish(best)) != graph.base(graph.non_nullish(next))
                    && next != Type::UNKNOWN
                    && !next.is_nullish()
                    && !graph.is_object(next) =>
            {
                if graph.is_assignable(best, next) {
                    next
                } else {
                    best
                }
            }
            _ => graph.join(best, next),
        });
        best.filter(|&it| it != Type::NEVER || upper.is_empty())
            .or_else(|| upper.iter().copied().find(known))
    }

    /// The arguments as far as they are known. The others are unknown.
    pub fn substitution(&self) -> Substitution {
        let solutions = (0..self.parameters.len())
            .map(|position| self.solution(position).unwrap_or(Type::UNKNOWN));
        Substitution::new(self.parameters, &solutions.collect::<SmallVec<[Type; 4]>>())
    }
}
