//! The envelope of every tool's JSON.

use std::fmt::Write;

use serde::Serialize;

use crate::Error;
use crate::command::output::text::printable;
use crate::study::JSON_VERSION;

#[derive(Serialize)]
struct Envelope<T> {
    version: u32,
    kind: &'static str,
    #[serde(flatten)]
    answer: T,
}

/// `answer` on one line, after its version and `kind`.
pub(super) fn render(kind: &'static str, answer: impl Serialize) -> Result<String, Error> {
    line(&Envelope { version: JSON_VERSION, kind, answer })
        .map_err(|error| Error::new(format!("cannot write JSON: {error}")))
}

/// `value` with a line end.
pub(super) fn line(value: &impl Serialize) -> serde_json::Result<String> {
    let json = serde_json::to_string(value)?;
    if json.bytes().all(|byte| byte <= b'~') {
        return Ok(json + "\n");
    }
    // JSON allows some characters in a string that a terminal would obey.
    let mut escaped = String::with_capacity(json.len() + 1);
    for character in json.chars() {
        let mut bytes = [0; 4];
        let text = &*character.encode_utf8(&mut bytes);
        if character <= '~' || printable(text) == text {
            escaped.push(character);
        } else {
            _ = write!(escaped, "\\u{:04x}", u32::from(character));
        }
    }
    Ok(escaped + "\n")
}
