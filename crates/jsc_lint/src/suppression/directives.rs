//! TypeScript's and Flow's comments that silence whatever is on the next line.

use jsc_diagnostics::{TextRange, TextSize};
use jsc_hir::File;

use crate::levels::Tool;

const FLOW_MARKERS: [&str; 5] =
    ["$ExpectError", "$FlowFixMe", "$FlowExpectedError", "$FlowIssue", "$FlowIgnore"];

/// A comment such as `@ts-ignore` or `$FlowFixMe`, which silences the next line.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Directive {
    /// Where the comment is.
    pub comment: TextRange,
    /// A finding is covered if it starts here.
    pub scope: TextRange,
    /// Whether it is a fault if it covers nothing.
    pub expects_error: bool,
}

/// The comments of `file` that `tool` heeds, in order. Their scopes do not overlap.
pub(crate) fn collect(file: &File, tool: Tool) -> Vec<Directive> {
    let text: &str = &file.source.text;
    let mut found: Vec<Directive> = Vec::new();
    for comment in file.syntax.comments().iter().rev() {
        let Some(expects_error) = read(file.text(comment.range), tool) else { continue };
        let limit = found.last().map_or(text.len(), |next| next.comment.end().into());
        let scope = scope_after(text, comment.range.end().into(), limit);
        found.push(Directive { comment: comment.range, scope, expects_error });
    }
    found.reverse();
    found
}

/// Whether `comment` expects an error, if it is a directive at all.
fn read(comment: &str, tool: Tool) -> Option<bool> {
    let words = |line| str::trim_start_matches(line, ['/', '*', ' ', '\t']);
    match tool {
        Tool::Closure => None,
        Tool::TypeScript { .. } => {
            let last_line = words(comment.rsplit('\n').next()?);
            let expects_error = last_line.starts_with("@ts-expect-error");
            (expects_error || last_line.starts_with("@ts-ignore")).then_some(expects_error)
        }
        Tool::Flow => {
            let is_marked = |line| FLOW_MARKERS.iter().any(|it| words(line).starts_with(it));
            comment.lines().any(is_marked).then_some(false)
        }
    }
}

/// The lines after `offset` up to the first that is neither blank nor a `//` comment, or up to the
/// line of the next directive, which ends at `limit`.
fn scope_after(text: &str, offset: usize, limit: usize) -> TextRange {
    let Some(line_end) = text[offset..limit].find('\n') else {
        return TextRange::empty(TextSize::new(offset as u32));
    };
    let start = offset + line_end + 1;
    let mut end = start;
    for line in text[start..].split_inclusive('\n') {
        end += line.len();
        let line = line.trim_start();
        if end >= limit || !(line.is_empty() || line.starts_with("//")) {
            break;
        }
    }
    TextRange::new(TextSize::new(start as u32), TextSize::new(end as u32))
}
