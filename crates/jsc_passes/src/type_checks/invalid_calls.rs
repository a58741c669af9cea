use jsc_infer::codes;
use jsc_lint::{Pass, Policy};

use super::checker_pass;

const DOCUMENTATION: &str = r#"
Calls with the wrong number of arguments, and of what cannot be called or constructed.

```js bad
class Timer {}
const timer = Timer();
```

```js good
class Timer {}
const timer = new Timer();
```
"#;

pub(crate) fn pass() -> Pass {
    checker_pass("invalidCalls", DOCUMENTATION)
        .in_groups(["checkTypes"])
        .reports(
            [
                codes::WRONG_ARGUMENT_COUNT,
                codes::NOT_FUNCTION_TYPE,
                codes::NOT_A_CONSTRUCTOR,
                codes::CONSTRUCTOR_NOT_CALLABLE,
                codes::INSTANTIATE_ABSTRACT_CLASS,
                codes::ABSTRACT_SUPER_METHOD_NOT_USABLE,
                codes::EXPECTED_THIS_TYPE,
            ]
            .map(Policy::warning),
        )
        .starts_type_checking()
}
