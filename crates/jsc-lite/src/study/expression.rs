//! The inferred type at one place.

use jsc_diagnostics::{TextRange, TextSize};
use jsc_hir::{File, PatternKind, Program};
use jsc_infer::Subject;
use jsc_lower::Lowering;
use jsc_project::paths;
use jsc_types::Type;
use serde::Serialize;

use super::graph::kind_name;
use super::notation::{abridged, spell};
use super::{Place, Study};
use crate::Error;

/// An expression and its inferred type.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct Expression {
    /// Where it is.
    pub place: Place,
    /// The start of its text.
    pub text: String,
    /// Its type there, after narrowing, in the notation of its file.
    #[serde(rename = "type")]
    pub ty: String,
    /// The form of that type, as in [`super::TypeNode::kind`].
    pub type_kind: &'static str,
}

impl Study {
    /// The innermost expression, or declared variable, at a line and column as in [`Place`].
    pub fn type_at(&self, path: &str, line: usize, column: usize) -> Result<Expression, Error> {
        let (file, subject, range) = self.subject_at(path, line, column)?;
        let database = self.database();
        let lowering = database.session();
        let ty = match subject {
            Subject::Symbol(id) => lowering.value(id, lowering.rules(file.id)).ty,
            Subject::Expr(_, id) => {
                jsc_infer::check_file(&lowering, file.id, &|_| false).type_of(id)
            }
        };
        Ok(self.expression(&lowering, file, range, ty))
    }

    pub(super) fn subject_at(
        &self,
        path: &str,
        line: usize,
        column: usize,
    ) -> Result<(&File, Subject, TextRange), Error> {
        let file = file_at(self.program(), path)
            .ok_or_else(|| Error::new(format!("{path} is not among the inputs")))?;
        let offset = offset_of(file.whole_text(), line, column)
            .ok_or_else(|| Error::new(format!("{path} has no line {line}, column {column}")))?;
        let is_around = |range: TextRange| range.contains(offset);
        let variable = file.patterns.values().find_map(|pattern| match pattern.kind {
            PatternKind::Binding(it) if is_around(pattern.range) => {
                Some((file, Subject::Symbol(self.program().variable(file.id, it)), pattern.range))
            }
            _ => None,
        });
        let around = file.exprs.iter().filter(|(_, expr)| is_around(expr.range));
        let innermost = around.min_by_key(|(_, expr)| expr.range.len());
        (variable.or(innermost.map(|(id, expr)| (file, Subject::Expr(file.id, id), expr.range))))
            .ok_or_else(|| Error::new(format!("no expression is at {path}:{line}:{column}")))
    }

    pub(super) fn expression(
        &self,
        lowering: &Lowering<'_>,
        file: &File,
        range: TextRange,
        ty: Type,
    ) -> Expression {
        let graph = lowering.graph(file.id);
        Expression {
            place: self.place(file.span(range)),
            text: abridged(file.text(range)),
            ty: spell(graph, self.dialect_of(file), ty),
            type_kind: kind_name(graph.kind(ty)),
        }
    }
}

/// The file at `path`, however that is spelled.
pub(super) fn file_at<'a>(program: &'a Program, path: &str) -> Option<&'a File> {
    let folder = paths::current_folder();
    let wanted = paths::normalise(folder.join(path));
    program.files().find(|it| paths::normalise(folder.join(&it.source.path)) == wanted)
}

fn offset_of(text: &str, line: usize, column: usize) -> Option<TextSize> {
    let mut lines = text.split_inclusive('\n');
    let start: usize = lines.by_ref().take(line.checked_sub(1)?).map(str::len).sum();
    let mut units = lines
        .next()?
        .char_indices()
        .flat_map(|(offset, character)| std::iter::repeat_n(start + offset, character.len_utf16()));
    TextSize::try_from(units.nth(column.checked_sub(1)?)?).ok()
}
