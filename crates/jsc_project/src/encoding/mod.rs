//! From bytes to text with `\n` line ends, so that no later phase can tell how a file was saved.

mod splice;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::str::FromStr;

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use jsc_diagnostics::{TextRange, TextSize};
pub use splice::splice;

use crate::Error;

/// How much of a file's start tells what kind of file it is.
const SAMPLE_SIZE: usize = 4096;

/// A character encoding. Parse one from a name such as `Shift_JIS`; the default is UTF-8.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Charset(&'static Encoding);

impl Default for Charset {
    fn default() -> Self {
        Self(UTF_8)
    }
}

impl FromStr for Charset {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let dashed = name.to_ascii_lowercase().replace('_', "-");
        // The web's labels make ASCII mean windows-1252, of which UTF-8 is the likelier superset.
        if matches!(dashed.as_str(), "" | "ascii" | "us-ascii") {
            return Ok(Self::default());
        }
        let find = |label: &str| Encoding::for_label_no_replacement(label.as_bytes());
        let found = find(name).or_else(|| find(&dashed)).map(Self);
        found.ok_or_else(|| Error::new("use a name such as UTF-8, ISO-8859-1 or Shift_JIS"))
    }
}

/// A file's text.
#[derive(Debug, Default)]
pub struct Decoded {
    /// With `\n` line ends and no byte-order mark.
    pub text: String,
    /// What was not UTF-8 and was read as Latin-1, in order.
    pub guesses: Vec<TextRange>,
}

/// The text in `bytes`, or the reason that there is none.
pub fn decode(mut bytes: Vec<u8>, charset: Charset) -> Result<Decoded, String> {
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err("it is in UTF-32; save it as UTF-8".to_owned());
    }
    let (encoding, mark_length) = detect(&bytes, charset);
    bytes.drain(..mark_length);
    if encoding.is_ascii_compatible() && is_binary(&bytes) {
        return Err("it is a binary file".to_owned());
    }
    let text = if encoding == UTF_8 {
        match String::from_utf8(bytes) {
            Ok(text) => text,
            Err(error) => return Ok(decode_mixed(error.as_bytes())),
        }
    } else {
        let text = encoding.decode_without_bom_handling_and_without_replacement(&bytes);
        text.ok_or_else(|| format!("it is not valid {}", encoding.name()))?.into_owned()
    };
    let text = match unify_line_ends(&text) {
        Cow::Borrowed(_) => text,
        Cow::Owned(unified) => unified,
    };
    Ok(Decoded { text, guesses: Vec::new() })
}

/// The text of `bytes` with its own line ends and byte-order mark, for showing in a diff.
pub fn decode_verbatim(bytes: &[u8], charset: Charset) -> Cow<'_, str> {
    detect(bytes, charset).0.decode_without_bom_handling(bytes).0
}

/// Whether tools that work on bytes can tell where the lines of `bytes` end. Not so in UTF-16.
pub fn has_ascii_line_ends(bytes: &[u8], charset: Charset) -> bool {
    ![UTF_16LE, UTF_16BE].contains(&detect(bytes, charset).0)
}

/// The encoding, and the length of the byte-order mark.
fn detect(bytes: &[u8], Charset(declared): Charset) -> (&'static Encoding, usize) {
    if let Some(marked) = Encoding::for_bom(bytes) {
        return marked;
    }
    // Code is mostly ASCII, so in UTF-16 every other byte is zero.
    let sample = &bytes[..bytes.len().min(SAMPLE_SIZE)];
    if bytes.len().is_multiple_of(2) && memchr::memchr(0, sample).is_some() {
        let is_mostly_ascii = |unit: fn([u8; 2]) -> u16| {
            let units = sample.as_chunks().0.iter().map(|&pair| unit(pair));
            units.filter(|it| matches!(it, 9..=13 | 32..=126)).count() * 4 > sample.len()
        };
        if is_mostly_ascii(u16::from_le_bytes) {
            return (UTF_16LE, 0);
        }
        if is_mostly_ascii(u16::from_be_bytes) {
            return (UTF_16BE, 0);
        }
    }
    (declared, 0)
}

/// A string literal may hold any control character, so one alone proves nothing.
fn is_binary(bytes: &[u8]) -> bool {
    let sample = &bytes[..bytes.len().min(SAMPLE_SIZE)];
    // A sum in 16 bits, which the sample cannot overflow, is vectorised far better than `count`.
    let controls: u16 = sample.iter().map(|byte| u16::from(matches!(byte, 0..=8 | 14..=31))).sum();
    let controls = usize::from(controls);
    let is_utf8 = || str::from_utf8(sample).err().is_none_or(|cut| cut.error_len().is_none());
    controls > 0
        && if is_utf8() {
            controls >= 16 && controls * 4 > sample.len()
        } else {
            controls * 50 > sample.len()
        }
}

fn decode_mixed(bytes: &[u8]) -> Decoded {
    let Decoded { mut text, mut guesses } = Decoded::default();
    for chunk in bytes.utf8_chunks() {
        text.push_str(&unify_line_ends(chunk.valid()));
        if chunk.invalid().is_empty() {
            continue;
        }
        let start = TextSize::of(&text);
        text.push_str(&WINDOWS_1252.decode_without_bom_handling(chunk.invalid()).0);
        guesses.push(TextRange::new(start, TextSize::of(&text)));
    }
    Decoded { text, guesses }
}

fn unify_line_ends(text: &str) -> Cow<'_, str> {
    if memchr::memchr(b'\r', text.as_bytes()).is_none() {
        return Cow::Borrowed(text);
    }
    let mut unified = String::with_capacity(text.len());
    let mut pieces = text.split('\r');
    unified.extend(pieces.next());
    for piece in pieces {
        if !piece.starts_with('\n') {
            unified.push('\n');
        }
        unified.push_str(piece);
    }
    Cow::Owned(unified)
}
