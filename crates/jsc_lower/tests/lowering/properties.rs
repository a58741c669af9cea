//! Laws of the type graph, tried on seeded random types under every dialect.

use fastrand::Rng;
use jsc_diagnostics::FileId;
use jsc_jsdoc::{Notation, parse_type};
use jsc_lower::{Database, Dialect};
use jsc_types::{Graph, Rules, Spelling, Type};

const DECLARATIONS: &str = "
    class Base {}
    class Derived extends Base {}
    /** @template T */ class Box {}
    /** @record */ class Named { constructor() { /** @type {string} */ this.name; } }
    /** @enum {string} */ const Colour = {RED: 'red'};
";
const LEAVES: [&str; 15] = [
    "string",
    "number",
    "boolean",
    "null",
    "undefined",
    "symbol",
    "bigint",
    "*",
    "?",
    "!Base",
    "Derived",
    "!Named",
    "Colour",
    "!Date",
    "(typeof Base)",
];

fn written_type(rng: &mut Rng, depth: usize) -> String {
    let form = if depth == 0 { 0 } else { rng.usize(..9) };
    let mut inner = || written_type(rng, depth - 1);
    match form {
        2 => format!("({}|{})", inner(), inner()),
        3 => format!("!Array<{}>", inner()),
        4 => format!("!Box<{}>", inner()),
        5 => format!("!Object<string, {}>", inner()),
        6 => format!("{{a: {}, b: {}}}", inner(), inner()),
        7 => format!("(function({}, ({})=): {})", inner(), inner(), inner()),
        8 => format!("(function(this:!Base, ...({})): {})", inner(), inner()),
        _ => LEAVES[rng.usize(..LEAVES.len())].to_owned(),
    }
}

/// Calls `law` many times with a graph, a way to lower text, and three random types.
fn check(dialects: &[Dialect], law: impl Fn(Graph, &dyn Fn(&str) -> Type, [Type; 3])) {
    let program = crate::link(DECLARATIONS);
    let database = Database::new(&program, Default::default(), None);
    let lowering = database.session();
    let mut rng = Rng::with_seed(11);
    for rules in dialects.iter().map(|it| it.rules()) {
        let lower = |text: &str| {
            let (ty, errors) = parse_type(text, Notation::JsDoc);
            assert!(errors.is_empty(), "{text}: {errors:?}");
            lowering.lower(lowering.top_site(FileId::new(0), rules), &ty)
        };
        for _ in 0..300 {
            law(
                lowering.graph_with(rules),
                &lower,
                std::array::from_fn(|_| lower(&written_type(&mut rng, 3))),
            );
        }
    }
}

const ALL: [Dialect; 4] = [Dialect::Closure, Dialect::TypeScript, Dialect::Flow, Dialect::Es4];

#[test]
fn the_relation_is_reflexive() {
    check(&ALL, |graph, _, [a, b, _]| {
        assert!(graph.is_assignable(a, a));
        // Inside a larger type the comparison is by structure, not by identity.
        let record = |extra: &[Type]| {
            let names = ["a", "b"].into_iter().zip([a].into_iter().chain(extra.iter().copied()));
            let properties = names.map(|(name, ty)| jsc_types::Property {
                name: name.into(),
                ty,
                flags: Default::default(),
            });
            graph.object(jsc_types::ObjectType {
                properties: properties.collect(),
                ..Default::default()
            })
        };
        assert!(graph.is_assignable(record(&[b]), record(&[])), "{}", graph.display(a));
    });
}

#[test]
fn a_union_does_not_depend_on_the_order_of_its_members() {
    check(&ALL, |graph, _, [a, b, c]| {
        let union = graph.union([a, b, c]);
        assert_eq!(union, graph.union([c, a, b]));
        assert_eq!(union, graph.union([graph.union([c, b]), a, b]));
        assert!([a, b, c].iter().all(|&member| graph.is_assignable(member, union)));
    });
}

#[test]
fn a_printed_type_reads_back_as_itself() {
    check(&[Dialect::Closure], |graph, lower, [ty, ..]| {
        let printed = graph.spell(ty, Spelling::Annotation);
        assert_eq!(lower(&printed), ty, "{printed}");
    });
}

#[test]
fn a_derivation_ends_in_the_verdict_of_the_relation() {
    check(&ALL, |graph, _, [a, b, c]| {
        let wider = graph.union([a, c]);
        for (source, target) in [(a, b), (a, wider), (wider, a)] {
            assert_eq!(graph.derive(source, target).holds, graph.is_assignable(source, target));
        }
    });
}

#[test]
fn narrowing_by_a_test_and_by_its_opposite_loses_nothing() {
    check(&[Dialect::Closure, Dialect::Flow], |graph, _, [ty, ..]| {
        assert!(graph.rules.has(Rules::STRICT_NULL));
        let both = graph.union([true, false].map(|holds| graph.with_truthiness(ty, holds)));
        assert!(graph.is_assignable(ty, both), "{} to {}", graph.display(ty), graph.display(both));
    });
}
