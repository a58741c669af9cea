use jsc_infer::codes;
use jsc_lint::{Pass, Policy};

use super::checker_pass;

const DOCUMENTATION: &str = r#"
Operands that work only because JavaScript converts them.

```js bad
const half = '8' / 2;
```

```js good
const half = Number('8') / 2;
```
"#;

pub(crate) fn pass() -> Pass {
    checker_pass("implicitConversions", DOCUMENTATION)
        .in_groups(["strictPrimitiveOperators"])
        .reports([codes::INVALID_OPERAND_TYPE].map(Policy::off))
        .starts_type_checking()
}
