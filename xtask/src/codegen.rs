//! Generates `SyntaxKind` and the typed AST from the grammar.

mod kinds;
mod model;
mod nodes;

use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use crate::project_root;

const HEADER: &str = "//! Generated from `js.ungram` by `cargo xtask codegen`. Do not edit.\n\n";

pub(crate) fn run() -> Result<()> {
    for (path, text) in generate()? {
        fs::write(&path, text).with_context(|| format!("cannot write {}", path.display()))?;
    }
    Ok(())
}

fn generate() -> Result<[(PathBuf, String); 2]> {
    let syntax = project_root().join("crates/jsc_syntax");
    let grammar = fs::read_to_string(syntax.join("js.ungram")).context("cannot read js.ungram")?;
    let model = model::Model::new(&grammar)?;
    Ok([
        (syntax.join("src/kind/generated.rs"), reformat(&kinds::generate(&model))?),
        (syntax.join("src/ast/generated.rs"), reformat(&nodes::generate(&model)?)?),
    ])
}

fn reformat(code: &str) -> Result<String> {
    let mut rustfmt = Command::new("rustfmt")
        .args(["--edition", "2024"])
        .current_dir(project_root())
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
        .context("cannot run rustfmt")?;
    write!(rustfmt.stdin.take().context("rustfmt takes no input")?, "{HEADER}{code}")?;
    let output = rustfmt.wait_with_output()?;
    ensure!(output.status.success(), "rustfmt refused the generated code");
    Ok(String::from_utf8(output.stdout)?)
}

#[cfg(test)]
mod tests {
    #[test]
    fn generated_files_are_fresh() {
        for (path, text) in super::generate().unwrap() {
            let committed = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
            assert!(committed == text, "{} is stale: run `cargo xtask codegen`", path.display());
        }
    }
}
