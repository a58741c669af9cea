//! Development tasks: `cargo xtask --help`.

mod bench;
mod binary;
mod codegen;
mod dist;
mod docs;
mod neovim;
mod new_pass;
mod study;
mod vscode;
mod webidl;

use std::path::{Path, PathBuf};

use clap::Parser;

/// Development tasks for jsc-lite.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Measure time and memory beside Closure Compiler and TypeScript. Needs npm and tar.
    Bench(bench::Options),
    /// Regenerate the syntax kinds and the typed AST from crates/jsc_syntax/js.ungram.
    Codegen,
    /// Build an npm tarball and a VS Code extension with the native binary, in target/dist. Needs npm.
    Dist(binary::Binary),
    /// Regenerate docs/checks.md from the passes' own documentation.
    Docs,
    /// Measure what ten times as long a program costs, for each way of being long.
    Growth,
    /// Drive the language server from Neovim, without a screen. Needs nvim.
    Neovim(binary::Binary),
    /// Scaffold a lint pass, with its fixture.
    NewPass {
        /// The name that flags will know it by, such as emptyCatch.
        name: String,
    },
    /// Reproduce the tables of the study in docs/studying-types.md. Needs npm and tar.
    Study(study::Options),
    /// Regenerate the browser declarations from Web IDL. Needs Node.js and npm.
    Webidl,
}

fn main() -> anyhow::Result<()> {
    match Task::parse() {
        Task::Bench(options) => bench::run(options),
        Task::Codegen => codegen::run(),
        Task::Dist(binary) => dist::run(binary),
        Task::Docs => docs::run(),
        Task::Growth => bench::growth::run(),
        Task::Neovim(binary) => neovim::run(binary),
        Task::NewPass { name } => new_pass::run(&name),
        Task::Study(options) => study::run(options),
        Task::Webidl => webidl::run(),
    }
}

/// The top of the checkout.
fn project_root() -> PathBuf {
    let xtask = Path::new(env!("CARGO_MANIFEST_DIR"));
    xtask.parent().unwrap_or(xtask).to_owned()
}
