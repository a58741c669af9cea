//! The custom rules that ban a form of code.

use jsc_hir::{
    BindingId, ExprKind, ForEachKind, FunctionKind, Key, ModuleKind, Node, PropertyKind, StmtKind,
};

use super::{Found, Values, Verdict, files};
use crate::scene::Scene;

pub(super) fn for_of(scene: &Scene<'_, '_>, _: &Values, found: &mut Found) {
    let loops = scene.file.stmts.values().filter(|it| {
        matches!(it.kind, StmtKind::ForEach { kind: ForEachKind::Of | ForEachKind::AwaitOf, .. })
    });
    found.extend(loops.map(|it| (it.range, Verdict::Certain)));
}

/// The values are the names that are allowed.
pub(super) fn globals(scene: &Scene<'_, '_>, allowed: &Values, found: &mut Found) {
    let file = scene.file;
    let is_banned = |it: BindingId| {
        scene.is_global(it) && !allowed.texts.iter().any(|name| file[it].name == name.as_str())
    };
    let banned =
        file.body.iter().filter(|&&it| file.declared_bindings(it).into_iter().any(is_banned));
    found.extend(banned.map(|&it| (file[it].range, Verdict::Certain)));
}

pub(super) fn static_this(scene: &Scene<'_, '_>, _: &Values, found: &mut Found) {
    let file = scene.file;
    let methods = file.properties.values().filter(|it| {
        it.is_static && it.kind == PropertyKind::Method && !matches!(it.key, Key::Computed(_))
    });
    let mut pending = Vec::new();
    for method in methods.filter_map(|it| it.value) {
        file.for_each_child(Node::Expr(method), |child| pending.push(child));
    }
    while let Some(node) = pending.pop() {
        match node {
            _ if scene.function(node).is_some_and(|it| file[it].kind != FunctionKind::Arrow) => {}
            Node::Property(it) if file[it].kind == PropertyKind::Field => {}
            Node::Expr(it) if matches!(file[it].kind, ExprKind::This) => {
                found.push((file[it].range, Verdict::Certain));
            }
            _ => file.for_each_child(node, |child| pending.push(child)),
        }
    }
}

pub(super) fn sloppy_script(scene: &Scene<'_, '_>, _: &Values, found: &mut Found) {
    let file = scene.file;
    let mut directives = file.body.iter().map_while(|&it| match file[it].kind {
        StmtKind::Expr(expr) => {
            if let ExprKind::String(text) = file[expr].kind {
                Some(text)
            } else {
                None
            }
        }
        _ => None,
    });
    let is_module =
        matches!(scene.context.program().summary(file.id).kind, ModuleKind::Es | ModuleKind::Goog);
    files::whole(!is_module && !directives.any(|it| it == "use strict"), found);
}
