//! The options of passes, and `new-pass`.

use super::Project;

const DROPPED: &str = "void Promise.resolve();\n";

#[test]
fn an_option_is_set_by_a_flag_or_a_flag_file() {
    let flags = "--jscomp_warning=floatingPromises\n--pass_option=floatingPromises.allowVoid=false";
    let project = Project::new(&[("a.js", DROPPED), ("flags", flags)]);
    project.check("--jscomp_warning=floatingPromises a.js", 0, "");
    project.check("--flagfile=flags a.js", 0, "a.js:1");
    project.check("--flagfile=flags --pass_option floatingPromises.allowVoid=true a.js", 0, "");
}

#[test]
fn a_wrong_option_is_explained() {
    let project = Project::new(&[("a.js", DROPPED)]);
    for (option, reason) in [
        ("floatingPromises.allowVoid=yes", "it takes true or false, not `yes`"),
        ("floatingPromises.void=true", "floatingPromises has `allowVoid`, `thenables`"),
        ("floatingPromise.allowVoid=true", "did you mean `floatingPromises`?"),
        ("objectKeys.all=true", "objectKeys has no options"),
        ("allowVoid=true", "write PASS.OPTION"),
        ("floatingPromises.allowVoid", "it needs a `=`"),
    ] {
        let run = project.run(&format!("--pass_option={option} a.js"));
        assert!(run.status == 2 && run.stderr.contains(reason), "{option}: {}", run.stderr);
    }
}

#[test]
fn explain_shows_the_options() {
    let text = Project::new(&[]).run("explain floatingPromises").stdout;
    assert!(text.contains("| `floatingPromises.allowVoid` | true or false | `true` |"), "{text}");
}

#[test]
fn a_note_says_that_conditions_need_strict_nulls() {
    let project = Project::new(&[("a.js", "const list = [1];\nif (list) {}\n")]);
    let flags = "--dialect=typescript --jscomp_warning=needlessCondition a.js";
    project.check(flags, 0, "");
    assert!(project.remarks(flags).contains("strictNullChecks is off: needlessCondition"));
    project.check(&format!("--strictNullChecks=true {flags}"), 0, "a.js:2");
}

#[test]
fn new_pass_writes_the_example_under_the_given_name() {
    let project = Project::new(&[]);
    assert_eq!(project.run("new-pass emptyCatch").status, 0);
    let read = |path| String::from_utf8(project.read(path)).unwrap();
    let main = read("empty-catch/src/main.rs");
    assert!(main.contains("Pass::new(\"emptyCatch\"") && main.contains("\"EMPTY_CATCH\""));
    assert!(read("empty-catch/Cargo.toml").contains("jsc-lite = { path = "));

    assert_eq!(project.run("new-pass emptyCatch --out=other --git=file:///a\"b").status, 0);
    assert!(read("other/Cargo.toml").contains(r#"jsc-lite = { git = "file:///a\"b" }"#));
}

#[test]
fn new_pass_writes_nothing_when_it_is_refused() {
    let project = Project::new(&[("taken/notes.txt", "mine")]);
    for (arguments, reason) in [
        ("taken", "not an empty folder"),
        ("../escape", "not in camel case"),
        ("objectKeys", "already has a check"),
        ("fresh --path=taken", "holds no checkout"),
    ] {
        let run = project.run(&format!("new-pass {arguments}"));
        assert!(run.status == 2 && run.stderr.contains(reason), "{arguments}: {}", run.stderr);
    }
    assert_eq!(std::fs::read_dir(project.path("")).unwrap().count(), 1);
}
