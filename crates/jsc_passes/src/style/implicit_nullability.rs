use jsc_diagnostics::{Diagnostic, Fix, TextRange};
use jsc_hir::DocId;
use jsc_lint::{Context, Need, Pass};

use super::nullability_modifiers::{Written, for_each_modifier_fault, implied_modifier};

jsc_diagnostics::codes! {
    /// A type name without a modifier excludes `null`.
    IMPLICITLY_NONNULL_JSDOC,
    /// A type name without a modifier includes `null`.
    IMPLICITLY_NULLABLE_JSDOC,
}

const DOCUMENTATION: &str = "
Type names without `!` or `?`, told apart by whether they include `null`.

This is `nullabilityModifiers` for names that resolve. `--fix` writes the modifier that is implied.

```js bad
/** @type {Date} */
let due;
```

```js good
/** @type {?Date} */
let due;
```
";

pub(super) fn pass() -> Pass {
    let codes = [IMPLICITLY_NONNULL_JSDOC, IMPLICITLY_NULLABLE_JSDOC];
    super::analyzer_pass("implicitNullability", DOCUMENTATION, &codes)
        .needs(Need::DeclaredTypes)
        .only_in_closure()
        .in_components()
        .on_doc(check_doc)
}

fn check_doc(context: &Context<'_>, doc: DocId) {
    let file = context.file();
    for_each_modifier_fault(context, doc, &mut |fault| {
        let Written::Bare { ty, path, .. } = fault else { return };
        let Some(modifier) = implied_modifier(context, doc, ty, path) else { return };
        let (code, verb) = match modifier {
            '?' => (IMPLICITLY_NULLABLE_JSDOC, "includes"),
            _ => (IMPLICITLY_NONNULL_JSDOC, "excludes"),
        };
        let name = file.text(path.range);
        let message = format!("`{name}` {verb} `null` without saying so");
        context.report(
            Diagnostic::new(code, file.span(path.range), message)
                .with_help(format!("write `{modifier}{name}`"))
                .with_fix(Fix::replace(TextRange::empty(path.range.start()), modifier)),
        );
    });
}
