//! One program under several rule sets.
//!
//! The program is read and linked as its flags say, and all its code is then inferred under each
//! rule set in turn. So the rules of typing and the built-ins differ, and the modules do not.

mod deciding;
mod meanings;

use std::cmp::Reverse;

use indexmap::IndexMap;
use jsc_hir::File;
use jsc_infer::Subject;
use jsc_lower::{Database, Route, Step};
use jsc_types::Rules;
use serde::Serialize;

pub use self::meanings::{AnnotationGroup, Meaning, Spelled};
use super::analysis::Analysis;
use super::notation::{abridged, spell};
use super::relations::{Relation, Role, Verdict, relations};
use super::{Place, Study, dialect_name};
use crate::{Dialect, Error};

/// These decide where a fault is reported, and would hide verdicts.
const RULES_OF_REPORTING: Rules =
    Rules::ONE_FAULT_PER_CALL.union(Rules::MISMATCHES_POINT_INTO_LITERALS);

/// Where some rule sets disagree about one program. Groups have the largest first.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Comparison {
    /// How many assignments, arguments and results the program has.
    pub relations: usize,
    /// What each rule set says of them.
    pub verdicts: Vec<VerdictCounts>,
    /// Those that one rule set rejects and another does not.
    pub disagreements: Vec<DisagreementGroup>,
    /// How many more one rule set rejects, where under another the checker gave up on a type.
    pub undecided: usize,
    /// The written types that mean different things.
    pub annotations: Vec<AnnotationGroup>,
}

/// How often one rule set gives each verdict.
#[derive(Clone, Debug, Default, Serialize)]
#[non_exhaustive]
pub struct VerdictCounts {
    /// `closure`, `typescript`, `flow` or `es4`.
    pub rules: String,
    /// The value fits.
    pub yes: usize,
    /// It does not.
    pub no: usize,
    /// It fits because one of the two types is unknown.
    pub unknown: usize,
    /// No type is required.
    pub unchecked: usize,
}

/// The disagreements that have the same sides and the same reason.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct DisagreementGroup {
    /// The rule sets that say `no`.
    pub rejected_by: Vec<String>,
    /// The others.
    pub accepted_by: Vec<String>,
    /// The first that rejects would accept if it had these as the first that accepts has them.
    /// There are none where it takes the other's built-ins.
    pub deciding_rules: Vec<DecidingRule>,
    /// How many there are.
    pub count: usize,
    /// Some of them, evenly spread over the inputs.
    pub examples: Vec<Disagreement>,
}

/// A named rule in which rule sets differ.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct DecidingRule {
    /// Its name, as a [`RuleSwitch`](super::RuleSwitch) takes it.
    pub name: &'static str,
    /// What it says.
    pub statement: &'static str,
    /// Which of the compared rule sets have it.
    pub dialects: Vec<String>,
}

/// A value about which rule sets disagree.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Disagreement {
    /// Where it is.
    pub place: Place,
    /// The start of its text.
    pub text: String,
    /// `assignment`, `argument` or `result`.
    pub kind: &'static str,
    /// What each rule set makes of it.
    pub opinions: Vec<Opinion>,
}

/// One rule set's view of a value and its place, in its own notation.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Opinion {
    /// `closure`, `typescript`, `flow` or `es4`.
    pub rules: String,
    /// `yes`, `no`, `unknown` or `unchecked`, as in [`VerdictCounts`].
    pub verdict: &'static str,
    /// The type of the value.
    pub source: String,
    /// The type that is required, if any is.
    pub target: Option<String>,
}

/// One of the rule sets, with the program as it sees it.
struct Side<'a> {
    dialect: Dialect,
    rules: Rules,
    analysis: Analysis<'a>,
}

/// A relation, and the position of its file among the code.
type Case = (usize, Relation);

impl Study {
    /// Compares two or more rule sets, with at most `examples` for each group.
    pub fn compare(&self, dialects: &[Dialect], examples: usize) -> Result<Comparison, Error> {
        let is_repeated = |at: usize| dialects[..at].contains(&dialects[at]);
        if dialects.len() < 2 || (0..dialects.len()).any(is_repeated) {
            return Err(Error::new("a comparison needs two or more rule sets, each named once"));
        }
        let rules = |dialect| self.types.rules(dialect) - RULES_OF_REPORTING;
        let lacking = dialects.iter().find(|&&it| !self.has_built_ins_of(it));
        let other = lacking.map(|&it| self.with_built_ins_of(it)).transpose()?;
        let study = |it| other.as_ref().filter(|_| !self.has_built_ins_of(it)).unwrap_or(self);
        let databases = dialects.iter().map(|&it| study(it).database_under(rules(it)));
        let databases: Vec<_> = databases.collect();
        let sides = dialects.iter().zip(&databases).map(|(&dialect, database)| Side {
            dialect,
            rules: rules(dialect),
            analysis: Analysis::new(study(dialect), database),
        });
        let sides: Vec<Side<'_>> = sides.collect();
        let files: Vec<&File> = self.code().collect();
        let relations: Vec<_> = files.iter().map(|file| relations(file)).collect();
        let (splits, undecided) = split_verdicts(&sides, &files, &relations);

        let mut disagreements = Vec::new();
        for (rejects, cases) in splits {
            let on = |rejecting: bool| {
                sides.iter().zip(&rejects).filter(move |it| *it.1 == rejecting).map(|it| it.0)
            };
            let names = |rejecting| on(rejecting).map(|it| dialect_name(it.dialect)).collect();
            let Some((strict, lenient)) = on(true).zip(on(false)).next() else { continue };
            for (rules, cases) in deciding::group(strict, lenient, cases) {
                let example =
                    |&(file, relation): &Case| self.example(&sides, files[file], relation);
                disagreements.push(DisagreementGroup {
                    rejected_by: names(true),
                    accepted_by: names(false),
                    deciding_rules: describe(rules, &sides),
                    count: cases.len(),
                    examples: spread(&cases, examples).map(example).collect(),
                });
            }
        }
        disagreements.sort_by_key(|it| Reverse(it.count));
        Ok(Comparison {
            relations: relations.iter().map(Vec::len).sum(),
            verdicts: sides.iter().map(|side| side.count_verdicts(&relations)).collect(),
            disagreements,
            undecided,
            annotations: meanings::group(&sides, examples),
        })
    }

    /// TypeScript's rules have a library of their own, and all others share the externs.
    fn has_built_ins_of(&self, dialect: Dialect) -> bool {
        let array = self.program().built_in_file("Array").map(|it| self.program().file(it));
        array.is_some_and(|it| it.outline().is_some()) == (dialect == Dialect::TypeScript)
    }

    /// The same files with the same ids, so that a relation means the same in both studies.
    fn with_built_ins_of(&self, dialect: Dialect) -> Result<Self, Error> {
        let mut options = self.source.0.clone();
        options.types.built_ins = Some(dialect);
        let other = Self::load(&options, &self.source.1)?;
        let is_same = other
            .code()
            .map(|it| (it.id, &it.source.text))
            .eq(self.code().map(|it| (it.id, &it.source.text)));
        if is_same { Ok(other) } else { Err(Error::new("an input changed while it was compared")) }
    }

    /// Declaration files keep their own rules, as the built-ins do.
    fn database_under(&self, rules: Rules) -> Database<'_> {
        self.database().with_rules(rules, is_compared)
    }

    fn example(&self, sides: &[Side<'_>], file: &File, relation: Relation) -> Disagreement {
        let opinion = |side: &Side<'_>| {
            let (lowering, types) =
                (side.analysis.database.session(), side.analysis.types(file.id)?);
            let (graph, (source, target)) = (lowering.graph(file.id), relation.types(types));
            Some(Opinion {
                rules: dialect_name(side.dialect),
                verdict: relation.verdict(graph, types).name(),
                source: spell(graph, side.dialect, source),
                target: target.map(|it| spell(graph, side.dialect, it)),
            })
        };
        let range = file[relation.value].range;
        Disagreement {
            place: self.place(file.span(range)),
            text: abridged(file.text(range)),
            kind: relation.kind(),
            opinions: sides.iter().filter_map(opinion).collect(),
        }
    }
}

fn is_compared(file: &File) -> bool {
    file.outline().is_none()
}

/// The disagreements by which of `sides` reject, and how many were set aside as undecided.
fn split_verdicts(
    sides: &[Side<'_>],
    files: &[&File],
    relations: &[Vec<Relation>],
) -> (IndexMap<Vec<bool>, Vec<Case>>, usize) {
    let (mut splits, mut undecided) = (IndexMap::<_, Vec<Case>>::new(), 0);
    for (position, (file, relations)) in files.iter().zip(relations).enumerate() {
        let mut disputed = relations.clone();
        disputed.retain(|&relation| {
            let rejecting = sides.iter().filter(|side| side.rejects(file, relation)).count();
            (1..sides.len()).contains(&rejecting)
        });
        undecided += disputed.len();
        sides.iter().for_each(|side| side.drop_given_up(file, &mut disputed));
        undecided -= disputed.len();
        for relation in disputed {
            let rejects = sides.iter().map(|side| side.rejects(file, relation)).collect();
            splits.entry(rejects).or_default().push((position, relation));
        }
    }
    (splits, undecided)
}

impl Side<'_> {
    fn rejects(&self, file: &File, relation: Relation) -> bool {
        self.analysis.types(file.id).is_some_and(|types| relation.is_rejected(types))
    }

    /// Drops those of `relations` that it may accept only because the checker gave up on a type.
    fn drop_given_up(&self, file: &File, relations: &mut Vec<Relation>) {
        let lowering = self.analysis.database.session();
        self.analysis.with_origins(&lowering, |origins| {
            let is_given_up = |expr, route: Route| {
                let origin = origins.trail(Subject::Expr(file.id, expr), &route, |_| {});
                origin.is_some_and(|it| it.cause.is_given_up())
            };
            relations.retain(|&relation| {
                let is_place_hidden = || match relation.role {
                    Role::Assignment(Some(target)) => is_given_up(target, Route::inside()),
                    Role::Argument(callee, position) => {
                        is_given_up(callee, Route::inside().after(Step::Parameter(position)))
                    }
                    _ => false,
                };
                self.rejects(file, relation)
                    || !(is_given_up(relation.value, Route::inside()) || is_place_hidden())
            });
        });
    }

    fn count_verdicts(&self, relations: &[Vec<Relation>]) -> VerdictCounts {
        let lowering = self.analysis.database.session();
        let mut counts = VerdictCounts { rules: dialect_name(self.dialect), ..Default::default() };
        for (file, relations) in self.analysis.study.code().zip(relations) {
            let Some(types) = self.analysis.types(file.id) else { continue };
            for relation in relations {
                match relation.verdict(lowering.graph(file.id), types) {
                    Verdict::Yes => counts.yes += 1,
                    Verdict::No => counts.no += 1,
                    Verdict::Unknown => counts.unknown += 1,
                    Verdict::Unchecked => counts.unchecked += 1,
                }
            }
        }
        counts
    }
}

/// Each rule that only one of the two has, in the order of the table.
fn differences(left: Rules, right: Rules) -> Vec<Rules> {
    (left ^ right).described().map(|it| it.0).collect()
}

/// `rules`, with each of `flips` the other way.
fn flipped(rules: Rules, flips: &[Rules]) -> Rules {
    flips.iter().fold(rules, |rules, &flip| rules ^ flip)
}

fn describe(rules: Rules, sides: &[Side<'_>]) -> Vec<DecidingRule> {
    let deciding = |(rule, name, statement)| {
        let having = sides.iter().filter(|side| side.rules.has(rule));
        DecidingRule {
            name,
            statement,
            dialects: having.map(|it| dialect_name(it.dialect)).collect(),
        }
    };
    rules.described().map(deciding).collect()
}

/// At most `count` of `items`, at even distances.
fn spread<T>(items: &[T], count: usize) -> impl Iterator<Item = &T> {
    let count = count.min(items.len());
    (0..count).map(move |taken| &items[taken * items.len() / count])
}
