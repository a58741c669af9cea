//! Inference over all the code of a study, which several answers share.

use jsc_diagnostics::FileId;
use jsc_hir::{File, FileRole};
use jsc_infer::{FileTypes, Origins};
use jsc_lower::{Database, Lowering};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::Study;

/// The types of all expressions, under the rules of one database.
pub(super) struct Analysis<'a> {
    pub(super) study: &'a Study,
    pub(super) database: &'a Database<'a>,
    types: FxHashMap<FileId, FileTypes>,
}

impl Study {
    /// The inputs that have expressions. Externs count as having none.
    pub(super) fn code(&self) -> impl Iterator<Item = &File> {
        self.files().filter(|file| file.source.role == FileRole::Code)
    }

    /// Infers each file by its own rules.
    pub(super) fn analyse<R>(&self, work: impl FnOnce(&Analysis<'_>) -> R) -> R {
        let database = self.database();
        work(&Analysis::new(self, &database))
    }
}

impl<'a> Analysis<'a> {
    pub(super) fn new(study: &'a Study, database: &'a Database<'a>) -> Self {
        let files: Vec<FileId> = study.code().map(|file| file.id).collect();
        let infer = |id| {
            let mut types = jsc_infer::relate_file(&database.session(), id);
            types.diagnostics = Vec::new();
            (id, types)
        };
        Self { study, database, types: files.into_par_iter().with_max_len(1).map(infer).collect() }
    }

    /// Nothing for a file that is not among [`Study::code`].
    pub(super) fn types(&self, file: FileId) -> Option<&FileTypes> {
        self.types.get(&file)
    }

    /// What `work` gives for each input, in order.
    pub(super) fn map_files<R: Send>(
        &self,
        work: impl Fn(&Lowering<'_>, &File) -> R + Sync,
    ) -> Vec<R> {
        let files: Vec<&File> = self.study.files().collect();
        let each = |file| work(&self.database.session(), file);
        files.into_par_iter().with_max_len(1).map(each).collect()
    }

    /// Where trails run in a circle, an origin depends on what was asked before. So each file's
    /// questions go to a finder of their own, and all answers agree.
    pub(super) fn with_origins<R>(
        &self,
        lowering: &Lowering<'_>,
        work: impl FnOnce(&Origins<'_, '_>) -> R,
    ) -> R {
        work(&Origins::new(lowering, &|file| self.types(file)).with_trails())
    }
}
