use jsc_diagnostics::Diagnostic;
use jsc_hir::{ExprKind, ModuleKind, StmtKind};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Pass};

use crate::support::{has, module_kind};

jsc_diagnostics::codes! {
    /// A `goog.module` declares a type as a property of one of its variables.
    NESTED_NAME_IN_GOOG_MODULE,
}

const DOCUMENTATION: &str = "
Types that a `goog.module` declares as properties of other names.

A nested type cannot be imported on its own.

```js bad
goog.module('shop.cart');
class Cart {}
Cart.Item = class {};
```

```js good
goog.module('shop.cart');
class Cart {}
class CartItem {}
```
";

pub(super) fn pass() -> Pass {
    super::analyzer_pass("nestedNames", DOCUMENTATION, &[NESTED_NAME_IN_GOOG_MODULE])
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    if module_kind(context) != ModuleKind::Goog {
        return;
    }
    let type_tags =
        DocFlags::CONSTRUCTOR | DocFlags::INTERFACE | DocFlags::ENUM | DocFlags::TYPEDEF;
    for stmt in file.body.iter().map(|&it| &file[it]) {
        let StmtKind::Expr(expr) = stmt.kind else { continue };
        let (target, is_class) = match file[expr].kind {
            ExprKind::Assign { target, value, .. } => {
                (target, matches!(file[value].kind, ExprKind::Class(_)))
            }
            _ => (expr, false),
        };
        let (root, path) = file.split_dotted(target);
        if (is_class || has(file.doc(stmt.doc), type_tags))
            && file.named_binding(root).is_some()
            && let Some(name) = path.last()
            && !path.iter().any(|&it| it == "prototype")
        {
            let message = format!("the type `{name}` is nested in another name");
            context.report(
                Diagnostic::new(NESTED_NAME_IN_GOOG_MODULE, file.span(file[target].range), message)
                    .with_help("declare it at the top level of the module, and export it"),
            );
        }
    }
}
