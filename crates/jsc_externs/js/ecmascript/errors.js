// Errors.

/**
 * @constructor
 * @param {*=} message
 * @param {*=} optionsOrFile
 * @param {*=} line
 * @return {!Error}
 * @tstype {new (message?: string, options?: ErrorOptions) => Error}
 * @tstype {(message?: string, options?: ErrorOptions) => Error}
 */
function Error(message, optionsOrFile, line) {}

/**
 * @param {*} value
 * @return {boolean}
 * @tstype {(value: any) => value is Error}
 */
Error.isError = function(value) {};

/** @type {string} */
Error.prototype.name;

/** @type {string} */
Error.prototype.message;

/**
 * @type {*}
 * @tstype {any}
 */
Error.prototype.cause;

/**
 * @type {string}
 * @tstype {string | undefined}
 */
Error.prototype.stack;

/** @return {string} */
Error.prototype.toString = function() {};

// Extensions of single engines.

/** @type {number} */
Error.stackTraceLimit;

/**
 * @param {Object} target
 * @param {Function=} above
 * @return {undefined}
 */
Error.captureStackTrace = function(target, above) {};

/**
 * @type {string}
 * @tstype {any}
 */
Error.prototype.description;

/**
 * @type {string}
 * @tstype {any}
 */
Error.prototype.fileName;

/**
 * @type {number}
 * @tstype {any}
 */
Error.prototype.lineNumber;

/** @type {?} */
Error.prototype.sourceURL;

/**
 * @constructor
 * @extends {Error}
 * @param {*=} message
 * @param {*=} optionsOrFile
 * @param {*=} line
 * @return {!TypeError}
 * @tstype {new (message?: string, options?: ErrorOptions) => TypeError}
 * @tstype {(message?: string, options?: ErrorOptions) => TypeError}
 */
function TypeError(message, optionsOrFile, line) {}

/**
 * @constructor
 * @extends {Error}
 * @param {*=} message
 * @param {*=} optionsOrFile
 * @param {*=} line
 * @return {!RangeError}
 * @tstype {new (message?: string, options?: ErrorOptions) => RangeError}
 * @tstype {(message?: string, options?: ErrorOptions) => RangeError}
 */
function RangeError(message, optionsOrFile, line) {}

/**
 * @constructor
 * @extends {Error}
 * @param {*=} message
 * @param {*=} optionsOrFile
 * @param {*=} line
 * @return {!SyntaxError}
 * @tstype {new (message?: string, options?: ErrorOptions) => SyntaxError}
 * @tstype {(message?: string, options?: ErrorOptions) => SyntaxError}
 */
function SyntaxError(message, optionsOrFile, line) {}

/**
 * @constructor
 * @extends {Error}
 * @param {*=} message
 * @param {*=} optionsOrFile
 * @param {*=} line
 * @return {!ReferenceError}
 * @tstype {new (message?: string, options?: ErrorOptions) => ReferenceError}
 * @tstype {(message?: string, options?: ErrorOptions) => ReferenceError}
 */
function ReferenceError(message, optionsOrFile, line) {}

/**
 * @constructor
 * @extends {Error}
 * @param {*=} message
 * @param {*=} optionsOrFile
 * @param {*=} line
 * @return {!URIError}
 * @tstype {new (message?: string, options?: ErrorOptions) => URIError}
 * @tstype {(message?: string, options?: ErrorOptions) => URIError}
 */
function URIError(message, optionsOrFile, line) {}

/**
 * @constructor
 * @extends {Error}
 * @param {*=} message
 * @param {*=} optionsOrFile
 * @param {*=} line
 * @return {!EvalError}
 * @tstype {new (message?: string, options?: ErrorOptions) => EvalError}
 * @tstype {(message?: string, options?: ErrorOptions) => EvalError}
 */
function EvalError(message, optionsOrFile, line) {}

/**
 * @constructor
 * @extends {Error}
 * @param {!Iterable<*>} errors
 * @param {string=} message
 * @param {*=} options
 */
function AggregateError(errors, message, options) {}

/**
 * @type {!Array<!Error>}
 * @tstype {any[]}
 */
AggregateError.prototype.errors;

/**
 * @constructor
 * @extends {Error}
 * @param {?} error
 * @param {?} suppressed
 * @param {string=} message
 * @return {!SuppressedError}
 */
function SuppressedError(error, suppressed, message) {}

/** @type {?} */
SuppressedError.prototype.error;

/** @type {?} */
SuppressedError.prototype.suppressed;
