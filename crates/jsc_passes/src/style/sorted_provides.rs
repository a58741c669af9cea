use jsc_diagnostics::{Diagnostic, Fix};
use jsc_lint::{Context, Pass};

use super::statements::is_bare_run;
use crate::support::closure_imports::provides;
use crate::support::head;

jsc_diagnostics::codes! {
    /// The `goog.provide` statements of a file are not in alphabetical order.
    PROVIDES_NOT_SORTED,
}

const DOCUMENTATION: &str = "
`goog.provide` statements that are out of order.

Capitals sort before small letters. `--fix` sorts them unless code or comments are among them.

```js bad
goog.provide('shop.prices');
goog.provide('shop.cart');
```

```js good
goog.provide('shop.cart');
goog.provide('shop.prices');
```
";

pub(super) fn pass() -> Pass {
    super::lint_pass("sortedProvides", DOCUMENTATION, &[PROVIDES_NOT_SORTED]).on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let (statements, written): (Vec<_>, Vec<_>) = provides(file).unzip();
    let mut sorted = written.clone();
    sorted.sort_by_key(|it| it.name.as_str());
    let mut moves = written.iter().zip(&sorted).filter(|(here, wanted)| here != wanted);
    let Some((here, wanted)) = moves.next() else { return };
    let span = head(file, file[statements[0]].range);
    let mut diagnostic = Diagnostic::new(PROVIDES_NOT_SORTED, span, "the provides are not sorted")
        .with_help(format!("`{}` belongs before `{}`", wanted.name, here.name));
    if is_bare_run(file, &statements) {
        let first = Fix::replace(here.range, file.text(wanted.range));
        diagnostic.fix = Some(moves.fold(first, |fix, (here, wanted)| {
            fix.and_replace(here.range, file.text(wanted.range))
        }));
    }
    context.report(diagnostic);
}
