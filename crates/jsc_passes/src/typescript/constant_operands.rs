use jsc_hir::{BinaryOp, ExprId, ExprKind, File, StmtKind, UnaryOp};
use jsc_lint::{Context, Pass, Policy};

use super::{report, typescript_pass};

jsc_diagnostics::codes! {
    /// The form of an operand decides the outcome of a test.
    CONSTANT_OPERAND,
    /// An operator can do nothing with its operand.
    INEFFECTIVE_OPERAND,
}

const DOCUMENTATION: &str = "
Operands whose very form makes their operator pointless.

This covers a literal as a condition, a `??` after what is never or always nullish, `===` with a new
object, an unused value before a comma, and `delete` of what is not a property.

```js bad
// @ts-check
const isEmpty = list => list === [];
```

```js good
// @ts-check
const isEmpty = list => list.length === 0;
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("constantOperands", DOCUMENTATION)
        .reports([CONSTANT_OPERAND, INEFFECTIVE_OPERAND].map(Policy::error))
        .on_file(check_file)
}

const PRECEDENCE: &str = "check the parentheses, or remove the test";

fn check_file(context: &Context<'_>) {
    let file = context.file();
    for stmt in file.stmts.values() {
        if let StmtKind::If { test, .. }
        | StmtKind::While { test, .. }
        | StmtKind::DoWhile { test, .. }
        | StmtKind::For { test: Some(test), .. } = stmt.kind
        {
            check_condition(context, test);
        }
    }
    for expr in file.exprs.values() {
        match expr.kind {
            ExprKind::Conditional { test, .. }
            | ExprKind::Unary { op: UnaryOp::Not, operand: test }
            | ExprKind::Binary { op: BinaryOp::And | BinaryOp::Or, left: test, .. } => {
                check_condition(context, test)
            }
            ExprKind::Binary { op: BinaryOp::Coalesce, left, .. } => {
                if let Some(is_nullish) = nullishness(file, left) {
                    let message = format!(
                        "this is {} `null` or `undefined`",
                        if is_nullish { "always" } else { "never" }
                    );
                    let number = if is_nullish { 2871 } else { 2869 };
                    report(
                        context,
                        (CONSTANT_OPERAND, number),
                        file[left].range,
                        message,
                        PRECEDENCE,
                    );
                }
            }
            ExprKind::Binary {
                op: BinaryOp::StrictEqual | BinaryOp::StrictNotEqual,
                left,
                right,
            } if is_new_object(file, left) || is_new_object(file, right) => {
                report(
                    context,
                    (CONSTANT_OPERAND, 2839),
                    expr.range,
                    "a new object is equal to no other",
                    "compare the contents",
                );
            }
            ExprKind::Unary { op: UnaryOp::Delete, operand } => check_deleted(context, operand),
            ExprKind::Sequence(ref parts) => check_sequence(context, parts),
            _ => {}
        }
    }
}

fn is_new_object(file: &File, expr: ExprId) -> bool {
    matches!(
        file[expr].kind,
        ExprKind::Object(_)
            | ExprKind::Array(_)
            | ExprKind::RegExp
            | ExprKind::Function(_)
            | ExprKind::Class(_)
    )
}

/// `true`, `false`, `0` and `1` are how a constant condition is written on purpose.
fn check_condition(context: &Context<'_>, test: ExprId) {
    let file = context.file();
    let outcome = match file[test].kind {
        ExprKind::Number(value) if value != 0.0 && value != 1.0 => "truthy",
        ExprKind::String(text) if !text.is_empty() => "truthy",
        ExprKind::String(_) | ExprKind::Null | ExprKind::Unary { op: UnaryOp::Void, .. } => "falsy",
        ExprKind::Name { name, binding: None } if name == "undefined" => "falsy",
        _ if is_new_object(file, test) => "truthy",
        _ => return,
    };
    report(
        context,
        (CONSTANT_OPERAND, if outcome == "truthy" { 2872 } else { 2873 }),
        file[test].range,
        format!("this is always {outcome}"),
        PRECEDENCE,
    );
}

fn nullishness(file: &File, expr: ExprId) -> Option<bool> {
    match file[expr].kind {
        ExprKind::Null => Some(true),
        ExprKind::Name { name, binding: None } if name == "undefined" => Some(true),
        ExprKind::Binary { op: BinaryOp::And | BinaryOp::Or | BinaryOp::Coalesce, .. }
        | ExprKind::Unary { op: UnaryOp::Void, .. } => None,
        ExprKind::Binary { .. }
        | ExprKind::Unary { .. }
        | ExprKind::Update { .. }
        | ExprKind::Boolean(_)
        | ExprKind::Number(_)
        | ExprKind::String(_)
        | ExprKind::Template(_) => Some(false),
        _ => is_new_object(file, expr).then_some(false),
    }
}

fn check_deleted(context: &Context<'_>, operand: ExprId) {
    let operand = &context.file()[operand];
    if !matches!(
        operand.kind,
        ExprKind::Member { .. }
            | ExprKind::Index { .. }
            | ExprKind::OptionalChain(_)
            | ExprKind::Cast { .. }
            | ExprKind::Missing
    ) {
        report(
            context,
            INEFFECTIVE_OPERAND,
            operand.range,
            "only a property can be deleted",
            "assign `undefined` to clear a variable",
        );
    }
}

fn check_sequence(context: &Context<'_>, parts: &[ExprId]) {
    let file = context.file();
    let [first, _, ..] = *parts else { return };
    let is_inert = match file[first].kind {
        // `(0, a.b)()` calls a method without its receiver.
        ExprKind::Number(value) => value != 0.0,
        ExprKind::Name { .. } | ExprKind::String(_) | ExprKind::Boolean(_) | ExprKind::Null => true,
        _ => is_new_object(file, first),
    };
    if is_inert {
        report(
            context,
            (INEFFECTIVE_OPERAND, 2695),
            file[first].range,
            "the comma drops this value",
            "remove it, or use another operator",
        );
    }
}
