use jsc_diagnostics::{Name, TextRange, TextSize};
use jsc_hir::{File, Function, FunctionFlags, PatternId};
use jsc_jsdoc::{Doc, DocFlags, Param, TagKind, TypeExpr, TypeExprKind};
use jsc_lint::{Context, Pass, Policy};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{is_bare_object, report, typescript_pass};

jsc_diagnostics::codes! {
    /// A `@param` names no parameter.
    UNMATCHED_PARAM_TAG,
    /// A `@param a.b` does not follow `@param {object} a`.
    PARAM_TAG_WITHOUT_OWNER,
    /// Tags make a parameter optional or variadic before one that is required.
    PARAM_TAG_ORDER,
}

const DOCUMENTATION: &str = "
`@param` tags that do not match the parameters of their function.

A tag for a destructured parameter may have any name. In a function that reads `arguments`, the last
tag may describe them.

```js bad
// @ts-check
/** @param {number} widht */
function resize(width) {}
```

```js good
// @ts-check
/** @param {number} width */
function resize(width) {}
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("parameterTags", DOCUMENTATION)
        .reports([UNMATCHED_PARAM_TAG, PARAM_TAG_WITHOUT_OWNER, PARAM_TAG_ORDER].map(Policy::error))
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    for function in file.functions.values() {
        if let Some(doc) = file.doc(function.doc) {
            check_names(context, function, doc);
            check_order(context, function, doc);
        }
    }
}

fn name_of(file: &File, parameter: PatternId) -> Option<Name> {
    Some(file[file.plain_binding(parameter)?].name)
}

fn check_names(context: &Context<'_>, function: &Function, doc: &Doc) {
    let file = context.file();
    let names: FxHashSet<Name> =
        function.params.iter().filter_map(|&it| name_of(file, it)).collect();
    let mut tags: Vec<_> = doc.params().map(|it| (it.range, Some(it))).collect();
    tags.extend(stray_property_tags(file, doc).into_iter().map(|range| (range, None)));
    tags.sort_by_key(|(range, _)| range.start());

    let reads_arguments = function.flags.contains(FunctionFlags::USES_ARGUMENTS);
    for (position, &(range, tag)) in tags.iter().enumerate() {
        let is_destructured =
            function.params.get(position).is_some_and(|&it| name_of(file, it).is_none());
        if is_destructured || reads_arguments && (position + 1 < tags.len() || tag.is_none()) {
            continue;
        }
        let Some(tag) = tag else {
            let help = "put it right after the `@param {object}` tag of its owner";
            report(
                context,
                PARAM_TAG_WITHOUT_OWNER,
                range,
                "this tag describes a property of no object",
                help,
            );
            continue;
        };
        // TypeScript lets a tag pass that starts with its name, or that has properties.
        let (Some(name), Some(ty)) = (tag.name, &tag.ty) else { continue };
        let is_excused = name.range.start() < ty.range.start() || !tag.properties.is_empty();
        if names.contains(&name.name) || is_excused && !reads_arguments {
            continue;
        }
        let help = match reads_arguments {
            true if may_be_array(ty) => continue,
            true => "to describe `arguments`, write the type as `...T`",
            false => "correct the name, or remove the tag",
        };
        report(
            context,
            (UNMATCHED_PARAM_TAG, if reads_arguments { 8029 } else { 8024 }),
            name.range,
            format!("this function has no parameter `{}`", name.name),
            help,
        );
    }
}

fn may_be_array(ty: &TypeExpr) -> bool {
    match &ty.kind {
        TypeExprKind::Name(path, _) => !matches!(
            path.segments[0].as_str(),
            "string" | "number" | "boolean" | "any" | "object" | "Object" | "Function"
        ),
        kind => !matches!(
            kind,
            TypeExprKind::Star
                | TypeExprKind::Question
                | TypeExprKind::Function(_)
                | TypeExprKind::Object(_)
        ),
    }
}

/// The tags with a dotted name that belong to no object. The parser leaves some of them out.
fn stray_property_tags(file: &File, doc: &Doc) -> Vec<TextRange> {
    let has_other_signatures = doc.tags.iter().any(|it| matches!(it.kind, TagKind::Overload(_)));
    if has_other_signatures || doc.has(DocFlags::TYPEDEF | DocFlags::LICENSE) {
        return Vec::new();
    }
    let mut placed = FxHashSet::default();
    let mut pending: Vec<&Param> = doc.params().collect();
    while let Some(tag) = pending.pop() {
        placed.insert(tag.range.start());
        if tag.ty.as_ref().is_some_and(is_bare_object) {
            pending.extend(&tag.properties);
        }
    }
    let text = file.text(doc.range);
    let starts_line = |at: usize| {
        text[..at].trim_end_matches([' ', '\t', '*']).ends_with(['\n', '\r'])
            || text[..at].trim_end() == "/**"
    };
    let written = text.match_indices("@param ").filter(|&(at, _)| starts_line(at));
    let ranges = written.map(|(at, _)| {
        TextRange::at(doc.range.start() + TextSize::new(at as u32), TextSize::of("@param"))
    });
    ranges.filter(|range| !placed.contains(&range.start())).collect()
}

fn check_order(context: &Context<'_>, function: &Function, doc: &Doc) {
    let file = context.file();
    if function.params.len() < 2 && !function.params.iter().any(|&it| file[it].rest) {
        return;
    }
    let tags: Vec<&Param> = doc.params().collect();
    let by_name: FxHashMap<Name, &Param> =
        tags.iter().rev().filter_map(|&it| Some((it.name?.name, it))).collect();
    let mut follows_optional = false;
    for (position, &id) in function.params.iter().enumerate() {
        let tag = match name_of(file, id) {
            Some(name) => by_name.get(&name),
            None => tags.get(position),
        };
        let (parameter, ty) = (&file[id], tag.and_then(|it| it.ty.as_ref()));
        let kind = ty.map(|it| &it.kind);
        if let (Some(ty), Some(TypeExprKind::Rest(_))) = (ty, kind)
            && position + 1 < function.params.len()
        {
            report(
                context,
                (PARAM_TAG_ORDER, 1014),
                ty.range,
                "only the last parameter can take the remaining arguments",
                "write `T[]` for an array",
            );
        }
        let is_primitive =
            |it: &TypeExpr| matches!(file.text(it.range), "string" | "number" | "boolean");
        if parameter.rest && ty.is_some_and(is_primitive) {
            let (message, help) =
                ("a rest parameter holds an array", "write `...T` or `T[]` in its tag");
            report(context, (PARAM_TAG_ORDER, 2370), parameter.range, message, help);
        }
        if tag.is_some_and(|it| it.bracketed) || matches!(kind, Some(TypeExprKind::Optional(_))) {
            follows_optional = true;
        } else if follows_optional && parameter.default.is_none() && !parameter.rest {
            let help = "make it optional too, or give the earlier one the type `T|undefined`";
            return report(
                context,
                PARAM_TAG_ORDER,
                parameter.range,
                "a required parameter follows an optional one",
                help,
            );
        }
    }
}
