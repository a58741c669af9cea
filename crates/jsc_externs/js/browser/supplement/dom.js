// Where typed code expects more, or less, of the DOM than its IDL says.

/**
 * @interface
 * @tstype {(event: any) => any}
 */
function EventListener() {}

/**
 * @param {!Event} event
 * @return {undefined}
 */
EventListener.prototype.handleEvent = function(event) {};

/**
 * @param {Node} child
 * @return {!Node}
 * @tstype {<T extends Node>(child: T) => T}
 */
Node.prototype.appendChild = function(child) {};

/**
 * @param {Node} child
 * @return {!Node}
 * @tstype {<T extends Node>(child: T) => T}
 */
Node.prototype.removeChild = function(child) {};

/**
 * @param {Node} node
 * @param {Node} child
 * @return {!Node}
 * @tstype {<T extends Node>(node: T, child: Node | null) => T}
 */
Node.prototype.insertBefore = function(node, child) {};

/**
 * @param {Node} node
 * @param {Node} child
 * @return {!Node}
 * @tstype {<T extends Node>(node: T, child: Node | null) => T}
 */
Node.prototype.replaceChild = function(node, child) {};

/**
 * @template THIS
 * @this {THIS}
 * @param {boolean=} deep
 * @return {THIS}
 * @tstype {(deep?: boolean) => Node}
 */
Node.prototype.cloneNode = function(deep) {};

/**
 * @type {?Node}
 * @tstype {ChildNode | null}
 */
Node.prototype.firstChild;

/**
 * @type {?Node}
 * @tstype {ChildNode | null}
 */
Node.prototype.lastChild;

/**
 * @type {?Node}
 * @tstype {ChildNode | null}
 */
Node.prototype.nextSibling;

/**
 * @type {?Node}
 * @tstype {ChildNode | null}
 */
Node.prototype.previousSibling;

/**
 * @type {?Node}
 * @tstype {ParentNode | null}
 */
Node.prototype.parentNode;

/**
 * @type {?Element}
 * @tstype {HTMLElement | null}
 */
Node.prototype.parentElement;

/**
 * @type {!NodeList<!Node>}
 * @tstype {NodeList<ChildNode>}
 */
Node.prototype.childNodes;

// Closure-typed code reads these from any node.

/** @type {?NamedNodeMap<!Attr>} */
Node.prototype.attributes;

/** @type {string} */
Node.prototype.localName;

/** @type {string} */
Node.prototype.namespaceURI;

/** @type {string} */
Node.prototype.prefix;

/** @return {boolean} */
Node.prototype.hasAttributes = function() {};

/**
 * @param {string} selectors
 * @return {?Element}
 * @tstype {(selectors: string) => any}
 */
Node.prototype.querySelector = function(selectors) {};

/**
 * @param {string} selectors
 * @return {!NodeList<!Element>}
 * @tstype {(selectors: string) => NodeList<any>}
 */
Node.prototype.querySelectorAll = function(selectors) {};

/** @typedef {?} */
var ChildNode;

/** @typedef {?} */
var ParentNode;

/**
 * @param {string} selectors
 * @return {?Element}
 * @tstype {(selectors: string) => any}
 */
Element.prototype.querySelector = function(selectors) {};

/**
 * @param {string} selectors
 * @return {!NodeList<!Element>}
 * @tstype {(selectors: string) => NodeList<any>}
 */
Element.prototype.querySelectorAll = function(selectors) {};

/**
 * @param {string} name
 * @return {!NodeList<!Element>}
 * @tstype {(name: string) => HTMLCollection<any>}
 */
Element.prototype.getElementsByTagName = function(name) {};

/**
 * @param {?string} namespace
 * @param {string} name
 * @return {!NodeList<!Element>}
 * @tstype {(namespace: string | null, name: string) => HTMLCollection<any>}
 */
Element.prototype.getElementsByTagNameNS = function(namespace, name) {};

/**
 * @type {!NodeList<!Element>}
 * @tstype {HTMLCollection<Element>}
 */
Element.prototype.children;

/**
 * @type {?}
 * @tstype {string}
 */
Element.prototype.className;

/**
 * @implicitCast
 * @type {string}
 */
Element.prototype.id;

/**
 * @implicitCast
 * @type {string}
 */
Element.prototype.textContent;

/**
 * @param {string} where
 * @param {Element} element
 * @return {!Element}
 * @tstype {(where: string, element: Element) => Element | null}
 */
Element.prototype.insertAdjacentElement = function(where, element) {};

/**
 * @param {string} selectors
 * @return {?Element}
 * @tstype {(selectors: string) => any}
 */
Element.prototype.closest = function(selectors) {};

/**
 * @param {string} name
 * @param {?number=} flags
 * @return {string}
 * @tstype {(name: string) => string | null}
 */
Element.prototype.getAttribute = function(name, flags) {};

/**
 * @param {string} name
 * @param {string|number|boolean|!TrustedHTML|!TrustedScript|!TrustedScriptURL} value
 * @return {undefined}
 * @tstype {(name: string, value: string) => void}
 */
Element.prototype.setAttribute = function(name, value) {};

/**
 * @param {?string} namespace
 * @param {string} name
 * @param {string|number|boolean|!TrustedHTML|!TrustedScript|!TrustedScriptURL} value
 * @return {undefined}
 */
Element.prototype.setAttributeNS = function(namespace, name, value) {};

// Closure-typed code reads these from any element.

/** @type {!CSSStyleDeclaration} */
Element.prototype.style;

/** @type {string} */
Element.prototype.name;

/**
 * @implicitCast
 * @type {string}
 */
Element.prototype.innerText;

/** @type {string|boolean} */
Element.prototype.contentEditable;

/** @type {boolean} */
Element.prototype.isContentEditable;

/** @return {undefined} */
Element.prototype.click = function() {};

/** @return {undefined} */
Element.prototype.blur = function() {};

/**
 * @param {FocusOptions=} options
 * @return {undefined}
 */
Element.prototype.focus = function(options) {};

/**
 * @param {string} selectors
 * @return {?Element}
 * @tstype {(selectors: string) => any}
 */
DocumentFragment.prototype.querySelector = function(selectors) {};

/**
 * @param {string} selectors
 * @return {!NodeList<!Element>}
 * @tstype {(selectors: string) => NodeList<any>}
 */
DocumentFragment.prototype.querySelectorAll = function(selectors) {};

/**
 * @param {string} selectors
 * @return {?Element}
 * @tstype {(selectors: string) => any}
 */
Document.prototype.querySelector = function(selectors) {};

/**
 * @param {string} selectors
 * @return {!NodeList<!Element>}
 * @tstype {(selectors: string) => NodeList<any>}
 */
Document.prototype.querySelectorAll = function(selectors) {};

/**
 * @param {string} name
 * @return {!NodeList<!Element>}
 * @tstype {(name: string) => HTMLCollection<any>}
 */
Document.prototype.getElementsByTagName = function(name) {};

/**
 * @param {?string} namespace
 * @param {string} name
 * @return {!NodeList<!Element>}
 * @tstype {(namespace: string | null, name: string) => HTMLCollection<any>}
 */
Document.prototype.getElementsByTagNameNS = function(namespace, name) {};

/**
 * @param {string} name
 * @return {!NodeList<!Element>}
 * @tstype {(name: string) => NodeList<HTMLElement>}
 */
Document.prototype.getElementsByName = function(name) {};

/**
 * @param {string} id
 * @return {?Element}
 * @tstype {(id: string) => HTMLElement | null}
 */
Document.prototype.getElementById = function(id) {};

/**
 * @param {string} tag
 * @param {(string|ElementCreationOptions)=} options
 * @return {!Element}
 * @tstype {(tag: 'div', options?: any) => HTMLDivElement}
 * @tstype {(tag: 'span', options?: any) => HTMLSpanElement}
 * @tstype {(tag: 'canvas', options?: any) => HTMLCanvasElement}
 * @tstype {(tag: 'img', options?: any) => HTMLImageElement}
 * @tstype {(tag: 'video', options?: any) => HTMLVideoElement}
 * @tstype {(tag: 'audio', options?: any) => HTMLAudioElement}
 * @tstype {(tag: 'a', options?: any) => HTMLAnchorElement}
 * @tstype {(tag: 'button', options?: any) => HTMLButtonElement}
 * @tstype {(tag: 'input', options?: any) => HTMLInputElement}
 * @tstype {(tag: 'select', options?: any) => HTMLSelectElement}
 * @tstype {(tag: 'option', options?: any) => HTMLOptionElement}
 * @tstype {(tag: 'textarea', options?: any) => HTMLTextAreaElement}
 * @tstype {(tag: 'form', options?: any) => HTMLFormElement}
 * @tstype {(tag: 'label', options?: any) => HTMLLabelElement}
 * @tstype {(tag: 'iframe', options?: any) => HTMLIFrameElement}
 * @tstype {(tag: 'script', options?: any) => HTMLScriptElement}
 * @tstype {(tag: 'style', options?: any) => HTMLStyleElement}
 * @tstype {(tag: 'link', options?: any) => HTMLLinkElement}
 * @tstype {(tag: 'template', options?: any) => HTMLTemplateElement}
 * @tstype {(tag: 'ul', options?: any) => HTMLUListElement}
 * @tstype {(tag: 'li', options?: any) => HTMLLIElement}
 * @tstype {(tag: 'p', options?: any) => HTMLParagraphElement}
 * @tstype {(tag: 'table', options?: any) => HTMLTableElement}
 * @tstype {(tag: string, options?: any) => any}
 */
Document.prototype.createElement = function(tag, options) {};

/**
 * @param {?string} namespace
 * @param {string} name
 * @param {(string|ElementCreationOptions)=} options
 * @return {!Element}
 * @tstype {(namespace: string | null, name: string, options?: any) => any}
 */
Document.prototype.createElementNS = function(namespace, name, options) {};

/**
 * @param {string|number} text
 * @return {!Text}
 */
Document.prototype.createTextNode = function(text) {};

/**
 * @param {string} kind
 * @return {!Event}
 * @tstype {(kind: string) => any}
 */
Document.prototype.createEvent = function(kind) {};

/**
 * @param {Node} root
 * @param {number=} whatToShow
 * @param {(NodeFilter|function(!Node): number)=} filter
 * @param {boolean=} expandEntities
 * @return {!NodeIterator}
 */
Document.prototype.createNodeIterator = function(root, whatToShow, filter, expandEntities) {};

/**
 * @param {Node} root
 * @param {number=} whatToShow
 * @param {(NodeFilter|function(!Node): number)=} filter
 * @param {boolean=} expandEntities
 * @return {!TreeWalker}
 */
Document.prototype.createTreeWalker = function(root, whatToShow, filter, expandEntities) {};

/**
 * @param {string} command
 * @param {?boolean=} showInterface
 * @param {*=} value
 * @return {boolean}
 */
Document.prototype.execCommand = function(command, showInterface, value) {};

/**
 * @param {Node} node
 * @param {(boolean|ImportNodeOptions)=} options
 * @return {!Node}
 * @tstype {<T extends Node>(node: T, options?: any) => T}
 */
Document.prototype.importNode = function(node, options) {};

/**
 * @type {!HTMLHtmlElement}
 * @tstype {HTMLElement}
 */
Document.prototype.documentElement;

/**
 * @type {?HTMLBodyElement}
 * @tstype {HTMLElement}
 */
Document.prototype.body;

/**
 * @type {?HTMLHeadElement}
 * @tstype {HTMLHeadElement}
 */
Document.prototype.head;

/**
 * @implicitCast
 * @type {!Location}
 */
Document.prototype.location;

/** @type {?HTMLScriptElement} */
Document.prototype.currentScript;

/** @type {!HTMLCollection<!HTMLFormElement>} */
Document.prototype.forms;

/** @type {!HTMLCollection<!HTMLImageElement>} */
Document.prototype.images;

/** @type {!HTMLCollection<!HTMLScriptElement>} */
Document.prototype.scripts;

/** @type {!HTMLCollection<!HTMLAnchorElement>} */
Document.prototype.links;

/** @type {!HTMLCollection<!HTMLAnchorElement>} */
Document.prototype.anchors;

/**
 * @constructor
 * @extends {Document}
 */
function HTMLDocument() {}

/**
 * @type {!HTMLBodyElement}
 * @tstype {HTMLElement}
 */
HTMLDocument.prototype.body;

/**
 * @param {string=} title
 * @return {!HTMLDocument}
 * @tstype {(title?: string) => Document}
 */
DOMImplementation.prototype.createHTMLDocument = function(title) {};

/**
 * @param {string=} feature
 * @param {string=} version
 * @return {boolean}
 */
DOMImplementation.prototype.hasFeature = function(feature, version) {};

/**
 * @implicitCast
 * @type {string}
 */
HTMLElement.prototype.contentEditable;

/**
 * @implicitCast
 * @type {boolean}
 */
HTMLElement.prototype.hidden;

/**
 * @type {!Object<string, string>}
 * @tstype {{[name: string]: string | undefined}}
 */
HTMLElement.prototype.dataset;

/**
 * @param {string} kind
 * @param {Object=} options
 * @return {(!CanvasRenderingContext2D|!GPUCanvasContext|!ImageBitmapRenderingContext|!WebGLRenderingContext|null)}
 * @tstype {(kind: '2d', options?: any) => CanvasRenderingContext2D | null}
 * @tstype {(kind: 'webgl', options?: any) => WebGLRenderingContext | null}
 * @tstype {(kind: 'webgl2', options?: any) => WebGL2RenderingContext | null}
 * @tstype {(kind: string, options?: any) => any}
 */
HTMLCanvasElement.prototype.getContext = function(kind, options) {};

/**
 * @param {string} kind
 * @param {Object=} options
 * @return {?Object}
 * @tstype {(kind: '2d', options?: any) => OffscreenCanvasRenderingContext2D | null}
 * @tstype {(kind: 'webgl', options?: any) => WebGLRenderingContext | null}
 * @tstype {(kind: 'webgl2', options?: any) => WebGL2RenderingContext | null}
 * @tstype {(kind: string, options?: any) => any}
 */
OffscreenCanvas.prototype.getContext = function(kind, options) {};

/** @type {!HTMLCollection<!HTMLOptionElement>} */
HTMLSelectElement.prototype.selectedOptions;

/** @type {!HTMLCollection<!HTMLTableRowElement>} */
HTMLTableElement.prototype.rows;

/** @type {!HTMLCollection<!HTMLTableSectionElement>} */
HTMLTableElement.prototype.tBodies;

/** @type {!HTMLCollection<!HTMLTableRowElement>} */
HTMLTableSectionElement.prototype.rows;

/** @type {!HTMLCollection<!HTMLTableCellElement>} */
HTMLTableRowElement.prototype.cells;

// Closure-typed code reads these from any event.

/** @type {boolean} */
Event.prototype.altKey;

/** @type {boolean} */
Event.prototype.ctrlKey;

/** @type {boolean} */
Event.prototype.metaKey;

/** @type {boolean} */
Event.prototype.shiftKey;

/** @type {number} */
Event.prototype.button;

/** @type {number} */
Event.prototype.charCode;

/** @type {number} */
Event.prototype.keyCode;

/** @type {number} */
Event.prototype.which;

/** @type {number} */
Event.prototype.clientX;

/** @type {number} */
Event.prototype.clientY;

/** @type {number} */
Event.prototype.layerX;

/** @type {number} */
Event.prototype.layerY;

/** @type {number} */
Event.prototype.offsetX;

/** @type {number} */
Event.prototype.offsetY;

/** @type {number} */
Event.prototype.pageX;

/** @type {number} */
Event.prototype.pageY;

/** @type {number} */
Event.prototype.screenX;

/** @type {number} */
Event.prototype.screenY;

/** @type {?EventTarget|undefined} */
Event.prototype.relatedTarget;

/** @type {?Element} */
Event.prototype.srcElement;

/** @type {?Window} */
Event.prototype.view;

/** @type {?} */
Event.prototype.returnValue;

/** @constructor */
function ClientRect() {}

/** @type {number} */
ClientRect.prototype.top;

/** @type {number} */
ClientRect.prototype.right;

/** @type {number} */
ClientRect.prototype.bottom;

/** @type {number} */
ClientRect.prototype.left;

/** @type {number} */
ClientRect.prototype.width;

/** @type {number} */
ClientRect.prototype.height;

/** @typedef {DOMRectList} */
var ClientRectList;

// Where Closure-typed code passes, or expects, another type than the IDL's.

/**
 * @implicitCast
 * @type {string}
 */
HTMLElement.prototype.className;

/**
 * @implicitCast
 * @type {string}
 */
HTMLScriptElement.prototype.text;

/**
 * @param {?HTMLElement} option
 * @param {(?HTMLElement|number)=} before
 * @return {undefined}
 */
HTMLSelectElement.prototype.add = function(option, before) {};

/**
 * @constructor
 * @extends {HTMLOptionElement}
 * @param {*=} text
 * @param {*=} value
 * @param {*=} defaultSelected
 * @param {*=} selected
 * @tstype {new (...args: any[]) => HTMLOptionElement}
 */
function Option(text, value, defaultSelected, selected) {}

/**
 * @param {string} id
 * @return {?HTMLElement}
 */
ShadowRoot.prototype.getElementById = function(id) {};

/** @type {!Uint8ClampedArray} */
ImageData.prototype.data;
