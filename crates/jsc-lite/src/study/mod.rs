//! Tools for studying types: the library behind `relate`, `why`, `compare`, `export` and their kin.
//!
//! A [`RuleSet`] says whether one type is compatible with another, and why:
//!
//! ```
//! use jsc_lite::study::RuleSet;
//! use jsc_lite::{Dialect, Input, Options};
//!
//! let classes = [Input::text("pets.js", "class Pet {} class Cat extends Pet {}")];
//! let es4 = RuleSet::load(Dialect::Es4, &Options::default(), &classes)?;
//! assert!(!es4.relate("[Cat]", "[Pet]")?.holds);
//! assert!(es4.relate("[Cat]", "like [Pet]")?.holds);
//! # Ok::<(), jsc_lite::Error>(())
//! ```
//!
//! A [`Study`] answers questions about a whole program:
//!
//! ```
//! use jsc_lite::study::Study;
//! use jsc_lite::{Input, Options};
//!
//! let inputs = [Input::text("main.js", "/** @type {!Shape} */ let shape;\n'a'.length;")];
//! let study = Study::load(&Options::default(), &inputs)?;
//! assert_eq!(study.census().unresolved[0].name, "Shape");
//! assert_eq!(study.type_at("main.js", 2, 5)?.ty, "number");
//! # Ok::<(), jsc_lite::Error>(())
//! ```
//!
//! [`Study::why`] and [`Study::rank_origins`] say why code has no type, [`Study::compare`] where
//! rule sets disagree, and [`Study::export`] and [`Study::page`] give all the data. A
//! [`RuleSwitch`] flips one of the [`rules`].
//!
//! Every answer is plain data that serializes to the JSON of its command.

mod analysis;
mod census;
mod compare;
mod export;
mod expression;
mod graph;
mod inventory;
mod literal;
mod notation;
mod page;
mod relate;
mod relations;
mod rules;
mod syntax;
mod why;

use std::fmt;

use jsc_diagnostics::Span;
use jsc_hir::{File, Program};
use jsc_infer::Inference;
use jsc_lint::{INTERNAL_ERROR, READ_ERROR, Settings};
use jsc_lower::Database;
use serde::Serialize;

pub use self::census::{Census, Count, FileCensus, GivenUp, MapKey};
pub use self::compare::{
    AnnotationGroup, Comparison, DecidingRule, Disagreement, DisagreementGroup, Meaning, Opinion,
    Spelled, VerdictCounts,
};
pub use self::export::{Cell, Column, ColumnType, Row, SCHEMA_VERSION, Table, export_failure};
pub use self::expression::Expression;
pub use self::graph::{Annotation, Declaration, Edge, GraphLimits, TypeGraph, TypeNode};
pub(crate) use self::page::is_page;
pub use self::relate::{Es4Value, Judgement, RuleSet, Step, UnknownSide};
pub use self::rules::{NamedRule, RuleSwitch, rules};
pub use self::syntax::{SyntaxElement, SyntaxTree};
pub use self::why::{OriginKind, RankedOrigin, Ranking, Trail, TrailStep, UnknownOrigin};
use crate::{Checker, Dialect, Error, Input, Level, Options, Report, TypeOptions};

/// The version of the JSON that the answers serialize to. New fields do not change it.
pub const JSON_VERSION: u32 = 1;

/// Every rule set.
pub(crate) const DIALECTS: [Dialect; 4] =
    [Dialect::Closure, Dialect::TypeScript, Dialect::Flow, Dialect::Es4];

/// A program that is read and linked as for a check, ready for questions.
#[derive(Debug)]
pub struct Study {
    report: Report,
    types: TypeOptions,
    /// What it was loaded from.
    source: (Options, Vec<Input>),
}

/// A stretch of a file. Lines and columns count from 1, and columns count UTF-16 code units.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Place {
    /// The file's path as it was given.
    pub file: String,
    /// The line of the first character.
    pub line: usize,
    /// The column of the first character.
    pub column: usize,
    /// The line just past the last character.
    pub end_line: usize,
    /// The column just past the last character.
    pub end_column: usize,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}:{}", self.file, self.line, self.column)
    }
}

/// An error in the code of an input. The rest of that file is still studied.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Fault {
    /// Where it is.
    pub place: Place,
    /// What is wrong.
    pub message: String,
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: {}", self.place, self.message)
    }
}

impl Study {
    /// Reads and links `inputs`. No check runs, whatever `options` asks for. It is an error if an
    /// input cannot be read.
    pub fn load(options: &Options, inputs: &[Input]) -> Result<Self, Error> {
        let mut options = options.clone();
        options.checks = Settings::default();
        options.checks.levels = vec![("*".to_owned(), Level::Off)];
        Self::check(&Checker::new(options), inputs)
    }

    /// Like [`Study::load`], but runs the checks of `checker` too, for [`Study::export`].
    pub fn check(checker: &Checker, inputs: &[Input]) -> Result<Self, Error> {
        let types = checker.options.types;
        let report = checker.check_reading(inputs, true)?;
        let mut diagnostics = report.findings().iter().map(|finding| &finding.diagnostic);
        match diagnostics.find(|it| [READ_ERROR, INTERNAL_ERROR].contains(&it.code)) {
            Some(failure) => Err(Error::new(&failure.message)),
            None => Ok(Self { report, types, source: (checker.options.clone(), inputs.to_vec()) }),
        }
    }

    /// The syntax errors of the inputs, in order.
    pub fn faults(&self) -> Vec<Fault> {
        let errors = self.report.findings().iter().filter(|it| it.check.is_none());
        errors
            .map(|it| Fault {
                place: self.place(it.diagnostic.span),
                message: it.diagnostic.message.clone(),
            })
            .collect()
    }

    /// Remarks on how the inputs were read.
    pub fn notes(&self) -> &[String] {
        self.report.notes()
    }

    fn program(&self) -> &Program {
        &self.report.program
    }

    /// The files that are studied, without those that are only imported.
    fn files(&self) -> impl Iterator<Item = &File> {
        self.program().files().filter(|file| file.is_checked())
    }

    fn database(&self) -> Database<'_> {
        Database::new(self.program(), self.types, Some(&Inference))
    }

    fn dialect_of(&self, file: &File) -> Dialect {
        self.types.dialect_of(file)
    }

    fn place(&self, span: Span) -> Place {
        let location = self.report.locate(span);
        Place {
            file: location.path.to_owned(),
            line: location.start.line,
            column: location.start.column + 1,
            end_line: location.end.line,
            end_column: location.end.column + 1,
        }
    }
}

/// The name of `dialect` in flags and in JSON.
pub(crate) fn dialect_name(dialect: Dialect) -> String {
    format!("{dialect:?}").to_lowercase()
}

/// The name of an enum's variant in snake case, without its fields.
fn variant_name(variant: impl fmt::Debug) -> String {
    let mut name = String::new();
    for letter in format!("{variant:?}").chars().take_while(char::is_ascii_alphanumeric) {
        if letter.is_ascii_uppercase() && !name.is_empty() {
            name.push('_');
        }
        name.push(letter.to_ascii_lowercase());
    }
    name
}
