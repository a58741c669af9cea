//! `cargo xtask growth`: what ten times as long a program costs, for each way of being long.

use std::fs;
use std::path::Path;
use std::process::Command;

use anyhow::{Context, Result};

use super::repeat::repeat_lines;
use super::{build_release_binary, measure};

const SHORT: usize = 3_000;
const LONG: usize = 30_000;
const RUNS: u16 = 5;

pub(crate) fn run() -> Result<()> {
    let topic = crate::project_root().join("test_data/spec/growth.js");
    let text = fs::read_to_string(&topic).with_context(|| topic.display().to_string())?;
    let mut cases = text.split("\n// === ");
    let header = cases.next().unwrap_or_default();
    let common_flags = header.lines().find_map(|line| line.strip_prefix("// flags:"));
    let (binary, folder) = (build_release_binary()?, tempfile::tempdir()?);

    println!("| Shape | {SHORT} | {LONG} | Time | Memory |");
    println!("| --- | --- | --- | --- | --- |");
    for (title, body) in cases.filter_map(|case| case.split_once('\n')) {
        let (name, flags) = title.split_once(" | ").unwrap_or((title, ""));
        let flags = format!("{} {flags}", common_flags.unwrap_or_default());
        let prepare = |count: usize| {
            let file = folder.path().join(format!("{count}.js"));
            fs::write(&file, repeat_lines(body, count)).map(|()| check(&binary, &flags, &file))
        };
        let (short, long) = measure::in_turns(&mut prepare(SHORT)?, &mut prepare(LONG)?, RUNS)
            .with_context(|| format!("cannot measure {name}"))?;
        let time = long.wall.as_secs_f64() / short.wall.as_secs_f64();
        let memory = long.peak_bytes as f64 / short.peak_bytes as f64;
        println!("| {name} | {short} | {long} | {time:.1}× | {memory:.1}× |");
    }
    Ok(())
}

fn check(binary: &Path, flags: &str, file: &Path) -> Command {
    let mut command = Command::new(binary);
    command.args(flags.split_whitespace()).arg(file);
    command
}
