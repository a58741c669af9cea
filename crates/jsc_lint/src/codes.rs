//! The codes of what the framework, and the reading of files, report.

jsc_diagnostics::codes! {
    /// A file cannot be read as text.
    READ_ERROR,
    /// Bytes outside comments are not valid in the file's encoding.
    INVALID_ENCODING,
    /// The checker failed on a file.
    INTERNAL_ERROR,
    /// A minified file was met in a folder.
    SKIPPED_FILE,
    /// A `<script>` block is in another language than JavaScript.
    SKIPPED_SCRIPT,
    /// An import names an installed package, or TypeScript.
    SKIPPED_MODULE,
    /// A suppression names no group, pass or code.
    UNKNOWN_SUPPRESSION,
    /// A suppression covers no finding.
    UNUSED_SUPPRESSION,
    /// The line after `@ts-expect-error` has no error.
    UNUSED_EXPECT_ERROR,
}
