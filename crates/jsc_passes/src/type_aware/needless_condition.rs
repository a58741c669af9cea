use jsc_lint::api::{
    BinaryOp, Context, Diagnostic, Expr, Form, Pass, Policy, Role, Ty, Value, codes,
};

use super::lookups::{calls_predicate, is_unchecked_element, links};

codes! {
    /// The types decide how a test comes out.
    NEEDLESS_CONDITION,
}

const DOCUMENTATION: &str = "
A condition that the types decide.

Either the test is dead code, or a type leaves out a value that does occur. The pass looks at tests
of truth, `??`, `?.`, and comparisons with `null`, `undefined` or between literal types. It lets through
`while (true)`, and elements of arrays, which may be absent although their type does not say so. So
may those of maps, but in the TypeScript dialect `noUncheckedIndexedAccess` is the way to say that.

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
    if let Some(value) = tested_for_nullish(expr)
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
    } else if is_condition(expr)
        && !is_unchecked_element(context, expr)
        && let Some(is_truthy) = expr.ty().truthiness()
    {
        report(expr, if is_truthy { "always truthy" } else { "always falsy" });
    }
}

fn is_condition(expr: Expr<'_>) -> bool {
    match expr.role() {
        Role::LoopCondition if expr.value().is_some() => false,
        Role::Returned(function)
            if let Some(Role::Argument(call, 0)) = function.expr().map(Expr::role) =>
        {
            calls_predicate(call) && function.returned().len() == 1 && !function.is_async()
        }
        _ => expr.is_tested(),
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

/// The outcome of a test of equality, if the types decide it.
fn compare(context: &Context<'_>, left: Expr<'_>, op: BinaryOp, right: Expr<'_>) -> Option<bool> {
    use BinaryOp::{Equal, NotEqual, StrictEqual, StrictNotEqual};
    let is_strict = matches!(op, StrictEqual | StrictNotEqual);
    if !is_strict && !matches!(op, Equal | NotEqual)
        || [left, right].iter().any(|&it| is_unchecked_element(context, it))
    {
        return None;
    }
    let is_nullish = |it| matches!(it, Value::Null | Value::Undefined);
    let lacks = |ty: Ty<'_>, absent| {
        ty.union_parts().all(|it| {
            it.nullishness() == Some(false)
                || is_strict && it.value().is_some_and(|it| it != absent)
        })
    };
    let are_equal = match ((left.ty(), left.ty().value()), (right.ty(), right.ty().value())) {
        ((_, Some(a)), (_, Some(b))) if is_strict || a == b => a == b,
        ((_, Some(a)), (_, Some(b))) if is_nullish(a) && is_nullish(b) => true,
        ((ty, _), (_, Some(it))) | ((_, Some(it)), (ty, _)) if is_nullish(it) && lacks(ty, it) => {
            false
        }
        _ => return None,
    };
    Some(are_equal == matches!(op, Equal | StrictEqual))
}
