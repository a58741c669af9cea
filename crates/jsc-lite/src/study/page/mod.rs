//! One page of HTML that needs nothing else.
//!
//! Users' text reaches it in two ways only: through [`Escaped`], and inside the encoded sources,
//! which the script puts into text nodes.

mod coverage;
mod overview;
mod sources;

use std::fmt::{self, Write};

use jsc_diagnostics::FileId;
use rustc_hash::FxHashMap;

use super::Study;
use crate::command::printable;

const START: &str = "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n\
    <meta name=\"generator\" content=\"jsc-lite\">\n";
const STYLE: &str = include_str!("page.css");
const SCRIPT: &str = include_str!("page.js");
/// The page can reach nothing outside itself.
const POLICY: &str = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";
const RANKED_ORIGINS: usize = 25;

impl Study {
    /// A page with typed coverage by folder, the census as charts, the costliest origins of
    /// unknown types, and the source of each input with the type of each expression.
    pub fn page(&self, title: &str) -> String {
        let numbers: FxHashMap<FileId, usize> = self.files().map(|it| it.id).zip(0..).collect();
        let (census, ranking, sources) = self.analyse(|analysis| {
            let sources = analysis
                .map_files(|lowering, file| sources::encode(analysis, lowering, file, &numbers));
            (analysis.census(), analysis.rank_origins(RANKED_ORIGINS), sources)
        });
        let title = Escaped(title);
        let (coverage, overview) =
            (coverage::Tree::of(&census.files), overview::Overview::new(&census, &ranking));
        let mut page = format!(
            "{START}\
             <meta http-equiv=\"Content-Security-Policy\" content=\"{POLICY}\">\n\
             <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
             <title>Types in {title}</title>\n<style>\n{STYLE}</style>\n\
             <nav>\n<h1><a href=\"#\">Types in {title}</a></h1>\n\
             <h2>Typed expressions by folder</h2>\n{coverage}</nav>\n\
             <main>\n<div id=\"overview\">\n{overview}</div>\n\
             <div id=\"viewer\" hidden><header><h2 id=\"path\"></h2>\n\
             <p>Point at an expression for its type. Click an unknown one to go to its origin: \
             <span class=\"written\">written</span> <span class=\"unannotated\">unannotated</span> \
             <span class=\"unresolved\">unresolved</span> <span class=\"given-up\">given up</span>\
             </p></header><div id=\"code\"></div></div>\n</main>\n<div id=\"tip\" hidden></div>\n"
        );
        for (number, source) in sources.into_iter().enumerate() {
            _ = writeln!(
                page,
                "<script type=\"text/plain\" id=\"data-{number}\">{source}</script>"
            );
        }
        page + "<script>\n" + SCRIPT + "</script>\n</html>\n"
    }
}

/// Whether [`Study::page`] wrote `bytes`.
pub(crate) fn is_page(bytes: &[u8]) -> bool {
    bytes.starts_with(START.as_bytes())
}

/// Text as it may stand in an element or a quoted attribute.
struct Escaped<'a>(&'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        printable(self.0).chars().try_for_each(|character| match character {
            '&' | '<' | '>' | '"' | '\'' => write!(f, "&#{};", u32::from(character)),
            _ => f.write_char(character),
        })
    }
}

/// `part` of `whole` in percent, or nothing if that is empty.
fn share(part: usize, whole: usize) -> Option<f64> {
    (whole > 0).then(|| part as f64 * 100.0 / whole as f64)
}
