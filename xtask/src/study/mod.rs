//! `cargo xtask study`: the tables of the study in docs/studying-types.md.
//!
//! Every figure comes from a study command. This only lays the answers of the projects side by side.

mod projects;
mod tables;

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use serde_json::Value;

use self::projects::{PROJECTS, Project};

const MANUAL: &str = "docs/studying-types.md";

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Where the packages are unpacked, or already are [default: target/study].
    #[arg(long)]
    folder: Option<PathBuf>,
    /// The jsc-lite to run [default: a new release build].
    #[arg(long)]
    binary: Option<PathBuf>,
    /// Put the tables into the manual too.
    #[arg(long)]
    write: bool,
}

/// What the commands say of one project.
struct Answers {
    project: &'static Project,
    stats: Value,
    why: Value,
    compare: Value,
}

pub(crate) fn run(options: Options) -> Result<()> {
    let folder = options.folder.unwrap_or_else(|| crate::project_root().join("target/study"));
    let folder = std::path::absolute(folder).context("--folder names no folder")?;
    projects::prepare(&folder)?;
    let binary = match options.binary {
        Some(binary) => std::path::absolute(binary)?,
        None => crate::binary::Binary::default().or_build("release")?,
    };
    let answers = PROJECTS.iter().map(|project| {
        eprintln!("studying {}", project.package.name);
        let ask = |command| ask(&binary, &folder, command, project);
        Ok(Answers { project, stats: ask("stats")?, why: ask("why")?, compare: ask("compare")? })
    });
    let tables = tables::all(&answers.collect::<Result<Vec<_>>>()?);
    tables.iter().for_each(|table| println!("{table}"));
    if options.write {
        let path = crate::project_root().join(MANUAL);
        fs::write(&path, with_tables(&fs::read_to_string(&path)?, &tables)?)?;
    }
    Ok(())
}

fn ask(binary: &Path, folder: &Path, command: &str, project: &Project) -> Result<Value> {
    let arguments = [command, "--flagfile", &project.flag_file(), "--format=json"];
    let output = Command::new(binary).args(arguments).current_dir(folder).output();
    let output = output.with_context(|| format!("cannot run {}", binary.display()))?;
    let errors = String::from_utf8_lossy(&output.stderr);
    ensure!(output.status.success(), "`jsc-lite {}` failed: {errors}", arguments.join(" "));
    Ok(serde_json::from_slice(&output.stdout)?)
}

/// `manual`, with each of `tables` in the place of the one that has its first line.
fn with_tables(manual: &str, tables: &[String]) -> Result<String> {
    let mut paragraphs: Vec<&str> = manual.split("\n\n").collect();
    for table in tables {
        let heading = table.lines().next().unwrap_or_default();
        let old = paragraphs.iter_mut().find(|it| it.starts_with(heading));
        *old.with_context(|| format!("{MANUAL} has no table that starts with {heading}"))? =
            table.trim_end();
    }
    Ok(paragraphs.join("\n\n").trim_end().to_owned() + "\n")
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_table_replaces_the_one_with_its_heading() {
        let manual = "Text.\n\n| A |\n| 1 |\n\n| B |\n| 2 |\n";
        let written = super::with_tables(manual, &["| B |\n| 3 |\n".to_owned()]).unwrap();
        assert_eq!(written, "Text.\n\n| A |\n| 1 |\n\n| B |\n| 3 |\n");
        assert!(super::with_tables(manual, &["| C |\n".to_owned()]).is_err());
    }
}
