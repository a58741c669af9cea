//! Long chains and deep nesting, on a small stack.

use jsc_syntax::{MAX_NESTING_DEPTH, MAX_TREE_DEPTH, MAX_TREE_SIZE};

/// Parses, walks and drops `text`, and gives its error messages.
fn check(text: String) -> Vec<String> {
    let work = move || {
        let parse = crate::parse(&text);
        assert!(parse.syntax().text() == text);
        parse.errors().iter().map(|error| error.message.clone()).collect()
    };
    std::thread::Builder::new().stack_size(2 << 20).spawn(work).unwrap().join().unwrap()
}

fn nest(start: &str, open: &str, core: &str, close: &str, depth: u32) -> String {
    [start, &open.repeat(depth as usize), core, &close.repeat(depth as usize)].concat()
}

#[test]
fn long_chains_are_ordinary() {
    for (first, link) in
        [("a", " + a"), ("a", ".b()"), ("a", ", a"), ("if (a) b;", " else if (a) b;")]
    {
        assert_eq!(check(nest(first, link, "", "", 60_000)), [""; 0], "{link}");
    }
}

const NESTINGS: [[&str; 4]; 16] = [
    ["", "(", "a", ")"],
    ["", "[", "a", "]"],
    ["", "{", "a", "}"],
    ["", "!", "a", ""],
    ["", "new ", "a", ""],
    ["", "a ** ", "a", ""],
    ["", "a ? b : ", "c", ""],
    ["", "(a = ", "1", ") => 1"],
    ["", "[", "a", "] = b"],
    ["var ", "[", "a", "] = b"],
    ["", "`${", "a", "}`"],
    ["", "<a>", "", "</a>"],
    ["", "function f() {", "", "}"],
    ["a = ", "class extends ", "B", " {}"],
    ["// @flow\ntype A = ", "{a: ?B<", "C", ">}"],
    ["// @flow\n", "(a = ", "1", "): T => 1"],
];

#[test]
fn deep_nesting_is_read() {
    for [start, open, core, close] in NESTINGS {
        assert_eq!(check(nest(start, open, core, close, 5_000)), [""; 0], "{open}");
    }
}

#[test]
fn nesting_past_the_limit_is_one_error() {
    for [start, open, core, close] in NESTINGS {
        let errors = check(nest(start, open, core, close, MAX_NESTING_DEPTH));
        assert_eq!(
            errors,
            ["code is nested 20000 levels deep here, so the file is not read"],
            "{open}"
        );
    }
}

#[test]
fn a_chain_past_the_limit_is_one_error() {
    let errors = check(nest("a", ".b", "", "", MAX_TREE_DEPTH));
    assert_eq!(errors, ["this chain has more than 500000 links, so the file is not read"]);
}

#[test]
fn comparisons_are_not_tried_as_type_arguments_again_and_again() {
    assert_eq!(check(nest("// @flow\n", "a < ", "b", "", 5_000)), [""; 0]);
}

#[test]
fn endless_ambiguity_is_refused() {
    let errors = check(nest("// @flow\n", "a ? (b) : c => (", "d", ")", 2_000));
    assert_eq!(errors, ["too much ambiguous syntax is nested here, so the file is not read"]);
}

#[test]
fn a_tree_past_the_size_limit_is_one_error() {
    // Each is a token and a node.
    let errors = check(";".repeat(MAX_TREE_SIZE as usize / 2 + 1));
    let message = "the code up to here has 12000000 tokens and nodes, so the file is not read";
    assert_eq!(errors, [message]);
}
