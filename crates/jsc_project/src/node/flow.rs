//! What Flow reads besides code: library definitions, and the `.flow` file beside a module.

use std::path::{Path, PathBuf};

use rustc_hash::FxHashSet;

use super::{has_extension, is_javascript};
use crate::{paths, read_text};

const CONFIGURATION: &str = ".flowconfig";
/// The folder of library definitions that a project has without naming it.
const USUAL_LIBRARIES: &str = "flow-typed";

/// Finds the library definitions of each project once.
#[derive(Default)]
pub(super) struct Libraries {
    searched: FxHashSet<PathBuf>,
}

impl Libraries {
    /// Those of the project around the absolute `folder`, unless they have been given before.
    pub(super) fn around(&mut self, folder: &Path) -> Vec<PathBuf> {
        let mut unseen = folder.ancestors().take_while(|it| self.searched.insert(it.to_path_buf()));
        let Some(root) = unseen.find(|it| it.join(CONFIGURATION).is_file()) else {
            return Vec::new();
        };
        let text = read_text(&root.join(CONFIGURATION), "configuration").unwrap_or_default();
        let places = section(&text, "[libs]").map(|it| it.trim_start_matches("<PROJECT_ROOT>/"));
        let mut found = Vec::new();
        for place in [USUAL_LIBRARIES].into_iter().chain(places) {
            let mut walk = ignore::WalkBuilder::new(paths::normalise(root.join(place)));
            let entries = walk.standard_filters(false).sort_by_file_name(Ord::cmp).build();
            let files = entries.flatten().map(ignore::DirEntry::into_path);
            found.extend(
                files.filter(|it| {
                    (is_javascript(it) || has_extension(it, &["flow"])) && it.is_file()
                }),
            );
        }
        found
    }
}

/// The lines of `text` under `heading`, without comments.
fn section<'a>(text: &'a str, heading: &str) -> impl Iterator<Item = &'a str> {
    let lines = text.lines().map(str::trim).skip_while(move |line| *line != heading).skip(1);
    lines
        .take_while(|line| !line.starts_with('['))
        .filter(|line| !line.is_empty() && !line.starts_with(['#', ';']))
}

/// The file that Flow reads in place of the module at `path`.
pub(super) fn stand_in(path: &Path) -> Option<PathBuf> {
    Some(path.with_added_extension("flow")).filter(|it| it.is_file())
}

/// The same for a relative `specifier` in `folder` that names no module.
pub(super) fn lone_stand_in(folder: &Path, specifier: &str) -> Option<PathBuf> {
    let paths = ["", ".js", "/index.js"]
        .map(|end| paths::normalise(folder.join(format!("{specifier}{end}"))));
    paths.iter().filter(|_| specifier.starts_with('.')).find_map(|it| stand_in(it))
}
