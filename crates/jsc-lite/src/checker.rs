//! The phases of a check: read and parse, link, prune, lint.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;

use jsc_diagnostics::{Diagnostic, FileId, Span, TextRange};
use jsc_externs::Library;
use jsc_hir::{BuildOptions, BuiltIn, File, FileRole, LinkOptions, Program, Source};
use jsc_lint::{INVALID_ENCODING, Levels, READ_ERROR, Registry, Run, catch_panic};
use rayon::prelude::*;

use crate::node::{self, Imports, runs_on_node};
use crate::report::comment_at;
use crate::{DependencyMode, Dialect, Environment, Error, Input, Options, Report, packages, prune};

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
        let levels = Levels::new(&self.registry, &self.options.checks).map_err(Error::new)?;
        let packages::Sorted { code, declarations, packages } =
            packages::sort_out(inputs, &self.options)?;
        if code.is_empty() {
            return Err(Error::new("no JavaScript file is among the inputs"));
        }

        let mut timings = Vec::new();
        let mut clock = Instant::now();
        let mut lap =
            |phase| timings.push((phase, std::mem::replace(&mut clock, Instant::now()).elapsed()));

        let files = self.build_all(0, code.iter().collect());
        lap("read and parse");
        let link = |mut files: Vec<File>| {
            let build = |first, inputs: Vec<&Input>| self.build_all(first, inputs);
            let imports = node::follow_imports(&mut files, &declarations, &self.options, build);
            let built_ins = self.built_ins(&imports);
            let built_in_count = built_ins.len();
            (
                Program::link(files, built_ins, &self.link_options(imports, &packages)),
                built_in_count,
            )
        };
        let (mut program, mut built_in_count) = link(files);
        lap("link");
        if self.options.dependency_mode != DependencyMode::All {
            let needed = prune::needed_files(&program, &self.options)?;
            if needed.contains(&false) {
                // A file's position is built into it, so those that stay are built again.
                let kept =
                    code.iter().zip(needed).filter_map(|(input, stays)| stays.then_some(input));
                drop(program);
                (program, built_in_count) = link(self.build_all(0, kept.collect()));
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

        let file_count = program.files().len() + built_in_count;
        Ok(Report {
            lines: std::iter::repeat_with(Default::default).take(file_count).collect(),
            program,
            findings: outcome.findings,
            notes: notes(&levels, outcome.checked_types),
            coverage: outcome.coverage,
            timings,
        })
    }

    pub(crate) fn registry(&self) -> &Registry {
        &self.registry
    }

    fn build_all(&self, first: usize, inputs: Vec<&Input>) -> Vec<File> {
        let Progress { total, parsed, checked } = &*self.progress;
        for (counter, value) in [(total, first + inputs.len()), (parsed, first), (checked, 0)] {
            counter.store(value, Ordering::Relaxed);
        }
        let build = |(position, input)| {
            let file = self.build(FileId::new(first + position), input);
            parsed.fetch_add(1, Ordering::Relaxed);
            file
        };
        inputs.into_par_iter().with_max_len(1).enumerate().map(build).collect()
    }

    /// A file that cannot be read or built is taken as empty, with one error that says why.
    fn build(&self, id: FileId, input: &Input) -> File {
        let role = if input.is_externs { FileRole::Externs } else { FileRole::Code };
        let build = |text: String| {
            self.parse(id, Source { path: input.path.clone(), text: text.into(), role })
        };
        let built = match input.load(self.options.charset) {
            Ok(decoded) => catch_panic(id, &input.path, || {
                let mut file = build(decoded.text);
                if self.is_left_out(&file) {
                    return build(String::new());
                }
                report_guesses(&mut file, &decoded.guesses);
                file
            }),
            Err(cause) => {
                let message = format!("cannot read {}: {cause}", input.path);
                Err(Box::new(Diagnostic::new(
                    READ_ERROR,
                    Span::new(id, TextRange::default()),
                    message,
                )))
            }
        };
        built.unwrap_or_else(|error| {
            let mut file = build(String::new());
            file.diagnostics.push(*error);
            file
        })
    }

    /// Reads `source` as its dialect does.
    pub(crate) fn parse(&self, id: FileId, source: Source) -> File {
        let dialect = self.options.types.dialect_of_source(&source);
        let is_node = runs_on_node(dialect);
        let mut options = BuildOptions::default();
        options.strict_mode_input =
            if is_node { self.options.always_strict } else { self.options.strict_mode };
        options.allow_top_level_return = self.options.common_js || is_node;
        options.extra_annotations = self.options.extra_annotations.clone();
        options.flow =
            self.options.types.dialect == Dialect::Flow && dialect != Dialect::TypeScript;
        options.typescript = dialect == Dialect::TypeScript;
        File::build(id, source, &options)
    }

    /// Whether `file` has Closure's `@nocompile`.
    fn is_left_out(&self, file: &File) -> bool {
        let mut tags = file.docs.values().flat_map(|attached| &attached.doc.tags);
        tags.any(|tag| tag.name.name == "nocompile")
            && !runs_on_node(self.options.types.dialect_of(file))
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

/// In a comment a wrong guess at the encoding is harmless; elsewhere it changes the program.
fn report_guesses(file: &mut File, guesses: &[TextRange]) {
    if let Some(&range) = guesses.iter().find(|range| comment_at(file, range.start()).is_none()) {
        let diagnostic =
            Diagnostic::new(INVALID_ENCODING, file.span(range), "this file is not valid UTF-8")
                .with_label("read as Latin-1")
                .with_help("save the file as UTF-8, or name its encoding with --charset");
        file.diagnostics.push(diagnostic);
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
