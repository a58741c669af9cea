//! Banned global names.

use jsc_diagnostics::Name;
use jsc_hir::ExprId;

use super::{Found, Verdict};
use crate::scene::Scene;

/// The expressions that mean the global, dotted `name`.
pub(super) fn uses(scene: &Scene<'_, '_>, name: &str) -> Vec<ExprId> {
    let candidates = scene.named(name.rsplit('.').next().unwrap_or(name));
    candidates.filter(|&it| scene.global_name(it).is_some_and(|it| it == name)).collect()
}

pub(super) fn check(scene: &Scene<'_, '_>, name: &str, only_calls: bool, found: &mut Found) {
    for expr in uses(scene, name) {
        if !only_calls || scene.arguments_of(expr).is_some() {
            found.push((scene.place(expr), Verdict::Certain));
        }
    }
    let file = scene.file;
    let declared = Name::from_existing(name)
        .and_then(|it| file.binding_in(file.top_scope(), it))
        .filter(|&it| !only_calls && scene.is_global(it));
    found.extend(declared.map(|it| (file[it].range, Verdict::Certain)));
}
