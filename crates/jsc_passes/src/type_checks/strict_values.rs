use jsc_infer::codes;
use jsc_lint::{Level, Pass, Policy};

use super::checker_pass;

const DOCUMENTATION: &str = r#"
Wrong values in array and map literals, and `delete` of a required property.

Closure Compiler lets these through, so neither `checkTypes` nor `*` switches this pass on.

```js bad
/** @type {!Array<number>} */
const sizes = [1, 'two'];
```

```js good
/** @type {!Array<number>} */
const sizes = [1, 2];
```
"#;

pub(crate) fn pass() -> Pass {
    checker_pass("strictValues", DOCUMENTATION)
        .reports([
            Policy::off(codes::LITERAL_VALUE_MISMATCH),
            Policy::off(codes::DELETE_REQUIRED_PROPERTY).with_strict_null_checks(Level::Error),
        ])
        .starts_type_checking()
        .outside_wildcard()
}
