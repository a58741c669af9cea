//! The answers of all projects, as Markdown tables.

use std::cmp::Reverse;

use indexmap::IndexMap;
use serde_json::Value;

use super::Answers;
use super::projects::Notation;

/// A ranking shows so many rows, and sums the rest.
const ROWS: usize = 10;

/// The columns of the table of forms: a heading, and the forms that it sums.
const FORMS: [(&str, &[&str]); 9] = [
    ("`!T`", &["non_null"]),
    ("`?T`", &["nullable"]),
    ("`T=`", &["optional"]),
    ("`A\\|B`", &["union"]),
    ("`C<T>`", &["generic"]),
    ("`T[]`, tuple", &["array", "tuple"]),
    ("`import()`", &["import"]),
    ("Literal", &["literal"]),
    ("`*`, `?`", &["star", "unknown"]),
];

pub(super) fn all(answers: &[Answers]) -> Vec<String> {
    vec![
        overview(answers),
        forms(answers),
        origins(answers),
        disagreements(answers),
        meanings(answers),
    ]
}

fn overview(answers: &[Answers]) -> String {
    let rows = answers.iter().map(|it| {
        let sum = |column| sum(&it.stats["files"], column);
        let groups = |strict: &str| -> u64 {
            let groups = items(&it.compare["disagreements"]);
            groups.filter(|it| it["rejected_by"][0] == strict).map(|it| number(&it["count"])).sum()
        };
        vec![
            format!("{} {}", it.project.package.name, it.project.package.version),
            items(&it.stats["files"]).count().to_string(),
            sum("annotations").to_string(),
            percent(sum("typed"), sum("expressions")),
            percent(self::sum(&it.why["origins"], "count"), number(&it.why["unknown"])),
            number(&it.compare["relations"]).to_string(),
            groups("closure").to_string(),
            groups("typescript").to_string(),
        ]
    });
    let heading = "Project | Files | Annotations | Typed | Top ten origins | Relations | \
        Only Closure rejects | Only TypeScript rejects";
    table(heading, rows)
}

fn forms(answers: &[Answers]) -> String {
    let rows = answers.iter().map(|it| {
        let annotations = sum(&it.stats["files"], "annotations");
        let rates = FORMS.iter().map(|(_, names)| {
            let forms = items(&it.stats["forms"]).filter(|it| names.contains(&text(&it["name"])));
            let count: u64 = forms.map(|it| number(&it["count"])).sum();
            format!("{:.1}", count as f64 * 100.0 / annotations as f64)
        });
        [it.project.package.folder.to_owned()].into_iter().chain(rates).collect()
    });
    table(&format!("Forms in 100 annotations | {}", FORMS.map(|it| it.0).join(" | ")), rows)
}

fn origins(answers: &[Answers]) -> String {
    let name = |kind: &Value| match text(&kind["cause"]) {
        "unmodelled" | "cycle" | "limit" => "the checker gave up".to_owned(),
        "unresolved" => "unresolved".to_owned(),
        cause => format!("{cause} `{}`", text(&kind["kind"])),
    };
    ranking("Unknown expressions, by origin", answers, |it| &it.why["kinds"], name)
}

fn disagreements(answers: &[Answers]) -> String {
    let name = |group: &Value| {
        let strict = if group["rejected_by"][0] == "closure" { "Closure" } else { "TypeScript" };
        format!("{strict} rejects: {}", rule_names(group))
    };
    ranking("Disagreements, by deciding rule", answers, |it| &it.compare["disagreements"], name)
}

fn meanings(answers: &[Answers]) -> String {
    let heading = "Types that are read differently, by rule";
    ranking(heading, answers, |it| &it.compare["annotations"], rule_names)
}

fn rule_names(group: &Value) -> String {
    let names = items(&group["deciding_rules"]).map(|it| format!("`{}`", text(&it["name"])));
    let names: Vec<_> = names.collect();
    if names.is_empty() { "the built-ins".to_owned() } else { names.join(" and ") }
}

/// Sums the counts of each project's `groups` by `name`, for the two notations.
fn ranking(
    title: &str,
    answers: &[Answers],
    groups: impl Fn(&Answers) -> &Value,
    name: impl Fn(&Value) -> String,
) -> String {
    let mut counts: IndexMap<String, Vec<u64>> = IndexMap::new();
    for (position, answer) in answers.iter().enumerate() {
        for group in items(groups(answer)) {
            let by_project = counts.entry(name(group)).or_insert_with(|| vec![0; answers.len()]);
            by_project[position] += number(&group["count"]);
        }
    }
    counts.sort_by_cached_key(|_, it| Reverse(it.iter().sum::<u64>()));
    let rest = counts.split_off(ROWS.min(counts.len()));
    if !rest.is_empty() {
        let sums = (0..answers.len()).map(|project| rest.values().map(|it| it[project]).sum());
        counts.insert(format!("{} others", rest.len()), sums.collect());
    }
    let rows = counts.iter().map(|(name, counts)| {
        let within = |notation| {
            let own = counts.iter().zip(answers).filter(|it| it.1.project.notation == notation);
            own.map(|it| it.0).sum::<u64>().to_string()
        };
        let projects = counts.iter().filter(|&&count| count > 0).count().to_string();
        vec![name.clone(), within(Notation::Closure), within(Notation::TypeScript), projects]
    });
    table(&format!("{title} | Closure's six | TypeScript's six | Projects"), rows)
}

fn table(heading: &str, rows: impl Iterator<Item = Vec<String>>) -> String {
    let rule = format!("| --- |{}\n", " ---: |".repeat(heading.matches(" | ").count()));
    let rows = rows.map(|cells| format!("| {} |\n", cells.join(" | ")));
    [format!("| {heading} |\n"), rule].into_iter().chain(rows).collect()
}

fn items(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

fn sum(list: &Value, field: &str) -> u64 {
    items(list).map(|it| number(&it[field])).sum()
}

fn number(value: &Value) -> u64 {
    value.as_u64().expect("the commands give a count here")
}

fn text(value: &Value) -> &str {
    value.as_str().expect("the commands give a name here")
}

fn percent(part: u64, whole: u64) -> String {
    format!("{:.1}%", part as f64 * 100.0 / whole as f64)
}
