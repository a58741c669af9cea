goog.provide('shop.checkout');
goog.module.declareLegacyNamespace();
