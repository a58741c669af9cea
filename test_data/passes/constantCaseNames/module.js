goog.module('shop.cart');
let NEVER_CHANGED = 1;
let CHANGED = 1;
CHANGED = 2;
const CONSTANT = 1;
/** @const */ var MARKED = 1;
let camelCase = 1;
