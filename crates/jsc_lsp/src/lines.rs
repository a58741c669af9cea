//! Between byte offsets and the protocol's lines and characters.

use jsc_diagnostics::{TextRange, TextSize};
use serde::{Deserialize, Serialize};

/// What a position's `character` counts.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Encoding {
    Utf8,
    #[default]
    Utf16,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize)]
pub(crate) struct Position {
    pub(crate) line: u32,
    pub(crate) character: u32,
}

#[derive(Clone, Copy, Deserialize, Serialize)]
pub(crate) struct Range {
    pub(crate) start: Position,
    pub(crate) end: Position,
}

/// A text whose lines end in `\n`, `\r\n` or `\r`. The checker's text has only the first, yet a
/// position is the same in both.
pub(crate) struct Lines<'a> {
    text: &'a str,
    starts: Vec<usize>,
    encoding: Encoding,
    /// The width of a byte-order mark that the client has before the text.
    mark: u32,
}

impl Encoding {
    fn width(self, text: &str) -> u32 {
        let is_bytewise = self == Self::Utf8 || text.is_ascii();
        if is_bytewise { text.len() as u32 } else { text.encode_utf16().count() as u32 }
    }
}

impl<'a> Lines<'a> {
    pub(crate) fn new(text: &'a str, encoding: Encoding) -> Self {
        let bytes = text.as_bytes();
        let ends = memchr::memchr2_iter(b'\n', b'\r', bytes)
            .filter(|&at| !bytes[at..].starts_with(b"\r\n"));
        Self {
            text,
            starts: [0].into_iter().chain(ends.map(|at| at + 1)).collect(),
            encoding,
            mark: 0,
        }
    }

    pub(crate) fn after_mark(self) -> Self {
        Self { mark: self.encoding.width("\u{FEFF}"), ..self }
    }

    pub(crate) fn position(&self, offset: TextSize) -> Position {
        let offset = self.text.floor_char_boundary(offset.into());
        let line = self.starts.partition_point(|&start| start <= offset) - 1;
        let character = self.encoding.width(&self.text[self.starts[line]..offset]);
        Position { line: line as u32, character: character + if line == 0 { self.mark } else { 0 } }
    }

    pub(crate) fn range(&self, range: TextRange) -> Range {
        Range { start: self.position(range.start()), end: self.position(range.end()) }
    }

    /// A position beyond the end of its line, or of the text, stands for that end.
    pub(crate) fn offset(&self, Position { line, character }: Position) -> TextSize {
        let Some(&start) = self.starts.get(line as usize) else { return TextSize::of(self.text) };
        let end = self.starts.get(line as usize + 1).map_or(self.text.len(), |&it| it);
        let text = self.text[start..end].trim_end_matches(['\n', '\r']);
        let mut width = if line == 0 { self.mark } else { 0 };
        let mut characters = text.char_indices();
        let reached = characters.find(|&(at, it)| {
            width += self.encoding.width(&text[at..at + it.len_utf8()]);
            width > character
        });
        TextSize::new((start + reached.map_or(text.len(), |it| it.0)) as u32)
    }

    pub(crate) fn text_range(&self, range: Range) -> TextRange {
        TextRange::empty(self.offset(range.start)).cover_offset(self.offset(range.end))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn characters_count_in_the_encoding() {
        let text = "a\r\nb\r😀é x\n";
        let x = TextSize::new(text.find('x').unwrap() as u32);
        for (encoding, character) in [(Encoding::Utf16, 4), (Encoding::Utf8, 7)] {
            let (lines, position) = (Lines::new(text, encoding), Position { line: 2, character });
            assert_eq!((lines.position(x), lines.offset(position)), (position, x));
        }
    }

    #[test]
    fn a_position_that_does_not_exist_is_the_one_before_it() {
        let lines = Lines::new("a\r\n😀", Encoding::Utf16);
        let offset = |line, character| u32::from(lines.offset(Position { line, character }));
        assert_eq!([offset(0, 9), offset(1, 1), offset(9, 0)], [1, 3, 7]);
    }
}
