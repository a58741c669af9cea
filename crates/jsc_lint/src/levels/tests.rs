use jsc_diagnostics::Code;

use crate::{Level, Levels, Need, Pass, Policy, Registry, Settings};

fn registry() -> Registry {
    let pass =
        |name, policy: fn(Code) -> Policy| Pass::new(name, "").reports([policy(Code::new(name))]);
    let typed = |name, policy| pass(name, policy).needs(Need::InferredTypes);
    [
        pass("syntax", Policy::mandatory),
        pass("useless", Policy::warning).in_groups(["uselessCode"]),
        pass("keys", Policy::off)
            .in_groups(["lintChecks", "checkTypes"])
            .needs(Need::DeclaredTypes),
        pass("vars", |code| Policy::off(code).when_verbose(Level::Error)).in_groups(["checkVars"]),
        pass("own", Policy::off).in_groups(["lintChecks"]).outside_wildcard(),
        typed("mismatch", Policy::warning).in_groups(["checkTypes"]).starts_type_checking(),
        typed("strict", Policy::off).in_groups(["strictPrimitiveOperators"]).starts_type_checking(),
        typed("private", Policy::off).in_groups(["visibility"]).follows_type_checking(),
    ]
    .into_iter()
    .fold(Registry::default(), Registry::with_pass)
}

/// In `flags`, `-` switches a name off, `+` makes it a warning and `!` an error.
fn settings(flags: &str) -> Settings {
    let mut settings = Settings::default();
    for flag in flags.split_whitespace() {
        match flag.split_at(1) {
            ("-", name) => settings.levels.push((name.into(), Level::Off)),
            ("+", name) => settings.levels.push((name.into(), Level::Warning)),
            ("!", name) => settings.levels.push((name.into(), Level::Error)),
            _ => settings.verbose = true,
        }
    }
    settings
}

#[track_caller]
fn check(flags: &str, expected: &str) {
    let (registry, settings) = (registry(), settings(flags));
    let levels = Levels::new(&registry, &settings).unwrap();
    let enabled = registry.policies().filter_map(|(_, policy)| match levels.of(policy.code) {
        Level::Off => None,
        Level::Warning => Some(format!("+{}", policy.code)),
        Level::Error => Some(format!("!{}", policy.code)),
    });
    assert_eq!(enabled.collect::<Vec<_>>().join(" "), expected);
}

#[test]
fn the_last_flag_wins() {
    check("", "!syntax +useless");
    check("!lintChecks -keys", "!syntax +useless !own");
    check("-keys !lintChecks", "!syntax +useless !keys !own");
}

#[test]
fn the_wildcard_raises_only_what_closure_has_and_lowers_everything() {
    check("!*", "!syntax !useless !keys !vars !mismatch !strict !private");
    check("+own -* -syntax", "!syntax");
}

#[test]
fn type_checking_starts_as_a_whole() {
    check("+checkTypes", "!syntax +useless +keys +mismatch");
    check("+strictCheckTypes", "!syntax +useless +mismatch +strict");
    check("+keys +accessControls", "!syntax +useless +keys");
    check("+mismatch +accessControls", "!syntax +useless +mismatch +private");
}

#[test]
fn verbose_changes_the_defaults() {
    check("VERBOSE", "!syntax +useless +keys !vars +mismatch");
    check("-checkTypes VERBOSE", "!syntax +useless !vars");
}

#[test]
fn only_enabled_passes_count_towards_the_need() {
    let need = |flags| Levels::new(&registry(), &settings(flags)).unwrap().need();
    assert_eq!(need("+visibility"), Need::Syntax);
    assert_eq!(need("+keys"), Need::DeclaredTypes);
    assert_eq!(need("+checkTypes"), Need::InferredTypes);
}

#[test]
fn checks_that_do_not_run_are_named() {
    let registry = registry();
    let settings =
        settings("+polymer !strictCheckTypes +checkRegExp -checkRegExp -strict +private");
    let levels = Levels::new(&registry, &settings).unwrap();
    assert_eq!(levels.lacking_groups(), ["polymer", "strictMissingProperties"]);
    assert_eq!(levels.names_awaiting_type_checking(), ["private"]);
}

#[test]
fn an_unknown_name_gets_a_suggestion() {
    let error = Levels::new(&registry(), &settings("+checktype")).unwrap_err().to_string();
    assert_eq!(error, "no group, pass or code is named `checktype`; did you mean `checkTypes`?");
}

#[test]
fn suppressing_check_types_covers_its_strict_form() {
    let names = registry().names_that_suppress(Code::new("strict"));
    assert!(names.contains(&"strictCheckTypes") && names.contains(&"checkTypes"));
    assert!(!names.contains(&"lintChecks"));
}
