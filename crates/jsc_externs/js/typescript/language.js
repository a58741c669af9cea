// The names that TypeScript has for the language's types.

/** @typedef {string|number|symbol} */
var PropertyKey;

/** @typedef {object|symbol} */
var WeakKey;

/** @typedef {!Function} */
var CallableFunction;

/** @typedef {!Function} */
var NewableFunction;

/** @typedef {!Arguments} */
var IArguments;

/** @typedef {!ITemplateArray} */
var TemplateStringsArray;

/** @typedef {!ArrayBuffer|!SharedArrayBuffer} */
var ArrayBufferLike;

/** @typedef {{cause?: any}} */
var ErrorOptions;

/** @typedef {any} */
var ImportMeta;

/** @typedef {any} */
var ImportAttributes;

/** @typedef {any} */
var ImportCallOptions;

/**
 * @template T
 * @typedef {any}
 */
var ThisType;

/**
 * @template T
 * @typedef {!IArrayLike<T>}
 */
var ArrayLike;

/**
 * @template T
 * @typedef {!ReadonlyArray<T>}
 */
var ConcatArray;

/**
 * @template T, TReturn, TNext
 * @typedef {!IteratorIterable<T>}
 */
var IterableIterator;

/**
 * @template T
 * @typedef {!IteratorObject<T>}
 */
var ArrayIterator;

/**
 * @template T
 * @typedef {!IteratorObject<T>}
 */
var MapIterator;

/**
 * @template T
 * @typedef {!IteratorObject<T>}
 */
var SetIterator;

/**
 * @template T
 * @typedef {!IteratorObject<T>}
 */
var StringIterator;

/**
 * @template T
 * @typedef {!IteratorObject<T>}
 */
var RegExpStringIterator;

/**
 * @template T, TReturn, TNext
 * @typedef {!AsyncIteratorIterable<T>}
 */
var AsyncIterableIterator;

/**
 * @template T, TReturn, TNext
 * @typedef {!AsyncIteratorIterable<T>}
 */
var AsyncIteratorObject;

/** @typedef {any} */
var BuiltinIteratorReturn;

/**
 * @template T
 * @typedef {{done?: false, value: T}}
 */
var IteratorYieldResult;

/**
 * @template TReturn
 * @typedef {{done: true, value: TReturn}}
 */
var IteratorReturnResult;

/**
 * @template T, TReturn
 * @typedef {{done?: false, value: T} | {done: true, value: any}}
 */
var IteratorResult;

/**
 * @template T
 * @typedef {{status: 'fulfilled', value: T}}
 */
var PromiseFulfilledResult;

/** @typedef {{status: 'rejected', reason: any}} */
var PromiseRejectedResult;

/**
 * @template T
 * @typedef {PromiseFulfilledResult<T> | PromiseRejectedResult}
 */
var PromiseSettledResult;

/**
 * @template T
 * @typedef {!Promise.PromiseWithResolvers<T>}
 */
var PromiseWithResolvers;

/** @typedef {{configurable?: boolean, enumerable?: boolean, writable?: boolean, value?: any, get?: () => any, set?: (value: any) => void}} */
var PropertyDescriptor;

/**
 * @template T
 * @typedef {{configurable?: boolean, enumerable?: boolean, writable?: boolean, value?: T, get?: () => T, set?: (value: T) => void}}
 */
var TypedPropertyDescriptor;

/** @typedef {{[key: string]: PropertyDescriptor}} */
var PropertyDescriptorMap;

/**
 * @constructor
 * @extends {Array<string>}
 */
function RegExpMatchArray() {}

/** @type {number|undefined} */
RegExpMatchArray.prototype.index;

/** @type {string|undefined} */
RegExpMatchArray.prototype.input;

/** @type {{[name: string]: string} | undefined} */
RegExpMatchArray.prototype.groups;

/** @type {RegExpIndicesArray | undefined} */
RegExpMatchArray.prototype.indices;

/**
 * @constructor
 * @extends {RegExpMatchArray}
 */
function RegExpExecArray() {}

/** @type {number} */
RegExpExecArray.prototype.index;

/** @type {string} */
RegExpExecArray.prototype.input;

/**
 * @constructor
 * @extends {Array<[number, number]>}
 */
function RegExpIndicesArray() {}

/** @type {{[name: string]: [number, number]} | undefined} */
RegExpIndicesArray.prototype.groups;

/** @typedef {(...args: any[]) => Generator<any>} */
var GeneratorFunction;

/** @typedef {(...args: any[]) => AsyncGenerator<any>} */
var AsyncGeneratorFunction;

/** @typedef {any} */
var PromiseConstructorLike;
