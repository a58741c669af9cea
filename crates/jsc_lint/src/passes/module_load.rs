use jsc_hir::codes::JS_MODULE_LOAD_WARNING;
use jsc_jsdoc::{TypeExpr, TypeKind};

use crate::levels::Tool;
use crate::{Context, Level, Pass, Rule};

const DOCUMENTATION: &str = "
An import of a module that is not among the inputs.

What comes from the module is unknown, so its uses go unchecked. Add its file to the inputs, or set
`--module_resolution=NODE` if the import leaves out the extension or names a package. Files of
TypeScript's and Flow's dialects also find modules on disk, as Node does.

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
        .on_file(check_import_types)
}

/// The linker reports the imports in code.
fn check_import_types(context: &Context<'_>) {
    let (program, file) = (context.program(), context.file());
    if context.levels.profile.tool == Tool::Closure {
        return;
    }
    let check = |ty: &TypeExpr| {
        if let TypeKind::Import(specifier, ..) = ty.kind
            && program.module_file(file.id, specifier.name).is_none()
            && !program.is_opaque_module(file.id, specifier.name)
        {
            context.report(program.missing_module(file.id, specifier));
        }
    };
    for attached in file.docs.values() {
        attached.doc.walk_types(check);
    }
}
