//! All that the checker knows, as flat tables.

mod rows;
mod schema;

use serde::ser::{Serialize, SerializeMap, Serializer};

pub use self::schema::{Column, ColumnType, SCHEMA_VERSION, Table};
use super::Study;
use crate::Error;

/// One value of a [`Row`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(untagged)]
#[non_exhaustive]
pub enum Cell<'a> {
    /// No value.
    Null,
    /// A count or a position.
    Integer(usize),
    /// Any text.
    Text(&'a str),
}

/// One row of a table. It serializes to an object with the table's columns.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Row<'a> {
    /// The table.
    pub table: Table,
    /// A value for each of its columns.
    pub cells: &'a [Cell<'a>],
}

impl Serialize for Row<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(self.cells.len()))?;
        for (column, cell) in self.table.columns().zip(self.cells) {
            map.serialize_entry(column.name, cell)?;
        }
        map.end()
    }
}

impl Study {
    /// Hands each row of `tables` to `sink` as it is made, and stops at the first error of that.
    ///
    /// The findings are those of [`Study::check`]. The row of [`Table::Projects`] comes last.
    ///
    /// ```
    /// use jsc_lite::study::{Study, Table};
    /// use jsc_lite::{Input, Options};
    ///
    /// let study = Study::load(&Options::default(), &[Input::text("main.js", "1 + 2;")])?;
    /// let mut ids = Vec::new();
    /// study.export("sum", &[Table::Expressions], |row| {
    ///     serde_json::to_value(row).map(|it| ids.push(it["id"].clone()))
    /// })?;
    /// assert_eq!(ids, ["main.js#e1", "main.js#e2", "main.js#e3"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn export<E>(
        &self,
        project: &str,
        tables: &[Table],
        mut sink: impl FnMut(Row<'_>) -> Result<(), E>,
    ) -> Result<(), E> {
        rows::write(self, project, tables, &mut sink)?;
        if !tables.contains(&Table::Projects) {
            return Ok(());
        }
        let counts = [self.files().count(), self.faults().len()].map(Cell::Integer);
        sink(Row { table: Table::Projects, cells: &project_cells(project, None, counts) })
    }
}

/// Hands `sink` the row of [`Table::Projects`] for a project that could not be studied.
pub fn export_failure<R>(project: &str, error: &Error, sink: impl FnOnce(Row<'_>) -> R) -> R {
    let error = error.to_string();
    let cells = project_cells(project, Some(&error), [Cell::Null; 2]);
    sink(Row { table: Table::Projects, cells: &cells })
}

fn project_cells<'a>(
    name: &'a str,
    error: Option<&'a str>,
    counts: [Cell<'a>; 2],
) -> [Cell<'a>; 6] {
    [
        Cell::Text(name),
        Cell::Integer(SCHEMA_VERSION),
        Cell::Text(if error.is_some() { "failed" } else { "ok" }),
        error.map_or(Cell::Null, Cell::Text),
        counts[0],
        counts[1],
    ]
}
