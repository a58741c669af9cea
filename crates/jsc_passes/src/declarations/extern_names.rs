use jsc_diagnostics::Diagnostic;
use jsc_hir::{Declaration, ExprKind, FileRole, Meaning, Node, StmtKind};
use jsc_lint::{Context, Pass, Policy, walk};

use super::undeclared_variables::is_declared;
use crate::support::{expr_kind, introduces_variable, stmt_kind};

jsc_diagnostics::codes! {
    /// Externs declare a property of a variable that they do not declare.
    UNDEFINED_EXTERN_VAR_ERROR,
    /// Externs mention a variable without declaring it.
    NAME_REFERENCE_IN_EXTERNS,
}

const DOCUMENTATION: &str = "
Externs that use a variable which no externs declare.

```js bad
/** @externs */
/** @type {string} */
player.version;
```

```js good
/** @externs */
/** @const */
var player = {};
/** @type {string} */
player.version;
```
";

pub(super) fn pass() -> Pass {
    Pass::new("externNames", DOCUMENTATION)
        .in_groups(["externsValidation"])
        .reports([UNDEFINED_EXTERN_VAR_ERROR, NAME_REFERENCE_IN_EXTERNS].map(Policy::warning))
        .including_externs()
        .only_in_closure()
        .on_file(check_externs)
}

fn check_externs(context: &Context<'_>) {
    let (program, file) = (context.program(), context.file());
    if file.source.role == FileRole::Code {
        return;
    }
    walk(file, |node, ancestors| {
        let Some(&ExprKind::Name { name, binding: None }) = expr_kind(file, node) else { return };
        let Some(&parent) = ancestors.last() else { return };
        let code = match (stmt_kind(file, parent), expr_kind(file, parent)) {
            (_, Some(ExprKind::Member { name, .. })) if name.name == "forwardDeclare" => return,
            (_, Some(ExprKind::Member { .. })) => UNDEFINED_EXTERN_VAR_ERROR,
            // An alias or a parent class may come from the code.
            (Some(StmtKind::Var { .. } | StmtKind::Class(_)), _)
            | (_, Some(ExprKind::Class(_))) => return,
            (_, Some(&ExprKind::Assign { value, .. })) if Node::Expr(value) == node => return,
            _ => NAME_REFERENCE_IN_EXTERNS,
        };
        let symbol = program.free_name(file.id, name, Meaning::Value).map(|it| program.symbol(it));
        let mut declarations = symbol.iter().flat_map(|it| &it.declarations);
        let is_in_code = |it: &Declaration| program.file(it.file).source.role == FileRole::Code;
        if is_declared(program, file, name)
            && !declarations.find(|it| introduces_variable(it)).is_some_and(is_in_code)
        {
            return;
        }
        let message = format!("these externs use `{name}`, which no externs declare");
        let diagnostic = Diagnostic::new(code, file.span(file.range(node)), message);
        context.report(diagnostic.with_help(format!("declare it with `var {name};`")));
    });
}
