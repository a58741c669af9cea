//! Regular expressions that cannot hang a run, and lists of paths.

use fancy_regex::{Regex, RegexBuilder};

/// Only look-around and back-references need backtracking; all else is matched in linear time.
const MOST_STEPS: usize = 100_000;

/// A pattern in Java's notation.
#[derive(Debug)]
pub(crate) struct Pattern {
    regex: Regex,
    written: String,
}

/// The pattern that was stopped at the limit of steps.
pub(crate) struct GaveUp<'a>(pub(crate) &'a str);

impl Pattern {
    /// Matches any text of which a part fits.
    pub(crate) fn partial(written: &str) -> Result<Self, String> {
        Self::compile(written, &unquote(written))
    }

    /// Matches a text that fits from its start to its end.
    pub(crate) fn whole(written: &str) -> Result<Self, String> {
        Self::partial(written)?;
        Self::compile(written, &format!(r"\A(?:{})\z", unquote(written)))
    }

    fn compile(written: &str, pattern: &str) -> Result<Self, String> {
        match RegexBuilder::new(pattern).backtrack_limit(MOST_STEPS).build() {
            Ok(regex) => Ok(Self { regex, written: written.to_owned() }),
            Err(error) => Err(format!("`{written}` is not a usable pattern: {error}")),
        }
    }

    pub(crate) fn matches(&self, text: &str) -> Result<bool, GaveUp<'_>> {
        self.regex.is_match(text).map_err(|_| GaveUp(&self.written))
    }
}

/// Spells out Java's `\Q…\E`, between which nothing is special.
fn unquote(pattern: &str) -> String {
    let (mut plain, mut rest) = (String::new(), pattern);
    while let Some((before, after)) = rest.split_once('\\') {
        plain += before;
        if let Some(quoted) = after.strip_prefix('Q') {
            let (inside, after) = quoted.split_once(r"\E").unwrap_or((quoted, ""));
            plain += &fancy_regex::escape(inside);
            rest = after;
        } else {
            let (escaped, after) = after.split_at(after.chars().next().map_or(0, char::len_utf8));
            plain.extend(["\\", escaped]);
            rest = after;
        }
    }
    plain + rest
}

/// The files that an `allowlist` or an `only_apply_to` names.
#[derive(Debug, Default)]
pub(crate) struct Paths {
    pub(crate) prefixes: Vec<String>,
    pub(crate) patterns: Vec<Pattern>,
}

impl Paths {
    pub(crate) fn is_empty(&self) -> bool {
        self.prefixes.is_empty() && self.patterns.is_empty()
    }

    pub(crate) fn extend(&mut self, other: Self) {
        self.prefixes.extend(other.prefixes);
        self.patterns.extend(other.patterns);
    }

    pub(crate) fn covers(&self, path: &str) -> Result<bool, GaveUp<'_>> {
        let starts = |prefix: &String| {
            !prefix.is_empty() && path.starts_with(prefix.trim_start_matches("./"))
        };
        if self.prefixes.iter().any(starts) {
            return Ok(true);
        }
        self.patterns.iter().try_fold(false, |found, it| Ok(found || it.matches(path)?))
    }
}

/// `path` as lists know it: with forward slashes, and without `./` or Bazel's output folder.
pub(crate) fn listed_path(path: &str) -> String {
    let path = path.replace('\\', "/");
    let path = path.trim_start_matches("./");
    match path.splitn(4, '/').collect::<Vec<_>>()[..] {
        ["bazel-out" | "blaze-out", _, "bin" | "genfiles", rest] => rest.to_owned(),
        _ => path.to_owned(),
    }
}
