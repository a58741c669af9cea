use jsc_lint::codes::{INTERNAL_ERROR, INVALID_ENCODING, READ_ERROR};
use jsc_lint::{Level, Pass, Policy};

const DOCUMENTATION: &str = "
Files that could not be checked as they are.

`JSC_READ_ERROR` is for a file that is unreadable, binary, too large or not in the encoding that it
claims. `JSC_INVALID_ENCODING` is for bytes outside comments that are not UTF-8: they are read as
Latin-1, which may be wrong, so name the encoding with `--charset`. `JSC_INTERNAL_ERROR` is a fault
in the checker. In each case the other files are still checked.
";

pub(super) fn pass() -> Pass {
    Pass::new("input", DOCUMENTATION)
        .in_components()
        .outside_wildcard()
        .in_typescript(Level::Warning)
        .in_flow(Level::Warning)
        .reports([
            Policy::mandatory(READ_ERROR),
            Policy::warning(INVALID_ENCODING),
            Policy::mandatory(INTERNAL_ERROR),
        ])
}
