//! The inferred type at one place.

use jsc_diagnostics::{TextRange, TextSize};
use jsc_hir::{File, PatternKind};
use jsc_project::paths;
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
        let folder = paths::current_folder();
        let wanted = paths::normalise(folder.join(path));
        let is_wanted = |it: &&File| paths::normalise(folder.join(&it.source.path)) == wanted;
        let file = (self.program().files().find(is_wanted))
            .ok_or_else(|| Error::new(format!("{path} is not among the inputs")))?;
        let offset = offset_of(file.whole_text(), line, column)
            .ok_or_else(|| Error::new(format!("{path} has no line {line}, column {column}")))?;

        let database = self.database();
        let lowering = database.session();
        let is_around = |range: TextRange| range.contains(offset);
        let variable = file.patterns.values().find_map(|pattern| match pattern.kind {
            PatternKind::Binding(it) if is_around(pattern.range) => Some((it, pattern.range)),
            _ => None,
        });
        let around = file.exprs.iter().filter(|(_, expr)| is_around(expr.range));
        let (range, ty) = match (variable, around.min_by_key(|(_, expr)| expr.range.len())) {
            (Some((binding, range)), _) => {
                let symbol = self.program().variable(file.id, binding);
                (range, lowering.value(symbol, lowering.rules(file.id)).ty)
            }
            (None, Some((id, expr))) => {
                (expr.range, jsc_infer::check_file(&lowering, file.id, &|_| false).type_of(id))
            }
            (None, None) => {
                return Err(Error::new(format!("no expression is at {path}:{line}:{column}")));
            }
        };
        let graph = lowering.graph(file.id);
        Ok(Expression {
            place: self.place(file.span(range)),
            text: abridged(file.text(range)),
            ty: spell(graph, self.dialect_of(file), ty),
            type_kind: kind_name(graph.kind(ty)),
        })
    }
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
