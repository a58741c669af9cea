//! The specifications in `test_data/spec`: many small programs to a topic, with their findings
//! marked in place. `test_data/spec/README.md` describes the format.

#[path = "../../../xtask/src/bench/repeat.rs"]
mod repeat;

use std::collections::BTreeSet;
use std::path::Path;
use std::process::Command;

/// A file, a line, and a code without its `JSC_`.
type Finding = (String, u64, String);

struct Case<'a> {
    name: &'a str,
    flags: Vec<&'a str>,
    files: Vec<(&'a str, String)>,
    expected: BTreeSet<Finding>,
}

fn parse_case<'a>(common_flags: &'a str, text: &'a str) -> Case<'a> {
    let (title, body) = text.split_once('\n').unwrap();
    let (name, flags) = title.split_once(" | ").unwrap_or((title, ""));
    let flags = common_flags.split_whitespace().chain(flags.split_whitespace()).collect();
    let mut case = Case { name, flags, files: Vec::new(), expected: BTreeSet::new() };
    for line in body.lines() {
        if let Some(path) = line.strip_prefix("// --- ") {
            case.files.push((path, String::new()));
            continue;
        }
        if case.files.is_empty() {
            case.files.push(("main.js", String::new()));
        }
        let (path, source) = case.files.last_mut().unwrap();
        let (code, marks) = line.split_once(" // ! ").unwrap_or((line, ""));
        *source += &format!("{code}\n");
        let number = source.lines().count() as u64;
        case.expected
            .extend(marks.split_whitespace().map(|it| (path.to_string(), number, it.to_owned())));
    }
    case
}

/// What is wrong with the findings of `case`, if anything is.
fn check(case: &Case) -> Option<String> {
    let folder = tempfile::tempdir().unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_jsc-lite"));
    command.current_dir(&folder).arg("--error_format=JSON").args(&case.flags);
    for (path, source) in &case.files {
        let full = folder.path().join(path);
        std::fs::create_dir_all(full.parent().unwrap()).unwrap();
        std::fs::write(full, source).unwrap();
        if path.starts_with("externs") {
            command.arg(format!("--externs={path}"));
        } else if path.ends_with("js") && !path.contains("node_modules") {
            command.arg(path);
        }
    }
    let report = String::from_utf8(command.output().unwrap().stderr).unwrap();
    let Ok(entries) = serde_json::from_str::<Vec<serde_json::Value>>(&report) else {
        return Some(format!("=== {}\n{report}", case.name));
    };
    let text = |entry: &serde_json::Value, field: &str| {
        entry[field].as_str().unwrap_or_default().to_owned()
    };
    let key = |it: &serde_json::Value| {
        (
            text(it, "source"),
            it["line"].as_u64().unwrap_or(0),
            text(it, "key").replacen("JSC_", "", 1),
        )
    };
    let entries = entries.iter().filter(|entry| entry["level"] != "info");
    let found: BTreeSet<Finding> = entries.clone().map(key).collect();
    let missed = case.expected.difference(&found).map(|it| format!("  missed {it:?}\n"));
    let extra = entries.filter(|it| !case.expected.contains(&key(it)));
    let wrong: String = missed
        .chain(extra.map(|it| format!("  extra {:?} {}\n", key(it), it["description"])))
        .collect();
    (!wrong.is_empty()).then(|| format!("=== {}\n{wrong}", case.name))
}

fn check_topic(path: &Path) {
    let text = repeat::repeat_lines(&std::fs::read_to_string(path).unwrap(), 300);
    let mut cases = text.split("\n// === ");
    let header = cases.next().unwrap();
    let flags = header
        .lines()
        .find_map(|line| line.strip_prefix("// flags:"))
        .expect("a topic names its flags");
    let cases: Vec<Case> = cases.map(|text| parse_case(flags, text)).collect();
    assert!(!cases.is_empty());
    let failures: String = cases.iter().filter_map(check).collect();
    assert!(failures.is_empty(), "{}\n{failures}", path.display());
}

/// Runs every topic, or those whose path contains the value of `SPEC`.
#[test]
fn specifications() {
    let wanted = std::env::var("SPEC").unwrap_or_default();
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../test_data/spec");
    let entries = ignore::Walk::new(root).map(|entry| entry.unwrap().into_path());
    let topics = entries.filter(|it| {
        it.extension().is_some_and(|it| it == "js") && it.to_string_lossy().contains(&wanted)
    });
    std::thread::scope(|scope| {
        let threads: Vec<_> = topics.map(|path| scope.spawn(move || check_topic(&path))).collect();
        assert!(!threads.is_empty());
    });
}
