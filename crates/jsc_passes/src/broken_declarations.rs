use jsc_hir::codes::BROKEN_DECLARATION;
use jsc_lint::{Level, Pass, Policy};

const DOCUMENTATION: &str = "
A part of a TypeScript file, a JSON file or one of Flow's library definitions that cannot be read.

What that part declares is unknown, and the rest of the file is used. A project's own files are read
whole. In an installed package, a declaration is looked at closely only if it is used.
";

pub(super) fn pass() -> Pass {
    Pass::new("brokenDeclarations", DOCUMENTATION)
        .outside_wildcard()
        .in_typescript(Level::Warning)
        .in_flow(Level::Warning)
        .reports([Policy::warning(BROKEN_DECLARATION)])
}
