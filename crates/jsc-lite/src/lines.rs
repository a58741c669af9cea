//! From byte offsets to lines and columns, in logarithmic time however long the line.

use std::ops::Range;

/// A place in a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Position {
    /// Counted from 1.
    pub line: usize,
    /// In UTF-16 code units, counted from 0.
    pub column: usize,
    /// In UTF-16 code units from the start of the file, with each line end as one.
    pub(crate) offset: usize,
}

#[derive(Debug)]
pub(crate) struct LineIndex {
    starts: Vec<u32>,
    length: usize,
    /// For each character beyond ASCII: its end, and by how much bytes outnumber units up to there.
    surplus: Vec<(u32, u32)>,
}

impl LineIndex {
    pub(crate) fn new(text: &str) -> Self {
        let after_line_ends = memchr::memchr_iter(b'\n', text.as_bytes()).map(|it| it as u32 + 1);
        let mut surplus = Vec::new();
        if !text.is_ascii() {
            let mut total = 0;
            for (start, character) in text.char_indices().filter(|(_, it)| !it.is_ascii()) {
                total += character.len_utf8() - character.len_utf16();
                surplus.push(((start + character.len_utf8()) as u32, total as u32));
            }
        }
        Self {
            starts: [0].into_iter().chain(after_line_ends).collect(),
            length: text.len(),
            surplus,
        }
    }

    pub(crate) fn position(&self, offset: usize) -> Position {
        let line = self.line_number(offset);
        let offset = self.units_before(offset.min(self.length));
        Position {
            line,
            column: offset - self.units_before(self.starts[line - 1] as usize),
            offset,
        }
    }

    /// The line that holds `offset`, without its line end.
    pub(crate) fn line_around(&self, offset: usize) -> Range<usize> {
        let line = self.line_number(offset);
        let end = self.starts.get(line).map_or(self.length, |&next| next as usize - 1);
        self.starts[line - 1] as usize..end
    }

    fn line_number(&self, offset: usize) -> usize {
        self.starts.partition_point(|&start| start as usize <= offset)
    }

    fn units_before(&self, offset: usize) -> usize {
        let passed = self.surplus.partition_point(|&(end, _)| end as usize <= offset);
        offset - self.surplus[..passed].last().map_or(0, |&(_, total)| total as usize)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn columns_count_utf16_units() {
        let text = "é\n😀é x\n";
        let index = LineIndex::new(text);
        let place = |offset| (index.position(offset).line, index.position(offset).column);
        assert_eq!(place(text.find('x').unwrap()), (2, 4));
        assert_eq!(place(text.len()), (3, 0));
        assert_eq!(&text[index.line_around(3)], "😀é x");
    }
}
