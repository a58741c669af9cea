// Listeners, events that carry a value, and events that have no handler attribute.

interface EventListener {
  (event: Event): void;
}
interface EventListenerObject {
  handleEvent(event: Event): void;
}
type EventListenerOrEventListenerObject = EventListener | EventListenerObject;
type OnErrorEventHandlerNonNull = (event: Event | string, source?: string, line?: number, column?: number, error?: Error) => any;

interface GlobalEventHandlers {
  onabort: ((this: GlobalEventHandlers, event: UIEvent) => any) | null;
  onblur: ((this: GlobalEventHandlers, event: FocusEvent) => any) | null;
  onfocus: ((this: GlobalEventHandlers, event: FocusEvent) => any) | null;
  onprogress: ((this: GlobalEventHandlers, event: ProgressEvent) => any) | null;
  onerror: OnErrorEventHandler;
  onresize: ((this: GlobalEventHandlers, event: UIEvent) => any) | null;
  oninput: ((this: GlobalEventHandlers, event: Event) => any) | null;
  ontouchcancel?: ((this: GlobalEventHandlers, event: TouchEvent) => any) | null | undefined;
  ontouchend?: ((this: GlobalEventHandlers, event: TouchEvent) => any) | null | undefined;
  ontouchmove?: ((this: GlobalEventHandlers, event: TouchEvent) => any) | null | undefined;
  ontouchstart?: ((this: GlobalEventHandlers, event: TouchEvent) => any) | null | undefined;
}
interface GlobalEventHandlersEventMap {
  abort: UIEvent;
  blur: FocusEvent;
  focus: FocusEvent;
  compositionend: CompositionEvent;
  compositionstart: CompositionEvent;
  compositionupdate: CompositionEvent;
  error: ErrorEvent;
  focusin: FocusEvent;
  focusout: FocusEvent;
  input: Event;
  progress: ProgressEvent;
  resize: UIEvent;
}
interface DocumentEventMap {
  DOMContentLoaded: Event;
}
interface WindowEventMap {
  DOMContentLoaded: Event;
}
interface AbstractWorker {
  onerror: ((this: AbstractWorker, event: ErrorEvent) => any) | null;
}
interface AbstractWorkerEventMap {
  error: ErrorEvent;
}
interface EventSource {
  addEventListener<K extends keyof EventSourceEventMap>(type: K, listener: (this: EventSource, event: EventSourceEventMap[K]) => any, options?: boolean | AddEventListenerOptions): void;
  addEventListener(type: string, listener: (this: EventSource, event: MessageEvent) => any, options?: boolean | AddEventListenerOptions): void;
  addEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | AddEventListenerOptions): void;
  removeEventListener<K extends keyof EventSourceEventMap>(type: K, listener: (this: EventSource, event: EventSourceEventMap[K]) => any, options?: boolean | EventListenerOptions): void;
  removeEventListener(type: string, listener: (this: EventSource, event: MessageEvent) => any, options?: boolean | EventListenerOptions): void;
  removeEventListener(type: string, listener: EventListenerOrEventListenerObject, options?: boolean | EventListenerOptions): void;
}
interface MediaQueryList {
  addListener(listener: ((this: MediaQueryList, event: MediaQueryListEvent) => any) | null): void;
  removeListener(listener: ((this: MediaQueryList, event: MediaQueryListEvent) => any) | null): void;
}
interface BeforeUnloadEvent {
  returnValue: any;
}

interface CustomEvent<T = any> extends Event {
  readonly detail: T;
}
interface CustomEventInit<T = any> extends EventInit {
  detail?: T;
}
declare var CustomEvent: {
  prototype: CustomEvent;
  new <T>(type: string, options?: CustomEventInit<T>): CustomEvent<T>;
};

interface MessageEvent<T = any> extends Event {
  readonly data: T;
}
interface MessageEventInit<T = any> extends EventInit {
  data?: T;
}
declare var MessageEvent: {
  prototype: MessageEvent;
  new <T>(type: string, options?: MessageEventInit<T>): MessageEvent<T>;
};

interface ProgressEvent<T extends EventTarget = EventTarget> extends Event {
  readonly target: T | null;
}
interface FileReader {
  onabort: ((this: FileReader, event: ProgressEvent<FileReader>) => any) | null;
  onerror: ((this: FileReader, event: ProgressEvent<FileReader>) => any) | null;
  onload: ((this: FileReader, event: ProgressEvent<FileReader>) => any) | null;
  onloadend: ((this: FileReader, event: ProgressEvent<FileReader>) => any) | null;
  onloadstart: ((this: FileReader, event: ProgressEvent<FileReader>) => any) | null;
  onprogress: ((this: FileReader, event: ProgressEvent<FileReader>) => any) | null;
}
interface FileReaderEventMap {
  abort: ProgressEvent<FileReader>;
  error: ProgressEvent<FileReader>;
  load: ProgressEvent<FileReader>;
  loadend: ProgressEvent<FileReader>;
  loadstart: ProgressEvent<FileReader>;
  progress: ProgressEvent<FileReader>;
}
interface XMLHttpRequestEventTarget {
  onabort: ((this: XMLHttpRequest, event: ProgressEvent) => any) | null;
  onerror: ((this: XMLHttpRequest, event: ProgressEvent) => any) | null;
  onload: ((this: XMLHttpRequest, event: ProgressEvent) => any) | null;
  onloadend: ((this: XMLHttpRequest, event: ProgressEvent) => any) | null;
  onloadstart: ((this: XMLHttpRequest, event: ProgressEvent) => any) | null;
  onprogress: ((this: XMLHttpRequest, event: ProgressEvent) => any) | null;
  ontimeout: ((this: XMLHttpRequest, event: ProgressEvent) => any) | null;
}
