/** Has no tags. */
function undocumented(price) { return price; }
/** @param {number} price */
function tooFew(price, count) {}
/** @param {number} cost */
function renamed(price) {}
/** @param {number} count */
function defaulted(count = 1) {}
/** @param {number} [count] */
function bracketed(count = 1) {}
/** @param {number} price */
function mixed(/** number */ price) {}
/** @type {function(number): number} */
function typed(price) { return price; }
class Cart {
  /** @override */
  add(item) {}
}
