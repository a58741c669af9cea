/** @enum {string} */
const Size = {SMALL: 's', LARGE: 'l'};

/**
 * @typedef {{size: Size,
 *            note: (string|undefined)}}
 */
let Order;

/** @interface */
class Priced {
  /** @return {number} */
  price() {}
}

/** @implements {Priced} */
class Basket {
  constructor() {
    /** @private @const {!Object<Size, !Array<!Order>>} */
    this.orders_ = {};
    /** @type {!Map<!Basket, !post.Courier>} */
    this.couriers = new Map();
  }

  /** @override */
  price() {
    return this.couriers.size;
  }

  /**
   * @param {?Order} order
   * @param {Cuopon=} coupon
   */
  add(order, coupon) {
    const /** number */ off = coupon.worth;
    return order ? order.size : off;
  }
}
