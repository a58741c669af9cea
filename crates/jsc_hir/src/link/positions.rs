//! From the id of a file, which outlives an edit, to its place in one program.

use jsc_diagnostics::FileId;

/// The position of an id that no file of the program has. It is beyond the end of every table.
const VACANT: u32 = u32::MAX;

/// The position of each file: the inputs in order, then the built-ins.
#[derive(Debug)]
pub(crate) struct Positions {
    by_id: Vec<u32>,
    /// The ids of the built-ins follow the largest of an input.
    first_built_in: usize,
}

impl Positions {
    pub(super) fn new(inputs: impl Iterator<Item = FileId> + Clone, built_in_count: usize) -> Self {
        let inputs = inputs.map(FileId::index);
        let first_built_in = inputs.clone().max().map_or(0, |last| last + 1);
        let mut by_id = vec![VACANT; first_built_in + built_in_count];
        for (id, position) in inputs.chain(first_built_in..by_id.len()).zip(0..) {
            by_id[id] = position;
        }
        Self { by_id, first_built_in }
    }

    #[inline]
    pub(crate) fn of(&self, id: FileId) -> usize {
        self.by_id[id.index()] as usize
    }

    #[inline]
    pub(crate) fn is_built_in(&self, id: FileId) -> bool {
        id.index() >= self.first_built_in
    }

    /// The id of the built-in at `index` in their list.
    pub(crate) fn built_in(&self, index: usize) -> FileId {
        FileId::new(self.first_built_in + index)
    }

    pub(crate) fn id_count(&self) -> usize {
        self.by_id.len()
    }
}
