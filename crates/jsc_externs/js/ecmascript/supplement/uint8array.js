// What Uint8Array has beyond the other typed arrays.

/**
 * @param {string} text
 * @return {!Uint8Array}
 */
Uint8Array.fromHex = function(text) {};

/**
 * @param {string} text
 * @param {?Uint8ArrayBase64Options=} options
 * @return {!Uint8Array}
 */
Uint8Array.fromBase64 = function(text, options) {};

/** @return {string} */
Uint8Array.prototype.toHex = function() {};

/**
 * @param {?Uint8ArrayToBase64Options=} options
 * @return {string}
 */
Uint8Array.prototype.toBase64 = function(options) {};

/**
 * @param {string} text
 * @return {!Uint8ArraySetFromHexResults}
 */
Uint8Array.prototype.setFromHex = function(text) {};

/**
 * @param {string} text
 * @param {?Uint8ArrayBase64Options=} options
 * @return {!Uint8ArraySetFromBase64Results}
 */
Uint8Array.prototype.setFromBase64 = function(text, options) {};

/** @record */
function Uint8ArrayBase64Options() {}

/** @type {string|undefined} */
Uint8ArrayBase64Options.prototype.alphabet;

/** @type {string|undefined} */
Uint8ArrayBase64Options.prototype.lastChunkHandling;

/** @record */
function Uint8ArrayToBase64Options() {}

/** @type {string|undefined} */
Uint8ArrayToBase64Options.prototype.alphabet;

/** @type {boolean|undefined} */
Uint8ArrayToBase64Options.prototype.omitPadding;

/** @record */
function Uint8ArraySetFromHexResults() {}

/** @type {number} */
Uint8ArraySetFromHexResults.prototype.read;

/** @type {number} */
Uint8ArraySetFromHexResults.prototype.written;

/** @record */
function Uint8ArraySetFromBase64Results() {}

/** @type {number} */
Uint8ArraySetFromBase64Results.prototype.read;

/** @type {number} */
Uint8ArraySetFromBase64Results.prototype.written;
