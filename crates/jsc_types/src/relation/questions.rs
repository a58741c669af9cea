//! The questions that one thread is answering, one inside the other.
//!
//! Comparing generic signatures infers type arguments, which compares types again. A question that
//! comes back while it is open is assumed to hold, as a pair is within one question.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::{Measure, Pair};
use crate::DeclId;

/// How many questions may be open before the next is taken to hold.
const NESTING_LIMIT: usize = 12;

#[derive(Default)]
pub(crate) struct State {
    open: Vec<Pair>,
    /// The classes whose variances are being measured.
    measuring: Vec<DeclId>,
    /// Whether an answer since the outermost question began rests on an assumption.
    is_assuming: bool,
    /// Answers that hold only until the outermost question has its own.
    verdicts: FxHashMap<Pair, bool>,
    measures: FxHashMap<DeclId, Box<[Measure]>>,
}

#[derive(Default)]
pub(crate) struct Questions(pub(crate) RefCell<State>);

impl Questions {
    pub(super) fn is_settled(&self) -> bool {
        !self.0.borrow().is_assuming
    }

    pub(super) fn is_measuring(&self) -> bool {
        !self.0.borrow().measuring.is_empty()
    }

    pub(super) fn ask(&self, pair: Pair, decide: impl FnOnce() -> bool) -> bool {
        {
            let mut state = self.0.borrow_mut();
            if state.open.len() >= NESTING_LIMIT || state.open.contains(&pair) {
                state.is_assuming = true;
                return true;
            }
            if state.is_assuming
                && let Some(&known) = state.verdicts.get(&pair)
            {
                return known;
            }
            state.open.push(pair);
        }
        let holds = decide();
        let mut state = self.0.borrow_mut();
        state.open.pop();
        if state.is_assuming {
            state.verdicts.insert(pair, holds);
        }
        state.finish();
        holds
    }

    /// The measures of `class`, or `None` while they are being taken. Also says whether they rest
    /// on no assumption.
    pub(super) fn measure(
        &self,
        class: DeclId,
        take: impl FnOnce() -> Box<[Measure]>,
    ) -> Option<(Box<[Measure]>, bool)> {
        {
            let mut state = self.0.borrow_mut();
            if state.measuring.contains(&class) {
                // A class that only meets itself comes out the same whoever asks.
                state.is_assuming |= state.measuring.last() != Some(&class);
                return None;
            }
            if let Some(known) = state.measures.get(&class) {
                return Some((known.clone(), false));
            }
            state.measuring.push(class);
        }
        let measures = take();
        let mut state = self.0.borrow_mut();
        state.measuring.pop();
        let is_sure = !state.is_assuming;
        if !is_sure {
            state.measures.insert(class, measures.clone());
        }
        state.finish();
        Some((measures, is_sure))
    }
}

impl State {
    fn finish(&mut self) {
        if self.is_assuming && self.open.is_empty() && self.measuring.is_empty() {
            *self = Self::default();
        }
    }
}
