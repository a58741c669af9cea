//! Where the answers to queries are kept for all threads.

use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Mutex, OnceLock};

use dashmap::DashMap;
use jsc_hir::Program;
use jsc_types::{PropertyFlags, Type};
use rustc_hash::FxBuildHasher;

use crate::query::Query;

/// An answer: a type with its flags, or the position of a class in the database's list.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Answer(u64);

impl Answer {
    const KNOWN: u64 = 1 << 63;
    const CYCLIC: u64 = 1 << 62;

    pub(crate) fn of_type(ty: Type, flags: PropertyFlags) -> Self {
        Self(Self::KNOWN | u64::from(flags.bits()) << 32 | u64::from(ty.to_bits()))
    }

    pub(crate) fn of_class(position: usize) -> Self {
        Self(Self::KNOWN | position as u64)
    }

    pub(crate) fn as_type(self) -> (Type, PropertyFlags) {
        (Type::from_bits(self.0 as u32), PropertyFlags::from_bits_retain((self.0 >> 32) as u8))
    }

    pub(crate) fn as_class(self) -> usize {
        self.0 as u32 as usize
    }

    /// The same answer, marked as the fallback of a cycle.
    pub(crate) fn cyclic(self) -> Self {
        Self(self.0 | Self::CYCLIC)
    }

    pub(crate) fn is_cyclic(self) -> bool {
        self.0 & Self::CYCLIC != 0
    }
}

/// One cell for each symbol, or each function, of a file. It is made on first use.
type Column = OnceLock<Box<[AtomicU64]>>;

#[derive(Default)]
struct FileAnswers {
    values: [Column; 2],
    signatures: [Column; 2],
    classes: Column,
}

/// The frequent queries have a cell each, which is read without hashing or locking.
pub(crate) struct Answers {
    files: Box<[OnceLock<Box<FileAnswers>>]>,
    others: DashMap<Query, Answer, FxBuildHasher>,
    /// Held while the members of a cycle are stored, so that they appear all at once.
    pub(crate) publishing: Mutex<()>,
}

impl Answers {
    pub(crate) fn new(program: &Program) -> Self {
        let files = std::iter::repeat_with(OnceLock::new).take(program.file_count()).collect();
        Self { files, others: DashMap::default(), publishing: Mutex::default() }
    }

    #[inline]
    fn cell(&self, program: &Program, query: Query) -> Option<&AtomicU64> {
        let of = |file: jsc_diagnostics::FileId| self.files[file.index()].get_or_init(Box::default);
        let (column, file, index) = match query {
            Query::Value(id, view) => (&of(id.file()).values[view.index()], id.file(), id.index()),
            Query::Class(id) => (&of(id.file()).classes, id.file(), id.index()),
            Query::Signature(file, id, view) => {
                (&of(file).signatures[view.index()], file, id.into_raw().into_u32() as usize)
            }
            _ => return None,
        };
        let cells = column.get_or_init(|| {
            let count = match query {
                Query::Signature(..) => program.file(file).functions.len(),
                _ => program.symbol_count(file),
            };
            std::iter::repeat_with(AtomicU64::default).take(count).collect()
        });
        // The members of items have symbols beyond the end of the table.
        cells.get(index)
    }

    #[inline]
    pub(crate) fn get(&self, program: &Program, query: Query) -> Option<Answer> {
        match self.cell(program, query) {
            Some(cell) => Some(cell.load(Ordering::Acquire)).filter(|&bits| bits != 0).map(Answer),
            None => self.others.get(&query).map(|answer| *answer),
        }
    }

    /// Stores `answer` unless another thread was first, and returns what is stored.
    pub(crate) fn settle(&self, program: &Program, query: Query, answer: Answer) -> Answer {
        match self.cell(program, query) {
            Some(cell) => cell
                .compare_exchange(0, answer.0, Ordering::AcqRel, Ordering::Acquire)
                .map_or_else(Answer, |_| answer),
            None => *self.others.entry(query).or_insert(answer),
        }
    }
}
