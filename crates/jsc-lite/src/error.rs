//! Why a check could not start.

use std::fmt;

/// A fault in the options or in the list of inputs. Faults in a file are findings instead.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    message: String,
}

impl Error {
    pub(crate) fn new(message: impl fmt::Display) -> Self {
        Self { message: message.to_string() }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

impl From<jsc_project::Error> for Error {
    fn from(error: jsc_project::Error) -> Self {
        Self::new(error)
    }
}
