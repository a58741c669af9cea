// Dates.

/**
 * @constructor
 * @param {?=} yearOrTime
 * @param {?=} month
 * @param {?=} day
 * @param {?=} hours
 * @param {?=} minutes
 * @param {?=} seconds
 * @param {?=} milliseconds
 * @return {string}
 * @tstype {new (time?: number | string | Date) => Date}
 * @tstype {new (year: number, month: number, day?: number, hours?: number, minutes?: number, seconds?: number, milliseconds?: number) => Date}
 * @tstype {() => string}
 */
function Date(yearOrTime, month, day, hours, minutes, seconds, milliseconds) {}

/** @return {number} */
Date.now = function() {};

/**
 * @param {*} text
 * @return {number}
 * @tstype {(text: string) => number}
 */
Date.parse = function(text) {};

/**
 * @param {number} year
 * @param {number=} month
 * @param {number=} day
 * @param {number=} hours
 * @param {number=} minutes
 * @param {number=} seconds
 * @param {number=} milliseconds
 * @return {number}
 */
Date.UTC = function(year, month, day, hours, minutes, seconds, milliseconds) {};

/** @return {number} */
Date.prototype.valueOf = function() {};

/** @return {number} */
Date.prototype.getTime = function() {};

/** @return {number} */
Date.prototype.getTimezoneOffset = function() {};

/** @return {number} */
Date.prototype.getFullYear = function() {};

/** @return {number} */
Date.prototype.getUTCFullYear = function() {};

/** @return {number} */
Date.prototype.getMonth = function() {};

/** @return {number} */
Date.prototype.getUTCMonth = function() {};

/** @return {number} */
Date.prototype.getDate = function() {};

/** @return {number} */
Date.prototype.getUTCDate = function() {};

/** @return {number} */
Date.prototype.getDay = function() {};

/** @return {number} */
Date.prototype.getUTCDay = function() {};

/** @return {number} */
Date.prototype.getHours = function() {};

/** @return {number} */
Date.prototype.getUTCHours = function() {};

/** @return {number} */
Date.prototype.getMinutes = function() {};

/** @return {number} */
Date.prototype.getUTCMinutes = function() {};

/** @return {number} */
Date.prototype.getSeconds = function() {};

/** @return {number} */
Date.prototype.getUTCSeconds = function() {};

/** @return {number} */
Date.prototype.getMilliseconds = function() {};

/** @return {number} */
Date.prototype.getUTCMilliseconds = function() {};

/**
 * @param {number} time
 * @return {number}
 */
Date.prototype.setTime = function(time) {};

/**
 * @param {number} year
 * @param {number=} month
 * @param {number=} day
 * @return {number}
 */
Date.prototype.setFullYear = function(year, month, day) {};

/**
 * @param {number} year
 * @param {number=} month
 * @param {number=} day
 * @return {number}
 */
Date.prototype.setUTCFullYear = function(year, month, day) {};

/**
 * @param {number} month
 * @param {number=} day
 * @return {number}
 */
Date.prototype.setMonth = function(month, day) {};

/**
 * @param {number} month
 * @param {number=} day
 * @return {number}
 */
Date.prototype.setUTCMonth = function(month, day) {};

/**
 * @param {number} day
 * @return {number}
 */
Date.prototype.setDate = function(day) {};

/**
 * @param {number} day
 * @return {number}
 */
Date.prototype.setUTCDate = function(day) {};

/**
 * @param {number} hours
 * @param {number=} minutes
 * @param {number=} seconds
 * @param {number=} milliseconds
 * @return {number}
 */
Date.prototype.setHours = function(hours, minutes, seconds, milliseconds) {};

/**
 * @param {number} hours
 * @param {number=} minutes
 * @param {number=} seconds
 * @param {number=} milliseconds
 * @return {number}
 */
Date.prototype.setUTCHours = function(hours, minutes, seconds, milliseconds) {};

/**
 * @param {number} minutes
 * @param {number=} seconds
 * @param {number=} milliseconds
 * @return {number}
 */
Date.prototype.setMinutes = function(minutes, seconds, milliseconds) {};

/**
 * @param {number} minutes
 * @param {number=} seconds
 * @param {number=} milliseconds
 * @return {number}
 */
Date.prototype.setUTCMinutes = function(minutes, seconds, milliseconds) {};

/**
 * @param {number} seconds
 * @param {number=} milliseconds
 * @return {number}
 */
Date.prototype.setSeconds = function(seconds, milliseconds) {};

/**
 * @param {number} seconds
 * @param {number=} milliseconds
 * @return {number}
 */
Date.prototype.setUTCSeconds = function(seconds, milliseconds) {};

/**
 * @param {number} milliseconds
 * @return {number}
 */
Date.prototype.setMilliseconds = function(milliseconds) {};

/**
 * @param {number} milliseconds
 * @return {number}
 */
Date.prototype.setUTCMilliseconds = function(milliseconds) {};

/**
 * @this {Date}
 * @return {string}
 */
Date.prototype.toString = function() {};

/** @return {string} */
Date.prototype.toDateString = function() {};

/** @return {string} */
Date.prototype.toTimeString = function() {};

/** @return {string} */
Date.prototype.toISOString = function() {};

/** @return {string} */
Date.prototype.toUTCString = function() {};

/**
 * @param {(string|Array<string>)=} locales
 * @param {Object=} options
 * @return {string}
 * @tstype {(locales?: any, options?: any) => string}
 */
Date.prototype.toLocaleString = function(locales, options) {};

/**
 * @param {(string|Array<string>)=} locales
 * @param {Object=} options
 * @return {string}
 * @tstype {(locales?: any, options?: any) => string}
 */
Date.prototype.toLocaleDateString = function(locales, options) {};

/**
 * @param {(string|Array<string>)=} locales
 * @param {Object=} options
 * @return {string}
 * @tstype {(locales?: any, options?: any) => string}
 */
Date.prototype.toLocaleTimeString = function(locales, options) {};

/**
 * @param {*=} key
 * @return {string}
 */
Date.prototype.toJSON = function(key) {};

/** @return {!Temporal.Instant} */
Date.prototype.toTemporalInstant = function() {};

/**
 * @param {string} hint
 * @return {string|number}
 */
Date.prototype[Symbol.toPrimitive] = function(hint) {};

// Annex B.

/** @return {number} */
Date.prototype.getYear = function() {};

/**
 * @deprecated
 * @param {number} year
 * @return {number}
 */
Date.prototype.setYear = function(year) {};

/** @return {string} */
Date.prototype.toGMTString = function() {};
