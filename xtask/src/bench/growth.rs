//! `cargo xtask growth`: what ten times as long a program costs, for each way of being long.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};
use jsc_spec::{Case, read_topic};

use super::measure;
use crate::binary::Binary;

const SHORT: usize = 3_000;
const LONG: usize = 30_000;
const RUNS: u16 = 5;

pub(crate) fn run() -> Result<()> {
    let topic = crate::project_root().join("test_data/spec/growth.md");
    let text = fs::read_to_string(&topic).with_context(|| topic.display().to_string())?;
    let cases = read_topic(&text, SHORT)?.into_iter().zip(read_topic(&text, LONG)?);
    let binary = Binary::default().or_build("release")?;

    println!("| Shape | {SHORT} | {LONG} | Time | Memory |");
    println!("| --- | --- | --- | --- | --- |");
    for (short, long) in cases {
        let (name, folder) = (&short.heading, tempfile::tempdir()?);
        let mut check_short = check(&binary, &short, &folder.path().join("short"))?;
        let mut check_long = check(&binary, &long, &folder.path().join("long"))?;
        let (short, long) = measure::in_turns(&mut check_short, &mut check_long, RUNS)
            .with_context(|| format!("cannot measure {name}"))?;
        let time = long.wall.as_secs_f64() / short.wall.as_secs_f64();
        let memory = long.peak_bytes as f64 / short.peak_bytes as f64;
        println!("| {name} | {short} | {long} | {time:.1}× | {memory:.1}× |");
    }
    Ok(())
}

/// Writes `case` into `folder`, and gives the command that checks it.
fn check(binary: &Path, case: &Case, folder: &Path) -> Result<Command> {
    let mut command = Command::new(binary);
    command.args(case.write(folder)?).current_dir(folder);
    Ok(command)
}
