use jsc_diagnostics::Name;
use jsc_hir::{
    Declaration, DeclarationFlags, DeclarationKind, ExprKind, File, FunctionBody, Node, Slot,
    SymbolId,
};
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::Definition;
use jsc_types::{ClassFlags, Side};
use rustc_hash::FxHashSet;

use super::{for_each_own_expr, report, typescript_pass};
use crate::support::leading_declarations;

jsc_diagnostics::codes! {
    /// Nothing tells the type of a member of a class, or of its elements.
    UNTYPED_MEMBER,
}

const DOCUMENTATION: &str = "
Members of a class whose values say nothing of their type, under `--noImplicitAny`.

Such a member has no annotation, and gets only `null` or `undefined`, or starts as an array that its
constructor leaves empty.

```js bad
// @ts-check
export class Cart { constructor() { this.items = []; } size() { return this.items.length; } }
```

```js good
// @ts-check
export class Cart { constructor() { /** @type {string[]} */ this.items = []; } size() { return this.items.length; } }
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("untypedMembers", DOCUMENTATION)
        .reports([Policy::error(UNTYPED_MEMBER)])
        .needs(Need::InferredTypes)
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let (program, lowering) = (context.program(), context.lowering());
    if !lowering.options().no_implicit_any {
        return;
    }
    let used = used_names(context);
    for (_, holder) in program.symbols(context.file().id).filter(|it| it.1.slot == Slot::Instance) {
        let is_class =
            |&it: &SymbolId| matches!(lowering.definition(it), Some(Definition::Class(_)));
        let Some(class) = holder.parent.filter(is_class) else { continue };
        let lowered = lowering.class_of(class);
        for (name, member) in holder.properties().filter(|_| !lowered.is(ClassFlags::UNKNOWN_BASE))
        {
            let is_inherited =
                lowered.base.is_some_and(|it| context.graph().member(it, name).is_some());
            if !is_inherited
                && lowering.member_symbol(class, Side::Prototype, name).is_none()
                && let Some((declaration, ty)) =
                    untyped(context.file(), &program.symbol(member).declarations)
                && (declaration.kind == DeclarationKind::Stub || used.contains(&name))
            {
                let message = format!("`{name}` has the type `{ty}` for want of an annotation");
                report(context, UNTYPED_MEMBER, declaration.range, message, "give it a `@type`");
            }
        }
    }
}

/// The properties that are named other than by a constructor's assignment. TypeScript never works
/// out the type of any other.
fn used_names(context: &Context<'_>) -> FxHashSet<Name> {
    let (program, file) = (context.program(), context.file());
    let used = file.exprs.iter().filter_map(|(id, expr)| {
        let ExprKind::Member { name, .. } = expr.kind else { return None };
        let declarations =
            program.expr_symbol(file.id, id).map(|it| leading_declarations(program, it));
        let is_initial = |it: &Declaration| {
            it.range == name.range && it.flags.contains(DeclarationFlags::IN_CONSTRUCTOR)
        };
        (!declarations.is_some_and(|mut all| all.any(is_initial))).then_some(name.name)
    });
    used.collect()
}

/// The declaration to blame among those of one member, and the type that it is left with.
fn untyped<'a>(
    file: &File,
    declarations: &'a [Declaration],
) -> Option<(&'a Declaration, &'static str)> {
    if declarations.iter().any(|it| {
        it.file != file.id || file.doc(it.doc).is_some_and(|it| it.declared_type().is_some())
    }) {
        return None;
    }
    let value = |it: &Declaration| match it.kind {
        DeclarationKind::Value(value) => Some(&file[value].kind),
        _ => None,
    };
    let is_nullish = |it: &Declaration| match value(it) {
        Some(ExprKind::Name { name, binding: None }) => *name == "undefined",
        kind => matches!(kind, Some(ExprKind::Null)) || it.kind == DeclarationKind::Stub,
    };
    let first = declarations.first()?;
    // A field with a value has the type of that value.
    if matches!(first.node, Some(Node::Property(_))) && first.kind != DeclarationKind::Stub {
        return None;
    }
    if declarations.iter().all(is_nullish) {
        return Some((first, "any"));
    }
    let initial =
        declarations.iter().filter(|it| it.flags.contains(DeclarationFlags::IN_CONSTRUCTOR));
    let [only] = Vec::from_iter(initial.filter(|it| !is_nullish(it)))[..] else { return None };
    let is_empty = matches!(value(only), Some(ExprKind::Array(items)) if items.is_empty());
    (is_empty && !is_filled(file, only)).then_some((first, "any[]"))
}

/// Whether the function that makes the array of `declaration` may put something in it.
fn is_filled(file: &File, declaration: &Declaration) -> bool {
    let Some(FunctionBody::Block(body)) = declaration.function.map(|it| &file[it].body) else {
        return true;
    };
    let (name, mut is_filled) = (file.text(declaration.range), false);
    for_each_own_expr(file, body.iter().map(|&it| Node::Stmt(it)), |expr| {
        if let ExprKind::Member { object, .. } | ExprKind::Index { object, .. } = file[expr].kind {
            is_filled |=
                matches!(file[object].kind, ExprKind::Member { name: it, .. } if it.name == name);
        }
    });
    is_filled
}
