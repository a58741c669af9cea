//! Hearing of changes on disk, and telling what each means for a program.
//!
//! Folders are watched, one by one. A watch on a file would be lost when an editor saves by rename,
//! and one on a whole tree would take in `node_modules` and `.git`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use ignore::WalkBuilder;
use jsc_hir::Program;
use notify::event::{AccessKind, AccessMode, ModifyKind};
use notify::{EventKind, RecommendedWatcher, RecursiveMode, Watcher as _};
use rustc_hash::FxHashSet;

use crate::{Error, Session, components, is_javascript, is_typescript, paths};

/// Something that happened on disk.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Change {
    /// The file at this absolute path was written.
    Written(PathBuf),
    /// The file or folder at this absolute path came, went or was replaced.
    Moved(PathBuf),
    /// The system has lost track, so anything may have happened.
    Unknown,
}

/// What must be done about some changes, besides what a [`Session`] has been told.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Changes {
    /// None concerns the program.
    #[default]
    Nothing,
    /// Only the texts of its files have changed.
    Texts,
    /// The inputs must be listed again.
    Files,
    /// The options must be read again too.
    Options,
}

/// Watches the folders that a program lies in. It uses no processor time while nothing changes.
#[derive(Debug)]
pub struct Watcher {
    system: RecommendedWatcher,
    current_folder: PathBuf,
    folders: FxHashSet<PathBuf>,
    /// The files that options come from, besides those that are known by their names.
    settings: FxHashSet<PathBuf>,
}

impl Watcher {
    /// Calls `tell` from another thread with each change.
    pub fn new(tell: impl Fn(Change) + Send + 'static) -> Result<Self, Error> {
        let handle = move |event: notify::Result<notify::Event>| match event {
            Ok(event) if event.need_rescan() => tell(Change::Unknown),
            Ok(event) => {
                let change = match event.kind {
                    EventKind::Access(AccessKind::Close(AccessMode::Write)) => Change::Written,
                    // The checker's own reading must not set it off again.
                    EventKind::Access(_) => return,
                    EventKind::Modify(ModifyKind::Name(_)) => Change::Moved,
                    EventKind::Modify(_) => Change::Written,
                    _ => Change::Moved,
                };
                event.paths.into_iter().map(change).for_each(&tell);
            }
            Err(_) => {}
        };
        let system = notify::recommended_watcher(handle)
            .map_err(|error| Error::new(format!("cannot watch for changes: {error}")))?;
        let (folders, settings) = Default::default();
        Ok(Self { system, current_folder: paths::current_folder(), folders, settings })
    }

    /// Watches the trees in which inputs may appear, and the files that options come from. Call it
    /// before those are read, so that no change is missed.
    pub fn watch_sources(&mut self, trees: &[PathBuf], settings: &[PathBuf]) -> Result<(), Error> {
        let settings: Vec<PathBuf> = settings.iter().map(|it| self.absolute(it)).collect();
        self.settings.extend(settings.iter().cloned());
        let trees: Vec<PathBuf> = trees.iter().map(|it| self.absolute(it)).collect();
        let inside: Vec<PathBuf> = trees.iter().flat_map(|it| folders_in(it)).collect();
        self.watch_around(settings.into_iter().chain(trees)).and(self.watch(inside))
    }

    /// Watches the folders of the files in `program`.
    pub fn watch_program(&mut self, program: &Program) -> Result<(), Error> {
        let files: Vec<PathBuf> =
            program.files().map(|it| self.absolute(&it.source.path)).collect();
        self.watch_around(files.into_iter())
    }

    /// Tells `session` of `changes`, and says what else they call for.
    pub fn apply(&mut self, changes: BTreeSet<Change>, session: Option<&mut Session>) -> Changes {
        let mut paths = BTreeSet::new();
        let mut all = Changes::Nothing;
        for change in changes {
            let (path, has_moved) = match change {
                Change::Written(path) => (paths::normalise(path), false),
                Change::Moved(path) => (paths::normalise(path), true),
                Change::Unknown => {
                    self.folders.clear();
                    all = Changes::Options;
                    continue;
                }
            };
            let is_known = session.as_ref().is_some_and(|it| it.file_at(&path).is_some());
            let may_be_read = || session.as_ref().is_none_or(|it| it.has_read(&path));
            let is_folder = has_moved && self.follow_folder(&path);
            let meaning = match () {
                () if self.settings.contains(&path) || is_project_file(&path) => Changes::Options,
                () if is_folder && self.settings.iter().any(|it| it.starts_with(&path)) => {
                    Changes::Options
                }
                () if is_known && path.is_file() => Changes::Texts,
                () if is_known || is_folder => Changes::Files,
                // A bundle that is written again and again, and never read, changes nothing.
                () if is_source(&path) && (has_moved || is_archive(&path) || may_be_read()) => {
                    Changes::Files
                }
                // Data can be imported, and can be what a check is printed to.
                () if has_moved && path.extension().is_some_and(|it| it == "json") => {
                    Changes::Files
                }
                () => continue,
            };
            all = all.max(meaning);
            paths.insert(path);
        }
        if let Some(session) = session {
            paths.iter().for_each(|path| session.reload(path));
        }
        all
    }

    /// Whether `path` is or was a folder that counts. A new one is watched from now on.
    fn follow_folder(&mut self, path: &Path) -> bool {
        let was_watched = self.folders.contains(path);
        if was_watched {
            for folder in self.folders.extract_if(|it| it.starts_with(path)) {
                _ = self.system.unwatch(&folder);
            }
        }
        let is_new = path.is_dir() && !path.ends_with(".git");
        if is_new {
            // What cannot be watched is reported when the inputs are listed.
            _ = self.watch(folders_in(path));
        }
        was_watched || is_new
    }

    fn absolute(&self, path: impl AsRef<Path>) -> PathBuf {
        paths::normalise(self.current_folder.join(path))
    }

    /// Watches the folder of each of `paths`, and those above it up to the working folder.
    fn watch_around(&mut self, paths: impl Iterator<Item = PathBuf>) -> Result<(), Error> {
        let mut folders = FxHashSet::default();
        for path in paths.filter(|it| *it != self.current_folder) {
            for folder in path.ancestors().skip(1) {
                let is_inside = folder.starts_with(&self.current_folder);
                if !folders.insert(folder.to_owned()) || !is_inside || folder == self.current_folder
                {
                    break;
                }
            }
        }
        self.watch(folders)
    }

    fn watch(&mut self, folders: impl IntoIterator<Item = PathBuf>) -> Result<(), Error> {
        let mut first_error = Ok(());
        for folder in folders {
            if self.folders.contains(&folder) || !folder.is_dir() {
                continue;
            }
            match self.system.watch(&folder, RecursiveMode::NonRecursive) {
                Ok(()) => _ = self.folders.insert(folder),
                Err(_) if !folder.is_dir() => {}
                Err(error) => {
                    let message =
                        format!("changes in {} will be missed: {error}", folder.display());
                    first_error = first_error.and(Err(Error::new(message)));
                }
            }
        }
        first_error
    }
}

/// `root` and the folders below it. Of installed packages, only their coming and going is heard.
fn folders_in(root: &Path) -> Vec<PathBuf> {
    let mut walker = WalkBuilder::new(root);
    walker.standard_filters(false).follow_links(true).filter_entry(|entry| {
        let is_package = entry.path().parent().is_some_and(|it| it.ends_with("node_modules"));
        entry.file_type().is_some_and(|it| it.is_dir())
            && entry.file_name() != ".git"
            && (!is_package || entry.file_name() == "@types")
            && !entry.path().parent().is_some_and(|it| it.ends_with("node_modules/@types"))
    });
    walker.build().flatten().map(ignore::DirEntry::into_path).collect()
}

fn is_source(path: &Path) -> bool {
    // Emacs locks a file with a link of such a name.
    if path.file_name().is_some_and(|it| it.as_encoded_bytes().starts_with(b".#")) {
        return false;
    }
    is_javascript(path)
        || is_typescript(path)
        || components::has_scripts(path)
        || path.extension().is_some_and(|it| it == "flow")
        || is_archive(path)
}

fn is_archive(path: &Path) -> bool {
    path.extension().is_some_and(|it| it == "zip")
}

fn is_project_file(path: &Path) -> bool {
    path.file_name().and_then(|it| it.to_str()).is_some_and(|name| {
        matches!(name, "package.json" | ".gitignore" | ".flowconfig")
            || name.ends_with(".json") && (name.contains("tsconfig") || name.contains("jsconfig"))
    })
}
