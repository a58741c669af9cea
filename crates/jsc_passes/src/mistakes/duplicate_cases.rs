use jsc_diagnostics::{Diagnostic, Name};
use jsc_hir::{ExprKind, Node, StmtKind};
use jsc_lint::{Context, NodeKind, Pass, Policy};
use rustc_hash::FxHashMap;

use crate::support::{head, stmt_kind};

jsc_diagnostics::codes! {
    /// Two cases of a `switch` have the same test.
    DUPLICATE_CASE,
}

const DOCUMENTATION: &str = "
A `case` that repeats an earlier one, and so is never chosen.

```js bad
switch (size) { case 1: small(); break; case 1: large(); }
```

```js good
switch (size) { case 1: small(); break; case 2: large(); }
```
";

pub(super) fn pass() -> Pass {
    Pass::new("duplicateCases", DOCUMENTATION)
        .in_groups(["suspiciousCode"])
        .reports([Policy::warning(DUPLICATE_CASE)])
        .on_nodes([NodeKind::Switch], check_switch)
}

#[derive(PartialEq, Eq, Hash)]
enum Test<'a> {
    String(Name),
    Number(u64),
    Written(&'a str),
}

fn check_switch(context: &Context<'_>, node: Node) {
    let file = context.file();
    let Some(StmtKind::Switch { cases, .. }) = stmt_kind(file, node) else { return };
    let mut first_tests = FxHashMap::default();
    for test in cases.iter().filter_map(|case| case.test).map(|it| &file[it]) {
        let key = match test.kind {
            ExprKind::Missing => continue,
            ExprKind::String(text) => Test::String(text),
            ExprKind::Number(number) => Test::Number(number.to_bits()),
            _ => Test::Written(file.text(test.range)),
        };
        let first = *first_tests.entry(key).or_insert(test.range);
        if first != test.range {
            let message = "an earlier case has the same test, so this one is never chosen";
            context.report(
                Diagnostic::new(DUPLICATE_CASE, head(file, test.range), message)
                    .with_related(head(file, first), "the earlier case")
                    .with_help("correct the test, or remove the case"),
            );
        }
    }
}
