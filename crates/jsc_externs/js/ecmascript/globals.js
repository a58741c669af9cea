// The values and functions of the global object.

/** @const {undefined} */
var undefined;

/** @const {number} */
var NaN;

/** @const {number} */
var Infinity;

/** @type {?} */
var globalThis;

/** @type {!Arguments} */
var arguments;

/**
 * @constructor
 * @implements {IArrayLike<?>}
 * @implements {Iterable<?>}
 */
function Arguments() {}

/** @type {number} */
Arguments.prototype.length;

/** @type {Function} */
Arguments.prototype.callee;

/**
 * @deprecated
 * @type {Function}
 */
Arguments.prototype.caller;

/** @return {!IteratorLike<?>} */
Arguments.prototype[Symbol.iterator] = function() {};

/**
 * @param {string|!TrustedScript} code
 * @return {*}
 */
function eval(code) {}

/** @constructor */
function TrustedScript() {}

/** @return {string} */
TrustedScript.prototype.toString = function() {};

/** @return {string} */
TrustedScript.prototype.toJSON = function() {};

/**
 * @param {*} text
 * @param {number|undefined} radix
 * @return {number}
 * @tstype {(text: string, radix?: number) => number}
 */
function parseInt(text, radix) {}

/**
 * @param {*} text
 * @return {number}
 * @tstype {(text: string) => number}
 */
function parseFloat(text) {}

/**
 * @param {*} value
 * @return {boolean}
 * @tstype {(value: number) => boolean}
 */
function isNaN(value) {}

/**
 * @param {*} value
 * @return {boolean}
 * @tstype {(value: number) => boolean}
 */
function isFinite(value) {}

/**
 * @param {string} text
 * @return {string}
 */
function encodeURI(text) {}

/**
 * @param {string} text
 * @return {string}
 */
function decodeURI(text) {}

/**
 * @param {string} text
 * @return {string}
 */
function decodeURIComponent(text) {}

/**
 * @param {string} text
 * @return {string}
 */
function escape(text) {}

/**
 * @param {string} text
 * @return {string}
 */
function unescape(text) {}

/**
 * @param {string} text
 * @return {string}
 * @tstype {(text: string | number | boolean) => string}
 */
function encodeURIComponent(text) {}

/**
 * @deprecated
 * @type {function(new:?, string, string=)}
 */
var ActiveXObject;

/** @constructor */
function JSONType() {}

/**
 * @this {?}
 * @param {string} text
 * @param {(function(this:?, string, *): *)=} reviver
 * @return {*}
 * @tstype {(text: string, reviver?: (this: any, key: string, value: any) => any) => any}
 */
JSONType.prototype.parse = function(text, reviver) {};

/**
 * @this {?}
 * @param {*} value
 * @param {(Array<string>|(function(this:?, string, *): *)|null)=} replacer
 * @param {(number|string)=} indent
 * @return {string}
 * @tstype {(value: any, replacer?: ((this: any, key: string, value: any) => any) | (number | string)[] | null, indent?: string | number) => string}
 */
JSONType.prototype.stringify = function(value, replacer, indent) {};

/**
 * @param {string} text
 * @return {!Object}
 */
JSONType.prototype.rawJSON = function(text) {};

/**
 * @param {*} value
 * @return {boolean}
 */
JSONType.prototype.isRawJSON = function(value) {};

/** @type {!JSONType} */
var JSON;
