/**
 * @param {Array<number} items Still named.
 * @param {number
 * @param {string} items
 * @param {number} [open
 * @retrun {number}
 */

/** @type */
/** @type {number} @const {string} */
/** @type {Function} @param {number} a @return {number} */
/** @constructor @interface */
/** @private @public */
/** @struct @dict */
/** @override @inheritDoc */
/** @extends {?Basket} @extends {A|B} */
/** @implements {Countable} @implements {Countable} */
/** @template */
/** @template T, T */
/** @template T := shuffle(U) =: */
/** @suppress visibility */
/** @import {Item} './basket.js' */
