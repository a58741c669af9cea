use jsc_hir::{Case, ExprId, ExprKind, File, FunctionBody, Node, StmtId, StmtKind, VarKind};
use jsc_lint::{Context, Need, Pass, Policy, walk};
use rustc_hash::FxHashSet;

use super::endings::surely_completes;
use super::{report, typescript_pass};
use crate::support::{first_word, head, stmt_kind};

jsc_diagnostics::codes! {
    /// A case that has code runs on into the next.
    CASE_FALLS_THROUGH,
    /// Control cannot reach a statement.
    DEAD_STATEMENT,
    /// No `break` or `continue` names a label.
    IDLE_LABEL,
}

const DOCUMENTATION: &str = "
Paths through statements that a project's options forbid.

`noFallthroughCasesInSwitch` forbids a case that has code to run on into the next.
`allowUnreachableCode: false` forbids code that cannot run, also after a call that never returns, and
`allowUnusedLabels: false` a label that nothing jumps to.

```js bad
// @ts-check
switch (Date.now()) { case 1: Date.now(); case 2: break; }
```

```js good
// @ts-check
switch (Date.now()) { case 1: Date.now(); break; case 2: break; }
```
";

pub(super) fn pass() -> Pass {
    typescript_pass("controlFlow", DOCUMENTATION)
        .reports([CASE_FALLS_THROUGH, DEAD_STATEMENT, IDLE_LABEL].map(Policy::error))
        .needs(Need::InferredTypes)
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let options = context.lowering().options();
    if options.no_fallthrough_cases_in_switch {
        for stmt in context.file().stmts.values() {
            if let StmtKind::Switch { cases, .. } = &stmt.kind {
                cases.iter().rev().skip(1).for_each(|case| check_case(context, case));
            }
        }
    }
    if options.allow_unreachable_code == Some(false) {
        check_reach(context);
    }
    if options.allow_unused_labels == Some(false) {
        check_labels(context);
    }
}

fn check_case(context: &Context<'_>, case: &Case) {
    if case.body.last().is_some_and(|&last| surely_completes(context, last)) {
        let (range, message) =
            (first_word(context.file(), case.range).range, "this case runs on into the next");
        report(context, CASE_FALLS_THROUGH, range, message, "end it with `break`");
    }
}

fn check_reach(context: &Context<'_>) {
    let file = context.file();
    let report_first = |statements: &[StmtId]| {
        if let Some(&stmt) = statements.iter().find(|&&it| does_anything(file, it)) {
            let help = "remove it, or correct the jump or condition before it";
            report(
                context,
                DEAD_STATEMENT,
                head(file, file[stmt].range).range,
                "this code never runs",
                help,
            );
        }
    };
    let check_list = |statements: &[StmtId]| {
        if let Some(position) = statements.iter().position(|&it| context.types().stops_control(it))
        {
            report_first(&statements[position + 1..]);
        }
    };
    let report_branch = |stmt: &StmtId| match &file[*stmt].kind {
        StmtKind::Block(statements) => report_first(statements),
        _ => report_first(&[*stmt]),
    };
    check_list(&file.body);
    for function in file.functions.values() {
        if let FunctionBody::Block(statements) = &function.body {
            check_list(statements);
        }
    }
    for stmt in file.stmts.values() {
        let is = |test: ExprId, value: bool| matches!(file[test].kind, ExprKind::Boolean(it) if it == value);
        match &stmt.kind {
            StmtKind::Block(statements) => check_list(statements),
            StmtKind::Switch { cases, .. } => cases.iter().for_each(|it| check_list(&it.body)),
            StmtKind::If { test, then: body, .. }
            | StmtKind::While { test, body }
            | StmtKind::For { test: Some(test), body, .. }
                if is(*test, false) =>
            {
                report_branch(body)
            }
            StmtKind::If { test, otherwise: Some(body), .. } if is(*test, true) => {
                report_branch(body)
            }
            _ => {}
        }
    }
}

/// What is hoisted has its effect without being reached.
fn does_anything(file: &File, stmt: StmtId) -> bool {
    match &file[stmt].kind {
        StmtKind::Var { kind: VarKind::Var, declarators } => {
            declarators.iter().any(|it| it.value.is_some())
        }
        StmtKind::Empty | StmtKind::Export(_) | StmtKind::Function(_) | StmtKind::Import(_) => {
            false
        }
        _ => true,
    }
}

fn check_labels(context: &Context<'_>) {
    let (file, mut used) = (context.file(), FxHashSet::default());
    let label_of = |node: Node| match stmt_kind(file, node)? {
        StmtKind::Labeled { label, .. } => Some(*label),
        _ => None,
    };
    walk(file, |node, ancestors| {
        if let Some(StmtKind::Break(Some(named)) | StmtKind::Continue(Some(named))) =
            stmt_kind(file, node)
        {
            let mut labels = ancestors.iter().rev().filter_map(|&it| label_of(it));
            used.extend(labels.find(|it| it.name == named.name).map(|it| it.range));
        }
    });
    let labels = file.stmts.iter().filter_map(|(id, _)| label_of(Node::Stmt(id)));
    for label in labels.filter(|it| !used.contains(&it.range)) {
        report(
            context,
            IDLE_LABEL,
            label.range,
            format!("nothing jumps to `{}`", label.name),
            "remove the label",
        );
    }
}
