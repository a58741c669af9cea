/** @license Free to use. */
/** @fileoverview Where comments attach. @suppress {ignored} */
/** @import {Shelf} from './shelf.js' */
/** @typedef {number} Count */
let total;

/** @typedef {{id: number}} An item in a basket. */
shop.Item;
/** @typedef {string} The label. */
var Label;

/** @type {string} */
/** @const */ // the last one counts
var a = 1, /** number */ b = 2;

/** @constructor */
shop.Basket = shop.Basket || function () {
  /** @private {number} */
  this.size = 0;
  /** @typedef {string} Local */
};

function /** string */ describe(/** !Item= */ item, /** the verbosity */ level, /** ...* */ ...more) {}

/** @type {!Basket} */ (total).size = /** @satisfies {Count} */ (1);
extend(/** @lends {shop.Basket.prototype} */ { /** @return {number} */ count() {} });
run(/** @param {number} x */ x => x, /** @this {Window} */ (function () {}));

for (const /** Item */ item of []);
for (/** @type {Item} */ const item of []);
const { /** number */ width, size: /** string */ name } = total;

/**
 * @overload
 * @param {string} x
 */
/** @param {*} x */
function accept(x) {}

/** @typo */
class Shelf {
  /** @type {function(): void} */
  static fill = () => {};
}

/** @typedef {number} Weight in grams */
let heaviest;
/** @typedef {number} Price in cents */
/** @type {Price} */
let Cheapest;
