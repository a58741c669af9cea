// Structural typing, literals and the type operators.
// flags: --checkJs

// === classes are compared by their members
class Metres { value = 0; }
class Seconds { value = 0; }
class Label { value = ''; }
/** @type {Metres} */ const same = new Seconds();
/** @type {Metres} */ const other = new Label(); // ! TYPE_MISMATCH

// === an unfit override keeps a subclass from standing in
class Source { /** @returns {string} */ read() { return ''; } }
// @ts-ignore
class Broken extends Source { /** @returns {number} */ read() { return 1; } }
/** @type {Source} */ const source = new Broken(); // ! TYPE_MISMATCH

// === a mismatch is shown on the entry that causes it
/** @typedef {{name: string, tags: string[], size?: number}} Item */
/** @type {Item} */
const item = {
  name: 1, // ! TYPE_MISMATCH
  tags: [
    'a',
    2, // ! TYPE_MISMATCH
  ],
};
/** @type {Item} */
const extra = {
  name: '',
  tags: [],
  colour: 'red', // ! EXCESS_PROPERTY
};

// === literals widen in variables, and stay where they are wanted
/** @param {'up' | 'down'} direction */ function move(direction) {}
const fixed = 'up';
let changing = 'up';
move(fixed);
move(changing); // ! TYPE_MISMATCH
/** @type {{direction: 'up' | 'down'}[]} */ const steps = [1, 2].map(() => ({direction: 'up'}));

// === tuples
/** @type {[string, number]} */ const pair = ['a', 1];
/** @type {[string, number]} */ const short = ['a']; // ! TYPE_MISMATCH
const [name, count] = pair;
/** @type {string} */ const wrong = count; // ! TYPE_MISMATCH
/** @type {Map<string, [number, number]>} */ const ranges = new Map([['a', [1, 2]]]);
for (const [key, range] of new Map(ranges)) key.repeat(range[0]);

// === operators and utility types
/** @typedef {{id: number, name: string, note?: string}} Row */
/** @type {keyof Row} */ const column = 'age'; // ! TYPE_MISMATCH
/** @type {Row['id']} */ const id = 'one'; // ! TYPE_MISMATCH
/** @type {Partial<Row>} */ const draft = {};
/** @type {Required<Row>} */ const full = {id: 1, name: ''}; // ! TYPE_MISMATCH
/** @type {Pick<Row, 'id'>} */ const picked = {id: 1};
/** @type {Omit<Row, 'id'>} */ const omitted = {id: 1, name: ''}; // ! EXCESS_PROPERTY
/** @type {Record<'a' | 'b', number>} */ const partial = {a: 1}; // ! TYPE_MISMATCH
/** @type {Readonly<Row>} */ const frozen = {id: 1, name: ''};
frozen.id = 2; // ! PROPERTY_ASSIGNMENT_TO_READONLY_VALUE
function make(/** @type {number} */ size) { return {size}; }
/** @type {ReturnType<typeof make>} */ const made = {size: 'big'}; // ! TYPE_MISMATCH
/** @type {Parameters<typeof make>} */ const given = ['big']; // ! TYPE_MISMATCH

// === intersections and recursive typedefs
/** @typedef {{next: List | null} & {value: number}} List */
/** @type {List} */ const list = {value: 1, next: {value: 2, next: null}};
list.next.next.value.toFixed();
list.next.name; // ! INEXISTENT_PROPERTY

// === conditional and mapped types are unknown
/** @template T @typedef {T extends string ? 1 : 2} Choice */
/** @type {Choice<string>} */ const choice = 'anything';
/** @type {{[K in 'a']: number}} */ const mapped = 1;

// === casts need an overlap
const a = /** @type {string} */ (/** @type {string | number} */ (1));
const b = /** @type {{size: number}} */ ({size: 'big'}); // ! INVALID_CAST
const c = /** @satisfies {{size: number}} */ ({size: 1});
c.other; // ! INEXISTENT_PROPERTY

// === a property's name may have hyphens
/**
 * @typedef {Object} Style
 * @property {string} fill-color
 * @property {number} fill-opacity
 */
/** @type {Style} */ const plain = {'fill-color': 'red', 'fill-opacity': 1};
/** @type {Style} */ const wrong = {'fill-color': 'red', 'fill-opacity': '1'}; // ! TYPE_MISMATCH
