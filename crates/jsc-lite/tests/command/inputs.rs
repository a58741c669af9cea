use crate::{FAULT, Project, run};

fn tree() -> Project {
    let names =
        ["a.js", "a_test.js", "src/b.mjs", "src/[id].js", "out/c.js", "node_modules/d/e.js"];
    let project = Project::new(&names.map(|name| (name, FAULT)));
    project.write(".gitignore", "out/\n");
    project.write("src/notes.txt", "not code");
    project
}

#[test]
fn a_folder_skips_what_is_ignored() {
    tree().check(".", 1, "a.js:1! a_test.js:1! src/[id].js:1! src/b.mjs:1!");
    tree().check("out node_modules/d", 1, "out/c.js:1! node_modules/d/e.js:1!");
}

#[test]
fn globs_skip_only_what_is_excluded() {
    let project = tree();
    project.check(
        "--js=!**_test.js --js='**.js' !./node_modules",
        1,
        "a.js:1! out/c.js:1! src/[id].js:1!",
    );
    project.check("src/[id].js absent/*.js", 1, "src/[id].js:1!");
    project.check("src !src/[id].js", 1, "src/b.mjs:1!");
}

#[test]
fn a_file_counts_once() {
    tree().check("a.js ./a.js src/../a.js a*.js", 1, "a.js:1! a_test.js:1!");
}

#[test]
fn standard_input_is_read() {
    let project = Project::new(&[]);
    let first_line = |arguments: &str, input| {
        let output =
            run(&project.path(""), &format!("--error_format=STANDARD {arguments}"), input).stderr;
        output.split(' ').next().unwrap().to_owned()
    };
    assert_eq!(first_line("", FAULT), "stdin:1:7:");
    assert_eq!(first_line("-", FAULT), "stdin:1:7:");
    assert_eq!(
        first_line("--json_streams=IN", r#"[{"path": "b.js", "src": "import './x.js'"}]"#),
        "b.js:1:7:"
    );
}

#[test]
fn how_a_file_is_saved_does_not_matter() {
    let text = format!("#!/usr/bin/env node\n// café\n/* é */ {FAULT}");
    let project = Project::new(&[("a.js", &text)]);
    let expected = project.run("a.js").stderr;
    assert!(expected.contains("a.js:3:16"));
    let marked = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
    let forms: [Vec<u8>; 5] = [
        marked.clone().into(),
        text.replace('\n', "\r").into(),
        marked.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.chars().map(|character| character as u8).collect(),
    ];
    for form in forms {
        project.write("a.js", form);
        assert_eq!(project.run("a.js").stderr, expected);
    }
}

#[test]
fn a_guess_at_the_encoding_of_code_is_reported() {
    let project = Project::new(&[]);
    project.write("a.js", b"// \xE9\nconst name = 'caf\xE9';\n");
    project.check("a.js", 0, "a.js:2");
    project.check("--charset=ISO-8859-1 a.js", 0, "");
}

#[test]
fn a_refused_file_leaves_the_others_checked() {
    let project = Project::new(&[("a.js", FAULT)]);
    project.write("binary.js", b"\x7FELF\x02\x01\0\0\0\0\xFF");
    std::fs::File::create(project.path("huge.js")).unwrap().set_len(33 << 20).unwrap();
    project.check("--jscomp_warning=moduleLoad .", 2, "a.js:1 binary.js! huge.js!");
    assert!(
        project
            .run("huge.js")
            .stderr
            .contains("cannot read huge.js: it is larger than the limit of 32 MiB")
    );
}

#[cfg(unix)]
#[test]
fn a_loop_of_links_ends() {
    let project = Project::new(&[("src/a.js", FAULT)]);
    std::os::unix::fs::symlink("..", project.path("src/up")).unwrap();
    std::os::unix::fs::symlink("self.js", project.path("src/self.js")).unwrap();
    project.check("src", 1, "src/a.js:1!");
    project.check("**.js", 1, "src/a.js:1!");
    project.check("src/self.js", 2, "!");
}

#[test]
fn entry_points_prune() {
    let project = Project::new(&[
        ("main.js", "goog.provide('main'); goog.require('used');"),
        ("used.js", "goog.provide('used'); goog.require('absent');"),
        ("unused.js", "goog.provide('unused'); )"),
        ("script.js", "goog.require('absent');"),
    ]);
    project.check("--entry_point=goog:main .", 1, "script.js:1! used.js:1!");
    project.check("--entry_point=./main --dependency_mode=PRUNE .", 1, "used.js:1!");
}

#[test]
fn packages_are_found_through_their_manifest() {
    let project = Project::new(&[
        ("a.js", "import 'left-pad';"),
        ("node_modules/left-pad/package.json", r#"{"main": "lib/pad.js"}"#),
        ("node_modules/left-pad/lib/pad.js", "export {};"),
    ]);
    project.check("--module_resolution=NODE a.js node_modules/**", 0, "");
    project.check("--module_resolution=BROWSER a.js node_modules/**", 1, "a.js:1!");
}
