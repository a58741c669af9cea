use jsc_diagnostics::Diagnostic;
use jsc_hir::{ExprKind, FileRole, StmtKind};
use jsc_lint::{Context, Pass, Policy};

use super::undeclared_variables::is_declared;

jsc_diagnostics::codes! {
    /// Externs declare a property of a variable that they do not declare.
    UNDEFINED_EXTERN_VAR_ERROR,
    /// Externs mention a variable without declaring it.
    NAME_REFERENCE_IN_EXTERNS,
}

const DOCUMENTATION: &str = "
Externs that use a variable which nothing declares.

```js bad
/** @externs */
/** @type {string} */
player.version;
```

```js good
/** @externs */
/** @const */
var player = {};
/** @type {string} */
player.version;
```
";

pub(super) fn pass() -> Pass {
    Pass::new("externNames", DOCUMENTATION)
        .in_groups(["externsValidation"])
        .reports([UNDEFINED_EXTERN_VAR_ERROR, NAME_REFERENCE_IN_EXTERNS].map(Policy::warning))
        .including_externs()
        .only_in_closure()
        .on_file(check_externs)
}

fn check_externs(context: &Context<'_>) {
    let (program, file) = (context.program(), context.file());
    if file.source.role == FileRole::Code {
        return;
    }
    for &stmt in &file.body {
        let StmtKind::Expr(expr) = file[stmt].kind else { continue };
        let declared = match file[expr].kind {
            ExprKind::Assign { target, .. } => target,
            _ => expr,
        };
        let (root, path) = file.split_dotted(declared);
        let ExprKind::Name { name, binding: None } = file[root].kind else { continue };
        if is_declared(program, file, name) {
            continue;
        }
        let code =
            if path.is_empty() { NAME_REFERENCE_IN_EXTERNS } else { UNDEFINED_EXTERN_VAR_ERROR };
        let message = format!("these externs use `{name}`, which nothing declares");
        let diagnostic = Diagnostic::new(code, file.span(file[root].range), message);
        context.report(diagnostic.with_help(format!("declare it with `var {name};`")));
    }
}
