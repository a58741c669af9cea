use jsc_lint::{Pass, Policy};
use jsc_syntax::{DUPLICATE_PARAM, PARSE_ERROR, REDECLARED_VARIABLE_ERROR};

const DOCUMENTATION: &str = "
Text that is not valid JavaScript.

This covers the grammar and the language's early errors, such as a `let` that is declared twice. The
rest of the file, and the other files, are still checked.

```js bad
const total = ;
```

```js good
class Cart { #items = []; }
```
";

pub(super) fn pass() -> Pass {
    Pass::new("syntax", DOCUMENTATION).in_components().reports([
        Policy::mandatory(PARSE_ERROR),
        Policy::mandatory(DUPLICATE_PARAM),
        Policy::mandatory(REDECLARED_VARIABLE_ERROR),
    ])
}
