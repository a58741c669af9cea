// @flow
import type { Shelf } from './shelf';
import typeof Maker, { make as Make } from './maker';
export type Entry<+K: string, V = *> = {| +key: K, value?: ?V, [number]: V[], ...Shelf |};
opaque type Id = | 'a' | -1;
interface Sized extends Shelf { (): void; get size(): number; set size(n: number): void; grow(by: number): this }
const pair: [number, typeof id] = ((null: any): { a: 1, ... });
function id<T>(this: Sized, x?: T, { y }: { y: T } = {}, ...more: Array<T>): string => T {}
class Box<T> extends shop.Holder<T> implements Sized {
  +item: T;
  static limit: number = 1;
}
declare var limit: number;
declare function parse(text: string, number): Id;
declare class Rack<T> extends Box<T> { constructor(size: number): void; static full: boolean }
