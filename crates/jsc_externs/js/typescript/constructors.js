// TypeScript's names for the types of the built-in constructors.

/** @typedef {typeof Object} */
var ObjectConstructor;

/** @typedef {typeof Function} */
var FunctionConstructor;

/** @typedef {typeof Symbol} */
var SymbolConstructor;

/** @typedef {typeof Boolean} */
var BooleanConstructor;

/** @typedef {typeof Number} */
var NumberConstructor;

/** @typedef {typeof BigInt} */
var BigIntConstructor;

/** @typedef {typeof String} */
var StringConstructor;

/** @typedef {typeof RegExp} */
var RegExpConstructor;

/** @typedef {typeof Date} */
var DateConstructor;

/** @typedef {typeof Array} */
var ArrayConstructor;

/** @typedef {typeof Map} */
var MapConstructor;

/** @typedef {typeof Set} */
var SetConstructor;

/** @typedef {typeof WeakMap} */
var WeakMapConstructor;

/** @typedef {typeof WeakSet} */
var WeakSetConstructor;

/** @typedef {typeof WeakRef} */
var WeakRefConstructor;

/** @typedef {typeof FinalizationRegistry} */
var FinalizationRegistryConstructor;

/** @typedef {typeof Promise} */
var PromiseConstructor;

/** @typedef {typeof Proxy} */
var ProxyConstructor;

/** @typedef {typeof Error} */
var ErrorConstructor;

/** @typedef {typeof AggregateError} */
var AggregateErrorConstructor;

/** @typedef {typeof EvalError} */
var EvalErrorConstructor;

/** @typedef {typeof RangeError} */
var RangeErrorConstructor;

/** @typedef {typeof ReferenceError} */
var ReferenceErrorConstructor;

/** @typedef {typeof SyntaxError} */
var SyntaxErrorConstructor;

/** @typedef {typeof TypeError} */
var TypeErrorConstructor;

/** @typedef {typeof URIError} */
var URIErrorConstructor;

/** @typedef {typeof ArrayBuffer} */
var ArrayBufferConstructor;

/** @typedef {typeof SharedArrayBuffer} */
var SharedArrayBufferConstructor;

/** @typedef {typeof DataView} */
var DataViewConstructor;

/** @typedef {typeof Int8Array} */
var Int8ArrayConstructor;

/** @typedef {typeof Int16Array} */
var Int16ArrayConstructor;

/** @typedef {typeof Int32Array} */
var Int32ArrayConstructor;

/** @typedef {typeof Uint8Array} */
var Uint8ArrayConstructor;

/** @typedef {typeof Uint8ClampedArray} */
var Uint8ClampedArrayConstructor;

/** @typedef {typeof Uint16Array} */
var Uint16ArrayConstructor;

/** @typedef {typeof Uint32Array} */
var Uint32ArrayConstructor;

/** @typedef {typeof Float16Array} */
var Float16ArrayConstructor;

/** @typedef {typeof Float32Array} */
var Float32ArrayConstructor;

/** @typedef {typeof Float64Array} */
var Float64ArrayConstructor;

/** @typedef {typeof BigInt64Array} */
var BigInt64ArrayConstructor;

/** @typedef {typeof BigUint64Array} */
var BigUint64ArrayConstructor;
