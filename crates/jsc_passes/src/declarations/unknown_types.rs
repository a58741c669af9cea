use jsc_diagnostics::Diagnostic;
use jsc_hir::{ExprKind, Node, StmtKind};
use jsc_lint::{Context, Need, NodeKind, Pass, Policy};
use jsc_types::Type;

jsc_diagnostics::codes! {
    /// The type of an expression is unknown.
    UNKNOWN_EXPR_TYPE,
}

const DOCUMENTATION: &str = "
Expressions whose type is unknown, so that nothing about their use is checked.

```js bad
function double(x) { return x * 2; }
```

```js good
function double(/** number */ x) { return x * 2; }
```
";

pub(super) fn pass() -> Pass {
    let kinds = [
        NodeKind::Name,
        NodeKind::This,
        NodeKind::Member,
        NodeKind::Index,
        NodeKind::Call,
        NodeKind::New,
        NodeKind::TaggedTemplate,
        NodeKind::Binary,
        NodeKind::Conditional,
        NodeKind::Await,
        NodeKind::Yield,
        NodeKind::Cast,
    ];
    Pass::new("unknownTypes", DOCUMENTATION)
        .in_groups(["reportUnknownTypes"])
        .reports([Policy::off(UNKNOWN_EXPR_TYPE)])
        .needs(Need::InferredTypes)
        .follows_type_checking()
        .outside_wildcard()
        .on_nodes(kinds, check_expr)
}

fn check_expr(context: &Context<'_>, node: Node) {
    let (file, Node::Expr(id)) = (context.file(), node) else { return };
    let is_unread = match context.parent() {
        Some(Node::Stmt(parent)) => matches!(file[parent].kind, StmtKind::Expr(_)),
        Some(Node::Expr(parent)) => {
            matches!(file[parent].kind, ExprKind::Assign { op: None, target, .. } if target == id)
        }
        _ => false,
    };
    // An element is only as known as its array.
    let is_element = matches!(file[id].kind, ExprKind::Index { .. });
    if !is_unread && !is_element && context.types().type_of(id) == Type::UNKNOWN {
        let range = match file[id].kind {
            ExprKind::Member { name, .. } => name.range,
            _ => file[id].range,
        };
        let message = "the type of this expression is unknown";
        let diagnostic = Diagnostic::new(UNKNOWN_EXPR_TYPE, file.span(range), message);
        context.report(diagnostic.with_help("`jsc-lite why` follows it to what lacks a type"));
    }
}
