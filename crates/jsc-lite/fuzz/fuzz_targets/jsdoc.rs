//! Any comment and any type parses, with ranges that lie in the text.
#![no_main]

use jsc_diagnostics::{TextRange, TextSize};
use jsc_jsdoc::{Notation, parse_doc, parse_inline_doc, parse_type};

libfuzzer_sys::fuzz_target!(|text: &str| {
    let comment = format!("/** {} */", text.replace("*/", "* "));
    let range = TextRange::up_to(TextSize::of(&comment));
    let (doc, _) = parse_doc(&comment, range);
    doc.for_each_type(|_, written| {
        assert!(comment.get(std::ops::Range::<usize>::from(written.range)).is_some())
    });
    parse_inline_doc(&comment, range);
    parse_type(text, Notation::JsDoc);
    parse_type(text, Notation::Es4);
});
