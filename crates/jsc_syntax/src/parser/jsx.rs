//! JSX elements.

use jsc_diagnostics::TextRange;

use super::operators::{assignment, expression};
use super::{Parser, flow};
use crate::SyntaxError;
use crate::SyntaxKind::{self, *};
use crate::lexer::Goal;

pub(super) fn at_element(p: &Parser) -> bool {
    let next = p.peek().kind;
    next.is_word() || next == Gt
}

/// Parses an element. `is_child` says that text follows it, not code.
pub(super) fn element(p: &mut Parser, is_child: bool) {
    p.nested(|p| {
        let marker = p.start();
        if let Some(name) = opening_tag(p, is_child) {
            let opening = p.range_since(marker);
            children(p);
            closing_tag(p, opening, name, is_child);
        }
        p.finish(marker, JsxElement);
    });
}

/// Gives the range of the tag's name, unless the tag also ends the element.
fn opening_tag(p: &mut Parser, is_child: bool) -> Option<TextRange> {
    let marker = p.start();
    p.bump();
    let name = p.start();
    let is_fragment = p.at(Gt);
    if !is_fragment {
        opening_name(p);
    }
    let name = p.range_since(name);
    if p.is_flow && p.at(Lt) {
        flow::type_arguments(p);
    }
    while p.at(LBrace) || p.kind().is_word() {
        attribute(p);
    }
    let is_self_closing = p.eat(Slash);
    let has_children = !is_self_closing && p.at(Gt);
    end_with(p, Gt, has_children || is_child);
    p.finish(marker, JsxOpeningTag);
    has_children.then_some(name)
}

/// Takes the token that ends a tag or an embedded expression.
fn end_with(p: &mut Parser, kind: SyntaxKind, is_before_text: bool) {
    if !p.at(kind) {
        p.expected_token(kind);
        while !p.at(kind) && !matches!(p.kind(), Lt | Eof) && !p.token.is_after_line_break {
            p.token_node(Skipped);
        }
    }
    match (p.at(kind), is_before_text) {
        (true, true) => p.bump_into_jsx_children(),
        (true, false) => p.bump(),
        (false, true) => p.rescan(Goal::JsxChild),
        (false, false) => {}
    }
}

fn identifier(p: &mut Parser) {
    if p.kind().is_word() {
        p.rescan(Goal::JsxIdentifier);
    }
    p.expect_word("a name");
}

fn opening_name(p: &mut Parser) {
    if !p.kind().is_word() {
        return p.expected("a tag's name");
    }
    let (marker, is_this) = (p.start(), p.at(ThisKw));
    p.rescan(Goal::JsxIdentifier);
    let (text, next) = (p.token_text(), p.peek().kind);
    let is_intrinsic = next != Dot && text.starts_with(|it: char| it.is_ascii_lowercase());
    if is_intrinsic || next == Colon || text.contains('-') {
        return name(p, false);
    }
    if is_this {
        p.bump_as(ThisKw);
        p.finish(marker, ThisExpr);
    } else {
        p.word_node(NameRef);
    }
    while p.eat(Dot) {
        identifier(p);
        p.finish(marker, MemberExpr);
    }
}

fn name(p: &mut Parser, may_have_dots: bool) {
    let marker = p.start();
    identifier(p);
    if p.eat(Colon) {
        identifier(p);
    }
    while may_have_dots && p.eat(Dot) {
        identifier(p);
    }
    p.finish(marker, JsxName);
}

fn attribute(p: &mut Parser) {
    if p.at(LBrace) {
        if p.peek().kind != Ellipsis {
            p.forbid(p.token.range(), "braces in place of an attribute must start with `...`");
        }
        return container(p, false);
    }
    let marker = p.start();
    name(p, false);
    if p.eat(Eq) {
        match p.kind() {
            String => {
                p.rescan(Goal::JsxString);
                p.token_node(JsxText);
            }
            LBrace => {
                if matches!(p.peek().kind, RBrace | Ellipsis) {
                    p.forbid(p.token.range(), "an attribute's braces must hold one expression");
                }
                container(p, false);
            }
            Lt => element(p, false),
            _ => p.expected("a string or `{`"),
        }
    }
    p.finish(marker, JsxAttribute);
}

fn container(p: &mut Parser, is_child: bool) {
    let marker = p.start();
    p.bump();
    if p.eat(Ellipsis) {
        p.bracketed(assignment);
    } else if !p.at(RBrace) {
        p.bracketed(expression);
    }
    end_with(p, RBrace, is_child);
    p.finish(marker, JsxExprContainer);
}

fn children(p: &mut Parser) {
    loop {
        match p.kind() {
            JsxCharacters => {
                let marker = p.start();
                p.bump_into_jsx_children();
                p.finish(marker, JsxText);
            }
            LBrace => container(p, true),
            Lt if !matches!(p.peek().kind, Slash | SlashEq) => element(p, true),
            _ => return,
        }
    }
}

fn closing_tag(p: &mut Parser, opening: TextRange, opening_name: TextRange, is_child: bool) {
    if !p.at(Lt) {
        return p.fail(|_| SyntaxError::new(opening, "this element has no closing tag"));
    }
    let marker = p.start();
    p.bump();
    p.expect(Slash);
    let name_start = p.start();
    if p.kind().is_word() {
        name(p, true);
    }
    let spelling = |range: TextRange| p.lexer.text[range].chars().filter(|it| !it.is_whitespace());
    let is_match = spelling(opening_name).eq(spelling(p.range_since(name_start)));
    end_with(p, Gt, is_child);
    if !is_match {
        let error =
            SyntaxError::new(p.range_since(marker), "this tag does not match the open element");
        p.fail(|_| error.with_related(opening, "opened here"));
    }
    p.finish(marker, JsxClosingTag);
}
