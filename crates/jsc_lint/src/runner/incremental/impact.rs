//! Which files an edit can affect. Each test is tried in turn, and one in doubt fails:
//!
//! 1. None, if it is inside a function, and no type that is inferred from there has changed.
//! 2. Those that name the function, if it is no member of a class and their own types stay.
//! 3. Those that import the file at any distance, if none of them declares anything global.
//! 4. All.

use std::cell::LazyCell;
use std::hash::BuildHasher;
use std::sync::Arc;

use jsc_diagnostics::{FileId, TextRange};
use jsc_hir::{Confinement, Exposure, File, Program, Readers, Slot, SymbolId};
use jsc_lower::{Database, Lowering, is_plain_function};
use rayon::prelude::*;
use rustc_hash::{FxBuildHasher, FxHashSet};

/// How far an edit can be seen.
pub(super) enum Impact {
    /// Only in its file, though what follows the body has moved.
    Body(Shift),
    /// In these files, of which it is one.
    Files(FxHashSet<FileId>),
}

/// The place of a body before and after an edit.
#[derive(Clone, Copy)]
pub(super) struct Shift {
    old: TextRange,
    new: TextRange,
}

impl Shift {
    /// Where `range` now is, unless it starts or ends inside the body.
    pub(super) fn apply(self, range: TextRange) -> Option<TextRange> {
        let moved = |at| match at {
            _ if at < self.old.start() => Some(at),
            _ => (at > self.old.end()).then(|| at - self.old.end() + self.new.end()),
        };
        Some(TextRange::new(moved(range.start())?, moved(range.end())?))
    }
}

/// The digests of the types that a function shows. There are none if one cannot be compared.
#[derive(Clone, Debug)]
struct Interface {
    /// Those of the function, and of the values that hold it.
    own: Option<Vec<u64>>,
    /// Those of the symbols that its body declares.
    assigned: Option<Vec<u64>>,
}

/// The interface that an edit left.
#[derive(Debug)]
pub(super) struct After {
    file: FileId,
    body: TextRange,
    interface: Interface,
    searches: u64,
}

/// What must be noted of a program before an edit, to be compared afterwards.
pub(super) struct Before {
    file: FileId,
    hosted_globals: Vec<Slot>,
    searches: u64,
    function: Option<(Confinement, Interface)>,
    /// Only where the head of the function changes, since it takes a search of the whole program.
    neighbours: Option<Vec<u64>>,
    /// Only where no function confines the edit, since otherwise they are the same afterwards.
    dependants: Option<FxHashSet<FileId>>,
}

impl Before {
    /// While one function is typed into, the last edit has left all that is needed of `database`.
    pub(super) fn of<'p>(
        database: impl FnOnce() -> Database<'p>,
        program: &Program,
        new: &Arc<File>,
        last_edit: Option<After>,
    ) -> Self {
        let (file, database) = (new.id, LazyCell::new(database));
        let searches = last_edit
            .as_ref()
            .map_or_else(|| database.session().digest_of_searches(), |it| it.searches);
        let function = program.confine(new).map(|confinement| {
            let known = last_edit.filter(|it| (it.file, it.body) == (file, confinement.old.body));
            let interface = known.map(|it| it.interface);
            let interface = interface
                .unwrap_or_else(|| Interface::of(&database.session(), file, &confinement.old));
            (confinement, interface)
        });
        let changed_head = function.as_ref().map(|it| &it.0).filter(|it| !it.keeps_head);
        let readers = changed_head.and_then(|it| program.readers(file, it.old.function));
        Self {
            file,
            hosted_globals: program.hosted_globals(file),
            searches,
            neighbours: readers.and_then(|it| neighbours(&database, &it)),
            dependants: function.is_none().then(|| program.dependants(file)).flatten(),
            function,
        }
    }

    /// `database` is of `program` after the edit.
    pub(super) fn impact(self, database: &Database, program: &Program) -> (Impact, Option<After>) {
        let all = || program.files().map(|it| it.id).collect();
        let (file, searches, lowering) = (self.file, self.searches, database.session());
        if self.hosted_globals != program.hosted_globals(file)
            || searches != lowering.digest_of_searches()
        {
            return (Impact::Files(all()), None);
        }
        let Some((confinement, old)) = self.function else {
            let both = self.dependants.and_then(|old| Some(&old | &program.dependants(file)?));
            return (Impact::Files(both.unwrap_or_else(all)), None);
        };
        let new = Interface::of(&lowering, file, &confinement.new);
        let keeps_assigned = old.assigned.is_some() && old.assigned == new.assigned;
        let impact = if confinement.keeps_head
            && keeps_assigned
            && old.own.is_some()
            && old.own == new.own
        {
            Impact::Body(Shift { old: confinement.old.body, new: confinement.new.body })
        } else {
            let readers = self.neighbours.filter(|_| keeps_assigned).and_then(|old| {
                let readers = program.readers(file, confinement.new.function)?;
                (neighbours(database, &readers)? == old)
                    .then(|| readers.files.into_iter().collect())
            });
            Impact::Files(readers.or_else(|| program.dependants(file)).unwrap_or_else(all))
        };
        (impact, Some(After { file, body: confinement.new.body, interface: new, searches }))
    }
}

impl Interface {
    fn of(lowering: &Lowering, file: FileId, exposure: &Exposure) -> Self {
        let program = lowering.program;
        let key = |symbol: SymbolId| match exposure.ordinal(symbol) {
            _ if symbol.file() != file => Some(symbol.to_bits()),
            Some(ordinal) => Some(!u64::from(ordinal)),
            None => is_plain_function(program.symbol(symbol)).then_some(u64::MAX / 2),
        };
        // An edit can draw other files' declarations into a cycle that is already there.
        let function = |&id: &jsc_hir::FunctionId| {
            let digest = lowering.digest(file, lowering.function_type(file, id), &key);
            digest.filter(|_| !lowering.is_result_cyclic(file, id))
        };
        let value = |&id: &SymbolId| {
            let digest = value_digest(lowering, file, program.linked(id), &key);
            digest.filter(|_| !lowering.is_value_cyclic(program.linked(id), lowering.rules(file)))
        };
        // What a type is made of is not in the type of its name.
        let assigned = |id: &SymbolId| {
            lowering.definition(program.linked(*id)).is_none().then(|| value(id)).flatten()
        };
        let own = exposure.functions.iter().map(function).chain(exposure.holders.iter().map(value));
        Self { own: own.collect(), assigned: exposure.assigned.iter().map(assigned).collect() }
    }
}

fn value_digest(
    lowering: &Lowering,
    reader: FileId,
    symbol: SymbolId,
    key: &dyn Fn(SymbolId) -> Option<u64>,
) -> Option<u64> {
    let rules = lowering.rules(reader);
    let value = lowering.value(symbol, rules);
    let digest = lowering.digest(reader, value.ty, key)?;
    Some(FxBuildHasher.hash_one((digest, value.flags)))
}

/// The digests of the types next to `readers`. `None` if a type may lead to the function.
fn neighbours(database: &Database, readers: &Readers) -> Option<Vec<u64>> {
    let lowering = database.session();
    if readers.ways.iter().any(|&it| lowering.definition(it).is_some()) {
        return None;
    }
    let digest = |lowering: &mut Lowering, &symbol: &SymbolId| {
        let key = |it| (!readers.ways.contains(&it)).then(|| lowering.key_by_name(it)).flatten();
        value_digest(lowering, symbol.file(), symbol, &key)
    };
    readers.neighbours.par_iter().map_init(|| database.session(), digest).collect()
}
