// Keyed collections and weak references.

/**
 * @constructor
 * @template K, V
 * @struct
 * @implements {ReadonlyMap<K, V>}
 * @param {(Iterable<!Array<K|V>>|!Array<!Array<K|V>>)=} entries
 * @tstype {new () => Map<any, any>}
 * @tstype {new <K, V>(entries?: Iterable<readonly [K, V]> | null) => Map<K, V>}
 */
function Map(entries) {}

/**
 * @template ITEM, KEY
 * @param {!Iterable<ITEM>} items
 * @param {function(ITEM, number=): KEY} keyOf
 * @return {!Map<KEY, !Array<ITEM>>}
 * @tstype {<K, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K) => Map<K, T[]>}
 */
Map.groupBy = function(items, keyOf) {};

/** @type {number} */
Map.prototype.size;

/**
 * @param {K} key
 * @return {V}
 * @tstype {(key: K) => V | undefined}
 */
Map.prototype.get = function(key) {};

/**
 * @param {K} key
 * @param {V} value
 * @return {V}
 */
Map.prototype.getOrInsert = function(key, value) {};

/**
 * @param {K} key
 * @param {function(K): V} compute
 * @return {V}
 */
Map.prototype.getOrInsertComputed = function(key, compute) {};

/**
 * @template THIS
 * @this {THIS}
 * @param {K} key
 * @param {V} value
 * @return {THIS}
 * @tstype {(key: K, value: V) => Map<K, V>}
 */
Map.prototype.set = function(key, value) {};

/**
 * @param {K} key
 * @return {boolean}
 */
Map.prototype.delete = function(key) {};

/** @return {undefined} */
Map.prototype.clear = function() {};

/**
 * @param {K} key
 * @return {boolean}
 */
Map.prototype.has = function(key) {};

/**
 * @return {!IteratorIterable<K>}
 * @tstype {() => IteratorObject<K>}
 */
Map.prototype.keys = function() {};

/**
 * @return {!IteratorIterable<V>}
 * @tstype {() => IteratorObject<V>}
 */
Map.prototype.values = function() {};

/**
 * @return {!IteratorIterable<!Array<K|V>>}
 * @tstype {() => IteratorObject<[K, V]>}
 */
Map.prototype[Symbol.iterator] = function() {};

/**
 * @return {!IteratorIterable<!Array<K|V>>}
 * @tstype {() => IteratorObject<[K, V]>}
 */
Map.prototype.entries = function() {};

/**
 * @template MAP, THIS
 * @this {MAP}
 * @param {function(this:THIS, V, K, MAP): ?} visit
 * @param {THIS=} receiver
 * @return {undefined}
 * @tstype {(visit: (value: V, key: K, map: Map<K, V>) => void, receiver?: any) => void}
 */
Map.prototype.forEach = function(visit, receiver) {};

/**
 * @interface
 * @template K, V
 * @extends {Iterable<!Array<K|V>>}
 */
function ReadonlyMap() {}

/** @const {number} */
ReadonlyMap.prototype.size;

/**
 * @param {K} key
 * @return {V|undefined}
 */
ReadonlyMap.prototype.get = function(key) {};

/**
 * @param {K} key
 * @return {boolean}
 */
ReadonlyMap.prototype.has = function(key) {};

/**
 * @return {!IteratorIterable<K>}
 * @tstype {() => IteratorObject<K>}
 */
ReadonlyMap.prototype.keys = function() {};

/**
 * @return {!IteratorIterable<V>}
 * @tstype {() => IteratorObject<V>}
 */
ReadonlyMap.prototype.values = function() {};

/**
 * @return {!IteratorIterable<!Array<K|V>>}
 * @tstype {() => IteratorObject<[K, V]>}
 */
ReadonlyMap.prototype[Symbol.iterator] = function() {};

/**
 * @return {!IteratorIterable<!Array<K|V>>}
 * @tstype {() => IteratorObject<[K, V]>}
 */
ReadonlyMap.prototype.entries = function() {};

/**
 * @template MAP, THIS
 * @this {MAP}
 * @param {function(this:THIS, V, K, MAP): ?} visit
 * @param {THIS=} receiver
 * @return {undefined}
 * @tstype {(visit: (value: V, key: K, map: any) => void, receiver?: any) => void}
 */
ReadonlyMap.prototype.forEach = function(visit, receiver) {};

/**
 * @constructor
 * @template K, V
 * @struct
 * @param {(Iterable<!Array<K|V>>|!Array<!Array<K|V>>)=} entries
 * @tstype {new () => WeakMap<any, any>}
 * @tstype {new <K, V>(entries?: Iterable<readonly [K, V]> | null) => WeakMap<K, V>}
 */
function WeakMap(entries) {}

/**
 * @param {K} key
 * @return {boolean}
 */
WeakMap.prototype.has = function(key) {};

/**
 * @param {K} key
 * @return {V}
 * @tstype {(key: K) => V | undefined}
 */
WeakMap.prototype.get = function(key) {};

/**
 * @param {K} key
 * @param {V} value
 * @return {V}
 */
WeakMap.prototype.getOrInsert = function(key, value) {};

/**
 * @param {K} key
 * @param {function(K): V} compute
 * @return {V}
 */
WeakMap.prototype.getOrInsertComputed = function(key, compute) {};

/**
 * @template THIS
 * @this {THIS}
 * @param {K} key
 * @param {V} value
 * @return {THIS}
 * @tstype {(key: K, value: V) => WeakMap<K, V>}
 */
WeakMap.prototype.set = function(key, value) {};

/**
 * @param {K} key
 * @return {boolean}
 */
WeakMap.prototype.delete = function(key) {};

/** @return {undefined} */
WeakMap.prototype.clear = function() {};

/**
 * @constructor
 * @template VALUE
 * @struct
 * @implements {ReadonlySet<VALUE>}
 * @param {(Iterable<VALUE>|Array<VALUE>)=} values
 * @tstype {new <T = any>(values?: Iterable<T> | null) => Set<T>}
 */
function Set(values) {}

/** @type {number} */
Set.prototype.size;

/**
 * @template THIS
 * @this {THIS}
 * @param {VALUE} value
 * @return {THIS}
 * @tstype {(value: VALUE) => Set<VALUE>}
 */
Set.prototype.add = function(value) {};

/**
 * @param {VALUE} value
 * @return {boolean}
 */
Set.prototype.delete = function(value) {};

/** @return {undefined} */
Set.prototype.clear = function() {};

/**
 * @param {VALUE} value
 * @return {boolean}
 */
Set.prototype.has = function(value) {};

/**
 * @return {!IteratorIterable<VALUE>}
 * @tstype {() => IteratorObject<VALUE>}
 */
Set.prototype[Symbol.iterator] = function() {};

/**
 * @return {!IteratorIterable<VALUE>}
 * @tstype {() => IteratorObject<VALUE>}
 */
Set.prototype.keys = function() {};

/**
 * @return {!IteratorIterable<VALUE>}
 * @tstype {() => IteratorObject<VALUE>}
 */
Set.prototype.values = function() {};

/**
 * @return {!IteratorIterable<!Array<VALUE>>}
 * @tstype {() => IteratorObject<[VALUE, VALUE]>}
 */
Set.prototype.entries = function() {};

/**
 * @template SET, THIS
 * @this {SET}
 * @param {function(this:THIS, VALUE, VALUE, SET): ?} visit
 * @param {THIS=} receiver
 * @return {undefined}
 * @tstype {(visit: (value: VALUE, key: VALUE, set: Set<VALUE>) => void, receiver?: any) => void}
 */
Set.prototype.forEach = function(visit, receiver) {};

/**
 * @template OTHER
 * @param {!ReadonlySetLike<OTHER>} other
 * @return {!Set<OTHER|VALUE>}
 */
Set.prototype.union = function(other) {};

/**
 * @template OTHER
 * @param {!ReadonlySetLike<OTHER>} other
 * @return {!Set<OTHER|VALUE>}
 */
Set.prototype.symmetricDifference = function(other) {};

/**
 * @template OTHER
 * @param {!ReadonlySetLike<OTHER>} other
 * @return {!Set<VALUE>}
 */
Set.prototype.intersection = function(other) {};

/**
 * @template OTHER
 * @param {!ReadonlySetLike<OTHER>} other
 * @return {!Set<VALUE>}
 */
Set.prototype.difference = function(other) {};

/**
 * @param {!ReadonlySetLike<*>} other
 * @return {boolean}
 * @tstype {(other: ReadonlySetLike<any>) => boolean}
 */
Set.prototype.isSubsetOf = function(other) {};

/**
 * @param {!ReadonlySetLike<*>} other
 * @return {boolean}
 * @tstype {(other: ReadonlySetLike<any>) => boolean}
 */
Set.prototype.isSupersetOf = function(other) {};

/**
 * @param {!ReadonlySetLike<*>} other
 * @return {boolean}
 * @tstype {(other: ReadonlySetLike<any>) => boolean}
 */
Set.prototype.isDisjointFrom = function(other) {};

/**
 * @interface
 * @template VALUE
 * @extends {Iterable<VALUE>}
 */
function ReadonlySet() {}

/** @const {number} */
ReadonlySet.prototype.size;

/**
 * @param {VALUE} value
 * @return {boolean}
 */
ReadonlySet.prototype.has = function(value) {};

/**
 * @return {!IteratorIterable<VALUE>}
 * @tstype {() => IteratorObject<VALUE>}
 */
ReadonlySet.prototype[Symbol.iterator] = function() {};

/**
 * @return {!IteratorIterable<VALUE>}
 * @tstype {() => IteratorObject<VALUE>}
 */
ReadonlySet.prototype.keys = function() {};

/**
 * @return {!IteratorIterable<VALUE>}
 * @tstype {() => IteratorObject<VALUE>}
 */
ReadonlySet.prototype.values = function() {};

/**
 * @return {!IteratorIterable<!Array<VALUE>>}
 * @tstype {() => IteratorObject<[VALUE, VALUE]>}
 */
ReadonlySet.prototype.entries = function() {};

/**
 * @template SET, THIS
 * @this {SET}
 * @param {function(this:THIS, VALUE, VALUE, SET): ?} visit
 * @param {THIS=} receiver
 * @return {undefined}
 * @tstype {(visit: (value: VALUE, key: VALUE, set: any) => void, receiver?: any) => void}
 */
ReadonlySet.prototype.forEach = function(visit, receiver) {};

/**
 * @template OTHER
 * @param {!ReadonlySetLike<OTHER>} other
 * @return {!Set<OTHER|VALUE>}
 */
ReadonlySet.prototype.union = function(other) {};

/**
 * @template OTHER
 * @param {!ReadonlySetLike<OTHER>} other
 * @return {!Set<OTHER|VALUE>}
 */
ReadonlySet.prototype.symmetricDifference = function(other) {};

/**
 * @template OTHER
 * @param {!ReadonlySetLike<OTHER>} other
 * @return {!Set<VALUE>}
 */
ReadonlySet.prototype.intersection = function(other) {};

/**
 * @template OTHER
 * @param {!ReadonlySetLike<OTHER>} other
 * @return {!Set<VALUE>}
 */
ReadonlySet.prototype.difference = function(other) {};

/**
 * @param {!ReadonlySetLike<*>} other
 * @return {boolean}
 * @tstype {(other: ReadonlySetLike<any>) => boolean}
 */
ReadonlySet.prototype.isSubsetOf = function(other) {};

/**
 * @param {!ReadonlySetLike<*>} other
 * @return {boolean}
 * @tstype {(other: ReadonlySetLike<any>) => boolean}
 */
ReadonlySet.prototype.isSupersetOf = function(other) {};

/**
 * @param {!ReadonlySetLike<*>} other
 * @return {boolean}
 * @tstype {(other: ReadonlySetLike<any>) => boolean}
 */
ReadonlySet.prototype.isDisjointFrom = function(other) {};

/**
 * @record
 * @template VALUE
 */
function SetLike() {}

/** @type {number} */
SetLike.prototype.size;

/**
 * @param {VALUE} value
 * @return {boolean}
 */
SetLike.prototype.has = function(value) {};

/** @return {!IteratorIterable<VALUE>} */
SetLike.prototype.keys = function() {};

/**
 * @record
 * @template VALUE
 */
function ReadonlySetLike() {}

/** @const {number} */
ReadonlySetLike.prototype.size;

/**
 * @param {VALUE} value
 * @return {boolean}
 */
ReadonlySetLike.prototype.has = function(value) {};

/** @return {!IteratorIterable<VALUE>} */
ReadonlySetLike.prototype.keys = function() {};

/**
 * @constructor
 * @template VALUE
 * @struct
 * @param {(Iterable<VALUE>|Array<VALUE>)=} values
 * @tstype {new <T = any>(values?: Iterable<T> | null) => WeakSet<T>}
 */
function WeakSet(values) {}

/**
 * @param {VALUE} value
 * @return {boolean}
 */
WeakSet.prototype.has = function(value) {};

/**
 * @template THIS
 * @this {THIS}
 * @param {VALUE} value
 * @return {THIS}
 * @tstype {(value: VALUE) => WeakSet<VALUE>}
 */
WeakSet.prototype.add = function(value) {};

/**
 * @param {VALUE} value
 * @return {boolean}
 */
WeakSet.prototype.delete = function(value) {};

/** @return {undefined} */
WeakSet.prototype.clear = function() {};

/**
 * @constructor
 * @template TYPE
 * @struct
 * @param {TYPE} target
 */
function WeakRef(target) {}

/**
 * @return {TYPE}
 * @tstype {() => TYPE | undefined}
 */
WeakRef.prototype.deref = function() {};

/**
 * @constructor
 * @template TARGET, HELDVALUE, TOKEN
 * @struct
 * @param {function(HELDVALUE)} cleanUp
 * @tstype {new (cleanUp: (held: any) => void) => FinalizationRegistry<any, any, any>}
 */
function FinalizationRegistry(cleanUp) {}

/**
 * @param {TARGET} target
 * @param {HELDVALUE} held
 * @param {TOKEN=} token
 * @return {undefined}
 * @tstype {(target: any, held: any, token?: any) => void}
 */
FinalizationRegistry.prototype.register = function(target, held, token) {};

/**
 * @param {TOKEN} token
 * @return {undefined}
 * @tstype {(token: any) => boolean}
 */
FinalizationRegistry.prototype.unregister = function(token) {};
