//! The tests that control passes on its way to an expression.

use jsc_hir::{BinaryOp, ExprId, ExprKind, File, Node, StmtId, StmtKind};

use self::Outcome::Truthy;
use super::Expr;
use super::engine::View;

/// How many nodes around an expression, and statements before each, are looked at. Without a limit,
/// asking for each expression of a long body would take time as the square of its length.
const REACH: usize = 48;

/// A test that is made before some expression is reached.
#[derive(Clone, Copy)]
#[non_exhaustive]
pub struct Guard<'c> {
    /// The condition, or for a `case`, the subject of its `switch`.
    pub test: Expr<'c>,
    /// How it came out.
    pub outcome: Outcome,
}

/// How the test of a [`Guard`] came out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// It was truthy, or with `false`, falsy.
    Truthy(bool),
    /// It was equal to what follows some `case`.
    Matched,
    /// Any outcome may lead there.
    Either,
}

impl<'c> Expr<'c> {
    /// The tests around it and those of the `if` statements before it, nearest first and also
    /// outside its function. What they test may have been assigned since.
    pub fn guards(self) -> Vec<Guard<'c>> {
        let view = self.view;
        let mut guards = Vec::new();
        let mut child = Node::Expr(self.id);
        let mut add = |(test, outcome)| guards.push(Guard { test: view.expr(test), outcome });
        for parent in view.ancestors(child).take(REACH) {
            branch(view.file, parent, child).map(&mut add);
            earlier_tests(view, Some(parent), child).for_each(&mut add);
            child = parent;
        }
        if view.parent(child).is_none() {
            earlier_tests(view, None, child).for_each(add);
        }
        guards
    }
}

/// The test by which `parent` chooses its `child`.
fn branch(file: &File, parent: Node, child: Node) -> Option<(ExprId, Outcome)> {
    let (test, outcome) = match parent {
        Node::Stmt(stmt) => match file[stmt].kind {
            StmtKind::If { test, then, .. } => (test, Truthy(child == Node::Stmt(then))),
            StmtKind::While { test, .. } => (test, Truthy(true)),
            StmtKind::For { test, body, .. } if child == Node::Stmt(body) => (test?, Truthy(true)),
            StmtKind::Switch { subject, ref cases } => {
                let start = file.range(child).start();
                let started = cases.partition_point(|case| case.range.start() <= start);
                (cases[..started].last()?.test.map(|_| subject)?, Outcome::Matched)
            }
            _ => return None,
        },
        Node::Expr(expr) => match file[expr].kind {
            ExprKind::Conditional { test, then, .. } => (test, Truthy(child == Node::Expr(then))),
            ExprKind::Binary { op: BinaryOp::And, left, .. } => (left, Truthy(true)),
            ExprKind::Binary { op: BinaryOp::Or, left, .. } => (left, Truthy(false)),
            _ => return None,
        },
        _ => return None,
    };
    (child != Node::Expr(test)).then_some((test, outcome))
}

/// The tests of the `if` statements that come before `child` in `parent`, or at the top level.
fn earlier_tests(
    view: View<'_>,
    parent: Option<Node>,
    child: Node,
) -> impl Iterator<Item = (ExprId, Outcome)> {
    let (file, start) = (view.file, view.file.range(child).start());
    let siblings: &[StmtId] = match parent {
        None => &file.body,
        Some(Node::Stmt(it)) if let StmtKind::Block(body) = &file[it].kind => body,
        Some(Node::Stmt(it)) if let StmtKind::Switch { cases, .. } = &file[it].kind => {
            let started = cases.partition_point(|case| case.range.start() <= start);
            cases[..started].last().map_or(&[], |case| &case.body)
        }
        Some(node) => match view.function(node).map(|it| &file[it.id].body) {
            Some(jsc_hir::FunctionBody::Block(body)) => body,
            _ => &[],
        },
    };
    let before = siblings.partition_point(|&it| file[it].range.start() < start);
    siblings[..before].iter().rev().take(REACH).filter_map(move |&it| match file[it].kind {
        StmtKind::If { test, then, .. } if leaves(file, then) => Some((test, Truthy(false))),
        StmtKind::If { test, otherwise: Some(it), .. } if leaves(file, it) => {
            Some((test, Truthy(true)))
        }
        StmtKind::If { test, .. } => Some((test, Outcome::Either)),
        _ => None,
    })
}

/// Whether `stmt` ends in a jump.
fn leaves(file: &File, mut stmt: StmtId) -> bool {
    use StmtKind::{Block, Break, Continue, Return, Throw};
    while let Block(body) = &file[stmt].kind
        && let Some(&last) = body.last()
    {
        stmt = last;
    }
    matches!(file[stmt].kind, Return(_) | Throw(_) | Break(_) | Continue(_))
}
