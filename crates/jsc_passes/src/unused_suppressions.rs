use jsc_lint::codes::UNUSED_SUPPRESSION;
use jsc_lint::{Pass, Policy};

const DOCUMENTATION: &str = "
A suppression that suppresses nothing.

It outlived its cause, and would hide the next real finding. A name is judged only when all that it
stands for is switched on in the run. `--fix` removes a comment that has one name and a line of
its own.

```js bad
// jsc-lite-disable-next-line moduleLoad
export const total = 0;
```

```js good
// jsc-lite-disable-next-line moduleLoad -- made by the build
import {total} from './generated.js';
```
";

pub(super) fn pass() -> Pass {
    Pass::new("unusedSuppressions", DOCUMENTATION)
        .outside_wildcard()
        .reports([Policy::off(UNUSED_SUPPRESSION)])
}
