//! Globs as Closure Compiler reads them, where `**` crosses folders even in `**_test.js`.

use std::path::{Path, PathBuf};

use globset::{GlobBuilder, GlobSet, GlobSetBuilder};

use crate::Error;

/// Each `**` inside a name doubles the number of plain globs.
const MOST_INNER_WILDCARDS: usize = 6;

pub(super) fn is_glob(text: &str) -> bool {
    text.contains(['*', '?', '[', '{'])
}

/// The folder that holds all matches of `pattern`, and how deep below it they can lie.
pub(super) fn search_area(pattern: &str) -> (PathBuf, Option<usize>) {
    let components = Path::new(pattern).components();
    let base: PathBuf =
        components.clone().take_while(|it| !is_glob(&it.as_os_str().to_string_lossy())).collect();
    let depth = components.count() - base.components().count();
    (base, (!pattern.contains("**")).then_some(depth))
}

/// A matcher for paths with `/` between their parts.
pub(super) fn compile(patterns: &[String]) -> Result<GlobSet, Error> {
    let mut set = GlobSetBuilder::new();
    for pattern in patterns {
        let fail = |cause: &dyn std::fmt::Display| {
            Error::new(format!("cannot use the glob `{pattern}`: {cause}"))
        };
        for plain in spell_out(pattern).ok_or_else(|| fail(&"it has too many `**`"))? {
            set.add(
                GlobBuilder::new(&plain)
                    .literal_separator(true)
                    .build()
                    .map_err(|it| fail(it.kind()))?,
            );
        }
    }
    set.build().map_err(Error::new)
}

/// Globs in which `**` stands only as a whole part, and which together mean `pattern`.
fn spell_out(pattern: &str) -> Option<Vec<String>> {
    let mut pieces = pattern.split("**");
    let mut globs = vec![pieces.next()?.to_owned()];
    for after in pieces {
        let ends_part = after.is_empty() || after.starts_with('/');
        let extend = |before: &String| match (before.is_empty() || before.ends_with('/'), ends_part)
        {
            (true, true) => vec![format!("{before}**{after}")],
            (true, false) => vec![format!("{before}**/*{after}")],
            (false, _) => vec![format!("{before}*{after}"), format!("{before}*/**/*{after}")],
        };
        globs = globs.iter().flat_map(extend).collect();
        if globs.len() > 1 << MOST_INNER_WILDCARDS {
            return None;
        }
    }
    Some(globs)
}

#[cfg(test)]
mod tests {
    #[track_caller]
    fn check(pattern: &str, expected: &[&str]) {
        let paths = ["a.js", "a_test.js", "src/b.js", "src/ui/c_test.js", "src/ui/d.mjs"];
        let glob = super::compile(&[pattern.to_owned()]).unwrap();
        assert_eq!(
            paths.into_iter().filter(|path| glob.is_match(path)).collect::<Vec<_>>(),
            expected
        );
    }

    #[test]
    fn one_star_stays_in_its_folder() {
        check("*.js", &["a.js", "a_test.js"]);
        check("src/*/*.{js,mjs}", &["src/ui/c_test.js", "src/ui/d.mjs"]);
    }

    #[test]
    fn two_stars_cross_folders_wherever_they_stand() {
        check("**_test.js", &["a_test.js", "src/ui/c_test.js"]);
        check("src/**.js", &["src/b.js", "src/ui/c_test.js"]);
        check("src/**/*.js", &["src/b.js", "src/ui/c_test.js"]);
        check("s**.mjs", &["src/ui/d.mjs"]);
    }
}
