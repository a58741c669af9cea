use jsc_infer::codes;
use jsc_lint::{Pass, Policy};

use super::checker_pass;

const DOCUMENTATION: &str = r#"
Casts between types that have no value in common.

```js bad
const count = /** @type {number} */ ('three');
```

```js good
const count = /** @type {number} */ (JSON.parse('3'));
```
"#;

pub(crate) fn pass() -> Pass {
    checker_pass("unrelatedCasts", DOCUMENTATION)
        .in_groups(["checkTypes", "invalidCasts"])
        .reports([codes::INVALID_CAST].map(Policy::warning))
        .starts_type_checking()
}
