//! `jsc-lite compare`.

use clap::Args;

use super::tables::{aligned, row};
use super::{Call, RuleSetName, TextOrJson, json, lines, print};
use crate::Error;
use crate::command::Status;
use crate::command::output::text::counted;
use crate::study::{AnnotationGroup, Comparison, DecidingRule, DisagreementGroup, Opinion};

/// Judge each assignment, argument and result by several rule sets, and group the disagreements by rule
#[derive(Args)]
pub(super) struct CompareFlags {
    /// The rule sets, with commas between
    #[arg(long, ignore_case = true, value_delimiter = ',', default_value = "closure,typescript")]
    rules: Vec<RuleSetName>,
    /// How many examples each group has
    #[arg(long, value_name = "COUNT", default_value_t = 3)]
    examples: usize,
    /// How the answer is printed
    #[arg(long, ignore_case = true, default_value = "text")]
    format: TextOrJson,
}

pub(super) fn run(mut call: Call) -> Result<Status, Error> {
    let flags: CompareFlags = call.own_flags()?;
    let dialects: Vec<_> = flags.rules.iter().flat_map(|it| it.dialects()).copied().collect();
    let comparison = call.study()?.compare(&dialects, flags.examples)?;
    print(&match flags.format {
        TextOrJson::Json => json::render("compare", &comparison)?,
        TextOrJson::Text => text(&comparison),
    })
}

fn text(comparison: &Comparison) -> String {
    let Comparison { relations, verdicts, disagreements, undecided, annotations } = comparison;
    let counts = verdicts.iter().map(|it| {
        let counts = [it.yes, it.no, it.unknown, it.unchecked].map(|count| count.to_string());
        (vec![it.rules.clone()], counts.into())
    });
    let heading = row(&["rules"], &["yes", "no", "unknown", "unchecked"]);
    let table = aligned(&[heading].into_iter().chain(counts).collect::<Vec<_>>());
    let summary = format!(
        "{}, {}, {undecided} undecided where the checker gave up, {} read differently\n",
        counted(*relations, "relation"),
        counted(disagreements.iter().map(|it| it.count).sum(), "disagreement"),
        counted(annotations.iter().map(|it| it.count).sum(), "written type"),
    );
    let groups = disagreements.iter().map(disagreement).chain(annotations.iter().map(annotation));
    [table].into_iter().chain(groups.map(lines)).chain([summary]).collect::<Vec<_>>().join("\n")
}

fn disagreement(group: &DisagreementGroup) -> Vec<String> {
    let (strict, lenient) = (group.rejected_by.join(", "), group.accepted_by.join(", "));
    let mut text = vec![format!("{} rejected by {strict} but not by {lenient}", group.count)];
    text.extend(group.deciding_rules.iter().map(rule));
    if group.deciding_rules.is_empty() {
        text.push("  No rule: their built-in declarations differ.".to_owned());
    }
    for example in &group.examples {
        text.push(format!("  {}: {} `{}`", example.place, example.kind, example.text));
        text.extend(example.opinions.iter().map(|Opinion { rules, verdict, source, target }| {
            let target = target.as_ref().map(|it| format!(" ~ {it}")).unwrap_or_default();
            format!("    {rules:10}  {verdict:9}  {source}{target}")
        }));
    }
    text
}

fn annotation(group: &AnnotationGroup) -> Vec<String> {
    let mut text = vec![format!("{} read differently", counted(group.count, "written type"))];
    text.extend(group.deciding_rules.iter().map(rule));
    for example in &group.examples {
        let times = counted(example.count, "time");
        text.push(format!("  {}: `{}`, {times}", example.place, example.written));
        text.extend(example.meanings.iter().map(|it| format!("    {:10}  {}", it.rules, it.ty)));
    }
    text
}

fn rule(rule: &DecidingRule) -> String {
    format!("  {} ({}): {}", rule.name, rule.dialects.join(", "), rule.statement)
}
