//! Why code has no type: the trail of one unknown, and the origins that cost a project most.

mod ranking;
mod sources;

use jsc_infer::{Link, Origins, Subject};
use jsc_lower::{Lowering, Route, Step};
use jsc_types::Type;
use serde::Serialize;

pub use self::ranking::{OriginKind, RankedOrigin, Ranking};
pub(super) use self::sources::Source;
use self::sources::Sources;
pub use self::sources::UnknownOrigin;
use super::notation::{abridged, spell};
use super::{Expression, Place, Study};
use crate::Error;

/// How an expression came by an unknown type.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Trail {
    /// What was asked about.
    pub expression: Expression,
    /// Whether its whole type is unknown. If not, the trail is that of a part of the type.
    pub is_unknown: bool,
    /// What the unknown passed through, from the expression back towards the origin.
    pub steps: Vec<TrailStep>,
    /// Where it began. There is none if no part of the type is unknown.
    pub origin: Option<UnknownOrigin>,
}

/// An expression or a declaration that an unknown type passed through.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct TrailStep {
    /// Where it is.
    pub place: Place,
    /// The start of its text.
    pub text: String,
    /// Its type.
    #[serde(rename = "type")]
    pub ty: String,
    /// Which part of that type is unknown, unless all is: ``property `a` of the result``.
    pub part: Option<String>,
}

impl Study {
    /// Follows the unknown in the type that [`Study::type_at`] gives back to its origin.
    pub fn why(&self, path: &str, line: usize, column: usize) -> Result<Trail, Error> {
        let (file, subject, range) = self.subject_at(path, line, column)?;
        let database = self.database();
        let lowering = database.session();
        let types = jsc_infer::check_file(&lowering, file.id, &|_| false);
        let ty = match subject {
            Subject::Expr(_, id) => types.type_of(id),
            Subject::Symbol(id) => lowering.value(id, lowering.rules(file.id)).ty,
        };
        let inferred = |id| (id == file.id).then_some(&types);
        let origins = Origins::new(&lowering, &inferred).with_trails();
        let mut links = Vec::new();
        let origin = origins.trail(subject, &Route::inside(), |link| links.push(link.clone()));
        let source = origin.map(|it| Sources::new(self.program()).of(it, || links.clone()));
        let is_own = |link: &&Link| !self.program().is_built_in(link.span.file);
        Ok(Trail {
            expression: self.expression(&lowering, file, range, ty),
            is_unknown: ty == Type::UNKNOWN,
            steps: links.iter().filter(is_own).map(|it| self.step(&lowering, it)).collect(),
            origin: self.describe_sources(source.as_slice()).pop(),
        })
    }

    fn step(&self, lowering: &Lowering<'_>, link: &Link) -> TrailStep {
        let file = self.program().file(link.span.file);
        let parts = link.route.steps().iter().rev().map(|step| match step {
            Step::Property(name) => format!("property `{name}`"),
            Step::Result => "the result".to_owned(),
            Step::Parameter(position) => format!("parameter {}", position + 1),
            Step::Inside => "a part".to_owned(),
        });
        TrailStep {
            place: self.place(link.span),
            text: abridged(file.text(link.span.range)),
            ty: spell(lowering.graph(file.id), self.dialect_of(file), link.ty),
            part: (!link.route.is_empty()).then(|| parts.collect::<Vec<_>>().join(" of ")),
        }
    }
}
