// Buffers, their views and atomic access.

/** @interface */
function Transferable() {}

/**
 * @constructor
 * @implements {Transferable}
 * @param {number} byteLength
 * @param {{maxByteLength: (number|undefined)}=} options
 * @tstype {new (byteLength?: number, options?: {maxByteLength?: number}) => ArrayBuffer}
 */
function ArrayBuffer(byteLength, options) {}

/**
 * @param {*} value
 * @return {boolean}
 * @tstype {(value: any) => value is ArrayBufferView}
 */
ArrayBuffer.isView = function(value) {};

/** @type {number} */
ArrayBuffer.prototype.byteLength;

/** @type {number} */
ArrayBuffer.prototype.maxByteLength;

/** @type {boolean} */
ArrayBuffer.prototype.resizable;

/** @type {boolean} */
ArrayBuffer.prototype.detached;

/**
 * @param {number} byteLength
 * @return {undefined}
 */
ArrayBuffer.prototype.resize = function(byteLength) {};

/**
 * @param {number} start
 * @param {number=} end
 * @return {!ArrayBuffer}
 * @tstype {(start?: number, end?: number) => ArrayBuffer}
 */
ArrayBuffer.prototype.slice = function(start, end) {};

/**
 * @param {number=} byteLength
 * @return {!ArrayBuffer}
 */
ArrayBuffer.prototype.transfer = function(byteLength) {};

/**
 * @param {number=} byteLength
 * @return {!ArrayBuffer}
 */
ArrayBuffer.prototype.transferToFixedLength = function(byteLength) {};

/**
 * @constructor
 * @param {number} byteLength
 * @param {{maxByteLength: (number|undefined)}=} options
 */
function SharedArrayBuffer(byteLength, options) {}

/** @type {number} */
SharedArrayBuffer.prototype.byteLength;

/** @type {number} */
SharedArrayBuffer.prototype.maxByteLength;

/** @type {boolean} */
SharedArrayBuffer.prototype.growable;

/**
 * @param {number} byteLength
 * @return {undefined}
 */
SharedArrayBuffer.prototype.grow = function(byteLength) {};

/**
 * @param {number=} start
 * @param {number=} end
 * @return {!SharedArrayBuffer}
 */
SharedArrayBuffer.prototype.slice = function(start, end) {};

/**
 * @constructor
 * @template TArrayBuffer
 */
function ArrayBufferView() {}

/** @type {!ArrayBuffer} */
ArrayBufferView.prototype.buffer;

/** @type {number} */
ArrayBufferView.prototype.byteLength;

/** @type {number} */
ArrayBufferView.prototype.byteOffset;

/** @typedef {!ArrayBuffer|!ArrayBufferView} */
var BufferSource;

/** @typedef {!ArrayBuffer|!ArrayBufferView} */
var AllowSharedBufferSource;

/** @typedef {Uint8ClampedArray} */
var CanvasPixelArray;

/**
 * @constructor
 * @extends {ArrayBufferView}
 * @param {ArrayBuffer|SharedArrayBuffer} buffer
 * @param {number=} byteOffset
 * @param {number=} byteLength
 */
function DataView(buffer, byteOffset, byteLength) {}

/**
 * @param {number} offset
 * @return {number}
 */
DataView.prototype.getInt8 = function(offset) {};

/**
 * @param {number} offset
 * @return {number}
 */
DataView.prototype.getUint8 = function(offset) {};

/**
 * @param {number} offset
 * @param {number} value
 * @return {undefined}
 */
DataView.prototype.setInt8 = function(offset, value) {};

/**
 * @param {number} offset
 * @param {number} value
 * @return {undefined}
 */
DataView.prototype.setUint8 = function(offset, value) {};

/**
 * @param {number} offset
 * @param {boolean=} littleEndian
 * @return {number}
 */
DataView.prototype.getInt16 = function(offset, littleEndian) {};

/**
 * @param {number} offset
 * @param {boolean=} littleEndian
 * @return {number}
 */
DataView.prototype.getInt32 = function(offset, littleEndian) {};

/**
 * @param {number} offset
 * @param {boolean=} littleEndian
 * @return {number}
 */
DataView.prototype.getUint16 = function(offset, littleEndian) {};

/**
 * @param {number} offset
 * @param {boolean=} littleEndian
 * @return {number}
 */
DataView.prototype.getUint32 = function(offset, littleEndian) {};

/**
 * @param {number} offset
 * @param {boolean=} littleEndian
 * @return {number}
 */
DataView.prototype.getFloat16 = function(offset, littleEndian) {};

/**
 * @param {number} offset
 * @param {boolean=} littleEndian
 * @return {number}
 */
DataView.prototype.getFloat32 = function(offset, littleEndian) {};

/**
 * @param {number} offset
 * @param {boolean=} littleEndian
 * @return {number}
 */
DataView.prototype.getFloat64 = function(offset, littleEndian) {};

/**
 * @param {number} offset
 * @param {number} value
 * @param {boolean=} littleEndian
 * @return {undefined}
 */
DataView.prototype.setInt16 = function(offset, value, littleEndian) {};

/**
 * @param {number} offset
 * @param {number} value
 * @param {boolean=} littleEndian
 * @return {undefined}
 */
DataView.prototype.setInt32 = function(offset, value, littleEndian) {};

/**
 * @param {number} offset
 * @param {number} value
 * @param {boolean=} littleEndian
 * @return {undefined}
 */
DataView.prototype.setUint16 = function(offset, value, littleEndian) {};

/**
 * @param {number} offset
 * @param {number} value
 * @param {boolean=} littleEndian
 * @return {undefined}
 */
DataView.prototype.setUint32 = function(offset, value, littleEndian) {};

/**
 * @param {number} offset
 * @param {number} value
 * @param {boolean=} littleEndian
 * @return {undefined}
 */
DataView.prototype.setFloat16 = function(offset, value, littleEndian) {};

/**
 * @param {number} offset
 * @param {number} value
 * @param {boolean=} littleEndian
 * @return {undefined}
 */
DataView.prototype.setFloat32 = function(offset, value, littleEndian) {};

/**
 * @param {number} offset
 * @param {number} value
 * @param {boolean=} littleEndian
 * @return {undefined}
 */
DataView.prototype.setFloat64 = function(offset, value, littleEndian) {};

/**
 * @param {number} offset
 * @param {boolean=} littleEndian
 * @return {bigint}
 */
DataView.prototype.getBigInt64 = function(offset, littleEndian) {};

/**
 * @param {number} offset
 * @param {boolean=} littleEndian
 * @return {bigint}
 */
DataView.prototype.getBigUint64 = function(offset, littleEndian) {};

/**
 * @param {number} offset
 * @param {bigint} value
 * @param {boolean=} littleEndian
 * @return {undefined}
 */
DataView.prototype.setBigInt64 = function(offset, value, littleEndian) {};

/**
 * @param {number} offset
 * @param {bigint} value
 * @param {boolean=} littleEndian
 * @return {undefined}
 */
DataView.prototype.setBigUint64 = function(offset, value, littleEndian) {};

/** @const */
var Atomics = {};

/**
 * @param {!Int8Array|!Int16Array|!Int32Array|!Uint8Array|!Uint16Array|!Uint32Array|!BigInt64Array|!BigUint64Array} array
 * @param {number} index
 * @return {number}
 * @tstype {(array: any, index: number) => any}
 */
Atomics.load = function(array, index) {};

/**
 * @param {!Int8Array|!Int16Array|!Int32Array|!Uint8Array|!Uint16Array|!Uint32Array|!BigInt64Array|!BigUint64Array} array
 * @param {number} index
 * @param {number} value
 * @return {number}
 * @tstype {(array: any, index: number, value: number | bigint) => any}
 */
Atomics.store = function(array, index, value) {};

/**
 * @param {!Int8Array|!Int16Array|!Int32Array|!Uint8Array|!Uint16Array|!Uint32Array|!BigInt64Array|!BigUint64Array} array
 * @param {number} index
 * @param {number} value
 * @return {number}
 * @tstype {(array: any, index: number, value: number | bigint) => any}
 */
Atomics.exchange = function(array, index, value) {};

/**
 * @param {!Int8Array|!Int16Array|!Int32Array|!Uint8Array|!Uint16Array|!Uint32Array|!BigInt64Array|!BigUint64Array} array
 * @param {number} index
 * @param {number} value
 * @return {number}
 * @tstype {(array: any, index: number, value: number | bigint) => any}
 */
Atomics.add = function(array, index, value) {};

/**
 * @param {!Int8Array|!Int16Array|!Int32Array|!Uint8Array|!Uint16Array|!Uint32Array|!BigInt64Array|!BigUint64Array} array
 * @param {number} index
 * @param {number} value
 * @return {number}
 * @tstype {(array: any, index: number, value: number | bigint) => any}
 */
Atomics.sub = function(array, index, value) {};

/**
 * @param {!Int8Array|!Int16Array|!Int32Array|!Uint8Array|!Uint16Array|!Uint32Array|!BigInt64Array|!BigUint64Array} array
 * @param {number} index
 * @param {number} value
 * @return {number}
 * @tstype {(array: any, index: number, value: number | bigint) => any}
 */
Atomics.and = function(array, index, value) {};

/**
 * @param {!Int8Array|!Int16Array|!Int32Array|!Uint8Array|!Uint16Array|!Uint32Array|!BigInt64Array|!BigUint64Array} array
 * @param {number} index
 * @param {number} value
 * @return {number}
 * @tstype {(array: any, index: number, value: number | bigint) => any}
 */
Atomics.or = function(array, index, value) {};

/**
 * @param {!Int8Array|!Int16Array|!Int32Array|!Uint8Array|!Uint16Array|!Uint32Array|!BigInt64Array|!BigUint64Array} array
 * @param {number} index
 * @param {number} value
 * @return {number}
 * @tstype {(array: any, index: number, value: number | bigint) => any}
 */
Atomics.xor = function(array, index, value) {};

/**
 * @param {!Int8Array|!Int16Array|!Int32Array|!Uint8Array|!Uint16Array|!Uint32Array|!BigInt64Array|!BigUint64Array} array
 * @param {number} index
 * @param {number} expected
 * @param {number} value
 * @return {number}
 * @tstype {(array: any, index: number, expected: number | bigint, value: number | bigint) => any}
 */
Atomics.compareExchange = function(array, index, expected, value) {};

/**
 * @param {!Int32Array|!BigInt64Array} array
 * @param {number} index
 * @param {number|bigint} value
 * @param {number=} timeout
 * @return {string}
 * @tstype {(array: Int32Array | BigInt64Array, index: number, value: number | bigint, timeout?: number) => 'ok' | 'not-equal' | 'timed-out'}
 */
Atomics.wait = function(array, index, value, timeout) {};

/**
 * @param {!Int32Array|!BigInt64Array} array
 * @param {number} index
 * @param {number|bigint} value
 * @param {number=} timeout
 * @return {{async: boolean, value: (string|!Promise<string>)}}
 */
Atomics.waitAsync = function(array, index, value, timeout) {};

/**
 * @param {!Int32Array|!BigInt64Array} array
 * @param {number} index
 * @param {number=} count
 * @return {number}
 */
Atomics.notify = function(array, index, count) {};

/**
 * @param {number} byteSize
 * @return {boolean}
 */
Atomics.isLockFree = function(byteSize) {};

/**
 * @param {number=} iteration
 * @return {undefined}
 */
Atomics.pause = function(iteration) {};
