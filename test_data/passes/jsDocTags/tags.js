/**
 * @license Free to use.
 * @externs
 */

/** @constructor */
class Cart {
  /** @type {number} */
  set size(size) {}
}
