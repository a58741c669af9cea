//! The tools for studying types. Fixtures and snapshots are in test_data/study/.
#![cfg(test)]

mod agreement;
mod commands;
mod comparison;
mod es4;
mod outputs;

use std::path::{Path, PathBuf};

use jsc_lite::study::RuleSet;
use jsc_lite::{Dialect, Input, Options};

fn fixtures() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test_data/study")
}

/// The rules of `dialect`, with the classes of pets.js.
fn rule_set(dialect: Dialect) -> RuleSet {
    let pets = Input::file(fixtures().join("pets.js"));
    RuleSet::load(dialect, &Options::default(), &[pets]).unwrap()
}
