// The names that TypeScript has for the browser's types.

/**
 * @template T
 * @typedef {!NodeList<T>}
 */
var NodeListOf;

/**
 * @template T
 * @typedef {!HTMLCollection<T>}
 */
var HTMLCollectionOf;

/** @typedef {!HTMLCollection<!Element>} */
var HTMLCollectionBase;

/** @typedef {!HTMLTableCellElement} */
var HTMLTableDataCellElement;

/** @typedef {!HTMLTableCellElement} */
var HTMLTableHeaderCellElement;

/** @typedef {!HTMLElement|!SVGElement} */
var HTMLOrSVGElement;

/** @typedef {!Window} */
var WindowProxy;

/** @typedef {{handleEvent: (event: any) => any}} */
var EventListenerObject;

/** @typedef {((event: any) => any) | EventListenerObject} */
var EventListenerOrEventListenerObject;

/** @typedef {!IDBKeyType} */
var IDBValidKey;

/** @typedef {!UnderlyingSource} */
var UnderlyingByteSource;

/** @typedef {!UnderlyingSource} */
var UnderlyingDefaultSource;

/**
 * @template T
 * @typedef {{done: false, value: T}}
 */
var ReadableStreamReadValueResult;

/**
 * @template T
 * @typedef {{done: true, value?: T}}
 */
var ReadableStreamReadDoneResult;

/** @typedef {string} */
var AutoFill;

/** @typedef {string} */
var ClientTypes;

/** @typedef {string} */
var FontDisplay;

/** @typedef {string} */
var GlobalCompositeOperation;

/** @typedef {string} */
var InsertPosition;

/** @typedef {string} */
var MutationRecordType;

// Tables from a name to a type, which are not modelled.

/** @typedef {any} */
var HTMLElementTagNameMap;

/** @typedef {any} */
var SVGElementTagNameMap;

/** @typedef {any} */
var MathMLElementTagNameMap;

/** @typedef {any} */
var WindowEventMap;

/** @typedef {any} */
var DocumentEventMap;

/** @typedef {any} */
var ElementEventMap;

/** @typedef {any} */
var HTMLElementEventMap;

/** @typedef {any} */
var HTMLMediaElementEventMap;

/** @typedef {any} */
var GlobalEventHandlersEventMap;
