//! `--project`, and what TypeScript's dialect finds on disk.

use crate::Project;

/// Source with one type error, on line 1.
const MISMATCH: &str = "/** @type {string} */ export const value = 1;\n";
const NULL: &str = "/** @type {string} */ export const value = null;\n";
const EXPORT: &str = "export const count = 1;\n";

fn importer(specifier: &str) -> String {
    format!("import {{count}} from '{specifier}';\n/** @type {{string}} */ const text = count;\n")
}

#[test]
fn a_configuration_is_read_as_people_write_it() {
    let config = "// ours\n{\"compilerOptions\": {/* on */ \"checkJs\": true, \"strict\": true,},}";
    let project =
        Project::new(&[("app/jsconfig.json", config), ("app/a.js", NULL), ("b.js", NULL)]);
    project.check("-p app", 1, "app/a.js:1!");
    project.check("--project=app/jsconfig.json --strictNullChecks=false", 0, "");
    project.check("-p app --checkJs=false", 0, "");
    project.check("-p app b.js", 1, "b.js:1!");
}

#[test]
fn later_bases_override_earlier_ones() {
    let project = Project::new(&[
        ("tsconfig.json", r#"{"extends": ["@house/rules", "./config/base"]}"#),
        (
            "node_modules/@house/rules/tsconfig.json",
            r#"{"compilerOptions": {"checkJs": true, "strict": true}}"#,
        ),
        (
            "config/base.json",
            r#"{"compilerOptions": {"strict": false}, "include": ["../src", "${configDir}/[id].js"]}"#,
        ),
        ("src/a.js", MISMATCH),
        ("src/b.js", NULL),
        ("[id].js", MISMATCH),
        ("other.js", MISMATCH),
    ]);
    project.check("-p .", 1, "src/a.js:1! [id].js:1!");
}

#[test]
fn files_are_selected_as_typescript_selects_them() {
    let names =
        "a.js b.min.js .c.js .d/e.js node_modules/f.js out/g.js src/h.mjs src/i.test.js src/j.js";
    let project = Project::new(&names.split(' ').map(|it| (it, MISMATCH)).collect::<Vec<_>>());
    project.write("src/j.ts", "export {};");
    let check = |fields: &str, expected| {
        let options = r#""compilerOptions": {"checkJs": true, "outDir": "out"}"#;
        project.write("jsconfig.json", format!("{{{options}, {fields}}}"));
        project.check("-p .", 1, expected);
    };
    check("", "a.js:1! src/h.mjs:1! src/i.test.js:1!");
    check(r#""exclude": ["**/*.test.js", "a.js"]"#, "out/g.js:1! src/h.mjs:1!");
    check(r#""files": ["out/g.js"]"#, "out/g.js:1!");
    check(r#""include": ["*", ".d"]"#, "a.js:1! .d/e.js:1!");
}

#[test]
fn a_faulty_configuration_is_named_with_the_cause() {
    for (text, cause) in [
        ("{", "line 1"),
        (r#"{"include": "src"}"#, "expected a sequence"),
        (r#"{"extends": "./jsconfig"}"#, "it extends itself"),
        (r#"{"extends": "absent"}"#, "`absent`, which is not there"),
        (r#"{"files": ["absent.js"]}"#, "absent.js, which is not there"),
        ("", "it selects no JavaScript file"),
    ] {
        let run = Project::new(&[("jsconfig.json", text)])
            .run("-p jsconfig.json --error_format=STANDARD");
        assert_eq!(run.status, 2);
        assert!(
            run.stderr.contains("jsconfig.json") && run.stderr.contains(cause),
            "{}",
            run.stderr
        );
    }
}

#[test]
fn paths_and_the_base_url_name_modules() {
    let config = r#"{"files": ["a.js", "b.js"], "compilerOptions":
        {"checkJs": true, "baseUrl": "src", "paths": {"*": ["none/*"], "@/*": ["none/*", "lib/*"]}}}"#;
    let (a, b) = (importer("@/count"), importer("lib/count.js"));
    let files =
        [("jsconfig.json", config), ("a.js", &a), ("b.js", &b), ("src/lib/count.js", EXPORT)];
    Project::new(&files).check("-p .", 1, "a.js:2! b.js:2!");
}

#[test]
fn a_package_names_its_own_files() {
    let manifest = r##"{"name": "shop", "exports": {".": {"import": "./count.js"}}, "imports": {"#count": "./count.js"}}"##;
    let (a, b, c) = (importer("#count"), importer("shop"), importer("shop/count.js"));
    let files = [
        ("package.json", manifest),
        ("count.js", EXPORT),
        ("a.js", &a),
        ("b.js", &b),
        ("c.js", &c),
    ];
    Project::new(&files).check("--checkJs a.js b.js c.js", 1, "a.js:2! b.js:2! c.js:1!");
}

#[test]
fn imported_files_are_checked_too() {
    let project = Project::new(&[
        ("a.js", "// @ts-check\nrequire('./lib');"),
        ("lib/index.js", "/** @typedef {import('../types.js').T} T */"),
        ("types.js", "/** @typedef {string} T */\n/** @type {T} */ export const value = 1;"),
    ]);
    project.check("--checkJs a.js", 1, "types.js:2!");
    project.check("a.js", 0, "");
}

#[test]
fn declarations_in_a_folder_or_project_are_seen() {
    let project = Project::new(&[
        ("jsconfig.json", r#"{"compilerOptions": {"checkJs": true}}"#),
        ("src/globals.d.ts", "declare namespace App { type Id = string }\ndeclare module '*.svg';"),
        ("src/a.js", "import logo from './logo.svg';\n/** @type {App.Id} */ let id = logo;"),
    ]);
    project.check("-p .", 0, "");
    project.check("--checkJs src", 0, "");
    project.check("--checkJs src/a.js", 1, "src/a.js:1! src/a.js:2!");
}

#[test]
fn a_wildcard_may_stand_for_folders() {
    let config =
        r#"{"compilerOptions": {"checkJs": true}, "include": ["packages/*/src", "**/test"]}"#;
    let names = ["packages/cart/src/deep/a.js", "packages/cart/b.js", "tools/test/c.js"];
    let project = Project::new(&names.map(|it| (it, MISMATCH)));
    project.write("jsconfig.json", config);
    project.check("-p .", 1, "packages/cart/src/deep/a.js:1! tools/test/c.js:1!");
}

#[test]
fn the_last_of_two_keys_counts_and_null_takes_back_a_base() {
    let base = r#"{"compilerOptions": {"checkJs": true, "strict": false, "strict": true}}"#;
    let reset = r#"{"extends": ".\\base.json", "compilerOptions": {"strict": null}}"#;
    let project = Project::new(&[("base.json", base), ("tsconfig.json", reset), ("a.js", NULL)]);
    project.check("-p base.json", 1, "a.js:1!");
    project.check("-p tsconfig.json", 0, "");
}

#[test]
fn a_referenced_project_gives_its_types_without_being_built_or_checked() {
    let app = r#"{"compilerOptions": {"checkJs": true}, "references": [{"path": "../core"}]}"#;
    let core = r#"{"compilerOptions": {"rootDir": "src", "outDir": "dist"}}"#;
    let project = Project::new(&[
        ("app/tsconfig.json", app),
        ("app/a.js", &importer("../core/dist/count.js")),
        ("core/tsconfig.json", core),
        ("core/src/count.js", &format!("{EXPORT}{MISMATCH}")),
        ("tsconfig.json", r#"{"files": [], "references": [{"path": "app"}]}"#),
    ]);
    project.check("-p app", 1, "app/a.js:2!");
    let listing = project.run("-p . --error_format=STANDARD");
    assert_eq!(listing.status, 2);
    assert!(
        listing.stderr.contains("`-p app/tsconfig.json`, `-p core/tsconfig.json`"),
        "{}",
        listing.stderr
    );
}

#[test]
fn an_option_without_effect_gets_a_note() {
    let config = r#"{"compilerOptions": {"checkJs": true, "noLib": true, "strcit": true, "sourceMap": true}}"#;
    let run = Project::new(&[("jsconfig.json", config), ("a.js", EXPORT)])
        .run("-p . --error_format=STANDARD");
    assert_eq!(
        run.stderr,
        "NOTE - ./jsconfig.json: not honoured, so `tsc` may report otherwise: noLib\n\
         NOTE - ./jsconfig.json: TypeScript has no such option: strcit\n"
    );
}

#[test]
fn findings_carry_typescripts_numbers_in_its_dialect_alone() {
    let project = Project::new(&[("a.js", "parseInt(/** @type {boolean} */ (true), 'ten');\n")]);
    let output = |flags: &str| {
        let run = project.run(&format!("a.js {flags}"));
        run.stdout + &run.stderr
    };
    assert!(output("--checkJs --error_format=JSON").contains(r#""typescript":"TS2345""#));
    for format in ["PRETTY", "STANDARD", "SARIF", "GITHUB"] {
        assert!(
            output(&format!("--checkJs --error_format={format}")).contains("TS2345"),
            "{format}"
        );
    }
    let closure = output("--jscomp_warning=checkTypes --error_format=JSON");
    assert!(closure.contains("JSC_TYPE_MISMATCH") && !closure.contains("TS2345"), "{closure}");
    assert!(project.run("explain TS6133").stdout.contains("# unusedNames"));
    assert_eq!(project.run("explain TS1").status, 2);
}
