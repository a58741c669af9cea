goog.provide('shop.cart');
goog.require('shop.cart');
