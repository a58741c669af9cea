// Visibility, finality and deprecation.
// flags: --jscomp_warning=checkTypes --jscomp_warning=accessControls --jscomp_off=uselessCode

// === visibility
// --- lib/base.js
/** @private */ var secret = 1;
/** @package */ var local = 1;
/** @const */ var ns = {};
/** @private */ ns.hidden = 1;
/** @protected */ ns.guarded = 1;
/** @private */ ns.Hidden = class {};
class Base {
  constructor() {
    /** @private */ this.own = 1;
    /** @protected */ this.shared = 1;
    /** @package */ this.near = 1;
    /** @private {number} */ this.again = 1;
  }
  /** @private */ hide() {}
  /** @protected */ guard() {}
  /** @protected */ widen() {}
  /** @protected */ keep() {}
  open() {}
  /** @final */ last() {}
  /** @protected */ static make() {}
  /** @private */ static build() {}
}
class Single { /** @private */ constructor() {} }
class Guarded { /** @protected */ constructor() {} }
/** @constructor @private */ function Old() {}
/** @final */ class Leaf {}
new Base().own;
new Base().shared;
// --- lib/near.js
local;
new Base().near;
// --- app/main.js
secret; // ! BAD_PRIVATE_GLOBAL_ACCESS
local; // ! BAD_PACKAGE_PROPERTY_ACCESS
ns.hidden; // ! BAD_PRIVATE_PROPERTY_ACCESS
ns.guarded; // ! BAD_PROTECTED_PROPERTY_ACCESS
new ns.Hidden(); // ! BAD_PRIVATE_PROPERTY_ACCESS
new Base().own; // ! BAD_PRIVATE_PROPERTY_ACCESS
new Base().own = 2; // ! BAD_PRIVATE_PROPERTY_ACCESS
new Base().shared; // ! BAD_PROTECTED_PROPERTY_ACCESS
new Base().near; // ! BAD_PACKAGE_PROPERTY_ACCESS
const {own} = new Base(); // ! BAD_PRIVATE_PROPERTY_ACCESS
Base.make(); // ! BAD_PROTECTED_PROPERTY_ACCESS
new Single(); // ! BAD_PRIVATE_PROPERTY_ACCESS
new Guarded(); // ! BAD_PROTECTED_PROPERTY_ACCESS
new Old(); // ! BAD_PRIVATE_GLOBAL_ACCESS
class Derived extends Base {
  constructor() {
    super();
    /** @private {number} */ this.again = 2; // ! PRIVATE_OVERRIDE
    this.own = 2; // ! BAD_PRIVATE_PROPERTY_ACCESS
  }
  hide() {} // ! BAD_PRIVATE_PROPERTY_ACCESS
  /** @override */ guard() { super.guard(); [1].map(function() { return new Base().shared; }); }
  /** @override @public */ widen() {}
  /** @override @private */ keep() {} // ! VISIBILITY_MISMATCH
  /** @override @protected */ open() {}
  /** @override */ last() {} // ! FINAL_PROPERTY_OVERRIDDEN
  static other() { Base.make(); Base.build(); new Base().shared; } // ! BAD_PRIVATE_PROPERTY_ACCESS
}
class Twig extends Leaf {} // ! EXTEND_FINAL_CLASS
class Double extends Single { constructor() { super(); } } // ! BAD_PRIVATE_PROPERTY_ACCESS
class Allowed extends Guarded { constructor() { super(); new Guarded(); } }
/** @constructor @extends {Base} */ function Legacy() { this.shared; } // ! ES5_CLASS_EXTENDING_ES6_CLASS
Legacy.prototype.run = function() { this.shared; };
Legacy.helper = function() { new Base().shared; };
// --- app/user.js
new Derived().guard(); // ! BAD_PROTECTED_PROPERTY_ACCESS
new Derived().widen();

// === the visibility of a file
// --- lib/base.js
/** @fileoverview Internals. @package */
var inner = 1;
class Base { run() {} /** @public */ open() {} }
/** @public */ class Open { run() {} }
// --- app/main.js
inner;
new Open().run();
function use(/** !Base */ base) { base.open(); }

// === deprecation | --jscomp_warning=deprecated
/** @deprecated */ function old() {}
/** @deprecated Use another. */ function older() {}
/** @deprecated */ class Old {}
/** @deprecated Use another. */ class Older {}
class Box {
  /** @deprecated */ open() {}
  /** @deprecated Use open. */ unlock() {}
  use() { this.open(); } // ! DEPRECATED_PROP
  /** @deprecated */ useOld() { this.open(); old(); }
}
/** @deprecated */ Box.size = 1;
old(); // ! DEPRECATED_VAR
new Old(); // ! DEPRECATED_CLASS
new Box().open(); // ! DEPRECATED_PROP
function user() {
  old(); // ! DEPRECATED_VAR
  older(); // ! DEPRECATED_VAR_REASON
  new Old(); // ! DEPRECATED_CLASS
  new Older(); // ! DEPRECATED_CLASS_REASON
  new Box().unlock(); // ! DEPRECATED_PROP_REASON
  Box.size = 2;
  return Box.size; // ! DEPRECATED_PROP
}
class Crate extends Box { /** @override */ open() {} }
function viaChild() { new Crate().open(); } // ! DEPRECATED_PROP
/** @deprecated */ class Retired { run() { old(); } static make() { old(); } }
class Young extends Old {}
const reference = old;

// === unknown types | --jscomp_warning=reportUnknownTypes
function use(vague, /** number */ known) {
  known + 1;
  vague;
  const copy = vague; // ! UNKNOWN_EXPR_TYPE
  vague.member; // ! UNKNOWN_EXPR_TYPE
  vague(); // ! UNKNOWN_EXPR_TYPE
  use(
      vague, // ! UNKNOWN_EXPR_TYPE
      known);
  const cast = /** @type {number} */ (vague); // ! UNKNOWN_EXPR_TYPE
  vague = 1;
  return (
      copy); // ! UNKNOWN_EXPR_TYPE
}
