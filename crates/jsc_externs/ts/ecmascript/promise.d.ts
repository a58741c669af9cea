// Promises.

interface PromiseLike<T> {
  then<A = T, B = never>(fulfilled?: ((value: T) => A | PromiseLike<A>) | undefined | null, rejected?: ((reason: any) => B | PromiseLike<B>) | undefined | null): PromiseLike<A | B>;
}
type PromiseConstructorLike =
  new <T>(start: (resolve: (value: T | PromiseLike<T>) => void, reject: (reason?: any) => void) => void) => PromiseLike<T>;

interface Promise<T> {
  then<A = T, B = never>(fulfilled?: ((value: T) => A | PromiseLike<A>) | undefined | null, rejected?: ((reason: any) => B | PromiseLike<B>) | undefined | null): Promise<A | B>;
  catch<B = never>(rejected?: ((reason: any) => B | PromiseLike<B>) | undefined | null): Promise<T | B>;
  // ES2015
  readonly [Symbol.toStringTag]: string;
  // ES2018
  finally(settled?: (() => void) | undefined | null): Promise<T>;
}

// ES2015
declare var Promise: PromiseConstructor;

// `| []` has an array literal read as a tuple.
interface PromiseConstructor {
  new <T>(start: (resolve: (value: T | PromiseLike<T>) => void, reject: (reason?: any) => void) => void): Promise<T>;
  readonly prototype: Promise<any>;
  all<T extends readonly unknown[] | []>(values: T): Promise<{ -readonly [K in keyof T]: Awaited<T[K]> }>;
  all<T>(values: Iterable<T | PromiseLike<T>>): Promise<Awaited<T>[]>;
  race<T extends readonly unknown[] | []>(values: T): Promise<Awaited<T[number]>>;
  race<T>(values: Iterable<T | PromiseLike<T>>): Promise<Awaited<T>>;
  reject<T = never>(reason?: any): Promise<T>;
  resolve(): Promise<void>;
  resolve<T>(value: T): Promise<Awaited<T>>;
  resolve<T>(value: T | PromiseLike<T>): Promise<Awaited<T>>;
  readonly [Symbol.species]: PromiseConstructor;
  // ES2020
  allSettled<T extends readonly unknown[] | []>(values: T): Promise<{ -readonly [K in keyof T]: PromiseSettledResult<Awaited<T[K]>> }>;
  allSettled<T>(values: Iterable<T | PromiseLike<T>>): Promise<PromiseSettledResult<Awaited<T>>[]>;
  // ES2021
  any<T extends readonly unknown[] | []>(values: T): Promise<Awaited<T[number]>>;
  any<T>(values: Iterable<T | PromiseLike<T>>): Promise<Awaited<T>>;
  // ES2024
  withResolvers<T>(): PromiseWithResolvers<T>;
  // ESNext
  try<T, A extends unknown[]>(run: (...args: A) => T | PromiseLike<T>, ...args: A): Promise<Awaited<T>>;
}

// ES2020
type PromiseSettledResult<T> = PromiseFulfilledResult<T> | PromiseRejectedResult;
interface PromiseFulfilledResult<T> {
  status: "fulfilled";
  value: T;
}
interface PromiseRejectedResult {
  status: "rejected";
  reason: any;
}

// ES2024
interface PromiseWithResolvers<T> {
  promise: Promise<T>;
  resolve: (value: T | PromiseLike<T>) => void;
  reject: (reason?: any) => void;
}
