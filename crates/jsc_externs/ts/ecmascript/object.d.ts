// Objects, functions and reflection.

interface Object {
  constructor: Function;
  hasOwnProperty(key: PropertyKey): boolean;
  isPrototypeOf(other: Object): boolean;
  propertyIsEnumerable(key: PropertyKey): boolean;
  toLocaleString(): string;
  toString(): string;
  valueOf(): Object;
}
declare var Object: ObjectConstructor;

interface ObjectConstructor {
  new (value?: any): Object;
  (): any;
  (value: any): any;
  readonly prototype: Object;
  // ES2015
  assign<T extends {}, A>(target: T, a: A): T & A;
  assign<T extends {}, A, B>(target: T, a: A, b: B): T & A & B;
  assign<T extends {}, A, B, C>(target: T, a: A, b: B, c: C): T & A & B & C;
  assign(target: object, ...sources: any[]): any;
  getOwnPropertySymbols(object: any): symbol[];
  is(a: any, b: any): boolean;
  keys(object: {}): string[];
  setPrototypeOf(object: any, prototype: object | null): any;
  // ES5
  create(prototype: object | null): any;
  create(prototype: object | null, descriptors: PropertyDescriptorMap & ThisType<any>): any;
  defineProperties<T>(object: T, descriptors: PropertyDescriptorMap & ThisType<any>): T;
  defineProperty<T>(object: T, key: PropertyKey, descriptor: PropertyDescriptor & ThisType<any>): T;
  freeze<T extends Function>(callable: T): T;
  // The second parameter keeps the literal types of the values.
  freeze<T extends { [key: string]: P | null | undefined | object }, P extends string | bigint | number | boolean | symbol>(object: T): Readonly<T>;
  freeze<T>(object: T): Readonly<T>;
  getOwnPropertyDescriptor(object: any, key: PropertyKey): PropertyDescriptor | undefined;
  getOwnPropertyNames(object: any): string[];
  getPrototypeOf(object: any): any;
  isExtensible(object: any): boolean;
  isFrozen(object: any): boolean;
  isSealed(object: any): boolean;
  keys(object: object): string[];
  preventExtensions<T>(object: T): T;
  seal<T>(object: T): T;
  // ES2017
  entries<T>(object: { [key: string]: T } | ArrayLike<T>): [string, T][];
  entries(object: {}): [string, any][];
  getOwnPropertyDescriptors<T>(object: T): { [K in keyof T]: TypedPropertyDescriptor<T[K]> } & { [key: string]: PropertyDescriptor };
  values<T>(object: { [key: string]: T } | ArrayLike<T>): T[];
  values(object: {}): any[];
  // ES2019
  fromEntries<T = any>(entries: Iterable<readonly [PropertyKey, T]>): { [key: string]: T };
  fromEntries(entries: Iterable<readonly any[]>): any;
  // ES2022
  hasOwn(object: object, key: PropertyKey): boolean;
  // ES2024
  groupBy<K extends PropertyKey, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K): Partial<Record<K, T[]>>;
}

interface PropertyDescriptor {
  value?: any;
  writable?: boolean;
  enumerable?: boolean;
  configurable?: boolean;
  get?(): any;
  set?(value: any): void;
}
interface PropertyDescriptorMap {
  [key: PropertyKey]: PropertyDescriptor;
}
interface TypedPropertyDescriptor<T> {
  value?: T;
  writable?: boolean;
  enumerable?: boolean;
  configurable?: boolean;
  get?: () => T;
  set?: (value: T) => void;
}

interface Function {
  readonly length: number;
  prototype: any;
  arguments: any;
  caller: Function;
  apply(this: Function, receiver: any, args?: any): any;
  bind(this: Function, receiver: any, ...args: any[]): any;
  call(this: Function, receiver: any, ...args: any[]): any;
  toString(): string;
  // ES2015
  readonly name: string;
  [Symbol.hasInstance](value: any): boolean;
  // ESNext.decorators
  [Symbol.metadata]: DecoratorMetadata | null;
}
declare var Function: FunctionConstructor;

interface FunctionConstructor {
  new (...source: string[]): Function;
  (...source: string[]): Function;
  readonly prototype: Function;
}

// Under `strictBindCallApply`, functions and classes have these members.
interface CallableFunction extends Function {
  apply<This, R>(this: (this: This) => R, receiver: This): R;
  apply<This, A extends any[], R>(this: (this: This, ...args: A) => R, receiver: This, args: A): R;
  bind<F>(this: F, receiver: ThisParameterType<F>): OmitThisParameter<F>;
  bind<This, A extends any[], Rest extends any[], R>(this: (this: This, ...args: [...A, ...Rest]) => R, receiver: This, ...args: A): (...args: Rest) => R;
  call<This, A extends any[], R>(this: (this: This, ...args: A) => R, receiver: This, ...args: A): R;
}
interface NewableFunction extends Function {
  apply<T>(this: new () => T, receiver: T): void;
  apply<T, A extends any[]>(this: new (...args: A) => T, receiver: T, args: A): void;
  bind<C>(this: C, receiver: any): C;
  bind<A extends any[], Rest extends any[], T>(this: new (...args: [...A, ...Rest]) => T, receiver: any, ...args: A): new (...args: Rest) => T;
  call<T, A extends any[]>(this: new (...args: A) => T, receiver: T, ...args: A): void;
}

interface IArguments {
  [index: number]: any;
  length: number;
  callee: Function;
  // ES2015
  [Symbol.iterator](): ArrayIterator<any>;
}

// ES2015
declare namespace Reflect {
  function apply<This, A extends readonly any[], R>(target: (this: This, ...args: A) => R, receiver: This, args: Readonly<A>): R;
  function apply(target: Function, receiver: any, args: ArrayLike<any>): any;
  function construct<A extends readonly any[], T>(target: new (...args: A) => T, args: Readonly<A>, newTarget?: new (...args: any) => any): T;
  function construct(target: Function, args: ArrayLike<any>, newTarget?: Function): any;
  function defineProperty(target: object, key: PropertyKey, descriptor: PropertyDescriptor & ThisType<any>): boolean;
  function deleteProperty(target: object, key: PropertyKey): boolean;
  function get<T extends object, K extends PropertyKey>(target: T, key: K, receiver?: unknown): K extends keyof T ? T[K] : any;
  function getOwnPropertyDescriptor<T extends object, K extends PropertyKey>(target: T, key: K): TypedPropertyDescriptor<K extends keyof T ? T[K] : any> | undefined;
  function getPrototypeOf(target: object): object | null;
  function has(target: object, key: PropertyKey): boolean;
  function isExtensible(target: object): boolean;
  function ownKeys(target: object): (string | symbol)[];
  function preventExtensions(target: object): boolean;
  function set<T extends object, K extends PropertyKey>(target: T, key: K, value: K extends keyof T ? T[K] : any, receiver?: any): boolean;
  function set(target: object, key: PropertyKey, value: any, receiver?: any): boolean;
  function setPrototypeOf(target: object, prototype: object | null): boolean;
}

declare var Proxy: ProxyConstructor;
interface ProxyConstructor {
  new <T extends object>(target: T, traps: ProxyHandler<T>): T;
  revocable<T extends object>(target: T, traps: ProxyHandler<T>): { proxy: T; revoke: () => void };
}
interface ProxyHandler<T extends object> {
  apply?(target: T, receiver: any, args: any[]): any;
  construct?(target: T, args: any[], newTarget: Function): object;
  defineProperty?(target: T, key: string | symbol, descriptor: PropertyDescriptor): boolean;
  deleteProperty?(target: T, key: string | symbol): boolean;
  get?(target: T, key: string | symbol, receiver: any): any;
  getOwnPropertyDescriptor?(target: T, key: string | symbol): PropertyDescriptor | undefined;
  getPrototypeOf?(target: T): object | null;
  has?(target: T, key: string | symbol): boolean;
  isExtensible?(target: T): boolean;
  ownKeys?(target: T): ArrayLike<string | symbol>;
  preventExtensions?(target: T): boolean;
  set?(target: T, key: string | symbol, value: any, receiver: any): boolean;
  setPrototypeOf?(target: T, prototype: object | null): boolean;
}
