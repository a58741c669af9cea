//! The language server through its protocol, and `--watch`. Fixtures are in test_data/editor/.
#![cfg(test)]

mod client;
mod findings;
mod navigation;
mod protocol;
mod watch;

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

/// Only a test that has failed waits this long.
const PATIENCE: Duration = Duration::from_secs(120);

const BAD_KEY: &str = "class K {}\n/** @type {!Object<!K, number>} */ const map = {};\n";

fn fixtures() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test_data/editor")
}

/// A scratch project, whose path has a space and a letter beyond ASCII.
struct Folder(tempfile::TempDir);

impl Folder {
    fn new(files: &[(&str, &str)]) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        fs::create_dir(folder.path("")).unwrap();
        files.iter().for_each(|(name, text)| folder.write(name, text));
        folder
    }

    fn copy_of(fixture: &str) -> Self {
        let folder = Self::new(&[]);
        for entry in fs::read_dir(fixtures().join(fixture)).unwrap().map(Result::unwrap) {
            fs::copy(entry.path(), folder.path("").join(entry.file_name())).unwrap();
        }
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join("my café").join(name)
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    /// As Vim and many others save.
    fn save_by_rename(&self, name: &str, text: &str) {
        self.write("swap.tmp", text);
        fs::rename(self.path("swap.tmp"), self.path(name)).unwrap();
    }
}
