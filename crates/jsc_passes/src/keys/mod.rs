//! Plain objects that are used as maps.

mod any_string;
mod inherited_keys;
mod object_key_uses;
mod object_keys;
mod picked_out;

use jsc_lint::api::{Group, Pass};

pub(crate) fn group() -> Group {
    Group::new("mapKeys", "Keys that a plain object gets wrong when it is used as a map.")
        .outside_wildcard()
}

pub(crate) fn passes() -> Vec<Pass> {
    vec![inherited_keys::pass(), object_key_uses::pass(), object_keys::pass()]
}
