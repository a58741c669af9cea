//! Classes and decorators.

use super::expressions::{self, is_property_key_start, property_key};
use super::operators::assignment;
use super::{Context, Marker, Parser, flow, functions, patterns, statements};
use crate::SyntaxKind::{self, *};

pub(super) fn decorators(p: &mut Parser) {
    while p.at(At) && !p.at_text("@@") {
        let decorator = p.start();
        p.bump();
        let marker = p.start();
        if p.at(LParen) || p.kind().is_identifier() {
            expressions::primary(p);
        } else {
            p.missing("a decorator's name", ErrorExpr);
        }
        while p.eat(Dot) {
            expressions::member_name(p);
            p.finish(marker, MemberExpr);
        }
        if p.at(LParen) {
            expressions::arguments(p);
            p.finish(marker, CallExpr);
        }
        p.finish(decorator, Decorator);
    }
}

/// Parses a class whose decorators are already read.
pub(super) fn class(p: &mut Parser, marker: Marker, kind: SyntaxKind, needs_name: bool) {
    if !p.expect(ClassKw) {
        return p.finish(marker, if kind == ClassDecl { ErrorStmt } else { ErrorExpr });
    }
    let at_clause = p.at(ExtendsKw) || p.at(ImplementsKw) && p.peek().kind.is_identifier();
    if needs_name || p.kind().is_word() && !at_clause {
        patterns::name(p);
    }
    flow::type_parameters(p);
    if p.eat(ExtendsKw) {
        p.bracketed(expressions::left_hand_side);
        flow::superclass_type_arguments(p);
    }
    flow::implements_clause(p);
    let opening = p.token.range();
    if p.expect(LBrace) {
        let outer = p.member_start;
        p.bracketed(members);
        p.member_start = outer;
        p.close(opening, RBrace);
    }
    p.finish(marker, kind);
}

fn members(p: &mut Parser) {
    while !p.at(RBrace) && !p.at(Eof) {
        if p.eat(Semicolon) {
            continue;
        }
        let is_stray = p.stray_member.take() == Some(p.token.start);
        if p.token.is_after_line_break && p.last_kind() == Method && !is_stray {
            p.is_recovering = false;
        }
        p.member_start = Some(p.token);
        let before = p.token.start;
        member(p);
        if p.token.start == before {
            p.skip();
        }
    }
}

fn member(p: &mut Parser) {
    let marker = p.start();
    decorators(p);
    if p.at(DeclareKw) && p.is_flow && is_member_start(p.peek_on_line()) {
        p.bump();
    }
    if p.at(StaticKw) && p.peek().kind == LBrace {
        p.bump();
        p.with_context(Context::FUNCTION, statements::block);
        return p.finish(marker, StaticBlock);
    }
    if p.at(StaticKw) && is_member_start(p.peek().kind) {
        p.bump();
    }
    let is_field = p.at(AccessorKw) && is_property_key_start(p.peek_on_line())
        || p.is_flow && matches!(p.kind(), Plus | Minus);
    let modifiers = if is_field {
        p.bump();
        None
    } else {
        functions::method_modifiers(p)
    };
    if !property_key(p) && p.token.start == marker.position {
        return;
    }
    if !is_field && (modifiers.is_some() || p.at(LParen) || p.at(Lt)) {
        return functions::method(p, marker, modifiers);
    }
    flow::parameter_annotation(p);
    if p.eat(Eq) {
        p.with_context(Context::FUNCTION, assignment);
    }
    p.semicolon();
    p.finish(marker, Field);
}

fn is_member_start(kind: SyntaxKind) -> bool {
    is_property_key_start(kind) || matches!(kind, Star | Plus | Minus | At)
}
