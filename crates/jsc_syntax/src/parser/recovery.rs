//! Reporting what does not fit the grammar, and getting past it.

use jsc_diagnostics::TextRange;

use super::{Checkpoint, Marker, Parser, statements};
use crate::SyntaxError;
use crate::SyntaxKind::{self, *};
use crate::lexer::{Flaw, Lexeme};

impl Parser<'_> {
    /// Reports code that is forbidden but whose structure is clear.
    #[cold]
    pub(super) fn forbid(&mut self, range: TextRange, message: &str) {
        self.forbid_with(SyntaxError::new(range, message));
    }

    #[cold]
    pub(super) fn forbid_with(&mut self, error: SyntaxError) {
        if !self.is_recovering {
            self.errors.push(error);
        }
    }

    /// Reports text that the parser can only guess the meaning of.
    #[cold]
    pub(super) fn fail(&mut self, error: impl FnOnce(&Self) -> SyntaxError) {
        if self.is_speculating || self.is_unwinding {
            return self.unwind();
        }
        self.repairs += 1;
        if !std::mem::replace(&mut self.is_recovering, true) {
            self.errors.push(error(self));
        }
    }

    #[cold]
    pub(super) fn expected(&mut self, what: &str) {
        self.fail(|p| p.expectation(what));
    }

    fn expectation(&self, what: &str) -> SyntaxError {
        if let Some(error) = self.flaw_error() {
            return error;
        }
        let text = self.token_text();
        let found = match self.kind() {
            Eof => "the end of the file".into(),
            String | JsxString => "a string".into(),
            TemplateChunk => "a template".into(),
            JsxCharacters => "text".into(),
            Unknown if !text.starts_with(|it: char| it.is_ascii_graphic()) => {
                format!("the character U+{:04X}", text.chars().next().map_or(0, u32::from))
            }
            _ if text.len() > 40 => "a long token".into(),
            kind if kind.is_reserved() => format!("the keyword `{text}`"),
            _ => format!("`{text}`"),
        };
        SyntaxError::new(self.token.range(), format!("expected {what}, but found {found}"))
    }

    fn flaw_error(&self) -> Option<SyntaxError> {
        let message = match (self.token.flaw?, self.kind()) {
            (Flaw::MalformedNumber, _) => "this number is malformed",
            (Flaw::MalformedEscape, _) => "this name has an escape that no name can hold",
            (Flaw::Unterminated, TemplateChunk) => "this template has no closing backtick",
            (Flaw::Unterminated, Regex) => "this regular expression has no closing `/` on its line",
            (Flaw::Unterminated, Unknown) => "this comment has no closing `*/`",
            (Flaw::Unterminated, _) => "this string has no closing quote on its line",
        };
        let first_line = self.token_text().lines().next().unwrap_or_default();
        let range = TextRange::at(self.token.start.into(), (first_line.len() as u32).into());
        Some(SyntaxError::new(range, message))
    }

    #[cold]
    pub(super) fn report_flaw(&mut self) {
        self.fail(|p| p.expectation("a token"));
    }

    /// Reports the annotation since `marker` unless the file is Flow.
    pub(super) fn require_flow(&mut self, marker: Marker) {
        if !self.is_flow {
            let error = SyntaxError::new(self.range_since(marker), "JavaScript has no type syntax")
                .numbered(8010);
            let help = "write the type in a JSDoc comment, or start the file with `// @flow`";
            self.forbid_with(error.with_help(help));
        }
    }

    #[inline]
    pub(super) fn expect(&mut self, kind: SyntaxKind) -> bool {
        let is_there = self.eat(kind);
        if !is_there {
            self.expected_token(kind);
        }
        is_there
    }

    #[cold]
    pub(super) fn expected_token(&mut self, kind: SyntaxKind) {
        self.fail(|p| p.expectation(&format!("`{}`", kind.fixed_text().unwrap_or_default())));
    }

    /// Expects the bracket that closes `opening`.
    #[inline]
    pub(super) fn close(&mut self, opening: TextRange, kind: SyntaxKind) {
        if !self.eat(kind) {
            self.unclosed(opening, "", kind);
        }
    }

    #[cold]
    fn unclosed(&mut self, opening: TextRange, alternative: &str, kind: SyntaxKind) {
        self.fail(|p| {
            let what = format!("{alternative}`{}`", kind.fixed_text().unwrap_or_default());
            let error = p.expectation(&what);
            if p.token.flaw.is_some() { error } else { error.with_related(opening, "opened here") }
        });
    }

    /// Expects a word, reserved or not.
    pub(super) fn expect_word(&mut self, what: &str) {
        if self.kind().is_word() { self.bump_as(Ident) } else { self.expected(what) }
    }

    /// Reports that `what` is absent, and puts an empty node in its place.
    #[cold]
    pub(super) fn missing(&mut self, what: &str, placeholder: SyntaxKind) {
        self.expected(what);
        let marker = self.start();
        self.eat(Unknown);
        self.finish(marker, placeholder);
    }

    /// Passes over one token, or a whole block so that its `}` does not close something else.
    #[cold]
    pub(super) fn skip(&mut self) {
        let marker = self.start();
        match self.kind() {
            Eof => return,
            LBrace => statements::block(self),
            _ => self.bump(),
        }
        self.finish(marker, Skipped);
    }

    /// Ends a statement, by the rules of automatic semicolon insertion.
    #[inline]
    pub(super) fn semicolon(&mut self) {
        if !self.eat(Semicolon) && !self.at_statement_end() {
            self.expected("`;` or a line break");
        }
    }

    pub(super) fn at_statement_end(&self) -> bool {
        self.token.is_after_line_break || matches!(self.kind(), Semicolon | RBrace | Eof)
    }

    /// Takes back a broken statement that lines up with the class member around it, and tells
    /// whether it did. Most likely a `}` is missing, and this is the next member.
    #[cold]
    pub(super) fn rewind_to_stray_member(&mut self, statement: Checkpoint) -> bool {
        let indentation = |token: Lexeme| {
            let before = &self.lexer.text[..token.start as usize];
            let width = before.len() - before.trim_end_matches([' ', '\t']).len();
            (token.is_after_line_break && width > 0).then_some(width)
        };
        let is_stray = !self.is_speculating
            && !self.is_unwinding
            && indentation(statement.token)
                .is_some_and(|width| self.member_start.and_then(indentation) == Some(width));
        if is_stray {
            self.stray_member = Some(statement.token.start);
            self.rewind(statement);
            self.is_recovering = false;
        }
        is_stray
    }

    /// Whether no more statements can belong to the open blocks.
    pub(super) fn at_forced_block_end(&self) -> bool {
        self.at(Eof) || self.stray_member == Some(self.token.start)
    }

    /// Parses `open item, item, … close`, where the last comma is optional.
    #[inline]
    pub(super) fn list(
        &mut self,
        open: SyntaxKind,
        close: SyntaxKind,
        item: impl FnMut(&mut Self),
    ) {
        let opening = self.token.range();
        if self.expect(open) {
            self.bracketed(|p| p.list_items(opening, close, item));
            self.close(opening, close);
        }
    }

    pub(super) fn list_items(
        &mut self,
        opening: TextRange,
        close: SyntaxKind,
        mut item: impl FnMut(&mut Self),
    ) {
        while !self.at(close) && !self.at(Eof) {
            let before = self.token.start;
            item(self);
            // A hole in an array has taken its own comma.
            if self.last_kind() == Hole || self.eat(Comma) || self.at(close) {
                continue;
            }
            self.unclosed(opening, "`,` or ", close);
            if self.at(Semicolon) && self.semicolon_stands_for_comma(close) {
                self.skip();
            } else if self.at_list_end() {
                break;
            } else if self.token.start == before {
                self.skip();
            }
        }
    }

    fn semicolon_stands_for_comma(&self, close: SyntaxKind) -> bool {
        let next = self.peek();
        next.kind == close && (close != RBrace || self.peek_after(next).kind == Semicolon)
            || close == RBrace && self.peek_after(next).kind == Colon
    }

    /// Whether the token more likely belongs to what surrounds an unclosed list than to the list.
    pub(super) fn at_list_end(&self) -> bool {
        match self.kind() {
            Eof | Semicolon | RParen | RBracket | RBrace => true,
            LBrace => self.last_kind() != Skipped && self.peek().is_after_line_break,
            VarKw | LetKw | ConstKw | IfKw | ForKw | WhileKw | DoKw | SwitchKw | TryKw
            | ReturnKw | ThrowKw | BreakKw | ContinueKw | ImportKw | ExportKw | FunctionKw
            | ClassKw => self.token.is_after_line_break && self.peek().kind != Colon,
            _ => false,
        }
    }
}
