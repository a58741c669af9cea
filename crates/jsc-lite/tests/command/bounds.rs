//! Runs with very many findings, or little room.

use super::Project;

#[test]
fn people_are_shown_some_findings_and_tools_all() {
    let project = Project::new(&[("a.js", &("1;\n".repeat(1200) + "import './missing.js';"))]);
    let run = project.run("--env=CUSTOM a.js");
    assert_eq!(run.stderr.matches("JSC_USELESS_CODE").count(), 999);
    assert!(run.stderr.contains("missing.js") && run.stderr.contains("not shown: 201 findings"));
    assert_eq!((run.status, run.stderr.contains("1 error, 1200 warnings")), (1, true));
    assert!(!project.run("--env=CUSTOM --max_findings=0 a.js").stderr.contains("not shown"));
    assert_eq!(project.reported("--env=CUSTOM --max_findings=1 a.js").len(), 1201);
}

#[cfg(target_os = "linux")]
#[test]
fn a_small_check_runs_in_a_small_address_space() {
    let project = Project::new(&[("a.js", "/** @type {number} */ var size = document.title;")]);
    let script = "ulimit -v 250000; exec \"$0\" --threads=8 -W VERBOSE a.js";
    let mut shell = std::process::Command::new("sh");
    shell.args(["-c", script, env!("CARGO_BIN_EXE_jsc-lite")]).current_dir(project.0.path());
    let said = String::from_utf8(shell.output().unwrap().stderr).unwrap();
    assert!(said.contains("0 errors, 1 warning"), "{said}");
}
