//! Carrying edits of a file's text over to its bytes.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use jsc_diagnostics::Edit;

use super::{Charset, decode, detect};

/// `bytes`, whose decoded form is `text`, with the sorted and disjoint `edits` made in the file's
/// own encoding and line ends. Every other byte is kept. Also gives the new text.
///
/// `None` if the result would not decode to the edited text.
pub fn splice(
    bytes: &[u8],
    text: &str,
    edits: &[&Edit],
    charset: Charset,
) -> Option<(Vec<u8>, String)> {
    let (encoding, mark_length) = detect(bytes, charset);
    let mut cursor = Cursor::new(&bytes[mark_length..], encoding);
    let mut line_end = cursor.clone().first_line_end(text)?;
    let mut new_bytes = bytes[..mark_length].to_vec();
    let mut new_text = String::with_capacity(text.len());
    let mut done = 0;
    for edit in edits {
        let kept = text.get(done..edit.range.start().into())?;
        new_bytes.extend_from_slice(cursor.advance(kept)?);
        done = edit.range.end().into();
        cursor.advance(text.get(edit.range.start().into()..done)?)?;
        line_end = cursor.last_line_end.unwrap_or(line_end);
        encode(&edit.text.replace('\n', line_end), encoding, &mut new_bytes);
        new_text.extend([kept, &edit.text]);
    }
    new_bytes.extend_from_slice(cursor.rest);
    new_text.push_str(text.get(done..)?);

    let decoded = decode(new_bytes.clone(), charset).ok()?;
    // Moving text that was read as Latin-1 would write it back as UTF-8.
    let recodes = cursor.met_latin1 && edits.iter().any(|edit| !edit.text.is_ascii());
    (decoded.text == new_text && !recodes).then_some((new_bytes, new_text))
}

/// Goes through a file's bytes in step with its text.
#[derive(Clone)]
struct Cursor<'a> {
    rest: &'a [u8],
    encoding: &'static Encoding,
    last_line_end: Option<&'static str>,
    met_latin1: bool,
    scratch: Vec<u8>,
}

impl<'a> Cursor<'a> {
    fn new(rest: &'a [u8], encoding: &'static Encoding) -> Self {
        Self { rest, encoding, last_line_end: None, met_latin1: false, scratch: Vec::new() }
    }

    fn first_line_end(mut self, text: &str) -> Option<&'static str> {
        self.advance(text.split_inclusive('\n').next().unwrap_or_default())?;
        Some(self.last_line_end.unwrap_or("\n"))
    }

    /// The bytes that spell `text`.
    fn advance(&mut self, text: &str) -> Option<&'a [u8]> {
        let start = self.rest;
        for character in text.chars() {
            if character == '\n' {
                self.last_line_end =
                    Some(["\n", "\r\n", "\r"].into_iter().find(|it| self.eat(it))?);
            } else if !self.eat(character.encode_utf8(&mut [0; 4])) {
                self.rest = self.rest.get(1..).filter(|_| self.encoding == UTF_8)?;
                self.met_latin1 = true;
            }
        }
        Some(&start[..start.len() - self.rest.len()])
    }

    fn eat(&mut self, text: &str) -> bool {
        self.scratch.clear();
        encode(text, self.encoding, &mut self.scratch);
        self.rest.strip_prefix(&*self.scratch).inspect(|rest| self.rest = rest).is_some()
    }
}

fn encode(text: &str, encoding: &'static Encoding, bytes: &mut Vec<u8>) {
    if encoding == UTF_16LE {
        bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes));
    } else if encoding == UTF_16BE {
        bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes));
    } else {
        bytes.extend_from_slice(&encoding.encode(text).0);
    }
}
