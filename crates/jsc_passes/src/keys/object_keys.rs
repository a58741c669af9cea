use jsc_lint::api::{
    Context, Diagnostic, Level, Pass, Policy, Symbol, Ty, TyKind, WrittenType, codes,
};
use rustc_hash::FxHashSet;

use crate::support::stringifiable::{Obstacle, Question, obstacle};

codes! {
    /// The key type of a map annotation has no useful string form.
    NON_STRINGIFIABLE_OBJECT_KEY,
}

const DOCUMENTATION: &str = r#"
Map types whose keys would all turn into "[object Object]".

A plain object turns each key into a string, so keys without a string form of their own overwrite
one another. The pass reads `Object<K, V>`, `IObject<K, V>`, `Record<K, V>` and `{[key: K]: V}`
wherever an annotation has them, and follows the arguments of generic typedefs to such keys.

It reads annotations only. `objectKeyUses` finds such keys in code, and `inheritedKeys` finds maps
that answer for `"constructor"`. The group `mapKeys` switches on all three.

```js bad
class Layer {}
/** @type {!Object<!Layer, number>} */
const opacity = {};
```

```js good
class Layer {}
/** @type {!Map<!Layer, number>} */
const opacity = new Map();
```

| Good keys | Bad keys |
| --- | --- |
| primitives, `null`, `undefined`, literals | `*` |
| a class that has or inherits `toString` or `Symbol.toPrimitive`, such as `Date` | any other class, and `Object` itself |
| records and interfaces, whose values may have either | functions and constructors |
| arrays and their subclasses, enums and unions of good keys | the same with a bad key in them |
| whatever is unknown: `?`, type parameters, undeclared names and their subclasses | |

It departs from Closure Compiler in these ways:

- The warning is on the key as written, not on the statement, and a typedef warns once, where it is
  declared, not at each use. A key that a generic typedef is given warns at that use.
- Maps inside record fields, and TypeScript's spellings of a map, are checked too.
- `bigint`, `URL`, errors and subclasses of `Date` are good keys, since they print their content.
- `Symbol.toPrimitive` counts, and so does a `toString` that a constructor or a prototype literal sets,
  or that `Object.assign`, `Object.defineProperty` and their kin may install.
- The pass has a name of its own for flags and `@suppress`, and runs without type inference.
"#;

pub(super) fn pass() -> Pass {
    let policy = Policy::off(NON_STRINGIFIABLE_OBJECT_KEY)
        .when_verbose(Level::Warning)
        .when_advanced(Level::Warning);
    Pass::new("objectKeys", DOCUMENTATION)
        .in_groups(["lintChecks", "checkTypes", "mapKeys"])
        .reports([policy])
        .including_externs()
        .in_components()
        .on_written_type(check)
}

fn check(context: &Context<'_>, written: WrittenType<'_>) {
    for (key, value) in written.index_signatures() {
        check_key(context, key, value);
    }
    if written.arguments().len() == 0 {
        return;
    }
    let symbol = written.symbol();
    if let Some((key, value)) = as_map(written, symbol) {
        check_key(context, key, Some(value));
    } else if let Some(typedef) = symbol.filter(|it| !it.is_class()) {
        for (position, argument) in written.arguments().enumerate() {
            check_argument(context, typedef, position, argument);
        }
    }
}

/// The key and the value of `Object<K, V>` and its kin. `symbol` is what `written` names.
fn as_map<'c>(
    written: WrittenType<'c>,
    symbol: Option<Symbol<'_>>,
) -> Option<(WrittenType<'c>, WrittenType<'c>)> {
    let mut arguments = Some(written.arguments()).filter(|it| it.len() == 2)?;
    let is_map = match symbol {
        Some(symbol) => match symbol.name()? {
            "Object" | "IObject" => symbol.is_global(),
            "Record" => symbol.is_external() && symbol.is_global() && !symbol.is_class(),
            _ => false,
        },
        None => matches!(written.word()?, "Record" | "object") && written.is_undeclared(),
    };
    arguments.next().zip(arguments.next()).filter(|_| is_map)
}

fn check_key(context: &Context<'_>, key: WrittenType<'_>, value: Option<WrittenType<'_>>) {
    if let Some(obstacle) = obstacle(key.exact_ty(), Question::MayCollide) {
        let map = format!("Map<{}, {}>", shown(key), value.map_or("?".to_owned(), shown));
        context.report(obstacle.explain(&map, describe(key, obstacle)));
    }
}

fn check_argument(
    context: &Context<'_>,
    typedef: Symbol<'_>,
    position: usize,
    it: WrittenType<'_>,
) {
    if let Some(obstacle) = obstacle(it.exact_ty(), Question::MayCollide)
        && let Some(key) = key_made_of(typedef, position)
    {
        let label = format!("`{typedef}` makes it the key of a plain object here");
        let diagnostic = describe(it, obstacle).with_related(key.span(), label);
        context.report(obstacle.explain("a Map", diagnostic));
    }
}

/// A key that the type parameter of `typedef` at `position` ends up in, through any other typedefs.
fn key_made_of<'c>(typedef: Symbol<'c>, position: usize) -> Option<WrittenType<'c>> {
    let (mut parameters, mut seen) = (vec![(typedef, position)], FxHashSet::default());
    while let Some((typedef, position)) = parameters.pop() {
        let Some(&parameter) = typedef.type_parameters().get(position) else { continue };
        let has_parameter = |it: &WrittenType<'_>| is_made_of(it.exact_ty(), parameter, NESTING);
        let mut pending = typedef.aliased();
        // A conditional type may send just the good keys to a map.
        while let Some(written) = pending.pop() {
            if written.is_conditional() {
                continue;
            }
            let symbol = written.symbol();
            let map_key = as_map(written, symbol).map(|it| it.0);
            let mut keys = written.index_signatures().map(|it| it.0).chain(map_key);
            if let Some(key) = keys.find(has_parameter) {
                return Some(key);
            }
            if let Some(inner) = symbol.filter(|it| !it.is_class()) {
                let passed = written.arguments().enumerate().filter(|it| has_parameter(&it.1));
                parameters.extend(passed.map(|it| (inner, it.0)).filter(|&it| seen.insert(it)));
            }
            pending.extend(written.children());
        }
    }
    None
}

/// How deep in arrays a type parameter is looked for. A recursive typedef has no bottom.
const NESTING: usize = 4;

/// Whether the string form of a `key` takes in that of `parameter`.
fn is_made_of(key: Ty<'_>, parameter: Ty<'_>, depth: usize) -> bool {
    key.union_parts().any(|part| {
        let element = part.array_element().filter(|_| depth > 0 && !part.has_string_form());
        part == parameter || element.is_some_and(|it| is_made_of(it, parameter, depth - 1))
    })
}

fn shown(written: WrittenType<'_>) -> String {
    written.text().trim_start_matches('!').to_owned()
}

fn describe(key: WrittenType<'_>, obstacle: Obstacle<'_>) -> Diagnostic {
    let (present, name) = (key.exact_ty().without_nullish(), obstacle.name());
    let mut message = format!("`{}` cannot be a key of a plain object", shown(key));
    if present != obstacle.culprit {
        message += &format!(", because of `{name}`");
    }
    let label = match present.kind() {
        _ if present == obstacle.culprit => "used as the key here".to_owned(),
        TyKind::Union => format!("this key may be `{name}`"),
        _ => format!("this key is made of `{name}`"),
    };
    Diagnostic::new(NON_STRINGIFIABLE_OBJECT_KEY, key.span(), message).with_label(label)
}
