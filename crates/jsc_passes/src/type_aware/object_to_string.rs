use jsc_lint::api::{
    BinaryOp, Context, Diagnostic, Expr, Form, Pass, PassOption, Policy, TyKind, codes,
};

use crate::support::stringifiable::{Question, obstacle};

codes! {
    /// A value without a useful string form is turned into text.
    OBJECT_TO_STRING,
}

const DOCUMENTATION: &str = r#"
Values that would be written into text as "[object Object]".

The pass looks at templates, `+` and `+=` with a string, `String()`, `toString()` and the `join` of
arrays. What prints well is what `objectKeys` takes as a good key, except that a record must declare
its `toString`, and that a function, which prints its source, is let through. So are `*` and `Object`.

```js bad
class Shelf {}
const label = `on ${new Shelf()}`;
```

```js good
class Shelf { toString() { return 'the top shelf'; } }
const label = `on ${new Shelf()}`;
```
"#;

const ALLOW: PassOption<[String]> =
    PassOption::list("allow", &[], "Classes that print well, though they declare no `toString`.");

pub(super) fn pass() -> Pass {
    Pass::new("objectToString", DOCUMENTATION)
        .reports([Policy::off(OBJECT_TO_STRING)])
        .with_option(&ALLOW)
        .on_expr(|context, expr| converted_by(expr).into_iter().for_each(|it| check(context, it)))
}

/// The operands that `expr` turns into text.
fn converted_by(expr: Expr<'_>) -> Vec<Expr<'_>> {
    let is_text = |it: Expr<'_>| {
        let mut parts = it.ty().constraint().union_parts().peekable();
        parts.peek().is_some() && parts.all(|it| it.kind() == TyKind::String)
    };
    let sum = match expr.form() {
        Form::Template(template) => return template.substitutions().collect(),
        Form::Call(call) if call.callee().is_global("String") => {
            return Vec::from_iter(call.argument(0));
        }
        Form::Call(call) => {
            return match call.method() {
                Some((value, "toString" | "toLocaleString")) if value.text() != "super" => {
                    vec![value]
                }
                Some((list, "join")) if list.ty().is_array() => vec![list],
                _ => Vec::new(),
            };
        }
        Form::Binary(left, BinaryOp::Add, right) => [left, right],
        Form::Assignment(it) if it.operator() == Some(BinaryOp::Add) => [it.target(), it.value()],
        _ => return Vec::new(),
    };
    match sum {
        [text, other] | [other, text] if is_text(text) => vec![other],
        _ => Vec::new(),
    }
}

fn check(context: &Context<'_>, value: Expr<'_>) {
    let ty = value.ty();
    let Some(obstacle) = obstacle(ty, Question::MayPrintBadly) else { return };
    if context.option(&ALLOW).iter().any(|it| obstacle.culprit.is_instance_of(it)) {
        return;
    }
    let verb = if ty.without_nullish().kind() == TyKind::Union { "may print" } else { "prints" };
    let message = format!("a value of type `{ty}` {verb} as \"[object Object]\"");
    let mut diagnostic = Diagnostic::new(OBJECT_TO_STRING, value.span(), message).with_help(
        "print one of its properties or `JSON.stringify` of it, or give it a toString()",
    );
    if let Some(span) = obstacle.culprit.symbol().and_then(|it| it.span()) {
        diagnostic = diagnostic.with_related(span, "has no toString()");
    }
    context.report(diagnostic);
}
