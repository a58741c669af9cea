//! Diagnostics: which there are, when they come, and what sets them up.

use std::collections::BTreeSet;
use std::process::Command;

use serde_json::{Value, json};

use crate::client::{Client, codes};
use crate::{BAD_KEY, Folder};

const TYPES: &str = "--jscomp_warning=checkTypes";
const KEY: [&str; 1] = ["NON_STRINGIFIABLE_OBJECT_KEY"];
const MISMATCH: [&str; 1] = ["TYPE_MISMATCH"];
const LIBRARY: &str = "/** @param {number} n */\nexport function f(n) {}\n";
const USER: &str = "import {f} from './a.js';\nf(1);\n";

type Place = (String, u64, u64, String, String);

/// What the command reports, with the first line of each message.
fn of_command(folder: &Folder, flags: &str) -> BTreeSet<Place> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_jsc-lite"));
    command.args(flags.split(' ')).arg("--error_format=JSON").current_dir(folder.path(""));
    let entries: Vec<Value> = serde_json::from_slice(&command.output().unwrap().stderr).unwrap();
    let text = |it: &Value| it.as_str().unwrap().lines().next().unwrap().to_owned();
    let place = |it: &Value| {
        (
            text(&it["source"]),
            it["line"].as_u64().unwrap() - 1,
            it["column"].as_u64().unwrap(),
            text(&it["key"]),
            text(&it["description"]),
        )
    };
    entries.iter().filter(|it| it["level"] != "info").map(place).collect()
}

fn places(name: &str, diagnostics: Vec<Value>) -> impl Iterator<Item = Place> {
    diagnostics.into_iter().map(move |it| {
        let text = |it: &Value| it.as_str().unwrap().lines().next().unwrap().to_owned();
        let [line, column] =
            ["line", "character"].map(|key| it["range"]["start"][key].as_u64().unwrap());
        (name.to_owned(), line, column, text(&it["code"]), text(&it["message"]))
    })
}

#[test]
fn a_whole_project_has_the_findings_of_the_command() {
    let projects = [
        (
            "closure",
            "--flagfile=jsc.flags",
            ["shapes.js", "main.js"],
            ("{number} size", "{string} size"),
        ),
        (
            "typescript",
            "--project=jsconfig.json",
            ["store.js", "main.js"],
            ("return this.items.length", "return ''"),
        ),
    ];
    for (fixture, flags, names, (old, new)) in projects {
        let folder = Folder::copy_of(fixture);
        let mut client = Client::new(&folder, "");
        let pushed = |client: &Client| {
            names.iter().flat_map(|it| places(it, client.pushed(it))).collect::<BTreeSet<_>>()
        };
        let before = of_command(&folder, flags);
        assert!(!before.is_empty());
        client.wait_until(|it| pushed(it) == before);

        let text = folder.read(names[0]);
        let copy = Folder::copy_of(fixture);
        copy.write(names[0], &text.replacen(old, new, 1));
        let after = of_command(&copy, flags);
        assert_ne!(before, after);
        client.open(names[0], &text);
        client.edit(names[0], old, new);
        let pulled: BTreeSet<_> =
            names.iter().rev().flat_map(|it| places(it, client.pull(it))).collect();
        assert_eq!(pulled, after);
        client.wait_until(|it| pushed(it) == after);
    }
}

#[test]
fn unsaved_text_is_checked_and_its_dependants_follow() {
    let folder = Folder::new(&[("a.js", LIBRARY), ("b.js", USER)]);
    let mut client = Client::new(&folder, TYPES);
    client.open("a.js", LIBRARY);
    client.edit("a.js", "number", "string");
    assert!(client.pushed_for_version("a.js").is_empty());
    client.expect("b.js", &MISMATCH);
    client.close("a.js");
    client.expect("b.js", &[]);
}

#[test]
fn a_client_that_pulls_is_told_when_to_pull_again() {
    let folder = Folder::new(&[("a.js", LIBRARY), ("b.js", USER)]);
    let offers = json!({"textDocument": {"diagnostic": {}}, "workspace": {"diagnostics": {"refreshSupport": true}}});
    let mut client = Client::offering(&folder, TYPES, offers);
    client.open("a.js", LIBRARY);
    client.open("b.js", USER);
    assert!(client.pull("b.js").is_empty());
    client.edit("a.js", "number", "string");
    client
        .wait_until(|it| it.heard.iter().any(|it| it["method"] == "workspace/diagnostic/refresh"));
    assert_eq!(codes(&client.pull("b.js")), MISMATCH);
    assert!(client.pushed("b.js").is_empty());
}

#[test]
fn a_related_place_follows_an_edit_above_it() {
    let library = "function f() { f(); }\nclass K {}\n";
    let folder =
        Folder::new(&[("a.js", library), ("b.js", "/** @type {!Object<!K, number>} */ var map;")]);
    let mut client = Client::new(&folder, "");
    let (uri, line) = (client.uri("a.js"), |it: &Client| {
        it.pushed("b.js")
            .first()
            .map(|it| it["relatedInformation"][0]["location"]["range"]["start"]["line"].clone())
    });
    client.wait_until(|it| line(it) == Some(1.into()));
    assert_eq!(client.pushed("b.js")[0]["relatedInformation"][0]["location"]["uri"], uri);
    client.open("a.js", library);
    client.edit("a.js", "f(); }", "f();\n\n}");
    client.wait_until(|it| line(it) == Some(3.into()));
}

#[test]
fn positions_are_in_the_encoding_that_was_agreed() {
    let text = "\u{FEFF}/** @type {null} */ const a = 1;\r\n/** @type {null} */ const é = '😀'.length;\r\n";
    let folder = Folder::new(&[("ü ö.js", "")]);
    for (encoding, columns) in [("utf-16", [31, 35]), ("utf-8", [33, 38])] {
        let mut client =
            Client::offering(&folder, TYPES, json!({"general": {"positionEncodings": [encoding]}}));
        client.open("ü ö.js", text);
        let found = client.pull("ü ö.js");
        let starts: Vec<_> = found.iter().map(|it| it["range"]["start"].clone()).collect();
        assert_eq!(
            starts,
            [
                json!({"line": 0, "character": columns[0]}),
                json!({"line": 1, "character": columns[1]})
            ]
        );
        assert_eq!(
            found[1]["range"]["end"]["character"],
            if encoding == "utf-8" { 44 } else { 41 }
        );
    }
}

#[test]
fn changes_on_disk_are_picked_up() {
    let folder = Folder::new(&[("a.js", LIBRARY), ("b.js", USER), ("ready.js", BAD_KEY)]);
    let mut client = Client::new(&folder, TYPES);
    client.expect("ready.js", &KEY);
    folder.save_by_rename("a.js", &LIBRARY.replace("number", "string"));
    client.expect("b.js", &MISMATCH);
    folder.write("new/deep/c.js", &format!("export {BAD_KEY}"));
    client.expect("new/deep/c.js", &KEY);
    std::fs::remove_dir_all(folder.path("new")).unwrap();
    client.expect("new/deep/c.js", &[]);
}

#[test]
fn a_flag_file_is_followed_as_it_comes_breaks_and_changes() {
    let folder = Folder::new(&[("a.js", BAD_KEY), ("b.js", "/** @type {null} */ const n = 1;")]);
    let mut client = Client::new(&folder, "");
    client.expect("a.js", &KEY);
    folder.save_by_rename("jsc.flags", "--jscomp_warning=checkTypes --jscomp_off=objectKeys");
    client.expect("a.js", &[]);
    client.expect("b.js", &MISMATCH);

    folder.save_by_rename("jsc.flags", "--jscomp_warning=checkType");
    client.wait_until(|it| {
        it.heard.iter().any(|it| it["params"]["type"] == 1 && it.to_string().contains("checkType`"))
    });
    assert_eq!(codes(&client.pull("b.js")), MISMATCH);

    folder.write("known.txt", "b.js:1  known");
    folder.save_by_rename(
        "jsc.flags",
        "--jscomp_warning=checkTypes --warnings_allowlist_file=known.txt",
    );
    client.expect("b.js", &[]);
    client.expect("a.js", &KEY);
}

#[test]
fn a_new_file_is_checked_before_it_is_saved_and_an_excluded_one_is_not() {
    let folder = Folder::new(&[("node_modules/p/a.js", BAD_KEY)]);
    let mut client = Client::new(&folder, "");
    client.open("node_modules/p/a.js", BAD_KEY);
    assert!(client.pushed_for_version("node_modules/p/a.js").is_empty());
    client.open("new.js", BAD_KEY);
    assert_eq!(codes(&client.pushed_for_version("new.js")), KEY);
    client.close("new.js");
    client.expect("new.js", &[]);
}
