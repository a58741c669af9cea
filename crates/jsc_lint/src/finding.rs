//! From what the phases report to what the user is shown.

use jsc_diagnostics::Diagnostic;
use jsc_hir::File;

use crate::levels::Tool;
use crate::{Level, Levels, TypeScriptNumber, suppression};

/// A diagnostic that is to be shown.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// A warning or an error.
    pub level: Level,
    /// A name that suppresses it, or `None` if nothing can.
    pub check: Option<&'static str>,
    /// What is wrong, and where.
    pub diagnostic: Diagnostic,
    /// TypeScript's number for it, in a file of that dialect.
    pub typescript: Option<TypeScriptNumber>,
}

/// How many things of one kind a run did not read, and does not show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Omission {
    /// What they are, in the singular, such as `minified file`.
    pub noun: &'static str,
    /// How many there are.
    pub count: usize,
}

impl Omission {
    /// The group that shows them as findings.
    pub const GROUP: &str = "unread";
}

/// The `diagnostics` of `file` that are on, neither suppressed nor hidden, in order and each once.
/// Beside them is the noun of each that is only counted.
pub(crate) fn select(
    file: &File,
    mut diagnostics: Vec<Diagnostic>,
    levels: &Levels<'_>,
) -> (Vec<Finding>, Vec<&'static str>) {
    sort(&mut diagnostics);
    let about_suppressions = suppression::apply(file, &mut diagnostics, levels);
    if !about_suppressions.is_empty() {
        diagnostics.extend(about_suppressions);
        sort(&mut diagnostics);
    }
    diagnostics.dedup_by(|a, b| (a.span, a.code, &a.message) == (b.span, b.code, &b.message));

    let is_counted = |it: &&Diagnostic| !file.traits.is_empty() && levels.of(it.code) == Level::Off;
    let noun = |it: &Diagnostic| levels.registry.owner(it.code.as_str())?.1.counted_as;
    let omitted = diagnostics.iter().filter(is_counted).filter_map(noun).collect();

    let hides_warnings = levels.hides_warnings_in(&file.source.path);
    let to_finding = |mut diagnostic: Diagnostic| {
        let code = diagnostic.code;
        let level = levels.of(code);
        if level == Level::Off || (hides_warnings && !levels.is_inherently_error(code)) {
            return None;
        }
        let check = match levels.registry.owner(code.as_str()) {
            Some((pass, policy)) => (!policy.is_mandatory).then_some(pass.name),
            None => Some(code.as_str()),
        };
        // A syntax error stays what it is, but goes by Closure Compiler's code where that has one.
        if check.is_none() && levels.profile.tool == Tool::Closure {
            let finer = file.syntax.closure_code(diagnostic.span.range);
            diagnostic.code = finer.filter(|&it| levels.of(it) != Level::Off).unwrap_or(code);
        }
        let is_typescript = matches!(levels.profile.tool, Tool::TypeScript { .. });
        let typescript = TypeScriptNumber::of(&diagnostic).filter(|_| is_typescript);
        Some(Finding { level, check, diagnostic, typescript })
    };
    (diagnostics.into_iter().filter_map(to_finding).collect(), omitted)
}

fn sort(diagnostics: &mut [Diagnostic]) {
    diagnostics.sort_by(|a, b| (a.span, a.code, &a.message).cmp(&(b.span, b.code, &b.message)));
}
