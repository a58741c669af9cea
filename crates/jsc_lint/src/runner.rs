//! Running the enabled passes over a program.

mod incremental;

use std::collections::BTreeMap;

use jsc_diagnostics::{Diagnostic, FileId};
use jsc_hir::{File, FileRole, FileTraits, Program};
use jsc_infer::{FileTypes, Inference, Origins};
use jsc_lower::{Database, Inferrer, TypeOptions};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

pub use self::incremental::{Memory, Rubric};
use crate::levels::Profile;
use crate::per_file::PerFile;
use crate::walk::Dispatcher;
use crate::{
    Context, Finding, Level, Levels, Need, Omission, Pass, ProgramContext, catch_panic, finding,
};

/// All that a run takes.
pub struct Run<'a> {
    /// The files to check.
    pub program: &'a Program,
    /// What to look for.
    pub levels: &'a Levels<'a>,
    /// The typing rules.
    pub types: TypeOptions,
    /// The global names of the built-ins that have a member of some name.
    pub built_ins_with: fn(&str) -> Vec<&'static str>,
    /// Called after each file, from any thread.
    pub on_file_done: &'a (dyn Fn() + Sync),
}

/// What a run found.
#[derive(Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// In the order of the inputs, then by place.
    pub findings: Vec<Finding>,
    /// What was not read, and is not among the findings.
    pub omissions: Vec<Omission>,
    /// Whether type checking was on in any file.
    pub checked_types: bool,
    /// How much inference knew, if it ran.
    pub coverage: Option<Coverage>,
    /// How many expressions have no known type by the checker's own doing.
    pub given_up: usize,
}

/// How many expressions have a known type.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Coverage {
    /// The expressions whose type is not unknown.
    pub typed: usize,
    /// All expressions.
    pub total: usize,
}

impl Run<'_> {
    /// Checks the inputs in parallel, computing only what the enabled passes need.
    pub fn execute(&self) -> Outcome {
        let Self { program, levels, .. } = *self;
        let profiles: Vec<Profile> =
            program.files().map(|file| Profile::of(file, &self.types, levels.settings)).collect();
        let mut plans = FxHashMap::default();
        for &profile in &profiles {
            plans.entry(profile).or_insert_with(|| Plan::new(levels.with_profile(profile)));
        }
        let code = program.files().zip(&profiles).filter(|(file, _)| !file.only_declares());
        let for_code: Vec<&Plan> = code.map(|(_, profile)| &plans[profile]).collect();
        let infers = for_code.iter().any(|plan| plan.infers);
        let database =
            Database::new(program, self.types, infers.then_some(&Inference as &dyn Inferrer));
        let runner = Runner {
            run: self,
            database: &database,
            plans: profiles.iter().map(|profile| &plans[profile]).collect(),
        };

        let check_file = |&id: &FileId| {
            let file = program.file(id);
            let checked = catch_panic(file.id, &file.source.path, || runner.check_file(file));
            (self.on_file_done)();
            checked.unwrap_or_else(|error| (vec![*error], None))
        };
        let files: Vec<FileId> = program.files().map(|file| file.id).collect();
        let (mut reported, types): (Vec<_>, Vec<_>) =
            files.par_iter().with_max_len(1).map(check_file).unzip();
        let first = files.first().copied().unwrap_or(FileId::new(0));
        let counted = catch_panic(first, "the whole program", || runner.given_up(&types));
        let given_up = counted.unwrap_or_else(|error| {
            reported.push(vec![*error]);
            0
        });
        let types: Vec<&FileTypes> = types.iter().flatten().collect();

        let checked = catch_panic(first, "the whole program", || {
            runner.check_program(&types, &PerFile::default())
        });
        reported.push(checked.unwrap_or_else(|error| vec![*error]));
        reported.push(program.diagnostics().to_vec());
        reported.push(program.faults_in_used_declarations());

        let (findings, omissions) = runner.select(reported);
        Outcome {
            checked_types: for_code.iter().any(|plan| plan.levels.checks_types()),
            findings,
            omissions,
            given_up,
            coverage: infers.then(|| self.coverage(&types)),
        }
    }

    fn coverage(&self, types: &[&FileTypes]) -> Coverage {
        let of_code =
            types.iter().filter(|it| self.program.file(it.file).source.role == FileRole::Code);
        of_code.map(|it| it.coverage()).fold(Coverage::default(), |sum, (typed, total)| Coverage {
            typed: sum.typed + typed,
            total: sum.total + total,
        })
    }
}

/// What is done for the files of one profile.
struct Plan<'a> {
    levels: Levels<'a>,
    infers: bool,
    for_code: Dispatcher<'a>,
    for_externs: Dispatcher<'a>,
}

impl<'a> Plan<'a> {
    fn new(levels: Levels<'a>) -> Self {
        Self {
            infers: levels.need() >= Need::InferredTypes,
            for_code: Dispatcher::new(levels.enabled_passes()),
            for_externs: Dispatcher::new(levels.enabled_passes().filter(|it| it.visits_externs)),
            levels,
        }
    }
}

struct Runner<'a> {
    run: &'a Run<'a>,
    database: &'a Database<'a>,
    /// The plan of each input.
    plans: Vec<&'a Plan<'a>>,
}

impl<'a> Runner<'a> {
    fn plan(&self, file: &File) -> &'a Plan<'a> {
        self.plans[self.run.program.position(file.id)]
    }

    fn check_file(&self, file: &'a File) -> (Vec<Diagnostic>, Option<FileTypes>) {
        self.visit_file(file).map(|it| (it.diagnostics.into_inner(), it.types)).unwrap_or_default()
    }

    /// Each file has a session of its own, which a panic in another cannot leave half updated.
    fn visit_file(&self, file: &'a File) -> Option<Context<'a>> {
        if !file.is_checked() {
            return None;
        }
        let lowering = self.database.session();
        let plan = self.plan(file);
        let wanted = |code| plan.levels.of(code) != Level::Off;
        let mut types = plan.infers.then(|| jsc_infer::check_file(&lowering, file.id, &wanted));
        let inferred = types.as_mut().map(|types| std::mem::take(&mut types.diagnostics));
        let mut context = Context {
            file,
            levels: &plan.levels,
            lowering,
            types,
            ancestors: Vec::new(),
            indexes: Default::default(),
            pass: "",
            diagnostics: inferred.unwrap_or_default().into(),
        };
        match file.source.role {
            FileRole::Code => plan.for_code.visit(&mut context),
            FileRole::Externs | FileRole::BuiltIn => plan.for_externs.visit(&mut context),
        }
        Some(context)
    }

    fn select(&self, reported: Vec<Vec<Diagnostic>>) -> (Vec<Finding>, Vec<Omission>) {
        let mut by_file: Vec<_> =
            self.run.program.files().map(|it| (it, it.diagnostics.clone())).collect();
        // A finding may lie in another file than the one whose check made it. Built-ins get none.
        for diagnostic in reported.into_iter().flatten() {
            if let Some((_, diagnostics)) =
                by_file.get_mut(self.run.program.position(diagnostic.span.file))
            {
                diagnostics.push(diagnostic);
            }
        }
        let select = |(file, diagnostics): (&File, _)| {
            select_in(self.run.program, file, diagnostics, &self.plan(file).levels)
        };
        by_file.retain(|(file, _)| shows_findings(file));
        let (findings, omitted): (Vec<_>, Vec<_>) = by_file.into_par_iter().map(select).unzip();
        let mut counts = BTreeMap::new();
        omitted.into_iter().flatten().for_each(|noun| *counts.entry(noun).or_default() += 1);
        let omissions = counts.into_iter().map(|(noun, count)| Omission { noun, count });
        (findings.into_iter().flatten().collect(), omissions.collect())
    }

    /// Counts the expressions that the checker gave up on. `types` has an entry for each input.
    fn given_up(&self, types: &[Option<FileTypes>]) -> usize {
        let count = |own: &FileTypes| {
            let lowering = self.database.session();
            let inferred = |file: FileId| types.get(self.run.program.position(file))?.as_ref();
            let origins = Origins::new(&lowering, &inferred).all(own.file);
            origins.iter().filter(|it| it.cause.is_given_up()).count()
        };
        let is_code =
            |it: &&FileTypes| self.run.program.file(it.file).source.role == FileRole::Code;
        types.par_iter().flatten().filter(is_code).map(count).sum()
    }

    /// Finds what needs all files.
    fn check_program(&self, types: &[&FileTypes], per_file: &PerFile) -> Vec<Diagnostic> {
        let lowering = self.database.session();
        let inferred = jsc_infer::finish(&lowering, types, &self.run.built_ins_with);
        let levels = self.run.levels;
        let mut context =
            ProgramContext { lowering, levels, per_file, pass: "", diagnostics: inferred.into() };
        let code = self.run.program.files().filter(|file| !file.only_declares());
        let mut plans: Vec<&Plan> = code.map(|file| self.plan(file)).collect();
        plans.dedup_by_key(|plan| plan.levels.profile);
        let is_on = |pass: &&Pass| plans.iter().any(|plan| plan.levels.enables(pass));
        let passes = self.run.levels.registry.passes().iter();
        for pass in passes.filter(|pass| !pass.hooks.programs.is_empty()).filter(is_on) {
            context.pass = pass.name;
            pass.hooks.programs.iter().for_each(|hook| hook(&context));
        }
        context.diagnostics.into_inner()
    }
}

fn shows_findings(file: &File) -> bool {
    !file.traits.contains(FileTraits::SUPPORTING) || file.only_declares()
}

/// As [`finding::select`], with what depends on the options of `program`.
fn select_in(
    program: &Program,
    file: &File,
    mut diagnostics: Vec<Diagnostic>,
    levels: &Levels<'_>,
) -> (Vec<Finding>, Vec<&'static str>) {
    if program.options().polymer {
        crate::suppression::drop_in_behaviors(file, &mut diagnostics, levels);
    }
    finding::select(file, diagnostics, levels)
}
