//! What holds for the declarations that are built in.

use std::collections::BTreeSet;

use jsc_externs::{CHUNKS, Chunk, Library, chunk, chunks_with_member};

#[test]
fn names_are_sorted_and_unique() {
    assert!(CHUNKS.is_sorted_by(|left, right| left.name < right.name));
}

#[test]
fn each_library_has_its_names() {
    let library = |name| chunk(name).map(|chunk| chunk.library);
    assert_eq!(library("Intl"), Some(Library::EcmaScript));
    assert_eq!(library("BigUint64Array"), Some(Library::EcmaScript));
    assert_eq!(library("setTimeout"), Some(Library::Browser));
    assert_eq!(library("importScripts"), Some(Library::Browser));
    assert_eq!(library("ArrayLike"), Some(Library::TypeScript));
    assert_eq!(library("Partial"), None);
}

#[test]
fn members_lead_to_their_chunks() {
    let owners = |member| chunks_with_member(member).map(|chunk| chunk.name).collect::<Vec<_>>();
    assert_eq!(owners("toBase64"), ["Uint8Array"]);
    assert_eq!(owners("groupBy"), ["Map", "Object"]);
    assert_eq!(owners("noSuchMember"), [""; 0]);
}

#[test]
fn only_classes_that_print_their_content_declare_to_string() {
    let has_own = |name| chunks_with_member("toString").any(|chunk| chunk.name == name);
    for name in ["Array", "Date", "Error", "Float32Array", "Location", "RegExp", "URL"] {
        assert!(has_own(name), "{name}");
    }
    for name in ["ArrayBuffer", "Element", "Map", "Promise", "Set", "Window"] {
        assert!(!has_own(name), "{name}");
    }
}

/// The capitalised names in a chunk's types, with the dialect of the tag that has them.
fn mentioned_types(chunk: &Chunk) -> impl Iterator<Item = (&str, bool)> {
    let lines = chunk.source.lines().filter(|line| line.contains('@'));
    lines.flat_map(|line| {
        let spelled = line.find('{').zip(line.rfind('}')).map_or("", |(from, to)| &line[from..to]);
        let words = spelled.split(|c: char| !c.is_alphanumeric() && c != '_' && c != '.');
        let roots = words.filter_map(|word| word.trim_start_matches('.').split('.').next());
        roots
            .filter(|name| name.starts_with(char::is_uppercase))
            .map(|name| (name, line.contains("@tstype")))
    })
}

#[test]
fn every_mentioned_type_is_declared_where_it_can_be_seen() {
    let mut unresolved = BTreeSet::new();
    for user in CHUNKS {
        let template_lines = user.source.lines().filter(|line| line.contains("@template"));
        let parameters: Vec<_> = template_lines.flat_map(|line| line.split([' ', ','])).collect();
        for (name, in_typescript) in mentioned_types(user) {
            let is_visible = match chunk(name).map(|chunk| chunk.library) {
                Some(Library::EcmaScript) => true,
                Some(Library::Browser) => user.library != Library::EcmaScript,
                Some(Library::TypeScript) => in_typescript || user.library == Library::TypeScript,
                None => in_typescript && (name.len() == 1 || name == "Awaited"),
            };
            if !is_visible && !parameters.contains(&name) {
                unresolved.insert(format!("{name} in {}", user.name));
            }
        }
    }
    assert_eq!(unresolved, BTreeSet::new());
}
