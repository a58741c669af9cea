//! The passes of `lintChecks` and `analyzerChecks`: style, and code that invites mistakes.

mod private_properties;
mod statements;
mod variable_uses;

mod const_private_properties;
mod constant_case_names;
mod default_exports;
mod duplicate_imports;
mod empty_statements;
mod enum_style;
mod es_module_order;
mod goog_module_style;
mod goog_object_arrays;
mod goog_provide;
mod implicit_nullability;
mod interface_style;
mod js_doc_signatures;
mod js_doc_tags;
mod missing_js_doc;
mod mutated_exports;
mod nested_names;
mod nullability_modifiers;
mod primitive_objects;
mod prototype_members;
mod semicolons;
mod sorted_provides;
mod sorted_requires;
mod unused_labels;
mod unused_private_properties;
mod useless_blocks;
mod var_declarations;

use jsc_diagnostics::Code;
use jsc_lint::{Pass, Policy};

pub(super) fn passes() -> Vec<Pass> {
    vec![
        const_private_properties::pass(),
        constant_case_names::pass(),
        default_exports::pass(),
        duplicate_imports::pass(),
        empty_statements::pass(),
        enum_style::pass(),
        es_module_order::pass(),
        goog_module_style::pass(),
        goog_object_arrays::pass(),
        goog_provide::pass(),
        implicit_nullability::pass(),
        interface_style::pass(),
        js_doc_signatures::pass(),
        js_doc_tags::pass(),
        missing_js_doc::pass(),
        mutated_exports::pass(),
        nested_names::pass(),
        nullability_modifiers::pass(),
        primitive_objects::pass(),
        prototype_members::pass(),
        semicolons::pass(),
        sorted_provides::pass(),
        sorted_requires::pass(),
        unused_labels::pass(),
        unused_private_properties::pass(),
        useless_blocks::pass(),
        var_declarations::pass(),
    ]
}

/// A pass of `lintChecks`, all of whose codes are off by default.
fn lint_pass(name: &'static str, documentation: &'static str, codes: &[Code]) -> Pass {
    let rules = codes.iter().copied().map(Policy::off);
    Pass::new(name, documentation).in_groups(["lintChecks"]).reports(rules)
}

/// A pass of `analyzerChecks`, which Closure Compiler runs only with type checking and not for `*`.
fn analyzer_pass(name: &'static str, documentation: &'static str, codes: &[Code]) -> Pass {
    let rules = codes.iter().copied().map(Policy::off);
    let pass = Pass::new(name, documentation).in_groups(["analyzerChecks"]).reports(rules);
    pass.follows_type_checking().outside_wildcard()
}
