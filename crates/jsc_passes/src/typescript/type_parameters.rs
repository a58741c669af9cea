use jsc_hir::DocId;
use jsc_jsdoc::{Doc, TagKind, TypeExprKind, Variance};
use jsc_lint::{Context, Pass, Policy};
use rustc_hash::FxHashMap;

use super::{report, typescript_pass};

jsc_diagnostics::codes! {
    /// A type parameter is repeated, out of order, or has a modifier that it cannot have.
    INVALID_TYPE_PARAMETER,
}

const DOCUMENTATION: &str = "
`@template` lists that no use could satisfy.

Parameters with a default come last, a default names only earlier parameters, no name comes twice, and
`in` and `out` are not for functions.

```js bad
// @ts-check
/**
 * @template [K=string], V
 * @typedef {Map<K, V>} Table
 */
```

```js good
// @ts-check
/**
 * @template V, [K=string]
 * @typedef {Map<K, V>} Table
 */
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("typeParameters", DOCUMENTATION)
        .reports([INVALID_TYPE_PARAMETER].map(Policy::error))
        .on_doc(check_doc)
        .on_file(check_functions)
}

fn check_doc(context: &Context<'_>, id: DocId) {
    let doc = &context.file()[id].doc;
    let overloads = doc.tags.iter().filter_map(|tag| match &tag.kind {
        TagKind::Overload(signature) => Some(&**signature),
        _ => None,
    });
    let is_for_alias = doc.aliases().next().is_some();
    for parameter in doc.type_parameters().filter(|it| is_for_alias && it.is_const()) {
        let message = "only a type parameter of a function or class can be `const`";
        report(
            context,
            (INVALID_TYPE_PARAMETER, 1277),
            parameter.name.range,
            message,
            "remove `const`",
        );
    }
    overloads.chain([doc]).for_each(|doc| check_list(context, doc));
}

fn check_list(context: &Context<'_>, doc: &Doc) {
    let mut positions = FxHashMap::default();
    for (position, parameter) in doc.type_parameters().enumerate() {
        let name = parameter.name;
        if *positions.entry(name.name).or_insert(position) != position {
            report(
                context,
                (INVALID_TYPE_PARAMETER, 2300),
                name.range,
                format!("`{}` is declared twice", name.name),
                "rename or remove one of the two",
            );
        }
    }
    let mut follows_default = false;
    for (position, parameter) in doc.type_parameters().enumerate() {
        let Some(default) = &parameter.default else {
            if follows_default {
                let message = format!(
                    "`{}` has no default, but follows a parameter that has one",
                    parameter.name.name
                );
                report(
                    context,
                    INVALID_TYPE_PARAMETER,
                    parameter.name.range,
                    message,
                    "move it forward, or give it a default",
                );
            }
            continue;
        };
        follows_default = true;
        default.walk(&mut |ty| {
            if let TypeExprKind::Name(path, _) = &ty.kind
                && let [name] = path.segments[..]
                && positions.get(&name).is_some_and(|&declared| declared >= position)
            {
                report(
                    context,
                    (INVALID_TYPE_PARAMETER, 2744),
                    ty.range,
                    format!("`{name}` is not yet declared in this default"),
                    "a default can name only earlier parameters",
                );
            }
        });
    }
}

fn check_functions(context: &Context<'_>) {
    let file = context.file();
    let docs = file.functions.values().filter_map(|function| file.doc(function.doc));
    let parameters =
        docs.filter(|doc| doc.aliases().next().is_none()).flat_map(Doc::type_parameters);
    for parameter in parameters.filter(|it| it.variance != Variance::Unmarked) {
        report(
            context,
            (INVALID_TYPE_PARAMETER, 1274),
            parameter.name.range,
            "a function's type parameter has no variance",
            "remove `in` or `out`",
        );
    }
}
