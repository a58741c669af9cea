// Where the IDL takes an address as a string, programs pass URL objects too.

/**
 * @param {string|!URL} url
 * @param {(string|!URL)=} base
 * @constructor
 */
function URL(url, base) {}

/**
 * @param {?} data
 * @param {string} unused
 * @param {(?string|!URL)=} url
 * @return {void}
 */
History.prototype.pushState = function(data, unused, url) {};

/**
 * @param {?} data
 * @param {string} unused
 * @param {(?string|!URL)=} url
 * @return {void}
 */
History.prototype.replaceState = function(data, unused, url) {};

/**
 * @param {string|!URL} url
 * @return {void}
 */
Location.prototype.assign = function(url) {};

/**
 * @param {string|!URL} url
 * @return {void}
 */
Location.prototype.replace = function(url) {};
