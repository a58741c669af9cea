//! `jsc-lite lsp`: what the language server is to check.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::{CommandFactory, FromArgMatches};
use jsc_lint::Levels;
use jsc_lsp::{Setup, Surroundings};

use super::flags::Flags;
use super::output::Format;
use super::{Status, arguments, live};
use crate::lint::Registry;
use crate::{Error, Report};

/// Without flags, the first of these files in the root is used, with the flag that names it.
const SOURCES_OF_FLAGS: [(&str, &str); 3] =
    [("jsc.flags", "--flagfile"), ("tsconfig.json", "--project"), ("jsconfig.json", "--project")];
const DEFAULT_FLAG: &str = "--jscomp_warning=objectKeys";

/// `words` are the program's name, `lsp`, and the flags.
pub(super) fn run(mut words: Vec<OsString>, registry: &Registry) -> Result<Status, Error> {
    words.remove(1);
    // Clients add these of their own accord.
    words.retain(|it| it != "--stdio" && !it.as_encoded_bytes().starts_with(b"--clientProcessId="));

    // A fault in a flag file is the server's to show, since it can be mended in the editor.
    let command =
        Flags::command().override_usage("jsc-lite lsp [OPTIONS] [FILE | FOLDER | GLOB]...");
    let given = match arguments::normalise(words.clone(), &command, &mut Format::default()) {
        Err(_) if !arguments::files_of_words(&words).is_empty() => words[..1].to_vec(),
        given => given?.for_clap,
    };
    let Some(matches) = super::parse(command, &given)? else { return Ok(Status::Passed) };
    let flags = Flags::from_arg_matches(&matches).map_err(|it| arguments::explain(&it))?;
    if flags.fix || flags.write_warnings_allowlist.is_some() {
        return Err(Error::new(
            "`lsp` writes no file, so it takes neither --fix nor --write_warnings_allowlist",
        ));
    }

    let configure = |it: Surroundings| configure(&words, registry, it).map_err(|it| it.to_string());
    let was_shut_down =
        super::thread_pool(&flags)?.install(|| jsc_lsp::serve(&registry.0, &configure));
    // The protocol asks for this status.
    Ok(if was_shut_down { Status::Passed } else { Status::FoundErrors })
}

fn configure(
    words: &[OsString],
    registry: &Registry,
    around: Surroundings,
) -> Result<Setup, Error> {
    let mut words = words.to_vec();
    if words.len() == 1 {
        (around.watch)(&[], &SOURCES_OF_FLAGS.map(|it| PathBuf::from(it.0)));
        let source = SOURCES_OF_FLAGS.into_iter().find(|it| Path::new(it.0).is_file());
        words.push(
            source.map_or(DEFAULT_FLAG.to_owned(), |(file, flag)| format!("{flag}={file}")).into(),
        );
    }
    let live::Reading { flags, options, inputs, allowlist, notes } =
        live::read(&words, around.has_root, &mut Format::default(), around.watch)?;
    options.checks.check_options(&registry.0).map_err(Error::new)?;
    let levels = Levels::new(&registry.0, &options.checks).map_err(Error::new)?;
    Ok(Setup {
        options: options.for_project(levels.uses_inference()),
        notes: [notes, crate::checker::notes(&levels, levels.lacking_groups(), true, || false)]
            .concat(),
        settings: options.checks.clone(),
        inputs: inputs.into_iter().map(|it| it.0).collect(),
        takes_any_file: live::names_no_input(&flags),
        allowlist: Box::new(move |program, findings| {
            let mut report = Report::of(program.clone(), findings);
            allowlist.filter(&mut report);
            report.findings
        }),
    })
}
