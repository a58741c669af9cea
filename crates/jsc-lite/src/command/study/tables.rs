//! Tables as aligned text and as CSV.

use super::lines;
use crate::command::output::text::printable;

const MONTHS: &str = "january february march april may june july august september october \
    november december";

/// The texts of one row, and its numbers.
pub(super) type Row = (Vec<String>, Vec<String>);

pub(super) fn row(texts: &[&str], numbers: &[&str]) -> Row {
    let owned = |cells: &[&str]| cells.iter().map(|&cell| cell.to_owned()).collect();
    (owned(texts), owned(numbers))
}

/// Empty if there is nothing to take a share of.
pub(super) fn percent(part: usize, whole: usize) -> String {
    if whole == 0 { String::new() } else { format!("{:.1}", part as f64 * 100.0 / whole as f64) }
}

/// Numbers come first, so that the one text of any length comes last.
pub(super) fn aligned(rows: &[Row]) -> String {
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

/// Quotes also keep a `;` from starting a cell where that is the separator.
pub(super) fn csv_writer<W: std::io::Write>(output: W) -> csv::Writer<W> {
    csv::WriterBuilder::new().quote_style(csv::QuoteStyle::NonNumeric).from_writer(output)
}

pub(super) fn csv(rows: Vec<Row>) -> Result<String, Box<dyn std::error::Error>> {
    let mut writer = csv_writer(Vec::new());
    for (texts, numbers) in rows {
        writer.write_record(texts.iter().map(|text| inert(text)).chain(numbers))?;
    }
    Ok(String::from_utf8(writer.into_inner()?)?)
}

/// `text` after an apostrophe if a spreadsheet would take it for a formula, a number, a date or
/// a truth value.
pub(super) fn inert(text: &str) -> String {
    let text = printable(text);
    let is_active = text.trim_start().starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠'])
        || text.starts_with(['\t', '\''])
        || text.parse::<f64>().is_ok()
        || text.chars().all(|it| it.is_ascii_digit() || "/-.:, %".contains(it))
        || ["true", "false"].iter().any(|it| text.eq_ignore_ascii_case(it))
        || is_month_and_number(&text);
    format!("{}{text}", if is_active { "'" } else { "" })
}

/// Such as the variable `dec1`.
fn is_month_and_number(text: &str) -> bool {
    let word = text.trim_end_matches(|it: char| it.is_ascii_digit());
    let starts =
        |month: &str| month.get(..word.len()).is_some_and(|it| it.eq_ignore_ascii_case(word));
    (3..text.len()).contains(&word.len()) && MONTHS.split(' ').any(starts)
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
        let words = ["true", "dec1", "March12", "decoder1", "may"];
        assert_eq!(words.map(super::inert), ["'true", "'dec1", "'March12", "decoder1", "may"]);
    }
}
