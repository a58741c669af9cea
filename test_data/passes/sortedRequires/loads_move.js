goog.module('shop.checkout');
const {sum} = goog.require('shop.prices');
const cart = goog.require('shop.cart');
