use jsc_diagnostics::Diagnostic;
use jsc_hir::{ExprKind, Function, Key, Node, PropertyKind, StmtKind};
use jsc_lint::{Context, NodeKind, Pass};

use super::js_doc_signatures::has_inline_types;
use crate::support::{calls, expr_kind, function_of, head, is_module, stmt_kind};

jsc_diagnostics::codes! {
    /// A function that other code can call has no comment.
    MISSING_JSDOC,
}

const DOCUMENTATION: &str = "
Top-level functions, and methods of global classes, that have no annotation.

Tests (`testSomething`, `setUp`, `tearDown`) and constructors without parameters need none.

```js bad
function twice(count) { return count * 2; }
```

```js good
function /** number */ twice(/** number */ count) { return count * 2; }
```
";

pub(super) fn pass() -> Pass {
    super::lint_pass("missingJsDoc", DOCUMENTATION, &[MISSING_JSDOC])
        .on_nodes([NodeKind::FunctionDeclaration, NodeKind::FunctionExpression], check_function)
}

fn check_function(context: &Context<'_>, node: Node) {
    let file = context.file();
    let Some(function) = function_of(file, node).map(|it| &file[it]) else { return };
    let Some(outer) = file[function.scope].parent else { return };
    let is_outermost = match is_module(context) {
        true => outer == file.top_scope(),
        false => file[outer].function.is_none(),
    };
    let is_described =
        file.doc(function.doc).is_some_and(|it| !it.flags.is_empty() || !it.tags.is_empty());
    if !is_outermost || file.is_flow || is_described || has_inline_types(file, function) {
        return;
    }
    if callable_name(context, node, function).is_some_and(|name| !is_test(&name)) {
        context.report(
            Diagnostic::new(
                MISSING_JSDOC,
                head(file, function.range),
                "this function has no JSDoc",
            )
            .with_help("describe it, with the types of its parameters and result"),
        );
    }
}

/// The name by which other code calls the function, empty if it cannot be a test's. `None` for a
/// function that needs no comment, such as a callback.
fn callable_name(context: &Context<'_>, node: Node, function: &Function) -> Option<String> {
    let file = context.file();
    let Node::Expr(expr) = node else {
        return Some(function.name.map(|it| it.name.to_string()).unwrap_or_default());
    };
    let mut ancestors = context.ancestors();
    match ancestors.next()? {
        Node::Stmt(stmt) => match &file[stmt].kind {
            StmtKind::Var { declarators, .. } => {
                let start = file[expr].range.start();
                let after = declarators.partition_point(|it| file[it.target].range.start() < start);
                let binding = file.plain_binding(declarators[..after].last()?.target)?;
                Some(file[binding].name.to_string())
            }
            _ => {
                matches!(stmt_kind(file, ancestors.next()?)?, StmtKind::Export(_)).then(String::new)
            }
        },
        Node::Expr(parent) => match file[parent].kind {
            ExprKind::Assign { op: None, target, .. } => {
                Some(file.dotted_name(target).unwrap_or_default())
            }
            _ => None,
        },
        Node::Property(property) => {
            let (property, holder) = (&file[property], ancestors.next()?);
            let needs_comment = match (expr_kind(file, holder), property.kind) {
                (Some(ExprKind::Object(_)), _) => calls(file, ancestors.next()?, "Polymer"),
                (_, PropertyKind::Constructor) => !function.params.is_empty(),
                (_, PropertyKind::Field | PropertyKind::StaticBlock) => false,
                _ => matches!(property.key, Key::Name(_)),
            };
            let name = file.key_name(property.key).filter(|_| !property.is_static);
            let name = name.map(|it| it.name.to_string());
            needs_comment.then(|| name.unwrap_or_default())
        }
        Node::Pattern(_) => None,
    }
}

fn is_test(name: &str) -> bool {
    let name = name.rsplit_once(".prototype.").map_or(name, |(_, method)| method);
    let name = name.strip_prefix("window.").unwrap_or(name);
    matches!(name, "shouldRunTests" | "setUp" | "setUpPage" | "tearDown" | "tearDownPage")
        || name.strip_prefix("test").is_some_and(|rest| !rest.is_empty() && !rest.contains('.'))
}
