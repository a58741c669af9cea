//! A set of inputs that outlives edits, and the phases that make a program of it.

mod revision;

use std::path::Path;
use std::sync::Arc;
use std::time::{Duration, Instant};

use jsc_hir::{File, LinkOptions, Program};
use jsc_jsdoc::declarations::Language;

use crate::built_ins::BuiltIns;
use crate::node;
use crate::packages::{self, Sorted};
use crate::reading::Reader;
use crate::store::Store;
use crate::{Error, Input, Options, Progress, prune};

/// A program that is ready to be checked.
#[derive(Debug)]
pub struct Linked {
    /// The inputs, then the files that their imports led to.
    pub program: Program,
    /// Remarks on how the files were read.
    pub notes: Vec<String>,
    /// How long each phase took.
    pub timings: Vec<(&'static str, Duration)>,
}

/// Inputs that can be replaced, added and removed, with all that has been read for them.
///
/// After any edits it links the program that a new workspace of the same inputs would, but for the
/// ids: a path keeps its id for as long as the workspace lives. A source is read once, and parsed
/// again only if what is detected for it changes. Project files are read, and specifiers looked up,
/// at each link.
#[derive(Debug)]
pub struct Workspace {
    options: Options,
    inputs: Vec<Input>,
    store: Store,
}

/// What becomes of the ids of the files that pruning leaves.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Ids {
    Stable,
    Consecutive,
}

impl Workspace {
    /// Nothing is read until the first link.
    pub fn new(options: Options, inputs: Vec<Input>) -> Self {
        Self { options, inputs, store: Store::new() }
    }

    /// Puts `input` in the place of the one that has its path, or else after all others.
    pub fn insert(&mut self, input: Input) {
        let place = self.take_out(input.path.as_ref());
        self.inputs.insert(place.unwrap_or(self.inputs.len()), input);
    }

    /// Whether there was an input at `path`. Imports may still lead to the file on disk.
    pub fn remove(&mut self, path: &Path) -> bool {
        self.take_out(path).is_some()
    }

    /// Has the file at `path` read again, be it an input or only imported, or all in that folder.
    pub fn reload(&mut self, path: &Path) {
        self.store.forget_all_at(&self.store.key(path));
    }

    /// Forgets the file at `path`, and gives the position that it had among the inputs.
    fn take_out(&mut self, path: &Path) -> Option<usize> {
        let key = self.store.key(path);
        self.store.forget(&key);
        let is_at_path = |input: &Input| self.store.key(&input.path) == key;
        let place = self.inputs.iter().position(is_at_path)?;
        self.inputs.retain(|input| !is_at_path(input));
        Some(place)
    }

    /// The program as it now is. Later edits leave it as it was.
    pub fn link(&mut self, progress: &Progress) -> Result<Linked, Error> {
        self.link_with(Ids::Stable, progress)
    }

    /// The same for a single run, where each file's id is its position. It frees the files that
    /// were pruned.
    pub fn link_once(
        options: Options,
        inputs: Vec<Input>,
        progress: &Progress,
    ) -> Result<Linked, Error> {
        Self::new(options, inputs).link_with(Ids::Consecutive, progress)
    }

    fn link_with(&mut self, ids: Ids, progress: &Progress) -> Result<Linked, Error> {
        let options = &self.options;
        let inputs: Vec<_> = self.inputs.iter().map(|it| self.store.overlaid(it.clone())).collect();
        let mut sorted = packages::sort_out(&inputs, options)?;
        if sorted.code.is_empty() {
            return Err(Error::new("no JavaScript file is among the inputs"));
        }

        let mut timings = Vec::new();
        let mut clock = Instant::now();
        let mut lap =
            |phase| timings.push((phase, std::mem::replace(&mut clock, Instant::now()).elapsed()));

        let mut reader = Reader::new(options, &mut self.store, progress);
        let files = reader.start(&sorted.code);
        lap("read and parse");
        let mut program = link(files, &sorted, &mut reader, ids);
        lap("link");
        if let Some(pruning) = &options.pruning {
            let needed = prune::needed_files(&program, pruning, options)?;
            if needed.contains(&false) {
                drop(program);
                let inputs = sorted.code.into_iter().zip(needed);
                sorted.code = inputs.filter_map(|(input, stays)| stays.then_some(input)).collect();
                if ids == Ids::Consecutive {
                    reader.store.forget_ids();
                }
                program = link(reader.start(&sorted.code), &sorted, &mut reader, ids);
            }
            lap("prune");
        }
        let notes = reader.survey.map(|survey| survey.notes(program.files(), &options.types));
        let mut notes = notes.unwrap_or_default();
        notes.extend(unchecked_typescript(&program).filter(|_| options.checks_types));
        Ok(Linked { program, notes, timings })
    }
}

/// The note that the project has TypeScript code, which is read only for what it declares.
fn unchecked_typescript(program: &Program) -> Option<String> {
    let is_source = |file: &&File| file.outline().is_some_and(|it| it.language == Language::Source);
    let mut paths = program.files().filter(is_source).map(|file| &file.source.path);
    let (first, others) = (paths.next()?, paths.count());
    let subject = match others {
        0 => format!("{first} was"),
        1 => format!("{first} and 1 other TypeScript file were"),
        _ => format!("{first} and {others} other TypeScript files were"),
    };
    Some(format!("{subject} read for written types only, and not checked"))
}

/// Links the `files` of `inputs` with all that they import.
fn link(mut files: Vec<Arc<File>>, inputs: &Sorted, reader: &mut Reader<'_>, ids: Ids) -> Program {
    let imports = node::follow_imports(&mut files, &inputs.declarations, reader);
    let options = reader.options;
    let built_ins = BuiltIns::of(&files, !imports.targets.is_empty(), options);
    let mut link = LinkOptions::default();
    link.module_resolution = options.module_resolution;
    link.module_roots = options.module_roots.clone();
    link.import_prefixes = options.import_prefixes.clone();
    link.polymer = options.polymer;
    link.chrome = options.chrome;
    link.is_revisable = ids == Ids::Stable;
    link.common_js = options.common_js;
    link.packages = inputs.packages.clone();
    link.needs_full_paths = options.module_lookup.search.resolution != node::Resolution::Lenient;
    link.untyped_modules = imports.untyped;
    link.node_files = imports.targets;
    link.es_formats = imports.es_formats;
    link.unread_globals = imports.unread_globals;
    link.lookup_diagnostics = imports.diagnostics;
    link.library = built_ins.declared;
    Program::link_shared(files, built_ins.externs, link)
}
