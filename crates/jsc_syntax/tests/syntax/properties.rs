//! What holds for the tree of any text, broken or not.

use jsc_syntax::{ParseOptions, SourceKind, SyntaxKind, parse};

use crate::read_fixtures;

fn check(text: &str, random: &mut fastrand::Rng) {
    let options = ParseOptions {
        source_kind: [SourceKind::Auto, SourceKind::Script, SourceKind::Module][random.usize(..3)],
        allow_top_level_return: random.bool(),
        strict: random.bool(),
        flow: random.bool(),
    };
    let parse = parse(text, options);
    let root = parse.syntax();
    assert_eq!(root.text(), text, "{options:?}");

    for node in root.descendants().skip(1) {
        let mut children = node.children_with_tokens();
        let mut ends = [children.next(), children.next_back()].into_iter().flatten();
        assert!(ends.all(|it| !it.kind().is_trivia()), "{node:?} in {text:?}");
        let is_repair = matches!(
            node.kind(),
            SyntaxKind::Skipped
                | SyntaxKind::ErrorExpr
                | SyntaxKind::ErrorStmt
                | SyntaxKind::ErrorType
        );
        assert!(!is_repair || !parse.errors().is_empty(), "{node:?} is unreported in {text:?}");
    }
    for token in root.descendant_tokens() {
        assert!(!token.text().is_empty(), "{token:?} in {text:?}");
        if token.kind() == SyntaxKind::Whitespace {
            assert!(
                token.text().chars().all(|it| it.is_whitespace() || it == '\u{FEFF}'),
                "{text:?}"
            );
        }
    }
    let comments = root.descendant_tokens().filter(|it| it.kind().is_comment());
    let listed = parse.comments().iter().map(|it| (it.kind, it.range));
    assert!(comments.map(|it| (it.kind(), it.range())).eq(listed), "{text:?}");
    for error in parse.errors() {
        assert!(text.get(std::ops::Range::from(error.range)).is_some(), "{error:?} in {text:?}");
    }
}

const ROUNDS: usize = 10_000;

const ODDITIES: [&str; 30] = [
    "\\", "\\u", "\\u{61}", "'", "\"", "`", "${", "/", "/*", "*/", "//", "<!--", "-->", "#", "#!",
    "@@", "\r", "\n", "\u{2028}", "\u{FEFF}", "\0", "é", "😀", "0x", "1e", ".5", "</", "|}", ">>=",
    "await",
];

/// The fixtures, each cut into its tokens.
fn token_lists() -> Vec<Vec<String>> {
    let tokens = |(_, text): (String, String)| {
        crate::parse(&text).syntax().descendant_tokens().map(|it| it.text().to_owned()).collect()
    };
    ["trees", "errors"].into_iter().flat_map(read_fixtures).map(tokens).collect()
}

fn vocabulary() -> Vec<String> {
    let mut words = token_lists().concat();
    words.extend(ODDITIES.map(str::to_owned));
    words.sort();
    words.dedup();
    words
}

#[test]
fn random_tokens() {
    let (mut random, words) = (fastrand::Rng::with_seed(1), vocabulary());
    for _ in 0..ROUNDS {
        let mut text = String::new();
        for _ in 0..random.usize(..16) {
            text += &words[random.usize(..words.len())];
            text += ["", " "][random.usize(..2)];
        }
        check(&text, &mut random);
    }
}

#[test]
fn damaged_fixtures() {
    let (mut random, lists, words) = (fastrand::Rng::with_seed(2), token_lists(), vocabulary());
    for _ in 0..ROUNDS / 5 {
        let mut tokens = lists[random.usize(..lists.len())].clone();
        for _ in 0..random.usize(1..5) {
            let (index, word) = (random.usize(..tokens.len()), &words[random.usize(..words.len())]);
            match random.u8(..8) {
                0 => tokens.truncate(index + 1),
                1..4 => tokens[index].clear(),
                _ => tokens.insert(index, word.clone()),
            }
        }
        check(&tokens.concat(), &mut random);
    }
}

#[test]
fn random_regular_expressions() {
    let pieces: Vec<_> =
        r"( ) (? (?< > [ ] ^ - -- && | { } 1 , * \ \k< \u \x \c \p{ \q{ d83d a é 😀"
            .split(' ')
            .collect();
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..ROUNDS {
        let body: String =
            (0..random.usize(1..9)).map(|_| pieces[random.usize(..pieces.len())]).collect();
        check(&format!("/{body}/{}", ["", "u", "v"][random.usize(..3)]), &mut random);
    }
}
