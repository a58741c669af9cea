class Cart {}
/** @enum */ const Size = {SMALL: 1};
/** @typedef {{width: number}} */ let Box;
/** @typedef {number|undefined} */ let Count;
/** @typedef {?string} */ let Title;
/** @type {Cart} */ let cart = null;
/** @type {!Array<Cart|Size|Box|Count|Title|Undeclared>} */ let things;
/** @type {function(this:Cart, !string, number!): !undefined} */ let callback;
/** @type {typeof Cart} */ let maker;
/**
 * @param {T} value
 * @template T
 * @throws {Error}
 */
function keep(value) {}
