use jsc_hir::codes::JS_MODULE_LOAD_WARNING;

use crate::{Level, Pass, Rule};

const DOCUMENTATION: &str = "
An import of a module that is not among the inputs.

What comes from the module is unknown, so its uses go unchecked. Add its file to the inputs, or set
`--module_resolution=NODE` if the import leaves out the extension or names a package.

```js bad
import {total} from './not-an-input.js';
```
";

pub(super) fn pass() -> Pass {
    Pass::new("moduleLoad", DOCUMENTATION)
        .in_groups(["moduleLoad"])
        .in_typescript(Level::Error)
        .in_flow(Level::Error)
        .reports([Rule::error(JS_MODULE_LOAD_WARNING)])
}
