//! What is said of a conformance configuration itself.

use super::Project;

#[track_caller]
fn check(rules: &str, status: i32, expected: &str) {
    let project = Project::new(&[("a.js", ""), ("rules", rules)]);
    let run = project.run("--conformance_configs=rules a.js");
    assert_eq!((run.status, run.stderr.lines().next().unwrap()), (status, expected));
}

#[test]
fn a_fault_is_reported_with_its_line() {
    let fails = |rules, message| check(rules, 2, &format!("error: rules:{message}"));
    fails(
        "requirement {\n valeu: 'a' }",
        "2: there is no field `valeu` here; did you mean `value`?",
    );
    fails("\nrequirement { type: NO_OP }", "2: this requirement needs `error_message`");
    fails("requirement {\n\n extends: 'a' }", "3: no requirement has the id `a`");
    fails(
        "requirement { error_message: 'no' type: BANNED_PROPERTY\n value: 'a.b' }",
        "2: `a.b` is not of the form `Class.prototype.name`",
    );
}

#[test]
fn a_class_that_is_lacking_gets_a_note() {
    let rules = "requirement { type: CUSTOM error_message: 'no'\n java_class: 'shop.Ban' }";
    check(rules, 0, "note: rules:2: not run, because jsc-lite has no rule `shop.Ban`");
}
