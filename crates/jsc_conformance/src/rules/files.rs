//! Rules about a file's path, its tags and its strings.

use jsc_diagnostics::{TextRange, TextSize};
use jsc_hir::{ExprId, ExprKind, File};
use jsc_syntax::{cook_string, cook_template_chunk};

use super::{Found, Verdict};
use crate::pattern::{GaveUp, Pattern};
use crate::scene::Scene;

/// Reports the file as a whole, if it `is_banned`.
pub(super) fn whole(is_banned: bool, found: &mut Found) {
    found.extend(is_banned.then_some((TextRange::default(), Verdict::Certain)));
}

pub(super) fn any<'a>(patterns: &'a [Pattern], text: &str) -> Result<bool, GaveUp<'a>> {
    patterns.iter().try_fold(false, |found, it| Ok(found || it.matches(text)?))
}

pub(super) fn unbraced(text: &str) -> &str {
    let text = text.trim();
    text.strip_prefix('{').and_then(|it| it.split('}').next()).unwrap_or(text)
}

/// What follows each `@name` of the file.
pub(super) fn tag_texts<'p>(scene: &Scene<'_, 'p>, name: &str) -> impl Iterator<Item = &'p str> {
    let file = scene.file;
    let tags = file.docs.values().flat_map(|it| it.doc.tags.iter().map(|tag| (tag, it.doc.range)));
    tags.filter(move |it| it.0.name.name == name).map(|(tag, comment)| {
        let rest = file.text(TextRange::new(tag.name.range.end(), comment.end()));
        unbraced(rest.trim_end_matches("*/").lines().next().unwrap_or_default())
    })
}

pub(super) fn strings<'a>(
    scene: &Scene<'_, '_>,
    patterns: &'a [Pattern],
    found: &mut Found,
) -> Result<(), GaveUp<'a>> {
    let file = scene.file;
    for expr in file.exprs.values() {
        let (start, end) = (expr.range.start(), expr.range.end());
        let pieces = match &expr.kind {
            ExprKind::String(_) if !file.text(expr.range).starts_with('`') => {
                if any(patterns, &cook_string(file.text(expr.range)))? {
                    found.push((expr.range, Verdict::Certain));
                }
                continue;
            }
            ExprKind::RegExp => {
                let source = file.text(expr.range).rsplit_once('/').and_then(|it| it.0.get(1..));
                if any(patterns, source.unwrap_or_default())? {
                    found.push((expr.range, Verdict::Certain));
                }
                continue;
            }
            ExprKind::String(_) => pieces(file, expr.range, &[]),
            ExprKind::Template(holes) => pieces(file, expr.range, holes),
            ExprKind::TaggedTemplate { tag, substitutions } => {
                pieces(file, TextRange::new(file[*tag].range.end().max(start), end), substitutions)
            }
            _ => continue,
        };
        for piece in pieces {
            if any(patterns, &cook_template_chunk(file.text(piece)))? {
                found.push((piece, Verdict::Certain));
            }
        }
    }
    Ok(())
}

/// The text of the template at `range` around its `holes`, each piece with its delimiters.
fn pieces(file: &File, range: TextRange, holes: &[ExprId]) -> Vec<TextRange> {
    let starts = [range.start()].into_iter().chain(holes.iter().map(|&it| file[it].range.end()));
    let ends = holes.iter().map(|&it| file[it].range.start()).chain([range.end()]);
    let piece = |(position, (start, end)): (usize, (TextSize, TextSize))| {
        let text = file.source.text.get(start.into()..end.into())?;
        let opening = text.find(if position == 0 { '`' } else { '}' })?;
        let closing = if position == holes.len() { text.len() } else { text.rfind("${")? + 2 };
        let at = |offset: usize| start + TextSize::new(offset as u32);
        (opening < closing).then(|| TextRange::new(at(opening), at(closing)))
    };
    starts.zip(ends).enumerate().filter_map(piece).collect()
}
