// The functions and constants of the global object, and the namespaces of plain functions.

// The checker gives it its members.
declare var globalThis: any;
declare var NaN: number;
declare var Infinity: number;
declare function eval(code: string): any;
declare function isFinite(value: number): boolean;
declare function isNaN(value: number): boolean;
declare function parseFloat(text: string): number;
declare function parseInt(text: string, radix?: number): number;
declare function decodeURI(encoded: string): string;
declare function decodeURIComponent(encoded: string): string;
declare function encodeURI(text: string): string;
declare function encodeURIComponent(text: string | number | boolean): string;
declare function escape(text: string): string;
declare function unescape(text: string): string;

interface JSON {
  parse(text: string, revive?: (this: any, key: string, value: any) => any): any;
  stringify(value: any, replace?: (this: any, key: string, value: any) => any, indent?: string | number): string;
  stringify(value: any, keys?: (number | string)[] | null, indent?: string | number): string;
  // ES2015
  readonly [Symbol.toStringTag]: string;
}
declare var JSON: JSON;

interface Math {
  readonly E: number;
  readonly LN10: number;
  readonly LN2: number;
  readonly LOG10E: number;
  readonly LOG2E: number;
  readonly PI: number;
  readonly SQRT1_2: number;
  readonly SQRT2: number;
  abs(x: number): number;
  acos(x: number): number;
  asin(x: number): number;
  atan(x: number): number;
  ceil(x: number): number;
  cos(x: number): number;
  exp(x: number): number;
  floor(x: number): number;
  log(x: number): number;
  round(x: number): number;
  sin(x: number): number;
  sqrt(x: number): number;
  tan(x: number): number;
  atan2(y: number, x: number): number;
  max(...values: number[]): number;
  min(...values: number[]): number;
  pow(base: number, exponent: number): number;
  random(): number;
  // ES2015
  acosh(x: number): number;
  asinh(x: number): number;
  atanh(x: number): number;
  cbrt(x: number): number;
  clz32(x: number): number;
  cosh(x: number): number;
  expm1(x: number): number;
  fround(x: number): number;
  log10(x: number): number;
  log1p(x: number): number;
  log2(x: number): number;
  sign(x: number): number;
  sinh(x: number): number;
  tanh(x: number): number;
  trunc(x: number): number;
  hypot(...values: number[]): number;
  imul(x: number, y: number): number;
  readonly [Symbol.toStringTag]: string;
  // ESNext.float16
  f16round(x: number): number;
}
declare var Math: Math;
