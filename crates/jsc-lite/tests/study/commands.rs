//! The subcommands, end to end.

use std::path::Path;
use std::process::{Command, Stdio};

use crate::fixtures;

/// `line` is split at spaces, except between backquotes.
pub(crate) fn command(folder: &Path, line: &str) -> Command {
    let words = line.split('`').enumerate().flat_map(|(position, part)| match position % 2 {
        0 => part.split_whitespace().collect(),
        _ => vec![part],
    });
    let mut command = Command::new(env!("CARGO_BIN_EXE_jsc-lite"));
    command.args(words).current_dir(folder).stdin(Stdio::null());
    command
}

pub(crate) fn stdout(folder: &Path, line: &str) -> String {
    let output = command(folder, line).output().unwrap();
    assert!(output.status.success(), "{line}: {}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Compares a transcript of each command, run among the fixtures, with the snapshot `name`.
#[track_caller]
fn check(name: &str, lines: &[&str]) {
    let transcript = lines.iter().map(|line| {
        let output = command(&fixtures(), line).output().unwrap();
        let [out, errors] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
        let errors = if errors.is_empty() { errors } else { format!("[stderr]\n{errors}") };
        format!("$ jsc-lite {line}\n{out}{errors}[exit {}]\n\n", output.status.code().unwrap())
    });
    insta::with_settings!({snapshot_path => fixtures(), prepend_module_to_snapshot => false, omit_expression => true}, {
        insta::assert_snapshot!(name, transcript.collect::<String>());
    });
}

#[test]
fn relate() {
    check(
        "relate",
        &[
            "relate --rules=es4 [Cat] [Pet] --with pets.js",
            "relate --rules=all null Pet --with=pets.js",
            "relate --rules=all {a:?string} `{| +a: mixed |}`",
            "relate --rules=flow `<T: string>(a: T) => T` `<T: number>(a: T) => T`",
            "relate !Order {size:number} --externs shop.js --format=json",
            "relate --rules=flow Point {+x:number} --with pets.js --with exact.js",
            "relate --rules=typescript -- -1 number",
            "value `{pet: new Cat} : {pet: Pet}` `like {pet: Cat}` --with pets.js",
            "value [1,2.5] --format=json",
        ],
    );
}

#[test]
fn an_answer_that_rests_on_an_unknown_says_so() {
    check(
        "relate_unknown",
        &[
            "relate --rules=typescript import('gone').A string",
            "relate --rules=all Array<import('gone').A> Array<import('lost').B>",
            "relate --rules=typescript {a:any} {a:string} --format=json",
            "relate --rules=flow {a:string} {a:any}",
            "relate !Array<?> !Array<?>",
            "relate --rules=typescript import('gone').A unknown",
            "relate --rules=typescript {a:import('gone').A,b:1} {a:1,b:2}",
        ],
    );
}

#[test]
fn an_ambiguous_name_is_an_error() {
    check(
        "relate_ambiguous",
        &[
            "relate --rules=typescript Options {size:number} --with twins",
            "relate --rules=typescript twins/a.js#Options twins/b.js#Options --with twins",
            "relate --rules=typescript Mine|Options {size:string} --with twins",
            "relate --rules=typescript c.js#Options string --with twins",
            "relate Pet Pet --with pets.js --with twins/pet.js",
            "types twins --type Options",
        ],
    );
}

#[test]
fn why() {
    check(
        "why",
        &[
            "why unknown/main.js:5:7 unknown",
            "why unknown/main.js:7:13 unknown",
            "why unknown/main.js:9:7",
            "why unknown/main.js:14:7",
            "why unknown/store.js:13:23",
            "why shop.js:35:39 --format=json",
            "why unknown",
            "why unknown --top=1 --format=json",
            "why pets.js",
            "why shop.js:35",
        ],
    );
}

#[test]
fn compare() {
    check(
        "compare",
        &[
            "compare disputes.js",
            "compare --rules=closure,typescript,flow,es4 disputes.js --examples=0",
            "compare --rules=closure,flow disputes.js --examples=1 --format=json",
            "compare --rules=flow disputes.js",
        ],
    );
}

#[test]
fn rules() {
    check(
        "rules",
        &[
            "rules bivariant",
            "rules strict_null --strict --format=json",
            "rules nonesuch",
            "relate !Array<!Pet> !Array<!Cat> --with pets.js --rule bivariant-arrays=off",
            "stats shop.js --rule BIVARIANT_ARRAY=off",
            "stats shop.js --rule BIVARIANT_ARRAYS",
        ],
    );
}

#[test]
fn export() {
    check(
        "export",
        &[
            "export exact.js",
            "export unknown --table=expressions --format=csv",
            "export disputes.js --table=relations --format=csv",
            "export twins absent broken.js --table=projects,findings",
            "export twins shop.js --name=both --table=files --format=csv",
            "export twins --format=csv",
            "export --schema --table=files",
        ],
    );
}

#[test]
fn questions_without_an_answer() {
    check(
        "errors",
        &[
            "relate string",
            "relate `` string",
            "relate --rules=es4 Cat *",
            "relate --rules=all Array< string",
            "relate --rules=flow `string; f()` string",
            "relate string string --with broken.js",
            "relate string string --with absent.js",
            "value `{} : like {}`",
            "value `{a: 1} : {a: string}`",
            "value `[1] : {length: *}`",
            "value `new int`",
            "types shop.js --graphviz Trolley",
            "types --at shop.js:3",
            "types --at shop.js:1:1",
            "types --at shop.js:99:1",
            "types pets.js --at shop.js:2:15",
            "stats shop.js --fix",
            "stats shop.js --tabel=tags",
            "syntax shop.js pets.js",
        ],
    );
}

#[test]
fn types() {
    check(
        "types",
        &[
            "types shop.js",
            "types tree.js --type Tree<string>",
            "types exact.js --format=json",
            "types shop.js --graphviz !Order",
            "types shop.js --type !Basket --depth=1",
            "types shop.js --graphviz !Order --depth=0",
            "types shop.js --type !Map<string,string> --depth=1 --built_ins",
            "types --at shop.js:36:20",
            "types --at shop.js:35:25",
            "types pets.js shop.js --at ./shop.js:27:26 --format=json",
        ],
    );
}

#[test]
fn stats() {
    check(
        "stats",
        &[
            "stats shop.js tree.js exact.js --externs pets.js",
            "stats exact.js --format=json",
            "stats shop.js broken.js --format=csv --jscomp_warning=checkTypes --checks_only",
            "stats shop.js --format=csv --table=map_keys",
        ],
    );
}

#[test]
fn syntax() {
    check("syntax", &["syntax broken.js", "syntax broken.js --format=json"]);
}

#[test]
fn ids_do_not_depend_on_threads() {
    for tool in ["types", "export", "why", "compare --rules=all", "report --html"] {
        let answer = |threads| stdout(&fixtures(), &format!("{tool} . --threads={threads}"));
        assert_eq!(answer(1), answer(4), "{tool}");
    }
}

#[test]
fn the_users_text_stays_text() {
    let folder = tempfile::tempdir().unwrap();
    let source = "// @ts-check\n/** @typedef {{'\x1B\u{9B}\u{202E}\"&lt;\\\\N': 1}} Odd */";
    std::fs::write(folder.path().join("=cmd.js"), source).unwrap();
    let output = |line: &str| stdout(folder.path(), &format!("{line} =cmd.js"));
    for line in [
        "types",
        "types --format=json",
        "types --format=dot",
        "syntax --format=json",
        "export",
        "export --table=annotations --format=csv",
        "report",
    ] {
        assert!(!output(line).contains(['\x1B', '\u{9B}', '\u{202E}']), "{line}");
    }
    assert!(output("types --format=dot").contains(r#"\\u{202e}\"&amp;lt;\\N"]"#));
    assert!(output("stats --format=csv").contains(r#","'=cmd.js","#));

    let tree: serde_json::Value = serde_json::from_str(&output("syntax --format=json")).unwrap();
    let tokens = tree["elements"].as_array().unwrap().iter().filter_map(|it| it["text"].as_str());
    assert_eq!(tokens.collect::<String>(), source);
}

#[test]
fn a_closed_pipe_ends_cleanly_even_on_a_deep_tree() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("sum.js"), format!("0{};", "+1".repeat(20_000))).unwrap();
    let mut command = command(folder.path(), "syntax sum.js");
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &output.stderr[..]), (Some(0), &[][..]));
}
