//! Whether an earlier test has picked out the value of a key.

use jsc_lint::api::{BinaryOp, Expr, Form, Outcome, UnaryOp};

/// How deep in a condition a test of the key is looked for.
const CONDITION_DEPTH: usize = 8;

/// Whether control reaches `key` only after a test that has picked out its value.
pub(super) fn is_picked_out(key: Expr<'_>) -> bool {
    let is_key = |it: Expr<'_>| it.text() == key.text();
    key.guards().into_iter().any(|guard| match guard.outcome {
        Outcome::Truthy(outcome) => picks(guard.test, outcome, &is_key, CONDITION_DEPTH),
        outcome => outcome == Outcome::Matched && is_key(guard.test),
    })
}

fn picks(test: Expr<'_>, outcome: bool, is_key: &dyn Fn(Expr<'_>) -> bool, depth: usize) -> bool {
    use BinaryOp::{And, Equal, NotEqual, Or, StrictEqual, StrictNotEqual};
    let part = |it, outcome| depth > 0 && picks(it, outcome, is_key, depth - 1);
    match test.form() {
        Form::Unary(UnaryOp::Not, inner) => part(inner, !outcome),
        Form::Binary(left, op @ (And | Or), right) if (op == And) == outcome => {
            part(left, outcome) || part(right, outcome)
        }
        Form::Binary(left, And | Or, right) => part(left, outcome) && part(right, outcome),
        Form::Binary(left, op @ (Equal | StrictEqual | NotEqual | StrictNotEqual), right) => {
            let is_of_key =
                |it: Expr<'_>| is_key(it) || it.as_access().is_some_and(|it| is_key(it.object()));
            outcome == matches!(op, Equal | StrictEqual)
                && [(left, right), (right, left)]
                    .iter()
                    .any(|it| is_of_key(it.0) && it.1.value().is_some())
        }
        Form::Binary(key, BinaryOp::In, names) => {
            !outcome && is_key(key) && names.is_global("Object.prototype")
        }
        Form::Call(call) if outcome => match call.method() {
            Some((text, "startsWith" | "endsWith" | "includes")) if is_key(text) => true,
            Some((_, "has" | "includes" | "test")) => {
                call.arguments().len() == 1 && call.arguments().any(is_key)
            }
            _ => false,
        },
        _ => false,
    }
}
