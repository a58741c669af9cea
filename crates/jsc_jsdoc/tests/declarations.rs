//! Snapshots of what TypeScript's files declare, and properties that hold for any text.

use std::fmt::Write;
use std::path::Path;

use jsc_jsdoc::declarations::{Item, ItemKind, Language, Outline};
use jsc_jsdoc::{DocError, Literal};

const FIXTURES: [&str; 4] = ["library.d.ts", "code.ts", "broken.d.ts", "data.json"];

fn folder() -> &'static Path {
    Path::new(concat!(env!("CARGO_MANIFEST_DIR"), "/../../test_data/declarations"))
}

fn kind(item: &Item) -> String {
    let (word, target) = match &item.kind {
        ItemKind::Import(target) => ("Import", target),
        ItemKind::Export(target) => ("Export", target),
        ItemKind::ExportAssignment(target) => ("ExportAssignment", target),
        ItemKind::EnumMember(Some(Literal::String(text))) => return format!("EnumMember({text})"),
        ItemKind::EnumMember(Some(Literal::Number(value))) => {
            return format!("EnumMember({value})");
        }
        other => return format!("{other:?}"),
    };
    let module = target.module.map(|it| format!("'{it}'"));
    let path: Vec<_> =
        module.into_iter().chain(target.path.iter().map(|it| it.to_string())).collect();
    format!("{word}({})", path.join("."))
}

fn dump(text: &str, language: Language) -> String {
    let (outline, mut out) = (Outline::of(text, language), String::new());
    let faults = |out: &mut String, errors: &[DocError]| {
        errors
            .iter()
            .for_each(|it| writeln!(out, "! {:?}: {}", &text[it.range], it.message).unwrap());
    };
    let stated =
        |doc: &jsc_jsdoc::Doc| doc.to_string().split_whitespace().collect::<Vec<_>>().join(" ");
    for (position, item) in (0..).zip(&outline.items) {
        let (body, flags) = (outline.body(position, text), item.flags.iter_names());
        let flags: String = flags.map(|it| format!(" {}", it.0.to_lowercase())).collect();
        let line = format!(
            "{position} in {}: {} {}{flags} {}",
            item.parent,
            kind(item),
            item.name.name,
            stated(&body.doc)
        );
        writeln!(out, "{}", line.trim_end()).unwrap();
        for member in &body.members {
            let side = if member.is_static { "static " } else { "" };
            let mark = if member.is_optional { "?" } else { "" };
            let line = format!(
                "    {side}{:?} {}{mark} {}",
                member.kind,
                member.name.name,
                stated(&member.doc)
            );
            writeln!(out, "{}", line.trim_end()).unwrap();
        }
        faults(&mut out, &body.errors);
    }
    faults(&mut out, &outline.errors);
    let specifiers: Vec<_> = outline.specifiers.iter().map(|it| &text[it.0.range]).collect();
    out + &format!("imports: [{}]", specifiers.join(", "))
}

#[test]
fn outlines() {
    for name in FIXTURES {
        let text = std::fs::read_to_string(folder().join(name)).unwrap();
        insta::with_settings!({
            snapshot_path => folder(),
            prepend_module_to_snapshot => false,
            omit_expression => true,
        }, {
            insta::assert_snapshot!(name, dump(&text, Language::of_path(name).unwrap()));
        });
    }
}

/// `dump` slices the text by every range that it meets.
#[test]
fn damaged_text_is_read_with_ranges_inside_it() {
    const PIECES: [&str; 16] =
        ["{", "}", "(", ")", "[", "<", ">", "`", "${", "'", "/*", "/", "\\", "é", "export ", "\n"];
    let texts = FIXTURES.map(|name| std::fs::read_to_string(folder().join(name)).unwrap());
    let mut random = fastrand::Rng::with_seed(14);
    for _ in 0..1500 {
        let mut text = random.choice(&texts).unwrap().clone();
        for _ in 0..random.usize(1..6) {
            let start = text.floor_char_boundary(random.usize(..=text.len()));
            let longest = if random.u8(..8) == 0 { text.len() } else { 12 };
            let end = text.floor_char_boundary(start + random.usize(..=longest));
            text.replace_range(start..end, random.choice(PIECES).unwrap());
        }
        for language in [Language::Declarations, Language::Source, Language::Json] {
            assert!(dump(&text, language).starts_with("0 in 0: File"));
        }
    }
}

#[test]
fn deep_nesting_is_a_fault() {
    for (start, open) in [("", "namespace a {"), ("type A = ", "["), ("enum A { b = ", "(")] {
        let dumped = dump(&format!("{start}{}", open.repeat(50_000)), Language::Declarations);
        assert!(dumped.contains("levels deep") || dumped.contains("never closed"), "{open}");
    }
}
