//! How the build script cuts declaration files, and what each choice of libraries holds.

#[path = "../build/declarations/mod.rs"]
mod declarations;

use declarations::{Declarations, expand};
use jsc_externs::Libraries;

fn text_of(libraries: &[&str], name: &str) -> &'static str {
    let chosen = libraries.iter().fold(Libraries::default(), |all, it| all.with(it).unwrap());
    chosen.chunks().iter().find(|it| it.0 == name).map_or("", |it| it.1)
}

/// The tables for a file and its supplement.
fn tables(text: &str, supplement: &str) -> Result<String, String> {
    let mut all = Declarations::default();
    all.declare("Web", &expand(text))?;
    all.supplement("Web", supplement)?;
    Ok(all.tables().unwrap())
}

#[test]
fn an_edition_includes_the_earlier_ones() {
    assert!(text_of(&["es2016"], "Array").contains("  includes("));
    assert!(text_of(&["ES7"], "Array").contains("  find("));
    assert!(!text_of(&["es6"], "Array").contains("  includes("));
    assert!(text_of(&["es5"], "Promise").starts_with("interface Promise<T> {"));
    assert!(!text_of(&["es5"], "Promise").contains("declare var"));
    assert_eq!(text_of(&["es2019"], "BigInt64Array"), "");
    assert!(text_of(&["es2020"], "BigInt64Array").contains("[index: number]: bigint;"));
}

#[test]
fn a_part_brings_its_edition_unless_it_stands_alone() {
    assert!(text_of(&["es5", "es2015.promise"], "Map").contains("declare var Map"));
    assert_ne!(text_of(&["es2020", "esnext.disposable"], "Disposable"), "");
    assert_eq!(text_of(&["es2020", "esnext.disposable"], "ReadonlySetLike"), "");
    assert_eq!(Libraries::default().with("es2009"), None);
    assert_eq!(Libraries::default().with("browser"), None);
}

#[test]
fn each_scope_has_its_own_globals() {
    assert_eq!(text_of(&["dom"], "self"), "declare var self: Window & typeof globalThis;\n");
    assert!(text_of(&["webworker"], "self").contains("WorkerGlobalScope"));
    assert_eq!(text_of(&["webworker"], "document"), "");
    assert!(text_of(&["webworker"], "URL").contains("declare var URL"));
}

#[test]
fn every_choice_leaves_whole_blocks() {
    for edition in ["es5", "es2015", "es2018", "es2020", "es2023", "esnext"] {
        let chosen = Libraries::default().with(edition).and_then(|it| it.with("dom")).unwrap();
        for (name, text) in chosen.chunks() {
            assert_eq!(text.matches('{').count(), text.matches('}').count(), "{name} in {edition}");
        }
    }
}

#[test]
fn a_supplement_replaces_members_by_name() {
    let generated = "interface Lamp {\n  glow(): any;\n  glow(a: 1): any;\n  size: any;\n}\n";
    let merged = tables(generated, "interface Lamp<T> {\n  glow(): T;\n}\n").unwrap();
    assert!(merged.contains(r"interface Lamp<T> {\n  size: any;\n  glow(): T;\n}\n"), "{merged}");
}

#[test]
fn a_template_is_written_out_for_each_row() {
    let written =
        tables("// for $Name $ty in Id number, Label string\n\ntype $Name = $ty;\n", "").unwrap();
    assert!(written.contains("type Id = number;") && written.contains("type Label = string;"));
}

#[test]
fn a_faulty_layout_is_an_error() {
    assert_eq!(tables("const a = 1;\n", "").unwrap_err(), "line 1: expected a declaration");
    assert_eq!(tables("type A = 1;\ninterface A {}\n", "").unwrap_err(), "`A` is declared twice");
}
