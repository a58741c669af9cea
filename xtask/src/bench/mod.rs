//! `cargo xtask bench`: wall time and peak memory beside Closure Compiler's, TypeScript's and oxlint's.

mod cases;
mod edits;
pub(crate) mod growth;
mod measure;
pub(crate) mod packages;
mod projects;
mod type_aware;

use std::path::PathBuf;
use std::process::Command;

use anyhow::{Context, Result};
use clap::ValueEnum;

use self::cases::Case;
use self::measure::Cost;
use crate::binary::Binary;

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Measure only this case.
    #[arg(long)]
    only: Option<Case>,
    /// Where the packages are unpacked, or already are [default: target/bench].
    #[arg(long)]
    folder: Option<PathBuf>,
    /// How many timed runs each median is taken from.
    #[arg(long, default_value_t = 5, value_parser = clap::value_parser!(u16).range(1..))]
    runs: u16,
    #[command(flatten)]
    binary: Binary,
}

pub(crate) fn run(options: Options) -> Result<()> {
    let folder = options.folder.unwrap_or_else(|| crate::project_root().join("target/bench"));
    // The commands run in the projects' own folders.
    let folder = std::path::absolute(folder).context("--folder names no folder")?;
    let cases = options.only.as_ref().map_or(Case::value_variants(), std::slice::from_ref);
    let (edited, raced): (Vec<Case>, Vec<Case>) = cases
        .iter()
        .filter(|&&it| it != Case::TypeAware)
        .partition(|it| matches!(it, Case::LibraryEdits));
    let prepare =
        |cases: Vec<Case>| cases.iter().map(|it| it.prepare(&folder)).collect::<Result<Vec<_>>>();
    let (edited, contests) = (prepare(edited)?, prepare(raced)?);
    let binary = options.binary.or_build("release")?;

    for contest in edited {
        edits::run(&binary, &contest, options.runs).context("cannot measure edits")?;
        println!();
    }
    let is_type_aware = cases.contains(&Case::TypeAware);
    if is_type_aware {
        type_aware::compare(&folder, &binary)?;
    } else if contests.is_empty() {
        return Ok(());
    }

    println!("| Case | jsc-lite | Peer | Peer's cost | Speed | Memory |");
    println!("| --- | --- | --- | --- | --- | --- |");
    for contest in contests {
        let mut ours = Command::new(&binary);
        ours.args(&contest.our_arguments).current_dir(&contest.folder);
        let mut theirs = Command::new(&contest.peer.program);
        theirs.args(&contest.peer_arguments).current_dir(&contest.folder);
        let (ours, theirs) = measure::in_turns(&mut ours, &mut theirs, options.runs)
            .with_context(|| format!("cannot measure {}", contest.title))?;
        println!("{}", row(contest.title, ours, contest.peer.name, theirs));
    }
    if is_type_aware {
        type_aware::race(&folder, &binary, options.runs)?;
    }
    Ok(())
}

fn row(title: &str, ours: Cost, peer: &str, theirs: Cost) -> String {
    let speed = theirs.wall.as_secs_f64() / ours.wall.as_secs_f64();
    let memory = 100.0 * ours.peak_bytes as f64 / theirs.peak_bytes as f64;
    format!("| {title} | {ours} | {peer} | {theirs} | {speed:.1}× | {memory:.0}% |")
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    #[test]
    fn a_row_compares_us_with_the_peer() {
        let ours = Cost { wall: Duration::from_millis(250), peak_bytes: 100 << 20 };
        let theirs = Cost { wall: Duration::from_secs(10), peak_bytes: 400 << 20 };
        assert_eq!(
            row("case", ours, "Peer", theirs),
            "| case | 0.250 s, 100 MiB | Peer | 10.000 s, 400 MiB | 40.0× | 25% |"
        );
    }
}
