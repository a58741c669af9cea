// How types travel through loops, jumps and exceptions.
// flags: --jscomp_warning=checkTypes --jscomp_off=uselessCode --jscomp_off=suspiciousCode

// === a later pass of a loop sees the earlier one
function use(/** number */ count) {}
function f(/** !Array<string> */ words) {
  let last = 0;
  for (const word of words) {
    use(last); // ! TYPE_MISMATCH
    last = word;
  }
}

// === break and continue with labels
function f(/** boolean */ test) {
  let state = null;
  outer: while (true) {
    for (;;) {
      if (test) { state = 'again'; continue outer; }
      state = 1;
      break outer;
    }
  }
  /** @type {number} */ const result = state;
}

// === switch falls through
function f(/** (string|number|boolean) */ value) {
  switch (typeof value) {
    case 'string':
      /** @type {string} */ const text = value;
    case 'number':
      /** @type {number} */ const count = value; // ! TYPE_MISMATCH
      break;
    default:
      /** @type {boolean} */ const flag = value;
  }
}

// === an exception may come after any assignment
function f(/** function() */ risky) {
  let step = 1;
  try {
    risky();
    step = 'two';
    risky();
    step = 3;
  } catch (error) {
    /** @type {number} */ const reached = step; // ! TYPE_MISMATCH
  }
}

// === a var is undefined where it has not been assigned
/** @return {string} */
function f(/** boolean */ test) {
  if (test) { var name = 'set'; }
  return name; // ! TYPE_MISMATCH
}

// === a scope without names in it does not disturb those after it
/** @return {!Array<string>} */
function f(/** boolean */ test) {
  const frames = [];
  if (test) { f(test); {} }
  f(test);
  if (test) { return frames; }
  return frames;
}
