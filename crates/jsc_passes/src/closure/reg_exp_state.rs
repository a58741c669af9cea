use jsc_hir::{BinaryOp, ExprKind, Node, StmtKind};
use jsc_lint::{Context, Level, NodeKind, Pass, Policy};
use jsc_syntax::MALFORMED_REGEXP;

use super::report;
use crate::support::{expr_kind, stmt_kind};

jsc_diagnostics::codes! {
    /// Code reads, or may read, what the last match left in `RegExp`.
    REGEXP_REFERENCE,
}

const DOCUMENTATION: &str = "
Uses of the state that the last match leaves in `RegExp`, such as `RegExp.$1`.

With one of these in the program, no unused match can be removed. As in Closure Compiler, `checkRegExp`
applies only under `-O ADVANCED`; the name of this pass applies always. A malformed literal is a syntax
error in any case, and has this pass's code while the pass is on.

```js bad
if (/(\\d+)px/.test('12px')) parseInt(RegExp.$1, 10);
```

```js good
const match = /(\\d+)px/.exec('12px');
if (match) parseInt(match[1], 10);
```
";

const STATE: [&str; 9] = [
    "$_",
    "$input",
    "input",
    "lastMatch",
    "lastParen",
    "leftContext",
    "rightContext",
    "multiline",
    "lastIndex",
];

pub(super) fn pass() -> Pass {
    let policy = |code| Policy::off(code).when_advanced(Level::Warning).only_when_advanced();
    Pass::new("regExpState", DOCUMENTATION)
        .in_groups(["checkRegExp"])
        .reports([REGEXP_REFERENCE, MALFORMED_REGEXP].map(policy))
        .on_nodes([NodeKind::Name], check_name)
}

fn check_name(context: &Context<'_>, node: Node) {
    let file = context.file();
    let Some(&ExprKind::Name { name, binding: None }) = expr_kind(file, node) else { return };
    let Some(parent) = context.parent().filter(|_| name == "RegExp") else { return };
    let is_harmless = match expr_kind(file, parent) {
        Some(&(ExprKind::Call { callee, .. } | ExprKind::New { callee, .. })) => {
            Node::Expr(callee) == node
        }
        Some(&ExprKind::Binary { op: BinaryOp::Instanceof, right, .. }) => {
            Node::Expr(right) == node
        }
        Some(ExprKind::Binary { op, .. }) => matches!(
            op,
            BinaryOp::Equal | BinaryOp::NotEqual | BinaryOp::StrictEqual | BinaryOp::StrictNotEqual
        ),
        Some(ExprKind::Member { name, optional: false, .. }) => {
            let name = name.name.as_str();
            !STATE.contains(&name) && !matches!(name.as_bytes(), [b'$', b'1'..=b'9'])
        }
        _ => matches!(stmt_kind(file, parent), Some(StmtKind::Switch { .. })),
    };
    if !is_harmless {
        let message = "this may read what the last match left in `RegExp`";
        report(context, REGEXP_REFERENCE, file.range(node), message, "use the result of `exec`");
    }
}
