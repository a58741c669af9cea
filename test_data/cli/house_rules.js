/** @typedef {boolean} */
let Filled;

/** @param {Filled} filled */
function draw(filled) {}
