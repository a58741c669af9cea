//! The passes that own what lowering and inference report.

mod constant_comparisons;
mod implicit_conversions;
mod invalid_calls;
mod invalid_operands;
mod loose_properties;
mod strict_values;
mod struct_access;
mod type_mismatch;
mod type_names;
mod unknown_properties;
mod unrelated_casts;

use jsc_lint::{Need, Pass};

pub(super) fn passes() -> Vec<Pass> {
    vec![
        constant_comparisons::pass(),
        implicit_conversions::pass(),
        invalid_calls::pass(),
        invalid_operands::pass(),
        loose_properties::pass(),
        strict_values::pass(),
        struct_access::pass(),
        type_mismatch::pass(),
        type_names::pass(),
        unknown_properties::pass(),
        unrelated_casts::pass(),
    ]
}

/// A pass whose codes come out of inference, so that it has no function of its own.
fn checker_pass(name: &'static str, documentation: &'static str) -> Pass {
    Pass::new(name, documentation).needs(Need::InferredTypes)
}
