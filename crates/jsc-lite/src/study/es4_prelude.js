// The primitive types of the ES4 draft that JavaScript lacks. An enum is a nominal subtype of the
// type of its values, so each of these fits `number` and none fits another.

/** @enum {number} */
var int = {};

/** @enum {number} */
var uint = {};

/** @enum {number} */
var double = {};

/** @enum {number} */
var decimal = {};

/** @typedef {boolean} */
var bool;
