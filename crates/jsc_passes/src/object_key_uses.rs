use jsc_diagnostics::Diagnostic;
use jsc_hir::{BinaryOp, ExprId, ExprKind, Key, PatternKind};
use jsc_lint::{Context, Need, Pass, Policy};
use rustc_hash::FxHashSet;

use crate::support::stringifiable::{Question, obstacle};

jsc_diagnostics::codes! {
    /// A value without a useful string form is used as a property key.
    NON_STRINGIFIABLE_KEY_USE,
}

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
        .in_groups(["lintChecks"])
        .reports([Policy::off(NON_STRINGIFIABLE_KEY_USE)])
        .needs(Need::InferredTypes)
        .outside_wildcard()
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let computed = |key: &Key| match key {
        Key::Computed(key) => Some(*key),
        _ => None,
    };
    let in_patterns = file.patterns.values().flat_map(|pattern| match &pattern.kind {
        PatternKind::Object(entries) => &entries[..],
        _ => &[],
    });
    let keys = file.exprs.values().filter_map(|expr| key_of(context, &expr.kind));
    let keys = keys
        .chain(file.properties.values().filter_map(|it| computed(&it.key)))
        .chain(in_patterns.filter_map(|it| computed(&it.0)));
    let mismatch = jsc_infer::codes::TYPE_MISMATCH;
    let mismatches =
        context.places_of(mismatch).into_iter().filter(|_| context.is_enabled(mismatch));
    let reported: FxHashSet<_> = mismatches.map(|it| it.range.end()).collect();
    keys.filter(|&key| !reported.contains(&file[key].range.end()))
        .for_each(|key| check_key(context, key));
}

/// The operand of `expr` that is turned into a property name.
fn key_of(context: &Context<'_>, expr: &ExprKind) -> Option<ExprId> {
    let file = context.file();
    match expr {
        ExprKind::Index { index: key, .. }
        | ExprKind::Binary { op: BinaryOp::In, left: key, .. } => Some(*key),
        ExprKind::Call { callee, arguments, .. } => match (&file[*callee].kind, &arguments[..]) {
            (ExprKind::Member { name, .. }, &[key]) if name.name == "hasOwnProperty" => Some(key),
            (_, &[_, key])
                if file.is_spelled(*callee, "Object.hasOwn")
                    || file.is_spelled(*callee, "Object.prototype.hasOwnProperty.call") =>
            {
                Some(key)
            }
            _ => None,
        },
        _ => None,
    }
}

fn check_key(context: &Context<'_>, key: ExprId) {
    let (file, graph) = (context.file(), context.graph());
    let ty = context.types().type_of(key);
    let Some(obstacle) = obstacle(graph, ty, Question::MustCollide) else { return };
    let message = format!("a value of type `{}` is used as a property key", graph.display(ty));
    let diagnostic =
        Diagnostic::new(NON_STRINGIFIABLE_KEY_USE, file.span(file[key].range), message)
            .with_label("used as the key here");
    context.report(match graph.element_as(ty, jsc_types::BuiltInClass::IThenable) {
        Some(_) => diagnostic.with_help("this is a promise: `await` it first"),
        None => obstacle.explain(context.lowering(), graph, "a Map", diagnostic),
    });
}
