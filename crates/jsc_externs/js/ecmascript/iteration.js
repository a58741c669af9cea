// The iteration protocols and generators.

/**
 * @record
 * @template TYield
 */
function IIterableResult() {}

/** @type {TYield} */
IIterableResult.prototype.value;

/** @type {boolean} */
IIterableResult.prototype.done;

/**
 * @record
 * @template T, TReturn, TNext
 */
function IteratorLike() {}

/**
 * @param {?=} value
 * @return {!IIterableResult<T>}
 * @tstype {(...args: any[]) => IteratorResult<T, any>}
 */
IteratorLike.prototype.next = function(value) {};

/**
 * @interface
 * @template T, TReturn, TNext
 */
function Iterable() {}

/** @return {!IteratorLike<T, ?, *>} */
Iterable.prototype[Symbol.iterator] = function() {};

/**
 * @interface
 * @template T, TReturn, TNext
 * @extends {IteratorLike<T, TReturn, TNext>}
 */
function Iterator() {}

/**
 * @template U
 * @param {!Iterable<U>|!IteratorLike<U>} source
 * @return {!IteratorObject<U>}
 */
Iterator.from = function(source) {};

/**
 * @template U
 * @param {...!Iterable<U>} sources
 * @return {!IteratorObject<U>}
 */
Iterator.concat = function(sources) {};

/**
 * @param {?=} value
 * @return {!IIterableResult<T>}
 * @tstype {(...args: any[]) => IteratorResult<T, any>}
 */
Iterator.prototype.next = function(value) {};

/**
 * @interface
 * @template T, TReturn, TNext
 * @extends {Iterator<T, ?, *>}
 * @extends {Iterable<T, ?, *>}
 */
function IteratorIterable() {}

// The helpers have an interface of their own: on Iterator, every class that implements the
// protocol would have to provide them.

/**
 * @interface
 * @template T, TReturn, TNext
 * @extends {IteratorIterable<T, ?, *>}
 */
function IteratorObject() {}

/** @return {!IteratorObject<T>} */
IteratorObject.prototype[Symbol.iterator] = function() {};

/**
 * @template U
 * @param {function(T, number): U} transform
 * @return {!IteratorObject<U>}
 */
IteratorObject.prototype.map = function(transform) {};

/**
 * @template U
 * @param {function(T, number): (!Iterable<U>|!IteratorLike<U>)} transform
 * @return {!IteratorObject<U>}
 */
IteratorObject.prototype.flatMap = function(transform) {};

/**
 * @param {function(T, number): *} test
 * @return {!IteratorObject<T>}
 */
IteratorObject.prototype.filter = function(test) {};

/**
 * @param {number} count
 * @return {!IteratorObject<T>}
 */
IteratorObject.prototype.take = function(count) {};

/**
 * @param {number} count
 * @return {!IteratorObject<T>}
 */
IteratorObject.prototype.drop = function(count) {};

/**
 * @param {function(T, number): *} test
 * @return {T|undefined}
 */
IteratorObject.prototype.find = function(test) {};

/**
 * @param {function(T, number): *} test
 * @return {boolean}
 */
IteratorObject.prototype.some = function(test) {};

/**
 * @param {function(T, number): *} test
 * @return {boolean}
 */
IteratorObject.prototype.every = function(test) {};

/**
 * @param {function(T, number): ?} visit
 * @return {undefined}
 */
IteratorObject.prototype.forEach = function(visit) {};

/**
 * @template U
 * @param {function(?, T, number): U} combine
 * @param {*=} initial
 * @return {U}
 */
IteratorObject.prototype.reduce = function(combine, initial) {};

/** @return {!Array<T>} */
IteratorObject.prototype.toArray = function() {};

/**
 * @interface
 * @template T, TReturn, TNext
 * @extends {IteratorIterable<T, ?, *>}
 * @extends {IteratorObject<T, ?, *>}
 */
function Generator() {}

/**
 * @param {?=} value
 * @return {!IIterableResult<T>}
 * @tstype {(...args: any[]) => IteratorResult<T, any>}
 */
Generator.prototype.next = function(value) {};

/**
 * @param {T} value
 * @return {!IIterableResult<T>}
 * @tstype {(...args: any[]) => IteratorResult<T, any>}
 */
Generator.prototype.return = function(value) {};

/**
 * @param {?} error
 * @return {!IIterableResult<T>}
 * @tstype {(...args: any[]) => IteratorResult<T, any>}
 */
Generator.prototype.throw = function(error) {};

/**
 * @interface
 * @template T, TReturn, TNext
 */
function AsyncIterable() {}

/** @return {!AsyncIterator<T, ?, *>} */
AsyncIterable.prototype[Symbol.asyncIterator] = function() {};

/**
 * @interface
 * @template T, TReturn, TNext
 */
function AsyncIterator() {}

/**
 * @param {?=} value
 * @return {!Promise<!IIterableResult<T>>}
 * @tstype {(...args: any[]) => Promise<IteratorResult<T, any>>}
 */
AsyncIterator.prototype.next = function(value) {};

/**
 * @interface
 * @template T
 * @extends {AsyncIterator<T, ?, *>}
 * @extends {AsyncIterable<T>}
 */
function AsyncIteratorIterable() {}

/**
 * @interface
 * @template T, TReturn, TNext
 * @extends {AsyncIteratorIterable<T>}
 */
function AsyncGenerator() {}

/**
 * @param {?=} value
 * @return {!Promise<!IIterableResult<T>>}
 * @tstype {(...args: any[]) => Promise<IteratorResult<T, any>>}
 */
AsyncGenerator.prototype.next = function(value) {};

/**
 * @param {T} value
 * @return {!Promise<!IIterableResult<T>>}
 * @tstype {(...args: any[]) => Promise<IteratorResult<T, any>>}
 */
AsyncGenerator.prototype.return = function(value) {};

/**
 * @param {?} error
 * @return {!Promise<!IIterableResult<T>>}
 * @tstype {(...args: any[]) => Promise<IteratorResult<T, any>>}
 */
AsyncGenerator.prototype.throw = function(error) {};
