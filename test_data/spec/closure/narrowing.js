// What tests, assertions and assignments say about a type.
// flags: --jscomp_warning=checkTypes --jscomp_off=uselessCode --jscomp_off=suspiciousCode

// === typeof, in both branches
function f(/** (string|number|undefined) */ id) {
  if (typeof id === 'string') {
    /** @type {string} */ const text = id;
  } else {
    /** @type {number} */ const count = id; // ! TYPE_MISMATCH
    if (typeof id != 'undefined') { /** @type {number} */ const known = id; }
  }
}

// === truthiness, equality and early exits
function use(/** !Date */ date) {}
function f(/** ?Date */ a, /** ?Date */ b, /** (?Date|undefined) */ c, /** (?Date|undefined) */ d) {
  use(a); // ! TYPE_MISMATCH
  if (!a) return;
  use(a);
  b && use(b);
  b || use(b); // ! TYPE_MISMATCH
  if (c != null) use(c);
  if (d !== null) use(d); // ! TYPE_MISMATCH
}

// === instanceof and Array.isArray
function f(/** (!Date|!RegExp|!Array<string>) */ value) {
  if (value instanceof Date) { /** @type {!Date} */ const date = value; }
  else if (Array.isArray(value)) { /** @type {!Array<string>} */ const list = value; }
  else { /** @type {!RegExp} */ const pattern = value; }
}

// === dotted names, until their object changes
class Job { constructor() { /** @type {?Date} */ this.end = null; } }
function use(/** !Date */ date) {}
function f(/** !Job */ job) {
  if (job.end) {
    use(job.end);
    job = new Job();
    use(job.end); // ! TYPE_MISMATCH
  }
}

// === optional chains and ??
function f(/** ?{size: number} */ box, /** ?string */ name) {
  /** @type {number} */ const size = box?.size; // ! TYPE_MISMATCH
  /** @type {number} */ const sure = box?.size ?? 0;
  if (box?.size) { /** @type {{size: number}} */ const there = box; }
  /** @type {string} */ const shown = name ?? 'none';
}

// === assertions
/** @closurePrimitive {asserts.truthy} @param {T} test @return {T} @template T */
function assert(test) { return test; }
/** @closurePrimitive {asserts.matchesReturn} @param {*} value @return {string} */
function assertText(value) { return String(value); }
function f(/** ?Date */ a, /** ?Date */ b, /** * */ c) {
  assert(a && b);
  /** @type {!Date} */ const first = a;
  assertText(c);
  /** @type {number} */ const count = c; // ! TYPE_MISMATCH
}

// === a const stays narrowed in a closure, and a variable does not
function use(/** !Date */ date) {}
function f(/** ?Date */ changing) {
  const fixed = changing;
  if (!fixed || !changing) return;
  return () => {
    use(fixed);
    use(changing); // ! TYPE_MISMATCH
  };
}
