use jsc_diagnostics::Diagnostic;
use jsc_lint::{Context, Pass};

use crate::support::closure_imports::provides;
use crate::support::head;

jsc_diagnostics::codes! {
    /// A file uses `goog.provide`.
    USE_OF_GOOG_PROVIDE,
}

const DOCUMENTATION: &str = "
`goog.provide`, which leaves all the variables of its file global.

```js bad
goog.provide('shop.cart');
```

```js good
goog.module('shop.cart');
```
";

pub(super) fn pass() -> Pass {
    super::lint_pass("googProvide", DOCUMENTATION, &[USE_OF_GOOG_PROVIDE])
        .in_groups(["useOfGoogProvide"])
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    for (stmt, namespace) in provides(file) {
        let message = format!("`{}` is provided as a global", namespace.name);
        context.report(
            Diagnostic::new(USE_OF_GOOG_PROVIDE, head(file, file[stmt].range), message)
                .with_help("make the file a `goog.module` or an ES module"),
        );
    }
}
