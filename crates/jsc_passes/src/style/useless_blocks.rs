use jsc_diagnostics::{Diagnostic, Fix, TextRange, TextSize};
use jsc_hir::{Node, StmtKind, VarKind};
use jsc_lint::{Context, NodeKind, Pass};

use super::statements::{has_open_end, neighbours, with_line_if_alone};
use crate::support::is_string;
use crate::support::{is_module, prefix, stmt_kind};

jsc_diagnostics::codes! {
    /// A block belongs to no statement and limits the scope of nothing.
    USELESS_BLOCK,
}

const DOCUMENTATION: &str = "
Braces that belong to no statement and limit the scope of nothing.

`--fix` removes them, but not after an `if` or a statement without a semicolon, where they are more
likely a lost `else` or an object literal on the line after `return`. They also stay next to a string,
which could become a directive such as `'use strict'`.

```js bad
if (isOpen) { close(); } { open(); }
```

```js good
if (isOpen) { close(); } else { open(); }
```
";

pub(super) fn pass() -> Pass {
    super::lint_pass("uselessBlocks", DOCUMENTATION, &[USELESS_BLOCK])
        .on_nodes([NodeKind::Block], check_block)
}

fn check_block(context: &Context<'_>, node: Node) {
    let (file, Node::Stmt(stmt)) = (context.file(), node) else { return };
    let (StmtKind::Block(inner), parent) = (&file[stmt].kind, context.parent()) else { return };
    let Some((before, after)) = neighbours(file, parent, stmt) else { return };
    // Closure Compiler allows these in a `case` and at the top level of a module.
    let is_allowed = parent.map_or(is_module(context), |it| {
        matches!(stmt_kind(file, it), Some(StmtKind::Switch { .. }))
    });
    let limits_scope = inner.iter().any(|&it| {
        matches!(
            file[it].kind,
            StmtKind::Var { kind: VarKind::Let | VarKind::Const, .. }
                | StmtKind::Class(_)
                | StmtKind::Function(_)
        )
    });
    if is_allowed || limits_scope {
        return;
    }
    let range = file[stmt].range;
    let open = prefix(range, 1);
    let mut diagnostic =
        Diagnostic::new(USELESS_BLOCK, file.span(open), "this block has no effect")
            .with_help("remove the braces, or add the keyword that is missing before them");
    let is_suspect = before
        .is_some_and(|it| has_open_end(file, it) || matches!(file[it].kind, StmtKind::If { .. }));
    // Other fixes may empty the block, or remove all that is before it.
    let hides_directive = inner.first().into_iter().chain(&after).any(|&it| is_string(file, it));
    if !is_suspect
        && !hides_directive
        && file[stmt].doc.is_none()
        && !inner.iter().any(|&it| matches!(file[it].kind, StmtKind::Labeled { .. }))
        && !inner.last().is_some_and(|&it| has_open_end(file, it))
        && file.text(range).ends_with('}')
    {
        let close = TextRange::new(range.end() - TextSize::of('}'), range.end());
        let fix = Fix::replace(with_line_if_alone(file, open), "");
        diagnostic.fix = Some(fix.and_replace(with_line_if_alone(file, close), ""));
    }
    context.report(diagnostic);
}
