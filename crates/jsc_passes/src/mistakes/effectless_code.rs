use jsc_diagnostics::{Diagnostic, with_stack};
use jsc_hir::{Export, ExprId, ExprKind, File, Key, Node, PropertyKind, StmtId, StmtKind, UnaryOp};
use jsc_lint::{Context, NodeKind, Pass, Policy};

use super::constants::{is_global, is_logical};
use crate::support::{expr_kind, head, stmt_kind};

jsc_diagnostics::codes! {
    /// An expression has no effect, and its value is dropped.
    USELESS_CODE,
}

const DOCUMENTATION: &str = "
Expressions whose value is dropped and that do nothing else.

A name with an annotation is a declaration. `void value` says that dropping the value is meant, and
directives such as `'use client'` and indirect calls such as `(0, object.method)()` are left alone.

```js bad
let total = 0;
total == 1;
```

```js good
let total = 0;
total = 1;
```
";

pub(super) fn pass() -> Pass {
    Pass::new("effectlessCode", DOCUMENTATION)
        .in_groups(["uselessCode"])
        .reports([Policy::warning(USELESS_CODE)])
        .on_nodes([NodeKind::ExprStatement, NodeKind::For], check_statement)
        .on_nodes([NodeKind::Sequence], check_sequence)
        .on_nodes([NodeKind::If], check_branch)
}

/// Closure Compiler lets an empty `if` pass at the top level.
fn check_branch(context: &Context<'_>, node: Node) {
    let file = context.file();
    let Some(&StmtKind::If { test, then, otherwise }) = stmt_kind(file, node) else { return };
    let is_nothing = |it: &StmtId| matches!(file[*it].kind, StmtKind::Empty);
    let is_empty = |it: StmtId| match &file[it].kind {
        StmtKind::Block(inner) => inner.iter().all(is_nothing),
        _ => is_nothing(&it),
    };
    if is_empty(then)
        && otherwise.is_none_or(is_empty)
        && context.parent().is_some()
        && is_pure(file, test)
    {
        let (span, message) = (head(file, file.range(node)), "this `if` does nothing either way");
        context.report(Diagnostic::new(USELESS_CODE, span, message).with_help("remove it"));
    }
}

fn check_statement(context: &Context<'_>, node: Node) {
    let (file, Node::Stmt(stmt)) = (context.file(), node) else { return };
    let dropped = match file[stmt].kind {
        StmtKind::Expr(expr) | StmtKind::For { update: Some(expr), .. } => expr,
        _ => return,
    };
    let is_exempt = match (&file[dropped].kind, context.parent().and_then(|it| stmt_kind(file, it)))
    {
        (_, Some(StmtKind::Export(export))) => matches!(**export, Export::Default(_)),
        (ExprKind::Name { .. } | ExprKind::Member { .. } | ExprKind::Index { .. }, _) => {
            file[stmt].doc.is_some()
        }
        (ExprKind::String(text), _) => text.as_str().starts_with("use "),
        _ => false,
    };
    if !is_exempt {
        check_dropped(context, dropped);
    }
}

fn check_sequence(context: &Context<'_>, node: Node) {
    let file = context.file();
    let Some(ExprKind::Sequence(items)) = expr_kind(file, node) else { return };
    let is_callee = match context.parent().and_then(|it| expr_kind(file, it)) {
        Some(&(ExprKind::Call { callee, .. } | ExprKind::TaggedTemplate { tag: callee, .. })) => {
            Node::Expr(callee) == node
        }
        _ => false,
    };
    if let (false, Some((_, dropped))) = (is_callee, items.split_last()) {
        dropped.iter().for_each(|&item| check_dropped(context, item));
    }
}

fn check_dropped(context: &Context<'_>, expr: ExprId) {
    let file = context.file();
    with_stack(|| match file[expr].kind {
        ExprKind::Unary { op: UnaryOp::Void | UnaryOp::Delete, .. } => {}
        ExprKind::Binary { op, right, .. } if is_logical(op) => check_dropped(context, right),
        ExprKind::Conditional { then, otherwise, .. } => {
            check_dropped(context, then);
            check_dropped(context, otherwise);
        }
        ExprKind::Sequence(ref items) => {
            items.last().into_iter().for_each(|&it| check_dropped(context, it))
        }
        ExprKind::Binary { .. } | ExprKind::Unary { .. } => {
            report(
                context,
                expr,
                "the result of this operator is dropped",
                "use it, or remove the operator",
            );
        }
        ExprKind::Member { .. } | ExprKind::Index { .. } => {
            let help = "call it or assign to it; to run a getter, write `void` before it";
            report(context, expr, "this property is read and its value dropped", help);
        }
        ExprKind::String(_) => {
            report(context, expr, "this string is dropped", "is a `+` missing before it?");
        }
        _ if is_pure(file, expr) => {
            report(context, expr, "this expression has no effect", "use its value, or remove it");
        }
        _ => {}
    });
}

fn report(context: &Context<'_>, expr: ExprId, message: &str, help: &str) {
    let span = head(context.file(), context.file()[expr].range);
    context.report(Diagnostic::new(USELESS_CODE, span, message).with_help(help));
}

/// Whether evaluating `expr` changes nothing, taking getters and conversions to be harmless.
fn is_pure(file: &File, expr: ExprId) -> bool {
    let all = |items: &[ExprId]| items.iter().all(|&it| is_pure(file, it));
    let is_one_of = |callee, names: &[&str]| names.iter().any(|it| is_global(file, callee, it));
    with_stack(|| match file[expr].kind {
        ExprKind::BigInt
        | ExprKind::Boolean(_)
        | ExprKind::Function(_)
        | ExprKind::ImportMeta
        | ExprKind::Name { .. }
        | ExprKind::NewTarget
        | ExprKind::Null
        | ExprKind::Number(_)
        | ExprKind::RegExp
        | ExprKind::String(_)
        | ExprKind::This => true,
        ExprKind::Array(ref items)
        | ExprKind::Template(ref items)
        | ExprKind::Sequence(ref items) => all(items),
        ExprKind::Object(ref entries) => entries.iter().map(|&it| &file[it]).all(|entry| {
            entry.kind != PropertyKind::Spread
                && !matches!(entry.key, Key::Computed(_))
                && all(entry.value.as_slice())
        }),
        ExprKind::Class(class) => {
            let class = &file[class];
            let mut members = class.members.iter().map(|&it| &file[it]);
            class.extends.is_none()
                && class.decorators.is_empty()
                && members.all(|it| !it.is_static && matches!(it.key, Key::Name(_)))
        }
        ExprKind::Unary { op, operand } => op != UnaryOp::Delete && is_pure(file, operand),
        ExprKind::Member { object: inner, .. }
        | ExprKind::OptionalChain(inner)
        | ExprKind::Cast { value: inner, .. } => is_pure(file, inner),
        ExprKind::Index { object: left, index: right, .. }
        | ExprKind::Binary { left, right, .. } => all(&[right, left]),
        ExprKind::Conditional { test, then, otherwise } => all(&[test, then, otherwise]),
        ExprKind::New { callee, ref arguments } => {
            is_one_of(callee, &["Array", "Date", "Error", "Object"]) && all(arguments)
        }
        ExprKind::Call { callee, ref arguments, .. } => match file[callee].kind {
            ExprKind::Member { object, name, .. } if is_global(file, object, "Math") => {
                name.name != "random" && all(arguments)
            }
            ExprKind::Member { object, name, .. } => {
                matches!(
                    (name.name.as_str(), arguments.len()),
                    ("toString", 0 | 1) | ("valueOf", 0)
                ) && all(arguments)
                    && is_pure(file, object)
            }
            _ => {
                is_one_of(callee, &["Array", "Boolean", "Error", "Number", "Object", "String"])
                    && all(arguments)
            }
        },
        _ => false,
    })
}
