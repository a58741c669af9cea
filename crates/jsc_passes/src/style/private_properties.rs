//! What one file does with the names of its private properties. `@private` confines a property to
//! its file, so the name alone is a safe stand-in for the property.

use jsc_diagnostics::{Name, TextRange};
use jsc_hir::{ExprId, ExprKind, File, Node, StmtKind};
use jsc_jsdoc::{Doc, DocFlags, Ident};
use jsc_lint::walk;
use rustc_hash::FxHashSet;

use crate::support::{expr_kind, has, stmt_kind};

/// One `object.name` or `object['name']`.
pub(super) struct Access<'a> {
    pub(super) expr: ExprId,
    pub(super) object: ExprId,
    pub(super) name: Ident,
    pub(super) is_quoted: bool,
    /// The annotation, where this access declares the property.
    pub(super) doc: Option<&'a Doc>,
    /// What a plain `=` assigns to it.
    pub(super) value: Option<ExprId>,
    /// Whether the object is `this`, or a class that this file has declared by now.
    pub(super) is_on_class: bool,
    pub(super) range: TextRange,
}

pub(super) fn has_private_tags(file: &File) -> bool {
    file.docs.values().any(|it| it.doc.has(DocFlags::PRIVATE))
}

/// Calls `visit` with each access and its ancestors, outermost first.
pub(super) fn for_each_access<'a>(file: &'a File, mut visit: impl FnMut(Access<'a>, &[Node])) {
    let mut classes = FxHashSet::default();
    walk(file, |node, ancestors| {
        note_classes(file, node, &mut classes);
        let (Node::Expr(expr), Some(&parent)) = (node, ancestors.last()) else { return };
        let (object, name, is_quoted) = match file[expr].kind {
            ExprKind::Member { object, name, .. } => (object, name, false),
            ExprKind::Index { object, index, .. } => match file.constant_key(index) {
                Some(name) => (object, name, true),
                None => return,
            },
            _ => return,
        };
        let (doc, value) = match (parent, expr_kind(file, parent)) {
            (_, Some(&ExprKind::Assign { op: None, target, value, doc })) if target == expr => {
                (file.doc(doc), Some(value))
            }
            (Node::Stmt(stmt), _) if matches!(file[stmt].kind, StmtKind::Expr(_)) => {
                (file.doc(file[stmt].doc), None)
            }
            _ => (None, None),
        };
        let is_on_class = doc.is_some()
            && (matches!(file[object].kind, ExprKind::This)
                || file.dotted_name(object).is_some_and(|it| classes.contains(&it)));
        let range = file[expr].range;
        visit(Access { expr, object, name, is_quoted, doc, value, is_on_class, range }, ancestors);
    });
}

fn note_classes(file: &File, node: Node, classes: &mut FxHashSet<String>) {
    let is_constructor = |function: jsc_hir::FunctionId| {
        has(file.doc(file[function].doc), DocFlags::CONSTRUCTOR | DocFlags::INTERFACE)
    };
    let is_class = |value: ExprId| match file[value].kind {
        ExprKind::Class(_) => true,
        ExprKind::Function(function) => is_constructor(function),
        _ => false,
    };
    let text = |name: Name| name.as_str().to_owned();
    match (stmt_kind(file, node), expr_kind(file, node)) {
        (Some(&StmtKind::Class(class)), _) => {
            classes.extend(file[class].name.map(|it| text(it.name)));
        }
        (Some(&StmtKind::Function(function)), _) if is_constructor(function) => {
            classes.extend(file[function].name.map(|it| text(it.name)));
        }
        (Some(StmtKind::Var { declarators, .. }), _) => {
            let declared = declarators.iter().filter(|it| it.value.is_some_and(is_class));
            let bindings = declared.filter_map(|it| file.plain_binding(it.target));
            classes.extend(bindings.map(|it| text(file[it].name)));
        }
        (_, Some(&ExprKind::Assign { target, value, .. })) if is_class(value) => {
            classes.extend(file.dotted_name(target));
        }
        _ => {}
    }
}
