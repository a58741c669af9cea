import {price} from './prices.js';
import {tax} from './taxes, 100%.js';

let total = 0;

/** @suppress {checkType} */
export function add(item) {
  total += price(item) + tax(item);
}

let total = 1;
