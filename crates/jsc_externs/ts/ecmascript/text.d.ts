// Strings and regular expressions.

interface String {
  readonly [index: number]: string;
  readonly length: number;
  charAt(index: number): string;
  charCodeAt(index: number): number;
  concat(...others: string[]): string;
  indexOf(part: string, from?: number): number;
  lastIndexOf(part: string, from?: number): number;
  slice(start?: number, end?: number): string;
  substr(start: number, length?: number): string;
  substring(start: number, end?: number): string;
  toLowerCase(): string;
  toString(): string;
  toUpperCase(): string;
  trim(): string;
  valueOf(): string;
  // ES2020
  localeCompare(other: string, locales?: Intl.LocalesArgument, options?: Intl.CollatorOptions): number;
  matchAll(pattern: RegExp): RegExpStringIterator<RegExpExecArray>;
  toLocaleLowerCase(locales?: Intl.LocalesArgument): string;
  toLocaleUpperCase(locales?: Intl.LocalesArgument): string;
  // ES2015
  match(pattern: { [Symbol.match](text: string): RegExpMatchArray | null }): RegExpMatchArray | null;
  replace(pattern: { [Symbol.replace](text: string, replacement: string): string }, replacement: string): string;
  replace(pattern: { [Symbol.replace](text: string, replace: (match: string, ...rest: any[]) => string): string }, replace: (match: string, ...rest: any[]) => string): string;
  search(pattern: { [Symbol.search](text: string): number }): number;
  split(separator: { [Symbol.split](text: string, limit?: number): string[] }, limit?: number): string[];
  // ES5
  localeCompare(other: string, locales?: string | string[], options?: Intl.CollatorOptions): number;
  match(pattern: string | RegExp): RegExpMatchArray | null;
  replace(pattern: string | RegExp, replacement: string): string;
  replace(pattern: string | RegExp, replace: (match: string, ...rest: any[]) => string): string;
  search(pattern: string | RegExp): number;
  split(separator: string | RegExp, limit?: number): string[];
  toLocaleLowerCase(locales?: string | string[]): string;
  toLocaleUpperCase(locales?: string | string[]): string;
  // ES2015
  codePointAt(index: number): number | undefined;
  endsWith(part: string, end?: number): boolean;
  includes(part: string, from?: number): boolean;
  normalize(form?: string): string;
  repeat(count: number): string;
  startsWith(part: string, from?: number): boolean;
  [Symbol.iterator](): StringIterator<string>;
  anchor(name: string): string;
  big(): string;
  blink(): string;
  bold(): string;
  fixed(): string;
  fontcolor(color: string): string;
  fontsize(size: number | string): string;
  italics(): string;
  link(url: string): string;
  small(): string;
  strike(): string;
  sub(): string;
  sup(): string;
  // ES2017
  padEnd(length: number, filler?: string): string;
  padStart(length: number, filler?: string): string;
  // ES2019
  trimEnd(): string;
  trimLeft(): string;
  trimRight(): string;
  trimStart(): string;
  // ES2021
  replaceAll(pattern: string | RegExp, replacement: string): string;
  replaceAll(pattern: string | RegExp, replace: (match: string, ...rest: any[]) => string): string;
  // ES2022
  at(index: number): string | undefined;
  // ES2024
  isWellFormed(): boolean;
  toWellFormed(): string;
}
declare var String: StringConstructor;
interface StringConstructor {
  new (value?: any): String;
  (value?: any): string;
  readonly prototype: String;
  fromCharCode(...units: number[]): string;
  // ES2015
  fromCodePoint(...points: number[]): string;
  raw(template: { raw: readonly string[] | ArrayLike<string> }, ...values: any[]): string;
}

interface TemplateStringsArray extends ReadonlyArray<string> {
  readonly raw: readonly string[];
}

interface RegExp {
  readonly global: boolean;
  readonly ignoreCase: boolean;
  readonly multiline: boolean;
  readonly source: string;
  lastIndex: number;
  compile(pattern: string, flags?: string): this;
  exec(text: string): RegExpExecArray | null;
  test(text: string): boolean;
  // ES2015
  readonly flags: string;
  readonly sticky: boolean;
  readonly unicode: boolean;
  [Symbol.match](text: string): RegExpMatchArray | null;
  [Symbol.replace](text: string, replacement: string): string;
  [Symbol.replace](text: string, replace: (match: string, ...rest: any[]) => string): string;
  [Symbol.search](text: string): number;
  [Symbol.split](text: string, limit?: number): string[];
  // ES2018
  readonly dotAll: boolean;
  // ES2020
  [Symbol.matchAll](text: string): RegExpStringIterator<RegExpMatchArray>;
  // ES2022
  readonly hasIndices: boolean;
  // ES2024
  readonly unicodeSets: boolean;
}
declare var RegExp: RegExpConstructor;
interface RegExpConstructor {
  // ES2015
  new (pattern: RegExp | string, flags?: string): RegExp;
  (pattern: RegExp | string, flags?: string): RegExp;
  readonly [Symbol.species]: RegExpConstructor;
  // ES5
  new (pattern: RegExp | string): RegExp;
  new (pattern: string, flags?: string): RegExp;
  (pattern: RegExp | string): RegExp;
  (pattern: string, flags?: string): RegExp;
  readonly prototype: RegExp;
  input: string;
  lastMatch: string;
  lastParen: string;
  leftContext: string;
  rightContext: string;
  $_: string;
  "$&": string;
  "$+": string;
  "$`": string;
  "$'": string;
  $1: string;
  $2: string;
  $3: string;
  $4: string;
  $5: string;
  $6: string;
  $7: string;
  $8: string;
  $9: string;
}

interface RegExpExecArray extends Array<string> {
  0: string;
  index: number;
  input: string;
  // ES2018
  groups?: { [name: string]: string };
  // ES2022
  indices?: RegExpIndicesArray;
}
interface RegExpMatchArray extends Array<string> {
  0: string;
  index?: number;
  input?: string;
  // ES2018
  groups?: { [name: string]: string };
  // ES2022
  indices?: RegExpIndicesArray;
}

// ES2022
interface RegExpIndicesArray extends Array<[number, number]> {
  groups?: { [name: string]: [number, number] };
}
