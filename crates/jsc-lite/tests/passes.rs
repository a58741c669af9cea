//! Each pass against its own documentation, and against its fixtures in test_data/passes/NAME/.
#![cfg(test)]

use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::process::Command;

use jsc_lite::lint::{Pass, Registry};
use jsc_lite::{Checker, Input, Level, Options, Report};

fn project_root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

/// What `pass` alone, and the parser, find in `source`.
fn check(pass: &Pass, source: &str) -> Report {
    let mut options = Options::default();
    options.checks.levels.push((pass.name().to_owned(), Level::Warning));
    if pass.depends_on_type_checking() {
        options.checks.levels.push(("checkTypes".to_owned(), Level::Warning));
    }
    if pass.is_typescript_only() {
        let types = &mut options.types;
        (types.strict_null_checks, types.strict_property_initialization) = (true, true);
        (types.no_unused_locals, types.no_implicit_override) = (true, true);
        types.no_fallthrough_cases_in_switch = true;
        types.no_implicit_any = pass.documentation().contains("under `--noImplicitAny`");
    }
    Checker::new(options).check(&[Input::text("example.js", source)]).unwrap()
}

fn owns(pass: &Pass, finding: &jsc_lite::Finding) -> bool {
    pass.policies().iter().any(|rule| rule.code() == finding.diagnostic.code)
}

fn examples(pass: &Pass, fence: &'static str) -> impl Iterator<Item = &'static str> {
    pass.documentation().split(fence).skip(1).map(|rest| rest.split("```").next().unwrap())
}

#[test]
fn documented_examples_are_true() {
    for pass in Registry::default().passes() {
        for (fence, is_bad) in [("```js bad\n", true), ("```js good\n", false)] {
            for example in examples(pass, fence) {
                let report = check(pass, example);
                let (own, others): (Vec<_>, Vec<_>) =
                    report.findings().iter().partition(|it| owns(pass, it));
                assert_eq!(!own.is_empty(), is_bad, "{}:\n{fence}{example}{own:#?}", pass.name());
                let is_sound = others.iter().all(|finding| finding.check.is_some());
                assert!(is_sound, "{}:\n{fence}{example}{others:#?}", pass.name());
            }
        }
    }
}

#[test]
fn documentation_starts_with_a_summary() {
    for pass in Registry::default().passes() {
        let first_paragraph = pass.documentation().split("\n\n").next().unwrap();
        assert!(
            first_paragraph == pass.summary() && pass.summary().ends_with('.'),
            "{}",
            pass.name()
        );
    }
}

#[test]
fn the_reference_is_fresh() {
    let output = Command::new(env!("CARGO_BIN_EXE_jsc-lite"))
        .args(["checks", "--markdown"])
        .output()
        .unwrap();
    let committed = std::fs::read_to_string(project_root().join("docs/checks.md")).unwrap();
    assert!(output.stdout == committed.replace("\r\n", "\n").as_bytes(), "run `cargo xtask docs`");
}

#[test]
fn fixtures() {
    let registry = Registry::default();
    insta::glob!(project_root().join("test_data/passes"), "*/*.js", |path| {
        let folder = path.parent().unwrap();
        let name = folder.file_name().unwrap().to_str().unwrap();
        let pass = registry.pass(name).expect("the folder is named for a pass");
        let source = std::fs::read_to_string(path).unwrap();
        let findings = describe(pass, &source, &check(pass, &source));
        insta::with_settings!({
            snapshot_path => folder, snapshot_suffix => "", prepend_module_to_snapshot => false, omit_expression => true,
        }, {
            insta::assert_snapshot!(path.file_stem().unwrap().to_str().unwrap(), findings);
        });
    });
}

fn describe(pass: &Pass, source: &str, report: &Report) -> String {
    let mut text = String::new();
    for finding in report.findings().iter().filter(|it| owns(pass, it) || it.check.is_none()) {
        let diagnostic = &finding.diagnostic;
        let start = report.locate(diagnostic.span).start;
        let quote = source[diagnostic.span.range].lines().next().unwrap_or_default();
        _ = writeln!(
            text,
            "{}:{} `{quote}` {}: {}",
            start.line, start.column, diagnostic.code, diagnostic.message
        );
        for related in &diagnostic.related {
            let place = report.locate(related.span);
            let line = if place.path == "example.js" {
                place.start.line.to_string()
            } else {
                place.path.to_owned()
            };
            _ = writeln!(text, "  see {line}: {}", related.text);
        }
        if let Some(help) = &diagnostic.help {
            _ = writeln!(text, "  help: {help}");
        }
        for edit in diagnostic.fix.iter().flat_map(|fix| &fix.edits) {
            _ = writeln!(text, "  fix: {:?} becomes {:?}", &source[edit.range], edit.text);
        }
    }
    text
}
