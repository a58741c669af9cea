// Arrays. A method with `@this` has its own T, so that it can be called on any array-like object.
// In a `@tstype`, T is the parameter of the class.

/**
 * @constructor
 * @template T
 * @implements {IArrayLike<T>}
 * @implements {Iterable<T>}
 * @implements {ReadonlyArray<T>}
 * @param {...*} items
 * @return {!Array}
 * @tstype {new (length?: number) => any[]}
 * @tstype {new <T>(...items: T[]) => T[]}
 * @tstype {(length?: number) => any[]}
 * @tstype {<T>(...items: T[]) => T[]}
 */
function Array(items) {}

/**
 * @param {*} value
 * @return {boolean}
 * @tstype {(value: any) => value is any[]}
 */
Array.isArray = function(value) {};

/**
 * @template T
 * @param {...T} items
 * @return {!Array<T>}
 */
Array.of = function(items) {};

/**
 * @template T, S, R
 * @param {string|!IArrayLike<T>|!Iterable<T>} items
 * @param {(function(this:S, (string|T), number): R)=} transform
 * @param {S=} receiver
 * @return {!Array<R>}
 * @tstype {<T>(items: Iterable<T> | ArrayLike<T>) => T[]}
 * @tstype {<T, U>(items: Iterable<T> | ArrayLike<T>, transform: (value: T, index: number) => U, receiver?: any) => U[]}
 */
Array.from = function(items, transform, receiver) {};

/**
 * @template S
 * @param {string|!IArrayLike<?>|!Iterable<?>|!AsyncIterable<?>} items
 * @param {(function(this:S, ?, number): ?)=} transform
 * @param {S=} receiver
 * @return {!Promise<!Array<?>>}
 */
Array.fromAsync = function(items, transform, receiver) {};

/** @type {number} */
Array.prototype.length;

/**
 * @return {!IteratorIterable<T>}
 * @tstype {() => IteratorObject<T>}
 */
Array.prototype[Symbol.iterator] = function() {};

/**
 * @return {!IteratorIterable<T>}
 * @tstype {() => IteratorObject<T>}
 */
Array.prototype.values = function() {};

/**
 * @return {!IteratorIterable<number>}
 * @tstype {() => IteratorObject<number>}
 */
Array.prototype.keys = function() {};

/**
 * @return {!IteratorIterable<!Array<number|T>>}
 * @tstype {() => IteratorObject<[number, T]>}
 */
Array.prototype.entries = function() {};

/**
 * @template T
 * @this {!IArrayLike<T>|string}
 * @param {number} index
 * @return {T}
 * @tstype {(index: number) => T | undefined}
 */
Array.prototype.at = function(index) {};

/**
 * @template T
 * @this {!IArrayLike<T>|string}
 * @param {T} value
 * @param {number=} from
 * @return {boolean}
 * @tstype {(value: T, from?: number) => boolean}
 */
Array.prototype.includes = function(value, from) {};

/**
 * @template T
 * @this {IArrayLike<T>|string}
 * @param {T} value
 * @param {number=} from
 * @return {number}
 * @tstype {(value: T, from?: number) => number}
 */
Array.prototype.indexOf = function(value, from) {};

/**
 * @template T
 * @this {IArrayLike<T>|string}
 * @param {T} value
 * @param {number=} from
 * @return {number}
 * @tstype {(value: T, from?: number) => number}
 */
Array.prototype.lastIndexOf = function(value, from) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {function(this:S, T, number, !Array<T>): *} test
 * @param {S=} receiver
 * @return {T|undefined}
 * @tstype {<S extends T>(test: (value: T, index: number, array: T[]) => value is S, receiver?: any) => S | undefined}
 * @tstype {(test: (value: T, index: number, array: T[]) => unknown, receiver?: any) => T | undefined}
 */
Array.prototype.find = function(test, receiver) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {function(this:S, T, number, !Array<T>): boolean} test
 * @param {S=} receiver
 * @return {T|undefined}
 * @tstype {(test: (value: T, index: number, array: T[]) => unknown, receiver?: any) => T | undefined}
 */
Array.prototype.findLast = function(test, receiver) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {function(this:S, T, number, !Array<T>): *} test
 * @param {S=} receiver
 * @return {number}
 * @tstype {(test: (value: T, index: number, array: T[]) => unknown, receiver?: any) => number}
 */
Array.prototype.findIndex = function(test, receiver) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {function(this:S, T, number, !Array<T>): boolean} test
 * @param {S=} receiver
 * @return {number}
 * @tstype {(test: (value: T, index: number, array: T[]) => unknown, receiver?: any) => number}
 */
Array.prototype.findLastIndex = function(test, receiver) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {?function(this:S, T, number, !Array<T>): *} test
 * @param {S=} receiver
 * @return {boolean}
 * @tstype {(test: (value: T, index: number, array: T[]) => unknown, receiver?: any) => boolean}
 */
Array.prototype.some = function(test, receiver) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {?function(this:S, T, number, !Array<T>): *} test
 * @param {S=} receiver
 * @return {boolean}
 * @tstype {(test: (value: T, index: number, array: T[]) => unknown, receiver?: any) => boolean}
 */
Array.prototype.every = function(test, receiver) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {?function(this:S, T, number, !Array<T>): ?} visit
 * @param {S=} receiver
 * @return {undefined}
 * @tstype {(visit: (value: T, index: number, array: T[]) => void, receiver?: any) => void}
 */
Array.prototype.forEach = function(visit, receiver) {};

/**
 * @template T, S, R
 * @this {IArrayLike<T>|string}
 * @param {?function(this:S, T, number, !Array<T>): R} transform
 * @param {S=} receiver
 * @return {!Array<R>}
 * @tstype {<U>(transform: (value: T, index: number, array: T[]) => U, receiver?: any) => U[]}
 */
Array.prototype.map = function(transform, receiver) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {?function(this:S, T, number, !Array<T>): *} test
 * @param {S=} receiver
 * @return {!Array<T>}
 * @tstype {<S extends T>(test: (value: T, index: number, array: T[]) => value is S, receiver?: any) => S[]}
 * @tstype {(test: (value: T, index: number, array: T[]) => unknown, receiver?: any) => T[]}
 */
Array.prototype.filter = function(test, receiver) {};

/**
 * @template T, R
 * @this {IArrayLike<T>|string}
 * @param {?function(?, T, number, !Array<T>): R} combine
 * @param {*=} initial
 * @return {R}
 * @tstype {(combine: (total: T, value: T, index: number, array: T[]) => T) => T}
 * @tstype {(combine: (total: T, value: T, index: number, array: T[]) => T, initial: T) => T}
 * @tstype {<U>(combine: (total: U, value: T, index: number, array: T[]) => U, initial: U) => U}
 */
Array.prototype.reduce = function(combine, initial) {};

/**
 * @template T, R
 * @this {IArrayLike<T>|string}
 * @param {?function(?, T, number, !Array<T>): R} combine
 * @param {*=} initial
 * @return {R}
 * @tstype {(combine: (total: T, value: T, index: number, array: T[]) => T) => T}
 * @tstype {(combine: (total: T, value: T, index: number, array: T[]) => T, initial: T) => T}
 * @tstype {<U>(combine: (total: U, value: T, index: number, array: T[]) => U, initial: U) => U}
 */
Array.prototype.reduceRight = function(combine, initial) {};

/**
 * @template T, S
 * @this {!IArrayLike<T>}
 * @param {number=} depth
 * @return {!Array<S>}
 * @tstype {(depth?: number) => any[]}
 */
Array.prototype.flat = function(depth) {};

/**
 * @template T, THIS, S
 * @this {!IArrayLike<T>}
 * @param {function(this:THIS, T, number, !IArrayLike<T>): !ReadonlyArray<S>} transform
 * @param {THIS=} receiver
 * @return {!Array<S>}
 * @tstype {(transform: (value: T, index: number, array: T[]) => any, receiver?: any) => any[]}
 */
Array.prototype.flatMap = function(transform, receiver) {};

/**
 * @this {*}
 * @param {...*} items
 * @return {!Array<?>}
 * @tstype {(...items: (T | ReadonlyArray<T>)[]) => T[]}
 */
Array.prototype.concat = function(items) {};

/**
 * @template T
 * @this {IArrayLike<T>|string}
 * @param {?number=} start
 * @param {?number=} end
 * @return {!Array<T>}
 * @tstype {(start?: number, end?: number) => T[]}
 */
Array.prototype.slice = function(start, end) {};

/**
 * @template T
 * @this {!IArrayLike<T>}
 * @param {number} index
 * @param {T} value
 * @return {!Array<T>}
 * @tstype {(index: number, value: T) => T[]}
 */
Array.prototype.with = function(index, value) {};

/**
 * @template T
 * @this {!IArrayLike<T>}
 * @return {!Array<T>}
 * @tstype {() => T[]}
 */
Array.prototype.toReversed = function() {};

/**
 * @this {!IArrayLike<T>}
 * @param {(function(T, T): number)=} compare
 * @return {!Array<T>}
 * @tstype {(compare?: (left: T, right: T) => number) => T[]}
 */
Array.prototype.toSorted = function(compare) {};

/**
 * @template T
 * @this {!IArrayLike<T>}
 * @param {number} start
 * @param {number=} count
 * @param {...T} items
 * @return {!Array<T>}
 * @tstype {(start: number, count?: number, ...items: T[]) => T[]}
 */
Array.prototype.toSpliced = function(start, count, items) {};

/**
 * @this {IArrayLike<?>|string}
 * @param {*=} separator
 * @return {string}
 * @tstype {(separator?: string) => string}
 */
Array.prototype.join = function(separator) {};

/**
 * @this {Array<?>}
 * @return {string}
 */
Array.prototype.toString = function() {};

/**
 * @template T
 * @this {IArrayLike<T>}
 * @param {...(T|undefined)} items
 * @return {number}
 * @tstype {(...items: T[]) => number}
 */
Array.prototype.push = function(items) {};

/**
 * @this {IArrayLike<?>}
 * @param {...*} items
 * @return {number}
 * @tstype {(...items: T[]) => number}
 */
Array.prototype.unshift = function(items) {};

/**
 * @template T
 * @this {IArrayLike<T>}
 * @return {T}
 * @tstype {() => T | undefined}
 */
Array.prototype.pop = function() {};

/**
 * @template T
 * @this {IArrayLike<T>}
 * @return {T}
 * @tstype {() => T | undefined}
 */
Array.prototype.shift = function() {};

/**
 * @template T
 * @this {IArrayLike<T>}
 * @param {?number=} start
 * @param {?number=} count
 * @param {...T} items
 * @return {!Array<T>}
 * @tstype {(start: number, count?: number, ...items: T[]) => T[]}
 */
Array.prototype.splice = function(start, count, items) {};

/**
 * @template T
 * @this {!IArrayLike<T>|string}
 * @param {T} value
 * @param {number=} start
 * @param {number=} end
 * @return {!Array<T>}
 * @tstype {(value: T, start?: number, end?: number) => T[]}
 */
Array.prototype.fill = function(value, start, end) {};

/**
 * @template T
 * @this {!IArrayLike<T>|string}
 * @param {number} target
 * @param {number} start
 * @param {number=} end
 * @return {!Array<T>}
 * @tstype {(target: number, start: number, end?: number) => T[]}
 */
Array.prototype.copyWithin = function(target, start, end) {};

/**
 * @template T
 * @this {IArrayLike<T>}
 * @param {(function(T, T): number)=} compare
 * @return {!Array<T>}
 * @tstype {(compare?: (left: T, right: T) => number) => T[]}
 */
Array.prototype.sort = function(compare) {};

/**
 * @template THIS
 * @this {THIS}
 * @return {THIS}
 * @tstype {() => T[]}
 */
Array.prototype.reverse = function() {};

// Closure-typed code keeps the result of a match in a plain array.

/**
 * @type {number}
 * @tstype {any}
 */
Array.prototype.index;

/**
 * @type {?string}
 * @tstype {any}
 */
Array.prototype.input;

/**
 * @record
 * @template T
 * @extends {IArrayLike<T>}
 * @extends {Iterable<T>}
 */
function ReadonlyArray() {}

/** @const {number} */
ReadonlyArray.prototype.length;

/**
 * @return {!IteratorIterable<T>}
 * @tstype {() => IteratorObject<T>}
 */
ReadonlyArray.prototype[Symbol.iterator] = function() {};

/**
 * @return {!IteratorIterable<T>}
 * @tstype {() => IteratorObject<T>}
 */
ReadonlyArray.prototype.values = function() {};

/**
 * @return {!IteratorIterable<number>}
 * @tstype {() => IteratorObject<number>}
 */
ReadonlyArray.prototype.keys = function() {};

/**
 * @return {!IteratorIterable<!Array<number|T>>}
 * @tstype {() => IteratorObject<[number, T]>}
 */
ReadonlyArray.prototype.entries = function() {};

/**
 * @template T
 * @this {!IArrayLike<T>|string}
 * @param {number} index
 * @return {T}
 * @tstype {(index: number) => T | undefined}
 */
ReadonlyArray.prototype.at = function(index) {};

/**
 * @template T
 * @this {!IArrayLike<T>|string}
 * @param {?} value
 * @param {number=} from
 * @return {boolean}
 * @tstype {(value: T, from?: number) => boolean}
 */
ReadonlyArray.prototype.includes = function(value, from) {};

/**
 * @template T
 * @this {IArrayLike<T>|string}
 * @param {T} value
 * @param {number=} from
 * @return {number}
 * @tstype {(value: T, from?: number) => number}
 */
ReadonlyArray.prototype.indexOf = function(value, from) {};

/**
 * @template T
 * @this {IArrayLike<T>|string}
 * @param {T} value
 * @param {number=} from
 * @return {number}
 * @tstype {(value: T, from?: number) => number}
 */
ReadonlyArray.prototype.lastIndexOf = function(value, from) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {function(this:S, T, number, !Array<T>): *} test
 * @param {S=} receiver
 * @return {T|undefined}
 * @tstype {<S extends T>(test: (value: T, index: number, array: any) => value is S, receiver?: any) => S | undefined}
 * @tstype {(test: (value: T, index: number, array: any) => unknown, receiver?: any) => T | undefined}
 */
ReadonlyArray.prototype.find = function(test, receiver) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {function(this:S, T, number, !Array<T>): boolean} test
 * @param {S=} receiver
 * @return {T|undefined}
 * @tstype {(test: (value: T, index: number, array: any) => unknown, receiver?: any) => T | undefined}
 */
ReadonlyArray.prototype.findLast = function(test, receiver) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {function(this:S, T, number, !Array<T>): *} test
 * @param {S=} receiver
 * @return {number}
 * @tstype {(test: (value: T, index: number, array: any) => unknown, receiver?: any) => number}
 */
ReadonlyArray.prototype.findIndex = function(test, receiver) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {function(this:S, T, number, !Array<T>): boolean} test
 * @param {S=} receiver
 * @return {number}
 * @tstype {(test: (value: T, index: number, array: any) => unknown, receiver?: any) => number}
 */
ReadonlyArray.prototype.findLastIndex = function(test, receiver) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {?function(this:S, T, number, !ReadonlyArray<T>): *} test
 * @param {S=} receiver
 * @return {boolean}
 * @tstype {(test: (value: T, index: number, array: any) => unknown, receiver?: any) => boolean}
 */
ReadonlyArray.prototype.some = function(test, receiver) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {?function(this:S, T, number, !ReadonlyArray<T>): *} test
 * @param {S=} receiver
 * @return {boolean}
 * @tstype {(test: (value: T, index: number, array: any) => unknown, receiver?: any) => boolean}
 */
ReadonlyArray.prototype.every = function(test, receiver) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {?function(this:S, T, number, !ReadonlyArray<T>): ?} visit
 * @param {S=} receiver
 * @return {undefined}
 * @tstype {(visit: (value: T, index: number, array: any) => void, receiver?: any) => void}
 */
ReadonlyArray.prototype.forEach = function(visit, receiver) {};

/**
 * @template T, S, R
 * @this {IArrayLike<T>|string}
 * @param {?function(this:S, T, number, !ReadonlyArray<T>): R} transform
 * @param {S=} receiver
 * @return {!Array<R>}
 * @tstype {<U>(transform: (value: T, index: number, array: any) => U, receiver?: any) => U[]}
 */
ReadonlyArray.prototype.map = function(transform, receiver) {};

/**
 * @template T, S
 * @this {IArrayLike<T>|string}
 * @param {?function(this:S, T, number, !ReadonlyArray<T>): *} test
 * @param {S=} receiver
 * @return {!Array<T>}
 * @tstype {<S extends T>(test: (value: T, index: number, array: any) => value is S, receiver?: any) => S[]}
 * @tstype {(test: (value: T, index: number, array: any) => unknown, receiver?: any) => T[]}
 */
ReadonlyArray.prototype.filter = function(test, receiver) {};

/**
 * @template T, R
 * @this {IArrayLike<T>|string}
 * @param {?function(?, T, number, !ReadonlyArray<T>): R} combine
 * @param {*=} initial
 * @return {R}
 * @tstype {(combine: (total: T, value: T, index: number, array: any) => T) => T}
 * @tstype {(combine: (total: T, value: T, index: number, array: any) => T, initial: T) => T}
 * @tstype {<U>(combine: (total: U, value: T, index: number, array: any) => U, initial: U) => U}
 */
ReadonlyArray.prototype.reduce = function(combine, initial) {};

/**
 * @template T, R
 * @this {IArrayLike<T>|string}
 * @param {?function(?, T, number, !ReadonlyArray<T>): R} combine
 * @param {*=} initial
 * @return {R}
 * @tstype {(combine: (total: T, value: T, index: number, array: any) => T) => T}
 * @tstype {(combine: (total: T, value: T, index: number, array: any) => T, initial: T) => T}
 * @tstype {<U>(combine: (total: U, value: T, index: number, array: any) => U, initial: U) => U}
 */
ReadonlyArray.prototype.reduceRight = function(combine, initial) {};

/**
 * @template T, S
 * @this {!IArrayLike<T>}
 * @param {number=} depth
 * @return {!Array<S>}
 * @tstype {(depth?: number) => any[]}
 */
ReadonlyArray.prototype.flat = function(depth) {};

/**
 * @template T, THIS, S
 * @this {!IArrayLike<T>}
 * @param {function(this:THIS, T, number, !IArrayLike<T>): !ReadonlyArray<S>} transform
 * @param {THIS=} receiver
 * @return {!Array<S>}
 * @tstype {(transform: (value: T, index: number, array: any) => any, receiver?: any) => any[]}
 */
ReadonlyArray.prototype.flatMap = function(transform, receiver) {};

/**
 * @this {*}
 * @param {...*} items
 * @return {!Array<?>}
 * @tstype {(...items: (T | ReadonlyArray<T>)[]) => T[]}
 */
ReadonlyArray.prototype.concat = function(items) {};

/**
 * @template T
 * @this {IArrayLike<T>|string}
 * @param {?number=} start
 * @param {?number=} end
 * @return {!Array<T>}
 * @tstype {(start?: number, end?: number) => T[]}
 */
ReadonlyArray.prototype.slice = function(start, end) {};

/**
 * @template T
 * @this {!IArrayLike<T>}
 * @param {number} index
 * @param {T} value
 * @return {!Array<T>}
 * @tstype {(index: number, value: T) => T[]}
 */
ReadonlyArray.prototype.with = function(index, value) {};

/**
 * @template T
 * @this {!IArrayLike<T>}
 * @return {!Array<T>}
 * @tstype {() => T[]}
 */
ReadonlyArray.prototype.toReversed = function() {};

/**
 * @this {!IArrayLike<T>}
 * @param {(function(T, T): number)=} compare
 * @return {!Array<T>}
 * @tstype {(compare?: (left: T, right: T) => number) => T[]}
 */
ReadonlyArray.prototype.toSorted = function(compare) {};

/**
 * @template T
 * @this {!IArrayLike<T>}
 * @param {number} start
 * @param {number=} count
 * @param {...T} items
 * @return {!Array<T>}
 * @tstype {(start: number, count?: number, ...items: T[]) => T[]}
 */
ReadonlyArray.prototype.toSpliced = function(start, count, items) {};

/**
 * @this {IArrayLike<?>|string}
 * @param {*=} separator
 * @return {string}
 * @tstype {(separator?: string) => string}
 */
ReadonlyArray.prototype.join = function(separator) {};

/**
 * @this {ReadonlyArray<?>}
 * @return {string}
 */
ReadonlyArray.prototype.toString = function() {};

/**
 * @record
 * @template VALUE2
 * @extends {IObject<number, VALUE2>}
 */
function IArrayLike() {}

/** @type {number} */
IArrayLike.prototype.length;

/**
 * @constructor
 * @extends {Array<string>}
 */
function ITemplateArray() {}

/** @type {!Array<string>} */
ITemplateArray.prototype.raw;
