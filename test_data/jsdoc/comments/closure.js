/**
 * Holds items. Write to help@example.com, or see {@link Shelf} and the @final tag.
 * @param {!Array<{
 *     id: number,
 *     tags: *
 * }>} items What it starts with.
 * @param {function(string):
 *     boolean=} opt_filter
 * @param {...number}
 *     var_args
 * @constructor @struct @extends {Holder<T>}
 * @implements Countable
 * @template T, U the kinds
 */

/** @private @const {number} */
/** @define {boolean} Whether to log. */
/** @enum */
/** @type number */
/** @this Basket */
/*** @type{string} **/
/** @typedef {{id: number}} */
/** @suppress {visibility|const, missingRequire} */
/** @lends {Basket.prototype} */
/** @closurePrimitive {asserts.truthy} */

/**
 * @deprecated Use a shelf,
 *     which is larger.
 * @return The count.
 * @throws {when it is empty}
 */

/**
 * @fileoverview Baskets.
 * @license Free to use.
 * @type {ignored}
 */

/**
 * @template R := cond(isUnknown(T) || !sub(T, 'Basket'), typeExpr('!Array<?>'),
 *     mapunion(T, (V) => record({item: templateTypeOf(V, 0), [K]: V})))
 * =:
 */
