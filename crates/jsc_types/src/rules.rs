//! The named rules in which the dialects differ.

macro_rules! rules {
    ($($(#[doc = $docs:literal])* $name:ident),* $(,)?) => {
        #[expect(non_camel_case_types, reason = "only numbers the flags")]
        enum Bit { $($name),* }

        bitflags::bitflags! {
            /// The rules that hold in one file. Lowering, the relation and inference ask this
            /// value and never which dialect they are in.
            #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
            pub struct Rules: u128 {
                $($(#[doc = $docs])* const $name = 1 << Bit::$name as u32;)*
            }
        }
    };
}

rules! {
    // Reading annotations.

    /// A class or interface name includes `null` unless it is written with `!`.
    NULLABLE_BY_DEFAULT,
    /// `?T` includes `undefined` as well as `null`.
    MAYBE_INCLUDES_UNDEFINED,
    /// `*` means the unknown type, not the type of all values.
    STAR_IS_UNKNOWN,
    /// A bare `Object` means the unknown type.
    BARE_OBJECT_IS_UNKNOWN,
    /// `Object<K, V>` is an index signature, not an instance of `Object`.
    OBJECT_ARGUMENTS_ARE_INDEXER,
    /// `String`, `Number` and `Boolean` mean the primitives.
    WRAPPER_NAMES_ARE_PRIMITIVES,
    /// An enum is a type of its own, not another name for the type of its elements.
    NOMINAL_ENUMS,
    /// A property whose type includes `undefined` may be absent.
    UNDEFINED_MAKES_OPTIONAL,
    /// Built-ins have the types of their `@tstype` tags.
    TYPESCRIPT_BUILT_INS,
    /// Inside a typedef its own name is the unknown type.
SELF_REFERENCE_IS_UNKNOWN,
/// The name of any value may be used as the type of that value.
    VALUES_ARE_TYPES,

    // Reading declarations.

    /// A function that assigns to `this` or has prototype members is a class without saying so.
    IMPLICIT_CONSTRUCTORS,
    /// `class` makes a `@struct` unless it says otherwise.
    CLASSES_ARE_STRUCTS,
    /// Assigning to `this` declares a property in any method, and in quotes too.
    ANY_ASSIGNMENT_DECLARES,
    /// A method takes the parts that its annotation leaves out from the method that it overrides.
    OVERRIDES_INHERIT_SIGNATURES,
    /// A method can be called only on an instance of its class.
    METHODS_BIND_THIS,
    /// A parameter without an annotation may be left out.
    UNTYPED_PARAMETERS_ARE_OPTIONAL,
    /// The annotation of a rest parameter gives the type of one element, even without `...`.
    REST_ANNOTATIONS_GIVE_ELEMENTS,
    /// A method's `@template` of the same name as one of its class's means the class's.
    CLASS_PARAMETERS_WIN,
    /// `function(): A|B` returns a union, where it could be read as a union with a function.
    RESULTS_TAKE_WHOLE_UNIONS,
    /// A function that uses `arguments` takes any number of them.
    ARGUMENTS_MAKES_VARIADIC,
    /// A function without `@return` has the type of what it returns.
    INFERRED_RESULTS,
    /// The first value of a variable or property without an annotation fixes its type.
    INITIALIZERS_DECLARE,

    // Relating types.

    /// `null` and `undefined` belong only to types that name them.
    STRICT_NULL,
    /// A type parameter without a bound is unknown inside its own declaration.
    PARAMETERS_ARE_UNKNOWN,
    /// Every class and interface is compared by its members, not only a `@record`.
    STRUCTURAL_CLASSES,
    /// A primitive is compared with an object type by the members of its wrapper.
    PRIMITIVES_HAVE_STRUCTURE,
    /// Type arguments may be subtypes, unless their parameter is marked otherwise.
    COVARIANT_ARGUMENTS,
    /// The element types of arrays and of `Object<K, V>` need only be related one way or the other.
    BIVARIANT_ARRAYS,
    /// A writable property may have a subtype.
    COVARIANT_PROPERTIES,
    /// Where types must agree both ways, the way back may go through `like`, so `*` takes anything.
    INVARIANCE_THROUGH_LIKE,
    /// Parameter types need only be related one way or the other.
    BIVARIANT_PARAMETERS,
    /// A required parameter cannot stand in for an optional one.
    OPTIONALITY_MUST_MATCH,
    /// A function with any result may stand in for one whose result is `void`.
    VOID_RESULT_TAKES_ANYTHING,
    /// A type with only optional properties rejects an object that has none of them.
    WEAK_TYPE_DETECTION,

    // Inferring types.

    /// Literal expressions have literal types.
    LITERAL_TYPES,
    /// An array literal has the type of its elements, and is checked against the expected ones.
    TYPED_ARRAY_LITERALS,
    /// Any property of an object literal may be read and written.
    OPEN_LITERALS,
    /// Any property of an empty object literal may be read and written.
    OPEN_EMPTY_LITERALS,
    /// An object literal may not have properties that its expected type lacks.
    EXCESS_PROPERTY_CHECKS,
    /// A property may be used if any subtype, or any member of a union, has it.
    LOOSE_PROPERTY_CHECKS,
    /// An assignment gives a variable the type of the value, not a part of its declared type.
    ASSIGNMENTS_REPLACE_TYPES,
    /// A test such as `typeof` narrows even the unknown type to an object type.
    UNKNOWN_NARROWS_TO_OBJECTS,
    /// Where branches meet, different instantiations of one class become the class with unknown
    /// arguments, and different functions become `Function`.
    COARSE_JOINS,
    /// A type argument is the union of all its candidates, not the first that covers the others.
    CANDIDATES_JOIN,
    /// Operators, calls and keys accept what JavaScript converts without surprise.
    LENIENT_OPERATORS,
    /// Reading a property of a value that may be `null` or `undefined` is an error.
    CHECKED_DEREFERENCE,
    /// A parameter, or an indexed value, whose type cannot be inferred is an error.
    NO_IMPLICIT_ANY,
    /// A mismatch in an object or array literal is reported on the entry that causes it.
    MISMATCHES_POINT_INTO_LITERALS,
    /// A mismatch is reported on the variable or the `return`, not on the value.
    MISMATCHES_POINT_AT_TARGETS,
    /// A function takes its parameter types from wherever a type is expected, not only in a call.
    CONTEXTUAL_TYPING,
    /// A parameter or variable that is never reassigned stays narrowed in closures, as a `const` does.
    NARROWING_REACHES_CLOSURES,
    /// A call may have more arguments than the function has parameters.
    EXTRA_ARGUMENTS_ARE_IGNORED,
    /// A cast may only widen.
    CASTS_ONLY_WIDEN,
}

impl Rules {
    /// Closure Compiler's.
    pub const CLOSURE: Self = Self::NULLABLE_BY_DEFAULT
        .union(Self::NOMINAL_ENUMS)
        .union(Self::UNDEFINED_MAKES_OPTIONAL)
        .union(Self::CLASSES_ARE_STRUCTS)
        .union(Self::OVERRIDES_INHERIT_SIGNATURES)
        .union(Self::METHODS_BIND_THIS)
        .union(Self::REST_ANNOTATIONS_GIVE_ELEMENTS)
        .union(Self::CLASS_PARAMETERS_WIN)
        .union(Self::SELF_REFERENCE_IS_UNKNOWN)
        .union(Self::STRICT_NULL)
        .union(Self::PARAMETERS_ARE_UNKNOWN)
        .union(Self::BIVARIANT_ARRAYS)
        .union(Self::COVARIANT_PROPERTIES)
        .union(Self::OPTIONALITY_MUST_MATCH)
        .union(Self::LOOSE_PROPERTY_CHECKS)
        .union(Self::ASSIGNMENTS_REPLACE_TYPES)
        .union(Self::UNKNOWN_NARROWS_TO_OBJECTS)
        .union(Self::COARSE_JOINS)
        .union(Self::CANDIDATES_JOIN)
        .union(Self::LENIENT_OPERATORS);

    /// TypeScript's for JavaScript files, without any strict flag.
    pub const TYPESCRIPT: Self = Self::STAR_IS_UNKNOWN
        .union(Self::BARE_OBJECT_IS_UNKNOWN)
        .union(Self::OBJECT_ARGUMENTS_ARE_INDEXER)
        .union(Self::WRAPPER_NAMES_ARE_PRIMITIVES)
        .union(Self::TYPESCRIPT_BUILT_INS)
        .union(Self::VALUES_ARE_TYPES)
        .union(Self::RESULTS_TAKE_WHOLE_UNIONS)
        .union(Self::IMPLICIT_CONSTRUCTORS)
        .union(Self::ANY_ASSIGNMENT_DECLARES)
        .union(Self::UNTYPED_PARAMETERS_ARE_OPTIONAL)
        .union(Self::ARGUMENTS_MAKES_VARIADIC)
        .union(Self::INFERRED_RESULTS)
        .union(Self::INITIALIZERS_DECLARE)
        .union(Self::STRUCTURAL_CLASSES)
        .union(Self::PRIMITIVES_HAVE_STRUCTURE)
        .union(Self::COVARIANT_ARGUMENTS)
        .union(Self::COVARIANT_PROPERTIES)
        .union(Self::BIVARIANT_PARAMETERS)
        .union(Self::VOID_RESULT_TAKES_ANYTHING)
        .union(Self::WEAK_TYPE_DETECTION)
        .union(Self::LITERAL_TYPES)
        .union(Self::TYPED_ARRAY_LITERALS)
        .union(Self::OPEN_LITERALS)
        .union(Self::EXCESS_PROPERTY_CHECKS)
        .union(Self::CHECKED_DEREFERENCE)
        .union(Self::MISMATCHES_POINT_INTO_LITERALS)
        .union(Self::MISMATCHES_POINT_AT_TARGETS)
        .union(Self::CONTEXTUAL_TYPING)
        .union(Self::NARROWING_REACHES_CLOSURES);

    /// Flow's, as of version 0.80.
    pub const FLOW: Self = Self::MAYBE_INCLUDES_UNDEFINED
        .union(Self::STAR_IS_UNKNOWN)
        .union(Self::BARE_OBJECT_IS_UNKNOWN)
        .union(Self::TYPESCRIPT_BUILT_INS)
        .union(Self::IMPLICIT_CONSTRUCTORS)
        .union(Self::UNTYPED_PARAMETERS_ARE_OPTIONAL)
        .union(Self::ARGUMENTS_MAKES_VARIADIC)
        .union(Self::INFERRED_RESULTS)
        .union(Self::STRICT_NULL)
        .union(Self::LITERAL_TYPES)
        .union(Self::TYPED_ARRAY_LITERALS)
        .union(Self::OPEN_EMPTY_LITERALS)
        .union(Self::CANDIDATES_JOIN)
        .union(Self::CHECKED_DEREFERENCE)
        .union(Self::CONTEXTUAL_TYPING)
        .union(Self::NARROWING_REACHES_CLOSURES)
        .union(Self::EXTRA_ARGUMENTS_ARE_IGNORED)
        .union(Self::CASTS_ONLY_WIDEN);

    /// The ES4 draft's.
    pub const ES4: Self =
        Self::NOMINAL_ENUMS.union(Self::STRICT_NULL).union(Self::INVARIANCE_THROUGH_LIKE);

    /// The rules that decide how a type relates to another, as opposed to what is written.
    const RELATION: Self = Self::STRUCTURAL_CLASSES
        .union(Self::PRIMITIVES_HAVE_STRUCTURE)
        .union(Self::COVARIANT_ARGUMENTS)
        .union(Self::BIVARIANT_ARRAYS)
        .union(Self::COVARIANT_PROPERTIES)
        .union(Self::INVARIANCE_THROUGH_LIKE)
        .union(Self::BIVARIANT_PARAMETERS)
        .union(Self::OPTIONALITY_MUST_MATCH)
        .union(Self::VOID_RESULT_TAKES_ANYTHING)
        .union(Self::WEAK_TYPE_DETECTION);

    /// Whether `rule` holds.
    #[inline]
    pub fn has(self, rule: Self) -> bool {
        self.contains(rule)
    }

    /// These rules, with the relation of `other` in place of their own.
    #[must_use]
    pub fn with_relation_of(self, other: Self) -> Self {
        (self - Self::RELATION) | (other & Self::RELATION)
    }
}
