goog.module('shop.checkout');
const cart = goog.require('shop.cart');
const {sum, round} = goog.require('shop.prices');
