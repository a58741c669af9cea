//! The arguments that start with `!`.

use std::path::{Path, PathBuf};

use globset::GlobSet;

use super::glob;
use crate::Error;

/// As in Closure Compiler, a path excludes all that lies in it, and a glob only files.
pub(super) struct Exclusions {
    paths: Vec<PathBuf>,
    globs: Vec<ExcludingGlob>,
}

struct ExcludingGlob {
    pattern: String,
    matcher: GlobSet,
    has_matched_file: bool,
    has_matched_folder: bool,
}

impl Exclusions {
    /// A file that exists wins over a glob of the same spelling.
    pub(super) fn new(patterns: impl Iterator<Item = String>) -> Result<Self, Error> {
        let (mut paths, mut globs) = (Vec::new(), Vec::new());
        for pattern in patterns {
            if !glob::is_glob(&pattern) || Path::new(&pattern).exists() {
                paths.push(pattern.into());
                continue;
            }
            let matcher = glob::compile(std::slice::from_ref(&pattern))?;
            globs.push(ExcludingGlob {
                pattern,
                matcher,
                has_matched_file: false,
                has_matched_folder: false,
            });
        }
        Ok(Self { paths, globs })
    }

    /// Whether a file is excluded. `spelling` gives its path as the patterns are spelled.
    pub(super) fn covers(&mut self, spelling: impl FnOnce() -> String) -> bool {
        if self.paths.is_empty() && self.globs.is_empty() {
            return false;
        }
        let file = PathBuf::from(spelling());
        let mut is_covered = self.paths.iter().any(|path| file.starts_with(path));
        for glob in &mut self.globs {
            if glob.matcher.is_match(&file) {
                (is_covered, glob.has_matched_file) = (true, true);
            } else if !glob.has_matched_file && !glob.has_matched_folder {
                glob.has_matched_folder = file.ancestors().any(|it| glob.matcher.is_match(it));
            }
        }
        is_covered
    }

    /// One note for each glob that was surely meant for folders.
    pub(super) fn notes(&self) -> impl Iterator<Item = String> {
        let idle = self.globs.iter().filter(|it| it.has_matched_folder && !it.has_matched_file);
        idle.map(|ExcludingGlob { pattern, .. }| {
            format!("`!{pattern}` matches only folders and excludes nothing; write `!{pattern}/**`")
        })
    }
}
