// Only overrides, interfaces and variables are checked under other rules than Closure's.
// flags: --jscomp_warning=checkTypes --jscomp_warning=checkVars

// === TypeScript's rules
// @ts-check
/** @param {number=} a @param {number} b */ function early(a, b) { this.a = a; } // ! PARAM_TAG_ORDER
class Shape {
  /** @return {number} */ area() { return 1; }
}
class Square extends Shape {
  /** @return {string} */ area() { return ''; } // ! HIDDEN_SUPERCLASS_PROPERTY_MISMATCH
}
/** @implements {Shape} */ class Copy { area() { return 1; } }
missing(); // ! UNDEFINED_VARIABLE
missing(); // ! UNDEFINED_VARIABLE
require;
