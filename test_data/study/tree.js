// @ts-check
/**
 * @template T
 * @typedef {Object} Tree
 * @property {T} value
 * @property {Tree<T[]>[]} [children]
 */

/** @type {Record<'left' | 'right', Tree<import('./gone.js').Leaf>>} */
export let sides;
