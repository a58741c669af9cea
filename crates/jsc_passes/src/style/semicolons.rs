use jsc_diagnostics::{Diagnostic, Fix, TextRange};
use jsc_hir::{Node, StmtKind};
use jsc_lint::{Context, NodeKind, Pass};

use super::statements::lacks_semicolon;
use crate::support::{head, stmt_kind};

jsc_diagnostics::codes! {
    /// A statement relies on automatic semicolon insertion.
    MISSING_SEMICOLON,
}

const DOCUMENTATION: &str = "
Statements that do not end in a semicolon.

A next line that starts with `(`, `[` or a template would continue such a statement. `--fix` writes
the semicolon where the language now inserts it.

```js bad
const count = 1
```

```js good
const count = 1;
```
";

pub(super) fn pass() -> Pass {
    use NodeKind::*;
    let kinds =
        [Break, Continue, Debugger, DoWhile, Export, ExprStatement, Import, Return, Throw, Var];
    super::lint_pass("semicolons", DOCUMENTATION, &[MISSING_SEMICOLON])
        .on_nodes(kinds, check_statement)
}

fn check_statement(context: &Context<'_>, node: Node) {
    let (file, Node::Stmt(stmt)) = (context.file(), node) else { return };
    let is_part = match context.parent().and_then(|it| stmt_kind(file, it)) {
        Some(&StmtKind::For { init, .. }) => init == Some(stmt),
        Some(StmtKind::Export(_)) => true,
        _ => false,
    };
    if is_part || !lacks_semicolon(file, stmt) {
        return;
    }
    let range = file[stmt].range;
    // Closure Compiler takes this directive for no statement.
    if matches!(file.text(range), "'use strict'" | "\"use strict\"") {
        return;
    }
    let mut diagnostic =
        Diagnostic::new(MISSING_SEMICOLON, head(file, range), "this statement has no semicolon")
            .with_help("end it with `;`");
    // What is a name in a script takes the next line as its operand if the file is run as a module.
    let before_await = file.text(range).strip_suffix("await");
    if before_await
        .is_none_or(|it| it.ends_with(|last: char| last == '.' || last.is_alphanumeric()))
    {
        diagnostic.fix = Some(Fix::replace(TextRange::empty(range.end()), ";"));
    }
    context.report(diagnostic);
}
