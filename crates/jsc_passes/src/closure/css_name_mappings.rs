use jsc_diagnostics::{Code, Name};
use jsc_hir::{ExprKind, Node};
use jsc_lint::{Context, NodeKind, Pass, Policy};
use rustc_hash::FxHashMap;

use super::defines::{NULL_ARGUMENT_ERROR, TOO_MANY_ARGUMENTS_ERROR};
use super::place::{Primitive, quoted};
use super::report;

jsc_diagnostics::codes! {
    /// The mapping is not an object literal.
    EXPECTED_OBJECTLIT_ERROR,
    /// The style is not a quoted string.
    EXPECTED_STRING_ERROR,
    /// A value of the mapping is not a quoted string.
    NON_STRING_PASSED_TO_SET_CSS_NAME_MAPPING_ERROR,
    /// The style is neither `BY_PART` nor `BY_WHOLE`.
    INVALID_CSS_NAME_MAP_STYLE_ERROR,
}

/// The mapping does not fit its style. Closure Compiler spells this code without `JSC_`.
const INVALID_CSS_RENAMING_MAP: Code = Code::new("INVALID_CSS_RENAMING_MAP");

const DOCUMENTATION: &str = "
Calls of `goog.setCssNameMapping` that the compiler cannot read, or that contradict themselves.

By default names are renamed part by part, so a key has no `-`.

```js bad
goog.setCssNameMapping({'menu-item': 'a'});
```

```js good
goog.setCssNameMapping({'menu': 'a', 'item': 'b'});
```
";

pub(super) fn pass() -> Pass {
    let codes = [
        EXPECTED_OBJECTLIT_ERROR,
        EXPECTED_STRING_ERROR,
        NON_STRING_PASSED_TO_SET_CSS_NAME_MAPPING_ERROR,
        INVALID_CSS_NAME_MAP_STYLE_ERROR,
    ];
    Pass::new("cssNameMappings", DOCUMENTATION)
        .reports(codes.map(Policy::error))
        .reports([Policy::warning(INVALID_CSS_RENAMING_MAP)])
        .on_nodes([NodeKind::Call], check_call)
}

fn check_call(context: &Context<'_>, node: Node) {
    let file = context.file();
    if let Some(call) = Primitive::of(file, node).filter(|it| it.name == "setCssNameMapping")
        && let Err((code, message)) = read(context, call)
    {
        let help = "pass an object of quoted strings, then `'BY_PART'` or `'BY_WHOLE'`";
        report(context, code, file.range(node), message, help);
    }
}

fn read(context: &Context<'_>, call: Primitive<'_>) -> Result<(), (Code, &'static str)> {
    let file = context.file();
    let mapping = call.arguments.first().ok_or((NULL_ARGUMENT_ERROR, "the mapping is missing"))?;
    let ExprKind::Object(entries) = &file[*mapping].kind else {
        return Err((EXPECTED_OBJECTLIT_ERROR, "the mapping must be an object literal"));
    };
    let style = match call.arguments[1..] {
        [] => "BY_PART",
        [style] => {
            quoted(file, style).ok_or((EXPECTED_STRING_ERROR, "the style must be quoted"))?.as_str()
        }
        _ => return Err((TOO_MANY_ARGUMENTS_ERROR, "only a mapping and a style are taken")),
    };
    let pairs = entries.iter().map(|&it| {
        Some((file.key_name(file[it].key)?.name.as_str(), quoted(file, file[it].value?)?))
    });
    let names: FxHashMap<&str, Name> = pairs.collect::<Option<_>>().ok_or((
        NON_STRING_PASSED_TO_SET_CSS_NAME_MAPPING_ERROR,
        "each new name must be a quoted string",
    ))?;
    let disagrees = |(whole, renamed): (&&str, &Name)| {
        whole.match_indices('-').any(|(at, _)| {
            let parts = names.get(&whole[..at]).zip(names.get(&whole[at + 1..]));
            parts.is_some_and(|(left, right)| format!("{left}-{right}") != renamed.as_str())
        })
    };
    match style {
        "BY_PART" if names.keys().any(|it| it.contains('-')) => {
            Err((INVALID_CSS_RENAMING_MAP, "a key has a `-`, but names are renamed by parts"))
        }
        "BY_WHOLE" if names.iter().any(disagrees) => {
            Err((INVALID_CSS_RENAMING_MAP, "a name is not renamed as its parts are"))
        }
        "BY_PART" | "BY_WHOLE" => Ok(()),
        _ => Err((INVALID_CSS_NAME_MAP_STYLE_ERROR, "there is no such style")),
    }
}
