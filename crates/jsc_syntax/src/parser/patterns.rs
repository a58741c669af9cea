//! Binding patterns, where the parser knows beforehand that it is reading one.

use super::expressions::property_key;
use super::operators::assignment;
use super::{Parser, flow};
use crate::SyntaxKind::*;

/// Parses a name that is being declared, or reports its absence.
pub(super) fn name(p: &mut Parser) {
    if !p.kind().is_identifier() {
        p.expected("a name");
        // A reserved word on the same line was most likely meant as the name.
        if !p.kind().is_word()
            || p.token.is_after_line_break
            || matches!(p.kind(), InKw | ExtendsKw)
        {
            return;
        }
    }
    p.word_node(Name);
}

pub(super) fn binding(p: &mut Parser) {
    let marker = p.start();
    match p.kind() {
        LBracket => p.nested(|p| {
            p.list(LBracket, RBracket, |p| {
                if p.at(Comma) { p.token_node(Hole) } else { element(p, false) }
            });
            p.finish(marker, ArrayPattern);
        }),
        LBrace => p.nested(|p| {
            p.list(LBrace, RBrace, object_member);
            p.finish(marker, ObjectPattern);
        }),
        _ => {
            name(p);
            if p.token.start == marker.position {
                p.missing("a name", ErrorExpr);
            }
        }
    }
}

pub(super) fn parameter(p: &mut Parser) {
    if p.at(ThisKw) && p.peek().kind == Colon {
        let marker = p.start();
        p.token_node(ThisExpr);
        flow::annotation(p);
        p.finish(marker, TypedPattern);
    } else {
        element(p, true);
    }
}

fn element(p: &mut Parser, is_parameter: bool) {
    let rest = p.start();
    let is_rest = p.eat(Ellipsis);
    let marker = p.start();
    binding(p);
    if is_parameter && (p.at(Question) || p.at(Colon)) {
        flow::parameter_annotation(p);
        p.finish(marker, TypedPattern);
    }
    if p.eat(Eq) {
        assignment(p);
        p.finish(marker, AssignPattern);
    }
    if is_rest {
        p.finish(rest, RestPattern);
    }
}

fn object_member(p: &mut Parser) {
    let marker = p.start();
    if p.at(Ellipsis) {
        element(p, false);
    } else if p.kind().is_identifier() && p.peek().kind != Colon {
        name(p);
        if p.eat(Eq) {
            assignment(p);
        }
        p.finish(marker, ShorthandPattern);
    } else if p.at_list_end() {
        p.expected("a property name");
    } else if property_key(p) {
        p.expect(Colon);
        if p.at(Ellipsis) {
            p.expected("a name");
        }
        element(p, false);
        p.finish(marker, PropertyPattern);
    }
}
