//! Testing a pass on sources with marked lines.

use std::collections::BTreeMap;

use jsc_diagnostics::Fix;
use jsc_lint::{Finding, Group, Level, Pass};

use crate::edits::compatible_edits;
use crate::lint::Registry;
use crate::{Checker, Input, Options, Report};

const MARK: &str = "// !";
/// Past this many rounds, fixes are undoing each other.
const MOST_ROUNDS: usize = 32;

/// A test of one pass.
///
/// Each line that it must report ends in `// !`. Any words after that must be in the code or the
/// message of a finding there. No other line may be reported. Files are read as Closure Compiler
/// reads them, unless they start with `// @ts-check` or `// @flow`; TypeScript's rules are strict.
#[derive(Debug)]
#[must_use = "a test does nothing until it is run"]
pub struct Test {
    pass: Pass,
    options: Options,
    files: Vec<(String, String)>,
    fixed: BTreeMap<String, String>,
}

impl Test {
    /// A test in which `pass` is on, and is the only one whose findings count.
    pub fn new(pass: Pass) -> Self {
        let mut options = Options::default();
        options.checks.levels.push((pass.name().to_owned(), Level::Warning));
        if pass.depends_on_type_checking() {
            options.checks.levels.push(("checkTypes".to_owned(), Level::Warning));
        }
        options.types.strict_null_checks = true;
        options.types.no_implicit_any = true;
        options.types.strict_function_types = true;
        Self { pass, options, files: Vec::new(), fixed: BTreeMap::new() }
    }

    /// Adds a source, which others can import by `path`.
    pub fn file(mut self, path: &str, text: &str) -> Self {
        self.files.push((path.to_owned(), text.replace("\r\n", "\n")));
        self
    }

    /// Sets an option of the pass, as `--pass_option` would.
    pub fn option(mut self, name: &str, value: &str) -> Self {
        let name = format!("{}.{name}", self.pass.name());
        self.options.checks.pass_options.push((name, value.to_owned()));
        self
    }

    /// Changes how the sources are read and checked.
    pub fn configure(mut self, change: impl FnOnce(&mut Options)) -> Self {
        change(&mut self.options);
        self
    }

    /// Says what the source at `path` must be after `--fix`. Marks are left out of the comparison.
    pub fn fixed(mut self, path: &str, text: &str) -> Self {
        self.fixed.insert(path.to_owned(), text.replace("\r\n", "\n"));
        self
    }

    /// Runs the pass.
    ///
    /// # Panics
    ///
    /// With a list of the differences, if its findings or its fixes are not as stated. Also if it
    /// panics itself, or if a source has a syntax error before or after the fixes.
    #[track_caller]
    pub fn run(self) {
        assert!(!self.files.is_empty(), "the test of {} has no file", self.pass.name());
        let checker = Checker::with_registry(self.options.clone(), self.registry());
        let mut faults = Vec::new();
        match self.check(&checker, &self.files) {
            Ok(report) => faults.extend(self.compare_findings(&report)),
            Err(fault) => faults.push(fault),
        }
        if faults.is_empty() {
            faults.extend(self.compare_fixes(&checker).unwrap_or_else(|fault| vec![fault]));
        }
        assert!(faults.is_empty(), "{} fails its test:\n{}", self.pass.name(), faults.join("\n"));
    }

    /// The built-in passes and this one, with any groups of its own.
    fn registry(&self) -> Registry {
        let mut registry = Registry::default();
        let of_codes = self.pass.policies().iter().flat_map(|it| it.groups());
        for &name in self.pass.groups().iter().chain(of_codes) {
            if registry.group(name).is_none() {
                registry = registry.with_group(Group::new(name, ""));
            }
        }
        let is_built_in = registry
            .pass(self.pass.name())
            .is_some_and(|it| it.documentation() == self.pass.documentation());
        if is_built_in { registry } else { registry.with_pass(self.pass.clone()) }
    }

    /// Leaves only the findings of the pass in the report.
    fn check(&self, checker: &Checker, files: &[(String, String)]) -> Result<Report, String> {
        let inputs: Vec<_> = files.iter().map(|it| Input::text(&it.0, it.1.as_str())).collect();
        let mut report = checker.check(&inputs).map_err(|error| error.to_string())?;
        let owns =
            |it: &Finding| self.pass.policies().iter().any(|own| own.code() == it.diagnostic.code);
        if let Some(error) = report.findings.iter().find(|it| it.check.is_none() && !owns(it)) {
            let place = report.locate(error.diagnostic.span);
            return Err(format!(
                "{}:{}: {}",
                place.path, place.start.line, error.diagnostic.message
            ));
        }
        report.findings.retain(owns);
        Ok(report)
    }

    fn compare_findings(&self, report: &Report) -> Vec<String> {
        let mut found = BTreeMap::<_, Vec<String>>::new();
        for Finding { diagnostic, .. } in report.findings() {
            let place = report.locate(diagnostic.span);
            let text = format!("{}: {}", diagnostic.code, diagnostic.message);
            found.entry((place.path, place.start.line)).or_default().push(text);
        }
        let mut faults = Vec::new();
        for (path, text) in &self.files {
            for (number, line) in (1..).zip(text.lines()) {
                let Some((code, words)) = line.rsplit_once(MARK) else { continue };
                match found.remove(&(path.as_str(), number)) {
                    None => faults.push(format!("{path}:{number}: not reported: {}", code.trim())),
                    Some(texts) if texts.iter().any(|it| it.contains(words.trim())) => {}
                    Some(texts) => faults.push(format!(
                        "{path}:{number}: no \"{}\" in {}",
                        words.trim(),
                        texts.join("; ")
                    )),
                }
            }
        }
        let extra = found
            .iter()
            .map(|((path, line), it)| format!("{path}:{line}: not marked: {}", it.join("; ")));
        faults.into_iter().chain(extra).collect()
    }

    fn compare_fixes(&self, checker: &Checker) -> Result<Vec<String>, String> {
        let files = self.after_fixes(checker).map_err(|it| format!("after the fixes, {it}"))?;
        let compare = |(path, expected): (&String, &String)| {
            let Some((_, text)) = files.iter().find(|it| it.0 == *path) else {
                return Some(format!("{path}: the test has no such file"));
            };
            let (text, expected) = (without_marks(text), without_marks(expected));
            let diff = similar::TextDiff::from_lines(&expected, &text);
            (text != expected)
                .then(|| format!("{path}: the fixes give other text:\n{}", diff.unified_diff()))
        };
        Ok(self.fixed.iter().filter_map(compare).collect())
    }

    fn after_fixes(&self, checker: &Checker) -> Result<Vec<(String, String)>, String> {
        let mut files = self.files.clone();
        for _ in 0..MOST_ROUNDS {
            let report = self.check(checker, &files)?;
            if report.findings().iter().all(|it| it.diagnostic.fix.is_none()) {
                return Ok(files);
            }
            for (path, text) in &mut files {
                let own = report
                    .findings()
                    .iter()
                    .filter(|it| report.locate(it.diagnostic.span).path == path);
                let fixes: Vec<&Fix> = own.filter_map(|it| it.diagnostic.fix.as_ref()).collect();
                for edit in compatible_edits(&fixes).0.into_iter().rev() {
                    text.replace_range(std::ops::Range::<usize>::from(edit.range), &edit.text);
                }
            }
        }
        Err("more are offered without end".to_owned())
    }
}

fn without_marks(text: &str) -> String {
    let lines = text.lines().map(|line| line.rsplit_once(MARK).map_or(line, |it| it.0.trim_end()));
    lines.flat_map(|line| [line, "\n"]).collect()
}
