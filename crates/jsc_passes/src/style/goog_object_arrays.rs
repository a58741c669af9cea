use jsc_diagnostics::Diagnostic;
use jsc_hir::{ExprKind, Node};
use jsc_lint::{Context, Need, NodeKind, Pass};
use jsc_types::{BuiltInClass, TypeKind};

use crate::support::{expr_kind, head};

jsc_diagnostics::codes! {
    /// An array is passed to a function of `goog.object`.
    ARRAY_PASSED_TO_GOOG_OBJECT,
}

const DOCUMENTATION: &str = "
Arrays that are passed to `goog.object`, which sees their indexes as string keys.

```js bad
goog.object.forEach(['a', 'b'], (item, index) => index + 1);
```

```js good
['a', 'b'].forEach((item, index) => index + 1);
```
";

pub(super) fn pass() -> Pass {
    super::analyzer_pass("googObjectArrays", DOCUMENTATION, &[ARRAY_PASSED_TO_GOOG_OBJECT])
        .needs(Need::InferredTypes)
        .on_nodes([NodeKind::Call], check_call)
}

fn check_call(context: &Context<'_>, node: Node) {
    let (file, graph) = (context.file(), context.graph());
    let Some(ExprKind::Call { callee, arguments, .. }) = expr_kind(file, node) else { return };
    let ExprKind::Member { object, name, .. } = file[*callee].kind else { return };
    let Some(&subject) = arguments.first() else { return };
    // The first argument of these two is a list of keys.
    let takes_array = name.name == "create" || name.name == "createSet";
    if takes_array || !file.is_spelled(object, "goog.object") {
        return;
    }
    let is_array =
        |&ty: &_| graph.class_of(ty).is_some_and(|it| graph.is_built_in(it, BuiltInClass::Array));
    let ty = graph.expand(context.types().type_of(subject));
    let may_be_array = match graph.kind(ty) {
        TypeKind::Union(members) => members.iter().any(is_array),
        _ => is_array(&ty),
    };
    if may_be_array {
        let message = format!("`goog.object.{}` treats this array as a map", name.name);
        context.report(
            Diagnostic::new(ARRAY_PASSED_TO_GOOG_OBJECT, head(file, file.range(node)), message)
                .with_help("use the array's own methods"),
        );
    }
}
