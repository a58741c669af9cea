// Maps, sets and weak references.

// ES2015
interface Map<K, V> {
  readonly size: number;
  clear(): void;
  delete(key: K): boolean;
  entries(): MapIterator<[K, V]>;
  forEach(visit: (value: V, key: K, map: Map<K, V>) => void, receiver?: any): void;
  get(key: K): V | undefined;
  has(key: K): boolean;
  keys(): MapIterator<K>;
  set(key: K, value: V): this;
  values(): MapIterator<V>;
  [Symbol.iterator](): MapIterator<[K, V]>;
  readonly [Symbol.toStringTag]: string;
}
declare var Map: MapConstructor;
interface MapConstructor {
  new (): Map<any, any>;
  new <K, V>(entries?: Iterable<readonly [K, V]> | null): Map<K, V>;
  new <K, V>(entries?: readonly (readonly [K, V])[] | null): Map<K, V>;
  readonly prototype: Map<any, any>;
  readonly [Symbol.species]: MapConstructor;
  // ES2024
  groupBy<K, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K): Map<K, T[]>;
}
interface ReadonlyMap<K, V> {
  readonly size: number;
  entries(): MapIterator<[K, V]>;
  forEach(visit: (value: V, key: K, map: ReadonlyMap<K, V>) => void, receiver?: any): void;
  get(key: K): V | undefined;
  has(key: K): boolean;
  keys(): MapIterator<K>;
  values(): MapIterator<V>;
  [Symbol.iterator](): MapIterator<[K, V]>;
}

interface Set<T> {
  readonly size: number;
  add(item: T): this;
  clear(): void;
  delete(item: T): boolean;
  entries(): SetIterator<[T, T]>;
  forEach(visit: (item: T, key: T, set: Set<T>) => void, receiver?: any): void;
  has(item: T): boolean;
  keys(): SetIterator<T>;
  values(): SetIterator<T>;
  [Symbol.iterator](): SetIterator<T>;
  readonly [Symbol.toStringTag]: string;
  // ESNext
  difference<U>(other: ReadonlySetLike<U>): Set<T>;
  intersection<U>(other: ReadonlySetLike<U>): Set<T & U>;
  isDisjointFrom(other: ReadonlySetLike<unknown>): boolean;
  isSubsetOf(other: ReadonlySetLike<unknown>): boolean;
  isSupersetOf(other: ReadonlySetLike<unknown>): boolean;
  symmetricDifference<U>(other: ReadonlySetLike<U>): Set<T | U>;
  union<U>(other: ReadonlySetLike<U>): Set<T | U>;
}
declare var Set: SetConstructor;
interface SetConstructor {
  new <T>(items?: Iterable<T> | null): Set<T>;
  new <T = any>(items?: readonly T[] | null): Set<T>;
  readonly prototype: Set<any>;
  readonly [Symbol.species]: SetConstructor;
}
interface ReadonlySet<T> {
  readonly size: number;
  entries(): SetIterator<[T, T]>;
  forEach(visit: (item: T, key: T, set: ReadonlySet<T>) => void, receiver?: any): void;
  has(item: T): boolean;
  keys(): SetIterator<T>;
  values(): SetIterator<T>;
  [Symbol.iterator](): SetIterator<T>;
  // ESNext
  difference<U>(other: ReadonlySetLike<U>): Set<T>;
  intersection<U>(other: ReadonlySetLike<U>): Set<T & U>;
  isDisjointFrom(other: ReadonlySetLike<unknown>): boolean;
  isSubsetOf(other: ReadonlySetLike<unknown>): boolean;
  isSupersetOf(other: ReadonlySetLike<unknown>): boolean;
  symmetricDifference<U>(other: ReadonlySetLike<U>): Set<T | U>;
  union<U>(other: ReadonlySetLike<U>): Set<T | U>;
}

interface WeakMap<K extends WeakKey, V> {
  delete(key: K): boolean;
  get(key: K): V | undefined;
  has(key: K): boolean;
  set(key: K, value: V): this;
  readonly [Symbol.toStringTag]: string;
}
declare var WeakMap: WeakMapConstructor;
interface WeakMapConstructor {
  new <K extends WeakKey, V>(entries: Iterable<readonly [K, V]>): WeakMap<K, V>;
  new <K extends WeakKey = WeakKey, V = any>(entries?: readonly (readonly [K, V])[] | null): WeakMap<K, V>;
  readonly prototype: WeakMap<WeakKey, any>;
}

interface WeakSet<T extends WeakKey> {
  add(item: T): this;
  delete(item: T): boolean;
  has(item: T): boolean;
  readonly [Symbol.toStringTag]: string;
}
declare var WeakSet: WeakSetConstructor;
interface WeakSetConstructor {
  new <T extends WeakKey = WeakKey>(items: Iterable<T>): WeakSet<T>;
  new <T extends WeakKey = WeakKey>(items?: readonly T[] | null): WeakSet<T>;
  readonly prototype: WeakSet<WeakKey>;
}

// ES2021
interface WeakRef<T extends WeakKey> {
  deref(): T | undefined;
  readonly [Symbol.toStringTag]: "WeakRef";
}
declare var WeakRef: WeakRefConstructor;
interface WeakRefConstructor {
  new <T extends WeakKey>(target: T): WeakRef<T>;
  readonly prototype: WeakRef<any>;
}

interface FinalizationRegistry<T> {
  register(target: WeakKey, held: T, token?: WeakKey): void;
  unregister(token: WeakKey): boolean;
  readonly [Symbol.toStringTag]: "FinalizationRegistry";
}
declare var FinalizationRegistry: FinalizationRegistryConstructor;
interface FinalizationRegistryConstructor {
  new <T>(clean: (held: T) => void): FinalizationRegistry<T>;
  readonly prototype: FinalizationRegistry<any>;
}

// ESNext
interface ReadonlySetLike<T> {
  readonly size: number;
  has(item: T): boolean;
  keys(): Iterator<T>;
}
