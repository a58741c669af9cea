//! The text format of protocol buffers, read without a schema.
//!
//! The crates for it return messages without places, so a malformed pattern or an unknown
//! `extends` could not be reported with its line.

use std::iter::Peekable;
use std::vec;

use logos::Logos;

/// A requirement lies one level deep and an entry of its allowlist two.
const DEEPEST: usize = 16;

/// A line, from one, and what is wrong on it.
pub(crate) type Mistake = (usize, String);

/// One `name: value`. A list gives a field for each of its values.
#[derive(Debug, PartialEq)]
pub(crate) struct Field {
    /// That of an extension keeps its brackets.
    pub(crate) name: String,
    pub(crate) line: usize,
    pub(crate) value: Value,
}

#[derive(Debug, PartialEq)]
pub(crate) enum Value {
    /// Quoted strings, joined.
    Text(String),
    /// A name or a number.
    Word(String),
    Message(Vec<Field>),
}

#[derive(Logos, Clone, Copy, Debug, PartialEq)]
#[logos(skip r"[ \t\r\n\f\v\u{feff}]+")]
#[logos(skip(r"#[^\n]*", allow_greedy = true))]
enum Token {
    #[regex(r"[A-Za-z0-9_.+/-]+")]
    Word,
    #[regex(r#""([^"\\\n]|\\.)*""#)]
    #[regex(r"'([^'\\\n]|\\.)*'")]
    Text,
    #[regex(r"[{}<>\[\]:,;]")]
    Mark,
}

pub(crate) fn parse(text: &str) -> Result<Vec<Field>, Mistake> {
    let (mut tokens, mut line, mut counted) = (Vec::new(), 1, 0);
    for (token, range) in Token::lexer(text).spanned() {
        line += text[counted..range.start].matches('\n').count();
        counted = range.start;
        let token = token.map_err(|()| match text[range.start..].chars().next() {
            Some('"' | '\'') => (line, "this string does not end on its line".to_owned()),
            other => (line, format!("{:?} cannot stand here", other.unwrap_or_default())),
        })?;
        tokens.push((token, &text[range], line));
    }
    Parser { tokens: tokens.into_iter().peekable(), line: 1 }.fields(None, 0)
}

struct Parser<'a> {
    tokens: Peekable<vec::IntoIter<(Token, &'a str, usize)>>,
    /// That of the token last taken.
    line: usize,
}

impl<'a> Parser<'a> {
    fn take(&mut self, wanted: impl Fn(Token, &str) -> bool) -> Option<&'a str> {
        let (_, text, line) = self.tokens.next_if(|&(token, text, _)| wanted(token, text))?;
        self.line = line;
        Some(text)
    }

    fn eat(&mut self, mark: &str) -> bool {
        self.take(|_, text| text == mark).is_some()
    }

    fn expected(&mut self, what: &str) -> Mistake {
        match self.tokens.peek() {
            Some((Token::Text, _, line)) => (*line, format!("expected {what}, but found a string")),
            Some((_, text, line)) => (*line, format!("expected {what}, but found `{text}`")),
            None => (self.line, format!("expected {what}, but the file ends")),
        }
    }

    /// Reads up to the mark `end`, or else to the end of the file.
    fn fields(&mut self, end: Option<&str>, depth: usize) -> Result<Vec<Field>, Mistake> {
        if depth > DEEPEST {
            return Err((self.line, format!("messages are nested more than {DEEPEST} deep")));
        }
        let mut fields = Vec::new();
        while !end.map_or(self.tokens.peek().is_none(), |it| self.eat(it)) {
            let name = self.name(end)?;
            self.eat(":");
            let is_list = self.eat("[");
            while !(is_list && self.eat("]")) {
                let line = self.tokens.peek().map_or(self.line, |it| it.2);
                fields.push(Field { name: name.clone(), line, value: self.value(depth)? });
                if !is_list {
                    break;
                }
                self.eat(",");
            }
            _ = self.eat(",") || self.eat(";");
        }
        Ok(fields)
    }

    fn name(&mut self, end: Option<&str>) -> Result<String, Mistake> {
        let is_extension = self.eat("[");
        match self.take(|token, _| token == Token::Word) {
            Some(name) if !is_extension => Ok(name.to_owned()),
            Some(name) if self.eat("]") => Ok(format!("[{name}]")),
            _ => {
                Err(self
                    .expected(&end.map_or("a field".to_owned(), |it| format!("a field or `{it}`"))))
            }
        }
    }

    fn value(&mut self, depth: usize) -> Result<Value, Mistake> {
        for (start, end) in [("{", "}"), ("<", ">")] {
            if self.eat(start) {
                return self.fields(Some(end), depth + 1).map(Value::Message);
            }
        }
        if let Some(word) = self.take(|token, _| token == Token::Word) {
            return Ok(Value::Word(word.to_owned()));
        }
        let mut bytes = None;
        while let Some(quoted) = self.take(|token, _| token == Token::Text) {
            unescape(&quoted[1..quoted.len() - 1], bytes.get_or_insert_default())
                .map_err(|message| (self.line, message))?;
        }
        let bytes = bytes.ok_or_else(|| self.expected("a value"))?;
        Ok(Value::Text(String::from_utf8_lossy(&bytes).into_owned()))
    }
}

/// Octal and `\x` escapes stand for bytes, and `\u` and `\U` for characters.
fn unescape(mut text: &str, bytes: &mut Vec<u8>) -> Result<(), String> {
    while let Some((plain, rest)) = text.split_once('\\') {
        bytes.extend(plain.as_bytes());
        let first = rest.chars().next().unwrap_or_default();
        let (skipped, radix, most) = match first {
            '0'..='7' => (0, 8, 3),
            'x' | 'X' => (1, 16, 2),
            'u' => (1, 16, 4),
            'U' => (1, 16, 8),
            _ => (1, 0, 0),
        };
        let unknown = || format!("`\\{first}` is no escape; write `\\\\` for a backslash");
        if radix == 0 {
            let position = "abfnrtv\\'\"?".find(first).ok_or_else(unknown)?;
            bytes.push(b"\x07\x08\x0c\n\r\t\x0b\\'\"?"[position]);
            text = &rest[1..];
            continue;
        }
        let length = rest[skipped..].chars().take(most).take_while(|it| it.is_digit(radix)).count();
        let (digits, after) = rest[skipped..].split_at(length);
        let number = u32::from_str_radix(digits, radix).map_err(|_| unknown())?;
        match most {
            2 | 3 => bytes.push(number as u8),
            _ => bytes.extend(char::from_u32(number).ok_or_else(unknown)?.to_string().as_bytes()),
        }
        text = after;
    }
    bytes.extend(text.as_bytes());
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn outline(fields: &[Field]) -> String {
        let show = |field: &Field| match &field.value {
            Value::Text(text) => format!("{}@{}={text:?}", field.name, field.line),
            Value::Word(word) => format!("{}@{}={word}", field.name, field.line),
            Value::Message(inner) => format!("{}({})", field.name, outline(inner)),
        };
        fields.iter().map(show).collect::<Vec<_>>().join(" ")
    }

    #[track_caller]
    fn check(text: &str, expected: &str) {
        let failed = |(line, message)| format!("{line}: {message}");
        assert_eq!(parse(text).map_or_else(failed, |it| outline(&it)), expected);
    }

    #[test]
    fn every_spelling_of_a_field_is_read() {
        check("a: { b: X, c <> }; # no\nd: 'x' \"y\"", "a(b@1=X c()) d@2=\"xy\"");
        check("a: ['x',\n'y'] b: [] [c.d] { }", "a@1=\"x\" a@2=\"y\" [c.d]()");
        check(r"a: '\303\251\x41\u00e9\n\\#'", r#"a@1="éAé\n\\#""#);
    }

    #[test]
    fn a_mistake_has_its_line() {
        check("a {\nb: 'x\n}", "2: this string does not end on its line");
        check("a {\nb: 1\n", "2: expected a field or `}`, but the file ends");
        check("\na: }", "2: expected a value, but found `}`");
        check(r"a: '\d'", r"1: `\d` is no escape; write `\\` for a backslash");
        check(&"a{".repeat(100), "1: messages are nested more than 16 deep");
    }
}
