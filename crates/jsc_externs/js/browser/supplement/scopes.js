// Corrections to the global scope, its timers and the console.

/**
 * @const {!HTMLDocument}
 * @tstype {Document}
 */
Window.prototype.document;

/** @type {!Window} */
Window.prototype.window;

/** @type {!Window} */
Window.prototype.self;

/** @type {!Window} */
Window.prototype.top;

/** @type {!Window} */
Window.prototype.parent;

/** @type {!Console} */
Window.prototype.console;

/**
 * @param {Function|string|!TrustedScript} handler
 * @param {number=} delay
 * @param {...*} args
 * @return {number}
 */
Window.prototype.setTimeout = function(handler, delay, args) {};

/**
 * @param {Function|string|!TrustedScript} handler
 * @param {number=} delay
 * @param {...*} args
 * @return {number}
 */
Window.prototype.setInterval = function(handler, delay, args) {};

/**
 * @param {?number|undefined} handle
 * @return {undefined}
 */
Window.prototype.clearTimeout = function(handle) {};

/**
 * @param {?number|undefined} handle
 * @return {undefined}
 */
Window.prototype.clearInterval = function(handle) {};

/**
 * @param {FrameRequestCallback} callback
 * @param {Element=} element
 * @return {number}
 * @tstype {(callback: (time: number) => any) => number}
 */
Window.prototype.requestAnimationFrame = function(callback, element) {};

/**
 * @param {*=} message
 * @return {undefined}
 */
Window.prototype.alert = function(message) {};

/**
 * @param {*=} message
 * @return {boolean}
 */
Window.prototype.confirm = function(message) {};

/**
 * @param {string=} message
 * @param {string=} initial
 * @return {?string}
 */
Window.prototype.prompt = function(message, initial) {};

/**
 * @template T
 * @param {T} value
 * @param {StructuredSerializeOptions=} options
 * @return {T}
 */
Window.prototype.structuredClone = function(value, options) {};

/**
 * @const {!HTMLDocument}
 * @tstype {Document}
 */
var document;

/** @type {!Window} */
var window;

/** @type {!Window} */
var self;

/** @type {!Window} */
var top;

/** @type {!Window} */
var parent;

/** @type {!Console} */
var console;

/**
 * @param {Function|string|!TrustedScript} handler
 * @param {number=} delay
 * @param {...*} args
 * @return {number}
 */
function setTimeout(handler, delay, args) {}

/**
 * @param {Function|string|!TrustedScript} handler
 * @param {number=} delay
 * @param {...*} args
 * @return {number}
 */
function setInterval(handler, delay, args) {}

/**
 * @param {?number|undefined} handle
 * @return {undefined}
 */
function clearTimeout(handle) {}

/**
 * @param {?number|undefined} handle
 * @return {undefined}
 */
function clearInterval(handle) {}

/**
 * @param {FrameRequestCallback} callback
 * @param {Element=} element
 * @return {number}
 * @tstype {(callback: (time: number) => any) => number}
 */
function requestAnimationFrame(callback, element) {}

/**
 * @param {*=} message
 * @return {undefined}
 */
function alert(message) {}

/**
 * @param {*=} message
 * @return {boolean}
 */
function confirm(message) {}

/**
 * @param {string=} message
 * @param {string=} initial
 * @return {?string}
 */
function prompt(message, initial) {}

/**
 * @template T
 * @param {T} value
 * @param {StructuredSerializeOptions=} options
 * @return {T}
 */
function structuredClone(value, options) {}

/**
 * @param {?number|undefined} handle
 * @return {undefined}
 */
WorkerGlobalScope.prototype.clearTimeout = function(handle) {};

/**
 * @param {?number|undefined} handle
 * @return {undefined}
 */
WorkerGlobalScope.prototype.clearInterval = function(handle) {};

/**
 * @param {string=} label
 * @return {undefined}
 */
Console.prototype.timeStamp = function(label) {};

/**
 * @param {string} name
 * @return {?}
 */
Console.prototype.createTask = function(name) {};

/**
 * @param {*=} condition
 * @param {...*} data
 * @return {undefined}
 */
Console.prototype.assert = function(condition, data) {};
