//! What a workspace remembers from one link to the next.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use indexmap::IndexSet;
use jsc_diagnostics::FileId;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::reading::{DeclarationFile, Entry};
use crate::{Content, Input, paths};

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
    /// The texts that an editor has in place of what is on disk.
    pub(crate) overlays: FxHashMap<PathBuf, Arc<str>>,
}

impl Store {
    pub(crate) fn new() -> Self {
        let (ids, files, declarations, node_pragmas, overlays) = Default::default();
        Self {
            current_folder: paths::current_folder(),
            ids,
            files,
            declarations,
            node_pragmas,
            overlays,
        }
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

    /// `input`, with the text that an editor has for it.
    pub(crate) fn overlaid(&self, input: Input) -> Input {
        let text = (!self.overlays.is_empty()).then(|| self.overlays.get(&self.key(&input.path)));
        match text.flatten() {
            Some(text) => Input { content: Content::Text(text.clone()), ..input },
            None => input,
        }
    }

    fn keys(&self) -> impl Iterator<Item = &PathBuf> {
        self.files.keys().chain(self.declarations.keys()).chain(self.node_pragmas.keys())
    }

    /// Whether the file with `key` has been read.
    pub(crate) fn knows(&self, key: &Path) -> bool {
        self.keys().any(|it| it.as_os_str() == key.as_os_str())
    }

    /// [`Store::forget`] for `key` and all below it.
    pub(crate) fn forget_all_at(&mut self, key: &Path) {
        let start = key.as_os_str().as_encoded_bytes();
        let near = self.keys().filter(|it| it.as_os_str().as_encoded_bytes().starts_with(start));
        let below: Vec<PathBuf> = near.filter(|it| it.starts_with(key)).cloned().collect();
        below.iter().for_each(|it| self.forget(it));
    }

    /// Has the file with `key` read again when it is next needed. It keeps its id.
    pub(crate) fn forget(&mut self, key: &Path) {
        self.files.remove(key);
        self.declarations.remove(key);
        self.node_pragmas.remove(key);
    }
}
