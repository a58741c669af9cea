//! Any program is checked by every pass, under the dialect that its length picks, without a panic.
#![no_main]

use jsc_lite::{Checker, Dialect, Environment, Input, Level, Options};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let mut options = Options::default();
    options.environment = Environment::Custom;
    options.types.dialect = [Dialect::Closure, Dialect::TypeScript, Dialect::Flow][text.len() % 3];
    let everything = ["*", "objectKeyUses", "strictValues"];
    options.checks.levels.extend(everything.map(|name| (name.to_owned(), Level::Warning)));
    let files = text.split("// --- ").enumerate().map(|(number, part)| Input::text(format!("{number}.js"), part));
    // The fuzzer's panic hook aborts, so the checker's own guard hides nothing from it.
    let _ = Checker::new(options).check(&files.collect::<Vec<_>>());
});
