//! Collects what is wrong with the syntax of a file and of its annotations.

use jsc_diagnostics::{Code, Diagnostic};
use rustc_hash::FxHashMap;

/// A file with more faults of one kind than this is hardly JavaScript, and may have millions.
const MAX_FAULTS_OF_ONE_CODE: usize = 10_000;

#[derive(Default)]
pub(super) struct Faults {
    kept: Vec<Diagnostic>,
    counts: FxHashMap<Code, usize>,
}

impl Faults {
    pub(super) fn push(&mut self, code: Code, describe: impl FnOnce() -> Diagnostic) {
        let count = self.counts.entry(code).or_default();
        *count += 1;
        if *count < MAX_FAULTS_OF_ONE_CODE {
            self.kept.push(describe());
        } else if *count == MAX_FAULTS_OF_ONE_CODE {
            self.kept.push(describe().with_help(format!(
                "this file has {count} faults of this kind by now, and later ones are not shown"
            )));
        }
    }

    pub(super) fn in_source_order(mut self) -> Vec<Diagnostic> {
        self.kept.sort_by_key(|fault| fault.span);
        self.kept
    }
}
