use jsc_infer::codes;
use jsc_lint::{Pass, Policy};

use super::checker_pass;

const DOCUMENTATION: &str = r#"
Reads of a property that nothing in the program could have put there.

Under Closure's rules a property may be read if any subtype, or any member of a union, has it, and
testing for one is always allowed. A struct must declare it itself.

```js bad
const size = 'text'.lenght;
```

```js good
const size = 'text'.length;
```
"#;

pub(crate) fn pass() -> Pass {
    checker_pass("unknownProperties", DOCUMENTATION)
        .in_groups(["checkTypes"])
        .reports(
            [codes::INEXISTENT_PROPERTY, codes::POSSIBLE_INEXISTENT_PROPERTY]
                .map(|code| Policy::warning(code).in_groups(["missingProperties"])),
        )
        .reports([Policy::warning(codes::INEXISTENT_ENUM_ELEMENT)])
        .starts_type_checking()
}
