class Animal {}
class Dog extends Animal {
  bark() {}
}
class Point {
  constructor() {
    /** @type {number} */
    this.x = 0;
  }
}

/**
 * @param {string} text
 * @param {!Array<!Dog>} dogs
 * @param {!Point} point
 * @param {Object} options
 */
function use(text, dogs, point, options) {}

/**
 * @param {!Array<!Animal>} animals
 * @param {?string} maybe
 * @param {*} anything
 * @return {number}
 */
function main(animals, maybe, anything) {
  use(null, animals, {x: 1}, 1);
  let count = 0;
  count = 'many';
  /** @type {boolean} */
  const wrongForAll = 1;
  return anything;
}
