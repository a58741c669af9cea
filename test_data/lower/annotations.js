/** @type {?} */ var unknown;
/** @type {*} */ var all;
/** @type {Date} */ var nullableByDefault;
/** @type {!Date} */ var notNull;
/** @type {?number} */ var nullablePrimitive;
/** @type {string|number|string} */ var union;
/** @type {{b: number, a}} */ var record;
/** @type {function(this:Date, string=, ...number): void} */ var method;
/** @type {function(new:Date)} */ var constructor;
/** @type {!Object<string>} */ var valuesOnly;
/** @type {!Object<number, string>} */ var keysAndValues;
/** @type {!Map<string>} */ var missingArgument;
/** @type {NotDeclared} */ var unresolved;

// TypeScript's spellings are read in every dialect.
/** @type {string[]} */ var list;
/** @type {(text: string, ...rest: number[]) => any} */ var arrow;
/** @type {{[key: string]: number, size?: number}} */ var indexed;
/** @type {'up' | 'down'} */ var literals;
