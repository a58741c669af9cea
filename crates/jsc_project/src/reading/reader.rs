//! Reading many inputs in parallel, without those that the workspace has read before.

use std::cmp::Reverse;
use std::sync::Arc;
use std::sync::atomic::Ordering;

use jsc_diagnostics::FileId;
use jsc_hir::File;
use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::{DeclarationFile, Entry, Reading};
use crate::detection::Survey;
use crate::store::Store;
use crate::{Input, Options, Progress};

/// Makes files of inputs, for one link.
pub(crate) struct Reader<'a> {
    pub(crate) options: &'a Options,
    pub(crate) store: &'a mut Store,
    progress: &'a Progress,
    /// What is known of the projects that the inputs lie in, if that is to be detected.
    pub(crate) survey: Option<Survey>,
    /// The files of the program at hand, with those that are yet to be read.
    taken: FxHashSet<FileId>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(options: &'a Options, store: &'a mut Store, progress: &'a Progress) -> Self {
        let survey = options.detects.then(Survey::default);
        Self { options, store, progress, survey, taken: FxHashSet::default() }
    }

    /// Starts a program with the files of `inputs`.
    pub(crate) fn start(&mut self, inputs: &[Input]) -> Vec<Arc<File>> {
        self.taken.clear();
        let inputs = inputs.iter().map(|input| (self.admit(input), input.clone())).collect();
        self.read(inputs)
    }

    /// Makes `input` part of the program, and gives the id under which it is to be read.
    pub(crate) fn admit(&mut self, input: &Input) -> FileId {
        self.store.claim_id(&input.path, &mut self.taken)
    }

    /// The files of all the `inputs` that were admitted since the last call.
    pub(crate) fn read(&mut self, inputs: Vec<(FileId, Input)>) -> Vec<Arc<File>> {
        let inputs: Vec<_> =
            inputs.into_iter().map(|(id, it)| (id, self.store.overlaid(it))).collect();
        let only_declares = |(_, input): &(FileId, Input)| DeclarationFile::suits(input);
        let order: Vec<bool> = inputs.iter().map(only_declares).collect();
        let (declarations, code): (Vec<_>, Vec<_>) = inputs.into_iter().partition(only_declares);
        let mut files =
            [self.read_code(code), self.read_declarations(&declarations)].map(Vec::into_iter);
        order.into_iter().filter_map(|it| files[usize::from(it)].next()).collect()
    }

    fn read_declarations(&mut self, inputs: &[(FileId, Input)]) -> Vec<Arc<File>> {
        let keys: Vec<_> = inputs.iter().map(|(_, input)| self.store.key(&input.path)).collect();
        let known: Vec<_> = keys.iter().map(|key| self.store.declarations.remove(key)).collect();
        let read = |(known, (id, input)): (Option<DeclarationFile>, &(FileId, Input))| {
            let known = known.filter(|it| it.holds_for(*id, input));
            known.unwrap_or_else(|| DeclarationFile::read(*id, input))
        };
        let read: Vec<_> = known.into_par_iter().zip(inputs).map(read).collect();
        let files = read.iter().map(|it| Arc::clone(&it.file)).collect();
        self.store.declarations.extend(keys.into_iter().zip(read));
        files
    }

    fn read_code(&mut self, inputs: Vec<(FileId, Input)>) -> Vec<Arc<File>> {
        let (Progress { total, parsed, checked }, count) = (self.progress, self.taken.len());
        for (counter, value) in [(total, count), (parsed, count - inputs.len()), (checked, 0)] {
            counter.store(value, Ordering::Relaxed);
        }
        if let Some(survey) = &mut self.survey {
            inputs.iter().for_each(|(_, input)| survey.locate(input));
        }
        let mut entries = self.entries(&inputs);
        let usual = Reading::by_default(self.options);
        let readings = match &mut self.survey {
            Some(survey) => {
                let evidence =
                    inputs.iter().zip(&entries).map(|((_, input), it)| (input, &it.evidence));
                survey.decide(&evidence.collect::<Vec<_>>(), usual)
            }
            None => inputs.iter().map(|(_, input)| usual.for_origin(input.origin)).collect(),
        };
        let files = (entries.par_iter_mut().zip(&inputs).zip(readings))
            .map(|((entry, (id, _)), reading)| entry.settle(*id, reading, self.options))
            .collect();
        for ((_, input), entry) in inputs.iter().zip(entries) {
            self.store.files.insert(self.store.key(&input.path), entry);
        }
        files
    }

    /// The entry of each of `inputs`: taken from the store, or else read.
    fn entries(&mut self, inputs: &[(FileId, Input)]) -> Vec<Entry> {
        let survey = self.survey.as_ref();
        let take = |(_, input): &(FileId, Input)| {
            let entry = self.store.files.remove(&self.store.key(&input.path));
            entry.filter(|entry| entry.holds_for(input, survey))
        };
        let mut entries: Vec<Option<Entry>> = inputs.iter().map(take).collect();
        let mut queue: Vec<_> =
            entries.iter_mut().zip(inputs).filter(|it| it.0.is_none()).collect();
        self.progress.parsed.fetch_add(inputs.len() - queue.len(), Ordering::Relaxed);
        // A tree takes many times the room of its text. With the largest first, the others reuse
        // that room, and no thread is left with a large file while the rest have finished.
        queue.par_sort_by_cached_key(|(_, (_, input))| Reverse(input.size()));
        queue.into_iter().par_bridge().for_each(|(entry, (id, input))| {
            *entry = Some(Entry::read(*id, input, survey, self.options));
            self.progress.parsed.fetch_add(1, Ordering::Relaxed);
        });
        entries.into_iter().flatten().collect()
    }
}
