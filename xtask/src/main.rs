//! Development tasks: `cargo xtask --help`.

mod codegen;
mod webidl;

use std::path::{Path, PathBuf};

use clap::Parser;

/// Development tasks for jsc-lite.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Regenerate the syntax kinds and the typed AST from crates/jsc_syntax/js.ungram.
    Codegen,
    /// Regenerate the browser declarations from Web IDL. Needs Node.js and npm.
    Webidl,
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Codegen => codegen::run(),
        Task::Webidl => webidl::run(),
    }
}

/// The top of the checkout.
fn project_root() -> PathBuf {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.parent().unwrap_or(xtask).to_owned()
}
