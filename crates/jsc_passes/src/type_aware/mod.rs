//! Likely mistakes that only inferred types show.

mod equality;
mod exhaustive_switch;
mod floating_promises;
mod lookups;
mod misused_promises;
mod needless_await;
mod needless_condition;
mod object_to_string;
mod sort_without_compare;

use jsc_lint::api::{Group, Pass};

const GROUP: &str = "typeAware";

pub(crate) fn group() -> Group {
    Group::new(GROUP, "Likely mistakes that only inferred types show, in every dialect.")
        .outside_wildcard()
}

pub(crate) fn passes() -> Vec<Pass> {
    let passes = [
        exhaustive_switch::pass(),
        floating_promises::pass(),
        misused_promises::pass(),
        needless_await::pass(),
        needless_condition::pass(),
        object_to_string::pass(),
        sort_without_compare::pass(),
    ];
    passes.map(|pass| pass.in_groups([GROUP]).outside_wildcard()).into()
}
