//! The table in docs/studying-types.md. `UPDATE_DOCS=1` rewrites it.

use jsc_lite::Dialect;

use crate::{fixtures, rule_set};

const HEADING: &str = "\
| Source | Target | Closure | TypeScript | Flow | ES4 |
| --- | --- | --- | --- | --- | --- |
";

const PAIRS: [(&str, &str); 24] = [
    ("Cat", "Pet"),
    ("Pet", "Cat"),
    ("Label", "Pet"),
    ("null", "Pet"),
    ("null", "string"),
    ("undefined", "?string"),
    ("*", "string"),
    ("string | number", "string"),
    ("string", "'on'"),
    ("string", "{length: number}"),
    ("Array<Cat>", "Array<Pet>"),
    ("Array<Pet>", "Array<Cat>"),
    ("Array<Cat>", "Array<*>"),
    ("Cage<Cat>", "Cage<Pet>"),
    ("[string, number]", "[number, string]"),
    ("{a: Cat, b: string}", "{a: Cat}"),
    ("{a: Cat}", "{a: Pet}"),
    ("{a: Cat}", "{a: Cat, b: string | void}"),
    ("{a: Cat}", "{+a: Pet}"),
    ("{a: Cat}", "{| a: Cat |}"),
    ("Array<Cat>", "like [Pet]"),
    ("function(Pet): Cat", "function(Cat): Pet"),
    ("(pet: Cat) => void", "(pet: Pet) => void"),
    ("() => string", "() => void"),
];

fn table() -> String {
    let sets = [Dialect::Closure, Dialect::TypeScript, Dialect::Flow, Dialect::Es4].map(rule_set);
    let rows = PAIRS.map(|(source, target)| {
        let verdicts = sets.each_ref().map(|set| match set.relate(source, target) {
            Ok(judgement) if judgement.holds => "yes",
            Ok(_) => "no",
            Err(_) => "–",
        });
        let [source, target] = [source, target].map(|ty| ty.replace('|', "\\|"));
        format!("| `{source}` | `{target}` | {} |\n", verdicts.join(" | "))
    });
    HEADING.to_owned() + &rows.concat()
}

#[test]
fn the_table_of_rule_sets_is_fresh() {
    let path = fixtures().join("../../docs/studying-types.md");
    let page = std::fs::read_to_string(&path).unwrap();
    let (before, rest) = page.split_once(HEADING).unwrap();
    let after = rest.split_inclusive('\n').skip_while(|line| line.starts_with('|'));
    let fresh = format!("{before}{}{}", table(), after.collect::<String>());
    if std::env::var_os("UPDATE_DOCS").is_some() {
        std::fs::write(&path, &fresh).unwrap();
    } else {
        assert!(page == fresh, "run this test with UPDATE_DOCS=1; the table is now\n{}", table());
    }
}
