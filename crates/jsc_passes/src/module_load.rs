use jsc_hir::codes::{INVALID_MODULE_PATH, JS_MODULE_LOAD_WARNING, UNTYPED_MODULE};
use jsc_lint::{Level, Pass, Policy};

const DOCUMENTATION: &str = "
An import of a module that is not among the inputs.

What comes from the module is unknown, so its uses go unchecked. Add its file to the inputs, or set
`--module_resolution=NODE` if the import leaves out the extension or names a package. Files of
TypeScript's and Flow's dialects also find modules on disk, as Node does. Under `--noImplicitAny`, a
package without types is an error too.

In a project that was found to be Node-style, such imports are only counted, unless a file with
`// @ts-check` or `@flow` misses a file of code.

```js bad
import {total} from './not-an-input.js';
```
";

pub(super) fn pass() -> Pass {
    Pass::new("moduleLoad", DOCUMENTATION)
        .in_groups(["moduleLoad"])
        .in_typescript(Level::Error)
        .in_flow(Level::Error)
        .off_in_node_projects()
        .in_components()
        .reports(
            [JS_MODULE_LOAD_WARNING, INVALID_MODULE_PATH]
                .map(|code| Policy::error(code).counted_as("unresolved import")),
        )
        .reports([Policy::error(UNTYPED_MODULE)])
}
