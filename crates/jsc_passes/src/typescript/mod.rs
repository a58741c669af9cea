//! What TypeScript reports about JavaScript files, besides the findings of inference.

mod circular_aliases;
mod constant_operands;
mod control_flow;
mod declared_classes;
mod duplicate_names;
mod endings;
mod forbidden_code;
mod hidden_members;
mod implicit_overrides;
mod missing_exports;
mod missing_results;
mod overloads;
mod parameter_tags;
mod repeated_variables;
mod subclasses;
mod tag_forms;
mod tag_subjects;
mod type_forms;
mod type_parameters;
mod unassigned_fields;
mod untyped_members;
mod unused_expect_error;
mod unused_members;
mod unused_names;

use jsc_diagnostics::{Code, Diagnostic, TextRange};
use jsc_hir::{ExprId, ExprKind, File, Node, PatternKind, StmtKind};
use jsc_jsdoc::{TypeExpr, TypeExprKind};
use jsc_lint::{Context, Pass};

pub(super) fn passes() -> Vec<Pass> {
    vec![
        circular_aliases::pass(),
        constant_operands::pass(),
        control_flow::pass(),
        declared_classes::pass(),
        duplicate_names::pass(),
        forbidden_code::pass(),
        hidden_members::pass(),
        implicit_overrides::pass(),
        missing_exports::pass(),
        missing_results::pass(),
        overloads::pass(),
        parameter_tags::pass(),
        repeated_variables::pass(),
        subclasses::pass(),
        tag_forms::pass(),
        tag_subjects::pass(),
        type_forms::pass(),
        type_parameters::pass(),
        unassigned_fields::pass(),
        untyped_members::pass(),
        unused_expect_error::pass(),
        unused_members::pass(),
        unused_names::pass(),
    ]
}

/// A part of type checking that only the TypeScript dialect has.
fn typescript_pass(name: &'static str, documentation: &'static str) -> Pass {
    Pass::new(name, documentation)
        .in_groups(["checkTypes"])
        .follows_type_checking()
        .only_in_typescript()
}

/// A code, with TypeScript's number if the code has several.
struct Kind(Code, Option<u32>);

impl From<Code> for Kind {
    fn from(code: Code) -> Self {
        Self(code, None)
    }
}

impl From<(Code, u32)> for Kind {
    fn from((code, number): (Code, u32)) -> Self {
        Self(code, Some(number))
    }
}

fn report(
    context: &Context<'_>,
    kind: impl Into<Kind>,
    range: TextRange,
    message: impl Into<String>,
    help: &str,
) {
    let Kind(code, number) = kind.into();
    let mut diagnostic = Diagnostic::new(code, context.file().span(range), message);
    diagnostic.typescript_number = number;
    context.report(diagnostic.with_help(help));
}

/// Whether `parent` gives its child `expr` a value without reading it.
fn is_only_written(file: &File, expr: ExprId, parent: Option<Node>) -> bool {
    match parent {
        Some(Node::Expr(it)) => {
            matches!(file[it].kind, ExprKind::Assign { op: None, target, .. } if target == expr)
        }
        Some(Node::Pattern(it)) => {
            matches!(file[it].kind, PatternKind::Target(target) if target == expr)
        }
        _ => false,
    }
}

/// Calls `visit` with the expressions in `roots`, outer ones first, but not with those in functions
/// and classes there.
fn for_each_own_expr(
    file: &File,
    roots: impl IntoIterator<Item = Node>,
    mut visit: impl FnMut(ExprId),
) {
    let mut pending = Vec::from_iter(roots);
    while let Some(node) = pending.pop() {
        let is_closed = match node {
            Node::Expr(expr) => {
                visit(expr);
                matches!(file[expr].kind, ExprKind::Function(_) | ExprKind::Class(_))
            }
            Node::Stmt(stmt) => {
                matches!(file[stmt].kind, StmtKind::Function(_) | StmtKind::Class(_))
            }
            _ => false,
        };
        if !is_closed {
            file.for_each_child(node, |child| pending.push(child));
        }
    }
}

/// Whether `ty` is `object` or an array of it, whose properties later tags may give.
fn is_bare_object(mut ty: &TypeExpr) -> bool {
    while let TypeExprKind::Array(element) = &ty.kind {
        ty = element;
    }
    matches!(&ty.kind, TypeExprKind::Name(path, arguments)
        if arguments.is_empty() && matches!(path.segments[..], [name] if name == "Object" || name == "object"))
}
