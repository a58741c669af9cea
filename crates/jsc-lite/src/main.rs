//! The `jsc-lite` command.

fn main() {}
