//! Flow's type expressions.

use super::{clause, objects, type_arguments, type_parameters, variance};
use crate::SyntaxKind::{self, *};
use crate::lexer::Goal;
use crate::parser::{Context, Marker, Parser, patterns};

pub(super) fn ty(p: &mut Parser) {
    p.nested(|p| {
        let marker = p.start();
        union(p);
        if p.at(ExtendsKw) && !p.context.contains(Context::NO_CONDITIONAL_TYPE) {
            p.bump();
            p.with_context(p.context | Context::NO_CONDITIONAL_TYPE, ty);
            p.expect(Question);
            ty(p);
            p.expect(Colon);
            ty(p);
            p.finish(marker, ConditionalType);
        }
    });
}

/// A type, or a guard such as `a is T`.
pub(super) fn return_type(p: &mut Parser) {
    let marker = p.start();
    let is_parameter = |kind: SyntaxKind| kind.is_identifier() || kind == ThisKw;
    let next = if is_parameter(p.kind()) { p.peek_on_line() } else { Eof };
    if matches!(p.kind(), AssertsKw | ImpliesKw) && is_parameter(next) && next != IsKw {
        p.bump();
    } else if next != IsKw {
        return ty(p);
    }
    p.bump_as(Ident);
    if p.eat(IsKw) {
        ty(p);
    }
    p.finish(marker, GuardType);
}

fn union(p: &mut Parser) {
    joined(p, Pipe, UnionType, |p| joined(p, Amp, IntersectionType, bare_function));
}

fn joined(p: &mut Parser, operator: SyntaxKind, kind: SyntaxKind, operand: fn(&mut Parser)) {
    let marker = p.start();
    let eat_operator = |p: &mut Parser| p.at(operator) && !p.at_text("|}") && p.eat(operator);
    let mut is_joined = eat_operator(p);
    operand(p);
    while eat_operator(p) {
        is_joined = true;
        operand(p);
    }
    if is_joined {
        p.finish(marker, kind);
    }
}

/// `A => B`, or only `A`.
fn bare_function(p: &mut Parser) {
    let marker = p.start();
    prefixed(p);
    if p.at(Arrow) && !p.context.contains(Context::NO_BARE_FUNCTION_TYPE) {
        p.finish(marker, FunctionTypeParam);
        function_result(p, marker, Arrow);
    }
}

fn prefixed(p: &mut Parser) {
    let marker = p.start();
    let kind = match p.kind() {
        Question | QuestionQuestion => {
            p.rescan(Goal::Punctuation(Question));
            MaybeType
        }
        KeyofKw | ReadonlyKw if is_operand_start(p.peek_on_line()) => OperatorType,
        _ => return suffixed(p),
    };
    p.bump();
    p.nested(prefixed);
    p.finish(marker, kind);
}

fn is_operand_start(kind: SyntaxKind) -> bool {
    kind.is_identifier() || matches!(kind, TypeofKw | LBrace | LBracket | LParen)
}

fn suffixed(p: &mut Parser) {
    let marker = p.start();
    primary(p);
    while matches!(p.kind(), LBracket | QuestionDot) && !p.token.is_after_line_break {
        let is_optional = p.eat(QuestionDot);
        let opening = p.token.range();
        p.expect(LBracket);
        let is_indexed = is_optional || !p.at(RBracket);
        if is_indexed {
            p.bracketed(ty);
        }
        p.close(opening, RBracket);
        p.finish(marker, if is_indexed { IndexedType } else { ArrayType });
    }
}

fn primary(p: &mut Parser) {
    let marker = p.start();
    let kind = match p.kind() {
        String | Number | BigInt | TrueKw | FalseKw => return p.token_node(LiteralType),
        Minus => {
            p.bump();
            if !p.eat(Number) && !p.eat(BigInt) {
                p.expected("a number");
            }
            LiteralType
        }
        Star | StarEq => {
            p.rescan(Goal::Punctuation(Star));
            return p.token_node(ExistentialType);
        }
        LBrace => return objects::object_type(p, false),
        LBracket => {
            p.list(LBracket, RBracket, tuple_element);
            TupleType
        }
        LParen => return parenthesized_or_function(p),
        Lt => return function(p, Arrow),
        TypeofKw => {
            p.bump();
            p.nested(primary);
            TypeofType
        }
        InterfaceKw if matches!(p.peek().kind, LBrace | ExtendsKw) => {
            p.bump();
            clause(p, ExtendsKw, ExtendsClause);
            objects::object_type(p, false);
            InterfaceType
        }
        InferKw if p.peek_on_line().is_identifier() => {
            p.bump();
            patterns::name(p);
            if p.at(ExtendsKw) {
                p.speculate(infer_bound);
            }
            InferType
        }
        _ => return named(p),
    };
    p.finish(marker, kind);
}

/// In `[infer A extends B ? C : D]`, `extends` belongs to a conditional type.
fn infer_bound(p: &mut Parser) -> bool {
    p.bump();
    p.with_context(p.context | Context::NO_CONDITIONAL_TYPE, ty);
    p.context.contains(Context::NO_CONDITIONAL_TYPE) || !p.at(Question)
}

pub(super) fn named(p: &mut Parser) {
    // `const` is for `a as const`.
    let is_keyword_type = matches!(p.kind(), VoidKw | NullKw | ThisKw | FunctionKw)
        || p.at(ConstKw) && p.last_kind() == AsKw;
    if !p.kind().is_identifier() && !is_keyword_type {
        return p.missing("a type", ErrorType);
    }
    let marker = p.start();
    p.bump_as(Ident);
    while p.eat(Dot) {
        p.expect_word("a name");
    }
    if p.at(Lt) && !p.token.is_after_line_break || p.at(LtLt) {
        type_arguments(p);
    }
    p.finish(marker, NamedType);
}

fn tuple_element(p: &mut Parser) {
    let marker = p.start();
    let is_inexact = p.eat(Ellipsis) && matches!(p.kind(), RBracket | Comma);
    if !is_inexact {
        if p.peek().kind.is_word() {
            variance(p);
        }
        label(p);
        ty(p);
    }
    p.finish(marker, TupleElement);
}

fn at_label(p: &Parser) -> bool {
    p.kind().is_word() && {
        let next = p.peek();
        next.kind == Colon || next.kind == Question && p.peek_after(next).kind == Colon
    }
}

/// Takes `name:` or `name?:`, if that is what comes.
pub(super) fn label(p: &mut Parser) {
    if at_label(p) {
        p.bump_as(Ident);
        p.eat(Question);
        p.bump();
    }
}

fn parenthesized_or_function(p: &mut Parser) {
    let (marker, opening) = (p.start(), p.token.range());
    p.bump();
    if !p.at(RParen) && !p.at(Ellipsis) && !at_label(p) {
        let first = p.start();
        p.bracketed(ty);
        let is_before_arrow = p.at(RParen)
            && !p.context.contains(Context::NO_BARE_FUNCTION_TYPE)
            && p.peek().kind == Arrow;
        if !is_before_arrow && !p.at(Comma) {
            p.close(opening, RParen);
            return p.finish(marker, ParenType);
        }
        p.finish(first, FunctionTypeParam);
        p.eat(Comma);
    }
    p.bracketed(|p| p.list_items(opening, RParen, function_parameter));
    p.close(opening, RParen);
    function_result(p, marker, Arrow);
}

/// A function type with `separator` before its return type.
pub(super) fn function(p: &mut Parser, separator: SyntaxKind) {
    let marker = p.start();
    type_parameters(p);
    p.list(LParen, RParen, function_parameter);
    function_result(p, marker, separator);
}

fn function_parameter(p: &mut Parser) {
    let marker = p.start();
    p.eat(Ellipsis);
    label(p);
    ty(p);
    p.finish(marker, FunctionTypeParam);
}

fn function_result(p: &mut Parser, marker: Marker, separator: SyntaxKind) {
    if p.expect(separator) {
        return_type(p)
    } else {
        p.missing("a type", ErrorType)
    }
    p.finish(marker, FunctionType);
}
