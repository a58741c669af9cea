'use strict';
goog.module('shop.checkout');
let prices = goog.require('shop.prices');
let taxes = goog.require('shop.taxes');
const cart = goog.require('shop.Cart');
const Coupons = goog.requireType('shop.coupons');
taxes = null;
