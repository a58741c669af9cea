//! How far a run has come.

use std::sync::atomic::AtomicUsize;

/// How many files have been through each parallel phase. Another thread may watch it.
#[derive(Debug, Default)]
pub struct Progress {
    /// The files that are known so far.
    pub total: AtomicUsize,
    /// Those of them that are parsed.
    pub parsed: AtomicUsize,
    /// Those of them that are checked.
    pub checked: AtomicUsize,
}
