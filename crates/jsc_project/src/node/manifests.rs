//! The `package.json` files that a search meets, each read once.

use std::path::{Path, PathBuf};
use std::sync::{Arc, PoisonError, RwLock};

use rustc_hash::FxHashMap;
use serde_json::Value;

use crate::{Charset, Input};

pub(super) struct Manifest {
    pub(super) folder: PathBuf,
    /// A file that is not JSON has none.
    pub(super) fields: Value,
}

#[derive(Default)]
pub(super) struct Manifests(RwLock<FxHashMap<PathBuf, Option<Arc<Manifest>>>>);

impl Manifests {
    /// The one in `folder`.
    pub(super) fn of(&self, folder: &Path) -> Option<Arc<Manifest>> {
        if let Some(known) = self.0.read().unwrap_or_else(PoisonError::into_inner).get(folder) {
            return known.clone();
        }
        let text = Input::file(folder.join("package.json")).load(Charset::default()).ok();
        let manifest = text.map(|decoded| {
            let fields = serde_json::from_str(&decoded.text).unwrap_or_default();
            Arc::new(Manifest { folder: folder.to_owned(), fields })
        });
        let mut known = self.0.write().unwrap_or_else(PoisonError::into_inner);
        known.insert(folder.to_owned(), manifest.clone());
        manifest
    }

    /// The nearest above the file at `path`.
    pub(super) fn around(&self, path: &Path) -> Option<Arc<Manifest>> {
        self.nearest(path.parent()?)
    }

    /// The nearest in `folder` or above it.
    pub(super) fn nearest(&self, folder: &Path) -> Option<Arc<Manifest>> {
        folder.ancestors().find_map(|folder| self.of(folder))
    }
}
