/// <reference types="other" />
import type Default, { type A, B as C, type as } from './a';
import * as everything from "./b" with { type: 'json' };
import required = require('c');
import Short = Long.Name;

/** A comment with { an open brace and a 'quote. */
export declare function over<const T extends readonly unknown[] = []>(...items: T): T[number]
export declare function over(this: Window, { a, b }: Options, rest?: import('d').E): asserts this is F
export declare const first: unique symbol, second = -1, third: `a${string}`;

export type Chosen<T> =
  T extends [infer Head extends string, ...infer Tail] ?
    | Head
    | Chosen<Tail>
  : T extends abstract new (...args: any) => infer R ? { -readonly [K in keyof R as `get${K & string}`]+?: R[K] }
  : [first: T, second?: T, ...others: T[]]
type Next = typeof over<[1]>

export interface Shape<in out T = {}> extends Base<{ a: 1 }>, Other {
  readonly size?: number
  <U>(value: U): T
  new (value: T): Shape<T>,
  readonly [index: number]: T;
  [key: `data-${string}`]: string;
  get name(): string;
  set name(value: string | null);
  get: boolean
  readonly
  [Symbol.iterator](): Iterator<T>;
  [first]?(): this;
  'quoted key': 1;
  0x10: 2;
}

export default abstract class Widget<T> extends Base<T> implements Shape<T> {
  #private;
  private constructor();
  protected static readonly kind = "widget";
  abstract draw(): void;
  static: number;
  accessor width: number;
}

declare const enum Flags { None, One = 1 << 0, Two = One * 2, Both = Flags.One | Two, Not = ~Both }
declare enum Loose { Unknown, 'Some text' = 'a' + "b" }

declare namespace Long.Name { interface OnlyType {} }
declare global { var counter: number }
declare module './a' { export interface A { more: 1 } }

export { Next as Following, Short };
export * from './e';
export * as f from './f';
export as namespace Library;
