// Flow's object types.
// flags: --dialect=flow --jscomp_warning=checkTypes

// === optional properties take undefined, not null
type Options = {depth?: number};
const a: Options = {};
const b: Options = {depth: undefined};
const c: Options = {depth: null}; // ! TYPE_MISMATCH

// === only a literal may leave an optional property out
function f(empty: {}, exact: {||}) {
  (empty: {depth?: number}); // ! TYPE_MISMATCH
  (exact: {+depth?: number});
}

// === sealed and unsealed objects
const sealed = {width: 1};
sealed.height = 2; // ! INEXISTENT_PROPERTY
const unsealed = {};
unsealed.size = 1;
unsealed.size = 'large';
(unsealed.size: string);
(unsealed.size: number); // ! TYPE_MISMATCH
(unsealed.neverWritten: boolean);

// === width subtyping stops at exact types
function f(point: {x: number, y: number}) {
  (point: {x: number});
  (point: {|x: number, y: number|}); // ! TYPE_MISMATCH
  ({x: 1, y: 2}: $Exact<{x: number}>); // ! TYPE_MISMATCH
}

// === properties are invariant unless marked
function f(cell: {value: string}, fixed: {+value: string}) {
  (cell: {value: ?string}); // ! TYPE_MISMATCH
  (cell: {+value: ?string});
  (fixed: {value: string}); // ! TYPE_MISMATCH
  fixed.value = ''; // ! PROPERTY_ASSIGNMENT_TO_READONLY_VALUE
}

// === indexers
function f(counts: {[word: string]: number}, rows: {length: number, [number]: string}) {
  counts.cat = 'many'; // ! TYPE_MISMATCH
  (counts: {cat: number});
  rows[rows.length].trim();
  rows['first']; // ! TYPE_MISMATCH
}

// === a test of a property picks among exact types
function f(result: {|value: number|} | {|error: Error|}): string {
  return result.error ? result.error.message : result.value.toFixed();
}

// === maybe types need a test
function f(name: ?string) {
  name.length; // ! POSSIBLY_NULLISH
  return name != null ? name.length : 0;
}
f();

// === what is not modelled is unknown
function f(difference: $Diff<{a: 1}, {}>, callback: Function, object: Object) {
  difference.anything(callback.anything, object.anything);
}

// === objectKeys reads indexers | --jscomp_warning=objectKeys
class Room {}
const booked: {[Room]: boolean} = {}; // ! NON_STRINGIFIABLE_OBJECT_KEY
