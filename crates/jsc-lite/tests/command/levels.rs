use crate::{FAULT, Project};

#[test]
fn the_last_flag_wins_and_flag_files_come_first() {
    let project = Project::new(&[("a.js", FAULT), ("flags", "--jscomp_warning moduleLoad")]);
    project.check("--flagfile=flags a.js", 0, "a.js:1");
    project.check("--jscomp_off=* --flagfile=flags a.js", 0, "");
    project.check("--flagfile=flags --jscomp_off=JSC_JS_MODULE_LOAD_WARNING a.js", 0, "");
    project.check("--jscomp_off=moduleLoad --jscomp_error=moduleLoad a.js", 1, "a.js:1!");
}

#[test]
fn syntax_errors_cannot_be_silenced() {
    let project = Project::new(&[("a.js", "// jsc-lite-disable-next-line syntax\nlet a = ;")]);
    project.check(
        "--jscomp_off=* --jscomp_off=syntax -W QUIET --hide_warnings_for=a a.js",
        1,
        "a.js:2!",
    );
    project.write("a.js", "(a, a) => 1;");
    project.check("--jscomp_off=* a.js", 1, "a.js:1!");
}

#[test]
fn hiding_spares_only_what_is_an_error_by_itself() {
    let source = format!("{FAULT}/** @suppress {{nonsense}} */ let a;");
    let project = Project::new(&[("ours.js", &source), ("vendor/theirs.js", &source)]);
    let expected = "ours.js:1! ours.js:2! vendor/theirs.js:1!";
    project.check("--jscomp_error=unknownSuppressions --hide_warnings_for=vendor .", 1, expected);
    project.check("--jscomp_warning=moduleLoad -W QUIET .", 0, "ours.js:1 vendor/theirs.js:1");
}

#[test]
fn scripts_are_strict_unless_told_otherwise() {
    let project = Project::new(&[("a.js", "with (Math) {}")]);
    project.check("a.js", 1, "a.js:1!");
    project.check("--strict_mode_input=false a.js", 0, "");
    project.check("--language_in=ES5 a.js", 1, "a.js:1!");
}
