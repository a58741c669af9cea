//! `jsc-lite stats`.

use clap::{Args, ValueEnum};

use super::tables::{Row, aligned, csv, percent, row};
use super::{Call, json, print};
use crate::Error;
use crate::command::Status;
use crate::command::output::text::counted;
use crate::study::{Census, Count, FileCensus};

/// Count tags, type forms, declarations, key types of maps, unresolved names, typed expressions by file, and why the others are unknown
#[derive(Args)]
pub(super) struct StatsFlags {
    /// How the answer is printed
    #[arg(long, ignore_case = true, default_value = "text")]
    format: Format,
    /// The one table to print as text or CSV [default: all as text, files as CSV]
    #[arg(long, ignore_case = true)]
    table: Option<Table>,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Json,
    Csv,
}

#[derive(Clone, Copy, ValueEnum)]
#[value(rename_all = "snake_case")]
enum Table {
    Tags,
    Forms,
    Declarations,
    MapKeys,
    Unresolved,
    Unknown,
    GivenUp,
    Files,
}

pub(super) fn run(mut call: Call) -> Result<Status, Error> {
    let flags: StatsFlags = call.own_flags()?;
    let census = call.study()?.census();
    print(&match (flags.format, flags.table) {
        (Format::Json, _) => json::render("stats", &census)?,
        (Format::Csv, table) => csv(rows(&census, table.unwrap_or(Table::Files)))
            .map_err(|error| Error::new(format!("cannot write CSV: {error}")))?,
        (Format::Text, Some(table)) => aligned(&rows(&census, table)),
        (Format::Text, None) => {
            let tables = Table::value_variants().iter().map(|&table| rows(&census, table));
            let tables = tables.filter(|rows| rows.len() > 1).map(|rows| aligned(&rows) + "\n");
            tables.collect::<String>() + &summary(&census)
        }
    })
}

/// The first row is the heading.
fn rows(census: &Census, table: Table) -> Vec<Row> {
    let counts = |title, counts: &[Count]| {
        let body = counts.iter().map(|it| row(&[&it.name], &[&it.count.to_string()]));
        [row(&[title], &["count"])].into_iter().chain(body).collect()
    };
    match table {
        Table::Tags => counts("tag", &census.tags),
        Table::Forms => counts("form", &census.forms),
        Table::Declarations => counts("declaration", &census.declarations),
        Table::Unresolved => counts("unresolved", &census.unresolved),
        Table::Unknown => counts("unknown", &census.unknown),
        Table::GivenUp => {
            let places = census.given_up.iter();
            let body =
                places.map(|it| row(&[it.cause, &it.place.to_string()], &[&it.count.to_string()]));
            [row(&["cause", "given_up"], &["count"])].into_iter().chain(body).collect()
        }
        Table::MapKeys => {
            let keys = census.map_keys.iter();
            let body = keys.map(|it| row(&[it.map, it.kind, &it.key], &[&it.count.to_string()]));
            [row(&["map", "kind", "key"], &["count"])].into_iter().chain(body).collect()
        }
        Table::Files => {
            let numbers =
                ["annotations", "unresolved", "expressions", "typed", "percent", "given_up"];
            let body = census.files.iter().map(|it| {
                let counts = [it.annotations, it.unresolved, it.expressions, it.typed];
                let numbers = counts.iter().map(usize::to_string);
                let numbers =
                    numbers.chain([percent(it.typed, it.expressions), it.given_up.to_string()]);
                (vec![it.dialect.clone(), it.file.clone()], numbers.collect())
            });
            [row(&["dialect", "file"], &numbers)].into_iter().chain(body).collect()
        }
    }
}

fn summary(census: &Census) -> String {
    let sum = |of: fn(&FileCensus) -> usize| census.files.iter().map(of).sum();
    let (typed, expressions) = (sum(|it| it.typed), sum(|it| it.expressions));
    let share = match expressions {
        0 => String::new(),
        _ => format!(
            ", {}% typed, gave up on {}",
            percent(typed, expressions),
            sum(|it| it.given_up)
        ),
    };
    format!(
        "{}, {}, {}, {}{share}\n",
        counted(census.files.len(), "file"),
        counted(sum(|it| it.annotations), "annotation"),
        counted(census.unresolved.len(), "unresolved name"),
        counted(expressions, "expression"),
    )
}
