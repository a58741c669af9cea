use crate::{Pass, Rule};

jsc_diagnostics::codes! {
    /// A minified file was met in a folder.
    SKIPPED_FILE,
    /// A `<script>` block is in another language than JavaScript.
    SKIPPED_SCRIPT,
    /// An import names an installed package, or TypeScript.
    SKIPPED_MODULE,
}

const DOCUMENTATION: &str = "
Code that is there, but was not read.

The summary of a run counts these, and this pass lists them. `JSC_SKIPPED_FILE` is for a minified
file in a folder: name the file to have it read. `JSC_SKIPPED_SCRIPT` is for a `<script>` block in
another language, such as TypeScript. `JSC_SKIPPED_MODULE` is for an import of an installed package or
of TypeScript, in a project that was found to be Node-style. What such code declares is unknown.
";

pub(super) fn pass() -> Pass {
    Pass::new("skippedCode", DOCUMENTATION).outside_wildcard().in_components().reports([
        Rule::off(SKIPPED_FILE).counted_as("minified file"),
        Rule::off(SKIPPED_SCRIPT).counted_as("script block"),
        Rule::off(SKIPPED_MODULE).counted_as("external import"),
    ])
}
