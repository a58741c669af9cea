use jsc_diagnostics::Diagnostic;
use jsc_hir::{ExprKind, Node};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, NodeKind, Pass};

use crate::support::{expr_kind, has, head};

jsc_diagnostics::codes! {
    /// An array or object literal is put on a prototype.
    ILLEGAL_PROTOTYPE_MEMBER,
}

const DOCUMENTATION: &str = "
Arrays and objects on a prototype, which all instances share.

```js bad
function Cart() {}
Cart.prototype.items = [];
```

```js good
function Cart() { this.items = []; }
```
";

pub(super) fn pass() -> Pass {
    super::lint_pass("prototypeMembers", DOCUMENTATION, &[ILLEGAL_PROTOTYPE_MEMBER])
        .on_nodes([NodeKind::Assign], check_assignment)
}

fn check_assignment(context: &Context<'_>, node: Node) {
    let file = context.file();
    if let Some(&ExprKind::Assign { op: None, target, value, doc }) = expr_kind(file, node)
        && matches!(file[value].kind, ExprKind::Array(_) | ExprKind::Object(_))
        && let ExprKind::Member { object, name, .. } = file[target].kind
        && matches!(file[object].kind, ExprKind::Member { name, .. } if name.name == "prototype")
        && !has(file.doc(doc), DocFlags::ENUM)
    {
        let message = format!("all instances share one `{}`, and each change to it", name.name);
        context.report(
            Diagnostic::new(ILLEGAL_PROTOTYPE_MEMBER, head(file, file[target].range), message)
                .with_help("set it in the constructor"),
        );
    }
}
