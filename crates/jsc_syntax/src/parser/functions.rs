//! Functions and methods.

use super::expressions::is_property_key_start;
use super::{Context, Marker, Parser, flow, patterns, statements};
use crate::SyntaxKind::{self, *};

pub(super) fn function(p: &mut Parser, kind: SyntaxKind, needs_name: bool) {
    let marker = p.start();
    let mut context = Context::FUNCTION;
    context.set(Context::ASYNC, p.eat(AsyncKw));
    p.bump();
    context.set(Context::GENERATOR, p.eat(Star));
    if needs_name || p.kind().is_word() {
        patterns::name(p);
    }
    signature_and_body(p, context);
    p.finish(marker, kind);
}

/// Takes `async`, `*`, `get` or `set` before a key. If there are any, gives the body's context.
pub(super) fn method_modifiers(p: &mut Parser) -> Option<Context> {
    let mut context = Context::FUNCTION;
    match p.kind() {
        GetKw | SetKw if is_property_key_start(p.peek().kind) => {
            p.bump();
            return Some(context);
        }
        AsyncKw if p.peek_on_line() == Star || is_property_key_start(p.peek_on_line()) => {
            p.bump();
            context |= Context::ASYNC;
        }
        Star => {}
        _ => return None,
    }
    context.set(Context::GENERATOR, p.eat(Star));
    Some(context)
}

/// Parses what follows a method's key.
pub(super) fn method(p: &mut Parser, marker: Marker, modifiers: Option<Context>) {
    signature_and_body(p, modifiers.unwrap_or(Context::FUNCTION));
    p.finish(marker, Method);
}

fn signature_and_body(p: &mut Parser, context: Context) {
    p.with_context(context, |p| {
        flow::type_parameters(p);
        parameters(p);
        flow::return_type(p);
        statements::block(p);
    });
}

pub(super) fn parameters(p: &mut Parser) {
    let marker = p.start();
    p.list(LParen, RParen, patterns::parameter);
    p.finish(marker, ParamList);
}
