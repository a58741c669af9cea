//! `jsc-lite report`.

use std::io::IsTerminal;
use std::path::{Path, PathBuf};

use clap::Args;
use jsc_project::{cause, paths};

use super::{Call, print};
use crate::Error;
use crate::command::{Status, atomic_write};

/// Write one page with typed coverage, charts, the origins of unknown types, and the typed source
#[derive(Args)]
pub(super) struct ReportFlags {
    /// As HTML, which is the only format
    #[arg(long)]
    html: bool,
    /// The file to write [default: standard output]
    #[arg(long, alias = "output", value_name = "FILE")]
    out: Option<PathBuf>,
    /// What the page calls the code [default: its folder]
    #[arg(long, value_name = "TEXT")]
    title: Option<String>,
}

pub(super) fn run(mut call: Call) -> Result<Status, Error> {
    let flags: ReportFlags = call.own_flags()?;
    match &flags.out {
        None if std::io::stdout().is_terminal() => {
            return Err(Error::new("the page is not for a terminal; name a file with --out"));
        }
        Some(path) if !may_replace(path) => {
            let path = path.display();
            return Err(Error::new(format!(
                "{path} exists and is no report, so it was left as it is"
            )));
        }
        _ => {}
    }
    let title = flags.title.unwrap_or_else(|| match &call.flags.js[..] {
        [only] if only != Path::new(".") => only.display().to_string(),
        _ => paths::current_folder().file_name().unwrap_or_default().display().to_string(),
    });
    let page = call.study()?.page(&title);
    let Some(path) = flags.out else { return print(&page) };
    atomic_write::write(&path, page.as_bytes()).map_err(|error| {
        Error::new(format!("cannot write {}: {}", path.display(), cause(&error)))
    })?;
    Ok(Status::Passed)
}

/// `--out` right before an input must not cost the user that file.
fn may_replace(path: &Path) -> bool {
    let is_ours = |bytes: Vec<u8>| bytes.is_empty() || crate::study::is_page(&bytes);
    !path.is_file() || std::fs::read(path).is_ok_and(is_ours)
}
