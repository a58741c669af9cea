// Arrays.

interface Array<T> {
  [index: number]: T;
  length: number;
  concat(...items: ConcatArray<T>[]): T[];
  concat(...items: (T | ConcatArray<T>)[]): T[];
  every<S extends T>(test: (item: T, index: number, array: T[]) => item is S, receiver?: any): this is S[];
  every(test: (item: T, index: number, array: T[]) => unknown, receiver?: any): boolean;
  filter<S extends T>(test: (item: T, index: number, array: T[]) => item is S, receiver?: any): S[];
  filter(test: (item: T, index: number, array: T[]) => unknown, receiver?: any): T[];
  forEach(visit: (item: T, index: number, array: T[]) => void, receiver?: any): void;
  indexOf(item: T, from?: number): number;
  join(separator?: string): string;
  lastIndexOf(item: T, from?: number): number;
  map<U>(convert: (item: T, index: number, array: T[]) => U, receiver?: any): U[];
  reduce(combine: (result: T, item: T, index: number, array: T[]) => T): T;
  reduce(combine: (result: T, item: T, index: number, array: T[]) => T, start: T): T;
  reduce<U>(combine: (result: U, item: T, index: number, array: T[]) => U, start: U): U;
  reduceRight(combine: (result: T, item: T, index: number, array: T[]) => T): T;
  reduceRight(combine: (result: T, item: T, index: number, array: T[]) => T, start: T): T;
  reduceRight<U>(combine: (result: U, item: T, index: number, array: T[]) => U, start: U): U;
  slice(start?: number, end?: number): T[];
  some(test: (item: T, index: number, array: T[]) => unknown, receiver?: any): boolean;
  toLocaleString(): string;
  toString(): string;
  pop(): T | undefined;
  push(...items: T[]): number;
  reverse(): T[];
  shift(): T | undefined;
  sort(compare?: (a: T, b: T) => number): this;
  splice(start: number, count?: number): T[];
  splice(start: number, count: number, ...items: T[]): T[];
  unshift(...items: T[]): number;
  // ES2015
  copyWithin(target: number, start: number, end?: number): this;
  fill(item: T, start?: number, end?: number): this;
  entries(): ArrayIterator<[number, T]>;
  find<S extends T>(test: (item: T, index: number, array: T[]) => item is S, receiver?: any): S | undefined;
  find(test: (item: T, index: number, array: T[]) => unknown, receiver?: any): T | undefined;
  findIndex(test: (item: T, index: number, array: T[]) => unknown, receiver?: any): number;
  keys(): ArrayIterator<number>;
  toLocaleString(locales: string | string[], options?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions): string;
  values(): ArrayIterator<T>;
  [Symbol.iterator](): ArrayIterator<T>;
  readonly [Symbol.unscopables]: { [K in keyof any[]]?: boolean };
  // ES2016
  includes(item: T, from?: number): boolean;
  // ES2019
  flat<A, Depth extends number = 1>(this: A, depth?: Depth): FlatArray<A, Depth>[];
  flatMap<U, This = undefined>(convert: (this: This, item: T, index: number, array: T[]) => U | ReadonlyArray<U>, receiver?: This): U[];
  // ES2022
  at(index: number): T | undefined;
  // ES2023
  findLast<S extends T>(test: (item: T, index: number, array: T[]) => item is S, receiver?: any): S | undefined;
  findLast(test: (item: T, index: number, array: T[]) => unknown, receiver?: any): T | undefined;
  findLastIndex(test: (item: T, index: number, array: T[]) => unknown, receiver?: any): number;
  toReversed(): T[];
  toSorted(compare?: (a: T, b: T) => number): T[];
  toSpliced(start: number, count: number, ...items: T[]): T[];
  toSpliced(start: number, count?: number): T[];
  with(index: number, item: T): T[];
}
declare var Array: ArrayConstructor;

interface ArrayConstructor {
  new (length?: number): any[];
  new <T>(length: number): T[];
  new <T>(...items: T[]): T[];
  (length?: number): any[];
  <T>(length: number): T[];
  <T>(...items: T[]): T[];
  readonly prototype: any[];
  isArray(value: any): value is any[];
  // ES2015
  from<T>(items: Iterable<T> | ArrayLike<T>): T[];
  from<T, U>(items: Iterable<T> | ArrayLike<T>, convert: (item: T, index: number) => U, receiver?: any): U[];
  of<T>(...items: T[]): T[];
  readonly [Symbol.species]: ArrayConstructor;
  // ESNext
  fromAsync<T>(items: AsyncIterable<T> | Iterable<T | PromiseLike<T>> | ArrayLike<T | PromiseLike<T>>): Promise<T[]>;
  fromAsync<T, U>(items: AsyncIterable<T> | Iterable<T> | ArrayLike<T>, convert: (item: Awaited<T>, index: number) => U, receiver?: any): Promise<Awaited<U>[]>;
}

interface ReadonlyArray<T> {
  readonly [index: number]: T;
  readonly length: number;
  concat(...items: ConcatArray<T>[]): T[];
  concat(...items: (T | ConcatArray<T>)[]): T[];
  every<S extends T>(test: (item: T, index: number, array: readonly T[]) => item is S, receiver?: any): this is readonly S[];
  every(test: (item: T, index: number, array: readonly T[]) => unknown, receiver?: any): boolean;
  filter<S extends T>(test: (item: T, index: number, array: readonly T[]) => item is S, receiver?: any): S[];
  filter(test: (item: T, index: number, array: readonly T[]) => unknown, receiver?: any): T[];
  forEach(visit: (item: T, index: number, array: readonly T[]) => void, receiver?: any): void;
  indexOf(item: T, from?: number): number;
  join(separator?: string): string;
  lastIndexOf(item: T, from?: number): number;
  map<U>(convert: (item: T, index: number, array: readonly T[]) => U, receiver?: any): U[];
  reduce(combine: (result: T, item: T, index: number, array: readonly T[]) => T): T;
  reduce(combine: (result: T, item: T, index: number, array: readonly T[]) => T, start: T): T;
  reduce<U>(combine: (result: U, item: T, index: number, array: readonly T[]) => U, start: U): U;
  reduceRight(combine: (result: T, item: T, index: number, array: readonly T[]) => T): T;
  reduceRight(combine: (result: T, item: T, index: number, array: readonly T[]) => T, start: T): T;
  reduceRight<U>(combine: (result: U, item: T, index: number, array: readonly T[]) => U, start: U): U;
  slice(start?: number, end?: number): T[];
  some(test: (item: T, index: number, array: readonly T[]) => unknown, receiver?: any): boolean;
  toLocaleString(): string;
  toString(): string;
  // ES2015
  entries(): ArrayIterator<[number, T]>;
  find<S extends T>(test: (item: T, index: number, array: readonly T[]) => item is S, receiver?: any): S | undefined;
  find(test: (item: T, index: number, array: readonly T[]) => unknown, receiver?: any): T | undefined;
  findIndex(test: (item: T, index: number, array: readonly T[]) => unknown, receiver?: any): number;
  keys(): ArrayIterator<number>;
  toLocaleString(locales: string | string[], options?: Intl.NumberFormatOptions & Intl.DateTimeFormatOptions): string;
  values(): ArrayIterator<T>;
  [Symbol.iterator](): ArrayIterator<T>;
  readonly [Symbol.unscopables]: { [K in keyof readonly any[]]?: boolean };
  // ES2016
  includes(item: T, from?: number): boolean;
  // ES2019
  flat<A, Depth extends number = 1>(this: A, depth?: Depth): FlatArray<A, Depth>[];
  flatMap<U, This = undefined>(convert: (this: This, item: T, index: number, array: T[]) => U | ReadonlyArray<U>, receiver?: This): U[];
  // ES2022
  at(index: number): T | undefined;
  // ES2023
  findLast<S extends T>(test: (item: T, index: number, array: readonly T[]) => item is S, receiver?: any): S | undefined;
  findLast(test: (item: T, index: number, array: readonly T[]) => unknown, receiver?: any): T | undefined;
  findLastIndex(test: (item: T, index: number, array: readonly T[]) => unknown, receiver?: any): number;
  toReversed(): T[];
  toSorted(compare?: (a: T, b: T) => number): T[];
  toSpliced(start: number, count: number, ...items: T[]): T[];
  toSpliced(start: number, count?: number): T[];
  with(index: number, item: T): T[];
}

interface ArrayLike<T> {
  readonly [index: number]: T;
  readonly length: number;
}
interface ConcatArray<T> {
  readonly [index: number]: T;
  readonly length: number;
  join(separator?: string): string;
  slice(start?: number, end?: number): T[];
}

// ES2019
// The tuple subtracts one from the depth.
type FlatArray<A, Depth extends number> =
  Depth extends -1 ? A
  : A extends ReadonlyArray<infer Item>
    ? FlatArray<Item, [-1, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20][Depth]>
  : A;

// ES2022
interface RelativeIndexable<T> {
  at(index: number): T | undefined;
}
