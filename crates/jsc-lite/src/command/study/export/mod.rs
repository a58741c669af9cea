//! `jsc-lite export`.

mod outputs;
mod projects;

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, ValueEnum};
use jsc_diagnostics::FileId;
use serde::Serialize;

use self::outputs::{Outputs, Stop};
use self::projects::Project;
use super::{Call, json, lines, print, with_remarks};
use crate::command::Status;
use crate::command::output::Stream;
use crate::study::{Column, SCHEMA_VERSION, Study, Table, export_failure};
use crate::{Checker, Error, Level};

const AFTER_HELP: &str = "\
Each folder, project file (.json), archive (.zip) and flag file (.flags) is a project of its own.
Other files and globs together are one more. With --name, --flagfile or --project, all inputs are one.
The exit status is 2 if any project failed.";

/// Write tables of expressions, annotations, declarations, relations and findings, for many projects
#[derive(Args)]
#[command(after_help = AFTER_HELP)]
pub(super) struct ExportFlags {
    /// How the rows are written
    #[arg(long, ignore_case = true, default_value = "jsonl")]
    format: Format,
    /// The tables to write, with commas between [default: all]
    #[arg(long, alias = "tables", value_delimiter = ',', value_parser = table_names())]
    table: Vec<Table>,
    /// A folder to write a file for each table in [default: standard output]
    #[arg(long, alias = "output", value_name = "FOLDER")]
    out: Option<PathBuf>,
    /// Take all inputs as one project of this name
    #[arg(long, value_name = "NAME")]
    name: Option<String>,
    /// Print the tables and their columns as JSON, and read nothing
    #[arg(long)]
    schema: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
enum Format {
    /// JSON Lines
    #[value(alias = "json")]
    Jsonl,
    Csv,
}

fn table_names() -> impl TypedValueParser<Value = Table> {
    PossibleValuesParser::new(Table::ALL.iter().map(|it| it.name())).try_map(|name| {
        Table::ALL.iter().copied().find(|it| it.name() == name).ok_or("there is no such table")
    })
}

pub(super) fn run(mut call: Call) -> Result<Status, Error> {
    let flags: ExportFlags = call.own_flags()?;
    let mut tables = Table::ALL.to_vec();
    tables.retain(|it| flags.table.is_empty() || flags.table.contains(it));
    if flags.schema {
        return print(&schema(&tables)?);
    }
    // A fault in the flags is not that of a project.
    Checker::with_registry(call.options.clone(), call.registry.clone()).levels()?;
    let projects = projects::split(&call, flags.name);
    let mut outputs = Outputs::open(flags.out.as_deref(), flags.format, &tables)?;
    Stream::Errors.print(&lines(call.notes.drain(..).map(|note| format!("note: {note}"))))?;
    let mut status = Status::Passed;
    let written = projects.iter().try_for_each(|project| {
        let Err(error) = export(&call, project, &tables, &mut outputs)? else { return Ok(()) };
        status = Status::CouldNotCheck;
        Stream::Errors.print(&lines([format!("error: {}: {error}", project.name)]))?;
        export_failure(&project.name, &error, |row| outputs.write(row))
    });
    match written.and_then(|()| outputs.finish()) {
        Ok(()) | Err(Stop::ReaderLeft) => Ok(status),
        Err(Stop::Failed(error)) => Err(error),
    }
}

/// The outer error ends the run, and the inner one only this project.
fn export(
    call: &Call,
    project: &Project,
    tables: &[Table],
    outputs: &mut Outputs,
) -> Result<Result<(), Error>, Stop> {
    let attempt = || match load(call, project, tables.contains(&Table::Findings)) {
        Ok(study) => study.export(&project.name, tables, |row| outputs.write(row)).map(Ok),
        Err(error) => Ok(Err(error)),
    };
    jsc_lint::catch_panic(FileId::new(0), &project.name, attempt)
        .unwrap_or_else(|panic| Ok(Err(Error::new(panic.message))))
}

fn load(call: &Call, project: &Project, finds: bool) -> Result<Study, Error> {
    let mut call = project.call(call)?;
    if !finds {
        return call.study();
    }
    let inputs = call.inputs()?;
    if !call.options.checks.check_js {
        call.options.checks.levels.insert(0, ("checkTypes".to_owned(), Level::Warning));
    }
    with_remarks(Study::check(&Checker::with_registry(call.options, call.registry), &inputs)?)
}

fn schema(tables: &[Table]) -> Result<String, Error> {
    #[derive(Serialize)]
    struct Schema {
        schema_version: usize,
        tables: Vec<Described>,
    }
    #[derive(Serialize)]
    struct Described {
        name: &'static str,
        description: &'static str,
        columns: Vec<Column>,
    }
    let describe = |it: &Table| Described {
        name: it.name(),
        description: it.description(),
        columns: it.columns().collect(),
    };
    let tables = tables.iter().map(describe).collect();
    json::render("schema", Schema { schema_version: SCHEMA_VERSION, tables })
}
