//! Code actions: the fix of a finding, all fixes of a file, and suppressing a finding.

use jsc_diagnostics::{Fix, TextRange};
use jsc_hir::File;
use jsc_lint::Finding;
use serde_json::{Value, json};

use crate::documents::Locator;
use crate::{findings, ide};

pub(crate) const QUICK_FIX: &str = "quickfix";
pub(crate) const FIX_ALL: &str = "source.fixAll.jsc-lite";

/// The actions for those `findings` of `file` that touch `range`, of the kinds in `only` if given.
pub(crate) fn actions(
    file: &File,
    findings: &[Finding],
    range: TextRange,
    only: Option<&[String]>,
    locator: &mut Locator,
) -> Vec<Value> {
    let is_asked_for = |kind: &str| {
        let covers = |it: &String| {
            kind.strip_prefix(it.as_str())
                .is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
        };
        only.map(|only| only.iter().any(covers))
    };
    let mut actions = Vec::new();
    let is_touched = |it: &&Finding| it.diagnostic.span.range.intersect(range).is_some();
    let touched =
        findings.iter().filter(is_touched).filter(|_| is_asked_for(QUICK_FIX) != Some(false));
    for finding in touched.clone() {
        let Some(fix) = &finding.diagnostic.fix else { continue };
        let mut action = quick_fix(title(file, fix), finding, file, fix, locator);
        action["isPreferred"] = true.into();
        actions.push(action);
    }
    for finding in touched {
        let Some(check) = finding.check else { continue };
        let Some(fix) = ide::suppression(file, finding.diagnostic.span.range.start(), check) else {
            continue;
        };
        let action = quick_fix(format!("Suppress {check} here"), finding, file, &fix, locator);
        if !actions.iter().any(|it| it["edit"] == action["edit"]) {
            actions.push(action);
        }
    }
    let fixes = compatible(findings.iter().filter_map(|it| it.diagnostic.fix.as_ref()));
    if is_asked_for(FIX_ALL) == Some(true) && !fixes.is_empty() {
        let edit = edit(file, &fixes, locator);
        actions
            .push(json!({"title": "Apply all of jsc-lite's fixes", "kind": FIX_ALL, "edit": edit}));
    }
    actions
}

fn quick_fix(
    title: String,
    finding: &Finding,
    file: &File,
    fix: &Fix,
    locator: &mut Locator,
) -> Value {
    json!({
        "title": title,
        "kind": QUICK_FIX,
        "diagnostics": [findings::diagnostic(finding, locator)],
        "edit": edit(file, &[fix], locator),
    })
}

/// What `fix` does, in words that fit a menu.
fn title(file: &File, fix: &Fix) -> String {
    const LONGEST_QUOTE: usize = 40;
    let [edit] = &fix.edits[..] else { return "Apply jsc-lite's fix".to_owned() };
    let is_short = |text: &str| text.len() <= LONGEST_QUOTE && !text.contains('\n');
    match (file.text(edit.range).trim(), edit.text.trim()) {
        (old, new) if !is_short(old) || !is_short(new) || old == new => {
            "Apply jsc-lite's fix".to_owned()
        }
        ("", new) => format!("Insert `{new}`"),
        (old, "") => format!("Remove `{old}`"),
        (old, new) => format!("Replace `{old}` with `{new}`"),
    }
}

/// Each of `fixes` that touches no earlier one. The others are offered again afterwards.
fn compatible<'a>(fixes: impl Iterator<Item = &'a Fix>) -> Vec<&'a Fix> {
    let extent = |fix: &Fix| fix.edits.iter().map(|it| it.range).reduce(TextRange::cover);
    let mut fixes: Vec<_> = fixes.filter_map(|it| Some((extent(it)?, it))).collect();
    fixes.sort_by_key(|it| it.0.start());
    fixes.dedup_by(|next, kept| next.0.start() <= kept.0.end());
    fixes.into_iter().map(|it| it.1).collect()
}

fn edit(file: &File, fixes: &[&Fix], locator: &mut Locator) -> Value {
    let line_end = locator.documents.line_end(file);
    let edits = fixes.iter().flat_map(|it| &it.edits).map(|edit| {
        json!({"range": locator.range(file.span(edit.range)), "newText": edit.text.replace('\n', line_end)})
    });
    let edits: Vec<Value> = edits.collect();
    json!({"changes": {locator.uri(file.id): edits}})
}
