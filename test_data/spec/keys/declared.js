// Which declared key types are good, beyond the design document.
// flags: --jscomp_off=* --jscomp_warning=objectKeys

// === a container is as good as its contents
class Cell {}
/** @enum {!Cell} */ const Corner = {TOP: new Cell()};
/** @enum {string} */ const Suit = {CLUBS: 'c'};
/** @type {!Object<!Array<Suit>, ?>} */ let hands;
/** @type {!Object<!Array<Corner>, ?>} */ let paths; // ! NON_STRINGIFIABLE_OBJECT_KEY
/** @type {!Object<!ReadonlyArray<!Cell>, ?>} */ let rows; // ! NON_STRINGIFIABLE_OBJECT_KEY
/** @type {!Object<(number|!Cell), ?>} */ let mixed; // ! NON_STRINGIFIABLE_OBJECT_KEY

// === every way to define a string form counts
class ByMethod { toString() { return 'a'; } }
class BySymbol { [Symbol.toPrimitive]() { return 'b'; } }
class ByField { toString = () => 'c'; }
/** @constructor */ function ByQuotedName() {}
ByQuotedName.prototype['toString'] = () => 'd';
/** @constructor */ function ByAssignedPrototype() {}
ByAssignedPrototype.prototype = new ByMethod();
class ByAncestor extends TypeError {}
/** @type {!Object<(!ByMethod|!BySymbol|!ByField|!ByQuotedName|!ByAssignedPrototype|!ByAncestor), ?>} */
let all;

// === what all objects and functions have does not count
class Plain extends Object {}
class Callable extends Function {}
/** @type {!Object<!Plain, ?>} */ let a; // ! NON_STRINGIFIABLE_OBJECT_KEY
/** @type {!Object<!Callable, ?>} */ let b; // ! NON_STRINGIFIABLE_OBJECT_KEY

// === a class with an unknown parent may have one
class Mixed extends mixin(Object) {}
/** @type {!Object<!Mixed, ?>} */ let a;

// === a class of the program may be called Object or Record
function local() {
  /** @template A, B */ class Record {}
  /** @type {!Record<!Function, number>} */ let pair;
}

// === names resolve through goog.scope, in any file order
// --- use.js
goog.scope(function() {
  const ui = app.ui;
  /** @type {!Object<!ui.Button, ?>} */ let a; // ! NON_STRINGIFIABLE_OBJECT_KEY
  /** @type {!Object<!ui.Label, ?>} */ let b;
});
// --- define.js
goog.provide('app.ui');
goog.scope(function() {
  const ui = app.ui;
  ui.Button = class {};
  /** @constructor */ ui.Label = function() {};
  const Label = ui.Label;
  Label.prototype.toString = function() { return ''; };
});

// === names resolve through export star
// --- shapes.js
export class Circle {}
// --- index.js
export * from './shapes.js';
export * from './index.js';
// --- use.js
import {Circle, Missing} from './index.js';
/** @type {!Object<!Circle, ?>} */ let a; // ! NON_STRINGIFIABLE_OBJECT_KEY
/** @type {!Object<!Missing, ?>} */ let b;

// === an import that cannot be found hides a built-in of the same name
import {Element} from './not-an-input.js';
/** @type {!Object<!Element, ?>} */ let a;

// === externs may extend a built-in
// --- externs.js
/** @return {string} */ Element.prototype.toString = function() {};
// --- main.js
/** @type {!Object<!HTMLElement, ?>} */ let a;
/** @type {!Object<!Event, ?>} */ let b; // ! NON_STRINGIFIABLE_OBJECT_KEY

// === without the browser its classes are unknown | --env=CUSTOM
/** @type {!Object<!Element, ?>} */ let a;

// === lintChecks and checkTypes both switch it on | --jscomp_off=objectKeys --jscomp_warning=checkTypes
/** @type {!Object<!Function, ?>} */ let a; // ! NON_STRINGIFIABLE_OBJECT_KEY
