/** @interface */
class Priced extends Named {
  constructor(price) {
    /** @type {number} */ this.price;
    this.currency;
  }
  total() { return 0; }
  discount() {}
  static create() {}
}
/** @record */
function Sized() {
  'use strict';
  /** @type {number} */ this.size = 0;
}
