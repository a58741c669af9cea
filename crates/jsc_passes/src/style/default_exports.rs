use jsc_diagnostics::Diagnostic;
use jsc_hir::{Export, Node, StmtKind};
use jsc_lint::{Context, NodeKind, Pass};

use crate::support::{head, stmt_kind};

jsc_diagnostics::codes! {
    /// An ES module has `export default`.
    DEFAULT_EXPORT,
}

const DOCUMENTATION: &str = "
`export default`, which lets each importer pick another name.

```js bad
export default class Cart {}
```

```js good
export class Cart {}
```
";

pub(super) fn pass() -> Pass {
    super::lint_pass("defaultExports", DOCUMENTATION, &[DEFAULT_EXPORT])
        .on_nodes([NodeKind::Export], check_export)
}

fn check_export(context: &Context<'_>, node: Node) {
    let file = context.file();
    if let Some(StmtKind::Export(export)) = stmt_kind(file, node)
        && let Export::Default(_) = **export
    {
        let message = "a default export has no name for its importers to share";
        context.report(
            Diagnostic::new(DEFAULT_EXPORT, head(file, file.range(node)), message)
                .with_help("export it under a name"),
        );
    }
}
