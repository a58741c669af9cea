//! The built-in passes. Each is one file, with a `pass` function that is listed below.

mod annotation_syntax;
mod declarations;
mod es5_strict;
pub(crate) mod input;
mod missing_provide;
mod mistakes;
mod module_load;
mod non_standard_js_docs;
mod object_key_uses;
mod object_keys;
pub(crate) mod skipped_code;
mod style;
mod syntax;
mod type_checks;
pub(crate) mod typescript;
pub(crate) mod unknown_suppressions;
pub(crate) mod unused_suppressions;

pub(crate) fn built_in() -> Vec<crate::Pass> {
    let passes = vec![
        annotation_syntax::pass(),
        es5_strict::pass(),
        input::pass(),
        missing_provide::pass(),
        module_load::pass(),
        non_standard_js_docs::pass(),
        object_key_uses::pass(),
        object_keys::pass(),
        skipped_code::pass(),
        syntax::pass(),
        unknown_suppressions::pass(),
        unused_suppressions::pass(),
    ];
    [
        passes,
        declarations::passes(),
        mistakes::passes(),
        style::passes(),
        type_checks::passes(),
        typescript::passes(),
    ]
    .concat()
}
