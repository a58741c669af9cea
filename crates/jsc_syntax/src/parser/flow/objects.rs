//! Flow's object types, which are also the bodies of interfaces and declared classes.

use super::types::{function, label, ty};
use super::{rescan_well_known_symbol, variance};
use crate::SyntaxKind::{self, *};
use crate::lexer::Goal;
use crate::parser::{Parser, patterns};

pub(super) fn object_type(p: &mut Parser, is_class_body: bool) {
    let marker = p.start();
    let (open, close) = if p.at_text("{|") { (LBracePipe, PipeRBrace) } else { (LBrace, RBrace) };
    if open == LBracePipe {
        p.rescan(Goal::Punctuation(open));
    }
    let opening = p.token.range();
    if p.expect(open) {
        p.bracketed(|p| members(p, is_class_body));
        if p.at_text("|}") {
            p.rescan(Goal::Punctuation(PipeRBrace));
        }
        let is_mismatched = !p.at(close) && matches!(p.kind(), RBrace | PipeRBrace);
        p.close(opening, close);
        if is_mismatched {
            p.bump();
        }
    }
    p.finish(marker, ObjectType);
}

fn at_end(p: &Parser) -> bool {
    p.at(RBrace) || p.at(Eof) || p.at_text("|}")
}

fn members(p: &mut Parser, is_class_body: bool) {
    while !at_end(p) {
        let before = p.token.start;
        member(p, is_class_body);
        if p.eat(Comma) || p.eat(Semicolon) || at_end(p) {
            continue;
        }
        // TypeScript lets a line break end a member, and a file that is not Flow has its error.
        if !p.token.is_after_line_break || p.token.start == before {
            p.expected("`,`, `;` or the end of the object type");
        }
        if p.is_recovering && p.at_list_end() {
            break;
        }
        if p.token.start == before {
            p.skip();
        }
    }
}

fn is_key_start(kind: SyntaxKind) -> bool {
    kind.is_word() || matches!(kind, String | Number | BigInt | At)
}

fn member(p: &mut Parser, is_class_body: bool) {
    let marker = p.start();
    if p.eat(Ellipsis) {
        if !at_end(p) && !matches!(p.kind(), Comma | Semicolon) {
            ty(p);
            p.finish(marker, SpreadSignature);
        }
        return;
    }
    if is_class_body && matches!(p.kind(), StaticKw | ProtoKw) {
        let next = p.peek().kind;
        if !matches!(next, Colon | Question) && (p.at(StaticKw) || !matches!(next, LParen | Lt)) {
            p.bump();
        }
    }
    let has_variance = variance(p);
    let kind = match p.kind() {
        LBracket => bracketed_member(p),
        LParen | Lt if !has_variance => {
            function(p, Colon);
            CallSignature
        }
        kind if is_key_start(kind) => named_member(p),
        _ => return p.expected("a property name"),
    };
    p.finish(marker, kind);
}

fn named_member(p: &mut Parser) -> SyntaxKind {
    if matches!(p.kind(), GetKw | SetKw) && is_key_start(p.peek().kind) {
        p.bump();
    }
    if p.at(At) && !rescan_well_known_symbol(p) {
        p.expected("a property name");
    }
    p.word_node(PropertyName);
    p.eat(Question);
    if p.at(LParen) || p.at(Lt) {
        function(p, Colon);
        return MethodSignature;
    }
    value(p);
    PropertySignature
}

fn value(p: &mut Parser) {
    p.expect(Colon);
    ty(p);
}

fn bracketed_member(p: &mut Parser) -> SyntaxKind {
    let opening = p.token.range();
    p.bump();
    let second = p.peek();
    let third = p.peek_after(second);
    if p.at(LBracket) && second.kind.is_word() && third.kind == RBracket {
        p.bump();
        p.bump_as(Ident);
        p.bump();
        p.close(opening, RBracket);
        p.eat(Question);
        if p.at(LParen) || p.at(Lt) {
            function(p, Colon)
        } else {
            value(p)
        }
        return SlotSignature;
    }
    let is_mapped = second.kind == InKw && p.kind().is_identifier();
    if is_mapped {
        patterns::name(p);
        p.bump();
    } else {
        label(p);
    }
    ty(p);
    p.close(opening, RBracket);
    if is_mapped {
        p.eat(Question);
    }
    value(p);
    if is_mapped { MappedSignature } else { IndexSignature }
}
