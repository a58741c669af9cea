// Temporal.

/** @const */
var Temporal = {};

/** @const */
Temporal.Now = {};

/** @return {!Temporal.Instant} */
Temporal.Now.instant = function() {};

/** @return {string} */
Temporal.Now.timeZoneId = function() {};

/**
 * @param {(!Object|string)=} timeZone
 * @return {!Temporal.ZonedDateTime}
 */
Temporal.Now.zonedDateTimeISO = function(timeZone) {};

/**
 * @param {(!Object|string)=} timeZone
 * @return {!Temporal.PlainDateTime}
 */
Temporal.Now.plainDateTimeISO = function(timeZone) {};

/**
 * @param {(!Object|string)=} timeZone
 * @return {!Temporal.PlainDate}
 */
Temporal.Now.plainDateISO = function(timeZone) {};

/**
 * @param {(!Object|string)=} timeZone
 * @return {!Temporal.PlainTime}
 */
Temporal.Now.plainTimeISO = function(timeZone) {};

/**
 * @constructor
 * @param {bigint} epochNanoseconds
 */
Temporal.Instant = function(epochNanoseconds) {};

/**
 * @param {!Object|string} value
 * @param {!Object=} options
 * @return {!Temporal.Instant}
 */
Temporal.Instant.from = function(value, options) {};

/**
 * @param {!Object|string} left
 * @param {!Object|string} right
 * @param {!Object=} options
 * @return {number}
 */
Temporal.Instant.compare = function(left, right, options) {};

/** @type {number} */
Temporal.Instant.prototype.epochMilliseconds;

/** @type {bigint} */
Temporal.Instant.prototype.epochNanoseconds;

/**
 * @param {number} time
 * @return {!Temporal.Instant}
 */
Temporal.Instant.fromEpochMilliseconds = function(time) {};

/**
 * @param {bigint} time
 * @return {!Temporal.Instant}
 */
Temporal.Instant.fromEpochNanoseconds = function(time) {};

/**
 * @param {!Object|string} other
 * @return {boolean}
 */
Temporal.Instant.prototype.equals = function(other) {};

/**
 * @param {!Object|string} duration
 * @param {!Object=} options
 * @return {!Temporal.Instant}
 */
Temporal.Instant.prototype.add = function(duration, options) {};

/**
 * @param {!Object|string} duration
 * @param {!Object=} options
 * @return {!Temporal.Instant}
 */
Temporal.Instant.prototype.subtract = function(duration, options) {};

/**
 * @param {!Object|string} other
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.Instant.prototype.until = function(other, options) {};

/**
 * @param {!Object|string} other
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.Instant.prototype.since = function(other, options) {};

/**
 * @param {!Object|string} options
 * @return {!Temporal.Instant}
 */
Temporal.Instant.prototype.round = function(options) {};

/**
 * @param {!Object|string} timeZone
 * @return {!Temporal.ZonedDateTime}
 */
Temporal.Instant.prototype.toZonedDateTimeISO = function(timeZone) {};

/**
 * @param {!Object=} options
 * @return {string}
 */
Temporal.Instant.prototype.toString = function(options) {};

/** @return {string} */
Temporal.Instant.prototype.toJSON = function() {};

/**
 * @param {Intl.LocalesArgument=} locales
 * @param {Object=} options
 * @return {string}
 */
Temporal.Instant.prototype.toLocaleString = function(locales, options) {};

/**
 * @constructor
 * @param {number=} years
 * @param {number=} months
 * @param {number=} weeks
 * @param {number=} days
 * @param {number=} hours
 * @param {number=} minutes
 * @param {number=} seconds
 * @param {number=} milliseconds
 * @param {number=} microseconds
 * @param {number=} nanoseconds
 */
Temporal.Duration = function(years, months, weeks, days, hours, minutes, seconds, milliseconds, microseconds, nanoseconds) {};

/**
 * @param {!Object|string} value
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.Duration.from = function(value, options) {};

/**
 * @param {!Object|string} left
 * @param {!Object|string} right
 * @param {!Object=} options
 * @return {number}
 */
Temporal.Duration.compare = function(left, right, options) {};

/** @type {number} */
Temporal.Duration.prototype.years;

/** @type {number} */
Temporal.Duration.prototype.months;

/** @type {number} */
Temporal.Duration.prototype.weeks;

/** @type {number} */
Temporal.Duration.prototype.days;

/** @type {number} */
Temporal.Duration.prototype.hours;

/** @type {number} */
Temporal.Duration.prototype.minutes;

/** @type {number} */
Temporal.Duration.prototype.seconds;

/** @type {number} */
Temporal.Duration.prototype.milliseconds;

/** @type {number} */
Temporal.Duration.prototype.microseconds;

/** @type {number} */
Temporal.Duration.prototype.nanoseconds;

/** @type {number} */
Temporal.Duration.prototype.sign;

/** @type {boolean} */
Temporal.Duration.prototype.blank;

/**
 * @param {!Object} fields
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.Duration.prototype.with = function(fields, options) {};

/**
 * @param {!Object|string} duration
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.Duration.prototype.add = function(duration, options) {};

/**
 * @param {!Object|string} duration
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.Duration.prototype.subtract = function(duration, options) {};

/**
 * @param {!Object|string} options
 * @return {!Temporal.Duration}
 */
Temporal.Duration.prototype.round = function(options) {};

/** @return {!Temporal.Duration} */
Temporal.Duration.prototype.negated = function() {};

/** @return {!Temporal.Duration} */
Temporal.Duration.prototype.abs = function() {};

/**
 * @param {!Object|string} options
 * @return {number}
 */
Temporal.Duration.prototype.total = function(options) {};

/**
 * @param {!Object=} options
 * @return {string}
 */
Temporal.Duration.prototype.toString = function(options) {};

/** @return {string} */
Temporal.Duration.prototype.toJSON = function() {};

/**
 * @param {Intl.LocalesArgument=} locales
 * @param {Object=} options
 * @return {string}
 */
Temporal.Duration.prototype.toLocaleString = function(locales, options) {};

/**
 * @constructor
 * @param {number=} hour
 * @param {number=} minute
 * @param {number=} second
 * @param {number=} millisecond
 * @param {number=} microsecond
 * @param {number=} nanosecond
 */
Temporal.PlainTime = function(hour, minute, second, millisecond, microsecond, nanosecond) {};

/**
 * @param {!Object|string} value
 * @param {!Object=} options
 * @return {!Temporal.PlainTime}
 */
Temporal.PlainTime.from = function(value, options) {};

/**
 * @param {!Object|string} left
 * @param {!Object|string} right
 * @param {!Object=} options
 * @return {number}
 */
Temporal.PlainTime.compare = function(left, right, options) {};

/** @type {number} */
Temporal.PlainTime.prototype.hour;

/** @type {number} */
Temporal.PlainTime.prototype.minute;

/** @type {number} */
Temporal.PlainTime.prototype.second;

/** @type {number} */
Temporal.PlainTime.prototype.millisecond;

/** @type {number} */
Temporal.PlainTime.prototype.microsecond;

/** @type {number} */
Temporal.PlainTime.prototype.nanosecond;

/**
 * @param {!Object|string} other
 * @return {boolean}
 */
Temporal.PlainTime.prototype.equals = function(other) {};

/**
 * @param {!Object} fields
 * @param {!Object=} options
 * @return {!Temporal.PlainTime}
 */
Temporal.PlainTime.prototype.with = function(fields, options) {};

/**
 * @param {!Object|string} duration
 * @param {!Object=} options
 * @return {!Temporal.PlainTime}
 */
Temporal.PlainTime.prototype.add = function(duration, options) {};

/**
 * @param {!Object|string} duration
 * @param {!Object=} options
 * @return {!Temporal.PlainTime}
 */
Temporal.PlainTime.prototype.subtract = function(duration, options) {};

/**
 * @param {!Object|string} other
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.PlainTime.prototype.until = function(other, options) {};

/**
 * @param {!Object|string} other
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.PlainTime.prototype.since = function(other, options) {};

/**
 * @param {!Object|string} options
 * @return {!Temporal.PlainTime}
 */
Temporal.PlainTime.prototype.round = function(options) {};

/**
 * @param {!Object=} options
 * @return {string}
 */
Temporal.PlainTime.prototype.toString = function(options) {};

/** @return {string} */
Temporal.PlainTime.prototype.toJSON = function() {};

/**
 * @param {Intl.LocalesArgument=} locales
 * @param {Object=} options
 * @return {string}
 */
Temporal.PlainTime.prototype.toLocaleString = function(locales, options) {};

/**
 * @constructor
 * @param {number} year
 * @param {number} month
 * @param {number} day
 * @param {string=} calendar
 */
Temporal.PlainDate = function(year, month, day, calendar) {};

/**
 * @param {!Object|string} value
 * @param {!Object=} options
 * @return {!Temporal.PlainDate}
 */
Temporal.PlainDate.from = function(value, options) {};

/**
 * @param {!Object|string} left
 * @param {!Object|string} right
 * @param {!Object=} options
 * @return {number}
 */
Temporal.PlainDate.compare = function(left, right, options) {};

/** @type {string} */
Temporal.PlainDate.prototype.calendarId;

/** @type {string} */
Temporal.PlainDate.prototype.monthCode;

/** @type {number} */
Temporal.PlainDate.prototype.year;

/** @type {number} */
Temporal.PlainDate.prototype.month;

/** @type {number} */
Temporal.PlainDate.prototype.day;

/** @type {number} */
Temporal.PlainDate.prototype.dayOfWeek;

/** @type {number} */
Temporal.PlainDate.prototype.dayOfYear;

/** @type {number} */
Temporal.PlainDate.prototype.daysInWeek;

/** @type {number} */
Temporal.PlainDate.prototype.daysInMonth;

/** @type {number} */
Temporal.PlainDate.prototype.daysInYear;

/** @type {number} */
Temporal.PlainDate.prototype.monthsInYear;

/** @type {number|undefined} */
Temporal.PlainDate.prototype.eraYear;

/** @type {number|undefined} */
Temporal.PlainDate.prototype.weekOfYear;

/** @type {number|undefined} */
Temporal.PlainDate.prototype.yearOfWeek;

/** @type {string|undefined} */
Temporal.PlainDate.prototype.era;

/** @type {boolean} */
Temporal.PlainDate.prototype.inLeapYear;

/**
 * @param {!Object|string} other
 * @return {boolean}
 */
Temporal.PlainDate.prototype.equals = function(other) {};

/**
 * @param {!Object} fields
 * @param {!Object=} options
 * @return {!Temporal.PlainDate}
 */
Temporal.PlainDate.prototype.with = function(fields, options) {};

/**
 * @param {!Object|string} duration
 * @param {!Object=} options
 * @return {!Temporal.PlainDate}
 */
Temporal.PlainDate.prototype.add = function(duration, options) {};

/**
 * @param {!Object|string} duration
 * @param {!Object=} options
 * @return {!Temporal.PlainDate}
 */
Temporal.PlainDate.prototype.subtract = function(duration, options) {};

/**
 * @param {!Object|string} other
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.PlainDate.prototype.until = function(other, options) {};

/**
 * @param {!Object|string} other
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.PlainDate.prototype.since = function(other, options) {};

/**
 * @param {string} calendar
 * @return {!Temporal.PlainDate}
 */
Temporal.PlainDate.prototype.withCalendar = function(calendar) {};

/**
 * @param {!Object|string} timeZone
 * @param {!Object=} options
 * @return {!Temporal.ZonedDateTime}
 */
Temporal.PlainDate.prototype.toZonedDateTime = function(timeZone, options) {};

/**
 * @param {(!Object|string)=} time
 * @return {!Temporal.PlainDateTime}
 */
Temporal.PlainDate.prototype.toPlainDateTime = function(time) {};

/** @return {!Temporal.PlainYearMonth} */
Temporal.PlainDate.prototype.toPlainYearMonth = function() {};

/** @return {!Temporal.PlainMonthDay} */
Temporal.PlainDate.prototype.toPlainMonthDay = function() {};

/**
 * @param {!Object=} options
 * @return {string}
 */
Temporal.PlainDate.prototype.toString = function(options) {};

/** @return {string} */
Temporal.PlainDate.prototype.toJSON = function() {};

/**
 * @param {Intl.LocalesArgument=} locales
 * @param {Object=} options
 * @return {string}
 */
Temporal.PlainDate.prototype.toLocaleString = function(locales, options) {};

/**
 * @constructor
 * @param {number} year
 * @param {number} month
 * @param {number} day
 * @param {number=} hour
 * @param {number=} minute
 * @param {number=} second
 * @param {number=} millisecond
 * @param {number=} microsecond
 * @param {number=} nanosecond
 * @param {string=} calendar
 */
Temporal.PlainDateTime = function(year, month, day, hour, minute, second, millisecond, microsecond, nanosecond, calendar) {};

/**
 * @param {!Object|string} value
 * @param {!Object=} options
 * @return {!Temporal.PlainDateTime}
 */
Temporal.PlainDateTime.from = function(value, options) {};

/**
 * @param {!Object|string} left
 * @param {!Object|string} right
 * @param {!Object=} options
 * @return {number}
 */
Temporal.PlainDateTime.compare = function(left, right, options) {};

/** @type {string} */
Temporal.PlainDateTime.prototype.calendarId;

/** @type {string} */
Temporal.PlainDateTime.prototype.monthCode;

/** @type {number} */
Temporal.PlainDateTime.prototype.year;

/** @type {number} */
Temporal.PlainDateTime.prototype.month;

/** @type {number} */
Temporal.PlainDateTime.prototype.day;

/** @type {number} */
Temporal.PlainDateTime.prototype.dayOfWeek;

/** @type {number} */
Temporal.PlainDateTime.prototype.dayOfYear;

/** @type {number} */
Temporal.PlainDateTime.prototype.daysInWeek;

/** @type {number} */
Temporal.PlainDateTime.prototype.daysInMonth;

/** @type {number} */
Temporal.PlainDateTime.prototype.daysInYear;

/** @type {number} */
Temporal.PlainDateTime.prototype.monthsInYear;

/** @type {number} */
Temporal.PlainDateTime.prototype.hour;

/** @type {number} */
Temporal.PlainDateTime.prototype.minute;

/** @type {number} */
Temporal.PlainDateTime.prototype.second;

/** @type {number} */
Temporal.PlainDateTime.prototype.millisecond;

/** @type {number} */
Temporal.PlainDateTime.prototype.microsecond;

/** @type {number} */
Temporal.PlainDateTime.prototype.nanosecond;

/** @type {number|undefined} */
Temporal.PlainDateTime.prototype.eraYear;

/** @type {number|undefined} */
Temporal.PlainDateTime.prototype.weekOfYear;

/** @type {number|undefined} */
Temporal.PlainDateTime.prototype.yearOfWeek;

/** @type {string|undefined} */
Temporal.PlainDateTime.prototype.era;

/** @type {boolean} */
Temporal.PlainDateTime.prototype.inLeapYear;

/**
 * @param {!Object|string} other
 * @return {boolean}
 */
Temporal.PlainDateTime.prototype.equals = function(other) {};

/**
 * @param {!Object} fields
 * @param {!Object=} options
 * @return {!Temporal.PlainDateTime}
 */
Temporal.PlainDateTime.prototype.with = function(fields, options) {};

/**
 * @param {!Object|string} duration
 * @param {!Object=} options
 * @return {!Temporal.PlainDateTime}
 */
Temporal.PlainDateTime.prototype.add = function(duration, options) {};

/**
 * @param {!Object|string} duration
 * @param {!Object=} options
 * @return {!Temporal.PlainDateTime}
 */
Temporal.PlainDateTime.prototype.subtract = function(duration, options) {};

/**
 * @param {!Object|string} other
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.PlainDateTime.prototype.until = function(other, options) {};

/**
 * @param {!Object|string} other
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.PlainDateTime.prototype.since = function(other, options) {};

/**
 * @param {!Object|string} options
 * @return {!Temporal.PlainDateTime}
 */
Temporal.PlainDateTime.prototype.round = function(options) {};

/**
 * @param {string} calendar
 * @return {!Temporal.PlainDateTime}
 */
Temporal.PlainDateTime.prototype.withCalendar = function(calendar) {};

/**
 * @param {(!Object|string)=} time
 * @return {!Temporal.PlainDateTime}
 */
Temporal.PlainDateTime.prototype.withPlainTime = function(time) {};

/** @return {!Temporal.PlainDate} */
Temporal.PlainDateTime.prototype.toPlainDate = function() {};

/** @return {!Temporal.PlainTime} */
Temporal.PlainDateTime.prototype.toPlainTime = function() {};

/**
 * @param {!Object|string} timeZone
 * @param {!Object=} options
 * @return {!Temporal.ZonedDateTime}
 */
Temporal.PlainDateTime.prototype.toZonedDateTime = function(timeZone, options) {};

/**
 * @param {!Object=} options
 * @return {string}
 */
Temporal.PlainDateTime.prototype.toString = function(options) {};

/** @return {string} */
Temporal.PlainDateTime.prototype.toJSON = function() {};

/**
 * @param {Intl.LocalesArgument=} locales
 * @param {Object=} options
 * @return {string}
 */
Temporal.PlainDateTime.prototype.toLocaleString = function(locales, options) {};

/**
 * @constructor
 * @param {bigint} epochNanoseconds
 * @param {string} timeZone
 * @param {string=} calendar
 */
Temporal.ZonedDateTime = function(epochNanoseconds, timeZone, calendar) {};

/**
 * @param {!Object|string} value
 * @param {!Object=} options
 * @return {!Temporal.ZonedDateTime}
 */
Temporal.ZonedDateTime.from = function(value, options) {};

/**
 * @param {!Object|string} left
 * @param {!Object|string} right
 * @param {!Object=} options
 * @return {number}
 */
Temporal.ZonedDateTime.compare = function(left, right, options) {};

/** @type {string} */
Temporal.ZonedDateTime.prototype.calendarId;

/** @type {string} */
Temporal.ZonedDateTime.prototype.monthCode;

/** @type {string} */
Temporal.ZonedDateTime.prototype.timeZoneId;

/** @type {string} */
Temporal.ZonedDateTime.prototype.offset;

/** @type {number} */
Temporal.ZonedDateTime.prototype.year;

/** @type {number} */
Temporal.ZonedDateTime.prototype.month;

/** @type {number} */
Temporal.ZonedDateTime.prototype.day;

/** @type {number} */
Temporal.ZonedDateTime.prototype.dayOfWeek;

/** @type {number} */
Temporal.ZonedDateTime.prototype.dayOfYear;

/** @type {number} */
Temporal.ZonedDateTime.prototype.daysInWeek;

/** @type {number} */
Temporal.ZonedDateTime.prototype.daysInMonth;

/** @type {number} */
Temporal.ZonedDateTime.prototype.daysInYear;

/** @type {number} */
Temporal.ZonedDateTime.prototype.monthsInYear;

/** @type {number} */
Temporal.ZonedDateTime.prototype.hour;

/** @type {number} */
Temporal.ZonedDateTime.prototype.minute;

/** @type {number} */
Temporal.ZonedDateTime.prototype.second;

/** @type {number} */
Temporal.ZonedDateTime.prototype.millisecond;

/** @type {number} */
Temporal.ZonedDateTime.prototype.microsecond;

/** @type {number} */
Temporal.ZonedDateTime.prototype.nanosecond;

/** @type {number} */
Temporal.ZonedDateTime.prototype.epochMilliseconds;

/** @type {number} */
Temporal.ZonedDateTime.prototype.hoursInDay;

/** @type {number} */
Temporal.ZonedDateTime.prototype.offsetNanoseconds;

/** @type {number|undefined} */
Temporal.ZonedDateTime.prototype.eraYear;

/** @type {number|undefined} */
Temporal.ZonedDateTime.prototype.weekOfYear;

/** @type {number|undefined} */
Temporal.ZonedDateTime.prototype.yearOfWeek;

/** @type {string|undefined} */
Temporal.ZonedDateTime.prototype.era;

/** @type {boolean} */
Temporal.ZonedDateTime.prototype.inLeapYear;

/** @type {bigint} */
Temporal.ZonedDateTime.prototype.epochNanoseconds;

/**
 * @param {!Object|string} other
 * @return {boolean}
 */
Temporal.ZonedDateTime.prototype.equals = function(other) {};

/**
 * @param {!Object} fields
 * @param {!Object=} options
 * @return {!Temporal.ZonedDateTime}
 */
Temporal.ZonedDateTime.prototype.with = function(fields, options) {};

/**
 * @param {!Object|string} duration
 * @param {!Object=} options
 * @return {!Temporal.ZonedDateTime}
 */
Temporal.ZonedDateTime.prototype.add = function(duration, options) {};

/**
 * @param {!Object|string} duration
 * @param {!Object=} options
 * @return {!Temporal.ZonedDateTime}
 */
Temporal.ZonedDateTime.prototype.subtract = function(duration, options) {};

/**
 * @param {!Object|string} other
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.ZonedDateTime.prototype.until = function(other, options) {};

/**
 * @param {!Object|string} other
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.ZonedDateTime.prototype.since = function(other, options) {};

/**
 * @param {!Object|string} options
 * @return {!Temporal.ZonedDateTime}
 */
Temporal.ZonedDateTime.prototype.round = function(options) {};

/**
 * @param {string} calendar
 * @return {!Temporal.ZonedDateTime}
 */
Temporal.ZonedDateTime.prototype.withCalendar = function(calendar) {};

/**
 * @param {(!Object|string)=} time
 * @return {!Temporal.ZonedDateTime}
 */
Temporal.ZonedDateTime.prototype.withPlainTime = function(time) {};

/** @return {!Temporal.PlainDate} */
Temporal.ZonedDateTime.prototype.toPlainDate = function() {};

/** @return {!Temporal.PlainTime} */
Temporal.ZonedDateTime.prototype.toPlainTime = function() {};

/**
 * @param {!Object|string} timeZone
 * @return {!Temporal.ZonedDateTime}
 */
Temporal.ZonedDateTime.prototype.withTimeZone = function(timeZone) {};

/** @return {!Temporal.ZonedDateTime} */
Temporal.ZonedDateTime.prototype.startOfDay = function() {};

/**
 * @param {!Object|string} direction
 * @return {?Temporal.ZonedDateTime}
 */
Temporal.ZonedDateTime.prototype.getTimeZoneTransition = function(direction) {};

/** @return {!Temporal.Instant} */
Temporal.ZonedDateTime.prototype.toInstant = function() {};

/** @return {!Temporal.PlainDateTime} */
Temporal.ZonedDateTime.prototype.toPlainDateTime = function() {};

/**
 * @param {!Object=} options
 * @return {string}
 */
Temporal.ZonedDateTime.prototype.toString = function(options) {};

/** @return {string} */
Temporal.ZonedDateTime.prototype.toJSON = function() {};

/**
 * @param {Intl.LocalesArgument=} locales
 * @param {Object=} options
 * @return {string}
 */
Temporal.ZonedDateTime.prototype.toLocaleString = function(locales, options) {};

/**
 * @constructor
 * @param {number} year
 * @param {number} month
 * @param {string=} calendar
 * @param {number=} referenceDay
 */
Temporal.PlainYearMonth = function(year, month, calendar, referenceDay) {};

/**
 * @param {!Object|string} value
 * @param {!Object=} options
 * @return {!Temporal.PlainYearMonth}
 */
Temporal.PlainYearMonth.from = function(value, options) {};

/**
 * @param {!Object|string} left
 * @param {!Object|string} right
 * @param {!Object=} options
 * @return {number}
 */
Temporal.PlainYearMonth.compare = function(left, right, options) {};

/** @type {string} */
Temporal.PlainYearMonth.prototype.calendarId;

/** @type {string} */
Temporal.PlainYearMonth.prototype.monthCode;

/** @type {number} */
Temporal.PlainYearMonth.prototype.year;

/** @type {number} */
Temporal.PlainYearMonth.prototype.month;

/** @type {number} */
Temporal.PlainYearMonth.prototype.daysInMonth;

/** @type {number} */
Temporal.PlainYearMonth.prototype.daysInYear;

/** @type {number} */
Temporal.PlainYearMonth.prototype.monthsInYear;

/** @type {number|undefined} */
Temporal.PlainYearMonth.prototype.eraYear;

/** @type {string|undefined} */
Temporal.PlainYearMonth.prototype.era;

/** @type {boolean} */
Temporal.PlainYearMonth.prototype.inLeapYear;

/**
 * @param {!Object|string} other
 * @return {boolean}
 */
Temporal.PlainYearMonth.prototype.equals = function(other) {};

/**
 * @param {!Object} fields
 * @param {!Object=} options
 * @return {!Temporal.PlainYearMonth}
 */
Temporal.PlainYearMonth.prototype.with = function(fields, options) {};

/**
 * @param {!Object|string} duration
 * @param {!Object=} options
 * @return {!Temporal.PlainYearMonth}
 */
Temporal.PlainYearMonth.prototype.add = function(duration, options) {};

/**
 * @param {!Object|string} duration
 * @param {!Object=} options
 * @return {!Temporal.PlainYearMonth}
 */
Temporal.PlainYearMonth.prototype.subtract = function(duration, options) {};

/**
 * @param {!Object|string} other
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.PlainYearMonth.prototype.until = function(other, options) {};

/**
 * @param {!Object|string} other
 * @param {!Object=} options
 * @return {!Temporal.Duration}
 */
Temporal.PlainYearMonth.prototype.since = function(other, options) {};

/**
 * @param {!Object} fields
 * @return {!Temporal.PlainDate}
 */
Temporal.PlainYearMonth.prototype.toPlainDate = function(fields) {};

/**
 * @param {!Object=} options
 * @return {string}
 */
Temporal.PlainYearMonth.prototype.toString = function(options) {};

/** @return {string} */
Temporal.PlainYearMonth.prototype.toJSON = function() {};

/**
 * @param {Intl.LocalesArgument=} locales
 * @param {Object=} options
 * @return {string}
 */
Temporal.PlainYearMonth.prototype.toLocaleString = function(locales, options) {};

/**
 * @constructor
 * @param {number} month
 * @param {number} day
 * @param {string=} calendar
 * @param {number=} referenceYear
 */
Temporal.PlainMonthDay = function(month, day, calendar, referenceYear) {};

/**
 * @param {!Object|string} value
 * @param {!Object=} options
 * @return {!Temporal.PlainMonthDay}
 */
Temporal.PlainMonthDay.from = function(value, options) {};

/** @type {string} */
Temporal.PlainMonthDay.prototype.calendarId;

/** @type {string} */
Temporal.PlainMonthDay.prototype.monthCode;

/** @type {number} */
Temporal.PlainMonthDay.prototype.day;

/**
 * @param {!Object|string} other
 * @return {boolean}
 */
Temporal.PlainMonthDay.prototype.equals = function(other) {};

/**
 * @param {!Object} fields
 * @param {!Object=} options
 * @return {!Temporal.PlainMonthDay}
 */
Temporal.PlainMonthDay.prototype.with = function(fields, options) {};

/**
 * @param {!Object} fields
 * @return {!Temporal.PlainDate}
 */
Temporal.PlainMonthDay.prototype.toPlainDate = function(fields) {};

/**
 * @param {!Object=} options
 * @return {string}
 */
Temporal.PlainMonthDay.prototype.toString = function(options) {};

/** @return {string} */
Temporal.PlainMonthDay.prototype.toJSON = function() {};

/**
 * @param {Intl.LocalesArgument=} locales
 * @param {Object=} options
 * @return {string}
 */
Temporal.PlainMonthDay.prototype.toLocaleString = function(locales, options) {};
