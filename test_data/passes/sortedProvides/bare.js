goog.provide('shop.prices');
goog.provide('shop.Cart');
goog.provide('shop.taxes');
