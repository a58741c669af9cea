//! A workspace together with its findings, kept up to date at the least cost.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Instant;

use indexmap::IndexSet;
use jsc_diagnostics::FileId;
use jsc_hir::Program;
use jsc_lint::{Finding, Levels, Memory, Outcome, Rubric, catch_panic};
use rustc_hash::FxHashMap;

use crate::{Error, Input, Linked, Options, Progress, Workspace};

/// With more edited files than this, as after a switch of branches, all are linked at once.
const EDIT_LIMIT: usize = 16;

/// Checks a program again and again. After any edits, it answers as a fresh run does.
///
/// Edits are only noted, and take effect at the next question. Each question takes the `levels` that
/// the first one took.
#[derive(Debug)]
pub struct Session {
    workspace: Workspace,
    counts_given_up: bool,
    /// Absent if the next question must link all inputs.
    state: Option<State>,
    /// The keys of the files whose text has changed.
    edited: IndexSet<PathBuf>,
    earlier_checks: usize,
    links: usize,
}

#[derive(Debug)]
struct State {
    program: Arc<Program>,
    notes: Vec<String>,
    ids: FxHashMap<PathBuf, FileId>,
    memory: Memory,
}

/// All that a session knows of its program.
#[derive(Debug)]
pub struct Verdict {
    /// The program. While it is held, an edit has all inputs linked and checked again.
    pub program: Arc<Program>,
    /// As [`Linked::notes`].
    pub notes: Vec<String>,
    /// The findings.
    pub outcome: Outcome,
    /// How long each phase took.
    pub timings: Vec<(&'static str, std::time::Duration)>,
}

/// The global names of the built-ins that have a `member`.
pub fn built_ins_with(member: &str) -> Vec<&'static str> {
    jsc_externs::chunks_with_member(member).map(|it| it.name).collect()
}

impl Session {
    /// Nothing is read until the first question. See [`Rubric::counts_given_up`].
    pub fn new(options: Options, inputs: Vec<Input>, counts_given_up: bool) -> Self {
        let workspace = Workspace::new(options, inputs);
        Self {
            workspace,
            counts_given_up,
            state: None,
            edited: IndexSet::new(),
            earlier_checks: 0,
            links: 0,
        }
    }

    /// The options that it was made with.
    pub fn options(&self) -> &Options {
        self.workspace.options()
    }

    /// As [`Workspace::insert`].
    pub fn insert(&mut self, input: Input) {
        let key = self.workspace.key(input.path.as_ref());
        match self.workspace.set_content(input) {
            Ok(()) => _ = self.edited.insert(key),
            Err(input) => {
                self.workspace.insert(input);
                self.unlink();
            }
        }
    }

    /// As [`Workspace::remove`].
    pub fn remove(&mut self, path: &Path) -> bool {
        self.unlink();
        self.workspace.remove(path)
    }

    /// Takes `inputs` in place of the present ones, and looks up all imports again.
    pub fn set_inputs(&mut self, inputs: Vec<Input>) {
        self.workspace.set_inputs(inputs);
        self.unlink();
    }

    /// Says that what is at `path` on disk has changed. It may be a folder.
    pub fn reload(&mut self, path: &Path) {
        let key = self.workspace.key(path);
        if self.file_at(&key).is_some() && self.workspace.is_still_on_disk(&key) {
            self.edited.insert(key);
        } else {
            self.workspace.reload(path);
            self.unlink();
        }
    }

    /// Has the file at `path` read as `text` wherever it is needed, or with `None` as it is on disk.
    pub fn overlay(&mut self, path: &Path, text: Option<Arc<str>>) {
        let key = self.workspace.key(path);
        self.workspace.overlay(key.clone(), text);
        self.edited.insert(key);
    }

    /// The file at `path` in the program as of the last question.
    pub fn file_at(&self, path: &Path) -> Option<FileId> {
        self.state.as_ref()?.ids.get(&self.workspace.key(path)).copied()
    }

    /// Whether the file at `path` is an input, or was read for one.
    pub(crate) fn has_read(&self, path: &Path) -> bool {
        self.workspace.has_read(&self.workspace.key(path))
    }

    /// Whether no file waits to be checked.
    pub fn is_complete(&self) -> bool {
        self.edited.is_empty() && self.state.as_ref().is_some_and(|it| it.memory.is_complete())
    }

    /// How many times a file has been checked.
    pub fn checks(&self) -> usize {
        self.earlier_checks + self.state.as_ref().map_or(0, |it| it.memory.checks())
    }

    /// How many times all inputs have been linked. Only that changes which files there are.
    pub fn links(&self) -> usize {
        self.links
    }

    /// Forgets all that was worked out, but not what was read. This is the way on after a panic.
    pub fn unlink(&mut self) {
        self.earlier_checks = self.checks();
        self.state = None;
    }

    /// The program as it now is, and the remarks on how its files were read.
    pub fn program(&mut self, levels: &Levels) -> Result<(&Arc<Program>, &[String]), Error> {
        let state = self.update(&self.rubric(levels))?;
        Ok((&state.program, &state.notes))
    }

    /// The findings in each of `files`, which are of the program as it now is.
    pub fn findings(
        &mut self,
        levels: &Levels,
        files: &[FileId],
    ) -> Result<Vec<Vec<Finding>>, Error> {
        let rubric = self.rubric(levels);
        let State { program, memory, .. } = self.update(&rubric)?;
        Ok(memory.findings(program, &rubric, files))
    }

    /// Checks the files that wait for it, until `is_interrupted` says so.
    pub fn catch_up(
        &mut self,
        levels: &Levels,
        is_interrupted: &(dyn Fn() -> bool + Sync),
    ) -> Result<(), Error> {
        let rubric = self.rubric(levels);
        let State { program, memory, .. } = self.update(&rubric)?;
        memory.catch_up(program, &rubric, is_interrupted);
        Ok(())
    }

    /// The files whose findings may have changed since this was last asked.
    pub fn take_changed(&mut self, levels: &Levels) -> Result<Vec<FileId>, Error> {
        let rubric = self.rubric(levels);
        let State { program, memory, .. } = self.update(&rubric)?;
        Ok(memory.take_changed(program, &rubric))
    }

    /// What a fresh run would find.
    pub fn verdict(&mut self, levels: &Levels) -> Result<Verdict, Error> {
        let (rubric, started) = (self.rubric(levels), Instant::now());
        let State { program, memory, notes, .. } = self.update(&rubric)?;
        let updating = started.elapsed();
        let outcome = memory.outcome(program, &rubric);
        let timings = vec![("read and link", updating), ("check", started.elapsed() - updating)];
        Ok(Verdict { program: program.clone(), notes: notes.clone(), outcome, timings })
    }

    fn rubric<'a>(&self, levels: &'a Levels<'a>) -> Rubric<'a> {
        let (types, counts_given_up) = (self.options().types, self.counts_given_up);
        Rubric { levels, types, built_ins_with, counts_given_up }
    }

    fn update(&mut self, rubric: &Rubric) -> Result<&mut State, Error> {
        let edited = std::mem::take(&mut self.edited);
        if edited.len() > EDIT_LIMIT {
            self.unlink();
        }
        for key in &edited {
            if self.revise(key, rubric).is_none() {
                self.workspace.reload(key);
                self.unlink();
            }
        }
        let state = match self.state.take() {
            Some(state) => state,
            None => self.link(rubric)?,
        };
        Ok(self.state.insert(state))
    }

    /// Puts the present text of one file into the program, if that leaves the other files the same.
    fn revise(&mut self, key: &Path, rubric: &Rubric) -> Option<()> {
        let State { program, ids, memory, .. } = self.state.as_mut()?;
        let Some(&id) = ids.get(key) else {
            return (!self.workspace.has_read(key)).then_some(());
        };
        let Some(revised) = self.workspace.revise(key, program.file(id))? else { return Some(()) };
        if self.workspace.options().pruning.is_some() && !program.depends_alike(&revised.file) {
            return None;
        }
        let program = Arc::get_mut(program)?;
        // After a panic, the check that follows the new link reports it where it belongs.
        catch_panic(id, "", || memory.replace(program, rubric, revised.file, &revised.moved)).ok()
    }

    fn link(&mut self, rubric: &Rubric) -> Result<State, Error> {
        let Linked { program, notes, .. } = self.workspace.link(&Progress::default())?;
        self.links += 1;
        let key = |path: &str| self.workspace.key(path.as_ref());
        Ok(State {
            ids: program.files().map(|it| (key(&it.source.path), it.id)).collect(),
            memory: Memory::new(&program, rubric),
            program: Arc::new(program),
            notes,
        })
    }
}
