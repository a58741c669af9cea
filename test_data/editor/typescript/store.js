/**
 * Something to sell.
 * @typedef {object} Item
 * @property {string} name - What it is called.
 * @property {number} price
 */

export class Store {
  /** @type {Item[]} */
  items = [];

  /** Says how many items there are. */
  count() {
    return this.items.length;
  }
}

export default function create() {
  return new Store();
}
