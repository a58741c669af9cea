//! The phases of a check: read and parse, link, prune, lint.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;

use jsc_externs::Library;
use jsc_hir::{BuiltIn, File, LinkOptions, Program};
use jsc_lint::{Levels, Run};

use crate::lint::Registry;
use crate::node::{self, Imports};
use crate::reading::Reader;
use crate::{DependencyMode, Environment, Error, Input, Options, Report, packages, prune};

/// Checks programs. It works on the current rayon thread pool.
#[derive(Debug)]
pub struct Checker {
    pub(crate) options: Options,
    registry: Registry,
    pub(crate) progress: Arc<Progress>,
}

/// How many files have been through each parallel phase.
#[derive(Debug, Default)]
pub(crate) struct Progress {
    pub(crate) total: AtomicUsize,
    pub(crate) parsed: AtomicUsize,
    pub(crate) checked: AtomicUsize,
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
        let levels = Levels::new(&self.registry.0, &self.options.checks).map_err(Error::new)?;
        let packages::Sorted { code, declarations, packages } =
            packages::sort_out(inputs, &self.options)?;
        if code.is_empty() {
            return Err(Error::new("no JavaScript file is among the inputs"));
        }

        let mut timings = Vec::new();
        let mut clock = Instant::now();
        let mut lap =
            |phase| timings.push((phase, std::mem::replace(&mut clock, Instant::now()).elapsed()));

        let mut reader = Reader::new(&self.options, &self.progress);
        let files = reader.read_all(0, &code.iter().collect::<Vec<_>>());
        lap("read and parse");
        let link = |mut files: Vec<File>, reader: &mut Reader| {
            let imports =
                node::follow_imports(&mut files, &declarations, reader, levels.checks_types());
            let built_ins = self.built_ins(&imports);
            Program::link(files, built_ins, &self.link_options(imports, &packages))
        };
        let mut program = link(files, &mut reader);
        lap("link");
        if self.options.dependency_mode != DependencyMode::All {
            let needed = prune::needed_files(&program, &self.options)?;
            if needed.contains(&false) {
                // A file's position is built into it, so those that stay are built again.
                let kept =
                    code.iter().zip(needed).filter_map(|(input, stays)| stays.then_some(input));
                drop(program);
                program = link(reader.read_all(0, &kept.collect::<Vec<_>>()), &mut reader);
            }
            lap("prune");
        }
        let run = Run {
            program: &program,
            levels: &levels,
            types: self.options.types,
            built_ins_with: |member| {
                jsc_externs::chunks_with_member(member).map(|it| it.name).collect()
            },
            on_file_done: &|| _ = self.progress.checked.fetch_add(1, Ordering::Relaxed),
        };
        let outcome = run.execute();
        lap("check");

        let mut remarks = (reader.survey.as_ref())
            .map_or_else(Vec::new, |survey| survey.notes(program.files(), &self.options.types));
        remarks.extend(notes(&levels, outcome.checked_types));
        Ok(Report {
            lines: std::iter::repeat_with(Default::default).take(program.file_count()).collect(),
            program,
            findings: outcome.findings,
            omissions: outcome.omissions,
            notes: remarks,
            coverage: outcome.coverage,
            given_up: outcome.given_up,
            timings,
        })
    }

    pub(crate) fn registry(&self) -> &jsc_lint::Registry {
        &self.registry.0
    }

    fn link_options(&self, imports: Imports, packages: &[(String, String)]) -> LinkOptions {
        let mut options = LinkOptions::default();
        options.module_resolution = self.options.module_resolution;
        options.module_roots = self.options.module_roots.clone();
        options.common_js = self.options.common_js;
        options.packages = packages.to_vec();
        options.node_files = imports.targets;
        options
    }

    fn built_ins(&self, imports: &Imports) -> Vec<BuiltIn> {
        let chunks = jsc_externs::CHUNKS.iter().filter(|chunk| match chunk.library {
            Library::EcmaScript => true,
            Library::Browser => self.options.environment == Environment::Browser,
            Library::TypeScript => !imports.targets.is_empty(),
        });
        let mut built_ins =
            chunks.map(|chunk| BuiltIn { name: chunk.name, source: chunk.source }).collect();
        imports.ambient.extend(&mut built_ins);
        built_ins
    }
}

fn notes(levels: &Levels<'_>, checked_types: bool) -> Vec<String> {
    let note = |reason: &str, names: Vec<&str>| {
        (!names.is_empty()).then(|| format!("not run, because {reason}: {}", names.join(", ")))
    };
    let lacking = note("jsc-lite has no such check", levels.lacking_groups());
    let waiting = note("checkTypes is off", levels.names_awaiting_type_checking());
    lacking.into_iter().chain(waiting.filter(|_| !checked_types)).collect()
}
