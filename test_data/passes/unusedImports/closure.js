goog.module('shop.checkout');
const Cart = goog.requireType('shop.Cart');
const taxes = goog.require('shop.taxes');
const {round, sum} = goog.require('shop.prices');
goog.require('shop.coupons');
goog.require('shop.log');
/** @suppress {extraRequire} */
goog.require('shop.polyfills');
exports.total = (/** !Cart */ cart) => shop.log.value(sum(cart));
