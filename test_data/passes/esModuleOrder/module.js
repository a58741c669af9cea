import './first.js';
goog.declareModuleId('shop.cart');
import './second.js';
export const size = 1;
const prices = goog.require('shop.prices');
