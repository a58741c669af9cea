use jsc_diagnostics::Diagnostic;
use jsc_hir::{DeclarationKind, ExprId, ExprKind, FileRole, Node, UnaryOp};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Need, Pass, Policy};

use super::member_uses::{first_tagged, property_symbols};
use super::member_visibility::FINAL_PROPERTY_OVERRIDDEN;
use crate::support::{is_tagged, relate, written_by};

jsc_diagnostics::codes! {
    /// A property that is marked `@const` gets a second value.
    CONSTANT_PROPERTY_REASSIGNED_VALUE,
    /// A property that is marked `@const` is deleted.
    CONSTANT_PROPERTY_DELETED,
}

const DOCUMENTATION: &str = "
Properties that are marked `@const`, and are assigned again or deleted.

```js bad
class Circle {
  constructor() {
    /** @const */
    this.radius = 1;
  }
  grow() { this.radius++; }
}
```

```js good
class Circle {
  constructor() {
    /** @type {number} */
    this.radius = 1;
  }
  grow() { this.radius++; }
}
```
";

pub(super) fn pass() -> Pass {
    Pass::new("constantProperties", DOCUMENTATION)
        .in_groups(["const", "constantProperty"])
        .reports(
            [CONSTANT_PROPERTY_REASSIGNED_VALUE, CONSTANT_PROPERTY_DELETED].map(Policy::warning),
        )
        .needs(Need::InferredTypes)
        .follows_type_checking()
        .only_in_closure()
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    for (id, expr) in context.file().exprs.iter() {
        if let ExprKind::Unary { op: UnaryOp::Delete, operand } = expr.kind {
            check_change(context, id, operand, true);
        } else if let Some(target) = written_by(&expr.kind) {
            check_change(context, id, target, false);
        }
    }
}

fn check_change(context: &Context<'_>, change: ExprId, target: ExprId, is_deletion: bool) {
    let (program, file) = (context.program(), context.file());
    let ExprKind::Member { object, name, .. } = file[target].kind else { return };
    let symbols = property_symbols(context, context.types().type_of(object), name.name);
    let tags = DocFlags::CONST | DocFlags::FINAL;
    let Some((symbol, constant)) = first_tagged(context, &symbols, tags) else { return };
    let is_final = is_tagged(program, constant, DocFlags::FINAL);
    // What a subclass declares in the place of a final member is reported as an override.
    let is_documented = matches!(file[change].kind, ExprKind::Assign { doc: Some(_), .. });
    if is_final && is_documented && symbols.first() != Some(&symbol) {
        return;
    }
    let is_this_one =
        |it: &jsc_hir::Declaration| (it.file, it.node) == (file.id, Some(Node::Expr(change)));
    let is_initial = if constant.kind != DeclarationKind::Stub {
        is_this_one(constant)
    } else if program.file(constant.file).source.role == FileRole::Code {
        // Whichever class gives an announced constant its first value initializes it.
        let own = program.symbol(*symbols.first().unwrap_or(&symbol));
        let first = own.declarations.iter().find(|it| it.kind != DeclarationKind::Stub);
        first.is_none_or(is_this_one)
    } else {
        is_documented
    };
    let (code, verb) = match is_deletion {
        true => (CONSTANT_PROPERTY_DELETED, "deleted"),
        false if is_initial => return,
        false if is_final => (FINAL_PROPERTY_OVERRIDDEN, "assigned again"),
        false => (CONSTANT_PROPERTY_REASSIGNED_VALUE, "assigned again"),
    };
    let message = format!("`{}` is a constant, and cannot be {verb}", name.name);
    let diagnostic = Diagnostic::new(code, file.span(name.range), message).with_help(format!(
        "leave it as it is, or remove `@{}`",
        if is_final { "final" } else { "const" }
    ));
    context.report(relate(program, diagnostic, constant.span(), "declared constant here"));
}
