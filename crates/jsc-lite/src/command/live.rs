//! Reading a command line again and again, as the server and `--watch` do when files change.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{CommandFactory, FromArgMatches};

use super::allowlist::Allowlist;
use super::flags::{Flags, JsonStreams};
use super::output::Format;
use super::{arguments, chunks, discovery};
use crate::{Error, Input, Options};

/// What a command line means with the disk as it now is.
pub(super) struct Reading {
    pub(super) flags: Flags,
    pub(super) options: Options,
    pub(super) inputs: Vec<Input>,
    pub(super) allowlist: Allowlist,
    pub(super) notes: Vec<String>,
}

/// Without any inputs, those of the working folder are taken if it `is_searched`. `watch` is given the
/// trees in which inputs may appear and the files that options come from, before they are read.
pub(super) fn read(
    words: &[OsString],
    is_searched: bool,
    format: &mut Format,
    watch: &mut dyn FnMut(&[PathBuf], &[PathBuf]),
) -> Result<Reading, Error> {
    watch(&[], &arguments::files_of_words(words));
    let command = Flags::command();
    let arguments = arguments::normalise(words.to_vec(), &command, format)?;
    let matches =
        command.try_get_matches_from(&arguments.for_clap).map_err(|it| arguments::explain(&it))?;
    let flags = Flags::from_arg_matches(&matches).map_err(|it| arguments::explain(&it))?;
    let mut paths = flags.js.iter().chain(&flags.externs);
    if paths.any(|it| it.as_os_str() == "-")
        || matches!(flags.json_streams, Some(JsonStreams::In | JsonStreams::Both))
    {
        return Err(Error::new("standard input can be checked only once; name files instead"));
    }

    let mut trees = discovery::trees(&flags);
    trees.extend((is_searched && names_no_input(&flags)).then(|| PathBuf::from(".")));
    let allowlists = flags.warnings_allowlist_file.iter().map(PathBuf::from);
    let project = flags.project.clone().filter(|it| !it.is_dir());
    watch(
        &trees,
        &allowlists.chain(flags.conformance_configs.clone()).chain(project).collect::<Vec<_>>(),
    );

    let mut options = flags.options(&matches)?;
    let mut notes =
        [arguments.notes, flags.notes(), flags.read_conformance(&mut options)?].concat();
    let allowlist = Allowlist::read(&flags.warnings_allowlist_file, &mut notes)?;
    let inputs = match names_no_input(&flags) {
        true => discovery::working_folder(&flags, &mut notes, is_searched)?,
        false => discovery::inputs(&flags, &mut notes)?,
    };
    chunks::apply(&flags.chunk, &inputs, &mut options, &mut notes);
    Ok(Reading { flags, options, inputs, allowlist, notes })
}

pub(super) fn names_no_input(flags: &Flags) -> bool {
    let is_exclusion = |it: &PathBuf| it.as_os_str().as_encoded_bytes().starts_with(b"!");
    flags.project.is_none() && flags.js.iter().all(is_exclusion)
}
