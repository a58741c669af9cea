// What has a type without an annotation.
// flags: --checkJs

// === results, also of recursive functions and across modules
// --- lengths.js
export function double(/** @type {number} */ n) { return n * 2; }
export function depth(tree) { return tree ? depth(tree.next) + 1 : 0; }
export const limits = {max: 10};
// --- main.js
import {depth, double, limits} from './lengths.js';
/** @type {string} */ const a = double(1); // ! TYPE_MISMATCH
depth(null);
limits.max = 'many'; // ! TYPE_MISMATCH

// === defaults give parameters their types
function pad(text = '', width = text.length) {
  text = 1; // ! TYPE_MISMATCH
}
pad(true); // ! TYPE_MISMATCH

// === callbacks and generics
/** @template T, U @param {T[]} items @param {(item: T) => U} change @returns {U[]} */
function map(items, change) { return items.map(change); }
map(['a'], (text) => text.length)[0].toFixed();
map(['a'], (text) => text.toFixed()); // ! INEXISTENT_PROPERTY
/** @template {{id: number}} T */ class Store {}
/** @type {Store<string>} */ let store; // ! BOUNDED_GENERIC_TYPE_ERROR

// === overloads
/**
 * @overload
 * @param {string} value
 * @returns {string}
 */
/**
 * @overload
 * @param {number} value
 * @returns {number}
 */
/** @param {string | number} value */
function same(value) { return value; }
same('a').trim();
same(1).trim(); // ! INEXISTENT_PROPERTY
same(true); // ! TYPE_MISMATCH

// === only an empty literal grows | --noImplicitAny
const grown = {};
grown.size = 1;
const fixed = {size: 1};
fixed.name = 'a'; // ! INEXISTENT_PROPERTY

// === descriptors
// --- settings.js
Object.defineProperty(exports, 'version', {value: 1});
Object.defineProperty(exports, 'level', {value: 1, writable: true});
// --- main.js
const settings = require('./settings');
settings.version = 2; // ! PROPERTY_ASSIGNMENT_TO_READONLY_VALUE
settings.level = 'high'; // ! TYPE_MISMATCH

// === dialects import each other | --dialect=closure --jscomp_warning=checkTypes
// --- shape.js
export class Shape { /** @param {?Shape} other */ touches(other) {} }
// --- main.js
// @ts-check
import {Shape} from './shape.js';
new Shape().touches({touches() {}});
new Shape().touches(1); // ! TYPE_MISMATCH
