//! The numbers under which TypeScript reports what a code stands for.

use std::fmt;
use std::str::FromStr;

use jsc_diagnostics::{Code, Diagnostic};

/// Each code with its numbers. The first is that of a finding which names none.
#[rustfmt::skip]
const NUMBERS: &[(&str, &[u32])] = &[
    ("ABSTRACT_METHOD_NOT_IMPLEMENTED", &[2515]),
    ("ARGUMENTS_ASSIGNMENT", &[1100]),
    ("ARGUMENTS_DECLARATION", &[1100]),
    ("BAD_TYPES_FOR_BINARY_OPERATION", &[2365]),
    ("BAD_TYPE_FOR_BIT_OPERATION", &[2362, 2363]),
    ("BAD_TYPE_FOR_UNARY_OPERATION", &[2736]),
    ("BOUNDED_GENERIC_TYPE_ERROR", &[2344]),
    ("CASE_FALLS_THROUGH", &[7029]),
    ("CATCH_VARIABLE_TYPE", &[1196]),
    ("CIRCULAR_ALIAS", &[2456]),
    ("COMMON_JS_EXPORT_IN_MODULE", &[2591]),
    ("CONFLICTING_VARIABLE", &[2403, 2300]),
    ("CONSTANT_OPERAND", &[2872, 2839, 2869, 2871, 2873]),
    ("CONSTRUCTOR_NOT_CALLABLE", &[2348]),
    ("DEAD_STATEMENT", &[7027]),
    ("DELETE_REQUIRED_PROPERTY", &[2790]),
    ("DELETE_VARIABLE", &[1102]),
    ("DETERMINISTIC_TEST", &[2367]),
    ("DUPLICATE_NAME", &[2300, 1117, 2393, 2451, 2528]),
    ("DUPLICATE_PARAM", &[2300]),
    ("EVAL_ASSIGNMENT", &[1100]),
    ("EVAL_DECLARATION", &[1100]),
    ("EXCESS_PROPERTY", &[2353, 2561]),
    ("EXTENDS_TAG_MISMATCH", &[8023, 8025]),
    ("FORBIDDEN_CONSTRUCTION", &[2673, 2674, 2675]),
    ("FORBIDDEN_FORM", &[1108, 1052, 1121, 1313, 1344, 1489, 2397, 2408, 2410, 2845, 17013]),
    ("FUNCTION_TYPE_TAG_MISMATCH", &[8030]),
    ("HIDDEN_INTERFACE_PROPERTY_MISMATCH", &[2416]),
    ("HIDDEN_MEMBER_ACCESS", &[2341, 2445, 2446]),
    ("HIDDEN_PROTOTYPAL_SUPERTYPE_PROPERTY_MISMATCH", &[2417]),
    ("HIDDEN_SUPERCLASS_PROPERTY_MISMATCH", &[2416, 2415]),
    ("IDLE_LABEL", &[7028]),
    ("IMPLICIT_ANY", &[7006, 7005, 7008, 7019, 7031, 7034, 7053]),
    ("IMPLICIT_OVERRIDE", &[4119]),
    ("INCOMPLETE_TAG", &[1003, 1005, 8021]),
    ("INEFFECTIVE_OPERAND", &[2703, 2695]),
    ("INEXISTENT_ENUM_ELEMENT", &[2339]),
    ("INEXISTENT_PROPERTY", &[2339, 2550, 2551]),
    ("INSTANTIATE_ABSTRACT_CLASS", &[2511]),
    ("INTERFACE_METHOD_NOT_IMPLEMENTED", &[2420, 2720]),
    ("INVALID_ASYNC_RETURN_TYPE", &[1064]),
    ("INVALID_BASE_CLASS", &[2507, 2506, 8026]),
    ("INVALID_CAST", &[2352]),
    ("INVALID_OCTAL_LITERAL", &[1121]),
    ("INVALID_TYPE_PARAMETER", &[2706, 1274, 2300, 2744]),
    ("JS_MODULE_LOAD_WARNING", &[2307]),
    ("LITERAL_VALUE_MISMATCH", &[2322]),
    ("MISPLACED_TYPE", &[1228, 1257, 1354, 2302, 2457]),
    ("MISSING_ABSTRACT_MEMBER", &[2515]),
    ("MISSING_EXPORT", &[2305, 1192, 2306]),
    ("MISSING_RESULT", &[2355, 2366, 2378, 2534, 7030]),
    ("NOT_A_CONSTRUCTOR", &[2351]),
    ("NOT_FUNCTION_TYPE", &[2349]),
    ("OVERLOAD_MISMATCH", &[2394]),
    ("OVERRIDE_OF_OTHER_KIND", &[2610, 2423, 2425, 2426, 2611, 2612, 2855]),
    ("PARAM_TAG_ORDER", &[1016, 1014, 2370]),
    ("PARAM_TAG_WITHOUT_OWNER", &[8032]),
    ("POSSIBLY_NULLISH", &[18048, 2531, 2532, 2533, 18047, 18049]),
    ("PROPERTY_ASSIGNMENT_TO_READONLY_VALUE", &[2540]),
    ("READ_BEFORE_INITIALIZED", &[2729]),
    ("REASSIGNED_CONSTANT", &[2588]),
    ("REDECLARED_VARIABLE_ERROR", &[2451]),
    ("REFERENCE_BEFORE_DECLARE_ERROR", &[2448, 2449]),
    ("REPEATED_TAG", &[1223]),
    ("SUPER_CALL_ORDER", &[17009, 2377, 17005, 17011]),
    ("TAG_ON_WRONG_SUBJECT", &[8022, 1092, 1093, 2730, 18010]),
    ("TOO_MANY_TEMPLATE_PARAMS", &[2314]),
    ("TYPE_IMPORTED_AS_VALUE", &[18042]),
    ("TYPE_MISMATCH", &[2322, 1360, 2345, 2362, 2363, 2488, 2678, 2739, 2740, 2741, 2769]),
    ("TYPE_TOO_COMPLEX", &[2589, 2590]),
    ("UNASSIGNED_FIELD", &[2564]),
    ("UNDEFINED_VARIABLE", &[2304, 2552]),
    ("UNKNOWN_OVERRIDE", &[4122, 4121]),
    ("UNKNOWN_PROTOTYPAL_OVERRIDE", &[4122]),
    ("UNKNOWN_TYPEOF_VALUE", &[2367]),
    ("UNMATCHED_PARAM_TAG", &[8024, 8029]),
    ("UNRECOGNIZED_TYPEOF_ERROR", &[2304]),
    ("UNRECOGNIZED_TYPE_ERROR", &[2304, 2552, 2694]),
    ("UNSUPPORTED_TYPE_FORM", &[1005, 7014, 8028, 8039]),
    ("UNTYPED_MEMBER", &[7008]),
    ("UNTYPED_MODULE", &[7016]),
    ("UNUSED_EXPECT_ERROR", &[2578]),
    ("UNUSED_MEMBER", &[6133]),
    ("UNUSED_NAME", &[6133, 6192, 6196, 6198, 6199]),
    ("UNUSED_PARAMETER", &[6133, 6198]),
    ("USED_BEFORE_ASSIGNED", &[2454]),
    ("USE_OF_WITH", &[1101]),
    ("WRONG_ARGUMENT_COUNT", &[2554, 2555]),
    ("WRONG_TYPE_ARGUMENT_COUNT", &[2314, 2315, 2707]),
];

/// TypeScript's number for one kind of error. It is spelled `TS2345`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TypeScriptNumber(u32);

impl TypeScriptNumber {
    /// Those that the findings of `code` stand for.
    pub fn all_of(code: Code) -> impl Iterator<Item = Self> {
        let name = code.as_str().strip_prefix("JSC_");
        let row = NUMBERS.iter().find(|it| Some(it.0) == name);
        row.into_iter().flat_map(|it| it.1).copied().map(Self)
    }

    pub(crate) fn of(diagnostic: &Diagnostic) -> Option<Self> {
        diagnostic.typescript_number.map(Self).or_else(|| Self::all_of(diagnostic.code).next())
    }
}

impl fmt::Display for TypeScriptNumber {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "TS{}", self.0)
    }
}

/// Takes `TS2345`, `ts2345` and `2345`.
impl FromStr for TypeScriptNumber {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.trim_start_matches(['T', 'S', 't', 's']).parse().map(Self)
    }
}
