//! The built-in passes. Each is one file, with a `pass` function that is listed below.
//!
//! They are made of what `jsc_lint` offers to any pass, and of nothing else.

mod annotation_syntax;
mod broken_declarations;
mod closure;
mod declarations;
mod es5_strict;
mod input;
mod keys;
mod missing_provide;
mod mistakes;
mod module_load;
mod non_standard_js_docs;
mod skipped_code;
mod style;
mod support;
mod syntax;
mod type_aware;
mod type_checks;
mod typescript;
mod unknown_suppressions;
mod unused_suppressions;

use jsc_lint::{Pass, Registry};

/// The built-in passes, and their groups.
pub fn registry() -> Registry {
    let groups = Registry::default().with_group(keys::group()).with_group(type_aware::group());
    passes().into_iter().map(Pass::with_defaults_by_dialect).fold(groups, Registry::with_pass)
}

fn passes() -> Vec<Pass> {
    let passes = vec![
        annotation_syntax::pass(),
        es5_strict::pass(),
        input::pass(),
        missing_provide::pass(),
        module_load::pass(),
        non_standard_js_docs::pass(),
        skipped_code::pass(),
        broken_declarations::pass(),
        syntax::pass(),
        unknown_suppressions::pass(),
        unused_suppressions::pass(),
    ];
    [
        passes,
        closure::passes(),
        declarations::passes(),
        keys::passes(),
        mistakes::passes(),
        style::passes(),
        type_aware::passes(),
        type_checks::passes(),
        typescript::passes(),
    ]
    .concat()
}
