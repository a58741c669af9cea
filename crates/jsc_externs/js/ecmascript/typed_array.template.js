// The build repeats this file for each typed array, and fills in the two names that start with `$`.

/**
 * @constructor
 * @template TArrayBuffer
 * @extends {ArrayBufferView}
 * @implements {IArrayLike<$element>}
 * @implements {Iterable<$element>}
 * @param {number|!ArrayBufferView|!Array<$element>|!ArrayBuffer|!SharedArrayBuffer|null} source
 * @param {number=} byteOffset
 * @param {number=} length
 * @tstype {new (source?: number | ArrayLike<$element> | Iterable<$element> | ArrayBufferLike, byteOffset?: number, length?: number) => $Array}
 */
function $Array(source, byteOffset, length) {}

/** @const {number} */
$Array.BYTES_PER_ELEMENT;

/**
 * @param {...$element} items
 * @return {!$Array}
 */
$Array.of = function(items) {};

/**
 * @template S
 * @param {string|!IArrayLike<$element>|!Iterable<$element>} items
 * @param {(function(this:S, ?, number): $element)=} transform
 * @param {S=} receiver
 * @return {!$Array}
 * @tstype {(items: Iterable<any> | ArrayLike<any>, transform?: (value: any, index: number) => $element, receiver?: any) => $Array}
 */
$Array.from = function(items, transform, receiver) {};

/** @const {number} */
$Array.prototype.BYTES_PER_ELEMENT;

/** @type {number} */
$Array.prototype.length;

/**
 * @return {!IteratorIterable<$element>}
 * @tstype {() => IteratorObject<$element>}
 */
$Array.prototype[Symbol.iterator] = function() {};

/**
 * @return {!IteratorIterable<$element>}
 * @tstype {() => IteratorObject<$element>}
 */
$Array.prototype.values = function() {};

/**
 * @return {!IteratorIterable<number>}
 * @tstype {() => IteratorObject<number>}
 */
$Array.prototype.keys = function() {};

/**
 * @return {!IteratorIterable<!Array<$element>>}
 * @tstype {() => IteratorObject<[number, $element]>}
 */
$Array.prototype.entries = function() {};

/**
 * @param {number} index
 * @return {$element|undefined}
 */
$Array.prototype.at = function(index) {};

/**
 * @param {$element} value
 * @param {number=} from
 * @return {boolean}
 */
$Array.prototype.includes = function(value, from) {};

/**
 * @param {$element} value
 * @param {number=} from
 * @return {number}
 */
$Array.prototype.indexOf = function(value, from) {};

/**
 * @param {$element} value
 * @param {number=} from
 * @return {number}
 */
$Array.prototype.lastIndexOf = function(value, from) {};

/**
 * @template S
 * @param {function(this:S, $element, number, !$Array): *} test
 * @param {S=} receiver
 * @return {$element|undefined}
 */
$Array.prototype.find = function(test, receiver) {};

/**
 * @template S
 * @param {function(this:S, $element, number, !$Array): boolean} test
 * @param {S=} receiver
 * @return {$element|undefined}
 */
$Array.prototype.findLast = function(test, receiver) {};

/**
 * @template S
 * @param {function(this:S, $element, number, !$Array): *} test
 * @param {S=} receiver
 * @return {number}
 */
$Array.prototype.findIndex = function(test, receiver) {};

/**
 * @template S
 * @param {function(this:S, $element, number, !$Array): boolean} test
 * @param {S=} receiver
 * @return {number}
 */
$Array.prototype.findLastIndex = function(test, receiver) {};

/**
 * @template S
 * @param {function(this:S, $element, number, !$Array): *} test
 * @param {S=} receiver
 * @return {boolean}
 */
$Array.prototype.some = function(test, receiver) {};

/**
 * @template S
 * @param {function(this:S, $element, number, !$Array): *} test
 * @param {S=} receiver
 * @return {boolean}
 */
$Array.prototype.every = function(test, receiver) {};

/**
 * @template S
 * @param {function(this:S, $element, number, !$Array): ?} visit
 * @param {S=} receiver
 * @return {undefined}
 */
$Array.prototype.forEach = function(visit, receiver) {};

/**
 * @template S
 * @param {function(this:S, $element, number, !$Array): $element} transform
 * @param {S=} receiver
 * @return {!$Array}
 */
$Array.prototype.map = function(transform, receiver) {};

/**
 * @template S
 * @param {function(this:S, $element, number, !$Array): *} test
 * @param {S=} receiver
 * @return {!$Array}
 */
$Array.prototype.filter = function(test, receiver) {};

/**
 * @template INIT, RET
 * @param {function(($element|INIT|RET), $element, number, !$Array): RET} combine
 * @param {INIT=} initial
 * @return {RET}
 * @tstype {(combine: (total: any, value: $element, index: number, array: $Array) => any, initial?: any) => any}
 */
$Array.prototype.reduce = function(combine, initial) {};

/**
 * @template INIT, RET
 * @param {function(($element|INIT|RET), $element, number, !$Array): RET} combine
 * @param {INIT=} initial
 * @return {RET}
 * @tstype {(combine: (total: any, value: $element, index: number, array: $Array) => any, initial?: any) => any}
 */
$Array.prototype.reduceRight = function(combine, initial) {};

/**
 * @param {!ArrayBufferView|!Array<$element>} source
 * @param {number=} offset
 * @return {undefined}
 * @tstype {(source: ArrayLike<$element>, offset?: number) => void}
 */
$Array.prototype.set = function(source, offset) {};

/**
 * @param {$element} value
 * @param {number=} start
 * @param {number=} end
 * @return {!$Array}
 */
$Array.prototype.fill = function(value, start, end) {};

/**
 * @param {number} target
 * @param {number} start
 * @param {number=} end
 * @return {!$Array}
 */
$Array.prototype.copyWithin = function(target, start, end) {};

/**
 * @param {number=} start
 * @param {number=} end
 * @return {!$Array}
 */
$Array.prototype.slice = function(start, end) {};

/**
 * @param {number} start
 * @param {number=} end
 * @return {!$Array}
 * @tstype {(start?: number, end?: number) => $Array}
 */
$Array.prototype.subarray = function(start, end) {};

/**
 * @param {number} index
 * @param {$element} value
 * @return {!$Array}
 */
$Array.prototype.with = function(index, value) {};

/** @return {!$Array} */
$Array.prototype.reverse = function() {};

/** @return {!$Array} */
$Array.prototype.toReversed = function() {};

/**
 * @param {(function($element, $element): number)=} compare
 * @return {!$Array}
 */
$Array.prototype.sort = function(compare) {};

/**
 * @param {(function($element, $element): number)=} compare
 * @return {!$Array}
 */
$Array.prototype.toSorted = function(compare) {};

/**
 * @param {string=} separator
 * @return {string}
 */
$Array.prototype.join = function(separator) {};

/** @return {string} */
$Array.prototype.toString = function() {};

/**
 * @param {(string|!Array<string>)=} locales
 * @param {Object=} options
 * @return {string}
 */
$Array.prototype.toLocaleString = function(locales, options) {};
