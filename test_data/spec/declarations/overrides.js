// Members that override or implement others.
// flags: --jscomp_warning=checkTypes

// === types of overrides
class Base {
  constructor() {
    /** @type {number} */ this.count = 0;
    /** @type {number} */ this.total = 0;
    /** @type {number} */ this.level = 0;
    this.loose = 0;
  }
  /** @param {number} x */ take(x) {}
  /** @param {number} x */ give(x) {}
  /** @return {number} */ get size() { return 1; }
  /** @return {number} */ get depth() { return 1; }
  /** @param {number} x */ set width(x) {}
  /** @param {number} x */ set height(x) {}
  method() {}
  /** @param {number} x */ static make(x) {}
  /** @param {number} x */ static build(x) {}
  /** @return {number} */ static get kind() { return 1; }
}
class Derived extends Base {
  constructor() {
    super();
    /** @type {string} */ this.count = '';
    /** @override @type {string} */ this.total = '';
    /** @type {string} */ this.loose = '';
    /** @override */ this.missing = 1;
  }
  /** @type {string} */ level = ''; // ! HIDDEN_SUPERCLASS_PROPERTY_MISMATCH
  /** @override */ absent = 1; // ! UNKNOWN_OVERRIDE
  /** @param {string} x */ take(x) {} // ! HIDDEN_SUPERCLASS_PROPERTY_MISMATCH
  give(x, y) {} // ! HIDDEN_SUPERCLASS_PROPERTY_MISMATCH
  /** @return {string} */ get size() { return ''; } // ! HIDDEN_SUPERCLASS_PROPERTY_MISMATCH
  /** @return {number} */ depth() { return 1; } // ! HIDDEN_SUPERCLASS_PROPERTY_MISMATCH
  /** @param {string} x */ set width(x) {} // ! HIDDEN_SUPERCLASS_PROPERTY_MISMATCH
  /** @param {number|string} x */ set height(x) {} // ! HIDDEN_SUPERCLASS_PROPERTY_MISMATCH
  /** @return {number} */ get method() { return 1; } // ! HIDDEN_SUPERCLASS_PROPERTY_MISMATCH
  /** @param {string} x */ static make(x) {} // ! HIDDEN_PROTOTYPAL_SUPERTYPE_PROPERTY_MISMATCH
  /** @override @param {string} x */ static build(x) {} // ! HIDDEN_PROTOTYPAL_SUPERTYPE_PROPERTY_MISMATCH
  /** @override @return {string} */ static get kind() { return ''; } // ! HIDDEN_PROTOTYPAL_SUPERTYPE_PROPERTY_MISMATCH
  /** @override */ static fresh() {} // ! UNKNOWN_PROTOTYPAL_OVERRIDE
  /** @override */ novel() {} // ! UNKNOWN_OVERRIDE
  /** @return {number} */ toString() { return 1; } // ! HIDDEN_SUPERCLASS_PROPERTY_MISMATCH
}
/** @override */ Derived.prototype.stub;
const literal = {
  /** @override */ toString() { return ''; },
  /** @override */ other() {},
};
/** @override */ literal.more = function() {};

// === overrides without annotations
/** @constructor */ function Base() {}
/** @type {number} */ Base.prototype.count = 0;
/** @type {number} */ Base.prototype.total = 0;
/** @type {number} */ Base.prototype.stub;
Base.prototype.loose = 0;
/** @param {number} x */ Base.create = function(x) {};
/** @constructor @extends {Base} */ function Derived() {}
/** @override */ Derived.prototype.total = 'none'; // ! TYPE_MISMATCH
/** @type {string} */ Derived.prototype.stub;
Derived.prototype.loose = 'none';
/** @override @param {string} x */ Derived.create = function(x) {}; // ! UNKNOWN_PROTOTYPAL_OVERRIDE
/** @constructor @extends {Derived} */ function Last() {}
/** @type {string} */ Last.prototype.stub = '';

// === implementing interfaces
/** @interface */
class Sized {
  constructor() {
    /** @type {number} */ this.size;
  }
}
/** @interface */ function Named() {}
/** @type {string|undefined} */ Named.prototype.name;
/** @record */ function Titled() {}
/** @type {string|undefined} */ Titled.prototype.title;
/** @implements {Sized} */ class Late { grow() { this.size = 1; } } // ! ILLEGAL_PROPERTY_CREATION INTERFACE_METHOD_NOT_IMPLEMENTED
/** @implements {Named} */ class Nameless {}
/** @implements {Titled} */ class Untitled {}
/** @implements {Sized} */
class Getter {
  /** @return {string} */
  get size() { return ''; } // ! HIDDEN_INTERFACE_PROPERTY_MISMATCH
}
/** @implements {Sized} */
class Field {
  /** @type {string} */
  size = ''; // ! HIDDEN_INTERFACE_PROPERTY_MISMATCH
}
/** @abstract @implements {Sized} */ class Partial {}
class Whole extends Partial {}
class AfterNameless extends Nameless {}
/** @constructor @implements {Sized} */ function Stubbed() {}
/** @type {string} */ Stubbed.prototype.size; // ! HIDDEN_INTERFACE_PROPERTY_MISMATCH
/** @constructor @implements {Sized} @extends {Missing} */ function Unsure() {} // ! INTERFACE_METHOD_NOT_IMPLEMENTED UNRECOGNIZED_TYPE_ERROR

// === abstract methods
/** @abstract */
class Shape {
  /** @abstract */ draw() {}
  /** @abstract @return {number} */ get area() {}
}
class Blank extends Shape {} // ! ABSTRACT_METHOD_NOT_IMPLEMENTED
class Drawn extends Shape { draw() {} }
class AfterBlank extends Blank {}
class Concrete {
  /** @abstract */ draw() {} // ! ABSTRACT_METHOD_IN_CONCRETE_CLASS
}
/** @interface */
class Drawable {
  /** @abstract */ draw() {}
}

// === getters and setters
class Box {
  /** @return {number} */ get width() { return 1; }
  /** @param {string} x */ set width(x) {} // ! CONFLICTING_GETTER_SETTER_TYPE
  /** @param {number|string} x */ set height(x) {}
  /** @return {number} */ get height() { return 1; } // ! CONFLICTING_GETTER_SETTER_TYPE
  /** @return {number} */ get depth() { return 1; }
  set depth(x) {}
  /** @return {number} */ get size() { return 1; }
  /** @param {number} x */ set size(x) {}
}
const box = {
  /** @return {number} */ get width() { return 1; },
  /** @param {string} x */ set width(x) {}, // ! DUP_VAR_DECLARATION_TYPE_MISMATCH
};

// === missing @override | --jscomp_warning=missingOverride
/** @interface */ class Runner { run() {} stop() {} }
/** @interface */ class Sprinter extends Runner { run() {} }
class Base {
  constructor() {
    /** @type {number} */ this.count = 0;
    this.loose = 0;
  }
  walk() {}
  get pace() { return 1; }
  static make() {}
}
/** @implements {Runner} */
class Derived extends Base {
  constructor() {
    super();
    /** @type {number} */ this.count = 1;
    this.loose = 1;
  }
  run() {} // ! HIDDEN_INTERFACE_PROPERTY
  /** @override */ stop() {}
  walk() {} // ! HIDDEN_SUPERCLASS_PROPERTY
  get pace() { return 1; } // ! HIDDEN_SUPERCLASS_PROPERTY
  toString() { return ''; } // ! HIDDEN_INTERFACE_PROPERTY HIDDEN_SUPERCLASS_PROPERTY
  static make() {} // ! PROTOTYPAL_HIDDEN_SUPERCLASS_PROPERTY
}
class Last extends Derived { run() {} } // ! HIDDEN_INTERFACE_PROPERTY HIDDEN_SUPERCLASS_PROPERTY
Last.prototype.count = 2;
Last.prototype.loose = 2;
/** @type {number} */ Last.prototype.pace;
