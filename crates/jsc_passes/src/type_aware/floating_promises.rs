use jsc_lint::api::{
    BinaryOp, Context, Diagnostic, Expr, Form, Pass, PassOption, Policy, Role, Ty, UnaryOp, codes,
};

codes! {
    /// A promise is dropped, so nothing waits for it or handles its failure.
    FLOATING_PROMISE,
}

const DOCUMENTATION: &str = "
A promise that nobody waits for.

What follows runs before it has settled, and its failure goes unhandled. Await it, return it, end it
with `catch` or a second argument of `then`, or mark it with `void`. An array of promises counts too.

```js bad
/** @return {!Promise<void>} */ async function save() {}
async function close() { save(); }
```

```js good
/** @return {!Promise<void>} */ async function save() {}
async function close() { await save(); }
```
";

const ALLOW_VOID: PassOption<bool> =
    PassOption::switch("allowVoid", true, "`void` marks a promise as dropped on purpose.");
const THENABLES: PassOption<bool> =
    PassOption::switch("thenables", false, "Anything with a `then` counts, not only a `Promise`.");
const ALLOW_CALLS: PassOption<[String]> = PassOption::list(
    "allowCalls",
    &["scroll", "scrollBy", "scrollIntoView", "scrollTo"],
    "Functions and methods whose promises may be dropped, by their last names.",
);

pub(super) fn pass() -> Pass {
    Pass::new("floatingPromises", DOCUMENTATION)
        .reports([Policy::off(FLOATING_PROMISE)])
        .with_option(&ALLOW_VOID)
        .with_option(&THENABLES)
        .with_option(&ALLOW_CALLS)
        .on_expr(check)
}

fn check(context: &Context<'_>, statement: Expr<'_>) {
    if !matches!(statement.role(), Role::Discarded) {
        return;
    }
    let is_promise = |ty: Ty<'_>| {
        ty.constraint().union_parts().any(|it| {
            it.is_promise() && (*context.option(&THENABLES) || it.is_instance_of("Promise"))
        })
    };
    let is_list = |ty: Ty<'_>| {
        ty.constraint().union_parts().any(|it| it.array_element().is_some_and(is_promise))
    };
    let is_allowed = |expr: Expr<'_>| {
        let name = expr.as_call().and_then(|it| it.callee().symbol()?.name());
        context.option(&ALLOW_CALLS).iter().any(|it| Some(&**it) == name)
    };
    let mut pending = vec![statement];
    while let Some(expr) = pending.pop() {
        let (message, help) = match expr.form() {
            Form::Assignment(_) => continue,
            Form::Sequence(mut parts) => {
                pending.extend(parts.next_back());
                continue;
            }
            Form::Unary(UnaryOp::Void, operand) if !context.option(&ALLOW_VOID) => {
                pending.push(operand);
                continue;
            }
            Form::Conditional(_, left, right)
            | Form::Binary(left, BinaryOp::And | BinaryOp::Or | BinaryOp::Coalesce, right) => {
                // What is tested on the left is kept elsewhere.
                let is_tested = matches!(expr.form(), Form::Binary(..)) && left.as_call().is_none();
                pending.extend([Some(right), (!is_tested).then_some(left)].into_iter().flatten());
                continue;
            }
            // In Closure's code, this declares a property.
            Form::Access(_) if expr.symbol().is_some_and(|it| it.is_declared_by(expr)) => continue,
            _ if is_list(expr.ty()) => {
                ("nothing waits for these promises", "await `Promise.all` of them")
            }
            Form::Await(_) => continue,
            _ if !is_promise(expr.ty()) || is_handled(expr) || is_allowed(expr) => continue,
            _ => (
                "nothing waits for this promise or handles its failure",
                "await it, end it with `catch`, or mark it with `void`",
            ),
        };
        context.report(Diagnostic::new(FLOATING_PROMISE, expr.span(), message).with_help(help));
    }
}

/// Whether the chain `promise` ends in a handler of failures, but for any `finally`.
fn is_handled(mut promise: Expr<'_>) -> bool {
    while let Some(call) = promise.as_call() {
        let handler = match call.method() {
            Some((_, "catch" | "thenCatch")) => call.argument(0),
            Some((_, "then")) => call.argument(1),
            Some((earlier, "finally")) => {
                promise = earlier;
                continue;
            }
            _ => None,
        };
        return handler.is_some_and(|it| it.ty().is_unknown() || it.ty().is_callable());
    }
    false
}
