use jsc_diagnostics::Diagnostic;
use jsc_hir::StmtKind;
use jsc_lint::{Context, Pass};
use rustc_hash::FxHashMap;

use crate::support::head;

jsc_diagnostics::codes! {
    /// Two `import` statements name the same module.
    DUPLICATE_IMPORT,
}

const DOCUMENTATION: &str = "
A module that one file imports in several statements.

```js bad
import {add} from './cart.js';
import {remove} from './cart.js';
```

```js good
import {add, remove} from './cart.js';
```
";

pub(super) fn pass() -> Pass {
    super::lint_pass("duplicateImports", DOCUMENTATION, &[DUPLICATE_IMPORT]).on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let mut first_imports = FxHashMap::default();
    for &stmt in &file.body {
        let StmtKind::Import(import) = &file[stmt].kind else { continue };
        let first = *first_imports.entry(import.specifier.name).or_insert(stmt);
        if first != stmt {
            let message = format!("`{}` is already imported", import.specifier.name);
            context.report(
                Diagnostic::new(DUPLICATE_IMPORT, head(file, file[stmt].range), message)
                    .with_related(head(file, file[first].range), "first imported here")
                    .with_help("merge the two statements"),
            );
        }
    }
}
