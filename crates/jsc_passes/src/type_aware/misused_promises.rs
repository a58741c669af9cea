use jsc_lint::api::{
    Call, Context, Diagnostic, Expr, Form, Pass, PassOption, Policy, Role, Ty, TyKind, codes,
};

use super::lookups::{calls_predicate, may_be_missing};

codes! {
    /// A promise stands where its value is meant.
    PROMISE_AS_VALUE,
    /// A function that returns a promise is given where the result is ignored.
    IGNORED_ASYNC_RESULT,
}

const DOCUMENTATION: &str = "
A promise that is used as a value, or an async callback that nothing waits for.

A promise is always truthy and has no properties to spread, so a missing `await` in a condition or in
the callback of `filter` goes unnoticed. And where a function that returns nothing is expected, as by
`forEach`, the promise of an async one is dropped.

```js bad
/** @return {!Promise<boolean>} */ async function isReady() { return false; }
async function start() { if (!isReady()) return; }
```

```js good
/** @return {!Promise<boolean>} */ async function isReady() { return false; }
async function start() { if (!await isReady()) return; }
```
";

const CALLBACKS: PassOption<bool> =
    PassOption::switch("callbacks", true, "Report async functions whose result is ignored.");

pub(super) fn pass() -> Pass {
    Pass::new("misusedPromises", DOCUMENTATION)
        .reports([Policy::off(PROMISE_AS_VALUE), Policy::off(IGNORED_ASYNC_RESULT)])
        .with_option(&CALLBACKS)
        .on_expr(check_value)
        .on_expr(check_function)
}

fn check_value(context: &Context<'_>, expr: Expr<'_>) {
    let ty = expr.ty();
    let message = match expr.role() {
        Role::SpreadIntoObject if may_be_promise(ty) => "a promise has no properties to spread",
        _ if !expr.is_tested() || !ty.is_promise() || ty.is_nullable() => return,
        // A promise that may not be there yet is rightly tested.
        _ if may_be_missing(expr) || !context.has_strict_nulls() && expr.as_call().is_none() => {
            return;
        }
        _ => "a promise is always truthy",
    };
    context.report(Diagnostic::new(PROMISE_AS_VALUE, expr.span(), message).with_help("await it"));
}

fn check_function(context: &Context<'_>, function: Expr<'_>) {
    let signatures = function.ty().call_signatures();
    // This comes last, since a result may have to be inferred from a body.
    let is_async = || match function.form() {
        Form::Function(it) if it.is_async() => !it.is_generator(),
        _ => signatures.iter().any(|it| may_be_promise(it.result())),
    };
    let is_ignored = match function.role() {
        _ if signatures.is_empty() => return,
        Role::Argument(call, 0) if calls_predicate(call) && is_async() => {
            let message = "this returns a promise, which is always truthy";
            let diagnostic = Diagnostic::new(PROMISE_AS_VALUE, function.span(), message);
            return context.report(diagnostic.with_help("await the answers first, in a loop"));
        }
        Role::Argument(call, position) => ignores_result(call, position),
        _ => function.expected_type().is_some_and(|it| returns_nothing([it])),
    };
    if is_ignored && *context.option(&CALLBACKS) && is_async() {
        let message = "this returns a promise, but its caller waits for none";
        let diagnostic = Diagnostic::new(IGNORED_ASYNC_RESULT, function.span(), message);
        context
            .report(diagnostic.with_help("handle its failure inside a function that is not async"));
    }
}

fn ignores_result(call: Call<'_>, position: usize) -> bool {
    match call.callee().symbol().filter(|it| it.is_external()).and_then(|it| it.name()) {
        // Closure's declarations let these callbacks return anything, though one waits and one not.
        Some("forEach")
            if position == 0 && call.method().is_some_and(|it| it.0.ty().iterated().is_some()) =>
        {
            true
        }
        Some("finally") => false,
        _ => returns_nothing(
            call.candidates().iter().filter_map(|it| Some(it.parameter(position)?.ty())),
        ),
    }
}

/// Whether some of the function types `expected` return nothing, and none of them a promise.
fn returns_nothing<'c>(expected: impl IntoIterator<Item = Ty<'c>>) -> bool {
    let signatures = expected.into_iter().flat_map(Ty::call_signatures);
    let results: Vec<_> = signatures.map(|it| it.result()).collect();
    results.iter().any(|it| it.kind() == TyKind::Undefined)
        && !results.iter().any(|it| may_be_promise(*it) || it.is_unknown())
}

fn may_be_promise(ty: Ty<'_>) -> bool {
    ty.union_parts().any(Ty::is_promise)
}
