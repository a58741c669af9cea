use crate::{FAULT, Project, command, fixtures, snapshot};

#[test]
fn each_format() {
    for format in ["pretty", "standard", "json", "sarif", "github"] {
        let arguments = format!("--error_format={format} --flagfile shop.flags");
        snapshot(
            &format!("format_{format}"),
            &[&arguments, &format!("--nope --error_format={format}")],
        );
    }
}

#[test]
fn long_lines_and_control_characters() {
    snapshot("unruly_text", &["unruly.js", "--error_format=STANDARD unruly.js", "cut_short.js"]);
}

#[test]
fn wrong_calls() {
    snapshot(
        "wrong_calls",
        &[
            "",
            "absent.js",
            "absent/**.js",
            "shop !shop",
            "shop/[.js",
            "--jscomp_warning=checktypes shop",
            "--jscomp_off=checkTypes,const shop",
            "--extern x.js shop",
            "-W LOUD shop",
            "--charset=klingon shop",
            "--dry-run shop",
            "--jszip=shop.zip",
            "--dependency_mode=PRUNE shop",
            "--entry_point=goog:absent shop",
            "--flagfile absent.flags",
            "--flagfile recursive.flags",
            "explain moduleLod",
        ],
    );
}

#[test]
fn explanations() {
    snapshot("explain", &["explain JSC_UNUSED_SUPPRESSION", "explain j2clChecks"]);
    let project = Project::new(&[]);
    let listing = project.run("checks").stdout;
    assert!(
        listing.lines().any(|line| line.split_whitespace().take(2).eq(["moduleLoad", "error"]))
    );
    let script = project.run("completions bash").stdout;
    assert!(script.contains("--jscomp_warning") && script.contains("unusedSuppressions"));
}

#[test]
fn no_color_wins_over_force_color() {
    let is_coloured = |no_color| {
        let mut command = command(&fixtures(), "shop");
        command
            .env("FORCE_COLOR", "1")
            .env("NO_COLOR", no_color)
            .output()
            .unwrap()
            .stderr
            .contains(&0x1B)
    };
    assert!(is_coloured("") && !is_coloured("1"));
}

#[test]
fn output_does_not_depend_on_threads() {
    let project = Project::new(&[]);
    (0..40).for_each(|number| project.write(&format!("{number}.js"), FAULT.repeat(40 - number)));
    assert_eq!(project.run("--threads=1 .").stderr, project.run("--threads=8 .").stderr);
}

#[test]
fn a_closed_pipe_keeps_the_exit_status() {
    let project = Project::new(&[("a.js", &FAULT.repeat(3000))]);
    for (level, status) in [("warning", 0), ("error", 1)] {
        let mut child = command(&project.path(""), &format!("--jscomp_{level}=moduleLoad a.js"))
            .spawn()
            .unwrap();
        drop(child.stderr.take());
        assert_eq!(child.wait().unwrap().code(), Some(status));
    }
}
