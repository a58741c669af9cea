use jsc_diagnostics::Diagnostic;
use jsc_hir::DocId;
use jsc_jsdoc::{MemberKey, Path, TypeExpr, TypeExprKind};
use jsc_lint::{Context, Level, Need, Pass, Policy};
use jsc_lower::{Resolution, Site, decl_id};
use jsc_types::{BuiltInClass, TypeKind};

use crate::support::stringifiable::{Question, obstacle};

jsc_diagnostics::codes! {
    /// The key type of a map annotation has no useful string form.
    NON_STRINGIFIABLE_OBJECT_KEY,
}

const DOCUMENTATION: &str = r#"
Map types whose keys would all turn into "[object Object]".

A plain object turns each key into a string, so keys without a string form of their own overwrite
one another. The pass reads `Object<K, V>`, `IObject<K, V>`, `Record<K, V>` and `{[key: K]: V}`
wherever an annotation has them.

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
| arrays, enums and unions of good keys | arrays, enums and unions with a bad key in them |
| whatever is unknown: `?`, type parameters, undeclared names and their subclasses | |

It departs from Closure Compiler in these ways:

- The warning is on the key as written, not on the statement, and a typedef warns once, where it is
  declared, not at each use.
- Maps inside record fields, and TypeScript's spellings of a map, are checked too.
- `bigint`, `URL`, errors and subclasses of `Date` are good keys, since they print their content.
- `Symbol.toPrimitive` counts, and so does a `toString` that a constructor or a prototype literal sets.
- The pass has a name of its own for flags and `@suppress`, and runs without type inference.
"#;

pub(super) fn pass() -> Pass {
    let policy = Policy::off(NON_STRINGIFIABLE_OBJECT_KEY)
        .when_verbose(Level::Warning)
        .when_advanced(Level::Warning);
    Pass::new("objectKeys", DOCUMENTATION)
        .in_groups(["lintChecks", "checkTypes"])
        .reports([policy])
        .needs(Need::DeclaredTypes)
        .including_externs()
        .in_components()
        .on_doc(check_doc)
}

fn check_doc(context: &Context<'_>, doc: DocId) {
    let site = context.lowering().site(context.file().id, doc);
    context.file()[doc].doc.walk_types(|written| check_type(context, site, written));
}

fn check_type(context: &Context<'_>, site: Site, written: &TypeExpr) {
    match &written.kind {
        TypeExprKind::Name(path, arguments) => {
            if let [key, value] = &arguments[..]
                && is_plain_map(context, site, path)
            {
                check_key(context, site, key, Some(value));
            }
        }
        TypeExprKind::Object(object) => {
            for member in &object.members {
                if let MemberKey::Index(key) = &member.key {
                    check_key(context, site, key, member.ty.as_ref());
                }
            }
        }
        _ => {}
    }
}

fn is_plain_map(context: &Context<'_>, site: Site, path: &Path) -> bool {
    match context.lowering().resolve(site, &path.segments) {
        Resolution::Definition(class) => [BuiltInClass::Object, BuiltInClass::IObject]
            .iter()
            .any(|&it| context.graph().is_built_in(decl_id(class), it)),
        Resolution::Missing => path.segments[..] == ["Record"] || path.segments[..] == ["object"],
        _ => false,
    }
}

fn check_key(context: &Context<'_>, site: Site, key: &TypeExpr, value: Option<&TypeExpr>) {
    let (lowering, graph) = (context.lowering(), context.graph());
    let ty = graph.expand(lowering.lower(site.with_exact_objects(), key));
    let Some(obstacle) = obstacle(graph, ty, Question::MayCollide) else { return };
    let shown = |written: &TypeExpr| {
        let lines = context.file().text(written.range).lines();
        let text = lines.enumerate().map(|(number, line)| {
            if number == 0 { line } else { line.trim_start_matches([' ', '\t', '*']) }
        });
        text.collect::<Vec<_>>().join(" ").trim_start_matches('!').to_owned()
    };
    let present = graph.non_nullish(ty);
    let label = match graph.kind(present) {
        _ if present == obstacle.culprit => "used as the key here".to_owned(),
        TypeKind::Union(_) => format!("this key may be `{}`", obstacle.name(graph)),
        _ => format!("this key is made of `{}`", obstacle.name(graph)),
    };
    let mut message = format!("`{}` cannot be a key of a plain object", shown(key));
    if present != obstacle.culprit {
        message += &format!(", because of `{}`", obstacle.name(graph));
    }
    let map = format!("Map<{}, {}>", shown(key), value.map_or("?".to_owned(), shown));
    let diagnostic =
        Diagnostic::new(NON_STRINGIFIABLE_OBJECT_KEY, context.file().span(key.range), message)
            .with_label(label);
    context.report(obstacle.explain(lowering, graph, &map, diagnostic));
}
