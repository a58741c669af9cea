//! Development tasks: `cargo xtask --help`.

mod codegen;

use std::path::{Path, PathBuf};

use clap::Parser;

/// Development tasks for jsc-lite.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Regenerate the syntax kinds and the typed AST from crates/jsc_syntax/js.ungram.
    Codegen,
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Codegen => codegen::run(),
    }
}

/// The top of the checkout.
fn project_root() -> PathBuf {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.parent().unwrap_or(xtask).to_owned()
}
