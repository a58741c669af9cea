//! The dotted names that a file mentions, in its code and in its annotations.

use jsc_diagnostics::{Name, TextRange};
use jsc_hir::{BindingId, ExprKind, File, ScopeId};
use jsc_jsdoc::{TagKind, TypeExpr, TypeExprKind};
use rustc_hash::FxHashSet;

/// One whole dotted name.
pub(crate) struct Reference<'a> {
    pub(crate) path: &'a [Name],
    /// The variable of this file that it starts with.
    pub(crate) binding: Option<BindingId>,
    pub(crate) range: TextRange,
    /// Whether it is in code, or is a supertype, so that `goog.requireType` is not enough.
    pub(crate) is_strong: bool,
    pub(crate) is_in_code: bool,
}

pub(crate) fn for_each_reference(file: &File, visit: &mut dyn FnMut(Reference<'_>)) {
    let objects = file.exprs.values().filter_map(|expr| match expr.kind {
        ExprKind::Member { object, .. } => Some(object),
        _ => None,
    });
    let continued: FxHashSet<_> = objects.collect();
    for (id, expr) in file.exprs.iter().filter(|(id, _)| !continued.contains(id)) {
        let (root, mut path) = file.split_dotted(id);
        if let ExprKind::Name { name, binding } = file[root].kind {
            path.insert(0, name);
            visit(Reference {
                path: &path,
                binding,
                range: expr.range,
                is_strong: true,
                is_in_code: true,
            });
        }
    }
    for_each_type_reference(file, visit);
}

pub(crate) fn for_each_type_reference(file: &File, visit: &mut dyn FnMut(Reference<'_>)) {
    for attached in file.docs.values() {
        attached.doc.for_each_type(|tag, ty| {
            // Closure Compiler reads the type of `@throws` as prose.
            if let TagKind::Throws(_) = tag.kind {
                return;
            }
            let is_supertype = matches!(tag.kind, TagKind::Extends(_) | TagKind::Implements(_));
            search(file, attached.scope, ty, is_supertype, visit);
        });
    }
}

fn search(
    file: &File,
    scope: ScopeId,
    ty: &TypeExpr,
    is_strong: bool,
    visit: &mut dyn FnMut(Reference<'_>),
) {
    if let TypeExprKind::Name(path, _) = &ty.kind
        && let Some(&root) = path.segments.first()
    {
        let binding = file.visible_binding(scope, root);
        visit(Reference {
            path: &path.segments,
            binding,
            range: path.range,
            is_strong,
            is_in_code: false,
        });
    }
    let is_strong =
        is_strong && matches!(ty.kind, TypeExprKind::NonNull(_) | TypeExprKind::Nullable(_));
    ty.for_each_child(|child| search(file, scope, child, is_strong, visit));
}

/// Those of `a`, `a.b`, `a.b.c`, … that could be namespaces, shortest first.
pub(crate) fn prefixes<'a>(parts: impl Iterator<Item = &'a str>) -> Vec<String> {
    // Generated code has chains of thousands of names, and no namespace comes near this.
    const MOST_PARTS: usize = 24;
    let mut prefixes: Vec<String> = Vec::new();
    for part in parts.take(MOST_PARTS) {
        prefixes.push(prefixes.last().map_or(part.to_owned(), |it| format!("{it}.{part}")));
    }
    prefixes
}
