//! Answers do not depend on which member of a cycle is asked about first, or by which thread.

use jsc_diagnostics::FileId;
use jsc_hir::{Program, SymbolId};
use jsc_lower::{Database, Definition, Lowering};

const TANGLE: &str = "
    /** @typedef {B|string} */ var A;
    /** @typedef {A|C|number} */ var B;
    /** @typedef {B|null} */ var C;
    /** @typedef {A|boolean} */ var Outside;
    /** @typedef {{next: ?List, value: Outside}} */ var List;
    /** @constructor @extends {Egg} */ function Hen() {}
    /** @constructor @extends {Hen} */ function Egg() {}
    /** @constructor @extends {Egg} */ function Chick() {}
    /** @type {typeof second} */ var first;
    /** @type {typeof first} */ var second;
";

fn describe(lowering: &Lowering, id: SymbolId) -> String {
    let graph = lowering.graph(id.file());
    let answer = match lowering.definition(id) {
        Some(Definition::Alias(..)) => graph.display(lowering.aliased_type(id)),
        Some(Definition::Class(_)) => format!("{:?}", lowering.class_of(id).flags),
        _ => graph.display(lowering.value(id, graph.rules).ty),
    };
    format!("{} {answer}", lowering.program.qualified_name(id))
}

fn answers(program: &Program, database: &Database, seed: u64) -> Vec<String> {
    let mut symbols: Vec<SymbolId> = program.symbols(FileId::new(0)).map(|(id, _)| id).collect();
    fastrand::Rng::with_seed(seed).shuffle(&mut symbols);
    let lowering = database.session();
    let mut answers: Vec<String> = symbols.into_iter().map(|id| describe(&lowering, id)).collect();
    answers.sort();
    answers
}

#[test]
fn every_order_gives_the_same_answers() {
    let program = crate::link(TANGLE);
    let expected = answers(&program, &Database::new(&program, Default::default(), None), 0);
    for cyclic in ["A ?", "B ?", "C ?", "first ?"] {
        assert!(expected.contains(&cyclic.to_owned()), "{expected:#?}");
    }
    for seed in 1..40 {
        let database = Database::new(&program, Default::default(), None);
        std::thread::scope(|scope| {
            for thread in 0..3 {
                let (program, database, expected) = (&program, &database, &expected);
                scope.spawn(move || {
                    assert_eq!(&answers(program, database, seed * 3 + thread), expected)
                });
            }
        });
    }
}
