// Booleans, numbers and mathematics.

/**
 * @constructor
 * @param {*=} value
 * @return {boolean}
 */
function Boolean(value) {}

/**
 * @this {Boolean|boolean}
 * @return {string}
 */
Boolean.prototype.toString = function() {};

/** @return {boolean} */
Boolean.prototype.valueOf = function() {};

/**
 * @constructor
 * @param {*=} value
 * @return {number}
 */
function Number(value) {}

/** @const {number} */
Number.EPSILON;

/** @const {number} */
Number.MIN_VALUE;

/** @const {number} */
Number.MAX_VALUE;

/** @const {number} */
Number.MIN_SAFE_INTEGER;

/** @const {number} */
Number.MAX_SAFE_INTEGER;

/** @const {number} */
Number.NEGATIVE_INFINITY;

/** @const {number} */
Number.POSITIVE_INFINITY;

/** @const {number} */
Number.NaN;

/**
 * @param {*} value
 * @return {boolean}
 */
Number.isFinite = function(value) {};

/**
 * @param {*} value
 * @return {boolean}
 */
Number.isInteger = function(value) {};

/**
 * @param {*} value
 * @return {boolean}
 */
Number.isNaN = function(value) {};

/**
 * @param {*} value
 * @return {boolean}
 */
Number.isSafeInteger = function(value) {};

/**
 * @param {string} text
 * @return {number}
 */
Number.parseFloat = function(text) {};

/**
 * @param {string} text
 * @param {number|undefined} radix
 * @return {number}
 * @tstype {(text: string, radix?: number) => number}
 */
Number.parseInt = function(text, radix) {};

/**
 * @this {Number|number}
 * @param {(number|Number)=} radix
 * @return {string}
 */
Number.prototype.toString = function(radix) {};

/**
 * @this {Number|number}
 * @param {number=} digits
 * @return {string}
 */
Number.prototype.toFixed = function(digits) {};

/**
 * @this {Number|number}
 * @param {number=} digits
 * @return {string}
 */
Number.prototype.toExponential = function(digits) {};

/**
 * @this {Number|number}
 * @param {number=} digits
 * @return {string}
 */
Number.prototype.toPrecision = function(digits) {};

/**
 * @param {(string|!Array<string>)=} locales
 * @param {Object=} options
 * @return {string}
 * @tstype {(locales?: any, options?: any) => string}
 */
Number.prototype.toLocaleString = function(locales, options) {};

/** @return {number} */
Number.prototype.valueOf = function() {};

/**
 * @constructor
 * @param {number|string|bigint} value
 * @return {bigint}
 * @tstype {(value: number | string | bigint | boolean) => bigint}
 */
function BigInt(value) {}

/**
 * @param {number} bits
 * @param {bigint} value
 * @return {bigint}
 */
BigInt.asIntN = function(bits, value) {};

/**
 * @param {number} bits
 * @param {bigint} value
 * @return {bigint}
 */
BigInt.asUintN = function(bits, value) {};

/**
 * @this {BigInt|bigint}
 * @param {number=} radix
 * @return {string}
 */
BigInt.prototype.toString = function(radix) {};

/**
 * @param {(string|!Array<string>)=} locales
 * @param {Object=} options
 * @return {string}
 * @tstype {(locales?: any, options?: any) => string}
 */
BigInt.prototype.toLocaleString = function(locales, options) {};

/** @return {bigint} */
BigInt.prototype.valueOf = function() {};

/** @const */
var Math = {};

/** @const {number} */
Math.PI;

/** @const {number} */
Math.E;

/** @const {number} */
Math.LN2;

/** @const {number} */
Math.LN10;

/** @const {number} */
Math.LOG2E;

/** @const {number} */
Math.LOG10E;

/** @const {number} */
Math.SQRT2;

/** @const {number} */
Math.SQRT1_2;

/** @return {number} */
Math.random = function() {};

/**
 * @param {?} x
 * @return {number}
 * @tstype {(x: number) => number}
 */
Math.abs = function(x) {};

/**
 * @param {?} x
 * @return {number}
 * @tstype {(x: number) => number}
 */
Math.floor = function(x) {};

/**
 * @param {?} x
 * @return {number}
 * @tstype {(x: number) => number}
 */
Math.ceil = function(x) {};

/**
 * @param {?} x
 * @return {number}
 * @tstype {(x: number) => number}
 */
Math.round = function(x) {};

/**
 * @param {?} x
 * @return {number}
 * @tstype {(x: number) => number}
 */
Math.sqrt = function(x) {};

/**
 * @param {?} x
 * @return {number}
 * @tstype {(x: number) => number}
 */
Math.exp = function(x) {};

/**
 * @param {?} x
 * @return {number}
 * @tstype {(x: number) => number}
 */
Math.log = function(x) {};

/**
 * @param {?} x
 * @return {number}
 * @tstype {(x: number) => number}
 */
Math.sin = function(x) {};

/**
 * @param {?} x
 * @return {number}
 * @tstype {(x: number) => number}
 */
Math.cos = function(x) {};

/**
 * @param {?} x
 * @return {number}
 * @tstype {(x: number) => number}
 */
Math.tan = function(x) {};

/**
 * @param {?} x
 * @return {number}
 * @tstype {(x: number) => number}
 */
Math.asin = function(x) {};

/**
 * @param {?} x
 * @return {number}
 * @tstype {(x: number) => number}
 */
Math.acos = function(x) {};

/**
 * @param {?} x
 * @return {number}
 * @tstype {(x: number) => number}
 */
Math.atan = function(x) {};

/**
 * @param {?} base
 * @param {?} exponent
 * @return {number}
 * @tstype {(base: number, exponent: number) => number}
 */
Math.pow = function(base, exponent) {};

/**
 * @param {?} y
 * @param {?} x
 * @return {number}
 * @tstype {(y: number, x: number) => number}
 */
Math.atan2 = function(y, x) {};

/**
 * @param {...?} values
 * @return {number}
 * @tstype {(...values: number[]) => number}
 */
Math.min = function(values) {};

/**
 * @param {...?} values
 * @return {number}
 * @tstype {(...values: number[]) => number}
 */
Math.max = function(values) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.sign = function(x) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.trunc = function(x) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.fround = function(x) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.f16round = function(x) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.clz32 = function(x) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.cbrt = function(x) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.expm1 = function(x) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.log1p = function(x) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.log2 = function(x) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.log10 = function(x) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.sinh = function(x) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.cosh = function(x) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.tanh = function(x) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.asinh = function(x) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.acosh = function(x) {};

/**
 * @param {number} x
 * @return {number}
 */
Math.atanh = function(x) {};

/**
 * @param {number} left
 * @param {number} right
 * @return {number}
 */
Math.imul = function(left, right) {};

/**
 * @param {...number} values
 * @return {number}
 */
Math.hypot = function(values) {};

/**
 * @param {!Iterable<number>} values
 * @return {number}
 */
Math.sumPrecise = function(values) {};
