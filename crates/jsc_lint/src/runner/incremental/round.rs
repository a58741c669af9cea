//! The parts of one round of checking, which are made anew each time.

use jsc_diagnostics::{Diagnostic, FileId};
use jsc_hir::Program;
use jsc_infer::{FileTypes, Inference, Origins};
use jsc_lower::{Database, Inferrer};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::{Record, Rubric};
use crate::catch_panic;
use crate::levels::Profile;
use crate::per_file::PerFile;
use crate::runner::{Plan, Run, Runner};

/// A file that has been checked, but for its doubts.
pub(super) struct Checked {
    pub(super) file: FileId,
    pub(super) reported: Vec<Diagnostic>,
    pub(super) types: Option<FileTypes>,
    pub(super) entered: Vec<FileId>,
}

pub(super) type Plans<'a> = FxHashMap<Profile, Plan<'a>>;

pub(super) fn plans<'a>(records: &[Record], rubric: &Rubric<'a>) -> Plans<'a> {
    let mut plans = Plans::default();
    for Record { profile, .. } in records.chunk_by(|a, b| a.profile == b.profile).map(|it| &it[0]) {
        plans.entry(*profile).or_insert_with(|| Plan::new(rubric.levels.with_profile(*profile)));
    }
    plans
}

pub(super) fn database<'p>(program: &'p Program, rubric: &Rubric, plans: &Plans) -> Database<'p> {
    let infers = plans.values().any(|it| it.infers);
    Database::new(program, rubric.types, infers.then_some(&Inference as &dyn Inferrer))
}

pub(super) fn run<'a>(program: &'a Program, rubric: &Rubric<'a>) -> Run<'a> {
    let Rubric { levels, types, built_ins_with, .. } = *rubric;
    Run { program, levels, types, built_ins_with, on_file_done: &|| {} }
}

pub(super) fn runner<'a>(
    run: &'a Run<'a>,
    database: &'a Database<'a>,
    plans: &'a Plans<'a>,
    records: &[Record],
) -> Runner<'a> {
    Runner { run, database, plans: records.iter().map(|it| &plans[&it.profile]).collect() }
}

pub(super) fn check_file(runner: &Runner, id: FileId) -> Checked {
    let file = runner.run.program.file(id);
    let checked = catch_panic(id, &file.source.path, || {
        let context = runner.visit_file(file)?;
        Some((context.lowering.entered(), context.diagnostics.into_inner(), context.types))
    });
    let (entered, reported, types) =
        checked.map_or_else(|error| (Vec::new(), vec![*error], None), Option::unwrap_or_default);
    Checked { file: id, reported, types, entered }
}

pub(super) fn check_program(runner: &Runner, per_file: &PerFile) -> Vec<Diagnostic> {
    let first = runner.run.program.files().next().map_or(FileId::new(0), |it| it.id);
    catch_panic(first, "the whole program", || runner.check_program(&[], per_file))
        .unwrap_or_else(|error| vec![*error])
}

/// For each of `types`, on how many expressions the checker gave up, and the files that tell.
pub(super) fn given_up(runner: &Runner, types: &[&FileTypes]) -> Vec<(usize, Vec<FileId>)> {
    let by_file: FxHashMap<FileId, &FileTypes> = types.iter().map(|&it| (it.file, it)).collect();
    let count = |own: &&FileTypes| {
        let lowering = runner.database.session();
        let origins = Origins::new(&lowering, &|file| by_file.get(&file).copied()).all(own.file);
        (origins.iter().filter(|it| it.cause.is_given_up()).count(), lowering.entered())
    };
    types.par_iter().map(count).collect()
}
