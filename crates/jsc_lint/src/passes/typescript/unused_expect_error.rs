use jsc_diagnostics::Diagnostic;

use super::typescript_pass;
use crate::suppression::directives;
use crate::{Context, Need, Pass, Rule};

jsc_diagnostics::codes! {
    /// The line after `@ts-expect-error` has no error.
    UNUSED_EXPECT_ERROR,
}

const DOCUMENTATION: &str = "
A `// @ts-expect-error` before a line that has no error.

A line with a value of unknown type is not judged, since TypeScript may know more about it.

```js bad
// @ts-check
// @ts-expect-error
/** @type {number} */ const count = 1;
```

```js good
// @ts-check
// @ts-expect-error
/** @type {number} */ const count = 'one';
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("unusedExpectError", DOCUMENTATION)
        .reports([Rule::error(UNUSED_EXPECT_ERROR)])
        .needs(Need::InferredTypes)
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    for directive in directives::collect(file, context.levels.profile.tool) {
        if directive.expects_error {
            let message = "the next line has no error to expect";
            context.report(
                Diagnostic::new(UNUSED_EXPECT_ERROR, file.span(directive.comment), message)
                    .with_help("remove the comment"),
            );
        }
    }
}
