use jsc_diagnostics::{Diagnostic, Fix, TextRange, TextSize};
use jsc_hir::{DocId, ExprKind, File, Node, StmtKind};
use jsc_jsdoc::{DocStyle, Path, TagKind, TypeExpr, TypeExprKind};
use jsc_lint::{Context, Need, Pass};
use jsc_lower::Resolution;
use jsc_types::TypeKind;
use rustc_hash::FxHashSet;

use crate::support::prefix;

jsc_diagnostics::codes! {
    /// A type name has neither `!` nor `?`.
    MISSING_NULLABILITY_MODIFIER_JSDOC,
    /// The type of something that starts as `null` has no `?`.
    NULL_MISSING_NULLABILITY_MODIFIER_JSDOC,
    /// A type that never includes `null` has a `!`.
    REDUNDANT_NULLABILITY_MODIFIER_JSDOC,
}

const DOCUMENTATION: &str = "
Type names that leave open whether they include `null`, and `!` where it says nothing.

A bare class name includes `null`; a bare enum or typedef may not. `--fix` writes the modifier that
keeps the type as it is, where the name resolves, and removes a needless `!`. Files that are
annotated for TypeScript or Flow have no such modifiers and are passed over.

```js bad
/** @param {Array<!string>} names */
function greet(names) {}
```

```js good
/** @param {!Array<string>} names */
function greet(names) {}
```
";

pub(super) fn pass() -> Pass {
    let codes = [
        MISSING_NULLABILITY_MODIFIER_JSDOC,
        NULL_MISSING_NULLABILITY_MODIFIER_JSDOC,
        REDUNDANT_NULLABILITY_MODIFIER_JSDOC,
    ];
    super::lint_pass("nullabilityModifiers", DOCUMENTATION, &codes)
        .needs(Need::DeclaredTypes)
        .only_in_closure()
        .on_file(check_file)
}

/// A written type whose modifier is missing or needless.
pub(super) enum Written<'a> {
    /// `is_whole` is true for the declared type itself and for the members of a union that is.
    Bare {
        ty: &'a TypeExpr,
        path: &'a Path,
        is_whole: bool,
    },
    Redundant {
        whole: &'a TypeExpr,
        inner: &'a TypeExpr,
    },
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    // A method may use the parameters of a class that is declared anywhere in the file.
    let parameters: FxHashSet<_> =
        file.docs.values().flat_map(|it| it.doc.type_parameters()).map(|it| it.name.name).collect();
    for (doc, _) in file.docs.iter() {
        for_each_modifier_fault(context, doc, &mut |fault| match fault {
            Written::Bare { path, .. } if matches!(&path.segments[..], [it] if parameters.contains(it)) =>
                {}
            Written::Bare { ty, path, is_whole } => {
                report_bare(context, doc, ty, path, is_whole && starts_as_null(file, doc));
            }
            Written::Redundant { whole, inner } => report_redundant(context, whole, inner),
        });
    }
}

pub(super) fn for_each_modifier_fault<'a>(
    context: &Context<'a>,
    doc: DocId,
    visit: &mut dyn FnMut(Written<'a>),
) {
    let attached = &context.file()[doc];
    if attached.owner.is_none() || attached.doc.style == DocStyle::Flow {
        return;
    }
    attached.doc.for_each_type(|tag, ty| match tag.kind {
        TagKind::Extends(_) | TagKind::Implements(_) | TagKind::Throws(_) => {}
        TagKind::This(_) | TagKind::Enum(_) => search(ty, Place::Exempt, visit),
        TagKind::Type(_) => search(ty, Place::Whole, visit),
        _ => search(ty, Place::Part, visit),
    });
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    /// After a modifier, or where `null` is never meant.
    Exempt,
    Whole,
    Part,
}

fn search<'a>(ty: &'a TypeExpr, place: Place, visit: &mut dyn FnMut(Written<'a>)) {
    match &ty.kind {
        TypeExprKind::Name(path, _) if place != Place::Exempt && !is_keyword(ty) => {
            visit(Written::Bare { ty, path, is_whole: place == Place::Whole });
        }
        TypeExprKind::NonNull(inner)
            if is_keyword(inner)
                || matches!(inner.kind, TypeExprKind::Function(_) | TypeExprKind::Object(_)) =>
        {
            visit(Written::Redundant { whole: ty, inner });
        }
        _ => {}
    }
    ty.for_each_child(|child| {
        let is = |it: &Option<TypeExpr>| it.as_ref().is_some_and(|it| std::ptr::eq(it, child));
        let inner = match &ty.kind {
            TypeExprKind::NonNull(_) | TypeExprKind::Nullable(_) | TypeExprKind::Typeof(_) => {
                Place::Exempt
            }
            TypeExprKind::Function(it) if is(&it.this) || is(&it.constructs) => Place::Exempt,
            TypeExprKind::Union(_) if place == Place::Whole => Place::Whole,
            _ => Place::Part,
        };
        search(child, inner, visit);
    });
}

fn is_keyword(ty: &TypeExpr) -> bool {
    is_named(ty, &["boolean", "number", "bigint", "string", "symbol"]) || is_absence(ty)
}

fn is_absence(ty: &TypeExpr) -> bool {
    is_named(ty, &["null", "undefined", "void"])
}

fn is_named(ty: &TypeExpr, names: &[&str]) -> bool {
    matches!(&ty.kind, TypeExprKind::Name(path, _) if names.iter().any(|&it| path.segments[..] == [it]))
}

fn starts_as_null(file: &File, doc: DocId) -> bool {
    let Some(Node::Stmt(mut stmt)) = file[doc].owner else { return false };
    if let StmtKind::Export(export) = &file[stmt].kind
        && let jsc_hir::Export::Declaration(inner) = **export
    {
        stmt = inner;
    }
    let value = match &file[stmt].kind {
        StmtKind::Var { declarators, .. } => declarators.first().and_then(|it| it.value),
        StmtKind::Expr(expr) => match file[*expr].kind {
            ExprKind::Assign { value, .. } => Some(value),
            _ => None,
        },
        _ => None,
    };
    value.is_some_and(|it| matches!(file[it].kind, ExprKind::Null))
}

/// The modifier that leaves the meaning of the bare name `ty` as it is, if that is certain.
pub(super) fn implied_modifier(
    context: &Context<'_>,
    doc: DocId,
    ty: &TypeExpr,
    path: &Path,
) -> Option<char> {
    let (lowering, graph) = (context.lowering(), context.graph());
    let site = lowering.site(context.file().id, doc);
    let Resolution::Definition(definition) = lowering.resolve(site, &path.segments) else {
        return None;
    };
    let lowered = graph.expand(lowering.lower(site, ty));
    let parts = match graph.kind(lowered) {
        TypeKind::Union(members) => &members[..],
        _ => std::slice::from_ref(&lowered),
    };
    if parts.iter().any(|&it| matches!(graph.kind(it), TypeKind::Null)) {
        return Some('?');
    }
    // `!` also removes `undefined`. And other externs may make a class of a built-in typedef.
    let is_open = |&it: &_| {
        graph.is_unknown(it) || matches!(graph.kind(it), TypeKind::All | TypeKind::Undefined)
    };
    (!parts.iter().any(is_open) && !context.program().is_built_in(definition.file())).then_some('!')
}

fn report_bare(context: &Context<'_>, doc: DocId, ty: &TypeExpr, path: &Path, is_null: bool) {
    let file = context.file();
    let (name, span) = (file.text(path.range), file.span(path.range));
    let mut diagnostic = if is_null {
        let message = format!("this starts as `null`, which `{name}` does not spell out");
        Diagnostic::new(NULL_MISSING_NULLABILITY_MODIFIER_JSDOC, span, message)
            .with_help(format!("write `?{name}`"))
    } else {
        let message = format!("`{name}` does not say whether it includes `null`");
        Diagnostic::new(MISSING_NULLABILITY_MODIFIER_JSDOC, span, message)
            .with_help(format!("write `!{name}` to exclude it, or `?{name}` to include it"))
    };
    let modifier = implied_modifier(context, doc, ty, path).filter(|&it| !is_null || it == '?');
    diagnostic.fix = modifier.map(|it| Fix::replace(TextRange::empty(path.range.start()), it));
    context.report(diagnostic);
}

fn report_redundant(context: &Context<'_>, whole: &TypeExpr, inner: &TypeExpr) {
    let file = context.file();
    let mark = match file.text(whole.range).starts_with('!') {
        true => prefix(whole.range, 1),
        false => TextRange::new(whole.range.end() - TextSize::of('!'), whole.range.end()),
    };
    let message = "this `!` adds nothing, since only class names include `null` by default";
    let mut diagnostic =
        Diagnostic::new(REDUNDANT_NULLABILITY_MODIFIER_JSDOC, file.span(mark), message)
            .with_help("remove it");
    if file.text(mark) == "!" && !is_absence(inner) {
        diagnostic.fix = Some(Fix::replace(mark, ""));
    }
    context.report(diagnostic);
}
