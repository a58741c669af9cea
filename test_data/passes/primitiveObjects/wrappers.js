/** @type {!Array<!Number>} */
const sizes = [new Number(1), Number('2')];
function shadowed(String) { return new String(); }
