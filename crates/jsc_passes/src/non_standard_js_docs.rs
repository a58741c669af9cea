use jsc_jsdoc::codes::BAD_JSDOC_ANNOTATION;
use jsc_lint::{Level, Pass, Policy};

const DOCUMENTATION: &str = "
A tag that neither Closure Compiler nor TypeScript knows.

A misspelled tag declares nothing. Accept a tag of your own with `--extra_annotation_name`.
`-W VERBOSE` switches this on.

```js bad
/** @retrun {number} */
function total() { return 0; }
```

```js good
/** @return {number} */
function total() { return 0; }
```
";

pub(super) fn pass() -> Pass {
    Pass::new("nonStandardJsDocs", DOCUMENTATION)
        .in_components()
        .in_groups(["nonStandardJsDocs"])
        .reports([Policy::off(BAD_JSDOC_ANNOTATION).when_verbose(Level::Warning)])
}
