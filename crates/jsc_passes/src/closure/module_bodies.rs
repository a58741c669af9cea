use jsc_diagnostics::Code;
use jsc_hir::{ModuleKind, Node};
use jsc_lint::{Context, NodeKind, Pass, Policy};

use super::place::{Place, has_own_this};
use super::report;
use crate::support::calls;

jsc_diagnostics::codes! {
    /// A `goog.module` uses `this` at its top level.
    GOOG_MODULE_REFERENCES_THIS,
    /// A `goog.module` throws at its top level.
    GOOG_MODULE_USES_THROW,
}

/// A module uses `this` at its top level. Closure Compiler spells this code without `JSC_`.
const ES6_MODULE_REFERENCES_THIS: Code = Code::new("ES6_MODULE_REFERENCES_THIS");

const DOCUMENTATION: &str = "
`this` at the top level of a module, and `throw` at that of a `goog.module`.

Once modules are joined into one script, that `this` is another object, and that `throw` stops them all.

```js bad
export const root = this;
```

```js good
export const root = globalThis;
```
";

pub(super) fn pass() -> Pass {
    Pass::new("moduleBodies", DOCUMENTATION)
        .reports([GOOG_MODULE_REFERENCES_THIS, GOOG_MODULE_USES_THROW].map(Policy::error))
        .reports([Policy::warning(ES6_MODULE_REFERENCES_THIS)])
        .on_nodes([NodeKind::This], check_this)
        .on_nodes([NodeKind::Throw], check_throw)
}

fn check_this(context: &Context<'_>, node: Node) {
    let file = context.file();
    // Nearly every `this` is in a method, and that is quicker to find than its whole place.
    let mut outside = context.ancestors().skip_while(|&it| !has_own_this(file, it)).skip(1);
    if outside.next().is_some_and(|it| !calls(file, it, "goog.loadModule")) {
        return;
    }
    let place = Place::of(context, node);
    if place.functions == 0 && place.is_module() {
        let (range, message) = (file.range(node), "the top level of a module has no `this`");
        report(context, ES6_MODULE_REFERENCES_THIS, range, message, "use `globalThis`");
        if place.module == ModuleKind::Goog {
            let message = "a `goog.module` cannot use `this` at its top level";
            report(context, GOOG_MODULE_REFERENCES_THIS, range, message, "use `goog.global`");
        }
    }
}

fn check_throw(context: &Context<'_>, node: Node) {
    let place = Place::of(context, node);
    if place.functions == 0 && place.module == ModuleKind::Goog {
        let (range, help) = (context.file().range(node), "throw from a function");
        let message = "a `goog.module` cannot throw at its top level";
        report(context, GOOG_MODULE_USES_THROW, range, message, help);
    }
}
