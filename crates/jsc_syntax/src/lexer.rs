//! Splits text into tokens, one at a time and wherever the parser asks.
//!
//! The lexer keeps no state. It reads `/`, `}` and `>` as the shortest punctuation they could be,
//! and the parser, which alone knows better, has them read again as something longer.

mod scan;

use jsc_diagnostics::TextRange;
use logos::Logos;

pub(crate) use scan::{is_identifier_part, is_identifier_start};

use crate::SyntaxKind::{self, *};
use crate::parse::Comment;

/// A token that is not trivia.
///
/// `start` and `end` are kept apart, or the compiler would copy them with one wide load, which has
/// to wait for the two narrow stores before it.
#[derive(Clone, Copy, Debug)]
#[repr(C)]
pub(crate) struct Lexeme {
    pub(crate) start: u32,
    pub(crate) kind: SyntaxKind,
    pub(crate) is_after_line_break: bool,
    pub(crate) flaw: Option<Flaw>,
    pub(crate) end: u32,
}

/// What is wrong with a token. It is reported only if the parser takes the token as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flaw {
    Unterminated,
    MalformedNumber,
    MalformedEscape,
}

/// The kind, length and flaw of something that was scanned.
type Scanned = (SyntaxKind, usize, Option<Flaw>);

/// The extras say whether a line break has been skipped.
#[derive(Logos, Clone, Copy)]
#[logos(extras = bool)]
#[logos(skip r"[ \t\x0B\x0C]+")]
#[logos(skip(r"[\r\n][ \t\r\n]*", |lexer| lexer.extras = true))]
enum Start {
    #[token("//")]
    LineComment,
    #[token("/*")]
    BlockComment,
    #[token("<!--")]
    HtmlCommentOpening,
    #[token("-->")]
    HtmlCommentClosing,
    /// `a?.5:b` is a conditional.
    #[regex(r"\?\.[0-9]")]
    QuestionBeforeNumber,
    #[regex(r"[a-zA-Z_$][a-zA-Z0-9_$]*(\\|[^\x00-\x7F])")]
    WordBeyondAscii,
    #[regex(r"\.?[0-9]")]
    Number,
    #[regex("['\"]")]
    Quote,
    #[token("`")]
    Backtick,
    #[token("#")]
    Hash,
    /// A token that needs no more scanning, as most do not.
    #[regex("[a-z]+", |lexer| SyntaxKind::from_keyword(lexer.slice()).unwrap_or(Ident))]
    #[regex("[a-z]*[A-Z_$][a-zA-Z0-9_$]*|[a-z]+[0-9][a-zA-Z0-9_$]*", |_| Ident)]
    #[token("(", |_| LParen)]
    #[token(")", |_| RParen)]
    #[token("[", |_| LBracket)]
    #[token("]", |_| RBracket)]
    #[token("{", |_| LBrace)]
    #[token("}", |_| RBrace)]
    #[token(".", |_| Dot)]
    #[token("...", |_| Ellipsis)]
    #[token(",", |_| Comma)]
    #[token(":", |_| Colon)]
    #[token(";", |_| Semicolon)]
    #[token("@", |_| At)]
    #[token("~", |_| Tilde)]
    #[token("?", |_| Question)]
    #[token("?.", |_| QuestionDot)]
    #[token("??", |_| QuestionQuestion)]
    #[token("??=", |_| QuestionQuestionEq)]
    #[token("=", |_| Eq)]
    #[token("==", |_| EqEq)]
    #[token("===", |_| EqEqEq)]
    #[token("=>", |_| Arrow)]
    #[token("!", |_| Bang)]
    #[token("!=", |_| BangEq)]
    #[token("!==", |_| BangEqEq)]
    #[token("<", |_| Lt)]
    #[token("<=", |_| LtEq)]
    #[token("<<", |_| LtLt)]
    #[token("<<=", |_| LtLtEq)]
    #[token(">", |_| Gt)]
    #[token("+", |_| Plus)]
    #[token("++", |_| PlusPlus)]
    #[token("+=", |_| PlusEq)]
    #[token("-", |_| Minus)]
    #[token("--", |_| MinusMinus)]
    #[token("-=", |_| MinusEq)]
    #[token("*", |_| Star)]
    #[token("*=", |_| StarEq)]
    #[token("**", |_| StarStar)]
    #[token("**=", |_| StarStarEq)]
    #[token("/", |_| Slash)]
    #[token("/=", |_| SlashEq)]
    #[token("%", |_| Percent)]
    #[token("%=", |_| PercentEq)]
    #[token("^", |_| Caret)]
    #[token("^=", |_| CaretEq)]
    #[token("&", |_| Amp)]
    #[token("&=", |_| AmpEq)]
    #[token("&&", |_| AmpAmp)]
    #[token("&&=", |_| AmpAmpEq)]
    #[token("|", |_| Pipe)]
    #[token("|=", |_| PipeEq)]
    #[token("||", |_| PipePipe)]
    #[token("||=", |_| PipePipeEq)]
    Whole(SyntaxKind),
}

#[derive(Clone, Copy)]
pub(crate) struct Lexer<'a> {
    pub(crate) text: &'a str,
    /// Whether `<!--` and `-->` start comments, as they do in scripts.
    pub(crate) has_html_comments: bool,
}

impl Lexer<'_> {
    /// The first token at or after `position`. The comments before it go to `on_comment`.
    pub(crate) fn token_at(self, position: u32, on_comment: impl FnMut(Comment)) -> Lexeme {
        let (start, end) = (position, position);
        let mut token = Lexeme { start, kind: Eof, is_after_line_break: false, flaw: None, end };
        self.advance(&mut token, on_comment);
        token
    }

    /// Replaces `token` with the next one. Writing in place is measurably faster than returning it.
    #[inline(always)]
    pub(crate) fn advance(self, token: &mut Lexeme, on_comment: impl FnMut(Comment)) {
        let mut logos = Start::lexer(self.text);
        logos.bump(token.end as usize);
        match logos.next() {
            Some(Ok(Start::Whole(kind))) => {
                let (start, end) = (logos.span().start as u32, logos.span().end as u32);
                *token = Lexeme { kind, is_after_line_break: logos.extras, flaw: None, start, end };
            }
            next => self.scan_on(&mut logos, next, token, on_comment),
        }
    }

    /// Finishes what logos has only found the start of, and goes on while that is trivia.
    #[inline(never)]
    fn scan_on(
        self,
        logos: &mut logos::Lexer<Start>,
        mut next: Option<Result<Start, ()>>,
        token: &mut Lexeme,
        mut on_comment: impl FnMut(Comment),
    ) {
        let is_first_token = token.end == 0;
        loop {
            let (start, is_after_line_break) = (logos.span().start, logos.extras);
            let rest = &self.text[start..];
            let starts_line = is_after_line_break || is_first_token;
            let (kind, length, flaw) = match next {
                None => (Eof, 0, None),
                Some(Ok(Start::Whole(kind))) => (kind, logos.span().len(), None),
                Some(Ok(Start::WordBeyondAscii)) => scan::word(rest),
                Some(Ok(Start::QuestionBeforeNumber)) => (Question, 1, None),
                Some(Ok(Start::HtmlCommentOpening)) if !self.has_html_comments => (Lt, 1, None),
                Some(Ok(Start::HtmlCommentClosing)) if !(self.has_html_comments && starts_line) => {
                    (MinusMinus, 2, None)
                }
                Some(Ok(
                    Start::LineComment | Start::HtmlCommentOpening | Start::HtmlCommentClosing,
                )) => (LineComment, scan::line(rest), None),
                Some(Ok(Start::BlockComment)) => scan::block_comment(rest),
                Some(Ok(Start::Number)) => scan::number(rest),
                Some(Ok(Start::Quote)) => scan::string(rest),
                Some(Ok(Start::Backtick)) => scan::template_chunk(rest),
                Some(Ok(Start::Hash)) if start == 0 && rest.starts_with("#!") => {
                    (Shebang, scan::line(rest), None)
                }
                Some(Ok(Start::Hash)) => scan::private_name(rest),
                Some(Err(())) => scan::unusual(rest),
            };
            let (start, end) = (start as u32, (start + length) as u32);
            if !kind.is_trivia() {
                *token = Lexeme { kind, is_after_line_break, flaw, start, end };
                return;
            }
            if kind != Whitespace {
                on_comment(Comment { kind, range: TextRange::new(start.into(), end.into()) });
            }
            let has_line_break = is_after_line_break || scan::has_line_break(&rest[..length]);
            *logos = Start::lexer_with_extras(logos.source(), has_line_break);
            logos.bump(end as usize);
            next = logos.next();
        }
    }

    /// Reads `token` again by another rule of the lexical grammar.
    pub(crate) fn rescan(self, token: Lexeme, goal: Goal) -> Lexeme {
        let rest = &self.text[token.start as usize..];
        let (kind, length, flaw) = match goal {
            Goal::Regex => scan::regex(rest),
            Goal::TemplateChunk => scan::template_chunk(rest),
            Goal::GreaterThan => scan::greater_than(rest),
            Goal::JsxIdentifier => scan::jsx_identifier(rest),
            Goal::JsxString => scan::jsx_string(rest),
            Goal::JsxChild => scan::jsx_child(rest),
            Goal::WellKnownSymbol => (Ident, 2 + scan::word(&rest[2..]).1, None),
            Goal::Punctuation(kind) => (kind, kind.fixed_text().map_or(1, str::len), None),
        };
        Lexeme { kind, flaw, end: token.start + length as u32, ..token }
    }
}

/// What the parser knows a token to be.
#[derive(Clone, Copy)]
pub(crate) enum Goal {
    Regex,
    TemplateChunk,
    /// The longest operator that starts with `>`.
    GreaterThan,
    JsxIdentifier,
    JsxString,
    JsxChild,
    /// Flow's `@@iterator`.
    WellKnownSymbol,
    /// This punctuation, which the text is known to start with.
    Punctuation(SyntaxKind),
}

impl Lexeme {
    pub(crate) fn range(self) -> TextRange {
        TextRange::new(self.start.into(), self.end.into())
    }
}
