//! The command, end to end. Fixtures and snapshots are in test_data/cli/.
#![cfg(test)]

mod adoption;
mod archives;
mod bounds;
mod closure_flags;
mod components;
mod detection;
mod fixed_files;
mod fixed_programs;
mod formats;
mod house_rules;
mod inputs;
mod levels;
mod passes;
mod projects;

use std::fs;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

/// Source with one finding, on line 1.
const FAULT: &str = "import './missing.js';\n";

fn fixtures() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test_data/cli")
}

struct Run {
    status: i32,
    stdout: String,
    stderr: String,
}

fn command(folder: &Path, arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_jsc-lite"));
    command.args(arguments.split_whitespace()).current_dir(folder).env_remove("FORCE_COLOR");
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

fn run(folder: &Path, arguments: &str, input: &str) -> Run {
    let mut child = command(folder, arguments).spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run {
        status: output.status.code().unwrap(),
        stdout: text(output.stdout),
        stderr: text(output.stderr),
    }
}

/// Compares a transcript of each command, run among the fixtures, with the snapshot `name`.
#[track_caller]
fn snapshot(name: &str, commands: &[&str]) {
    let transcript = commands.iter().map(|arguments| {
        let Run { status, stdout, stderr } = run(&fixtures(), arguments, "");
        let section = |title, text: &str| {
            if text.is_empty() { String::new() } else { format!("[{title}]\n{text}") }
        };
        format!(
            "$ jsc-lite {arguments}\n{}{}[exit {status}]\n\n",
            section("stdout", &stdout),
            section("stderr", &stderr)
        )
    });
    let transcript = transcript.collect::<String>().replace(env!("CARGO_PKG_VERSION"), "VERSION");
    insta::with_settings!({snapshot_path => fixtures(), prepend_module_to_snapshot => false, omit_expression => true}, {
        insta::assert_snapshot!(name, transcript);
    });
}

/// A scratch folder to run the command in.
struct Project(tempfile::TempDir);

impl Project {
    fn new(files: &[(&str, &str)]) -> Self {
        let project = Self(tempfile::tempdir().unwrap());
        files.iter().for_each(|(name, text)| project.write(name, text));
        project
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), content).unwrap();
    }

    fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    fn run(&self, arguments: &str) -> Run {
        run(self.0.path(), arguments, "")
    }

    /// The notes and the summary of a run, one to a line.
    fn remarks(&self, arguments: &str) -> String {
        let run = self.run(&format!("--error_format=JSON {arguments}"));
        let entries: Vec<serde_json::Value> = serde_json::from_str(&run.stderr).expect(&run.stderr);
        let remarks = entries.iter().filter(|entry| entry["level"] == "info");
        remarks.map(|it| it["description"].as_str().unwrap()).collect::<Vec<_>>().join("\n")
    }

    /// The file of each finding of a run.
    fn reported(&self, arguments: &str) -> Vec<String> {
        let run = self.run(&format!("--error_format=JSON {arguments}"));
        let entries: Vec<serde_json::Value> = serde_json::from_str(&run.stderr).expect(&run.stderr);
        let findings = entries.iter().filter(|entry| entry["level"] != "info");
        findings.map(|it| it["source"].as_str().expect(&run.stderr).replace('\\', "/")).collect()
    }

    /// Checks the exit status and each finding's `file:line`, with `!` after an error.
    #[track_caller]
    fn check(&self, arguments: &str, status: i32, expected: &str) {
        let run = self.run(&format!("--error_format=JSON {arguments}"));
        let entries: Vec<serde_json::Value> = serde_json::from_str(&run.stderr).expect(&run.stderr);
        let places = entries.iter().filter(|entry| entry["level"] != "info").map(|entry| {
            let file = entry["source"].as_str().unwrap_or_default().replace('\\', "/");
            let line = entry["line"].as_u64().map(|line| format!(":{line}")).unwrap_or_default();
            format!("{file}{line}{}", if entry["level"] == "error" { "!" } else { "" })
        });
        let places = places.collect::<Vec<_>>().join(" ");
        assert_eq!((run.status, places.as_str()), (status, expected), "{}", run.stderr);
    }
}
