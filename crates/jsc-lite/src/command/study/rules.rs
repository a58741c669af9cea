//! `jsc-lite rules`.

use clap::Args;
use serde::Serialize;

use super::{Call, TextOrJson, json, lines, print};
use crate::Error;
use crate::command::Status;
use crate::study::{self, DIALECTS, NamedRule, dialect_name};

/// List the named typing rules that --rule switches, with their dialects; words filter the list
#[derive(Args)]
pub(super) struct RulesFlags {
    /// How the answer is printed
    #[arg(long, ignore_case = true, default_value = "text")]
    format: TextOrJson,
}

#[derive(Serialize)]
struct Answer {
    rules: Vec<NamedRule>,
}

pub(super) fn run(call: Call) -> Result<Status, Error> {
    let flags: RulesFlags = call.own_flags()?;
    let (mut rules, words) = (study::rules(&call.options.types), call.operands());
    rules.retain(|rule| {
        let text = format!("{} {}", rule.name, rule.statement).to_lowercase();
        words.iter().all(|word| text.contains(&word.to_lowercase()))
    });
    if rules.is_empty() {
        return Err(Error::new(format!("no rule mentions `{}`", words.join("` and `"))));
    }
    print(&match flags.format {
        TextOrJson::Json => json::render("rules", Answer { rules })?,
        TextOrJson::Text => text(&rules),
    })
}

fn text(rules: &[NamedRule]) -> String {
    let dialects = DIALECTS.map(dialect_name);
    let width = rules.iter().map(|it| it.name.len()).max().unwrap_or_default();
    lines(rules.iter().map(|rule| {
        let marks = dialects.iter().map(|dialect| {
            let mark = if rule.dialects.contains(dialect) { dialect } else { "-" };
            format!("{mark:0$} ", dialect.len())
        });
        format!("{:width$}  {} {}", rule.name, marks.collect::<String>(), rule.statement)
    }))
}
