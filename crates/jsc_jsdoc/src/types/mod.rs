//! The parser of written types.
//!
//! It stops at a type's first fault: the rest of a broken type says nothing reliable.

mod function;
mod object;
mod operators;
mod primary;
mod transformation;

use jsc_diagnostics::{TextRange, with_stack};

use crate::lexer::{self, Token, TokenKind, range, token_at};
use crate::{DocError, DocErrorKind, DocFlags, FunctionParam, Ident, TypeExpr, TypeExprKind};

/// How deep a written type may nest. Later phases can recurse over any type that parses.
pub const MAX_TYPE_DEPTH: usize = 100;

/// The language that a standalone type is written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Default)]
#[non_exhaustive]
pub enum Notation {
    /// Closure's types and TypeScript's.
    #[default]
    JsDoc,
    /// ECMAScript 4's: also `like T`, `wrap T`, `(A, B)` for a union and `[T]` for an array.
    Es4,
}

/// Parses the whole of `text` as one type. A faulty one is [`TypeExprKind::Error`].
pub fn parse_type(text: &str, notation: Notation) -> (TypeExpr, Vec<DocError>) {
    let mut parser = TypeParser::new(text, 0);
    parser.notation = notation;
    match parser.annotation().and_then(|ty| parser.expect_end().map(|()| ty)) {
        Ok(ty) => (ty, parser.remarks),
        Err(error) => {
            (TypeExpr { kind: TypeExprKind::Error, range: range(0, text.len()) }, vec![*error])
        }
    }
}

pub(crate) type Parsed<T> = Result<T, Box<DocError>>;

/// What the text around a type is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Host {
    Comment,
    Declarations,
    Source,
    Json,
}

impl Host {
    #[inline]
    fn token_at(self, text: &str, at: usize) -> Token {
        if self == Self::Comment { token_at(text, at) } else { lexer::code_token_at(text, at) }
    }
}

pub(crate) struct TypeParser<'a> {
    /// The file up to the end of what may be read, so that offsets are the file's.
    pub(crate) text: &'a str,
    pub(crate) host: Host,
    /// The specifier of each `import('…')` that was skipped.
    pub(crate) imported: Vec<Ident>,
    /// The parameters that declare a property too, with their modifiers.
    pub(crate) parameter_properties: Vec<(FunctionParam, DocFlags)>,
    pub(crate) token: Token,
    /// The end of the last token taken.
    pub(crate) end: usize,
    /// Faults that leave the meaning clear.
    pub(crate) remarks: Vec<DocError>,
    notation: Notation,
    depth: usize,
    /// The greatest depth within the operand at hand, which each postfix operator adds to.
    deepest: usize,
    /// The depth of the type after the `extends` of the innermost conditional type.
    tested_at: Option<usize>,
}

impl<'a> TypeParser<'a> {
    pub(crate) fn new(text: &'a str, at: usize) -> Self {
        Self::hosted(text, at, Host::Comment)
    }

    pub(crate) fn hosted(text: &'a str, at: usize, host: Host) -> Self {
        Self {
            text,
            host,
            imported: Vec::new(),
            parameter_properties: Vec::new(),
            token: host.token_at(text, at),
            end: at,
            remarks: Vec::new(),
            notation: Notation::JsDoc,
            depth: 0,
            deepest: 0,
            tested_at: None,
        }
    }

    pub(crate) fn bump(&mut self) -> Token {
        let taken = self.token;
        self.resume_at(taken.end);
        taken
    }

    pub(crate) fn resume_at(&mut self, at: usize) {
        self.end = at;
        self.token = self.host.token_at(self.text, at);
    }

    pub(crate) fn after(&self, token: Token) -> Token {
        self.host.token_at(self.text, token.end)
    }

    pub(crate) fn peek(&self) -> Token {
        self.after(self.token)
    }

    pub(crate) fn spelling(&self, token: Token) -> &'a str {
        &self.text[token.start..token.end]
    }

    pub(crate) fn at(&self, mark: u8) -> bool {
        self.token.is(mark)
    }

    pub(crate) fn at_word(&self, word: &str) -> bool {
        self.token.kind == TokenKind::Word && self.spelling(self.token) == word
    }

    pub(crate) fn eat_if(&mut self, present: bool) -> bool {
        if present {
            self.bump();
        }
        present
    }

    pub(crate) fn eat(&mut self, mark: u8) -> bool {
        self.eat_if(self.at(mark))
    }

    pub(crate) fn eat_word(&mut self, word: &str) -> bool {
        self.eat_if(self.at_word(word))
    }

    fn eat_ellipsis(&mut self) -> bool {
        self.eat_if(self.token.kind == TokenKind::Ellipsis)
    }

    pub(crate) fn expect(&mut self, mark: u8) -> Parsed<()> {
        if self.eat(mark) { Ok(()) } else { self.expected(&format!("`{}`", mark as char)) }
    }

    /// Takes the `}` that ends a tag's type, without looking at the prose after it.
    pub(crate) fn close_brace(&mut self) -> Parsed<()> {
        if !self.at(b'}') {
            return self.expected("`}`");
        }
        self.end = self.token.end;
        Ok(())
    }

    pub(crate) fn expect_end(&self) -> Parsed<()> {
        if self.token.start == self.text.len() { Ok(()) } else { self.expected("the type to end") }
    }

    pub(crate) fn ident(&mut self) -> Parsed<Ident> {
        if self.token.kind != TokenKind::Word {
            return self.expected("a name");
        }
        let word = self.bump();
        Ok(lexer::ident(self.text, word.start, word.end))
    }

    /// A string's value, with a range that includes its quotes.
    pub(crate) fn string(&mut self) -> Parsed<Ident> {
        if self.token.kind != TokenKind::String {
            return self.expected("a quoted string");
        }
        let string = self.bump();
        let name = lexer::cook(&self.text[string.start + 1..string.end - 1]);
        Ok(Ident { name, range: string.range() })
    }

    #[cold]
    pub(crate) fn expected<T>(&self, what: &str) -> Parsed<T> {
        const LONGEST_QUOTE: usize = 40;
        let spelling = self.spelling(self.token);
        let found = &spelling[..spelling.floor_char_boundary(LONGEST_QUOTE)];
        let whole = match self.host {
            Host::Comment => "annotation",
            Host::Declarations | Host::Source => "declaration",
            Host::Json => "JSON",
        };
        let (place, message) = match self.token.kind {
            TokenKind::End => (
                range(self.text.floor_char_boundary(self.end.saturating_sub(1)), self.end),
                format!("the {whole} ends where {what} should follow"),
            ),
            _ => (self.token.range(), format!("expected {what} in this {whole}, found `{found}`")),
        };
        Err(Box::new(DocError::new(DocErrorKind::MalformedType, place, message)))
    }

    fn remark(&mut self, place: TextRange, message: &str) {
        self.remarks.push(DocError::new(DocErrorKind::MalformedType, place, message));
    }

    pub(crate) fn node(&self, start: usize, kind: TypeExprKind) -> TypeExpr {
        TypeExpr { kind, range: range(start, self.end) }
    }

    /// Runs `parse` one level further in.
    pub(crate) fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Parsed<T>) -> Parsed<T> {
        const SHALLOW: usize = 8;
        self.reach(self.depth + 1)?;
        self.depth += 1;
        let parsed = if self.depth < SHALLOW { parse(self) } else { with_stack(|| parse(self)) };
        self.depth -= 1;
        parsed
    }

    fn reach(&mut self, depth: usize) -> Parsed<()> {
        self.deepest = self.deepest.max(depth);
        if depth <= MAX_TYPE_DEPTH {
            return Ok(());
        }
        let message = format!("this type is nested more than {MAX_TYPE_DEPTH} levels deep");
        Err(Box::new(DocError::new(DocErrorKind::TooDeep, self.token.range(), message)))
    }

    /// Items between commas, up to and including `close`.
    pub(crate) fn list<T>(
        &mut self,
        close: u8,
        mut item: impl FnMut(&mut Self) -> Parsed<T>,
    ) -> Parsed<Vec<T>> {
        let mut items = Vec::new();
        while !self.eat(close) {
            items.push(item(self)?);
            if !self.eat(b',') && !self.at(close) {
                return self.expected(&format!("`,` or `{}`", close as char));
            }
        }
        Ok(items)
    }
}

/// Each name that occurred before, with the place of its first occurrence.
pub(crate) fn repeated_names(names: impl Iterator<Item = Ident>) -> Vec<(Ident, TextRange)> {
    let mut names: smallvec::SmallVec<[Ident; 8]> = names.collect();
    names.sort_by_key(|ident| ident.name.as_char_ptr());
    let mut repeated = Vec::new();
    for same in names.chunk_by(|a, b| a.name == b.name) {
        repeated.extend(same[1..].iter().map(|&again| (again, same[0].range)));
    }
    repeated.sort_by_key(|(again, _)| again.range.start());
    repeated
}
