//! The tokens of types. Prose is never split into tokens, so they are made on demand.

use jsc_diagnostics::{Name, TextRange, TextSize, intern};

use crate::Ident;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TokenKind {
    Word,
    Number,
    String,
    Arrow,
    Ellipsis,
    /// Any other character, by its first byte.
    Mark(u8),
    /// The end of the text, or the `@` of the next tag.
    End,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Token {
    pub(crate) kind: TokenKind,
    pub(crate) start: usize,
    pub(crate) end: usize,
    pub(crate) starts_line: bool,
}

impl Token {
    pub(crate) fn range(self) -> TextRange {
        range(self.start, self.end)
    }

    pub(crate) fn is(self, mark: u8) -> bool {
        self.kind == TokenKind::Mark(mark)
    }
}

pub(crate) fn range(start: usize, end: usize) -> TextRange {
    TextRange::new(TextSize::new(start as u32), TextSize::new(end.max(start) as u32))
}

pub(crate) fn ident(text: &str, start: usize, end: usize) -> Ident {
    Ident { name: intern(&text[start..end]), range: range(start, end) }
}

/// The end of the spaces and tabs at `at`.
pub(crate) fn skip_spaces(text: &str, mut at: usize) -> usize {
    while matches!(text.as_bytes().get(at), Some(b' ' | b'\t')) {
        at += 1;
    }
    at
}

/// The end of the white space and line-leading stars at `at`, and whether a line ends in them.
pub(crate) fn skip_blank(text: &str, mut at: usize) -> (usize, bool) {
    let bytes = text.as_bytes();
    let mut crossed_line = false;
    loop {
        match bytes.get(at) {
            Some(b' ' | b'\t' | 0x0b | 0x0c) => at += 1,
            Some(b'\n' | b'\r') => {
                crossed_line = true;
                at = skip_spaces(text, at + 1);
                at += usize::from(bytes.get(at) == Some(&b'*'));
            }
            Some(0x80..) => match text[at..].chars().next() {
                Some(space) if space.is_whitespace() => at += space.len_utf8(),
                _ => return (at, crossed_line),
            },
            _ => return (at, crossed_line),
        }
    }
}

/// The end of the identifier characters at `at`.
pub(crate) fn word_end(text: &str, at: usize) -> usize {
    let rest = text.as_bytes().get(at..).unwrap_or_default();
    let is_plain = |&&byte: &&u8| IS_WORD_BYTE[usize::from(byte)];
    let end = at + rest.iter().take_while(is_plain).count();
    if text.as_bytes().get(end).is_none_or(u8::is_ascii) {
        return end;
    }
    let is_part = |letter: char| {
        // Accents may be written apart from their letters.
        letter.is_alphanumeric()
            || matches!(letter, '_' | '$' | '\u{300}'..='\u{36f}' | '\u{200c}' | '\u{200d}')
    };
    text.len() - text[end..].trim_start_matches(is_part).len()
}

/// One look-up stands for five comparisons, in the loop that reads most of each annotation.
static IS_WORD_BYTE: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = 0_u8;
    while byte.is_ascii() {
        table[byte as usize] = byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$');
        byte += 1;
    }
    table
};

/// The end of the words at `start` that single `joiners` connect.
pub(crate) fn joined_words_end(text: &str, start: usize, joiners: &[u8]) -> usize {
    let mut end = word_end(text, start);
    while end > start && text.as_bytes().get(end).is_some_and(|next| joiners.contains(next)) {
        match word_end(text, end + 1) {
            further if further > end + 1 => end = further,
            _ => break,
        }
    }
    end
}

/// The first token at or after `at`.
pub(crate) fn token_at(text: &str, at: usize) -> Token {
    let bytes = text.as_bytes();
    let (mut start, mut starts_line) = skip_blank(text, at);
    while bytes[start..].starts_with(b"//") {
        let line = memchr::memchr2(b'\n', b'\r', &bytes[start..]).unwrap_or(bytes.len() - start);
        (start, starts_line) = skip_blank(text, start + line);
    }
    match bytes.get(start) {
        Some(b'@') => Token { kind: TokenKind::End, start, end: start, starts_line },
        // Closure takes `a-b` and JSDoc's `A#b` and `A~b` for single names.
        _ => token_from(text, start, starts_line, b"-#~"),
    }
}

/// The first token at or after `at`, in a text that is code and not the inside of a comment.
pub(crate) fn code_token_at(text: &str, mut at: usize) -> Token {
    let (bytes, mut starts_line) = (text.as_bytes(), false);
    loop {
        at = skip_spaces(text, at);
        if bytes.get(at).is_some_and(|&it| IS_WORD_BYTE[usize::from(it)] && !it.is_ascii_digit()) {
            return Token {
                kind: TokenKind::Word,
                start: at,
                end: word_end(text, at),
                starts_line,
            };
        }
        at = match bytes[at..] {
            [0x0b | 0x0c, ..] => at + 1,
            [b'\n' | b'\r', ..] => {
                starts_line = true;
                at + 1
            }
            [b'/', b'/', ..] => {
                memchr::memchr2(b'\n', b'\r', &bytes[at..]).map_or(bytes.len(), |it| at + it)
            }
            [b'/', b'*', ..] => {
                let end = block_comment_end(bytes, at);
                starts_line = starts_line || memchr::memchr(b'\n', &bytes[at..end]).is_some();
                end
            }
            [0x80..=0xff, ..]
                if text[at..].starts_with(|it: char| it.is_whitespace() || it == '\u{feff}') =>
            {
                text.ceil_char_boundary(at + 1)
            }
            _ => return token_from(text, at, starts_line, b""),
        };
    }
}

/// The end of the comment whose `/*` is at `start`.
pub(crate) fn block_comment_end(bytes: &[u8], start: usize) -> usize {
    // Each line of a comment has a star, and few have a slash.
    let inside = bytes.len().min(start + 3);
    let mut slashes = memchr::memchr_iter(b'/', &bytes[inside..]).map(|it| inside + it);
    slashes.find(|&it| bytes[it - 1] == b'*').map_or(bytes.len(), |it| it + 1)
}

#[inline]
fn token_from(text: &str, start: usize, starts_line: bool, joiners: &[u8]) -> Token {
    let bytes = text.as_bytes();
    let (kind, end) = match bytes[start..] {
        [] => (TokenKind::End, start),
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (TokenKind::Number, number_end(text, start)),
        [b'\\', b'\\' | b'\'' | b'"', ..] => (TokenKind::Mark(b'\\'), start + 2),
        [b'=', b'>', ..] => (TokenKind::Arrow, start + 2),
        [b'.', b'.', b'.', ..] => (TokenKind::Ellipsis, start + 3),
        [quote @ (b'\'' | b'"'), ..] => match string_end(bytes, start) {
            Some(end) => (TokenKind::String, end),
            None => (TokenKind::Mark(quote), start + 1),
        },
        [first, ..] => match joined_words_end(text, start, joiners) {
            end if end > start => (TokenKind::Word, end),
            _ => (TokenKind::Mark(first), text.ceil_char_boundary(start + 1)),
        },
    };
    Token { kind, start, end, starts_line }
}

fn number_end(text: &str, start: usize) -> usize {
    let bytes = text.as_bytes();
    let mut end = word_end(text, start);
    if bytes.get(end) == Some(&b'.') {
        end = word_end(text, end + 1);
    }
    match bytes[end - 1..] {
        [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => word_end(text, end + 1),
        _ => end,
    }
}

/// The end of the string whose quote is at `start`, if it closes on its line.
pub(crate) fn string_end(bytes: &[u8], start: usize) -> Option<usize> {
    let mut at = start + 1;
    loop {
        match *bytes.get(at)? {
            b'\n' | b'\r' => return None,
            b'\\' => at += 2,
            byte if byte == bytes[start] => return Some(at + 1),
            _ => at += 1,
        }
    }
}

/// The value of the text between a string's quotes.
pub(crate) fn cook(raw: &str) -> Name {
    if !raw.contains('\\') {
        return Name::from(raw);
    }
    let mut units = Vec::with_capacity(raw.len());
    let mut rest = raw;
    while let Some((plain, escape)) = rest.split_once('\\') {
        units.extend(plain.encode_utf16());
        let (value, length) = escape_value(escape);
        match char::from_u32(value) {
            Some(character) => units.extend_from_slice(character.encode_utf16(&mut [0; 2])),
            None => units.push(value as u16),
        }
        rest = &escape[length..];
    }
    units.extend(rest.encode_utf16());
    Name::from(&String::from_utf16_lossy(&units))
}

/// The code point that the text after a backslash stands for, and how many bytes spell it.
fn escape_value(escape: &str) -> (u32, usize) {
    let hex = |from: usize, to: usize| u32::from_str_radix(escape.get(from..to)?, 16).ok();
    let first = escape.chars().next();
    let known = match first {
        Some('n') => Some((0x0a, 1)),
        Some('r') => Some((0x0d, 1)),
        Some('t') => Some((0x09, 1)),
        Some('b') => Some((0x08, 1)),
        Some('f') => Some((0x0c, 1)),
        Some('v') => Some((0x0b, 1)),
        Some('0') => Some((0, 1)),
        Some('x') => hex(1, 3).map(|value| (value, 3)),
        Some('u') if escape.starts_with("u{") => {
            let close = escape.bytes().take(12).position(|byte| byte == b'}');
            close.and_then(|close| Some((hex(2, close)?, close + 1)))
        }
        Some('u') => hex(1, 5).map(|value| (value, 5)),
        _ => None,
    };
    known.unwrap_or(first.map_or((0x5c, 0), |plain| (plain.into(), plain.len_utf8())))
}
