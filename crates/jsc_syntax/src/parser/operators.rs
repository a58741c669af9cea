//! Expressions made with operators, from the comma down to the unary ones.

use super::{Context, Marker, Parser, cover, expressions, flow};
use crate::SyntaxKind::{self, *};
use crate::lexer::Goal;
use crate::{SourceKind, SyntaxError};

pub(super) fn at_expression_start(p: &Parser) -> bool {
    starts_only_operand(p.kind())
        || matches!(
            p.kind(),
            LParen
                | LBracket
                | TemplateChunk
                | Slash
                | SlashEq
                | Lt
                | Plus
                | Minus
                | PlusPlus
                | MinusMinus
        )
}

/// Whether `kind` starts an operand and, unlike `(` or `-`, could not go on with one.
#[rustfmt::skip]
fn starts_only_operand(kind: SyntaxKind) -> bool {
    kind.is_identifier() || matches!(
        kind,
        Number | BigInt | String | PrivateName | LBrace | Bang | Tilde | At | ThisKw | SuperKw
            | NullKw | TrueKw | FalseKw | FunctionKw | ClassKw | NewKw | ImportKw | TypeofKw
            | VoidKw | DeleteKw
    )
}

pub(super) fn expression(p: &mut Parser) {
    let marker = p.start();
    assignment(p);
    if p.at(Comma) {
        while p.eat(Comma) {
            assignment(p);
        }
        p.finish(marker, SequenceExpr);
    }
}

pub(super) fn assignment(p: &mut Parser) {
    // Tables of data are mostly these, and need no descent through every level of precedence.
    if matches!(p.kind(), String | Number) && p.is_glued_to(b',') {
        return p.token_node(Literal);
    }
    p.nested(|p| {
        if p.at(YieldKw) && (p.context.contains(Context::GENERATOR) || is_before_operand(p)) {
            return yield_expression(p);
        }
        let marker = p.start();
        p.arrow_position = marker.position;
        binary(p, 0);
        match p.kind() {
            _ if p.last_kind() == ArrowExpr => return,
            // `a?` before one of these is an optional parameter.
            Question if !matches!(p.peek().kind, Colon | Comma | RParen | Eq) => {
                return conditional(p, marker);
            }
            Eq => cover::last_to_assignment_target(p),
            PlusEq | MinusEq | StarEq | SlashEq | PercentEq | StarStarEq | LtLtEq | GtGtEq
            | GtGtGtEq | AmpEq | PipeEq | CaretEq | AmpAmpEq | PipePipeEq | QuestionQuestionEq => {}
            _ => return,
        }
        p.bump();
        assignment(p);
        p.finish(marker, AssignExpr);
    });
}

/// Whether the `yield` or `await` here could only be an operator.
fn is_before_operand(p: &Parser) -> bool {
    let next = p.peek_on_line();
    starts_only_operand(next) && !matches!(next, OfKw | AsKw | LBrace)
}

fn yield_expression(p: &mut Parser) {
    let marker = p.start();
    if !p.context.contains(Context::GENERATOR) {
        let error =
            SyntaxError::new(p.token.range(), "`yield` is outside of a generator").numbered(1163);
        p.forbid_with(error.with_help("mark the enclosing function with `*`"));
    }
    p.bump();
    if !p.token.is_after_line_break && (p.eat(Star) || at_expression_start(p)) {
        assignment(p);
    }
    p.finish(marker, YieldExpr);
}

fn conditional(p: &mut Parser, marker: Marker) {
    p.bump();
    p.with_context((p.context - Context::NO_IN) | Context::BEFORE_COLON, assignment);
    if p.expect(Colon) {
        assignment(p);
    } else {
        p.missing("an expression", ErrorExpr);
    }
    p.finish(marker, ConditionalExpr);
}

const LOGICAL_AND: u8 = 2;
const RELATIONAL: u8 = 7;

/// How tightly the current token binds as a binary operator, or 0 if it is none.
#[inline]
fn precedence(p: &mut Parser) -> u8 {
    if p.at(Gt) {
        p.rescan(Goal::GreaterThan);
    }
    match p.kind() {
        PipePipe | QuestionQuestion => 1,
        AmpAmp => LOGICAL_AND,
        Pipe => 3,
        Caret => 4,
        Amp => 5,
        EqEq | BangEq | EqEqEq | BangEqEq => 6,
        Lt | Gt | LtEq | GtEq | InstanceofKw => RELATIONAL,
        InKw if !p.context.contains(Context::NO_IN) => RELATIONAL,
        AsKw if !p.token.is_after_line_break => RELATIONAL,
        LtLt | GtGt | GtGtGt => 8,
        Plus | Minus => 9,
        Star | Slash | Percent => 10,
        StarStar => 11,
        _ => 0,
    }
}

/// Parses operands joined by operators that bind more tightly than `floor`.
fn binary(p: &mut Parser, floor: u8) {
    let marker = p.start();
    if p.at(PrivateName) && floor < RELATIONAL && !p.context.contains(Context::NO_IN) {
        p.bump();
        if p.expect(InKw) {
            p.nested(|p| binary(p, RELATIONAL));
        }
        p.finish(marker, PrivateInExpr);
    } else {
        unary(p);
    }
    if p.last_kind() == ArrowExpr {
        return;
    }
    let mut previous = Eof;
    loop {
        let binding = precedence(p);
        if binding <= floor {
            return;
        }
        let operator = p.token;
        if operator.kind == AsKw {
            flow::as_type(p);
            p.finish(marker, CastExpr);
            continue;
        }
        if let (QuestionQuestion, PipePipe | AmpAmp) | (PipePipe | AmpAmp, QuestionQuestion) =
            (previous, operator.kind)
        {
            p.forbid(operator.range(), "`??` needs parentheses to be mixed with `||` or `&&`");
        }
        if operator.kind == StarStar && matches!(p.last_kind(), UnaryExpr | AwaitExpr) {
            p.forbid(p.range_since(marker), "a unary expression needs parentheses before `**`");
        }
        p.bump();
        match operator.kind {
            StarStar => p.nested(|p| binary(p, binding - 1)),
            QuestionQuestion => binary(p, LOGICAL_AND),
            _ => binary(p, binding),
        }
        p.finish(marker, BinaryExpr);
        previous = operator.kind;
    }
}

fn unary(p: &mut Parser) {
    let marker = p.start();
    let kind = match p.kind() {
        Bang | Tilde | Plus | Minus | TypeofKw | VoidKw | DeleteKw => UnaryExpr,
        PlusPlus | MinusMinus => UpdateExpr,
        AwaitKw if at_await_operator(p) => AwaitExpr,
        _ => {
            expressions::left_hand_side(p);
            if matches!(p.kind(), PlusPlus | MinusMinus) && !p.token.is_after_line_break {
                p.bump();
                p.finish(marker, UpdateExpr);
            }
            return;
        }
    };
    if kind == AwaitExpr {
        await_keyword(p)
    } else {
        p.bump()
    }
    p.nested(unary);
    p.finish(marker, kind);
}

fn at_await_operator(p: &mut Parser) -> bool {
    let is_top_level = !p.context.contains(Context::FUNCTION);
    let is_operator =
        p.context.contains(Context::ASYNC) || is_top_level && p.is_module || is_before_operand(p);
    p.has_read_await_as_name |= is_top_level && !is_operator;
    is_operator
}

/// Takes an `await` that is known to be a keyword.
pub(super) fn await_keyword(p: &mut Parser) {
    let is_top_level = !p.context.contains(Context::FUNCTION);
    if is_top_level && p.source_kind != SourceKind::Script {
        p.note_module_syntax();
    } else if !p.context.contains(Context::ASYNC) {
        let error = SyntaxError::new(p.token.range(), "`await` is outside of an async function")
            .numbered(1308);
        p.forbid_with(error.with_help(if is_top_level {
            "only a module can await at its top level"
        } else {
            "mark the enclosing function `async`"
        }));
    }
    p.bump();
}
