// Variables that are undeclared, redeclared or used too early.
// flags: --jscomp_warning=checkVars --jscomp_off=uselessCode

// === undeclared
missing(); // ! UNDEFINED_VARIABLE
missing();
assigned = 1; // ! UNDEFINED_VARIABLE
typeof probed;
if (typeof guarded !== 'undefined') guarded();
function uses() { return arguments; }
undefined; NaN; globalThis;

// === redeclared
var twice;
var twice; // ! VAR_MULTIPLY_DECLARED_ERROR
function again() {}
function again() {} // ! VAR_MULTIPLY_DECLARED_ERROR
function local(parameter) {
  var parameter; // ! REDECLARED_VARIABLE
  var inner;
  var inner; // ! REDECLARED_VARIABLE
  for (var i = 0; ;) {}
  for (var i = 0; ;) {}
  /** @suppress {duplicate} */ var inner;
  var arguments; // ! ARGUMENTS_DECLARATION
}
// === redeclared in another file
// --- externs.js
var outside;
var outsideLet;
absent.member; // ! UNDEFINED_EXTERN_VAR_ERROR
absent.other = function() {}; // ! UNDEFINED_EXTERN_VAR_ERROR
lonely; // ! NAME_REFERENCE_IN_EXTERNS
// --- first.js
var shared;
let block;
// --- second.js
var shared; // ! VAR_MULTIPLY_DECLARED_ERROR
let block; // ! BLOCK_SCOPED_DECL_MULTIPLY_DECLARED_ERROR
var outside; // ! VAR_MULTIPLY_DECLARED_ERROR
let outsideLet; // ! BLOCK_SCOPED_DECL_MULTIPLY_DECLARED_ERROR
var early;

// === used too early
top; // ! REFERENCE_BEFORE_DECLARE
var top;
function local() {
  hoisted();
  plain; // ! REFERENCE_BEFORE_DECLARE
  var plain;
  block; // ! REFERENCE_BEFORE_DECLARE_ERROR
  let block;
  new Shape(); // ! REFERENCE_BEFORE_DECLARE_ERROR
  class Shape {}
  const closure = () => later;
  const later = 1;
  function hoisted() {}
  var own = own || {};
  let self = self; // ! REFERENCE_BEFORE_DECLARE_ERROR
  written = 1; // ! REFERENCE_BEFORE_DECLARE
  var written;
  for (;;) { looped; var looped; } // ! REFERENCE_BEFORE_DECLARE
}
function defaults(a = b, b) {} // ! REFERENCE_BEFORE_DECLARE_ERROR
