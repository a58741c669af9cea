use jsc_hir::{File, Function, FunctionKind, PatternId};
use jsc_jsdoc::{Doc, Param, TagKind, TypeExprKind};
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::Site;

use super::{report, typescript_pass};
use crate::support::exported_bindings;

jsc_diagnostics::codes! {
    /// The code of a function cannot serve one of its overloads.
    OVERLOAD_MISMATCH,
}

const DOCUMENTATION: &str = "
An `@overload` that the function itself does not fit.

The function must need no more arguments than the overload gives, and the types of each parameter and
of the result must be related one way or the other. Methods, constructors and exported functions are checked.

```js bad
// @ts-check
/**
 * @overload
 * @param {string} value
 * @returns {void}
 */
/** @param {number} value */
export function show(value) {}
```

```js good
// @ts-check
/**
 * @overload
 * @param {string} value
 * @returns {void}
 */
/** @param {string | number} value */
export function show(value) {}
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("overloads", DOCUMENTATION)
        .reports([Policy::error(OVERLOAD_MISMATCH)])
        .needs(Need::DeclaredTypes)
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    for (function, id) in file.functions.values().filter_map(|it| Some((it, it.doc?))) {
        let doc = &file[id].doc;
        if !doc.tags.iter().any(|it| matches!(it.kind, TagKind::Overload(_)))
            || !is_checked(file, function)
        {
            continue;
        }
        let site = || context.lowering().site(file.id, id);
        let unfit = doc.tags.iter().find(|tag| {
            matches!(&tag.kind, TagKind::Overload(overload) if !serves(context, site(), function, doc, overload))
        });
        if let Some(tag) = unfit {
            let help = "widen the function's own `@param` and `@returns` tags";
            report(
                context,
                OVERLOAD_MISMATCH,
                tag.name.range,
                "the function does not fit this overload",
                help,
            );
        }
    }
}

/// TypeScript passes over the functions of a JavaScript file that are no members of anything.
fn is_checked(file: &File, function: &Function) -> bool {
    matches!(function.kind, FunctionKind::Method | FunctionKind::Constructor)
        || function.binding.is_some_and(|it| exported_bindings(file).contains(&it))
}

fn serves(
    context: &Context<'_>,
    site: Site,
    function: &Function,
    own: &Doc,
    overload: &Doc,
) -> bool {
    let (file, graph) = (context.file(), context.graph());
    let tag_of = |pattern| {
        let name = file[file.plain_binding(pattern)?].name;
        own.params().find(|it| it.name.is_some_and(|it| it.name == name))
    };
    let kind = |tag: &Param| {
        tag.ty.as_ref().map(|it| {
            (matches!(it.kind, TypeExprKind::Optional(_)), matches!(it.kind, TypeExprKind::Rest(_)))
        })
    };
    let is_rest = |tag: &Param| kind(tag).is_some_and(|it| it.1);
    let is_optional = |tag: &Param| tag.bracketed || kind(tag).is_some_and(|it| it.0 || it.1);
    // A function without any `@param` needs no argument.
    let is_required = |&it: &PatternId| {
        own.params().next().is_some()
            && file[it].default.is_none()
            && !file[it].rest
            && !tag_of(it).is_some_and(is_optional)
    };
    let required = function.params.iter().rposition(is_required).map_or(0, |it| it + 1);
    if required > overload.params().count() && !overload.params().any(is_rest) {
        return false;
    }
    let is_generic = own.type_parameters().chain(overload.type_parameters()).next().is_some();
    let are_related = |a, b, may_be_void: bool| {
        let [a, b] = [a, b].map(|it| context.lowering().lower(site, it));
        let [a, b] = if may_be_void { [a, b] } else { [a, b].map(|it| graph.non_nullish(it)) };
        may_be_void && b.is_undefined() || graph.is_assignable(a, b) || graph.is_assignable(b, a)
    };
    let is_plain = |tag: &&Param| !is_rest(tag) && tag.properties.is_empty();
    let pairs = function.params.iter().take_while(|&&it| !file[it].rest).zip(overload.params());
    let mut pairs = pairs.filter_map(|(&pattern, theirs)| {
        Some((
            tag_of(pattern).filter(is_plain)?.ty.as_ref()?,
            Some(theirs).filter(is_plain)?.ty.as_ref()?,
        ))
    });
    is_generic
        || pairs.all(|(a, b)| are_related(a, b, false))
            && own
                .return_type()
                .zip(overload.return_type())
                .is_none_or(|(a, b)| are_related(a, b, true))
}
