//! The files to check, on disk or in memory.

use std::path::PathBuf;
use std::str::FromStr;
use std::sync::Arc;

use crate::Error;

/// One file to check.
#[derive(Clone, Debug)]
pub struct Input(pub(crate) jsc_project::Input);

impl Input {
    /// The file at `path`, which is read when it is checked.
    pub fn file(path: impl Into<PathBuf>) -> Self {
        Self(jsc_project::Input::file(path))
    }

    /// Source text that findings and imports know as `path`.
    pub fn text(path: impl Into<String>, text: impl Into<Arc<str>>) -> Self {
        Self(jsc_project::Input::text(path, text))
    }

    /// The same for bytes, which are decoded as a file's would be.
    pub fn bytes(path: impl Into<String>, bytes: impl Into<Arc<[u8]>>) -> Self {
        Self(jsc_project::Input::bytes(path, bytes))
    }

    /// Marks it as declarations of what exists outside the program.
    #[must_use]
    pub fn as_externs(self) -> Self {
        Self(jsc_project::Input { is_externs: true, ..self.0 })
    }
}

/// A character encoding. Parse one from a name such as `Shift_JIS`; the default is UTF-8.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Charset(pub(crate) jsc_project::Charset);

impl FromStr for Charset {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        Ok(Self(name.parse()?))
    }
}
