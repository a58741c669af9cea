use jsc_hir::codes::{JS_MODULE_LOAD_WARNING, UNRESOLVED_DEPENDENCY};

use crate::{Level, Pass, Rule};

const DOCUMENTATION: &str = "
An import of a module that is not among the inputs.

What comes from the module is unknown, so its uses go unchecked. Add its file to the inputs, or set
`--module_resolution=NODE` if the import leaves out the extension or names a package. Files of
TypeScript's and Flow's dialects also find modules on disk, as Node does.

In a project that was found to be Node-style, such imports are only counted, unless a file with
`// @ts-check` or `@flow` misses a file of code. There, `JSC_UNRESOLVED_DEPENDENCY` is for a package
that is not installed, a style or an image.

```js bad
import {total} from './not-an-input.js';
```
";

pub(super) fn pass() -> Pass {
    let rules = [
        Rule::error(JS_MODULE_LOAD_WARNING).in_typescript(Level::Error).in_flow(Level::Error),
        Rule::off(UNRESOLVED_DEPENDENCY),
    ];
    Pass::new("moduleLoad", DOCUMENTATION)
        .in_groups(["moduleLoad"])
        .off_in_node_projects()
        .in_components()
        .reports(rules.map(|rule| rule.counted_as("unresolved import")))
}
