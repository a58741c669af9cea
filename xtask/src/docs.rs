//! `cargo xtask docs`: the reference of checks, from the passes' own documentation.

use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

/// Runs the command rather than linking to it, so that the tasks which generate its code can be
/// built while it cannot.
pub(crate) fn run() -> Result<()> {
    let root = crate::project_root();
    let output = Command::new(env!("CARGO"))
        .args(["run", "--quiet", "--package", "jsc-lite", "--", "checks", "--markdown"])
        .current_dir(&root)
        .stderr(Stdio::inherit())
        .output()
        .context("cannot run cargo")?;
    ensure!(output.status.success(), "jsc-lite did not build or run");
    std::fs::write(root.join("docs/checks.md"), output.stdout)
        .context("cannot write docs/checks.md")
}
