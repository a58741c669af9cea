//! The disk as the resolver sees it.

use std::io;
use std::path::{Path, PathBuf};

use oxc_resolver::{FileMetadata, FileSystem, FileSystemOs, ResolveError};

use crate::{Charset, Input};

/// The real one, but with text in any encoding. A `package.json` that is not a JSON object counts as
/// an empty one, so that it does not hide every file below it.
#[derive(Clone, Copy)]
pub(super) struct Disk;

impl FileSystem for Disk {
    fn new() -> Self {
        Self
    }

    fn read(&self, path: &Path) -> io::Result<Vec<u8>> {
        self.read_to_string(path).map(String::into_bytes)
    }

    fn read_to_string(&self, path: &Path) -> io::Result<String> {
        let text = Input::file(path).load(Charset::default()).map_err(io::Error::other)?.text;
        let is_object = || serde_json::from_str::<serde_json::Map<_, _>>(&text).is_ok();
        Ok(if path.ends_with("package.json") && !is_object() { "{}".to_owned() } else { text })
    }

    fn metadata(&self, path: &Path) -> io::Result<FileMetadata> {
        FileSystemOs::metadata(path)
    }

    fn symlink_metadata(&self, path: &Path) -> io::Result<FileMetadata> {
        FileSystemOs::symlink_metadata(path)
    }

    fn read_link(&self, path: &Path) -> Result<PathBuf, ResolveError> {
        FileSystemOs::read_link(path)
    }

    fn canonicalize(&self, path: &Path) -> io::Result<PathBuf> {
        FileSystemOs::canonicalize(path)
    }
}
