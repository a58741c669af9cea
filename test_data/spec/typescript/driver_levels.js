// Which findings each file gets, by its dialect and its comments.
// flags:

// === a pragma checks its own file
// --- checked.js
// @ts-check
/** @type {string} */ exports.a = 1; // ! TYPE_MISMATCH
// --- flow.js
// @flow
const b: string = 1; // ! TYPE_MISMATCH
// --- plain.js
/** @type {string} */ const c = 1;

// === a dialect alone checks nothing | --dialect=typescript
import './absent.js';
/** @type {string} */ const a = 1;

// === nocheck leaves only syntax errors | --checkJs --jscomp_error=checkTypes
// @ts-nocheck
/** @type {string} */ const a = require('absent').b + 1;
const = 1; // ! PARSE_ERROR

// === Closure's own checks stay off | --checkJs --jscomp_warning=checkTypes
class Key {}
/** @type {Object<Key, number>} */ let sizes;
/** @madeUp */ var mode = 0o7;

// === a flag can ask for them | --checkJs --jscomp_warning=objectKeys
class Key {}
/** @type {Object<Key, number>} */ let sizes; // ! NON_STRINGIFIABLE_OBJECT_KEY

// === scripts are not strict | --checkJs
function f() { var eval = 1; }

// === unless asked to be | --checkJs --strict
function f() { var eval = 1; } // ! EVAL_DECLARATION

// === comments silence the next line of code | --checkJs
// @ts-ignore because

// of this
/** @type {string} */ const a = 1;
/** @type {string} */ const b = 1; // ! TYPE_MISMATCH
/* @ts-expect-error */
/** @type {string} */ const c = 1;
// @ts-expect-error // ! UNUSED_EXPECT_ERROR
/** @type {string} */ const d = '';
// $FlowFixMe
/** @type {string} */ const e = 1; // ! TYPE_MISMATCH

// === Flow's comments
// @flow
// $FlowExpectedError[incompatible-type]
const a: string = 1;
/* $FlowFixMe */
const b: string = '';
// @ts-ignore
const c: string = 1; // ! TYPE_MISMATCH

// === nocompile leaves a file out | --jscomp_warning=checkTypes
/** @fileoverview @nocompile */
/** @type {string} */ const a = 1;
