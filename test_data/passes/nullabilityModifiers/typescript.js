// @ts-check
/** @type {Date} */ let due;
