use jsc_diagnostics::{TextRange, TextSize};
use jsc_hir::{DocId, Node};
use jsc_jsdoc::{Doc, FunctionStyle, Param, Tag, TagKind, TypeAlias, TypeExpr, TypeExprKind};
use jsc_lint::{Context, Pass, Policy};
use rustc_hash::FxHashSet;

use super::{is_bare_object, report, typescript_pass};

jsc_diagnostics::codes! {
    /// A tag that may be given once is given again.
    REPEATED_TAG,
    /// A tag lacks a part that TypeScript requires.
    INCOMPLETE_TAG,
    /// A type is written in a way that TypeScript does not take there.
    UNSUPPORTED_TYPE_FORM,
}

const DOCUMENTATION: &str = "
Tags and types in a form that Closure Compiler or JSDoc takes, but TypeScript does not.

This covers a second `@type`, `@returns` or `@satisfies`, a tag without its name, a `function(…)` type
without a result, JSDoc's `A~B` and `A#B`, and `...` anywhere but on a parameter.

```js bad
// @ts-check
/** @param {function(string)} listener */
function listen(listener) {}
```

```js good
// @ts-check
/** @param {function(string): void} listener */
function listen(listener) {}
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("tagForms", DOCUMENTATION)
        .reports([REPEATED_TAG, INCOMPLETE_TAG, UNSUPPORTED_TYPE_FORM].map(Policy::error))
        .on_doc(check_doc)
}

fn check_doc(context: &Context<'_>, id: DocId) {
    let doc = &context.file()[id].doc;
    check_tags(context, doc);
    doc.for_each_type(|tag, written| {
        let is_parameter = matches!(tag.kind, TagKind::Param(_) | TagKind::Alias(_));
        if matches!(written.kind, TypeExprKind::Rest(_))
            && !is_parameter
            && !is_on_parameter(context, id)
        {
            report(
                context,
                (UNSUPPORTED_TYPE_FORM, 8028),
                written.range,
                "only a parameter can have a type with `...`",
                "write `T[]` for an array",
            );
        }
        // TypeScript does not look at the types of these.
        if !matches!(tag.kind, TagKind::Throws(_))
            && (context.file()[id].owner.is_some() || matches!(tag.kind, TagKind::Alias(_)))
        {
            written.walk(&mut |ty| check_type(context, ty));
        }
    });
}

fn is_on_parameter(context: &Context<'_>, id: DocId) -> bool {
    matches!(context.file()[id].owner, Some(Node::Pattern(_)))
}

fn check_tags(context: &Context<'_>, doc: &Doc) {
    let mut seen = FxHashSet::default();
    let mut previous: Option<&Tag> = None;
    for tag in &doc.tags {
        let is_single = match &tag.kind {
            TagKind::Type(_) => tag.name.name == "type",
            kind => matches!(kind, TagKind::Return(_) | TagKind::Satisfies(_)),
        };
        if is_single && !seen.insert(std::mem::discriminant(&tag.kind)) {
            report(
                context,
                REPEATED_TAG,
                tag.name.range,
                format!("`@{}` is given twice", tag.name.name),
                "keep only one of the two",
            );
        }
        match &tag.kind {
            TagKind::Param(param) => check_name(context, param),
            TagKind::Alias(alias) => check_alias(context, alias),
            TagKind::Enum(None) => {
                let help = "write it in braces, as in `@enum {number}`";
                report(
                    context,
                    (INCOMPLETE_TAG, 1110),
                    tag.name.range,
                    "this enum has no type",
                    help,
                );
            }
            TagKind::Overload(signature) => check_tags(context, signature),
            TagKind::Satisfies(ty)
                if !context
                    .file()
                    .text(TextRange::new(tag.range.start(), ty.range.start()))
                    .contains('{')
                    && ty.kind != TypeExprKind::Error =>
            {
                report(
                    context,
                    (INCOMPLETE_TAG, 1005),
                    ty.range,
                    "the type of `@satisfies` needs braces",
                    "write `@satisfies {T}`",
                );
            }
            TagKind::Template(_) if previous.is_some_and(|it| is_open_callback(it, tag)) => {
                report(
                    context,
                    (UNSUPPORTED_TYPE_FORM, 8039),
                    tag.name.range,
                    "`@template` cannot stand inside a `@callback`",
                    "move it before the `@callback`",
                );
            }
            _ => {}
        }
        previous = Some(tag);
    }
}

/// Whether `earlier` is a callback whose parameters may still follow at `tag`.
fn is_open_callback(earlier: &Tag, tag: &Tag) -> bool {
    let TagKind::Alias(alias) = &earlier.kind else { return false };
    let has_ended =
        |it: &Tag| matches!(it.kind, TagKind::Return(_)) && it.range.start() < tag.range.start();
    alias.signature.as_ref().is_some_and(|signature| !signature.tags.iter().any(has_ended))
}

fn check_alias(context: &Context<'_>, alias: &TypeAlias) {
    if alias.ty.as_ref().is_none_or(is_bare_object) {
        alias.properties.iter().for_each(|property| check_name(context, property));
    }
    match (&alias.name, &alias.signature) {
        (_, Some(signature)) => check_tags(context, signature),
        (Some(name), None) if alias.ty.is_none() && alias.properties.is_empty() => {
            report(
                context,
                (INCOMPLETE_TAG, 8021),
                name.range,
                format!("the typedef `{name}` has no type"),
                "add a type in braces, or `@property` tags",
            );
        }
        _ => {}
    }
}

fn check_name(context: &Context<'_>, param: &Param) {
    if let Some(name) = param.name {
        if name.name.starts_with('#') {
            report(
                context,
                INCOMPLETE_TAG,
                name.range,
                "a name in a tag cannot start with `#`",
                "remove the sign",
            );
        }
        return;
    }
    let text: &str = &context.file().source.text;
    let mut rest = text[param.range.end().into()..].trim_start_matches([' ', '\t']);
    if rest.starts_with(['\n', '\r']) {
        rest = rest.trim_start();
        rest = rest.strip_prefix('*').unwrap_or(rest).trim_start_matches([' ', '\t']);
    }
    // The parser has reported a tag that simply ends.
    if let Some(next) =
        rest.chars().next().filter(|it| !matches!(it, '@' | '.' | '/') && !rest.starts_with("*/"))
    {
        let range = TextRange::at(TextSize::of(text) - TextSize::of(rest), TextSize::of(next));
        report(
            context,
            INCOMPLETE_TAG,
            range,
            "expected a name in this tag",
            "a destructured parameter may have any name",
        );
    }
}

fn check_type(context: &Context<'_>, ty: &TypeExpr) {
    let written = context.file().text(ty.range);
    match &ty.kind {
        TypeExprKind::Function(function)
            if function.returns.is_none()
                && function.constructs.is_none()
                && written.starts_with("function")
                && written.ends_with(')')
                && function.style == FunctionStyle::Closure =>
        {
            report(
                context,
                (UNSUPPORTED_TYPE_FORM, 7014),
                ty.range,
                "this function type has no result",
                "add one, such as `: void`",
            );
        }
        TypeExprKind::Name(path, _)
            if context.file().text(path.range).contains(['~', '#'])
                && !written.starts_with("module:") =>
        {
            report(
                context,
                UNSUPPORTED_TYPE_FORM,
                path.range,
                "only `.` can join the parts of a type's name",
                "rename the type",
            );
        }
        _ => {}
    }
}
