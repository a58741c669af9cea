//! Where the rows of an export go, and in which format.

use std::fs::{self, File};
use std::io::{self, BufRead, BufReader, BufWriter, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use jsc_project::cause;
use serde::Serialize;
use tempfile::TempPath;

use super::Format;
use crate::Error;
use crate::command::study::json;
use crate::command::study::tables::{csv_writer, inert};
use crate::study::{Cell, Row, Table};

/// Why no more rows can be written.
pub(super) enum Stop {
    /// As `head` does. That is no failure.
    ReaderLeft,
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

pub(super) struct Outputs(Vec<Output>);

struct Output {
    tables: Vec<Table>,
    encoder: Encoder,
    /// A file takes its place only once it is whole.
    file: Option<(TempPath, PathBuf)>,
}

enum Encoder {
    Lines(BufWriter<Box<dyn Write>>),
    Csv(Box<csv::Writer<Box<dyn Write>>>),
}

/// A row among those of other tables.
#[derive(Serialize)]
struct Tagged<'a> {
    table: &'static str,
    #[serde(flatten)]
    row: Row<'a>,
}

impl Outputs {
    /// A file in `folder` for each of `tables`, or else standard output for all.
    pub(super) fn open(
        folder: Option<&Path>,
        format: Format,
        tables: &[Table],
    ) -> Result<Self, Error> {
        let Some(folder) = folder else {
            if format == Format::Csv && tables.len() > 1 {
                return Err(Error::new(
                    "CSV holds one table; pick it with --table, or name a folder with --out",
                ));
            }
            let output = Output::new(tables, format, Box::new(io::stdout()), None);
            return Ok(Self(vec![output.map_err(|error| failure(None, &error))?]));
        };
        fs::create_dir_all(folder).map_err(|error| failure(Some(folder), &error))?;
        let open = |&table: &Table| {
            let extension = if format == Format::Csv { "csv" } else { "jsonl" };
            let path = folder.join(table.name()).with_extension(extension);
            open_file(table, format, &path).map_err(|error| failure(Some(&path), &error))
        };
        tables.iter().map(open).collect::<Result<_, _>>().map(Self)
    }

    /// Drops a row of a table that is not wanted.
    pub(super) fn write(&mut self, row: Row<'_>) -> Result<(), Stop> {
        let Some(output) = self.0.iter_mut().find(|it| it.tables.contains(&row.table)) else {
            return Ok(());
        };
        output.write(row).map_err(|error| output.stop(&error))
    }

    pub(super) fn finish(self) -> Result<(), Stop> {
        self.0.into_iter().try_for_each(|mut output| {
            let flushed = match &mut output.encoder {
                Encoder::Lines(writer) => writer.flush(),
                Encoder::Csv(writer) => writer.flush(),
            };
            flushed.map_err(|error| output.stop(&error))?;
            drop(output.encoder);
            let Some((draft, path)) = output.file else { return Ok(()) };
            draft.persist(&path).map_err(|it| failure(Some(&path), &it.error).into())
        })
    }
}

fn open_file(table: Table, format: Format, path: &Path) -> io::Result<Output> {
    if path.exists() && !is_export(path)? {
        return Err(io::Error::other("it exists and is no export"));
    }
    // Opened here because tempfile's own way ignores the umask.
    let folder = path.parent().unwrap_or(path);
    let draft = tempfile::Builder::new().make_in(folder, |it| File::create_new(it))?;
    let (file, draft) = draft.into_parts();
    Output::new(&[table], format, Box::new(file), Some((draft, path.to_owned())))
}

/// Whether the file is empty, or starts with the first column that all tables have.
fn is_export(path: &Path) -> io::Result<bool> {
    let mut start = Vec::new();
    BufReader::new(File::open(path)?.take(16)).read_until(b',', &mut start)?;
    Ok(start.is_empty() || start == b"\"project\"," || start.starts_with(b"{\"project\":"))
}

fn failure(path: Option<&Path>, error: &io::Error) -> Error {
    let name = path.map_or("the output".to_owned(), |it| it.display().to_string());
    Error::new(format!("cannot write {name}: {}", cause(error)))
}

impl Output {
    fn new(
        tables: &[Table],
        format: Format,
        target: Box<dyn Write>,
        file: Option<(TempPath, PathBuf)>,
    ) -> io::Result<Self> {
        let encoder = match format {
            Format::Jsonl => Encoder::Lines(BufWriter::with_capacity(1 << 16, target)),
            Format::Csv => {
                let mut writer = csv_writer(target);
                writer.write_record(tables[0].columns().map(|it| it.name))?;
                Encoder::Csv(Box::new(writer))
            }
        };
        Ok(Self { tables: tables.to_vec(), encoder, file })
    }

    fn write(&mut self, row: Row<'_>) -> io::Result<()> {
        match &mut self.encoder {
            Encoder::Lines(writer) if self.tables.len() > 1 => {
                writer.write_all(json::line(&Tagged { table: row.table.name(), row })?.as_bytes())
            }
            Encoder::Lines(writer) => writer.write_all(json::line(&row)?.as_bytes()),
            Encoder::Csv(writer) => {
                let cells = row.cells.iter().map(|cell| match cell {
                    Cell::Null | Cell::Text("") => String::new(),
                    Cell::Integer(number) => number.to_string(),
                    Cell::Text(text) => inert(text),
                });
                writer.write_record(cells).map_err(|error| match error.into_kind() {
                    csv::ErrorKind::Io(error) => error,
                    other => io::Error::other(format!("{other:?}")),
                })
            }
        }
    }

    fn stop(&self, error: &io::Error) -> Stop {
        match &self.file {
            None if error.kind() == ErrorKind::BrokenPipe => Stop::ReaderLeft,
            file => Stop::Failed(failure(file.as_ref().map(|it| it.1.as_path()), error)),
        }
    }
}
