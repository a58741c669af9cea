// What the browser looks for on a custom element. The IDL has none of it, and nor has TypeScript.

/**
 * @type {!Array<string>|undefined}
 * @tstype {any}
 */
HTMLElement.observedAttributes;

/**
 * @type {boolean|undefined}
 * @tstype {any}
 */
HTMLElement.formAssociated;

/**
 * @type {function()|undefined}
 * @tstype {any}
 */
HTMLElement.prototype.connectedCallback;

/**
 * @type {function()|undefined}
 * @tstype {any}
 */
HTMLElement.prototype.disconnectedCallback;

/**
 * @type {function()|undefined}
 * @tstype {any}
 */
HTMLElement.prototype.formResetCallback;

/**
 * @param {!Document} from
 * @param {!Document} to
 * @return {?}
 * @tstype {any}
 */
HTMLElement.prototype.adoptedCallback = function(from, to) {};

/**
 * @param {string} name
 * @param {?string} before
 * @param {?string} after
 * @param {?string} namespace
 * @return {?}
 * @tstype {any}
 */
HTMLElement.prototype.attributeChangedCallback = function(name, before, after, namespace) {};

/**
 * @param {?HTMLFormElement} form
 * @return {?}
 * @tstype {any}
 */
HTMLElement.prototype.formAssociatedCallback = function(form) {};

/**
 * @param {boolean} isDisabled
 * @return {?}
 * @tstype {any}
 */
HTMLElement.prototype.formDisabledCallback = function(isDisabled) {};

/**
 * @param {?} state
 * @param {string} reason
 * @return {?}
 * @tstype {any}
 */
HTMLElement.prototype.formStateRestoreCallback = function(state, reason) {};

/** @typedef {function(new:HTMLElement, ...?)} */
var CustomElementConstructor;

/**
 * @param {string} name
 * @return {CustomElementConstructor|undefined}
 */
CustomElementRegistry.prototype.get = function(name) {};

// The first draft of web components.

/**
 * @type {function()}
 * @tstype {any}
 */
HTMLElement.prototype.createdCallback;

/**
 * @type {function()}
 * @tstype {any}
 */
HTMLElement.prototype.attachedCallback;

/**
 * @type {function()}
 * @tstype {any}
 */
HTMLElement.prototype.detachedCallback;

/**
 * @return {!ShadowRoot}
 * @tstype {any}
 */
HTMLElement.prototype.createShadowRoot = function() {};

/**
 * @return {!ShadowRoot}
 * @tstype {any}
 */
HTMLElement.prototype.webkitCreateShadowRoot = function() {};

/**
 * @return {!NodeList<!Node>}
 * @tstype {any}
 */
HTMLElement.prototype.getDestinationInsertionPoints = function() {};

/**
 * @param {string} name
 * @param {Object=} options
 * @return {function(new:Element, ...?)}
 * @tstype {any}
 */
Document.prototype.registerElement = function(name, options) {};

/**
 * @type {?ShadowRoot}
 * @tstype {any}
 */
ShadowRoot.prototype.olderShadowRoot;

/**
 * @type {?Document}
 * @tstype {any}
 */
HTMLLinkElement.prototype.import;

/**
 * @constructor
 * @extends {HTMLElement}
 */
function HTMLContentElement() {}

/** @type {string} */
HTMLContentElement.prototype.select;

/** @return {!NodeList<!Node>} */
HTMLContentElement.prototype.getDistributedNodes = function() {};

/**
 * @constructor
 * @extends {HTMLElement}
 */
function HTMLShadowElement() {}

/** @return {!NodeList<!Node>} */
HTMLShadowElement.prototype.getDistributedNodes = function() {};
