//! The custom rules about values whose type is unknown, unresolved, nullable or not an error.

use jsc_hir::{BinaryOp, ExprId, ExprKind, Meaning, Node, StmtKind};
use jsc_jsdoc::{DocFlags, TagKind, TypeExpr, TypeExprKind};
use jsc_lower::{Cause, ParamAnnotation, Site, symbol_id};
use jsc_types::{Type, TypeKind};
use rustc_hash::FxHashSet;

use super::{Found, Values, Verdict};
use crate::scene::Scene;

fn report_each(
    scene: &Scene<'_, '_>,
    found: &mut Found,
    mut is_banned: impl FnMut(ExprId, &ExprKind) -> bool,
) {
    let banned = scene.file.exprs.iter().filter(|(id, expr)| is_banned(*id, &expr.kind));
    found.extend(banned.map(|(id, _)| (scene.place(id), Verdict::Certain)));
}

/// Why the type of `expr` is unknown. What the checker gave up on is not the code's fault.
fn unknown_by(scene: &Scene<'_, '_>, expr: ExprId) -> Option<Cause> {
    let origin =
        (scene.type_of(expr) == Type::UNKNOWN).then(|| scene.context.why_unknown(expr))??;
    Some(origin.cause).filter(|it| !it.is_given_up())
}

/// Whether `expr` is cast at once, or is the subject of an assertion.
fn is_tightened(scene: &Scene<'_, '_>, expr: ExprId) -> bool {
    let (program, file) = (scene.context.program(), scene.file);
    match scene.parent_kind(expr) {
        Some(ExprKind::Call { callee, arguments, .. }) if arguments.first() == Some(&expr) => {
            let symbol = program.resolve_expr(file.id, *callee);
            let symbol = symbol.and_then(|it| program.target(it, Meaning::Value));
            let declarations = symbol.iter().flat_map(|&it| &program.symbol(it).declarations);
            let mut tags = declarations.filter_map(|it| program.doc_of(it)).flat_map(|it| &it.tags);
            tags.any(|it| matches!(it.kind, TagKind::ClosurePrimitive(_)))
                || scene
                    .global_name(*callee)
                    .is_some_and(|it| it.starts_with("goog.asserts.assert"))
        }
        parent => matches!(parent, Some(ExprKind::Cast { .. })),
    }
}

/// Reports once for each function.
pub(super) fn unknown_this(scene: &Scene<'_, '_>, _: &Values, found: &mut Found) {
    let mut reported = FxHashSet::default();
    report_each(scene, found, |id, kind| {
        let around = std::iter::successors(Some(Node::Expr(id)), |&it| scene.parent(it));
        matches!(kind, ExprKind::This)
            && unknown_by(scene, id).is_some()
            && !is_tightened(scene, id)
            && reported.insert(around.filter_map(|it| scene.function(it)).next())
    });
}

/// Whether `access` is used although nothing gives its property a type, not even `?`.
fn is_untyped_use(scene: &Scene<'_, '_>, access: ExprId) -> bool {
    let (graph, lowering) = (scene.graph(), scene.context.lowering());
    let is_annotated = || {
        let (object, name) = scene.access(access)?;
        let member = graph.specific_member(graph.non_nullish(scene.type_of(object)), name)?;
        lowering.stated_type(symbol_id(member.declaration?), graph.rules)
    };
    scene.is_used(access)
        && unknown_by(scene, access).is_some()
        && is_annotated().is_none()
        && !is_tightened(scene, access)
}

pub(super) fn unknown_own_properties(scene: &Scene<'_, '_>, _: &Values, found: &mut Found) {
    report_each(scene, found, |id, kind| {
        matches!(*kind, ExprKind::Member { object, .. }
            if matches!(scene.file[object].kind, ExprKind::This) && !scene.graph().is_unknown(scene.type_of(object)))
            && is_untyped_use(scene, id)
    });
}

/// The values are the classes that are exempt.
pub(super) fn unknown_class_properties(scene: &Scene<'_, '_>, exempt: &Values, found: &mut Found) {
    let graph = scene.graph();
    report_each(scene, found, |id, kind| {
        let ExprKind::Member { object, .. } = *kind else { return false };
        let ty = graph.non_nullish(scene.type_of(object));
        matches!(graph.kind(ty), TypeKind::Instance(..))
            && !scene.is_loose(ty)
            && is_untyped_use(scene, id)
            && !exempt.texts.iter().any(|it| scene.is_of_class(object, it))
    });
}

pub(super) fn unknown_constants(scene: &Scene<'_, '_>, _: &Values, found: &mut Found) {
    let file = scene.file;
    let is_bare = |doc| {
        file.doc(doc).is_some_and(|it| it.has(DocFlags::CONST) && it.declared_type().is_none())
    };
    let is_unknown = |value| unknown_by(scene, value).is_some();
    report_each(
        scene,
        found,
        |_, kind| matches!(*kind, ExprKind::Assign { op: None, value, doc, .. } if is_bare(doc) && is_unknown(value)),
    );
    let entries =
        file.properties.values().filter(|it| is_bare(it.doc) && it.value.is_some_and(is_unknown));
    found.extend(entries.map(|it| (it.range, Verdict::Certain)));
}

/// The values are the classes that are exempt.
pub(super) fn null_dereference(scene: &Scene<'_, '_>, exempt: &Values, found: &mut Found) {
    let graph = scene.graph();
    let is_nullable = |expr: ExprId| {
        let ty = scene.type_of(expr);
        graph.alternatives(ty).any(Type::is_nullish)
            && !graph.is_unknown(ty)
            && !exempt.texts.iter().any(|it| scene.is_of_class(expr, it))
    };
    report_each(scene, found, |_, kind| match *kind {
        ExprKind::Member { object: it, optional: false, .. }
        | ExprKind::Index { object: it, optional: false, .. }
        | ExprKind::Call { callee: it, optional: false, .. }
        | ExprKind::New { callee: it, .. }
        | ExprKind::Binary { op: BinaryOp::In, right: it, .. } => is_nullable(it),
        _ => false,
    });
    let statements = scene.file.stmts.values();
    let withs = statements
        .filter(|it| matches!(it.kind, StmtKind::With { object, .. } if is_nullable(object)));
    found.extend(withs.map(|it| (it.range, Verdict::Certain)));
}

/// A vague type is allowed, as is usual where what was caught is thrown again.
pub(super) fn thrown_values(scene: &Scene<'_, '_>, _: &Values, found: &mut Found) {
    let graph = scene.graph();
    for stmt in scene.file.stmts.values() {
        let StmtKind::Throw(value) = stmt.kind else { continue };
        let ty = scene.type_of(value);
        let is_vague = graph.is_unknown(ty)
            || matches!(graph.kind(ty), TypeKind::All | TypeKind::Never | TypeKind::Parameter(_));
        if !is_vague
            && (graph.alternatives(ty).any(Type::is_nullish) || !scene.is_of_class(value, "Error"))
        {
            found.push((stmt.range, Verdict::Certain));
        }
    }
}

/// Whether the type of `expr` itself is a name that nothing declares.
fn is_unresolved(scene: &Scene<'_, '_>, expr: ExprId) -> bool {
    let is_derived = match scene.file[expr].kind {
        ExprKind::Member { object: it, .. }
        | ExprKind::Index { object: it, .. }
        | ExprKind::Call { callee: it, .. } => scene.graph().is_unknown(scene.type_of(it)),
        _ => false,
    };
    !is_derived
        && scene.type_of(expr) == Type::UNKNOWN
        && scene.context.why_unknown(expr).is_some_and(|origin| {
            let written = scene.context.program().file(origin.span.file).text(origin.span.range);
            origin.cause == Cause::Unresolved && is_announced(scene, written)
        })
}

/// Whether some input says that the type `name` exists. Any other name is reported as unknown.
fn is_announced(scene: &Scene<'_, '_>, name: &str) -> bool {
    let (program, name) = (scene.context.program(), name.trim_matches(['!', '?', '=']));
    let mut mentions = program.files().flat_map(|it| &program.summary(it.id).dependencies);
    mentions.any(|it| it.specifier.name == name)
}

pub(super) fn unresolved_objects(scene: &Scene<'_, '_>, _: &Values, found: &mut Found) {
    report_each(
        scene,
        found,
        |_, kind| matches!(*kind, ExprKind::Member { object, .. } if is_unresolved(scene, object)),
    );
}

pub(super) fn unresolved_values(scene: &Scene<'_, '_>, _: &Values, found: &mut Found) {
    let (file, lowering) = (scene.file, scene.context.lowering());
    report_each(scene, found, |id, _| is_unresolved(scene, id));
    for (id, function) in file.functions.iter() {
        for (position, &param) in function.params.iter().enumerate() {
            let (doc, written) = match lowering.param_annotation(file.id, id, position) {
                Some(ParamAnnotation::Tag(doc, tag)) => (doc, tag.ty.as_ref()),
                Some(ParamAnnotation::Inline(doc, written)) => (doc, Some(written)),
                None => continue,
            };
            if written.is_some_and(|it| names_nothing(scene, lowering.site(file.id, doc), it)) {
                found.push((file[param].range, Verdict::Certain));
            }
        }
    }
    for stmt in file.stmts.values() {
        let StmtKind::Var { declarators, .. } = &stmt.kind else { continue };
        for (declarator, doc) in declarators.iter().filter_map(|it| Some((it, it.doc?))) {
            let site = lowering.site(file.id, doc);
            if file[doc].doc.declared_type().is_some_and(|it| names_nothing(scene, site, it)) {
                found.push((file[declarator.target].range, Verdict::Certain));
            }
        }
    }
}

fn names_nothing(scene: &Scene<'_, '_>, site: Site, written: &TypeExpr) -> bool {
    let lowering = scene.context.lowering();
    match &written.kind {
        TypeExprKind::Name(..) => {
            lowering.lower(site, written) == Type::UNKNOWN
                && is_announced(scene, &written.to_string())
        }
        TypeExprKind::Nullable(inner)
        | TypeExprKind::NonNull(inner)
        | TypeExprKind::Optional(inner) => names_nothing(scene, site, inner),
        TypeExprKind::Union(parts) => parts.iter().any(|it| names_nothing(scene, site, it)),
        _ => false,
    }
}
