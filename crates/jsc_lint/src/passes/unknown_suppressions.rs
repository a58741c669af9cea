use crate::{Pass, Policy};

jsc_diagnostics::codes! {
    /// A suppression names no group, pass or code.
    UNKNOWN_SUPPRESSION,
}

const DOCUMENTATION: &str = "
A suppression of a name that is no group, pass or code.

Such a name suppresses nothing, and is most often misspelled. Closure Compiler reports it as a
`JSC_PARSE_ERROR` warning that cannot be switched off.

```js bad
/** @suppress {checkType} */
function parse() {}
```

```js good
/** @suppress {checkTypes} */
function parse() {}
```
";

pub(super) fn pass() -> Pass {
    Pass::new("unknownSuppressions", DOCUMENTATION)
        .outside_wildcard()
        .reports([Policy::warning(UNKNOWN_SUPPRESSION)])
}
