goog.module('app.shapes');

/** @interface */
class Shape {
  /** @return {number} */
  area() {}
}

/**
 * A round shape, like <this> or `that`.
 * @implements {Shape}
 */
class Circle {
  constructor() {
    /** @type {number} Half its width. */
    this.radius = 1;
  }

  /** @override */
  area() {
    return 3 * this.radius ** 2;
  }

  /**
   * Makes it larger.
   * @param {number} size How many times.
   */
  scale(size) {
    this.radius *= size;
  }
}

/** @enum {string} */
const Unit = {INCH: 'in', METRE: 'm'};

/**
 * How to draw.
 * @typedef {{label: string, filled: boolean}}
 */
let Options;

/**
 * @param {!Shape} a
 * @param {T} item
 * @return {T}
 * @template T
 */
function largest(a, item) {
  return item;
}

exports = {Circle, Options, Unit, largest};
