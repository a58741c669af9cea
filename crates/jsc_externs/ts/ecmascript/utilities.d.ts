// Types that have no value.

type PropertyKey = string | number | symbol;

type Partial<T> = { [K in keyof T]?: T[K] };
type Required<T> = { [K in keyof T]-?: T[K] };
type Readonly<T> = { readonly [K in keyof T]: T[K] };
type Record<K extends keyof any, V> = { [Key in K]: V };
type Pick<T, K extends keyof T> = { [Key in K]: T[Key] };
type Omit<T, K extends keyof any> = Pick<T, Exclude<keyof T, K>>;

type Exclude<T, Unwanted> = T extends Unwanted ? never : T;
type Extract<T, Wanted> = T extends Wanted ? T : never;
type NonNullable<T> = T & {};

type Parameters<F extends (...args: any) => any> = F extends (...args: infer A) => any ? A : never;
type ReturnType<F extends (...args: any) => any> = F extends (...args: any) => infer R ? R : any;
type ConstructorParameters<C extends abstract new (...args: any) => any> =
  C extends abstract new (...args: infer A) => any ? A : never;
type InstanceType<C extends abstract new (...args: any) => any> =
  C extends abstract new (...args: any) => infer I ? I : any;
type ThisParameterType<F> = F extends (this: infer This, ...args: never) => any ? This : unknown;
type OmitThisParameter<F> =
  unknown extends ThisParameterType<F> ? F
  : F extends (...args: infer A) => infer R ? (...args: A) => R
  : F;

type Awaited<T> =
  T extends null | undefined ? T
  : T extends object & { then(fulfil: infer F, ...rest: infer Rest): any }
    ? F extends (value: infer V, ...rest: infer Rest) => any ? Awaited<V> : never
  : T;

// The checker gives these their meaning.
interface ThisType<T> {}
type NoInfer<T> = intrinsic;
type Uppercase<S extends string> = intrinsic;
type Lowercase<S extends string> = intrinsic;
type Capitalize<S extends string> = intrinsic;
type Uncapitalize<S extends string> = intrinsic;

interface WeakKeyTypes {
  object: object;
  // ES2023
  symbol: symbol;
}
type WeakKey = WeakKeyTypes[keyof WeakKeyTypes];

interface ImportMeta {}
interface ImportAttributes {
  [name: string]: string;
}
interface ImportAssertions {
  [name: string]: string;
}
interface ImportCallOptions {
  with?: ImportAttributes;
  assert?: ImportAssertions;
}
