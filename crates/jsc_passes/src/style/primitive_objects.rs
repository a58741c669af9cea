use jsc_diagnostics::Diagnostic;
use jsc_hir::{DocId, ExprKind, Node};
use jsc_jsdoc::{TagKind, TypeExpr, TypeExprKind};
use jsc_lint::{Context, NodeKind, Pass};

use crate::support::{expr_kind, head};

jsc_diagnostics::codes! {
    /// `new` makes a wrapper object for a primitive.
    PRIMITIVE_OBJECT,
    /// An annotation names the wrapper class of a primitive.
    PRIMITIVE_OBJECT_DECLARATION,
}

const DOCUMENTATION: &str = "
The wrapper classes `Boolean`, `Number` and `String`, where a primitive is almost always meant.

A wrapper is an object: `new Boolean(false)` is truthy, and two equal wrappers are not `===`.

```js bad
/** @type {!String} */
const title = new String('Cart');
```

```js good
/** @type {string} */
const title = 'Cart';
```
";

const WRAPPERS: [&str; 3] = ["Boolean", "Number", "String"];

pub(super) fn pass() -> Pass {
    let codes = [PRIMITIVE_OBJECT, PRIMITIVE_OBJECT_DECLARATION];
    super::lint_pass("primitiveObjects", DOCUMENTATION, &codes)
        .on_nodes([NodeKind::New], check_new)
        .on_doc(check_doc)
}

fn check_new(context: &Context<'_>, node: Node) {
    let file = context.file();
    if let Some(&ExprKind::New { callee, .. }) = expr_kind(file, node)
        && let ExprKind::Name { name, binding: None } = file[callee].kind
        && WRAPPERS.contains(&name.as_str())
    {
        let message = format!("`new {name}` makes an object, not a primitive");
        context.report(
            Diagnostic::new(PRIMITIVE_OBJECT, head(file, file.range(node)), message)
                .with_help(format!("call `{name}` without `new`")),
        );
    }
}

fn check_doc(context: &Context<'_>, doc: DocId) {
    let attached = &context.file()[doc];
    attached.doc.for_each_type(|tag, ty| {
        if attached.owner.is_some() && !matches!(tag.kind, TagKind::Throws(_)) {
            ty.walk(&mut |part| check_type(context, part));
        }
    });
}

fn check_type(context: &Context<'_>, ty: &TypeExpr) {
    if let TypeExprKind::Name(path, _) = &ty.kind
        && let [name] = path.segments[..]
        && WRAPPERS.contains(&name.as_str())
    {
        let message = format!("`{name}` is the type of wrapper objects, not of primitives");
        context.report(
            Diagnostic::new(PRIMITIVE_OBJECT_DECLARATION, context.file().span(path.range), message)
                .with_help(format!("write `{}`", name.as_str().to_lowercase())),
        );
    }
}
