//! Any program is checked by every pass, under the dialect that its length picks, without a panic.
#![no_main]

use std::sync::LazyLock;

use jsc_lite::{Checker, Dialect, Environment, Input, Level, Options};

static CHECKERS: LazyLock<[Checker; 3]> =
    LazyLock::new(|| [Dialect::Closure, Dialect::TypeScript, Dialect::Flow].map(checker));

fn checker(dialect: Dialect) -> Checker {
    let mut options = Options::default();
    options.environment = Environment::Custom;
    options.types.dialect = dialect;
    let everything = ["*", "objectKeyUses", "strictValues"];
    options.checks.levels.extend(everything.map(|name| (name.to_owned(), Level::Warning)));
    Checker::new(options)
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let parts = text.split("// --- ").enumerate();
    let files = parts.map(|(number, part)| Input::text(format!("{number}.js"), part));
    // The fuzzer's panic hook aborts, so the checker's own guard hides nothing from it.
    let _ = CHECKERS[text.len() % CHECKERS.len()].check(&files.collect::<Vec<_>>());
});
