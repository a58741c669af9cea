use jsc_hir::codes::UNRESOLVED_DEPENDENCY;
use jsc_lint::codes::{SKIPPED_FILE, SKIPPED_MODULE, SKIPPED_SCRIPT};
use jsc_lint::{Pass, Policy};

const DOCUMENTATION: &str = "
Code that a project uses, but that was not read.

The summary of a run counts these, and this pass lists them. What such code declares is unknown.

| Code | For |
| --- | --- |
| `JSC_SKIPPED_FILE` | A minified file in a folder. Name the file to have it read. |
| `JSC_SKIPPED_SCRIPT` | A `<script>` block in another language, such as TypeScript. |
| `JSC_SKIPPED_MODULE` | In Node-style code, an import of an installed package without declarations. |
| `JSC_UNRESOLVED_DEPENDENCY` | In Node-style code, an import of a package, a style or an image that is not there. |
";

pub(super) fn pass() -> Pass {
    Pass::new("skippedCode", DOCUMENTATION).outside_wildcard().in_components().reports([
        Policy::off(SKIPPED_FILE).counted_as("minified file"),
        Policy::off(SKIPPED_SCRIPT).counted_as("script block"),
        Policy::off(SKIPPED_MODULE).counted_as("external import"),
        Policy::off(UNRESOLVED_DEPENDENCY)
            .in_groups(["moduleLoad"])
            .counted_as("unresolved import"),
    ])
}
