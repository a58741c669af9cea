// Booleans, numbers and dates.

interface Boolean {
  valueOf(): boolean;
}
declare var Boolean: BooleanConstructor;
interface BooleanConstructor {
  new (value?: any): Boolean;
  <T>(value?: T): boolean;
  readonly prototype: Boolean;
}

interface Number {
  toExponential(digits?: number): string;
  toFixed(digits?: number): string;
  toPrecision(digits?: number): string;
  toString(radix?: number): string;
  valueOf(): number;
  // ES2020
  toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.NumberFormatOptions): string;
  // ES5
  toLocaleString(locales?: string | string[], options?: Intl.NumberFormatOptions): string;
}
declare var Number: NumberConstructor;
interface NumberConstructor {
  new (value?: any): Number;
  (value?: any): number;
  readonly prototype: Number;
  readonly MAX_VALUE: number;
  readonly MIN_VALUE: number;
  readonly NEGATIVE_INFINITY: number;
  readonly NaN: number;
  readonly POSITIVE_INFINITY: number;
  // ES2015
  readonly EPSILON: number;
  readonly MAX_SAFE_INTEGER: number;
  readonly MIN_SAFE_INTEGER: number;
  isFinite(value: unknown): boolean;
  isInteger(value: unknown): boolean;
  isNaN(value: unknown): boolean;
  isSafeInteger(value: unknown): boolean;
  parseFloat(text: string): number;
  parseInt(text: string, radix?: number): number;
}

interface Date {
  getFullYear(): number;
  getUTCFullYear(): number;
  getMonth(): number;
  getUTCMonth(): number;
  getDate(): number;
  getUTCDate(): number;
  getDay(): number;
  getUTCDay(): number;
  getHours(): number;
  getUTCHours(): number;
  getMinutes(): number;
  getUTCMinutes(): number;
  getSeconds(): number;
  getUTCSeconds(): number;
  getMilliseconds(): number;
  getUTCMilliseconds(): number;
  getTime(): number;
  getTimezoneOffset(): number;
  setFullYear(year: number, month?: number, day?: number): number;
  setUTCFullYear(year: number, month?: number, day?: number): number;
  setMonth(month: number, day?: number): number;
  setUTCMonth(month: number, day?: number): number;
  setDate(day: number): number;
  setUTCDate(day: number): number;
  setHours(hours: number, minutes?: number, seconds?: number, milliseconds?: number): number;
  setUTCHours(hours: number, minutes?: number, seconds?: number, milliseconds?: number): number;
  setMinutes(minutes: number, seconds?: number, milliseconds?: number): number;
  setUTCMinutes(minutes: number, seconds?: number, milliseconds?: number): number;
  setSeconds(seconds: number, milliseconds?: number): number;
  setUTCSeconds(seconds: number, milliseconds?: number): number;
  setMilliseconds(milliseconds: number): number;
  setUTCMilliseconds(milliseconds: number): number;
  setTime(time: number): number;
  toDateString(): string;
  toISOString(): string;
  toJSON(key?: any): string;
  toString(): string;
  toTimeString(): string;
  toUTCString(): string;
  valueOf(): number;
  // ES2020
  toLocaleDateString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
  toLocaleString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
  toLocaleTimeString(locales?: Intl.LocalesArgument, options?: Intl.DateTimeFormatOptions): string;
  // ES5
  toLocaleDateString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
  toLocaleString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
  toLocaleTimeString(locales?: string | string[], options?: Intl.DateTimeFormatOptions): string;
  // ES2015
  [Symbol.toPrimitive](hint: "default"): string;
  [Symbol.toPrimitive](hint: "string"): string;
  [Symbol.toPrimitive](hint: "number"): number;
  [Symbol.toPrimitive](hint: string): string | number;
}
declare var Date: DateConstructor;
interface DateConstructor {
  // ES2015
  new (time: number | string | Date): Date;
  // ES5
  new (): Date;
  new (time: number | string): Date;
  new (year: number, month: number, day?: number, hours?: number, minutes?: number, seconds?: number, milliseconds?: number): Date;
  (): string;
  readonly prototype: Date;
  now(): number;
  parse(text: string): number;
  // ES2017
  UTC(year: number, month?: number, day?: number, hours?: number, minutes?: number, seconds?: number, milliseconds?: number): number;
  // ES5
  UTC(year: number, month: number, day?: number, hours?: number, minutes?: number, seconds?: number, milliseconds?: number): number;
}

// ES2020
interface BigInt {
  toLocaleString(locales?: Intl.LocalesArgument, options?: BigIntToLocaleStringOptions): string;
  toString(radix?: number): string;
  valueOf(): bigint;
  readonly [Symbol.toStringTag]: "BigInt";
}
declare var BigInt: BigIntConstructor;
interface BigIntConstructor {
  (value: bigint | boolean | number | string): bigint;
  readonly prototype: BigInt;
  asIntN(bits: number, value: bigint): bigint;
  asUintN(bits: number, value: bigint): bigint;
}
interface BigIntToLocaleStringOptions {
  compactDisplay?: string;
  currency?: string;
  currencyDisplay?: string;
  localeMatcher?: string;
  maximumFractionDigits?: number;
  maximumSignificantDigits?: number;
  minimumFractionDigits?: number;
  minimumIntegerDigits?: number;
  minimumSignificantDigits?: number;
  notation?: string;
  numberingSystem?: string;
  style?: string;
  unit?: string;
  unitDisplay?: string;
  useGrouping?: boolean;
}
