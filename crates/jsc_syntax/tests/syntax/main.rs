//! Tests of the parser through its public interface.

mod accessors;
mod limits;
mod options;
mod properties;
mod snapshots;
mod validity;

use std::path::{Path, PathBuf};

use jsc_syntax::{Parse, ParseOptions};

fn parse(text: &str) -> Parse {
    jsc_syntax::parse(text, ParseOptions::default())
}

fn fixtures() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test_data/syntax")
}

/// The name and text of each fixture in `folder`.
fn read_fixtures(folder: &str) -> Vec<(String, String)> {
    let entries = std::fs::read_dir(fixtures().join(folder)).unwrap();
    let mut paths: Vec<_> = entries.map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|it| it == "js"));
    paths.sort();
    assert!(!paths.is_empty());
    let name = |path: &Path| path.file_stem().unwrap().to_string_lossy().into_owned();
    paths.iter().map(|path| (name(path), std::fs::read_to_string(path).unwrap())).collect()
}
