// Which properties exist, and what they take.
// flags: --jscomp_warning=checkTypes --jscomp_off=uselessCode --jscomp_off=suspiciousCode

// === a subtype's property may be used, and one that nothing has may not
/** @constructor */ function Animal() {}
/** @constructor @extends {Animal} */ function Dog() { this.tricks = 1; }
/** @constructor */ function Rock() { this.grain = 1; }
function f(/** !Animal */ animal, /** ? */ anything) {
  f(animal.tricks, anything.grain);
  f(animal.grain, null); // ! INEXISTENT_PROPERTY
  f(anything.nowhereDefined, null); // ! POSSIBLE_INEXISTENT_PROPERTY
  if (animal.onlyTested) animal.onlyTested();
}

// === the strict group reports what only a subtype has | --jscomp_warning=strictMissingProperties
/** @constructor */ function Animal() {}
/** @constructor @extends {Animal} */ function Dog() { this.tricks = 1; }
function f(/** !Animal */ animal, /** (!Dog|string) */ either) {
  Number(animal.tricks); // ! STRICT_INEXISTENT_PROPERTY
  Number(either.tricks); // ! STRICT_INEXISTENT_UNION_PROPERTY
}

// === structs and dicts
class Point { constructor() { this.x = 0; } }
/** @dict @constructor */ function Table() {}
const point = new Point();
point.y = 1; // ! ILLEGAL_PROPERTY_CREATION
point['x']; // ! ILLEGAL_PROPERTY_ACCESS
'x' in point; // ! IN_USED_WITH_STRUCT
new Table().row; // ! ILLEGAL_PROPERTY_ACCESS

// === enums
/** @enum {number} */ const Size = {SMALL: 1, LARGE: 'two'}; // ! TYPE_MISMATCH
/** @type {Size} */ const a = 1; // ! TYPE_MISMATCH
/** @type {number} */ const b = Size.SMALL;
Size.MEDIUM; // ! INEXISTENT_ENUM_ELEMENT

// === records are structural and interfaces are not
/** @record */ class HasName { constructor() { /** @type {string} */ this.name; /** @type {number|undefined} */ this.age; } }
/** @interface */ class Named { constructor() { /** @type {string} */ this.name; } }
/** @type {!HasName} */ const a = {name: 'a'};
/** @type {!HasName} */ const b = {age: 1}; // ! TYPE_MISMATCH
/** @type {!Named} */ const c = {name: 'c'}; // ! TYPE_MISMATCH

// === accessors and destructuring
class Gauge {
  /** @return {number} */ get level() { return 0; }
  /** @param {number} level */ set level(level) {}
}
new Gauge().level = 'high'; // ! TYPE_MISMATCH
const {/** string */ level} = new Gauge(); // ! TYPE_MISMATCH
const {depth} = new Gauge(); // ! INEXISTENT_PROPERTY

// === lends, and namespaces that are passed to a function expression
/** @constructor */ function Widget() {}
Object.assign(Widget.prototype, /** @lends {Widget.prototype} */ ({/** @return {number} */ width() { return 1; }}));
/** @type {string} */ const a = new Widget().width(); // ! TYPE_MISMATCH
/** @const */ var app = {};
(function(ns) { /** @param {number} n */ ns.run = function(n) {}; })(app);
app.run('now'); // ! TYPE_MISMATCH

// === private fields are typed
class Account {
  /** @type {number} */ #balance = 0;
  /** @param {number} amount */ #add(amount) { this.#balance += amount; }
  deposit() {
    this.#add('ten'); // ! TYPE_MISMATCH
    this.#balance = 'none'; // ! TYPE_MISMATCH
  }
}

// === a function is no placeholder for a number on an interface
/** @interface */ function Sized() {}
/** @type {function(): number} */ Sized.prototype.measure = function() {};
/** @type {number} */ Sized.prototype.size = function() {}; // ! TYPE_MISMATCH

// === typeof may probe for any property | --jscomp_warning=strictMissingProperties
class Lamp {}
/** @param {!Lamp} lamp @param {!Object} thing */
function probe(lamp, thing) {
  const kinds = [typeof lamp.dim, typeof thing.dim];
  return typeof lamp.bulb.size; // ! INEXISTENT_PROPERTY
}
