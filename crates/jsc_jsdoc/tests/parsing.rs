//! Snapshots of parsed types and comments, and properties that hold for any input.

use std::fmt::Write;
use std::path::Path;

use jsc_diagnostics::{TextRange, TextSize};
use jsc_jsdoc::{
    DocError, DocErrorKind, MAX_TYPE_DEPTH, Notation, TagKind, TypeExpr, parse_doc,
    parse_inline_doc, parse_type,
};

const FIXTURES: &str = "../../../test_data/jsdoc";

fn check(path: &Path, dump: impl Fn(&str) -> String) {
    let text = std::fs::read_to_string(path).unwrap();
    insta::with_settings!({
        snapshot_path => path.parent().unwrap(),
        snapshot_suffix => "",
        prepend_module_to_snapshot => false,
        omit_expression => true,
    }, {
        insta::assert_snapshot!(path.file_stem().unwrap().to_str().unwrap(), dump(&text));
    });
}

fn whole(text: &str) -> TextRange {
    TextRange::up_to(TextSize::of(text))
}

fn comments(text: &str) -> impl Iterator<Item = &str> {
    text.split_inclusive("*/").filter_map(|piece| Some(&piece[piece.find("/**")?..]))
}

fn dump_errors(out: &mut String, text: &str, errors: &[DocError]) {
    for DocError { kind, range, message, .. } in errors {
        writeln!(out, "  {} at {range:?} {:?}: {message}", kind.code(), &text[*range]).unwrap();
    }
}

#[test]
fn types() {
    insta::glob!(FIXTURES, "types/*.txt", |path| check(path, |text| {
        let notation = if path.ends_with("es4.txt") { Notation::Es4 } else { Notation::JsDoc };
        let mut out = String::new();
        for line in text.lines() {
            let (ty, errors) = parse_type(line, notation);
            writeln!(out, "{line}\n  {ty}").unwrap();
            if let Some(other) = ty.with_typescript_precedence() {
                writeln!(out, "  to TypeScript: {other}").unwrap();
            }
            dump_errors(&mut out, line, &errors);
        }
        out
    }));
}

#[test]
fn tags() {
    insta::glob!(FIXTURES, "comments/*.js", |path| check(path, |text| {
        let mut out = String::new();
        for comment in comments(text) {
            let (doc, errors) = parse_doc(comment, whole(comment));
            let flags: Vec<_> = doc.flags.iter_names().map(|(name, _)| name).collect();
            writeln!(out, "[{}]", flags.join(" ")).unwrap();
            for tag in &doc.tags {
                writeln!(out, "  {:?} {tag}", tag.range).unwrap();
                if let TagKind::Deprecated(reason) = tag.kind {
                    writeln!(out, "    {:?}", &comment[reason]).unwrap();
                }
            }
            dump_errors(&mut out, comment, &errors);
        }
        out
    }));
}

#[test]
fn line_endings_do_not_matter() {
    insta::glob!(FIXTURES, "comments/*.js", |path| {
        let read = |text: &str| {
            let (doc, errors) = parse_doc(text, whole(text));
            (doc.to_string(), doc.flags, errors.len())
        };
        for comment in comments(&std::fs::read_to_string(path).unwrap()) {
            assert_eq!(read(comment), read(&comment.replace('\n', "\r\n")));
            assert_eq!(read(comment), read(&comment.replace('\n', "\r")));
        }
    });
}

#[test]
fn ranges_are_those_of_the_file() {
    fn collect<'a>(ty: &TypeExpr, text: &'a str, out: &mut Vec<&'a str>) {
        out.push(&text[ty.range]);
        ty.for_each_child(|child| collect(child, text, out));
    }
    let text = "é; /** @param { !Map<(a.B), c[]>= } x */";
    let (doc, _) = parse_doc(text, TextRange::new(4.into(), TextSize::of(text)));
    let mut written = Vec::new();
    doc.for_each_type(|_, ty| collect(ty, text, &mut written));
    assert_eq!(
        written,
        ["!Map<(a.B), c[]>=", "!Map<(a.B), c[]>", "Map<(a.B), c[]>", "a.B", "c[]", "c"]
    );
}

#[test]
fn inline_types_are_told_from_prose() {
    let inline = |text| parse_inline_doc(text, whole(text)).map(|(doc, _)| doc.to_string());
    assert_eq!(inline("/** number */").unwrap(), "@type {number}");
    assert_eq!(inline("/** * */").unwrap(), "@type {*}");
    assert_eq!(inline("/** ...!Item */").unwrap(), "@type {...!Item}");
    assert_eq!(inline("/** number= in pixels */").unwrap(), "@type {number=}");
    assert_eq!(inline("/** !Array<Item */").unwrap(), "@type {<error>}");
    for prose in ["/** the size */", "/** Size. */", "/** @type {number} */", "/** */", "/***/"] {
        assert_eq!(inline(prose), None, "{prose}");
    }
}

#[test]
fn depth_is_limited() {
    let shapes = [
        ("A<", ">"),
        ("(", ")"),
        ("?", ""),
        ("", "[]"),
        ("{a:", "}"),
        ("function():", ""),
        ("()=>", ""),
    ];
    for (open, close) in shapes {
        let faults = |depth: usize| {
            let text = format!("{}A{}", open.repeat(depth), close.repeat(depth));
            parse_type(&text, Notation::JsDoc).1.iter().map(|error| error.kind).collect::<Vec<_>>()
        };
        assert_eq!(faults(MAX_TYPE_DEPTH - 1), [], "{open}{close}");
        assert_eq!(faults(50_000), [DocErrorKind::TooDeep], "{open}{close}");
    }
}

#[test]
fn any_comment_parses_with_ranges_inside_it() {
    fn assert_nested(ty: &TypeExpr, outer: TextRange, text: &str) {
        assert!(outer.contains_range(ty.range), "{text:?}");
        assert!(text.get(std::ops::Range::<usize>::from(ty.range)).is_some(), "{text:?}");
        ty.for_each_child(|child| assert_nested(child, ty.range, text));
    }
    let seeds = [
        include_str!("../../../test_data/jsdoc/comments/closure.js"),
        include_str!("../../../test_data/jsdoc/comments/typescript.js"),
        include_str!("../../../test_data/jsdoc/comments/faults.js"),
    ];
    let mut seeds: Vec<String> = seeds.into_iter().flat_map(comments).map(String::from).collect();
    let types = include_str!("../../../test_data/jsdoc/types/typescript.txt").lines();
    seeds.extend(types.flat_map(|ty| [format!("/** @type {{{ty}}} */"), format!("/** {ty} */")]));
    let noise: Vec<char> = "{}[]()<>@*/\\`'\"$?!|=:.,- \n\r0é\u{a0}😀".chars().collect();
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..20_000 {
        let mut chars: Vec<char> = random.choice(&seeds).unwrap().chars().collect();
        for _ in 0..random.usize(1..4) {
            let at = random.usize(3..=chars.len());
            match random.u8(..8) {
                0 => chars.truncate(at),
                1 | 2 if at < chars.len() => drop(chars.remove(at)),
                _ => chars.insert(at, *random.choice(&noise).unwrap()),
            }
        }
        let text = format!("é {}", String::from_iter(chars));
        let comment = TextRange::new(3.into(), TextSize::of(&text));
        for (doc, errors) in
            parse_inline_doc(&text, comment).into_iter().chain([parse_doc(&text, comment)])
        {
            doc.for_each_type(|_, ty| assert_nested(ty, comment, &text));
            for range in
                doc.tags.iter().map(|tag| tag.range).chain(errors.iter().map(|it| it.range))
            {
                assert!(comment.contains_range(range), "{text:?}");
                assert!(text.get(std::ops::Range::<usize>::from(range)).is_some(), "{text:?}");
            }
        }
    }
}

#[test]
fn huge_lines_are_read_in_one_pass() {
    let shapes = [("", "@type {a // "), ("@param [a=", "\\' "), ("@type {([", "\\' ")];
    for (start, repeated) in shapes {
        let text = format!("/** {start}{} */", repeated.repeat(100_000));
        let (doc, errors) = parse_doc(&text, whole(&text));
        assert_eq!((doc.tags.len(), errors.len()), (1, 1), "{start}{repeated}");
    }
}
