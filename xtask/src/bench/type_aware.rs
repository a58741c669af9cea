//! The group `typeAware` beside `oxlint --type-aware`: how far they agree, and what each costs.

use std::collections::BTreeSet;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

use anyhow::{Context, Result};
use serde_json::{Map, Value, json};

use super::measure;
use super::projects::{PROJECTS, Project, npm_install};

const PEER: [&str; 2] = ["oxlint@1.99.0", "oxlint-tsgolint@7.1.2000"];
const OUR_FLAGS: [&str; 4] = [
    "--project=tsconfig.json",
    "--checkJs=false",
    "--jscomp_warning=typeAware",
    "--error_format=JSON",
];

/// Each pass, its codes without `JSC_`, and its counterpart.
const PAIRS: [(&str, &[&str], &str); 7] = [
    ("exhaustiveSwitch", &["MISSING_SWITCH_CASE"], "switch-exhaustiveness-check"),
    ("floatingPromises", &["FLOATING_PROMISE"], "no-floating-promises"),
    ("misusedPromises", &["PROMISE_AS_VALUE", "IGNORED_ASYNC_RESULT"], "no-misused-promises"),
    ("needlessAwait", &["NEEDLESS_AWAIT"], "await-thenable"),
    ("needlessCondition", &["NEEDLESS_CONDITION"], "no-unnecessary-condition"),
    ("objectToString", &["OBJECT_TO_STRING"], "no-base-to-string"),
    ("sortWithoutCompare", &["SORT_WITHOUT_COMPARE"], "require-array-sort-compare"),
];

/// A pass, a file with its project's name before it, and a line.
type Finding = (&'static str, String, u64);

/// Prints a row with the costs on each project as published.
pub(super) fn race(parent: &Path, binary: &Path, runs: u16) -> Result<()> {
    let peer = install_peer(parent)?;
    for project in &PROJECTS {
        let (mut ours, mut theirs) = commands(project, &project.install(parent)?, binary, &peer)?;
        let (ours, theirs) = measure::in_turns(&mut ours, &mut theirs, runs)?;
        println!(
            "{}",
            super::row(&format!("{}, typeAware", project.name()), ours, "oxlint", theirs)
        );
    }
    Ok(())
}

/// Prints the agreement on each project as published and on a copy with every second `await`
/// removed, all together. The differences go to a file in `parent`.
pub(super) fn compare(parent: &Path, binary: &Path) -> Result<()> {
    let peer = install_peer(parent)?;
    let (mut ours, mut theirs) = (BTreeSet::new(), BTreeSet::new());
    for project in &PROJECTS {
        let published = project.install(parent)?;
        for folder in [&published, &project.edited_copy(parent, "fewer-awaits", with_fewer_awaits)?]
        {
            let (mut our_command, mut their_command) = commands(project, folder, binary, &peer)?;
            let output = our_command.output().context("cannot run jsc-lite")?;
            ours.extend(our_findings(project.name(), &serde_json::from_slice(&output.stderr)?));
            let output = their_command.output().context("cannot run oxlint")?;
            let report = serde_json::from_slice(&output.stdout).context("oxlint gave no report")?;
            theirs.extend(their_findings(project.name(), &report));
        }
    }

    println!("{}", agreement(&ours, &theirs));
    let differences = ours.symmetric_difference(&theirs).map(|it @ (pass, file, line)| {
        format!(
            "{file}:{line} {pass}: only {}\n",
            if ours.contains(it) { "jsc-lite" } else { "oxlint" }
        )
    });
    let list = parent.join("type-aware-differences.txt");
    fs::write(&list, differences.collect::<String>())?;
    println!("The differences are in {}.\n", list.display());
    Ok(())
}

/// Gives the folder that has the peer, and the configuration that matches our defaults.
fn install_peer(parent: &Path) -> Result<PathBuf> {
    let folder = parent.join("oxlint");
    npm_install(&folder, &json!({}), &PEER)?;
    let level = |rule| match rule {
        "switch-exhaustiveness-check" => {
            json!(["warn", {"considerDefaultExhaustiveForUnions": true}])
        }
        "no-unnecessary-condition" => {
            json!(["warn", {"allowConstantLoopConditions": "only-allowed-literals"}])
        }
        _ => json!("warn"),
    };
    let rules: Map<_, _> =
        PAIRS.iter().map(|it| (format!("typescript/{}", it.2), level(it.2))).collect();
    let configuration =
        json!({"plugins": ["typescript"], "categories": {"correctness": "off"}, "rules": rules});
    fs::write(folder.join("oxlintrc.json"), configuration.to_string())?;
    Ok(folder)
}

fn commands(
    project: &Project,
    folder: &Path,
    binary: &Path,
    peer: &Path,
) -> Result<(Command, Command)> {
    let mut ours = Command::new(binary);
    ours.args(OUR_FLAGS).current_dir(folder);
    let programs = peer.join("node_modules/.bin");
    let mut theirs = Command::new(programs.join("oxlint"));
    theirs
        .args(["--type-aware", "--no-ignore", "--format=json", "--config"])
        .arg(peer.join("oxlintrc.json"));
    theirs.args(project.sources_in(folder)?).current_dir(folder);
    theirs.env("OXLINT_TSGOLINT_PATH", programs.join("tsgolint"));
    Ok((ours, theirs))
}

fn with_fewer_awaits(text: &str) -> String {
    let mut pieces = text.split("await ");
    let mut edited = pieces.next().unwrap_or_default().to_owned();
    for (count, piece) in pieces.enumerate() {
        let is_part_of_more = edited.ends_with("for ") || edited.ends_with(char::is_alphanumeric);
        if count % 2 == 1 || is_part_of_more {
            edited += "await ";
        }
        edited += piece;
    }
    edited
}

fn our_findings(project: &str, report: &Value) -> Vec<Finding> {
    let finding = |entry: &Value| {
        let code = entry["key"].as_str()?.strip_prefix("JSC_")?;
        let pass = PAIRS.iter().find(|it| it.1.contains(&code))?.0;
        Some((pass, format!("{project}/{}", entry["source"].as_str()?), entry["line"].as_u64()?))
    };
    report.as_array().into_iter().flatten().filter_map(finding).collect()
}

fn their_findings(project: &str, report: &Value) -> Vec<Finding> {
    let finding = |entry: &Value| {
        let pass = PAIRS.iter().find(|it| entry["code"] == format!("typescript({})", it.2))?.0;
        let line = entry["labels"][0]["span"]["line"].as_u64()?;
        Some((pass, format!("{project}/{}", entry["filename"].as_str()?), line))
    };
    report["diagnostics"].as_array().into_iter().flatten().filter_map(finding).collect()
}

fn agreement(ours: &BTreeSet<Finding>, theirs: &BTreeSet<Finding>) -> String {
    let row = |title: &str, counts: &dyn Fn(&&Finding) -> bool| {
        let both = ours.intersection(theirs).filter(counts).count();
        let [theirs, ours] = [theirs, ours].map(|all| all.iter().filter(counts).count());
        let share = |all: usize| match all {
            0 => String::new(),
            _ => format!("{:.1}%", 100.0 * both as f64 / all as f64),
        };
        format!("| {title} | {theirs} | {ours} | {} | {} |\n", share(theirs), share(ours))
    };
    let header =
        "| Pass | oxlint | jsc-lite | Recall | Precision |\n| --- | --- | --- | --- | --- |\n";
    let rows: String = PAIRS.iter().map(|pair| row(pair.0, &|it| it.0 == pair.0)).collect();
    header.to_owned() + &rows + &row("all", &|_| true)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_second_await_goes_but_never_that_of_a_loop() {
        let text = "await a; await b; for await (c of d); await e; await f;";
        assert_eq!(with_fewer_awaits(text), "a; await b; for await (c of d); await e; f;");
    }

    #[test]
    fn findings_agree_by_pass_file_and_line() {
        let ours = json!([
            {"key": "JSC_FLOATING_PROMISE", "source": "a.js", "line": 1},
            {"key": "JSC_NEEDLESS_AWAIT", "source": "a.js", "line": 2},
            {"level": "info"},
        ]);
        let at = |line| json!({"code": "typescript(no-floating-promises)", "filename": "a.js", "labels": [{"span": {"line": line}}]});
        let theirs = json!({"diagnostics": [at(1), at(2), at(3), at(4)]});
        let sets =
            [our_findings("p", &ours), their_findings("p", &theirs)].map(BTreeSet::from_iter);
        let table = agreement(&sets[0], &sets[1]);
        assert!(table.contains("| floatingPromises | 4 | 1 | 25.0% | 100.0% |"), "{table}");
        assert!(table.contains("| all | 4 | 2 | 25.0% | 50.0% |"), "{table}");
    }
}
