// Symbols, and the resources that `using` releases.

interface Symbol {
  toString(): string;
  valueOf(): symbol;
  // ES2015
  [Symbol.toPrimitive](hint: string): symbol;
  readonly [Symbol.toStringTag]: string;
  // ES2019
  readonly description: string | undefined;
}

// ES2015
declare var Symbol: SymbolConstructor;
interface SymbolConstructor {
  (description?: string | number): symbol;
  readonly prototype: Symbol;
  for(key: string): symbol;
  keyFor(shared: symbol): string | undefined;
  readonly hasInstance: unique symbol;
  readonly isConcatSpreadable: unique symbol;
  readonly iterator: unique symbol;
  readonly match: unique symbol;
  readonly replace: unique symbol;
  readonly search: unique symbol;
  readonly species: unique symbol;
  readonly split: unique symbol;
  readonly toPrimitive: unique symbol;
  readonly toStringTag: unique symbol;
  readonly unscopables: unique symbol;
  // ES2018
  readonly asyncIterator: unique symbol;
  // ES2020
  readonly matchAll: unique symbol;
  // ESNext.disposable
  readonly asyncDispose: unique symbol;
  readonly dispose: unique symbol;
  // ESNext.decorators
  readonly metadata: unique symbol;
}

// ESNext.disposable
interface Disposable {
  [Symbol.dispose](): void;
}
interface AsyncDisposable {
  [Symbol.asyncDispose](): PromiseLike<void>;
}

interface DisposableStack {
  readonly disposed: boolean;
  adopt<T>(resource: T, release: (resource: T) => void): T;
  defer(release: () => void): void;
  dispose(): void;
  move(): DisposableStack;
  use<T extends Disposable | null | undefined>(resource: T): T;
  [Symbol.dispose](): void;
  readonly [Symbol.toStringTag]: string;
}
declare var DisposableStack: DisposableStackConstructor;
interface DisposableStackConstructor {
  new (): DisposableStack;
  readonly prototype: DisposableStack;
}

interface AsyncDisposableStack {
  readonly disposed: boolean;
  adopt<T>(resource: T, release: (resource: T) => PromiseLike<void> | void): T;
  defer(release: () => PromiseLike<void> | void): void;
  disposeAsync(): Promise<void>;
  move(): AsyncDisposableStack;
  use<T extends AsyncDisposable | Disposable | null | undefined>(resource: T): T;
  [Symbol.asyncDispose](): Promise<void>;
  readonly [Symbol.toStringTag]: string;
}
declare var AsyncDisposableStack: AsyncDisposableStackConstructor;
interface AsyncDisposableStackConstructor {
  new (): AsyncDisposableStack;
  readonly prototype: AsyncDisposableStack;
}
