use jsc_lint::{Pass, Policy};
use jsc_syntax::{
    DECLARATION_NOT_DIRECTLY_IN_BLOCK, DUPLICATE_EXPORT, DUPLICATE_PARAM, INVALID_SUPER_ACCESS,
    INVALID_SUPER_CALL, INVALID_SUPER_CALL_WITH_SUGGESTION, PARSE_ERROR, REDECLARED_VARIABLE_ERROR,
};

const DOCUMENTATION: &str = "
Text that is not valid JavaScript.

This covers the grammar and the language's early errors, such as a `let` that is declared twice. The
rest of the file, and the other files, are still checked. In files of Closure's dialect, an error has
the code that Closure Compiler gives it, which may be that of another pass.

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
        Policy::mandatory(DECLARATION_NOT_DIRECTLY_IN_BLOCK),
        Policy::mandatory(DUPLICATE_EXPORT),
        Policy::mandatory(INVALID_SUPER_ACCESS),
        Policy::mandatory(INVALID_SUPER_CALL),
        Policy::mandatory(INVALID_SUPER_CALL_WITH_SUGGESTION),
    ])
}
