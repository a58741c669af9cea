// What TypeScript reports besides the findings of inference.
// flags: --checkJs

// === names in @param
/**
 * @param {number} widht // ! UNMATCHED_PARAM_TAG
 * @param {{x: number}} anything
 * @param prose
 */
function resize(width, {x}) {}
/** @param {...number} sizes */
function sum() { return arguments; }
/** @param {number} size */ // ! UNMATCHED_PARAM_TAG
function first() { return arguments; }
/**
 * @param {object} box
 * @param {number} box.size
 * @param {number} box.size.unit // ! PARAM_TAG_WITHOUT_OWNER
 * @param {number} bag.size // ! PARAM_TAG_WITHOUT_OWNER
 */
function pack(box, bag) {}

// === the order of parameters
/** @param {number} [from] */
function slice(from, to) {} // ! PARAM_TAG_ORDER
/** @param {number=} from */
function cut(from, to = 0, ...more) {}
/** @param {...number} sizes */ // ! PARAM_TAG_ORDER
function stack(sizes, gap) {}

// === forms of tags
/**
 * @type {number}
 * @type {number} // ! REPEATED_TAG
 */
let count;
/** @satisfies number */ const one = 1; // ! INCOMPLETE_TAG
/** @typedef Empty */ // ! INCOMPLETE_TAG
/** @param {string} - the name */ // ! INCOMPLETE_TAG
function greet(name) {}
/** @type {function(number)} */ let listener; // ! UNSUPPORTED_TYPE_FORM
/** @type {function(new: Date)} */ let maker;
/** @type {...number} */ let sizes; // ! UNSUPPORTED_TYPE_FORM

// === subjects of tags
class Base {}
class Other {}
/** @extends {Other} */ // ! EXTENDS_TAG_MISMATCH
class Derived extends Base {}
/** @extends {Base} */
function Old() {} // ! TAG_ON_WRONG_SUBJECT
/** @this {Base} */ // ! TAG_ON_WRONG_SUBJECT
const arrow = () => {};
/** @type {() => void} */ // ! FUNCTION_TYPE_TAG_MISMATCH
function needsOne(one) {}
/** @type {() => void} */
function takesOne(one = 1) {}
try {} catch (/** @type {Error} */ error) {} // ! CATCH_VARIABLE_TYPE
try {} catch (/** @type {*} */ error) {}

// === type parameters
/**
 * @template [A=B] // ! INVALID_TYPE_PARAMETER
 * @template [B=A]
 * @template C // ! INVALID_TYPE_PARAMETER
 */
function pair() {}

// === circular aliases
/** @typedef {Right|string} Left */ // ! CIRCULAR_ALIAS
/** @typedef {Left} Right */ // ! CIRCULAR_ALIAS
/** @typedef {Left} Outside */
/** @typedef {string|Tree[]} Tree */

// === duplicates
// --- first.js
/** @typedef {string} Id */ // ! DUPLICATE_NAME
class Id {} // ! DUPLICATE_NAME
/** @typedef {string} size */
var size = {a: 1, get b() { return 1; }, set b(value) {}};
var sizes = {a: 1, a: 2}; // ! DUPLICATE_NAME
let total; // ! DUPLICATE_NAME
var shared;
// --- second.js
var total; // ! DUPLICATE_NAME
var shared;
// --- module.js
/** @typedef {string} Id */
export let total;

// === imports of what is not exported
// --- main.js
import {count, passed} from './lib.js';
import {cuont} from './lib.js'; // ! MISSING_EXPORT
import lib from './lib.js'; // ! MISSING_EXPORT
import {Id} from './lib.js'; // ! TYPE_IMPORTED_AS_VALUE
/** @import {Id as Key, Absent} from './lib.js' */ // ! MISSING_EXPORT
import {anything} from './open.js';
import whole, {other} from './common.js'; // ! MISSING_EXPORT
module.exports = {}; // ! COMMON_JS_EXPORT_IN_MODULE
// --- lib.js
/** @typedef {string} Id */
export const count = 1;
export * from './inner.js';
// --- inner.js
export const passed = 1;
// --- open.js
export * from 'fs';
// --- common.js
exports.some = 1;

// === results
/** @returns {number} */ // ! MISSING_RESULT
function none() {}
/** @returns {number} */
function some(a) { if (a) return 1; }
/** @returns {number} */
function exits() { process.exit(1); }
/** @typedef {number|void} Maybe */
/** @returns {Maybe} */
function maybe() {}

// === results on every path | --strictNullChecks
/** @returns {number} */ // ! MISSING_RESULT
function some(a) { if (a) return 1; }

// === constant operands
function test(a) {
  while (1) if (a || 'text') break;
  if ('text' || a) {} // ! CONSTANT_OPERAND
  a = a + 1 ?? 0; // ! CONSTANT_OPERAND
  (0, a.b)();
  a = (a, 1); // ! INEFFECTIVE_OPERAND
  delete a(); // ! INEFFECTIVE_OPERAND
}

// === a type from a missing module
/** @type {import('./absent.js').Shape} */ let shape; // ! JS_MODULE_LOAD_WARNING

// === an expected error is not judged where types are unknown
function test(a) {
  // @ts-expect-error
  a.b();
}

// === private and protected members
class Timer {
  constructor() { /** @private */ this.ticks = 0; }
  /** @protected */ reset() { this.ticks = new Timer().ticks; }
}
class Alarm extends Timer {
  ring() { this.reset(); return this.ticks; } // ! HIDDEN_MEMBER_ACCESS
}
new Alarm().reset(); // ! HIDDEN_MEMBER_ACCESS

// === variables
early; // ! REFERENCE_BEFORE_DECLARE_ERROR
const early = 1;
early = 1; // ! REASSIGNED_CONSTANT
undeclared(process, __dirname); // ! UNDEFINED_VARIABLE
