use jsc_diagnostics::{Diagnostic, Name, TextRange};
use jsc_hir::{BindingId, PatternKind, StmtKind};
use jsc_lint::{Context, Pass, Policy};
use rustc_hash::FxHashSet;

use crate::support::closure_imports::closure_imports;
use crate::support::head;
use crate::support::references::{for_each_reference, prefixes};

jsc_diagnostics::codes! {
    /// Nothing in the file uses what it requires or imports.
    EXTRA_REQUIRE_WARNING,
}

const DOCUMENTATION: &str = "
Namespaces and names that a file requires or imports, and uses in neither code nor annotations.

There is no fix, since loading a file can have effects. Mark a `goog.require` that is there for
those with `@suppress {extraRequire}`.

```js bad
goog.module('shop.cart');
const prices = goog.require('shop.prices');
```

```js good
goog.module('shop.cart');
const prices = goog.require('shop.prices');
exports.total = prices.sum;
```
";

/// The parts of Closure Library that are used through the globals that they install.
const INSTALLS_GLOBALS: [&str; 2] = ["goog.testing.asserts", "goog.testing.jsunit"];

pub(super) fn pass() -> Pass {
    Pass::new("unusedImports", DOCUMENTATION)
        .in_groups(["extraRequire"])
        .reports([Policy::off(EXTRA_REQUIRE_WARNING)])
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    if context.program().summary(file.id).dependencies.is_empty() {
        return;
    }
    let imports: Vec<_> = closure_imports(file).collect();
    let bare = imports.iter().filter(|it| it.target.is_none());
    let mut unused_namespaces: FxHashSet<&str> =
        bare.map(|it| it.namespace.name.as_str()).collect();
    let mut used_bindings = FxHashSet::default();
    for_each_reference(file, &mut |reference| {
        used_bindings.extend(reference.binding);
        if !unused_namespaces.is_empty() {
            for prefix in prefixes(reference.path.iter().map(|it| it.as_str())) {
                unused_namespaces.remove(prefix.as_str());
            }
        }
    });

    for (callee, namespace) in file.exprs.iter().filter_map(|(id, _)| file.call_with_string(id)) {
        if file.is_spelled(callee, "goog.module.get") {
            unused_namespaces.remove(namespace.name.as_str());
        }
    }
    unused_namespaces.retain(|it| !INSTALLS_GLOBALS.contains(it));

    let report = |name: Name, range: TextRange| {
        let message = format!("`{name}` is imported but never used");
        context.report(
            Diagnostic::new(EXTRA_REQUIRE_WARNING, head(file, range), message)
                .with_help("remove it"),
        );
    };
    let check_binding = |binding: BindingId| {
        if !used_bindings.contains(&binding) {
            report(file[binding].name, file[binding].range);
        }
    };
    for import in &imports {
        let namespace = import.namespace.name;
        match import.target.map(|it| &file[it].kind) {
            Some(&PatternKind::Binding(alias)) => check_binding(alias),
            Some(PatternKind::Object(entries)) if !entries.is_empty() => {
                entries.iter().filter_map(|it| file.plain_binding(it.1)).for_each(check_binding);
            }
            None if !unused_namespaces.contains(namespace.as_str()) => {}
            _ => report(namespace, file[import.stmt].range),
        }
    }
    for &stmt in &file.body {
        if let StmtKind::Import(import) = &file[stmt].kind {
            // Closure Compiler passes over `* as name`.
            import.names.iter().filter(|it| it.0.is_some()).for_each(|it| check_binding(it.1));
        }
    }
}
