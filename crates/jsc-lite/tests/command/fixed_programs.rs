//! `--fix` never changes what a program does: programs run under Node before and after.

mod generator;

use std::fs;
use std::process::Command;

use self::generator::Generator;
use crate::{Project, fixtures};

const FIX: &str = "--jscomp_warning=lintChecks --strict_mode_input=false --fix after";

/// A program's files, with the one to run first.
type Program = Vec<(String, String)>;

struct Outcome {
    before: String,
    after: String,
    trace: String,
}

/// Fixes `programs`, and checks that each logs what it did. Gives nothing where Node is missing.
fn compare(programs: &[Program], flags: &str) -> Option<Vec<Outcome>> {
    if Command::new("node").arg("--version").output().is_err() {
        eprintln!("skipped: Node is not installed");
        return None;
    }
    let project = Project::new(&[]);
    let sides = ["before", "after"];
    for (name, text) in programs.iter().flatten() {
        sides.iter().for_each(|side| project.write(&format!("{side}/{name}"), text));
    }
    let notes = project.run(&format!("{FIX} {flags}")).stderr;
    let gave_up = |it: &&str| it.contains("would not parse") || it.contains("do not settle");
    assert_eq!(notes.lines().find(gave_up), None);

    let entries = programs.iter().flat_map(|it| sides.map(|side| format!("{side}/{}", it[0].0)));
    project.write("entries.txt", entries.collect::<Vec<_>>().join("\n"));
    let mut node = Command::new("node");
    node.arg(fixtures().join("../fix/run.cjs")).current_dir(project.path(""));
    let output = node.stdin(fs::File::open(project.path("entries.txt")).unwrap()).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let traces: Vec<String> = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!(traces.len(), 2 * programs.len());

    let mut changed = Vec::new();
    let outcomes = programs.iter().zip(traces.as_chunks().0).map(|(program, [old, new])| {
        let (name, before) = program[0].clone();
        let after = String::from_utf8(project.read(&format!("after/{name}"))).unwrap();
        if old != new {
            changed.push(format!("{name}:\n{before}\nlogs {old}\n{after}\nlogs {new}\n"));
        }
        Outcome { before, after, trace: old.clone() }
    });
    let outcomes = outcomes.collect();
    changed.sort_by_key(String::len);
    assert!(changed.is_empty(), "{} changed:\n\n{}", changed.len(), changed.join("\n"));
    Some(outcomes)
}

#[test]
fn generated_programs_do_the_same_after_a_fix() {
    let count = std::env::var("JSC_LITE_PROGRAMS").map_or(500, |it| it.parse().unwrap());
    let program = |seed: usize| {
        let generator = Generator::new(seed as u64);
        if !seed.is_multiple_of(8) {
            return vec![(format!("{seed}.js"), generator.script())];
        }
        let names = [format!("{seed}.mjs"), format!("{seed}_partner.mjs")];
        let texts = generator.cycle(&names[0], &names[1]);
        names.into_iter().zip(texts).collect()
    };
    let Some(outcomes) = compare(&(0..count).map(program).collect::<Vec<_>>(), "") else { return };

    // Neither broken programs nor withheld fixes may be what makes this pass.
    let valid: Vec<_> = outcomes.iter().filter(|it| !it.trace.starts_with("SyntaxError")).collect();
    assert!(valid.len() * 2 > count, "{} are valid", valid.len());
    for removed in ["var ", "{", ": "] {
        let has_fewer =
            |it: &&&Outcome| it.after.matches(removed).count() < it.before.matches(removed).count();
        let fixed = valid.iter().filter(has_fewer).count();
        assert!(fixed * 10 > count, "only {fixed} lost a `{removed}`");
    }
}

#[test]
fn known_hazards_do_the_same_after_a_fix() {
    let hazards = fs::read_to_string(fixtures().join("../fix/hazards.txt")).unwrap();
    let scripts = hazards.split("\n\n").skip(1).enumerate();
    let programs: Vec<_> =
        scripts.map(|(index, text)| vec![(format!("{index}.js"), text.to_owned())]).collect();
    // One fix may hide the hazard of another.
    for flags in ["", "--jscomp_off=semicolons"] {
        for Outcome { before, trace, .. } in compare(&programs, flags).unwrap_or_default() {
            assert!(!trace.contains("Error"), "{before}\nlogs {trace}");
        }
    }
}
