//! `--watch`: a report after each change on disk.

use std::collections::BTreeSet;
use std::ffi::OsString;
use std::io::{IsTerminal, stderr};
use std::sync::mpsc::{Receiver, channel};
use std::time::{Duration, Instant};

use jsc_project::{Change, Changes, Watcher};

use super::Status;
use super::live::{self, Reading};
use super::output::{self, Format, Stream};
use crate::lint::Registry;
use crate::{Checker, Error, Workspace};

/// Long enough for the steps of one save, or the files of one checkout, to arrive together.
const PAUSE: Duration = Duration::from_millis(50);
/// A file that is written without end, such as a log, puts a check off only so long.
const LONGEST_WAIT: Duration = Duration::from_secs(1);
const CLEAR_SCREEN: &str = "\x1B[2J\x1B[H";

struct Watch<'a> {
    words: &'a [OsString],
    registry: &'a Registry,
    watcher: Watcher,
    format: Format,
    /// Absent while the command line cannot be followed.
    loaded: Option<(Reading, Workspace)>,
    /// Why some folder is not watched.
    gap: Option<String>,
}

/// Runs until it is stopped. A fault at the start ends it; a later one is shown, and can be mended.
pub(super) fn run(words: &[OsString], registry: &Registry) -> Result<Status, Error> {
    let (sender, changes) = channel();
    let watcher = Watcher::new(move |change| _ = sender.send(change))?;
    let mut watch =
        Watch { words, registry, watcher, format: Format::default(), loaded: None, gap: None };
    watch.load(Changes::Options)?;
    let mut loaded = Ok(());
    loop {
        watch.show(loaded)?;
        let meaning = loop {
            let session = watch.loaded.as_mut().map(|it| &mut it.1.files);
            match watch.watcher.apply(next_changes(&changes)?, session) {
                Changes::Nothing => {}
                meaning => break meaning,
            }
        };
        loaded = watch.load(meaning);
    }
}

/// Sleeps until something changes, and gives all that does before the next pause.
fn next_changes(changes: &Receiver<Change>) -> Result<BTreeSet<Change>, Error> {
    let first =
        changes.recv().map_err(|_| Error::new("the system has stopped reporting changes"))?;
    let started = Instant::now();
    let more = std::iter::from_fn(|| changes.recv_timeout(PAUSE).ok());
    let mut all = BTreeSet::from([first]);
    for change in more {
        all.insert(change);
        if started.elapsed() > LONGEST_WAIT {
            break;
        }
    }
    Ok(all)
}

impl Watch<'_> {
    fn load(&mut self, changes: Changes) -> Result<(), Error> {
        if changes < Changes::Files && self.loaded.is_some() {
            return Ok(());
        }
        let earlier = self.loaded.take().filter(|_| changes < Changes::Options);
        let reading = live::read(self.words, true, &mut self.format, &mut |trees, settings| {
            let gap = self.watcher.watch_sources(trees, settings).err();
            self.gap = gap.map(|it| it.to_string()).or(self.gap.take());
        })?;
        let workspace = match earlier {
            Some((_, mut workspace)) => {
                // The inputs decide which chunk each is in.
                workspace.checker.options = reading.options.clone();
                workspace.files.set_inputs(reading.inputs.iter().map(|it| it.0.clone()).collect());
                workspace
            }
            None => {
                let checker =
                    Checker::with_registry(reading.options.clone(), self.registry.clone());
                Workspace::new(checker, &reading.inputs)?
            }
        };
        self.loaded = Some((reading, workspace));
        Ok(())
    }

    /// Fails only if nothing can be printed.
    fn show(&mut self, loaded: Result<(), Error>) -> Result<(), Error> {
        let report = loaded.and_then(|()| {
            let (reading, workspace) = self.loaded.as_mut().expect("it has been loaded");
            let mut report = workspace.check()?;
            let gap = self.watcher.watch_program(&report.program).err().map(|it| it.to_string());
            reading.allowlist.filter(&mut report);
            report.notes.extend(reading.notes.iter().cloned().chain(gap.or(self.gap.take())));
            if reading.flags.timings {
                super::note_timings(&mut report);
            }
            Ok(report)
        });
        let is_screen = self.format == Format::Pretty && stderr().is_terminal();
        if is_screen && std::env::var_os("TERM").is_none_or(|it| it != "dumb") {
            Stream::Errors.print(CLEAR_SCREEN)?;
        }
        match report {
            Ok(report) => {
                let most = self.loaded.as_ref().map_or(0, |it| it.0.flags.max_findings);
                output::print_report(&report, &self.registry.0, self.format, most)?;
            }
            Err(error) => output::print_error(&error, self.format),
        }
        if self.format == Format::Pretty {
            Stream::Errors.print("Watching for changes.\n")?;
        }
        Ok(())
    }
}
