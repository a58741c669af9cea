use jsc_infer::codes;
use jsc_lint::{Level, Pass, Policy};

use super::checker_pass;

const DOCUMENTATION: &str = r#"
Uses of a `@struct` as a map, and of a `@dict` as a struct.

A `class` is a struct unless it is marked `@unrestricted` or `@dict`.

```js bad
class Point {}
new Point()['x'] = 1;
```

```js good
/** @unrestricted */
class Point {}
new Point()['x'] = 1;
```
"#;

pub(crate) fn pass() -> Pass {
    checker_pass("structAccess", DOCUMENTATION)
        .in_groups(["checkTypes"])
        .reports(
            [
                codes::ILLEGAL_PROPERTY_ACCESS,
                codes::ILLEGAL_PROPERTY_CREATION,
                codes::ILLEGAL_PROPERTY_CREATION_ON_UNION_TYPE,
                codes::ILLEGAL_OBJLIT_KEY,
                codes::ILLEGAL_CLASS_KEY,
                codes::IN_USED_WITH_STRUCT,
            ]
            .map(Policy::warning),
        )
        .in_typescript(Level::Off)
        .in_flow(Level::Off)
        .starts_type_checking()
}
