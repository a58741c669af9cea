use jsc_diagnostics::Diagnostic;
use jsc_hir::{
    BinaryOp, BindingFlags, BindingId, BindingKind, DeclarationKind, ExprId, ExprKind, FileRole,
    Node, PatternKind,
};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Level, Pass, Policy};

use crate::support::{
    allows_duplicates, expr_kind, introduces_variable, is_tagged, relate, variable_of, written_by,
};

jsc_diagnostics::codes! {
    /// A variable that is marked `@const` gets a second value.
    CONSTANT_REASSIGNED_VALUE_ERROR,
    /// A `const` or an import is assigned to.
    REASSIGNED_CONSTANT,
}

const DOCUMENTATION: &str = "
Assignments to variables that are `const`, imported or marked `@const`.

```js bad
const limit = 1;
limit = 2;
```

```js good
let limit = 1;
limit = 2;
```
";

pub(super) fn pass() -> Pass {
    Pass::new("constantVariables", DOCUMENTATION)
        .reports([
            Policy::warning(CONSTANT_REASSIGNED_VALUE_ERROR).in_groups(["const"]),
            Policy::error(REASSIGNED_CONSTANT).in_typescript(Level::Error).in_flow(Level::Error),
        ])
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    for (id, expr) in file.exprs.iter() {
        if let Some(target) = written_by(&expr.kind) {
            check_write(context, target, Node::Expr(id));
        }
    }
    let redeclared =
        file.bindings.iter().filter(|it| it.1.flags.contains(BindingFlags::REDECLARED));
    redeclared.for_each(|(id, _)| check_redeclaration(context, id));
    for (id, pattern) in file.patterns.iter() {
        if let PatternKind::Target(target) = pattern.kind {
            check_write(context, target, Node::Pattern(id));
        }
    }
}

fn check_redeclaration(context: &Context<'_>, binding: BindingId) {
    let (program, file) = (context.program(), context.file());
    let declarations = program.symbol(program.variable(file.id, binding)).declarations.iter();
    let mut valued =
        declarations.filter(|it| it.file == file.id && it.kind != DeclarationKind::Stub);
    let Some(first) = valued.next() else { return };
    let is_promised = [Some(first), valued.clone().next()]
        .into_iter()
        .flatten()
        .any(|it| introduces_variable(it) && is_tagged(program, it, DocFlags::CONST));
    for again in valued
        .filter(|it| is_promised && introduces_variable(it) && !allows_duplicates(program, it))
    {
        let message = format!("`{}` is a constant, and gets a second value", file[binding].name);
        let diagnostic = Diagnostic::new(CONSTANT_REASSIGNED_VALUE_ERROR, again.span(), message);
        context.report(relate(program, diagnostic, first.span(), "its first value"));
    }
}

fn check_write(context: &Context<'_>, target: ExprId, write: Node) {
    let (program, file) = (context.program(), context.file());
    let ExprKind::Name { name, binding } = file[target].kind else { return };
    let Some(variable) = variable_of(program, file, target) else { return };
    let declarations = &program.symbol(variable).declarations;
    let Some(first) = declarations.first().filter(|it| introduces_variable(it)) else { return };
    let is_initial = first.kind == DeclarationKind::Stub
        && declarations.get(1).is_some_and(|it| (it.file, it.node) == (file.id, Some(write)));
    let is_enforced =
        binding.is_some_and(|it| matches!(file[it].kind, BindingKind::Const | BindingKind::Import));
    // Closure Compiler holds `@const` only against plain and arithmetic assignments.
    let is_plain = match expr_kind(file, write) {
        Some(ExprKind::Assign {
            op: Some(BinaryOp::And | BinaryOp::Or | BinaryOp::Coalesce),
            ..
        }) => false,
        kind => kind.is_some(),
    };
    let is_promised = is_plain
        && is_tagged(program, first, DocFlags::CONST)
        && program.file(first.file).source.role != FileRole::BuiltIn;
    let code = match (is_enforced, is_promised && !is_initial) {
        (true, _) => REASSIGNED_CONSTANT,
        (_, true) => CONSTANT_REASSIGNED_VALUE_ERROR,
        _ => return,
    };
    let message = format!("`{name}` is a constant, and cannot be assigned to");
    let diagnostic = Diagnostic::new(code, file.span(file[target].range), message)
        .with_help("use another variable, or declare this one with `let`");
    context.report(relate(program, diagnostic, first.span(), "declared constant here"));
}
