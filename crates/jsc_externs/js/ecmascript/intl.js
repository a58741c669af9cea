// The internationalization API, ECMA-402.

/** @const */
var Intl = {};

/** @typedef {string|!Intl.Locale|ReadonlyArray<string|!Intl.Locale>|undefined} */
Intl.LocalesArgument;

/** @typedef {string} */
Intl.UnicodeBCP47LocaleIdentifier;

/** @typedef {string} */
Intl.LocaleHourCycleKey;

/** @typedef {string} */
Intl.LocaleCollationCaseFirst;

/** @typedef {string} */
Intl.RelativeTimeFormatUnit;

/** @typedef {string} */
Intl.LDMLPluralRule;

/** @typedef {{type: string, value: string}} */
Intl.NumberFormatPart;

/** @typedef {{type: string, value: string}} */
Intl.DateTimeFormatPart;

/**
 * @param {Intl.LocalesArgument=} locales
 * @return {!Array<string>}
 */
Intl.getCanonicalLocales = function(locales) {};

/**
 * @param {string} key
 * @return {!Array<string>}
 */
Intl.supportedValuesOf = function(key) {};

/** @record */
Intl.LocaleOptions = function() {};

/** @type {string|undefined} */
Intl.LocaleOptions.prototype.baseName;

/** @type {string|undefined} */
Intl.LocaleOptions.prototype.language;

/** @type {string|undefined} */
Intl.LocaleOptions.prototype.calendar;

/** @type {string|undefined} */
Intl.LocaleOptions.prototype.caseFirst;

/** @type {string|undefined} */
Intl.LocaleOptions.prototype.collation;

/** @type {string|undefined} */
Intl.LocaleOptions.prototype.firstDayOfWeek;

/** @type {string|undefined} */
Intl.LocaleOptions.prototype.hourCycle;

/** @type {string|undefined} */
Intl.LocaleOptions.prototype.numberingSystem;

/** @type {string|undefined} */
Intl.LocaleOptions.prototype.region;

/** @type {string|undefined} */
Intl.LocaleOptions.prototype.script;

/** @type {string|undefined} */
Intl.LocaleOptions.prototype.variants;

/** @type {boolean|undefined} */
Intl.LocaleOptions.prototype.numeric;

/** @record */
Intl.TextInfo = function() {};

/** @type {string|undefined} */
Intl.TextInfo.prototype.direction;

/** @record */
Intl.WeekInfo = function() {};

/** @type {number} */
Intl.WeekInfo.prototype.firstDay;

/** @type {!Array<number>} */
Intl.WeekInfo.prototype.weekend;

/**
 * @constructor
 * @implements {Intl.LocaleOptions}
 * @param {string|!Intl.Locale} tag
 * @param {!Intl.LocaleOptions=} options
 */
Intl.Locale = function(tag, options) {};

/** @type {string} */
Intl.Locale.prototype.baseName;

/** @type {string} */
Intl.Locale.prototype.language;

/** @type {string|undefined} */
Intl.Locale.prototype.calendar;

/** @type {string|undefined} */
Intl.Locale.prototype.caseFirst;

/** @type {string|undefined} */
Intl.Locale.prototype.collation;

/** @type {string|undefined} */
Intl.Locale.prototype.firstDayOfWeek;

/** @type {string|undefined} */
Intl.Locale.prototype.hourCycle;

/** @type {string|undefined} */
Intl.Locale.prototype.numberingSystem;

/** @type {string|undefined} */
Intl.Locale.prototype.region;

/** @type {string|undefined} */
Intl.Locale.prototype.script;

/** @type {string|undefined} */
Intl.Locale.prototype.variants;

/** @type {boolean|undefined} */
Intl.Locale.prototype.numeric;

/** @return {!Intl.Locale} */
Intl.Locale.prototype.minimize = function() {};

/** @return {!Intl.Locale} */
Intl.Locale.prototype.maximize = function() {};

/** @return {!Array<string>} */
Intl.Locale.prototype.getCalendars = function() {};

/** @return {!Array<string>} */
Intl.Locale.prototype.getCollations = function() {};

/** @return {!Array<string>} */
Intl.Locale.prototype.getHourCycles = function() {};

/** @return {!Array<string>} */
Intl.Locale.prototype.getNumberingSystems = function() {};

/** @return {!Array<string>|undefined} */
Intl.Locale.prototype.getTimeZones = function() {};

/** @return {!Intl.TextInfo} */
Intl.Locale.prototype.getTextInfo = function() {};

/** @return {!Intl.WeekInfo} */
Intl.Locale.prototype.getWeekInfo = function() {};

/** @return {string} */
Intl.Locale.prototype.toString = function() {};

/** @record */
Intl.CollatorOptions = function() {};

/** @type {string|undefined} */
Intl.CollatorOptions.prototype.localeMatcher;

/** @type {string|undefined} */
Intl.CollatorOptions.prototype.usage;

/** @type {string|undefined} */
Intl.CollatorOptions.prototype.collation;

/** @type {string|undefined} */
Intl.CollatorOptions.prototype.caseFirst;

/** @type {string|undefined} */
Intl.CollatorOptions.prototype.sensitivity;

/** @type {boolean|undefined} */
Intl.CollatorOptions.prototype.numeric;

/** @type {boolean|undefined} */
Intl.CollatorOptions.prototype.ignorePunctuation;

/** @record */
Intl.ResolvedCollatorOptions = function() {};

/** @type {string} */
Intl.ResolvedCollatorOptions.prototype.locale;

/** @type {string} */
Intl.ResolvedCollatorOptions.prototype.usage;

/** @type {string} */
Intl.ResolvedCollatorOptions.prototype.collation;

/** @type {string} */
Intl.ResolvedCollatorOptions.prototype.caseFirst;

/** @type {string} */
Intl.ResolvedCollatorOptions.prototype.sensitivity;

/** @type {boolean} */
Intl.ResolvedCollatorOptions.prototype.numeric;

/** @type {boolean} */
Intl.ResolvedCollatorOptions.prototype.ignorePunctuation;

/**
 * @constructor
 * @param {Intl.LocalesArgument=} locales
 * @param {Intl.CollatorOptions=} options
 */
Intl.Collator = function(locales, options) {};

/**
 * @param {Intl.LocalesArgument} locales
 * @param {Object=} options
 * @return {!Array<string>}
 */
Intl.Collator.supportedLocalesOf = function(locales, options) {};

/** @return {!Intl.ResolvedCollatorOptions} */
Intl.Collator.prototype.resolvedOptions = function() {};

/**
 * @param {string} left
 * @param {string} right
 * @return {number}
 */
Intl.Collator.prototype.compare = function(left, right) {};

/** @record */
Intl.NumberFormatOptions = function() {};

/** @type {string|undefined} */
Intl.NumberFormatOptions.prototype.localeMatcher;

/** @type {string|undefined} */
Intl.NumberFormatOptions.prototype.numberingSystem;

/** @type {string|undefined} */
Intl.NumberFormatOptions.prototype.style;

/** @type {string|undefined} */
Intl.NumberFormatOptions.prototype.notation;

/** @type {string|undefined} */
Intl.NumberFormatOptions.prototype.currency;

/** @type {string|undefined} */
Intl.NumberFormatOptions.prototype.currencyDisplay;

/** @type {string|undefined} */
Intl.NumberFormatOptions.prototype.currencySign;

/** @type {string|undefined} */
Intl.NumberFormatOptions.prototype.unit;

/** @type {string|undefined} */
Intl.NumberFormatOptions.prototype.unitDisplay;

/** @type {string|undefined} */
Intl.NumberFormatOptions.prototype.compactDisplay;

/** @type {string|undefined} */
Intl.NumberFormatOptions.prototype.signDisplay;

/** @type {string|undefined} */
Intl.NumberFormatOptions.prototype.roundingMode;

/** @type {string|undefined} */
Intl.NumberFormatOptions.prototype.roundingPriority;

/** @type {string|undefined} */
Intl.NumberFormatOptions.prototype.trailingZeroDisplay;

/** @type {number|undefined} */
Intl.NumberFormatOptions.prototype.minimumIntegerDigits;

/** @type {number|undefined} */
Intl.NumberFormatOptions.prototype.minimumFractionDigits;

/** @type {number|undefined} */
Intl.NumberFormatOptions.prototype.maximumFractionDigits;

/** @type {number|undefined} */
Intl.NumberFormatOptions.prototype.minimumSignificantDigits;

/** @type {number|undefined} */
Intl.NumberFormatOptions.prototype.maximumSignificantDigits;

/** @type {number|undefined} */
Intl.NumberFormatOptions.prototype.roundingIncrement;

/** @type {boolean|string|undefined} */
Intl.NumberFormatOptions.prototype.useGrouping;

/** @record */
Intl.ResolvedNumberFormatOptions = function() {};

/** @type {string} */
Intl.ResolvedNumberFormatOptions.prototype.locale;

/** @type {string} */
Intl.ResolvedNumberFormatOptions.prototype.numberingSystem;

/** @type {string} */
Intl.ResolvedNumberFormatOptions.prototype.style;

/** @type {string} */
Intl.ResolvedNumberFormatOptions.prototype.notation;

/** @type {string} */
Intl.ResolvedNumberFormatOptions.prototype.roundingMode;

/** @type {string} */
Intl.ResolvedNumberFormatOptions.prototype.roundingPriority;

/** @type {string} */
Intl.ResolvedNumberFormatOptions.prototype.trailingZeroDisplay;

/** @type {string|undefined} */
Intl.ResolvedNumberFormatOptions.prototype.currency;

/** @type {string|undefined} */
Intl.ResolvedNumberFormatOptions.prototype.currencyDisplay;

/** @type {string|undefined} */
Intl.ResolvedNumberFormatOptions.prototype.currencySign;

/** @type {string|undefined} */
Intl.ResolvedNumberFormatOptions.prototype.unit;

/** @type {string|undefined} */
Intl.ResolvedNumberFormatOptions.prototype.unitDisplay;

/** @type {string|undefined} */
Intl.ResolvedNumberFormatOptions.prototype.compactDisplay;

/** @type {string|undefined} */
Intl.ResolvedNumberFormatOptions.prototype.signDisplay;

/** @type {number} */
Intl.ResolvedNumberFormatOptions.prototype.minimumIntegerDigits;

/** @type {number} */
Intl.ResolvedNumberFormatOptions.prototype.minimumFractionDigits;

/** @type {number} */
Intl.ResolvedNumberFormatOptions.prototype.maximumFractionDigits;

/** @type {number} */
Intl.ResolvedNumberFormatOptions.prototype.minimumSignificantDigits;

/** @type {number} */
Intl.ResolvedNumberFormatOptions.prototype.maximumSignificantDigits;

/** @type {number} */
Intl.ResolvedNumberFormatOptions.prototype.roundingIncrement;

/** @type {?} */
Intl.ResolvedNumberFormatOptions.prototype.useGrouping;

/**
 * @constructor
 * @param {Intl.LocalesArgument=} locales
 * @param {Intl.NumberFormatOptions=} options
 */
Intl.NumberFormat = function(locales, options) {};

/**
 * @param {Intl.LocalesArgument} locales
 * @param {Object=} options
 * @return {!Array<string>}
 */
Intl.NumberFormat.supportedLocalesOf = function(locales, options) {};

/** @return {!Intl.ResolvedNumberFormatOptions} */
Intl.NumberFormat.prototype.resolvedOptions = function() {};

/**
 * @param {number|bigint|string} value
 * @return {string}
 */
Intl.NumberFormat.prototype.format = function(value) {};

/**
 * @param {(number|bigint|string)=} value
 * @return {!Array<{type: string, value: string}>}
 */
Intl.NumberFormat.prototype.formatToParts = function(value) {};

/**
 * @param {number|bigint|string} start
 * @param {number|bigint|string} end
 * @return {string}
 */
Intl.NumberFormat.prototype.formatRange = function(start, end) {};

/**
 * @param {number|bigint|string} start
 * @param {number|bigint|string} end
 * @return {!Array<!Intl.NumberRangeFormatPart>}
 */
Intl.NumberFormat.prototype.formatRangeToParts = function(start, end) {};

/** @record */
Intl.NumberRangeFormatPart = function() {};

/** @type {string} */
Intl.NumberRangeFormatPart.prototype.type;

/** @type {string} */
Intl.NumberRangeFormatPart.prototype.value;

/** @type {string} */
Intl.NumberRangeFormatPart.prototype.source;

/** @record */
Intl.DateTimeFormatOptions = function() {};

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.localeMatcher;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.formatMatcher;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.calendar;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.numberingSystem;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.timeZone;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.weekday;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.era;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.year;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.month;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.day;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.dayPeriod;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.hour;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.minute;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.second;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.timeZoneName;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.hourCycle;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.dateStyle;

/** @type {string|undefined} */
Intl.DateTimeFormatOptions.prototype.timeStyle;

/** @type {number|undefined} */
Intl.DateTimeFormatOptions.prototype.fractionalSecondDigits;

/** @type {boolean|undefined} */
Intl.DateTimeFormatOptions.prototype.hour12;

/** @record */
Intl.ResolvedDateTimeFormatOptions = function() {};

/** @type {string} */
Intl.ResolvedDateTimeFormatOptions.prototype.locale;

/** @type {string} */
Intl.ResolvedDateTimeFormatOptions.prototype.calendar;

/** @type {string} */
Intl.ResolvedDateTimeFormatOptions.prototype.numberingSystem;

/** @type {string} */
Intl.ResolvedDateTimeFormatOptions.prototype.timeZone;

/** @type {string|undefined} */
Intl.ResolvedDateTimeFormatOptions.prototype.weekday;

/** @type {string|undefined} */
Intl.ResolvedDateTimeFormatOptions.prototype.era;

/** @type {string|undefined} */
Intl.ResolvedDateTimeFormatOptions.prototype.year;

/** @type {string|undefined} */
Intl.ResolvedDateTimeFormatOptions.prototype.month;

/** @type {string|undefined} */
Intl.ResolvedDateTimeFormatOptions.prototype.day;

/** @type {string|undefined} */
Intl.ResolvedDateTimeFormatOptions.prototype.dayPeriod;

/** @type {string|undefined} */
Intl.ResolvedDateTimeFormatOptions.prototype.hour;

/** @type {string|undefined} */
Intl.ResolvedDateTimeFormatOptions.prototype.minute;

/** @type {string|undefined} */
Intl.ResolvedDateTimeFormatOptions.prototype.second;

/** @type {string|undefined} */
Intl.ResolvedDateTimeFormatOptions.prototype.timeZoneName;

/** @type {string|undefined} */
Intl.ResolvedDateTimeFormatOptions.prototype.hourCycle;

/** @type {string|undefined} */
Intl.ResolvedDateTimeFormatOptions.prototype.dateStyle;

/** @type {string|undefined} */
Intl.ResolvedDateTimeFormatOptions.prototype.timeStyle;

/** @type {number|undefined} */
Intl.ResolvedDateTimeFormatOptions.prototype.fractionalSecondDigits;

/** @type {boolean|undefined} */
Intl.ResolvedDateTimeFormatOptions.prototype.hour12;

/**
 * @constructor
 * @param {Intl.LocalesArgument=} locales
 * @param {Intl.DateTimeFormatOptions=} options
 */
Intl.DateTimeFormat = function(locales, options) {};

/**
 * @param {Intl.LocalesArgument} locales
 * @param {Object=} options
 * @return {!Array<string>}
 */
Intl.DateTimeFormat.supportedLocalesOf = function(locales, options) {};

/** @return {!Intl.ResolvedDateTimeFormatOptions} */
Intl.DateTimeFormat.prototype.resolvedOptions = function() {};

/**
 * @param {(!Date|number)=} date
 * @return {string}
 */
Intl.DateTimeFormat.prototype.format = function(date) {};

/**
 * @param {(!Date|number)=} date
 * @return {!Array<{type: string, value: string}>}
 */
Intl.DateTimeFormat.prototype.formatToParts = function(date) {};

/**
 * @param {(!Date|number)=} start
 * @param {(!Date|number)=} end
 * @return {string}
 */
Intl.DateTimeFormat.prototype.formatRange = function(start, end) {};

/**
 * @param {(!Date|number)=} start
 * @param {(!Date|number)=} end
 * @return {!Array<{type: string, value: string, source: string}>}
 */
Intl.DateTimeFormat.prototype.formatRangeToParts = function(start, end) {};

/** @record */
Intl.RelativeTimeFormatOptions = function() {};

/** @type {string|undefined} */
Intl.RelativeTimeFormatOptions.prototype.localeMatcher;

/** @type {string|undefined} */
Intl.RelativeTimeFormatOptions.prototype.numberingSystem;

/** @type {string|undefined} */
Intl.RelativeTimeFormatOptions.prototype.style;

/** @type {string|undefined} */
Intl.RelativeTimeFormatOptions.prototype.numeric;

/** @record */
Intl.ResolvedRelativeTimeFormatOptions = function() {};

/** @type {string} */
Intl.ResolvedRelativeTimeFormatOptions.prototype.locale;

/** @type {string} */
Intl.ResolvedRelativeTimeFormatOptions.prototype.numberingSystem;

/** @type {string} */
Intl.ResolvedRelativeTimeFormatOptions.prototype.style;

/** @type {string} */
Intl.ResolvedRelativeTimeFormatOptions.prototype.numeric;

/**
 * @constructor
 * @param {Intl.LocalesArgument=} locales
 * @param {Intl.RelativeTimeFormatOptions=} options
 */
Intl.RelativeTimeFormat = function(locales, options) {};

/**
 * @param {Intl.LocalesArgument} locales
 * @param {Object=} options
 * @return {!Array<string>}
 */
Intl.RelativeTimeFormat.supportedLocalesOf = function(locales, options) {};

/** @return {!Intl.ResolvedRelativeTimeFormatOptions} */
Intl.RelativeTimeFormat.prototype.resolvedOptions = function() {};

/**
 * @param {number} value
 * @param {string} unit
 * @return {string}
 */
Intl.RelativeTimeFormat.prototype.format = function(value, unit) {};

/**
 * @param {number} value
 * @param {string} unit
 * @return {!Array<?>}
 */
Intl.RelativeTimeFormat.prototype.formatToParts = function(value, unit) {};

/** @record */
Intl.DurationFormatOptions = function() {};

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.localeMatcher;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.numberingSystem;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.style;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.years;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.months;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.weeks;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.days;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.hours;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.minutes;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.seconds;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.milliseconds;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.microseconds;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.nanoseconds;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.yearsDisplay;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.monthsDisplay;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.weeksDisplay;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.daysDisplay;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.hoursDisplay;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.minutesDisplay;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.secondsDisplay;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.millisecondsDisplay;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.microsecondsDisplay;

/** @type {string|undefined} */
Intl.DurationFormatOptions.prototype.nanosecondsDisplay;

/** @type {number|undefined} */
Intl.DurationFormatOptions.prototype.fractionalDigits;

/** @record */
Intl.ResolvedDurationFormatOptions = function() {};

/** @type {string} */
Intl.ResolvedDurationFormatOptions.prototype.locale;

/** @type {string} */
Intl.ResolvedDurationFormatOptions.prototype.numberingSystem;

/** @type {string} */
Intl.ResolvedDurationFormatOptions.prototype.style;

/** @type {string} */
Intl.ResolvedDurationFormatOptions.prototype.years;

/** @type {string} */
Intl.ResolvedDurationFormatOptions.prototype.months;

/** @type {string} */
Intl.ResolvedDurationFormatOptions.prototype.weeks;

/** @type {string} */
Intl.ResolvedDurationFormatOptions.prototype.days;

/** @type {string} */
Intl.ResolvedDurationFormatOptions.prototype.hours;

/** @type {string} */
Intl.ResolvedDurationFormatOptions.prototype.minutes;

/** @type {string} */
Intl.ResolvedDurationFormatOptions.prototype.seconds;

/** @type {string} */
Intl.ResolvedDurationFormatOptions.prototype.milliseconds;

/** @type {string} */
Intl.ResolvedDurationFormatOptions.prototype.microseconds;

/** @type {string} */
Intl.ResolvedDurationFormatOptions.prototype.nanoseconds;

/**
 * @constructor
 * @param {Intl.LocalesArgument=} locales
 * @param {Intl.DurationFormatOptions=} options
 */
Intl.DurationFormat = function(locales, options) {};

/**
 * @param {Intl.LocalesArgument} locales
 * @param {Object=} options
 * @return {!Array<string>}
 */
Intl.DurationFormat.supportedLocalesOf = function(locales, options) {};

/** @return {!Intl.ResolvedDurationFormatOptions} */
Intl.DurationFormat.prototype.resolvedOptions = function() {};

/**
 * @param {!Object} duration
 * @return {string}
 */
Intl.DurationFormat.prototype.format = function(duration) {};

/**
 * @param {!Object} duration
 * @return {!Array<{type: string, value: string}>}
 */
Intl.DurationFormat.prototype.formatToParts = function(duration) {};

/** @record */
Intl.ListFormatOptions = function() {};

/** @type {string|undefined} */
Intl.ListFormatOptions.prototype.localeMatcher;

/** @type {string|undefined} */
Intl.ListFormatOptions.prototype.type;

/** @type {string|undefined} */
Intl.ListFormatOptions.prototype.style;

/** @record */
Intl.ResolvedListFormatOptions = function() {};

/** @type {string} */
Intl.ResolvedListFormatOptions.prototype.locale;

/** @type {string} */
Intl.ResolvedListFormatOptions.prototype.type;

/** @type {string} */
Intl.ResolvedListFormatOptions.prototype.style;

/**
 * @constructor
 * @param {Intl.LocalesArgument=} locales
 * @param {Intl.ListFormatOptions=} options
 */
Intl.ListFormat = function(locales, options) {};

/**
 * @param {Intl.LocalesArgument} locales
 * @param {Object=} options
 * @return {!Array<string>}
 */
Intl.ListFormat.supportedLocalesOf = function(locales, options) {};

/** @return {!Intl.ResolvedListFormatOptions} */
Intl.ListFormat.prototype.resolvedOptions = function() {};

/**
 * @param {Iterable<string|number>} items
 * @return {string}
 */
Intl.ListFormat.prototype.format = function(items) {};

/**
 * @param {Iterable<string|number>} items
 * @return {!Array<{type: string, value: string}>}
 */
Intl.ListFormat.prototype.formatToParts = function(items) {};

/** @record */
Intl.PluralRulesOptions = function() {};

/** @type {string|undefined} */
Intl.PluralRulesOptions.prototype.localeMatcher;

/** @type {string|undefined} */
Intl.PluralRulesOptions.prototype.type;

/** @type {string|undefined} */
Intl.PluralRulesOptions.prototype.notation;

/** @type {string|undefined} */
Intl.PluralRulesOptions.prototype.roundingMode;

/** @type {string|undefined} */
Intl.PluralRulesOptions.prototype.roundingPriority;

/** @type {string|undefined} */
Intl.PluralRulesOptions.prototype.trailingZeroDisplay;

/** @type {number|undefined} */
Intl.PluralRulesOptions.prototype.minimumIntegerDigits;

/** @type {number|undefined} */
Intl.PluralRulesOptions.prototype.minimumFractionDigits;

/** @type {number|undefined} */
Intl.PluralRulesOptions.prototype.maximumFractionDigits;

/** @type {number|undefined} */
Intl.PluralRulesOptions.prototype.minimumSignificantDigits;

/** @type {number|undefined} */
Intl.PluralRulesOptions.prototype.maximumSignificantDigits;

/** @type {number|undefined} */
Intl.PluralRulesOptions.prototype.roundingIncrement;

/** @record */
Intl.ResolvedPluralRulesOptions = function() {};

/** @type {string} */
Intl.ResolvedPluralRulesOptions.prototype.locale;

/** @type {string} */
Intl.ResolvedPluralRulesOptions.prototype.type;

/** @type {string} */
Intl.ResolvedPluralRulesOptions.prototype.roundingMode;

/** @type {string} */
Intl.ResolvedPluralRulesOptions.prototype.roundingPriority;

/** @type {string} */
Intl.ResolvedPluralRulesOptions.prototype.trailingZeroDisplay;

/** @type {number} */
Intl.ResolvedPluralRulesOptions.prototype.minimumIntegerDigits;

/** @type {number} */
Intl.ResolvedPluralRulesOptions.prototype.minimumFractionDigits;

/** @type {number} */
Intl.ResolvedPluralRulesOptions.prototype.maximumFractionDigits;

/** @type {number} */
Intl.ResolvedPluralRulesOptions.prototype.minimumSignificantDigits;

/** @type {number} */
Intl.ResolvedPluralRulesOptions.prototype.maximumSignificantDigits;

/** @type {number} */
Intl.ResolvedPluralRulesOptions.prototype.roundingIncrement;

/** @type {!Array<string>} */
Intl.ResolvedPluralRulesOptions.prototype.pluralCategories;

/**
 * @constructor
 * @param {Intl.LocalesArgument=} locales
 * @param {Intl.PluralRulesOptions=} options
 */
Intl.PluralRules = function(locales, options) {};

/**
 * @param {Intl.LocalesArgument} locales
 * @param {Object=} options
 * @return {!Array<string>}
 */
Intl.PluralRules.supportedLocalesOf = function(locales, options) {};

/** @return {!Intl.ResolvedPluralRulesOptions} */
Intl.PluralRules.prototype.resolvedOptions = function() {};

/**
 * @param {number} count
 * @return {string}
 */
Intl.PluralRules.prototype.select = function(count) {};

/**
 * @param {number} start
 * @param {number} end
 * @return {string}
 */
Intl.PluralRules.prototype.selectRange = function(start, end) {};

/** @record */
Intl.DisplayNamesOptions = function() {};

/** @type {string|undefined} */
Intl.DisplayNamesOptions.prototype.localeMatcher;

/** @type {string|undefined} */
Intl.DisplayNamesOptions.prototype.type;

/** @type {string|undefined} */
Intl.DisplayNamesOptions.prototype.style;

/** @type {string|undefined} */
Intl.DisplayNamesOptions.prototype.fallback;

/** @type {string|undefined} */
Intl.DisplayNamesOptions.prototype.languageDisplay;

/** @record */
Intl.ResolvedDisplayNamesOptions = function() {};

/** @type {string} */
Intl.ResolvedDisplayNamesOptions.prototype.locale;

/** @type {string} */
Intl.ResolvedDisplayNamesOptions.prototype.type;

/** @type {string} */
Intl.ResolvedDisplayNamesOptions.prototype.style;

/** @type {string} */
Intl.ResolvedDisplayNamesOptions.prototype.fallback;

/** @type {string|undefined} */
Intl.ResolvedDisplayNamesOptions.prototype.languageDisplay;

/**
 * @constructor
 * @param {Intl.LocalesArgument=} locales
 * @param {Intl.DisplayNamesOptions=} options
 */
Intl.DisplayNames = function(locales, options) {};

/**
 * @param {Intl.LocalesArgument} locales
 * @param {Object=} options
 * @return {!Array<string>}
 */
Intl.DisplayNames.supportedLocalesOf = function(locales, options) {};

/** @return {!Intl.ResolvedDisplayNamesOptions} */
Intl.DisplayNames.prototype.resolvedOptions = function() {};

/**
 * @param {string=} code
 * @return {string|undefined}
 */
Intl.DisplayNames.prototype.of = function(code) {};

/** @record */
Intl.SegmenterOptions = function() {};

/** @type {string|undefined} */
Intl.SegmenterOptions.prototype.localeMatcher;

/** @type {string|undefined} */
Intl.SegmenterOptions.prototype.granularity;

/** @record */
Intl.ResolvedSegmenterOptions = function() {};

/** @type {string} */
Intl.ResolvedSegmenterOptions.prototype.locale;

/** @type {string} */
Intl.ResolvedSegmenterOptions.prototype.granularity;

/**
 * @constructor
 * @param {Intl.LocalesArgument=} locales
 * @param {Intl.SegmenterOptions=} options
 */
Intl.Segmenter = function(locales, options) {};

/**
 * @param {Intl.LocalesArgument} locales
 * @param {Object=} options
 * @return {!Array<string>}
 */
Intl.Segmenter.supportedLocalesOf = function(locales, options) {};

/** @return {!Intl.ResolvedSegmenterOptions} */
Intl.Segmenter.prototype.resolvedOptions = function() {};

/**
 * @param {string} text
 * @return {!Intl.Segments}
 */
Intl.Segmenter.prototype.segment = function(text) {};

/** @record */
Intl.SegmentData = function() {};

/** @type {string} */
Intl.SegmentData.prototype.segment;

/** @type {string} */
Intl.SegmentData.prototype.input;

/** @type {number} */
Intl.SegmentData.prototype.index;

/** @type {boolean|undefined} */
Intl.SegmentData.prototype.isWordLike;

/**
 * @record
 * @template T
 * @extends {IteratorIterable<T>}
 */
Intl.SegmentIterator = function() {};

/**
 * @record
 * @extends {Iterable<!Intl.SegmentData>}
 */
Intl.Segments = function() {};

/**
 * @param {number=} index
 * @return {!Intl.SegmentData}
 */
Intl.Segments.prototype.containing = function(index) {};

/** @return {!Intl.SegmentIterator<!Intl.SegmentData>} */
Intl.Segments.prototype[Symbol.iterator] = function() {};

// V8's forerunner of Segmenter.

/**
 * @constructor
 * @param {(string|Array<string>)=} locales
 * @param {{type: (string|undefined)}=} options
 */
Intl.v8BreakIterator = function(locales, options) {};

/**
 * @param {string} text
 * @return {undefined}
 */
Intl.v8BreakIterator.prototype.adoptText = function(text) {};

/** @return {number} */
Intl.v8BreakIterator.prototype.first = function() {};

/** @return {number} */
Intl.v8BreakIterator.prototype.next = function() {};

/** @return {number} */
Intl.v8BreakIterator.prototype.current = function() {};

/** @return {string} */
Intl.v8BreakIterator.prototype.breakType = function() {};
