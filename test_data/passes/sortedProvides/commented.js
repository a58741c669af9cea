goog.provide('shop.prices');
goog.provide('shop.Cart'); // Used by the checkout.
