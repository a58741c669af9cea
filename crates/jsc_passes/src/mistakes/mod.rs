//! The passes that find likely mistakes, and unused or missing names, from syntax alone.

mod constants;

mod debugger_statements;
mod duplicate_cases;
mod duplicate_members;
mod effectless_code;
mod logical_operands;
mod missing_requires;
mod nan_comparisons;
mod primitive_operands;
mod suspicious_semicolons;
mod unreachable_code;
mod unused_imports;
mod unused_locals;

use jsc_lint::Pass;

pub(super) fn passes() -> Vec<Pass> {
    vec![
        debugger_statements::pass(),
        duplicate_cases::pass(),
        duplicate_members::pass(),
        effectless_code::pass(),
        logical_operands::pass(),
        missing_requires::pass(),
        nan_comparisons::pass(),
        primitive_operands::pass(),
        suspicious_semicolons::pass(),
        unreachable_code::pass(),
        unused_imports::pass(),
        unused_locals::pass(),
    ]
}
