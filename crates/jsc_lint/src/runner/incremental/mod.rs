//! Keeping what was found in each file, and checking again only what an edit can affect.
//!
//! No type is kept: each round has a new database, and lowers what its files ask for. So a new memo
//! table anywhere below needs no invalidation.

mod impact;
mod round;

use std::sync::Arc;

use jsc_diagnostics::{Diagnostic, FileId, TextRange};
use jsc_hir::{File, FileRole, Program};
use jsc_infer::{FileTypes, Properties};
use jsc_lower::TypeOptions;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use self::impact::{Before, Impact};
use self::round::{
    Checked, Plans, check_file, check_program, database, given_up, plans, run, runner,
};
use super::{Coverage, Outcome, Runner};
use crate::levels::Profile;
use crate::per_file::PerFile;
use crate::{Finding, Levels, catch_panic};

/// All that a [`Memory`] is used with besides the program. It is the same at each use.
pub struct Rubric<'a> {
    /// What to look for.
    pub levels: &'a Levels<'a>,
    /// The typing rules.
    pub types: TypeOptions,
    /// As [`Run::built_ins_with`](super::Run).
    pub built_ins_with: fn(&str) -> Vec<&'static str>,
    /// Whether to count the expressions that the checker gave up on, which no finding needs.
    pub counts_given_up: bool,
}

/// The findings of one revisable program, each file's with whether they still hold.
#[derive(Debug)]
pub struct Memory {
    /// By the position of the file.
    records: Vec<Record>,
    /// What the passes over the whole program report, until the next edit.
    of_program: Option<Vec<Diagnostic>>,
    per_file: PerFile,
    properties: Properties,
    /// What the last edit left, which the next would otherwise work out again.
    last_edit: Option<impact::After>,
    checks: usize,
    /// The files whose findings may have changed since [`Memory::take_changed`], and what linking and
    /// the passes over the whole program had reported by then.
    changed: FxHashSet<FileId>,
    shared: Vec<Diagnostic>,
}

/// What the check of one file gave.
#[derive(Debug, Default)]
struct Record {
    profile: Profile,
    is_fresh: bool,
    reported: Vec<Diagnostic>,
    /// The other files that any of those lie in.
    reports_in: Vec<FileId>,
    /// The other files that any of those point at.
    points_at: Vec<FileId>,
    /// The files into whose bodies an unknown type was followed.
    entered: Vec<FileId>,
    coverage: Coverage,
    given_up: usize,
}

impl Memory {
    /// Nothing of `program` has been checked yet.
    pub fn new(program: &Program, rubric: &Rubric) -> Self {
        let record = |file| Record {
            profile: Profile::of(file, &rubric.types, rubric.levels.settings),
            ..Record::default()
        };
        let records: Vec<Record> = program.files().map(record).collect();
        let plans = plans(&records, rubric);
        let inferred = (program.files().zip(&records))
            .filter(|(file, record)| file.is_checked() && plans[&record.profile].infers);
        Self {
            properties: Properties::new(inferred.map(|it| it.0.id)),
            records,
            of_program: None,
            per_file: PerFile::default(),
            last_edit: None,
            checks: 0,
            changed: program.files().map(|it| it.id).collect(),
            shared: Vec::new(),
        }
    }

    /// How many times a file has been checked.
    pub fn checks(&self) -> usize {
        self.checks
    }

    /// Whether all findings are known.
    pub fn is_complete(&self) -> bool {
        self.records.iter().all(|it| it.is_fresh)
    }

    /// Puts `file` into `program` as [`Program::replace`] does, and forgets what that may change.
    /// The file must have the pragmas and the traits that it had.
    pub fn replace(
        &mut self,
        program: &mut Program,
        rubric: &Rubric,
        file: Arc<File>,
        moved: &[(TextRange, TextRange)],
    ) {
        let (id, last_edit) = (file.id, self.last_edit.take());
        let plans = plans(&self.records, rubric);
        let before = Before::of(|| database(program, rubric, &plans), program, &file, last_edit);
        program.replace(file, moved);
        self.of_program = None;
        self.per_file.forget(id);

        let program = &*program;
        let database = database(program, rubric, &plans);
        let (impact, after) = before.impact(&database, program);
        self.last_edit = after;
        let outdated = match impact {
            Impact::Body(shift) => {
                for (file, record) in program.files().zip(&mut self.records) {
                    record.is_fresh = record.is_fresh && record.survives(id, shift);
                    self.changed.extend(record.points_at.contains(&id).then_some(file.id));
                }
                self.record_mut(program, id).is_fresh = false;
                let run = run(program, rubric);
                let runner = runner(&run, &database, &plans, &self.records);
                let outdated = self.check(&runner, rubric, &[id], true, &|| false);
                self.of_program = Some(check_program(&runner, &self.per_file));
                outdated
            }
            Impact::Files(files) => {
                for (file, record) in program.files().zip(&mut self.records) {
                    let mut sources = record.entered.iter().chain([&file.id]);
                    record.is_fresh &= !sources.any(|it| files.contains(it))
                        && !record.reports_in.contains(&id)
                        && !record.points_at.contains(&id);
                }
                self.properties.forget(&files)
            }
        };
        outdated.into_iter().for_each(|it| self.record_mut(program, it).is_fresh = false);
    }

    /// Checks files until all findings are known, or until `is_interrupted` says so.
    pub fn catch_up(
        &mut self,
        program: &Program,
        rubric: &Rubric,
        is_interrupted: &(dyn Fn() -> bool + Sync),
    ) {
        let all: Vec<FileId> = program.files().map(|it| it.id).collect();
        self.refresh(program, rubric, all, is_interrupted);
    }

    /// The findings in each of `files`. Only what those depend on is checked.
    pub fn findings(
        &mut self,
        program: &Program,
        rubric: &Rubric,
        files: &[FileId],
    ) -> Vec<Vec<Finding>> {
        let wanted: FxHashSet<FileId> = files.iter().copied().collect();
        if !self.is_complete() {
            let reporters = program.files().zip(&self.records);
            let reporters =
                reporters.filter(|it| it.1.reports_in.iter().any(|it| wanted.contains(it)));
            let homes = files.iter().flat_map(|&it| program.homes_of_declarations(it));
            let needed = reporters.map(|it| it.0.id).chain(homes).chain(wanted.iter().copied());
            self.refresh(program, rubric, needed.collect(), &|| false);
        }
        let plans = plans(&self.records, rubric);
        self.check_program(program, rubric, &plans);

        let mut by_file: FxHashMap<FileId, Vec<Diagnostic>> =
            files.iter().map(|&it| (it, program.file(it).diagnostics.clone())).collect();
        let concerned = program.files().zip(&self.records).filter(|(file, record)| {
            record.reports_in.iter().chain([&file.id]).any(|it| wanted.contains(it))
        });
        let reported = concerned.flat_map(|it| &it.1.reported);
        for it in reported.chain(&self.of_no_file(program)) {
            by_file.get_mut(&it.span.file).into_iter().for_each(|all| all.push(it.clone()));
        }
        let reported: Vec<_> = files.iter().map(|it| (*it, by_file.remove(it))).collect();
        let select = |(id, reported): (FileId, Option<Vec<Diagnostic>>)| {
            let (file, levels) =
                (program.file(id), &plans[&self.record(program, id).profile].levels);
            let reported = reported.filter(|_| super::shows_findings(file));
            reported.map(|it| super::select_in(program, file, it, levels).0).unwrap_or_default()
        };
        reported.into_par_iter().map(select).collect()
    }

    /// The inputs whose findings may have changed since this was last called.
    pub fn take_changed(&mut self, program: &Program, rubric: &Rubric) -> Vec<FileId> {
        self.check_program(program, rubric, &plans(&self.records, rubric));
        let shared = self.of_no_file(program);
        if shared != self.shared {
            self.changed.extend(shared.iter().chain(&self.shared).map(|it| it.span.file));
            self.shared = shared;
        }
        self.changed.drain().filter(|&it| !program.is_built_in(it)).collect()
    }

    /// What [`Run::execute`](super::Run::execute) would give.
    pub fn outcome(&mut self, program: &Program, rubric: &Rubric) -> Outcome {
        self.catch_up(program, rubric, &|| false);
        let plans = plans(&self.records, rubric);
        self.check_program(program, rubric, &plans);
        let (run, database) = (run(program, rubric), database(program, rubric, &plans));
        let reported =
            (self.records.iter().map(|it| it.reported.clone())).chain([self.of_no_file(program)]);
        let (findings, omissions) =
            runner(&run, &database, &plans, &self.records).select(reported.collect());
        let add = |sum: Coverage, it: &Record| Coverage {
            typed: sum.typed + it.coverage.typed,
            total: sum.total + it.coverage.total,
        };
        let infers = plans.values().any(|it| it.infers);
        Outcome {
            findings,
            omissions,
            checked_types: plans.values().any(|it| it.levels.checks_types()),
            coverage: infers.then(|| self.records.iter().fold(Coverage::default(), add)),
            given_up: self.records.iter().map(|it| it.given_up).sum(),
        }
    }

    /// What is reported apart from the check of any one file.
    fn of_no_file(&self, program: &Program) -> Vec<Diagnostic> {
        let reported = self.of_program.iter().flatten().chain(program.diagnostics()).cloned();
        reported.chain(program.faults_in_used_declarations()).collect()
    }

    fn record(&self, program: &Program, file: FileId) -> &Record {
        &self.records[program.position(file)]
    }

    fn record_mut(&mut self, program: &Program, file: FileId) -> &mut Record {
        &mut self.records[program.position(file)]
    }

    fn refresh(
        &mut self,
        program: &Program,
        rubric: &Rubric,
        mut files: Vec<FileId>,
        is_interrupted: &(dyn Fn() -> bool + Sync),
    ) {
        files.retain(|&it| !self.record(program, it).is_fresh);
        files.sort_unstable_by_key(|&it| program.position(it));
        files.dedup();
        if !files.is_empty() {
            let plans = plans(&self.records, rubric);
            let (run, database) = (run(program, rubric), database(program, rubric, &plans));
            let runner = runner(&run, &database, &plans, &self.records);
            self.check(&runner, rubric, &files, false, is_interrupted);
        }
    }

    /// Checks `files`. If they were edited without a change to their types, it gives the other files
    /// whose doubts their bodies now settle differently.
    fn check(
        &mut self,
        runner: &Runner,
        rubric: &Rubric,
        files: &[FileId],
        are_edited: bool,
        is_interrupted: &(dyn Fn() -> bool + Sync),
    ) -> Vec<FileId> {
        let program = runner.run.program;
        let unless_interrupted = |&id: &FileId| (!is_interrupted()).then(|| check_file(runner, id));
        let mut checked: Vec<Checked> =
            files.par_iter().with_max_len(1).filter_map(unless_interrupted).collect();
        if is_interrupted() {
            checked.retain(|it| !it.types.as_ref().is_some_and(FileTypes::has_doubts));
        }
        let Some(first) = checked.first().map(|it| it.file) else { return Vec::new() };
        self.checks += checked.len();

        let types: Vec<&FileTypes> = checked.iter().filter_map(|it| it.types.as_ref()).collect();
        let settled = catch_panic(first, "the whole program", || {
            let lowering = runner.database.session();
            let edited = types.iter().filter(|_| are_edited);
            let outdated = edited.flat_map(|it| self.properties.revise(&lowering, it)).collect();
            let doubted = self.properties.settle(&lowering, &types, &rubric.built_ins_with);
            let counts = if rubric.counts_given_up { given_up(runner, &types) } else { Vec::new() };
            (outdated, doubted, counts)
        });
        let (outdated, doubted, counts) = settled
            .unwrap_or_else(|error| (Vec::new(), vec![(vec![*error], Vec::new())], Vec::new()));

        let (mut doubted, mut counts) = (doubted.into_iter(), counts.into_iter());
        for Checked { file, mut reported, types, mut entered } in checked {
            let (mut coverage, mut given_up) = Default::default();
            if let Some(types) = types {
                let (found, looked_at) = doubted.next().unwrap_or_default();
                reported.extend(found);
                entered.extend(looked_at);
                let (count, trail) = counts.next().unwrap_or_default();
                entered.extend(trail);
                if program.file(file).source.role == FileRole::Code {
                    (coverage, given_up) = (types.coverage(), count);
                }
            }
            let others = |files: &mut dyn Iterator<Item = FileId>| {
                Vec::from_iter(files.filter(|&it| it != file).collect::<FxHashSet<_>>())
            };
            let related = reported.iter().flat_map(|it| &it.related);
            let record = &mut self.records[program.position(file)];
            let concerned = reported.iter().map(|it| it.span.file).chain([file]);
            self.changed.extend(concerned.chain(record.reports_in.iter().copied()));
            *record = Record {
                profile: record.profile,
                is_fresh: true,
                reports_in: others(&mut reported.iter().map(|it| it.span.file)),
                points_at: others(&mut related.map(|it| it.span.file)),
                entered: others(&mut entered.into_iter()),
                reported,
                coverage: Coverage { typed: coverage.0, total: coverage.1 },
                given_up,
            };
        }
        outdated
    }

    fn check_program(&mut self, program: &Program, rubric: &Rubric, plans: &Plans) {
        if self.of_program.is_none() {
            let (run, database) = (run(program, rubric), database(program, rubric, plans));
            let runner = runner(&run, &database, plans, &self.records);
            self.of_program = Some(check_program(&runner, &self.per_file));
        }
    }
}

impl Record {
    /// Moves what points into the `edited` file, and says whether all else still holds.
    fn survives(&mut self, edited: FileId, shift: impact::Shift) -> bool {
        if self.entered.contains(&edited) || self.reports_in.contains(&edited) {
            return false;
        }
        if !self.points_at.contains(&edited) {
            return true;
        }
        let related = self.reported.iter_mut().flat_map(|it| &mut it.related);
        let mut places = related.map(|it| &mut it.span).filter(|it| it.file == edited);
        places.all(|place| shift.apply(place.range).map(|moved| place.range = moved).is_some())
    }
}
