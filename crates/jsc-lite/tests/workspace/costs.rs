//! How many files an edit has checked again.

use jsc_lite::{Checker, Dialect, Input, Level, Options, Workspace};

const CLOSURE: [&str; 4] = [
    "goog.module('a');
     /** @param {number} n */ exports.f = function(n) { const o = {one: n}; };
     exports.C = class { constructor() { this.x = 1; } /** @param {number} m */ g(m) {} };",
    "goog.module('b'); const a = goog.require('a'); exports.h = function() { a.f(1); };",
    "goog.module('c'); const b = goog.require('b'); b.h();",
    "var goog = {module(name) {}, require(name) {}};
     /** @param {?} any */ function far(any) { return any.two; }",
];

const MODULES: [&str; 4] = [
    "export function f() { const unused = 0; return 1; }",
    "import {f} from './0.js'; export const v = f();",
    "import {v} from './1.js'; /** @type {number} */ const n = v;",
    "export const apart = 1;",
];

/// Replaces `old` with `new` in the first file. Gives the cost, and the number of findings gained.
fn edit(files: [&str; 4], dialect: Dialect, old: &str, new: &str) -> (usize, isize) {
    let mut options = Options::default();
    options.checks.levels = vec![("checkTypes".to_owned(), Level::Warning)];
    options.types.dialect = dialect;
    let inputs: Vec<_> =
        (0..).zip(files).map(|(number, text)| Input::text(format!("{number}.js"), text)).collect();
    let mut workspace = Workspace::new(Checker::new(options), &inputs).unwrap();
    let before = workspace.check().unwrap().findings().len() as isize;
    assert!(files[0].contains(old));
    workspace.insert(Input::text("0.js", files[0].replace(old, new)));
    let after = workspace.check().unwrap().findings().len() as isize;
    (workspace.files_checked() - files.len(), after - before)
}

#[test]
fn an_edit_inside_a_function_checks_one_file() {
    assert_eq!(edit(CLOSURE, Dialect::Closure, "const o", "let p = n(); const o"), (1, 1));
    assert_eq!(edit(CLOSURE, Dialect::Closure, "this.x = 1", "const y = 2; this.x = 3"), (1, 0));
    assert_eq!(edit(MODULES, Dialect::TypeScript, "const unused = 0;", "let a, b;"), (1, 0));
}

#[test]
fn a_new_property_checks_the_files_that_doubted_it() {
    assert_eq!(edit(CLOSURE, Dialect::Closure, "{one:", "{two:"), (2, -1));
}

#[test]
fn the_signature_of_a_function_checks_the_files_that_name_it() {
    // The last file is among them because nothing defines its property.
    assert_eq!(edit(CLOSURE, Dialect::Closure, "{number} n", "{string} n"), (3, 1));
}

#[test]
fn an_inferred_result_checks_the_importers() {
    assert_eq!(edit(MODULES, Dialect::TypeScript, "return 1", "return ''"), (3, 1));
}

#[test]
fn a_class_that_any_file_can_name_checks_all() {
    assert_eq!(edit(CLOSURE, Dialect::Closure, "{number} m", "{string} m"), (4, 0));
}

#[test]
fn the_same_text_checks_nothing() {
    assert_eq!(edit(CLOSURE, Dialect::Closure, "this", "this"), (0, 0));
}
