//! Files that list known findings, so that only new ones are reported.
//!
//! Our entries are `path:  [CODE] source text`, which neither a moved line nor a reworded message
//! changes. Closure Compiler's are `path:line  message`, and are matched by path and line.

use std::path::{Path, PathBuf};

use jsc_diagnostics::{Span, TextRange};
use jsc_lint::Finding;
use jsc_project::{cause, paths};
use rustc_hash::{FxHashMap, FxHashSet};

use super::atomic_write;
use super::output::text::{counted, printable};
use crate::{Error, Report};

const HEADER: &str = "\
# Known findings, for jsc-lite's --warnings_allowlist_file. Each line allows one.
# An entry is the file, the code, and the text of the reported line.
";
const SEPARATOR: &str = ":  [";

/// In a line longer than this, only the reported text is quoted, and no more of it than this.
const LONGEST_QUOTE: usize = 200;

#[derive(Default)]
pub(super) struct Allowlist {
    /// How often each of our entries is listed.
    entries: FxHashMap<String, usize>,
    /// The path and line of each of Closure's.
    places: FxHashSet<(String, usize)>,
    current_folder: PathBuf,
}

impl Allowlist {
    pub(super) fn read(files: &[String], notes: &mut Vec<String>) -> Result<Self, Error> {
        let mut allowlist = Self { current_folder: paths::current_folder(), ..Self::default() };
        for path in files.iter().filter(|path| !path.is_empty()) {
            let text = jsc_project::read_text(path.as_ref(), "allowlist")?;
            let lines = text.lines().map(str::trim).zip(1..);
            let entries = lines.filter(|(line, _)| !line.is_empty() && !line.starts_with('#'));
            let unusable: Vec<_> = entries.filter(|(line, _)| !allowlist.add(line)).collect();
            if let Some((_, first)) = unusable.first() {
                let count = counted(unusable.len(), "line");
                notes.push(format!(
                    "{path}:{first}: an entry needs a line number or a code; {count} not used"
                ));
            }
        }
        Ok(allowlist)
    }

    fn add(&mut self, line: &str) -> bool {
        // The path ends at the first colon that a line number or a code follows.
        for (colon, _) in line.match_indices(':') {
            let (path, rest) = line.split_at(colon);
            if rest.starts_with(SEPARATOR) {
                *self.entries.entry(self.spelling(path) + rest).or_default() += 1;
                return true;
            }
            let number = rest[1..].split([' ', '\t', ':']).next().and_then(|it| it.parse().ok());
            if let Some(number) = number {
                self.places.insert((self.spelling(path), number));
                return true;
            }
        }
        false
    }

    /// Takes the listed findings out of `report`.
    pub(super) fn filter(&self, report: &mut Report) {
        if self.entries.is_empty() && self.places.is_empty() {
            return;
        }
        let mut remaining = self.entries.clone();
        let mut is_allowed = |finding: &Finding, report: &Report| {
            let count = remaining.get_mut(&self.entry(finding, report)).filter(|count| **count > 0);
            count.map(|count| *count -= 1).is_some()
                || self.lists_place(finding.diagnostic.span, report)
        };
        let mut findings = std::mem::take(&mut report.findings);
        findings.retain(|finding| finding.check.is_none() || !is_allowed(finding, report));
        report.findings = findings;
    }

    fn lists_place(&self, span: Span, report: &Report) -> bool {
        let location = report.locate(span);
        let lists = |line| self.places.contains(&(self.spelling(location.path), line));
        // For some faults in an annotation, Closure gives the line of the code that it is on.
        let annotated_line =
            report.program.file(span.file).syntax.comment_at(span.range.start()).map(|comment| {
                let end = Span::new(span.file, TextRange::empty(comment.end()));
                let (line, end_in_line) = report.first_line(end);
                report.locate(end).start.line
                    + usize::from(line[end_in_line.end..].trim_start().is_empty())
            });
        lists(location.start.line) || annotated_line.is_some_and(lists)
    }

    fn entry(&self, finding: &Finding, report: &Report) -> String {
        let span = finding.diagnostic.span;
        let (line, reported) = report.first_line(span);
        let quote = if line.len() > LONGEST_QUOTE { &line[reported] } else { line };
        let words: Vec<_> =
            quote[..quote.floor_char_boundary(LONGEST_QUOTE)].split_whitespace().collect();
        let (path, code) = (self.spelling(report.locate(span).path), finding.diagnostic.code);
        format!("{path}{SEPARATOR}{code}] {}", printable(&words.join(" "))).trim_end().to_owned()
    }

    fn spelling(&self, path: &str) -> String {
        let path = paths::portable(path.replace('\\', "/"), &self.current_folder);
        let would_be_misread =
            path.starts_with(|first: char| first == '#' || first.is_whitespace());
        format!(
            "{}{}",
            if would_be_misread { "./" } else { "" },
            printable(&path).replace('\\', "/")
        )
    }
}

/// Moves every finding that can be allowed from `report` to the file at `path`, and says so.
pub(super) fn write(path: &Path, report: &mut Report) -> Result<String, Error> {
    let fail =
        |cause: &str| Error::new(format!("cannot write the allowlist {}: {cause}", path.display()));
    if jsc_project::is_javascript(path) {
        return Err(fail("that is the name of a JavaScript file"));
    }
    let mut allowlist = Allowlist::read(&[], &mut Vec::new())?;
    if path.is_file() {
        let old = jsc_project::read_text(path, "allowlist")?;
        let mut lines =
            old.lines().map(str::trim).filter(|it| !it.is_empty() && !it.starts_with('#'));
        if lines.next().is_some_and(|first| !first.contains(":  ") && !allowlist.add(first)) {
            return Err(fail("a file of that name exists, and is not an allowlist"));
        }
    }
    let allowed: Vec<_> =
        report.findings.extract_if(.., |finding| finding.check.is_some()).collect();
    let mut entries: Vec<_> = allowed.iter().map(|it| allowlist.entry(it, report) + "\n").collect();
    entries.sort();
    atomic_write::write(path, (HEADER.to_owned() + &entries.concat()).as_bytes())
        .map_err(|error| fail(&cause(&error)))?;
    Ok(format!("wrote {} to {}", counted(entries.len(), "finding"), path.display()))
}
