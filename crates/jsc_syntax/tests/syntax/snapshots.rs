//! Trees and errors of the fixtures in `test_data/syntax`.

use std::fmt::Write;

use jsc_diagnostics::TextRange;
use jsc_syntax::{Element, Node};

use crate::{fixtures, parse, read_fixtures};

fn check(folder: &str, render: impl Fn(&str) -> String) {
    for (name, text) in read_fixtures(folder) {
        let path = fixtures().join(folder);
        insta::with_settings!(
            { snapshot_path => path, prepend_module_to_snapshot => false, omit_expression => true },
            { insta::assert_snapshot!(name, render(&text)) }
        );
    }
}

/// The tree without trivia. A node that fits on one line gets only one.
fn outline(node: Node, indent: usize) -> String {
    let children = node.children_with_tokens().filter(|it| !it.kind().is_trivia());
    let parts: Vec<_> = children
        .map(|child| match child {
            Element::Node(node) => outline(node, indent + 2),
            Element::Token(token) if token.kind().fixed_text().is_some() => {
                format!("'{}'", token.text())
            }
            Element::Token(token) => format!("{:?}", token.text()),
        })
        .collect();
    let line = format!("{:?}({})", node.kind(), parts.join(" "));
    if indent + line.len() <= 100 {
        return line;
    }
    let separator = format!("\n{}", " ".repeat(indent + 2));
    format!("{:?}{separator}{}", node.kind(), parts.join(&separator))
}

#[test]
fn trees() {
    check("trees", |text| {
        let parse = parse(text);
        assert_eq!(parse.errors(), []);
        outline(parse.syntax(), 0)
    });
}

#[test]
fn errors() {
    check("errors", |text| {
        let place = |range: TextRange| {
            let line = text[..range.start().into()].matches('\n').count() + 1;
            format!("{line}: {:?}", &text[range])
        };
        let mut report = String::new();
        for error in parse(text).errors() {
            writeln!(report, "{} {} [{}]", place(error.range), error.message, error.code).unwrap();
            if let Some((range, label)) = error.related {
                writeln!(report, "    {} {label}", place(range)).unwrap();
            }
            if let Some(help) = error.help {
                writeln!(report, "    help: {help}").unwrap();
            }
        }
        report
    });
}

#[test]
fn debug_tree_shows_ranges_and_trivia() {
    insta::assert_snapshot!(parse("/** a */ b ;").debug_tree(), @r#"
    Root@0..12
      DocComment@0..8 "/** a */"
      Whitespace@8..9 " "
      ExprStmt@9..12
        NameRef@9..10
          Ident@9..10 "b"
        Whitespace@10..11 " "
        Semicolon@11..12 ";"
    "#);
}
