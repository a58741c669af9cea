//! The ES4 draft, and how docs/es4.md fills its gaps.

use jsc_lite::study::RuleSet;
use jsc_lite::{Dialect, Input, Options};

use crate::rule_set;

/// Each line is `S ~ T` or `S !~ T`.
#[track_caller]
fn check(lines: &str) {
    let es4 = rule_set(Dialect::Es4);
    for line in lines.lines().map(str::trim) {
        let (source, target) = line.split_once(" !~ ").or(line.split_once(" ~ ")).unwrap();
        assert_eq!(es4.relate(source, target).unwrap().holds, !line.contains("!~"), "{line}");
    }
}

#[test]
fn compatibility_is_not_transitive() {
    check(
        "string ~ *
         * ~ like double
         string !~ like double
         * !~ string
         * ~ wrap Cat",
    );
}

#[test]
fn number_types_are_distinct() {
    check(
        "uint ~ uint
         uint !~ int
         int !~ double
         decimal ~ number
         number !~ double
         bool ~ boolean",
    );
}

#[test]
fn classes_are_nominal_and_their_arguments_invariant() {
    check(
        "Cat ~ Pet
         Pet !~ Cat
         Label !~ Pet
         null !~ Pet
         null ~ (Pet, null)
         LockedCage.<uint, Cat> ~ Cage.<Cat>
         LockedCage.<uint, Cat> !~ Cage.<uint>
         Cage.<Cat> !~ Cage.<Pet>
         Cage.<Cat> ~ Cage.<*>
         Cage.<Cat> ~ like Cage.<Pet>",
    );
}

#[test]
fn what_can_be_written_to_is_invariant_up_to_star() {
    check(
        "[Cat] !~ [Pet]
         [Pet] !~ [Cat]
         [[Cat]] ~ [[*]]
         [*] !~ [uint]
         [Cat, string] ~ [Cat, *]
         [Cat, string] !~ [Pet, string]
         [Cat, string] !~ [string, Cat]
         [Cat, Cat, Cat] !~ [Cat, Cat]
         [Cat, Cat] ~ [Cat]
         [Cat, string] ~ [*]
         [Cat] !~ [Cat, Cat]
         {pet: Cat} !~ {pet: Pet}
         {pet: Cat, age: uint} ~ {pet: *}
         {age: uint} !~ {pet: *}
         Cat ~ {name: string}",
    );
}

#[test]
fn like_only_reads_and_wrap_behaves_as_its_type() {
    check(
        "[Cat] ~ like [Pet]
         [*] ~ like [Pet]
         [string] !~ like [Pet]
         {a: {b: *}} ~ like {a: {b: uint}}
         {a: *} ~ like ({a: uint}, string)
         {a: bool} !~ like ({a: uint}, string)
         like Cat ~ like Pet
         like Cat !~ Cat
         like Cat ~ *
         {pet: Cat} ~ wrap {pet: Pet}
         wrap Cat ~ Pet",
    );
}

#[test]
fn unions_and_functions_have_the_usual_rules() {
    check(
        "Cat ~ (Pet, string)
         (Cat, string) !~ Pet
         (Cat, string) ~ (string, uint, Pet)
         function(Pet): Cat ~ function(Cat): Pet
         function(Cat): Cat !~ function(Pet): Cat
         function(): Cat ~ function(uint): Cat",
    );
}

#[test]
fn only_the_outermost_form_makes_a_type_reifiable() {
    let es4 = rule_set(Dialect::Es4);
    let is_reifiable = |ty| es4.relate(ty, "*").unwrap().source_is_reifiable.unwrap();
    assert_eq!(["*", "like Cat", "wrap Cat", "(Cat, uint)"].map(is_reifiable), [false; 4]);
    assert_eq!(["uint", "[*]", "{a: like Cat}", "Cage.<*>"].map(is_reifiable), [true; 4]);
}

#[test]
fn a_value_has_two_types() {
    let es4 = rule_set(Dialect::Es4);
    for (literal, allocated, current) in [
        ("-2147483648", "int", "int"),
        ("0x80000000", "uint", "uint"),
        ("4294967296", "double", "double"),
        ("1.0", "double", "double"),
        ("{a: 1, 'b': [true, '}']}", "{a: *, b: *}", "{a: int, b: [bool, string]}"),
        ("{a: new Cat()} : {a: Pet}", "{a: Pet}", "{a: Cat}"),
        ("[[1] : [int], null]", "[*]", "[[int], null]"),
        ("new Cage.<Cat>(f(1))", "Cage.<Cat>", "Cage.<Cat>"),
        ("function(a: uint, b): {c: Cat} { {} }", "function(uint, *): {c: Cat}", ""),
    ] {
        let value = es4.value(literal, None).unwrap();
        let current = if current.is_empty() { allocated } else { current };
        assert_eq!((&*value.allocated, &*value.current), (allocated, current), "{literal}");
    }
}

#[test]
fn like_judges_a_value_by_its_contents() {
    let es4 = rule_set(Dialect::Es4);
    let fits = |target| es4.value("{a: 1}", Some(target)).unwrap().judgement.unwrap().holds;
    assert_eq!(["like {a: int}", "{a: *}", "(string, like {a: int})"].map(fits), [true; 3]);
    assert_eq!(["like {a: bool}", "{a: int}", "({a: int}, like bool)"].map(fits), [false; 3]);
}

#[test]
fn a_cut_or_deep_literal_is_an_error() {
    let es4 = rule_set(Dialect::Es4);
    let literal = "[{é: function(a: [int]): bool { f('x') }}, new Cat(1)]";
    for (end, _) in literal.char_indices() {
        assert!(es4.value(&literal[..end], None).is_err(), "{}", &literal[..end]);
    }
    let error = es4.value(&"[".repeat(100_000), None).unwrap_err().to_string();
    assert!(error.ends_with("nested more than 100 levels deep"), "{error}");
}

#[test]
fn declared_names_win_over_the_prelude() {
    let own = Input::text("own.js", "/** @typedef {string} */ var int; class bool {}");
    let es4 = RuleSet::load(Dialect::Es4, &Options::default(), &[own]).unwrap();
    assert!(es4.relate("string", "int").unwrap().holds);
    assert!(!es4.relate("boolean", "bool").unwrap().holds);
}
