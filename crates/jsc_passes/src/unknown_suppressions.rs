use jsc_lint::codes::UNKNOWN_SUPPRESSION;
use jsc_lint::{Pass, Policy};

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
