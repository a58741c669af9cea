use jsc_jsdoc::codes::{DUPLICATE_VISIBILITY, TYPE_PARSE_ERROR};
use jsc_lint::{Level, Pass, Policy};

const DOCUMENTATION: &str = "
A malformed type or tag, or tags that contradict each other.

What cannot be read is taken as unknown, so the code that it describes goes unchecked.

```js bad
/** @type {Array<string} */
let names;
```

```js good
/** @type {string[]} */
let names;
```
";

pub(super) fn pass() -> Pass {
    Pass::new("annotationSyntax", DOCUMENTATION).in_components().reports([
        Policy::off(TYPE_PARSE_ERROR)
            .in_groups(["checkTypes"])
            .in_typescript(Level::Error)
            .counted_as("malformed annotation"),
        Policy::warning(DUPLICATE_VISIBILITY),
    ])
}
