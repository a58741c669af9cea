//! The program that the server checks, kept in step with the editor and with the disk.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use jsc_diagnostics::FileId;
use jsc_hir::Program;
use jsc_lint::{Finding, Levels, Registry, Settings};
use jsc_lower::TypeOptions;
use jsc_project::{Change, Changes, Input, Options, Session, Watcher, is_component, is_javascript};
use serde_json::json;

use crate::documents::Documents;
use crate::transport;

/// Takes the known findings out of those of one file.
pub type Allowlist = Box<dyn Fn(&Arc<Program>, Vec<Finding>) -> Vec<Finding>>;

/// Reads the flags and the project files in the working folder, or says why it cannot.
pub type Configure<'a> = &'a (dyn Fn(Surroundings) -> Result<Setup, String> + Sync);

/// What the server offers to [`Configure`].
pub struct Surroundings<'a> {
    /// Whether the client has named a folder. If not, the working folder is not to be searched.
    pub has_root: bool,
    /// Takes the trees in which inputs may appear and the files that options come from, before any
    /// of them is read.
    pub watch: &'a mut dyn FnMut(&[PathBuf], &[PathBuf]),
}

/// All that the flags of a check say.
pub struct Setup {
    /// How to read the inputs.
    pub options: Options,
    /// What to look for.
    pub settings: Settings,
    /// The files to check.
    pub inputs: Vec<Input>,
    /// Whether the flags leave open which those are, so that a file from elsewhere may join them.
    pub takes_any_file: bool,
    /// The findings that are not to be shown.
    pub allowlist: Allowlist,
    /// Remarks for the editor's log.
    pub notes: Vec<String>,
}

pub(crate) struct Project<'a> {
    registry: &'a Registry,
    configure: Configure<'a>,
    has_root: bool,
    watcher: Option<Watcher>,
    /// From the last set-up that could be read.
    loaded: Option<Loaded>,
    /// What has been said since the options were last read, and is not said again.
    said: BTreeSet<String>,
}

struct Loaded {
    setup: Setup,
    session: Session,
    /// The open files that have joined the inputs.
    guests: Vec<PathBuf>,
    /// Whether the program has been checked as a whole. Until then, it is not known which files have
    /// something to report in which others.
    is_primed: bool,
    /// The link whose files are watched.
    watched: Option<usize>,
}

/// The protocol's kinds of message.
#[derive(Clone, Copy)]
pub(crate) enum Tone {
    Error = 1,
    Warning = 2,
    Note = 3,
}

impl<'a> Project<'a> {
    pub(crate) fn new(registry: &'a Registry, configure: Configure<'a>) -> Self {
        Self {
            registry,
            configure,
            has_root: false,
            watcher: None,
            loaded: None,
            said: BTreeSet::new(),
        }
    }

    pub(crate) fn start(
        &mut self,
        has_root: bool,
        documents: &Documents,
        tell: impl Fn(Change) + Send + 'static,
    ) {
        self.has_root = has_root;
        self.watcher = Watcher::new(tell).map_err(|it| self.say(Tone::Warning, it)).ok();
        self.load(Changes::Options, documents);
    }

    pub(crate) fn say(&mut self, tone: Tone, message: impl ToString) {
        let message = message.to_string();
        if self.said.insert(message.clone()) {
            let method =
                if matches!(tone, Tone::Note) { "window/logMessage" } else { "window/showMessage" };
            transport::notify(
                method,
                json!({"type": tone as u8, "message": format!("jsc-lite: {message}")}),
            );
        }
    }

    /// If the set-up is broken, as it is while a flag is half typed, the last one stays in force.
    fn load(&mut self, changes: Changes, documents: &Documents) {
        if changes == Changes::Options {
            self.said.clear();
        }
        let mut unwatched = None;
        let mut watch = |trees: &[PathBuf], settings: &[PathBuf]| {
            let watched = self.watcher.as_mut().map(|it| it.watch_sources(trees, settings));
            unwatched = unwatched.take().or(watched.and_then(Result::err));
        };
        let setup = (self.configure)(Surroundings { has_root: self.has_root, watch: &mut watch });
        unwatched.into_iter().for_each(|it| self.say(Tone::Warning, it));
        let setup = match setup {
            Ok(setup) => setup,
            Err(cause) => {
                self.loaded.iter_mut().for_each(|it| it.setup.inputs.retain(is_present));
                self.admit_guests(documents, true);
                return self.say(Tone::Error, cause);
            }
        };
        setup.notes.iter().for_each(|it| self.say(Tone::Note, it));
        match &mut self.loaded {
            Some(loaded) if changes < Changes::Options => loaded.setup = setup,
            loaded => {
                let mut session = Session::new(setup.options.clone(), Vec::new(), false);
                for (path, document) in &documents.open {
                    session.overlay(path, Some(document.text.as_str().into()));
                }
                *loaded = Some(Loaded {
                    setup,
                    session,
                    guests: Vec::new(),
                    is_primed: false,
                    watched: None,
                });
            }
        }
        self.admit_guests(documents, true);
    }

    /// A file that is not yet saved is checked with the others, as it most likely will be.
    fn admit_guests(&mut self, documents: &Documents, has_new_inputs: bool) {
        let Some(Loaded { setup, session, guests, .. }) = &mut self.loaded else { return };
        let root = &documents.root;
        let is_guest = |path: &&PathBuf| {
            let is_elsewhere = !(self.has_root && root.contains(path));
            let is_installed = path.iter().any(|it| it == "node_modules");
            (is_javascript(path) || setup.options.detects && is_component(path))
                && if is_elsewhere { setup.takes_any_file && !is_installed } else { !path.exists() }
                && !setup.inputs.iter().any(|it| root.absolute(&it.path) == **path)
        };
        let present: Vec<PathBuf> = documents.open.keys().filter(is_guest).cloned().collect();
        if has_new_inputs || present != *guests {
            let added = present.iter().map(|it| Input::file(root.relative(it)));
            session.set_inputs(setup.inputs.iter().cloned().chain(added).collect());
            *guests = present;
        }
    }

    /// Says that the document at `path` has changed, or else was opened or closed.
    pub(crate) fn note_document(&mut self, path: &Path, documents: &Documents, has_changed: bool) {
        let text = documents.open.get(path).map(|it| it.text.as_str().into());
        self.loaded.iter_mut().for_each(|it| it.session.overlay(path, text.clone()));
        if !has_changed {
            self.admit_guests(documents, false);
        }
    }

    /// Whether any of `changes` concerns the program.
    pub(crate) fn note_disk(&mut self, changes: BTreeSet<Change>, documents: &Documents) -> bool {
        let session = self.loaded.as_mut().map(|it| &mut it.session);
        let changes =
            self.watcher.as_mut().map_or(Changes::Options, |it| it.apply(changes, session));
        if changes >= Changes::Files {
            self.load(changes, documents);
        }
        changes > Changes::Nothing
    }

    /// The way on after a panic.
    pub(crate) fn recover(&mut self) {
        self.loaded.iter_mut().for_each(|it| it.session.unlink());
    }

    /// Gives nothing if there is no program, and says why once.
    fn ask<R>(
        &mut self,
        question: impl FnOnce(&mut Session, &Levels) -> Result<R, jsc_project::Error>,
    ) -> Option<R> {
        let Loaded { setup, session, guests, .. } = self.loaded.as_mut()?;
        if setup.inputs.is_empty() && guests.is_empty() {
            return None;
        }
        let levels = Levels::new(self.registry, &setup.settings).map_err(|it| it.to_string());
        let answer =
            levels.and_then(|levels| question(session, &levels).map_err(|it| it.to_string()));
        answer.map_err(|cause| self.say(Tone::Error, cause)).ok()
    }

    /// The program as it now is. It must be dropped before the next edit is noted.
    pub(crate) fn program(&mut self) -> Option<(Arc<Program>, TypeOptions)> {
        let (program, notes) = self.ask(|session, levels| {
            session.program(levels).map(|(program, notes)| (program.clone(), notes.to_vec()))
        })?;
        notes.iter().for_each(|it| self.say(Tone::Note, it));
        let loaded = self.loaded.as_mut()?;
        let (types, link) = (loaded.session.options().types, loaded.session.links());
        if loaded.watched.replace(link) != Some(link)
            && let Some(Err(cause)) = self.watcher.as_mut().map(|it| it.watch_program(&program))
        {
            self.say(Tone::Warning, cause);
        }
        Some((program, types))
    }

    /// The file at `path` in the program that was last asked for.
    pub(crate) fn file_at(&self, path: &Path) -> Option<FileId> {
        self.loaded.as_ref()?.session.file_at(path)
    }

    /// The findings in each of `files`, which are of `program`.
    pub(crate) fn findings(
        &mut self,
        program: &Arc<Program>,
        files: &[FileId],
    ) -> Vec<Vec<Finding>> {
        if self.loaded.as_mut().is_some_and(|it| !std::mem::replace(&mut it.is_primed, true)) {
            self.catch_up(&|| false);
        }
        let found = self.ask(|session, levels| session.findings(levels, files)).unwrap_or_default();
        let Some(Loaded { setup, .. }) = &self.loaded else { return found };
        found
            .into_iter()
            .map(|it| if it.is_empty() { it } else { (setup.allowlist)(program, it) })
            .collect()
    }

    /// Whether it has checked all files that waited for it.
    pub(crate) fn catch_up(&mut self, is_interrupted: &(dyn Fn() -> bool + Sync)) -> bool {
        let is_complete = self.ask(|session, levels| {
            session.catch_up(levels, is_interrupted).map(|()| session.is_complete())
        });
        is_complete.unwrap_or(true)
    }

    /// How many times a file has been checked under the present options.
    pub(crate) fn files_checked(&self) -> usize {
        self.loaded.as_ref().map_or(0, |it| it.session.checks())
    }

    /// As [`Session::take_changed`].
    pub(crate) fn take_changed(&mut self) -> Vec<FileId> {
        self.ask(Session::take_changed).unwrap_or_default()
    }
}

fn is_present(input: &Input) -> bool {
    !matches!(&input.content, jsc_project::Content::OnDisk(path) if !path.exists())
}
