//! The command line: flags in, findings and an exit status out.

mod allowlist;
mod arguments;
mod atomic_write;
mod catalog;
mod chunks;
mod closure_flags;
mod discovery;
mod exclusions;
mod fix;
mod flag_file;
mod flags;
mod glob;
mod live;
mod lsp;
mod new_pass;
mod output;
mod progress;
mod standard_input;
mod study;
mod threads;
mod watch;

use std::ffi::OsString;
use std::process::ExitCode;
use std::time::Instant;

use clap::{ArgMatches, Command, CommandFactory, FromArgMatches};
use jsc_diagnostics::FileId;
use jsc_lint::{Level, READ_ERROR};

use self::allowlist::Allowlist;
use self::flags::{Flags, Subcommand};
pub(crate) use self::output::text::printable;
use self::output::{Format, Stream};
use crate::lint::Registry;
use crate::{Checker, Error, Report};

#[derive(Clone, Copy, PartialEq, Eq)]
enum Status {
    Passed = 0,
    FoundErrors = 1,
    CouldNotCheck = 2,
}

/// Runs the `jsc-lite` command with this process's arguments and the passes of `registry`.
///
/// This is meant to be all that `main` does: it replaces the panic hook, and leaves the checked
/// program's memory for the system to free.
pub fn run_command(registry: Registry) -> ExitCode {
    // A panic is reported as a finding, and must not spoil machine-readable output.
    if std::env::var_os("JSC_LITE_BACKTRACE").is_none() {
        std::panic::set_hook(Box::new(|_| {}));
    }
    let mut format = Format::default();
    let arguments = std::env::args_os().collect();
    let finished = jsc_lint::catch_panic(FileId::new(0), "the program", || {
        run(arguments, registry, &mut format)
    });
    let status =
        finished.unwrap_or_else(|panic| Err(Error::new(panic.message))).unwrap_or_else(|error| {
            output::print_error(&error, format);
            Status::CouldNotCheck
        });
    ExitCode::from(status as u8)
}

/// Sets `format` as soon as it is known, so that even a wrong call is answered in it.
fn run(arguments: Vec<OsString>, registry: Registry, format: &mut Format) -> Result<Status, Error> {
    if let Some(tool) = study::Tool::asked_for(&arguments) {
        return tool.run(arguments, registry, format);
    }
    if arguments.get(1).is_some_and(|word| word == "lsp") {
        return lsp::run(arguments, &registry);
    }
    let (command, words) = (command(), arguments.clone());
    let arguments = arguments::normalise(arguments, &command, format)?;
    let Some(matches) = parse(command, &arguments.for_clap)? else { return Ok(Status::Passed) };
    let flags = Flags::from_arg_matches(&matches).map_err(|error| arguments::explain(&error))?;
    if let Some(subcommand) = &flags.subcommand {
        Stream::Output.print(&answer(subcommand, &registry.0)?)?;
        return Ok(Status::Passed);
    }

    if flags.watch {
        return thread_pool(&flags)?.install(|| watch::run(&words, &registry));
    }

    let mut options = flags.options(&matches)?;
    let on_rules = flags.read_conformance(&mut options)?;
    let checker = Checker::with_registry(options, registry);
    // A misspelled group must not leave the user waiting on standard input.
    checker.levels()?;
    let notes = [arguments.notes, flags.notes(), on_rules].concat();
    thread_pool(&flags)?.install(|| check(checker, &flags, notes))
}

/// The whole command line, with every subcommand.
fn command() -> Command {
    Flags::command().subcommands(study::commands())
}

/// Gives nothing if `words` ask for the help or the version, which is then printed.
fn parse(command: Command, words: &[OsString]) -> Result<Option<ArgMatches>, Error> {
    match command.try_get_matches_from(words) {
        Ok(matches) => Ok(Some(matches)),
        Err(help) if !help.use_stderr() => {
            Stream::Output.print(&help.render().to_string()).map(|()| None)
        }
        Err(error) => Err(arguments::explain(&error)),
    }
}

fn thread_pool(flags: &Flags) -> Result<rayon::ThreadPool, Error> {
    threads::pool(flags.threads.map(usize::from))
}

fn answer(subcommand: &Subcommand, registry: &jsc_lint::Registry) -> Result<String, Error> {
    match subcommand {
        Subcommand::Checks { markdown: false } => Ok(catalog::list(registry)),
        Subcommand::Checks { markdown: true } => Ok(catalog::reference(registry)),
        Subcommand::Lsp => Err(Error::new("`lsp` must come before any flag")),
        Subcommand::Explain { name } => catalog::explain(registry, name),
        Subcommand::NewPass(request) => request.write(registry),
        Subcommand::Completions { shell } => Ok(catalog::completions(registry, *shell)),
    }
}

fn check(mut checker: Checker, flags: &Flags, mut notes: Vec<String>) -> Result<Status, Error> {
    let started = Instant::now();
    let allowlist = Allowlist::read(&flags.warnings_allowlist_file, &mut notes)?;
    let inputs = discovery::inputs(flags, &mut notes)?;
    let finding_files = started.elapsed();
    chunks::apply(&flags.chunk, &inputs, &mut checker.options, &mut notes);
    let checker = &checker;

    let check = |inputs: &[_]| {
        let mut report =
            progress::while_showing(checker, flags.error_format, || checker.check(inputs))?;
        if flags.write_warnings_allowlist.is_none() {
            allowlist.filter(&mut report);
        }
        Ok(report)
    };
    let mut report = check(&inputs)?;
    let mut is_complete = true;
    if flags.fix {
        let fixed = fix::run(checker, &inputs, report, check, flags.dry_run)?;
        (report, is_complete) = (fixed.report, fixed.is_complete);
        notes.extend(fixed.notes);
    }
    if let Some(path) = &flags.write_warnings_allowlist {
        notes.push(allowlist::write(path, &mut report)?);
    }
    report.notes.extend(notes);
    if flags.timings {
        report.timings.insert(0, ("find files", finding_files));
        note_timings(&mut report);
    }

    output::print_report(&report, checker.registry(), flags.error_format, flags.max_findings)?;
    let status = if is_complete { status_of(&report) } else { Status::CouldNotCheck };
    std::mem::forget(report);
    Ok(status)
}

fn note_timings(report: &mut Report) {
    let phases = report.timings.iter();
    let times = phases.map(|(phase, time)| format!("{phase} {:.1} ms", time.as_secs_f64() * 1e3));
    report.notes.push(format!("time: {}", times.collect::<Vec<_>>().join(", ")));
}

fn status_of(report: &Report) -> Status {
    if report.findings.iter().any(|finding| finding.diagnostic.code == READ_ERROR) {
        Status::CouldNotCheck
    } else if report.count(Level::Error) > 0 {
        Status::FoundErrors
    } else {
        Status::Passed
    }
}
