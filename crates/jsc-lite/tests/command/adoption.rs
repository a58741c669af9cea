use std::fs;

use crate::{FAULT, Project};

const FIX: &str = "--jscomp_warning=unusedSuppressions --fix";
const UNUSED: &str = "  // jsc-lite-disable-next-line moduleLoad\n";

#[test]
fn an_allowlist_survives_moved_lines_and_hides_no_new_finding() {
    let project = Project::new(&[("a b.js", FAULT)]);
    project.check("--write_warnings_allowlist=known.txt .", 0, "");
    let written = String::from_utf8(project.read("known.txt")).unwrap();
    assert!(written.ends_with("\na b.js:  [JSC_JS_MODULE_LOAD_WARNING] import './missing.js';\n"));

    project.write("a b.js", format!("\n\n    {FAULT}"));
    project.check("--warnings_allowlist_file=known.txt ./a*.js", 0, "");
    project.write("a b.js", format!("import './new.js';\n{FAULT}{FAULT}"));
    project.check("--warnings_allowlist_file=known.txt .", 1, "a b.js:1! a b.js:3!");
}

#[test]
fn closures_allowlist_is_matched_by_line() {
    let source = format!("{FAULT}{FAULT}/**\n * @suppress {{nonsense}}\n */\nlet a;");
    let known = "# old\na.js:2  Some words.\na.js:6  On the declaration.\na.js:  No line.\n";
    let project = Project::new(&[("a.js", &source), ("known.txt", known)]);
    project.check("--warnings_whitelist_file known.txt a.js", 1, "a.js:1!");
    let output = project.run("--warnings_allowlist_file known.txt a.js").stderr;
    assert!(
        output.contains("known.txt:4: an entry needs a line number or a code; 1 line not used")
    );
}

#[test]
fn an_allowlist_is_not_written_over_another_file() {
    let project = Project::new(&[("a.js", FAULT), ("notes.txt", "Buy milk.")]);
    project.check("--write_warnings_allowlist a.js .", 2, "!");
    project.check("--write_warnings_allowlist notes.txt .", 2, "!");
    assert_eq!(
        (project.read("a.js"), project.read("notes.txt")),
        (FAULT.into(), "Buy milk.".into())
    );
}

#[test]
fn a_fix_keeps_every_other_byte_and_settles() {
    let save = |text: &str| -> Vec<u8> {
        let text = format!("\u{FEFF}{}", text.replace('\n', "\r\n"));
        text.encode_utf16().flat_map(u16::to_be_bytes).collect()
    };
    let project = Project::new(&[]);
    project.write("a.js", save(&format!("// 😀\n{UNUSED}let a;\n{UNUSED}{UNUSED}let b;")));
    for note in ["fixed 3 findings in 1 file", "fixed 0 findings in 0 files"] {
        assert!(project.run(&format!("{FIX} a.js")).stderr.contains(note));
        assert_eq!(project.read("a.js"), save("// 😀\nlet a;\nlet b;"));
    }
}

#[test]
fn a_dry_run_prints_a_diff() {
    let source = format!("let a;\n{UNUSED}let b;\n");
    let project = Project::new(&[("a.js", &source)]);
    let diff = project.run(&format!("{FIX} --dry-run a.js")).stdout;
    assert_eq!(
        diff,
        format!("--- a/a.js\n+++ b/a.js\n@@ -1,3 +1,2 @@\n let a;\n-{UNUSED} let b;\n")
    );
    assert_eq!(project.read("a.js"), source.as_bytes());
}

#[test]
fn broken_and_read_only_files_are_left_alone() {
    let (broken, sound) = (format!("{UNUSED}let a = ;"), format!("{UNUSED}let b;"));
    let project = Project::new(&[
        ("broken.js", &broken),
        ("locked.js", &sound),
        ("open.js", &sound.replace("b;", "c;")),
    ]);
    let mut permissions = fs::metadata(project.path("locked.js")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(project.path("locked.js"), permissions).unwrap();

    project.check(&format!("{FIX} ."), 2, "broken.js:1 broken.js:2! locked.js:1");
    assert_eq!(project.read("broken.js"), broken.as_bytes());
    assert_eq!(project.read("locked.js"), sound.as_bytes());
    assert_eq!(project.read("open.js"), b"let c;");
}

#[cfg(unix)]
#[test]
fn a_fix_keeps_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let project = Project::new(&[("real.js", &format!("{UNUSED}let a;"))]);
    fs::set_permissions(project.path("real.js"), PermissionsExt::from_mode(0o750)).unwrap();
    symlink("real.js", project.path("link.js")).unwrap();

    project.check(&format!("{FIX} link.js"), 0, "");
    assert!(project.path("link.js").is_symlink());
    assert_eq!(project.read("real.js"), b"let a;");
    assert_eq!(fs::metadata(project.path("real.js")).unwrap().permissions().mode() & 0o777, 0o750);
    assert_eq!(fs::read_dir(project.path("")).unwrap().count(), 2);
}

#[test]
fn a_property_that_another_file_assigns_is_not_made_constant() {
    let class = |tags: &str| {
        format!(
            "class Pool {{}}\n/** @private{tags} {{number}} */\nPool.size_ = 1;\n\
             /** @private {{number}} */\nPool.count_ = 1;\n"
        )
    };
    let project = Project::new(&[("pool.js", &class("")), ("reset.js", "Pool.count_ = 0;\n")]);
    project.run("--jscomp_warning=constPrivateProperties --fix .");
    assert_eq!(project.read("pool.js"), class(" @const").as_bytes());
}
