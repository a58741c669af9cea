//! What Closure Compiler says of single codes, whichever pass reports them.

/// The groups that cut across passes, each with its codes.
#[rustfmt::skip]
const MEMBERS: &[(&str, &[&str])] = &[
    ("accessControlsConst", &["CONSTANT_PROPERTY_DELETED", "CONSTANT_PROPERTY_REASSIGNED_VALUE"]),
    ("es5Strict", &["DUPLICATE_PARAM"]),
    ("globallyMissingProperties", &["POSSIBLE_INEXISTENT_PROPERTY"]),
    ("invalidProvide", &["INVALID_PROVIDE_ERROR"]),
    ("missingSourcesWarnings", &[
        "DUP_VAR_DECLARATION", "DUP_VAR_DECLARATION_TYPE_MISMATCH", "FUNCTION_MASKS_VARIABLE",
        "INEXISTENT_PROPERTY", "INEXISTENT_PROPERTY_WITH_SUGGESTION", "INVALID_DEFINE_VALUE",
        "MISSING_MODULE_OR_PROVIDE", "MISSING_MODULE_OR_PROVIDE_FOR_FORWARD_DECLARE",
        "NAMESPACE_REDEFINED", "POSSIBLE_INEXISTENT_PROPERTY", "REDECLARED_VARIABLE",
        "UNDEFINED_VARIABLE", "UNKNOWN_EXPR_TYPE", "VAR_MULTIPLY_DECLARED_ERROR",
    ]),
    ("strictModuleChecks", &[
        "AT_EXPORT_IN_NON_LEGACY_GOOG_MODULE", "LET_GOOG_REQUIRE",
        "REFERENCE_TO_FULLY_QUALIFIED_IMPORT_NAME",
        "REFERENCE_TO_SHORT_IMPORT_BY_LONG_NAME_INCLUDING_SHORT_NAME",
    ]),
    ("transitionalSuspiciousCodeWarnings", &["FRACTIONAL_BITWISE_OPERAND"]),
    ("unrecognizedTypeError", &["UNRECOGNIZED_TYPE_ERROR"]),
];

/// Codes that are errors by nature although their check is off by default.
const DORMANT_ERRORS: &[&str] = &[
    "BAD_PACKAGE_PROPERTY_ACCESS",
    "BAD_PRIVATE_GLOBAL_ACCESS",
    "EXTEND_FINAL_CLASS",
    "UNDEFINED_VARIABLE",
    "VAR_MULTIPLY_DECLARED_ERROR",
];

fn is_among(code: &str, names: &[&str]) -> bool {
    code.strip_prefix("JSC_").is_some_and(|name| names.contains(&name))
}

/// The groups that `code` is in by this table.
pub(crate) fn groups_of(code: &str) -> impl Iterator<Item = &'static str> {
    MEMBERS.iter().filter(move |(_, codes)| is_among(code, codes)).map(|&(group, _)| group)
}

/// Whether `code`, once it is on, is shown even where warnings are hidden.
pub(crate) fn is_dormant_error(code: &str) -> bool {
    is_among(code, DORMANT_ERRORS)
}
