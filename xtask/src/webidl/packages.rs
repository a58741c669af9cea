//! The npm packages that hold and parse the standards.
//!
//! Webref names webidl2 as the parser that its files are valid for, so that one is used.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};

use super::idl::Standards;

pub(super) const IDL_PACKAGE: &str = "@webref/idl@3.85.0";
pub(super) const CSS_PACKAGE: &str = "@webref/css@8.7.8";
pub(super) const EVENTS_PACKAGE: &str = "@webref/events@1.27.0";
pub(super) const ELEMENTS_PACKAGE: &str = "@webref/elements@2.9.0";
const PARSER_PACKAGE: &str = "webidl2@24.5.0";

pub(super) fn read_standards(folder: &Path) -> Result<Standards> {
    fs::create_dir_all(folder).with_context(|| format!("cannot create {}", folder.display()))?;
    let mut install = Command::new("npm");
    install.args(["install", "--prefix=.", "--no-audit", "--ignore-scripts", "--legacy-peer-deps"]);
    install.args([IDL_PACKAGE, CSS_PACKAGE, EVENTS_PACKAGE, ELEMENTS_PACKAGE, PARSER_PACKAGE]);
    output_of(install.current_dir(folder))?;

    let mut parse = Command::new("node");
    parse.arg(concat!(env!("CARGO_MANIFEST_DIR"), "/src/webidl/read_standards.cjs"));
    parse.args(["node_modules/@webref/idl", "node_modules/@webref"]);
    let json = output_of(parse.current_dir(folder))?;
    serde_json::from_slice(&json).context("the parsed IDL has a shape that is not known")
}

fn output_of(command: &mut Command) -> Result<Vec<u8>> {
    let program = command.get_program().display().to_string();
    let output = command
        .stderr(Stdio::inherit())
        .output()
        .with_context(|| format!("cannot run `{program}`: this task needs Node.js and npm"))?;
    ensure!(output.status.success(), "`{program}` failed: {}", output.status);
    Ok(output.stdout)
}
