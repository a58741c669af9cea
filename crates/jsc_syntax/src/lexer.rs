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
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lexeme {
    pub(crate) kind: SyntaxKind,
    pub(crate) is_after_line_break: bool,
    pub(crate) flaw: Option<Flaw>,
    pub(crate) start: u32,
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

#[derive(Logos, Clone, Copy)]
#[logos(skip r"[ \t\x0B\x0C]+")]
enum Start {
    #[regex(r"[\r\n][ \t\r\n]*")]
    LineBreaks,
    #[token("//", |lexer| lexer.bump(scan::line(lexer.remainder())))]
    LineComment,
    #[token("/*")]
    BlockComment,
    #[regex("[a-z]+")]
    LowercaseWord,
    #[regex("[a-z]*[A-Z_$][a-zA-Z0-9_$]*|[a-z]+[0-9][a-zA-Z0-9_$]*")]
    Word,
    #[regex(r"\.?[0-9]")]
    Number,
    #[regex("['\"]")]
    Quote,
    #[token("`")]
    Backtick,
    #[token("#")]
    Hash,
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
    Punctuation(SyntaxKind),
}

#[derive(Clone, Copy)]
pub(crate) struct Lexer<'a> {
    pub(crate) text: &'a str,
    /// Whether `<!--` and `-->` start comments, as they do in scripts.
    pub(crate) has_html_comments: bool,
}

impl Lexer<'_> {
    /// The first token at or after `position`. The comments before it go to `on_comment`.
    #[inline]
    pub(crate) fn token_at(self, position: u32, mut on_comment: impl FnMut(Comment)) -> Lexeme {
        let mut logos = Start::lexer(self.text);
        logos.bump(position as usize);
        let mut is_after_line_break = false;
        loop {
            let next = logos.next();
            let (start, length) = (logos.span().start, logos.span().len());
            let rest = || &self.text[start..];
            let is_word_cut_short =
                || matches!(self.text.as_bytes().get(start + length), Some(b'\\' | 0x80..));
            let (kind, length, flaw) = match next {
                None => (Eof, 0, None),
                Some(Ok(Start::LineBreaks)) => {
                    is_after_line_break = true;
                    continue;
                }
                Some(Ok(Start::LowercaseWord | Start::Word)) if is_word_cut_short() => {
                    scan::word(rest())
                }
                Some(Ok(Start::LowercaseWord)) => {
                    (SyntaxKind::from_keyword(logos.slice()).unwrap_or(Ident), length, None)
                }
                Some(Ok(Start::Word)) => (Ident, length, None),
                Some(Ok(Start::Punctuation(kind @ (Lt | MinusMinus | QuestionDot)))) => {
                    self.disambiguate(kind, rest(), is_after_line_break || position == 0)
                }
                Some(Ok(Start::Punctuation(kind))) => (kind, length, None),
                Some(Ok(Start::LineComment)) => (LineComment, length, None),
                Some(Ok(Start::BlockComment)) => scan::block_comment(rest()),
                Some(Ok(Start::Number)) => scan::number(rest()),
                Some(Ok(Start::Quote)) => scan::string(rest()),
                Some(Ok(Start::Backtick)) => scan::template_chunk(rest()),
                Some(Ok(Start::Hash)) if start == 0 && rest().starts_with("#!") => {
                    (Shebang, scan::line(rest()), None)
                }
                Some(Ok(Start::Hash)) => scan::private_name(rest()),
                Some(Err(())) => scan::unusual(rest()),
            };
            let end = start + length;
            if !kind.is_trivia() {
                return Lexeme {
                    kind,
                    is_after_line_break,
                    flaw,
                    start: start as u32,
                    end: end as u32,
                };
            }
            is_after_line_break =
                is_after_line_break || scan::has_line_break(&self.text[start..end]);
            if kind != Whitespace {
                let range = TextRange::new((start as u32).into(), (end as u32).into());
                on_comment(Comment { kind, range });
            }
            logos = Start::lexer(self.text);
            logos.bump(end);
        }
    }

    fn disambiguate(self, kind: SyntaxKind, rest: &str, starts_line: bool) -> Scanned {
        let is_html_comment = rest.starts_with("<!--") || starts_line && rest.starts_with("-->");
        match kind {
            _ if is_html_comment && self.has_html_comments => (LineComment, scan::line(rest), None),
            // `a?.5:b` is a conditional.
            QuestionDot if rest.as_bytes().get(2).is_some_and(u8::is_ascii_digit) => {
                (Question, 1, None)
            }
            Lt => (Lt, 1, None),
            _ => (kind, 2, None),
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
