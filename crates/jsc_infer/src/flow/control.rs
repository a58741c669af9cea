//! Loops, `switch`, `try`, labels and jumps.

use jsc_diagnostics::Name;
use jsc_hir::{Case, ExprId, ExprKind, PatternId, StmtId, StmtKind};
use jsc_lower::Cause;
use jsc_types::{Rules, Type};

use super::Flow;
use crate::checker::BodyChecker;

/// What still changes after this many passes over a loop becomes unknown.
const PRECISE_PASSES: usize = 4;
/// The most passes over a loop. Each one past the precise ones makes at least one type unknown.
const PASS_LIMIT: usize = 12;

/// A statement that `break` or `continue` can name, and the paths that did.
pub(crate) struct Jump {
    target: Target,
    broken: Flow,
    continued: Flow,
}

#[derive(Clone, Copy, PartialEq)]
enum Target {
    Loop,
    Switch,
    Label(Name),
}

impl BodyChecker<'_, '_> {
    fn with_jump(&mut self, target: Target, inside: impl FnOnce(&mut Self)) -> Jump {
        self.body.jumps.push(Jump { target, broken: Flow::dead(), continued: Flow::dead() });
        inside(self);
        self.body.jumps.pop().expect("pushed above")
    }

    pub(crate) fn labeled(&mut self, label: Name, body: StmtId) {
        let jump = self.with_jump(Target::Label(label), |this| this.statement(body));
        self.join_with(jump.broken);
    }

    pub(crate) fn jump(&mut self, label: Option<Name>, is_break: bool) {
        let jumps = &self.body.jumps;
        let position = match label {
            Some(label) => {
                jumps.iter().rposition(|it| it.target == Target::Label(label)).and_then(|labeled| {
                    (labeled..jumps.len())
                        .find(|&position| is_break || jumps[position].target == Target::Loop)
                })
            }
            None => jumps.iter().rposition(|it| {
                it.target == Target::Loop || is_break && it.target == Target::Switch
            }),
        };
        if let Some(position) = position {
            let jump = &self.body.jumps[position];
            let joined = self.join(
                if is_break { &jump.broken } else { &jump.continued }.clone(),
                self.flow.clone(),
            );
            let jump = &mut self.body.jumps[position];
            *if is_break { &mut jump.broken } else { &mut jump.continued } = joined;
        }
        self.flow.is_dead = true;
    }

    /// Checks the body of a loop, and returns the paths that break out of it.
    pub(crate) fn loop_body(&mut self, body: StmtId) -> Flow {
        let jump = self.with_jump(Target::Loop, |this| this.statement(body));
        self.join_with(jump.continued);
        jump.broken
    }

    /// Evaluates the test of a loop, goes on where it holds, and returns the path where it fails.
    pub(crate) fn loop_test(&mut self, test: Option<ExprId>) -> Flow {
        let Some(test) = test else { return Flow::dead() };
        let branches = self.condition(test);
        self.flow = branches.when_true;
        branches.when_false
    }

    /// Runs `pass`, which goes once around the loop `id` and returns its exits, until the types at
    /// the head of the loop stop changing. Only the findings of the last pass are kept.
    pub(crate) fn repeat(&mut self, id: StmtId, pass: impl Fn(&mut Self) -> Flow) {
        if let Some(settled) = self.body.loop_heads.remove(&id).filter(|_| !self.flow.is_dead) {
            self.join_with(settled);
        }
        let checkpoint = self.checkpoint();
        for passes in 1.. {
            let mut head = self.flow.clone();
            let exits = pass(self);
            let around = self.join(head.clone(), self.flow.clone());
            let mut is_stable = true;
            head.clone().for_each_difference(&around, |reference, _, widened| {
                is_stable = false;
                if passes >= PRECISE_PASSES && widened.is_some_and(|it| it != Type::UNKNOWN) {
                    self.lose_track(reference, Cause::Limit, self.file[id].range);
                }
                head.set(
                    reference,
                    widened.map(|ty| if passes < PRECISE_PASSES { ty } else { Type::UNKNOWN }),
                );
            });
            if is_stable || head.is_dead || passes == PASS_LIMIT {
                if !self.body.jumps.is_empty() {
                    self.body.loop_heads.insert(id, head);
                }
                self.flow = exits;
                return;
            }
            self.roll_back(checkpoint);
            self.flow = head;
        }
    }

    /// The value whose property or `typeof` the subject of a `switch` is.
    fn owner_of(&self, subject: ExprId) -> Option<ExprId> {
        match self.file[subject].kind {
            ExprKind::Member { object, .. } | ExprKind::Unary { operand: object, .. } => {
                Some(object)
            }
            _ => None,
        }
    }

    pub(crate) fn switch(&mut self, subject: ExprId, cases: &[Case]) {
        self.evaluate(subject, None, self.usage_of_tag());
        let mut entries = Vec::with_capacity(cases.len());
        for case in cases {
            entries.push(case.test.map(|test| {
                let branches = self.case_condition(subject, test);
                self.flow = branches.when_false;
                branches.when_true
            }));
        }
        let is_exhausted = self.has(Rules::DISCRIMINATED_UNIONS)
            && [Some(subject), self.owner_of(subject)]
                .into_iter()
                .flatten()
                .any(|it| self.narrowed(it) == Some(Type::NEVER));
        let mut unmatched = Some(std::mem::replace(&mut self.flow, Flow::dead()));
        let jump = self.with_jump(Target::Switch, |this| {
            for (case, entry) in cases.iter().zip(entries) {
                this.join_with(entry.or_else(|| unmatched.take()).unwrap_or_else(Flow::dead));
                this.statements(&case.body);
            }
        });
        self.join_with(jump.broken);
        if let Some(mut unmatched) = unmatched {
            // Code after a switch that every path leaves still sees that nothing is left to match.
            unmatched.is_dead |= is_exhausted;
            self.join_with(unmatched);
        }
    }

    /// What is known if control leaves anywhere since `entry`, when `start` assignments were made.
    fn interrupted(&self, entry: &Flow, start: usize) -> Flow {
        let mut flow = entry.clone();
        for &(reference, ty) in &self.body.assignments[start..] {
            flow.set(reference, self.join_entries(reference, flow.get(reference), Some(ty)));
            self.references.forget_properties(&mut flow, reference);
        }
        flow
    }

    pub(crate) fn try_statement(
        &mut self,
        block: StmtId,
        caught: Option<PatternId>,
        handler: Option<StmtId>,
        finalizer: Option<StmtId>,
    ) {
        let StmtKind::Block(body) = &self.file[block].kind else { return };
        // Some rules take a statement that throws as having had its effect.
        let is_simple =
            |it: &StmtId| matches!(self.file[*it].kind, StmtKind::Expr(_) | StmtKind::Var { .. });
        let certain = usize::from(
            self.has(Rules::THROWING_STATEMENTS_COMPLETE) && body.first().is_some_and(is_simple),
        );
        let was_dead = self.flow.is_dead;
        self.statements(&body[..certain]);
        let (mut entry, start) = (self.flow.clone(), self.body.assignments.len());
        entry.is_dead = was_dead;
        self.statements(&body[certain..]);
        if let Some(handler) = handler {
            let thrown = self.interrupted(&entry, start);
            let completed = std::mem::replace(&mut self.flow, thrown);
            self.flow.has_thrown = true;
            if let Some(pattern) = caught {
                let stated = self.lowering.declared_type(self.file.id, self.file[pattern].doc);
                let implied =
                    if self.has(Rules::CAUGHT_VALUES_ARE_TOP) { Type::ALL } else { Type::UNKNOWN };
                // Where any other type is an error, it is not taken either.
                let is_strict = self.has(Rules::CAUGHT_VALUES_TAKE_NO_TYPE);
                let stated = stated.map(|it| {
                    if is_strict && self.graph.expand(it) != Type::ALL { Type::UNKNOWN } else { it }
                });
                self.bind(pattern, stated.unwrap_or(implied), None);
            }
            self.statement(handler);
            self.join_with(completed);
        }
        let Some(finalizer) =
            finalizer.filter(|&it| matches!(self.file[it].kind, StmtKind::Block(_)))
        else {
            return;
        };
        let interrupted = self.interrupted(&entry, start);
        let mut completed = std::mem::replace(&mut self.flow, interrupted);
        let start = self.body.assignments.len();
        self.statement(finalizer);
        // Only the path that completed goes on, with what the finalizer assigned.
        for &(reference, _) in &self.body.assignments[start..] {
            completed.set(reference, self.flow.get(reference));
            self.references.forget_properties(&mut completed, reference);
        }
        completed.is_dead |= self.flow.is_dead;
        self.flow = completed;
    }
}
