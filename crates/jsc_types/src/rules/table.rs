//! Every rule, and the dialects that have it.
//!
//! A rule names one behaviour. Code that needs another behaviour gets another rule, even if the
//! same dialects have both.

use super::{Definition, Rules, Set};

macro_rules! rules {
    ($($(#[doc = $docs:literal])* $name:ident: [$($set:ident),*]),* $(,)?) => {
        #[expect(non_camel_case_types, reason = "only numbers the rules")]
        enum Position { $($name),* }

        impl Rules {
            $($(#[doc = $docs])* pub const $name: Self = Self::only(Position::$name as usize);)*
        }

        pub(super) const COUNT: usize = [$(Position::$name),*].len();

        pub(super) const TABLE: [Definition; COUNT] =
            [$(Definition {
                name: stringify!($name),
                statement: concat!($($docs),*),
                sets: &[$(Set::$set),*],
            }),*];
    };
}

rules! {
    // Reading annotations.

    /// A class or interface name includes `null` unless it is written with `!`.
    NULLABLE_BY_DEFAULT: [Closure],
    /// `?T` includes `undefined` as well as `null`.
    MAYBE_INCLUDES_UNDEFINED: [Flow],
    /// `*` means the unknown type, not the type of all values.
    STAR_IS_UNKNOWN: [TypeScript, Flow],
    /// A bare `Object` means the unknown type.
    BARE_OBJECT_IS_UNKNOWN: [TypeScript, Flow],
    /// `Function` means the unknown type.
    BARE_FUNCTION_IS_UNKNOWN: [Flow],
    /// `Object<K, V>` is an index signature, not an instance of `Object`.
    OBJECT_ARGUMENTS_ARE_INDEXER: [TypeScript],
    /// `String`, `Number` and `Boolean` mean the primitives.
    WRAPPER_NAMES_ARE_PRIMITIVES: [TypeScript],
    /// An enum is a type of its own, not another name for the type of its elements.
    NOMINAL_ENUMS: [Closure, Es4],
    /// A property whose type includes `undefined` may be absent.
    UNDEFINED_MAKES_OPTIONAL: [Closure],
    /// Built-ins have the types of their `@tstype` tags, with literals, tuples and overloads.
    PRECISE_BUILT_INS: [TypeScript, Flow],
    /// Messages spell types with arrows and brackets: `(a: string[]) => unknown`.
    SPELLS_WITH_ARROWS: [TypeScript],
    /// Messages spell types with arrows and signs of variance: `{+a: mixed}`.
    SPELLS_WITH_VARIANCE_SIGNS: [Flow],
    /// Inside a typedef its own name is the unknown type.
    SELF_REFERENCE_IS_UNKNOWN: [Closure],
    /// The name of any value may be used as the type of that value.
    VALUES_ARE_TYPES: [TypeScript],
    /// `typeof name` needs a value whose type is not merely inferred.
    TYPEOF_NEEDS_DECLARED_TYPE: [Closure],

    // Reading declarations.

    /// A function that assigns to `this` or has prototype members is a class without saying so.
    IMPLICIT_CONSTRUCTORS: [TypeScript],
    /// `class` makes a `@struct` unless it says otherwise.
    CLASSES_ARE_STRUCTS: [Closure],
    /// Assigning to `this` declares a property in any method, and in quotes too.
    ANY_ASSIGNMENT_DECLARES: [TypeScript],
    /// Assignments add properties only to an empty literal that a variable or namespace holds.
    ONLY_EMPTY_LITERALS_EXPAND: [TypeScript, Flow],
    /// An assignment adds nothing to what another module, or a built-in, declares.
    MODULES_ARE_CLOSED: [TypeScript, Flow],
    /// A method takes the parts that its annotation leaves out from the method that it overrides.
    OVERRIDES_INHERIT_SIGNATURES: [Closure],
    /// A method can be called only on an instance of its class.
    METHODS_BIND_THIS: [Closure],
    /// A parameter without an annotation may be left out.
    UNTYPED_PARAMETERS_ARE_OPTIONAL: [TypeScript, Flow],
    /// The annotation of a rest parameter gives the type of one element, even without `...`.
    REST_ANNOTATIONS_GIVE_ELEMENTS: [Closure],
    /// A method's `@template` of the same name as one of its class's means the class's.
    CLASS_PARAMETERS_WIN: [Closure],
    /// `function(): A|B` returns a union, where it could be read as a union with a function.
    RESULTS_TAKE_WHOLE_UNIONS: [TypeScript],
    /// A function that uses `arguments` takes any number of them.
    ARGUMENTS_MAKES_VARIADIC: [TypeScript, Flow],
    /// A function without `@return` has the type of what it returns.
    INFERRED_RESULTS: [TypeScript, Flow],
    /// The first value of a variable or property without an annotation fixes its type.
    INITIALIZERS_DECLARE: [TypeScript],

    /// A class is held to all that it inherits: the `@extends` of a plain function, the interfaces
    /// of its ancestors, abstract methods, and the members of `Object`.
    WHOLE_HIERARCHY_BINDS: [Closure, Es4],
    /// An undeclared name is reported once for the program, and not if `typeof` asks first.
    /// CommonJS declares its names only in a file that is such a module.
    GLOBALS_COME_FROM_EXTERNS: [Closure, Es4],

    // Relating types.

    /// `null` and `undefined` belong only to types that name them.
    STRICT_NULL: [Closure, Flow, Es4],
    /// A type parameter without a bound is unknown inside its own declaration.
    PARAMETERS_ARE_UNKNOWN: [Closure],
    /// Every class and interface is compared by its members, not only a `@record`.
    STRUCTURAL_CLASSES: [TypeScript, Relation],
    /// A primitive is compared with an object type by the members of its wrapper.
    PRIMITIVES_HAVE_STRUCTURE: [TypeScript, Relation],
    /// Type arguments may be subtypes, unless their parameter is marked otherwise.
    COVARIANT_ARGUMENTS: [TypeScript, Relation],
    /// The element types of arrays and of `Object<K, V>` need only be related one way or the other.
    BIVARIANT_ARRAYS: [Closure, Relation],
    /// A writable property may have a subtype.
    COVARIANT_PROPERTIES: [Closure, TypeScript, Relation],
    /// Where types must agree both ways, the way back may go through `like`, so `*` takes anything.
    INVARIANCE_THROUGH_LIKE: [Es4, Relation],
    /// Parameter types need only be related one way or the other.
    BIVARIANT_PARAMETERS: [TypeScript, Relation],
    /// A required parameter cannot stand in for an optional one.
    OPTIONALITY_MUST_MATCH: [Closure, Relation],
    /// A function with any result may stand in for one whose result is `void`.
    VOID_RESULT_TAKES_ANYTHING: [TypeScript, Relation],
    /// Types are related if they may have a value in common. Only the check of a cast sets this.
    OVERLAP_SUFFICES: [],
    /// Only a literal may leave out an optional property: another object may have it with any type.
    ABSENT_IS_NOT_OPTIONAL: [Flow, Relation],
    /// An index signature supplies any named property, and must take the name of each.
    INDEXERS_COVER_PROPERTIES: [Flow, Relation],
    /// A type with only optional properties rejects an object that has none of them.
    WEAK_TYPE_DETECTION: [TypeScript, Relation],
    /// A constructor is a function with a receiver, so either can stand in for the other.
    CONSTRUCTORS_ARE_FUNCTIONS: [Closure],
    /// `Function` cannot stand in for a function type.
    FUNCTION_IS_OPAQUE: [TypeScript, Relation],
    /// The parameter types of methods need only be related one way or the other.
    BIVARIANT_METHODS: [TypeScript, Relation],

    // Inferring types.

    /// Literal expressions have literal types.
    LITERAL_TYPES: [TypeScript, Flow],
    /// An array literal has the type of its elements, and is checked against the expected ones.
    TYPED_ARRAY_LITERALS: [TypeScript, Flow, Es4],
    /// Any property of an object literal may be read and written.
    OPEN_LITERALS: [TypeScript],
    /// Any property of an empty object literal may be read and written.
    OPEN_EMPTY_LITERALS: [Flow],
    /// An object literal may not have properties that its expected type lacks.
    EXCESS_PROPERTY_CHECKS: [TypeScript],
    /// A property may be used if any subtype, or any member of a union, has it.
    LOOSE_PROPERTY_CHECKS: [Closure],
    /// An assignment gives a variable the type of the value, not a part of its declared type.
    ASSIGNMENTS_REPLACE_TYPES: [Closure],
    /// A test such as `typeof` narrows even the unknown type to an object type.
    UNKNOWN_NARROWS_TO_OBJECTS: [Closure],
    /// Where branches meet, different instantiations of one class become the class with unknown
    /// arguments, and different functions become `Function`.
    COARSE_JOINS: [Closure],
    /// A type argument is the union of all its candidates, not the first that covers the others.
    CANDIDATES_JOIN: [Closure, Flow],
    /// Operators, calls and keys accept what JavaScript converts without surprise.
    LENIENT_OPERATORS: [Closure],
    /// Reading a property of a value that may be `null` or `undefined` is an error.
    CHECKED_DEREFERENCE: [TypeScript, Flow],
    /// A parameter, or an indexed value, whose type cannot be inferred is an error.
    NO_IMPLICIT_ANY: [],
    /// A mismatch in an object or array literal is reported on the entry that causes it.
    MISMATCHES_POINT_INTO_LITERALS: [TypeScript],
    /// A mismatch is reported on the variable or the `return`, not on the value.
    MISMATCHES_POINT_AT_TARGETS: [TypeScript],
    /// A function takes its parameter types from wherever a type is expected, not only in a call.
    CONTEXTUAL_TYPING: [TypeScript, Flow],
    /// A parameter or variable that is never reassigned stays narrowed in closures, as a `const`
    /// does.
    NARROWING_REACHES_CLOSURES: [TypeScript, Flow],
    /// A call may have more arguments than the function has parameters.
    EXTRA_ARGUMENTS_ARE_IGNORED: [],
    /// A cast needs types that are comparable member by member.
    CASTS_NEED_OVERLAP: [TypeScript],
    /// A call that the checker cannot see into may be a type guard, and hides its arguments'
    /// unions.
    UNKNOWN_CALLS_MAY_GUARD: [TypeScript],
    /// `new` takes any function.
    ANY_FUNCTION_CONSTRUCTS: [TypeScript, Flow],
    /// A function, and `window`, may have any property.
    OPEN_FUNCTIONS_AND_WINDOW: [Flow],
    /// A cast may only widen.
    CASTS_ONLY_WIDEN: [Flow],
    /// Only what implements `Iterable` can be iterated over, whatever its members.
    ITERATION_IS_NOMINAL: [Closure],
    /// A test of a cast value narrows the value.
    NARROWING_SEES_THROUGH_CASTS: [Closure],
    /// `key in object` picks the members of a union that have the key.
    IN_NARROWS_UNIONS: [TypeScript, Flow],
    /// A setter may take another type than its getter gives.
    SETTERS_HAVE_OWN_TYPES: [TypeScript, Flow],
    /// `@readonly`, a lone getter and a covariant property reject writes.
    READ_ONLY_PROPERTIES: [TypeScript, Flow],
    /// `instance.constructor` has the type of its class.
    CONSTRUCTOR_PROPERTY_IS_EXACT: [Closure],
    /// A literal with a spread, and the rest of a pattern, are just `Object`.
    SPREAD_GIVES_OBJECT: [Closure],
    /// An object literal may be cast to any type.
    CAST_LITERALS_ARE_TRUSTED: [Closure],
    /// `call`, `apply` and `bind` have types that follow from their function.
    TYPED_CALL_APPLY_BIND: [Closure],
    /// Interfaces and abstract classes cannot be constructed, and `function(new:T)` cannot be
    /// called.
    STRICT_CONSTRUCTION: [Closure],
    /// `this` at the top level and `new.target` have types.
    TYPED_CONTEXT_OBJECTS: [Closure],
    /// What only ever gets `null` or `undefined` has that type, not the unknown one.
    NULL_IS_AN_INFERRED_TYPE: [Closure],
    /// `a ?? b` has only the type of `a` if that cannot be nullish.
    COALESCING_SKIPS_DEAD_FALLBACK: [Closure],
    /// A statement that throws is taken to have had its effect.
    THROWING_STATEMENTS_COMPLETE: [Closure],
    /// `object[key]` with a fixed key is a property, and can be narrowed.
    ELEMENTS_NARROW: [TypeScript, Flow],
    /// A test of a property narrows its object, and a `switch` can exhaust a union.
    DISCRIMINATED_UNIONS: [TypeScript, Flow],
    /// Control does not go past a call that cannot return, or an assertion that cannot hold.
    NEVER_ENDS_CONTROL: [TypeScript, Flow],
    /// `a || {}` has the type of `a`, if that is an object.
    EMPTY_FALLBACKS_VANISH: [TypeScript, Flow],
    /// `+` and `<` reject operands of different kinds, and a key must be a string, number or
    /// symbol.
    OPERANDS_MUST_AGREE: [TypeScript],
    /// A condition may mention a property that only some members of a union have.
    TESTS_MAY_PROBE_PROPERTIES: [Flow],
    /// A last argument whose type includes `undefined` may be left out.
    MAYBE_ARGUMENTS_ARE_OPTIONAL: [Flow],
    /// A last argument of type `void` may be left out.
    VOID_ARGUMENTS_ARE_OPTIONAL: [TypeScript, Flow],
    /// Testing a `const` that holds a condition narrows as the condition would.
    CONDITIONS_IN_CONSTANTS_NARROW: [TypeScript],
    /// Type arguments come from every match alike: unknown ones are skipped, unions are not
    /// taken apart, and callbacks' parameters count as any other.
    PLAIN_UNIFICATION: [Closure],

    // The released rules end here. Their positions are their numbers, so new ones go below.

    /// Whatever can be iterated over is an `Iterable`, whether or not it implements that.
    ITERABLE_IS_STRUCTURAL: [TypeScript, Flow],
    /// Iterating over a map gives a pair of a key and a value, not an array of either.
    MAP_ENTRIES_ARE_TUPLES: [TypeScript, Flow],
    /// The prototype of a class has the members of its instances.
    PROTOTYPES_ARE_INSTANCES: [TypeScript, Relation],
    /// A union of the type of all values with the unknown type is the former.
    TOP_ABSORBS_UNKNOWN: [Closure],
    /// `array` and `promise` name their classes.
    LOWERCASE_CLASS_NAMES: [TypeScript],
    /// A name that starts with `$`, and `Class`, is a utility type that needs no declaration.
    DOLLAR_NAMES_ARE_UTILITIES: [Flow],
    /// Only the first fault of a call is reported.
    ONE_FAULT_PER_CALL: [TypeScript],
    /// `for…in` over a map with textual keys gives their type, such as an enum.
    FOR_IN_GIVES_KEY_TYPE: [Closure, Es4],
    /// `object[key]` has the type of the property that the type of the key names.
    KEYS_SELECT_PROPERTIES: [TypeScript, Flow],
    /// A test of an assignment narrows as a test of the assigned value would.
    ASSIGNED_CONDITIONS_NARROW: [TypeScript, Flow],
    /// An abstract method cannot be reached through `super` or a prototype.
    ABSTRACT_METHODS_ARE_UNCALLABLE: [Closure],
    /// The result of `+=` and its kin is not compared with the type of its place.
    COMPOUND_ASSIGNMENTS_ARE_TRUSTED: [Closure],
    /// A property of an object literal takes values of any type unless it is annotated.
    LITERAL_PROPERTIES_EVOLVE: [Closure],
    /// A variable without an annotation has the union of all its values wherever the flow cannot
    /// follow it, as in an inner function.
    VARIABLES_JOIN_THEIR_VALUES: [Closure],
    /// In its own function, a variable that an inner one assigns is never narrowed.
    ESCAPED_VARIABLES_STAY_WIDE: [Closure],
    /// An unknown value that one branch assigns is unknown after the branches meet, and a property
    /// that one branch gives or finds is there.
    ONE_BRANCH_SUFFICES: [Closure],
    /// `===` gives an unknown value the type of the other side.
    IDENTITY_NARROWS_UNKNOWN: [Closure],
    /// A test of `typeof` or `instanceof` that cannot come out so leaves a type as it is.
    IMPOSSIBLE_TESTS_NARROW_NOTHING: [Closure],
    /// `instanceof` and `Array.isArray` give a class with unknown type arguments.
    TESTS_FORGET_ARGUMENTS: [Closure],
    /// Any property may be read from an unknown value that a test has found to be there.
    TESTS_VOUCH_FOR_UNKNOWNS: [Closure],
    /// At the top level, what only the code of a constructor gives a property is not known yet.
    TOP_LEVEL_COMES_FIRST: [Closure],
    /// A test of `a?.b` narrows `a` and `a.b`.
    OPTIONAL_CHAINS_NARROW: [TypeScript, Flow, Es4],
    /// The first value of a class field without an annotation fixes its type.
    FIELDS_DECLARE: [Closure],
    /// The `@type` of a getter or setter is that of its property.
    ACCESSORS_TAKE_TYPE_TAGS: [TypeScript, Flow, Es4],
    /// A declaration on the prototype decides the type of what a constructor assigns too.
    PROTOTYPE_DECLARATIONS_WIN: [Closure],
    /// A property that is only assigned takes the type that an interface of its class gives it.
    INTERFACES_TYPE_ASSIGNMENTS: [TypeScript, Flow, Es4],
    /// `Object.defineProperty` declares a property.
    DESCRIPTORS_DECLARE: [TypeScript, Flow, Es4],
    /// A function that is assigned unconditionally to a dotted name declares it in that function.
    LOCAL_FUNCTIONS_DECLARE_PATHS: [Closure],
    /// The class that `extends` computes is worked out, and is not just `Object`.
    COMPUTED_BASES_ARE_INFERRED: [TypeScript, Flow, Es4],
    /// `super` has the type of the class after `extends`, without type arguments.
    SUPER_IS_RAW: [Closure],
    /// A subclass can stand in for `typeof` its ancestor, whatever its constructor takes.
    SUBCLASSES_FIT_TYPEOF: [Closure, Relation],
    /// A variable hides the types and namespaces of its name that lie further out.
    VARIABLES_HIDE_TYPES: [Closure],
    /// Only the `var`s and functions of externs are declared properties of `window`.
    WINDOW_HAS_ONLY_EXTERNS: [Closure],
    /// Arithmetic on a bigint and an unknown value is an error.
    BIGINTS_NEED_KNOWN_OPERANDS: [Closure],
    /// A function need not return a value on a path that an exception takes.
    CATCH_PATHS_MAY_FALL_THROUGH: [Closure],
    /// What a class constructor returns must be an instance.
    CONSTRUCTOR_RESULTS_ARE_INSTANCES: [Closure],
    /// At the top level, a test does not show that an undeclared property is there.
    ONLY_FUNCTIONS_TRUST_TESTS: [Closure],
    /// A typedef on a class cannot be named through a subclass.
    TYPEDEFS_ARE_NOT_INHERITED: [Closure],
    /// An entry such as `['a']: 1` gives no property that a dot can read.
    COMPUTED_KEYS_DECLARE_NOTHING: [Closure],
    /// A function that the top level first assigns to a dotted name fixes its type, whatever is
    /// annotated later.
    FIRST_FUNCTIONS_DECLARE: [Closure],
    /// A part that does not fit its variable is reported on the pattern or the loop around it, and
    /// a default value on its variable.
    PATTERNS_TAKE_THE_BLAME: [Closure],
    /// What is assigned to a constant, besides being wrong in itself, must have its type.
    CONSTANTS_KEEP_THEIR_TYPE: [Closure],
    /// A name whose declared type is that of a class or enum itself names that type.
    TYPED_VALUES_NAME_TYPES: [Closure],
    /// Where `<` or one of its kin holds, neither operand is `undefined`.
    ORDER_RULES_OUT_UNDEFINED: [Closure],
    /// An object literal that is passed or returned for a record gains the properties that it lacks,
    /// as possibly `undefined`.
    LITERALS_GROW_TO_FIT: [Closure],
    /// What is assigned to a property of a union is not compared with its type.
    UNION_WRITES_ARE_UNCHECKED: [Closure],
    /// An annotation on an assignment to a variable says nothing about the variable.
    ASSIGNMENTS_STATE_NO_VARIABLE: [Closure],
    /// A constant that names another function has its type, whatever `@param` and `@return` say.
    CONSTANT_ALIASES_IGNORE_TAGS: [Closure],
    /// A constructor function in externs has the members of its interfaces without listing them.
    EXTERNS_IMPLEMENT_SILENTLY: [Closure],
    /// The parts of a destructured parameter keep the types that its annotation gives them.
    PATTERNS_KEEP_PARAMETER_TYPES: [Closure],
    /// A `@type` before a whole destructuring declaration means nothing.
    PATTERNS_IGNORE_TYPE_TAGS: [Closure],
    /// The `@template` of a `constructor` can be named in the whole class.
    CONSTRUCTOR_PARAMETERS_REACH_METHODS: [Closure],
    /// The annotation of a static member cannot name the class's type parameters.
    STATICS_SEE_NO_CLASS_PARAMETERS: [Closure],
    /// An assignment to a static member is held to the type that a superclass declares for it.
    STATICS_INHERIT_TYPES: [Closure],
    /// The variable of `for…in` may be declared with any type.
    FOR_IN_TARGETS_ARE_TRUSTED: [Closure],
    /// The value of an interface cannot stand in for a function.
    INTERFACES_ARE_NOT_FUNCTIONS: [Closure],
    /// Any property may be assigned to a value of a function type.
    FUNCTIONS_TAKE_NEW_PROPERTIES: [Closure],
    /// A class that is named before its declaration may be given too many type arguments.
    FORWARD_REFERENCES_ARE_LENIENT: [Closure],
    /// A parameter with an inline type is required unless that type is optional, default or not.
    ANNOTATED_PARAMETERS_STAY_REQUIRED: [Closure],

    /// What is read through an index signature may be `undefined`.
    INDEXED_READS_MAY_MISS: [],
    /// An optional property may be absent, but takes `undefined` only if its type names that.
    EXACT_OPTIONAL_PROPERTIES: [],
    /// `call`, `apply` and `bind` are those of `CallableFunction` and `NewableFunction`.
    STRICT_BIND_CALL_APPLY: [],
    /// A caught value without an annotation has the type of all values.
    CAUGHT_VALUES_ARE_TOP: [],
    /// A `this` whose type cannot be inferred is an error.
    NO_IMPLICIT_THIS: [],
    /// A built-in iterator ends with `undefined`, not with the unknown type.
    ITERATORS_END_UNDEFINED: [],
    /// An index signature is reached only with brackets, not with a dot.
    INDEXERS_NEED_BRACKETS: [],
    /// A class must be assignable to what it extends and implements, which may be any object type.
    INHERITANCE_IS_ASSIGNABILITY: [TypeScript],
    /// The type arguments of a generic class are counted only if an implicit unknown is an error.
    CLASS_ARGUMENTS_ARE_LOOSE: [TypeScript],
    /// At the top level, assigning to a member of an undeclared name declares the name.
    ASSIGNMENTS_DECLARE_NAMESPACES: [TypeScript],
    /// A script's `this` and `import.meta` have the types of `globalThis` and `ImportMeta`.
    GLOBAL_OBJECTS_ARE_DECLARED: [TypeScript],
    /// The annotation of a caught value counts only if it is the type of all values.
    CAUGHT_VALUES_TAKE_NO_TYPE: [TypeScript],
    /// An assignment adds a member only in the function that declares the variable it starts with.
    ADDITIONS_STAY_NEAR_DECLARATIONS: [TypeScript],
    /// `keyof T`, `T[K]` and their kin are types of their own while `T` is a type parameter.
    SYMBOLIC_OPERATORS: [TypeScript],
    /// The bounds of a method's type parameters take the type arguments of its class.
    BOUNDS_FOLLOW_ARGUMENTS: [TypeScript, Flow],
    /// A generic function is instantiated for the function type that it stands in for, whose own type
    /// parameters stay opaque.
    GENERIC_SIGNATURES_UNIFY: [TypeScript, Relation],
    /// How a type argument may differ follows from how the members of its class use it.
    MEASURED_VARIANCE: [TypeScript, Relation],
    /// The unknown type, and an absent property, fit only themselves. Set to find which of two types
    /// says more.
    SUBTYPES_ONLY: [],
    /// What iteration and `await` give follows from the `next` and `then` methods.
    STRUCTURAL_PROTOCOLS: [TypeScript],
    /// A type argument is inferred from the wanted result, then plain arguments, then callbacks, and
    /// is fixed when a callback needs it.
    CANDIDATES_FIX_LATE: [TypeScript],
    /// A test keeps the subtypes that pass it, and adds what it shows to the types that are not.
    TESTS_INTERSECT: [TypeScript],
    /// The values of `?:`, `||`, an array literal or several `return`s make a union without the
    /// members that are subtypes of others.
    UNIONS_DROP_SUBTYPES: [TypeScript],
    /// A private or protected member is matched only by itself.
    PRIVATE_MEMBERS_ARE_NOMINAL: [TypeScript, Relation],
    /// `void` is a result that is not to be used. It takes `undefined`, but is not one.
    VOID_IS_A_TYPE: [TypeScript, Relation],
    /// A record, unlike an instance, fits an index signature that each of its properties fits.
    RECORDS_HAVE_IMPLICIT_INDEXERS: [TypeScript, Relation],
    /// A number may stand for an element of a numeric enum, unless it is known to be another.
    NUMBERS_FIT_ENUMS: [TypeScript, Relation],
    /// A variable whose type lacks `undefined` may be read only where every path has assigned it.
    VARIABLES_NEED_VALUES: [TypeScript],
    /// `new` refuses an abstract class.
    ABSTRACT_CLASSES_ARE_NOT_MADE: [Closure, TypeScript],
    /// A call of a function with `%checks` narrows as the test in that function would.
    PREDICATE_BODIES_NARROW: [Flow],
    /// Tests take the type of all values apart: into its present values, a literal, or an object
    /// whose properties may be anything.
    TESTS_REFINE_MIXED: [Flow],
    /// A literal in code is never widened, but what holds one takes any value of its primitive type.
    LITERALS_STAY_AND_TAKE_ANY: [Flow],
    /// A property of a literal keeps the type of its first value.
    LITERAL_ENTRIES_DECLARE: [Flow],
    /// A primitive or an array fits an interface, and no other object type. An interface lets a
    /// value lack its optional properties, and so does any object type for an instance.
    INTERFACES_TAKE_ANY_VALUE: [Flow, Relation],
    /// An exact type rules out a call signature that it lacks, and a literal that may yet grow.
    EXACTNESS_IS_STRICT: [Flow, Relation],
    /// `Object(x)`, `Object.keys` and `Object.freeze` have results that follow their argument, and
    /// `pop` and `shift` are taken to find an element.
    OBJECT_FUNCTIONS_ARE_PRECISE: [Flow],
    /// Each member of a union that is an argument may fit another overload.
    OVERLOADS_SPLIT_UNIONS: [Flow],
    /// Of a string or a number `a`, `a && b` gives only the empty string or zero.
    FALSY_PARTS_ARE_LITERALS: [TypeScript, Flow],
    /// A call of any function named `invariant` asserts its first argument.
    INVARIANT_ASSERTS: [Flow],
    /// A number selects no named property of an object.
    NUMBERS_NAME_NO_PROPERTY: [Flow],
    /// In a written object type, `__proto__` gives the properties that are inherited.
    PROTO_FIELDS_INHERIT: [Flow],
    /// A pattern asks for what it takes apart: it is the type of a parameter that has no other, and a
    /// literal written for it may have nothing more.
    PATTERNS_IMPLY_TYPES: [TypeScript],
    /// A type without parameters is unknown where it is given arguments.
    NEEDLESS_ARGUMENTS_GIVE_UNKNOWN: [TypeScript],
}
