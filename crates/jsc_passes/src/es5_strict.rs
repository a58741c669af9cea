use jsc_lint::{Level, Pass, Policy};
use jsc_syntax::{
    ARGUMENTS_ASSIGNMENT, ARGUMENTS_DECLARATION, DELETE_VARIABLE, EVAL_ASSIGNMENT,
    EVAL_DECLARATION, INVALID_OCTAL_LITERAL, USE_OF_WITH,
};

const DOCUMENTATION: &str = "
Code that strict mode forbids, in a script that does not say `'use strict'`.

Scripts are taken to be strict unless `--strict_mode_input=false` is given. In code that is strict
by the language's own rules, the same faults are syntax errors.

```js bad
with (Math) { floor(1.5); }
```

```js good
const {floor} = Math;
floor(1.5);
```
";

pub(super) fn pass() -> Pass {
    Pass::new("es5Strict", DOCUMENTATION)
        .in_groups(["es5Strict"])
        .in_typescript(Level::Error)
        .reports([
            Policy::error(ARGUMENTS_ASSIGNMENT),
            Policy::error(ARGUMENTS_DECLARATION),
            Policy::error(DELETE_VARIABLE),
            Policy::error(EVAL_ASSIGNMENT),
            Policy::error(EVAL_DECLARATION),
            Policy::warning(INVALID_OCTAL_LITERAL),
            Policy::error(USE_OF_WITH).in_groups(["with"]),
        ])
}
