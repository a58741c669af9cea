use jsc_diagnostics::{Diagnostic, Fix};
use jsc_hir::{Export, File, Node, StmtId, StmtKind};
use jsc_lint::{Context, NodeKind, Pass};

use super::statements::{neighbours, with_line_if_alone};
use crate::support::is_string;
use crate::support::stmt_kind;

jsc_diagnostics::codes! {
    /// A `;` ends no statement.
    USELESS_EMPTY_STATEMENT,
}

const DOCUMENTATION: &str = "
Semicolons that end no statement.

`--fix` removes them, but not at the start of a file, nor before a string, which could become a
directive. A `;` that is the whole body of an `if` or a loop is left to `suspiciousSemicolons`.

```js bad
function empty() {};
```

```js good
function empty() {}
```
";

pub(super) fn pass() -> Pass {
    super::lint_pass("emptyStatements", DOCUMENTATION, &[USELESS_EMPTY_STATEMENT])
        .on_nodes([NodeKind::Empty], check_statement)
}

fn check_statement(context: &Context<'_>, node: Node) {
    let (file, Node::Stmt(stmt)) = (context.file(), node) else { return };
    let range = file[stmt].range;
    let mut diagnostic =
        Diagnostic::new(USELESS_EMPTY_STATEMENT, file.span(range), "this `;` ends no statement")
            .with_help("remove it");
    let parent = context.parent();
    match neighbours(file, parent, stmt) {
        Some((Some(before), _)) if may_end_in_semicolon(file, before) => return,
        Some((before, after)) => {
            // A `;` that opens a file guards it against the file that is concatenated before it.
            let opens_file = before.is_none() && parent.is_none();
            let hides_directive = after.is_some_and(|it| is_string(file, it));
            if !opens_file && !hides_directive && file[stmt].doc.is_none() {
                diagnostic.fix = Some(Fix::replace(with_line_if_alone(file, range), ""));
            }
        }
        None => {
            let Some(StmtKind::Labeled { .. }) = parent.and_then(|it| stmt_kind(file, it)) else {
                return;
            };
        }
    }
    context.report(diagnostic);
}

/// Closure Compiler reads a `;` after an exported function or class as part of the export.
fn may_end_in_semicolon(file: &File, stmt: StmtId) -> bool {
    let StmtKind::Export(export) = &file[stmt].kind else { return false };
    let (Export::Declaration(inner) | Export::Default(inner)) = **export else { return false };
    matches!(file[inner].kind, StmtKind::Function(_) | StmtKind::Class(_))
}
