use jsc_lint::api::{
    BinaryOp, Context, Diagnostic, Expr, Form, Pass, Policy, Role, Source, Symbol, UnaryOp, Value,
    codes,
};

use super::any_string::may_be_inherited_name;

codes! {
    /// A map that inherits from `Object.prototype` is asked whether it has an arbitrary key.
    INHERITED_OBJECT_KEY,
}

const DOCUMENTATION: &str = r#"
Maps made by `{}` that answer for "constructor" and "toString" although nobody stored them.

A cache then returns a function, and a counter starts from one. The pass reports a test for presence
(truthiness, `in`, `||`, `??`, `?.` or a comparison with `undefined`) with a key that may be any string.

```js bad
const counts = {};
/** @param {string} word */
function count(word) { counts[word] = (counts[word] || 0) + 1; }
```

```js good
const counts = Object.create(null);
/** @param {string} word */
function count(word) { counts[word] = (counts[word] || 0) + 1; }
```

It stays quiet in these cases:

| About | Case |
| --- | --- |
| the map | Some value that it is given is not a literal with the usual prototype, or it is a parameter. |
| | It stays empty, so that asking it can only be meant to find inherited names. |
| the key | Its type is not `string`: an enum, a union of literals, a number, or unknown. |
| | By how it is built, no inherited name fits: `'id:' + name`, `String(index)`, `name.toUpperCase()`. |
| | It cannot be followed back to the platform, or to a parameter that other files can fill. So the map's own keys, a fixed list and a private function whose callers pass such keys are let through. |
| the test | Ownership is tested too, or an earlier test has picked out the key. |
"#;

pub(super) fn pass() -> Pass {
    Pass::new("inheritedKeys", DOCUMENTATION)
        .in_groups(["mapKeys"])
        .reports([Policy::off(INHERITED_OBJECT_KEY)])
        .outside_wildcard()
        .on_expr(check)
}

/// How many values of a map, uses of a variable, or parts of a condition are looked at.
const EXAMINED: usize = 64;

fn check(context: &Context<'_>, lookup: Expr<'_>) {
    let (map, key, test) = match lookup.form() {
        Form::Binary(key, BinaryOp::In, map) => (map, key, Some(lookup)),
        Form::Access(access) if let Some(key) = access.key() => {
            (access.object(), key, presence_test(lookup))
        }
        _ => return,
    };
    let Some(test) = test else { return };
    let Some(literal) = made_by(map) else { return };
    if is_probe(map, literal) || !may_be_inherited_name(key, map) || is_ownership_tested(test, key)
    {
        return;
    }
    let name =
        map.symbol().and_then(|it| it.name()).map_or("this object".into(), |it| format!("`{it}`"));
    let message = format!("{name} also answers for inherited names, such as \"constructor\"");
    let mut diagnostic = Diagnostic::new(INHERITED_OBJECT_KEY, lookup.span(), message)
        .with_label("the key may be any string")
        .with_help("use a Map or `Object.create(null)`, or test with `Object.hasOwn`");
    if literal != map {
        diagnostic = diagnostic.with_related(literal.span(), "this inherits from Object.prototype");
    }
    context.report(diagnostic);
}

/// The place where `lookup`, or a variable that holds it, is tested for being there.
fn presence_test(lookup: Expr<'_>) -> Option<Expr<'_>> {
    let mut value = lookup;
    while let Some(cast) = value.parent().filter(|it| matches!(it.form(), Form::Cast(_))) {
        value = cast;
    }
    match value.role() {
        _ if is_tested(value) => Some(value),
        Role::Stored(_) if value.parent().is_some_and(is_tested) => value.parent(),
        Role::Stored(variable) if variable.is_variable() => {
            let end = value.span().range.end();
            let mut later =
                variable.references().take(EXAMINED).filter(|it| it.span().range.start() >= end);
            later.next().filter(|&it| is_tested(it))
        }
        _ => None,
    }
}

fn is_tested(value: Expr<'_>) -> bool {
    use BinaryOp::{Coalesce, Equal, NotEqual, StrictEqual, StrictNotEqual};
    let compared_with = |value: Expr<'_>, is_absent: fn(Value<'_>, bool) -> bool| {
        let Some(Form::Binary(left, op, right)) = value.parent().map(Expr::form) else {
            return false;
        };
        let other = if left == value { right } else { left };
        matches!(op, Equal | NotEqual | StrictEqual | StrictNotEqual)
            && other.value().is_some_and(|it| is_absent(it, matches!(op, Equal | NotEqual)))
    };
    let Some(parent) = value.parent() else { return value.is_tested() };
    match parent.form() {
        _ if value.is_tested() => true,
        Form::Binary(left, Coalesce, _) => left == value,
        Form::Assignment(it) => it.target() == value && it.operator() == Some(Coalesce),
        Form::Access(access) => access.object() == value && access.is_optional(),
        Form::Call(call) if call.callee() == value => call.is_optional(),
        Form::Call(call) => call.callee().is_global("Boolean"),
        Form::Unary(UnaryOp::Typeof, _) => {
            compared_with(parent, |it, _| it == Value::String("undefined"))
        }
        Form::Binary(..) => compared_with(value, |it, is_loose| {
            it == Value::Undefined || is_loose && it == Value::Null
        }),
        _ => false,
    }
}

/// A literal that `map` is made by, if it holds nothing but literals that have the usual prototype.
fn made_by(map: Expr<'_>) -> Option<Expr<'_>> {
    let (mut pending, mut literal) = (vec![map], None);
    for _ in 0..EXAMINED {
        let Some(value) = pending.pop().map(Expr::without_casts) else { return literal };
        match value.form() {
            Form::Value(Value::Null | Value::Undefined) => {}
            Form::Object(entries) if entries.iter().all(|it| it.name() != Some("__proto__")) => {
                literal = Some(value);
            }
            Form::New(call) if call.callee().is_global("Object") => literal = Some(value),
            Form::Call(call) if call.callee().is_global("Object.freeze") => {
                pending.push(call.argument(0)?)
            }
            Form::Call(call) if call.callee().is_global("Object.assign") => {
                pending.push(call.argument(0)?)
            }
            Form::Conditional(_, then, otherwise) => pending.extend([then, otherwise]),
            Form::Name(_) | Form::Access(_) => {
                let symbol = value.symbol()?;
                if symbol.references().take(EXAMINED).any(loses_prototype) {
                    return None;
                }
                for source in symbol.sources().take(EXAMINED) {
                    let Source::Value(value) = source else { return None };
                    pending.push(match value.form() {
                        Form::Binary(old, BinaryOp::Or | BinaryOp::Coalesce, new)
                            if old.symbol() == Some(symbol) =>
                        {
                            new
                        }
                        _ => value,
                    });
                }
            }
            _ => return None,
        }
    }
    None
}

/// Whether `map` stays empty, so that asking it can only be meant to find inherited names.
fn is_probe(map: Expr<'_>, literal: Expr<'_>) -> bool {
    let is_asked = |it: Expr<'_>| {
        matches!(it.parent().map(Expr::form), Some(Form::Binary(_, BinaryOp::In, _)))
    };
    let is_idle = |it: Symbol<'_>| {
        it.is_local()
            && it.declared_type().is_none()
            && it.references().take(EXAMINED).all(is_asked)
    };
    matches!(literal.form(), Form::Object(entries) if entries.is_empty())
        && map.symbol().is_none_or(is_idle)
}

fn loses_prototype(map: Expr<'_>) -> bool {
    match map.role() {
        Role::Argument(call, 0) => call.method().is_some_and(|it| it.1 == "setPrototypeOf"),
        _ => {
            map.parent().and_then(Expr::as_access).is_some_and(|it| it.name() == Some("__proto__"))
        }
    }
}

/// Whether `key` is given to `hasOwnProperty` or its like in the condition of `test`, or before it.
fn is_ownership_tested(test: Expr<'_>, key: Expr<'_>) -> bool {
    let is_operator = |it: &Expr<'_>| matches!(it.form(), Form::Binary(..) | Form::Unary(..));
    let operators = std::iter::successors(Some(test), |it| it.parent().filter(is_operator));
    let whole = operators.take(EXAMINED).last();
    let conditions = test.guards().into_iter().map(|it| it.test).chain(whole);
    conditions.flat_map(|it| it.descendants().take(EXAMINED)).any(|part| {
        let held = part.symbol().filter(|it| it.is_variable()).and_then(|it| it.sources().next());
        let part = if let Some(Source::Value(value)) = held { value } else { part };
        part.as_call().is_some_and(|call| {
            let callee = call.callee().text().to_lowercase();
            (callee.contains("hasown")
                || callee.contains("ownprop")
                || call.arguments().len() == 2 && is_has(&callee))
                && call.arguments().any(|it| it.text() == key.text())
        })
    })
}

/// The names under which libraries offer `Object.hasOwn`.
fn is_has(callee: &str) -> bool {
    callee.split('.').any(|it| matches!(it, "has" | "own" | "hop" | "hasprop" | "hasproperty"))
        && !callee.starts_with("reflect.")
}
