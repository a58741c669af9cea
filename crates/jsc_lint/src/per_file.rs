//! What the passes over a whole program learn from single files, kept until those are edited.

use std::any::{Any, TypeId};
use std::sync::{Arc, Mutex, PoisonError};

use jsc_diagnostics::FileId;
use jsc_hir::{File, Program};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

type Facts = FxHashMap<FileId, Arc<dyn Any + Send + Sync>>;

/// By the function that gathers them.
#[derive(Debug, Default)]
pub(crate) struct PerFile(Mutex<FxHashMap<TypeId, Facts>>);

impl PerFile {
    pub(crate) fn gather<T, F>(&self, program: &Program, gather: F) -> Vec<Arc<T>>
    where
        T: Send + Sync + 'static,
        F: Fn(&File) -> T + Sync + 'static,
    {
        const { assert!(size_of::<F>() == 0, "what is gathered may depend on the file alone") };
        let tables = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let mut facts = tables().remove(&TypeId::of::<F>()).unwrap_or_default();
        let lacking: Vec<&File> =
            program.files().filter(|it| !facts.contains_key(&it.id)).collect();
        facts.par_extend(lacking.into_par_iter().map(|it| (it.id, Arc::new(gather(it)) as _)));
        let of =
            |file: &File| facts[&file.id].clone().downcast().expect("a function has one result");
        let all = program.files().map(of).collect();
        tables().insert(TypeId::of::<F>(), facts);
        all
    }

    pub(crate) fn forget(&mut self, file: FileId) {
        let tables = self.0.get_mut().unwrap_or_else(PoisonError::into_inner);
        tables.values_mut().for_each(|facts| _ = facts.remove(&file));
    }
}
