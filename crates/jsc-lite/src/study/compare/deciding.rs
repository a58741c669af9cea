//! Finding the rules that decide a disagreement, by experiment.
//!
//! The rules in which the rejecting side differs from the accepting one are flipped in the order of
//! the table, and bisection finds the one at which the verdict turns. If that is not enough on its
//! own, it stays flipped and the search goes on among those before it. Each trial serves all the
//! cases that are at the same point of the search, and infers only their files.

use indexmap::IndexMap;
use jsc_diagnostics::FileId;
use jsc_types::Rules;
use rayon::prelude::*;

use super::{Case, Side, differences, flipped};
use crate::study::Study;

/// `cases`, in their order, by the rules that `strict` would need of `lenient` to accept them.
pub(super) fn group(
    strict: &Side<'_>,
    lenient: &Side<'_>,
    cases: Vec<Case>,
) -> IndexMap<Rules, Vec<Case>> {
    let study = strict.analysis.study;
    let files = study.code().map(|file| file.id).collect();
    let mut search = Search { study, files, rules: strict.rules, groups: IndexMap::new() };
    let candidates = differences(strict.rules, lenient.rules);
    // What all the rules together cannot turn is left to the built-ins.
    let (cases, left) = search.try_with(strict.rules ^ lenient.rules, cases);
    search.settle(Rules::empty(), left);
    search.bisect(Rules::empty(), &candidates, 0, cases);
    search.groups
}

struct Search<'a> {
    study: &'a Study,
    files: Vec<FileId>,
    /// Those that reject.
    rules: Rules,
    groups: IndexMap<Rules, Vec<Case>>,
}

impl Search<'_> {
    /// With `needed` flipped, `cases` are accepted if all `candidates` are flipped too, and rejected
    /// if only the first `too_few` are.
    fn bisect(&mut self, needed: Rules, candidates: &[Rules], too_few: usize, cases: Vec<Case>) {
        let Some((&last, before)) = candidates.split_last().filter(|_| !cases.is_empty()) else {
            return self.settle(needed, cases);
        };
        if before.len() == too_few {
            let (accepted, rejected) = self.try_with(needed | last, cases);
            self.settle(needed | last, accepted);
            return self.bisect(needed | last, before, 0, rejected);
        }
        let half = &candidates[..too_few.midpoint(candidates.len())];
        let (accepted, rejected) = self.try_with(flipped(needed, half), cases);
        self.bisect(needed, half, too_few, accepted);
        self.bisect(needed, candidates, half.len(), rejected);
    }

    fn settle(&mut self, needed: Rules, cases: Vec<Case>) {
        if !cases.is_empty() {
            self.groups.entry(needed).or_default().extend(cases);
        }
    }

    /// Those of `cases` that are accepted with `flips`, and the others.
    fn try_with(&self, flips: Rules, cases: Vec<Case>) -> (Vec<Case>, Vec<Case>) {
        let database = self.study.database_under(self.rules ^ flips);
        let judge = |cases: &[Case]| -> Vec<(Case, bool)> {
            let types = jsc_infer::relate_file(&database.session(), self.files[cases[0].0]);
            cases.iter().map(|&case| (case, case.1.is_rejected(&types))).collect()
        };
        let judged: Vec<_> = cases.par_chunk_by(|a, b| a.0 == b.0).flat_map_iter(judge).collect();
        let those = |rejected| judged.iter().filter(|it| it.1 == rejected).map(|it| it.0).collect();
        (those(false), those(true))
    }
}
