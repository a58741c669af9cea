// Objects, their property descriptors, functions and symbols.

/**
 * @constructor
 * @param {*=} value
 * @return {!Object}
 * @tstype {new (value?: any) => Object}
 * @tstype {(value?: any) => any}
 */
function Object(value) {}

/**
 * @param {?Object} prototype
 * @param {?Object<string|symbol, !ObjectPropertyDescriptor<?>>=} descriptors
 * @return {!Object}
 * @tstype {(prototype: object | null, descriptors?: any) => any}
 */
Object.create = function(prototype, descriptors) {};

/**
 * @param {!Object} target
 * @param {...(Object|null|undefined)} sources
 * @return {!Object}
 * @tstype {<T, U>(target: T, source: U) => T & U}
 * @tstype {<T, U, V>(target: T, first: U, second: V) => T & U & V}
 * @tstype {(target: any, ...sources: any[]) => any}
 */
Object.assign = function(target, sources) {};

/**
 * @param {!Object} object
 * @return {!Array<string>}
 * @tstype {(object: any) => string[]}
 */
Object.keys = function(object) {};

/**
 * @param {!Object} object
 * @return {!Array<string>}
 * @tstype {(object: any) => string[]}
 */
Object.getOwnPropertyNames = function(object) {};

/**
 * @param {!Object} object
 * @return {!Array<symbol>}
 * @tstype {(object: any) => symbol[]}
 */
Object.getOwnPropertySymbols = function(object) {};

/**
 * @template T
 * @param {!Object<T>} object
 * @return {!Array<T>}
 * @tstype {<T>(object: {[key: string]: T} | ArrayLike<T>) => T[]}
 * @tstype {(object: any) => any[]}
 */
Object.values = function(object) {};

/**
 * @template T
 * @param {!Object<T>} object
 * @return {!Array<!Array<string|T>>}
 * @tstype {<T>(object: {[key: string]: T} | ArrayLike<T>) => [string, T][]}
 * @tstype {(object: any) => [string, any][]}
 */
Object.entries = function(object) {};

/**
 * @param {!Iterable<*>} entries
 * @return {!Object}
 * @tstype {(entries: Iterable<any>) => any}
 */
Object.fromEntries = function(entries) {};

/**
 * @template T
 * @param {!Iterable<T>} items
 * @param {function(T, number=): (string|symbol|number)} keyOf
 * @return {!Object<string|symbol|number, !Array<T>>}
 * @tstype {<T>(items: Iterable<T>, keyOf: (item: T, index: number) => PropertyKey) => {[key: string]: T[]}}
 */
Object.groupBy = function(items, keyOf) {};

/**
 * @param {!Object} object
 * @param {string|symbol} key
 * @return {boolean}
 * @tstype {(object: any, key: PropertyKey) => boolean}
 */
Object.hasOwn = function(object, key) {};

/**
 * @param {*} left
 * @param {*} right
 * @return {boolean}
 */
Object.is = function(left, right) {};

/**
 * @template T
 * @param {T} object
 * @param {string|symbol} key
 * @param {!ObjectPropertyDescriptor<T>} descriptor
 * @return {T}
 * @tstype {<T>(object: T, key: PropertyKey, descriptor: PropertyDescriptor) => T}
 */
Object.defineProperty = function(object, key, descriptor) {};

/**
 * @template T
 * @param {T} object
 * @param {!Object<string|symbol, !ObjectPropertyDescriptor<T>>} descriptors
 * @return {T}
 * @tstype {<T>(object: T, descriptors: any) => T}
 */
Object.defineProperties = function(object, descriptors) {};

/**
 * @template T
 * @param {T} object
 * @param {string|symbol} key
 * @return {!ObjectPropertyDescriptor<T>|undefined}
 * @tstype {(object: any, key: PropertyKey) => PropertyDescriptor | undefined}
 */
Object.getOwnPropertyDescriptor = function(object, key) {};

/**
 * @param {!Object} object
 * @return {!Object<!ObjectPropertyDescriptor>}
 * @tstype {(object: any) => {[key: string]: PropertyDescriptor}}
 */
Object.getOwnPropertyDescriptors = function(object) {};

/**
 * @param {!Object} object
 * @return {Object}
 * @tstype {(object: any) => any}
 */
Object.getPrototypeOf = function(object) {};

/**
 * @param {!Object} object
 * @param {?} prototype
 * @return {!Object}
 * @tstype {(object: any, prototype: object | null) => any}
 */
Object.setPrototypeOf = function(object, prototype) {};

/**
 * @template T
 * @param {T} object
 * @return {T}
 */
Object.freeze = function(object) {};

/**
 * @template T
 * @param {T} object
 * @return {T}
 */
Object.seal = function(object) {};

/**
 * @template T
 * @param {T} object
 * @return {T}
 */
Object.preventExtensions = function(object) {};

/**
 * @param {!Object} object
 * @return {boolean}
 * @tstype {(object: any) => boolean}
 */
Object.isFrozen = function(object) {};

/**
 * @param {!Object} object
 * @return {boolean}
 * @tstype {(object: any) => boolean}
 */
Object.isSealed = function(object) {};

/**
 * @param {!Object} object
 * @return {boolean}
 * @tstype {(object: any) => boolean}
 */
Object.isExtensible = function(object) {};

/** @type {Function} */
Object.prototype.constructor;

/**
 * @this {*}
 * @return {string}
 */
Object.prototype.toString = function() {};

/** @return {string} */
Object.prototype.toLocaleString = function() {};

/** @return {*} */
Object.prototype.valueOf = function() {};

/**
 * @param {*} key
 * @return {boolean}
 */
Object.prototype.hasOwnProperty = function(key) {};

/**
 * @param {string|symbol} key
 * @return {boolean}
 * @tstype {(key: PropertyKey) => boolean}
 */
Object.prototype.propertyIsEnumerable = function(key) {};

/**
 * @param {Object} object
 * @return {boolean}
 * @tstype {(object: any) => boolean}
 */
Object.prototype.isPrototypeOf = function(object) {};

/**
 * @type {Object}
 * @tstype {any}
 */
Object.prototype.__proto__;

/**
 * @deprecated
 * @param {string} key
 * @param {Function} accessor
 * @return {undefined}
 */
Object.prototype.__defineGetter__ = function(key, accessor) {};

/**
 * @deprecated
 * @param {string} key
 * @param {Function} accessor
 * @return {undefined}
 */
Object.prototype.__defineSetter__ = function(key, accessor) {};

/**
 * @deprecated
 * @param {string} key
 * @return {Function}
 */
Object.prototype.__lookupGetter__ = function(key) {};

/**
 * @deprecated
 * @param {string} key
 * @return {Function}
 */
Object.prototype.__lookupSetter__ = function(key) {};

// In no standard, but Closure-typed code calls and overrides them on any object.

/**
 * @param {string=} key
 * @return {*}
 * @tstype {any}
 */
Object.prototype.toJSON = function(key) {};

/**
 * @return {string}
 * @tstype {any}
 */
Object.prototype.toSource = function() {};

/**
 * @record
 * @template THIS
 */
function ObjectPropertyDescriptor() {}

/** @type {boolean|undefined} */
ObjectPropertyDescriptor.prototype.configurable;

/** @type {boolean|undefined} */
ObjectPropertyDescriptor.prototype.enumerable;

/** @type {boolean|undefined} */
ObjectPropertyDescriptor.prototype.writable;

/** @type {*|undefined} */
ObjectPropertyDescriptor.prototype.value;

/** @type {(function(this:THIS): ?)|undefined} */
ObjectPropertyDescriptor.prototype.get;

/** @type {(function(this:THIS, ?): void)|undefined} */
ObjectPropertyDescriptor.prototype.set;

/**
 * @interface
 * @template IOBJECT_KEY, IOBJECT_VALUE
 */
function IObject() {}

/**
 * @constructor
 * @param {...*} parametersAndBody
 * @tstype {new (...parametersAndBody: string[]) => Function}
 * @tstype {(...parametersAndBody: string[]) => Function}
 */
function Function(parametersAndBody) {}

/** @type {string} */
Function.prototype.name;

/** @type {number} */
Function.prototype.length;

/**
 * @param {...*} args
 * @return {*}
 */
Function.prototype.call = function(args) {};

/**
 * @param {...*} args
 * @return {*}
 */
Function.prototype.apply = function(args) {};

/**
 * @param {?Object|undefined} receiver
 * @param {...*} args
 * @return {!Function}
 * @tstype {(receiver: any, ...args: any[]) => any}
 */
Function.prototype.bind = function(receiver, args) {};

/**
 * @this {Function}
 * @return {string}
 */
Function.prototype.toString = function() {};

/** @type {Function} */
Function.prototype.caller;

/** @type {?} */
Function.prototype.displayName;

/**
 * @deprecated
 * @type {number}
 */
Function.prototype.arity;

/** @type {?Arguments} */
Function.prototype.arguments;

/**
 * @constructor
 * @param {*=} description
 * @return {symbol}
 */
function Symbol(description) {}

/**
 * @param {string} key
 * @return {symbol}
 */
Symbol.for = function(key) {};

/**
 * @param {symbol} registered
 * @return {string|undefined}
 */
Symbol.keyFor = function(registered) {};

/** @const {symbol} */
Symbol.iterator;

/** @const {symbol} */
Symbol.asyncIterator;

/** @const {symbol} */
Symbol.dispose;

/** @const {symbol} */
Symbol.asyncDispose;

/** @const {symbol} */
Symbol.hasInstance;

/** @const {symbol} */
Symbol.isConcatSpreadable;

/** @const {symbol} */
Symbol.species;

/** @const {symbol} */
Symbol.toPrimitive;

/** @const {symbol} */
Symbol.toStringTag;

/** @const {symbol} */
Symbol.unscopables;

/** @const {symbol} */
Symbol.match;

/** @const {symbol} */
Symbol.matchAll;

/** @const {symbol} */
Symbol.replace;

/** @const {symbol} */
Symbol.search;

/** @const {symbol} */
Symbol.split;

/** @const {string|undefined} */
Symbol.prototype.description;

/** @return {string} */
Symbol.prototype.toString = function() {};

/** @return {symbol} */
Symbol.prototype.valueOf = function() {};
