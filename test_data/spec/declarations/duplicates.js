// Names that are declared twice.
// flags: --jscomp_warning=checkTypes

// === variables
/** @type {number} */ var same;
/** @type {number} */ var same; // ! DUP_VAR_DECLARATION
/** @type {number} */ var other;
/** @type {string} */ var other; // ! DUP_VAR_DECLARATION_TYPE_MISMATCH
/** @type {number} */ var half;
var half;
var late;
/** @type {number} */ var late;
var bare;
var bare;
/** @type {number} */ var assigned;
/** @type {string} */ assigned = ''; // ! MISPLACED_ANNOTATION TYPE_MISMATCH
function twice() {}
function twice() {} // ! DUP_VAR_DECLARATION
function differs() {}
function differs(/** number */ x) {} // ! DUP_VAR_DECLARATION_TYPE_MISMATCH
/** @type {number} */ var quiet;
/** @type {string} @suppress {duplicate} */ var quiet;
function local(/** number */ a, b, /** number */ c) {
  /** @type {string} */ var a; // ! DUP_VAR_DECLARATION_TYPE_MISMATCH
  /** @type {string} */ var b;
  /** @type {number} */ var c; // ! DUP_VAR_DECLARATION
  /** @type {number} */ var d;
  /** @type {number} */ var d; // ! DUP_VAR_DECLARATION
  /** @type {number} */ var e;
  /** @type {string} */ var e; // ! DUP_VAR_DECLARATION_TYPE_MISMATCH
}

// === properties
/** @const */ var ns = {};
/** @type {number} */ ns.same = 1;
/** @type {number} */ ns.same = 2; // ! DUP_VAR_DECLARATION
/** @type {number} */ ns.other = 1;
/** @type {string} */ ns.other = ''; // ! DUP_VAR_DECLARATION_TYPE_MISMATCH TYPE_MISMATCH
/** @type {number} */ ns.stub;
/** @type {number} */ ns.stub = 1;
/** @type {number} */ ns.stubAfter = 1;
/** @type {number} */ ns.stubAfter; // ! DUP_VAR_DECLARATION
ns.run = function() {};
ns.run = function() {};
ns.walk = function() {};
ns.walk = function(/** number */ x) {}; // ! TYPE_MISMATCH
/** @param {number} x */ ns.take = function(x) {};
/** @param {number} x */ ns.take = function(x) {}; // ! DUP_VAR_DECLARATION
/** @param {number} x */ ns.give = function(x) {};
/** @param {string} x */ ns.give = function(x) {}; // ! DUP_VAR_DECLARATION_TYPE_MISMATCH TYPE_MISMATCH
/** @param {number} x */ ns.keep = function(x) {};
ns.keep = function(x) {};
/** @typedef {number} */ ns.Id;
/** @typedef {string} */ ns.Id;
if (ns) {
  /** @param {number} x */ ns.branch = function(x) {};
} else {
  /** @param {number} x */ ns.branch = function(x) {}; // ! DUP_VAR_DECLARATION
}
function inner() {
  /** @type {string} */ ns.same = ''; // ! TYPE_MISMATCH
  /** @type {number} */ ns.other = 1;
}
class Box {
  constructor() {
    /** @type {number} */ this.size = 1;
    /** @type {string} */ this.size = ''; // ! DUP_VAR_DECLARATION_TYPE_MISMATCH TYPE_MISMATCH
    /** @type {number} */ this.depth = 1;
    /** @type {number} */ this.depth = 1; // ! DUP_VAR_DECLARATION
  }
  open() {
    /** @type {string} */ this.depth = ''; // ! TYPE_MISMATCH
  }
  static make() {}
}
/** @param {number} x */ Box.prototype.open = function(x) {}; // ! TYPE_MISMATCH
/** @param {number} x */ Box.make = function(x) {}; // ! TYPE_MISMATCH
Box.prototype.close = function() {};
Box.prototype.close = function() {};
/** @const */ var literal = {/** @type {number} */ size: 1};
/** @type {string} */ literal.size = ''; // ! DUP_VAR_DECLARATION_TYPE_MISMATCH TYPE_MISMATCH

// === externs
// --- externs.js
/** @type {number} */ var same;
/** @type {number} */ var same; // ! DUP_VAR_DECLARATION
/** @type {number} */ var shared;
/** @const */ var ns = {};
/** @const */ var ns = {};
/** @param {number} x */ ns.take = function(x) {};
/** @param {number} x */ ns.take = function(x) {}; // ! DUP_VAR_DECLARATION
/** @param {number} x */ ns.give = function(x) {};
/** @type {number} */ ns.size;
/** @type {number} */ ns.size;
function run() {}
// --- main.js
/** @type {number} */ var shared; // ! DUP_VAR_DECLARATION
ns.give = function(x) {};
function run() {} // ! DUP_VAR_DECLARATION_TYPE_MISMATCH

// === a function's own name
var count = 1;
const counter = function count() {}; // ! FUNCTION_MASKS_VARIABLE
var same = function same() {};
function outer(size) { return function size() {}; } // ! FUNCTION_MASKS_VARIABLE
function helper() {}
const again = function helper() {};
const early = function later() {}; // ! FUNCTION_MASKS_VARIABLE
var later = 1;
/** @type {?} */ var vague;
const user = function vague() {}; // ! FUNCTION_MASKS_VARIABLE
