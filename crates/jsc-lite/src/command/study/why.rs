//! `jsc-lite why`.

use clap::Args;

use super::tables::{aligned, percent, row};
use super::{Call, TextOrJson, json, lines, place, print};
use crate::Error;
use crate::command::Status;
use crate::command::output::text::counted;
use crate::study::{Expression, RankedOrigin, Ranking, Trail};

/// Follow an unknown type back to its origin, or rank the origins by how much each leaves untyped
#[derive(Args)]
pub(super) struct WhyFlags {
    /// How the answer is printed
    #[arg(long, ignore_case = true, default_value = "text")]
    format: TextOrJson,
    /// How many origins a ranking lists
    #[arg(long, value_name = "COUNT", default_value_t = 10)]
    top: usize,
}

pub(super) fn run(mut call: Call) -> Result<Status, Error> {
    let flags: WhyFlags = call.own_flags()?;
    let Some((path, line, column)) = take_place(&mut call)? else {
        let ranking = call.study()?.rank_origins(flags.top);
        return print(&match flags.format {
            TextOrJson::Json => json::render("origins", &ranking)?,
            TextOrJson::Text => ranking_text(&ranking),
        });
    };
    call.read_at_least(&path);
    let trail = call.study()?.why(&path, line, column)?;
    print(&match flags.format {
        TextOrJson::Json => json::render("why", &trail)?,
        TextOrJson::Text => lines(trail_text(&trail)),
    })
}

/// Takes out the operand that ends in `:` and a number, and is no file.
fn take_place(call: &mut Call) -> Result<Option<(String, usize, usize)>, Error> {
    let is_place = |path: &mut std::path::PathBuf| {
        let end = path.to_str().and_then(|it| it.rsplit_once(':'));
        end.is_some_and(|it| it.1.parse::<usize>().is_ok()) && !path.exists()
    };
    match &call.flags.js.extract_if(.., is_place).collect::<Vec<_>>()[..] {
        [] => Ok(None),
        [only] => place(&only.to_string_lossy())
            .map(Some)
            .map_err(|hint| Error::new(format!("`{}` is no place: {hint}", only.display()))),
        _ => Err(Error::new("`why` takes one place")),
    }
}

fn trail_text(trail: &Trail) -> Vec<String> {
    let Expression { place, text, ty, .. } = &trail.expression;
    let Some(origin) = &trail.origin else {
        return vec![format!("{place}: `{text}` has the known type {ty}")];
    };
    let mut lines = vec![match trail.is_unknown {
        true => format!("{place}: `{text}` is unknown"),
        false => format!("{place}: `{text}` has the type {ty}, of which a part is unknown"),
    }];
    for step in trail.steps.iter().filter(|it| it.place != *place) {
        let (place, text) = (&step.place, &step.text);
        lines.push(match &step.part {
            None => format!("  {place}: because `{text}` is"),
            Some(part) => format!("  {place}: because {part} of `{text}` is, in {}", step.ty),
        });
    }
    lines.push(format!("  {}: it begins at `{}`", origin.place, origin.text));
    lines.push(format!("{}: {}", origin.cause, origin.advice));
    lines
}

fn ranking_text(ranking: &Ranking) -> String {
    let Ranking { expressions, unknown, kinds, origins } = ranking;
    let all = counted(*expressions, "expression");
    if *unknown == 0 {
        return format!("{all}, none unknown\n");
    }
    let kind_rows = kinds.iter().map(|it| {
        let numbers = [it.count.to_string(), percent(it.count, *unknown), it.origins.to_string()];
        (vec![it.cause.to_owned(), it.kind.clone()], numbers.into())
    });
    let heading = row(&["cause", "kind"], &["count", "percent", "origins"]);
    let by_kind = aligned(&[heading].into_iter().chain(kind_rows).collect::<Vec<_>>());
    let entries = origins.iter().flat_map(|RankedOrigin { origin, count }| {
        [
            format!("{count:>7}  {}: `{}`", origin.place, origin.text),
            format!("{:7}  {}: {}", "", origin.cause, origin.advice),
        ]
    });
    let listed: usize = origins.iter().map(|it| it.count).sum();
    format!(
        "{by_kind}\n{}\n{all}, {unknown} unknown ({}%), of which {listed} from the {} above\n",
        lines([format!("{:>7}  origin", "count")].into_iter().chain(entries)),
        percent(*unknown, *expressions),
        counted(origins.len(), "origin"),
    )
}
