use jsc_hir::{DocId, Export, ExprKind, ModuleKind, Node, StmtKind};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Pass, Policy};

use super::goog_module_exports::is_exports;
use super::report;
use crate::support::closure_imports::has_legacy_namespace;
use crate::support::module_kind;

jsc_diagnostics::codes! {
    /// `@export` is on a variable of a `goog.module`.
    AT_EXPORT_IN_GOOG_MODULE,
    /// `@export` is on an export of a `goog.module` that has no global name.
    AT_EXPORT_IN_NON_LEGACY_GOOG_MODULE,
    /// `@export` is on code that declares no global and no property.
    EXPORT_ANNOTATION_NOT_ALLOWED,
}

const DOCUMENTATION: &str = "
`@export` on something that has no global name to be kept.

```js bad
goog.module('shop.cart');
/** @export */
function total() {}
```

```js good
goog.module('shop.cart');
function total() {}
goog.exportSymbol('shop.total', total);
```
";

pub(super) fn pass() -> Pass {
    let codes = [
        AT_EXPORT_IN_GOOG_MODULE,
        AT_EXPORT_IN_NON_LEGACY_GOOG_MODULE,
        EXPORT_ANNOTATION_NOT_ALLOWED,
    ];
    Pass::new("exportTags", DOCUMENTATION).reports(codes.map(Policy::error)).on_doc(check_doc)
}

fn check_doc(context: &Context<'_>, doc: DocId) {
    let file = context.file();
    let attached = &file[doc];
    let Some(Node::Stmt(stmt)) = attached.owner.filter(|_| attached.doc.has(DocFlags::EXPORT))
    else {
        return;
    };
    let is_top = file[attached.scope].function.is_none();
    let is_in_module = is_top && module_kind(context) == ModuleKind::Goog;
    let (code, message) = match &file[stmt].kind {
        StmtKind::Var { .. } | StmtKind::Function(_) | StmtKind::Class(_) if is_in_module => {
            (AT_EXPORT_IN_GOOG_MODULE, "a variable of a module has no global name")
        }
        StmtKind::Var { declarators, .. } if declarators.iter().all(|it| it.value.is_none()) => {
            (EXPORT_ANNOTATION_NOT_ALLOWED, "this variable has no value to export")
        }
        StmtKind::Var { .. } | StmtKind::Function(_) | StmtKind::Class(_) => {
            // What `goog.scope` and `goog.loadModule` declare is moved out of their function.
            let mut calls = file.body.iter().filter(|&&it| {
                file[it].range.contains_range(file[stmt].range)
                    && file.text(file[it].range).starts_with("goog.")
            });
            if is_top || calls.next().is_some() {
                return;
            }
            (EXPORT_ANNOTATION_NOT_ALLOWED, "a local variable has no global name")
        }
        &StmtKind::Expr(expr) => match file[expr].kind {
            ExprKind::Assign { target, .. } => {
                let (root, names) = file.split_dotted(target);
                let is_export = is_in_module && is_exports(file, root);
                if matches!(file[target].kind, ExprKind::Index { .. }) {
                    (EXPORT_ANNOTATION_NOT_ALLOWED, "a quoted property is never renamed")
                } else if is_export
                    && !names.iter().any(|it| *it == "prototype")
                    && !has_legacy_namespace(file)
                {
                    (AT_EXPORT_IN_NON_LEGACY_GOOG_MODULE, "this module has no global name")
                } else {
                    return;
                }
            }
            ExprKind::Member { .. } => return,
            _ => (EXPORT_ANNOTATION_NOT_ALLOWED, "this statement declares nothing to export"),
        },
        StmtKind::Export(export) if !matches!(**export, Export::All(_)) => return,
        _ => (EXPORT_ANNOTATION_NOT_ALLOWED, "this statement declares nothing to export"),
    };
    report(
        context,
        code,
        file[stmt].range,
        message,
        "remove `@export`, or use `goog.exportSymbol`",
    );
}
