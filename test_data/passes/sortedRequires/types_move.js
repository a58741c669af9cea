goog.requireType('shop.Coupon');
goog.require('shop.cart');
goog.require('shop.prices');
