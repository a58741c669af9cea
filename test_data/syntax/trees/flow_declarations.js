// @flow
export type O = {| +a?: A, [k: string]: B, (): C, get m(): D, ...E |};
opaque type F: G = (string, b?: B) => A => [x: typeof y, Z['k']] & (H);
interface I extends J { @@iterator(): K; ... }
enum Size of string { Small = 's', ... }
declare module 'm' {
  declare class L mixins M { static n: N }
  declare export default function o(p: mixed): p is P;
  declare module.exports: Q;
}
