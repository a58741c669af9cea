//! What TypeScript reports about JavaScript files, besides the findings of inference.

mod circular_aliases;
mod constant_operands;
mod duplicate_names;
mod hidden_members;
mod missing_exports;
mod missing_results;
mod parameter_tags;
mod tag_forms;
mod tag_subjects;
mod type_parameters;
mod unused_expect_error;

use jsc_diagnostics::{Code, Diagnostic, TextRange};
use jsc_jsdoc::{TypeExpr, TypeExprKind};
use jsc_lint::{Context, Pass};

pub(super) fn passes() -> Vec<Pass> {
    vec![
        circular_aliases::pass(),
        constant_operands::pass(),
        duplicate_names::pass(),
        hidden_members::pass(),
        missing_exports::pass(),
        missing_results::pass(),
        parameter_tags::pass(),
        tag_forms::pass(),
        tag_subjects::pass(),
        type_parameters::pass(),
        unused_expect_error::pass(),
    ]
}

/// A part of type checking that only the TypeScript dialect has.
fn typescript_pass(name: &'static str, documentation: &'static str) -> Pass {
    Pass::new(name, documentation)
        .in_groups(["checkTypes"])
        .follows_type_checking()
        .only_in_typescript()
}

fn report(
    context: &Context<'_>,
    code: Code,
    range: TextRange,
    message: impl Into<String>,
    help: &str,
) {
    context.report(Diagnostic::new(code, context.file().span(range), message).with_help(help));
}

/// Whether `ty` is `object` or an array of it, whose properties later tags may give.
fn is_bare_object(mut ty: &TypeExpr) -> bool {
    while let TypeExprKind::Array(element) = &ty.kind {
        ty = element;
    }
    matches!(&ty.kind, TypeExprKind::Name(path, arguments)
        if arguments.is_empty() && matches!(path.segments[..], [name] if name == "Object" || name == "object"))
}
