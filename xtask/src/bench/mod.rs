//! `cargo xtask bench`: wall time and peak memory beside Closure Compiler's and TypeScript's.

mod cases;
pub(crate) mod growth;
mod measure;
pub(crate) mod packages;

use std::path::PathBuf;
use std::process::{Command, Stdio};

use anyhow::{Context, Result, ensure};
use clap::ValueEnum;

use self::cases::Case;
use self::measure::Cost;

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
}

pub(crate) fn run(options: Options) -> Result<()> {
    let folder = options.folder.unwrap_or_else(|| crate::project_root().join("target/bench"));
    // The commands run in the projects' own folders.
    let folder = std::path::absolute(folder).context("--folder names no folder")?;
    let cases = options.only.as_ref().map_or(Case::value_variants(), std::slice::from_ref);
    let contests: Vec<_> = cases.iter().map(|it| it.prepare(&folder)).collect::<Result<_>>()?;
    let binary = build_release_binary()?;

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
    Ok(())
}

/// Asks cargo where the binary went, since the target folder can be configured.
pub(crate) fn build_release_binary() -> Result<PathBuf> {
    let output = Command::new(env!("CARGO"))
        .args(["build", "--release", "--package=jsc-lite", "--bin=jsc-lite"])
        .arg("--message-format=json-render-diagnostics")
        .current_dir(crate::project_root())
        .stderr(Stdio::inherit())
        .output()
        .context("cannot run cargo")?;
    ensure!(output.status.success(), "jsc-lite did not build");
    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter();
    messages
        .map_while(Result::ok)
        .find_map(|message: serde_json::Value| message["executable"].as_str().map(PathBuf::from))
        .context("cargo named no executable")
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
