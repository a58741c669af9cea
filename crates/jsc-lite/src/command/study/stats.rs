//! `jsc-lite stats`.

use clap::{Args, ValueEnum};

use super::{Call, json, lines, print};
use crate::Error;
use crate::command::Status;
use crate::command::output::text::{counted, printable};
use crate::study::{Census, Count, FileCensus};

/// Count tags, type forms, key types of maps, unresolved names, typed expressions by file, and why the others are unknown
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
    MapKeys,
    Unresolved,
    Unknown,
    GivenUp,
    Files,
}

/// The texts of one row, and its numbers.
type Row = (Vec<String>, Vec<String>);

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
    let row = |texts: &[&str], numbers: &[&str]| -> Row {
        let owned = |cells: &[&str]| cells.iter().map(|&cell| cell.to_owned()).collect();
        (owned(texts), owned(numbers))
    };
    let counts = |title, counts: &[Count]| {
        let body = counts.iter().map(|it| row(&[&it.name], &[&it.count.to_string()]));
        [row(&[title], &["count"])].into_iter().chain(body).collect()
    };
    match table {
        Table::Tags => counts("tag", &census.tags),
        Table::Forms => counts("form", &census.forms),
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

/// Empty if there is nothing to take a share of.
fn percent(part: usize, whole: usize) -> String {
    if whole == 0 { String::new() } else { format!("{:.1}", part as f64 * 100.0 / whole as f64) }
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

/// Numbers come first, so that the one text of any length comes last.
fn aligned(rows: &[Row]) -> String {
    let cells = |row: &'_ Row| row.1.iter().chain(&row.0).map(String::len).collect::<Vec<_>>();
    let widest = |a: Vec<usize>, b| a.into_iter().zip(b).map(|(a, b)| a.max(b)).collect();
    let mut widths = rows.iter().map(cells).reduce(widest).unwrap_or_default();
    widths.pop();
    lines(rows.iter().map(|(texts, numbers)| {
        let padded = numbers.iter().chain(texts).enumerate().map(|(column, cell)| {
            match widths.get(column) {
                Some(width) if column < numbers.len() => format!("{cell:>width$}  "),
                Some(width) => format!("{cell:width$}  "),
                None => cell.clone(),
            }
        });
        padded.collect()
    }))
}

fn csv(rows: Vec<Row>) -> Result<String, Box<dyn std::error::Error>> {
    // Quotes also keep a `;` from starting a cell where that is the separator.
    let mut writer =
        csv::WriterBuilder::new().quote_style(csv::QuoteStyle::NonNumeric).from_writer(Vec::new());
    for (texts, numbers) in rows {
        writer.write_record(texts.iter().map(|text| inert(text)).chain(numbers))?;
    }
    Ok(String::from_utf8(writer.into_inner()?)?)
}

/// `text` after an apostrophe if a spreadsheet would take it for a formula, a number or a date.
fn inert(text: &str) -> String {
    let text = printable(text);
    let is_active = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        || text.starts_with(['\t', '\''])
        || text.parse::<f64>().is_ok()
        || text.chars().all(|it| it.is_ascii_digit() || "/-.:, %".contains(it));
    format!("{}{text}", if is_active { "'" } else { "" })
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_cell_stays_text() {
        let cells =
            ["=a.js", " +a", "-1.js", "@x/a.js", "\ta", "1e5", "3/4", "'a", "a=b.js", "1.js"];
        assert_eq!(
            cells.map(super::inert),
            [
                "'=a.js", "' +a", "'-1.js", "'@x/a.js", "'\ta", "'1e5", "'3/4", "''a", "a=b.js",
                "1.js"
            ]
        );
    }
}
