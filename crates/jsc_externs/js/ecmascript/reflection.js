// Reflect and Proxy.

/** @const */
var Reflect = {};

/**
 * @param {!Object} target
 * @param {string|symbol} key
 * @param {!Object=} receiver
 * @return {*}
 * @tstype {(target: object, key: PropertyKey, receiver?: any) => any}
 */
Reflect.get = function(target, key, receiver) {};

/**
 * @param {!Object} target
 * @param {string|symbol} key
 * @param {*} value
 * @param {!Object=} receiver
 * @return {boolean}
 * @tstype {(target: object, key: PropertyKey, value: any, receiver?: any) => boolean}
 */
Reflect.set = function(target, key, value, receiver) {};

/**
 * @param {!Object} target
 * @param {string|symbol} key
 * @return {boolean}
 * @tstype {(target: object, key: PropertyKey) => boolean}
 */
Reflect.has = function(target, key) {};

/**
 * @param {!Object} target
 * @param {string|symbol} key
 * @return {boolean}
 * @tstype {(target: object, key: PropertyKey) => boolean}
 */
Reflect.deleteProperty = function(target, key) {};

/**
 * @param {!Object} target
 * @return {!Array<string|symbol>}
 */
Reflect.ownKeys = function(target) {};

/**
 * @param {!Object} target
 * @param {string|symbol} key
 * @param {!ObjectPropertyDescriptor} descriptor
 * @return {boolean}
 * @tstype {(target: object, key: PropertyKey, descriptor: PropertyDescriptor) => boolean}
 */
Reflect.defineProperty = function(target, key, descriptor) {};

/**
 * @param {!Object} target
 * @param {string|symbol} key
 * @return {?ObjectPropertyDescriptor}
 * @tstype {(target: object, key: PropertyKey) => PropertyDescriptor | undefined}
 */
Reflect.getOwnPropertyDescriptor = function(target, key) {};

/**
 * @param {!Object} target
 * @return {?Object}
 */
Reflect.getPrototypeOf = function(target) {};

/**
 * @param {!Object} target
 * @param {?Object} prototype
 * @return {boolean}
 */
Reflect.setPrototypeOf = function(target, prototype) {};

/**
 * @param {!Object} target
 * @return {boolean}
 */
Reflect.isExtensible = function(target) {};

/**
 * @param {!Object} target
 * @return {boolean}
 */
Reflect.preventExtensions = function(target) {};

/**
 * @template THIS, RESULT
 * @param {function(this:THIS, ...?): RESULT} target
 * @param {THIS} receiver
 * @param {!Array<?>} args
 * @return {RESULT}
 * @tstype {(target: Function, receiver: any, args: ArrayLike<any>) => any}
 */
Reflect.apply = function(target, receiver, args) {};

/**
 * @template TARGET
 * @param {function(new:?, ...?)} target
 * @param {!Array<?>} args
 * @param {(function(new:TARGET, ...?))=} newTarget
 * @return {TARGET}
 * @tstype {(target: Function, args: ArrayLike<any>, newTarget?: Function) => any}
 */
Reflect.construct = function(target, args, newTarget) {};

/**
 * @constructor
 * @template TARGET
 * @param {TARGET} target
 * @param {!ProxyHandler<TARGET>} handler
 * @tstype {new <T>(target: T, handler: ProxyHandler<T>) => T}
 */
function Proxy(target, handler) {}

/**
 * @template T
 * @param {T} target
 * @param {!ProxyHandler<T>} handler
 * @return {{proxy: !Proxy<T>, revoke: function(): void}}
 * @tstype {<T>(target: T, handler: ProxyHandler<T>) => {proxy: T, revoke: () => void}}
 */
Proxy.revocable = function(target, handler) {};

/**
 * @record
 * @template TARGET
 */
function ProxyHandler() {}

/**
 * @type {(function(TARGET, (string|symbol), !Object): *)|undefined}
 * @tstype {((target: TARGET, key: any, receiver: any) => any) | undefined}
 */
ProxyHandler.prototype.get;

/**
 * @type {(function(TARGET, (string|symbol), *, !Object): boolean)|undefined}
 * @tstype {((target: TARGET, key: any, value: any, receiver: any) => boolean) | undefined}
 */
ProxyHandler.prototype.set;

/** @type {(function(TARGET, (string|symbol)): boolean)|undefined} */
ProxyHandler.prototype.has;

/** @type {(function(TARGET, (string|symbol)): boolean)|undefined} */
ProxyHandler.prototype.deleteProperty;

/**
 * @type {(function(TARGET): !Array<string|symbol>)|undefined}
 * @tstype {((target: TARGET) => ArrayLike<string | symbol>) | undefined}
 */
ProxyHandler.prototype.ownKeys;

/** @type {(function(TARGET, (string|symbol), !ObjectPropertyDescriptor): boolean)|undefined} */
ProxyHandler.prototype.defineProperty;

/** @type {(function(TARGET, (string|symbol)): (!ObjectPropertyDescriptor|undefined))|undefined} */
ProxyHandler.prototype.getOwnPropertyDescriptor;

/** @type {(function(TARGET): ?Object)|undefined} */
ProxyHandler.prototype.getPrototypeOf;

/** @type {(function(TARGET, ?Object): boolean)|undefined} */
ProxyHandler.prototype.setPrototypeOf;

/** @type {(function(TARGET): boolean)|undefined} */
ProxyHandler.prototype.isExtensible;

/** @type {(function(TARGET): boolean)|undefined} */
ProxyHandler.prototype.preventExtensions;

/** @type {(function(TARGET, *, !Array): *)|undefined} */
ProxyHandler.prototype.apply;

/** @type {(function(TARGET, !Array, function(new:?, ...?)): !Object)|undefined} */
ProxyHandler.prototype.construct;
