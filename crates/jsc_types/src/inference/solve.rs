//! From candidates to type arguments.

use super::{Inference, Owner, Weakness};
use crate::{ObjectFlags, Rules, Substitution, Type, TypeKind};

impl Inference<'_> {
    /// The type arguments as things stand.
    pub fn substitution(&mut self) -> Substitution {
        let mut all = self.outer.clone();
        (0..self.slots.len()).for_each(|it| all.set(self.slots[it].parameter, self.solution(it)));
        all
    }

    /// `ty` with the type arguments as things stand, and [`Type::PENDING`] for those that have no
    /// candidate.
    pub fn so_far(&mut self, ty: Type) -> Type {
        self.instantiate(ty, |this, position| match this.has_candidates(position) {
            true => this.solution(position),
            false => Type::PENDING,
        })
    }

    /// `ty` with the type arguments that have a candidate.
    pub fn where_known(&mut self, ty: Type) -> Type {
        self.instantiate(ty, |this, position| match this.has_candidates(position) {
            true => this.solution(position),
            false => this.slots[position].parameter,
        })
    }

    /// `ty` with the type arguments that it needs, which later candidates then cannot change.
    pub fn fix(&mut self, ty: Type) -> Type {
        self.instantiate(ty, |this, position| {
            if !std::mem::replace(&mut this.slots[position].is_fixed, true) {
                this.slots[position].solution = None;
            }
            this.solution(position)
        })
    }

    /// `ty` with the type arguments as things stand, if any has a candidate or a default.
    pub fn tentatively(&mut self, ty: Type) -> Type {
        let is_begun = (0..self.slots.len()).any(|it| {
            self.has_candidates(it) || self.graph.default_of(self.slots[it].parameter).is_some()
        });
        if is_begun { self.instantiate(ty, Self::solution) } else { ty }
    }

    /// `ty` with the type arguments as things stand.
    pub fn current(&mut self, ty: Type) -> Type {
        self.instantiate(ty, Self::solution)
    }

    /// Whether `ty` mentions a parameter for which nothing but the wanted result has a candidate.
    pub fn is_undecided(&self, ty: Type) -> bool {
        let is_weak = |it| {
            self.position(it).is_some_and(|it| {
                !self.slots[it].is_fixed && self.slots[it].weakness >= Weakness::WANTED
            })
        };
        self.graph.any_parameter(ty, &mut |it| is_weak(it))
    }

    fn has_candidates(&self, position: usize) -> bool {
        self.slots[position].weakness != Weakness::NONE || self.slots[position].is_fixed
    }

    fn instantiate(
        &mut self,
        ty: Type,
        mut argument: impl FnMut(&mut Self, usize) -> Type,
    ) -> Type {
        let mut known = self.outer.clone();
        for position in 0..self.slots.len() {
            let parameter = self.slots[position].parameter;
            if self.graph.mentions(ty, parameter) {
                known.set(parameter, argument(self, position));
            }
        }
        self.graph.substitute(ty, &known)
    }

    fn solution(&mut self, position: usize) -> Type {
        if let Some(known) = self.slots[position].solution {
            return known;
        }
        let (graph, parameter) = (self.graph, self.slots[position].parameter);
        // A default or a bound may mention this very parameter.
        self.slots[position].solution = Some(self.fallback);
        let (mut best, second) = self.choose(position);
        if best.is_none() && matches!(self.owner, Owner::Function(_)) {
            best = graph
                .default_of(parameter)
                .map(|it| graph.expand(self.instantiate(it, Self::solution)));
        }
        self.slots[position].solution = Some(best.unwrap_or(self.fallback));
        if let Some(bound) = graph.unexpanded_bound(parameter) {
            let bound = graph.expand(self.instantiate(bound, Self::solution));
            let fits = |it: &Type| graph.is_assignable(*it, bound);
            let within = || {
                let is_wanted = self.slots[position].weakness == Weakness::WANTED;
                Some(graph.filter_union(best.filter(|_| is_wanted)?, |it| fits(&it)))
                    .filter(|&it| it != Type::NEVER)
            };
            best = best.filter(fits).or_else(within).or(second.filter(fits)).or(Some(bound));
        }
        *self.slots[position].solution.insert(best.unwrap_or(self.fallback))
    }

    /// The better and the other of what flows into the parameter and what it flows into.
    fn choose(&self, position: usize) -> (Option<Type>, Option<Type>) {
        let (graph, slot) = (self.graph, &self.slots[position]);
        let combines =
            slot.weakness.intersects(Weakness::WANTED | Weakness::KEYS | Weakness::MADE_UP);
        let (lower, upper) = (slot.lower.iter().copied(), slot.upper.iter().copied());
        let all_upper =
            || (!slot.upper.is_empty()).then(|| graph.expand(graph.intersection(upper.clone())));
        let Owner::Function(result) = self.owner else {
            let joined =
                (!slot.lower.is_empty()).then(|| graph.without_subtypes(graph.union(lower)));
            return (joined.or_else(all_upper), None);
        };
        let covariant =
            (!slot.lower.is_empty()).then(|| self.best_lower(position, result, combines));
        let contravariant = match combines {
            true => all_upper(),
            false => upper
                .clone()
                .reduce(|best, next| if graph.is_subtype(next, best) { next } else { best }),
        };
        let is_preferred = |ty: Type| {
            let bounded = self.slots.iter().filter(|it| {
                it.parameter == slot.parameter
                    || graph.unexpanded_bound(it.parameter) == Some(slot.parameter)
            });
            ty != Type::NEVER
                && ty != Type::UNKNOWN
                && upper.clone().any(|it| graph.is_assignable(ty, it))
                && bounded.flat_map(|it| &it.lower).all(|&it| graph.is_assignable(it, ty))
        };
        match (covariant, contravariant) {
            (Some(ty), Some(_)) if !is_preferred(ty) => (contravariant, covariant),
            (None, _) => (contravariant, None),
            _ => (covariant, contravariant),
        }
    }

    fn best_lower(&self, position: usize, result: Type, combines: bool) -> Type {
        let (graph, slot) = (self.graph, &self.slots[position]);
        let is_primitive = |it: Type| {
            graph.is_primitive(it)
                || graph.keyof_operand(it).is_some()
                || graph.is_open(it)
                    && graph
                        .alternatives(graph.base_constraint(it))
                        .any(|it| graph.is_primitive(it))
        };
        let keeps_literals = graph.is_const_parameter(slot.parameter)
            || graph
                .bound(slot.parameter)
                .is_some_and(|it| graph.alternatives(it).any(is_primitive));
        let widens = slot.is_top_level
            && (slot.is_fixed || !graph.is_at_top_level(slot.parameter, result, 0));
        let is_literal = |it: &Type| matches!(graph.kind(*it), TypeKind::Object(object) if object.flags.contains(ObjectFlags::LITERAL));
        let (literals, mut candidates): (Vec<Type>, Vec<Type>) =
            slot.lower.iter().copied().partition(is_literal);
        candidates.extend((!literals.is_empty()).then(|| graph.best_union(literals)));
        for candidate in &mut candidates {
            if keeps_literals {
                *candidate = graph.regular(*candidate);
            } else if widens {
                *candidate = graph.widen(*candidate);
            }
        }
        let best = match candidates[..] {
            [only] => only,
            _ if combines => graph.without_subtypes(graph.union(candidates)),
            // Lists are mostly written out, and then say as little each as object literals do.
            _ if candidates.iter().all(|&it| graph.tuple_elements(it).is_some()) => {
                graph.best_union(candidates)
            }
            _ => graph.common_supertype(&candidates),
        };
        let is_absent = best == Type::NULL || best == Type::UNDEFINED;
        if is_absent && !graph.rules.has(Rules::STRICT_NULL) { Type::UNKNOWN } else { best }
    }
}
