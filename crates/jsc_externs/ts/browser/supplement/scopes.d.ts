// The global objects.

interface ImportMeta {
  url: string;
  resolve(specifier: string): string;
}

type WindowProxy = Window;
interface Window {
  [index: number]: Window;
  readonly self: Window & typeof globalThis;
  readonly window: Window & typeof globalThis;
  readonly parent: Window;
  alert(message?: any): void;
  scroll(options?: ScrollToOptions): void;
  scroll(x: number, y: number): void;
  scrollBy(options?: ScrollToOptions): void;
  scrollBy(x: number, y: number): void;
  scrollTo(options?: ScrollToOptions): void;
  scrollTo(x: number, y: number): void;
}
interface WorkerGlobalScope {
  readonly self: WorkerGlobalScope & typeof globalThis;
}
interface WindowOrWorkerGlobalScope {
  clearInterval(timer: number | undefined): void;
  clearTimeout(timer: number | undefined): void;
  structuredClone<T = any>(value: T, options?: StructuredSerializeOptions): T;
}
declare function clearInterval(timer: number | undefined): void;
declare function clearTimeout(timer: number | undefined): void;
declare function structuredClone<T = any>(value: T, options?: StructuredSerializeOptions): T;

// DOM
declare var self: Window & typeof globalThis;
declare var window: Window & typeof globalThis;
declare var parent: Window;
// It is far more often a variable that was forgotten than the name of the window.
declare var name: void;
declare var onerror: OnErrorEventHandler;
declare function alert(message?: any): void;

// WebWorker
declare var self: WorkerGlobalScope & typeof globalThis;
