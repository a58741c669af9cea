function declared() { function inner() {} }
const assigned = () => {};
shop.method = function() {};
class Cart {
  constructor() {}
  add() {}
  testAdding() {}
  /** */
  emptyComment() {}
}
function setUp() {}
items.forEach(function() {});
const handlers = {click() {}};
