import make from './store.js';
import {Store as Shop} from './store.js';
/** @import {Config} from './config.js' */
/** @import {Item} from './store.js' */

const store = make() ?? new Shop();
store.count().toFixed();

/**
 * @param {Item} item
 * @param {import('./store.js').Item} other
 * @param {Config} config
 */
export function show(item, other, config) {
  const {price} = other;
  /** @type {string} */
  const wrong = price + config.depth;
  return item.name + wrong;
}
