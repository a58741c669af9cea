//! The answers agree with each other, and with what happens when their advice is followed.

use std::collections::BTreeMap;

use jsc_lite::study::{Count, RuleSwitch, Study, Table, rules};
use jsc_lite::{Checker, Dialect, Environment, Input, Level, Options};
use serde_json::Value;

use crate::fixtures;

fn inputs(names: &[&str]) -> Vec<Input> {
    names.iter().map(|name| Input::file(fixtures().join(name))).collect()
}

fn all_fixtures() -> Vec<Input> {
    inputs(&[
        "shop.js",
        "tree.js",
        "exact.js",
        "disputes.js",
        "unknown/main.js",
        "unknown/store.js",
    ])
}

fn rows(study: &Study, table: Table) -> Vec<Value> {
    let mut rows = Vec::new();
    let written = study.export("p", &[table], |row| {
        assert_eq!(row.cells.len(), table.columns().count());
        serde_json::to_value(row).map(|it| rows.push(it))
    });
    written.map(|()| rows).unwrap()
}

fn tally<'a>(names: impl Iterator<Item = &'a str>) -> BTreeMap<&'a str, usize> {
    names.fold(BTreeMap::new(), |mut tally, name| {
        *tally.entry(name).or_default() += 1;
        tally
    })
}

fn by_name(counts: &[Count]) -> BTreeMap<&str, usize> {
    counts.iter().map(|it| (it.name.as_str(), it.count)).collect()
}

fn column<'a>(rows: &'a [Value], name: &'a str) -> impl Iterator<Item = &'a str> {
    rows.iter().filter_map(move |row| row[name].as_str())
}

#[test]
fn every_answer_counts_alike() {
    let study = Study::load(&Options::default(), &all_fixtures()).unwrap();
    let (census, graph, ranking) = (study.census(), study.type_graph(), study.rank_origins(1000));
    let [expressions, annotations, declarations, relations] =
        [Table::Expressions, Table::Annotations, Table::Declarations, Table::Relations]
            .map(|table| rows(&study, table));

    assert_eq!(expressions.len(), census.files.iter().map(|it| it.expressions).sum::<usize>());
    assert_eq!(expressions.len(), ranking.expressions);
    assert_eq!(tally(column(&expressions, "cause")), by_name(&census.unknown));
    let ranked: usize = ranking.origins.iter().map(|it| it.count).sum();
    assert_eq!(ranked, column(&expressions, "cause").count());

    assert_eq!(annotations.len(), graph.annotations.len());
    let forms = column(&annotations, "forms").flat_map(str::split_whitespace);
    assert_eq!(tally(forms), by_name(&census.forms));
    assert_eq!(tally(column(&declarations, "kind")), by_name(&census.declarations));
    assert_eq!(tally(graph.declarations.iter().map(|it| it.kind)), by_name(&census.declarations));

    let comparison = study.compare(&[Dialect::Closure, Dialect::Flow], 0).unwrap();
    assert_eq!(relations.len(), comparison.relations);
    let ids = tally(column(&expressions, "id"));
    assert_eq!(ids.len(), expressions.len());
    assert!(column(&relations, "expression").all(|id| ids.contains_key(id)));
}

#[test]
fn a_property_is_no_typedef() {
    let study = Study::load(&Options::default(), &inputs(&["tree.js"])).unwrap();
    let (graph, census) = (study.type_graph(), study.census());
    let (listed, counted) =
        (tally(graph.annotations.iter().map(|it| &*it.tag)), by_name(&census.tags));
    assert_eq!([listed["typedef"], listed["property"]], [1, 2]);
    assert_eq!([counted["typedef"], counted["property"]], [1, 2]);
}

#[test]
fn annotating_the_top_origin_types_as_much_as_was_promised() {
    let source = "function f(a, b) { const c = a.length; c.toFixed(); b; }";
    let rank = |source: &str| {
        Study::load(&Options::default(), &[Input::text("f.js", source)]).unwrap().rank_origins(1)
    };
    let (before, after) = (rank(source), rank(&source.replace("(a", "(/** string */ a")));
    assert_eq!((before.origins[0].origin.text.as_str(), before.origins[0].count), ("a", 5));
    assert_eq!((before.unknown, after.unknown), (6, 1));
}

/// How many mismatches disputes.js has.
fn faults(dialect: Dialect, switches: &[String]) -> usize {
    let mut options = Options::default();
    options.types.dialect = dialect;
    options.checks.levels.push(("JSC_TYPE_MISMATCH".to_owned(), Level::Warning));
    options.checks.levels.push(("checkTypes".to_owned(), Level::Warning));
    let switches = switches.iter().map(String::as_str).chain(["ONE_FAULT_PER_CALL=off"]);
    switches.for_each(|it| it.parse::<RuleSwitch>().unwrap().apply(&mut options));
    let report = Checker::new(options).check(&inputs(&["disputes.js"])).unwrap();
    report.findings().iter().filter(|it| it.diagnostic.code.as_str() == "JSC_TYPE_MISMATCH").count()
}

#[test]
fn flipping_the_deciding_rules_ends_a_disagreement() {
    let study = Study::load(&Options::default(), &inputs(&["disputes.js"])).unwrap();
    let comparison = study.compare(&[Dialect::Closure, Dialect::TypeScript], 0).unwrap();
    assert_eq!(comparison.disagreements.len(), 6);
    for group in comparison.disagreements {
        let strict = &group.rejected_by[0];
        let dialect = if strict == "closure" { Dialect::Closure } else { Dialect::TypeScript };
        let switches = group.deciding_rules.iter().map(|rule| {
            format!("{}={}", rule.name, if rule.dialects.contains(strict) { "off" } else { "on" })
        });
        let switches: Vec<_> = switches.collect();
        assert_eq!(faults(dialect, &[]) - faults(dialect, &switches), group.count, "{switches:?}");
    }
}

#[test]
fn any_rule_can_be_flipped() {
    for rule in rules(&Options::default().types) {
        for state in ["on", "off"] {
            let mut options = Options::default();
            options.checks.levels.push(("checkTypes".to_owned(), Level::Warning));
            format!("{}={state}", rule.name).parse::<RuleSwitch>().unwrap().apply(&mut options);
            let having = rules(&options.types).into_iter().find(|it| it.name == rule.name);
            assert_eq!(having.unwrap().dialects.len(), if state == "on" { 4 } else { 0 });
            // A panic in the check is an error here.
            options.environment = Environment::Custom;
            let study = Study::check(&Checker::new(options), &inputs(&["disputes.js", "tree.js"]));
            assert_eq!(study.err(), None, "{}={state}", rule.name);
        }
    }
}
