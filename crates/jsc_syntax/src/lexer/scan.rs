//! Finds the ends of tokens that a finite automaton reads badly or slowly.
//!
//! Each function takes the text from the token's first character to the end of the file.

use memchr::{memchr, memchr2, memchr3};

use super::{Flaw, Scanned};
use crate::SyntaxKind::{self, *};
use crate::cook::{Escape, read_escape};

pub(crate) fn is_identifier_start(character: char) -> bool {
    matches!(character, '$' | '_') || unicode_id_start::is_id_start(character)
}

pub(crate) fn is_identifier_part(character: char) -> bool {
    matches!(character, '$' | '_' | '\u{200C}' | '\u{200D}')
        || unicode_id_start::is_id_continue(character)
}

fn is_line_break(character: char) -> bool {
    matches!(character, '\n' | '\r' | '\u{2028}' | '\u{2029}')
}

fn is_unicode_space(character: char) -> bool {
    character == '\u{FEFF}' || character.is_whitespace() && character != '\u{85}'
}

/// The length of the rest of the line.
pub(super) fn line(text: &str) -> usize {
    // The first byte of U+2028 and U+2029.
    const SEPARATOR: u8 = 0xE2;
    let mut candidates = memchr::memchr3_iter(b'\n', b'\r', SEPARATOR, text.as_bytes());
    candidates.find(|&index| text[index..].starts_with(is_line_break)).unwrap_or(text.len())
}

pub(super) fn has_line_break(text: &str) -> bool {
    line(text) < text.len()
}

/// An unterminated comment is an `Unknown` token, so that the parser meets and reports it.
pub(super) fn block_comment(text: &str) -> Scanned {
    let bytes = text.as_bytes();
    // Slashes are much rarer than stars in doc comments.
    let mut slashes = memchr::memchr_iter(b'/', bytes);
    match slashes.find(|&index| index >= 3 && bytes[index - 1] == b'*') {
        Some(slash) if slash > 3 && bytes[2] == b'*' => (DocComment, slash + 1, None),
        Some(slash) => (BlockComment, slash + 1, None),
        None => (Unknown, text.len(), Some(Flaw::Unterminated)),
    }
}

/// Whatever starts with a backslash, a control character or a character beyond ASCII.
pub(super) fn unusual(text: &str) -> Scanned {
    match text.chars().next() {
        Some(first) if is_unicode_space(first) => (Whitespace, first.len_utf8(), None),
        Some(first) if is_identifier_start(first) || text.starts_with("\\u") => word(text),
        first => (Unknown, first.map_or(0, char::len_utf8), None),
    }
}

/// An identifier or keyword. A word with an escape is never a keyword.
pub(super) fn word(text: &str) -> Scanned {
    let (mut length, mut flaw) = (0, None);
    while let Some(character) = text[length..].chars().next() {
        let fits = if length == 0 { is_identifier_start } else { is_identifier_part };
        if text[length..].starts_with("\\u") {
            let (escape, escape_length) = read_escape(&text[length + 1..]);
            if !matches!(escape, Escape::CodePoint(it) if char::from_u32(it).is_some_and(fits)) {
                flaw = Some(Flaw::MalformedEscape);
            }
            length += 1 + escape_length;
        } else if fits(character) {
            length += character.len_utf8();
        } else {
            break;
        }
    }
    (SyntaxKind::from_keyword(&text[..length]).unwrap_or(Ident), length, flaw)
}

pub(super) fn private_name(text: &str) -> Scanned {
    match word(&text[1..]) {
        (_, 0, _) => (Unknown, 1, None),
        (_, length, flaw) => (PrivateName, length + 1, flaw),
    }
}

pub(super) fn number(text: &str) -> Scanned {
    let mut digits = Digits { bytes: text.as_bytes(), length: 0, is_malformed: false };
    let radix = match digits.bytes {
        [b'0', b'x' | b'X', ..] => 16,
        [b'0', b'o' | b'O', ..] => 8,
        [b'0', b'b' | b'B', ..] => 2,
        _ => 10,
    };
    let mut can_be_big = true;
    if radix != 10 {
        digits.length = 2;
        digits.require(radix);
    } else {
        digits.take(10);
        let whole = &digits.bytes[..digits.length];
        let has_leading_zero = whole.len() > 1 && whole[0] == b'0';
        digits.is_malformed |= has_leading_zero && whole.contains(&b'_');
        let is_legacy_octal = has_leading_zero && whole.iter().all(|&digit| digit < b'8');
        if !is_legacy_octal && digits.eat(b".") {
            digits.take(10);
        }
        if !is_legacy_octal && digits.eat(b"eE") {
            digits.eat(b"+-");
            digits.require(10);
        }
        can_be_big = !has_leading_zero && digits.length == whole.len();
    }
    let kind = if can_be_big && digits.eat(b"n") { BigInt } else { Number };
    let junk = identifier_parts(&text[digits.length..]);
    let flaw = (digits.is_malformed || junk > 0).then_some(Flaw::MalformedNumber);
    (kind, digits.length + junk, flaw)
}

struct Digits<'a> {
    bytes: &'a [u8],
    length: usize,
    is_malformed: bool,
}

impl Digits<'_> {
    fn eat(&mut self, choices: &[u8]) -> bool {
        let is_next = self.bytes.get(self.length).is_some_and(|byte| choices.contains(byte));
        self.length += usize::from(is_next);
        is_next
    }

    /// Takes digits with single underscores between them.
    fn take(&mut self, radix: u32) {
        let is_digit =
            |index| self.bytes.get(index).is_some_and(|&it| char::from(it).is_digit(radix));
        while is_digit(self.length) {
            self.length += 1;
            if self.bytes.get(self.length) == Some(&b'_') && is_digit(self.length + 1) {
                self.length += 1;
            }
        }
    }

    fn require(&mut self, radix: u32) {
        let before = self.length;
        self.take(radix);
        self.is_malformed |= self.length == before;
    }
}

fn identifier_parts(text: &str) -> usize {
    text.find(|character| !is_identifier_part(character)).unwrap_or(text.len())
}

/// An unterminated string ends with its line.
pub(super) fn string(text: &str) -> Scanned {
    let bytes = text.as_bytes();
    let mut position = 1;
    loop {
        let rest = &bytes[position..];
        let is_special = |&byte: &u8| byte == bytes[0] || matches!(byte, b'\\' | b'\n' | b'\r');
        position += ordinary_words(rest, bytes[0]);
        let rest = &bytes[position..];
        position += rest.iter().position(is_special).unwrap_or(rest.len());
        match bytes[position..] {
            [b'\\', b'\r', b'\n', ..] => position += 3,
            [b'\\', _, ..] => position += 2,
            [b'\\'] => position += 1,
            [] | [b'\n' | b'\r', ..] => return (String, position, Some(Flaw::Unterminated)),
            _ => return (String, position + 1, None),
        }
    }
}

/// How many bytes are sure to be neither `quote`, a backslash nor a line end, taken eight at a time.
#[inline]
fn ordinary_words(bytes: &[u8], quote: u8) -> usize {
    const ONES: u64 = u64::MAX / 0xFF;
    // The lowest high bit that this sets is that of the first byte below `limit`.
    let below = |word: u64, limit: u8| word.wrapping_sub(ONES * u64::from(limit)) & !word;
    let equal = |word: u64, byte: u8| below(word ^ (ONES * u64::from(byte)), 1);
    let mut length = 0;
    for &word in bytes.as_chunks().0 {
        let word = u64::from_le_bytes(word);
        let found =
            (equal(word, quote) | equal(word, b'\\') | below(word, b'\r' + 1)) & (ONES << 7);
        length += found.trailing_zeros() as usize / 8;
        if found != 0 {
            break;
        }
    }
    length
}

/// From a backtick or `}` to the next backtick or `${`.
pub(super) fn template_chunk(text: &str) -> Scanned {
    let bytes = text.as_bytes();
    let mut position = 1;
    while let Some(run) = bytes.get(position..).and_then(|rest| memchr3(b'`', b'\\', b'$', rest)) {
        position += run;
        match bytes[position..] {
            [b'`', ..] => return (TemplateChunk, position + 1, None),
            [b'$', b'{', ..] => return (TemplateChunk, position + 2, None),
            [b'\\', ..] => position += 2,
            _ => position += 1,
        }
    }
    (TemplateChunk, text.len(), Some(Flaw::Unterminated))
}

pub(super) fn regex(text: &str) -> Scanned {
    let (mut is_in_class, mut is_escaped) = (false, false);
    for (index, character) in text.char_indices().skip(1) {
        match character {
            _ if is_line_break(character) => return (Regex, index, Some(Flaw::Unterminated)),
            _ if is_escaped => is_escaped = false,
            '\\' => is_escaped = true,
            '[' => is_in_class = true,
            ']' => is_in_class = false,
            '/' if !is_in_class => {
                return (Regex, index + 1 + identifier_parts(&text[index + 1..]), None);
            }
            _ => {}
        }
    }
    (Regex, text.len(), Some(Flaw::Unterminated))
}

pub(super) fn greater_than(text: &str) -> Scanned {
    match text.as_bytes() {
        [_, b'>', b'>', b'=', ..] => (GtGtGtEq, 4, None),
        [_, b'>', b'>', ..] => (GtGtGt, 3, None),
        [_, b'>', b'=', ..] => (GtGtEq, 3, None),
        [_, b'>', ..] => (GtGt, 2, None),
        [_, b'=', ..] => (GtEq, 2, None),
        _ => (Gt, 1, None),
    }
}

pub(super) fn jsx_identifier(text: &str) -> Scanned {
    match text.find(|it| it != '-' && !is_identifier_part(it)).unwrap_or(text.len()) {
        0 => (Ident, word(text).1, Some(Flaw::MalformedEscape)),
        length => (Ident, length, None),
    }
}

/// An attribute's value, which has no escapes and may span lines.
pub(super) fn jsx_string(text: &str) -> Scanned {
    match memchr(text.as_bytes()[0], &text.as_bytes()[1..]) {
        Some(length) => (JsxString, length + 2, None),
        None => (JsxString, line(text), Some(Flaw::Unterminated)),
    }
}

pub(super) fn jsx_child(text: &str) -> Scanned {
    match text.as_bytes() {
        [] => (Eof, 0, None),
        [b'<', ..] => (Lt, 1, None),
        [b'{', ..] => (LBrace, 1, None),
        bytes => (JsxCharacters, memchr2(b'<', b'{', bytes).unwrap_or(bytes.len()), None),
    }
}
