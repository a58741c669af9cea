use jsc_diagnostics::Diagnostic;
use jsc_hir::{Node, StmtKind};
use jsc_lint::{Context, NodeKind, Pass, Policy};

use crate::support::stmt_kind;

jsc_diagnostics::codes! {
    /// A `;` is the whole body of an `if` or a loop.
    SUSPICIOUS_SEMICOLON,
}

const DOCUMENTATION: &str = "
A `;` right after `if (…)`, `else` or the head of a loop, which cuts it off from the code below.

```js bad
if (isEmpty);
  hide();
```

```js good
while (advance()) {}
```
";

pub(super) fn pass() -> Pass {
    Pass::new("suspiciousSemicolons", DOCUMENTATION)
        .in_groups(["suspiciousCode"])
        .reports([Policy::warning(SUSPICIOUS_SEMICOLON)])
        .on_nodes([NodeKind::Empty], check_statement)
}

fn check_statement(context: &Context<'_>, node: Node) {
    let file = context.file();
    let owner = match context.parent().and_then(|it| stmt_kind(file, it)) {
        Some(StmtKind::If { .. }) => "branch",
        Some(StmtKind::While { .. } | StmtKind::For { .. } | StmtKind::ForEach { .. }) => "loop",
        _ => return,
    };
    let message = format!("this `;` is the whole body of the {owner}");
    context.report(
        Diagnostic::new(SUSPICIOUS_SEMICOLON, file.span(file.range(node)), message)
            .with_help("remove it, or write `{}` if an empty body is meant"),
    );
}
