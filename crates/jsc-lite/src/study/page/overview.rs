//! The first view of the page: totals, origins, charts and map keys.

use std::fmt;

use super::{Escaped, share};
use crate::study::{Census, Count, FileCensus, RankedOrigin, Ranking};

const BARS: usize = 15;
const MAP_KEYS: usize = 50;

pub(super) struct Overview<'a> {
    census: &'a Census,
    ranking: &'a Ranking,
}

impl<'a> Overview<'a> {
    pub(super) fn new(census: &'a Census, ranking: &'a Ranking) -> Self {
        Self { census, ranking }
    }

    fn totals(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let files = &self.census.files;
        let sum = |of: fn(&FileCensus) -> usize| files.iter().map(of).sum::<usize>();
        let typed = share(sum(|it| it.typed), sum(|it| it.expressions));
        let totals = [
            ("typed", typed.map_or("–".to_owned(), |it| format!("{it:.1}%"))),
            ("expressions", sum(|it| it.expressions).to_string()),
            ("annotations", sum(|it| it.annotations).to_string()),
            ("files", files.len().to_string()),
            ("given up on", sum(|it| it.given_up).to_string()),
        ];
        f.write_str("<dl class=\"totals\">")?;
        for (name, value) in totals {
            write!(f, "<div><dt>{name}</dt><dd>{value}</dd></div>")?;
        }
        f.write_str("</dl>\n")
    }

    fn origins(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            "<section><h2>Top origins of unknown types</h2><table>\n\
             <tr><th>Expressions<th>Place<th>Code<th>Cause\n",
        )?;
        for RankedOrigin { origin, count } in &self.ranking.origins {
            let (place, text) = (origin.place.to_string(), Escaped(&origin.text));
            write!(f, "<tr><td>{count}<td>")?;
            match self.census.files.iter().position(|it| it.file == origin.place.file) {
                Some(number) => write!(
                    f,
                    "<a href=\"#{number}:{}\">{}</a>",
                    origin.place.line,
                    Escaped(&place)
                )?,
                None => write!(f, "{}", Escaped(&place))?,
            }
            writeln!(f, "<td><code>{text}</code><td>{}: {}", origin.cause, Escaped(origin.advice))?;
        }
        f.write_str("</table></section>\n")
    }

    fn map_keys(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let keys = &self.census.map_keys;
        f.write_str("<section><h2>Map keys</h2><table>\n<tr><th>Count<th>Map<th>Key<th>Kind\n")?;
        for it in keys.iter().take(MAP_KEYS) {
            let key = Escaped(&it.key);
            writeln!(f, "<tr><td>{}<td>{}<td><code>{key}</code><td>{}", it.count, it.map, it.kind)?;
        }
        f.write_str("</table>")?;
        note_rest(f, keys.len(), MAP_KEYS)?;
        f.write_str("</section>\n")
    }
}

impl fmt::Display for Overview<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { census, ranking } = self;
        self.totals(f)?;
        let kinds = ranking.kinds.iter();
        let kinds: Vec<_> = kinds
            .map(|it| Count { name: format!("{} {}", it.cause, it.kind), count: it.count })
            .collect();
        f.write_str("<div class=\"charts\">\n")?;
        chart(f, "Unknown expressions by origin", &kinds)?;
        chart(f, "Forms of written types", &census.forms)?;
        chart(f, "Tags", &census.tags)?;
        chart(f, "Declarations", &census.declarations)?;
        chart(f, "Unresolved names", &census.unresolved)?;
        f.write_str("</div>\n")?;
        if !ranking.origins.is_empty() {
            self.origins(f)?;
        }
        if census.map_keys.is_empty() { Ok(()) } else { self.map_keys(f) }
    }
}

/// `counts` has the largest first.
fn chart(f: &mut fmt::Formatter<'_>, title: &str, counts: &[Count]) -> fmt::Result {
    let Some(largest) = counts.first() else { return Ok(()) };
    writeln!(f, "<section><h2>{title}</h2>")?;
    for Count { name, count } in counts.iter().take(BARS) {
        let (name, width) = (Escaped(name), share(*count, largest.count).unwrap_or_default());
        writeln!(
            f,
            "<div class=\"bar\"><span title=\"{name}\">{name}</span>\
             <b><i style=\"width:{width:.1}%\"></i></b><small>{count}</small></div>"
        )?;
    }
    note_rest(f, counts.len(), BARS)?;
    f.write_str("</section>\n")
}

fn note_rest(f: &mut fmt::Formatter<'_>, all: usize, shown: usize) -> fmt::Result {
    if all > shown { write!(f, "<p>and {} more</p>", all - shown) } else { Ok(()) }
}
