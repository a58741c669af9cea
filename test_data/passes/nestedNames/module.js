goog.module('shop.cart');
class Cart {}
Cart.Item = class {};
/** @typedef {number} */
Cart.Id;
Cart.LIMIT = 20;
/** @enum */
exports.Size = {SMALL: 1};
