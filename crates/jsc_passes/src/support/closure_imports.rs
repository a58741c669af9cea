//! The statements of Closure's module system, as they are written.

use jsc_hir::{DependencyKind, ExprId, File, Node, PatternId, StmtId, StmtKind};
use jsc_jsdoc::Ident;

use super::calls;

/// A `goog.require`, `goog.requireType` or `goog.forwardDeclare` at the top level.
pub(crate) struct ClosureImport {
    pub(crate) stmt: StmtId,
    pub(crate) kind: DependencyKind,
    pub(crate) namespace: Ident,
    /// What its result is declared as.
    pub(crate) target: Option<PatternId>,
}

pub(crate) fn closure_imports(file: &File) -> impl Iterator<Item = ClosureImport> {
    file.body.iter().filter_map(|&stmt| closure_import(file, stmt))
}

pub(crate) fn closure_import(file: &File, stmt: StmtId) -> Option<ClosureImport> {
    let (call, target) = match &file[stmt].kind {
        StmtKind::Expr(call) => (*call, None),
        StmtKind::Var { declarators, .. } => match &declarators[..] {
            [only] => (only.value?, Some(only.target)),
            _ => return None,
        },
        _ => return None,
    };
    let (kind, namespace) = import_call(file, call)?;
    Some(ClosureImport { stmt, kind, namespace, target })
}

pub(crate) fn import_call(file: &File, call: ExprId) -> Option<(DependencyKind, Ident)> {
    let (callee, namespace) = file.call_with_string(call)?;
    let kinds = [
        ("goog.require", DependencyKind::GoogRequire),
        ("goog.requireType", DependencyKind::GoogRequireType),
        ("goog.forwardDeclare", DependencyKind::GoogForwardDeclare),
    ];
    let (_, kind) = kinds.into_iter().find(|(name, _)| file.is_spelled(callee, name))?;
    Some((kind, namespace))
}

/// Whether `stmt` is a call of the dotted name `function`.
pub(crate) fn is_call_of(file: &File, stmt: StmtId, function: &str) -> bool {
    matches!(file[stmt].kind, StmtKind::Expr(call) if calls(file, Node::Expr(call), function))
}

/// Whether the `goog.module` in `file` also has a global name.
pub(crate) fn has_legacy_namespace(file: &File) -> bool {
    // The call must follow `goog.module` at once.
    file.body.iter().take(3).any(|&it| is_call_of(file, it, "goog.module.declareLegacyNamespace"))
}

/// The `goog.provide` statements at the top level, with their namespaces.
pub(crate) fn provides(file: &File) -> impl Iterator<Item = (StmtId, Ident)> {
    file.body.iter().filter_map(|&stmt| {
        let StmtKind::Expr(call) = file[stmt].kind else { return None };
        let (callee, namespace) = file.call_with_string(call)?;
        file.is_spelled(callee, "goog.provide").then_some((stmt, namespace))
    })
}
