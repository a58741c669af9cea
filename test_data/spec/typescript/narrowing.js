// Narrowing under TypeScript's rules.
// flags: --checkJs --strictNullChecks

// === discriminated unions
/** @typedef {{kind: 'circle', radius: number} | {kind: 'square', side: number}} Shape */
/** @param {Shape} shape @returns {number} */
function width(shape) {
  shape.radius; // ! INEXISTENT_PROPERTY
  if (shape.kind === 'circle') return shape.radius;
  return shape.side;
}
/** @param {Shape} shape */
function throughConstants(shape) {
  const {kind} = shape;
  const isRound = shape.kind === 'circle';
  if (kind === 'square') shape.side;
  if (isRound) shape.radius;
}

// === in, predicates and assertions
/** @param {unknown} value @returns {value is string} */
function isText(value) { return typeof value === 'string'; }
/** @param {unknown} test @returns {asserts test} */
function assert(test) {}
/** @param {string | {size: number} | {length: number} | null} value */
function f(value) {
  value.toString(); // ! POSSIBLY_NULLISH
  assert(value);
  if (isText(value)) return value.trim();
  return 'size' in value ? value.size : value.length;
}

// === a type parameter keeps its identity
/** @template {string | number} T @param {T} value @returns {T} */
function f(value) {
  if (typeof value === 'string') {
    value.trim();
    return value;
  }
  value.trim(); // ! INEXISTENT_PROPERTY
  return value;
}

// === a symbol constant is a type of its own
const END = Symbol('end');
/** @param {typeof END | {size: number}} item */
function f(item) { return item === END ? 0 : item.size; }

// === a closure sees what held after the last assignment
/** @param {string | undefined} name */
function f(name) {
  name = name ?? 'none';
  return () => name.length;
}
