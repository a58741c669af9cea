//! The codes of what inference reports. They are Closure Compiler's wherever it has one.

jsc_diagnostics::codes! {
    /// A value does not have the type that its place requires.
    TYPE_MISMATCH,
    /// A call has too few or too many arguments.
    WRONG_ARGUMENT_COUNT,
    /// What is called is not a function.
    NOT_FUNCTION_TYPE,
    /// What follows `new` is not a constructor.
    NOT_A_CONSTRUCTOR,
    /// A constructor is called without `new`.
    CONSTRUCTOR_NOT_CALLABLE,
    /// An abstract class is constructed.
    INSTANTIATE_ABSTRACT_CLASS,
    /// An abstract method of the superclass is called.
    ABSTRACT_SUPER_METHOD_NOT_USABLE,
    /// A function that needs a receiver is called without one.
    EXPECTED_THIS_TYPE,
    /// A type has no such property.
    INEXISTENT_PROPERTY,
    /// Nothing in the program has such a property.
    POSSIBLE_INEXISTENT_PROPERTY,
    /// Only a subtype has such a property, or it is only tested or assigned.
    STRICT_INEXISTENT_PROPERTY,
    /// Only some members of a union have such a property.
    STRICT_INEXISTENT_UNION_PROPERTY,
    /// An enum has no such element.
    INEXISTENT_ENUM_ELEMENT,
    /// A struct is indexed, or a dict is used with a dot.
    ILLEGAL_PROPERTY_ACCESS,
    /// A struct gets a property after its construction.
    ILLEGAL_PROPERTY_CREATION,
    /// A union with a struct in it gets a property.
    ILLEGAL_PROPERTY_CREATION_ON_UNION_TYPE,
    /// A dict class has a member with an unquoted name.
ILLEGAL_CLASS_KEY,
/// A struct literal has a quoted key, or a dict literal an unquoted one.
    ILLEGAL_OBJLIT_KEY,
    /// `in` is used on a struct.
    IN_USED_WITH_STRUCT,
    /// A read-only property is assigned to.
    PROPERTY_ASSIGNMENT_TO_READONLY_VALUE,
    /// A cast between types that have no value in common.
    INVALID_CAST,
    /// A bitwise operator on what is not a number.
    BAD_TYPE_FOR_BIT_OPERATION,
    /// A prefix operator that cannot take a bigint.
    BAD_TYPE_FOR_UNARY_OPERATION,
    /// An infix operator that mixes a bigint with a number.
    BAD_TYPES_FOR_BINARY_OPERATION,
    /// An operand that works only through a conversion.
    INVALID_OPERAND_TYPE,
    /// `typeof` is compared with a string that it never gives.
    UNKNOWN_TYPEOF_VALUE,
    /// A comparison whose outcome the types decide.
    DETERMINISTIC_TEST,
    /// The declared result of an async function is not a promise.
    INVALID_ASYNC_RETURN_TYPE,
    /// An element of an array literal, or a value of a map literal, has the wrong type.
    LITERAL_VALUE_MISMATCH,
    /// A property that its type requires is deleted.
    DELETE_REQUIRED_PROPERTY,
    /// An object literal has a property that its expected type lacks.
    EXCESS_PROPERTY,
    /// A value that may be `null` or `undefined` is dereferenced.
    POSSIBLY_NULLISH,
    /// A type cannot be inferred, and the rules forbid falling back on the unknown type.
    IMPLICIT_ANY,
    /// A variable is read where it may have no value yet.
    USED_BEFORE_ASSIGNED,
}
