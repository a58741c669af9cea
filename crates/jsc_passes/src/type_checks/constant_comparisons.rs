use jsc_infer::codes;
use jsc_lint::{Level, Pass, Policy};

use super::checker_pass;

const DOCUMENTATION: &str = r#"
Comparisons of values whose types have nothing in common.

```js bad
/** @param {number} count */
function isEmpty(count) { return count === '0'; }
```

```js good
/** @param {number} count */
function isEmpty(count) { return count === 0; }
```
"#;

pub(crate) fn pass() -> Pass {
    checker_pass("constantComparisons", DOCUMENTATION)
        .in_groups(["checkTypes", "suspiciousCode"])
        .reports([codes::DETERMINISTIC_TEST].map(Policy::warning))
        .in_flow(Level::Off)
        .follows_type_checking()
}
