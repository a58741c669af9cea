//! Any text parses, into a tree with exactly that text.
#![no_main]

use jsc_syntax::{ParseOptions, parse};

libfuzzer_sys::fuzz_target!(|text: &str| {
    for flow in [false, true] {
        let parsed = parse(text, ParseOptions { flow, ..ParseOptions::default() });
        assert_eq!(parsed.syntax().text().as_str(), text);
    }
});
