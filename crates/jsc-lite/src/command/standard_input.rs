//! Inputs that come on standard input.

use std::io::{IsTerminal, stdin};

use crate::{Error, Input};

const PATH: &str = "stdin";

/// The source that `-` stands for.
pub(super) fn source() -> Result<Input, Error> {
    Ok(Input::bytes(PATH, read()?))
}

/// The source when no input is named. An empty one is a slip, such as an unset shell variable.
pub(super) fn implied() -> Result<Input, Error> {
    let bytes = if stdin().is_terminal() { Vec::new() } else { read()? };
    if bytes.is_empty() {
        return Err(Error::new("no input: name files, folders or globs, or see --help"));
    }
    Ok(Input::bytes(PATH, bytes))
}

/// The sources of `--json_streams=IN`.
pub(super) fn json_stream() -> Result<Vec<Input>, Error> {
    #[derive(serde::Deserialize)]
    struct Entry {
        path: Option<String>,
        src: String,
    }
    let entries: Vec<Entry> = serde_json::from_slice(&read()?)
        .map_err(|error| Error::new(format!("cannot read the JSON on standard input: {error}")))?;
    Ok(entries
        .into_iter()
        .map(|it| Input::text(it.path.as_deref().unwrap_or(PATH), it.src))
        .collect())
}

fn read() -> Result<Vec<u8>, Error> {
    jsc_project::read_stream(stdin(), 0)
        .map_err(|cause| Error::new(format!("cannot read standard input: {cause}")))
}
