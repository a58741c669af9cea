//! What a whole process costs.

use std::fmt;
use std::process::{Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, ensure};
use wait4::Wait4;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Cost {
    pub(super) wall: Duration,
    pub(super) peak_bytes: u64,
}

impl fmt::Display for Cost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.3} s, {} MiB", self.wall.as_secs_f64(), self.peak_bytes >> 20)
    }
}

/// The median cost of each command. They take turns, so that a busy spell slows both.
pub(super) fn in_turns(
    ours: &mut Command,
    theirs: &mut Command,
    runs: u16,
) -> Result<(Cost, Cost)> {
    // This run is not counted: it brings the project's files into the system's cache.
    measure(ours)?;
    let (mut our_costs, mut their_costs) = (Vec::new(), Vec::new());
    for _ in 0..runs {
        let (status, cost) = measure(ours)?;
        // 1 means that errors were found, and anything higher that the check was not made.
        ensure!(matches!(status.code(), Some(0 | 1)), "jsc-lite stopped early: {status}");
        our_costs.push(cost);
        let (status, cost) = measure(theirs)?;
        ensure!(status.code().is_some(), "the peer stopped early: {status}");
        their_costs.push(cost);
    }
    Ok((median(our_costs), median(their_costs)))
}

/// The median cost of a run of ours, after one that is not counted.
pub(super) fn alone(ours: &mut Command, runs: u16) -> Result<Cost> {
    let (status, _) = measure(ours)?;
    ensure!(matches!(status.code(), Some(0 | 1)), "jsc-lite stopped early: {status}");
    Ok(median((0..runs).map(|_| Ok(measure(ours)?.1)).collect::<Result<_>>()?))
}

fn measure(command: &mut Command) -> Result<(ExitStatus, Cost)> {
    command.stdin(Stdio::null()).stdout(Stdio::null()).stderr(Stdio::null());
    let start = Instant::now();
    let ended = command
        .spawn()
        .and_then(|mut child| child.wait4())
        .with_context(|| format!("cannot run {}", command.get_program().display()))?;
    Ok((ended.status, Cost { wall: start.elapsed(), peak_bytes: ended.rusage.maxrss }))
}

fn median(mut costs: Vec<Cost>) -> Cost {
    let middle = costs.len() / 2;
    Cost {
        wall: costs.select_nth_unstable_by_key(middle, |cost| cost.wall).1.wall,
        peak_bytes: costs.select_nth_unstable_by_key(middle, |cost| cost.peak_bytes).1.peak_bytes,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn time_and_memory_each_have_their_own_median() {
        let cost = |seconds, peak_bytes| Cost { wall: Duration::from_secs(seconds), peak_bytes };
        assert_eq!(median(vec![cost(9, 20), cost(1, 30), cost(2, 10)]), cost(2, 20));
    }
}
