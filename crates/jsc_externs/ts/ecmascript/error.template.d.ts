// for $Error in EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError

interface $Error extends Error {}
declare var $Error: $ErrorConstructor;
interface $ErrorConstructor extends ErrorConstructor {
  // ES2022
  new (message?: string, options?: ErrorOptions): $Error;
  (message?: string, options?: ErrorOptions): $Error;
  // ES5
  new (message?: string): $Error;
  (message?: string): $Error;
  readonly prototype: $Error;
}
