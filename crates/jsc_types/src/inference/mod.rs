//! Inferring type arguments: candidates are collected for each type parameter, and it is fixed as
//! late as possible, so that callbacks get their context from all that comes before them.

mod computed;
mod solve;
mod structure;

use jsc_diagnostics::with_stack;
use rustc_hash::FxHashSet;

use crate::{
    Computation, Deferred, Graph, Operator, Rules, Signature, Substitution, Type, TypeKind,
};

/// How deep into two types candidates are looked for.
const DEPTH_LIMIT: usize = 40;

bitflags::bitflags! {
    /// What makes a candidate weak. Only those with the smallest number count.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
    struct Weakness: u8 {
        /// It is what is left for a bare parameter in a union.
        const LEFT_OVER = 1;
        /// It is the inverse of a mapped type.
        const REVERSED = 1 << 1;
        /// It is the inverse of a mapped type, with parts that are pending.
        const INCOMPLETE = 1 << 2;
        /// It is the keys of the source.
        const KEYS = 1 << 3;
        /// It may stand for either branch of a conditional type.
        const BRANCH = 1 << 4;
        /// It comes from what is wanted of the result.
        const WANTED = 1 << 5;
        /// It is an object made up to have some key.
        const MADE_UP = 1 << 6;
        /// There is no candidate at all.
        const NONE = 1 << 7;
    }
}

/// What is known of one type parameter.
#[derive(Clone, Debug)]
struct Slot {
    parameter: Type,
    /// The types that flow into it.
    lower: Vec<Type>,
    /// The types that it flows into, such as those that a callback accepts.
    upper: Vec<Type>,
    weakness: Weakness,
    /// Whether each candidate stood for it alone, and not for a part of a larger type.
    is_top_level: bool,
    is_fixed: bool,
    solution: Option<Type>,
    /// How many arguments it takes, if it is the type of a rest parameter.
    arity: Option<usize>,
}

/// What the parameters are those of, which decides how candidates are combined.
#[derive(Clone, Copy, Debug)]
enum Owner {
    /// A conditional type. Candidates make a union.
    Pattern,
    /// A function with this result. The best candidate is taken.
    Function(Type),
}

/// The inference of the type arguments of one call, or of one `extends`.
#[derive(Clone)]
pub struct Inference<'a> {
    graph: Graph<'a>,
    slots: Vec<Slot>,
    owner: Owner,
    /// What stands for other parameters in the bounds of these.
    outer: Substitution,
    /// The argument for a parameter of which nothing is known.
    fallback: Type,
    walk: Walk,
}

/// The state of matching one source with one target.
#[derive(Clone, Default)]
struct Walk {
    root: Option<Type>,
    weakness: Weakness,
    /// The least weakness of a candidate since this was last cleared.
    best: Option<Weakness>,
    is_contravariant: bool,
    is_bivariant: bool,
    seen: FxHashSet<(Type, Type, bool)>,
    open: Vec<(Type, Type)>,
}

impl<'a> Inference<'a> {
    fn new(graph: Graph<'a>, parameters: &[Type], owner: Owner) -> Self {
        let slot = |&parameter: &Type| Slot {
            parameter,
            lower: Vec::new(),
            upper: Vec::new(),
            weakness: Weakness::NONE,
            is_top_level: true,
            is_fixed: false,
            solution: None,
            arity: None,
        };
        let graph =
            Graph { rules: graph.rules - Rules::OVERLAP_SUFFICES - Rules::SUBTYPES_ONLY, ..graph };
        let slots = parameters.iter().map(slot).collect();
        Self {
            graph,
            slots,
            owner,
            outer: Substitution::default(),
            fallback: Type::ALL,
            walk: Walk::default(),
        }
    }

    pub(crate) fn for_pattern(graph: Graph<'a>, parameters: &[Type], outer: Substitution) -> Self {
        Self { outer, ..Self::new(graph, parameters, Owner::Pattern) }
    }

    pub(crate) fn for_signature(graph: Graph<'a>, signature: &Signature) -> Self {
        let guarded = signature.predicate.and_then(|it| it.ty);
        let result = guarded.or(signature.constructs).unwrap_or(signature.returns);
        Self::new(graph, &signature.type_parameters, Owner::Function(result))
    }

    /// Starts with nothing known about the type arguments of a call of `signature`.
    pub fn for_call(graph: Graph<'a>, signature: &Signature) -> Self {
        Self { fallback: Type::UNKNOWN, ..Self::for_signature(graph, signature) }
    }

    /// Whether `ty` is one of the parameters whose arguments are sought.
    pub fn seeks(&self, ty: Type) -> bool {
        self.position(ty).is_some()
    }

    /// Notes that the parameter `list` is the type of `count` arguments.
    pub fn imply_arity(&mut self, list: Type, count: usize) {
        if let Some(position) = self.position(list) {
            self.slots[position].arity = Some(count);
        }
    }

    /// Learns from a value of type `source` standing where `target` is expected.
    pub fn infer(&mut self, source: Type, target: Type) {
        self.start(source, target, Weakness::empty());
    }

    /// Learns from a result of type `target` being wanted as a `source`.
    pub fn infer_from_result(&mut self, source: Type, target: Type) {
        self.start(source, target, Weakness::WANTED);
    }

    /// Learns from `target` being called with what `source` takes.
    pub fn infer_from_params(&mut self, source: &Signature, target: &Signature) {
        for (source, target) in self.parameter_pairs(source, target) {
            self.infer(source, target);
        }
    }

    fn start(&mut self, source: Type, target: Type, weakness: Weakness) {
        if target.is_generic() && !self.slots.is_empty() {
            self.walk = Walk { root: Some(target), weakness, ..Walk::default() };
            self.visit(source, target);
        }
    }

    fn position(&self, ty: Type) -> Option<usize> {
        self.slots.iter().position(|it| it.parameter == ty)
    }

    fn is_mentioned(&self, ty: Type) -> bool {
        self.graph.any_parameter(ty, &mut |it| self.seeks(it))
    }

    fn weakly(&mut self, weakness: Weakness, work: impl FnOnce(&mut Self)) {
        let outer = self.walk.weakness;
        self.walk.weakness |= weakness;
        work(self);
        self.walk.weakness = outer;
    }

    fn visit_reversed(&mut self, source: Type, target: Type) {
        self.walk.is_contravariant ^= true;
        self.visit(source, target);
        self.walk.is_contravariant ^= true;
    }

    fn visit(&mut self, source: Type, target: Type) {
        if source == Type::PENDING
            || !self.is_mentioned(target)
            || self.walk.open.len() >= DEPTH_LIMIT
        {
            return;
        }
        let graph = self.graph;
        match (graph.kind(source), graph.kind(target)) {
            (_, TypeKind::Computed(Computation::NoInfer, _)) => return,
            // Two uses of one alias agree where their arguments do.
            (TypeKind::Deferred(a @ Deferred::Alias(_), own), TypeKind::Deferred(b, wanted))
                if a == b =>
            {
                return self.visit_each(own, wanted);
            }
            _ => {}
        }
        let (source, target) = (graph.expand(source), graph.expand(target));
        if let Some(position) = self.position(target) {
            return self.add_candidate(position, source);
        }
        let walk = &mut self.walk;
        let is_growing = || {
            graph.is_growing(source, walk.open.iter().map(|it| it.0))
                && graph.is_growing(target, walk.open.iter().map(|it| it.1))
        };
        let is_structured = graph.is_object(target);
        if is_growing()
            || walk.open.contains(&(source, target))
            || is_structured && !walk.seen.insert((source, target, walk.is_contravariant))
        {
            return;
        }
        walk.open.push((source, target));
        with_stack(|| self.visit_form(source, target));
        self.walk.open.pop();
    }

    fn visit_each(&mut self, sources: &[Type], targets: &[Type]) {
        sources.iter().zip(targets).for_each(|(&source, &target)| self.visit(source, target));
    }

    fn add_candidate(&mut self, position: usize, candidate: Type) {
        let (graph, walk) = (self.graph, &mut self.walk);
        if graph.mentions(candidate, Type::PENDING) && !walk.weakness.contains(Weakness::INCOMPLETE)
        {
            return;
        }
        walk.best = Some(walk.best.map_or(walk.weakness, |it| it.min(walk.weakness)));
        let slot = &mut self.slots[position];
        if slot.is_fixed || walk.weakness > slot.weakness {
            return;
        }
        if walk.weakness < slot.weakness {
            (slot.lower, slot.upper, slot.is_top_level, slot.weakness) =
                (Vec::new(), Vec::new(), true, walk.weakness);
        }
        let list = if walk.is_contravariant && !walk.is_bivariant {
            &mut slot.upper
        } else {
            &mut slot.lower
        };
        if !list.contains(&candidate) {
            list.push(candidate);
        }
        slot.is_top_level &= walk.weakness.contains(Weakness::WANTED)
            || walk.root.is_some_and(|it| graph.is_at_top_level(slot.parameter, it, 0));
        self.slots.iter_mut().filter(|it| !it.is_fixed).for_each(|it| it.solution = None);
    }

    fn visit_form(&mut self, source: Type, target: Type) {
        let graph = self.graph;
        match (graph.kind(source), graph.kind(target)) {
            (_, TypeKind::Computed(Computation::NoInfer, _)) => {}
            (_, TypeKind::Operator(Operator::Awaited, operands)) => self.visit(source, operands[0]),
            (_, TypeKind::Union(members)) => self.visit_union(source, members),
            (_, TypeKind::Intersection(parts)) => {
                let own = if let TypeKind::Intersection(own) = graph.kind(source) {
                    &own[..]
                } else {
                    &[]
                };
                let rest = graph.intersection(own.iter().copied().filter(|it| !parts.contains(it)));
                let source = if own.is_empty() || rest == Type::ALL { source } else { rest };
                parts.iter().for_each(|&part| self.visit(source, part));
            }
            (
                TypeKind::Operator(Operator::Keyof, own),
                TypeKind::Operator(Operator::Keyof, wanted),
            ) => self.visit_reversed(own[0], wanted[0]),
            (
                TypeKind::Operator(Operator::Indexed, own),
                TypeKind::Operator(Operator::Indexed, wanted),
            ) => self.visit_each(own, wanted),
            (_, TypeKind::Operator(Operator::Keyof, wanted)) => self.visit_keys(source, wanted[0]),
            (_, TypeKind::Operator(..)) if graph.simplify(target) != target => {
                self.visit(source, graph.simplify(target))
            }
            (_, TypeKind::Computed(Computation::Conditional(_), _)) => {
                self.visit_conditional(source, target)
            }
            (TypeKind::Union(members), _) => members.iter().for_each(|&it| self.visit(it, target)),
            (_, TypeKind::Computed(computation, operands)) => {
                self.visit_computed(source, target, computation, operands)
            }
            (_, TypeKind::Operator(..)) => {}
            // Whatever is asked of an unknown value is unknown.
            (TypeKind::Unknown, kind) if matches!(self.owner, Owner::Function(_)) => self
                .weakly(Weakness::LEFT_OVER, |this| {
                    kind.for_each_child(|it| this.visit(source, it))
                }),
            _ if graph.is_open(source) && graph.base_constraint(source) != source => {
                self.visit(graph.base_constraint(source), target)
            }
            _ => self.visit_object(source, target),
        }
    }

    fn visit_union(&mut self, source: Type, members: &[Type]) {
        let graph = self.graph;
        let (mut sources, mut targets): (Vec<Type>, Vec<Type>) =
            (graph.alternatives(source).collect(), members.to_vec());
        let is_same = |own: Type, wanted: Type| {
            own == wanted
                || graph.is_unit(own) && (graph.regular(own) == wanted || graph.base(own) == wanted)
        };
        let is_alike = |own: Type, wanted: Type| {
            graph.class_of(own).is_some_and(|it| graph.class_of(wanted) == Some(it))
        };
        for matches in [&is_same as &dyn Fn(Type, Type) -> bool, &is_alike] {
            let pairs =
                targets.iter().flat_map(|&wanted| sources.iter().map(move |&own| (own, wanted)));
            let pairs: Vec<(Type, Type)> =
                pairs.filter(|&(own, wanted)| matches(own, wanted)).collect();
            pairs.iter().for_each(|&(own, wanted)| self.visit(own, wanted));
            sources.retain(|own| !pairs.iter().any(|it| it.0 == *own));
            targets.retain(|wanted| !pairs.iter().any(|it| it.1 == *wanted));
        }
        match sources.is_empty() {
            true => {
                self.weakly(Weakness::LEFT_OVER, |this| this.visit_alternatives(source, &targets))
            }
            false => self.visit_alternatives(graph.union(sources), &targets),
        }
    }

    /// Matches `source` with each of `targets`, and gives a bare parameter what fits no other.
    fn visit_alternatives(&mut self, source: Type, targets: &[Type]) {
        let graph = self.graph;
        let (bare, shaped): (Vec<Type>, Vec<Type>) =
            targets.iter().partition(|&&it| self.seeks(it));
        let mut unmatched = Vec::new();
        for own in graph.alternatives(source) {
            let outer = self.walk.best.take();
            shaped.iter().for_each(|&wanted| self.visit(own, wanted));
            if self.walk.best != Some(self.walk.weakness) {
                unmatched.push(own);
            }
            self.walk.best = outer.into_iter().chain(self.walk.best).min();
        }
        match bare[..] {
            [only] if !unmatched.is_empty() || shaped.is_empty() => {
                self.visit(graph.union(unmatched), only)
            }
            _ => self.weakly(Weakness::LEFT_OVER, |this| {
                bare.iter().for_each(|&it| this.visit(source, it))
            }),
        }
    }
}

impl Graph<'_> {
    /// Whether `parameter` is `ty`, or one of the alternatives, parts or branches of that.
    fn is_at_top_level(self, parameter: Type, ty: Type, depth: usize) -> bool {
        let is_inner = |it: Type| self.is_at_top_level(parameter, it, depth + 1);
        let ty = if matches!(self.kind(ty), TypeKind::Deferred(Deferred::Alias(_), _)) {
            self.expand(ty)
        } else {
            ty
        };
        ty == parameter
            || depth < 3
                && match self.kind(ty) {
                    TypeKind::Union(parts) | TypeKind::Intersection(parts) => {
                        parts.iter().any(|&it| is_inner(it))
                    }
                    TypeKind::Deferred(..) => is_inner(self.expand(ty)),
                    TypeKind::Operator(Operator::Awaited, operands) => is_inner(operands[0]),
                    _ => self
                        .as_conditional(ty)
                        .is_some_and(|it| is_inner(it.then) || is_inner(it.otherwise)),
                }
    }
}
