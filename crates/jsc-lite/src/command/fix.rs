//! `--fix`: applying mechanical repairs in memory until none is left, then writing each file once.

mod diff;

use std::collections::BTreeMap;
use std::path::PathBuf;

use jsc_diagnostics::Fix;
use jsc_hir::File;
use jsc_lint::Finding;
use jsc_project::encoding::{decode, splice};
use jsc_project::{Content, cause, parse_as, read_file};
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::atomic_write;
use super::output::text::counted;
use crate::edits::compatible_edits;
use crate::{Checker, Error, Input, Report};

/// One repair can uncover or overlap another. Past this many rounds, two are undoing each other.
const MOST_ROUNDS: usize = 32;

pub(super) struct Fixed {
    /// The findings in the files as they now are on disk.
    pub(super) report: Report,
    pub(super) notes: Vec<String>,
    /// Whether every repaired file could be written.
    pub(super) is_complete: bool,
}

/// A file with repairs that are not yet written.
#[derive(Clone)]
struct Draft {
    path: PathBuf,
    original: Vec<u8>,
    bytes: Vec<u8>,
    repair_count: usize,
}

/// `report` is what `check` gives for `inputs`.
pub(super) fn run(
    checker: &Checker,
    inputs: &[Input],
    report: Report,
    check: impl Fn(&[Input]) -> Result<Report, Error>,
    is_dry_run: bool,
) -> Result<Fixed, Error> {
    let mut fixer = Fixer {
        checker,
        options: checker.options.for_project(false),
        inputs,
        positions: inputs
            .iter()
            .enumerate()
            .map(|(position, it)| (&*it.0.path, position))
            .collect(),
        drafts: BTreeMap::new(),
        refusals: BTreeMap::new(),
    };
    let mut latest = None;
    for round in 1.. {
        let changed = fixer.repair_all(latest.as_ref().unwrap_or(&report));
        if changed.is_empty() {
            break;
        }
        if round == MOST_ROUNDS {
            for position in changed {
                fixer.drafts.remove(&position);
                fixer.refusals.insert(position, "its repairs do not settle".to_owned());
            }
        }
        latest = Some(check(&fixer.drafted_inputs())?);
    }

    let mut is_complete = true;
    let mut notes = Vec::new();
    let report = if is_dry_run {
        notes = diff::print(fixer.drafts.values(), fixer.options.charset)?;
        report
    } else {
        is_complete = fixer.write_all();
        if is_complete { latest.unwrap_or(report) } else { check(inputs)? }
    };
    notes.extend(fixer.notes(is_dry_run));
    Ok(Fixed { report, notes, is_complete })
}

struct Fixer<'a> {
    checker: &'a Checker,
    options: jsc_project::Options,
    inputs: &'a [Input],
    positions: FxHashMap<&'a str, usize>,
    /// By position among the inputs.
    drafts: BTreeMap<usize, Draft>,
    /// Why an input gets no further repairs.
    refusals: BTreeMap<usize, String>,
}

impl Fixer<'_> {
    /// Makes one round of repairs, and gives the positions of the inputs that changed.
    fn repair_all(&mut self, report: &Report) -> Vec<usize> {
        let by_file =
            report.findings.chunk_by(|a, b| a.diagnostic.span.file == b.diagnostic.span.file);
        let repair = |findings: &[Finding]| {
            let file = report.program.file(findings[0].diagnostic.span.file);
            let position = *self.positions.get(&*file.source.path)?;
            let fixes: Vec<&Fix> =
                findings.iter().filter_map(|it| it.diagnostic.fix.as_ref()).collect();
            let is_due = !fixes.is_empty() && !self.refusals.contains_key(&position);
            is_due.then(|| (position, self.repair(position, file, &fixes)))
        };
        let results: Vec<_> =
            by_file.collect::<Vec<_>>().into_par_iter().filter_map(repair).collect();

        let mut changed = Vec::new();
        for (position, result) in results {
            match result {
                Ok(draft) => {
                    self.drafts.insert(position, draft);
                    changed.push(position);
                }
                Err(reason) => _ = self.refusals.insert(position, reason),
            }
        }
        changed
    }

    fn repair(&self, position: usize, file: &File, fixes: &[&Fix]) -> Result<Draft, String> {
        let charset = self.options.charset;
        if self.has_syntax_errors(file) {
            return Err("it has syntax errors".to_owned());
        }
        let mut draft = match (self.drafts.get(&position), &self.inputs[position].0.content) {
            (Some(draft), _) => draft.clone(),
            (None, Content::OnDisk(path)) if path.is_file() => {
                let original = read_file(path)?;
                if decode(original.clone(), charset)?.text != file.whole_text() {
                    return Err(CHANGED.to_owned());
                }
                Draft { path: path.clone(), bytes: original.clone(), original, repair_count: 0 }
            }
            (None, _) => return Err("it is not a file on disk".to_owned()),
        };
        let (edits, repair_count) = compatible_edits(fixes);
        let (bytes, text) = splice(&draft.bytes, file.whole_text(), &edits, charset)
            .ok_or("its encoding cannot hold the repair")?;
        if self.has_syntax_errors(&parse_as(file, text, &self.options)) {
            return Err("the result would not parse".to_owned());
        }
        draft.bytes = bytes;
        draft.repair_count += repair_count;
        Ok(draft)
    }

    fn has_syntax_errors(&self, file: &File) -> bool {
        let mut owners = file
            .diagnostics
            .iter()
            .filter_map(|it| self.checker.registry().owner(it.code.as_str()));
        owners.any(|(_, rule)| rule.is_mandatory())
    }

    fn drafted_inputs(&self) -> Vec<Input> {
        let mut inputs = self.inputs.to_vec();
        for (&position, draft) in &self.drafts {
            inputs[position].0.content = Content::Bytes(draft.bytes.as_slice().into());
        }
        inputs
    }

    /// Whether all drafts were written. Those that were not become refusals.
    fn write_all(&mut self) -> bool {
        let write = |draft: &Draft| {
            let current = read_file(&draft.path)?;
            // Two links to one file give the same draft twice.
            if current == draft.bytes {
                return Ok(());
            }
            if current != draft.original {
                return Err(CHANGED.to_owned());
            }
            atomic_write::write(&draft.path, &draft.bytes).map_err(|error| cause(&error))
        };
        // The names of one file take turns, so that none sees another's write half done.
        let mut by_file: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (&position, draft) in &self.drafts {
            by_file.entry(atomic_write::identity(&draft.path)).or_default().push((position, draft));
        }
        let failures: Vec<_> = by_file
            .into_par_iter()
            .flat_map_iter(|(_, names)| {
                names.into_iter().filter_map(|(at, it)| Some((at, write(it).err()?)))
            })
            .collect();
        let is_complete = failures.is_empty();
        for (position, reason) in failures {
            self.drafts.remove(&position);
            self.refusals.insert(position, reason);
        }
        is_complete
    }

    fn notes(&self, is_dry_run: bool) -> Vec<String> {
        let refusals = self.refusals.iter().map(|(&position, reason)| {
            format!("cannot fix {}: {reason}", self.inputs[position].0.path)
        });
        let verb = if is_dry_run { "would fix" } else { "fixed" };
        let findings =
            counted(self.drafts.values().map(|draft| draft.repair_count).sum(), "finding");
        refusals
            .chain([format!("{verb} {findings} in {}", counted(self.drafts.len(), "file"))])
            .collect()
    }
}

const CHANGED: &str = "it changed while it was being checked";
