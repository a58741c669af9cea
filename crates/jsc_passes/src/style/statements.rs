//! Statements as text: where they end, and what may be deleted around them.

use jsc_diagnostics::{TextRange, TextSize};
use jsc_hir::{Export, File, FunctionBody, Node, StmtId, StmtKind};

use crate::support::{function_of, has_comment, stmt_kind};

/// Whether `stmt` is of a form that ends in `;`, and leaves that to automatic insertion.
pub(super) fn lacks_semicolon(file: &File, stmt: StmtId) -> bool {
    let takes_one = match &file[stmt].kind {
        StmtKind::Export(export) => match **export {
            Export::Declaration(inner) | Export::Default(inner) => {
                matches!(file[inner].kind, StmtKind::Var { .. } | StmtKind::Expr(_))
            }
            _ => true,
        },
        StmtKind::Debugger
        | StmtKind::Expr(_)
        | StmtKind::Var { .. }
        | StmtKind::DoWhile { .. }
        | StmtKind::Return(_)
        | StmtKind::Throw(_)
        | StmtKind::Break(_)
        | StmtKind::Continue(_)
        | StmtKind::Import(_) => true,
        _ => false,
    };
    takes_one && !file.text(file[stmt].range).ends_with(';')
}

/// Whether other text after `stmt` could be read as more of it.
pub(super) fn has_open_end(file: &File, mut stmt: StmtId) -> bool {
    loop {
        stmt = match file[stmt].kind {
            StmtKind::If { then, otherwise, .. } => otherwise.unwrap_or(then),
            StmtKind::While { body, .. }
            | StmtKind::For { body, .. }
            | StmtKind::ForEach { body, .. }
            | StmtKind::Labeled { body, .. }
            | StmtKind::With { body, .. } => body,
            StmtKind::Missing => return true,
            _ => return lacks_semicolon(file, stmt),
        }
    }
}

/// The statements before and after `stmt`, if `parent` holds it in a list.
pub(super) fn neighbours(
    file: &File,
    parent: Option<Node>,
    stmt: StmtId,
) -> Option<(Option<StmtId>, Option<StmtId>)> {
    let start = file[stmt].range.start();
    let list: &[StmtId] = match parent {
        None => &file.body,
        Some(parent) => match (stmt_kind(file, parent), function_of(file, parent)) {
            (Some(StmtKind::Block(list)), _) => list,
            (Some(StmtKind::Switch { cases, .. }), _) => {
                &cases.get(cases.partition_point(|it| it.range.end() <= start))?.body
            }
            (_, Some(function)) => match &file[function].body {
                FunctionBody::Block(list) => list,
                FunctionBody::Expr(_) => return None,
            },
            _ => return None,
        },
    };
    let position = list.partition_point(|&it| file[it].range.start() < start);
    Some((list[..position].last().copied(), list.get(position + 1).copied()))
}

/// `range`, widened to its whole line if nothing else is on that line.
pub(super) fn with_line_if_alone(file: &File, range: TextRange) -> TextRange {
    let text = &*file.source.text;
    let before = text[..range.start().into()].trim_end_matches([' ', '\t']);
    let after = text[range.end().into()..].trim_start_matches([' ', '\t']);
    match after.strip_prefix("\r\n").or_else(|| after.strip_prefix('\n')) {
        Some(rest) if before.is_empty() || before.ends_with('\n') => {
            TextRange::new(TextSize::of(before), TextSize::of(text) - TextSize::of(rest))
        }
        _ => range,
    }
}

/// Whether `statements` can trade places: no code is among them, no comment that would be left
/// beside the wrong one, and none could join the statement before or after it.
pub(super) fn is_bare_run(file: &File, statements: &[StmtId]) -> bool {
    let Some(&last) = statements.last() else { return false };
    let rest = &file.source.text[file[last].range.end().into()..];
    let line_end =
        TextRange::at(file[last].range.end(), TextSize::of(rest.lines().next().unwrap_or("")));
    let are_adjacent = statements.windows(2).all(|pair| {
        file.text(TextRange::new(file[pair[0]].range.end(), file[pair[1]].range.start()))
            .trim()
            .is_empty()
    });
    are_adjacent
        && !has_comment(file, line_end)
        && statements.iter().all(|&it| {
            file[it].doc.is_none()
                && !lacks_semicolon(file, it)
                && !file.text(file[it].range).starts_with('(')
        })
}
