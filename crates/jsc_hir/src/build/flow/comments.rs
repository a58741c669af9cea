//! Flow's types in comments: `/*: T */`, `/*:: … */` and `/* flow-include … */`.

use jsc_syntax::{Comment, SyntaxKind};

/// `text` with blanks in place of the marks around each such comment, if it has any. What was
/// inside is then code, in the same place.
pub(in crate::build) fn uncomment_types(text: &str, comments: &[Comment]) -> Option<String> {
    let mut code: Option<String> = None;
    for comment in comments.iter().filter(|it| it.kind == SyntaxKind::BlockComment) {
        let Some(inside) = text[comment.range][2..].strip_suffix("*/") else { continue };
        let inside = inside.trim_start_matches([' ', '\t']);
        let kept = inside.strip_prefix("::").or_else(|| inside.strip_prefix("flow-include"));
        let Some(kept) = kept.or(inside.starts_with(':').then_some(inside)) else { continue };
        let (start, close) =
            (usize::from(comment.range.start()), usize::from(comment.range.end()) - 2);
        let code = code.get_or_insert_with(|| text.to_owned());
        for marks in [start..close - kept.len(), close..close + 2] {
            code.replace_range(marks.clone(), &" ".repeat(marks.len()));
        }
    }
    code
}
