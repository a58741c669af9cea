use jsc_diagnostics::{Diagnostic, Name, TextRange, with_stack};
use jsc_hir::{
    BinaryOp, Case, ExprId, ExprKind, File, ForEachKind, FunctionBody, Node, StmtId, StmtKind,
};
use jsc_lint::{Context, Pass, Policy};

use super::constants::truthiness;
use crate::support::{expr_kind, function_of, head, stmt_kind};

jsc_diagnostics::codes! {
    /// No path leads to a statement.
    UNREACHABLE_CODE,
}

const DOCUMENTATION: &str = "
Code that no path leads to.

Only the first statement of each stretch is reported. A function declaration can be called from
above, and a `break` after a `return` is a common habit, so neither is. A `catch` is reported if its
`try` has no call, property, assignment or `throw`.

```js bad
function total() {
  return
    price * count;
}
```

```js good
function total() {
  return price * count;
}
```
";

pub(super) fn pass() -> Pass {
    Pass::new("unreachableCode", DOCUMENTATION)
        .in_groups(["uselessCode"])
        .reports([Policy::warning(UNREACHABLE_CODE)])
        .on_file(check_file)
}

fn check_file(context: &Context<'_>) {
    let file = context.file();
    let mut flow = Flow { context, targets: Vec::new() };
    flow.list(&file.body, true);
    for function in file.functions.values() {
        if let FunctionBody::Block(statements) = &function.body {
            flow.list(statements, true);
        }
    }
}

/// Follows the statements of one function. What it has reported it takes to be reached, so that one
/// fault is one finding. Each method says whether control goes on after the statement.
struct Flow<'a, 'p> {
    context: &'a Context<'p>,
    targets: Vec<Target>,
}

/// An enclosing statement that `break` or `continue` can name.
struct Target {
    kind: TargetKind,
    is_broken: bool,
    is_continued: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum TargetKind {
    Label(Name),
    Loop,
    Switch,
}

impl Flow<'_, '_> {
    fn report(&self, range: TextRange) {
        let span = head(self.context.file(), range);
        self.context.report(
            Diagnostic::new(UNREACHABLE_CODE, span, "this code never runs")
                .with_help("remove it, or correct the jump or condition before it"),
        );
    }

    fn list(&mut self, statements: &[StmtId], is_reached: bool) -> bool {
        statements.iter().fold(is_reached, |is_reached, &stmt| self.enter(stmt, is_reached))
    }

    fn enter(&mut self, stmt: StmtId, is_reached: bool) -> bool {
        if !is_reached {
            let stmt = &self.context.file()[stmt];
            match &stmt.kind {
                StmtKind::Break(_)
                | StmtKind::Empty
                | StmtKind::Export(_)
                | StmtKind::Function(_)
                | StmtKind::Import(_)
                | StmtKind::Missing => return false,
                _ => self.report(stmt.range),
            }
        }
        with_stack(|| self.statement(stmt))
    }

    fn statement(&mut self, stmt: StmtId) -> bool {
        let file = self.context.file();
        match file[stmt].kind {
            StmtKind::Return(_) | StmtKind::Throw(_) => false,
            StmtKind::Break(label) => {
                let mut targets = self.targets.iter_mut().rev();
                let target = targets.find(|it| match it.kind {
                    TargetKind::Label(name) => label.is_some_and(|it| it.name == name),
                    _ => label.is_none(),
                });
                target.into_iter().for_each(|it| it.is_broken = true);
                false
            }
            StmtKind::Continue(label) => {
                let wanted = label.map_or(TargetKind::Loop, |it| TargetKind::Label(it.name));
                let named = self.targets.iter().rposition(|it| it.kind == wanted).unwrap_or(0);
                let target =
                    self.targets[named..].iter_mut().find(|it| it.kind == TargetKind::Loop);
                target.into_iter().for_each(|it| it.is_continued = true);
                false
            }
            StmtKind::Block(ref statements) => self.list(statements, true),
            StmtKind::With { body, .. } => self.enter(body, true),
            StmtKind::Labeled { label, body } => {
                let (goes_on, target) =
                    self.within(TargetKind::Label(label.name), |flow| flow.enter(body, true));
                goes_on || target.is_broken
            }
            StmtKind::If { test, then, otherwise } => {
                let known = truthiness(file, test);
                let may_fail = known != Some(true);
                let after_then = self.enter(then, known != Some(false));
                otherwise.map_or(may_fail, |it| self.enter(it, may_fail)) || after_then
            }
            StmtKind::While { test, body } => self.test_first_loop(Some(test), None, body),
            StmtKind::For { test, update, body, .. } => self.test_first_loop(test, update, body),
            StmtKind::ForEach { body, .. } => {
                self.within(TargetKind::Loop, |flow| flow.enter(body, true));
                true
            }
            StmtKind::DoWhile { body, test } => {
                let (goes_on, target) =
                    self.within(TargetKind::Loop, |flow| flow.enter(body, true));
                let is_tested = goes_on || target.is_continued;
                if !is_tested {
                    self.report(file[stmt].range);
                }
                target.is_broken || (is_tested && truthiness(file, test) != Some(true))
            }
            StmtKind::Switch { ref cases, .. } => self.switch(cases),
            StmtKind::Try { block, handler, finalizer, .. } => {
                let after_block = self.enter(block, true);
                let after_handler =
                    handler.is_some_and(|it| self.enter(it, may_throw(file, block)));
                // Closure Compiler lets every `finally` that ends go on to the next statement.
                finalizer.map_or(after_block || after_handler, |it| self.enter(it, true))
            }
            _ => true,
        }
    }

    fn within(&mut self, kind: TargetKind, body: impl FnOnce(&mut Self) -> bool) -> (bool, Target) {
        self.targets.push(Target { kind, is_broken: false, is_continued: false });
        let goes_on = body(self);
        (goes_on, self.targets.pop().expect("it was pushed above"))
    }

    fn test_first_loop(
        &mut self,
        test: Option<ExprId>,
        update: Option<ExprId>,
        body: StmtId,
    ) -> bool {
        let file = self.context.file();
        let known = test.map_or(Some(true), |it| truthiness(file, it));
        let (goes_on, target) =
            self.within(TargetKind::Loop, |flow| flow.enter(body, known != Some(false)));
        if let (Some(update), false) = (update, goes_on || target.is_continued) {
            self.report(file[update].range);
        }
        known != Some(true) || target.is_broken
    }

    fn switch(&mut self, cases: &[Case]) -> bool {
        let (goes_on, target) = self.within(TargetKind::Switch, |flow| {
            cases.iter().fold(true, |_, case| flow.list(&case.body, true))
        });
        goes_on || target.is_broken || cases.iter().all(|case| case.test.is_some())
    }
}

/// Whether `block` has a form that can throw. Reading a variable is taken to be safe.
fn may_throw(file: &File, block: StmtId) -> bool {
    let mut pending = vec![Node::Stmt(block)];
    while let Some(node) = pending.pop() {
        match (stmt_kind(file, node), expr_kind(file, node)) {
            _ if function_of(file, node).is_some() => continue,
            (Some(&StmtKind::Try { handler: Some(handler), finalizer, .. }), _) => {
                pending.extend([Some(handler), finalizer].into_iter().flatten().map(Node::Stmt));
                continue;
            }
            (Some(StmtKind::ForEach { kind: ForEachKind::In, .. }), _) => {}
            (Some(StmtKind::Throw(_) | StmtKind::ForEach { .. } | StmtKind::Missing), _) => {
                return true;
            }
            (_, Some(ExprKind::Binary { op: BinaryOp::In | BinaryOp::Instanceof, .. })) => {
                return true;
            }
            (_, Some(kind)) if !is_harmless(kind) => return true,
            _ => {}
        }
        file.for_each_child(node, |child| pending.push(child));
    }
    false
}

fn is_harmless(kind: &ExprKind) -> bool {
    use ExprKind::*;
    matches!(
        kind,
        Null | Boolean(_)
            | Number(_)
            | BigInt
            | String(_)
            | RegExp
            | Name { .. }
            | This
            | Array(_)
            | Object(_)
            | Class(_)
            | Unary { .. }
            | Binary { .. }
            | Conditional { .. }
            | Sequence(_)
            | Cast { .. }
    )
}
