// What the IDL cannot say of the tree: which element a tag name gives, and what is never null.

interface Node {
  readonly childNodes: NodeListOf<ChildNode>;
  readonly firstChild: ChildNode | null;
  readonly lastChild: ChildNode | null;
  readonly nextSibling: ChildNode | null;
  readonly previousSibling: ChildNode | null;
  readonly parentElement: HTMLElement | null;
  readonly parentNode: ParentNode | null;
  appendChild<T extends Node>(node: T): T;
  insertBefore<T extends Node>(node: T, next: Node | null): T;
  removeChild<T extends Node>(child: T): T;
  replaceChild<T extends Node>(node: Node, child: T): T;
}
interface ChildNode extends Node {}
interface ParentNode extends Node {
  querySelector<K extends keyof HTMLElementTagNameMap>(tag: K): HTMLElementTagNameMap[K] | null;
  querySelector<K extends keyof SVGElementTagNameMap>(tag: K): SVGElementTagNameMap[K] | null;
  querySelector<K extends keyof MathMLElementTagNameMap>(tag: K): MathMLElementTagNameMap[K] | null;
  querySelector<K extends keyof HTMLElementDeprecatedTagNameMap>(tag: K): HTMLElementDeprecatedTagNameMap[K] | null;
  querySelector<E extends Element = Element>(selectors: string): E | null;
  querySelectorAll<K extends keyof HTMLElementTagNameMap>(tag: K): NodeListOf<HTMLElementTagNameMap[K]>;
  querySelectorAll<K extends keyof SVGElementTagNameMap>(tag: K): NodeListOf<SVGElementTagNameMap[K]>;
  querySelectorAll<K extends keyof MathMLElementTagNameMap>(tag: K): NodeListOf<MathMLElementTagNameMap[K]>;
  querySelectorAll<K extends keyof HTMLElementDeprecatedTagNameMap>(tag: K): NodeListOf<HTMLElementDeprecatedTagNameMap[K]>;
  querySelectorAll<E extends Element = Element>(selectors: string): NodeListOf<E>;
}
type ElementTagNameMap = HTMLElementTagNameMap & Pick<SVGElementTagNameMap, Exclude<keyof SVGElementTagNameMap, keyof HTMLElementTagNameMap>>;

interface NodeListOf<T extends Node> extends NodeList {
  [index: number]: T;
  entries(): ArrayIterator<[number, T]>;
  forEach(visit: (node: T, index: number, parent: NodeListOf<T>) => void, receiver?: any): void;
  item(index: number): T;
  values(): ArrayIterator<T>;
  [Symbol.iterator](): ArrayIterator<T>;
}
interface HTMLCollectionBase {
  [index: number]: Element;
  readonly length: number;
  item(index: number): Element | null;
  [Symbol.iterator](): ArrayIterator<Element>;
}
interface HTMLCollectionOf<T extends Element> extends HTMLCollectionBase {
  [index: number]: T;
  item(index: number): T | null;
  namedItem(name: string): T | null;
  [Symbol.iterator](): ArrayIterator<T>;
}
interface HTMLFormControlsCollection extends HTMLCollectionBase {}
interface HTMLOptionsCollection extends HTMLCollectionOf<HTMLOptionElement> {}
interface RadioNodeList extends NodeListOf<HTMLInputElement> {}

interface Element {
  readonly ownerDocument: Document;
  get textContent(): string;
  set textContent(text: string | null);
  closest<K extends keyof HTMLElementTagNameMap>(tag: K): HTMLElementTagNameMap[K] | null;
  closest<K extends keyof SVGElementTagNameMap>(tag: K): SVGElementTagNameMap[K] | null;
  closest<K extends keyof MathMLElementTagNameMap>(tag: K): MathMLElementTagNameMap[K] | null;
  closest<E extends Element = Element>(selectors: string): E | null;
  getElementsByClassName(names: string): HTMLCollectionOf<Element>;
  getElementsByTagName<K extends keyof HTMLElementTagNameMap>(tag: K): HTMLCollectionOf<HTMLElementTagNameMap[K]>;
  getElementsByTagName<K extends keyof SVGElementTagNameMap>(tag: K): HTMLCollectionOf<SVGElementTagNameMap[K]>;
  getElementsByTagName<K extends keyof MathMLElementTagNameMap>(tag: K): HTMLCollectionOf<MathMLElementTagNameMap[K]>;
  getElementsByTagName<K extends keyof HTMLElementDeprecatedTagNameMap>(tag: K): HTMLCollectionOf<HTMLElementDeprecatedTagNameMap[K]>;
  getElementsByTagName(tag: string): HTMLCollectionOf<Element>;
  getElementsByTagNameNS(namespace: "http://www.w3.org/1999/xhtml", tag: string): HTMLCollectionOf<HTMLElement>;
  getElementsByTagNameNS(namespace: "http://www.w3.org/2000/svg", tag: string): HTMLCollectionOf<SVGElement>;
  getElementsByTagNameNS(namespace: "http://www.w3.org/1998/Math/MathML", tag: string): HTMLCollectionOf<MathMLElement>;
  getElementsByTagNameNS(namespace: string | null, tag: string): HTMLCollectionOf<Element>;
  scroll(options?: ScrollToOptions): void;
  scroll(x: number, y: number): void;
  scrollBy(options?: ScrollToOptions): void;
  scrollBy(x: number, y: number): void;
  scrollTo(options?: ScrollToOptions): void;
  scrollTo(x: number, y: number): void;
  scrollIntoView(options?: boolean | ScrollIntoViewOptions): void;
  insertAdjacentElement(where: InsertPosition, element: Element): Element | null;
  insertAdjacentHTML(where: InsertPosition, markup: string): void;
  insertAdjacentText(where: InsertPosition, text: string): void;
}
type InsertPosition = "beforebegin" | "afterbegin" | "beforeend" | "afterend";
interface Attr {
  readonly ownerDocument: Document;
  get textContent(): string;
  set textContent(text: string | null);
}
interface CharacterData {
  readonly ownerDocument: Document;
  get textContent(): string;
  set textContent(text: string | null);
}
interface DocumentType {
  readonly ownerDocument: Document;
}
interface DocumentFragment {
  readonly ownerDocument: Document;
  get textContent(): string;
  set textContent(text: string | null);
  getElementById(id: string): HTMLElement | null;
}

interface Document {
  body: HTMLElement;
  readonly currentScript: HTMLOrSVGScriptElement | null;
  readonly defaultView: (Window & typeof globalThis) | null;
  readonly documentElement: HTMLElement;
  readonly head: HTMLHeadElement;
  readonly ownerDocument: null;
  get location(): Location;
  set location(url: string | Location);
  readonly anchors: HTMLCollectionOf<HTMLAnchorElement>;
  readonly embeds: HTMLCollectionOf<HTMLEmbedElement>;
  readonly forms: HTMLCollectionOf<HTMLFormElement>;
  readonly images: HTMLCollectionOf<HTMLImageElement>;
  readonly links: HTMLCollectionOf<HTMLAnchorElement | HTMLAreaElement>;
  readonly plugins: HTMLCollectionOf<HTMLEmbedElement>;
  readonly scripts: HTMLCollectionOf<HTMLScriptElement>;
  adoptNode<T extends Node>(node: T): T;
  createElement<K extends keyof HTMLElementTagNameMap>(tag: K, options?: ElementCreationOptions): HTMLElementTagNameMap[K];
  createElement<K extends keyof HTMLElementDeprecatedTagNameMap>(tag: K, options?: ElementCreationOptions): HTMLElementDeprecatedTagNameMap[K];
  createElement(tag: string, options?: ElementCreationOptions): HTMLElement;
  createElementNS(namespace: "http://www.w3.org/1999/xhtml", tag: string): HTMLElement;
  createElementNS<K extends keyof SVGElementTagNameMap>(namespace: "http://www.w3.org/2000/svg", tag: K): SVGElementTagNameMap[K];
  createElementNS(namespace: "http://www.w3.org/2000/svg", tag: string): SVGElement;
  createElementNS<K extends keyof MathMLElementTagNameMap>(namespace: "http://www.w3.org/1998/Math/MathML", tag: K): MathMLElementTagNameMap[K];
  createElementNS(namespace: "http://www.w3.org/1998/Math/MathML", tag: string): MathMLElement;
  createElementNS(namespace: string | null, tag: string, options?: string | ElementCreationOptions): Element;
  createEvent(kind: "BeforeUnloadEvent"): BeforeUnloadEvent;
  createEvent(kind: "CompositionEvent"): CompositionEvent;
  createEvent(kind: "CustomEvent"): CustomEvent;
  createEvent(kind: "DeviceMotionEvent"): DeviceMotionEvent;
  createEvent(kind: "DeviceOrientationEvent"): DeviceOrientationEvent;
  createEvent(kind: "DragEvent"): DragEvent;
  createEvent(kind: "FocusEvent"): FocusEvent;
  createEvent(kind: "HashChangeEvent"): HashChangeEvent;
  createEvent(kind: "KeyboardEvent"): KeyboardEvent;
  createEvent(kind: "MessageEvent"): MessageEvent;
  createEvent(kind: "MouseEvent" | "MouseEvents"): MouseEvent;
  createEvent(kind: "StorageEvent"): StorageEvent;
  createEvent(kind: "TouchEvent"): TouchEvent;
  createEvent(kind: "UIEvent" | "UIEvents"): UIEvent;
  createEvent(kind: string): Event;
  caretRangeFromPoint(x: number, y: number): Range | null;
  execCommand(command: string, showsInterface?: boolean, value?: string): boolean;
  getElementById(id: string): HTMLElement | null;
  getElementsByName(name: string): NodeListOf<HTMLElement>;
  getElementsByClassName(names: string): HTMLCollectionOf<Element>;
  getElementsByTagName<K extends keyof HTMLElementTagNameMap>(tag: K): HTMLCollectionOf<HTMLElementTagNameMap[K]>;
  getElementsByTagName<K extends keyof SVGElementTagNameMap>(tag: K): HTMLCollectionOf<SVGElementTagNameMap[K]>;
  getElementsByTagName<K extends keyof MathMLElementTagNameMap>(tag: K): HTMLCollectionOf<MathMLElementTagNameMap[K]>;
  getElementsByTagName<K extends keyof HTMLElementDeprecatedTagNameMap>(tag: K): HTMLCollectionOf<HTMLElementDeprecatedTagNameMap[K]>;
  getElementsByTagName(tag: string): HTMLCollectionOf<Element>;
  getElementsByTagNameNS(namespace: "http://www.w3.org/1999/xhtml", tag: string): HTMLCollectionOf<HTMLElement>;
  getElementsByTagNameNS(namespace: "http://www.w3.org/2000/svg", tag: string): HTMLCollectionOf<SVGElement>;
  getElementsByTagNameNS(namespace: "http://www.w3.org/1998/Math/MathML", tag: string): HTMLCollectionOf<MathMLElement>;
  getElementsByTagNameNS(namespace: string | null, tag: string): HTMLCollectionOf<Element>;
  importNode<T extends Node>(node: T, options?: boolean | ImportNodeOptions): T;
}
interface DocumentOrShadowRoot {
  elementFromPoint(x: number, y: number): Element | null;
  elementsFromPoint(x: number, y: number): Element[];
}

interface HTMLDataListElement {
  readonly options: HTMLCollectionOf<HTMLOptionElement>;
}
interface HTMLSelectElement {
  readonly labels: NodeListOf<HTMLLabelElement>;
  readonly selectedOptions: HTMLCollectionOf<HTMLOptionElement>;
}
interface HTMLTableElement {
  readonly rows: HTMLCollectionOf<HTMLTableRowElement>;
  readonly tBodies: HTMLCollectionOf<HTMLTableSectionElement>;
}
interface HTMLTableRowElement {
  readonly cells: HTMLCollectionOf<HTMLTableCellElement>;
}
interface HTMLTableSectionElement {
  readonly rows: HTMLCollectionOf<HTMLTableRowElement>;
}
interface HTMLElement {
  hidden: boolean;
}
interface HTMLFormElement {
  [name: string]: any;
}
interface HTMLInputElement {
  readonly labels: NodeListOf<HTMLLabelElement> | null;
  selectionDirection: "forward" | "backward" | "none" | null;
  setSelectionRange(start: number | null, end: number | null, direction?: "forward" | "backward" | "none"): void;
  valueAsDate: Date | null;
}
interface HTMLTextAreaElement {
  readonly labels: NodeListOf<HTMLLabelElement>;
  selectionDirection: "forward" | "backward" | "none";
  setSelectionRange(start: number | null, end: number | null, direction?: "forward" | "backward" | "none"): void;
}
interface SVGElement {
  readonly className: any;
}
interface DOMStringMap {
  [name: string]: string | undefined;
}
interface CSSStyleDeclaration {
  setProperty(name: string, value: string | null, priority?: string): void;
}
type CustomElementConstructor = {
  new (...args: any[]): HTMLElement;
};

interface HTMLCanvasElement {
  getContext(kind: "2d", options?: CanvasRenderingContext2DSettings): CanvasRenderingContext2D | null;
  getContext(kind: "bitmaprenderer", options?: ImageBitmapRenderingContextSettings): ImageBitmapRenderingContext | null;
  getContext(kind: "webgl", options?: WebGLContextAttributes): WebGLRenderingContext | null;
  getContext(kind: "webgl2", options?: WebGLContextAttributes): WebGL2RenderingContext | null;
  getContext(kind: string, options?: any): RenderingContext | null;
}
interface OffscreenCanvas {
  getContext(kind: "2d", options?: any): OffscreenCanvasRenderingContext2D | null;
  getContext(kind: "bitmaprenderer", options?: any): ImageBitmapRenderingContext | null;
  getContext(kind: "webgl", options?: any): WebGLRenderingContext | null;
  getContext(kind: "webgl2", options?: any): WebGL2RenderingContext | null;
  getContext(kind: OffscreenRenderingContextId, options?: any): OffscreenRenderingContext | null;
}

interface HTMLButtonElement {
  readonly labels: NodeListOf<HTMLLabelElement>;
  type: "submit" | "reset" | "button";
}
interface HTMLMeterElement {
  readonly labels: NodeListOf<HTMLLabelElement>;
}
interface HTMLOutputElement {
  readonly labels: NodeListOf<HTMLLabelElement>;
}
interface HTMLProgressElement {
  readonly labels: NodeListOf<HTMLLabelElement>;
}
interface HTMLImageElement {
  decoding: "async" | "sync" | "auto";
  loading: "eager" | "lazy";
}
interface DataTransfer {
  dropEffect: "none" | "copy" | "link" | "move";
  effectAllowed: "none" | "copy" | "copyLink" | "copyMove" | "link" | "linkMove" | "move" | "all" | "uninitialized";
}
interface MutationRecord {
  readonly type: MutationRecordType;
}
type MutationRecordType = "attributes" | "characterData" | "childList";
interface CSSFontFaceRule {
  readonly style: CSSStyleDeclaration;
}

// Names that the standards have dropped, and programs still use.
interface HTMLDocument extends Document {}
declare var HTMLDocument: { prototype: HTMLDocument; new (): HTMLDocument };
interface HTMLTableDataCellElement extends HTMLTableCellElement {}
interface HTMLTableHeaderCellElement extends HTMLTableCellElement {}
interface ClientRect extends DOMRect {}
type HTMLOrSVGElement = HTMLOrSVGOrMathMLElement;
