use jsc_diagnostics::Diagnostic;
use jsc_hir::{
    ExprId, ExprKind, File, FunctionId, FunctionKind, Key, Node, PropertyKind, StmtKind,
};
use jsc_jsdoc::{DocFlags, TypeExprKind};
use jsc_lint::{Context, Pass, Policy};

jsc_diagnostics::codes! {
    /// A property of `this` is used where `this` may be the global object.
    USED_GLOBAL_THIS,
}

const DOCUMENTATION: &str = "
Properties of `this` at the top level, and in functions that are not methods or constructors.

There `this` is the global object or `undefined`, unless each caller supplies one. A function that
is passed as an argument is left alone, since whoever calls it may.

```js bad
function reset() { this.count = 0; }
```

```js good
/** @this {{count: number}} */
function reset() { this.count = 0; }
```
";

pub(super) fn pass() -> Pass {
    Pass::new("strayThis", DOCUMENTATION)
        .in_groups(["checkTypes", "globalThis"])
        .reports([Policy::warning(USED_GLOBAL_THIS)])
        .starts_type_checking()
        .only_in_closure()
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    if !file.exprs.values().any(|it| matches!(it.kind, ExprKind::This)) {
        return;
    }
    // With each node goes whether it is the value of a declaration, assignment or entry.
    let mut pending: Vec<_> = file.body.iter().map(|&it| (Node::Stmt(it), false)).collect();
    while let Some((node, is_named)) = pending.pop() {
        let mut names_children = false;
        match node {
            Node::Stmt(id) => match file[id].kind {
                StmtKind::Function(function) if has_receiver(file, function) => continue,
                StmtKind::Var { .. } => names_children = true,
                _ => {}
            },
            Node::Property(id) if file[id].kind == PropertyKind::Field => {
                if let Key::Computed(key) = file[id].key {
                    pending.push((Node::Expr(key), false));
                }
                continue;
            }
            Node::Property(id) => names_children = file[id].kind == PropertyKind::Value,
            Node::Pattern(_) => {}
            Node::Expr(id) => match file[id].kind {
                ExprKind::Lends { .. } => continue,
                ExprKind::Call { .. }
                    if context.program().options().polymer
                        && file.polymer_descriptor(id).is_some() =>
                {
                    continue;
                }
                ExprKind::Function(function)
                    if file[function].kind != FunctionKind::Arrow
                        && (!is_named || has_receiver(file, function)) =>
                {
                    continue;
                }
                ExprKind::Assign { target, value, .. }
                    if is_on_prototype(file, target) && !is_arrow(file, value) =>
                {
                    pending.push((Node::Expr(target), false));
                    continue;
                }
                ExprKind::Assign { op: None, .. } => names_children = true,
                ExprKind::Member { object, optional: false, .. }
                | ExprKind::Index { object, optional: false, .. }
                    if matches!(file[object].kind, ExprKind::This) =>
                {
                    let message = "`this` may be the global object here";
                    let span = file.span(file[object].range);
                    let help = "name the object, or mark the function `@this` or `@constructor`";
                    context
                        .report(Diagnostic::new(USED_GLOBAL_THIS, span, message).with_help(help));
                }
                _ => {}
            },
        }
        file.for_each_child(node, |child| pending.push((child, names_children)));
    }
}

fn is_arrow(file: &File, expr: ExprId) -> bool {
    matches!(file[expr].kind, ExprKind::Function(it) if file[it].kind == FunctionKind::Arrow)
}

/// Whether the annotation of `function` says what its `this` is.
fn has_receiver(file: &File, function: FunctionId) -> bool {
    file.doc(file[function].doc).is_some_and(|doc| {
        doc.has(DocFlags::CONSTRUCTOR | DocFlags::INTERFACE | DocFlags::OVERRIDE)
            || doc.this_type().is_some()
            || doc.declared_type().is_some_and(|written| match &written.kind {
                TypeExprKind::Function(function) => function.this.is_some(),
                _ => false,
            })
    })
}

/// Whether `target` is `a.prototype` or a property of that.
fn is_on_prototype(file: &File, target: ExprId) -> bool {
    match file[target].kind {
        ExprKind::Member { object, .. } | ExprKind::Index { object, .. } => {
            file.is_prototype(target) || file.is_prototype(object)
        }
        _ => false,
    }
}
