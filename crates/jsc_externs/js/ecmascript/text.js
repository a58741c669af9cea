// Strings and regular expressions.

/**
 * @constructor
 * @implements {Iterable<string>}
 * @param {*=} value
 * @return {string}
 */
function String(value) {}

/**
 * @param {...number} codes
 * @return {string}
 */
String.fromCharCode = function(codes) {};

/**
 * @param {number} first
 * @param {...number} others
 * @return {string}
 * @tstype {(...codePoints: number[]) => string}
 */
String.fromCodePoint = function(first, others) {};

/**
 * @param {!ITemplateArray} template
 * @param {...*} substitutions
 * @return {string}
 * @tstype {(template: {raw: any}, ...substitutions: any[]) => string}
 */
String.raw = function(template, substitutions) {};

/** @type {number} */
String.prototype.length;

/**
 * @return {!IteratorLike<string>}
 * @tstype {() => IteratorObject<string>}
 */
String.prototype[Symbol.iterator] = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.toString = function() {};

/** @return {string} */
String.prototype.valueOf = function() {};

/**
 * @this {String|string}
 * @param {number} index
 * @return {string}
 * @tstype {(index: number) => string | undefined}
 */
String.prototype.at = function(index) {};

/**
 * @this {String|string}
 * @param {number} index
 * @return {string}
 */
String.prototype.charAt = function(index) {};

/**
 * @this {String|string}
 * @param {number=} index
 * @return {number}
 * @tstype {(index: number) => number}
 */
String.prototype.charCodeAt = function(index) {};

/**
 * @param {number} index
 * @return {number}
 * @tstype {(index: number) => number | undefined}
 */
String.prototype.codePointAt = function(index) {};

/**
 * @param {string} part
 * @param {number=} position
 * @return {boolean}
 */
String.prototype.includes = function(part, position) {};

/**
 * @param {string} part
 * @param {number=} position
 * @return {boolean}
 */
String.prototype.startsWith = function(part, position) {};

/**
 * @param {string} part
 * @param {number=} position
 * @return {boolean}
 */
String.prototype.endsWith = function(part, position) {};

/**
 * @this {String|string}
 * @param {string|null} part
 * @param {(number|null)=} position
 * @return {number}
 * @tstype {(part: string, position?: number) => number}
 */
String.prototype.indexOf = function(part, position) {};

/**
 * @this {String|string}
 * @param {string|null} part
 * @param {(number|null)=} position
 * @return {number}
 * @tstype {(part: string, position?: number) => number}
 */
String.prototype.lastIndexOf = function(part, position) {};

/**
 * @this {String|string}
 * @param {number} start
 * @param {number=} end
 * @return {string}
 * @tstype {(start?: number, end?: number) => string}
 */
String.prototype.slice = function(start, end) {};

/**
 * @this {String|string}
 * @param {number} start
 * @param {number=} end
 * @return {string}
 */
String.prototype.substring = function(start, end) {};

/**
 * @this {String|string}
 * @param {...*} parts
 * @return {string}
 * @tstype {(...parts: string[]) => string}
 */
String.prototype.concat = function(parts) {};

/**
 * @this {String|string}
 * @param {number} count
 * @return {string}
 */
String.prototype.repeat = function(count) {};

/**
 * @this {String|string}
 * @param {number} length
 * @param {string=} filler
 * @return {string}
 */
String.prototype.padStart = function(length, filler) {};

/**
 * @this {String|string}
 * @param {number} length
 * @param {string=} filler
 * @return {string}
 */
String.prototype.padEnd = function(length, filler) {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.trim = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.trimStart = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.trimEnd = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.toLowerCase = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.toUpperCase = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.toWellFormed = function() {};

/**
 * @this {String|string}
 * @return {boolean}
 */
String.prototype.isWellFormed = function() {};

/**
 * @param {string=} form
 * @return {string}
 */
String.prototype.normalize = function(form) {};

/**
 * @this {String|string}
 * @param {(string|Array<string>)=} locales
 * @return {string}
 */
String.prototype.toLocaleLowerCase = function(locales) {};

/**
 * @this {String|string}
 * @param {(string|Array<string>)=} locales
 * @return {string}
 */
String.prototype.toLocaleUpperCase = function(locales) {};

/**
 * @this {*}
 * @param {?string} other
 * @param {(string|Array<string>)=} locales
 * @param {Object=} options
 * @return {number}
 * @tstype {(other: string, locales?: any, options?: any) => number}
 */
String.prototype.localeCompare = function(other, locales, options) {};

/**
 * @this {String|string}
 * @param {RegExp|string} pattern
 * @return {number}
 */
String.prototype.search = function(pattern) {};

/**
 * @this {String|string}
 * @param {*} pattern
 * @return {RegExpResult}
 * @tstype {(pattern: string | RegExp) => RegExpMatchArray | null}
 */
String.prototype.match = function(pattern) {};

/**
 * @this {String|string}
 * @param {!RegExp|string} pattern
 * @return {!IteratorIterable<!RegExpResult>}
 * @tstype {(pattern: RegExp) => IteratorObject<RegExpExecArray>}
 */
String.prototype.matchAll = function(pattern) {};

/**
 * @this {String|string}
 * @param {RegExp|string} pattern
 * @param {?string|function(string, ...?): *} replacement
 * @return {string}
 * @tstype {(pattern: string | RegExp, replacement: string | ((match: string, ...args: any[]) => string)) => string}
 */
String.prototype.replace = function(pattern, replacement) {};

/**
 * @param {!RegExp|string} pattern
 * @param {?string|function(string, ...?): *} replacement
 * @return {string}
 * @tstype {(pattern: string | RegExp, replacement: string | ((match: string, ...args: any[]) => string)) => string}
 */
String.prototype.replaceAll = function(pattern, replacement) {};

/**
 * @this {String|string}
 * @param {*=} separator
 * @param {number=} limit
 * @return {!Array<string>}
 * @tstype {(separator: string | RegExp, limit?: number) => string[]}
 */
String.prototype.split = function(separator, limit) {};

// Annex B.

/**
 * @this {String|string}
 * @param {number} start
 * @param {number=} length
 * @return {string}
 */
String.prototype.substr = function(start, length) {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.trimLeft = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.trimRight = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.big = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.small = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.bold = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.italics = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.fixed = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.blink = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.strike = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.sub = function() {};

/**
 * @this {String|string}
 * @return {string}
 */
String.prototype.sup = function() {};

/**
 * @this {String|string}
 * @param {string=} name
 * @return {string}
 */
String.prototype.anchor = function(name) {};

/**
 * @this {String|string}
 * @param {string} attribute
 * @return {string}
 */
String.prototype.link = function(attribute) {};

/**
 * @this {String|string}
 * @param {string} attribute
 * @return {string}
 */
String.prototype.fontcolor = function(attribute) {};

/**
 * @this {String|string}
 * @param {number} size
 * @return {string}
 */
String.prototype.fontsize = function(size) {};

/**
 * @constructor
 * @param {*=} pattern
 * @param {*=} flags
 * @return {!RegExp}
 * @tstype {new (pattern: string | RegExp, flags?: string) => RegExp}
 * @tstype {(pattern: string | RegExp, flags?: string) => RegExp}
 */
function RegExp(pattern, flags) {}

/**
 * @param {string} text
 * @return {string}
 */
RegExp.escape = function(text) {};

/** @type {string} */
RegExp.prototype.source;

/** @type {string} */
RegExp.prototype.flags;

/** @type {number} */
RegExp.prototype.lastIndex;

/** @type {boolean} */
RegExp.prototype.dotAll;

/** @type {boolean} */
RegExp.prototype.global;

/** @type {boolean} */
RegExp.prototype.hasIndices;

/** @type {boolean} */
RegExp.prototype.ignoreCase;

/** @type {boolean} */
RegExp.prototype.multiline;

/** @type {boolean} */
RegExp.prototype.sticky;

/** @type {boolean} */
RegExp.prototype.unicode;

/** @type {boolean} */
RegExp.prototype.unicodeSets;

/**
 * @param {*} text
 * @return {boolean}
 * @tstype {(text: string) => boolean}
 */
RegExp.prototype.test = function(text) {};

/**
 * @param {*} text
 * @return {?RegExpResult}
 * @tstype {(text: string) => RegExpExecArray | null}
 */
RegExp.prototype.exec = function(text) {};

/**
 * @this {RegExp}
 * @return {string}
 */
RegExp.prototype.toString = function() {};

/**
 * @param {string} text
 * @return {?RegExpResult}
 */
RegExp.prototype[Symbol.match] = function(text) {};

/**
 * @param {string} text
 * @return {!IteratorIterable<!RegExpResult>}
 */
RegExp.prototype[Symbol.matchAll] = function(text) {};

/**
 * @param {string} text
 * @param {string|function(string, ...?): *} replacement
 * @return {string}
 */
RegExp.prototype[Symbol.replace] = function(text, replacement) {};

/**
 * @param {string} text
 * @return {number}
 */
RegExp.prototype[Symbol.search] = function(text) {};

/**
 * @param {string} text
 * @param {number=} limit
 * @return {!Array<string>}
 */
RegExp.prototype[Symbol.split] = function(text, limit) {};

// Legacy features.

/**
 * @deprecated
 * @param {*} pattern
 * @param {*=} flags
 * @return {undefined}
 */
RegExp.prototype.compile = function(pattern, flags) {};

/** @type {string} */
RegExp.input;

/** @type {string} */
RegExp.lastMatch;

/** @type {string} */
RegExp.lastParen;

/** @type {string} */
RegExp.leftContext;

/** @type {string} */
RegExp.rightContext;

/** @type {string} */
RegExp.$1;

/** @type {string} */
RegExp.$2;

/** @type {string} */
RegExp.$3;

/** @type {string} */
RegExp.$4;

/** @type {string} */
RegExp.$5;

/** @type {string} */
RegExp.$6;

/** @type {string} */
RegExp.$7;

/** @type {string} */
RegExp.$8;

/** @type {string} */
RegExp.$9;

/**
 * @constructor
 * @extends {Array<string>}
 */
function RegExpResult() {}

/** @type {number} */
RegExpResult.prototype.index;

/** @type {number} */
RegExpResult.prototype.length;

/** @type {string} */
RegExpResult.prototype.input;

/** @type {!Object<string, string>} */
RegExpResult.prototype.groups;

/** @type {!RegExpResultIndices} */
RegExpResult.prototype.indices;

/**
 * @constructor
 * @extends {Array<!Array<number>|undefined>}
 */
function RegExpResultIndices() {}

/** @type {!Object<string, !Array<number>|undefined>} */
RegExpResultIndices.prototype.groups;
