//! A line on the terminal that shows how far a long run has come.

use std::io::{IsTerminal, stderr};
use std::sync::atomic::Ordering;
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::time::Duration;

use jsc_project::Progress;

use super::output::{Format, Stream};
use crate::Checker;

const PATIENCE: Duration = Duration::from_secs(1);
const INTERVAL: Duration = Duration::from_millis(100);
const CLEAR_LINE: &str = "\r\x1B[K";

pub(super) fn while_showing<R>(checker: &Checker, format: Format, work: impl FnOnce() -> R) -> R {
    let is_dumb = std::env::var_os("TERM").is_some_and(|name| name == "dumb");
    if format == Format::Json || is_dumb || !stderr().is_terminal() {
        return work();
    }
    std::thread::scope(|scope| {
        // Dropping the sender, by return or by panic, ends the display.
        let (_working, finished) = channel::<()>();
        scope.spawn(move || {
            let mut wait = PATIENCE;
            while finished.recv_timeout(wait) == Err(RecvTimeoutError::Timeout) {
                _ = Stream::Errors.print(&format!("{CLEAR_LINE}{}", describe(&checker.progress)));
                wait = INTERVAL;
            }
            if wait == INTERVAL {
                _ = Stream::Errors.print(CLEAR_LINE);
            }
        });
        work()
    })
}

fn describe(progress: &Progress) -> String {
    let [total, parsed, checked] =
        [&progress.total, &progress.parsed, &progress.checked].map(|it| it.load(Ordering::Relaxed));
    let (verb, done) = if parsed < total { ("Parsing", parsed) } else { ("Checking", checked) };
    format!("{verb} {done} of {total} files")
}
