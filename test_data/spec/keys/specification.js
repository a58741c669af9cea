// The examples in the design document of the object keys check.
// flags: --jscomp_off=* --jscomp_warning=objectKeys

// === bad: each tag that holds a type
/** @type {!Object.<Object, number>} */ var k; // ! NON_STRINGIFIABLE_OBJECT_KEY
/** @param {!Object.<Object, number>} a */ var f = function(a) {}; // ! NON_STRINGIFIABLE_OBJECT_KEY
/** @return {!Object.<Object, number>} */ var f = function() {return {}}; // ! NON_STRINGIFIABLE_OBJECT_KEY
/** @typedef {!Object.<Object, number>} */ var MyType; // ! NON_STRINGIFIABLE_OBJECT_KEY

// === bad: built-in types
/** @type {!Object.<!Object, number>} */ var k; // ! NON_STRINGIFIABLE_OBJECT_KEY
/** @type {!Object.<function(), number>} */ var k; // ! NON_STRINGIFIABLE_OBJECT_KEY
/** @type {!Object.<*, number>} */ var k; // ! NON_STRINGIFIABLE_OBJECT_KEY

// === bad: inside a union and inside another map
/** @type {(string|Object.<!Object, number>)} */ var k; // ! NON_STRINGIFIABLE_OBJECT_KEY
/** @type {!Object.<number, !Object.<!Object, number>>} */ var k; // ! NON_STRINGIFIABLE_OBJECT_KEY

// === bad: a class without toString
/** @constructor */
var MyClass = function() {};
/** @type {!Object.<MyClass, number>} */ // ! NON_STRINGIFIABLE_OBJECT_KEY
var k;

// === good: built-in types
/** @type {!Object.<number, number>} */ var k;
/** @type {!Object.<string, number>} */ var k;
/** @type {!Object.<boolean, number>} */ var k;
/** @type {!Object.<!Date, number>} */ var k;
/** @type {!Object.<!RegExp, number>} */ var k;
/** @type {!Object.<null, number>} */ var k;
/** @type {!Object.<undefined, number>} */ var k;
/** @type {!Object.<string>} */ var k;

// === good: an interface
/** @interface */
var MyInterface = function() {};
/** @type {!Object.<!MyInterface, number>} */
var k;

// === good: a record
/** @typedef {{a: number}} */
var MyRecord;
/** @type {!Object.<MyRecord, number>} */
var k;

// === good: a class with toString
/** @constructor */
var MyClass = function() {};
/** @return {string} */
MyClass.prototype.toString = function() { return ''; };
/** @type {!Object.<!MyClass, number>} */
var k;

// === good: a class that inherits toString
/** @constructor */
var Parent = function() {};
/** @return {string} */
Parent.prototype.toString = function() { return ''; };
/** @constructor @extends {Parent} */
var Child = function() {};
/** @type {!Object.<!Child, number>} */
var k;

// === the opening example has no annotation, so it takes objectKeyUses | --jscomp_warning=objectKeyUses
var map = {};
var key1 = {name: 'key1'};
var key2 = {name: 'key2'};
map[key1] = 1; // ! NON_STRINGIFIABLE_KEY_USE
map[key2] = 2; // ! NON_STRINGIFIABLE_KEY_USE
map['one'] = 1;
