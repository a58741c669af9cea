//! Checking the same program again and again as it is edited.

use std::path::Path;

use crate::{Checker, Error, Input, Report};

/// Inputs that can be replaced, added and removed without reading, parsing or checking again
/// what that cannot affect.
///
/// After any edits, it reports what [`Checker::check`] would for the same inputs.
///
/// ```
/// use jsc_lite::{Checker, Input, Options, Workspace};
///
/// let checker = Checker::new(Options::default());
/// let mut workspace = Workspace::new(checker, &[Input::text("main.js", "import './a.js';")])?;
/// assert_eq!(workspace.check()?.findings().len(), 1);
///
/// workspace.insert(Input::text("a.js", "export const a = 1;"));
/// assert!(workspace.check()?.findings().is_empty());
/// # Ok::<(), jsc_lite::Error>(())
/// ```
#[derive(Debug)]
pub struct Workspace {
    pub(crate) checker: Checker,
    pub(crate) files: jsc_project::Session,
}

impl Workspace {
    /// Starts with `inputs`, which are read at the first check. It is an error if the options of
    /// `checker` name a check that it does not have.
    pub fn new(checker: Checker, inputs: &[Input]) -> Result<Self, Error> {
        let options = checker.options.for_project(checker.levels()?.uses_inference());
        let inputs = inputs.iter().map(|input| input.0.clone()).collect();
        Ok(Self { checker, files: jsc_project::Session::new(options, inputs, true) })
    }

    /// Puts `input` in the place of the one that has its path, or else after all others.
    pub fn insert(&mut self, input: Input) {
        self.files.insert(input.0);
    }

    /// Removes the input at `path`, and says whether there was one.
    pub fn remove(&mut self, path: impl AsRef<Path>) -> bool {
        self.files.remove(path.as_ref())
    }

    /// Says that the file at `path` has changed on disk, be it an input or only imported. Until
    /// then, checks go by what was first read from it.
    pub fn reload(&mut self, path: impl AsRef<Path>) {
        self.files.reload(path.as_ref());
    }

    /// Checks the program as it now is. Later edits leave the report as it was, so while it is
    /// held they have all files linked and checked again: drop it first.
    pub fn check(&mut self) -> Result<Report, Error> {
        let levels = self.checker.levels()?;
        Ok(crate::checker::report(
            self.files.verdict(&levels)?,
            &levels,
            self.checker.options.types,
        ))
    }

    /// How many times it has checked a file. The difference over an edit is what that edit cost.
    pub fn files_checked(&self) -> usize {
        self.files.checks()
    }
}
