//! The files to check, on disk or in memory.

use std::borrow::Cow;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::encoding::{self, Charset, Decoded};
use crate::error::cause;

/// Several times the largest bundles. Memory use grows in step with the size of a file.
pub(crate) const SIZE_LIMIT: usize = 32 * 1024 * 1024;

/// One file to check.
#[derive(Clone, Debug)]
pub struct Input {
    /// What findings and imports know it as.
    pub path: String,
    /// Where its text comes from.
    pub content: Content,
    /// Whether it declares what exists outside the program.
    pub is_externs: bool,
    /// How it came to be read.
    pub origin: Origin,
}

/// How a file came to be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    /// By its name or a glob, or as a module that is checked with its importer.
    Named,
    /// It was met in a folder.
    Folder,
    /// Only for what it declares for its importers.
    Supporting,
}

/// Where the text of an [`Input`] comes from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Content {
    /// A file, which is read when it is first needed.
    OnDisk(PathBuf),
    /// Bytes, which are decoded as a file's would be.
    Bytes(Arc<[u8]>),
    /// Text, whatever the charset.
    Text(Arc<str>),
}

impl Input {
    /// The file at `path`, which is read when it is checked.
    pub fn file(path: impl Into<PathBuf>) -> Self {
        let path = path.into();
        Self::new(path.to_string_lossy().into_owned(), Content::OnDisk(path))
    }

    /// Source text that findings and imports know as `path`.
    pub fn text(path: impl Into<String>, text: impl Into<Arc<str>>) -> Self {
        Self::new(path.into(), Content::Text(text.into()))
    }

    /// The same for bytes, which are decoded as a file's would be.
    pub fn bytes(path: impl Into<String>, bytes: impl Into<Arc<[u8]>>) -> Self {
        Self::new(path.into(), Content::Bytes(bytes.into()))
    }

    fn new(path: String, content: Content) -> Self {
        Self { path, content, is_externs: false, origin: Origin::Named }
    }

    /// How many bytes it has, as far as that is known without reading it.
    pub(crate) fn size(&self) -> u64 {
        match &self.content {
            Content::OnDisk(path) => path.metadata().map_or(0, |it| it.len()),
            Content::Bytes(bytes) => bytes.len() as u64,
            Content::Text(text) => text.len() as u64,
        }
    }

    /// Its text, or the reason that it has none.
    pub(crate) fn load(&self, charset: Charset) -> Result<Decoded, String> {
        let (bytes, charset) = match &self.content {
            Content::OnDisk(path) => (Cow::Owned(read_file(path)?), charset),
            Content::Bytes(bytes) => (Cow::Borrowed(&**bytes), charset),
            Content::Text(text) => (Cow::Borrowed(text.as_bytes()), Charset::default()),
        };
        if bytes.len() > SIZE_LIMIT {
            return Err(too_large());
        }
        encoding::decode(bytes.into_owned(), charset)
    }
}

/// The bytes at `path`, or the reason that they cannot be had.
pub fn read_file(path: &Path) -> Result<Vec<u8>, String> {
    let open = || -> io::Result<_> {
        let file = std::fs::File::open(path)?;
        Ok((file.metadata()?.len(), file))
    };
    let (size, file) = open().map_err(|error| cause(&error))?;
    match usize::try_from(size) {
        Ok(size) if size <= SIZE_LIMIT => read_stream(file, size),
        _ => Err(too_large()),
    }
}

/// Stops at the size limit, since a pipe or a device may have no end.
pub fn read_stream(stream: impl Read, expected_size: usize) -> Result<Vec<u8>, String> {
    let mut bytes = Vec::with_capacity(expected_size + 1);
    stream.take(SIZE_LIMIT as u64 + 1).read_to_end(&mut bytes).map_err(|error| cause(&error))?;
    if bytes.len() > SIZE_LIMIT { Err(too_large()) } else { Ok(bytes) }
}

/// The text of a file that configures a run. `purpose` names it in an error.
pub fn read_text(path: &Path, purpose: &str) -> Result<String, crate::Error> {
    let decoded = Input::file(path).load(Charset::default());
    decoded.map(|decoded| decoded.text).map_err(|cause| {
        crate::Error::new(format!("cannot read the {purpose} {}: {cause}", path.display()))
    })
}

fn too_large() -> String {
    format!("it is larger than the limit of {} MiB", SIZE_LIMIT >> 20)
}
