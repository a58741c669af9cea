//! The places where Flow's annotations attach to JavaScript.
//!
//! Wherever JavaScript gives the text no other meaning, an annotation is read in any file, and a
//! file that is not Flow gets one error for it instead of a string of puzzling ones.

mod declarations;
mod objects;
mod types;

pub(super) use declarations::{at_declaration, declaration, declared, declared_default_export};

use super::operators::expression;
use super::{Context, Parser, patterns};
use crate::SyntaxKind::{self, *};
use crate::lexer::Goal;

/// Runs `parse`, whose text only Flow allows, if the current token is `first`.
#[inline]
fn optional(p: &mut Parser, first: SyntaxKind, parse: impl FnOnce(&mut Parser)) {
    if p.at(first) {
        flow_only(p, parse);
    }
}

fn flow_only(p: &mut Parser, parse: impl FnOnce(&mut Parser)) {
    let marker = p.start();
    let was_flow = std::mem::replace(&mut p.is_flow, true);
    parse(p);
    p.is_flow = was_flow;
    p.require_flow(marker);
}

#[inline]
pub(super) fn annotation(p: &mut Parser) {
    optional(p, Colon, |p| {
        let marker = p.start();
        p.bump();
        p.bracketed(types::ty);
        p.finish(marker, TypeAnnotation);
    });
}

/// `?: T`, either part of which may be absent.
pub(super) fn parameter_annotation(p: &mut Parser) {
    optional(p, Question, |p| {
        p.bump();
        annotation(p);
    });
    annotation(p);
}

pub(super) fn as_type(p: &mut Parser) {
    flow_only(p, |p| {
        p.bump();
        p.bracketed(types::ty);
    });
}

pub(super) fn return_type(p: &mut Parser) {
    optional(p, Colon, |p| {
        let marker = p.start();
        p.bump();
        if !p.at(Percent) {
            types::return_type(p);
        }
        predicate(p);
        p.finish(marker, ReturnType);
    });
}

pub(super) fn arrow_return_type(p: &mut Parser) {
    p.with_context(p.context | Context::NO_BARE_FUNCTION_TYPE, return_type);
}

fn predicate(p: &mut Parser) {
    let marker = p.start();
    if !p.eat(Percent) {
        return;
    }
    if p.token_text() == "checks" {
        p.bump()
    } else {
        p.expected("`checks`")
    }
    let opening = p.token.range();
    if p.eat(LParen) {
        p.bracketed(expression);
        p.close(opening, RParen);
    }
    p.finish(marker, Predicate);
}

pub(super) fn type_parameters(p: &mut Parser) {
    optional(p, Lt, |p| {
        let marker = p.start();
        if p.peek().kind == Gt {
            p.fail(|p| crate::SyntaxError::new(p.token.range(), "this list has no type parameter"));
        }
        p.list(Lt, Gt, type_parameter);
        p.finish(marker, TypeParams);
    });
}

fn type_parameter(p: &mut Parser) {
    let marker = p.start();
    p.eat(ConstKw);
    variance(p);
    patterns::name(p);
    if p.eat(Colon) || p.eat(ExtendsKw) {
        types::ty(p);
    }
    if p.eat(Eq) {
        types::ty(p);
    }
    p.finish(marker, TypeParam);
}

fn variance(p: &mut Parser) -> bool {
    p.eat(Plus) || p.eat(Minus)
}

pub(super) fn type_arguments(p: &mut Parser) {
    let marker = p.start();
    p.rescan(Goal::Punctuation(Lt));
    p.list(Lt, Gt, types::ty);
    p.finish(marker, TypeArgs);
    if p.is_unwinding {
        // Spares `a < b < c < …` an attempt at each operator.
        p.failed_speculations.insert(marker.position);
    }
}

/// Reads the `<T>` of `f<T>(a)`, which in JavaScript is two comparisons.
pub(super) fn call_type_arguments(p: &mut Parser) -> bool {
    p.is_flow
        && p.speculate(|p| {
            type_arguments(p);
            p.at(LParen) || p.at(TemplateChunk)
        })
}

pub(super) fn new_type_arguments(p: &mut Parser) {
    if p.is_flow && p.at(Lt) {
        p.speculate(|p| {
            type_arguments(p);
            p.at(LParen) || p.at_statement_end() || matches!(p.kind(), RParen | Comma)
        });
    }
}

pub(super) fn superclass_type_arguments(p: &mut Parser) {
    optional(p, Lt, type_arguments);
}

pub(super) fn implements_clause(p: &mut Parser) {
    clause(p, ImplementsKw, ImplementsClause);
}

fn clause(p: &mut Parser, keyword: SyntaxKind, kind: SyntaxKind) {
    optional(p, keyword, |p| {
        let marker = p.start();
        p.bump();
        types::named(p);
        while p.eat(Comma) {
            types::named(p);
        }
        p.finish(marker, kind);
    });
}

/// Makes one identifier of `@@iterator`, and tells whether that is what comes.
pub(super) fn rescan_well_known_symbol(p: &mut Parser) -> bool {
    let is_there = p.is_flow && p.at_text("@@");
    if is_there {
        p.rescan(Goal::WellKnownSymbol);
    }
    is_there
}
