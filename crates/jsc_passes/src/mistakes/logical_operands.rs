use jsc_diagnostics::Diagnostic;
use jsc_hir::{BinaryOp, ExprKind, Node};
use jsc_lint::{Context, NodeKind, Pass, Policy};

use super::constants::truthiness;
use crate::support::{expr_kind, head};

jsc_diagnostics::codes! {
    /// The left operand of `&&` or `||` is always truthy or always falsy.
    SUSPICIOUS_LEFT_OPERAND_OF_LOGICAL_OPERATOR,
}

const DOCUMENTATION: &str = "
`&&` and `||` whose left operand decides nothing, because it is always truthy or always falsy.

```js bad
const items = [] || saved;
```

```js good
const items = saved || [];
```
";

pub(super) fn pass() -> Pass {
    Pass::new("logicalOperands", DOCUMENTATION)
        .in_groups(["suspiciousCode"])
        .reports([Policy::warning(SUSPICIOUS_LEFT_OPERAND_OF_LOGICAL_OPERATOR)])
        .on_nodes([NodeKind::Binary], check_operator)
}

fn check_operator(context: &Context<'_>, node: Node) {
    let file = context.file();
    if let Some(&ExprKind::Binary { op: op @ (BinaryOp::And | BinaryOp::Or), left, .. }) =
        expr_kind(file, node)
        && let Some(is_truthy) = truthiness(file, left)
    {
        let value = if is_truthy { "truthy" } else { "falsy" };
        let when = if is_truthy == (op == BinaryOp::And) { "always" } else { "never" };
        let message = format!("the left operand is always {value}, so the right one {when} runs");
        let span = head(file, file.range(node));
        context.report(
            Diagnostic::new(SUSPICIOUS_LEFT_OPERAND_OF_LOGICAL_OPERATOR, span, message)
                .with_help("check the order of the operands and the place of the parentheses"),
        );
    }
}
