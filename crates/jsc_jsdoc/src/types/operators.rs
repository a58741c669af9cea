//! The operators of types, from the loosest to the tightest.

use super::{Host, Notation, Parsed, TypeParser};
use crate::lexer::{Token, TokenKind, range};
use crate::{TypeExpr, TypeExprKind, computed};

/// What `function(): A|B` means, which the dialects disagree on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum BarAfterResult {
    /// A function or a `B`: Closure's reading, wherever Closure allows a bare union.
    EndsFunction,
    /// A function that gives `A` or `B`: TypeScript's, wherever only TypeScript allows one.
    ExtendsResult,
}

impl TypeParser<'_> {
    /// All that may stand in a tag's braces: also `...T`, `T=` and predicates.
    pub(crate) fn annotation(&mut self) -> Parsed<TypeExpr> {
        if self.at_predicate() { self.predicate() } else { self.parameter_type() }
    }

    /// A type with the `...` or `=` of a parameter.
    pub(crate) fn parameter_type(&mut self) -> Parsed<TypeExpr> {
        let start = self.token.start;
        let mut ty = if self.eat_ellipsis() {
            let element = match starts_type(self.token) {
                true => self.ty()?,
                false => self.node(start, TypeExprKind::Question),
            };
            self.node(start, TypeExprKind::Rest(Box::new(element)))
        } else {
            self.ty()?
        };
        if self.eat(b'=') {
            ty = self.node(start, TypeExprKind::Optional(Box::new(ty)));
        }
        Ok(ty)
    }

    pub(crate) fn ty(&mut self) -> Parsed<TypeExpr> {
        self.conditional(BarAfterResult::EndsFunction)
    }

    /// A type in a place where Closure allows no bare union.
    pub(crate) fn enclosed_type(&mut self) -> Parsed<TypeExpr> {
        self.conditional(BarAfterResult::ExtendsResult)
    }

    pub(crate) fn result_type(&mut self) -> Parsed<TypeExpr> {
        if self.at_predicate() { self.predicate() } else { self.enclosed_type() }
    }

    pub(super) fn at_predicate(&self) -> bool {
        if self.token.kind != TokenKind::Word
            || !self.text.as_bytes().get(self.token.end).is_some_and(u8::is_ascii_whitespace)
        {
            return false;
        }
        let next = self.peek();
        next.kind == TokenKind::Word
            && !next.starts_line
            && (self.spelling(next) == "is" || self.at_word("asserts"))
    }

    fn predicate(&mut self) -> Parsed<TypeExpr> {
        let start = self.token.start;
        let asserts = self.spelling(self.peek()) != "is" && self.eat_word("asserts");
        let subject = self.ident()?;
        let ty = self.eat_word("is").then(|| self.enclosed_type()).transpose()?.map(Box::new);
        Ok(self.node(start, TypeExprKind::Predicate { subject, ty, asserts }))
    }

    fn conditional(&mut self, bar: BarAfterResult) -> Parsed<TypeExpr> {
        self.nested(|parser| {
            let start = parser.token.start;
            let subject = parser.union(bar)?;
            // On a new line, `extends` may be the key of the next member.
            let is_key = |next: Token| next.is(b':') || next.is(b'?');
            if !parser.at_word("extends") || parser.token.starts_line && is_key(parser.peek()) {
                return Ok(subject);
            }
            parser.bump();
            let bound = parser.tested_against()?;
            parser.expect(b'?')?;
            let then = parser.enclosed_type()?;
            parser.expect(b':')?;
            let parts = [subject, bound, then, parser.enclosed_type()?];
            Ok(parser.node(start, computed::conditional(parts)))
        })
    }

    /// The type after `extends`, where a `?` belongs to the conditional type outside.
    fn tested_against(&mut self) -> Parsed<TypeExpr> {
        let outer = self.tested_at.replace(self.depth);
        let bound = self.union(BarAfterResult::ExtendsResult);
        self.tested_at = outer;
        bound
    }

    fn union(&mut self, bar: BarAfterResult) -> Parsed<TypeExpr> {
        self.joined(b'|', TypeExprKind::Union, |parser| {
            parser.joined(b'&', TypeExprKind::Intersection, |parser| parser.prefixed(bar))
        })
    }

    fn joined(
        &mut self,
        operator: u8,
        kind: fn(Box<[TypeExpr]>) -> TypeExprKind,
        operand: impl Fn(&mut Self) -> Parsed<TypeExpr>,
    ) -> Parsed<TypeExpr> {
        self.eat(operator);
        let start = self.token.start;
        let first = operand(self)?;
        if !self.at(operator) {
            return Ok(first);
        }
        let mut operands = Vec::with_capacity(2);
        operands.push(first);
        while self.eat(operator) {
            if self.at(operator) {
                return self.expected("a type");
            }
            operands.push(operand(self)?);
        }
        Ok(self.node(start, kind(operands.into())))
    }

    pub(super) fn prefixed(&mut self, bar: BarAfterResult) -> Parsed<TypeExpr> {
        let start = self.token.start;
        let wrap: fn(Box<TypeExpr>) -> TypeExprKind = match self.token.kind {
            TokenKind::Mark(b'!') => TypeExprKind::NonNull,
            TokenKind::Mark(b'?') => TypeExprKind::Nullable,
            TokenKind::Word => match self.spelling(self.token) {
                "keyof" => TypeExprKind::Keyof,
                "readonly" => TypeExprKind::Readonly,
                "like" if self.notation == Notation::Es4 => TypeExprKind::Like,
                "wrap" if self.notation == Notation::Es4 => TypeExprKind::Wrap,
                "infer" | "unique" if self.peek().kind == TokenKind::Word => {
                    return self.infer_or_unique();
                }
                _ => return self.postfixed(bar),
            },
            _ => return self.postfixed(bar),
        };
        if !self.at(b'!') && !starts_type(self.peek()) {
            return self.postfixed(bar);
        }
        self.bump();
        let operand = self.nested(|parser| parser.prefixed(bar))?;
        Ok(self.node(start, wrap(Box::new(operand))))
    }

    fn infer_or_unique(&mut self) -> Parsed<TypeExpr> {
        let keyword = self.bump();
        let name = self.ident()?;
        let kind = match self.spelling(keyword) {
            "infer" => computed::infer(name, self.inferred_bound()?),
            _ => computed::unique_symbol(),
        };
        Ok(self.node(keyword.start, kind))
    }

    /// The `extends B` of `infer T extends B`, unless that starts a conditional type.
    fn inferred_bound(&mut self) -> Parsed<Option<TypeExpr>> {
        let before = self.end;
        if !self.eat_word("extends") {
            return Ok(None);
        }
        let bound = self.nested(Self::tested_against)?;
        if self.at(b'?') && self.tested_at != Some(self.depth) {
            self.resume_at(before);
            return Ok(None);
        }
        Ok(Some(bound))
    }

    /// Whether the `?` at hand belongs to the type before it.
    fn ends_with_question(&self) -> bool {
        let next = self.peek();
        match self.host {
            Host::Comment => !starts_type(next) && (self.tested_at.is_none() || !next.is(b'|')),
            _ => next.is(b',') || next.is(b']'),
        }
    }

    fn postfixed(&mut self, bar: BarAfterResult) -> Parsed<TypeExpr> {
        let start = self.token.start;
        let deepest_outside = std::mem::replace(&mut self.deepest, self.depth);
        let mut ty = self.primary(bar)?;
        while !self.token.starts_line {
            let kind = if self.eat(b'[') {
                if self.eat(b']') {
                    TypeExprKind::Array(Box::new(ty))
                } else {
                    let index = self.enclosed_type()?;
                    self.expect(b']')?;
                    TypeExprKind::Indexed(Box::new(ty), Box::new(index))
                }
            } else if self.host == Host::Comment && self.eat(b'!') {
                TypeExprKind::NonNull(Box::new(ty))
            } else if self.eat_if(self.at(b'?') && self.ends_with_question()) {
                TypeExprKind::Nullable(Box::new(ty))
            } else {
                break;
            };
            self.reach(self.deepest + 1)?;
            ty = TypeExpr { kind, range: range(start, self.end) };
        }
        self.deepest = self.deepest.max(deepest_outside);
        Ok(ty)
    }
}

pub(super) fn starts_type(token: Token) -> bool {
    match token.kind {
        TokenKind::Word | TokenKind::Number | TokenKind::String => true,
        TokenKind::Mark(mark) => b"*?!({[<`-".contains(&mark),
        TokenKind::Arrow | TokenKind::Ellipsis | TokenKind::End => false,
    }
}
