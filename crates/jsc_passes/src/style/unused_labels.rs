use jsc_diagnostics::{Diagnostic, Fix, TextRange};
use jsc_hir::StmtKind;
use jsc_lint::walk;
use jsc_lint::{Context, Pass};
use rustc_hash::FxHashSet;

use crate::support::{has_comment, stmt_kind};

jsc_diagnostics::codes! {
    /// No `break` or `continue` names a label.
    UNUSED_LABEL,
}

const DOCUMENTATION: &str = "
Labels that no `break` or `continue` names.

`--fix` removes the label of a loop, a `switch` or a block. Any other is more likely a property of
what was meant as an object literal, as in `() => { size: 1 }`. Svelte's `$:` also stays.

```js bad
rows: for (const row of table) { print(row); }
```

```js good
rows: for (const row of table) {
  for (const cell of row) { if (!cell) continue rows; }
}
```
";

pub(super) fn pass() -> Pass {
    super::lint_pass("unusedLabels", DOCUMENTATION, &[UNUSED_LABEL]).on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    if !file.stmts.values().any(|it| matches!(it.kind, StmtKind::Labeled { .. })) {
        return;
    }
    let mut used = FxHashSet::default();
    walk(file, |node, ancestors| {
        if let Some(StmtKind::Break(Some(wanted)) | StmtKind::Continue(Some(wanted))) =
            stmt_kind(file, node)
        {
            used.extend(ancestors.iter().rev().find_map(|&it| match stmt_kind(file, it)? {
                StmtKind::Labeled { label, .. } if label.name == wanted.name => Some(label.range),
                _ => None,
            }));
        }
    });
    for stmt in file.stmts.values() {
        let StmtKind::Labeled { label, body } = stmt.kind else { continue };
        if used.contains(&label.range) {
            continue;
        }
        let message = format!("nothing jumps to the label `{}`", label.name);
        let mut diagnostic =
            Diagnostic::new(UNUSED_LABEL, file.span(label.range), message).with_help("remove it");
        let removal = TextRange::new(label.range.start(), file[body].range.start());
        let is_jump_target = matches!(
            file[body].kind,
            StmtKind::Block(_)
                | StmtKind::DoWhile { .. }
                | StmtKind::For { .. }
                | StmtKind::ForEach { .. }
                | StmtKind::Switch { .. }
                | StmtKind::While { .. }
        );
        if is_jump_target && label.name != "$" && !has_comment(file, removal) {
            diagnostic.fix = Some(Fix::replace(removal, ""));
        }
        context.report(diagnostic);
    }
}
