//! From inputs to a report.

use std::sync::Arc;
use std::sync::atomic::Ordering;
use std::time::Instant;

use jsc_hir::File;
use jsc_lint::{Levels, Run};
use jsc_project::{Linked, Progress, Verdict, built_ins_with};

use crate::lint::Registry;
use crate::{Dialect, Error, Input, Options, Report, TypeOptions};

/// Checks programs. It works on the current rayon thread pool.
#[derive(Debug)]
pub struct Checker {
    pub(crate) options: Options,
    registry: Registry,
    pub(crate) progress: Arc<Progress>,
}

impl Checker {
    /// A checker with the built-in passes.
    pub fn new(options: Options) -> Self {
        Self::with_registry(options, Registry::default())
    }

    /// A checker with the passes of `registry`.
    pub fn with_registry(options: Options, registry: Registry) -> Self {
        Self { options, registry, progress: Arc::default() }
    }

    /// Checks `inputs` as one program.
    pub fn check(&self, inputs: &[Input]) -> Result<Report, Error> {
        self.check_reading(inputs, false)
    }

    /// With `for_types`, the inputs are read as for a check of types even if that is off.
    pub(crate) fn check_reading(&self, inputs: &[Input], for_types: bool) -> Result<Report, Error> {
        let levels = self.levels()?;
        let inputs = inputs.iter().map(|input| input.0.clone()).collect();
        let options = self.options.for_project(for_types || levels.uses_inference());
        let linked = jsc_project::Workspace::link_once(options, inputs, &self.progress)?;
        Ok(self.check_linked(linked, &levels))
    }

    pub(crate) fn levels(&self) -> Result<Levels<'_>, Error> {
        self.options.checks.check_options(&self.registry.0).map_err(Error::new)?;
        Levels::new(&self.registry.0, &self.options.checks).map_err(Error::new)
    }

    fn check_linked(&self, linked: Linked, levels: &Levels<'_>) -> Report {
        let Linked { program, notes, mut timings } = linked;
        let clock = Instant::now();
        let run = Run {
            program: &program,
            levels,
            types: self.options.types,
            built_ins_with,
            on_file_done: &|| _ = self.progress.checked.fetch_add(1, Ordering::Relaxed),
        };
        let outcome = run.execute();
        timings.push(("check", clock.elapsed()));
        report(
            Verdict { program: Arc::new(program), notes, outcome, timings },
            levels,
            self.options.types,
        )
    }

    pub(crate) fn registry(&self) -> &jsc_lint::Registry {
        &self.registry.0
    }
}

pub(crate) fn report(verdict: Verdict, levels: &Levels<'_>, types: TypeOptions) -> Report {
    let Verdict { program, notes: mut remarks, outcome, timings } = verdict;
    let is_typescript =
        |file: &File| file.is_checked() && types.dialect_of(file) == Dialect::TypeScript;
    let has_loose_nulls = || !types.strict_null_checks && program.files().any(is_typescript);
    remarks.extend(notes(
        levels,
        levels.lacking_groups_for(&program),
        outcome.checked_types,
        has_loose_nulls,
    ));
    Report {
        omissions: outcome.omissions,
        notes: remarks,
        coverage: outcome.coverage,
        given_up: outcome.given_up,
        timings,
        ..Report::of(program, outcome.findings)
    }
}

pub(crate) fn notes(
    levels: &Levels<'_>,
    lacking: Vec<&str>,
    checked_types: bool,
    has_loose_nulls: impl Fn() -> bool,
) -> Vec<String> {
    let note = |reason: &str, names: Vec<&str>| {
        (!names.is_empty()).then(|| format!("not run, because {reason}: {}", names.join(", ")))
    };
    let lacking = note("jsc-lite has no such check", lacking);
    let waiting = note("checkTypes is off", levels.names_awaiting_type_checking());
    let loose = note("strictNullChecks is off", levels.passes_needing_strict_nulls());
    let notes = [lacking, waiting.filter(|_| !checked_types), loose.filter(|_| has_loose_nulls())];
    let conditional = levels.groups_awaiting_flags().into_iter().map(|(group, flags, pass)| {
        format!("as in Closure Compiler, {group} applies only {flags}; {pass} applies always")
    });
    notes.into_iter().flatten().chain(conditional).collect()
}
