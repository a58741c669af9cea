//! Primary expressions, and the calls and property accesses that follow them.

use super::operators::{assignment, expression};
use super::{Marker, Parser, classes, cover, flow, functions, jsx};
use crate::SyntaxKind::*;
use crate::lexer::Goal;

pub(super) fn left_hand_side(p: &mut Parser) {
    let marker = p.start();
    primary(p);
    if p.last_kind() != ArrowExpr {
        suffixes(p, marker, true);
    }
}

fn suffixes(p: &mut Parser, marker: Marker, takes_calls: bool) {
    let mut is_optional_chain = false;
    loop {
        let kind = match p.kind() {
            Dot => {
                p.bump();
                member_name(p);
                MemberExpr
            }
            LBracket => {
                bracketed_index(p);
                IndexExpr
            }
            LParen if takes_calls => {
                arguments(p);
                CallExpr
            }
            Lt | LtLt if takes_calls && flow::call_type_arguments(p) => continue,
            QuestionDot => {
                if !takes_calls {
                    p.forbid(p.token.range(), "`new` cannot be applied to an optional chain");
                }
                is_optional_chain = true;
                p.bump();
                if p.at(LParen) || p.at(LBracket) || p.at(Lt) {
                    continue;
                }
                member_name(p);
                MemberExpr
            }
            TemplateChunk => {
                if is_optional_chain {
                    p.forbid(p.token.range(), "an optional chain cannot be a template's tag");
                }
                template(p);
                TaggedTemplateExpr
            }
            _ if p.last_kind() == QuestionDot => {
                p.expected("a property name");
                MemberExpr
            }
            _ => return,
        };
        p.finish(marker, kind);
    }
}

pub(super) fn member_name(p: &mut Parser) {
    // After a dangling dot, `const a` on the next line is a new statement.
    let starts_statement =
        p.token.is_after_line_break && p.kind().is_keyword() && p.at_list_end() && {
            let next = p.peek_on_line();
            next.is_identifier() && !matches!(next, AsKw | OfKw)
        };
    if starts_statement {
        p.expected("a property name");
    } else if !p.eat(PrivateName) {
        p.expect_word("a property name");
    }
}

fn bracketed_index(p: &mut Parser) {
    let opening = p.token.range();
    p.bump();
    p.bracketed(expression);
    p.close(opening, RBracket);
}

pub(super) fn arguments(p: &mut Parser) {
    let marker = p.start();
    p.list(LParen, RParen, spread_or_assignment);
    p.finish(marker, ArgList);
}

fn spread_or_assignment(p: &mut Parser) {
    let marker = p.start();
    let is_spread = p.eat(Ellipsis);
    assignment(p);
    if is_spread {
        p.finish(marker, Spread);
    }
}

pub(super) fn primary(p: &mut Parser) {
    let marker = p.start();
    match p.kind() {
        AsyncKw if p.peek_on_line() == FunctionKw => functions::function(p, FunctionExpr, false),
        AsyncKw => cover::async_arrow_or_name(p),
        kind if kind.is_identifier() => cover::arrow_or_name(p),
        Number | BigInt | String | TrueKw | FalseKw | NullKw => p.token_node(Literal),
        Slash | SlashEq => {
            p.rescan(Goal::Regex);
            p.token_node(Literal);
        }
        ThisKw => p.token_node(ThisExpr),
        SuperKw => {
            p.token_node(SuperExpr);
            if !matches!(p.kind(), LParen | Dot | LBracket | Lt) {
                p.expected("`(`, `.` or `[` after `super`");
            }
        }
        TemplateChunk => template(p),
        LParen => cover::arrow_or_parenthesized(p),
        LBracket => {
            p.list(LBracket, RBracket, |p| {
                if p.at(Comma) { p.token_node(Hole) } else { spread_or_assignment(p) }
            });
            p.finish(marker, ArrayExpr);
        }
        LBrace => {
            p.list(LBrace, RBrace, object_member);
            p.finish(marker, ObjectExpr);
        }
        FunctionKw => functions::function(p, FunctionExpr, false),
        ClassKw | At => p.nested(|p| {
            classes::decorators(p);
            classes::class(p, marker, ClassExpr, false);
        }),
        NewKw => p.nested(new_expression),
        ImportKw => import_expression(p),
        Lt if cover::generic_arrow(p, marker) => {}
        Lt if jsx::at_element(p) => jsx::element(p, false),
        _ => p.missing("an expression", ErrorExpr),
    }
}

fn template(p: &mut Parser) {
    let marker = p.start();
    loop {
        let has_substitution = p.token.flaw.is_none() && p.token_text().ends_with("${");
        p.bump();
        if !has_substitution {
            break;
        }
        p.bracketed(expression);
        if !p.at(RBrace) {
            p.expected_token(RBrace);
            while !matches!(p.kind(), RBrace | Eof | TemplateChunk) && !p.token.is_after_line_break
            {
                p.skip();
            }
            if !p.at(RBrace) {
                break;
            }
        }
        p.rescan(Goal::TemplateChunk);
    }
    p.finish(marker, TemplateExpr);
}

fn new_expression(p: &mut Parser) {
    let marker = p.start();
    p.bump();
    if p.eat(Dot) {
        meta_property(p, "target");
        return p.finish(marker, NewTargetExpr);
    }
    let callee = p.start();
    primary(p);
    if p.last_kind() == ImportCallExpr {
        p.forbid(p.range_since(callee), "`new` cannot be applied to `import()`");
    }
    suffixes(p, callee, false);
    if p.last_kind() == SuperExpr {
        p.forbid(p.range_since(callee), "`new` cannot be applied to `super`");
    }
    flow::new_type_arguments(p);
    if p.at(LParen) {
        arguments(p);
    }
    p.finish(marker, NewExpr);
}

fn meta_property(p: &mut Parser, name: &str) {
    if p.token_text() != name {
        p.expected(&format!("`{name}`"));
    }
    if p.kind().is_word() {
        p.bump_as(Ident);
    }
}

fn import_expression(p: &mut Parser) {
    let marker = p.start();
    p.bump();
    if p.eat(Dot) && !p.eat(DeferKw) && !p.eat(SourceKw) {
        meta_property(p, "meta");
        p.note_module_syntax();
        return p.finish(marker, ImportMetaExpr);
    }
    arguments(p);
    p.finish(marker, ImportCallExpr);
}

fn object_member(p: &mut Parser) {
    let marker = p.start();
    if p.at(Ellipsis) {
        return spread_or_assignment(p);
    }
    let modifiers = functions::method_modifiers(p);
    if modifiers.is_none()
        && p.kind().is_identifier()
        && !p.is_glued_to(b':')
        && !matches!(p.peek().kind, Colon | LParen | Lt)
    {
        p.word_node(NameRef);
        if p.eat(Eq) {
            assignment(p);
        }
        return p.finish(marker, ShorthandProperty);
    }
    if !property_key(p) && modifiers.is_none() {
        return;
    }
    if modifiers.is_some() || p.at(LParen) || p.at(Lt) {
        return functions::method(p, marker, modifiers);
    }
    p.expect(Colon);
    assignment(p);
    p.finish(marker, Property);
}

pub(super) fn is_property_key_start(kind: crate::SyntaxKind) -> bool {
    kind.is_word() || matches!(kind, String | Number | BigInt | PrivateName | LBracket)
}

/// Parses a key, and tells whether there was one.
pub(super) fn property_key(p: &mut Parser) -> bool {
    let (marker, opening) = (p.start(), p.token.range());
    if p.eat(LBracket) {
        p.bracketed(assignment);
        p.close(opening, RBracket);
        p.finish(marker, ComputedKey);
    } else if is_property_key_start(p.kind()) || flow::rescan_well_known_symbol(p) {
        p.word_node(PropertyName);
    } else {
        p.expected("a property name");
        return false;
    }
    true
}
