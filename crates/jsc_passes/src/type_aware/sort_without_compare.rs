use jsc_lint::api::{Call, Context, Diagnostic, Pass, PassOption, Policy, TyKind, codes};

codes! {
    /// An array of something other than strings is sorted as text.
    SORT_WITHOUT_COMPARE,
}

const DOCUMENTATION: &str = "
An array that is sorted as text, although it holds no strings.

Without a function that compares, `sort` and `toSorted` turn each element into a string, so 10 comes
before 9. Typed arrays sort by value, and are let through.

```js bad
/** @param {!Array<number>} sizes */
function order(sizes) { sizes.sort(); }
```

```js good
/** @param {!Array<number>} sizes */
function order(sizes) { sizes.sort((a, b) => a - b); }
```
";

const ALLOW_STRINGS: PassOption<bool> =
    PassOption::switch("allowStrings", true, "Strings may be sorted by their code units.");

pub(super) fn pass() -> Pass {
    Pass::new("sortWithoutCompare", DOCUMENTATION)
        .reports([Policy::off(SORT_WITHOUT_COMPARE)])
        .with_option(&ALLOW_STRINGS)
        .on_call(check)
}

fn check(context: &Context<'_>, call: Call<'_>) {
    let Some((list, "sort" | "toSorted")) = call.method() else { return };
    let is_overridden = || call.callee().symbol().is_some_and(|it| !it.is_external());
    if call.arguments().len() > 0 || !list.ty().is_array() || is_overridden() {
        return;
    }
    let lists = list.ty().constraint().union_parts();
    let mut elements = lists.filter_map(|it| it.array_element()).filter(|it| !it.is_unknown());
    let culprit = elements.find(|element| {
        // `sort` moves `undefined` to the end without comparing it.
        element.constraint().without_nullish().union_parts().any(|it| match it.kind() {
            TyKind::String => !context.option(&ALLOW_STRINGS),
            kind => kind != TyKind::Unknown,
        })
    });
    if let Some(element) = culprit {
        let message = format!("elements of type `{element}` are sorted as text");
        let diagnostic = Diagnostic::new(SORT_WITHOUT_COMPARE, call.expr().span(), message);
        context.report(
            diagnostic.with_help("pass a function that compares, such as `(a, b) => a - b`"),
        );
    }
}
