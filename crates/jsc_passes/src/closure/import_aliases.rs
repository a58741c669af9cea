use jsc_diagnostics::Code;
use jsc_hir::{BindingId, DependencyKind, ExprKind, ModuleKind, StmtKind, VarKind};
use jsc_lint::{Context, Pass, Policy};
use rustc_hash::{FxHashMap, FxHashSet};

use super::report;
use crate::support::closure_imports::{closure_imports, has_legacy_namespace};
use crate::support::module_kind;
use crate::support::references::{Reference, for_each_reference, prefixes};

jsc_diagnostics::codes! {
    /// Code uses a name that is imported with `goog.requireType`.
    TYPE_IMPORT_CODE_REFERENCE,
    /// Two imports declare one name.
    DUPLICATE_NAME_SHORT_REQUIRE,
    /// A module's code uses the module's own global name.
    REFERENCE_TO_MODULE_GLOBAL_NAME,
    /// An import is declared with `let`.
    LET_GOOG_REQUIRE,
    /// A module spells out a namespace that it has an alias for.
    REFERENCE_TO_SHORT_IMPORT_BY_LONG_NAME_INCLUDING_SHORT_NAME,
    /// A module spells out a namespace that it requires without an alias.
    REFERENCE_TO_FULLY_QUALIFIED_IMPORT_NAME,
}

const DOCUMENTATION: &str = "
Uses of the imports of a `goog.module` that go around their aliases, or beyond what was imported.

`goog.requireType` does not load its namespace, so only annotations may use the name.

```js bad
goog.module('shop.checkout');
const Cart = goog.requireType('shop.Cart');
new Cart();
```

```js good
goog.module('shop.checkout');
const Cart = goog.require('shop.Cart');
new Cart();
```
";

const STRICT: [Code; 3] = [
    LET_GOOG_REQUIRE,
    REFERENCE_TO_SHORT_IMPORT_BY_LONG_NAME_INCLUDING_SHORT_NAME,
    REFERENCE_TO_FULLY_QUALIFIED_IMPORT_NAME,
];

pub(super) fn pass() -> Pass {
    Pass::new("importAliases", DOCUMENTATION)
        .reports([
            Policy::error(TYPE_IMPORT_CODE_REFERENCE).in_groups(["typeImportCodeReferences"]),
            Policy::error(DUPLICATE_NAME_SHORT_REQUIRE),
            Policy::error(REFERENCE_TO_MODULE_GLOBAL_NAME),
        ])
        .reports(STRICT.map(Policy::off))
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    if !matches!(module_kind(context), ModuleKind::Goog | ModuleKind::Es) {
        return;
    }
    let (mut aliases, mut of_types) = (FxHashSet::default(), FxHashSet::<BindingId>::default());
    let mut namespaces = FxHashMap::default();
    for import in closure_imports(file).filter(|it| it.kind != DependencyKind::GoogForwardDeclare) {
        let range = file[import.stmt].range;
        namespaces.insert(import.namespace.name.as_str(), import.target.is_some());
        if let StmtKind::Var { kind: VarKind::Let, .. } = file[import.stmt].kind {
            report(context, LET_GOOG_REQUIRE, range, "this import is a `let`", "use `const`");
        }
        for alias in file.declared_bindings(import.stmt) {
            if !aliases.insert(alias) {
                let message = format!("an earlier import declares `{}`", file[alias].name);
                report(context, DUPLICATE_NAME_SHORT_REQUIRE, range, &message, "rename this one");
            }
            of_types.extend((import.kind == DependencyKind::GoogRequireType).then_some(alias));
        }
    }
    for expr in file.exprs.values().filter(|_| !of_types.is_empty()) {
        if let ExprKind::Name { name, binding: Some(binding) } = expr.kind
            && of_types.contains(&binding)
        {
            let message = format!("`{name}` is imported only as a type");
            report(context, TYPE_IMPORT_CODE_REFERENCE, expr.range, &message, "use `goog.require`");
        }
    }
    if module_kind(context) == ModuleKind::Goog {
        check_own_name(context);
        if STRICT[1..].iter().any(|&it| context.is_enabled(it)) {
            for_each_reference(file, &mut |it| check_long_name(context, &namespaces, &it));
        }
    }
}

fn check_own_name(context: &Context<'_>) {
    let file = context.file();
    let provides = &context.program().summary(file.id).provides;
    let Some(own) = provides.first().filter(|_| has_legacy_namespace(file)) else { return };
    let Some((_, last)) = own.name.as_str().rsplit_once('.') else { return };
    for (id, expr) in file.exprs.iter() {
        if matches!(expr.kind, ExprKind::Member { name, .. } if name.name == last)
            && file.is_spelled(id, &own.name)
            && file.named_binding(file.split_dotted(id).0).is_none()
        {
            let message = format!("`{}` is this module's own global name", own.name);
            report(context, REFERENCE_TO_MODULE_GLOBAL_NAME, expr.range, &message, "use `exports`");
        }
    }
}

/// `namespaces` says of each import whether it has an alias.
fn check_long_name(
    context: &Context<'_>,
    namespaces: &FxHashMap<&str, bool>,
    used: &Reference<'_>,
) {
    let names = prefixes(used.path.iter().map(|it| it.as_str()));
    let mut dotted = names.iter().skip(1).rev().filter(|_| used.binding.is_none());
    let Some((name, &has_alias)) = dotted.find_map(|it| namespaces.get_key_value(it.as_str()))
    else {
        return;
    };
    let (code, help) = match has_alias {
        true => (REFERENCE_TO_SHORT_IMPORT_BY_LONG_NAME_INCLUDING_SHORT_NAME, "use its alias"),
        false => (REFERENCE_TO_FULLY_QUALIFIED_IMPORT_NAME, "give the import an alias"),
    };
    report(context, code, used.range, &format!("the import `{name}` is spelled out"), help);
}
