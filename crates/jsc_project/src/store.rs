//! What a workspace remembers from one link to the next.

use std::path::{Path, PathBuf};

use indexmap::IndexSet;
use jsc_diagnostics::FileId;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::paths;
use crate::reading::{DeclarationFile, Entry};

/// All that was learnt by reading sources. Each table goes by [`Store::key`], and each of its
/// values depends on that one file and on the options.
#[derive(Debug)]
pub(crate) struct Store {
    current_folder: PathBuf,
    /// The position of a path is its id. The number tells apart inputs that have one path.
    ids: IndexSet<(PathBuf, usize), FxBuildHasher>,
    pub(crate) files: FxHashMap<PathBuf, Entry>,
    pub(crate) declarations: FxHashMap<PathBuf, DeclarationFile>,
    /// Whether a pragma has an imported file read as in Node.
    pub(crate) node_pragmas: FxHashMap<PathBuf, bool>,
}

impl Store {
    pub(crate) fn new() -> Self {
        let (ids, files, declarations, node_pragmas) = Default::default();
        Self { current_folder: paths::current_folder(), ids, files, declarations, node_pragmas }
    }

    /// The same for all spellings of `path`.
    pub(crate) fn key(&self, path: impl AsRef<Path>) -> PathBuf {
        paths::normalise(self.current_folder.join(path))
    }

    /// The id of the file at `path`, which joins those that are `taken` in the program at hand.
    pub(crate) fn claim_id(&mut self, path: &str, taken: &mut FxHashSet<FileId>) -> FileId {
        let key = self.key(path);
        let mut ids = (0..).map(|turn| FileId::new(self.ids.insert_full((key.clone(), turn)).0));
        ids.find(|&id| taken.insert(id)).expect("only so many ids are taken")
    }

    /// Lets ids be given out from the start again.
    pub(crate) fn forget_ids(&mut self) {
        self.ids.clear();
    }

    /// Has the file with `key` read again when it is next needed. It keeps its id.
    pub(crate) fn forget(&mut self, key: &Path) {
        self.files.remove(key);
        self.declarations.remove(key);
        self.node_pragmas.remove(key);
    }
}
