//! The members of one symbol, in the order of their first mention.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::{Slot, SymbolId};

/// Up to this many members are searched one by one. Most symbols have no more.
const FEW: usize = 12;

#[derive(Clone, Debug, Default)]
pub(crate) struct Members {
    entries: SmallVec<[(Slot, SymbolId); 2]>,
    index: Option<FxHashMap<Slot, SymbolId>>,
}

impl Members {
    #[inline]
    pub(crate) fn get(&self, slot: Slot) -> Option<SymbolId> {
        match &self.index {
            Some(index) => index.get(&slot).copied(),
            None => self.entries.iter().find(|entry| entry.0 == slot).map(|entry| entry.1),
        }
    }

    /// The member in `slot`, which becomes `member` if it is free.
    pub(crate) fn get_or_insert(&mut self, slot: Slot, member: SymbolId) -> SymbolId {
        if let Some(present) = self.get(slot) {
            return present;
        }
        self.entries.push((slot, member));
        match &mut self.index {
            Some(index) => _ = index.insert(slot, member),
            None if self.entries.len() > FEW => self.index = Some(self.iter().collect()),
            None => {}
        }
        member
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (Slot, SymbolId)> {
        self.entries.iter().copied()
    }
}
