// What a class or interface may extend and implement.
// flags: --jscomp_warning=checkTypes

// === kinds of supertype
/** @interface */ class Drawable {}
/** @interface @template T */ class Source {}
class Shape {}
/** @enum */ const Size = {BIG: 1};
/** @typedef {{x: number}} */ let Point;
class Wrong extends Drawable {} // ! CONFLICTING_EXTENDED_TYPE
/** @interface */ class Solid extends Shape {} // ! CONFLICTING_EXTENDED_TYPE
/** @interface @implements {Drawable} */ class Paintable {} // ! CONFLICTING_IMPLEMENTED_TYPE
/** @implements {Shape} */ class Copy {} // ! IMPLEMENTS_NON_INTERFACE
/** @implements {Point} */ class Spot {}
/** @implements {?} */ class Anything {} // ! TYPE_PARSE_ERROR
/** @constructor @extends {string} */ function Word() {} // ! EXTENDS_NON_OBJECT
/** @constructor @extends {Point} */ function Place() {}
/** @constructor @extends {Size} */ function Bigger() {}
/** @interface @extends {Point} */ function Located() {}
/** @constructor @extends {Shape} */ function Old() {} // ! ES5_CLASS_EXTENDING_ES6_CLASS
/** @interface @extends {Drawable} */ function OldInterface() {}
/** @constructor @extends {Map} */ function OldMap() {}
/** @implements {Drawable} @implements {Drawable} */ class Twice {} // ! TYPE_PARSE_ERROR
/** @implements {Source<string>} @implements {Source<number>} */ class Both {} // ! SAME_INTERFACE_MULTIPLE_IMPLEMENTS
/** @interface @extends {Object} */ function Plain() {} // ! CONFLICTING_EXTENDED_TYPE
/** @constructor @extends {?} */ function Vague() {} // ! TYPE_PARSE_ERROR

// === an annotation beside an extends clause
class Shape {}
class Circle extends Shape {}
class Colour {}
/** @interface */ class Drawable {}
/** @return {?} */ function mix(base) { return base; }
/** @extends {Colour} */ class Square extends Shape {} // ! TYPE_MISMATCH
/** @extends {Shape} */ class Ring extends Circle {}
/** @extends {Shape} */ class Bare {}
class Mixed extends mix(Shape) {} // ! DYNAMIC_EXTENDS_WITHOUT_JSDOC
/** @extends {Shape} */ class Told extends mix(Shape) {}
function derive(base, /** function(new: Shape) */ known, /** !Function */ any, /** !Object */ object) {
  class First extends base {}
  class Second extends known {}
  class Third extends any {}
  class Fourth extends object {} // ! CONFLICTING_EXTENDED_TYPE
}
class Text extends 'text' {} // ! CONFLICTING_EXTENDED_TYPE
class Void extends null {} // ! CONFLICTING_EXTENDED_TYPE
function plain() {}
class FromPlain extends plain {} // ! CONFLICTING_EXTENDED_TYPE
class Inline extends class {} {}
class Cast extends /** @type {typeof Shape} */ (mix(Shape)) {} // ! DYNAMIC_EXTENDS_WITHOUT_JSDOC
class Indexed extends [Shape][0] {} // ! DYNAMIC_EXTENDS_WITHOUT_JSDOC

// === structs and dicts
/** @constructor @dict */ function Table() {}
/** @constructor @struct */ function Row() {}
/** @constructor @struct @extends {Table} */ function Fixed() {} // ! DICT_EXTEND_STRUCT_TYPE
/** @constructor @dict @extends {Row} */ function Loose() {} // ! DICT_EXTEND_STRUCT_TYPE
/** @constructor @extends {Table} */ function Inherits() {}
class Implicit extends Table {} // ! DICT_EXTEND_STRUCT_TYPE

// === a class that extends itself
/** @constructor @extends {Snake} */ // ! CYCLIC_INHERITANCE_ERROR
function Snake() {} // ! RESOLVED_TAG_EMPTY

// === a cycle of classes
/** @constructor @extends {Egg} */ // ! CYCLIC_INHERITANCE_ERROR
function Hen() {} // ! RESOLVED_TAG_EMPTY
/** @constructor @extends {Hen} */
function Egg() {}

// === a cycle of interfaces
/** @interface @extends {Right} */ // ! CYCLIC_INHERITANCE_ERROR
function Left() {} // ! RESOLVED_TAG_EMPTY
/** @interface @extends {Left} */
function Right() {}
/** @interface @extends {Own} */ // ! CYCLIC_INHERITANCE_ERROR
function Own() {} // ! RESOLVED_TAG_EMPTY

// === a cycle through implements
/** @constructor @implements {Self} */ // ! CYCLIC_INHERITANCE_ERROR
function Self() {}

// === cycles of enums and typedefs
/** @enum {Tail} */ // ! CYCLIC_INHERITANCE_ERROR
const Tail = {};
/** @typedef {Loop} */
let Loop;
/** @typedef {{next: Link}} */
let Link;

// === members of interfaces
/** @interface */ function Store() {}
/** @type {number} */ Store.prototype.size = 0; // ! INVALID_INTERFACE_MEMBER_DECLARATION
Store.prototype.clear = function() { return; }; // ! INTERFACE_METHOD_NOT_EMPTY
Store.prototype.open = function() {};
Store.prototype.close = () => {};
Store.prototype.other = Store.prototype.open;
/** @type {number|undefined} */ Store.prototype.limit = undefined; // ! INVALID_INTERFACE_MEMBER_DECLARATION
Store.LIMIT = 3;
/** @interface */ function Busy() { let x = 1; }
/** @record */
class Options {
  constructor() {
    /** @type {number} */ this.depth = 1;
  }
  /** @type {number} */ width = 2;
  run() { return 1; }
  get ready() { return true; }
}
/** @interface */ function Literal() {}
Literal.prototype = {
  size: 1,
  run: function() { return 1; },
};
