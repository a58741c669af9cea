//! The edit that silences one finding.

use jsc_diagnostics::{Fix, TextRange, TextSize};
use jsc_hir::{ExprKind, File};

const MARKER: &str = "jsc-lite-disable-next-line";

/// Suppresses `check` for a finding that starts at `offset`. There is no way where a comment would
/// become part of a string or of markup.
pub(crate) fn suppression(file: &File, offset: TextSize, check: &str) -> Option<Fix> {
    let text = file.whole_text();
    let line_start = |at: usize| text[..at].rfind('\n').map_or(0, |it| it + 1);
    let insert = |at: usize, text: String| {
        Some(Fix::replace(TextRange::empty(TextSize::new(at as u32)), text))
    };
    let start = line_start(text.floor_char_boundary(offset.into()));
    let (line, at) = (&text[start..], TextSize::new(start as u32));
    let indent = &line[..line.len() - line.trim_start_matches([' ', '\t']).len()];

    if let Some(comment) = file.syntax.comment_at(at).filter(|it| it.start() < at) {
        let doc =
            file.docs.values().find(|it| it.doc.range == comment && comment.contains(offset))?;
        return match doc.doc.suppressed().next() {
            Some(first) => insert(first.range.start().into(), format!("{check}, ")),
            None => {
                let end = usize::from(comment.end()) - "*/".len();
                match &text[line_start(end)..end] {
                    margin if margin.trim().is_empty() => {
                        insert(end, format!("* @suppress {{{check}}}\n{margin}"))
                    }
                    _ => insert(end, format!(" @suppress {{{check}}} ")),
                }
            }
        };
    }
    let is_text = |kind: &ExprKind| {
        matches!(
            kind,
            ExprKind::String(_)
                | ExprKind::Template(_)
                | ExprKind::TaggedTemplate { .. }
                | ExprKind::Jsx(_)
        )
    };
    let around = file.exprs.values().filter(|it| it.range.start() < at && at < it.range.end());
    let is_in_markup =
        file.text(TextRange::new(at, offset.max(at))) != text.get(start..offset.into())?;
    if is_in_markup
        || line.starts_with("#!")
        || around.min_by_key(|it| it.range.len()).is_some_and(|it| is_text(&it.kind))
    {
        return None;
    }
    let above = line_start(start.saturating_sub(1));
    match text[above..start].trim_start().strip_prefix("// ").filter(|it| it.starts_with(MARKER)) {
        Some(comment) => insert(start - comment.len() + MARKER.len(), format!(" {check},")),
        None => insert(start, format!("{indent}// {MARKER} {check}\n")),
    }
}
