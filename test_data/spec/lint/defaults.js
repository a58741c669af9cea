// Which of the lint passes run without being asked for.
// flags:

// === likely mistakes are on, and style is off
var total = 0
total == 1; // ! USELESS_CODE
if (total === NaN) debugger; // ! SUSPICIOUS_NAN
total = {size: 1, size: 2}; // ! DUPLICATE_MEMBER

// === groups switch them off | --jscomp_off=uselessCode --jscomp_off=suspiciousCode
let total = 0;
total == 1;
if (total === NaN);

// === files for TypeScript and Flow get none
// --- checked.js
// @ts-check
export let total = 0;
total == 1;
// --- flow.js
// @flow
export let total = 0;
total == 1;

// === unless they are asked for | --jscomp_warning=uselessCode
// @ts-check
export let total = 0;
total == 1; // ! USELESS_CODE

// === one pass of a group can be left out | --jscomp_warning=lintChecks --jscomp_off=semicolons
var total = 0 // ! VAR
