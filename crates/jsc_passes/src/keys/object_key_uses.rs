use jsc_lint::api::{Code, Context, Diagnostic, Expr, Need, Pass, Policy, Role, codes};
use rustc_hash::FxHashSet;

use crate::support::stringifiable::{Question, obstacle};

codes! {
    /// A value without a useful string form is used as a property key.
    NON_STRINGIFIABLE_KEY_USE,
}

const TYPE_MISMATCH: Code = Code::new("JSC_TYPE_MISMATCH");

const DOCUMENTATION: &str = r#"
Values that are used as property keys but would all turn into "[object Object]".

Where `objectKeys` reads annotations, this pass reads inferred types, so it needs none. It looks at
`object[key]`, `key in object`, computed keys in literals, classes and patterns, `hasOwnProperty`
and `Object.hasOwn`. It shares its definition of a good key with `objectKeys`, but warns only when
it is sure: every member of a union must be bad, and `*`, `Object` and interfaces are let through.
Object literals and records without `toString` are bad. A key that `checkTypes` reports is not
reported again.

```js bad
const visits = {};
const user = {name: 'Ada'};
visits[user] = 1;
```

```js good
const visits = {};
const user = {name: 'Ada'};
visits[user.name] = 1;
```
"#;

pub(super) fn pass() -> Pass {
    Pass::new("objectKeyUses", DOCUMENTATION)
        .in_groups(["lintChecks", "mapKeys"])
        .reports([Policy::off(NON_STRINGIFIABLE_KEY_USE)])
        .needs(Need::InferredTypes)
        .outside_wildcard()
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let mismatches = context.places_of(TYPE_MISMATCH).into_iter();
    let mismatches = mismatches.filter(|_| context.is_enabled(TYPE_MISMATCH));
    let reported: FxHashSet<_> = mismatches.map(|it| it.range.end()).collect();
    let keys = context.exprs().filter(|&it| is_key(it));
    keys.filter(|it| !reported.contains(&it.span().range.end())).for_each(|it| check(context, it));
}

/// Whether `expr` is turned into a property name.
fn is_key(expr: Expr<'_>) -> bool {
    match expr.role() {
        Role::Key => true,
        Role::Argument(call, 0) => call.method().is_some_and(|it| it.1 == "hasOwnProperty"),
        Role::Argument(call, 1) => ["Object.hasOwn", "Object.prototype.hasOwnProperty.call"]
            .iter()
            .any(|it| call.callee().is_global(it)),
        _ => false,
    }
}

fn check(context: &Context<'_>, key: Expr<'_>) {
    let ty = key.ty();
    let Some(obstacle) = obstacle(ty, Question::MustCollide) else { return };
    let message = format!("a value of type `{ty}` is used as a property key");
    let diagnostic = Diagnostic::new(NON_STRINGIFIABLE_KEY_USE, key.span(), message)
        .with_label("used as the key here");
    context.report(match ty.is_promise() {
        true => diagnostic.with_help("this is a promise: `await` it first"),
        false => obstacle.explain("a Map", diagnostic),
    });
}
