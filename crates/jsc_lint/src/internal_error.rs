//! Turning a panic into a finding, so that the other files are still checked.

use std::panic::{AssertUnwindSafe, catch_unwind};

use jsc_diagnostics::{Diagnostic, FileId, Span, TextRange};

use crate::INTERNAL_ERROR;

/// Runs `work` on the file `id` at `path`. A panic becomes an internal error in that file.
pub fn catch_panic<R>(
    id: FileId,
    path: &str,
    work: impl FnOnce() -> R,
) -> Result<R, Box<Diagnostic>> {
    catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let formatted = payload.downcast_ref::<String>().map(String::as_str);
        let cause = formatted.or(payload.downcast_ref::<&str>().copied()).unwrap_or("no message");
        let message = format!("internal error while checking {path}: {cause}");
        let help = "this is a fault in the checker; please report it, with the file if you can";
        let span = Span::new(id, TextRange::default());
        Box::new(Diagnostic::new(INTERNAL_ERROR, span, message).with_help(help))
    })
}
