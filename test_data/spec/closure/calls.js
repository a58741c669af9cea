// Arguments, receivers, constructors and generics.
// flags: --jscomp_warning=checkTypes --jscomp_off=uselessCode --jscomp_off=suspiciousCode

// === counts and types
/** @param {string} a @param {number=} b @param {...boolean} c */
function f(a, b, c) {}
f(); // ! WRONG_ARGUMENT_COUNT
f('a', undefined, true, false);
f('a', 1, 'c'); // ! TYPE_MISMATCH
f(...['a']);
(() => {})(1); // ! WRONG_ARGUMENT_COUNT

// === what can be called and constructed
/** @abstract */ class Shape {}
/** @interface */ class Drawable {}
const count = 1;
count(); // ! NOT_FUNCTION_TYPE
new count(); // ! NOT_A_CONSTRUCTOR
new Drawable(); // ! NOT_A_CONSTRUCTOR
new Shape(); // ! INSTANTIATE_ABSTRACT_CLASS
Shape(); // ! CONSTRUCTOR_NOT_CALLABLE

// === call, apply and bind
class Counter { /** @param {number} step @return {number} */ add(step) { return step; } }
const add = Counter.prototype.add;
add(1); // ! EXPECTED_THIS_TYPE
add.call(new Counter(), 'one'); // ! TYPE_MISMATCH
add.call(new Date(), 1); // ! TYPE_MISMATCH
add.apply(new Counter(), 1); // ! TYPE_MISMATCH
/** @type {function(): number} */ const next = add.bind(new Counter(), 1);

// === a callback takes its types from the parameter
/** @param {function(string): number} measure */
function f(measure) {}
f((text) => text.length);
f((text) => text); // ! TYPE_MISMATCH

// === type arguments come from arguments and from the receiver
/** @template T */
class Box {
  /** @param {T} value */ constructor(value) { /** @const {T} */ this.value = value; }
  /** @param {function(T): U} change @return {!Box<U>} @template U */
  map(change) { return new Box(change(this.value)); }
}
/** @type {string} */ const a = new Box(1).value; // ! TYPE_MISMATCH
/** @type {!Box<string>} */ const b = new Box(1).map(String);
/** @type {!Array<string>} */ const names = [];
names.push(1); // ! TYPE_MISMATCH

// === promises flatten
/** @return {!Promise<number>} */ async function count() { return Promise.resolve(1); }
/** @return {!Promise<string>} */ async function name() { return count(); } // ! TYPE_MISMATCH
async function f() {
  /** @type {!Array<number>} */ const all = await Promise.all(/** @type {!Array<!Promise<number>>} */ ([]));
  /** @type {string} */ const one = await Promise.resolve(count()); // ! TYPE_MISMATCH
}
/** @return {number} */ async function wrong() { return 1; } // ! INVALID_ASYNC_RETURN_TYPE

// === type transformations
/**
 * @param {T} value
 * @return {R}
 * @template T
 * @template R := mapunion(T, (V) => cond(eq(V, 'null'), none(), V)) =:
 */
function present(value) { return value; }
function f(/** ?string */ name) {
  /** @type {string} */ const a = present(name);
  /** @type {number} */ const b = present(name); // ! TYPE_MISMATCH
}

// === generators and iteration
/** @return {!Generator<number, string>} */
function* count() {
  yield 'one'; // ! TYPE_MISMATCH
  return 2; // ! TYPE_MISMATCH
}
for (const /** string */ step of count()) {} // ! TYPE_MISMATCH
function f(/** ?Array<number> */ list) { return [...list]; } // ! TYPE_MISMATCH

// === super
class Base { constructor(/** string */ name) {} }
class Derived extends Base { constructor() { super(1); } } // ! TYPE_MISMATCH
class Inheriting extends Base {}
new Inheriting(); // ! WRONG_ARGUMENT_COUNT
