use jsc_diagnostics::{Diagnostic, Name, TextRange};
use jsc_hir::{ExprId, ExprKind, File, Key, ModuleKind, Node, StmtKind};
use jsc_lint::{Context, Pass, Policy, walk};
use rustc_hash::FxHashMap;

use super::report;
use crate::support::{expr_kind, function_of, module_kind, stmt_kind};

jsc_diagnostics::codes! {
    /// A `goog.module` exports one name twice.
    EXPORT_REPEATED_ERROR,
    /// An export is in a function, a block or a branch.
    EXPORT_NOT_AT_MODULE_SCOPE,
    /// An export is part of a larger expression.
    EXPORT_NOT_A_STATEMENT,
    /// `exports` is used before it is replaced.
    EXPORTS_REFERENCE_BEFORE_ASSIGN,
    /// The object that is assigned to `exports` has a computed key.
    GOOG_MODULE_INVALID_EXPORT_COMPUTED_PROPERTY,
}

const DOCUMENTATION: &str = "
Exports of a `goog.module` that are repeated, or that are not plain statements at its top level.

Once `exports` itself is assigned, its properties are those of any object.

```js bad
goog.module('shop.cart');
exports.limit = 1;
exports.limit = 2;
```

```js good
goog.module('shop.cart');
exports.limit = 2;
```
";

pub(super) fn pass() -> Pass {
    let codes = [
        EXPORT_REPEATED_ERROR,
        EXPORT_NOT_AT_MODULE_SCOPE,
        EXPORT_NOT_A_STATEMENT,
        EXPORTS_REFERENCE_BEFORE_ASSIGN,
        GOOG_MODULE_INVALID_EXPORT_COMPUTED_PROPERTY,
    ];
    Pass::new("googModuleExports", DOCUMENTATION)
        .reports(codes.map(Policy::error))
        .on_file(check_file)
}

pub(super) fn is_exports(file: &File, expr: ExprId) -> bool {
    matches!(file[expr].kind, ExprKind::Name { name, binding: None } if name == "exports")
}

/// The name that `kind` exports, which is `None` for `exports` itself, and the value.
pub(super) fn export_of(file: &File, kind: &ExprKind) -> Option<(Option<Name>, ExprId)> {
    let ExprKind::Assign { op: None, target, value, .. } = *kind else { return None };
    match file[target].kind {
        ExprKind::Member { object, name, .. } if is_exports(file, object) => {
            Some((Some(name.name), value))
        }
        _ => is_exports(file, target).then_some((None, value)),
    }
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    if module_kind(context) != ModuleKind::Goog {
        return;
    }
    let mut exported: FxHashMap<Option<Name>, TextRange> = FxHashMap::default();
    let mut early_uses = Vec::new();
    walk(file, |node, ancestors| {
        let (Some(kind), Node::Expr(id)) = (expr_kind(file, node), node) else { return };
        let (range, has_default) = (file[id].range, exported.contains_key(&None));
        if is_exports(file, id)
            && !has_default
            && ancestors.iter().all(|&it| function_of(file, it).is_none())
        {
            early_uses.push(range);
        }
        let Some((name, value)) = export_of(file, kind) else { return };
        if name.is_some() && has_default {
            return;
        }
        if let Some(first) = exported.insert(name, range) {
            let diagnostic =
                Diagnostic::new(EXPORT_REPEATED_ERROR, file.span(range), "this is exported again");
            context.report(diagnostic.with_related(file.span(first), "first exported here"));
        }
        let help = "export in a statement of its own at the top level";
        if !matches!(stmt_kind(file, ancestors[ancestors.len() - 1]), Some(StmtKind::Expr(_))) {
            report(context, EXPORT_NOT_A_STATEMENT, range, "this export is in an expression", help);
        } else if ancestors.len() > 1 {
            report(context, EXPORT_NOT_AT_MODULE_SCOPE, range, "this export is nested", help);
        }
        if name.is_none() {
            check_default(context, value, std::mem::take(&mut early_uses));
        }
    });
}

fn check_default(context: &Context<'_>, value: ExprId, early_uses: Vec<TextRange>) {
    let file = context.file();
    for range in early_uses {
        let (message, help) = ("`exports` is replaced after this use", "assign to it first");
        report(context, EXPORTS_REFERENCE_BEFORE_ASSIGN, range, message, help);
    }
    let ExprKind::Object(entries) = &file[value].kind else { return };
    for entry in entries.iter().map(|&it| &file[it]) {
        if let Key::Computed(_) = entry.key {
            let code = GOOG_MODULE_INVALID_EXPORT_COMPUTED_PROPERTY;
            report(context, code, entry.range, "this export has no fixed name", "write the name");
        }
    }
}
