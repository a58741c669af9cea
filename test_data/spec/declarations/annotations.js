// Tags on code that they cannot describe.
// flags: --jscomp_warning=checkTypes

// === enums and aliases
/** @enum */ const Size = {BIG: 1};
/** @enum */ const Alias = Size;
/** @enum */ let Unset; // ! ENUM_INITIALIZER_NOT_ENUM
const plain = {};
/** @enum */ plain.Stub; // ! ENUM_INITIALIZER_NOT_ENUM
/** @enum */ const Lower = {small: 1};
/** @constructor */ function Shape() {}
/** @interface */ const Face = Shape; // ! INCOMPATIBLE_ALIAS_ANNOTATION
/** @constructor */ const Same = Shape;
/** @constructor */ var Never; // ! CTOR_INITIALIZER_NOT_CTOR
/** @interface */ var NeverEither; // ! IFACE_INITIALIZER_NOT_IFACE
/** @constructor */ var Called = Shape.bind(null);
/** @constructor */ plain.Made; // ! CTOR_INITIALIZER_NOT_CTOR
/** @type {number} */ var first, second; // ! MULTIPLE_VAR_DEF
/** @const */ var third = 1, fourth = 2; // ! MULTIPLE_VAR_DEF
/** Prose. */ var fifth, sixth; // ! MULTIPLE_VAR_DEF
/** @type {number} */ let seventh, eighth; // ! MULTIPLE_VAR_DEF
/** @typedef {number} */ var Valued = 1;
/** @typedef {number} */ plain.Valued = 1;
/** @typedef */ var Empty; // ! TYPE_PARSE_ERROR

// === lends
function extend(target, members) {}
const count = 1;
/** @constructor */ function Shape() {}
extend(Shape, /** @lends {Shape.prototype} */ ({draw() {}}));
extend(Shape, /** @lends {Shpae} */ ({a: 1})); // ! UNKNOWN_LENDS
extend(Shape, /** @lends {count} */ ({a: 1})); // ! LENDS_ON_NON_OBJECT
extend(Shape, /** @lends {Shape.nothing} */ ({a: 1})); // ! UNKNOWN_LENDS

// === misplaced tags
const ns = {};
function use(x) {}
use(/** @type {number} */ 1); // ! MISPLACED_ANNOTATION
/** @type {number} */ use(1); // ! MISPLACED_ANNOTATION
/** @type {number} */ ns['key'] = 1;
/** @type {number} */ ns['key']; // ! MISPLACED_ANNOTATION
/** @type {number} */ use(1).key = 1; // ! TYPE_MISMATCH
let variable;
/** @type {number} */ variable = 1; // ! MISPLACED_ANNOTATION
/** @type {number} */ variable; // ! MISPLACED_ANNOTATION
/** @type {number} */ ns.count += 1; // ! MISPLACED_ANNOTATION
/** @type {number} */ if (ns) {} // ! MISPLACED_ANNOTATION
/** @type {function()} */ function declared() {}
use(/** @type {function()} */ function() {}); // ! MISPLACED_ANNOTATION
/** @type {number} */ class Typed {} // ! MISPLACED_ANNOTATION
try {} catch (/** @type {number} */ e) {}
for (/** @type {number} */ const c of []) {}
use(/** @const */ ns);
function results() { /** @const */ return 1; } // ! JSDOC_ON_RETURN
function prose() { /** Prose. */ return 1; }
/** @param {number} x */ use(1); // ! MISPLACED_ANNOTATION
/** @template T */ const generic = 1; // ! MISPLACED_ANNOTATION
/** @template T */ use(1); // ! MISPLACED_ANNOTATION
/** @constructor */ const arrow = () => {}; // ! ARROW_FUNCTION_AS_CONSTRUCTOR
/** @this {Object} */ const bound = () => {};
/** @abstract */ function free() {} // ! MISPLACED_ANNOTATION
/** @abstract */ ns.value = 1; // ! MISPLACED_ANNOTATION TYPE_MISMATCH
/** @abstract */ ns.helper = function() {}; // ! MISPLACED_ANNOTATION
/** @nocollapse */ ns.kept = 1;
/** @implicitCast @type {number} */ ns.cast = 1; // ! ILLEGAL_IMPLICIT_CAST
/** @nosideeffects */ function pure() {}
/** @desc A greeting. */ const greeting = '';
/** @deprecated */ use(1);
/** @abstract */
class Shape {
  /** @abstract */ constructor() { // ! MISPLACED_ANNOTATION
    
  }
  /** @abstract */ filled() { return 1; } // ! MISPLACED_ANNOTATION
  /** @abstract */ static make() {} // ! MISPLACED_ANNOTATION
  /** @abstract @private */ hidden() {}
  /** @abstract @final */ last() {}
  /** @type {function()} */ typed() {} // ! MISPLACED_ANNOTATION
  /** @type {number} */ get size() { return 1; }
  /** @constructor */ Inner() {} // ! DISALLOWED_MEMBER_JSDOC
  /** @nocollapse */ method() {} // ! MISPLACED_ANNOTATION
  /** @template T */ get generic() { return 1; }
  /** @type {number} */ ['computed'] = 1; // ! ILLEGAL_PROPERTY_ACCESS
}
/** @typedef {number} */ Shape.prototype.Kind; // ! MISPLACED_ANNOTATION
/** @constructor */ class Marked {} // ! MISPLACED_ANNOTATION
class Tagged { /** @constructor */ constructor() {} } // ! DISALLOWED_MEMBER_JSDOC
class Extended { /** @extends {Shape} */ constructor() {} } // ! DISALLOWED_MEMBER_JSDOC
class Generic { /** @template T */ constructor() {} }
const literal = {
  /** @type {number} */ 'quoted': 1,
  /** @type {number} */ ['computed']: 1, // ! MISPLACED_ANNOTATION
  /** @type {function()} */ method() {}, // ! MISPLACED_ANNOTATION
  /** @type {number} */ variable,
};
/** @param {number} x */ const Unnamed = class {};
