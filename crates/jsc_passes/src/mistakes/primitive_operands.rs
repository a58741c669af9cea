use jsc_diagnostics::Diagnostic;
use jsc_hir::{BinaryOp, ExprKind, Node, UnaryOp};
use jsc_lint::{Context, NodeKind, Pass, Policy};

use super::constants::is_primitive;
use crate::support::{expr_kind, head};

jsc_diagnostics::codes! {
    /// The right operand of `in` is a primitive.
    SUSPICIOUS_IN,
    /// The left operand of `instanceof` is a primitive.
    SUSPICIOUS_INSTANCEOF_LEFT,
    /// The left operand of `in` is negated.
    SUSPICIOUS_NEGATED_LEFT_OPERAND_OF_IN_OPERATOR,
}

const DOCUMENTATION: &str = "
`in` and `instanceof` on primitives, most often because `!` binds more tightly than they do.

```js bad
const isNew = !name in prices;
```

```js good
const isNew = !(name in prices);
```
";

pub(super) fn pass() -> Pass {
    let codes =
        [SUSPICIOUS_IN, SUSPICIOUS_INSTANCEOF_LEFT, SUSPICIOUS_NEGATED_LEFT_OPERAND_OF_IN_OPERATOR];
    Pass::new("primitiveOperands", DOCUMENTATION)
        .in_groups(["suspiciousCode"])
        .reports(codes.map(Policy::warning))
        .on_nodes([NodeKind::Binary], check_operator)
}

fn check_operator(context: &Context<'_>, node: Node) {
    let file = context.file();
    let Some(&ExprKind::Binary { op: op @ (BinaryOp::In | BinaryOp::Instanceof), left, right }) =
        expr_kind(file, node)
    else {
        return;
    };
    let report = |code, message: &str, help: &str| {
        context
            .report(Diagnostic::new(code, head(file, file.range(node)), message).with_help(help));
    };
    let is_negated = matches!(file[left].kind, ExprKind::Unary { op: UnaryOp::Not, .. });
    if op == BinaryOp::In && is_primitive(file, right) {
        report(SUSPICIOUS_IN, "`in` throws on a primitive", "give it an object on the right");
    }
    if op == BinaryOp::In && is_negated {
        let message = "`!` negates only the key, so this looks for \"true\" or \"false\"";
        report(SUSPICIOUS_NEGATED_LEFT_OPERAND_OF_IN_OPERATOR, message, "write `!(key in object)`");
    }
    if op == BinaryOp::Instanceof && is_primitive(file, left) {
        let help = if is_negated { "write `!(value instanceof Class)`" } else { "use `typeof`" };
        report(SUSPICIOUS_INSTANCEOF_LEFT, "a primitive is an instance of nothing", help);
    }
}
