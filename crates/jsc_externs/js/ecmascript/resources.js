// Explicit resource management and asynchronous context.

/** @record */
function Disposable() {}

/** @return {undefined} */
Disposable.prototype[Symbol.dispose] = function() {};

/** @record */
function AsyncDisposable() {}

/** @return {!Promise<void>} */
AsyncDisposable.prototype[Symbol.asyncDispose] = function() {};

/** @constructor */
function DisposableStack() {}

/** @type {boolean} */
DisposableStack.prototype.disposed;

/**
 * @param {!Disposable|null|undefined} resource
 * @return {!Disposable|null|undefined}
 * @tstype {<T>(resource: T) => T}
 */
DisposableStack.prototype.use = function(resource) {};

/**
 * @template T
 * @param {T} value
 * @param {function(T)} release
 * @return {T}
 */
DisposableStack.prototype.adopt = function(value, release) {};

/**
 * @param {function(): void} release
 * @return {undefined}
 */
DisposableStack.prototype.defer = function(release) {};

/** @return {!DisposableStack} */
DisposableStack.prototype.move = function() {};

/** @return {undefined} */
DisposableStack.prototype.dispose = function() {};

/** @return {undefined} */
DisposableStack.prototype[Symbol.dispose] = function() {};

/** @constructor */
function AsyncDisposableStack() {}

/** @type {boolean} */
AsyncDisposableStack.prototype.disposed;

/**
 * @param {!AsyncDisposable|!Disposable|null|undefined} resource
 * @return {!AsyncDisposable|!Disposable|null|undefined}
 * @tstype {<T>(resource: T) => T}
 */
AsyncDisposableStack.prototype.use = function(resource) {};

/**
 * @template T
 * @param {T} value
 * @param {function(T): (void|!Promise<void>)} release
 * @return {T}
 */
AsyncDisposableStack.prototype.adopt = function(value, release) {};

/**
 * @param {function(): (void|!Promise<void>)} release
 * @return {undefined}
 */
AsyncDisposableStack.prototype.defer = function(release) {};

/** @return {!AsyncDisposableStack} */
AsyncDisposableStack.prototype.move = function() {};

/** @return {!Promise<void>} */
AsyncDisposableStack.prototype.disposeAsync = function() {};

/** @return {!Promise<void>} */
AsyncDisposableStack.prototype[Symbol.asyncDispose] = function() {};

/** @const */
var AsyncContext = {};

/**
 * @record
 * @template T
 */
AsyncContext.VariableOpts = function() {};

/** @type {string|undefined} */
AsyncContext.VariableOpts.prototype.name;

/** @type {T|undefined} */
AsyncContext.VariableOpts.prototype.defaultValue;

/**
 * @constructor
 * @template T
 * @struct
 * @param {AsyncContext.VariableOpts=} options
 */
AsyncContext.Variable = function(options) {};

/** @const {string} */
AsyncContext.Variable.prototype.name;

/** @return {T} */
AsyncContext.Variable.prototype.get = function() {};

/**
 * @template R
 * @param {T} value
 * @param {function(...?): R} action
 * @param {...*} args
 * @return {R}
 */
AsyncContext.Variable.prototype.run = function(value, action, args) {};

/**
 * @constructor
 * @struct
 */
AsyncContext.Snapshot = function() {};

/**
 * @template F
 * @param {F} action
 * @return {F}
 */
AsyncContext.Snapshot.wrap = function(action) {};

/**
 * @template R
 * @param {function(...?): R} action
 * @param {...*} args
 * @return {R}
 */
AsyncContext.Snapshot.prototype.run = function(action, args) {};
