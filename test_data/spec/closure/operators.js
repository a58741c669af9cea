// Operands, keys and casts.
// flags: --jscomp_warning=checkTypes --jscomp_off=uselessCode --jscomp_off=suspiciousCode

// === conversions that make sense are allowed
'8' / 2;
new Date() - 1;
({}) * 2; // ! TYPE_MISMATCH
undefined << 1; // ! BAD_TYPE_FOR_BIT_OPERATION
`${Symbol()}`; // ! TYPE_MISMATCH
typeof 1 == 'integer'; // ! UNKNOWN_TYPEOF_VALUE
'text' instanceof String; // ! TYPE_MISMATCH

// === the strict group allows none | --jscomp_warning=strictPrimitiveOperators
'8' / 2; // ! INVALID_OPERAND_TYPE

// === bigint does not mix
/** @type {bigint} */ const big = 2n ** 64n;
big + 1; // ! BAD_TYPES_FOR_BINARY_OPERATION
+big; // ! BAD_TYPE_FOR_UNARY_OPERATION
big < 1;

// === keys
function f(/** !Array<string> */ list, /** !Object<number, string> */ names) {
  list['length']; // ! TYPE_MISMATCH
  names[0] = 1; // ! TYPE_MISMATCH
  /** @type {number} */ const first = list[0]; // ! TYPE_MISMATCH
}

// === casts
class Cat {}
class Dog {}
/** @interface */ class Pet {}
const a = /** @type {!Dog} */ (new Cat()); // ! INVALID_CAST
const b = /** @type {!Pet} */ (new Cat());
const c = /** @type {!Dog} */ (/** @type {?} */ (new Cat()));

// === values inside literals are checked on request | --jscomp_warning=strictValues
/** @type {{rows: !Array<!Array<number>>}} */ const table = {rows: [[1, 'two']]}; // ! LITERAL_VALUE_MISMATCH
/** @type {!Object<string, boolean>} */ const flags = {on: 1}; // ! LITERAL_VALUE_MISMATCH
delete table.rows; // ! DELETE_REQUIRED_PROPERTY
