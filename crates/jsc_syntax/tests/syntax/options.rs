//! How a file's goal, strictness and dialect are chosen.

use jsc_syntax::{ParseOptions, SourceKind, parse};

/// The code of each error, with a `?` if it comes only from assumed strictness.
fn check(text: &str, options: ParseOptions) -> Vec<String> {
    let mark = |is_assumed| if is_assumed { "?" } else { "" };
    let parse = parse(text, options);
    parse
        .errors()
        .iter()
        .map(|it| format!("{}{}", it.code, mark(it.is_from_assumed_strictness)))
        .collect()
}

#[test]
fn module_syntax_makes_a_module() {
    for text in [
        "import 'a'",
        "export {}",
        "f(import.meta)",
        "await a",
        "for await (a of b);",
        "await (a); export {}",
    ] {
        let parse = crate::parse(text);
        assert!(parse.is_module() && parse.errors().is_empty(), "{text}");
    }
    for text in ["import('a')", "await (a)", "var await", "async () => await a", "a <!-- b"] {
        let parse = crate::parse(text);
        assert!(!parse.is_module() && parse.errors().is_empty(), "{text}");
    }
}

#[test]
fn a_script_has_no_module_syntax() {
    let script = ParseOptions { source_kind: SourceKind::Script, ..ParseOptions::default() };
    for text in ["import 'a'", "export {}", "import.meta", "await a"] {
        assert_eq!(check(text, script), ["JSC_PARSE_ERROR"], "{text}");
    }
}

#[test]
fn commonjs_may_return() {
    let commonjs = ParseOptions { allow_top_level_return: true, ..ParseOptions::default() };
    assert_eq!(check("if (done) return;", commonjs), [""; 0]);
    assert_eq!(check("export {}; return;", commonjs), ["JSC_PARSE_ERROR"]);
}

#[test]
fn assumed_strictness_has_codes_of_its_own() {
    let strict = ParseOptions { strict: true, ..ParseOptions::default() };
    for (text, code) in [
        ("with (a) {}", "JSC_USE_OF_WITH?"),
        ("010", "JSC_INVALID_OCTAL_LITERAL?"),
        ("'\\1'", "JSC_INVALID_OCTAL_LITERAL?"),
        ("delete a", "JSC_DELETE_VARIABLE?"),
        ("var eval", "JSC_EVAL_DECLARATION?"),
        ("arguments = 1", "JSC_ARGUMENTS_ASSIGNMENT?"),
        ("function f(a, a) {}", "JSC_DUPLICATE_PARAM?"),
        ("var static", "JSC_PARSE_ERROR?"),
    ] {
        assert_eq!(check(text, strict), [code]);
        assert_eq!(check(text, ParseOptions::default()), [""; 0]);
    }
    assert_eq!(check("'use strict'; with (a) {}", strict), ["JSC_PARSE_ERROR"]);
}

#[test]
fn the_flow_pragma_counts_only_in_leading_comments() {
    for text in ["// @flow", "#!node\n/* Licence. */\n/**\n * @flow strict\n */ a"] {
        assert!(crate::parse(text).is_flow(), "{text}");
    }
    for text in ["a // @flow", "// @noflow", "// @flowers", "// me@flow.example"] {
        assert!(!crate::parse(text).is_flow(), "{text}");
    }
}
