//! What TypeScript reports about JavaScript files, besides the findings of inference.

pub(crate) mod unused_expect_error;

use crate::Pass;

pub(super) fn passes() -> Vec<Pass> {
    vec![unused_expect_error::pass()]
}

/// A part of type checking that only the TypeScript dialect has.
fn typescript_pass(name: &'static str, documentation: &'static str) -> Pass {
    Pass::new(name, documentation)
        .in_groups(["checkTypes"])
        .follows_type_checking()
        .only_in_typescript()
}
