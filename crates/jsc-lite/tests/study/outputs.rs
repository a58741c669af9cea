//! The files that `export` and `report` write.

use std::fs;
use std::io::Read;
use std::path::Path;

use base64::prelude::{BASE64_STANDARD, Engine};
use jsc_lite::study::Table;
use serde_json::{Value, json};

use crate::commands::{command, stdout};

fn folder(files: &[(&str, &str)]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = folder.path().join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, text).unwrap();
    }
    folder
}

fn status(folder: &Path, line: &str) -> i32 {
    command(folder, line).output().unwrap().status.code().unwrap()
}

#[test]
fn each_project_has_its_own_flags_and_fails_alone() {
    let source = "/** @type {string} */ let a = null;";
    let folder = folder(&[
        ("plain/a.js", source),
        ("loose/a.js", source),
        ("loose/jsconfig.json", r#"{"compilerOptions": {"checkJs": true, "strict": false}}"#),
        ("torn/tsconfig.json", "{"),
        ("lax.flags", "plain --rule STRICT_NULL=off"),
    ]);
    let line = "export torn/tsconfig.json plain loose/jsconfig.json lax.flags --out=data";
    assert_eq!(status(folder.path(), line), 2);
    let read = |table: &str, column: &str| {
        let text = fs::read_to_string(folder.path().join(format!("data/{table}.jsonl"))).unwrap();
        let rows = text.lines().map(|it| serde_json::from_str::<Value>(it).unwrap());
        rows.map(|it| format!("{} {}", it["project"], it[column]).replace('"', ""))
            .collect::<Vec<_>>()
    };
    assert_eq!(
        read("projects", "status"),
        ["torn/tsconfig.json failed", "plain ok", "loose/jsconfig.json ok", "lax.flags ok"]
    );
    assert_eq!(
        read("relations", "verdict"),
        ["plain no", "loose/jsconfig.json yes", "lax.flags yes"]
    );
    assert_eq!(read("findings", "code"), ["plain JSC_TYPE_MISMATCH"]);
    assert_eq!(fs::read_dir(folder.path().join("data")).unwrap().count(), Table::ALL.len());
}

#[test]
fn only_an_earlier_output_is_replaced() {
    let folder = folder(&[("a.js", "1;"), ("b.js", "2;"), ("mine/files.csv", "name,size\n")]);
    for line in [
        "export a.js --out=data --format=csv",
        "export a.js --out=data",
        "report a.js --out=r.html",
    ] {
        assert_eq!([status(folder.path(), line), status(folder.path(), line)], [0, 0], "{line}");
    }
    assert_eq!(status(folder.path(), "report --out a.js b.js"), 2);
    assert_eq!(status(folder.path(), "export a.js --out=mine --format=csv"), 2);
    assert_eq!(fs::read_to_string(folder.path().join("a.js")).unwrap(), "1;");
    assert_eq!(fs::read_dir(folder.path().join("mine")).unwrap().count(), 1);
    assert_eq!(fs::read_to_string(folder.path().join("mine/files.csv")).unwrap(), "name,size\n");
}

#[test]
#[cfg(unix)]
fn markup_stays_text_in_the_page() {
    let source = "/** @type {!Object<{'<blink>': 1}, ?>} */ let m;\n'😀' + m['</script><blink>'];";
    let folder = folder(&[("<blink>/<blink a='\">.js", source)]);
    let page = stdout(folder.path(), "report --html . --title=<blink>");
    assert!(!page.contains("<blink") && page.contains("&#60;blink a=&#39;&#34;&#62;.js"));

    let (_, rest) = page.split_once("id=\"data-0\">").unwrap();
    let packed = BASE64_STANDARD.decode(rest.split_once('<').unwrap().0).unwrap();
    let mut listing = String::new();
    flate2::read::ZlibDecoder::new(&packed[..]).read_to_string(&mut listing).unwrap();
    let listing: Value = serde_json::from_str(&listing).unwrap();
    assert_eq!(listing["text"], source);
    // The sum, the string of four code units, and the element.
    assert_eq!(listing["spans"].as_array().unwrap()[..9], [49, 28, 0, 0, 4, 0, 7, 21, 1]);
    assert_eq!(listing["labels"][0], json!({"text": "string"}));
    assert_eq!(listing["labels"][1]["link"], "#0:1");
}

#[test]
fn the_manual_has_every_column() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../docs/study-formats.md");
    let manual = fs::read_to_string(path).unwrap();
    for table in Table::ALL {
        assert!(manual.contains(&format!("| `{}` |", table.name())), "{}", table.name());
        for column in table.columns() {
            assert!(manual.contains(&format!("`{}`", column.name)), "{}", column.name);
        }
    }
}
