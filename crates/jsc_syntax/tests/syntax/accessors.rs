//! Typed accessors find the right child, also when its neighbours are missing.

use jsc_syntax::ast::{self, AstNode};
use jsc_syntax::{Parse, WalkEvent};

use crate::parse;

fn first<'a, T: AstNode<'a>>(parse: &'a Parse) -> T {
    parse.syntax().descendants().find_map(T::cast).unwrap()
}

fn text<'a>(node: Option<impl AstNode<'a>>) -> String {
    node.map_or("-".to_owned(), |node| node.syntax().text())
}

#[test]
fn for_clauses() {
    for (source, expected) in [
        ("for (a; b; c) d", ["a", "b", "c", "d"]),
        ("for (;; c) var d", ["-", "-", "c", "var d"]),
        ("for (; b;);", ["-", "b", "-", ";"]),
        ("for (let a) {}", ["let a", "-", "-", "{}"]),
    ] {
        let parse = parse(source);
        let it: ast::ForStmt = first(&parse);
        assert_eq!(
            [text(it.initializer()), text(it.condition()), text(it.update()), text(it.body())],
            expected
        );
    }
}

#[test]
fn missing_children_keep_their_places() {
    let tree = parse("if () else b");
    let it: ast::IfStmt = first(&tree);
    assert_eq!([text(it.condition()), text(it.consequent()), text(it.alternate())], ["", "", "b"]);

    let tree = parse("a ? * b : c");
    let it: ast::BinaryExpr = first(&tree);
    assert_eq!([text(it.left()), text(it.right())], ["", "b"]);

    let tree = parse("var = 1");
    let it: ast::Declarator = first(&tree);
    assert_eq!([text(it.pattern()), text(it.initializer())], ["", "1"]);
}

#[test]
fn holes_are_elements() {
    let tree = parse("[, a, , b,]");
    let elements = first::<ast::ArrayExpr>(&tree).elements().map(|it| text(Some(it)));
    assert_eq!(elements.collect::<Vec<_>>(), [",", "a", ",", "b"]);
}

#[test]
fn parameters_come_apart() {
    for source in
        ["// @flow\n(a?: T = 1, ...[b]) => {}", "// @flow\nfunction f(a?: T = 1, ...[b]) {}"]
    {
        let tree = parse(source);
        let parts: Vec<_> =
            first::<ast::ParamList>(&tree).params().map(ast::Pattern::parts).collect();
        let [a, b] = parts[..] else { panic!("{parts:?}") };
        assert!(matches!(a.target, ast::Pattern::Name(_)) && a.is_optional && !a.is_rest);
        assert_eq!([text(a.annotation), text(a.default)], [": T", "1"]);
        assert!(matches!(b.target, ast::Pattern::ArrayPattern(_)) && b.is_rest);
    }
}

#[test]
fn a_walk_can_skip_a_subtree() {
    let tree = parse("a(b); c");
    let (mut walk, mut entered) = (tree.syntax().preorder(), Vec::new());
    while let Some(event) = walk.next() {
        if let WalkEvent::Enter(node) = event {
            entered.extend(ast::NameRef::cast(node).map(ast::NameRef::text));
            if ast::ArgList::cast(node).is_some() {
                walk.skip_subtree();
            }
        }
    }
    assert_eq!(entered, ["a", "c"]);
}

#[test]
fn trees_cross_threads() {
    let tree = parse("a");
    let node = tree.syntax();
    assert_eq!(std::thread::scope(|scope| scope.spawn(move || node.text()).join().unwrap()), "a");
}

#[test]
fn node_counts_agree_with_the_tree() {
    let parse = crate::parse("let [a] = f(b, 1); (c, {d}) => c.e;");
    for node in parse.syntax().descendants() {
        let alike = parse.syntax().descendants().filter(|it| it.is(node.kind()));
        assert_eq!(parse.node_count(node.kind()), alike.count(), "{node:?}");
    }
    assert_eq!(parse.node_count(jsc_syntax::SyntaxKind::ClassDecl), 0);
}
