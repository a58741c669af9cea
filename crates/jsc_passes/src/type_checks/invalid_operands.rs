use jsc_infer::codes;
use jsc_lint::{Pass, Policy};

use super::checker_pass;

const DOCUMENTATION: &str = r#"
Operators that throw on their operands or make no sense of them.

```js bad
const total = 2n * 3;
```

```js good
const total = 2n * 3n;
```
"#;

pub(crate) fn pass() -> Pass {
    checker_pass("invalidOperands", DOCUMENTATION)
        .in_groups(["checkTypes"])
        .reports(
            [
                codes::BAD_TYPE_FOR_BIT_OPERATION,
                codes::BAD_TYPE_FOR_UNARY_OPERATION,
                codes::BAD_TYPES_FOR_BINARY_OPERATION,
                codes::UNKNOWN_TYPEOF_VALUE,
            ]
            .map(Policy::warning),
        )
        .starts_type_checking()
}
