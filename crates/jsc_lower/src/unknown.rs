//! Why a type is unknown, and where that began.
//!
//! The reason is kept beside the type, not in it. So `Array<?>` stays one type whatever hid its
//! elements, no verdict can depend on a cause, and a run pays only for the reasons that it asks for.

use jsc_diagnostics::{Name, Span};
use jsc_types::{Graph, Type};
use smallvec::SmallVec;

/// Why a type is unknown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Cause {
    /// An annotation says so, as `?` and `any` do.
    Written,
    /// Nothing says what it is.
    Unannotated,
    /// A name, a property or a module was not found, or was not read.
    Unresolved,
    /// The checker does not model the form that gives it.
    Unmodelled,
    /// It depends on itself.
    Cycle,
    /// Working it out passed one of the checker's limits.
    Limit,
}

impl Cause {
    /// Whether the checker gave up, so that neither the code nor the set-up is to blame.
    pub fn is_given_up(self) -> bool {
        matches!(self, Self::Unmodelled | Self::Cycle | Self::Limit)
    }

    /// Its name in output.
    pub fn name(self) -> &'static str {
        match self {
            Self::Written => "written",
            Self::Unannotated => "unannotated",
            Self::Unresolved => "unresolved",
            Self::Unmodelled => "unmodelled",
            Self::Cycle => "cycle",
            Self::Limit => "limit",
        }
    }

    /// This cause, arising at `span`.
    pub fn at(self, span: Span) -> Origin {
        Origin { cause: self, span }
    }
}

/// Where an unknown type arose, and why. What is derived from it has the same origin.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Origin {
    /// Why.
    pub cause: Cause,
    /// The annotation, declaration or expression.
    pub span: Span,
}

/// One step from a type to a part of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Step {
    /// To a property.
    Property(Name),
    /// To the result of a call.
    Result,
    /// To the parameter at this position.
    Parameter(u32),
    /// To any part, at any depth, such as an element or a type argument.
    Inside,
}

/// The way from a type to the part of it that is asked about. The empty route is the whole.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct Route {
    steps: SmallVec<[Step; 2]>,
    /// By how many levels [`Step::Inside`] looks less deep than it could.
    shortfall: u8,
}

impl Route {
    /// A longer route ends in [`Step::Inside`], so that a recursive type has only so many.
    const LONGEST: usize = 6;
    /// How far [`Step::Inside`] looks.
    const DEEPEST: u8 = 4;

    /// The route to any part.
    pub fn inside() -> Self {
        Self::default().after(Step::Inside)
    }

    /// Whether it asks about the whole.
    pub fn is_empty(&self) -> bool {
        self.steps.is_empty()
    }

    /// `step`, and then this route.
    #[must_use]
    pub fn after(&self, step: Step) -> Self {
        let mut steps = if step == Step::Inside { SmallVec::new() } else { self.steps.clone() };
        if steps.len() == Self::LONGEST {
            steps.truncate(Self::LONGEST - 2);
            steps.push(Step::Inside);
        }
        steps.insert(0, step);
        Self { steps, shortfall: self.shortfall }
    }

    /// Its steps, from the whole inwards.
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// What is left of it after one step, after two, and so on, as long as that names a part.
    pub fn tails(&self) -> impl Iterator<Item = Self> {
        let next = |route: &Self| {
            let (_, rest) = route.split()?;
            rest.steps.first().is_some_and(|it| *it != Step::Inside).then_some(rest)
        };
        std::iter::successors(next(self), next)
    }

    /// Its first step and the rest.
    pub fn split(&self) -> Option<(Step, Self)> {
        let (&first, rest) = self.steps.split_first()?;
        let rest = if first == Step::Inside { &self.steps } else { rest };
        Some((first, Self { steps: rest.into(), shortfall: self.shortfall }))
    }

    /// What is left of it behind `step`, if it may go that way.
    pub fn behind(&self, step: Step) -> Option<Self> {
        self.split().filter(|it| it.0 == step || it.0 == Step::Inside).map(|it| it.1)
    }

    /// This route, if it meets an unknown in `ty`, but looking no deeper than it must for that.
    /// So the elements of an `Array<?>` are not blamed on what lies deep in another type.
    pub fn focused_on(&self, graph: Graph<'_>, ty: Type) -> Option<Self> {
        let with = |shortfall| Self { steps: self.steps.clone(), shortfall };
        if self.steps.last() != Some(&Step::Inside) {
            return self.meets_unknown(graph, ty).then(|| with(0));
        }
        let meets = |&shortfall: &u8| with(shortfall).meets_unknown(graph, ty);
        (self.shortfall..Self::DEEPEST).take_while(meets).last().map(with)
    }

    /// Whether the part of `ty` that it leads to, or one on the way there, is unknown.
    pub fn meets_unknown(&self, graph: Graph<'_>, ty: Type) -> bool {
        let ty = graph.expand(ty);
        let Some((step, rest)) = self.split().filter(|_| ty != Type::UNKNOWN) else {
            return ty == Type::UNKNOWN;
        };
        let meets = |part: Type| rest.meets_unknown(graph, part);
        graph.alternatives(ty).any(|it| match step {
            Step::Property(name) => match graph.member(it, name) {
                Some(member) => meets(member.ty),
                None => graph.indexers(it).iter().any(|indexer| meets(indexer.1)),
            },
            Step::Result => graph.signatures(it).iter().any(|it| meets(it.returns)),
            Step::Parameter(position) => (graph.signatures(it).iter())
                .any(|it| it.param(position as usize).is_some_and(|param| meets(param.ty))),
            Step::Inside => holds_unknown(graph, it, Self::DEEPEST - self.shortfall),
        })
    }
}

fn holds_unknown(graph: Graph<'_>, ty: Type, depth: u8) -> bool {
    let ty = graph.expand(ty);
    let mut holds = ty == Type::UNKNOWN;
    if depth > 0 {
        graph.kind(ty).for_each_child(|it| holds = holds || holds_unknown(graph, it, depth - 1));
    }
    holds
}
