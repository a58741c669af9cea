use jsc_diagnostics::Diagnostic;
use jsc_hir::{BinaryOp, ExprId, ExprKind, File, Node};
use jsc_lint::{Context, NodeKind, Pass, Policy};

use super::constants::is_global;
use crate::support::{expr_kind, head};

jsc_diagnostics::codes! {
    /// A value is compared with `NaN`.
    SUSPICIOUS_NAN,
}

const DOCUMENTATION: &str = "
Comparisons with `NaN`, which is neither equal to, above nor below anything.

```js bad
const isInvalid = price === NaN;
```

```js good
const isInvalid = Number.isNaN(price);
```
";

pub(super) fn pass() -> Pass {
    Pass::new("nanComparisons", DOCUMENTATION)
        .in_groups(["suspiciousCode"])
        .reports([Policy::warning(SUSPICIOUS_NAN)])
        .on_nodes([NodeKind::Binary], check_operator)
}

fn check_operator(context: &Context<'_>, node: Node) {
    use BinaryOp::*;
    let file = context.file();
    let Some(&ExprKind::Binary { op, left, right }) = expr_kind(file, node) else { return };
    let result = match op {
        Equal | StrictEqual | Less | LessOrEqual | Greater | GreaterOrEqual => false,
        NotEqual | StrictNotEqual => true,
        _ => return,
    };
    if is_nan(file, left) || is_nan(file, right) {
        let message = format!("this comparison with `NaN` is always {result}");
        context.report(
            Diagnostic::new(SUSPICIOUS_NAN, head(file, file.range(node)), message)
                .with_help("use `Number.isNaN`"),
        );
    }
}

fn is_nan(file: &File, expr: ExprId) -> bool {
    let is_zero = |it: ExprId| matches!(file[it].kind, ExprKind::Number(0.0));
    match file[expr].kind {
        ExprKind::Member { object, name, .. } => {
            is_global(file, object, "Number") && name.name == "NaN"
        }
        ExprKind::Binary { op: BinaryOp::Divide, left, right } => is_zero(left) && is_zero(right),
        _ => is_global(file, expr, "NaN"),
    }
}
