//! `@suppress` tags and next-line comments.

pub(crate) mod directives;
mod next_line;

use jsc_diagnostics::{Diagnostic, Fix, TextRange, TextSize};
use jsc_hir::File;
use jsc_jsdoc::DocFlags;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::codes::{UNKNOWN_SUPPRESSION, UNUSED_EXPECT_ERROR, UNUSED_SUPPRESSION};
use crate::{Level, Levels, Policy};

/// One name in a tag or comment.
struct Suppression<'a> {
    /// Empty for a comment that names nothing.
    name: &'a str,
    name_range: TextRange,
    /// A finding is covered if it starts here.
    scope: TextRange,
    /// The text to delete if it is unused, where that can be done without harm.
    removal: Option<TextRange>,
    is_used: bool,
}

/// Removes what `file` suppresses from the sorted `diagnostics`, and returns what is wrong with
/// the suppressions themselves.
pub(crate) fn apply(
    file: &File,
    diagnostics: &mut Vec<Diagnostic>,
    levels: &Levels<'_>,
) -> Vec<Diagnostic> {
    apply_directives(file, diagnostics, levels);
    let mut suppressions = tags(file);
    next_line::collect(file, &mut suppressions);
    if suppressions.is_empty() {
        return Vec::new();
    }
    suppressions.sort_by_key(|suppression| suppression.scope.start());
    remove_covered(&mut suppressions, diagnostics, levels);

    let mut verdicts = FxHashMap::default();
    let unused = suppressions.iter().filter(|suppression| !suppression.is_used);
    let mut faults: Vec<Diagnostic> = unused
        .filter_map(|Suppression { name, name_range, removal, .. }| {
            let verdict = verdicts.entry(name).or_insert_with(|| judge_unused(file, name, levels));
            let mut fault = verdict.clone()?;
            fault.span.range = *name_range;
            if fault.code == UNUSED_SUPPRESSION {
                fault.fix = removal.map(|range| Fix::replace(range, ""));
            }
            Some(fault)
        })
        .collect();
    faults.sort_by_key(|fault| fault.span);
    remove_covered(&mut suppressions, &mut faults, levels);
    faults
}

/// A `@polymerBehavior` is a part of elements that it does not know, so it suppresses the checks
/// that would need their types.
pub(crate) fn drop_in_behaviors(
    file: &File,
    diagnostics: &mut Vec<Diagnostic>,
    levels: &Levels<'_>,
) {
    let behaviors = file.docs.iter().filter(|it| file.has_tag(Some(it.0), "polymerBehavior"));
    let scopes: Vec<TextRange> =
        behaviors.filter_map(|(_, it)| Some(file.range(it.owner?))).collect();
    diagnostics.retain(|it| {
        let is_about_types = |name: &&str| {
            ["checkTypes", "globalThis", "visibility", "strictMissingProperties"].contains(name)
        };
        !(scopes.iter().any(|scope| scope.contains(it.span.range.start()))
            && levels.registry.names_that_suppress(it.code).iter().any(is_about_types))
    });
}

/// The pass for `@ts-expect-error` reports each that it can judge; those in use are withdrawn here.
fn apply_directives(file: &File, diagnostics: &mut Vec<Diagnostic>, levels: &Levels<'_>) {
    let directives = directives::collect(file, levels.profile.tool);
    if directives.is_empty() {
        return;
    }
    let mut used = FxHashSet::default();
    diagnostics.retain(|diagnostic| {
        let (code, place) = (diagnostic.code, diagnostic.span.range.start());
        let nearest = directives.partition_point(|it| it.scope.end() <= place);
        let covering = directives.get(nearest).filter(|it| it.scope.contains(place));
        let Some(directive) = covering.filter(|_| code != UNUSED_EXPECT_ERROR) else { return true };
        used.insert(directive.comment);
        levels.registry.owner(code.as_str()).is_some_and(|(_, policy)| policy.is_mandatory)
    });
    diagnostics.retain(|it| it.code != UNUSED_EXPECT_ERROR || !used.contains(&it.span.range));
}

fn tags(file: &File) -> Vec<Suppression<'static>> {
    let mut found = Vec::new();
    for attached in file.docs.values().filter(|it| it.doc.has(DocFlags::SUPPRESS)) {
        let doc = &attached.doc;
        let scope = match attached.owner {
            _ if doc.has(DocFlags::FILE_OVERVIEW) => {
                TextRange::up_to(TextSize::of(&*file.source.text))
            }
            Some(owner) => doc.range.cover(file.range(owner)),
            None => doc.range,
        };
        found.extend(doc.suppressed().map(|it| Suppression {
            name: it.name.as_str(),
            name_range: it.range,
            scope,
            removal: None,
            is_used: false,
        }));
    }
    found
}

/// Sweeps over both sorted lists once, keeping for each name a stack of the scopes that are open.
fn remove_covered(
    suppressions: &mut [Suppression<'_>],
    diagnostics: &mut Vec<Diagnostic>,
    levels: &Levels<'_>,
) {
    let mut open: FxHashMap<&str, Vec<usize>> = FxHashMap::default();
    let mut names_by_code = FxHashMap::default();
    let mut next = 0;
    diagnostics.retain(|diagnostic| {
        let (code, place) = (diagnostic.code, diagnostic.span.range.start());
        while let Some(reached) = suppressions.get(next).filter(|it| it.scope.start() <= place) {
            open.entry(reached.name).or_default().push(next);
            next += 1;
        }
        let names =
            names_by_code.entry(code).or_insert_with(|| levels.registry.names_that_suppress(code));
        let mut is_covered = false;
        for name in names {
            let Some(stack) = open.get_mut(name) else { continue };
            while stack.pop_if(|&mut top| suppressions[top].scope.end() <= place).is_some() {}
            if let Some(&innermost) = stack.last() {
                suppressions[innermost].is_used = true;
                is_covered = true;
            }
        }
        !is_covered
    });
}

/// What to say, if anything, of a suppression of `name` that covered no finding.
fn judge_unused(file: &File, name: &str, levels: &Levels<'_>) -> Option<Diagnostic> {
    let (registry, span) = (levels.registry, file.span(TextRange::default()));
    if name.is_empty() {
        let fault = Diagnostic::new(UNKNOWN_SUPPRESSION, span, "this comment names no check");
        return Some(fault.with_help("add the names of the groups, passes or codes to suppress"));
    }
    if !registry.is_suppression_name(name) {
        let message = format!("no group, pass or code is named `{name}`");
        let help = match registry.similar_name(name) {
            Some(similar) => format!("did you mean `{similar}`?"),
            None => "`jsc-lite checks` lists the names".to_owned(),
        };
        return Some(Diagnostic::new(UNKNOWN_SUPPRESSION, span, message).with_help(help));
    }
    if levels.of(UNUSED_SUPPRESSION) == Level::Off {
        return None;
    }
    // A check that did not run, or ran in part, may yet need the suppression.
    // What is counted is looked for even while it is off.
    let members: Vec<&Policy> = registry.members(name).map(|(_, policy)| policy).collect();
    let is_on = |it: &&Policy| it.code != UNUSED_SUPPRESSION && levels.of(it.code) != Level::Off;
    let has_run =
        members.iter().any(is_on) && members.iter().all(|it| is_on(it) || it.counted_as.is_some());
    let message = format!("`{name}` reports nothing here that needs suppressing");
    has_run.then(|| Diagnostic::new(UNUSED_SUPPRESSION, span, message).with_help("remove the name"))
}
