// Errors. Those that differ only in name are in error.template.d.ts.

interface Error {
  name: string;
  message: string;
  stack?: string;
  // ES2022
  cause?: unknown;
}
declare var Error: ErrorConstructor;
interface ErrorConstructor {
  // ES2022
  new (message?: string, options?: ErrorOptions): Error;
  (message?: string, options?: ErrorOptions): Error;
  // ES5
  new (message?: string): Error;
  (message?: string): Error;
  readonly prototype: Error;
  // ESNext
  isError(value: unknown): value is Error;
}

// ES2021
interface AggregateError extends Error {
  errors: any[];
}
declare var AggregateError: AggregateErrorConstructor;
interface AggregateErrorConstructor {
  // ES2022
  new (errors: Iterable<any>, message?: string, options?: ErrorOptions): AggregateError;
  (errors: Iterable<any>, message?: string, options?: ErrorOptions): AggregateError;
  // ES2021
  new (errors: Iterable<any>, message?: string): AggregateError;
  (errors: Iterable<any>, message?: string): AggregateError;
  readonly prototype: AggregateError;
}

// ES2022
interface ErrorOptions {
  cause?: unknown;
}

// ESNext.disposable
interface SuppressedError extends Error {
  error: any;
  suppressed: any;
}
declare var SuppressedError: SuppressedErrorConstructor;
interface SuppressedErrorConstructor {
  new (error: any, suppressed: any, message?: string): SuppressedError;
  (error: any, suppressed: any, message?: string): SuppressedError;
  readonly prototype: SuppressedError;
}
