// Functions and what their annotations promise.
// flags: --jscomp_warning=checkTypes

// === missing results
/** @return {number} */ function partial(x) { if (x) return 1; } // ! MISSING_RETURN_STATEMENT
/** @return {number} */ function empty() {}
/** @return {number|undefined} */ function optional(x) { if (x) return 1; }
/** @return {*} */ function anything(x) { x(); }
/** @return {?} */ function unknown(x) { x(); }
/** @return {?number} */ function nullable(x) { x(); } // ! MISSING_RETURN_STATEMENT
/** @return {number} */ function loops(x) { while (true) { if (x()) return 1; } }
/** @return {number} */ function throws(x) { throw x; }
/** @return {!Promise<number>} */ async function later(x) { x(); } // ! MISSING_RETURN_STATEMENT
/** @return {!Promise<void>} */ async function done(x) { x(); }
/** @return {!Iterable<number>} */ function* many() { yield 1; }
/** @return {!Generator<number, string, ?>} */ function* ends() { yield 1; } // ! MISSING_RETURN_STATEMENT
/** @template T @param {T} x @return {T} */ function same(x) { same(x); }
/** @constructor @return {number} */ function Made(x) { x(); }
/** @constructor @return {!Own} */ function Own(x) { x(); }
/** @type {function(): number} */ const typed = () => { empty(); }; // ! MISSING_RETURN_STATEMENT
function call(/** function(): number */ f) {}
call(function() { empty(); }); // ! MISSING_RETURN_STATEMENT
call(() => { empty(); }); // ! MISSING_RETURN_STATEMENT
/** @enum */ const Side = {LEFT: 1, RIGHT: 2};
/** @return {number} */ function pick(/** Side */ side) { switch (side) { case Side.LEFT: return 1; case Side.RIGHT: return 2; } } // ! MISSING_RETURN_STATEMENT
/** @return {number} */ function tries(x) { try { return x(); } finally { x(); } }
/** @closurePrimitive {asserts.fail} */ function fail() {}
/** @return {number} */ function fails() { fail(); }
/** @return {number} */ function constant() { if (true) return 1; }
/** @return {number} */
const below =
    function() { empty(); }; // ! MISSING_RETURN_STATEMENT
class Box {
  /** @return {number} */ get size() { empty(); } // ! MISSING_RETURN_STATEMENT
}

// === parameters
/** @param {number} b */ function renamed(a) {} // ! INEXISTENT_PARAM
/** @param {number=} a @param {number} b */ function early(a, b) {} // ! OPTIONAL_ARG_AT_END
/** @param {...number} a @param {number} b */ function spread(a, b) {} // ! VAR_ARGS_MUST_BE_LAST
/** @param {...number} a @param {number=} b */ function spreadOptional(a, b) {} // ! VAR_ARGS_MUST_BE_LAST
/** @param {number=} a */ function unannotated(a, b) {} // ! OPTIONAL_ARG_AT_END
function defaults(a = 1, b) {} // ! OPTIONAL_ARG_AT_END
function named(opt_a, b) {}
function namedRest(var_args, b) {}
/** @param {{x: number}} options */ function destructured({x}) {}
/** @param {number} a @param {number} extra */ function surplus(a) {} // ! INEXISTENT_PARAM
/** @param {...number} rest */ function usesArguments() { return arguments; } // ! INEXISTENT_PARAM
/** @param {number} rest */ function plainRest(...rest) {} // ! BAD_REST_PARAMETER_ANNOTATION
/** @param {number} a */ function notOptional(a = 1) {}
/** @param {number} a */ let stub;
/** @param {number} a */ class NoConstructor {} // ! MISPLACED_ANNOTATION
class Box { // ! INEXISTENT_PARAM
  /** @param {number} size */
  constructor() {}
}
/** @type {function(number=, number)} */ let written;
/** @type {function(...number, number)} */ let writtenRest; // ! TYPE_PARSE_ERROR
/** @type {function(number)} */ const more = function(a, b) {};

// === tags that need a class
/** @interface */ function Face() {}
/** @implements {Face} */ function implementer() {} // ! CONSTRUCTOR_REQUIRED
/** @extends {Face} */ function extender() {} // ! EXTENDS_WITHOUT_TYPEDEF
/** @dict */ function table() {} // ! CONSTRUCTOR_REQUIRED
/** @this {number} */ function primitive() {}
/** @template T := 'number' =: */ class Computed {} // ! TEMPLATE_TRANSFORMATION_ON_CLASS
/** @template T, T */ function twice() {} // ! TYPE_PARSE_ERROR

// === the global this
this.a = 1; // ! USED_GLOBAL_THIS
function loose() { this.a = 1; } // ! USED_GLOBAL_THIS
function reads() { return this.a; } // ! USED_GLOBAL_THIS
function passes() { return this; }
function indexes() { return this['a']; } // ! USED_GLOBAL_THIS
function arrow() { return () => this.a; } // ! USED_GLOBAL_THIS
/** @this {Object} */ function told() { this.a = 1; }
/** @constructor */ function Made() { this.a = 1; }
Made.prototype.method = function() { this.a = 1; function inner() { this.a = 1; } };
Made.prototype.deep.method = function() { this.a = 1; }; // ! INEXISTENT_PROPERTY USED_GLOBAL_THIS
Made.helper = function() { return this.a; }; // ! USED_GLOBAL_THIS
/** @override */ Made.other = function() { return this.a; }; // ! UNKNOWN_PROTOTYPAL_OVERRIDE
/** @type {function(this: Made)} */ const typed = function() { this.a = 1; };
const literal = {
  plain: function() { return this.a; }, // ! USED_GLOBAL_THIS
  method() { return this.a; },
  get value() { return this.a; },
};
[1].forEach(function() { return this.a; });
class Box { size = this.a; static make() { return this.name; } } // ! INEXISTENT_PROPERTY
function returns() { return function() { return this.a; }; }
const top = () => this.a; // ! USED_GLOBAL_THIS
/** @constructor */ function Other() {}
Other.prototype = {run: function() { return this.a; }};
function optional() { return this?.a; }
