use std::cell::OnceCell;

use jsc_diagnostics::{Diagnostic, Fix};
use jsc_hir::{BindingFlags, DependencyKind, ModuleKind, StmtKind, VarKind};
use jsc_lint::{Context, Pass};

use super::variable_uses::Uses;
use crate::support::closure_imports::{ClosureImport, closure_imports};
use crate::support::{head, is_string, module_kind, prefix};

jsc_diagnostics::codes! {
    /// An alias and the namespace that it stands for start in different cases.
    INCORRECT_SHORTNAME_CAPITALIZATION,
    /// The result of `goog.require` is declared with `let`.
    LET_CLOSURE_IMPORT,
    /// A `goog.module`, which is always strict, says `'use strict'`.
    USELESS_USE_STRICT_DIRECTIVE,
}

const DOCUMENTATION: &str = "
Misleading lines in the head of a `goog.module`.

These are an import that is declared with `let`, an alias that makes a class look like a namespace
or the reverse, and a needless `'use strict'`.
`--fix` turns the `let` into `const` if nothing assigns to the alias and the file has no `eval`.

```js bad
goog.module('shop.checkout');
let cart = goog.require('shop.Cart');
```

```js good
goog.module('shop.checkout');
const Cart = goog.require('shop.Cart');
```
";

pub(super) fn pass() -> Pass {
    let codes =
        [INCORRECT_SHORTNAME_CAPITALIZATION, LET_CLOSURE_IMPORT, USELESS_USE_STRICT_DIRECTIVE];
    super::lint_pass("googModuleStyle", DOCUMENTATION, &codes).on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let statements = file.body.iter().copied();
    if module_kind(context) != ModuleKind::Goog {
        return;
    }
    for stmt in statements.take_while(|&it| is_string(file, it)) {
        if file.text(file[stmt].range).contains("use strict") {
            let message = "a `goog.module` is strict without saying so";
            context.report(
                Diagnostic::new(
                    USELESS_USE_STRICT_DIRECTIVE,
                    head(file, file[stmt].range),
                    message,
                )
                .with_help("remove the directive"),
            );
        }
    }
    let uses = OnceCell::new();
    for import in closure_imports(file).filter(|it| it.kind != DependencyKind::GoogForwardDeclare) {
        check_keyword(context, &import, &uses);
        check_capitalization(context, &import);
    }
}

fn check_keyword(context: &Context<'_>, import: &ClosureImport, uses: &OnceCell<Uses>) {
    let file = context.file();
    let StmtKind::Var { kind: VarKind::Let, .. } = file[import.stmt].kind else { return };
    let keyword = prefix(file[import.stmt].range, 3);
    let message = format!("the import of `{}` is declared with `let`", import.namespace.name);
    let mut diagnostic =
        Diagnostic::new(LET_CLOSURE_IMPORT, file.span(keyword), message).with_help("use `const`");
    let alias = import.target.and_then(|it| file.plain_binding(it));
    if alias.is_some_and(|it| !file[it].flags.contains(BindingFlags::REASSIGNED))
        && !uses.get_or_init(|| Uses::of(context)).are_incomplete
    {
        diagnostic.fix = Some(Fix::replace(keyword, "const"));
    }
    context.report(diagnostic);
}

fn check_capitalization(context: &Context<'_>, import: &ClosureImport) {
    let file = context.file();
    let Some(alias) = import.target.and_then(|it| file.plain_binding(it)) else { return };
    let (name, namespace) = (file[alias].name, import.namespace.name);
    let last_part = namespace.as_str().rsplit('.').next().unwrap_or_default();
    let is_capitalized = last_part.starts_with(char::is_uppercase);
    if is_capitalized != name.as_str().starts_with(char::is_uppercase) {
        let message = format!("`{name}` does not start in the same case as `{last_part}`");
        let letter = if is_capitalized { "a capital" } else { "a small" };
        context.report(
            Diagnostic::new(
                INCORRECT_SHORTNAME_CAPITALIZATION,
                file.span(file[alias].range),
                message,
            )
            .with_help(format!("start the alias with {letter} letter")),
        );
    }
}
