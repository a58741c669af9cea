//! From the spelling of a token to its value.
//!
//! These accept malformed tokens too, since the parser has reported those. A lone surrogate, which
//! a Rust string cannot hold, becomes U+FFFD.

use std::borrow::Cow;

/// The value of a string literal, given with its quotes.
pub fn cook_string(literal: &str) -> Cow<'_, str> {
    let mut characters = literal.chars();
    let Some(quote) = characters.next() else { return Cow::Borrowed("") };
    let rest = characters.as_str();
    unescape(rest.strip_suffix(quote).unwrap_or(rest))
}

/// An identifier or private name with its `\u` escapes resolved.
#[inline]
pub fn cook_identifier(identifier: &str) -> Cow<'_, str> {
    if identifier.bytes().any(|byte| byte == b'\\') {
        unescape(identifier)
    } else {
        identifier.into()
    }
}

/// The value of a piece of a template literal, given with its delimiters.
pub fn cook_template_chunk(chunk: &str) -> Cow<'_, str> {
    let rest = chunk.strip_prefix(['`', '}']).unwrap_or(chunk);
    unescape(rest.strip_suffix('`').or_else(|| rest.strip_suffix("${")).unwrap_or(rest))
}

/// The value of a number or BigInt literal, or NaN if it is malformed.
pub fn cook_number(literal: &str) -> f64 {
    if let (Ok(whole), [b'1'..=b'9', ..] | [b'0']) = (literal.parse::<u32>(), literal.as_bytes()) {
        return whole.into();
    }
    let digits = literal.trim_end_matches('n').replace('_', "");
    let (radix, digits) = match digits.as_bytes() {
        [b'0', b'x' | b'X', ..] => (16, &digits[2..]),
        [b'0', b'o' | b'O', ..] => (8, &digits[2..]),
        [b'0', b'b' | b'B', ..] => (2, &digits[2..]),
        [b'0', rest @ ..] if rest.iter().all(|it| matches!(it, b'0'..=b'7')) => (8, &digits[..]),
        _ => return digits.parse().unwrap_or(f64::NAN),
    };
    // Summing floats rounds at every digit, so it is only for what no integer type holds.
    u128::from_str_radix(digits, radix).map(|value| value as f64).unwrap_or_else(|_| {
        let values = digits.chars().map(|it| it.to_digit(radix).map_or(f64::NAN, f64::from));
        values.reduce(|sum, digit| sum * f64::from(radix) + digit).unwrap_or(f64::NAN)
    })
}

/// What follows a backslash in a string or template.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Escape {
    CodePoint(u32),
    /// `\1`, `\00` or `\8`, which only sloppy strings allow.
    Legacy(u32),
    LineContinuation,
    Malformed,
}

/// Reads the escape at the start of `text`, which follows a backslash, and gives its length.
pub(crate) fn read_escape(text: &str) -> (Escape, usize) {
    let Some(first) = text.chars().next() else { return (Escape::Malformed, 0) };
    let bytes = text.as_bytes();
    let hex = |digits: Option<&str>, length| {
        let digits = digits.filter(|it| it.bytes().all(|byte| byte.is_ascii_hexdigit()));
        match digits.and_then(|it| u32::from_str_radix(it, 16).ok()) {
            Some(value @ ..=0x10_FFFF) => (Escape::CodePoint(value), length),
            _ => (Escape::Malformed, 1),
        }
    };
    let value = match first {
        'x' => return hex(text.get(1..3), 3),
        'u' if bytes.get(1) == Some(&b'{') => {
            let end = 2 + bytes[2..].iter().take_while(|it| it.is_ascii_hexdigit()).count();
            return hex(text.get(2..end).filter(|_| bytes.get(end) == Some(&b'}')), end + 1);
        }
        'u' => return hex(text.get(1..5), 5),
        '0' if !bytes.get(1).is_some_and(u8::is_ascii_digit) => '\0',
        '0'..='7' => {
            let digits = bytes.iter().take(if first <= '3' { 3 } else { 2 });
            let digits = digits.take_while(|it| matches!(it, b'0'..=b'7'));
            let value = digits.clone().fold(0, |sum, digit| sum * 8 + u32::from(digit - b'0'));
            return (Escape::Legacy(value), digits.count());
        }
        '8' | '9' => return (Escape::Legacy(first.into()), 1),
        '\r' if bytes.get(1) == Some(&b'\n') => return (Escape::LineContinuation, 2),
        '\r' | '\n' | '\u{2028}' | '\u{2029}' => {
            return (Escape::LineContinuation, first.len_utf8());
        }
        'b' => '\u{8}',
        'f' => '\u{c}',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\u{b}',
        other => other,
    };
    (Escape::CodePoint(value.into()), first.len_utf8())
}

fn unescape(mut text: &str) -> Cow<'_, str> {
    let next_special = |text: &str| memchr::memchr2(b'\\', b'\r', text.as_bytes());
    if next_special(text).is_none() {
        return Cow::Borrowed(text);
    }
    // UTF-16, so that two escaped surrogates join.
    let mut units = Vec::with_capacity(text.len());
    while let Some(index) = next_special(text) {
        units.extend(text[..index].encode_utf16());
        let rest = &text[index + 1..];
        let (escape, length) = match text.as_bytes()[index] {
            b'\r' => (Escape::CodePoint('\n'.into()), usize::from(rest.starts_with('\n'))),
            _ => read_escape(rest),
        };
        match escape {
            Escape::CodePoint(value) | Escape::Legacy(value) => match char::from_u32(value) {
                Some(character) => units.extend_from_slice(character.encode_utf16(&mut [0; 2])),
                None => units.push(value as u16),
            },
            Escape::LineContinuation => {}
            Escape::Malformed => units.extend(rest[..length].encode_utf16()),
        }
        text = &rest[length..];
    }
    units.extend(text.encode_utf16());
    Cow::Owned(String::from_utf16_lossy(&units))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn strings() {
        assert_eq!(cook_string("'plain'"), "plain");
        assert_eq!(cook_string(r#""\n\x41\u0042\u{43}\104\0\q\"""#), "\nABCD\0q\"");
        assert_eq!(cook_string(r"'\uD83D\uDE00 \uD83D'"), "😀 \u{FFFD}");
        assert_eq!(cook_string("'a\\\r\nb'"), "ab");
        assert_eq!(cook_string(r"'open\x"), "openx");
    }

    #[test]
    fn identifiers_and_templates() {
        assert_eq!(cook_identifier(r"#\u0061b\u{63}"), "#abc");
        assert_eq!(cook_template_chunk("`a\r\n\\`${"), "a\n`");
        assert_eq!(cook_template_chunk("}b`"), "b");
    }

    #[test]
    fn numbers() {
        let literals = ["0", "1_000", ".5e1", "0xFF", "0o17", "0b11", "017", "019", "12n", "1."];
        let values = [0.0, 1000.0, 5.0, 255.0, 15.0, 3.0, 15.0, 19.0, 12.0, 1.0];
        assert_eq!(literals.map(cook_number), values);
        assert!(cook_number("0x").is_nan());
    }
}
