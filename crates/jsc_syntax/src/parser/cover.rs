//! Arrow functions and assignment patterns, which read as expressions until `=>` or `=` comes.
//!
//! They are parsed once, as expressions, and their events are then given other kinds.

use jsc_diagnostics::TextRange;

use super::operators::assignment;
use super::{Context, Event, Marker, Parser, flow, functions, patterns, statements};
use crate::SyntaxError;
use crate::SyntaxKind::{self, *};

pub(super) fn arrow_or_name(p: &mut Parser) {
    let (marker, may_be_arrow) = (p.start(), may_start_arrow(p));
    p.word_node(NameRef);
    if p.at(Arrow) {
        p.set_kind(p.events.len() - 1, Name);
        p.finish(marker, ParamList);
        arrow_body(p, false);
        finish_arrow(p, marker, may_be_arrow);
    }
}

pub(super) fn async_arrow_or_name(p: &mut Parser) {
    let (marker, may_be_arrow) = (p.start(), may_start_arrow(p));
    match p.peek_on_line() {
        kind if kind.is_identifier() && p.peek_after(p.peek()).kind == Arrow => {
            p.bump();
            let parameters = p.start();
            patterns::name(p);
            p.finish(parameters, ParamList);
            arrow_body(p, true);
            finish_arrow(p, marker, may_be_arrow);
        }
        LParen if may_be_arrow => {
            p.word_node(NameRef);
            let cover = parenthesized_items(p, true);
            if arrow_after_cover(p, true) {
                p.set_kind(marker.event as usize, AsyncKw);
                p.events[marker.event as usize + 1] = Event::Dissolved;
                cover.into_parameters(p);
                p.finish(marker, ArrowExpr);
            } else {
                cover.into_expression(p);
                p.finish(marker, CallExpr);
            }
        }
        Lt if generic_arrow(p, marker) => {}
        _ => arrow_or_name(p),
    }
}

pub(super) fn arrow_or_parenthesized(p: &mut Parser) {
    let (marker, may_be_arrow) = (p.start(), may_start_arrow(p));
    let cover = parenthesized_items(p, false);
    if (may_be_arrow || p.at(Arrow)) && arrow_after_cover(p, false) {
        cover.into_parameters(p);
        finish_arrow(p, marker, may_be_arrow);
    } else {
        cover.into_expression(p);
    }
}

/// Parses `<T>(a: T) => b`, perhaps after `async`, if that is what comes.
pub(super) fn generic_arrow(p: &mut Parser, marker: Marker) -> bool {
    let is_async = p.at(AsyncKw);
    let is_arrow = p.is_flow
        && may_start_arrow(p)
        && p.speculate(|p| {
            p.eat(AsyncKw);
            flow::type_parameters(p);
            functions::parameters(p);
            flow::arrow_return_type(p);
            p.at(Arrow)
        });
    if is_arrow {
        arrow_body(p, is_async);
        p.finish(marker, ArrowExpr);
    }
    is_arrow
}

fn may_start_arrow(p: &Parser) -> bool {
    p.arrow_position == p.token.start
}

fn finish_arrow(p: &mut Parser, marker: Marker, is_allowed: bool) {
    if !is_allowed {
        p.forbid(p.range_since(marker), "an arrow function needs parentheses to be an operand");
    }
    p.finish(marker, ArrowExpr);
}

/// Parses the rest of an arrow function if one follows the parentheses.
fn arrow_after_cover(p: &mut Parser, is_async: bool) -> bool {
    if p.at(Colon) && p.context.contains(Context::BEFORE_COLON) {
        // `a ? (b) : c => d` has a return type only if another colon follows.
        return p.is_flow
            && p.speculate(|p| {
                flow::arrow_return_type(p);
                p.at(Arrow) && {
                    arrow_body(p, is_async);
                    p.at(Colon)
                }
            });
    }
    if p.at(Colon) {
        p.speculate(|p| {
            flow::arrow_return_type(p);
            p.at(Arrow)
        });
    }
    let is_arrow = p.at(Arrow);
    if is_arrow {
        arrow_body(p, is_async);
    }
    is_arrow
}

fn arrow_body(p: &mut Parser, is_async: bool) {
    if p.token.is_after_line_break {
        p.forbid(p.token.range(), "`=>` must be on the line where the parameters end");
    }
    p.bump();
    let mut context = p.context & (Context::NO_IN | Context::BEFORE_COLON) | Context::FUNCTION;
    context.set(Context::ASYNC, is_async);
    p.with_context(context, |p| if p.at(LBrace) { statements::block(p) } else { assignment(p) });
}

/// Parentheses whose meaning is not known yet.
struct Cover {
    /// The event of the whole.
    node: usize,
    /// The event of the sequence inside, if there is one.
    sequence: Option<usize>,
    /// The first thing inside that only parameters may have.
    parameter_syntax: Option<TextRange>,
}

/// Parses a parenthesized expression or the arguments of `async`, and whatever parameters add.
fn parenthesized_items(p: &mut Parser, is_call: bool) -> Cover {
    let (marker, opening) = (p.start(), p.token.range());
    p.bump();
    let items = p.start();
    let (mut count, mut parameter_syntax) = (0, None);
    p.bracketed(|p| {
        p.list_items(opening, RParen, |p| {
            count += 1;
            let is_expression = cover_item(p, is_call);
            parameter_syntax = parameter_syntax.or(is_expression.err());
        });
    });
    if !is_call && (count == 0 || p.last_kind() == Comma) {
        parameter_syntax.get_or_insert(p.token.range());
    }
    let sequence = (count > 1 && !is_call).then(|| {
        p.finish(items, SequenceExpr);
        p.events.len() - 1
    });
    p.close(opening, RParen);
    p.finish(marker, if is_call { ArgList } else { ParenExpr });
    Cover { node: p.events.len() - 1, sequence, parameter_syntax }
}

/// Fails with the place of the first token that only a parameter may have.
fn cover_item(p: &mut Parser, is_call: bool) -> Result<(), TextRange> {
    let mut result = Ok(());
    let mut note = |p: &Parser| result = result.and(Err(p.token.range()));
    let spread = p.start();
    let is_spread = p.at(Ellipsis);
    if is_spread {
        if !is_call {
            note(p);
        }
        p.bump();
    }
    let marker = p.start();
    assignment(p);
    if p.at(Question) || p.at(Colon) {
        if is_call || p.at(Question) {
            note(p);
        }
        flow::parameter_annotation(p);
        p.finish(marker, CastExpr);
        if p.at(Eq) {
            note(p);
            p.bump();
            assignment(p);
            p.finish(marker, AssignExpr);
        }
    }
    if is_spread {
        p.finish(spread, Spread);
    }
    result
}

impl Cover {
    fn into_expression(self, p: &mut Parser) {
        if let Some(range) = self.parameter_syntax {
            let message = "this fits only the parameters of an arrow function, and no `=>` follows";
            p.fail(|_| SyntaxError::new(range, message));
        }
    }

    fn into_parameters(self, p: &mut Parser) {
        if let Some(sequence) = self.sequence {
            p.events[sequence] = Event::Dissolved;
        }
        p.set_kind(self.node, ParamList);
        let items = children(&p.events, self.node).filter(|&it| is_node(&p.events, it)).collect();
        to_patterns(p, items, true);
    }
}

/// Turns the expression that was parsed last into a pattern, if it is an array or object.
pub(super) fn last_to_assignment_target(p: &mut Parser) {
    if matches!(p.last_kind(), ArrayExpr | ObjectExpr) {
        to_patterns(p, vec![p.events.len() - 1], false);
    }
}

/// What is left an expression in an assignment pattern is checked with the early errors.
fn to_patterns(p: &mut Parser, mut pending: Vec<usize>, is_binding: bool) {
    while let Some(index) = pending.pop() {
        let events = &p.events;
        let has_token = |wanted| children(events, index).any(|it| kind_at(events, it) == wanted);
        let nodes = children(events, index).filter(|&it| is_node(events, it));
        let (kind, count, is_first_only) = match kind_at(events, index) {
            ArrayExpr | ArrayPattern => (ArrayPattern, usize::MAX, false),
            ObjectExpr | ObjectPattern => (ObjectPattern, usize::MAX, false),
            Property | PropertyPattern => (PropertyPattern, 1, false),
            Spread | RestPattern => (RestPattern, 1, false),
            ShorthandProperty | ShorthandPattern => (ShorthandPattern, 1, true),
            // Its target became an assignment pattern when its `=` was read.
            AssignExpr if has_token(Eq) => (AssignPattern, usize::from(is_binding), true),
            AssignPattern => (AssignPattern, 1, true),
            CastExpr if is_binding && !has_token(AsKw) => (TypedPattern, 1, true),
            NameRef if is_binding => (Name, 0, false),
            Hole | Skipped | ErrorExpr => continue,
            kind if is_binding || kind == Method => {
                let range = range_at(events, index);
                drop(nodes);
                p.forbid(range, "only a name or a pattern can stand here");
                continue;
            }
            _ => continue,
        };
        if is_first_only {
            pending.extend(nodes.last().into_iter().take(count));
        } else {
            pending.extend(nodes.take(count));
        }
        p.set_kind(index, kind);
    }
}

/// The events directly inside the node at `parent`, last first.
fn children(events: &[Event], parent: usize) -> impl Iterator<Item = usize> {
    let first = first_event(events, parent);
    let mut end = parent;
    std::iter::from_fn(move || {
        let child = (end > first).then(|| end - 1)?;
        end = first_event(events, child);
        Some(child)
    })
}

fn first_event(events: &[Event], index: usize) -> usize {
    match events[index] {
        Event::Node { first, .. } => first as usize,
        Event::Token { .. } | Event::Dissolved => index,
    }
}

fn is_node(events: &[Event], index: usize) -> bool {
    matches!(events[index], Event::Node { .. })
}

fn kind_at(events: &[Event], index: usize) -> SyntaxKind {
    match events[index] {
        Event::Node { kind, .. } | Event::Token { kind, .. } => kind,
        Event::Dissolved => Eof,
    }
}

fn range_at(events: &[Event], index: usize) -> TextRange {
    match (events[first_event(events, index)], events[index]) {
        (Event::Token { start, .. } | Event::Node { end: start, .. }, Event::Node { end, .. }) => {
            TextRange::new(start.into(), end.into())
        }
        _ => TextRange::default(),
    }
}
