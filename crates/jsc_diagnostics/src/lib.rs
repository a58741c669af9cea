//! The vocabulary that every phase shares: places in files, interned names, and findings.
//!
//! Everything here is plain data. How severe a finding is, and whether it is shown at all, is
//! decided later by `jsc_lint`, so a phase reports all that it sees.

mod diagnostic;
mod name;
mod span;

pub use diagnostic::{Code, Diagnostic, Edit, Fix, Label};
pub use name::{Name, intern};
pub use span::{FileId, Span};
pub use text_size::{TextRange, TextSize};

/// Runs `work`, first moving to a new stack segment if this one is nearly full.
///
/// Wrap each function whose recursion depth the input decides.
#[inline]
pub fn with_stack<R>(work: impl FnOnce() -> R) -> R {
    const RED_ZONE: usize = 256 * 1024;
    const SEGMENT: usize = 8 * 1024 * 1024;
    stacker::maybe_grow(RED_ZONE, SEGMENT, work)
}

/// Like [`with_stack`] for a recursion that knows its `depth`, and so need look only now and then.
#[inline(always)]
pub fn with_stack_at<R>(depth: usize, work: impl FnOnce() -> R) -> R {
    // This many levels fit well within the room that `with_stack` guarantees.
    const LEVELS_PER_CHECK: usize = 8;
    if depth.is_multiple_of(LEVELS_PER_CHECK) { with_stack(work) } else { work() }
}
