//! Any text is skimmed and parsed as declarations, code and JSON, with ranges that lie in it.
#![no_main]

use jsc_jsdoc::declarations::{Language, Outline};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for language in [Language::Declarations, Language::Source, Language::Json] {
        let outline = Outline::of(text, language);
        let bodies = (0..outline.items.len() as u32).map(|it| outline.body(it, text));
        let errors = bodies.flat_map(|body| &body.errors).chain(&outline.errors);
        let names = outline.items.iter().map(|it| it.name.range);
        for range in errors.map(|it| it.range).chain(names) {
            assert!(text.get(std::ops::Range::<usize>::from(range)).is_some());
        }
    }
});
