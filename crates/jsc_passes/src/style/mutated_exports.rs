use jsc_diagnostics::Diagnostic;
use jsc_hir::{BindingFlags, Node};
use jsc_lint::walk;
use jsc_lint::{Context, Pass};
use rustc_hash::FxHashSet;

use crate::support::{exported_bindings, function_of, is_written_by};

jsc_diagnostics::codes! {
    /// A function assigns to a variable that its module exports.
    MUTATED_EXPORT,
}

const DOCUMENTATION: &str = "
Exported variables that change after their module has loaded.

Importers see the change only as long as the code stays an ES module.

```js bad
export let count = 0;
export function add() { count++; }
```

```js good
let count = 0;
export function add() { count++; }
export function getCount() { return count; }
```
";

pub(super) fn pass() -> Pass {
    super::lint_pass("mutatedExports", DOCUMENTATION, &[MUTATED_EXPORT]).on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let mut changing: FxHashSet<_> = exported_bindings(file).into_iter().collect();
    changing.retain(|&it| file[it].flags.contains(BindingFlags::REASSIGNED));
    if changing.is_empty() {
        return;
    }
    walk(file, |node, ancestors| {
        if let (Node::Expr(expr), Some(&parent)) = (node, ancestors.last())
            && let Some(binding) = file.named_binding(expr).filter(|it| changing.contains(it))
            && is_written_by(file, expr, parent)
            && ancestors.iter().any(|&it| function_of(file, it).is_some())
        {
            let message = format!("the export `{}` changes after loading", file[binding].name);
            context.report(
                Diagnostic::new(MUTATED_EXPORT, file.span(file[expr].range), message)
                    .with_related(file.span(file[binding].range), "declared here")
                    .with_help("export a function that returns it, or an object that holds it"),
            );
        }
    });
}
