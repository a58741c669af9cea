use jsc_lint::api::{BinaryOp, Context, Diagnostic, Expr, Form, Pass, Policy, Role, codes};

use super::equality::compare;
use super::lookups::{calls_predicate, is_unchecked_element, links, may_be_missing};

codes! {
    /// The types decide how a test comes out.
    NEEDLESS_CONDITION,
}

const DOCUMENTATION: &str = "
A condition that the types decide.

Either the test is dead code, or a type leaves out a value that does occur. The pass looks at tests
of truth, `??`, `?.`, and comparisons with `null`, `undefined` or between literal types. It lets through
`while (true)`, and elements, which may be absent although their type does not say so. The TypeScript
dialect has `noUncheckedIndexedAccess` to say so, and lets through only `list[0] || …` and `map[key] ?? …`.

```js bad
/** @param {!Array<string>} names */
function show(names) { if (names) console.log(names); }
```

```js good
/** @param {!Array<string>} names */
function show(names) { if (names.length) console.log(names); }
```
";

pub(super) fn pass() -> Pass {
    Pass::new("needlessCondition", DOCUMENTATION)
        .reports([Policy::off(NEEDLESS_CONDITION)])
        .needs_strict_nulls()
        .on_expr(check)
}

fn check(context: &Context<'_>, expr: Expr<'_>) {
    let report = |place: Expr<'_>, verdict: &str| {
        let message = format!("this is {verdict}, as its type is `{}`", place.ty());
        let diagnostic = Diagnostic::new(NEEDLESS_CONDITION, place.span(), message);
        context.report(diagnostic.with_help("remove the test, or correct the type"));
    };
    let known_truth =
        |it: Expr<'_>| it.ty().truthiness().filter(|_| !is_unchecked_element(context, it));
    let verdict = |is_truthy| if is_truthy { "always truthy" } else { "always falsy" };
    let is_endless = expr.value().is_some() && matches!(expr.role(), Role::LoopCondition);
    if let Some(value) = tested_for_nullish(expr)
        && (!may_be_missing(value) || matches!(expr.form(), Form::Access(_) | Form::Call(_)))
        && !links(value).any(|it| is_unchecked_element(context, it))
        && let Some(is_nullish) = value.ty().nullishness()
    {
        report(
            value,
            if is_nullish { "always null or undefined" } else { "never null or undefined" },
        );
    }
    if let Form::Binary(left, op, right) = expr.form()
        && let Some(outcome) = compare(context, left, op, right)
    {
        let message = format!("this is always {outcome} for `{}` and `{}`", left.ty(), right.ty());
        context.report(Diagnostic::new(NEEDLESS_CONDITION, expr.span(), message));
    } else if expr.is_tested()
        && !is_endless
        && let Some(is_truthy) = known_truth(expr)
    {
        report(expr, verdict(is_truthy));
    }
    if let (Form::Function(test), Role::Argument(call, 0)) = (expr.form(), expr.role())
        && calls_predicate(call)
        && !test.is_async()
        && !test.may_return_nothing()
        && let [result] = test.returned()[..]
        && let Some(is_truthy) = known_truth(result)
    {
        report(result, verdict(is_truthy));
    }
}

/// What `expr` tests with `??`, `??=` or `?.`.
fn tested_for_nullish(expr: Expr<'_>) -> Option<Expr<'_>> {
    match expr.form() {
        Form::Binary(left, BinaryOp::Coalesce, _) => Some(left),
        Form::Assignment(it) if it.operator() == Some(BinaryOp::Coalesce) => Some(it.target()),
        Form::Access(access) if access.is_optional() => Some(access.object()),
        Form::Call(call) if call.is_optional() => Some(call.callee()),
        _ => None,
    }
}
