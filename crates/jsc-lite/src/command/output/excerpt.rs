//! The part of a line that is shown for a span.

use std::ops::Range;

use jsc_diagnostics::Span;

use super::text::printable;
use crate::Report;

/// A line of up to this many bytes is shown whole.
const LONGEST_LINE: usize = 200;
/// Of a longer one, this much is shown on each side of the span, and twice as much of the span.
const MARGIN: usize = 40;
const ELLIPSIS: &str = "…";

/// A printable line, or a piece of a long one.
pub(super) struct Excerpt {
    pub(super) text: String,
    /// The bytes of `text` that the span covers.
    pub(super) marked: Range<usize>,
}

impl Excerpt {
    pub(super) fn of(span: Span, report: &Report) -> Self {
        let (line, mut marked) = report.first_line(span);
        let mut shown = 0..line.len();
        if line.len() > LONGEST_LINE {
            marked.end = line.floor_char_boundary(marked.end.min(marked.start + 2 * MARGIN));
            shown = line.floor_char_boundary(marked.start.saturating_sub(MARGIN))
                ..line.floor_char_boundary(marked.end + MARGIN);
        }
        let mut text = String::from(if shown.start > 0 { ELLIPSIS } else { "" });
        text += &printable(&line[shown.start..marked.start]);
        let start = text.len();
        text += &printable(&line[marked.clone()]);
        let end = text.len();
        text += &printable(&line[marked.end..shown.end]);
        text += if shown.end < line.len() { ELLIPSIS } else { "" };
        Self { text, marked: start..end }
    }

    /// A line of `^` to print under the text.
    pub(super) fn underline(&self) -> String {
        let before =
            self.text[..self.marked.start].chars().map(|it| if it == '\t' { it } else { ' ' });
        let width = self.text[self.marked.clone()].chars().count().max(1);
        before.chain(std::iter::repeat_n('^', width)).collect()
    }
}
