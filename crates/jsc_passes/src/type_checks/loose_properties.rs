use jsc_infer::codes;
use jsc_lint::{Pass, Policy};

use super::checker_pass;

const DOCUMENTATION: &str = r#"
Uses of a property that only a subtype, or only part of a union, has.

```js bad
/** @param {string|number} id */
function size(id) { return id.length; }
```

```js good
/** @param {string|number} id */
function size(id) { return String(id).length; }
```
"#;

pub(crate) fn pass() -> Pass {
    checker_pass("looseProperties", DOCUMENTATION)
        .in_groups(["strictMissingProperties"])
        .reports(
            [codes::STRICT_INEXISTENT_PROPERTY, codes::STRICT_INEXISTENT_UNION_PROPERTY]
                .map(Policy::off),
        )
        .starts_type_checking()
}
