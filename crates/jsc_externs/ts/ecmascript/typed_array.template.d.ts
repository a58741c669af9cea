// for $Array $item in Int8Array number, Int16Array number, Int32Array number
// for $Array $item in Uint8Array number, Uint8ClampedArray number, Uint16Array number, Uint32Array number
// for $Array $item in Float32Array number, Float64Array number
// ES2020
// for $Array $item in BigInt64Array bigint, BigUint64Array bigint
// ESNext.float16
// for $Array $item in Float16Array number

interface $Array<B extends ArrayBufferLike = ArrayBufferLike> {
  [index: number]: $item;
  readonly BYTES_PER_ELEMENT: number;
  readonly buffer: B;
  readonly byteLength: number;
  readonly byteOffset: number;
  readonly length: number;
  copyWithin(target: number, start: number, end?: number): this;
  every(test: (item: $item, index: number, array: this) => unknown, receiver?: any): boolean;
  fill(item: $item, start?: number, end?: number): this;
  filter(test: (item: $item, index: number, array: this) => any, receiver?: any): $Array<ArrayBuffer>;
  find(test: (item: $item, index: number, array: this) => boolean, receiver?: any): $item | undefined;
  findIndex(test: (item: $item, index: number, array: this) => boolean, receiver?: any): number;
  forEach(visit: (item: $item, index: number, array: this) => void, receiver?: any): void;
  indexOf(item: $item, from?: number): number;
  join(separator?: string): string;
  lastIndexOf(item: $item, from?: number): number;
  map(convert: (item: $item, index: number, array: this) => $item, receiver?: any): $Array<ArrayBuffer>;
  reduce(combine: (result: $item, item: $item, index: number, array: this) => $item): $item;
  reduce(combine: (result: $item, item: $item, index: number, array: this) => $item, start: $item): $item;
  reduce<U>(combine: (result: U, item: $item, index: number, array: this) => U, start: U): U;
  reduceRight(combine: (result: $item, item: $item, index: number, array: this) => $item): $item;
  reduceRight(combine: (result: $item, item: $item, index: number, array: this) => $item, start: $item): $item;
  reduceRight<U>(combine: (result: U, item: $item, index: number, array: this) => U, start: U): U;
  reverse(): this;
  set(items: ArrayLike<$item>, offset?: number): void;
  slice(start?: number, end?: number): $Array<ArrayBuffer>;
  some(test: (item: $item, index: number, array: this) => unknown, receiver?: any): boolean;
  sort(compare?: (a: $item, b: $item) => number | $item): this;
  subarray(start?: number, end?: number): $Array<B>;
  toLocaleString(locales?: string | string[], options?: Intl.NumberFormatOptions): string;
  toString(): string;
  valueOf(): this;
  // ES2015
  entries(): ArrayIterator<[number, $item]>;
  keys(): ArrayIterator<number>;
  values(): ArrayIterator<$item>;
  [Symbol.iterator](): ArrayIterator<$item>;
  readonly [Symbol.toStringTag]: "$Array";
  // ES2016
  includes(item: $item, from?: number): boolean;
  // ES2022
  at(index: number): $item | undefined;
  // ES2023
  findLast<S extends $item>(test: (item: $item, index: number, array: this) => item is S, receiver?: any): S | undefined;
  findLast(test: (item: $item, index: number, array: this) => unknown, receiver?: any): $item | undefined;
  findLastIndex(test: (item: $item, index: number, array: this) => unknown, receiver?: any): number;
  toReversed(): $Array<ArrayBuffer>;
  toSorted(compare?: (a: $item, b: $item) => number): $Array<ArrayBuffer>;
  with(index: number, item: $item): $Array<ArrayBuffer>;
}
declare var $Array: $ArrayConstructor;

interface $ArrayConstructor {
  // ES2017
  new (): $Array<ArrayBuffer>;
  // ES2015
  new (items: Iterable<$item>): $Array<ArrayBuffer>;
  from(items: Iterable<$item>): $Array<ArrayBuffer>;
  from<T>(items: Iterable<T>, convert?: (item: T, index: number) => $item, receiver?: any): $Array<ArrayBuffer>;
  // ES5
  new (length: number): $Array<ArrayBuffer>;
  new (items: ArrayLike<$item>): $Array<ArrayBuffer>;
  new <B extends ArrayBufferLike = ArrayBuffer>(buffer: B, byteOffset?: number, length?: number): $Array<B>;
  new (buffer: ArrayBuffer, byteOffset?: number, length?: number): $Array<ArrayBuffer>;
  new (source: ArrayLike<$item> | ArrayBuffer): $Array<ArrayBuffer>;
  readonly prototype: $Array<ArrayBufferLike>;
  readonly BYTES_PER_ELEMENT: number;
  from(items: ArrayLike<$item>): $Array<ArrayBuffer>;
  from<T>(items: ArrayLike<T>, convert: (item: T, index: number) => $item, receiver?: any): $Array<ArrayBuffer>;
  of(...items: $item[]): $Array<ArrayBuffer>;
}
