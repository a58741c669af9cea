//! `// jsc-lite-disable-next-line name, name -- reason`

use jsc_diagnostics::{TextRange, TextSize};
use jsc_hir::File;

use super::Suppression;

const MARKER: &str = "jsc-lite-disable-next-line";

pub(super) fn collect<'a>(file: &'a File, found: &mut Vec<Suppression<'a>>) {
    let text: &str = &file.source.text;
    let (mut scope, mut reach) = (TextRange::default(), TextRange::default());
    for comment in file.syntax.comments() {
        let body = file.text(comment.range).trim_start_matches(['/', '*']).trim_start();
        let Some(rest) = body.strip_prefix(MARKER) else { continue };
        let rest = rest.strip_suffix("*/").unwrap_or(rest);
        if rest.starts_with(|next: char| !next.is_whitespace()) {
            continue;
        }
        // Comments on one line share the search for the next.
        if scope.start() <= comment.range.end() {
            scope = line_after(text, comment.range.end());
            reach = with_documentation(file, scope);
        }
        let names = rest.split_once("--").map_or(rest, |(names, _reason)| names);
        let names = names.split(|it: char| it == ',' || it.is_whitespace());
        let names: Vec<_> = names.filter(|name| !name.is_empty()).collect();
        let removal = whole_lines(text, comment.range).filter(|_| names.len() == 1);
        let mut add = |name: &'a str, name_range| {
            found.push(Suppression { name, name_range, scope: reach, removal, is_used: false });
        };
        if names.is_empty() {
            add("", comment.range);
        }
        for name in names {
            let start = name.as_ptr().addr() - text.as_ptr().addr();
            add(name, TextRange::at(TextSize::new(start as u32), TextSize::of(name)));
        }
    }
}

/// `line`, and all of a documentation comment that starts on it. No comment can be put inside one.
fn with_documentation(file: &File, line: TextRange) -> TextRange {
    let comments = file.syntax.comments();
    let started = &comments[..comments.partition_point(|it| it.range.start() < line.end())];
    let last = started.last().filter(|it| line.contains(it.range.start()));
    let doc = last.filter(|it| file.text(it.range).starts_with("/**"));
    doc.map_or(line, |it| line.cover(it.range))
}

/// The lines of `comment`, if nothing else is on them.
fn whole_lines(text: &str, comment: TextRange) -> Option<TextRange> {
    let before = text[..comment.start().into()].trim_end_matches([' ', '\t']);
    let after = text[comment.end().into()..].trim_start_matches([' ', '\t']).strip_prefix('\n')?;
    let lines = TextRange::new(TextSize::of(before), TextSize::of(text) - TextSize::of(after));
    (before.is_empty() || before.ends_with('\n')).then_some(lines)
}

/// The line after the one that holds `offset`, with its line end.
fn line_after(text: &str, offset: TextSize) -> TextRange {
    let end_of_line = |from: usize| text[from..].find('\n').map_or(text.len(), |it| from + it + 1);
    let start = end_of_line(offset.into());
    TextRange::new(TextSize::new(start as u32), TextSize::new(end_of_line(start) as u32))
}
