//! The codes of what lowering reports about annotations.

jsc_diagnostics::codes! {
    /// A name in an annotation is not a type.
    UNRECOGNIZED_TYPE_ERROR,
    /// The name after `typeof` is not a value with a known type.
    UNRECOGNIZED_TYPEOF_ERROR,
    /// A type has more arguments than parameters.
    TOO_MANY_TEMPLATE_PARAMS,
/// A type argument is not within the bound of its parameter.
BOUNDED_GENERIC_TYPE_ERROR,
    /// A type recurses or multiplies past the limits of the checker.
    TYPE_TOO_COMPLEX,
}
