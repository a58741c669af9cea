//! Statements and variable declarations.

use super::operators::{assignment, at_expression_start, expression};
use super::{Context, Marker, Parser, classes, cover, flow, functions, modules, patterns};
use crate::SyntaxKind::{self, *};

pub(super) fn root(p: &mut Parser) {
    statement_list(p, |_| false);
}

pub(super) fn block(p: &mut Parser) {
    let (marker, opening) = (p.start(), p.token.range());
    if p.expect(LBrace) {
        p.bracketed(|p| statement_list(p, |kind| kind == RBrace));
        p.close(opening, RBrace);
    }
    p.finish(marker, Block);
}

fn statement_list(p: &mut Parser, is_end: fn(SyntaxKind) -> bool) {
    while !p.at_forced_block_end() && !is_end(p.kind()) {
        if p.is_recovering && starts_afresh(p) {
            p.is_recovering = false;
        }
        if at_statement_start(p) {
            let before = p.token.start;
            statement(p, Place::List);
            if p.token.start != before || p.at_forced_block_end() {
                continue;
            }
        }
        p.expected("a statement");
        p.skip();
    }
}

/// Whether the token is unlikely to be the remains of a broken statement.
fn starts_afresh(p: &Parser) -> bool {
    p.token.is_after_line_break
        && at_statement_start(p)
        && (p.kind().is_word() && p.peek().kind != Colon
            || p.last_kind() != Skipped && {
                let before = &p.lexer.text[..p.previous_end as usize];
                before.ends_with([';', '}'])
            })
}

fn at_statement_start(p: &Parser) -> bool {
    match p.kind() {
        CaseKw | CatchKw | DefaultKw | ElseKw | ExtendsKw | FinallyKw | InKw | InstanceofKw => {
            false
        }
        kind => kind.is_word() || kind == Semicolon || at_expression_start(p),
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Place {
    /// In a block or at the top level.
    List,
    /// The body of an `if`, a loop or a label.
    Body,
}

pub(super) fn statement(p: &mut Parser, place: Place) {
    p.nested(|p| {
        let marker = p.start();
        match p.kind() {
            LBrace => block(p),
            Semicolon => p.token_node(EmptyStmt),
            VarKw | ConstKw | LetKw | UsingKw | AwaitKw if at_variable_declaration(p, place) => {
                variable_statement(p, marker);
            }
            FunctionKw => functions::function(p, FunctionDecl, true),
            AsyncKw if p.peek_on_line() == FunctionKw => functions::function(p, FunctionDecl, true),
            ClassKw | At => {
                classes::decorators(p);
                if p.at(ExportKw) {
                    modules::export(p, marker);
                } else {
                    classes::class(p, marker, ClassDecl, true);
                }
            }
            IfKw => if_statement(p),
            ForKw => for_statement(p, marker),
            WhileKw => guarded_statement(p, marker, WhileStmt),
            WithKw => guarded_statement(p, marker, WithStmt),
            DoKw => do_while_statement(p, marker),
            SwitchKw => switch_statement(p, marker),
            TryKw => try_statement(p, marker),
            ReturnKw | ThrowKw | BreakKw | ContinueKw | DebuggerKw => jump_statement(p, marker),
            ImportKw if !matches!(p.peek().kind, LParen | Dot) => modules::import(p),
            ExportKw => modules::export(p, marker),
            TypeKw | OpaqueKw | InterfaceKw | DeclareKw | EnumKw if flow::at_declaration(p) => {
                flow::declaration(p);
            }
            _ if at_expression_start(p) => expression_or_labeled_statement(p, place),
            _ => p.missing("a statement", ErrorStmt),
        }
    });
}

fn expression_or_labeled_statement(p: &mut Parser, place: Place) {
    let (marker, checkpoint) = (p.start(), p.checkpoint());
    expression(p);
    if p.at(Colon) && p.last_kind() == NameRef {
        p.events.pop();
        p.bump();
        statement(p, Place::Body);
        p.finish(marker, LabeledStmt);
    } else if p.at_statement_end() || place == Place::Body || !p.rewind_to_stray_member(checkpoint)
    {
        p.semicolon();
        p.finish(marker, ExprStmt);
    }
}

fn at_variable_declaration(p: &Parser, place: Place) -> bool {
    match p.kind() {
        VarKw | ConstKw => true,
        LetKw => {
            let next = p.peek();
            let is_ended = place == Place::Body && next.is_after_line_break;
            next.kind == LBracket || !is_ended && (next.kind == LBrace || next.kind.is_identifier())
        }
        UsingKw => p.peek_on_line().is_identifier(),
        AwaitKw if p.peek_on_line() == UsingKw => {
            let name = p.peek_after(p.peek());
            name.kind.is_identifier() && !name.is_after_line_break
        }
        _ => false,
    }
}

pub(super) fn variable_statement(p: &mut Parser, marker: Marker) {
    declarators(p);
    p.semicolon();
    p.finish(marker, VarDecl);
}

fn declarators(p: &mut Parser) {
    if p.at(AwaitKw) {
        super::operators::await_keyword(p);
    }
    p.bump();
    loop {
        let marker = p.start();
        patterns::binding(p);
        flow::annotation(p);
        if p.eat(Eq) {
            assignment(p);
        }
        p.finish(marker, Declarator);
        if !p.eat(Comma) {
            break;
        }
    }
}

fn condition(p: &mut Parser) {
    let opening = p.token.range();
    let is_open = p.expect(LParen);
    expression(p);
    if is_open {
        close_head(p, opening);
    } else {
        p.eat(RParen);
    }
}

/// Closes the parentheses after `if` and the like, passing over any junk left on the line.
fn close_head(p: &mut Parser, opening: jsc_diagnostics::TextRange) {
    if p.eat(RParen) {
        return;
    }
    p.close(opening, RParen);
    let marker = p.start();
    while !p.at_statement_end() && !p.at(LBrace) && !p.kind().is_reserved() {
        p.bump();
        if p.last_kind() == RParen && p.kind().is_word() {
            break;
        }
    }
    if p.token.start != marker.position {
        p.finish(marker, Skipped);
    }
}

/// Reads a chain of `else if` in a loop, since generated code has very long ones.
fn if_statement(p: &mut Parser) {
    let first = p.start();
    let mut chained = Vec::new();
    loop {
        p.bump();
        condition(p);
        statement(p, Place::Body);
        if !p.eat(ElseKw) {
            break;
        }
        if !p.at(IfKw) {
            statement(p, Place::Body);
            break;
        }
        chained.push(p.start());
    }
    for marker in chained.into_iter().rev().chain([first]) {
        p.finish(marker, IfStmt);
    }
}

fn guarded_statement(p: &mut Parser, marker: Marker, kind: SyntaxKind) {
    p.bump();
    condition(p);
    statement(p, Place::Body);
    p.finish(marker, kind);
}

fn do_while_statement(p: &mut Parser, marker: Marker) {
    p.bump();
    statement(p, Place::Body);
    if p.expect(WhileKw) {
        condition(p);
        p.eat(Semicolon);
    }
    p.finish(marker, DoWhileStmt);
}

fn for_statement(p: &mut Parser, marker: Marker) {
    p.bump();
    let await_range = p.at(AwaitKw).then(|| p.token.range());
    if await_range.is_some() {
        super::operators::await_keyword(p);
    }
    let opening = p.token.range();
    p.expect(LParen);
    let kind = for_head(p, await_range.is_some());
    if let Some(range) = await_range.filter(|_| kind != ForOfStmt) {
        p.forbid(range, "only a `for…of` loop can have `await`");
    }
    close_head(p, opening);
    statement(p, Place::Body);
    p.finish(marker, kind);
}

fn for_head(p: &mut Parser, is_await: bool) -> SyntaxKind {
    let (marker, first) = (p.start(), p.token);
    let is_name_before_of = matches!(first.kind, UsingKw | AsyncKw)
        && p.peek().kind == OfKw
        && !matches!(p.peek_after(p.peek()).kind, Eq | Arrow | Semicolon | Colon);
    let is_declaration = !is_name_before_of && at_variable_declaration(p, Place::List);
    p.with_context(p.context | Context::NO_IN, |p| {
        if is_declaration {
            declarators(p);
            p.finish(marker, VarDecl);
        } else if is_name_before_of {
            p.word_node(NameRef);
        } else if !p.at(Semicolon) {
            expression(p);
        }
    });

    if p.at(InKw) || p.at(OfKw) {
        if !is_declaration {
            cover::last_to_assignment_target(p);
        }
        if p.eat(InKw) {
            expression(p);
            return ForInStmt;
        }
        let is_async_of = first.kind == AsyncKw && is_name_before_of && !is_await;
        if is_async_of || first.kind == LetKw && !is_declaration {
            p.forbid(first.range(), "this name needs parentheses at the start of a `for…of` loop");
        }
        p.bump();
        assignment(p);
        return ForOfStmt;
    }
    for end in [Semicolon, RParen] {
        if p.expect(Semicolon) && !p.at(end) {
            expression(p);
        }
    }
    ForStmt
}

fn switch_statement(p: &mut Parser, marker: Marker) {
    p.bump();
    condition(p);
    let opening = p.token.range();
    if p.expect(LBrace) {
        while !p.at(RBrace) && !p.at_forced_block_end() {
            let case = p.start();
            if p.eat(CaseKw) {
                p.with_context(p.context | Context::BEFORE_COLON, expression);
                p.expect(Colon);
            } else if p.eat(DefaultKw) {
                p.expect(Colon);
            } else {
                p.expected("`case` or `default`");
            }
            statement_list(p, |kind| matches!(kind, CaseKw | DefaultKw | RBrace));
            p.finish(case, SwitchCase);
        }
        p.close(opening, RBrace);
    }
    p.finish(marker, SwitchStmt);
}

fn try_statement(p: &mut Parser, marker: Marker) {
    p.bump();
    block(p);
    if !p.at(CatchKw) && !p.at(FinallyKw) {
        p.expected("`catch` or `finally`");
    }
    let clause = p.start();
    if p.eat(CatchKw) {
        let opening = p.token.range();
        if p.eat(LParen) {
            patterns::binding(p);
            flow::annotation(p);
            close_head(p, opening);
        }
        block(p);
        p.finish(clause, CatchClause);
    }
    if p.eat(FinallyKw) {
        block(p);
    }
    p.finish(marker, TryStmt);
}

fn jump_statement(p: &mut Parser, marker: Marker) {
    let keyword = p.token;
    p.bump();
    let has_operand = !p.at_statement_end();
    let kind = match keyword.kind {
        ReturnKw => ReturnStmt,
        ThrowKw => ThrowStmt,
        BreakKw => BreakStmt,
        ContinueKw => ContinueStmt,
        _ => DebuggerStmt,
    };
    match kind {
        ReturnStmt if has_operand => expression(p),
        ThrowStmt => {
            if p.token.is_after_line_break && at_expression_start(p) {
                p.forbid(keyword.range(), "what is thrown must start on the line of `throw`");
            }
            expression(p);
        }
        BreakStmt | ContinueStmt if has_operand && p.kind().is_identifier() => p.bump_as(Ident),
        _ => {}
    }
    p.semicolon();
    p.finish(marker, kind);
}
