/** @enum */ const Size = {SMALL: 1};
/** @type {Date} */ let due;
/** @type {Size} */ let size;
/** @type {!Array<?Date>} */ let dates;
