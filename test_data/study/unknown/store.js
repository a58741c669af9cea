import {open} from './driver.js';

export function load(key) {
  return open(key).read();
}

/** @typedef {{name: string, extra: ?}} Entry */

/**
 * @param {string} text
 * @return {!Array<!Entry>}
 */
export function parse(text) {
  return [{name: text, extra: JSON.parse(text).extra}];
}

/** @param {!Object} options */
export function configure(options) {
  return [options.host, options.port];
}
