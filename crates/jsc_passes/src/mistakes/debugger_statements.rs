use jsc_diagnostics::Diagnostic;
use jsc_hir::Node;
use jsc_lint::{Context, NodeKind, Pass, Policy};

jsc_diagnostics::codes! {
    /// The code has a `debugger` statement.
    DEBUGGER_STATEMENT_PRESENT,
}

const DOCUMENTATION: &str = "
`debugger` statements, which stop the program for anyone with developer tools open.

```js bad
function pay() { debugger; }
```

```js good
function pay() {}
```
";

pub(super) fn pass() -> Pass {
    Pass::new("debuggerStatements", DOCUMENTATION)
        .in_groups(["checkDebuggerStatement"])
        .reports([Policy::off(DEBUGGER_STATEMENT_PRESENT)])
        .on_nodes([NodeKind::Debugger], check_statement)
}

fn check_statement(context: &Context<'_>, node: Node) {
    let span = context.file().span(context.file().range(node));
    context.report(
        Diagnostic::new(DEBUGGER_STATEMENT_PRESENT, span, "a `debugger` statement is left in")
            .with_help("remove it"),
    );
}
