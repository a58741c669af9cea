//! How files are read when no flag says so.

use crate::Project;

const KEYS: &str = "--jscomp_warning=objectKeys .";
const TILE: &str = "export class Tile {}\n";
/// A map with a bad key, if `Tile` is known and has no string form.
const MAP: &str = "/** @type {Object<Tile, number>} */ const heights = {};\n";
/// Source on which Closure Compiler has an opinion.
const STRAY_TAG: &str = "/** @type {number} */ size();\n";

/// Source with a bad key on line 2.
fn importer(specifier: &str) -> String {
    format!("import {{Tile}} from '{specifier}';\n{MAP}")
}

#[test]
fn imports_are_followed_as_a_bundler_follows_them() {
    for (specifier, path) in [
        ("./tile", "src/tile.js"),
        ("./model", "src/model/index.mjs"),
        ("./tile.js?inline", "src/tile.js"),
        ("#tile", "lib/tile.js"),
        ("~/tile", "lib/tile.js"),
        ("lib/tile", "lib/tile.js"),
    ] {
        let project = Project::new(&[
            ("package.json", r##"{"imports": {"#tile": "./lib/tile.js"}}"##),
            (
                "jsconfig.json",
                r#"{"compilerOptions": {"baseUrl": ".", "paths": {"~/*": ["lib/*"]}}}"#,
            ),
            ("src/map.js", &importer(specifier)),
            (path, TILE),
        ]);
        project.check(KEYS, 0, "src/map.js:2");
    }
}

#[test]
fn what_is_only_imported_is_read_but_not_reported() {
    let project = Project::new(&[
        ("src/map.js", &importer("../model/tile")),
        ("model/tile.js", &format!("import './gone';\n{TILE}{MAP}")),
    ]);
    project.check("--jscomp_warning=objectKeys src", 0, "src/map.js:2");
    assert!(project.run("src").stderr.ends_with("Checked 1 file: 0 errors, 0 warnings\n"));
}

#[test]
fn code_is_read_in_place_of_its_declarations_unless_types_are_checked() {
    let project = Project::new(&[
        ("map.js", &format!("{}/** @import {{Id}} from './tile' */", importer("./tile"))),
        ("tile.js", TILE),
        ("tile.d.ts", "export class Tile {}\nexport type Id = number;"),
    ]);
    project.check(KEYS, 0, "map.js:2");
    project.check("--jscomp_warning=checkTypes .", 0, "");
}

#[test]
fn the_packages_of_a_monorepo_are_each_read_their_own_way() {
    let closure = "goog.module('old.map');\nclass Tile {}\n";
    let project = Project::new(&[
        ("package.json", "{}"),
        ("app/package.json", r#"{"type": "module"}"#),
        ("app/map.js", &format!("{}{STRAY_TAG}", importer("@atlas/model"))),
        ("model/package.json", r#"{"name": "@atlas/model", "exports": "./src/tile.js"}"#),
        ("model/src/tile.js", TILE),
        ("old/package.json", "{}"),
        ("old/map.js", &format!("{closure}{MAP}{STRAY_TAG}")),
        ("old/build.js", &format!("const fs = require('fs');\n{STRAY_TAG}")),
    ]);
    project.check(KEYS, 0, "app/map.js:2 old/map.js:3 old/map.js:4");
    assert_eq!(
        project.remarks(KEYS).lines().next().unwrap(),
        "read 2 files as Node-style code with TypeScript's JSDoc, \
         1 file as Node-style code with Closure's JSDoc, 1 file as Closure Compiler does; \
         --dialect overrides this"
    );
}

#[cfg(unix)]
#[test]
fn a_package_that_is_installed_as_a_link_is_own_code() {
    let project = Project::new(&[
        ("app/map.js", &importer("model")),
        ("model/index.js", TILE),
        ("node_modules/.keep", ""),
    ]);
    std::os::unix::fs::symlink("../model", project.path("node_modules/model")).unwrap();
    project.check("--jscomp_warning=objectKeys app", 0, "app/map.js:2");
}

#[test]
fn common_js_files_keep_their_names_to_themselves() {
    let printable = "class Tile { toString() { return ''; } }\n";
    for mark in ["require('fs');", "exports.a = 1;", "module.exports = 1;", "run(module.paths);"] {
        let project = Project::new(&[
            ("a.js", &format!("{printable}{MAP}{mark}")),
            ("b.js", &format!("class Tile {{}}\n{MAP}{mark}")),
            ("c.js", MAP),
        ]);
        project.check(KEYS, 0, "b.js:2");
    }
}

#[test]
fn scripts_share_their_globals_even_if_they_export_where_they_can() {
    for export in [
        "if (typeof module === 'object') module.exports = Tile;",
        "typeof module === 'object' && (module.exports = Tile);",
        "try { module.exports = Tile; require('fs'); } catch {}",
    ] {
        for (manifest, key) in [("package.json", "Tile"), ("notes.txt", "!Tile")] {
            let project = Project::new(&[
                (manifest, "{}"),
                ("page.js", &MAP.replace("Tile", key)),
                ("test.js", &format!("const Tile = require('./tile');\n{MAP}")),
                ("tile.js", &format!("class Tile {{}}\n{export}")),
            ]);
            project.check(KEYS, 0, "page.js:1 test.js:2");
        }
    }
}

#[test]
fn scripts_that_no_page_could_load_together_do_not_share() {
    let project = Project::new(&[
        ("package.json", "{}"),
        ("a.js", &format!("class Tile {{ toString() {{ return ''; }} }}\n{MAP}")),
        ("b.js", &format!("class Tile {{}}\n{MAP}")),
    ]);
    project.check(KEYS, 0, "b.js:2");
}

#[test]
fn closure_code_is_read_as_ever_whatever_lies_beside_it() {
    let source = format!("import './gone.js';\n/** @type {{!Date}} */ let day;\n{STRAY_TAG}");
    let project =
        Project::new(&[("package.json", "{}"), ("tsconfig.json", "{}"), ("a.js", &source)]);
    project.check(KEYS, 1, "a.js:1! a.js:3");
    assert_eq!(project.remarks(KEYS), "1 error(s), 1 warning(s)");
}

#[test]
fn a_flag_that_says_how_to_read_ends_detection() {
    let project = Project::new(&[
        ("package.json", "{}"),
        ("a.js", "import 'left-out';"),
        ("b.min.js", "import 'left-out';"),
        ("c.vue", "<script>import 'left-out';</script>"),
        ("externs.txt", ""),
    ]);
    project.check(".", 0, "");
    for flag in [
        "--dialect=closure",
        "--checkJs=false",
        "--module_resolution=BROWSER",
        "--process_common_js_modules",
        "--dependency_mode=NONE",
        "--entry_point=a.js --entry_point=b.min.js",
        "--externs=externs.txt",
        "--env=BROWSER",
        "--language_in=STABLE",
        "-O SIMPLE",
        "-W DEFAULT",
    ] {
        project.check(&format!("{flag} ."), 1, "a.js:1! b.min.js:1!");
    }
}

#[test]
fn detection_switches_no_check_on() {
    let project = Project::new(&[
        ("jsconfig.json", r#"{"compilerOptions": {"checkJs": true, "strict": true}}"#),
        ("a.js", &format!("/** @type {{string}} */ const name = 1;\nclass Tile {{}}\n{MAP}")),
    ]);
    project.check(".", 0, "");
    project.check("--jscomp_warning=checkTypes .", 0, "a.js:1");
}

#[test]
fn a_pragma_against_type_checking_hides_no_key() {
    let source = format!("// @ts-nocheck\n{TILE}{MAP}/** @type {{string}} */ const name = 1;");
    let project = Project::new(&[("package.json", "{}"), ("a.js", &source)]);
    project.check(&format!("--jscomp_warning=checkTypes {KEYS}"), 0, "a.js:3");
}

#[test]
fn a_checked_file_may_miss_a_package_but_not_its_own_code() {
    let source = "// @ts-check\nimport 'left-out';\nimport './a.css';\nimport './gone.js';";
    Project::new(&[("a.js", source)]).check(".", 1, "a.js:4!");
}

#[test]
fn flow_syntax_needs_no_pragma_in_a_project_of_flows() {
    let source = "class Tile {}\nexport const heights: {[Tile]: number} = {};";
    let project = Project::new(&[(".flowconfig", ""), ("a.js", source)]);
    project.check(KEYS, 0, "a.js:2");
}

#[test]
fn what_is_not_read_is_counted_and_can_be_listed() {
    let source = "import 'node:fs';\nimport './there.css';\nimport './gone.svg';\n\
        import 'installed';\n/** @type {import('./gone').A} */ let a;\n/** @type {Array<} */ let b;";
    let project = Project::new(&[
        ("a.js", source),
        ("there.css", ""),
        ("node_modules/installed/index.js", ""),
        ("b.min.js", "let = ;"),
        ("c.js", &"f(a,function(){return b});".repeat(50)),
        ("data.js", &format!("export default '{}';", "ab".repeat(1000))),
    ]);
    project.check(".", 0, "");
    assert_eq!(
        project.remarks(".").lines().last().unwrap(),
        "0 error(s), 0 warning(s); not read: 1 external import, 1 malformed annotation, \
         2 minified files, 2 unresolved imports (--jscomp_warning=unread lists them)"
    );
    project.check("--jscomp_warning=unread .", 0, "a.js:3 a.js:4 a.js:5 a.js:6 b.min.js c.js");
    project.check("--jscomp_error=moduleLoad .", 1, "a.js:3! a.js:5!");
    project.check("b.min.js", 1, "b.min.js:1!");
}

#[test]
fn a_broken_project_file_is_noted_and_hides_nothing() {
    let project = Project::new(&[
        ("package.json", "{\"name\": "),
        ("tsconfig.json", r#"{"extends": "@gone/base", "compilerOptions": {"baseUrl": "src"}}"#),
        ("src/map.js", &importer("tile")),
        ("src/tile.js", TILE),
    ]);
    project.check(KEYS, 0, "src/map.js:2");
    let remarks = project.remarks(KEYS);
    assert!(remarks.contains("cannot read package.json: EOF"), "{remarks}");
    assert!(remarks.contains("tsconfig.json: it extends `@gone/base`"), "{remarks}");
}

#[test]
fn a_package_file_is_read_in_any_encoding() {
    let project = Project::new(&[("map.js", &importer("#tile")), ("tile.js", TILE)]);
    let manifest = "\u{feff}{\"imports\": {\"#tile\": \"./tile.js\"}}";
    let bytes: Vec<u8> = manifest.encode_utf16().flat_map(u16::to_le_bytes).collect();
    project.write("package.json", bytes);
    project.check(KEYS, 0, "map.js:2");
}
