use jsc_diagnostics::Diagnostic;
use jsc_hir::{BindingFlags, ModuleKind, StmtKind, VarKind};
use jsc_jsdoc::DocFlags;
use jsc_lint::{Context, Pass, Policy};

use crate::support::{has, module_kind};

jsc_diagnostics::codes! {
    /// A variable is named like a constant and never changes, but is not declared as one.
    MISSING_CONST_ON_CONSTANT_CASE,
    /// A variable is named like a constant but is assigned again.
    REASSIGNED_CONSTANT_CASE_NAME,
}

const DOCUMENTATION: &str = "
Variables of a `goog.module` that are named like constants but are none.

Closure Compiler has these codes but does not report them under `lintChecks` or `*`, so this pass
runs only when it is named.

```js bad
goog.module('shop.cart');
let MOST_ITEMS = 20;
```

```js good
goog.module('shop.cart');
const MOST_ITEMS = 20;
```
";

pub(super) fn pass() -> Pass {
    Pass::new("constantCaseNames", DOCUMENTATION)
        .reports([MISSING_CONST_ON_CONSTANT_CASE, REASSIGNED_CONSTANT_CASE_NAME].map(Policy::off))
        .outside_wildcard()
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    if module_kind(context) != ModuleKind::Goog {
        return;
    }
    let declarators = file.body.iter().flat_map(|&stmt| match &file[stmt].kind {
        StmtKind::Var { kind: VarKind::Var | VarKind::Let, declarators } => &declarators[..],
        _ => &[],
    });
    for declarator in declarators.filter(|it| !has(file.doc(it.doc), DocFlags::CONST)) {
        let Some(binding) = file.plain_binding(declarator.target) else { continue };
        let (name, span) = (file[binding].name, file.span(file[declarator.target].range));
        if !is_constant_case(name.as_str()) {
            continue;
        }
        context.report(if file[binding].flags.contains(BindingFlags::REASSIGNED) {
            let message = format!("`{name}` is named like a constant, but is assigned again");
            Diagnostic::new(REASSIGNED_CONSTANT_CASE_NAME, span, message)
                .with_help("name it in camelCase")
        } else {
            let message = format!("`{name}` is named like a constant, but is not declared as one");
            Diagnostic::new(MISSING_CONST_ON_CONSTANT_CASE, span, message)
                .with_help("declare it with `const`")
        });
    }
}

fn is_constant_case(name: &str) -> bool {
    name.len() > 1 && name.starts_with(char::is_uppercase) && !name.contains(char::is_lowercase)
}
