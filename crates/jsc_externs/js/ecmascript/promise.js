// Promises. The type transformations give what a value becomes when it is awaited.

/** @typedef {{then: ?}} */
var Thenable;

/**
 * @record
 * @template TYPE
 * @struct
 */
function IThenable() {}

/**
 * @template VALUE
 * @template RESULT := type('IThenable',
 *     cond(isUnknown(VALUE), unknown(), mapunion(VALUE, (member) =>
 *         cond(isTemplatized(member) && sub(rawTypeOf(member), 'IThenable'),
 *             templateTypeOf(member, 0),
 *             cond(sub(member, 'Thenable'), unknown(), member))))) =:
 * @param {(?function(TYPE): VALUE)=} onFulfilled
 * @param {(?function(*): *)=} onRejected
 * @return {RESULT}
 * @tstype {<A = TYPE, B = never>(onFulfilled?: ((value: TYPE) => A | PromiseLike<A>) | null, onRejected?: ((reason: any) => B | PromiseLike<B>) | null) => PromiseLike<A | B>}
 */
IThenable.prototype.then = function(onFulfilled, onRejected) {};

/**
 * @record
 * @template TYPE
 * @struct
 * @extends {IThenable<TYPE>}
 */
function PromiseLike() {}

/**
 * @constructor
 * @template TYPE
 * @implements {PromiseLike<TYPE>}
 * @param {function(function((TYPE|IThenable<TYPE>|Thenable|null)=), function(*=))} executor
 * @tstype {new <T>(executor: (resolve: (value?: T | PromiseLike<T>) => void, reject: (reason?: any) => void) => void) => Promise<T>}
 */
function Promise(executor) {}

/**
 * @template VALUE
 * @template RESULT := type('Promise',
 *     cond(isUnknown(VALUE), unknown(), mapunion(VALUE, (member) =>
 *         cond(isTemplatized(member) && sub(rawTypeOf(member), 'IThenable'),
 *             templateTypeOf(member, 0),
 *             cond(sub(member, 'Thenable'), unknown(), member))))) =:
 * @param {(?function(this:void, TYPE): VALUE)=} onFulfilled
 * @param {(?function(this:void, *): *)=} onRejected
 * @return {RESULT}
 * @tstype {<A = TYPE, B = never>(onFulfilled?: ((value: TYPE) => A | PromiseLike<A>) | null, onRejected?: ((reason: any) => B | PromiseLike<B>) | null) => Promise<A | B>}
 */
Promise.prototype.then = function(onFulfilled, onRejected) {};

/**
 * @template VALUE
 * @template RESULT :=
 *     cond(isUnknown(VALUE), unknown(), mapunion(VALUE, (member) =>
 *         cond(isTemplatized(member) && sub(rawTypeOf(member), 'IThenable'),
 *             templateTypeOf(member, 0),
 *             cond(sub(member, 'Thenable'), unknown(), member)))) =:
 * @param {function(*): VALUE} onRejected
 * @return {!Promise<TYPE|RESULT>}
 * @tstype {<B = never>(onRejected?: ((reason: any) => B | PromiseLike<B>) | null) => Promise<TYPE | B>}
 */
Promise.prototype.catch = function(onRejected) {};

/**
 * @param {function()} onSettled
 * @return {!Promise<TYPE>}
 * @tstype {(onSettled?: (() => void) | null) => Promise<TYPE>}
 */
Promise.prototype.finally = function(onSettled) {};

/**
 * @template VALUE
 * @template RESULT := type('Promise',
 *     cond(isUnknown(VALUE), unknown(), mapunion(VALUE, (member) =>
 *         cond(isTemplatized(member) && sub(rawTypeOf(member), 'IThenable'),
 *             templateTypeOf(member, 0),
 *             cond(sub(member, 'Thenable'), unknown(), member))))) =:
 * @param {VALUE=} value
 * @return {RESULT}
 * @tstype {() => Promise<void>}
 * @tstype {<T>(value: T) => Promise<Awaited<T>>}
 */
Promise.resolve = function(value) {};

/**
 * @param {*=} reason
 * @return {!Promise<?>}
 */
Promise.reject = function(reason) {};

/**
 * @template VALUE
 * @param {function(this:null, ...*): (VALUE|!PromiseLike<VALUE>)} action
 * @param {...*} args
 * @return {!Promise<VALUE>}
 * @tstype {<T>(action: (...args: any[]) => T, ...args: any[]) => Promise<Awaited<T>>}
 */
Promise.try = function(action, args) {};

/**
 * @template VALUE
 * @template RESULT :=
 *     cond(isUnknown(VALUE), unknown(), mapunion(VALUE, (member) =>
 *         cond(isTemplatized(member) && sub(rawTypeOf(member), 'IThenable'),
 *             templateTypeOf(member, 0),
 *             cond(sub(member, 'Thenable'), unknown(), member)))) =:
 * @param {!Iterable<VALUE>} values
 * @return {!Promise<!Array<RESULT>>}
 * @tstype {<A, B>(values: readonly [A, B]) => Promise<[Awaited<A>, Awaited<B>]>}
 * @tstype {<A, B, C>(values: readonly [A, B, C]) => Promise<[Awaited<A>, Awaited<B>, Awaited<C>]>}
 * @tstype {(values: readonly [any, any, any, any, ...any[]]) => Promise<any>}
 * @tstype {<T>(values: Iterable<T>) => Promise<Awaited<T>[]>}
 */
Promise.all = function(values) {};

/**
 * @template VALUE
 * @template RESULT :=
 *     cond(isUnknown(VALUE), unknown(), mapunion(VALUE, (member) =>
 *         cond(isTemplatized(member) && sub(rawTypeOf(member), 'IThenable'),
 *             templateTypeOf(member, 0),
 *             cond(sub(member, 'Thenable'), unknown(), member)))) =:
 * @param {!Iterable<VALUE>} values
 * @return {!Promise<RESULT>}
 * @tstype {<T>(values: Iterable<T>) => Promise<Awaited<T>>}
 */
Promise.race = function(values) {};

/**
 * @template VALUE
 * @template RESULT :=
 *     cond(isUnknown(VALUE), unknown(), mapunion(VALUE, (member) =>
 *         cond(isTemplatized(member) && sub(rawTypeOf(member), 'IThenable'),
 *             templateTypeOf(member, 0),
 *             cond(sub(member, 'Thenable'), unknown(), member)))) =:
 * @param {!Iterable<VALUE>} values
 * @return {!Promise<RESULT>}
 * @tstype {<T>(values: Iterable<T>) => Promise<Awaited<T>>}
 */
Promise.any = function(values) {};

/**
 * @template VALUE
 * @template RESULT :=
 *     cond(isUnknown(VALUE), unknown(), mapunion(VALUE, (member) =>
 *         cond(isTemplatized(member) && sub(rawTypeOf(member), 'IThenable'),
 *             templateTypeOf(member, 0),
 *             cond(sub(member, 'Thenable'), unknown(), member)))) =:
 * @param {!Iterable<VALUE>} values
 * @return {!Promise<!Array<!Promise.AllSettledResultElement<RESULT>>>}
 * @tstype {(values: Iterable<any>) => Promise<PromiseSettledResult<any>[]>}
 */
Promise.allSettled = function(values) {};

/**
 * @template VALUE
 * @return {!Promise.PromiseWithResolvers<VALUE>}
 */
Promise.withResolvers = function() {};

/**
 * @record
 * @template VALUE
 */
Promise.AllSettledResultElement = function() {};

/** @type {string} */
Promise.AllSettledResultElement.prototype.status;

/** @type {VALUE|undefined} */
Promise.AllSettledResultElement.prototype.value;

/** @type {*|undefined} */
Promise.AllSettledResultElement.prototype.reason;

/**
 * @record
 * @template VALUE
 */
Promise.PromiseWithResolvers = function() {};

/** @type {!Promise<VALUE>} */
Promise.PromiseWithResolvers.prototype.promise;

/** @type {function((VALUE|IThenable<VALUE>|Thenable)=)} */
Promise.PromiseWithResolvers.prototype.resolve;

/** @type {function(*=)} */
Promise.PromiseWithResolvers.prototype.reject;
