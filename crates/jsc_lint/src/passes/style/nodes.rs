//! Questions about nodes that several passes ask.

use jsc_diagnostics::{Span, TextRange, TextSize};
use jsc_hir::{
    BindingId, Export, ExprId, ExprKind, File, FunctionId, ModuleKind, Node, PatternId,
    PatternKind, StmtKind,
};
use jsc_jsdoc::{Doc, DocFlags};

use crate::Context;

/// The start of `range`, up to the end of its line, so that a finding on a long statement does not
/// quote all of it.
pub(crate) fn head(file: &File, range: TextRange) -> Span {
    const LONGEST: usize = 100;
    let text = file.text(range);
    let start = &text[..text.floor_char_boundary(LONGEST)];
    let line = start.lines().next().unwrap_or_default().trim_end();
    file.span(TextRange::at(range.start(), TextSize::of(line)))
}

/// The first `length` bytes of `range`.
pub(crate) fn prefix(range: TextRange, length: u32) -> TextRange {
    TextRange::at(range.start(), range.len().min(length.into()))
}

/// Calls `visit` with each node and its ancestors, outermost first. This is for passes that gather
/// facts from a whole file before they report.
pub(crate) fn walk(file: &File, mut visit: impl FnMut(Node, &[Node])) {
    let mut ancestors = Vec::new();
    let mut pending: Vec<_> = file.body.iter().rev().map(|&it| (Node::Stmt(it), 0)).collect();
    while let Some((node, depth)) = pending.pop() {
        ancestors.truncate(depth);
        visit(node, &ancestors);
        ancestors.push(node);
        let first_child = pending.len();
        file.for_each_child(node, |child| pending.push((child, depth + 1)));
        pending[first_child..].reverse();
    }
}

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

/// Whether the file being checked is an ES module or a `goog.module`.
pub(crate) fn is_module(context: &Context<'_>) -> bool {
    matches!(module_kind(context), ModuleKind::Es | ModuleKind::Goog)
}

pub(crate) fn module_kind(context: &Context<'_>) -> ModuleKind {
    context.program().summary(context.file().id).kind
}

/// The variable of a pattern that is a plain name.
pub(crate) fn plain_binding(file: &File, pattern: PatternId) -> Option<BindingId> {
    match file[pattern].kind {
        PatternKind::Binding(binding) => Some(binding),
        _ => None,
    }
}

/// The variable of this file that `expr` names.
pub(crate) fn named_binding(file: &File, expr: ExprId) -> Option<BindingId> {
    match file[expr].kind {
        ExprKind::Name { binding, .. } => binding,
        _ => None,
    }
}

/// Whether `parent` assigns to, updates or deletes its child `expr`.
pub(crate) fn is_written_by(file: &File, expr: ExprId, parent: Node) -> bool {
    match parent {
        Node::Expr(parent) => match file[parent].kind {
            ExprKind::Assign { target, .. } => target == expr,
            ExprKind::Update { .. } | ExprKind::Unary { op: jsc_hir::UnaryOp::Delete, .. } => true,
            _ => false,
        },
        Node::Pattern(parent) => matches!(file[parent].kind, PatternKind::Target(it) if it == expr),
        _ => false,
    }
}

/// The variables that an ES module exports, in source order.
pub(crate) fn exported_bindings(file: &File) -> Vec<BindingId> {
    let mut bindings = Vec::new();
    let mut patterns = Vec::new();
    for &stmt in &file.body {
        let StmtKind::Export(export) = &file[stmt].kind else { continue };
        match &**export {
            Export::Declaration(inner) | Export::Default(inner) => match &file[*inner].kind {
                StmtKind::Var { declarators, .. } => {
                    patterns.extend(declarators.iter().map(|it| it.target));
                }
                StmtKind::Function(function) => bindings.extend(file[*function].binding),
                StmtKind::Class(class) => bindings.extend(file[*class].binding),
                _ => {}
            },
            Export::Locals(names) => {
                bindings.extend(names.iter().filter_map(|it| named_binding(file, it.0)));
            }
            Export::From(..) | Export::All(_) => {}
        }
    }
    while let Some(pattern) = patterns.pop() {
        match &file[pattern].kind {
            PatternKind::Binding(binding) => bindings.push(*binding),
            PatternKind::Array(elements) => patterns.extend(elements),
            PatternKind::Object(entries) => patterns.extend(entries.iter().map(|it| it.1)),
            PatternKind::Missing | PatternKind::Target(_) => {}
        }
    }
    bindings.sort_by_key(|&it| file[it].range.start());
    bindings
}

/// Whether a comment starts in `range`.
pub(crate) fn has_comment(file: &File, range: TextRange) -> bool {
    let comments = file.syntax.comments();
    let first = comments.partition_point(|it| it.range.start() < range.start());
    comments.get(first).is_some_and(|it| it.range.start() < range.end())
}
