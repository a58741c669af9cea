use jsc_diagnostics::Code;
use jsc_hir::{BindingId, ExprKind, File, FunctionId, Node, StmtKind, VarKind};
use jsc_lint::{Context, NodeKind, Pass, Policy};
use rustc_hash::FxHashSet;

use super::place::{Place, Primitive, is_field_value};
use super::report;
use crate::support::{expr_kind, function_of, stmt_kind};

jsc_diagnostics::codes! {
    /// `goog.scope` is part of a larger expression.
    GOOG_SCOPE_MUST_BE_ALONE,
    /// `goog.scope` is in a function.
    GOOG_SCOPE_MUST_BE_IN_GLOBAL_SCOPE,
    /// `goog.scope` is not given just one function without a name or parameters.
    GOOG_SCOPE_HAS_BAD_PARAMETERS,
    /// The function of `goog.scope` uses `this`.
    GOOG_SCOPE_REFERENCES_THIS,
    /// The function of `goog.scope` returns.
    GOOG_SCOPE_USES_RETURN,
    /// The function of `goog.scope` throws.
    GOOG_SCOPE_USES_THROW,
    /// A variable of `goog.scope` gets a second value.
    GOOG_SCOPE_ALIAS_REDEFINED,
    /// A variable of `goog.scope` is declared by destructuring, or in the head of a loop.
    GOOG_SCOPE_NON_ALIAS_LOCAL,
    /// A function is declared in a block of `goog.scope`.
    GOOG_SCOPE_INVALID_VARIABLE,
}

const DOCUMENTATION: &str = "
Uses of `goog.scope` whose function could not be unwrapped.

Closure Compiler moves the body to the top level and writes out each alias. So the body cannot use
`this`, `return` or `throw`, and each of its variables has one value.

```js bad
goog.scope(function() {
  var Cart = shop.Cart;
  Cart = shop.Basket;
});
```

```js good
goog.scope(function() {
  var Cart = shop.Cart;
});
```
";

pub(super) fn pass() -> Pass {
    let codes = [
        GOOG_SCOPE_MUST_BE_ALONE,
        GOOG_SCOPE_MUST_BE_IN_GLOBAL_SCOPE,
        GOOG_SCOPE_HAS_BAD_PARAMETERS,
        GOOG_SCOPE_REFERENCES_THIS,
        GOOG_SCOPE_USES_RETURN,
        GOOG_SCOPE_USES_THROW,
        GOOG_SCOPE_ALIAS_REDEFINED,
        GOOG_SCOPE_NON_ALIAS_LOCAL,
        GOOG_SCOPE_INVALID_VARIABLE,
    ];
    Pass::new("googScopes", DOCUMENTATION)
        .reports(codes.map(Policy::error))
        .on_nodes([NodeKind::Call], check_call)
}

fn fault(context: &Context<'_>, code: Code, node: Node, message: &str) {
    let help = "the body is moved to the top level; a `goog.module` has no such limits";
    report(context, code, context.file().range(node), &format!("`goog.scope` {message}"), help);
}

fn check_call(context: &Context<'_>, node: Node) {
    let file = context.file();
    let Some(call) = Primitive::of(file, node).filter(|it| it.name == "scope") else { return };
    let place = Place::of(context, node);
    if place.statement.is_none() {
        fault(context, GOOG_SCOPE_MUST_BE_ALONE, node, "must be a statement of its own");
    }
    if place.functions > 0 {
        fault(context, GOOG_SCOPE_MUST_BE_IN_GLOBAL_SCOPE, node, "cannot be called in a function");
    }
    let body = match *call.arguments {
        [only] => function_of(file, Node::Expr(only)).map(|it| (it, Node::Expr(only))),
        _ => None,
    };
    match body.filter(|&(it, _)| file[it].name.is_none() && file[it].params.is_empty()) {
        Some((function, root)) => check_body(context, function, root),
        None => {
            let message = "takes one function without a name or parameters";
            fault(context, GOOG_SCOPE_HAS_BAD_PARAMETERS, node, message);
        }
    }
}

fn check_body(context: &Context<'_>, function: FunctionId, root: Node) {
    let file = context.file();
    let is_own = |it: BindingId| file[it].scope == file[function].scope;
    let mut declared = FxHashSet::default();
    for (node, parent) in own_nodes(file, root) {
        let redefined =
            || fault(context, GOOG_SCOPE_ALIAS_REDEFINED, node, "gives a name one value");
        let unnamed = || fault(context, GOOG_SCOPE_NON_ALIAS_LOCAL, node, "needs `name = value`");
        match (stmt_kind(file, node), expr_kind(file, node)) {
            (_, Some(ExprKind::This)) => {
                fault(context, GOOG_SCOPE_REFERENCES_THIS, node, "has no `this`");
            }
            (Some(StmtKind::Return(_)), _) => {
                fault(context, GOOG_SCOPE_USES_RETURN, node, "cannot return");
            }
            (Some(StmtKind::Throw(_)), _) => {
                fault(context, GOOG_SCOPE_USES_THROW, node, "cannot throw");
            }
            (Some(StmtKind::Function(_)), _) if parent != root => {
                let message = "cannot declare a function in a block";
                fault(context, GOOG_SCOPE_INVALID_VARIABLE, node, message);
            }
            (Some(StmtKind::ForEach { declares: Some(VarKind::Var), .. }), _) => unnamed(),
            (Some(StmtKind::Var { kind, declarators }), _)
                if parent == root || *kind == VarKind::Var =>
            {
                for declarator in declarators {
                    match file.plain_binding(declarator.target) {
                        Some(it) if !declared.insert(it) => redefined(),
                        Some(_) => {}
                        None => unnamed(),
                    }
                }
            }
            (_, Some(&ExprKind::Assign { op: None, target, .. }))
                if file.named_binding(target).is_some_and(is_own) =>
            {
                redefined();
            }
            _ => {}
        }
    }
}

/// The nodes in `root` but not in an inner function, in source order, each with its parent.
fn own_nodes(file: &File, root: Node) -> Vec<(Node, Node)> {
    let (mut found, mut pending) = (Vec::new(), vec![root]);
    while let Some(parent) = pending.pop() {
        file.for_each_child(parent, |child| {
            if !is_field_value(file, parent, child) {
                found.push((child, parent));
                pending.extend(function_of(file, child).is_none().then_some(child));
            }
        });
    }
    found.sort_by_key(|&(node, _)| file.range(node).start());
    found
}
