//! How the build script cuts files into chunks.

#[path = "../build/index.rs"]
mod index;

use index::Index;

/// The chunks as `name (members): source`, or the error. Files after the first are supplements.
fn check(files: &[&str]) -> Result<Vec<String>, String> {
    let mut index = Index::default();
    index.declare("Browser", files[0])?;
    for supplement in &files[1..] {
        index.supplement("Browser", supplement)?;
    }
    let chunks = index.chunks.iter();
    Ok(chunks
        .map(|(name, it)| format!("{name} {:?}: {}", it.member_names(), it.source()))
        .collect())
}

const A: &str = "/** @constructor */\nfunction A() {}\n";
const A_X: &str = "/** @type {number} */\nA.prototype.x;\n";
const B: &str = "/**\n * @const\n */\nvar B = {};\n";

#[test]
fn chunks_are_sorted_and_lose_line_comments() {
    let iterator = "/** @return {?} */\nA.prototype[Symbol.iterator] = function() {};\n";
    assert_eq!(
        check(&[&format!("// Header.\n\n{B}\n{A}{A_X}{iterator}")]).unwrap(),
        [format!("A {{\"x\"}}: {A}{A_X}{iterator}"), format!("B {{}}: {B}")]
    );
}

#[test]
fn windows_line_ends_give_the_same_chunks() {
    assert_eq!(check(&[&B.replace('\n', "\r\n")]).unwrap(), [format!("B {{}}: {B}")]);
}

#[test]
fn a_supplement_replaces_in_place_and_appends() {
    let head = "/** @interface */\nfunction A() {}\n";
    let added = "/** @type {string} */\nA.y;\n";
    assert_eq!(
        check(&[&format!("{A}{A_X}"), &format!("{added}{head}")]).unwrap(),
        [format!("A {{\"x\", \"y\"}}: {head}{A_X}{added}")]
    );
}

#[test]
fn a_supplement_stays_in_its_library() {
    let mut index = Index::default();
    index.declare("EcmaScript", A).unwrap();
    assert_eq!(
        index.supplement("Browser", A_X).unwrap_err(),
        "line 2: `A.prototype.x` is on a name of another library"
    );
}

#[test]
fn a_wrong_layout_is_an_error_with_its_line() {
    let cases = [
        (
            format!("{A}{B}{A_X}"),
            "line 8: `A.prototype.x` is apart from the other declarations on its name",
        ),
        (format!("{A}{A_X}{A_X}"), "line 6: `A.prototype.x` is declared twice"),
        (A_X.to_owned(), "line 2: `A.prototype.x` comes before the declaration of its global name"),
        ("var A;\n".to_owned(), "line 1: expected a JSDoc comment and a one-line declaration"),
        (
            "/** @const */\nvar A = {\n};\n".to_owned(),
            "line 2: expected a JSDoc comment and a one-line declaration",
        ),
        ("/** @const */\n".to_owned(), "the last comment documents nothing"),
    ];
    for (text, error) in cases {
        assert_eq!(check(&[&text]).unwrap_err(), error);
    }
}
