// Programs that are long in one way. They must keep their findings, and `cargo xtask growth` times them.
// flags: --jscomp_warning=checkTypes --jscomp_warning=objectKeys

// === members of a union
class C$0 { /** @return {number} */ m() { return 1; } } // * N
/** @param {
  !C$0| // * N
  !C0} x */
function f(x) {
  /** @type {string} */ const s = x.m(); // ! TYPE_MISMATCH
}
f(new C$0()); // * N
f(1); // ! TYPE_MISMATCH

// === a test for each member of a union | --checkJs
/** @param {
  {kind: 'k$0', v$0: string}| // * N
  null} x */
function f(x) {
  switch (x?.kind) {
    case 'k$0': return x.v$0; // * N
  }
}
f(1); // ! TYPE_MISMATCH

// === properties of an object
/** @typedef {{
  p$0: number, // * N
  last: string}} */
let T;
/** @type {T} */ const o = {
  p$0: 1, // * N
  last: '',
};
o.p$0.toFixed(); // * N
o.last = 1; // ! TYPE_MISMATCH

// === spreads in an object | --checkJs
const o = {
  ...{p$0: 1}, // * N
  ...(Date.now() ? {p0: ''} : null),
};
/** @type {string} */ const s = o.p1; // ! TYPE_MISMATCH

// === a chain of classes
class C0 {
  /** @return {string} */ toString() { return ''; }
  /** @return {number} */ static s() { return 1; }
}
class C$1 extends C$0 { /** @return {number} */ m$1() { return C$1.s(); } static s$1() {} } // * N
class Other {}
const last = new C$N();
last.m$1().toFixed(); // * N
/** @type {!C$0} */ const up$0 = last; // * N
/** @type {!Object<!C$0, number>} */ let map$0; // * N
/** @type {string} */ const a = last.m77(); // ! TYPE_MISMATCH
/** @type {string} */ const b = C$N.s(); // ! TYPE_MISMATCH
/** @type {!C201} */ const down = new C200(); // ! TYPE_MISMATCH
/** @type {!Other} */ const aside = last; // ! TYPE_MISMATCH
/** @type {!Object<!Other, number>} */ let map; // ! NON_STRINGIFIABLE_OBJECT_KEY
C$N.s77(1); // ! WRONG_ARGUMENT_COUNT

// === two chains of generic classes with the same names
/** @template T */ class A0 {}
/** @template T */ class B0 {}
/** @template T @extends {A$0<T>} */ class A$1 extends A$0 { /** @param {T} x */ m$1(x) {} } // * N
/** @template T @extends {B$0<T>} */ class B$1 extends B$0 { m$1() {} } // * N
/** @param {!A$N<string>} a */
function f(a) {
  a.m$1(''); // * N
  a.m100(1); // ! TYPE_MISMATCH
  /** @type {!A50<string>} */ const same = a;
  /** @type {!A50<number>} */ const other = a; // ! TYPE_MISMATCH
  /** @type {!B50<string>} */ const aside = a; // ! TYPE_MISMATCH
}

// === a chain of interfaces
/** @interface @extends {IThenable<number>} */ class I0 {}
/** @interface @extends {I$0} */ class I$1 { /** @return {number} */ m$1() {} } // * N
/** @param {!I$N} x */
function f(x) {
  x.m$1().toFixed(); // * N
  /** @type {!I$0} */ const up$0 = x; // * N
  /** @type {string} */ const s = x.m150(); // ! TYPE_MISMATCH
  x.then(1); // ! TYPE_MISMATCH
}

// === a chain of typedefs
/** @typedef {!Date|!Error|!Map} */ let T0;
/** @typedef {T$0} */ let T$1; // * N
/** @type {T$N} */ const v = 1; // ! TYPE_MISMATCH

// === a chain of typedefs that each widen a union
/** @typedef {string} */ let T0;
class A$0 {} class B$0 {} class C$0 {} class D$0 {} class E$0 {} class F$0 {} // * N
/** @typedef {T$0|!A$0|!B$0|!C$0|!D$0|!E$0|!F$0} */ let T$1; // * N
/** @type {T200} */ const known = 1; // ! TYPE_MISMATCH
/** @type {T$N} */ const pastTheLimit = 1;

// === typedefs in one comment | --checkJs
/**
 * @typedef {string} T0
 * @typedef {T$0} T$1 // * N
 */
/** @type {T$N} */ const v = 1; // ! TYPE_MISMATCH

// === a typedef and a generic that double
/** @typedef {number} */ let A0;
/** @typedef {number} */ let B0;
/** @typedef {{a: A$0, b: A$0}} */ let A$1; // * N
/** @typedef {{a: B$0, b: B$0}} */ let B$1; // * N
/** @template T @param {T} x @return {{a: T, b: T}} */ function pair(x) { return {a: x, b: x}; }
const v0 = 1;
const v$1 = pair(v$0); // * N
/** @param {A50} a @return {B50} */ function same(a) { return a; }
/** @type {string} */ const s = v50; // ! TYPE_MISMATCH

// === parameters
/**
 * @param {number} p$0 // * N
 * @param {string} last
 */
function f(
  p$0, // * N
  last) {
  /** @type {number} */ const n = last; // ! TYPE_MISMATCH
}

// === branches that each assign another variable
function f(x) {
  let a$0 = 1, b$0 = 1, c$0 = 1; // * N
  let kept = 1;
  if (x === $0) a$0 = ''; else // * N
  x();
  switch (x) {
    case $0: b$0 = ''; break; // * N
  }
  while (x()) {
    c$0 = ''; if (x()) break; // * N
  }
  /** @type {number} */ const a = a150; // ! TYPE_MISMATCH
  /** @type {number} */ const b = b150; // ! TYPE_MISMATCH
  /** @type {number} */ const c = c150; // ! TYPE_MISMATCH
  /** @type {number} */ const d = kept;
}

// === a long condition
/** @param {{
  p$0: ?string, // * N
  next: ?}} x */
function f(x) {
  if (
    x.p$0 && // * N
    x.next) {
    /** @type {string} */ const inside = x.p150;
  }
  /** @type {string} */ const outside = x.p150; // ! TYPE_MISMATCH
}

// === assignments that forget what was narrowed
/** @typedef {{
  p$0: ?string, // * N
  next: ?}} */
let T;
/** @param {T} x @param {T} y */
function f(x, y) {
  if (!x.p$0) return; x = y; // * N
  if (!x.p7 || !y.p7) return;
  /** @type {string} */ const before = x.p7;
  x = y;
  /** @type {string} */ const after = x.p7; // ! TYPE_MISMATCH
  /** @type {string} */ const other = y.p7;
}

// === findings
/** @type {string} */ const v$0 = 1; // ! TYPE_MISMATCH // * N
