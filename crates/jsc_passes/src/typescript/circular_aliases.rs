use jsc_hir::{Declaration, SymbolId};
use jsc_jsdoc::{TypeExpr, TypeExprKind};
use jsc_lint::{Context, Need, Pass, Policy};
use jsc_lower::{Definition, Lowering, Resolution};

use super::{report, typescript_pass};

jsc_diagnostics::codes! {
    /// A typedef or enum is defined as itself.
    CIRCULAR_ALIAS,
}

const DOCUMENTATION: &str = "
Typedefs and enums that are defined as themselves.

A type may mention itself inside an object, array or function type.

```js bad
// @ts-check
/** @typedef {string|Tree} Tree */
```

```js good
// @ts-check
/** @typedef {string|{children: Tree[]}} Tree */
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("circularAliases", DOCUMENTATION)
        .reports([CIRCULAR_ALIAS].map(Policy::error))
        .needs(Need::DeclaredTypes)
        .on_file(check_file)
}

/// Keeps a long chain of aliases from being walked once for each of its links.
const MOST_ALIASES_FOLLOWED: usize = 32;

fn check_file(context: &Context<'_>) {
    let (lowering, file) = (context.lowering(), context.file().id);
    for (symbol, _) in context.program().symbols(file) {
        let Some((declaration, written)) =
            written_type(lowering, symbol).filter(|it| it.0.file == file)
        else {
            continue;
        };
        let mut reached = vec![symbol];
        let mut next = 0;
        while next < reached.len().min(MOST_ALIASES_FOLLOWED) {
            let named = named_directly(lowering, reached[next]);
            if named.contains(&symbol) {
                let range =
                    if declaration.node.is_none() { declaration.range } else { written.range };
                let message =
                    format!("`{}` is defined as itself", context.file().text(declaration.range));
                report(
                    context,
                    CIRCULAR_ALIAS,
                    range,
                    message,
                    "mention it only inside an object, array or function type",
                );
                break;
            }
            for other in named {
                if reached.len() < MOST_ALIASES_FOLLOWED && !reached.contains(&other) {
                    reached.push(other);
                }
            }
            next += 1;
        }
    }
}

fn written_type<'p>(
    lowering: &Lowering<'p>,
    symbol: SymbolId,
) -> Option<(&'p Declaration, &'p TypeExpr)> {
    match lowering.definition(symbol)? {
        Definition::Alias(declaration, alias) => Some((declaration, alias.ty.as_ref()?)),
        Definition::Enum(declaration) => {
            Some((declaration, lowering.program.doc_of(declaration)?.enum_type()?))
        }
        _ => None,
    }
}

/// The definitions that must be known before that of `symbol` can be.
fn named_directly(lowering: &Lowering<'_>, symbol: SymbolId) -> Vec<SymbolId> {
    let mut named = Vec::new();
    let Some((declaration, written)) = written_type(lowering, symbol) else { return named };
    let Some(site) = lowering.site_of(declaration) else { return named };
    let mut pending = vec![written];
    while let Some(ty) = pending.pop() {
        match &ty.kind {
            TypeExprKind::Name(path, _) => {
                if let Resolution::Definition(other) = lowering.resolve(site, &path.segments) {
                    named.push(other);
                }
            }
            TypeExprKind::Union(_)
            | TypeExprKind::Intersection(_)
            | TypeExprKind::Nullable(_)
            | TypeExprKind::NonNull(_)
            | TypeExprKind::Optional(_)
            | TypeExprKind::Keyof(_)
            | TypeExprKind::Indexed(..) => ty.for_each_child(|child| pending.push(child)),
            _ => {}
        }
    }
    named
}
