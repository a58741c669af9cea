//! The steps by which an unknown type got from its origin to where it is seen.

use jsc_diagnostics::Span;
use jsc_lower::{Origin, Route};
use jsc_types::Type;
use rustc_hash::FxHashMap;

use super::{Origins, Question, Subject};

/// One step on the way from an unknown type back to its origin.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Link {
    /// What the unknown passed through.
    pub subject: Subject,
    /// Where that is.
    pub span: Span,
    /// Its type.
    pub ty: Type,
    /// The part of that type which is unknown.
    pub route: Route,
}

/// For each question that has an origin, the one from which it took that.
#[derive(Default)]
pub(super) struct Trails {
    /// Each link with the position of the next, which is always an earlier one.
    links: Vec<(Link, Option<usize>)>,
    positions: FxHashMap<Question, usize>,
    /// The answers that the open questions have had so far.
    heard: Vec<(usize, Origin)>,
}

impl Trails {
    pub(super) fn open(&self) -> usize {
        self.heard.len()
    }

    /// A question that is still open has no link yet, so no trail runs in a circle.
    pub(super) fn recall(&mut self, question: &Question, answer: Option<Origin>) {
        self.heard.extend(self.positions.get(question).copied().zip(answer));
    }

    pub(super) fn close(
        &mut self,
        opened: usize,
        question: &Question,
        (ty, span): (Type, Span),
        answer: Option<Origin>,
    ) {
        let next = self.heard.drain(opened..).find(|it| Some(it.1) == answer).map(|it| it.0);
        if answer.is_some() {
            let (subject, route) = question.clone();
            self.positions.insert(question.clone(), self.links.len());
            self.links.push((Link { subject, span, ty, route }, next));
            self.recall(question, answer);
        }
    }
}

impl Origins<'_, '_> {
    /// Has it remember its steps, for [`Origins::trail`].
    #[must_use]
    pub fn with_trails(self) -> Self {
        Self { trails: Some(Default::default()), ..self }
    }

    /// The origin of the unknown that `route` meets in the type of `subject`. `visit` gets each
    /// step that was remembered, from `subject` on.
    pub fn trail(
        &self,
        subject: Subject,
        route: &Route,
        visit: impl FnMut(&Link),
    ) -> Option<Origin> {
        self.trails.iter().for_each(|it| it.borrow_mut().heard.clear());
        let origin = match subject {
            Subject::Expr(file, id) => self.in_file(file, |tracer| tracer.expr(id, route)),
            Subject::Symbol(id) => self.in_file(id.file(), |tracer| tracer.symbol(id, route)),
        };
        if let Some(trails) = self.trails.as_ref().map(|it| it.borrow()) {
            let first = trails.heard.last().map(|it| it.0);
            let positions = std::iter::successors(first, |&it| trails.links[it].1);
            positions.map(|it| &trails.links[it].0).for_each(visit);
        }
        origin
    }
}
