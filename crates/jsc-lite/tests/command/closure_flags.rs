//! Where Closure Compiler reads its command line in a way of its own.

use super::{FAULT, Project};

const NONE: [&str; 0] = [];

#[test]
fn a_glob_excludes_files_and_a_path_all_that_is_in_it() {
    let project =
        Project::new(&[("src/a.js", FAULT), ("src/skip.js", FAULT), ("src/sub/b.js", FAULT)]);
    assert_eq!(project.reported("src/**.js !src/s*"), ["src/a.js", "src/sub/b.js"]);
    assert_eq!(project.reported("src/**.js !src/sub"), ["src/a.js", "src/skip.js"]);
    assert!(project.run("src/**.js !**/sub").stderr.contains("write `!**/sub/**`"));
}

#[test]
fn an_absolute_glob_may_reach_into_the_working_folder() {
    let project = Project::new(&[("work/a.js", FAULT), ("other/b.js", FAULT)]);
    let root = project.0.path().canonicalize().unwrap();
    let arguments = format!("--error_format=STANDARD {}/*/*.js", root.display());
    let run = super::run(&root.join("work"), &arguments, "");
    assert!(
        run.stderr.contains("work/a.js:1") && run.stderr.contains("other/b.js:1"),
        "{}",
        run.stderr
    );
}

#[test]
fn flag_files_lose_on_levels_and_win_on_settings() {
    let project = Project::new(&[
        ("a.js", "/** @type {number} */ var width = 'wide';"),
        ("on", "--jscomp_warning=checkTypes"),
        ("off", "--jscomp_off=checkTypes"),
        ("verbose", "-W VERBOSE"),
        ("lines", "--jscomp_warning\ncheckTypes\n"),
    ]);
    assert_eq!(project.reported("--jscomp_warning=checkTypes --flagfile=off a.js"), ["a.js"]);
    assert_eq!(project.reported("--flagfile=on --flagfile=off a.js"), ["a.js"]);
    assert_eq!(project.reported("--flagfile=off --flagfile=on a.js"), NONE);
    assert_eq!(project.reported("--flagfile=verbose -W DEFAULT a.js"), ["a.js"]);
    assert_eq!(project.reported("@lines a.js"), ["a.js"]);
}

#[test]
fn what_is_an_error_by_nature_is_never_hidden() {
    let project = Project::new(&[("a.js", "launch();"), ("b.js", FAULT)]);
    assert_eq!(project.reported("-W QUIET a.js"), NONE);
    assert_eq!(project.reported("-W QUIET --jscomp_error=undefinedVars a.js"), ["a.js"]);
    assert_eq!(project.reported("-W VERBOSE --hide_warnings_for=a.js a.js"), ["a.js"]);
    assert_eq!(project.reported("-W QUIET --jscomp_warning=moduleLoad b.js"), ["b.js"]);
}

#[test]
fn the_faults_of_strict_mode_follow_the_warning_level() {
    let project = Project::new(&[("a.js", "var sizes = {small: 1, small: 2};")]);
    let verdict = |flags| {
        let arguments = format!("--env=CUSTOM {flags} a.js");
        (project.reported(&arguments).len(), project.run(&arguments).status)
    };
    assert_eq!(verdict("--language_in=ECMASCRIPT5"), (1, 1));
    assert_eq!(verdict("-W QUIET"), (0, 0));
    assert_eq!(verdict("-W QUIET --jscomp_error=es5Strict"), (1, 1));
    assert_eq!(verdict("--strict_mode_input=false"), (0, 0));
    assert_eq!(verdict("--strict_mode_input=false -W VERBOSE"), (1, 0));
}

#[test]
fn groups_may_cut_across_passes() {
    let project = Project::new(&[("a.js", "/** @constructor */ function A() {} new A().paint();")]);
    assert_eq!(
        project.reported("-W VERBOSE --jscomp_off=globallyMissingProperties a.js"),
        ["a.js"]
    );
    assert_eq!(project.reported("-W VERBOSE --jscomp_off=missingSourcesWarnings a.js"), NONE);
}

#[test]
fn the_longest_prefix_of_an_import_is_replaced() {
    let project =
        Project::new(&[("src/a.js", "import '@lib/ui/b.js';"), ("ui/b.js", "export {};")]);
    let flag = "--browser_resolver_prefix_replacements";
    let arguments = format!("{flag}=@lib/=/none/ {flag}=@lib/ui/=ui/ src/a.js ui/b.js");
    let mode = "--module_resolution=BROWSER_WITH_TRANSFORMED_PREFIXES";
    assert_eq!(project.reported(&format!("{mode} {arguments}")), NONE);
    assert!(project.run(&format!("--env=CUSTOM {arguments}")).stderr.contains(mode));
}

#[test]
fn an_entry_point_may_start_at_the_root_of_the_modules() {
    let project = Project::new(&[("src/a.js", FAULT), ("src/b.js", FAULT)]);
    assert_eq!(project.reported("--entry_point=/src/a src"), ["src/a.js"]);
    assert_eq!(project.reported("--entry_point=/a.js --js_module_root=src src"), ["src/a.js"]);
}

#[test]
fn without_closure_primitives_no_namespace_is_missed() {
    let project = Project::new(&[("a.js", "goog.require('made.elsewhere');")]);
    assert_eq!(project.reported("--env=CUSTOM a.js"), ["a.js"]);
    assert_eq!(project.reported("--env=CUSTOM --process_closure_primitives=false a.js"), NONE);
}

#[test]
fn a_flag_that_would_change_the_verdict_gets_a_note() {
    let project = Project::new(&[("a.js", "")]);
    let has_note = |flag| project.run(&format!("{flag} a.js")).stderr.contains("note");
    for flag in ["--third_party", "--allow_dynamic_import=false", "--language_in=ECMASCRIPT5"] {
        assert!(has_note(flag), "{flag}");
    }
    for flag in ["--allow_dynamic_import", "--language_in=STABLE", "--typed_ast_output_file=a"] {
        assert!(!has_note(flag), "{flag}");
    }
}

#[test]
fn sarif_shows_an_array_type_as_it_is_written() {
    let project =
        Project::new(&[("a.js", "// @ts-check\n/** @type {string[]} */ const names = 1;")]);
    assert!(project.run("--error_format=SARIF a.js").stdout.contains("string[]"));
}

#[test]
fn a_group_that_is_not_run_gets_a_note_unless_it_is_about_output() {
    let project = Project::new(&[("a.js", ""), ("Cart.impl.java.js", "")]);
    let notes = |flags: &str| project.remarks(&format!("--env=CUSTOM {flags}"));
    assert!(notes("--jscomp_warning=* a.js").contains("j2clChecks"));
    assert!(notes("-W VERBOSE Cart.impl.java.js").contains("j2clChecks"));
    assert!(notes("--jscomp_warning=checkRegExp a.js").contains("only under -O ADVANCED"));
    assert!(notes("--chunk=main:2 a.js").contains("the chunks hold 2 inputs, but there are 1"));
    let silent = "--jscomp_warning=typeInvalidation --jscomp_warning=underscore -W VERBOSE a.js";
    assert_eq!(notes(silent), "0 error(s), 0 warning(s)");
}
