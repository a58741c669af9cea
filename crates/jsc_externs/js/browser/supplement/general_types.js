// Members that Closure-typed code reads from a more general type than the one that has them.

/**
 * @type {?HTMLSlotElement}
 * @tstype {any}
 */
Node.prototype.assignedSlot;

/**
 * @param {string} where
 * @param {string|!TrustedHTML} html
 * @return {undefined}
 * @tstype {any}
 */
Node.prototype.insertAdjacentHTML = function(where, html) {};

/**
 * @type {!StylePropertyMap}
 * @tstype {any}
 */
Element.prototype.attributeStyleMap;

/**
 * @type {string}
 * @tstype {any}
 */
Element.prototype.enterKeyHint;

/**
 * @type {string}
 * @tstype {any}
 */
Element.prototype.inputMode;

/**
 * @type {?function(...?): ?}
 * @tstype {any}
 */
Element.prototype.onbeforeunload;

/**
 * @type {?function(...?): ?}
 * @tstype {any}
 */
Element.prototype.onunload;

/**
 * @type {?function(...?): ?}
 * @tstype {any}
 */
Element.prototype.onfocusin;

/**
 * @type {?function(...?): ?}
 * @tstype {any}
 */
Element.prototype.onfocusout;

/**
 * @type {?function(...?): ?}
 * @tstype {any}
 */
Element.prototype.oncompositionstart;

/**
 * @type {?function(...?): ?}
 * @tstype {any}
 */
Element.prototype.oncompositionupdate;

/**
 * @type {?function(...?): ?}
 * @tstype {any}
 */
Element.prototype.oncompositionend;

/**
 * @return {?Selection}
 * @tstype {any}
 */
ShadowRoot.prototype.getSelection = function() {};

/**
 * @param {number} x
 * @param {number} y
 * @return {?Element}
 */
ShadowRoot.prototype.elementFromPoint = function(x, y) {};

/**
 * @param {number} x
 * @param {number} y
 * @return {!Array<!Element>}
 */
ShadowRoot.prototype.elementsFromPoint = function(x, y) {};

/**
 * @type {number}
 * @tstype {any}
 */
Event.prototype.x;

/**
 * @type {number}
 * @tstype {any}
 */
Event.prototype.y;

/**
 * @type {string}
 * @tstype {any}
 */
Event.prototype.propertyName;

/**
 * @type {boolean}
 * @tstype {any}
 */
Event.prototype.repeat;

/**
 * @type {?}
 * @tstype {any}
 */
Event.prototype.source;

/**
 * @type {?}
 * @tstype {any}
 */
Event.prototype.reason;

/**
 * @type {?}
 * @tstype {any}
 */
Event.prototype.clipboardData;

/**
 * @type {?}
 * @tstype {any}
 */
Event.prototype.initMouseEvent;

/**
 * @type {?}
 * @tstype {any}
 */
Event.prototype.initUIEvent;

/**
 * @type {?}
 * @tstype {any}
 */
Event.prototype.initMessageEvent;

/**
 * @type {?DataTransfer}
 * @tstype {any}
 */
MouseEvent.prototype.dataTransfer;

/**
 * @type {?CSSRuleList}
 * @tstype {any}
 */
StyleSheet.prototype.rules;

/**
 * @type {?}
 * @tstype {any}
 */
StyleSheet.prototype.addRule;

/**
 * @type {?}
 * @tstype {any}
 */
StyleSheet.prototype.removeRule;

/**
 * @type {?CSSStyleDeclaration}
 * @tstype {any}
 */
CSSRule.prototype.style;

/**
 * @type {string}
 * @tstype {any}
 */
TextTrackCue.prototype.text;

/**
 * @param {...?} args
 * @return {!Promise<void>}
 * @tstype {any}
 */
BaseAudioContext.prototype.resume = function(args) {};

/**
 * @param {...?} args
 * @return {!Promise<void>}
 * @tstype {any}
 */
BaseAudioContext.prototype.suspend = function(args) {};

/**
 * @param {...?} args
 * @return {!Promise<void>}
 * @tstype {any}
 */
BaseAudioContext.prototype.close = function(args) {};

/** @type {?} */
Window.prototype.CSS;

/** @type {?} */
Window.prototype.Window;

/**
 * @param {...?} urls
 * @return {undefined}
 * @tstype {any}
 */
Window.prototype.importScripts = function(urls) {};

/**
 * @return {undefined}
 * @tstype {any}
 */
WorkerGlobalScope.prototype.close = function() {};

/**
 * @param {?} message
 * @param {?=} transfer
 * @return {undefined}
 * @tstype {any}
 */
WorkerGlobalScope.prototype.postMessage = function(message, transfer) {};
