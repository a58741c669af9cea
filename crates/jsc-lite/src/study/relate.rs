//! Asking the checker's relation about two types.

use jsc_diagnostics::with_stack;
use jsc_lower::Cause;
use jsc_types::{Derivation, Position, Reason, Type, es4};
use serde::Serialize;

use super::notation::TypeReader;
use super::{Study, dialect_name, literal, variant_name};
use crate::{DependencyMode, Dialect, Error, Input, Options};

const ES4_PRELUDE: &str = include_str!("es4_prelude.js");

/// The notation and the relation of one dialect, with the types that some files declare.
#[derive(Debug)]
pub struct RuleSet {
    study: Study,
}

/// Whether a value of one type may stand where another is expected.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Judgement {
    /// `closure`, `typescript`, `flow` or `es4`.
    pub rules: String,
    /// The verdict.
    pub holds: bool,
    /// Whether it holds only because an unknown type fits everywhere, or a limit was reached.
    pub rests_on_unknown: bool,
    /// If so, what is known of the reasons.
    pub unknowns: Vec<UnknownSide>,
    /// Under ES4's rules, whether a value can be allocated with the source type.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub source_is_reifiable: Option<bool>,
    /// The same for the target type.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub target_is_reifiable: Option<bool>,
    /// How the checker came to the verdict.
    pub derivation: Step,
}

/// Why one of two related types, or a part of it, is unknown.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct UnknownSide {
    /// `source` or `target`.
    pub side: &'static str,
    /// The [name](crate::lint::Cause::name) of the cause.
    pub cause: &'static str,
    /// What is to blame, as it is written.
    pub text: String,
}

/// One use of a rule, with the steps that it rests on.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Step {
    /// The type of the value.
    pub source: String,
    /// The type that is expected.
    pub target: String,
    /// Which part of the step above this is about, unless it is the whole.
    pub part: Option<String>,
    /// The name of the rule, such as `inheritance` or `missing_property`.
    pub rule: String,
    /// The rule in words.
    pub explanation: String,
    /// Whether the source fits the target.
    pub holds: bool,
    /// The steps that the rule tried, in order.
    pub premises: Vec<Step>,
}

/// The two types that ES4 gives a value.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Es4Value {
    /// The type that it gets when it is made, and keeps.
    pub allocated: String,
    /// The type that its contents have now.
    pub current: String,
    /// Whether a variable of the type that was asked about takes it.
    pub judgement: Option<Judgement>,
}

impl RuleSet {
    /// The rules of `dialect`, with the classes, enums and typedefs of `declarations`. Those are
    /// read in that dialect too, unless they name their own. A syntax error in them is an error.
    pub fn load(
        dialect: Dialect,
        options: &Options,
        declarations: &[Input],
    ) -> Result<Self, Error> {
        let mut options = options.clone();
        options.types.dialect = dialect;
        options.types.relation = None;
        options.detects = false;
        options.dependency_mode = DependencyMode::All;
        // It comes last, so that the user's own `int` or `bool` wins.
        let prelude = if dialect == Dialect::Es4 { ES4_PRELUDE } else { "" };
        let inputs = [declarations, &[Input::text("<prelude>", prelude)]].concat();
        let study = Study::load(&options, &inputs)?;
        match study.faults().first() {
            Some(fault) => Err(Error::new(fault)),
            None => Ok(Self { study }),
        }
    }

    /// Relates two types in this dialect's notation. A faulty type, an unknown name and a name that
    /// several files declare are errors. `a.js#Options` is read with the names of that file.
    pub fn relate(&self, source: &str, target: &str) -> Result<Judgement, Error> {
        self.with_reader(|reader| {
            let is_same_text = source.trim() == target.trim();
            let (source, target) = (reader.read_closely(source)?, reader.read_closely(target)?);
            let mut judgement = self.judge(reader, source.ty, target.ty);
            let sides = [("source", source.unknown), ("target", target.unknown)].into_iter();
            let mut sides: Vec<_> = sides.filter_map(|(side, it)| Some((side, it?))).collect();
            sides.retain(|(_, (cause, _))| *cause != Cause::Unannotated);
            // Two types that differ only in what was not found have become one.
            judgement.rests_on_unknown |= source.ty == target.ty
                && !is_same_text
                && sides.iter().any(|(_, (cause, _))| *cause != Cause::Written);
            if judgement.rests_on_unknown {
                let unknown = |(side, (cause, text)): (_, (Cause, _))| UnknownSide {
                    side,
                    cause: cause.name(),
                    text,
                };
                judgement.unknowns = sides.into_iter().map(unknown).collect();
            }
            Ok(judgement)
        })
    }

    /// The types of an ES4 literal such as `{x: 1} : {x: *}`, and whether it fits `target`. Only
    /// ES4's rules have an answer.
    pub fn value(&self, literal: &str, target: Option<&str>) -> Result<Es4Value, Error> {
        if self.dialect() != Dialect::Es4 {
            return Err(Error::new("only the es4 rules give a value two types"));
        }
        self.with_reader(|reader| {
            let (graph, value) = (reader.graph, literal::read(reader, literal)?);
            let target = target.map(|text| reader.read(text)).transpose()?;
            Ok(Es4Value {
                allocated: reader.spell(value.allocated_type(graph)),
                current: reader.spell(value.current_type(graph)),
                judgement: target.map(|it| self.judge(reader, value.type_seen_by(graph, it), it)),
            })
        })
    }

    fn dialect(&self) -> Dialect {
        self.study.types.dialect
    }

    fn with_reader<R>(&self, work: impl FnOnce(&TypeReader<'_>) -> R) -> R {
        let database = self.study.database();
        work(&TypeReader::new(&self.study, &database.session()))
    }

    fn judge(&self, reader: &TypeReader<'_>, source: Type, target: Type) -> Judgement {
        let derivation = reader.graph.derive(source, target);
        let is_reifiable =
            |ty| (self.dialect() == Dialect::Es4).then(|| es4::is_reifiable(reader.graph, ty));
        Judgement {
            rules: dialect_name(self.dialect()),
            holds: derivation.holds,
            rests_on_unknown: rests_on_unknown(&derivation),
            unknowns: Vec::new(),
            source_is_reifiable: is_reifiable(source),
            target_is_reifiable: is_reifiable(target),
            derivation: step(reader, &derivation),
        }
    }
}

/// Whether a step that `derivation` needs would not hold for every type in place of an unknown one.
fn rests_on_unknown(derivation: &Derivation) -> bool {
    let Derivation { source, target, reason, holds, premises, .. } = derivation;
    *holds
        && match reason {
            Reason::Unknown => *target != Type::ALL && *source != Type::NEVER,
            Reason::Identical => *source == Type::UNKNOWN,
            Reason::TooDeep => true,
            // Any map is a bare `Object`, whose values are unknown only for want of arguments.
            Reason::AnyObject if premises.iter().all(|it| it.target == Type::UNKNOWN) => false,
            _ => with_stack(|| premises.iter().any(rests_on_unknown)),
        }
}

fn step(reader: &TypeReader<'_>, derivation: &Derivation) -> Step {
    Step {
        source: reader.spell(derivation.source),
        target: reader.spell(derivation.target),
        part: (derivation.position != Position::Whole).then(|| derivation.position.to_string()),
        rule: variant_name(derivation.reason),
        explanation: derivation.reason.to_string(),
        holds: derivation.holds,
        premises: with_stack(|| derivation.premises.iter().map(|it| step(reader, it)).collect()),
    }
}
