//! Messages on standard input and output.

use std::io::{self, BufRead, Read};

use lsp_server::{ErrorCode, Message, Notification};
use serde_json::{Value, json};

const LENGTH_HEADER: &[u8] = b"content-length:";

/// What was wrong with some input, and the id of its request if it had one.
pub(crate) struct Malformed {
    id: Value,
    code: ErrorCode,
    cause: String,
}

/// The next message, or `None` at the end of the input.
///
/// Unlike [`Message::read`], it finds its way back after a broken header: it skips to the next
/// `Content-Length`, even if that is in the middle of a line.
pub(crate) fn read(input: &mut impl BufRead) -> Option<Result<Message, Malformed>> {
    let (mut length, mut line) = (None, Vec::new());
    let length = loop {
        line.clear();
        input.read_until(b'\n', &mut line).ok().filter(|&count| count > 0)?;
        line.make_ascii_lowercase();
        match (memchr::memmem::rfind(&line, LENGTH_HEADER), length) {
            (Some(at), _) => {
                let digits = line[at + LENGTH_HEADER.len()..].trim_ascii();
                length = str::from_utf8(digits).ok().and_then(|it| it.parse::<u64>().ok());
            }
            (None, Some(length)) if line.trim_ascii().is_empty() => break length,
            _ => {}
        }
    };
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body).ok().filter(|&count| count as u64 == length)?;
    Some(parse(&body))
}

fn parse(body: &[u8]) -> Result<Message, Malformed> {
    let value: Value = serde_json::from_slice(body)
        .or_else(|_| serde_json::from_str(&without_lone_surrogates(&String::from_utf8_lossy(body))))
        .map_err(|it| Malformed {
            id: Value::Null,
            code: ErrorCode::ParseError,
            cause: it.to_string(),
        })?;
    let id = value.get("id").cloned().unwrap_or_default();
    let message = match (value.get("method"), &id) {
        (Some(_), Value::Null) => serde_json::from_value(value).map(Message::Notification),
        (Some(_), _) => serde_json::from_value(value).map(Message::Request),
        // No answer of the client's matters, and an error must never be answered with another.
        (None, _) if value.get("result").or(value.get("error")).is_some() => {
            Ok(Notification::new("$/answer".to_owned(), ()).into())
        }
        (None, _) => serde_json::from_value(value).map(Message::Request),
    };
    message.map_err(|it| Malformed { id, code: ErrorCode::InvalidRequest, cause: it.to_string() })
}

/// An editor's text may hold half of a surrogate pair. U+FFFD takes as many units, so that
/// positions stay right.
fn without_lone_surrogates(json: &str) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let (mut mended, mut rest) = (String::new(), json);
    while let Some(at) = rest.find('\\') {
        let escape = &rest[at..];
        let (length, is_lone) = match (unit(escape), escape.get(6..).and_then(unit)) {
            (Some(0xD800..=0xDBFF), Some(0xDC00..=0xDFFF)) => (12, false),
            (Some(first), _) => (6, matches!(first, 0xD800..=0xDFFF)),
            _ => (escape.ceil_char_boundary(2), false),
        };
        mended += &rest[..at];
        mended += if is_lone { "\\uFFFD" } else { &escape[..length] };
        rest = &escape[length..];
    }
    mended + rest
}

/// A client that has gone away ends the input too, so a failure to write needs no handling.
pub(crate) fn send(message: impl Into<Message>) {
    _ = message.into().write(&mut io::stdout().lock());
}

pub(crate) fn notify(method: &str, params: Value) {
    send(Notification { method: method.to_owned(), params });
}

/// The id may be `null`, which a [`Message`] cannot express.
pub(crate) fn refuse(Malformed { id, code, cause }: Malformed) {
    use io::Write;
    let error = json!({"code": code as i32, "message": format!("malformed message: {cause}")});
    let body = json!({"jsonrpc": "2.0", "id": id, "error": error}).to_string();
    let mut output = io::stdout().lock();
    _ = write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())
        .and_then(|()| output.flush());
}
