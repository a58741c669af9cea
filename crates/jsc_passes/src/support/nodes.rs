//! Questions about nodes.

use jsc_diagnostics::TextRange;
use jsc_hir::{
    BindingId, Export, ExprId, ExprKind, File, FunctionBody, FunctionId, ModuleKind, Node,
    PatternKind, StmtId, StmtKind, UnaryOp,
};
use jsc_jsdoc::{Doc, DocFlags};
use jsc_lint::Context;

pub(crate) fn stmt_kind(file: &File, node: Node) -> Option<&StmtKind> {
    match node {
        Node::Stmt(stmt) => Some(&file[stmt].kind),
        _ => None,
    }
}

pub(crate) fn expr_kind(file: &File, node: Node) -> Option<&ExprKind> {
    match node {
        Node::Expr(expr) => Some(&file[expr].kind),
        _ => None,
    }
}

/// The function that `node` declares or is.
pub(crate) fn function_of(file: &File, node: Node) -> Option<FunctionId> {
    match (stmt_kind(file, node), expr_kind(file, node)) {
        (Some(&StmtKind::Function(it)), _) | (_, Some(&ExprKind::Function(it))) => Some(it),
        _ => None,
    }
}

/// Whether `doc` is there and has one of `flags`.
pub(crate) fn has(doc: Option<&Doc>, flags: DocFlags) -> bool {
    doc.is_some_and(|doc| doc.has(flags))
}

/// Whether `doc` has the tag that is spelled `@name`.
pub(crate) fn has_tag(doc: &Doc, name: &str) -> bool {
    doc.tags.iter().any(|tag| tag.name.name == name)
}

/// Whether the file being checked is an ES module or a `goog.module`.
pub(crate) fn is_module(context: &Context<'_>) -> bool {
    matches!(module_kind(context), ModuleKind::Es | ModuleKind::Goog)
}

pub(crate) fn module_kind(context: &Context<'_>) -> ModuleKind {
    context.program().summary(context.file().id).kind
}

/// Whether `parent` assigns to, updates or deletes its child `expr`.
pub(crate) fn is_written_by(file: &File, expr: ExprId, parent: Node) -> bool {
    match parent {
        Node::Expr(parent) => {
            let kind = &file[parent].kind;
            written_by(kind) == Some(expr)
                || matches!(kind, ExprKind::Unary { op: UnaryOp::Delete, .. })
        }
        Node::Pattern(parent) => matches!(file[parent].kind, PatternKind::Target(it) if it == expr),
        _ => false,
    }
}

/// The variables that an ES module exports, in source order.
pub(crate) fn exported_bindings(file: &File) -> Vec<BindingId> {
    let mut bindings = Vec::new();
    for &stmt in &file.body {
        let StmtKind::Export(export) = &file[stmt].kind else { continue };
        match &**export {
            Export::Declaration(inner) | Export::Default(inner) => {
                bindings.extend(file.declared_bindings(*inner));
            }
            Export::Locals(names) => {
                bindings.extend(names.iter().filter_map(|it| file.named_binding(it.0)));
            }
            Export::From(..) | Export::All(_) => {}
        }
    }
    bindings.sort_by_key(|&it| file[it].range.start());
    bindings
}

/// Whether `stmt` would be a directive, like `'use strict'`, if it came first.
pub(crate) fn is_string(file: &File, stmt: StmtId) -> bool {
    matches!(file[stmt].kind, StmtKind::Expr(it) if matches!(file[it].kind, ExprKind::String(_)))
}

/// Whether a comment starts in `range`.
pub(crate) fn has_comment(file: &File, range: TextRange) -> bool {
    let comments = file.syntax.comments();
    let first = comments.partition_point(|it| it.range.start() < range.start());
    comments.get(first).is_some_and(|it| it.range.start() < range.end())
}

/// What the assignment, `++` or `--` with the form `kind` writes to.
pub(crate) fn written_by(kind: &ExprKind) -> Option<ExprId> {
    match *kind {
        ExprKind::Assign { target, .. } | ExprKind::Update { operand: target, .. } => Some(target),
        _ => None,
    }
}

/// Whether `function` has nothing between its braces.
pub(crate) fn has_empty_body(file: &File, function: FunctionId) -> bool {
    matches!(&file[function].body, FunctionBody::Block(body) if body.is_empty())
}

/// The functions around `range`, from the inside out.
pub(crate) fn functions_around(file: &File, range: TextRange) -> impl Iterator<Item = FunctionId> {
    // Functions are numbered in the order in which they start.
    let id = |index: usize| FunctionId::from_raw((index as u32).into());
    let (mut low, mut high) = (0, file.functions.len());
    while low < high {
        let middle = low.midpoint(high);
        if file[id(middle)].range.start() <= range.start() {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    let outward = |&it: &FunctionId| file[file[file[it].scope].parent?].function;
    std::iter::successors(low.checked_sub(1).map(id), outward)
        .filter(move |&it| file[it].range.contains_range(range))
}

/// Whether `node` is an expression that calls the dotted name `function`.
pub(crate) fn calls(file: &File, node: Node, function: &str) -> bool {
    let Some(&ExprKind::Call { callee, .. }) = expr_kind(file, node) else { return false };
    file.is_spelled(callee, function)
}
