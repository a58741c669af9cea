// Iterators and generators. Each yields `T`, ends with `R`, and is resumed with `N`.

// ES2015
type IteratorResult<T, R = any> = IteratorYieldResult<T> | IteratorReturnResult<R>;
interface IteratorYieldResult<T> {
  done?: false;
  value: T;
}
interface IteratorReturnResult<R> {
  done: true;
  value: R;
}

interface Iterator<T, R = any, N = any> {
  next(...sent: [] | [N]): IteratorResult<T, R>;
  return?(value?: R): IteratorResult<T, R>;
  throw?(error?: any): IteratorResult<T, R>;
}
interface Iterable<T, R = any, N = any> {
  [Symbol.iterator](): Iterator<T, R, N>;
}
interface IterableIterator<T, R = any, N = any> extends Iterator<T, R, N> {
  [Symbol.iterator](): IterableIterator<T, R, N>;
}

// What inherits from `Iterator.prototype`.
interface IteratorObject<T, R = unknown, N = unknown> extends Iterator<T, R, N> {
  [Symbol.iterator](): IteratorObject<T, R, N>;
  // ESNext.disposable
  [Symbol.dispose](): void;
  // ESNext
  drop(count: number): IteratorObject<T, undefined, unknown>;
  every(test: (item: T, index: number) => unknown): boolean;
  filter<S extends T>(test: (item: T, index: number) => item is S): IteratorObject<S, undefined, unknown>;
  filter(test: (item: T, index: number) => unknown): IteratorObject<T, undefined, unknown>;
  find<S extends T>(test: (item: T, index: number) => item is S): S | undefined;
  find(test: (item: T, index: number) => unknown): T | undefined;
  flatMap<U>(convert: (item: T, index: number) => Iterator<U, unknown, undefined> | Iterable<U, unknown, undefined>): IteratorObject<U, undefined, unknown>;
  forEach(visit: (item: T, index: number) => void): void;
  map<U>(convert: (item: T, index: number) => U): IteratorObject<U, undefined, unknown>;
  reduce(combine: (result: T, item: T, index: number) => T): T;
  reduce(combine: (result: T, item: T, index: number) => T, start: T): T;
  reduce<U>(combine: (result: U, item: T, index: number) => U, start: U): U;
  some(test: (item: T, index: number) => unknown): boolean;
  take(count: number): IteratorObject<T, undefined, unknown>;
  toArray(): T[];
  readonly [Symbol.toStringTag]: string;
}

// `undefined` under `strictBuiltinIteratorReturn`, and otherwise `any`.
type BuiltinIteratorReturn = intrinsic;

interface ArrayIterator<T> extends IteratorObject<T, BuiltinIteratorReturn, unknown> {
  [Symbol.iterator](): ArrayIterator<T>;
}
interface MapIterator<T> extends IteratorObject<T, BuiltinIteratorReturn, unknown> {
  [Symbol.iterator](): MapIterator<T>;
}
interface SetIterator<T> extends IteratorObject<T, BuiltinIteratorReturn, unknown> {
  [Symbol.iterator](): SetIterator<T>;
}
interface StringIterator<T> extends IteratorObject<T, BuiltinIteratorReturn, unknown> {
  [Symbol.iterator](): StringIterator<T>;
}

interface Generator<T = unknown, R = any, N = any> extends IteratorObject<T, R, N> {
  next(...sent: [] | [N]): IteratorResult<T, R>;
  return(value: R): IteratorResult<T, R>;
  throw(error: any): IteratorResult<T, R>;
  [Symbol.iterator](): Generator<T, R, N>;
}
interface GeneratorFunction {
  new (...args: any[]): Generator;
  (...args: any[]): Generator;
  readonly length: number;
  readonly name: string;
  readonly prototype: Generator;
  readonly [Symbol.toStringTag]: string;
}
interface GeneratorFunctionConstructor {
  new (...source: string[]): GeneratorFunction;
  (...source: string[]): GeneratorFunction;
  readonly length: number;
  readonly name: string;
  readonly prototype: GeneratorFunction;
}

// ES2018
interface AsyncIterator<T, R = any, N = any> {
  next(...sent: [] | [N]): Promise<IteratorResult<T, R>>;
  return?(value?: R | PromiseLike<R>): Promise<IteratorResult<T, R>>;
  throw?(error?: any): Promise<IteratorResult<T, R>>;
}
interface AsyncIterable<T, R = any, N = any> {
  [Symbol.asyncIterator](): AsyncIterator<T, R, N>;
}
interface AsyncIterableIterator<T, R = any, N = any> extends AsyncIterator<T, R, N> {
  [Symbol.asyncIterator](): AsyncIterableIterator<T, R, N>;
}
interface AsyncIteratorObject<T, R = unknown, N = unknown> extends AsyncIterator<T, R, N> {
  [Symbol.asyncIterator](): AsyncIteratorObject<T, R, N>;
  // ESNext.disposable
  [Symbol.asyncDispose](): PromiseLike<void>;
}

interface AsyncGenerator<T = unknown, R = any, N = any> extends AsyncIteratorObject<T, R, N> {
  next(...sent: [] | [N]): Promise<IteratorResult<T, R>>;
  return(value: R | PromiseLike<R>): Promise<IteratorResult<T, R>>;
  throw(error: any): Promise<IteratorResult<T, R>>;
  [Symbol.asyncIterator](): AsyncGenerator<T, R, N>;
}
interface AsyncGeneratorFunction {
  new (...args: any[]): AsyncGenerator;
  (...args: any[]): AsyncGenerator;
  readonly length: number;
  readonly name: string;
  readonly prototype: AsyncGenerator;
}
interface AsyncGeneratorFunctionConstructor {
  new (...source: string[]): AsyncGeneratorFunction;
  (...source: string[]): AsyncGeneratorFunction;
  readonly length: number;
  readonly name: string;
  readonly prototype: AsyncGeneratorFunction;
}

// ES2020
interface RegExpStringIterator<T> extends IteratorObject<T, BuiltinIteratorReturn, unknown> {
  [Symbol.iterator](): RegExpStringIterator<T>;
}

// ESNext
declare var Iterator: IteratorConstructor;
type IteratorConstructor = (abstract new <T, R = undefined, N = unknown>() => IteratorObject<T, R, N>) & {
  readonly prototype: IteratorObject<any, any, any>;
  from<T>(items: Iterator<T, unknown, undefined> | Iterable<T, unknown, undefined>): IteratorObject<T, undefined, unknown>;
};
