//! Listing the files below a folder.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use ignore::WalkBuilder;
use rustc_hash::FxHashSet;

use crate::Error;

/// The wanted files below `root`, sorted by name. Follows symbolic links, but enters no
/// folder twice.
pub fn walk(
    mut walker: WalkBuilder,
    root: &Path,
    enters: impl Fn(&Path) -> bool + Send + Sync + 'static,
    is_wanted: impl Fn(&Path) -> bool,
) -> Result<Vec<PathBuf>, Error> {
    let entered = Mutex::new(FxHashSet::from_iter(root.canonicalize()));
    let is_new = move |folder: &Path| match (folder.canonicalize(), entered.lock()) {
        (Ok(real), Ok(mut entered)) => entered.insert(real),
        _ => true,
    };
    walker.follow_links(true).sort_by_file_name(Ord::cmp).filter_entry(move |entry| {
        !entry.file_type().is_some_and(|it| it.is_dir())
            || (enters(entry.path()) && is_new(entry.path()))
    });

    let mut found = Vec::new();
    for entry in walker.build() {
        match entry {
            Ok(entry)
                if entry.file_type().is_some_and(|it| it.is_file()) && is_wanted(entry.path()) =>
            {
                found.push(entry.into_path());
            }
            // A folder that cannot be listed may hold inputs. A link that leads nowhere holds none.
            Err(error)
                if error.io_error().is_some_and(|it| it.kind() == ErrorKind::PermissionDenied) =>
            {
                let place = failed_path(&error).unwrap_or(root);
                return Err(Error::new(format!(
                    "cannot read {}: permission denied",
                    place.display()
                )));
            }
            _ => {}
        }
    }
    Ok(found)
}

fn failed_path(error: &ignore::Error) -> Option<&Path> {
    match error {
        ignore::Error::WithPath { path, .. } => Some(path),
        ignore::Error::WithDepth { err, .. } => failed_path(err),
        _ => None,
    }
}
