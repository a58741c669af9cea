use jsc_infer::codes;
use jsc_lint::{Pass, Policy};

use super::checker_pass;

const DOCUMENTATION: &str = r#"
Values that do not have the type that their place requires.

This covers assignments, arguments, results, operands, keys and what is iterated over. A mismatch
inside two types names the property or parameter where they part.

```js bad
/** @param {string} name */
function greet(name) {}
greet(42);
```

```js good
/** @param {string} name */
function greet(name) {}
greet(String(42));
```
"#;

pub(crate) fn pass() -> Pass {
    checker_pass("typeMismatch", DOCUMENTATION)
        .in_groups(["checkTypes"])
        .reports(
            [
                codes::TYPE_MISMATCH,
                codes::INVALID_ASYNC_RETURN_TYPE,
                codes::PROPERTY_ASSIGNMENT_TO_READONLY_VALUE,
                codes::EXCESS_PROPERTY,
                codes::POSSIBLY_NULLISH,
                codes::USED_BEFORE_ASSIGNED,
                codes::IMPLICIT_ANY,
            ]
            .map(Policy::warning),
        )
        .starts_type_checking()
}
