class Cart {
  constructor() {
    /** @private {!Array<string>} */
    this.typed_ = [];
    /** @private */
    this.untyped_ = 0;
    /** @private {number} */
    this.counted_ = 0;
    /** @private {number} */
    this.swapped_ = 0;
    /** @private {number} */
    this.quoted_ = 0;
    /** @private @const */
    this.marked_ = 0;
    /** @private */
    this.callback_ = () => {};
  }
  reset() {
    /** @private {string} */
    this.setInMethod_ = '';
    this.counted_++;
    [this.swapped_] = [1];
    this['quoted_'] = 1;
  }
}
/** @private {number} */
Cart.limit_ = 20;
/** @private {number} */
Cart.prototype.fallback_ = 0;
