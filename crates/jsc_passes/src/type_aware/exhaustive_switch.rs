use jsc_lint::api::{
    Context, Diagnostic, Expr, Form, Pass, PassOption, Policy, Switch, Ty, TyKind, UnaryOp, Value,
    codes,
};
use rustc_hash::FxHashSet;

codes! {
    /// A `switch` has no case for a value that its subject may have.
    MISSING_SWITCH_CASE,
}

const DOCUMENTATION: &str = "
A `switch` that forgets a case.

It reports the literals, elements of an enum, booleans, `null` and `undefined` that the type of the
subject has and no `case` names. A `default` clause stands for all of them.

```js bad
/** @enum {string} */ const Way = {UP: 'up', DOWN: 'down'};
/** @param {Way} way */
function step(way) { switch (way) { case Way.UP: return 1; } }
```

```js good
/** @enum {string} */ const Way = {UP: 'up', DOWN: 'down'};
/** @param {Way} way */
function step(way) { switch (way) { case Way.UP: return 1; case Way.DOWN: return -1; } }
```
";

const TRUST_DEFAULT: PassOption<bool> =
    PassOption::switch("trustDefault", true, "A `default` clause stands for the missing cases.");

/// How many of the missing cases a message names.
const NAMED: usize = 5;

pub(super) fn pass() -> Pass {
    Pass::new("exhaustiveSwitch", DOCUMENTATION)
        .reports([Policy::off(MISSING_SWITCH_CASE)])
        .with_option(&TRUST_DEFAULT)
        .on_switch(check)
}

fn check(context: &Context<'_>, switch: Switch<'_>) {
    let subject = switch.subject();
    if switch.default_clause().is_some() && *context.option(&TRUST_DEFAULT)
        || subject.value().is_some()
        || subject.ty().is_unknown()
        || matches!(subject.form(), Form::Unary(UnaryOp::Typeof, it) if it.ty().is_unknown())
    {
        return;
    }
    // A case whose value is not known may be any of them.
    let cases: Option<FxHashSet<_>> = switch.tests().map(|it| value_of(it).map(key)).collect();
    let Some(cases) = cases else { return };
    let values = subject.ty().union_parts().flat_map(values_of);
    let mut missing: Vec<_> =
        values.filter(|it| !cases.contains(&key(it.1))).map(|it| it.0).collect();
    if missing.is_empty() {
        return;
    }
    missing.sort();
    let named: Vec<_> = missing.iter().take(NAMED).map(|it| format!("`{it}`")).collect();
    let mut message = format!("this switch has no case for {}", named.join(", "));
    if missing.len() > NAMED {
        message += &format!(" and {} more", missing.len() - NAMED);
    }
    let diagnostic = Diagnostic::new(MISSING_SWITCH_CASE, subject.span(), message);
    context.report(diagnostic.with_help("add the cases, or a `default` clause"));
}

/// The values of `ty` that a case can name, each with its spelling.
fn values_of(ty: Ty<'_>) -> Vec<(String, Value<'_>)> {
    match (ty.kind(), ty.constraint().value(), ty.symbol()) {
        (_, Some(value), _) => vec![(ty.to_string(), value)],
        (TyKind::Boolean, ..) => {
            [true, false].map(|it| (it.to_string(), Value::Boolean(it))).into()
        }
        (TyKind::Parameter, ..) if ty.constraint() != ty => {
            ty.constraint().union_parts().flat_map(values_of).collect()
        }
        (TyKind::Enum, _, Some(holder)) => {
            let elements = holder.ty().members().filter_map(|it| it.symbol());
            elements.filter_map(|it| Some((it.to_string(), it.constant()?))).collect()
        }
        _ => Vec::new(),
    }
}

/// What is the same for equal values, and can be hashed as a number cannot.
fn key(value: Value<'_>) -> String {
    format!("{value:?}")
}

fn value_of(test: Expr<'_>) -> Option<Value<'_>> {
    test.value().or_else(|| test.ty().constraint().value()).or_else(|| test.symbol()?.constant())
}
