//! Remembered answers, with one answer for all members of a cycle.
//!
//! A query that is asked while it is being worked out answers with its fallback. Every query on
//! that cycle then keeps the fallback for good. So each computation sees the same value for each
//! thing that it asks, whichever member a thread entered by, and results do not depend on timing.
//! Cycles are found as in Tarjan's algorithm for strongly connected components.

use std::sync::PoisonError;

use jsc_diagnostics::{FileId, Name, with_stack};
use jsc_hir::{FunctionId, ScopeId, SymbolId};
use jsc_types::{DeclId, PropertyFlags, Rules, Type};
use rustc_hash::FxHashMap;

use crate::Lowering;
use crate::answers::Answer;

/// Which of its two types a built-in shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct View {
    is_typescript: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Query {
    Value(SymbolId, View),
    Constructor(SymbolId, View),
    Signature(FileId, FunctionId, View),
    Class(SymbolId),
    MixedIn(SymbolId),
    /// The value of a computed key that is written in this scope.
    Key(FileId, ScopeId, Name),
    Alias(SymbolId),
    Element(SymbolId),
    Bound(DeclId),
    Default(DeclId),
    Result(FileId, FunctionId),
}

impl View {
    pub(crate) fn index(self) -> usize {
        usize::from(self.is_typescript)
    }
}

/// The queries that one thread has begun and not yet stored.
#[derive(Default)]
pub(crate) struct Stack {
    open: Vec<(Query, Option<Answer>)>,
    positions: FxHashMap<Query, usize>,
    /// For each running query, the lowest open position that it has come back to.
    reached: Vec<usize>,
    /// The lowest position that any running query has come back to.
    lowest: Option<usize>,
}

impl Stack {
    pub(crate) fn is_settled(&self) -> bool {
        self.lowest.is_none()
    }

    fn reach(&mut self, position: usize) {
        if let Some(reached) = self.reached.last_mut() {
            *reached = position.min(*reached);
        }
        self.lowest = Some(self.lowest.map_or(position, |lowest| lowest.min(position)));
    }
}

impl Lowering<'_> {
    pub(crate) fn view(&self, reader: Rules) -> View {
        View { is_typescript: reader.has(Rules::PRECISE_BUILT_INS) }
    }

    /// A query for a type, which is unknown on a cycle.
    pub(crate) fn type_query(&self, query: Query, compute: impl FnOnce() -> Type) -> Type {
        self.flagged_query(query, || (compute(), PropertyFlags::empty())).0
    }

    pub(crate) fn flagged_query(
        &self,
        query: Query,
        compute: impl FnOnce() -> (Type, PropertyFlags),
    ) -> (Type, PropertyFlags) {
        let compute = || {
            let (ty, flags) = compute();
            Answer::of_type(ty, flags)
        };
        self.query(query, compute, || Answer::of_type(Type::UNKNOWN, PropertyFlags::INFERRED))
            .as_type()
    }

    #[inline]
    pub(crate) fn query(
        &self,
        query: Query,
        compute: impl FnOnce() -> Answer,
        fallback: impl FnOnce() -> Answer,
    ) -> Answer {
        let answers = &self.database.answers;
        let Some(answer) = answers.get(self.program, query) else {
            return self.work_out(query, compute, fallback);
        };
        if answer.is_cyclic() {
            // Wait for the rest of the cycle, lest one of its members be worked out as if alone.
            drop(answers.publishing.lock());
        }
        answer
    }

    #[inline(never)]
    fn work_out(
        &self,
        query: Query,
        compute: impl FnOnce() -> Answer,
        fallback: impl FnOnce() -> Answer,
    ) -> Answer {
        let answers = &self.database.answers;
        let open = self.stack.borrow().positions.get(&query).copied();
        if let Some(position) = open {
            self.stack.borrow_mut().reach(position);
            let known = self.stack.borrow().open[position].1;
            let answer = known.unwrap_or_else(fallback);
            self.stack.borrow_mut().open[position].1 = Some(answer);
            return answer;
        }
        let position = self.begin(query);
        let computed = with_stack(|| self.memo().isolated(compute));
        let reached = self.stack.borrow_mut().reached.pop().unwrap_or(usize::MAX);
        if reached > position {
            self.close(position);
            return answers.settle(self.program, query, computed);
        }
        let known = self.stack.borrow().open[position].1;
        let answer = known.unwrap_or_else(fallback);
        self.stack.borrow_mut().open[position].1 = Some(answer);
        if reached < position {
            self.stack.borrow_mut().reach(reached);
        } else {
            let _all_at_once = answers.publishing.lock().unwrap_or_else(PoisonError::into_inner);
            for (member, answer) in self.stack.borrow().open[position..].iter() {
                answers.settle(
                    self.program,
                    *member,
                    answer.expect("each member has finished").cyclic(),
                );
            }
            self.close(position);
        }
        answer
    }

    fn begin(&self, query: Query) -> usize {
        let mut stack = self.stack.borrow_mut();
        let position = stack.open.len();
        stack.open.push((query, None));
        stack.positions.insert(query, position);
        stack.reached.push(usize::MAX);
        position
    }

    /// Forgets the open queries from `position` on.
    fn close(&self, position: usize) {
        let Stack { open, positions, lowest, .. } = &mut *self.stack.borrow_mut();
        for (query, _) in open.drain(position..) {
            positions.remove(&query);
        }
        *lowest = lowest.filter(|&lowest| lowest < position);
    }
}
